package sentence

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// A remark is what some words say about some cells of the table.
type remark struct {
	states  []answer.Label
	symbols []lr.Symbol
	path    []lr.Symbol
	route   []lr.Symbol // the symbols with which the state is reached, which may be only the end of its path
	strays  []lr.Symbol // terminals that no known word introduces
	items   []answer.Item
	clash   answer.Clash
	actions []answer.Action // named on their own, and not as dropped
	kept    *answer.Action  // named as the one kept

	shares        bool // its symbols are those of the next remark
	leads         bool // its symbols come before its state, and so hold for the states that follow
	apart         bool // its state is not that of the remark before
	loose, merged bool // of a remark that waits for its conflict: it was picked out of prose; its states are merged
}

func (r *remark) hasState() bool { return r.states != nil || r.items != nil || r.path != nil }

func (r *remark) placed() bool { return r.hasState() || r.symbols != nil || r.route != nil }

func (r *remark) isRouted() bool { return r.route != nil && !r.hasState() }

// hasOneAction reports whether one action is named, if perhaps twice: "empilha 3 (shift)".
func (r *remark) hasOneAction() bool {
	if len(r.actions) != 2 {
		return len(r.actions) == 1
	}
	gloss := r.actions[1]
	isBare := gloss.Target == "" && !gloss.HasNumber && gloss.Rule == nil
	return isBare && gloss.Kind == r.actions[0].Kind
}

func (r *remark) isOneOfSeveral() bool { return len(r.states) > 1 || r.apart }

func (r *remark) isBareState() bool {
	return r.states != nil && r.symbols == nil && r.clash == answer.UnsaidClash
}

func (r *remark) mayBeOf(state answer.Label) bool {
	return r.states == nil || state == "" || slices.Contains(r.states, state)
}

// borrow takes what the remark lacks from another on the same state, and reports whether there was any.
func (r *remark) borrow(other remark) bool {
	if r.states != nil && other.states != nil && !slices.Contains(other.states, r.states[0]) {
		return false
	}
	kind := r.clash == answer.UnsaidClash && other.clash != answer.UnsaidClash
	if kind {
		r.clash = other.clash
	}
	state := r.borrowState(other)
	return slices.Contains([]bool{kind, state, fill(&r.symbols, other.symbols), fill(&r.items, other.items)}, true)
}

func (r *remark) borrowState(other remark) bool {
	if r.path != nil || r.states != nil {
		return false
	}
	return fill(&r.states, other.states) || fill(&r.path, other.path) || fill(&r.route, other.route)
}

// mergeStates makes one state of those that are said to be merged.
func (r *remark) mergeStates() {
	merged := r.states[0]
	for _, state := range r.states[1:] {
		merged += "-" + state
	}
	r.states = []answer.Label{merged}
}

func (r *remark) sites(s span) []answer.Site {
	states, path := r.states, r.path
	if r.isRouted() {
		path = r.route
	}
	if len(states) == 0 {
		states = []answer.Label{""}
	}
	sites := make([]answer.Site, len(states))
	for i, state := range states {
		sites[i] = answer.Site{Pos: s.Pos, State: state, Path: path, PathIsEnd: r.isRouted(), Items: r.items, Symbols: r.symbols}
	}
	return sites
}

// A statement is the remarks of a part, with what was left over.
type statement struct {
	remarks   []remark
	prose     int  // words that say nothing of a cell
	foreign   bool // one of them is unknown
	loose     bool // a state or a terminal has no place in them, or is offered as an alternative
	bothKinds bool // it names both kinds of conflict
	strange   bool // an unknown word governs an action, and may drop it as well as keep it
	single    bool // it has a cell with one action, and no word of a clash in it
	trails    bool // it ends in "and" and unknown words, which may name more
	twoKinds  bool // it offers two kinds of conflict, or two actions to keep
}

// isEntry reports whether a statement that does not speak of a conflict is one all the same, by standing in a list of them.
func (st statement) isEntry(own, announced bool) bool {
	first := st.remarks[0]
	switch {
	case clashOf(first.actions) != answer.UnsaidClash:
		return first.symbols != nil && (first.hasState() || st.prose == 0)
	case len(first.actions) > 0 && st.prose > 0, first.items != nil && first.states != nil:
		return false
	case st.prose <= 1:
		expected := own || announced
		return first.symbols != nil || first.placed() && expected
	}
	return first.states != nil && (first.symbols != nil || announced)
}

// like fills in "the same in I6" from an earlier conflict.
func (st statement) like(c answer.Conflict) statement {
	st.remarks[0].borrow(remark{symbols: c.Symbols, clash: c.Clash})
	return st
}
