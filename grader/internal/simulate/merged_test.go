package simulate

import (
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// mergeAsWritten joins the LR(1) states that have the same items, or only the same kernel, slips and all.
func (s *solution) mergeAsWritten(byKernel bool) {
	hosts, hostOf := map[string]*state{}, map[*state]*state{}
	s.states = slices.DeleteFunc(s.states, func(st *state) bool {
		var items []string
		for _, it := range st.items {
			if !byKernel || it.Dot > 0 || it.Prod == 0 {
				items = append(items, kernelKey(lr.ItemSet{it}, false))
			}
		}
		slices.Sort(items)
		key := strings.Join(items, "")
		if hosts[key] == nil {
			hosts[key], hostOf[st], st.items = st, st, slices.Clone(st.items)
			return false
		}
		hostOf[st] = hosts[key]
		hosts[key].absorb(st)
		return true
	})
	for _, st := range s.states {
		for i, e := range st.edges {
			st.edges[i].to = hostOf[e.to]
		}
	}
}

func (st *state) absorb(other *state) {
	for _, it := range other.items {
		if at := slices.IndexFunc(st.items, func(own lr.LookaheadItem) bool { return own.Item == it.Item }); at >= 0 {
			st.items[at].Lookaheads.AddAll(it.Lookaheads)
		} else {
			st.items = append(st.items, it)
		}
	}
	for _, e := range other.edges {
		if !slices.ContainsFunc(st.edges, func(own edge) bool { return own.symbol == e.symbol }) {
			st.edges = append(st.edges, e)
		}
	}
}

func TestSlipsInLR1StatesAreNotChargedAgainOnceMerged(t *testing.T) {
	t.Parallel()
	for _, kind := range []rubric.Kind{rubric.Table, rubric.Collection} {
		tried, charged := 0, 0
		for seed := range *scripts / 5 {
			rng := seeded(seed)
			exam := Exam{Grammar: randomGrammar(rng), Method: lr.LR1, Kinds: []rubric.Kind{rubric.Collection}}
			script := exam.Sit(rng, 1)
			right := exam.solve().facts().of(rubric.Collection)
			if 2*len(differences(right, script.facts().of(rubric.Collection))) > len(right) {
				continue // such an answer may excuse nothing
			}
			text := script.Text()
			script.mergeAsWritten(seed%2 == 0)
			script.Kinds = []rubric.Kind{kind}
			script.solveTable()
			script.style = randomStyle(rng, script.solution)
			text += strings.Replace(script.Text(), "1a", "1b", 1)
			later := "\n[[exercise.question]]\nid = \"1b\"\nkind = \"" + string(kind) + "\"\npoints = 4\nmethod = \"lalr\"\n"
			marks := examinerOf(t, exam.Rubric()+later).mark(text)
			checkBooks(t, seed, marks)
			tried++
			if found := reported(marks[1:]); len(found) > 0 {
				charged++
				t.Logf("%s, seed %d: planted %v, found %v", kind, seed, script.Planted, reported(marks))
			}
		}
		if t.Logf("%s: %d of %d are charged again", kind, charged, tried); 50*charged > tried {
			t.Fail()
		}
	}
}
