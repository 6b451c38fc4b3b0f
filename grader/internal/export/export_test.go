package export

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// class makes a synthetic class for an exam of one question: 32 points, graded out of 30.
func class(students ...*result.Student) Class {
	variant := &rubric.Variant{Questions: []*rubric.Question{{ID: "q1", Points: 3200}}}
	return Class{Students: students, Exam: &rubric.Exam{
		Title: "Parsing", Language: phrase.English,
		Scale:     rubric.Scale{Top: 3000, Pass: 1800, Step: 100, Rounding: rubric.Nearest, Lode: 3200},
		Exercises: []*rubric.Exercise{{Variants: []*rubric.Variant{variant}}},
	}}
}

func student(id document.Identity, points float64) *result.Student {
	return &result.Student{Identity: id, Questions: []result.Question{{ID: "q1", Status: result.Partial, Points: rubric.PointsOf(points), Max: 3200}}}
}

func inReview(id document.Identity) *result.Student {
	s := student(id, 20)
	s.Questions[0].Status = result.Review
	return s
}

func check(t *testing.T, what string, got, want any) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func run(t *testing.T, export func(io.Writer) (Outcome, error)) (string, Outcome) {
	t.Helper()
	var out strings.Builder
	o, err := export(&out)
	if err != nil {
		t.Fatal(err)
	}
	return out.String(), o
}

func file(text string) File { return File{"list.csv", []byte(text)} }

func TestMoodleFillsOnlyOurRows(t *testing.T) {
	const before = "\ufeffIdentifier,\"Full name\",Grade,\"Maximum grade\",\"Grade can be changed\",\"Feedback comments\"\r\n" +
		"\"Participant 1\",\"Student One\",,100.00,Yes,\r\n" +
		"\"Participant 2\",\"Student Two\",,100.00,Yes,\r\n" +
		"\"Participant 3\",\"Student Three\",55.00,100.00,Yes,\"two\nlines, \"\"kept\"\"\"\r\n" +
		"\"Participant 4\",\"Student Four\",,100.00,No,\r\n" +
		"\"Participant 5\",\"Student Five\",10.00,100.00,Yes,mine"
	c := class(
		student(document.Identity{ID: "s1", MoodleID: "1"}, 16),
		inReview(document.Identity{ID: "s2", MoodleID: "2"}),
		student(document.Identity{ID: "s4", MoodleID: "4"}, 16),
		student(document.Identity{ID: "s5", Name: "five student"}, 32),
		student(document.Identity{ID: "s6", Moodle: document.MoodleLabel{Name: "Student Three", Number: "6"}, Name: "Student Three"}, 16),
	)
	c.Students[0].Questions[0].Decision = &result.Decision{Comment: "<b>è"}
	got, o := run(t, func(w io.Writer) (Outcome, error) { return c.Moodle(w, file(before)) })
	want := strings.NewReplacer(
		"One\",,100.00,Yes,", `One",50,100.00,Yes,"<div class=""lrgrade""><p>Grade: 15 (16 of 32 points)</p><ul><li>q1: 16 of 32. &lt;b&gt;&#232;</li></ul></div>"`,
		"10.00,", "100,",
	).Replace(before)
	check(t, "worksheet", got, want)
	check(t, "outcome", o, Outcome{
		Written: 2,
		Blank:   []Blank{{"s2", OpenReview}, {"s4", Locked}, {"s6 (Student Three)", MaybeGroup}, {"row 4 (Student Three)", NotMatched}},
		Notes: []string{
			"grades out of 30 were scaled to the assignment's maximum of 100",
			"s5 (five student): 100 replaces 10.00",
			"s5 (five student): the comment that was already in the file is still there",
		},
	})

	c.Students[0].Questions[0].Points = 3200
	if again, _ := run(t, func(w io.Writer) (Outcome, error) { return c.Moodle(w, file(got)) }); !strings.Contains(again, "Grade: 30L") {
		t.Errorf("a second export left our old comment:\n%s", again)
	}
}

func TestMoodleKeepsEncodingAndSeparator(t *testing.T) {
	const sheet = "Identificativo;Nome;Valutazione;Valutazione massima;La valutazione può essere cambiata\nPartecipante7;Nomè;%;30,00;Sì\n"
	encodings := map[string]func(string) string{
		"UTF-8":        func(s string) string { return s },
		"tabs":         func(s string) string { return strings.ReplaceAll(s, ";", "\t") },
		"Windows-1252": strings.NewReplacer("ò", "\xf2", "è", "\xe8\x92", "ì", "\xec").Replace,
		"UTF-16": func(s string) string {
			out := []byte{0xff, 0xfe}
			for _, r := range s {
				out = append(out, byte(r), 0)
			}
			return string(out)
		},
	}
	c := class(student(document.Identity{ID: "s", MoodleID: "7"}, 29.3))
	c.Exam.Scale.Step = 50
	for name, encode := range encodings {
		got, _ := run(t, func(w io.Writer) (Outcome, error) {
			return c.Moodle(w, file(encode(strings.Replace(sheet, "%", "", 1))))
		})
		check(t, name, got, encode(strings.Replace(sheet, "%", "27.5", 1)))
	}
}

