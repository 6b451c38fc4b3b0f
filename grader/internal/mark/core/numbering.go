package core

import (
	"maps"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// A Numbering gives the production that each number stands for.
type Numbering map[int]lr.ProdID

// Production gives the production of a reduction, or answer.NoProduction. Where
// both a rule and a number are written, the rule decides. Production 0 is the
// student's way to accept.
func (n Numbering) Production(a answer.Action) lr.ProdID {
	if a.Rule != nil {
		return a.Rule.Prod
	}
	if p, ok := n[a.Number]; ok && a.HasNumber {
		return p
	}
	return answer.NoProduction
}

// Number gives the least number that stands for a production.
func (n Numbering) Number(p lr.ProdID) (int, bool) {
	least, found := 0, false
	for number, q := range n {
		if q == p && (!found || number < least) {
			least, found = number, true
		}
	}
	return least, found
}

// Numberings lists the numberings that the student may be using, the likeliest
// first. A kind takes the one that fits its whole answer best. The list is
// shared, and must not be changed.
func (w *Work) Numberings() []Numbering {
	usual := Remember(w, numberingsKey{}, func() []Numbering { return rubricNumberings(w.Grammar) })
	listed := w.Exercise.Listed
	if len(listed) == len(w.Grammar.Productions())-1 && !slices.IsSorted(listed) {
		usual = slices.Concat(usualNumberings(listed), usual)
	}
	given := w.Exercise.Numbers
	if len(given) == 0 {
		return usual
	}
	var fitting []Numbering
	for _, n := range usual {
		if n.includes(given) {
			fitting = append(fitting, n)
		}
	}
	if len(fitting) == 0 {
		return []Numbering{completed(given, rubricOrder(w.Grammar))}
	}
	return fitting
}

type numberingsKey struct{}

// rubricNumberings puts the teacher's own numbers, if the rules have any, before the usual ones.
func rubricNumberings(g *lr.Grammar) []Numbering {
	usual, own := usualNumberings(rubricOrder(g)), Numbering{}
	for id := range lr.ProdID(len(g.Productions())) {
		own[g.Number(id)] = id
	}
	return slices.Insert(slices.DeleteFunc(usual, func(n Numbering) bool { return maps.Equal(n, own) }), 0, own)
}

func rubricOrder(g *lr.Grammar) []lr.ProdID {
	order := make([]lr.ProdID, len(g.Productions())-1)
	for i := range order {
		order[i] = lr.ProdID(i + 1)
	}
	return order
}

// usualNumberings count from 1 with the added production as 0, from 2 with it
// as 1, and from 1 or 0 with it last.
func usualNumberings(order []lr.ProdID) []Numbering {
	count := func(first, added int) Numbering {
		n := Numbering{added: 0}
		for i, p := range order {
			n[first+i] = p
		}
		return n
	}
	return []Numbering{count(1, 0), count(2, 1), count(0, len(order)), count(1, len(order)+1)}
}

func (n Numbering) includes(part Numbering) bool {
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
func completed(given Numbering, order []lr.ProdID) Numbering {
	n := maps.Clone(given)
	taken := func(number int) bool { _, ok := n[number]; return ok }
	last := 0
	for _, p := range order {
		if number, ok := n.Number(p); ok {
			last = number
			continue
		}
		last++
		for taken(last) {
			last++
		}
		n[last] = p
	}
	if _, ok := n.Number(0); !ok && !taken(0) {
		n[0] = 0
	}
	return n
}
