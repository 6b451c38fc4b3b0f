package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// Transitions may be listed under what they share, in any punctuation: "adj[0] = [(3, 'a'), (1, 'S')]", or "a: 0 to 3, 2 to 3".
// Two of their parts then stand at a fixed distance from each other, and the third heads the list.

// A sharing is what heads a list.
type sharing int

const (
	itsState  sharing = iota // the state whose items it follows
	firstName                // of its line
	lastTitle                // the name on the last line that had only that
	itsSymbol                // on its line, or on the last line that had no name
)

// A listing is one way to list transitions.
type listing struct {
	shared   sharing
	offset   int    // from a name to the symbol or the other name
	between  string // the text that parts them
	reversed bool
}

// A pair is a transition as some listing gives it.
type pair struct {
	link
	fits bool
	head int // the line of its shared part, if that is not its own or its state's
}

// longestOffset is how many words and signs may part the two halves of a pair.
const longestOffset = 6

// A pairer collects what each listing would make of the lines of a collection.
type pairer struct {
	teller
	listings []listing
	pairs    map[listing][]pair
	lines    map[int][]atom // without their items

	under, title answer.Label
	symbols      lr.Set             // of the last line that had no name
	heads        [itsSymbol + 1]int // the lines of the title and of those symbols
}

// readPairs takes the transitions from a list of pairs, if that gives more that go with the student's items than were read.
// The doubts from kept on are about transitions, and lapse with those that are replaced.
func (c *Collection) readPairs(page *ink.Page, end, kept int) {
	p := pairer{teller: teller{Page: page, Collection: c}, pairs: map[listing][]pair{}, lines: map[int][]atom{}}
	groups := c.groups
	for i := c.From; i < end; i++ {
		for ; len(groups) > 0 && groups[0].From <= i; groups = groups[1:] {
			p.under = groups[0].label.Key
		}
		if atoms := itemsAndTokens(page, page.Lines[i].Text); !page.Lines[i].IsOwned() && len(atoms) < longestPaired {
			p.addLine(i, slices.DeleteFunc(atoms, isItem))
		}
	}
	best, lead := []pair(nil), 0
	for _, way := range p.listings {
		if gain := p.gain(p.pairs[way]); gain > lead {
			best, lead = p.pairs[way], gain
		}
	}
	if lead == 0 {
		return
	}
	remaining := slices.DeleteFunc(c.Doubts[kept:], func(d answer.Doubt) bool {
		return slices.ContainsFunc(best, func(one pair) bool { return one.Pos == d.Pos })
	})
	c.Doubts = c.Doubts[:kept+len(remaining)]
	p.adopt(best)
}

// longestPaired bounds the words and signs of a line of pairs.
const longestPaired = 400

func (p *pairer) addLine(line int, atoms []atom) {
	first := slices.IndexFunc(atoms, p.isState)
	if first < 0 {
		if symbols := p.symbolsOf(atoms); symbols.Len() > 0 {
			p.symbols, p.heads[itsSymbol], p.lines[line] = symbols, line, atoms
		}
		return
	}
	p.lines[line] = atoms
	if own := p.symbolsOf(atoms[:first]); slices.ContainsFunc(atoms[:first], func(a atom) bool { return a.kind == wordAtom }) && own.Len() > 0 {
		p.symbols, p.heads[itsSymbol] = own, line
	}
	for n := first; n < len(atoms); n++ {
		for at := max(n-longestOffset, 0); at <= min(n+longestOffset, len(atoms)-1) && p.isState(atoms[n]); at++ {
			p.addPair(line, atoms, n, at, first)
		}
	}
	if count(atoms, p.isState) == 1 && !slices.ContainsFunc(atoms, p.isPlainSymbol) {
		p.title, p.heads[lastTitle] = atoms[first].label.Key, line
	}
}

func (p *pairer) symbolsOf(atoms []atom) (symbols lr.Set) {
	for _, a := range atoms {
		if symbol, ok := p.symbolOf(a); ok {
			symbols.Add(symbol)
		}
	}
	return symbols
}

// isPlainSymbol reports whether an atom is a symbol that is no punctuation too.
func (p *pairer) isPlainSymbol(a atom) bool {
	_, ok := p.symbolOf(a)
	return ok && !lex.OneOf(a.text, ",;:")
}

