package mark_test

import (
	"fmt"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"lrgrade/grader/internal/audit"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A story is a file of testdata/kinds: an exam, and then submissions to it. Each
// submission ends with what it should get, in lines such as
//
//	want 1a partial 7.5 wrong-action ~off-course ?unclear-answer
//	says 1a the action is “shift”
//
// The points may be left out. ~ marks a carried finding and ? a reason for review.
type story struct {
	name        string
	exam        *rubric.Exam
	submissions []txtar.File
}

func loadStories(t *testing.T) []story {
	t.Helper()
	paths, err := filepath.Glob("testdata/kinds/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no stories: %v", err)
	}
	var stories []story
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		exam, err := rubric.Parse(path, archive.Files[0].Data)
		if err != nil {
			t.Fatal(err)
		}
		stories = append(stories, story{strings.TrimSuffix(filepath.Base(path), ".txtar"), exam, archive.Files[1:]})
	}
	return stories
}

func markSubmission(exam *rubric.Exam, name, text string) map[string]result.Question {
	formats := map[string]document.Format{".md": document.Markdown, ".tex": document.LaTeX}
	file := document.File{Name: name, Format: formats[filepath.Ext(name)], Text: text}
	marks := map[string]result.Question{}
	script := notation.New(exam).Read(notation.Submission{Files: []document.File{file}})
	for _, q := range audit.Check(exam, script, mark.New(exam).Mark(script, nil)) {
		marks[q.ID] = q
	}
	return marks
}

func splitStory(file txtar.File) (text string, checks [][]string) {
	for line := range strings.Lines(string(file.Data)) {
		if strings.HasPrefix(line, "want ") || strings.HasPrefix(line, "says ") {
			checks = append(checks, strings.SplitN(strings.TrimSpace(line), " ", 3))
		} else {
			text += line
		}
	}
	return text, checks
}

func findingCodes(q result.Question) string {
	var codes string
	for _, f := range q.Findings {
		if sign, ok := map[result.Role]string{result.Mistake: " ", result.Carried: " ~", result.Unread: " ?"}[f.Role]; ok {
			codes += sign + string(f.Code)
		}
	}
	return codes
}

func findingTexts(q result.Question) string {
	var texts string
	for _, f := range q.Findings {
		texts += fmt.Sprintf("\n\t%s %s -%v: %s. %s", f.Role, f.Code, f.Cost, f.Message, f.Why)
	}
	return texts
}

func TestStories(t *testing.T) {
	for _, s := range loadStories(t) {
		for _, file := range s.submissions {
			t.Run(s.name+"/"+file.Name, func(t *testing.T) {
				text, checks := splitStory(file)
				if len(checks) == 0 {
					t.Fatal("the submission wants nothing")
				}
				marks := markSubmission(s.exam, file.Name, text)
				for _, check := range checks {
					q, want := marks[check[1]], check[2]
					t.Log(q.ID, findingTexts(q))
					got := string(q.Status) + " " + q.Points.String() + findingCodes(q)
					if check[0] == "want" && want != got && want != string(q.Status)+findingCodes(q) {
						t.Errorf("%s: got %s, want %s", q.ID, got, want)
					}
					if check[0] == "says" && !strings.Contains(findingTexts(q), want) {
						t.Errorf("%s does not say %q", q.ID, want)
					}
					checkMarkShape(t, q)
				}
			})
		}
	}
}

// checkMarkShape checks what holds of every mark.
func checkMarkShape(t *testing.T, q result.Question) {
	t.Helper()
	for i, f := range q.Findings {
		if f.Role == result.Unread && slices.ContainsFunc(q.Findings[:i], f.Repeats) {
			t.Errorf("%s gives a reason for review twice: %s", q.ID, f.Message)
		}
		if f.Role == result.Mistake && !slices.Contains(code.Mistakes(), f.Code) {
			t.Errorf("%s: a rubric cannot name the code %s", q.ID, f.Code)
		}
	}
	same := reflect.DeepEqual(q.Detail.Written.Rows, q.Detail.Expected.Rows)
	if q.Status == result.Correct && findingCodes(q) == "" && !same {
		t.Errorf("%s is right, but its panels differ:\n%v\n%v", q.ID, q.Detail.Written, q.Detail.Expected)
	}
	if (q.Status == result.Partial || q.Status == result.Wrong) && same {
		t.Errorf("%s is wrong, but its panels do not show it", q.ID)
	}
}

func TestBlankAnswersAreMissingAndShowTheSolution(t *testing.T) {
	for _, s := range loadStories(t) {
		headings := ""
		for _, q := range s.exam.Questions() {
			headings += q.ID + ")\n\n"
		}
		for _, text := range []string{"", headings} {
			marks := markSubmission(s.exam, "blank.txt", text)
			for _, q := range s.exam.Questions() {
				got := marks[q.ID]
				if got.Status != result.Missing || got.Points != 0 {
					t.Errorf("%s %s: got %s %v for %q", s.name, q.ID, got.Status, got.Points, text)
				}
				if len(got.Detail.Expected.Rows) == 0 && q.Kind != rubric.Manual {
					t.Errorf("%s %s: no solution is shown", s.name, q.ID)
				}
			}
		}
	}
}

func TestStoriesCoverEveryKind(t *testing.T) {
	right, wrong := map[rubric.Kind]int{}, map[rubric.Kind]int{}
	for _, s := range loadStories(t) {
		for _, file := range s.submissions {
			_, checks := splitStory(file)
			for _, q := range s.exam.Questions() {
				wants := func(statuses ...string) bool {
					return slices.ContainsFunc(checks, func(c []string) bool {
						return c[1] == q.ID && slices.Contains(statuses, strings.Fields(c[2])[0])
					})
				}
				if wants("correct") {
					right[q.Kind]++
				} else if wants("partial", "wrong") {
					wrong[q.Kind]++
				}
			}
		}
	}
	for _, kind := range []rubric.Kind{
		rubric.First, rubric.Follow, rubric.Collection, rubric.Table, rubric.Augment, rubric.Nullable, rubric.Items,
		rubric.Closure, rubric.Goto, rubric.State, rubric.Merge, rubric.Conflicts, rubric.Resolve, rubric.Classify,
		rubric.Trace, rubric.Derivation, rubric.Handle, rubric.OwnGrammar, rubric.Choice, rubric.Transform, rubric.Ambiguity,
	} {
		if right[kind] < 3 || wrong[kind] == 0 {
			t.Errorf("%s has %d right answers and %d wrong ones", kind, right[kind], wrong[kind])
		}
	}
}
