package editor

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/audit"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/notation/exact"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A trial is a block that the editor opens, and text that is then typed into some of its cells.
type trial struct {
	Layout   Layout   `json:"layout"`
	Alphabet Alphabet `json:"alphabet"`
	Block    string   `json:"block"`
	Typed    []string `json:"typed"`
}

// An outcome is what the editor writes, what it writes after opening that, and whether it pointed anything out.
type outcome struct {
	Text, Again string
	PointsOut   bool
}

func runEditor(t *testing.T, trials []trial) (outcomes []outcome) {
	t.Helper()
	path, err := exec.LookPath("node")
	if err != nil && os.Getenv("LRGRADE_REQUIRE_TOOLS") == "" {
		t.Skip("node is not installed")
	}
	data, _ := json.Marshal(trials)
	node := exec.Command(path, "--input-type=module")
	node.Stderr = os.Stderr
	node.Stdin = strings.NewReader(Script(os.DirFS("testdata"), "trials.js") + fmt.Sprintf("console.log(JSON.stringify(%s.map(runTrial)));", data))
	out, err := node.Output()
	if err == nil {
		err = json.Unmarshal(out, &outcomes)
	}
	if err != nil {
		t.Fatal(err)
	}
	return outcomes
}

// eachQuestion yields every question of the exam several times, each as an exam of its own and with its own seed.
func eachQuestion(t *testing.T, times uint64, visit func(*rubric.Exam, inventor)) {
	t.Helper()
	exam, err := rubric.Load("../../testdata/every-kind.toml")
	if err != nil {
		t.Fatal(err)
	}
	for kind := range rubric.Kinds() {
		if !slices.ContainsFunc(exam.Questions(), func(q *rubric.Question) bool { return q.Kind == kind }) {
			t.Errorf("the exam has no question of the kind %s", kind)
		}
	}
	for n, q := range exam.Questions() {
		alone := &rubric.Exam{Exercises: []*rubric.Exercise{{ID: "1", Variants: []*rubric.Variant{{Grammar: q.Grammar, Questions: []*rubric.Question{q}}}}}}
		for seed := range times {
			visit(alone, inventor{rand.New(rand.NewPCG(seed, uint64(n))), q})
		}
	}
}

// graded reads and marks the one answer of an exam, after Moodle has exported it.
func graded(exam *rubric.Exam, text string) (answer.Answer, result.Question) {
	text, _, _ = strings.Cut(strings.ReplaceAll(text, "\n", "   "), "<")
	script := notation.New(exam).Read(notation.Submission{Files: []document.File{{Name: "a", Text: text}}})
	return script.Exercises[0].Answers[0], audit.Check(exam, script, mark.New(exam).Mark(script, nil))[0]
}

func trialOf(in inventor, value answer.Value) trial {
	return trial{LayoutOf(in.Question, "", phrase.English), AlphabetOf(in.Grammar), exact.Write(in.Question, "", value, nil), []string{}}
}

// isJudgement tells the reviews in which the answer is read, and it takes a person to say what it is worth.
func isJudgement(q *rubric.Question, f result.Finding) bool {
	needsContext := []rubric.Kind{rubric.Merge, rubric.Resolve, rubric.Conflicts, rubric.Ambiguity}
	return f.Code == code.Manual || f.Code == code.UnclearAnswer && slices.Contains(needsContext, q.Kind)
}

func TestAnyAnswerThatTheEditorHoldsIsReadBackExactly(t *testing.T) {
	var trials []trial
	var exams []*rubric.Exam
	var values []answer.Value
	eachQuestion(t, 25, func(exam *rubric.Exam, in inventor) {
		value := in.value()
		trials, exams, values = append(trials, trialOf(in, value)), append(exams, exam), append(values, value)
	})
	meaning := cmp.Options{
		cmpopts.IgnoreTypes(document.Pos{}), cmpopts.EquateEmpty(), cmpopts.IgnoreFields(answer.Action{}, "Text"), cmpopts.IgnoreFields(answer.Claim{}, "Text"),
		cmp.Transformer("rules", (*lr.Grammar).Rules),
	}
	for i, outcome := range runEditor(t, trials) {
		read, mark := graded(exams[i], outcome.Text)
		if diff := cmp.Diff(values[i], read.Value, meaning); values[i] != nil && (diff != "" || !read.Exact) {
			t.Errorf("%s\nis read otherwise: %+v\n%s", outcome.Text, read.Doubts, diff)
		}
		for _, f := range mark.Findings {
			if f.Role == result.Unread && !isJudgement(read.Question, f) {
				t.Errorf("%s\nis in review: %s", outcome.Text, f.Message)
			}
		}
	}
}

func TestWhateverIsTypedIsReadOrWasPointedOut(t *testing.T) {
	scraps := strings.Fields(`a b S L E + id 1 07 . . , / | ; -> -> → • eps ε $ # ( ) [ ] { } < > & " ' "x" "%" ? s r s3 r2 acc err g4 I2 match [[end]] [[grade ]] é 😀 = -`)
	var trials []trial
	var exams []*rubric.Exam
	eachQuestion(t, 25, func(exam *rubric.Exam, in inventor) {
		trial := trialOf(in, in.value())
		trial.Typed = some(in, 3, func() string {
			return strings.Join(some(in, 5, func() string { return one(in, scraps) }), one(in, []string{"", " "}))
		})
		trials, exams = append(trials, trial), append(exams, exam)
	})
	for i, outcome := range runEditor(t, trials) {
		read, mark := graded(exams[i], outcome.Text)
		if outcome.Again != outcome.Text {
			t.Errorf("typing %q gives a text that is opened otherwise:\n%s", trials[i].Typed, cmp.Diff(strings.Split(outcome.Text, "\n"), strings.Split(outcome.Again, "\n")))
		}
		if !read.Exact && exact.States(outcome.Text) {
			t.Errorf("typing %q gives\n%s\nwhich is not in the notation: %+v", trials[i].Typed, outcome.Text, read.Doubts)
		}
		for _, f := range mark.Findings {
			if isUnexpected := f.Code == code.NotMarked || !outcome.PointsOut && !isJudgement(read.Question, f); f.Role == result.Unread && isUnexpected {
				t.Errorf("typing %q gives\n%s\nwhich is in review without warning: %s", trials[i].Typed, outcome.Text, f.Message)
			}
		}
	}
}
