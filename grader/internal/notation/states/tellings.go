package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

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
	if arePaired := len(symbols) > 1 && (sources == 0 || sources == 1); !arePaired || symbols[len(symbols)-1] > states[sources] {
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
	case t.opensWithSubject(atoms), slices.ContainsFunc(atoms, saysLoop):
		all = append(all, ends{[2]answer.Label{named[0], named[0]}, true}) // "I2 loops on a"
	}
	if subject != "" {
		all = append(all, ends{[2]answer.Label{subject, named[0]}, false})
	}
	goesOn := atoms[0].at > 0 || vocab.CueOf(atoms[0].text).Has(vocab.Same)
	if n := len(t.tellings) - 1; n >= 0 && t.tellings[n].line == r.line-1 && goesOn {
		all = append(all, ends{[2]answer.Label{t.tellings[n].subject, named[0]}, true}) // as on the line above
	}
	return all
}

func saysLoop(a atom) bool { return a.kind == wordAtom && vocab.CueOf(a.text).Has(vocab.Loops) }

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
		case a.kind != labelAtom && !lex.OneOf(a.text, `.,;:()[]{}*'"`):
			shape.WriteString(" " + strings.ToLower(a.text))
		}
	}
	return shape.String()
}

func (t *teller) hasUsualWords(atoms []atom) bool {
	words := t.wordsOf(atoms)
	return words != "" && t.fitWords[words] >= recurs
}

func (t *teller) wordsOf(atoms []atom) string {
	var words strings.Builder
	for _, a := range atoms {
		if _, isSymbol := t.symbolOf(a); a.kind == wordAtom && !isSymbol {
			words.WriteString(a.text)
		}
	}
	return words.String()
}
