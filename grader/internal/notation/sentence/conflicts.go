package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// about reports whether a sentence may be about a method: it names that one, or none.
func about(s sentence, method lr.Method) bool {
	methods := Methods(s.text)
	return len(methods) == 0 || slices.Contains(methods, method)
}

// deniesConflict reports whether a sentence says "no conflicts", "non ci sono conflitti" or "conflicts: none".
func deniesConflict(text string, own bool) bool {
	all := words(text)
	if n := len(all); own && n > 0 && n <= 3 && all[n-1].text == "0" && (n == 1 || all[0].sense.Has(vocab.Conflict)) {
		return true
	}
	at := slices.IndexFunc(all, func(w word) bool { return w.sense.Has(vocab.Conflict) })
	if at < 0 || own && opensWithNone(all) && len(all) > 1 && all[1].breaks() && !all[0].sense.Has(vocab.No) {
		return own && opensWithNone(all) && len(Methods(text)) == 0
	}
	for i := at - 1; i >= 0 && i >= at-7 && !all[i].breaks(); i-- {
		if all[i].sense.Has(vocab.None) || all[i].text == "0" {
			return true
		}
	}
	return slices.ContainsFunc(all[at+1:min(at+3, len(all))], func(w word) bool {
		return w.sense.Has(vocab.None) && !w.sense.Has(vocab.Not) || w.text == "∅"
	})
}

// opensWithNone reports whether a sentence is "none" or "non ce ne sono", with or without a reason after it.
func opensWithNone(all []word) bool {
	return len(all) > 0 && (all[0].sense.Has(vocab.None) || all[0].text == "∅") && (len(all) <= 5 || all[1].breaks())
}

// A conflictReader gathers the conflicts of a passage, sentence by sentence.
type conflictReader struct {
	*Passage
	Reading
	method    lr.Method
	found     answer.Conflicts
	denial    *sentence // the last that says there are none
	announced bool      // the sentence before has spoken of a conflict
}

// Conflicts reads the conflicts of a method that the student names, or that there are none.
func (p *Passage) Conflicts(method lr.Method) Reading {
	r := conflictReader{Passage: p, method: method}
	for _, s := range p.sentences() {
		if about(s, method) {
			r.read(s)
		}
	}
	r.conclude()
	p.reserveProse(&r.Reading)
	return r.Reading
}

func (r *conflictReader) read(s sentence) {
	senses := lex.Senses(s.text)
	if rest, ok := r.exception(s); ok {
		r.reserve(s)
		s.text = rest
	}
	remarks, prose := r.remarks(s)
	first := &remarks[0]
	if r.readDenial(s, senses, first, prose) {
		return
	}
	says := senses.Has(vocab.Conflict) || first.clash != answer.UnsaidClash || r.Own && clashOf(first.actions) != answer.UnsaidClash
	terse := (r.Own || r.announced && first.symbols != nil) && prose <= 1 && (first.items == nil || first.states == nil) && !senses.Has(vocab.No|vocab.Suppose)
	if !says && !terse {
		r.readDetail(s, senses, first)
		r.announced = false
		return
	}
	r.announced = r.announced || says
	if r.method == lr.LALR && len(first.states) > 1 {
		r.reserve(s)
		first.mergeStates(senses)
	}
	if senses.Has(vocab.Keep) && first.kept == nil {
		r.reserve(s) // a conflict that is "resolved" may or may not be meant to count
	}
	if hasAside(s, remarks, prose) || len(r.found.List) > 0 && !says && first.symbols == nil && prose > 0 {
		r.reserve(s)
	}
	for i := range remarks {
		addConflicts(&r.found, &remarks[i], s)
	}
	r.use(s)
}

// readDenial reads a sentence that denies conflicts, and reports whether it is one.
func (r *conflictReader) readDenial(s sentence, senses vocab.Sense, first *remark, prose int) bool {
	if first.clash != answer.UnsaidClash && !first.placed() && senses.Has(vocab.None|vocab.Not) && !senses.Has(vocab.Conflict) && prose == 0 {
		if len(r.found.List) == 0 { // "shift/reduce: none"
			r.denial = &s
		}
		return true
	}
	if !deniesConflict(s.text, r.Own) {
		return false
	}
	if senses.Has(vocab.Except) || r.assertsClash(s) {
		r.doubt(answer.Ambiguous, s)
	}
	everywhere := first.states == nil || len(words(s.text)) <= 3 && strings.HasSuffix(s.text, "0")
	if everywhere && (first.clash == answer.UnsaidClash || len(r.found.List) == 0) {
		r.denial = &s
	}
	return true
}

// readDetail reads a sentence that names no conflict, but may say more of the last one.
func (r *conflictReader) readDetail(s sentence, senses vocab.Sense, first *remark) {
	if r.Own && first.states != nil && len(r.found.List) > 0 && !senses.Has(vocab.Not|vocab.None) {
		r.reserve(s) // "the same in I6"
	}
	if r.Own || r.announced && first.items == nil || first.states != nil {
		addDetail(&r.found, first)
	}
}

func (r *conflictReader) conclude() {
	listed := len(r.found.List) > 0
	if listed || r.denial != nil {
		r.Value = &r.found
	}
	switch denial := r.denial; {
	case denial == nil:
	case !listed:
		r.use(*denial)
	default:
		if r.reserve(*denial); len(words(denial.text)) <= 4 && denial.pos.Line >= r.Pos.Line && Methods(denial.text) == nil {
			r.doubt(answer.Rival, *denial) // a flat "no conflicts" may be the conclusion
		}
	}
}

