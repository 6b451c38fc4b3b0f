package decision

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/rubric"
)

const testRubric = `format = 1
[[exercise]]
id = "1"
grammar = "S -> a S | b"
[[exercise.question]]
id = "1a"
kind = "follow"
points = 2
[[exercise.question]]
id = "1b"
kind = "collection"
method = "lr0"
points = 5
`

const byHand = `format = 1

# Agreed at the meeting.
[[decision]]
student  = "s001"   # asked by email
question = "1b"
points   = 4
`

func fileAt(t testing.TB, path string) File {
	t.Helper()
	exam, err := rubric.Parse("exam.toml", []byte(testRubric))
	if err != nil {
		t.Fatal(err)
	}
	return File{Path: path, Exam: exam}
}

func fileWith(t testing.TB, content string) File {
	t.Helper()
	f := fileAt(t, filepath.Join(t.TempDir(), "d.toml"))
	if content != "" {
		if err := os.WriteFile(f.Path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return f
}

func load(t testing.TB, f File) *Set {
	t.Helper()
	set, err := f.Load()
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func record(t testing.TB, f File, changes ...Change) {
	t.Helper()
	if err := f.Record(changes...); err != nil {
		t.Fatal(err)
	}
}

func content(t testing.TB, f File) string {
	t.Helper()
	data, err := os.ReadFile(f.Path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func give(student string, points float64) Decision {
	return Decision{Key: Key{student, "1b"}, Points: new(rubric.PointsOf(points))}
}

func asUTF16(text string) string {
	data := []byte{0xFF, 0xFE}
	for _, unit := range utf16.Encode([]rune(text)) {
		data = append(data, byte(unit), byte(unit>>8))
	}
	return string(data)
}

func TestHandEditsSurviveAWriteHoweverTheyWereSaved(t *testing.T) {
	text := byHand + `comment = "Perché no"`
	for name, saved := range map[string]string{
		"plain":        text,
		"BOM and CRLF": "\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n"),
		"CR":           strings.ReplaceAll(text, "\n", "\r"),
		"Windows-1252": strings.ReplaceAll(text, "é", "\xe9"),
		"UTF-16":       asUTF16(text),
	} {
		t.Run(name, func(t *testing.T) {
			f := fileWith(t, saved)
			first, second := give("s001", 4), Decision{Key: Key{"s002", "1b"}, Transcription: "I0:\n  S -> .b\n"}
			first.Comment = "Perché no"
			record(t, f, Change{Decision: second})
			if diff := cmp.Diff([]Decision{first, second}, load(t, f).All()); diff != "" {
				t.Error(diff)
			}
			if got := content(t, f); !strings.Contains(got, `student  = "s001"   # asked by email`) {
				t.Errorf("the layout was lost:\n%s", got)
			}
		})
	}
}

func TestLoadingCreatesNothing(t *testing.T) {
	f := fileWith(t, "")
	if all := load(t, f).All(); len(all) > 0 {
		t.Errorf("decisions from nowhere: %v", all)
	}
	if entries, _ := os.ReadDir(filepath.Dir(f.Path)); len(entries) > 0 {
		t.Errorf("created %v", entries)
	}
}

func TestDamageIsReportedWithItsLineAndNeverRewritten(t *testing.T) {
	const next = byHand + "[[decision]]\nstudent = \"s002\"\nquestion = \"1b\"\n" // 10 lines
	for _, test := range []struct{ content, want string }{
		{next + "points = 4,5\n", "d.toml:11: "},
		{next + "comment = \"unfinished\n", "d.toml:11: "},
		{next + "piont = 4\n", `d.toml:11: unknown key "piont"; did you mean "points"?`},
		{next + "points = \"4\"\n" + next[11:], "d.toml:11: points must be a number"},
		{next + "points = -1\n", "d.toml:11: points must be a number"},
		{next + "points = nan\n", "d.toml:11: points must be a number"},
		{next + "points = 5.5\n", "d.toml:11: 5.5 points are more than question 1b is worth; give from 0 to 5"},
		{next + "accept = \"yes\"\n", "d.toml:11: accept must be true or false"},
		{next + "lines = [{ file = \"a\", first = 3, last = 2 }]\n", "d.toml:11: lines must be a list of places"},
		{next + "<<<<<<< HEAD\npoints = 1\n=======\npoints = 2\n>>>>>>> other\n",
			"d.toml:11: a git merge conflict is left in the file (<<<<<<< on line 11, ======= on line 13, >>>>>>> on line 15)"},
		{next + "points = 1\nstudent = \"s003\"\n", "start the second with a line [[decision]]"},
		{next + "waive = [1]\n", "d.toml:11: waive must be a list"},
		{next + "transcription = '''\n[[decision]]\nby = 1\n'''\nby = 1\n", "d.toml:15: by must be text"},
		{next, "d.toml:8: this decision says nothing"},
		{byHand + "[[decision]]\npoints = 1\n", "d.toml:8: a decision needs its student and question"},
		{byHand + "[[decisions]]\n", `d.toml:8: unknown key "decisions"`},
		{"format = 1\n[decision]\nstudent = \"s\"\n", "d.toml:2: each decision must start with a line [[decision]]"},
		{"# new\nformat = 2\nother = 1\n", "d.toml:2: format 2 is newer"},
		{"format = [1]\n", "d.toml:1: unknown format"},
		{"\x00\x01\x02\x00\x00\x00\x9f", "d.toml:1: "},
	} {
		f := fileWith(t, test.content)
		if _, err := f.Load(); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%q gave %v, want %q", test.content, err, test.want)
		}
		if err := f.Record(Change{Decision: give("s003", 1)}); err == nil || content(t, f) != test.content {
			t.Errorf("%q was written to", test.content)
		}
	}
}

func TestOdditiesAreWarnedAbout(t *testing.T) {
	f := fileWith(t, byHand+`[[decision]]
student = 123456
question = "9z"
points = 1
[[decision]]
student = "s001"
question = "1b"
points = 3
`)
	set := load(t, f)
	want := []string{
		f.Path + ":12: question 1b of s001 was already decided on line 4; the last decision counts",
		f.Path + `:10: the rubric has no question "9z"; the decision on 123456 is kept, but changes no mark`,
	}
	if diff := cmp.Diff(want, set.Warnings); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff([]Decision{give("s001", 3)}, set.All()); diff != "" {
		t.Error(diff)
	}
}

func TestPointsGivenBeforeAQuestionShrankAreNoDamage(t *testing.T) {
	f := fileWith(t, strings.Replace(byHand, "= 4", "= 9", 1)+`question_fingerprint = "older"`)
	if got := load(t, f).Get(Key{"s001", "1b"}); got.Points == nil || *got.Points != 900 {
		t.Errorf("got %+v", got)
	}
}

func TestAStaleWriterGetsAConflictAndWritesNothing(t *testing.T) {
	f := fileWith(t, byHand)
	err := f.Record(Change{Decision: give("s002", 1)}, Change{Decision: give("s001", 2)})
	if !errors.Is(err, ErrConflict) || content(t, f) != byHand {
		t.Errorf("got %v and\n%s", err, content(t, f))
	}
}

func TestADecisionCanBeReplacedAndWithdrawn(t *testing.T) {
	f := fileWith(t, byHand)
	old, revised := give("s001", 4), give("s001", 2)
	revised.At = "2026-01-20T10:00:00Z"
	record(t, f, Change{revised, old.Revision()})
	if diff := cmp.Diff(revised, load(t, f).Get(old.Key)); diff != "" {
		t.Error(diff)
	}
	record(t, f, Change{Decision{Key: old.Key}, revised.Revision()})
	if set := load(t, f); len(set.All())+len(set.Warnings) > 0 {
		t.Errorf("still there: %+v", set)
	}
}

func TestALinkedFileStaysLinked(t *testing.T) {
	f := fileWith(t, byHand)
	link := fileAt(t, filepath.Join(t.TempDir(), "link.toml"))
	if err := os.Symlink(f.Path, link.Path); err != nil {
		t.Skip(err)
	}
	record(t, link, Change{Decision: give("s002", 1)})
	if got := len(load(t, f).All()); got != 2 {
		t.Errorf("the target has %d decisions, want 2", got)
	}
}

func TestAnyTextReadsBackAsWritten(t *testing.T) {
	f := fileWith(t, "")
	awkward := rapid.OneOf(rapid.String(), rapid.StringOf(rapid.RuneFrom([]rune("\"'\\\n\r\t []#\x00\x7f\u0085\u00a0\u2028\uFEFFε"))))
	rapid.Check(t, func(t *rapid.T) {
		want := Decision{
			Key:           Key{"s" + awkward.Draw(t, "student"), "1a"},
			Waive:         rapid.SliceOfN(awkward, 1, 3).Draw(t, "waive"),
			Transcription: awkward.Draw(t, "transcription"),
			Lines:         []Passage{{document.Range{File: "f" + awkward.Draw(t, "file"), First: 2, Last: 3}, awkward.Draw(t, "text")}},
			Comment:       awkward.Draw(t, "comment"),
		}
		data, _ := extend(nil, history{}.next(want))
		set, err := f.parse(&Set{}, data)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(want, set.Get(want.Key)); diff != "" {
			t.Fatal(diff)
		}
	})
}

func TestAWordProcessorsQuotesAndSpacesAreRead(t *testing.T) {
	f := fileWith(t, "[[decision]]\nstudent =\u00a0“s001”\nquestion = “1a”\ncomment = \"say “why”\"\n")
	if err := f.Record(Change{Decision: Decision{Key: Key{"s002", "1a"}, Comment: "l’item\u00a0“a”"}}); err != nil {
		t.Fatal(err)
	}
	all := load(t, f).All()
	if len(all) != 2 || all[0].Student != "s001" || all[0].Comment != "say “why”" || all[1].Comment != "l’item\u00a0“a”" {
		t.Errorf("%+v", all)
	}
}
