package states

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// An atom is one of the things that a line about item sets is made of.
type atom struct {
	kind    atomKind
	written *lex.Written // item, rule
	label   lex.Label    // label
	edge    *edge        // call, edge
	sense   vocab.Sense  // word, function
	text    string
	at      int // the byte of the line at which it starts
}

type atomKind int

const (
	noAtom atomKind = iota
	itemAtom
	ruleAtom
	labelAtom
	callAtom     // goto(I0, a), or an edge that lacks its target
	edgeAtom     // an edge with its target
	functionAtom // "closure(" or "goto(", whose argument follows
	linkAtom     // an equals sign, a colon or an arrow
	openAtom
	closeAtom
	wordAtom
	nothingAtom // a goto that is said to lead nowhere
	markAtom    // any other sign
)

// atoms cuts a line into atoms, reusing the given slice.
// A line such as "| • b" gives another right side to the item above.
func (f *reader) atoms(text string, above *lex.Written, atoms []atom) []atom {
	atoms = atoms[:0]
	c := f.Cursor(text)
	if more := c; above != nil && above.Dotted {
		if more.Digits(); more.Eat("|") && !more.StartsRule() {
			if written, ok := more.Alternative(*above); ok && written.Dotted {
				atoms, c = append(atoms, ruleOrItem(written)), more
				atoms[0].text = text[:more.At]
			}
		}
	}
	mayHaveRule := strings.ContainsAny(text, "→>=:⇒↦")
	prose := false
	for !c.Done() {
		start := len(text) - len(c.Rest())
		var last *atom
		if len(atoms) > 0 {
			last = &atoms[len(atoms)-1]
		}
		a := f.atom(&c, last, mayHaveRule, prose)
		a.text, a.at = text[start:c.At], start
		prose = prose || a.kind == wordAtom && !a.sense.Has(vocab.Part|vocab.Goto)
		atoms = append(atoms, a)
	}
	return atoms
}

func (f *reader) atom(c *lex.Cursor, last *atom, mayHaveRule, prose bool) atom {
	if last != nil && (last.kind == itemAtom || last.kind == ruleAtom) {
		if a, ok := f.afterRule(c, last); ok {
			return a
		}
	}
	afterRule, written, isRule := *c, lex.Written{}, false
	if mayHaveRule && !c.Sees(",;:={}") {
		written, isRule = afterRule.Rule()
	}
	if isRule && written.FullStop && prose && last.kind == wordAtom && !last.sense.Has(vocab.Part) {
		written.Dotted = false // "… so we reduce by A → b."
	}
	if isRule && (written.Dotted || written.Prod > 0) {
		*c = afterRule
		return ruleOrItem(written)
	}
	if e := f.furtherTarget(c); e != nil {
		return atom{kind: edgeAtom, edge: e}
	}
	if a, ok := f.transitionAtom(c, prose || last != nil && last.kind == callAtom); ok {
		return a
	}
	if isRule {
		*c = afterRule
		return ruleOrItem(written)
	}
	if label, ok := c.Label(); ok {
		return atom{kind: labelAtom, label: label}
	}
	switch {
	case c.AnyArrow(), c.Eat(":=", "=", ":", "≡"):
		return atom{kind: linkAtom}
	case c.Eat("{"):
		return atom{kind: openAtom}
	case c.Eat("}"):
		return atom{kind: closeAtom}
	}
	word := c.Skip()
	if word == "" {
		return atom{kind: markAtom}
	}
	sense := vocab.Of(word)
	if sense.Has(vocab.Closure|vocab.Goto) && c.EatOne("([") || sense.Has(vocab.Closure) && strings.HasPrefix(c.Text[c.At:], "{") {
		return atom{kind: functionAtom, sense: sense & (vocab.Closure | vocab.Goto)}
	}
	return atom{kind: wordAtom, sense: sense}
}

func ruleOrItem(written lex.Written) atom {
	if written.Dotted {
		return atom{kind: itemAtom, written: &written}
	}
	return atom{kind: ruleAtom, written: &written}
}

