package sentence

import (
	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A remark is what part of a sentence says about some cells of the table.
type remark struct {
	states  []answer.Label
	symbols []lr.Symbol
	path    []lr.Symbol
	items   []answer.Item
	clash   answer.Clash
	actions []answer.Action // named on their own, and not as dropped
	kept    *answer.Action  // named as the one kept
}

func (r *remark) placed() bool {
	return r.states != nil || r.symbols != nil || r.items != nil || r.path != nil
}

// mergeStates makes one state of those that a sentence says are merged.
func (r *remark) mergeStates(senses vocab.Sense) {
	if !senses.Has(vocab.Merge) {
		return
	}
	merged := r.states[0]
	for _, state := range r.states[1:] {
		merged += "-" + state
	}
	r.states = []answer.Label{merged}
}

func (r *remark) sites(s sentence) []answer.Site {
	states := r.states
	if len(states) == 0 {
		states = []answer.Label{""}
	}
	sites := make([]answer.Site, len(states))
	for i, state := range states {
		sites[i] = answer.Site{Pos: s.pos, State: state, Path: r.path, Items: r.items, Symbols: r.symbols}
	}
	return sites
}

type slot int

const (
	noSlot slot = iota
	stateSlot
	symbolSlot
	clashSlot
)

// A remarkReader cuts a sentence into remarks: one ends when a thing that it has is said again.
type remarkReader struct {
	*Passage
	remarks []remark
	last    slot
	prose   int // words that say nothing of the above
	keeping bool
}

func (p *Passage) remarks(s sentence) (remarks []remark, prose int) {
	r := remarkReader{Passage: p, remarks: []remark{{}}}
	c := p.cursor(s.text)
	skipLead(&c)
	for !c.Done() {
		r.read(&c, s)
	}
	for i := 1; i < len(r.remarks); i++ {
		if r.remarks[i].states == nil {
			r.remarks[i].states = r.remarks[i-1].states
		}
		if r.remarks[i].clash == answer.UnsaidClash {
			r.remarks[i].clash = r.remarks[i-1].clash
		}
	}
	for i := len(r.remarks) - 2; i >= 0; i-- {
		if r.remarks[i].clash == answer.UnsaidClash && r.remarks[i].actions == nil { // "(5,+), (6,+): shift/reduce"
			r.remarks[i].clash = r.remarks[i+1].clash
		}
	}
	return r.remarks, r.prose
}

func (r *remarkReader) current() *remark { return &r.remarks[len(r.remarks)-1] }

// fill gives the remark that takes a thing of some kind.
func (r *remarkReader) fill(kind slot, filled bool) *remark {
	if filled && r.last != kind {
		r.remarks = append(r.remarks, remark{})
	}
	r.last = kind
	return r.current()
}

func (r *remarkReader) read(c *lex.Cursor, s sentence) {
	if _, ok := c.Method(); ok {
		return
	}
	if clash := r.clash(c); clash != answer.UnsaidClash {
		r.fill(clashSlot, r.current().clash != answer.UnsaidClash && r.current().clash != clash).clash = clash
		return
	}
	if w, ok := c.Rule(); ok {
		if w.Pos = s.pos; w.Dotted {
			r.current().items = append(r.current().items, w.Item)
		}
		return
	}
	if r.pathName(c) || r.action(c) || r.state(c) || r.symbols(c) {
		return
	}
	if c.AnyArrow() {
		r.keeping = true
		return
	}
	switch word := c.Skip(); {
	case vocab.Of(word).Has(vocab.First|vocab.Follow) && len(word) > 2:
		// An explanation by sets names symbols that are not the conflict's.
		c.EatOne("(")
		c.WholeSymbol()
		if c.EatOne(")"); c.Eat("=") {
			c.Bracketed()
		}
	case vocab.Of(word).Has(vocab.Initial) && r.current().states == nil:
		r.current().path = []lr.Symbol{}
	case vocab.Of(word).Has(vocab.Discard):
		r.keeping = false
		c.Keywords(vocab.By | vocab.Filler)
		c.Action()
	case vocab.Of(word).Has(vocab.Keep):
		r.keeping = true
	case vocab.Of(word).Has(vocab.Prefix):
		c.Keywords(vocab.Prefix)
		if c.EatAll(`:"`); r.current().path == nil {
			r.current().path = r.path(c)
		}
	case vocab.Of(word).Has(vocab.Is) && len(word) > 2 && r.last == noSlot:
		if count := *c; count.Digits() != "" && count.Sees(",:") { // "sono 4, tutti…"
			*c = count
		}
	case len(word) > 2 && !vocab.Of(word).Has(technical):
		r.prose++
	}
}

func (r *remarkReader) path(c *lex.Cursor) []lr.Symbol {
	var path []lr.Symbol
	for !c.Sees(",:;") {
		symbol, ok := c.Symbol()
		if !ok {
			break
		}
		path = append(path, symbol)
	}
	return path
}
