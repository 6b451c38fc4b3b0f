package core

import (
	"testing"

	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func TestAModelAnswerGoesOnFromTheStudentsGrammar(t *testing.T) {
	parse := func(rules string) *lr.Grammar {
		g, err := lr.ParseGrammar(rules)
		if err != nil {
			t.Fatal(err)
		}
		return g
	}
	given, model := parse("S -> a b | a c"), parse("S -> a T\nT -> b | c")
	q := &rubric.Question{Kind: rubric.Transform, Goals: []lr.Goal{lr.LeftFactored}, Grammar: given, Reference: given, Model: model}
	if ModelGrammar(q) != model {
		t.Error("the rubric's grammar does not get the rubric's model")
	}
	q.Grammar = parse("Z -> a b | a c")
	if got := ModelGrammar(q); got.Name(got.Start()) != "Z" || len(got.Breaches(lr.LeftFactored)) > 0 {
		t.Errorf("the student's grammar gets %v", got.Rules())
	}
}
