package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A cellRemark is what one line says about the cells of an LL(1) table.
type cellRemark struct {
	cells   []answer.PredictConflict // those that it names in brackets
	heads   []lr.Symbol
	symbols []lr.Symbol
	rules   []answer.Rule
	clash   answer.PredictClash
	prose   int
	hedged  bool
}

// PredictConflicts reads the conflicting cells of an LL(1) table, or that there are none.
func (p *Passage) PredictConflicts() answer.Value {
	found := &answer.PredictConflicts{}
	var denial, last *span
	for _, s := range p.lines() {
		m, all, methods := p.cellRemark(s.text), p.words(s), Methods(s.text)
		isPlaced := len(m.cells)+len(m.heads)+len(m.rules) > 0
		switch denies := all.deniesConflict() || p.Own && all.isNone(); {
		case len(methods) > 0 && !slices.Contains(methods, lr.LL1):
			continue
		case isPlaced && all.isSound():
			p.claim(s, ledger.Working)
			continue
		case denies && !isPlaced:
			denial = &s
		case denies:
			p.guess(s)
			continue
		case !m.addTo(found, s):
			continue
		}
		last = &s
		unpaired := len(m.heads) > 1 && len(m.symbols) > 0
		clearsSome := isPlaced && (all.cue(vocab.Sound) || all.some(word.excludes))
		if p.claim(s, ledger.Answer); m.hedged || all.mayCountOne() {
			p.doubt(answer.Ambiguous, s)
		} else if unpaired || Chatty(s.text) || clearsSome {
			p.guess(s)
		}
	}
	// An entry with one production is quoted from the table, and claims no conflict.
	count := len(found.List)
	found.List = slices.DeleteFunc(found.List, func(c answer.PredictConflict) bool { return len(c.Rules) == 1 })
	if len(found.List) < count {
		p.guess(*last)
	}
	if denial != nil && len(found.List) > 0 {
		p.doubt(answer.Rival, *denial)
	}
	if denial == nil && len(found.List) == 0 {
		return nil
	}
	return found
}

// mayCountOne reports whether a cell may be said to hold just one production, and so no conflict.
func (ph phrase) mayCountOne() bool {
	return ph[max(ph.findCue(vocab.Only), 0):].some(word.isProse) && ph.findCue(vocab.Only) > 1 && !ph.has(vocab.Conflict)
}

func (p *Passage) cellRemark(text string) cellRemark {
	var m cellRemark
	c := p.Read(text)
	skipLead(&c)
	var loose []lr.Symbol // terminals that nothing introduces, and that may be words
	for introduced := false; !c.Done(); {
		if m.readCell(&c) || m.readRules(&c) || m.readSets(&c) {
			introduced = false
			continue
		}
		word, ahead := c, c
		sense := vocab.Of(word.Letters())
		symbol, isSymbol := ahead.WholeSymbol()
		next := ahead
		switch isArticle := sense != 0 && p.isWord(next.Letters()) && !introduced; {
		case isSymbol && p.IsNonterminal(symbol):
			m.heads, introduced = appendOnce(m.heads, symbol), false
		case isSymbol && introduced && !m.isSeparator(c, ahead):
			m.symbols = appendOnce(m.symbols, symbol)
		case isSymbol && !isArticle:
			loose = append(loose, symbol)
		default:
			ahead = c
			if said := ahead.Skip(); said != "" {
				m.hedged = m.hedged || sense.Has(vocab.Or|vocab.Retract)
				introduced = sense.Has(vocab.On|vocab.Input) || introduced && sense.Has(vocab.And|vocab.Option|vocab.Is)
				if len(said) > 1 && !sense.Has(vocab.Conflict) {
					m.prose++
				}
			}
		}
		c = ahead
	}
	if m.prose == 0 && m.symbols == nil {
		m.symbols = loose
	}
	return m
}

// isSeparator reports whether a terminal in a list is the comma or the "e" between two others, or the bracket of a remark.
func (m *cellRemark) isSeparator(before, after lex.Cursor) bool {
	if len(m.symbols) == 0 {
		return false
	}
	text := strings.TrimSpace(before.Text[before.At:after.At])
	_, more := after.WholeSymbol()
	joins := more && (text == "," || text == "e")
	return joins || lex.OneOf(text, "(:.")
}

