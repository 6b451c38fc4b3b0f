package outline

import (
	"slices"

	"lrgrade/grader/internal/ledger"
)

// A route gives each joint of a paper a place.
type route struct {
	score    int
	places   []int
	cuts     []int              // the length of the label that was read there
	labelled []bool             // its exercise was reached by a label
	ties     []ledger.Exercises // the other exercises to which a route almost as good gives it
	suits    []ledger.Exercises
}

// nearTie is the lead below which the best route is not clearly better than another.
const nearTie = 2

// bestRoute finds the places that score best together, by the Viterbi algorithm. The pass back
// gives the best score through every other place too, which shows the near ties.
func (p *paper) bestRoute(bans []stretch) route {
	n := len(p.places)
	before := make([]int, (len(p.joints)+1)*n) // the best score up to each joint, by the place that it ends in
	for i := range before[1:] {
		before[i+1] = impossible
	}
	content := make([]int, len(p.joints)*n)
	for i := range p.joints {
		j, here, next := &p.joints[i], before[i*n:][:n], before[(i+1)*n:][:n]
		for to := range p.places {
			content[i*n+to] = p.contentScore(j, &p.places[to])
		}
		for _, ban := range bans {
			if ban.from <= i && i < ban.to {
				content[i*n+ban.place] = impossible
			}
		}
		p.eachStep(j, here, func(from, to, score int) { next[to] = max(next[to], here[from]+score+content[i*n+to]) })
	}

	r := newRoute(len(p.joints))
	last := before[len(p.joints)*n:]
	best := slices.Max(last)
	r.score = best
	at, after := slices.Index(last, best), make([]int, n)
	for i := len(p.joints) - 1; i >= 0; i-- {
		j, here, next := &p.joints[i], before[i*n:][:n], before[(i+1)*n:][:n]
		r.places[i] = at
		for other, place := range p.places {
			if place.exercise >= 0 && place.exercise != p.places[at].exercise && next[other]+after[other] > best-nearTie {
				r.ties[i] = r.ties[i].With(place.exercise)
			}
		}
		earlier, origin := slices.Repeat([]int{impossible}, n), -1
		p.eachStep(j, here, func(from, to, score int) {
			score += content[i*n+to]
			earlier[from] = max(earlier[from], score+after[to])
			// On a tie the change comes late, so that a closing remark stays with its exercise.
			if leadsHere := to == at && here[from]+score == next[at]; leadsHere && (origin < 0 || origin == at) {
				origin = from
			}
		})
		taken := p.step(j, origin, at)
		r.cuts[i], r.labelled[i] = taken.cut, taken.cued
		at, after = origin, earlier
	}
	return r
}

func newRoute(joints int) route {
	return route{0, make([]int, joints), make([]int, joints), make([]bool, joints), make([]ledger.Exercises, joints), make([]ledger.Exercises, joints)}
}

// beam is how far behind the best a place may fall and still be followed. It keeps the search linear in the exam's size.
const beam = 60

// eachStep visits the steps at a joint, from the places that are still in the running.
func (p *paper) eachStep(j *joint, scores []int, visit func(from, to, score int)) {
	floor := slices.Max(scores) - beam
	for from, score := range scores {
		if score < floor {
			continue
		}
		for to := range p.places {
			if j.cue == nil && to != from && !p.places[to].opens {
				continue
			}
			if s := p.step(j, from, to); s.score > impossible/2 {
				visit(from, to, s.score)
			}
		}
	}
}
