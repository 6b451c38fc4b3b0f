package mark_test

import (
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/rubric"
)

func TestDoubtOfAWrongAnswerNeedsARootMistake(t *testing.T) {
	exam, err := rubric.Parse("exam.toml", []byte(`format = 1
[[exercise]]
id = "1"
grammar = "S -> A B\nA -> a\nB -> b | c"
question = [{ id = "1a", kind = "first", points = 5 }, { id = "1b", kind = "follow", points = 4 }]
`))
	if err != nil {
		t.Fatal(err)
	}
	for follow, want := range map[string]string{
		"b, c":    "correct",
		"b":       "correct ~missing-member",
		"a, b, c": "review extra-member ?ambiguous",
	} {
		text := "1a)\nFIRST(S) = {a}\nFIRST(A) = {a}\nFIRST(B) = {b}\n1b)\nFOLLOW(S) = {$}\nFOLLOW(B) = {$}\nFOLLOW(A) = {" + follow + "}\n"
		script := notation.New(exam).Read(notation.Submission{Files: []document.File{{Name: "a.txt", Text: text}}})
		script.Exercises[0].Answers[1].Doubts = []answer.Doubt{{Reason: answer.Ambiguous, IfWrong: true}}
		q := mark.New(exam).Mark(script, nil)[1]
		if got := string(q.Status) + findingCodes(q); got != want {
			t.Errorf("FOLLOW(A) = {%s}: got %s, want %s", follow, got, want)
		}
	}
}