func (m *cellRemark) readCell(c *lex.Cursor) bool {
	head, terminals, ok := c.PredictCell()
	if ok {
		m.cells = append(m.cells, answer.PredictConflict{Head: head, Symbols: terminals})
	}
	return ok
}

func (m *cellRemark) readRules(c *lex.Cursor) bool {
	if !c.StartsRule() {
		return false
	}
	w, ok := c.Rule()
	for more := ok; more; {
		m.rules = append(m.rules, w.Rule)
		ahead := *c
		if more = ahead.Eat("|") && !ahead.StartsRule(); more {
			if w, more = ahead.Alternative(w); more {
				*c = ahead
			}
		}
	}
	return ok
}

// readSets reads the kind "FIRST/FOLLOW", or passes over a set that is quoted as a reason. What an intersection equals is the terminals.
func (m *cellRemark) readSets(c *lex.Cursor) bool {
	ahead := *c
	word := ahead.Letters()
	if len(word) < 3 || !vocab.Of(word).Has(vocab.First|vocab.Follow) {
		return false
	}
	if kind := ahead; kind.EatOne("/-") {
		if second := vocab.Of(kind.Letters()); second.Has(vocab.First | vocab.Follow) {
			if *c, m.clash = kind, answer.FirstFirst; (second | vocab.Of(word)).Has(vocab.Follow) {
				m.clash = answer.FirstFollow
			}
			return true
		}
	}
	_, value, equated := strings.Cut(ahead.Rest(), "=")
	meets := strings.Contains(strings.TrimSuffix(ahead.Rest(), value), "∩")
	set := c.Read(value)
	members, isSet := set.Bracketed()
	if !ahead.Sees("(") || !equated || !isSet {
		return false
	}
	if c.At = len(c.Text) - len(set.Rest()); meets {
		m.symbols = append(m.symbols, slices.Collect(members.Symbols.All())...)
	}
	m.prose++
	return true
}

// addTo adds a line's conflicts to a list, or its particulars to the last of them. It reports whether the line says any.
func (m *cellRemark) addTo(found *answer.PredictConflicts, s span) bool {
	conflicts := m.cells
	for i := 0; i < len(m.rules) && len(m.cells) == 0; i++ {
		m.heads = appendOnce(m.heads, m.rules[i].Head)
	}
	speaks := len(m.symbols)+len(m.rules) > 0 || m.clash != answer.UnsaidPredictClash || lex.Senses(s.text).Has(vocab.Conflict)
	for i := 0; i < len(m.heads) && len(m.cells) == 0 && speaks; i++ {
		if m.heads[i] != answer.Foreign {
			conflicts = append(conflicts, answer.PredictConflict{Head: m.heads[i], Symbols: m.symbols})
		}
	}
	n := len(found.List) - 1
	hasParticulars := m.symbols != nil || m.clash != answer.UnsaidPredictClash
	if conflicts == nil && n >= 0 && hasParticulars {
		conflicts = []answer.PredictConflict{{Head: found.List[n].Head, Symbols: m.symbols}}
	}
	for _, c := range conflicts {
		c.Pos, c.Clash = s.Pos, m.clash
		if len(m.cells) <= 1 {
			c.Rules = slices.DeleteFunc(slices.Clone(m.rules), func(rule answer.Rule) bool { return rule.Head != c.Head })
		}
		if n < 0 || !completeCell(&found.List[n], c) {
			found.List = append(found.List, c)
		}
	}
	return conflicts != nil
}

// completeCell fills in what a conflict lacks from the next statement, unless that is about another.
func completeCell(c *answer.PredictConflict, more answer.PredictConflict) bool {
	if c.Head != more.Head || listsDiffer(c.Symbols, more.Symbols) || differ(c.Clash, more.Clash) {
		return false
	}
	fill(&c.Symbols, more.Symbols)
	c.Clash = max(c.Clash, more.Clash)
	for _, rule := range more.Rules {
		if !slices.ContainsFunc(c.Rules, func(known answer.Rule) bool { return known.Text == rule.Text }) {
			c.Rules = append(c.Rules, rule)
		}
	}
	return true
}

func appendOnce(symbols []lr.Symbol, x lr.Symbol) []lr.Symbol {
	if slices.Contains(symbols, x) {
		return symbols
	}
	return append(symbols, x)
}
