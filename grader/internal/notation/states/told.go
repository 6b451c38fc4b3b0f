package states

import (
	"maps"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// Transitions may be told in any words. Lines of one shape are read in one way:
// the way in which most of them agree with the student's own items.

// A remnant is what the scanner could not use of a line that names a state.
type remnant struct {
	line  int
	last  int // of a record, which takes several lines
	atoms []atom
	under answer.Label // the state that the line stands in, or under
	heads answer.Label // the state whose heading it is
	title string       // the word before its colon
	next  lr.Symbol    // after the dot of the line's only item, or answer.Foreign
}

// longestTelling is how many atoms a line that tells transitions may have.
const longestTelling = 120

func (s *scanner) keepRemnant(atoms []atom, hasItems, linked bool) {
	callsServe := linked || hasItems
	isWhole := func(a atom) bool { return a.hasSource() || a.kind == callAtom && callsServe }
	if len(atoms) > longestTelling || !slices.ContainsFunc(atoms, isLabel) || slices.ContainsFunc(atoms, isWhole) {
		return
	}
	r := remnant{line: s.line, under: s.subject(), next: answer.Foreign}
	for _, a := range atoms {
		switch {
		case a.kind == wordAtom && a.sense.Has(vocab.Conflict|vocab.Merge):
			return
		case a.kind == itemAtom && count(atoms, isItem) == 1 && a.written.Dot < len(a.written.Body):
			r.next = a.written.Body[a.written.Dot]
		case a.kind == edgeAtom && (hasItems || a.edge.implied):
			return
		case a.edge != nil:
			// An edge that lacks an end is taken apart, since the line names another state and may mean something else.
			r.atoms = appendTokens(r.atoms, s.Page, s.text()[:a.at+len(a.text)], a.at, s.stateWord)
		case a.written == nil:
			r.atoms = append(r.atoms, a)
		}
	}
	s.remnants = append(s.remnants, r)
}

// subject gives the state that the line stands in, or under.
func (s *scanner) subject() answer.Label {
	if p := s.pending; p != nil && p.firm && p.line < s.line {
		return p.label.Key
	}
	if s.open != nil {
		return s.open.label.Key
	}
	return ""
}

// shapeOf gives the words of a line that are no symbols, and the kinds of all else but its signs.
func (s *scanner) shapeOf(atoms []atom) string {
	var shape strings.Builder
	for _, a := range atoms[:min(len(atoms), longestTelling)] {
		switch {
		case a.kind == markAtom, s.Names(a.text):
		case a.kind == wordAtom:
			shape.WriteString(strings.ToLower(a.text))
		default:
			shape.WriteByte(byte('0' + a.kind))
		}
	}
	return shape.String()
}

// A telling is a part of a remnant that could be one transition, with each way to read it.
type telling struct {
	line     int
	atoms    []atom
	claims   []ink.Claim
	subject  answer.Label
	readings []reading
}

// A reading is a transition, and the way in which a telling gives it.
type reading struct {
	answer.Transition
	way  way
	fits bool // it agrees with the student's items
	full bool // both its states are written
}

// A way is a shape of words, with the places of the symbol and the states.
type way struct {
	shape    string
	ends     int // which of those that the telling may have
	reversed bool
}

// A teller finds the transitions that the remnants of one collection tell.
type teller struct {
	*ink.Page
	*Collection
	tellings []telling
	fit, all map[way]int
	fitWords map[string]int // the tellings with a reading that fits, by their words
}

// readTold adds the transitions that are told in words which no pattern knows.
func (c *Collection) readTold(page *ink.Page) {
	t := teller{Page: page, Collection: c, fit: map[way]int{}, all: map[way]int{}, fitWords: map[string]int{}}
	for _, r := range c.remnants {
		if t.listsStates(r.atoms) {
			c.ClaimWorking(r.line, 0, len(page.Lines[r.line].Text))
		} else {
			t.consider(r)
		}
	}
	told := map[int][]answer.Transition{}
	var claims []ink.Claim
	count := 0
	for _, one := range t.tellings {
		if best, ok := t.choose(one); ok {
			told[one.line] = append(told[one.line], best.Transition)
			claims, count = append(claims, one.claims...), count+1
		}
	}
	// One who gives no transitions may still speak of a few.
	if len(c.links) == 0 && count < max(recurs, len(c.States)/2) {
		t.doubtRows()
		t.doubtUntold()
		t.doubtMentions()
		return
	}
	c.links = slices.DeleteFunc(c.links, func(l link) bool { return told[l.line] != nil })
	written := len(c.links)
	for _, line := range slices.Sorted(maps.Keys(told)) {
		for _, transition := range told[line] {
			c.links = append(c.links, link{Transition: transition, line: line})
		}
	}
	c.Claims = append(c.Claims, claims...)
	t.doubtMisfits(c.links[written:])
	t.doubtLeftOut()
	t.doubtMentions()
}

// isState reports whether an atom names one of the states, or one of their kind that was never written out.
func (t *teller) isState(a atom) bool {
	isLike := a.label.Prefix != "" && a.label.Prefix == t.groups[0].label.Prefix
	return a.kind == labelAtom && (isLike || t.State(a.label.Key) != nil)
}

// listsStates reports whether some atoms are only the names of states, as in "C = {I0, I1, I2}".
func (t *teller) listsStates(atoms []atom) bool {
	if kindAt(atoms, 1) == linkAtom {
		atoms = atoms[2:]
	}
	names := count(atoms, t.isState)
	signs := count(atoms, func(a atom) bool { return lex.OneOf(a.text, "{},.") })
	return kindAt(atoms, 0) == openAtom && names > 2 && signs+names == len(atoms)
}

func (t *teller) symbolOf(a atom) (lr.Symbol, bool) {
	symbol, ok := t.Spelled(a.text)
	if !ok || symbol == t.Grammar.AddedStart() {
		symbol, ok = t.Spelled(strings.TrimRight(a.text, "'")) // a closing quote
	}
	return symbol, ok && symbol != lr.End
}

// isTold reports whether some atoms name a state and a symbol, other than a sign that prose uses too.
func (t *teller) isTold(atoms []atom) bool {
	return slices.ContainsFunc(atoms, t.isState) && slices.ContainsFunc(atoms, func(a atom) bool {
		_, ok := t.symbolOf(a)
		return ok && !lex.OneOf(a.text, ",;:")
	})
}

// consider cuts a remnant into its tellings. Those that name one state have the line's subject for the other.
func (t *teller) consider(r remnant) {
	atoms := t.unnumbered(r.atoms)
	if titled := kindAt(atoms, 0) == wordAtom && kindAt(atoms, 1) == linkAtom; titled && !t.Names(atoms[0].text) && !t.Names(atoms[1].text) {
		r.title, atoms = strings.ToLower(atoms[0].text), atoms[2:]
	}
	if r.last > 0 {
		t.addTelling(&r, atoms, r.under)
		return
	}
	if t.addPairs(&r, atoms) {
		return
	}
	states, other, start := count(atoms, t.isState), r.under, 0
	if from, to := t.listAmong(atoms); states-(to-from+1)/2 == 1 && to > from+1 {
		for i := from; i < to; i += 2 {
			t.addTelling(&r, slices.Concat(atoms[:from], atoms[i:i+1], atoms[to:]), other)
		}
		return
	}
	for i, a := range atoms {
		// With two states, only a list of two like parts is two transitions.
		parts := lex.OneOf(a.text, ",;") && (states > 2 || 2*i+1 == len(atoms))
		if parts && t.isTold(atoms[start:i]) && t.isTold(atoms[i+1:]) {
			other, start = t.addTelling(&r, atoms[start:i], other), i+1
		}
	}
	t.addTelling(&r, atoms[start:], other)
}

// unnumbered gives a line's atoms without the "3." of a list, if two states are left.
func (t *teller) unnumbered(atoms []atom) []atom {
	enumerated := len(atoms) > 2 && atoms[0].kind == labelAtom && lex.OneOf(atoms[1].text, ".)")
	if enumerated && count(atoms[1:], t.isState) > 1 {
		return atoms[2:]
	}
	return atoms
}

// listAmong finds the first list of states with a word before it, as in "from 0, 2 and 4".
func (t *teller) listAmong(atoms []atom) (from, to int) {
	joins := func(a atom) bool { return a.text == "," || a.sense.Has(vocab.And|vocab.Or) && !t.Names(a.text) }
	for from = 1; from < len(atoms); from++ {
		if atoms[from-1].kind != wordAtom || !t.isState(atoms[from]) {
			continue
		}
		for to = from + 1; to+1 < len(atoms) && joins(atoms[to]) && t.isState(atoms[to+1]); {
			to += 2
		}
		if to > from+1 {
			return from, to
		}
	}
	return 0, 0
}

// addTelling gives the subject for the tellings after it on the line.
func (t *teller) addTelling(r *remnant, atoms []atom, other answer.Label) (subject answer.Label) {
	all := t.endsOf(r, atoms, other)
	if len(all) == 0 {
		return other
	}
	one := telling{line: r.line, atoms: atoms, claims: t.claimsOf(r, atoms), subject: all[len(all)-1].states[0]}
	add := func(slot int, symbol lr.Symbol) {
		shape := r.title + t.shapeWith(atoms, slot)
		for n, e := range all {
			for i := range 2 {
				transition := answer.Transition{Pos: t.Lines[r.line].Pos, From: e.states[i], Symbol: symbol, To: e.states[1-i]}
				read := reading{transition, way{shape, n, i == 1}, t.fits(transition), e.full}
				t.tally(read)
				one.readings = append(one.readings, read)
			}
		}
	}
	for slot, a := range atoms {
		if symbol, ok := t.symbolOf(a); ok && !t.isState(a) {
			add(slot, symbol)
		}
	}
	if r.next != answer.Foreign {
		add(-1, r.next)
	}
	if slices.ContainsFunc(one.readings, func(r reading) bool { return r.fits }) {
		t.fitWords[t.wordsOf(atoms)]++
	}
	t.tellings = append(t.tellings, one)
	return all[0].states[0]
}

func (t *teller) claimsOf(r *remnant, atoms []atom) (claims []ink.Claim) {
	for i := r.line; i <= r.last && r.last > 0; i++ {
		claims = append(claims, ink.Claim{Line: i, To: len(t.Lines[i].Text), Role: ledger.Answer})
	}
	if last := atoms[len(atoms)-1]; claims == nil {
		claims = append(claims, ink.Claim{Line: r.line, From: atoms[0].at, To: last.at + len(last.text), Role: ledger.Answer})
	}
	return claims
}

// addPairs reads a line that lists some symbols and then as many states, as "on a and B to 2 and 3" does.
func (t *teller) addPairs(r *remnant, atoms []atom) bool {
	var symbols, states []int
	for i, a := range atoms {
		_, isSymbol := t.symbolOf(a)
		isQuoted := i > 0 && lex.OneOf(atoms[i-1].text, `'"`)
		switch {
		case t.isState(a):
			states = append(states, i)
		case isSymbol && (isQuoted || !lex.OneOf(a.text, ",;:.")):
			symbols = append(symbols, i)
		}
	}
	sources := len(states) - len(symbols)
	if len(symbols) < 2 || sources != 0 && sources != 1 || symbols[len(symbols)-1] > states[sources] {
		return false
	}
	from := r.under
	if sources == 1 {
		from = atoms[states[0]].label.Key
	}
	for n, at := range symbols {
		symbol, _ := t.symbolOf(atoms[at])
		transition := answer.Transition{Pos: t.Lines[r.line].Pos, From: from, Symbol: symbol, To: atoms[states[sources+n]].label.Key}
		read := reading{Transition: transition, way: way{shape: "in pairs"}, fits: t.fits(transition)}
		t.tally(read)
		t.tellings = append(t.tellings, telling{r.line, atoms, t.claimsOf(r, atoms), from, []reading{read}})
	}
	return true
}

func (t *teller) tally(read reading) {
	if t.all[read.way]++; read.fits {
		t.fit[read.way]++
	}
}

// The ends of a transition, in either order.
type ends struct {
	states [2]answer.Label
	full   bool // both are written
}

// endsOf gives the states that a telling may join, the likeliest first. One that names a single state has another for its subject.
func (t *teller) endsOf(r *remnant, atoms []atom, subject answer.Label) (all []ends) {
	var named []answer.Label
	for i, a := range atoms {
		if joins := a.sense.Has(vocab.And) && !t.Names(a.text); joins && kindAt(atoms, i-1) == labelAtom && kindAt(atoms, i+1) == labelAtom {
			return nil // "I3 and I6" are a pair, and neither leads to the other
		}
		if t.isState(a) {
			named = append(named, a.label.Key)
		}
	}
	switch {
	case len(named) == 2:
		return []ends{{[2]answer.Label(named), true}}
	case len(named) != 1:
		return nil
	case named[0] == r.heads && atoms[0].at == r.atoms[0].at:
		return nil // the heading's own name
	case named[0] == r.heads:
		return []ends{{[2]answer.Label{r.heads, r.heads}, false}}
	case t.opensWithSubject(atoms):
		all = append(all, ends{[2]answer.Label{named[0], named[0]}, true}) // "I2 loops on a"
	}
	if subject != "" {
		all = append(all, ends{[2]answer.Label{subject, named[0]}, false})
	}
	if n := len(t.tellings) - 1; n >= 0 && t.tellings[n].line == r.line-1 && atoms[0].kind == markAtom {
		all = append(all, ends{[2]answer.Label{t.tellings[n].subject, named[0]}, true}) // as on the line above
	}
	return all
}

// opensWithSubject reports whether a state comes first, in brackets or not, and then a word.
func (t *teller) opensWithSubject(atoms []atom) bool {
	if kindAt(atoms, 0) == markAtom && kindAt(atoms, 2) == markAtom {
		return t.isState(atoms[1]) && kindAt(atoms, 3) == wordAtom && !t.Names(atoms[3].text)
	}
	return t.isState(atoms[0]) && kindAt(atoms, 1) == wordAtom && !t.Names(atoms[1].text)
}

// shapeWith gives the words of a telling, with the places of its states and of its symbol.
func (t *teller) shapeWith(atoms []atom, slot int) string {
	var shape strings.Builder
	for i, a := range atoms {
		switch {
		case i == slot:
			shape.WriteString(" \x01")
		case t.isState(a):
			shape.WriteString(" \x00" + a.label.Prefix)
		case a.kind != labelAtom && !lex.OneOf(a.text, ".,;:()[]{}*"):
			shape.WriteString(" " + strings.ToLower(a.text))
		}
	}
	return shape.String()
}

// choose gives the reading whose way most of its neighbours bear out. A line like no other must bear itself out.
func (t *teller) choose(one telling) (best reading, ok bool) {
	score := func(r reading) int {
		if r.fits {
			return 2*t.fit[r.way] + 1
		}
		return 2 * t.fit[r.way]
	}
	for _, r := range one.readings {
		usual := t.fit[r.way] > 1 && 2*t.fit[r.way] > t.all[r.way]
		evident := r.fits && (r.full || t.hasUsualWords(one.atoms)) && !t.leaves(r.From, r.Symbol, one.line)
		if isBest := !ok || score(r) > score(best); isBest && (usual || evident) {
			best, ok = r, true
		}
	}
	return best, ok
}

// leaves reports whether a line other than the given one has a transition from a state on a symbol.
func (c *Collection) leaves(from answer.Label, symbol lr.Symbol, except int) bool {
	return slices.ContainsFunc(c.links, func(l link) bool { return l.From == from && l.Symbol == symbol && l.line != except })
}

// fits reports whether a transition moves the dot of some item of its source to where its target has it.
func (c *Collection) fits(t answer.Transition) bool {
	from, to := c.State(t.From), c.State(t.To)
	if from == nil || to == nil {
		return false
	}
	return slices.ContainsFunc(from.Items, func(item answer.Item) bool {
		moves := item.Dot < len(item.Body) && item.Body[item.Dot] == t.Symbol
		return moves && slices.ContainsFunc(to.Items, func(moved answer.Item) bool {
			return moved.Dot == item.Dot+1 && (moved.Prod == item.Prod || moved.Prod == answer.NoProduction)
		})
	})
}