func TestNamesakesAreNotGuessed(t *testing.T) {
	c := class(student(document.Identity{ID: "s1", Name: "Nome Cognome"}, 16))
	const sheet = "Identifier,Full name,Grade\nParticipant 1,Nome Cognome,\nParticipant 2,Cognome Nome,\n"
	got, o := run(t, func(w io.Writer) (Outcome, error) { return c.Moodle(w, file(sheet)) })
	check(t, "worksheet", got, sheet)
	check(t, "reason", o.Blank[0].Reason, Ambiguous)
}

func TestMoodleNumberMustFitTheName(t *testing.T) {
	for name, want := range map[string]int{"Team A": 0, "Cognome Nome": 1, "Gruppo Nome": 0, "Team A-Nome Cognome": 1, "Team A-Participant": 1, "": 1} {
		c := class(student(document.Identity{ID: "s", Name: name, Moodle: document.MoodleLabel{Name: name, Number: "45"}}, 16))
		_, o := run(t, func(w io.Writer) (Outcome, error) {
			return c.Moodle(w, file("Identifier,Full name,Grade\nParticipant 45,Nome Cognome,\n"))
		})
		check(t, name, o.Written, want)
	}
}

func TestMoodleFeedback(t *testing.T) {
	c := class(
		student(document.Identity{ID: "s1", Name: "../Nome_Cognome", MoodleID: "11"}, 16),
		inReview(document.Identity{ID: "s2", MoodleID: "12"}),
		student(document.Identity{ID: "s3", Email: "s3@example.org"}, 16),
	)
	one, three := "Nome Cognome_11_assignsubmission_file_/feedback.html s1", "Participant_13_assignsubmission_file_/feedback.html s3"
	for _, tt := range []struct {
		sheet File
		want  []string
	}{
		{File{}, []string{one}},
		{file("Identifier,Email address,Grade\nParticipant 11,,\nParticipant 12,,\nParticipant 13,S3@example.org,\n"), []string{one, three}},
	} {
		data, _ := run(t, func(w io.Writer) (Outcome, error) {
			return c.MoodleFeedback(w, tt.sheet, func(s *result.Student) []byte { return []byte(s.ID) })
		})
		archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, f := range archive.File {
			r, _ := f.Open()
			page, _ := io.ReadAll(r)
			got = append(got, f.Name+" "+string(page))
		}
		check(t, "entries", got, tt.want)
	}
}

func TestCanvas(t *testing.T) {
	c := class(
		student(document.Identity{ID: "s1", Name: "=1+1", CanvasID: "1"}, 16),
		inReview(document.Identity{ID: "s2", CanvasID: "2"}),
		student(document.Identity{ID: "s3", Matricola: "003"}, 32),
	)
	const gradebook = "Student;ID;SIS User ID;Section;Quiz (8);Parsing (9)\n    Points Possible;;;;5,00;60,00\nOne;1;;A;;\nTwo;2;;A;4;\nThree;3;003;A;EX;\n"
	for _, tt := range []struct {
		name, assignment string
		gradebook        File
		want             string
	}{
		{"fresh", "", File{}, "Student,ID,SIS User ID,SIS Login ID,Section,Parsing\r\nPoints Possible,,,,,30\r\n'=1+1,1,,,,15\r\ns3,,003,,,30\r\n"},
		{"by title", "", file(gradebook), strings.NewReplacer("A;;", "A;;30", "EX;", "EX;60").Replace(gradebook)},
		{"by number, excused kept", "8", file(gradebook), strings.Replace(gradebook, "A;;", "A;2,5;", 1)},
		{"new column", "", file("Student,ID,Section\nPoints Possible,,\nOne,1,A\nNine,9,A\n"), "Student,ID,Section,Parsing\nPoints Possible,,,30\nOne,1,A,15\nNine,9,A,\n"},
	} {
		got, _ := run(t, func(w io.Writer) (Outcome, error) { return c.Canvas(w, tt.gradebook, tt.assignment) })
		check(t, tt.name, got, tt.want)
	}
}

