package mark

import (
	"maps"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// A numbering gives the production that each number stands for.
type numbering map[int]lr.ProdID

// production gives the production of a reduction, or answer.NoProduction. Where
// both a rule and a number are written, the rule decides. Production 0 is the
// student's way to accept.
func (n numbering) production(a answer.Action) lr.ProdID {
	if a.Rule != nil {
		return a.Rule.Prod
	}
	if p, ok := n[a.Number]; ok && a.HasNumber {
		return p
	}
	return answer.NoProduction
}

// number gives the least number that stands for a production.
func (n numbering) number(p lr.ProdID) (int, bool) {
	least, found := 0, false
	for number, q := range n {
		if q == p && (!found || number < least) {
			least, found = number, true
		}
	}
	return least, found
}

// numberings lists the numberings that the student may be using, the likeliest
// first. A kind takes the one that fits its whole answer best. The list is
// shared, and must not be changed.
func (w *work) numberings() []numbering {
	usual := remember(w, numberingsKey{}, func() []numbering { return usualNumberings(rubricOrder(w.grammar)) })
	listed := w.exercise.Listed
	if len(listed) == len(w.grammar.Productions())-1 && !slices.IsSorted(listed) {
		usual = slices.Concat(usualNumberings(listed), usual)
	}
	given := w.exercise.Numbers
	if len(given) == 0 {
		return usual
	}
	var fitting []numbering
	for _, n := range usual {
		if n.includes(given) {
			fitting = append(fitting, n)
		}
	}
	if len(fitting) == 0 {
		return []numbering{completed(given, rubricOrder(w.grammar))}
	}
	return fitting
}

type numberingsKey struct{}

func rubricOrder(g *lr.Grammar) []lr.ProdID {
	order := make([]lr.ProdID, len(g.Productions())-1)
	for i := range order {
		order[i] = lr.ProdID(i + 1)
	}
	return order
}

// usualNumberings count from 1 with the added production as 0, from 2 with it
// as 1, and from 1 or 0 with it last.
func usualNumberings(order []lr.ProdID) []numbering {
	count := func(first, added int) numbering {
		n := numbering{added: 0}
		for i, p := range order {
			n[first+i] = p
		}
		return n
	}
	return []numbering{count(1, 0), count(2, 1), count(0, len(order)), count(1, len(order)+1)}
}

func (n numbering) includes(part numbering) bool {
	for number, p := range part {
		if q, ok := n[number]; !ok || q != p {
			return false
		}
	}
	return true
}

// completed numbers the productions that the student's list leaves out: each
// takes the first free number after that of the production before it, as when
// only the first alternative of a line is numbered.
func completed(given numbering, order []lr.ProdID) numbering {
	n := maps.Clone(given)
	taken := func(number int) bool { _, ok := n[number]; return ok }
	last := 0
	for _, p := range order {
		if number, ok := n.number(p); ok {
			last = number
			continue
		}
		last++
		for taken(last) {
			last++
		}
		n[last] = p
	}
	if _, ok := n.number(0); !ok && !taken(0) {
		n[0] = 0
	}
	return n
}
