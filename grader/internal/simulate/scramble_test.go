package simulate

import (
	"math/rand/v2"
	"slices"
	"testing"

	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// scramble damages each answer in one place, with no regard for sense.
func (s *Script) scramble(rng *rand.Rand) {
	g := s.Grammar
	x, t := pick(rng, g.Nonterminals()), pick(rng, g.Terminals())
	pick(rng, [][]lr.Set{s.first, s.follow})[x] = lr.SetOf(t)
	st, other := pick(rng, s.states), pick(rng, s.states)
	switch at := rng.IntN(len(st.items)); rng.IntN(6) {
	case 0:
		st.items = other.items
	case 1:
		st.items = append(slices.Clone(st.items), pick(rng, other.items))
	case 2:
		st.items = st.items[at:]
	case 3:
		st.items[at].Lookaheads = other.items[0].Lookaheads
	case 4:
		st.edges = append(st.edges, edge{pick(rng, s.style.columns), other})
	case 5:
		if st != s.states[0] || rng.IntN(2) == 0 {
			s.style.order = slices.DeleteFunc(s.style.order, func(o *state) bool { return o == st })
		}
	}
	if len(s.rows) < 3 {
		return
	}
	switch r, column := pick(rng, s.rows), pick(rng, s.style.columns); rng.IntN(5) {
	case 0:
		r.cells[column] = []action{{to: other}}
	case 1:
		r.add(column, action{prod: lr.ProdID(rng.IntN(len(g.Productions())))})
	case 2:
		r.cells = slices.Clone(pick(rng, s.rows).cells)
	case 3:
		r.cells[column] = nil
	case 4:
		s.rows = slices.DeleteFunc(s.rows, func(o *row) bool { return o == r })
	}
}

// Cyclic, useless and empty rules are where constructions and searches hang.
func TestAwkwardGrammarsAreMarked(t *testing.T) {
	t.Parallel()
	for _, rules := range []string{
		"S -> A | a\nA -> B | b\nB -> S", "S -> S S | ε | a", "S -> A B\nA -> A | ε\nB -> B A b | ε",
		"S -> a | U\nU -> U b\nV -> S c", "S -> ε",
	} {
		g, err := lr.ParseGrammar(rules)
		if err != nil {
			t.Fatal(err)
		}
		for seed := range 16 {
			exam := Exam{Grammar: g, Method: lr.LR0 + lr.Method(seed%4), Kinds: []rubric.Kind{rubric.First, rubric.Collection, rubric.Table}}
			script := exam.Sit(seeded(seed), 0)
			if seed >= 4 {
				script.scramble(seeded(seed))
			}
			marks := newExaminer(t, exam).mark(script.Text())
			checkBooks(t, seed, marks)
			if seed < 4 && lost(marks) > 0 {
				t.Errorf("%q, %v: a right script has %v\n%s", rules, exam.Method, reported(marks), script.Text())
			}
		}
	}
}

func TestScrambledScriptsAreMarkedWithoutFault(t *testing.T) {
	t.Parallel()
	for seed := range *scripts / 5 {
		rng := seeded(seed)
		exam := RandomExam(rng)
		script := exam.Sit(rng, seed%2)
		for range 1 + rng.IntN(12) {
			script.scramble(rng)
		}
		checkBooks(t, seed, newExaminer(t, exam).mark(script.Text()))
	}
}
