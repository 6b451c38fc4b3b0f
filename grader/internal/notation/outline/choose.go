package outline

import (
	"slices"

	"lrgrade/grader/internal/ledger"
)

// A stretch is the joints that follow one another in one place.
type stretch struct {
	from, to int
	place    int
	holds    ledger.Shape
}

const (
	// repeatCost is what it costs to answer one question twice.
	repeatCost = 12
	// mostRetries bounds the search for a route without such repeats.
	mostRetries = 4
	// clearMisfit is how much worse a stretch must fit a grammar to be plainly not about it.
	clearMisfit = 4
)

// choose gives the best route, once what concerns the paper as a whole has been weighed too.
func (p *paper) choose() route {
	var bans []stretch
	best := p.bestRoute(nil)
	if p.leavesAnswersOut(best) {
		first := slices.IndexFunc(p.joints, func(j joint) bool { return p.shapeOf(&j) != 0 })
		bans = []stretch{{from: first, to: len(p.joints), place: outside}}
		best = p.bestRoute(bans)
	}
	for range mostRetries {
		floor, banned := best.score-repeatCost, len(bans)
		for _, repeat := range p.repeats(best) {
			more := slices.Concat(bans[:banned], []stretch{repeat})
			if other := p.bestRoute(more); other.score > floor {
				best, bans, floor = other, more, other.score-1
			}
		}
		if len(bans) == banned {
			break
		}
	}
	p.finish(&best)
	return best
}

func (p *paper) shapeOf(j *joint) (shape ledger.Shape) {
	for i := j.from; i < j.to; i++ {
		shape |= p.lines[i].shape
	}
	return shape
}

func (p *paper) stretches(r route) []stretch {
	var all []stretch
	for i, place := range r.places {
		if i == 0 || place != r.places[i-1] {
			all = append(all, stretch{from: i, place: place})
		}
		last := &all[len(all)-1]
		last.to, last.holds = i+1, last.holds|p.shapeOf(&p.joints[i])
	}
	return all
}

// leavesAnswersOut reports whether a route puts ink outside the exam, and none inside it.
// The student may then have renamed the symbols, or answered in words alone.
func (p *paper) leavesAnswersOut(r route) bool {
	inked := slices.DeleteFunc(p.stretches(r), func(s stretch) bool { return s.holds == 0 })
	return len(inked) > 0 && !slices.ContainsFunc(inked, func(s stretch) bool { return s.place != outside })
}

// repeats finds two stretches that answer one question, where one of them could answer a like question.
func (p *paper) repeats(r route) []stretch {
	answers := make([][]stretch, len(p.places))
	for _, s := range p.stretches(r) {
		if at := &p.places[s.place]; at.question != nil && s.holds.Has(at.wants&worked) {
			answers[s.place] = append(answers[s.place], s)
		}
	}
	for twice, stretches := range answers {
		hasLike := func(at place) bool {
			return at.question != p.places[twice].question && at.is(p.places[twice].question.Kind)
		}
		if len(stretches) > 1 && slices.ContainsFunc(p.places, hasLike) {
			return stretches[:2]
		}
	}
	return nil
}

// finish works out what holds of each stretch of the chosen route.
func (p *paper) finish(r *route) {
	for _, s := range p.stretches(*r) {
		exercise := p.places[s.place].exercise
		fit := make([]int, len(p.exam.Exercises))
		for _, j := range p.joints[s.from:s.to] {
			for e := range fit {
				fit[e] += j.fit[e]
			}
		}
		for i := s.from; i < s.to; i++ {
			goesOn := !p.joints[i].startsFile() && i > 0 && p.places[r.places[i-1]].exercise == exercise
			r.suits[i], r.labelled[i] = suiting(fit, exercise)|suiting(p.joints[i].fit, exercise), r.labelled[i] || goesOn && r.labelled[i-1]
		}
	}
}

// suiting gives the exercises that some lines fit not much worse than their own.
func suiting(fit []int, own int) (suits ledger.Exercises) {
	for e := range fit {
		if own < 0 || e == own || fit[e] > max(fit[own], 0)-clearMisfit {
			suits = suits.With(e)
		}
	}
	return suits
}
