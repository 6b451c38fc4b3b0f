package states

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
)

// A stretch is lines under one heading, with no table among them.
type stretch struct{ from, to int }

// A reckoning says how much sense a scan has made of a stretch.
type reckoning struct {
	items    int
	coherent int            // those in named sets that could be states
	names    []answer.Label // of those sets
	unsure   int            // sets without a name, and doubts
	unread   int            // lines with more than was read
}

// isPoor reports whether the lines may be written in a way that the scan has missed. A mere slip is no sign of that.
func (r reckoning) isPoor() bool {
	isTroubled := r.unsure > 0 || r.unread >= recurs || 3*r.coherent < 2*r.items
	return r.items > recurs && isTroubled
}

func (r reckoning) beats(other reckoning) bool {
	isCleaner := recurs*r.unsure+r.unread+recurs <= recurs*other.unsure+other.unread
	return r.coherent > other.coherent || slices.Equal(r.names, other.names) && isCleaner
}

// reread scans again, by the regularity of their lines, the stretches that a scan has made little sense of.
func reread(s *scanner) *scanner {
	p := plan{}
	for _, st := range stretches(s.Page) {
		if usual := s.reckon(st); usual.isPoor() {
			v := newSurvey(s.Page, st)
			if names := v.bestNaming(); 2*names.score > usual.items && names.score >= usual.coherent {
				v.plan(p, names)
			}
		}
	}
	if len(p) == 0 {
		return s
	}
	planned := scan(s.Page, p)
	for _, st := range stretches(s.Page) {
		if !planned.reckon(st).beats(s.reckon(st)) {
			for i := st.from; i < st.to; i++ {
				delete(p, i)
			}
		}
	}
	return scan(s.Page, p)
}

func stretches(page *ink.Page) (all []stretch) {
	for i := range page.Lines {
		switch line, last := &page.Lines[i], len(all)-1; {
		case line.IsOwned():
		case last >= 0 && all[last].to == i && line.Section == page.Lines[i-1].Section:
			all[last].to++
		default:
			all = append(all, stretch{i, i + 1})
		}
	}
	return all
}

func (s *scanner) reckon(st stretch) (r reckoning) {
	first, _ := slices.BinarySearchFunc(s.groups, st.from, func(g *Group, line int) int { return g.To - line })
	for _, g := range s.groups[first:] {
		if g.To >= st.to {
			break
		}
		r.items, r.unsure = r.items+len(g.Items), r.unsure+len(g.Doubts)
		if !g.named() {
			r.unsure++
		} else if isCoherent(s.Grammar, g.Items) {
			r.coherent, r.names = r.coherent+len(g.Items), append(r.names, g.label.Key)
		}
	}
	for i := st.from; i < st.to; i++ {
		if s.unread[i] {
			r.unread++
		}
	}
	return r
}
