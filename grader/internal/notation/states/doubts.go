package states

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// doubtRows doubts an automaton that seems to have no transitions, when rows of nothing but a state and symbols follow it.
func (t *teller) doubtRows() {
	rows := slices.DeleteFunc(slices.Clone(t.tellings), func(one telling) bool {
		others := count(one.atoms, func(a atom) bool { return !t.isState(a) && !t.Names(a.text) && a.kind != markAtom })
		return others > 0 || !t.isTold(one.atoms)
	})
	if len(rows) > 1 {
		line := &t.Lines[rows[0].line]
		t.Doubt(answer.Unread, line.Pos, line.Text)
	}
}

// doubtUntold doubts an automaton that seems to have no transitions, when most states are named beside the symbol that they are entered on.
func (t *teller) doubtUntold() {
	hinted, first := map[answer.Label]bool{}, 0
	for _, r := range slices.Backward(t.remnants) {
		for _, a := range r.atoms {
			if state := t.State(a.label.Key); state != nil && state.Label != r.heads && t.namesEntry(r.atoms, state) {
				hinted[state.Label], first = true, r.line
			}
		}
	}
	if len(hinted) > 1 && 3*len(hinted) >= 2*(len(t.States)-1) {
		t.Doubt(answer.Unread, t.Lines[first].Pos, t.Lines[first].Text)
	}
}

func (t *teller) namesAnyEntry(atoms []atom) bool {
	return slices.ContainsFunc(atoms, func(a atom) bool { return t.State(a.label.Key) != nil && t.namesEntry(atoms, t.State(a.label.Key)) })
}

func (t *teller) namesEntry(atoms []atom, state *answer.State) bool {
	return slices.ContainsFunc(atoms, func(a atom) bool {
		symbol, ok := t.symbolOf(a)
		return ok && isEnteredOn(state.Items, symbol)
	})
}

// doubtLeftOut doubts a line that gave no transition, although it has the words of several that did, or stands among them.
func (t *teller) doubtLeftOut() {
	for _, r := range t.remnants {
		isOfState := r.items != nil || r.heads != ""
		looksLikeOne := t.hasLinkOn(r.line+1) || count(r.atoms, t.isState) == 1 && t.namesAnyEntry(r.atoms)
		standsAmong := !isOfState && t.hasLinkOn(r.line-1) && looksLikeOne
		if mayTell := t.hasUsualWords(r.atoms) || standsAmong && t.isTold(r.atoms); mayTell && !t.hasLinkOn(r.line) {
			t.Doubt(answer.Unread, t.Lines[r.line].Pos, t.Lines[r.line].Text)
		}
	}
}

func (c *Collection) hasLinkOn(line int) bool {
	return slices.ContainsFunc(c.links, func(l link) bool { return l.line == line })
}

// doubtLastState doubts a transition that was given to the last state only for standing below it, after those of other states.
func (c *Collection) doubtLastState(page *ink.Page) {
	last := c.groups[len(c.groups)-1]
	if last.label.Key == "" || !slices.ContainsFunc(c.links, func(l link) bool { return l.line > last.To }) {
		return
	}
	afterOthers := false
	for i := last.To + 1; i < len(page.Lines) && !strings.Contains(page.Lines[i].Text, string(last.label.Key)); i++ {
		at := slices.IndexFunc(c.links, func(l link) bool { return l.line == i })
		switch {
		case at < 0:
		case c.links[at].From != last.label.Key:
			afterOthers = true
		case afterOthers:
			c.Guess(c.links[at].Pos, page.Lines[i].Text)
			return
		}
	}
}

// doubtSpoken doubts a transition that was picked out of a sentence and does not go with the student's
// own items, unless a like sentence does: it may have meant something else.
func (c *Collection) doubtSpoken(page *ink.Page) {
	borneOut := map[string]bool{}
	for _, l := range c.links {
		if l.spoken && c.fits(l.Transition) {
			borneOut[l.shape] = true
		}
	}
	for _, l := range c.links {
		known := l.Symbol != lr.End && c.State(l.From) != nil && c.State(l.To) != nil
		if l.spoken && known && !borneOut[l.shape] {
			c.Doubt(answer.Ambiguous, l.Pos, page.Lines[l.line].Text)
		}
	}
}

// doubtMisfits doubts told transitions when several go against the student's items, or one rivals another: the line may have been cut wrongly.
func (t *teller) doubtMisfits(told []link) {
	misfits := slices.DeleteFunc(slices.Clone(told), func(l link) bool { return t.fits(l.Transition) })
	for _, l := range misfits {
		rivals := func(other link) bool { return other.From == l.From && other.Symbol == l.Symbol && other.To != l.To }
		if len(misfits) > 1 || slices.ContainsFunc(t.links, rivals) {
			t.Guess(l.Pos, t.Lines[l.line].Text)
			return
		}
	}
}

// doubtMentions doubts the first line about one state that names another, which could supply what was not read of it.
func (t *teller) doubtMentions() {
	for _, r := range t.remnants {
		subject, atoms := t.State(r.under), t.unnumbered(r.atoms)
		first := slices.IndexFunc(atoms, func(a atom) bool { return a.kind != markAtom })
		if opens := first >= 0 && t.isState(atoms[first]); opens && (r.items == nil || atoms[first].read) {
			subject, atoms = t.State(atoms[first].label.Key), atoms[first+1:]
		}
		for _, a := range atoms {
			if subject != nil && t.isState(a) && t.maySupply(&r, a.label, subject) {
				t.Guess(t.Lines[r.line].Pos, t.Lines[r.line].Text)
				return
			}
		}
	}
}

// maySupply reports whether a line may give a state as an origin of its subject, or as its model: "the rest as in I0".
func (t *teller) maySupply(r *remnant, name lex.Label, subject *answer.State) bool {
	other := cmp.Or(t.State(name.Key), &answer.State{Label: name.Key})
	leadsHere := func(a atom) bool {
		symbol, ok := t.symbolOf(a)
		return ok && t.fits(answer.Transition{From: other.Label, Symbol: symbol, To: subject.Label}) && !t.leaves(other.Label, symbol, -1)
	}
	if r.heads != "" && slices.ContainsFunc(r.atoms, leadsHere) {
		return true
	}
	isEnd := func(l link) bool { return l.line == r.line && (l.From == other.Label || l.To == other.Label) }
	if other == subject || slices.ContainsFunc(t.links, isEnd) {
		return false
	}
	if len(r.items) == 1 && t.isLike(name) && !Within(r.items, other.Items) {
		return true // the item may be that state's too
	}
	for symbol := range nextSymbols(subject.Items).All() {
		lendsItems := closesOver(other, symbol) && !closesOver(subject, symbol)
		if lendsItems || t.leaves(other.Label, symbol, -1) && !t.leaves(subject.Label, symbol, -1) {
			return true
		}
	}
	return false
}

func closesOver(state *answer.State, symbol lr.Symbol) bool {
	return slices.ContainsFunc(state.Items, func(item answer.Item) bool { return item.Head == symbol && item.Dot == 0 })
}
