package report

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lrgrade/grader/internal/result"
)

func read(t testing.TB, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func reportsIn(t *testing.T, dir string) []string {
	t.Helper()
	names, err := fs.Glob(os.DirFS(dir), "[a-z]*.*")
	pages, pagesErr := fs.Glob(os.DirFS(dir), "students/*")
	if err != nil || pagesErr != nil {
		t.Fatal(err, pagesErr)
	}
	return append(names, pages...)
}

func TestFilesAreTheSameEveryTime(t *testing.T) {
	exam, one, other := sampleExam(t, thirtieths), t.TempDir(), t.TempDir()
	writeReports(t, one, exam, sampleClass(exam))
	writeReports(t, other, exam, sampleClass(exam))
	want := strings.Fields(`grades.xlsx index.html results.json students/s001.diff students/s001.html students/s002.diff
		students/s002.html students/s003.diff students/s003.html students/s005.diff students/s005.html`)
	if diff := cmp.Diff(want, reportsIn(t, one)); diff != "" {
		t.Fatal(diff)
	}
	for _, name := range want {
		if !bytes.Equal(read(t, one, name), read(t, other, name)) {
			t.Errorf("%s differs between two runs", name)
		}
	}
}

func TestResultsFormat(t *testing.T) {
	exam := sampleExam(t, thirtieths)
	class := sampleClass(exam)
	var got bytes.Buffer
	if err := json.Compact(&got, read(t, writeReports(t, t.TempDir(), exam, class).Results)); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		`{"format":1,"students":[{"id":"s001","name":"=1+1","points":13,"max":13,"grade":30,"lode":true,"passed":true,"matricola":"0000001","report":"students/s001.html",` +
			`"questions":[{"id":"1a","status":"correct","points":2,"max":2,"findings":[]},`,
		`{"id":"1b","status":"partial","points":4.5,"max":5,"findings":[{"role":"carried","code":"missing-transition","points":0,`,
		`"cause":{"question":"1b","key":"0/closure","message":"I0 lacks F → • id"}`,
		`{"role":"mistake","code":"incomplete-closure","points":-0.5,"message":"I0 lacks F → • id","file":"s002.txt","line":4,"key":"0/closure","why":"T → • F has the dot before F."}`,
		`"points":7.5,"max":13,"grade":17,"passed":false,"provisional":true`,
		`"points":1.5,"max":2,"decision":{"automatic_status":"correct","automatic_points":2,"comment":"No working shown.","by":"assistant","at":"2026-01-20"}`,
		`{"id":"s004","name":"","points":0,"max":13,"grade":null,"absent":true,"matricola":"0000004","questions"`,
	} {
		if !strings.Contains(got.String(), want) {
			t.Errorf("results.json lacks %s", want)
		}
	}
}

func TestEmptyClass(t *testing.T) {
	outcome := writeReports(t, t.TempDir(), sampleExam(t, ""), nil)
	if got := string(read(t, outcome.Results)); got != "{\"format\": 1, \"students\": [\n]}\n" {
		t.Errorf("results.json is %q", got)
	}
}

func TestDecisionGivesAnAbsentStudentAGrade(t *testing.T) {
	exam, dir := sampleExam(t, thirtieths), t.TempDir()
	student := absentStudent(exam, "oral")
	q := &student.Questions[2]
	q.Points, q.Status, q.Decision = 600, result.Correct, &result.Decision{AutomaticStatus: result.Missing}
	outcome := writeReports(t, dir, exam, []*result.Student{student})
	if !bytes.Contains(read(t, outcome.Results), []byte(`"grade": 14,`)) || !slices.Contains(reportsIn(t, dir), "students/oral.html") {
		t.Errorf("no grade or no page: %s", read(t, outcome.Results))
	}
}

func TestRegrade(t *testing.T) {
	exam, dir := sampleExam(t, thirtieths), t.TempDir()
	if outcome := writeReports(t, dir, exam, sampleClass(exam)); len(outcome.Changes)+len(outcome.Messages) > 0 {
		t.Errorf("a first run says %+v", outcome)
	}
	if err := os.WriteFile(filepath.Join(dir, "grades.xlsx"), []byte("edited"), 0o666); err != nil {
		t.Fatal(err)
	}
	class := sampleClass(exam)
	class[4] = rightStudent(exam, "s006")
	class[1].Questions[1].Points = 500
	class[2].Questions[0].Points, class[2].Questions[1].Points = 50, 100
	outcome := writeReports(t, dir, exam, class)
	want := []Change{{"s002", "", 1225, 1275, []string{"1b"}}, {"s003", "", 750, 750, []string{"1a", "1b"}}}
	if diff := cmp.Diff(want, outcome.Changes); diff != "" {
		t.Error(diff)
	}
	if len(outcome.Messages) != 1 || !strings.Contains(outcome.Messages[0], "grades.edited-1.xlsx") || string(read(t, dir, "grades.edited-1.xlsx")) != "edited" {
		t.Errorf("the edited workbook: %q", outcome.Messages)
	}
	if slices.Contains(reportsIn(t, dir), "students/s005.html") {
		t.Error("the page of a student who is gone lingers")
	}
}

func TestFailedRunLeavesTheLastReports(t *testing.T) {
	exam, dir := sampleExam(t, thirtieths), t.TempDir()
	writeReports(t, dir, exam, sampleClass(exam))
	before := read(t, dir, "students/s001.html")
	broken := slippingStudent(exam, "s001")
	broken.Questions = broken.Questions[:2]
	class := []*result.Student{broken}
	run, err := Begin(dir, exam, identities(class))
	if err != nil {
		t.Fatal(err)
	}
	if run.Add(broken) != nil || run.Add(rightStudent(exam, "stranger")) == nil {
		t.Error("Add must take the students named to Begin, and no others")
	}
	if _, err := run.Finish(t.Context(), class); err == nil || !bytes.Equal(before, read(t, dir, "students/s001.html")) {
		t.Errorf("Finish gave %v, or changed a page", err)
	}
}

func TestAnyIDGetsItsOwnPageAndLink(t *testing.T) {
	exam, root := sampleExam(t, ""), t.TempDir()
	dir := filepath.Join(root, "out")
	var class []*result.Student
	for _, id := range []string{"../../up", "Twin", "twin", "a#b?c", "Nome Cognome", "d'Angiò & 100%", "javascript:x", "NUL", strings.Repeat("長", 200)} {
		class = append(class, rightStudent(exam, id))
	}
	writeReports(t, dir, exam, class)
	links := find(parse(t, read(t, dir, "index.html")), "tbody", "a")
	if len(links) != len(class) {
		t.Fatalf("%d links for %d students", len(links), len(class))
	}
	for i, link := range links {
		address, err := url.Parse(attribute(link, "href"))
		if err != nil {
			t.Fatal(err)
		}
		if got := textOf(find(parse(t, read(t, dir, address.Path)), "h1")[0]); got != class[i].ID {
			t.Errorf("the link of %q leads to the page of %q", class[i].ID, got)
		}
	}
	if entries, _ := os.ReadDir(root); len(entries) != 1 {
		t.Errorf("files outside the output folder: %v", entries)
	}
}