func TestGradescope(t *testing.T) {
	s := student(document.Identity{ID: "s1"}, 16)
	s.Questions[0].Findings = []result.Finding{
		{Message: "I2 lacks an item", Cost: 1600, Pos: document.Pos{File: "a.txt", Line: 3}}, {Message: "lifted", Waived: true},
	}
	text, _ := run(t, class(s).Gradescope)
	var got gradescopeResults
	if err := json.Unmarshal([]byte(text), &got); err != nil {
		t.Fatal(err)
	}
	check(t, "score", got.Score, new(15.0))
	check(t, "tests", got.Tests, []gradescopeTest{{"q1", "1", 16, 32, "failed", "a.txt:3: I2 lacks an item (−16)", "text", ""}})

	text, o := run(t, class(inReview(document.Identity{ID: "s2"})).Gradescope)
	var pending gradescopeResults
	if err := json.Unmarshal([]byte(text), &pending); err != nil {
		t.Fatal(err)
	}
	check(t, "listed", o.Blank, []Blank{{"s2", OpenReview}})
	check(t, "provisional score", pending.Score, (*float64)(nil))
	check(t, "placeholder", pending.Tests, []gradescopeTest{{"to review", "1", 0, 0, "", phrase.ExportPending.En, "text", "hidden"}})
}

func TestCSV(t *testing.T) {
	examined := student(document.Identity{ID: "s4", Absent: true}, 10)
	examined.Questions[0].Decision = &result.Decision{}
	c := class(
		student(document.Identity{ID: "s1", Name: "=1+1", Matricola: "007"}, 20.5),
		inReview(document.Identity{ID: "s2", Name: "Cognome; Nome"}),
		student(document.Identity{ID: "s3", Absent: true}, 0),
		examined,
		student(document.Identity{ID: "123456"}, 32),
	)
	c.Exam.Language = phrase.Italian
	got, o := run(t, c.CSV)
	check(t, "file", strings.Split(got, "\r\n"), []string{
		"\ufeffStudente;Nome;Matricola;Email;q1;Punti;Voto;Esito",
		`s1;'=1+1;"=""007""";;20,5;20,5;19;superato`,
		`s2;"Cognome; Nome";;;;;;da rivedere`,
		"s3;;;;;;;assente",
		"s4;;;;10;10;9;non superato",
		"123456;;;;32;32;30L;superato",
		"",
	})
	check(t, "blank", o.Blank, []Blank{{"s2 (Cognome; Nome)", OpenReview}, {"s3", Absent}})
}

func TestBadFilesAreRefusedWithARemedy(t *testing.T) {
	c := class(student(document.Identity{ID: "s1"}, 16), student(document.Identity{ID: "s2"}, 16))
	canvas := func(w io.Writer, f File) (Outcome, error) { return c.Canvas(w, f, "Final") }
	for _, tt := range []struct {
		export     func(io.Writer, File) (Outcome, error)
		data, want string
	}{
		{c.Moodle, "a,b\n", "Download grading worksheet"},
		{c.Moodle, "Identifier,Grade,Scale\n", "list.csv:1: no column for a grade in points"},
		{c.Moodle, "Identifier,Grade,Maximum grade\nParticipant 1,,NaN\n", "list.csv:2: the maximum grade"},
		{canvas, "a,b\n", "no ID and Section"},
		{canvas, "Student,ID,Section,Quiz (1)\n", `name one of ["Quiz (1)"]`},
		{canvas, "Student,ID,Section,Final (1),Final (2)\n", "several assignments"},
		{c.Sheet, "\xd0\xcf\x11\xe0", "save it as .xlsx"},
		{c.Sheet, "PK\x03\x04", "not a readable workbook"},
		{c.Sheet, "Matricola,Voto\n", "Esito"},
		{func(w io.Writer, _ File) (Outcome, error) { return c.Gradescope(w) }, "", "one student, not 2"},
	} {
		var out bytes.Buffer
		if _, err := tt.export(&out, file(tt.data)); err == nil || !strings.Contains(err.Error(), tt.want) || out.Len() > 0 {
			t.Errorf("%q: got %v and %d bytes, want an error with %q and none", tt.data, err, out.Len(), tt.want)
		}
	}
}

func FuzzUntouchedFileIsUnchanged(f *testing.F) {
	f.Add("1,\"a\"\"b\nc\",\r\n\n2,\xe8,")
	f.Fuzz(func(t *testing.T, rows string) {
		list := "Matricola,Esito\n" + rows
		got, _ := run(t, func(w io.Writer) (Outcome, error) { return class().Sheet(w, file(list)) })
		check(t, "list", got, list)
	})
}
