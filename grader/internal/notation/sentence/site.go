package sentence

import (
	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
	"slices"
)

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
		if last := r.last; r.readFact(&c, s) {
			mayBeRoute := r.trails && last == stateSlot && r.last == symbolSlot // "in I0 and its successor on a"
			r.loose = r.loose || mayBeRoute
			r.endFact()
		} else {
			r.readWord(&c)
		}
	}
	all := r.remarks
	r.single = slices.ContainsFunc(all, func(m remark) bool { return m.symbols != nil && len(m.actions) == 1 && m.clash == answer.UnsaidClash })
	first := &all[0]
	isConflict := first.hasState() && first.clash != answer.UnsaidClash
	if len(all) == 1 && isConflict && len(first.strays) == 1 {
		fill(&first.symbols, first.strays)
	}
	for i := 1; i < len(all); i++ {
		if !all[i].hasState() && all[i].route == nil {
			all[i].states, all[i].path = all[i-1].states, all[i-1].path
		}
		if all[i].clash == answer.UnsaidClash {
			all[i].clash = all[i-1].clash
		}
		if all[i-1].leads && all[i].clash == all[i-1].clash {
			all[i].leads = fill(&all[i].symbols, all[i-1].symbols)
		}
	}
	for i := len(all) - 2; i >= 0; i-- {
		if all[i].clash == answer.UnsaidClash && all[i].actions == nil { // "(5,+), (6,+): shift/reduce"
			all[i].clash = all[i+1].clash
		}
		if all[i].shares {
			fill(&all[i].symbols, all[i+1].symbols)
		}
		if all[i].actions == nil && all[i].kept == nil { // "in (5,+) and (6,+) I choose to reduce", "(5,+), (6,+): r1"
			all[i].kept = all[i+1].kept
			if all[i].symbols != nil && all[i+1].hasOneAction() {
				all[i].actions = all[i+1].actions
			}
		}
	}
	scattered := len(all) > 1 && r.prose > 2*len(all)
	r.loose = r.loose || scattered
	return r.statement
}

// endFact forgets the words that led to a fact.
func (r *remarkReader) endFact() {
	r.before, r.joined, r.from, r.unsure, r.trails = word{}, false, false, false, false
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
	m.leads = m.leads || m.symbols != nil && !m.hasState() && m.route == nil
	another := m.path != nil || byPath && (m.states != nil || m.route != nil)
	if another && r.joined {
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
		} else if r.last == symbolSlot && r.joined {
			r.loose = true // "A → c on x and B → c on y" gives each reduction's own symbols
		}
		return true
	}
	if r.pathName(c) || r.routeBack(c) || r.action(c) {
		return true
	}
	return r.field(c) || r.state(c) || r.symbols(c)
}