// afterRule reads what may only follow a rule: another alternative, or the state that an item leads to.
func (f *reader) afterRule(c *lex.Cursor, last *atom) (atom, bool) {
	if ahead := *c; ahead.Eat("|") {
		if probe := ahead; !probe.StartsRule() {
			if written, ok := ahead.Alternative(*last.written); ok && written.Dotted == last.written.Dotted {
				*c = ahead
				return ruleOrItem(written), true
			}
		}
	}
	item := last.written
	if !item.Dotted || item.Dot >= len(item.Body) || item.Body[item.Dot] == answer.Foreign {
		return atom{}, false
	}
	// The cells after an item may give the symbol and the state that it leads to.
	if cells := *c; cells.Space() > 1 {
		symbol, ok := cells.WholeSymbol()
		if !ok {
			symbol = item.Body[item.Dot]
		}
		if to, named := cells.Label(); named && cells.Done() && (ok || !to.Bare()) {
			*c = cells
			return atom{kind: edgeAtom, edge: &edge{symbol: symbol, to: to}}, true
		}
	}
	ahead := *c
	opened := ahead.EatOne("([")
	if !goesTo(&ahead) && !opened {
		return atom{}, false
	}
	to, ok := ahead.Label()
	if !ok || opened && (!ahead.EatOne(")]") || to.Bare()) || ahead.Sees(":=") || !ahead.Done() && !ahead.Sees(",;}") {
		return atom{}, false
	}
	*c = ahead
	return atom{kind: edgeAtom, edge: &edge{symbol: item.Body[item.Dot], to: to}}, true
}

func (f *reader) transitionAtom(c *lex.Cursor, prose bool) (atom, bool) {
	if symbol := *c; c.Sees("{},;:=") && len(symbol.Symbols()) == 0 {
		return atom{}, false
	}
	e, ok := f.edge(c, wholeEdges)
	if !ok {
		e, ok = f.call(c)
	}
	if before := c.Text[:c.At]; !ok && strings.HasSuffix(strings.TrimRight(before, " "), ",") && strings.Contains(before, "(") && lex.Senses(before).Has(vocab.From) {
		e, ok = f.edge(c, furtherSources)
	}
	if !ok {
		e, ok = ownGoto(c)
	}
	if !ok {
		e, ok = f.edge(c, spokenEdges)
	}
	if !ok && !prose {
		e, ok = f.edge(c, terseEdges)
	}
	switch {
	case !ok:
		return atom{}, false
	case e.to.Key == "" && leadsNowhere(c):
		return atom{kind: nothingAtom}, true
	case e.to.Key == "":
		return atom{kind: callAtom, edge: &e}, true
	}
	return atom{kind: edgeAtom, edge: &e}, true
}

// leadsNowhere reads the "= ∅" or "= accept" of a goto that gives no state.
func leadsNowhere(c *lex.Cursor) bool {
	ahead := *c
	linked := ahead.AnyArrow() || ahead.EatOne("=:")
	if ahead.Keyword(vocab.Not) {
		ahead.Letters()
	} else if !linked || !ahead.Eat("∅", "{}", "{ }", "-") && !ahead.Keyword(vocab.Empty|vocab.None|vocab.Accept) {
		return false
	}
	if !ahead.Done() && !ahead.Sees(",;.") && ahead.Space() < 2 {
		return false
	}
	*c = ahead
	return true
}

// clauses cuts a line's atoms where a second state or transition begins.
func clauses(atoms []atom, visit func([]atom)) {
	start, HasItems, hasCall, settled := 0, false, false, false
	for i, a := range atoms {
		linked := i > 0 && atoms[i-1].kind == linkAtom
		heads := a.kind == labelAtom && i+1 < len(atoms) && (atoms[i+1].kind == linkAtom || atoms[i+1].kind == openAtom || atoms[i+1].kind == itemAtom && !a.label.Bare())
		if !linked && (heads && (HasItems || settled) || a.kind == callAtom && (HasItems || settled)) {
			visit(atoms[start:i])
			start, HasItems, hasCall, settled = i, false, false, false
		}
		HasItems = HasItems || a.kind == itemAtom && !inArgument(atoms[start:i])
		hasCall = hasCall || a.kind == callAtom
		settled = settled || a.kind == labelAtom && hasCall || a.kind == edgeAtom
	}
	visit(atoms[start:])
}

// inArgument reports whether what follows these atoms is inside the argument of closure or goto.
func inArgument(atoms []atom) bool {
	for i := len(atoms) - 1; i >= 0; i-- {
		switch a := atoms[i]; {
		case a.kind == functionAtom:
			return true
		case a.kind == linkAtom, a.kind == markAtom && a.text == ")":
			return false
		}
	}
	return false
}
