// Package similarity finds pairs of students whose scripts share what is rare
// in their class. A pair is a lead for a teacher; no mark depends on it.
package similarity

import (
	"cmp"
	"math"
	"slices"

	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// MaxPairs bounds the list of pairs.
const MaxPairs = 200

// chancePairs is how many pairs as alike as a lead the class may be expected
// to hold by chance, were the signs independent.
const chancePairs = 5

// A Pair is two students with the signs that they share, rarest first.
type Pair struct {
	A, B  *result.Student
	Signs []Sign
}

// A Sign is a root mistake or a numbering of the states.
type Sign struct {
	Question    string
	IsNumbering bool
	Text        string // the finding, or the state labels, as the pair's first student has them
	Students    int    // how many in the class have it
}

// A lead is a pair, by the students' indexes, with the weight of what they share.
type lead struct {
	a, b   int
	weight float64
}

// shared sums up what one student has in common with another.
type shared struct {
	signs, mistakes int
	unusual         bool    // among the signs is a numbering that no method gives
	weight          float64 // minus the logarithm of the chance that a classmate has them all too
}

// Find gives the strongest leads first. Only students who share a rare sign
// ever meet, so the work grows with the signs and not with the pairs.
func Find(exam *rubric.Exam, students []*result.Student) []Pair {
	x := indexSigns(exam, students)
	var leads []lead
	for a := range students {
		if leads = x.appendLeads(leads, a); len(leads) > 4*MaxPairs {
			leads = strongest(leads)
		}
	}
	var pairs []Pair
	for _, l := range strongest(leads) {
		pairs = append(pairs, Pair{students[l.a], students[l.b], x.evidence(l.a, l.b)})
	}
	return pairs
}

func strongest(leads []lead) []lead {
	slices.SortFunc(leads, func(p, q lead) int { return cmp.Or(cmp.Compare(q.weight, p.weight), p.a-q.a, p.b-q.b) })
	return leads[:min(len(leads), MaxPairs)]
}

// appendLeads adds the pairs of a student with those after them.
func (x *index) appendLeads(leads []lead, a int) []lead {
	var met []int
	for _, h := range x.held[a] {
		for _, b := range h.holders {
			if b <= a {
				continue
			}
			s := &x.scratch[b]
			if s.signs == 0 {
				met = append(met, b)
			}
			s.signs++
			s.weight += h.weight
			s.unusual = s.unusual || h.unusual
			if !h.numbering {
				s.mistakes++
			}
		}
	}
	for _, b := range met {
		if x.standsOut(x.scratch[b], min(len(x.held[a]), len(x.held[b]))) {
			leads = append(leads, lead{a, b, x.scratch[b].weight})
		}
		x.scratch[b] = shared{}
	}
	return leads
}

// standsOut wants an unusual numbering, or a mistake with a second sign. Those
// must be rare together, and a fair part of the pair's signs: two scripts that
// are full of mistakes always have some in common.
func (x *index) standsOut(s shared, fewerSigns int) bool {
	allPairs := float64(x.present) * float64(x.present-1) / 2
	isBorneOut := s.mistakes > 0 && s.signs > 1 && 3*s.signs >= fewerSigns
	return s.unusual || isBorneOut && allPairs*math.Exp(-s.weight) <= chancePairs
}

func (x *index) evidence(a, b int) []Sign {
	var signs []Sign
	for _, h := range x.held[a] {
		if _, both := slices.BinarySearch(h.holders, b); both {
			signs = append(signs, Sign{h.question, h.numbering, h.text, len(h.holders)})
		}
	}
	slices.SortStableFunc(signs, func(p, q Sign) int { return p.Students - q.Students })
	return signs
}