// assertsClash reports whether a denial goes on to admit a kind of conflict: "no reduce/reduce conflicts, one shift/reduce".
func (p *Passage) assertsClash(s sentence) bool {
	denial, rest, _ := strings.Cut(s.text, ", ")
	remarks, prose := p.remarks(sentence{text: rest})
	return lex.Senses(denial).Has(vocab.Conflict) && remarks[0].clash != answer.UnsaidClash && prose <= 1 && !lex.Senses(rest).Has(vocab.None|vocab.Not|vocab.And)
}

// hasAside reports whether some of the states or symbols in a sentence may not be a conflict's.
func hasAside(s sentence, remarks []remark, prose int) bool {
	_, bracketed, _ := strings.Cut(s.text, " (")
	several := len(remarks) > 1 || len(remarks[0].symbols) > 1 && count(words(s.text), vocab.On) > 1 || len(remarks[0].states) > 1
	return several && (prose > 0 || lex.Senses(firstWord(bracketed)).Has(vocab.On)) || len(slices.Compact(Methods(s.text))) > 1 ||
		slices.ContainsFunc(remarks[0].states, func(state answer.Label) bool { return len(lex.Parts(state)) > 1 })
}

// exception gives the conflict that a sentence names after denying others: "no conflicts except after L: shift/reduce on =".
func (p *Passage) exception(s sentence) (rest string, ok bool) {
	if !deniesConflict(s.text, false) {
		return "", false
	}
	denied := false
	for c := lex.Plain(s.text); !c.Done(); {
		sign := c.EatOne(";:")
		var word string
		if !sign {
			word = c.Skip()
		}
		if denied && (sign || vocab.Of(word).Has(vocab.Except) || word == "but" || word == "ma") {
			remarks, _ := p.remarks(sentence{text: c.Rest()})
			m := remarks[0]
			return c.Rest(), m.clash != answer.UnsaidClash && (m.symbols != nil || m.states != nil) && !lex.Senses(c.Rest()).Has(vocab.None|vocab.Would|vocab.Keep)
		}
		denied = denied || vocab.Of(word).Has(vocab.Conflict)
	}
	return "", false
}

// addDetail lets a further sentence about the last conflict's state give what it lacked.
func addDetail(found *answer.Conflicts, m *remark) {
	if n := len(found.List) - 1; n >= 0 && (m.states == nil || slices.Contains(m.states, found.List[n].State)) {
		complete(&found.List[n], answer.Conflict{Site: answer.Site{Symbols: m.symbols, Items: m.items, Path: m.path}})
	}
}

func addConflicts(found *answer.Conflicts, m *remark, s sentence) {
	if m.clash == answer.UnsaidClash {
		m.clash = clashOf(m.actions)
	}
	if !m.placed() && m.clash == answer.UnsaidClash {
		return
	}
	for i := range found.List {
		if !m.placed() && found.List[i].Clash == answer.UnsaidClash { // "they are all shift/reduce"
			found.List[i].Clash = m.clash
		}
	}
	for _, site := range m.sites(s) {
		conflict := answer.Conflict{Site: site, Clash: m.clash}
		n := len(found.List) - 1
		if n >= 0 && complete(&found.List[n], conflict) {
			continue
		}
		if n >= 0 && conflict.State == "" && conflict.Path == nil {
			conflict.State = found.List[n].State
		}
		if n >= 0 && conflict.Clash == answer.UnsaidClash && !lex.Senses(s.text).Has(vocab.Conflict) {
			conflict.Clash = found.List[n].Clash // a further line of a list
		}
		if !slices.ContainsFunc(found.List, func(earlier answer.Conflict) bool { return earlier.State != "" && complete(&earlier, conflict) }) {
			found.List = append(found.List, conflict)
		}
	}
}

// complete fills in what a conflict lacks from another statement, unless the two disagree.
func complete(c *answer.Conflict, more answer.Conflict) bool {
	if c.State != "" && more.State != "" && c.State != more.State ||
		c.Symbols != nil && more.Symbols != nil && !slices.Equal(c.Symbols, more.Symbols) ||
		c.Path != nil && more.Path != nil && !slices.Equal(c.Path, more.Path) ||
		len(c.Items) > 1 && len(more.Items) > 1 && !includes(c.Items, more.Items) && !includes(more.Items, c.Items) ||
		c.Clash != answer.UnsaidClash && more.Clash != answer.UnsaidClash && c.Clash != more.Clash {
		return false
	}
	c.State, c.Clash = max(c.State, more.State), max(c.Clash, more.Clash)
	if c.Symbols == nil {
		c.Symbols = more.Symbols
	}
	if c.Path == nil {
		c.Path = more.Path
	}
	if len(c.Items) < 2 {
		c.Items = slices.Concat(c.Items, more.Items)
	}
	return true
}

func includes(items, others []answer.Item) bool {
	return !slices.ContainsFunc(others, func(other answer.Item) bool {
		return !slices.ContainsFunc(items, func(item answer.Item) bool { return item.Prod == other.Prod && item.Dot == other.Dot })
	})
}

func clashOf(actions []answer.Action) answer.Clash {
	switch {
	case len(actions) < 2:
		return answer.UnsaidClash
	case slices.ContainsFunc(actions, func(a answer.Action) bool { return a.Kind == answer.Move }):
		return answer.ShiftReduce
	}
	return answer.ReduceReduce
}