// addPair tries the name at n with the atom at another place.
func (p *pairer) addPair(line int, atoms []atom, n, at, first int) {
	if at == n {
		return
	}
	inner := atoms[min(n, at)+1 : max(n, at)]
	if slices.ContainsFunc(inner, p.isState) {
		return
	}
	var between strings.Builder
	for _, a := range inner {
		between.WriteString(strings.Trim(a.text, `'"`))
	}
	way, name := listing{offset: at - n, between: between.String()}, atoms[n].label.Key
	if p.isState(atoms[at]) {
		if way.shared = itsSymbol; at > n {
			p.try(way, line, name, atoms[at].label.Key, p.symbols)
		}
		return
	}
	symbol, ok := p.symbolOf(atoms[at])
	if !ok {
		return
	}
	way.offset = min(max(way.offset, -1), 1) // quotes come and go
	others := [...]answer.Label{itsState: p.under, firstName: atoms[first].label.Key, lastTitle: p.title}
	for shared, other := range others {
		if way.shared = sharing(shared); other != "" && (way.shared != firstName || n > first) {
			p.try(way, line, other, name, lr.SetOf(symbol))
		}
	}
}

// try notes a transition in both directions. Of several symbols, it has the one that fits, or else the only plain one.
func (p *pairer) try(way listing, line int, from, to answer.Label, symbols lr.Set) {
	for _, way.reversed = range [...]bool{false, true} {
		var best pair
		for symbol := range symbols.All() {
			t := answer.Transition{Pos: p.Lines[line].Pos, From: from, Symbol: symbol, To: to}
			isLikelier := p.fits(t) || !lex.OneOf(p.Grammar.Name(symbol), ",;:()=")
			if best.From == "" || !best.fits && isLikelier {
				best = pair{link{Transition: t, line: line}, p.fits(t), p.heads[way.shared]}
			}
		}
		if best.From != "" {
			if p.pairs[way] == nil {
				p.listings = append(p.listings, way)
			}
			p.pairs[way] = append(p.pairs[way], best)
		}
		from, to = to, from
	}
}

// gain gives how many more transitions would go with the items, were some pairs all that their lines say. Nearly all of them must.
func (p *pairer) gain(pairs []pair) (gain int) {
	lines := map[int]bool{}
	for _, one := range pairs {
		if lines[one.line] = true; one.fits {
			gain++
		}
	}
	if gain < recurs || 4*gain < 3*len(pairs) {
		return 0
	}
	for _, l := range p.links {
		if lines[l.line] && p.fits(l.Transition) {
			gain--
		}
	}
	return gain
}

// adopt makes some pairs the transitions of their lines. A line is claimed if all its names are accounted for.
func (p *pairer) adopt(pairs []pair) {
	names := map[int][]answer.Label{}
	for _, one := range pairs {
		names[one.line] = append(names[one.line], one.From, one.To)
	}
	p.links = slices.DeleteFunc(p.links, func(l link) bool { return names[l.line] != nil })
	p.remnants = slices.DeleteFunc(p.remnants, func(r remnant) bool { return names[r.line] != nil })
	var misfits []link
	for n, one := range pairs {
		if p.links = append(p.links, one.link); !one.fits {
			misfits = append(misfits, one.link)
		}
		if n == 0 || pairs[n-1].line != one.line {
			p.claimLine(one.line, names[one.line])
		}
		if one.head > 0 && (n == 0 || pairs[n-1].head != one.head) {
			p.claimLine(one.head, slices.Concat(names[one.line], names[one.head]))
		}
	}
	p.doubtMisfits(misfits)
}

func (p *pairer) claimLine(line int, used []answer.Label) {
	text := p.Lines[line].Text
	if slices.ContainsFunc(p.lines[line], func(a atom) bool { return p.isState(a) && !slices.Contains(used, a.label.Key) }) {
		p.Doubt(answer.Unread, p.Lines[line].Pos, text)
	}
	for _, a := range p.lines[line] {
		p.Claims = append(p.Claims, a.claim(line, ledger.Answer))
	}
}
