package pipeline

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// savedClass opens a synthetic class whose decisions were saved by the first
// release's review pages. None of its files may ever be changed.
func savedClass(t *testing.T) *Class {
	t.Helper()
	exam, err := rubric.Load("testdata/saved/exam.toml")
	if err != nil {
		t.Fatal(err)
	}
	class, err := Open(exam, Options{Submissions: []string{"testdata/saved/class"}, Decisions: "testdata/saved/exam.decisions.toml"})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { class.Close() })
	return class
}

func decidedMarks(graded *Graded) []string {
	var all []string
	for _, student := range graded.Students {
		marks := student.ID
		for _, q := range student.Questions {
			if q.Decision == nil {
				continue
			}
			marks += fmt.Sprintf(" %s=%s", q.ID, q.Points)
			if q.Status == result.Review {
				marks += "?"
			}
		}
		all = append(all, marks)
	}
	return all
}

// The first student has a decision on every kind of question, which pins each kind's fingerprint.
func TestSavedDecisionsKeepTheirMeaning(t *testing.T) {
	want := []string{
		"s1 1a=3 1b=3 1c=2.5 2a=0 2b=0.5 2c=0 2d=1 2e=0 2f=0 2g=0 2h=0 2i=0 2j=0 2k=0 2l=0 2m=0 3a=0 3b=0 3c=0 3d=0 3e=0 3f=0 3g=0",
		"s2 1a=1 1b=3",
		"s3 1a=2 1b=3 1c=4",
		"s4 1a=3 1b=3 1c=3",
		"s5 1a=1.5 1b=2 1c=0",
		"s6 1a=1",
	}
	class := savedClass(t)
	read := class.read
	for name, reader := range map[string]func(notation.Submission) *answer.Script{
		"today's reader": read,
		"one that words answers otherwise": func(submission notation.Submission) *answer.Script {
			script := read(submission)
			for i := range script.Exercises[0].Answers {
				script.Exercises[0].Answers[i].Text += "…"
			}
			return script
		},
	} {
		class.read = reader
		graded := grade(t, class, nil)
		if diff := cmp.Diff(want, decidedMarks(graded)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
		aboutOthers := func(warning string) bool { return !strings.Contains(warning, "decisions.toml") }
		if warnings := slices.DeleteFunc(graded.Warnings, aboutOthers); len(warnings) != 1 || !strings.Contains(warnings[0], "can no longer be checked") {
			t.Errorf("%s: warned %q", name, warnings)
		}
	}
}

func TestAnOlderFingerprintThatStillMatchesNeedsNoWarning(t *testing.T) {
	saved := decide("s1", "1a", "points = 1\nanswer_fingerprint = \"07ce817aea89c645\"")
	for script, warnings := range map[string]int{slipFirst + rightFollow: 0, rightFirst + rightFollow: 1} {
		graded := grade(t, classOf(t, map[string]string{"s1": script}, saved), nil)
		if got := decidedMarks(graded)[0]; got != "s1 1a=1" || len(graded.Warnings) != warnings {
			t.Errorf("got %s and %q, want %d warnings", got, graded.Warnings, warnings)
		}
	}
}

func TestAnEditReopensOnlyTheDecisionsOnItsLines(t *testing.T) {
	const script = "1a)\n" + slipFirst + "1b)\n" + slipFollow
	for edited, want := range map[string]string{
		script: "s1 1a=1 1b=1",
		"Good morning.\r\n\r\n" + strings.ReplaceAll(script, "\n", " \r\n"): "s1 1a=1 1b=1",
		"1b)\n" + slipFollow + "1a)\n" + slipFirst:                          "s1 1a=1 1b=1",
		"1a)\n" + rightFirst + "1b)\n" + slipFollow:                         "s1 1a=1? 1b=1",
		"1a)\n" + slipFirst + "1b)\n" + rightFollow:                         "s1 1a=1 1b=1?",
		script + "FOLLOW(B) = {b}\n":                                        "s1 1a=1 1b=1?",
		"1a)\n" + slipFirst:                                                 "s1 1a=1 1b=1?",
	} {
		then := classOf(t, map[string]string{"s1": script}, "")
		marked := then.Mark(then.Members(&decision.Set{})[0], (&decision.Set{}).Get)
		saved := ""
		for i, q := range marked.Questions {
			saved += decide("s1", q.ID, fmt.Sprintf("points = 1\nanswer_fingerprint = %q", marked.Case(i).Fingerprints().Answer))
		}
		if got := decidedMarks(grade(t, classOf(t, map[string]string{"s1": edited}, saved), nil))[0]; got != want {
			t.Errorf("%q: got %s, want %s", edited, got, want)
		}
	}
}

// This is what becomes of lines chosen in a PDF that is now decoded in another way.
func TestChosenLinesThatAreNoLongerFoundAreMarkedAsTheyWereSeen(t *testing.T) {
	scripts := map[string]string{"s1": slipFirst}
	then := classOf(t, scripts, "")
	seen := then.Mark(then.Members(&decision.Set{})[0], (&decision.Set{}).Get).Case(0).Fingerprints().Answer
	lines := fmt.Sprintf("lines = [{ file = 's1.txt', first = 1, last = 3, text = %q }]\n", rightFirst)
	for fingerprint, want := range map[string]string{seen: "s1 1a=3", "all:0": "s1 1a=3?"} {
		saved := decide("s1", "1a", lines+fmt.Sprintf("answer_fingerprint = %q", fingerprint))
		if got := decidedMarks(grade(t, classOf(t, scripts, saved), nil))[0]; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
