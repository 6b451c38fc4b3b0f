package sentence

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// A conflictList puts together conflicts that may each be told in several statements.
type conflictList struct {
	all     []answer.Conflict
	current int // the one last spoken of
	first   span
	wordy   *span       // the first statement with an unknown word
	shared  []lr.Symbol // named before any state, and so for all that are then listed
	open    bool        // the last statement announced conflicts, and did not place them
}

// mostRecalled bounds the search for an earlier statement of the same thing.
const mostRecalled = 200

func (l *conflictList) last() *answer.Conflict {
	if len(l.all) == 0 {
		return nil
	}
	return &l.all[l.current]
}

func (l *conflictList) awaitsState() bool {
	last := l.last()
	return last != nil && last.State == "" && last.Path == nil
}

func (l *conflictList) join(other *conflictList) {
	if len(l.all) == 0 {
		l.first = other.first
	}
	if l.all = append(l.all, other.all...); l.wordy == nil {
		l.wordy = other.wordy
	}
}

func (l *conflictList) isComplete(method lr.Method) bool {
	return !slices.ContainsFunc(l.all, func(c answer.Conflict) bool { return !isWhole(c, method) })
}

// isWhole reports whether a conflict has its state, its kind and, where one is due, its symbol.
func isWhole(c answer.Conflict, method lr.Method) bool {
	placed := c.State != "" || c.Path != nil || c.Items != nil
	lacksSymbol := c.Symbols == nil && method != lr.LR0
	return placed && c.Clash != answer.UnsaidClash && !lacksSymbol
}

func (l *conflictList) lacksKind() bool {
	return slices.ContainsFunc(l.all, func(c answer.Conflict) bool { return c.Clash == answer.UnsaidClash })
}

// isUneven reports whether some conflicts have their symbols and others not.
func (l *conflictList) isUneven() bool {
	return slices.ContainsFunc(l.all, func(c answer.Conflict) bool { return (c.Symbols == nil) != (l.all[0].Symbols == nil) })
}

// add enters a remark. Unless it is called a conflict, it is one more line of a list, and of the same kind.
func (l *conflictList) add(m *remark, s span, called bool) {
	if m.clash == answer.UnsaidClash {
		m.clash = clashOf(m.actions)
	}
	if !m.placed() && m.clash == answer.UnsaidClash {
		return
	}
	if len(l.all) == 0 {
		l.first = s
	}
	offset := max(len(l.all)-mostRecalled, 0)
	recent := l.all[offset:]
	for i := range recent {
		if !m.placed() && recent[i].Clash == answer.UnsaidClash { // "they are all shift/reduce"
			recent[i].Clash = m.clash
		}
	}
	l.share(m, called)
	for _, site := range m.sites(s) {
		conflict := answer.Conflict{Site: site, Clash: m.clash}
		if last := l.last(); last != nil {
			elsewhere := m.apart || m.route != nil && listsDiffer(last.Path, m.route)
			if !elsewhere && complete(last, conflict) {
				continue
			}
			if !m.hasState() && m.route == nil {
				conflict.State, conflict.Path, conflict.PathIsEnd = last.State, last.Path, last.PathIsEnd
			}
			if conflict.Clash == answer.UnsaidClash && !called {
				conflict.Clash = last.Clash
			}
		}
		at := slices.IndexFunc(recent, func(earlier answer.Conflict) bool { return earlier.State != "" && complete(&earlier, conflict) })
		if l.current = at + offset; at < 0 {
			l.all, l.current = append(l.all, conflict), len(l.all)
		}
	}
}

// share gives the symbols of "two conflicts on +" to each state of the list that follows.
func (l *conflictList) share(m *remark, called bool) {
	switch last := l.last(); {
	case !m.hasState() && m.route == nil:
		if m.symbols != nil && (last == nil || called) {
			l.shared = m.symbols
		}
	case last != nil && last.State == "" && m.isOneOfSeveral():
		fill(&m.symbols, last.Symbols)
	case called || m.symbols != nil:
		l.shared = nil
	default:
		fill(&m.symbols, l.shared)
	}
}

// detail lets a further remark give what the last conflict lacked, and reports whether it did.
func (l *conflictList) detail(m remark) bool {
	last := l.last()
	had := remarkOn(*last)
	if !had.borrow(m) && (len(last.Items) != 1 || len(m.items) == 0) {
		return false
	}
	if len(last.Items) == 1 {
		had.items = slices.Concat(last.Items, m.items)
	}
	site := had.sites(l.first)[0]
	site.Pos, site.PathIsEnd = last.Pos, site.PathIsEnd || last.PathIsEnd
	*last = answer.Conflict{Site: site, Clash: had.clash}
	return true
}

func remarkOn(c answer.Conflict) remark {
	m := remark{symbols: c.Symbols, path: c.Path, items: c.Items, clash: c.Clash}
	if c.State != "" {
		m.states = []answer.Label{c.State}
	}
	return m
}

// complete fills in what a conflict lacks from another statement, unless the two disagree.
func complete(c *answer.Conflict, more answer.Conflict) bool {
	nested := includes(c.Items, more.Items) || includes(more.Items, c.Items)
	otherItems := len(c.Items) > 1 && len(more.Items) > 1 && !nested
	otherState := differ(c.State, more.State) || listsDiffer(c.Path, more.Path) || otherItems
	if otherState || listsDiffer(c.Symbols, more.Symbols) || differ(c.Clash, more.Clash) {
		return false
	}
	c.State, c.Clash = max(c.State, more.State), max(c.Clash, more.Clash)
	fill(&c.Symbols, more.Symbols)
	if fill(&c.Path, more.Path) {
		c.PathIsEnd = more.PathIsEnd
	}
	if len(c.Items) < 2 {
		c.Items = slices.Concat(c.Items, more.Items)
	}
	return true
}

// differ reports whether two things are both said, and are not the same.
func differ[T comparable](a, b T) bool {
	var unsaid T
	return a != unsaid && b != unsaid && a != b
}

func listsDiffer(a, b []lr.Symbol) bool { return a != nil && b != nil && !slices.Equal(a, b) }

// fill gives a list that was not said the value of another, and reports whether that changed it.
func fill[T any](list *[]T, other []T) bool {
	if *list != nil || other == nil {
		return false
	}
	*list = other
	return true
}

func includes(items, others []answer.Item) bool {
	return !slices.ContainsFunc(others, func(other answer.Item) bool {
		return !slices.ContainsFunc(items, func(item answer.Item) bool { return item.Prod == other.Prod && item.Dot == other.Dot })
	})
}

func clashOf(actions []answer.Action) answer.Clash {
	moves := 0
	for _, a := range actions {
		if a.Kind == answer.Move {
			moves++
		}
	}
	switch {
	case len(actions) < 2 || moves == len(actions):
		return answer.UnsaidClash
	case moves > 0:
		return answer.ShiftReduce
	}
	return answer.ReduceReduce
}
