// Package simulate is a synthetic student, for tests and benchmarks. It solves an
// exam with constructions of its own, makes chosen slips, carries them on
// faithfully, and writes its answers in a random notation and numbering.
// Everything it does follows from the random source that it is given.
package simulate

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// An Exam is one exercise, whose questions are 1a, 1b and so on.
type Exam struct {
	Grammar     *lr.Grammar
	Method      lr.Method // of the table, and so of the collection
	Kinds       []rubric.Kind
	Transitions bool // the collection must have every transition
}

// RandomExam makes up a grammar of the size that exams have, and some questions on it.
func RandomExam(rng *rand.Rand) Exam {
	kinds := pick(rng, [][]rubric.Kind{
		{rubric.First, rubric.Follow, rubric.Collection, rubric.Table},
		{rubric.First, rubric.Follow, rubric.Table},
		{rubric.Follow, rubric.Collection, rubric.Table},
		{rubric.Collection, rubric.Table},
		{rubric.Collection},
		{rubric.Table},
	})
	method := pick(rng, []lr.Method{lr.LR0, lr.SLR, lr.SLR, lr.LALR, lr.LR1})
	return Exam{Grammar: randomGrammar(rng), Method: method, Kinds: kinds, Transitions: rng.IntN(4) == 0}
}

// randomGrammar has no useless or cyclic rules, 7 to 16 LR(0) states and at most 30 LR(1) states. It may have conflicts.
func randomGrammar(rng *rand.Rand) *lr.Grammar {
	for {
		g, err := lr.ParseGrammar(randomRules(rng))
		if err != nil || len(g.Warnings()) > 0 {
			continue
		}
		cores, _ := g.Automaton(lr.LR0)
		if n := len(cores.States); n < 7 || n > 16 || len(g.Terminals()) < 4 {
			continue
		}
		if canonical, err := g.Automaton(lr.LR1); err == nil && len(canonical.States) <= 30 {
			return g
		}
	}
}

func randomRules(rng *rand.Rand) string {
	heads := pick(rng, [][]string{{"S", "A", "B", "C"}, {"E", "T", "F", "P"}, {"S", "L", "R", "X"}})[:2+rng.IntN(3)]
	terminals := pick(rng, [][]string{{"a", "b", "c", "d", "e"}, {"id", "+", "*", "(", ")"}, {"x", "y", "=", "z", "num"}})[:3+rng.IntN(3)]
	var text strings.Builder
	for _, head := range heads {
		bodies := make([]string, 1+rng.IntN(3))
		for i := range bodies {
			body := make([]string, pick(rng, []int{0, 1, 1, 2, 2, 2, 3, 3, 3, 4}))
			for j := range body {
				body[j] = pick(rng, pick(rng, [][]string{heads, heads, terminals, terminals, terminals}))
			}
			if bodies[i] = strings.Join(body, " "); len(body) == 0 {
				bodies[i] = "ε"
			}
		}
		text.WriteString(head + " -> " + strings.Join(bodies, " | ") + "\n")
	}
	return text.String()
}

// Rubric gives the exam as the text of a rubric file.
func (e Exam) Rubric() string {
	var text strings.Builder
	text.WriteString("format = 1\n\n[exam]\ntitle = \"Synthetic exam\"\n\n[[exercise]]\nid = \"1\"\ngrammar = \"\"\"\n")
	for p := 1; p < len(e.Grammar.Productions()); p++ {
		text.WriteString(e.Grammar.ProductionString(lr.ProdID(p)) + "\n")
	}
	text.WriteString("\"\"\"\n")
	methods := map[lr.Method]string{lr.LR0: "lr0", lr.SLR: "slr", lr.LALR: "lalr", lr.LR1: "lr1"}
	for _, kind := range e.Kinds {
		fmt.Fprintf(&text, "\n[[exercise.question]]\nid = %q\nkind = %q\npoints = 4\n", e.id(kind), kind)
		switch kind {
		case rubric.Collection:
			fmt.Fprintf(&text, "method = %q\ntransitions = %t\n", strings.Replace(methods[e.Method], "slr", "lr0", 1), e.Transitions)
		case rubric.Table:
			fmt.Fprintf(&text, "method = %q\n", methods[e.Method])
		}
	}
	return text.String()
}

func (e Exam) id(kind rubric.Kind) string { return "1" + string(rune('a'+slices.Index(e.Kinds, kind))) }

func (e Exam) asks(kind rubric.Kind) bool { return slices.Contains(e.Kinds, kind) }

func (e Exam) hasLookaheads() bool { return e.Method == lr.LALR || e.Method == lr.LR1 }

// Class writes the scripts of n synthetic students, with up to two slips each, for
// an exam that asks for FOLLOW (1a), the LR(0) collection (1b) and the SLR(1) table (1c).
func Class(g *lr.Grammar, n int, seed uint64) (Exam, []string) {
	exam := Exam{Grammar: g, Method: lr.SLR, Kinds: []rubric.Kind{rubric.Follow, rubric.Collection, rubric.Table}}
	rng := rand.New(rand.NewPCG(seed, 0))
	texts := make([]string, n)
	for i := range texts {
		texts[i] = exam.Sit(rng, rng.IntN(3)).Text()
	}
	return exam, texts
}

func pick[T any](rng *rand.Rand, from []T) T { return from[rng.IntN(len(from))] }

func shuffled[T any](rng *rand.Rand, things []T) []T {
	things = slices.Clone(things)
	rng.Shuffle(len(things), func(i, j int) { things[i], things[j] = things[j], things[i] })
	return things
}