func (r *remarkReader) readWord(c *lex.Cursor) {
	if c.AnyArrow() {
		r.keeping = true
		return
	}
	start := *c
	w := newWord(skipToken(c))
	isLittle := w.isSmall() || w.is(vocab.And)
	ofSentence := isLittle && !r.leadsNothing(*c) || start.Sees(punctuation)
	switch m := r.current(); {
	case w.isSetName() && c.Sees("("):
		r.set(c)
	case w.is(vocab.Initial) && r.from:
		r.from = false
		r.route(c)
	case w.is(vocab.From) && start.At == 0 && !mayName(c.Rest(), vocab.Shift|vocab.Reduce|vocab.Conflict):
		r.route(c) // "from I0 on c we get to I5"
	case w.cues(vocab.Excludes) && r.follows() && m.actions != nil:
		r.dropLast()
	case w.is(vocab.No|vocab.Retract) && len(w.text) > 3 && r.before.cues(vocab.Copula):
		r.twoKinds = r.twoKinds || m.actions != nil // "the shift is wrong"
	case w.is(vocab.Initial) && (m.states == nil || r.joined):
		r.place(true).path = []lr.Symbol{}
	case w.cues(vocab.Reached):
		if r.route(c) {
			r.endFact()
			return
		}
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
	r.pass(w)
}

// leadsNothing reports whether a little word is followed by what no article or preposition can be, so that it may be a terminal.
func (r *remarkReader) leadsNothing(after lex.Cursor) bool {
	return endsField(after) || after.Sees(",.") || vocab.Of(firstWord(after.Rest())).Has(vocab.And|vocab.Also)
}

// set passes over an explanation by sets, whose symbols are not the conflict's. Those of an intersection are.
func (r *remarkReader) set(c *lex.Cursor) {
	c.EatOne("(")
	c.WholeSymbol()
	if c.EatOne(")"); !c.Eat("=") {
		return
	}
	if members, ok := c.Bracketed(); ok && r.before.sign("∩") {
		fill(&r.current().symbols, slices.Collect(members.Symbols.All()))
	}
}

// pass notes a word that is no fact, for the sake of the next fact.
func (r *remarkReader) pass(w word) {
	r.unsure = w.isUnknown() || r.unsure && w.isSmall()
	if r.joined && w.isProse() && !w.isSmall() {
		r.trails = true
	}
	r.before, r.joined = w, r.joined || w.is(vocab.And)
	leadsOn := w.cues(vocab.Definite) || w.is(vocab.Artefact)
	r.from = r.from && leadsOn || w.is(vocab.From)
	opensPair := w.cues(vocab.Between) && r.current().states != nil
	r.between = r.between && !w.sign(",;") || opensPair
}

// punctuation is the signs that are taken for terminals only where one is due.
const punctuation = `()[]{},.;:-/='"`

// keep reads "choose", which comes before its action, or "wins", which comes after it.
func (r *remarkReader) keep() {
	m := r.current()
	ofAction := r.follows() && !r.oblique
	if ofAction && len(m.actions) == 1 && m.kept == nil {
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
	moves := act.Kind == answer.Move || act.Kind == answer.Reduce
	isAction := ok && !act.Bare && !clashes
	return isAction && moves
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

// route reads "reached from I0 with c", whose state and symbol are not the conflict's, and reports whether that gives a place.
func (r *remarkReader) route(c *lex.Cursor) bool {
	ahead := *c
	ahead.Eat("(")
	ahead.Keyword(vocab.From)
	source, sourced := ahead.SingleLabel()
	ahead.Keyword(vocab.State) // of "from the initial state"
	if led := ahead.Keywords(vocab.On|vocab.Prefix) || sourced && ahead.Eat(","); !led {
		return false
	}
	skipWords(&ahead, func(w word) bool { return w.is(vocab.On) || w.cues(vocab.Definite) })
	ahead.EatAll(`"`)
	route := r.path(&ahead)
	if route == nil {
		return false
	}
	if *c = ahead; sourced && source.Key != "0" {
		return false
	}
	m := r.current()
	if (m.path != nil || m.route != nil) && r.joined {
		m = r.place(true) // "in the initial state and in the one reached with a"
	}
	r.loose = r.loose || m.route != nil
	m.leads = m.leads || m.symbols != nil && !m.hasState()
	m.route = route
	return true
}

// routeBack reads "reading c from the initial state", before anything is said of a conflict.
func (r *remarkReader) routeBack(c *lex.Cursor) bool {
	ahead := *c
	if r.last != noSlot || !ahead.Keyword(vocab.On) {
		return false
	}
	route := r.path(&ahead)
	if route == nil || !ahead.Keyword(vocab.From) {
		return false
	}
	skipWords(&ahead, func(w word) bool { return w.cues(vocab.Definite) || w.is(vocab.State) })
	if source, _ := ahead.SingleLabel(); source.Key != "0" && !ahead.Keyword(vocab.Initial) {
		return false
	}
	r.current().route, *c = route, ahead
	return true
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
