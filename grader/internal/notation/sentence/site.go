package sentence

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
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
	apart         bool // its state is not that of the remark before
	loose, merged bool // of a remark that waits for its conflict: it was picked out of prose; its states are merged
}

func (r *remark) hasState() bool { return r.states != nil || r.items != nil || r.path != nil }
func (r *remark) placed() bool   { return r.hasState() || r.symbols != nil || r.route != nil }

// hasOneAction reports whether one action is named, if perhaps twice: "empilha 3 (shift)".
func (r *remark) hasOneAction() bool {
	if len(r.actions) != 2 {
		return len(r.actions) == 1
	}
	gloss := r.actions[1]
	isBare := gloss.Target == "" && !gloss.HasNumber && gloss.Rule == nil
	return isBare && gloss.Kind == r.actions[0].Kind
}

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
	state := r.path == nil && (fill(&r.states, other.states) || r.states == nil && (fill(&r.path, other.path) || fill(&r.route, other.route)))
	return slices.Contains([]bool{kind, state, fill(&r.symbols, other.symbols), fill(&r.items, other.items)}, true)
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
	if !r.hasState() {
		path = r.route
	}
	if len(states) == 0 {
		states = []answer.Label{""}
	}
	sites := make([]answer.Site, len(states))
	for i, state := range states {
		sites[i] = answer.Site{Pos: s.Pos, State: state, Path: path, Items: r.items, Symbols: r.symbols}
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

type slot int

const (
	noSlot slot = iota
	stateSlot
	symbolSlot
	clashSlot
)

// A remarkReader cuts a text into remarks: one ends when a thing that it has is said again.
type remarkReader struct {
	*Passage
	statement
	last    slot
	before  word // the word just passed over, if any
	joined  bool // an "and" has come since the last fact
	keeping bool
	unsure  bool // the last word but for small ones is unknown, and may be the verb of what comes next
	oblique bool // a preposition led to the last action, which so is no subject
	from    bool // a "from" has come since the last fact
	between bool // the numbers that follow are those of the productions in conflict
}

func (p *Passage) statementOf(text string, s span) statement {
	r := remarkReader{Passage: p, statement: statement{remarks: []remark{{}}}}
	for c := p.cursor(text); !c.Done(); {
		if r.readFact(&c, s) {
			r.before, r.joined, r.from, r.unsure, r.trails = word{}, false, false, false, false
		} else {
			r.readWord(&c)
		}
	}
	all := r.remarks
	if first := &all[0]; len(all) == 1 && len(first.strays) == 1 && first.hasState() && first.clash != answer.UnsaidClash {
		fill(&first.symbols, first.strays)
	}
	for i := 1; i < len(all); i++ {
		if !all[i].hasState() && all[i].route == nil {
			all[i].states, all[i].path = all[i-1].states, all[i-1].path
		}
		if all[i].clash == answer.UnsaidClash {
			all[i].clash = all[i-1].clash
		}
	}
	for i := len(all) - 2; i >= 0; i-- {
		if all[i].clash == answer.UnsaidClash && all[i].actions == nil { // "(5,+), (6,+): shift/reduce"
			all[i].clash = all[i+1].clash
		}
		if all[i].shares {
			fill(&all[i].symbols, all[i+1].symbols)
		}
		if all[i].actions == nil && all[i].kept == nil { // "in (5,+) and (6,+) I choose to reduce"
			all[i].kept = all[i+1].kept
		}
	}
	scattered := len(all) > 1 && r.prose > 2*len(all)
	routed := all[0].route != nil && !all[0].hasState()
	r.loose = r.loose || scattered || routed
	return r.statement
}

func (r *remarkReader) current() *remark { return &r.remarks[len(r.remarks)-1] }

// fill gives the remark that takes a thing of some kind.
func (r *remarkReader) fill(kind slot, filled bool) *remark {
	if filled && r.last != kind {
		r.remarks = append(r.remarks, remark{})
	}
	r.loose = r.loose || filled && r.before.is(vocab.Or)
	r.last = kind
	return r.current()
}

// place gives the remark that takes a state's name, or its path. Names can share a remark, but a path that
// is joined to another state by "and" has its own, with the same symbols.
func (r *remarkReader) place(byPath bool) *remark {
	m := r.current()
	if another := m.path != nil || byPath && m.states != nil; another && r.joined {
		m.shares = r.last == stateSlot
		r.last = noSlot
		r.fill(stateSlot, true).apart = true
		return r.current()
	}
	if byPath {
		return r.fill(stateSlot, m.path != nil)
	}
	return r.fill(stateSlot, m.states != nil)
}

func (r *remarkReader) readFact(c *lex.Cursor, s span) bool {
	if _, ok := c.Method(); ok {
		return true
	}
	if clash := r.clash(c); clash != answer.UnsaidClash {
		other := differ(r.current().clash, clash)
		if r.bothKinds = r.bothKinds || other; other && r.last == clashSlot {
			r.twoKinds = r.twoKinds || r.before.is(vocab.Or)
			r.loose = r.loose || !r.current().placed() // "shift/reduce and reduce/reduce": which is where?
		}
		r.fill(clashSlot, other).clash = clash
		return true
	}
	if w, ok := c.Rule(); ok {
		if w.Pos = s.Pos; w.Dotted {
			r.current().items = append(r.current().items, w.Item)
		}
		return true
	}
	return r.pathName(c) || r.action(c) || r.state(c) || r.symbols(c)
}

func (r *remarkReader) readWord(c *lex.Cursor) {
	if c.AnyArrow() {
		r.keeping = true
		return
	}
	start := *c
	w := newWord(skipToken(c))
	ofSentence := w.isSmall() || w.is(vocab.And) || start.Sees(punctuation)
	switch m := r.current(); {
	case w.is(vocab.First|vocab.Follow) && len(w.text) > 2 && c.Sees("("):
		// An explanation by sets names symbols that are not the conflict's.
		c.EatOne("(")
		c.WholeSymbol()
		if c.EatOne(")"); c.Eat("=") {
			c.Bracketed()
		}
	case w.is(vocab.Initial) && r.from:
		r.from = false
		r.route(c)
	case w.cues(vocab.Excludes) && r.follows() && m.actions != nil:
		r.dropLast()
	case w.is(vocab.No|vocab.Retract) && len(w.text) > 3 && r.before.cues(vocab.Copula):
		r.twoKinds = r.twoKinds || m.actions != nil // "the shift is wrong"
	case w.is(vocab.Initial) && (m.states == nil || r.joined):
		r.place(true).path = []lr.Symbol{}
	case w.cues(vocab.Reached):
		r.route(c)
	case w.is(vocab.Discard), w.excludes() && r.seesAction(*c):
		r.discard(c)
	case w.is(vocab.Keep):
		r.keep()
	case w.is(vocab.Prefix):
		r.prefix(c)
	case w.is(vocab.Is) && len(w.text) > 2 && r.last == noSlot:
		if count := *c; count.Digits() != "" && count.Sees(",:") { // "sono 4, tutti…"
			*c = count
		}
	case w.isProse():
		r.prose++
		r.foreign = r.foreign || w.cue == 0
	case !ofSentence && r.isLookahead(start):
		symbol, _ := start.WholeSymbol()
		r.loose, m.strays = true, append(m.strays, symbol)
	}
	r.unsure = w.isUnknown() || r.unsure && w.isSmall()
	r.trails = r.trails || r.joined && w.isProse() && !w.isSmall()
	r.before, r.joined = w, r.joined || w.is(vocab.And)
	r.from = r.from && (w.cues(vocab.Definite) || w.is(vocab.Artefact)) || w.is(vocab.From)
	r.between = r.between && !w.sign(",;") || w.cues(vocab.Between) && r.current().states != nil
}

// punctuation is the signs that are taken for terminals only where one is due.
const punctuation = `()[]{},.;:-/='"`

// keep reads "choose", which comes before its action, or "wins", which comes after it.
func (r *remarkReader) keep() {
	m := r.current()
	if r.follows() && !r.oblique && len(m.actions) == 1 && m.kept == nil {
		m.kept = &m.actions[0]
	}
	r.keeping = true
}

// follows reports whether a word is said of the fact before it.
func (r *remarkReader) follows() bool { return r.before.text == "" || r.before.cues(vocab.Copula) }

// dropLast reads the "loses" of "shift loses to reduce". What is kept may be named next.
func (r *remarkReader) dropLast() {
	m := r.current()
	r.twoKinds = r.twoKinds || m.kept != nil
	m.actions, r.keeping = m.actions[:len(m.actions)-1], true
}

// seesAction reports whether an action comes next, after small words.
func (r *remarkReader) seesAction(c lex.Cursor) bool {
	skipWords(&c, word.isSmall)
	clashes := r.seesClash(c)
	act, ok := c.Action()
	return ok && !act.Bare && !clashes && (act.Kind == answer.Move || act.Kind == answer.Reduce)
}

// discard reads "instead of the reduction".
func (r *remarkReader) discard(c *lex.Cursor) {
	r.keeping = false
	ahead := *c
	skipWords(&ahead, word.isSmall)
	if verb := *c; r.current().actions == nil && isWordy(verb.Letters()) && newWord(firstWord(verb.Rest())).isAction() {
		ahead = verb // "non faccio shift"
	}
	last := r.before.cues(vocab.Copula) || c.Done() || c.Sees(".")
	clashes := r.seesClash(ahead)
	if act, ok := ahead.Action(); ok && !act.Bare && !clashes {
		*c = ahead
	} else if last && len(r.current().actions) == 1 {
		r.twoKinds = true // "the shift is dropped"
	}
}

// skipWords moves past words of a kind, but past no symbol of the grammar.
func skipWords(c *lex.Cursor, kind func(word) bool) {
	for {
		ahead := *c
		text := ahead.Letters()
		isWord := text != "" && !c.Names(text) && ahead.AtBoundary()
		if !isWord || !kind(newWord(text)) {
			return
		}
		ahead.Eat("'")
		*c = ahead
	}
}

// prefix reads "after reading a A".
func (r *remarkReader) prefix(c *lex.Cursor) {
	skipWords(c, func(w word) bool { return w.is(vocab.Prefix|vocab.On) || w.cues(vocab.Definite) || w.spelled("aver") })
	c.EatAll(`:"`)
	if path := r.path(c); path != nil && (r.current().states == nil || r.joined) {
		r.place(true).path = path
	}
}

// route reads "reached from I0 with c", whose state and symbol are not the conflict's.
func (r *remarkReader) route(c *lex.Cursor) {
	ahead := *c
	ahead.Eat("(")
	ahead.Keyword(vocab.From)
	source, sourced := ahead.SingleLabel()
	if led := ahead.Keywords(vocab.On|vocab.Prefix) || sourced && ahead.Eat(","); !led {
		return
	}
	skipWords(&ahead, func(w word) bool { return w.is(vocab.On) || w.cues(vocab.Definite) })
	ahead.EatAll(`"`)
	if route := r.path(&ahead); route != nil {
		if *c = ahead; !sourced || source.Key == "0" {
			r.current().route = route
		}
	}
}

func (r *remarkReader) path(c *lex.Cursor) (path []lr.Symbol) {
	for !c.Sees(",:;") {
		ahead := *c
		symbol, ok := ahead.Symbol()
		little := path != nil && !r.IsNonterminal(symbol) && !r.isLookahead(*c)
		leadsProse := ahead.AtBoundary() && len(firstWord(ahead.Rest())) > 2
		if !ok || little && leadsProse {
			break
		}
		path, *c = append(path, symbol), ahead
	}
	return path
}
