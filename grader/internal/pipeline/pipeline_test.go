package pipeline

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

const testRubric = `format = 1
[exam]
deduct = 1
[[exercise]]
id = "1"
grammar = """
S -> A B
A -> a A | c
B -> b | d
"""
[[exercise.question]]
id = "1a"
kind = "first"
points = 3
[[exercise.question]]
id = "1b"
kind = "follow"
points = 3
`

const (
	rightFirst  = "FIRST(S) = {a, c}\nFIRST(A) = {a, c}\nFIRST(B) = {b, d}\n"
	slipFirst   = "FIRST(S) = {a, c}\nFIRST(A) = {a, c}\nFIRST(B) = {b}\n"
	rightFollow = "FOLLOW(S) = {$}\nFOLLOW(A) = {b, d}\nFOLLOW(B) = {$}\n"
	slipFollow  = "FOLLOW(S) = {$}\nFOLLOW(A) = {b}\nFOLLOW(B) = {$}\n"
)

// classOf opens a class of text scripts, which are given by student id.
func classOf(t *testing.T, scripts map[string]string, decisions string) *Class {
	t.Helper()
	dir := t.TempDir()
	options := Options{Decisions: filepath.Join(dir, "decisions.toml"), Out: filepath.Join(dir, "reports")}
	files := map[string]string{options.Decisions: decisions}
	for id, script := range scripts {
		path := filepath.Join(dir, id+".txt")
		files[path], options.Submissions = script, append(options.Submissions, path)
	}
	for path, content := range files {
		if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	exam, err := rubric.Parse("exam.toml", []byte(testRubric))
	if err != nil {
		t.Fatal(err)
	}
	class, err := Open(exam, options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { class.Close() })
	return class
}

func grade(t *testing.T, class *Class, visit func(*result.Student) error) *Graded {
	t.Helper()
	decisions, err := class.Decisions.Load()
	if err != nil {
		t.Fatal(err)
	}
	graded, err := class.grade(t.Context(), decisions, class.Members(decisions), visit)
	if err != nil {
		t.Fatal(err)
	}
	return graded
}

// expectMarks compares with lines such as "s1: 2 partial (was 0 missing), 3 correct".
func expectMarks(t *testing.T, graded *Graded, want ...string) {
	t.Helper()
	var got []string
	for _, student := range graded.Students {
		var marks []string
		for _, q := range student.Questions {
			mark := fmt.Sprint(q.Points, " ", q.Status)
			if d := q.Decision; d != nil {
				mark += fmt.Sprintf(" (was %s %s)", d.AutomaticPoints, d.AutomaticStatus)
			}
			marks = append(marks, mark)
		}
		got = append(got, student.ID+": "+strings.Join(marks, ", "))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func decide(student, question, rest string) string {
	return fmt.Sprintf("[[decision]]\nstudent = %q\nquestion = %q\n%s\n", student, question, rest)
}

func TestResultsDoNotDependOnTheNumberOfWorkers(t *testing.T) {
	scripts := map[string]string{}
	for i := range 40 {
		scripts[fmt.Sprint("s", i)] = []string{rightFirst, slipFirst, ""}[i%3] + []string{rightFollow, slipFollow}[i%2]
	}
	class := classOf(t, scripts, decide("s7", "1b", "points = 1"))
	class.options.Workers = 1
	alone := grade(t, class, nil)
	var reported []int
	class.options.Workers, class.options.Progress = 8, func(done, _ int) { reported = append(reported, done) }
	if diff := cmp.Diff(alone.Students, grade(t, class, nil).Students); diff != "" {
		t.Error(diff)
	}
	if len(reported) != 40 || reported[39] != 40 {
		t.Errorf("progress went %v", reported)
	}
}

func TestFilesAreHeldOnlyWhileAStudentIsVisited(t *testing.T) {
	held := func(s *result.Student) bool { return s.Files != nil || s.Questions[0].Detail != nil }
	graded := grade(t, classOf(t, map[string]string{"s1": rightFirst}, ""), func(s *result.Student) error {
		if !held(s) {
			return errors.New("nothing to show")
		}
		return nil
	})
	if held(graded.Students[0]) {
		t.Error("the files or the details are still held")
	}
}

func TestATranscriptionFollowsThrough(t *testing.T) {
	class := classOf(t, map[string]string{"s1": slipFollow, "s2": slipFollow},
		decide("s2", "1a", "transcription = '''\n"+slipFirst+"'''"))
	expectMarks(t, grade(t, class, nil), "s1: 0 missing, 2 partial", "s2: 2 partial (was 0 missing), 3 correct")
}

func TestAWaiverLiftsOneCost(t *testing.T) {
	scripts := map[string]string{"s1": slipFirst + rightFollow}
	key := grade(t, classOf(t, scripts, ""), nil).Students[0].Questions[0].Findings[0].Key
	mark := grade(t, classOf(t, scripts, decide("s1", "1a", fmt.Sprintf("waive = [%q]", key))), nil).Students[0].Questions[0]
	if mark.Points != 300 || mark.Decision.AutomaticPoints != 200 || !mark.Findings[0].Waived {
		t.Errorf("got %+v with %+v", mark, mark.Decision)
	}
}

func TestAStudentKnownOnlyFromADecisionIsGraded(t *testing.T) {
	graded := grade(t, classOf(t, map[string]string{"s2": rightFirst}, decide("s1", "1b", "points = 2.5")), nil)
	expectMarks(t, graded, "s1: 0 missing, 2.5 partial (was 0 missing)", "s2: 3 correct, 0 missing")
	if graded.Students[0].Absent || len(graded.Warnings) != 1 {
		t.Errorf("absent: %v, warnings: %q", graded.Students[0].Absent, graded.Warnings)
	}
}

func TestOnlyPointsOrATranscriptionMakeAStudentPresent(t *testing.T) {
	for _, said := range []string{"comment = 'Ill.'", "accept = true\npoints = 0"} {
		if graded := grade(t, classOf(t, map[string]string{"s2": rightFirst}, decide("s1", "1b", said)), nil); !graded.Students[0].Absent {
			t.Errorf("%s gives an absent student a grade", said)
		}
	}
}

func TestAPanicSendsOneStudentToReview(t *testing.T) {
	scripts := map[string]string{"s1": rightFirst + rightFollow, "s2": rightFirst, "s3": rightFirst}
	class := classOf(t, scripts, decide("s2", "1a", "points = 3"))
	read := class.read
	class.read = func(submission notation.Submission) *answer.Script {
		if submission.Files[0].Name == "s2.txt" {
			panic("in reading")
		}
		return read(submission)
	}
	graded := grade(t, class, func(s *result.Student) error {
		if s.ID == "s3" && s.Files != nil {
			panic("in showing")
		}
		return nil
	})
	expectMarks(t, graded, "s1: 3 correct, 3 correct", "s2: 3 correct (was 0 review), 0 review", "s3: 0 review, 0 review")
	want := []string{"s2 goes to review after an internal error: in reading", "s3 goes to review after an internal error: in showing"}
	if diff := cmp.Diff(want, graded.Warnings); diff != "" {
		t.Error(diff)
	}
}

func TestACancelledRunLeavesTheLastReports(t *testing.T) {
	class := classOf(t, map[string]string{"s1": rightFirst, "s2": slipFirst}, "")
	graded, err := class.Report(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	before, _ := os.ReadFile(graded.Reports.Results)
	if err := os.WriteFile(class.Decisions.Path, []byte(decide("s1", "1a", "points = 0")), 0o644); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	class.options.Workers, class.options.Progress = 1, func(int, int) { cancel() }
	if _, err := class.Report(ctx); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	if after, _ := os.ReadFile(graded.Reports.Results); len(after) == 0 || string(after) != string(before) {
		t.Errorf("results.json changed:\n%s", after)
	}
}

func TestARunStopsWhileAStudentIsBeingRead(t *testing.T) {
	class := classOf(t, map[string]string{"s1": rightFirst}, "")
	graded, err := class.Report(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	before, _ := os.ReadFile(graded.Reports.Results)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	class.read = func(notation.Submission) *answer.Script {
		cancel()
		<-t.Context().Done()
		return &answer.Script{}
	}
	if _, err := class.Report(ctx); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	if after, _ := os.ReadFile(graded.Reports.Results); len(after) == 0 || string(after) != string(before) {
		t.Errorf("results.json changed:\n%s", after)
	}
}
