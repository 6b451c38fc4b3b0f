package mark_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/rubric"
	"lrgrade/grader/internal/simulate"
	"lrgrade/lr"
)

func TestAnyMisplacedDotInAClosureIsOneMistake(t *testing.T) {
	for seed := range uint64(60) {
		g, method := simulate.RandomExam(rand.New(rand.NewPCG(seed, 5))).Grammar, []lr.Method{lr.LR0, lr.LR1}[seed%2]
		automaton, err := g.Automaton(method)
		if err != nil {
			t.Fatal(err)
		}
		for _, state := range automaton.States {
			q := rubric.Question{Kind: rubric.Closure, Grammar: g, Method: method, Items: state.Kernel()}
			var right []answer.Item
			for _, it := range state.Items() {
				right = append(right, answer.Item{Rule: answer.Rule{Prod: it.Prod}, Dot: it.Dot, Lookaheads: it.Lookaheads, HasLookaheads: method == lr.LR1})
			}
			for i, it := range right {
				for dot := range len(g.Productions()[it.Prod].Body) + 1 {
					if slices.ContainsFunc(right, func(other answer.Item) bool { return other.Prod == it.Prod && other.Dot == dot }) {
						continue
					}
					items := slices.Clone(right)
					items[i].Dot = dot
					got := markValue(q, &answer.ItemSet{Items: items})
					if !slices.Equal(rootCodes(got), []code.Code{code.MisplacedDot}) {
						t.Errorf("seed %d, %s:%s", seed, g.ItemString(lr.Item{Prod: it.Prod, Dot: dot}), findingTexts(got))
					}
				}
			}
		}
	}
}
