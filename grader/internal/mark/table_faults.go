package mark

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// groupFaults groups, in their order, the faults that are not yet explained and have a key.
func groupFaults[K comparable](faults []*fault, keyOf func(*fault) (K, bool)) [][]*fault {
	var groups [][]*fault
	var index map[K]int
	for _, f := range faults {
		if f.cause != nil {
			continue
		}
		key, ok := keyOf(f)
		if !ok {
			continue
		}
		at, seen := index[key]
		if !seen {
			if index == nil {
				index = map[K]int{}
			}
			at, index[key], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[at] = append(groups[at], f)
	}
	return groups
}

// open lists the faults that are not yet explained and pass a test.
func (t *lrTable) open(test func(*fault) bool) []*fault {
	var open []*fault
	for _, f := range t.faults {
		if f.cause == nil && test(f) {
			open = append(open, f)
		}
	}
	return open
}

// rivals lists the other faults of a fault's cell that are not yet explained. Faults are in the order of the cells.
func (t *lrTable) rivals(f *fault) []*fault {
	at, _ := slices.BinarySearchFunc(t.faults, f.row.index, func(g *fault, row int) int { return g.row.index - row })
	var rivals []*fault
	for ; at < len(t.faults) && t.faults[at].row == f.row; at++ {
		if g := t.faults[at]; g.symbol == f.symbol && g.extra != f.extra && g.cause == nil {
			rivals = append(rivals, g)
		}
	}
	return rivals
}

// settle records some faults as one finding. What d leaves empty is filled in from them.
func (t *lrTable) settle(cause *finding, d difference, faults []*fault) *finding {
	if len(faults) == 0 && d.message == "" {
		return nil
	}
	extra := 0
	for _, f := range faults {
		if f.extra {
			extra++
		}
	}
	d.facts += max(extra, len(faults)-extra)
	if len(faults) > 0 {
		lead := faults[max(slices.IndexFunc(faults, func(f *fault) bool { return f.extra }), 0)]
		d.pos = cmp.Or(d.pos, lead.place())
		if d.key == "" {
			d.key = t.faultsKey(faults)
		}
		if d.message == "" {
			d.message = t.describe(faults)
		}
		if d.why == "" && cause == nil {
			d.why = t.explain(faults[0])
		}
	}
	v := verdict{t.record(cause, d), cause != nil}
	for _, f := range faults {
		f.verdict = v
	}
	return v.cause
}

// faultsKey spells faults in the solution's terms, whatever the order of the rows.
func (t *lrTable) faultsKey(faults []*fault) string {
	keys := make([]string, len(faults))
	for i, f := range faults {
		sign, to := "-", f.to
		if f.extra {
			sign = "+"
		}
		what := "r" + strconv.Itoa(int(f.prod))
		if f.kind == answer.Move {
			if f.extra {
				to = t.rows[f.to].role
			}
			what = t.roleKey(to)
		}
		keys[i] = t.roleKey(f.row.role) + t.grammar.Name(f.symbol) + sign + what
	}
	slices.Sort(keys)
	const spelled = 4
	if len(keys) > spelled {
		keys = append(keys[:spelled], strconv.Itoa(len(keys)))
	}
	return strings.Join(keys, ";")
}

func (t *lrTable) roleKey(r int) string {
	if r == none {
		return "[?]"
	}
	return t.model.states[r].key
}

// codeOf names some faults by what they are, when no misconception explains them.
func (t *lrTable) codeOf(faults []*fault) code.Code {
	c := t.plainCode(faults[0])
	for _, f := range faults[1:] {
		if other := t.plainCode(f); other != c {
			if !slices.ContainsFunc(faults, func(f *fault) bool { return f.kind != answer.Move }) {
				return code.WrongTarget
			}
			return code.WrongEntry
		}
	}
	return c
}

func (t *lrTable) plainCode(f *fault) code.Code {
	switch {
	case f.kind == answer.Move && f.extra:
		return code.ExtraTransition
	case f.kind == answer.Move:
		return code.MissingTransition
	case f.kind == answer.Accept && f.extra:
		return code.WrongEntry
	case f.kind == answer.Accept:
		return code.MissingAccept
	case f.extra:
		return code.ExtraReduction
	case t.completed(f.prod).Dot == 0:
		return code.MissingEpsilonReduction
	}
	return code.MissingReduction
}

// spell spells an entry of the student's or of the solution's, in the student's names and numbers.
func (t *lrTable) spell(x lr.Symbol, e entry, written bool) string {
	switch {
	case e.kind == answer.Accept:
		return "acc"
	case e.kind == answer.Move:
		var target answer.Label
		if written {
			target = t.rows[e.to].label
		} else if label, ok := t.naming.label(lr.StateID(e.to)); ok {
			target = label
		} else {
			target = answer.Label(t.naming.name(lr.StateID(e.to)))
		}
		if t.grammar.IsTerminal(x) {
			return "s" + string(target)
		}
		return string(target)
	case e.prod == answer.NoProduction:
		return e.text
	}
	if number, ok := t.numbers.number(e.prod); ok && !t.byRule {
		return "r" + strconv.Itoa(number)
	}
	return "r " + t.grammar.ProductionString(e.prod)
}

// spellOut spells a fault's entry for a message, with the production that a number stands for.
func (t *lrTable) spellOut(f *fault) string {
	text := t.spell(f.symbol, f.entry, f.extra)
	switch {
	case f.kind == answer.Move && !t.grammar.IsTerminal(f.symbol):
		return "goto " + text
	case f.kind == answer.Reduce && f.prod != answer.NoProduction && !t.byRule:
		return text + " (" + t.grammar.ProductionString(f.prod) + ")"
	}
	return text
}

// A clause is the cells of one row that differ in the same way.
type clause struct {
	row        *tableRow
	lacks, has string
	columns    []string
}

// mostClauses is how many a message spells out before it counts the rest.
const mostClauses = 6

func (t *lrTable) describe(faults []*fault) string {
	var clauses []clause
	for _, cell := range groupFaults(faults, func(f *fault) (way, bool) { return way{f.row.index, f.symbol}, true }) {
		var lacks, has []string
		for _, f := range cell {
			if f.extra {
				has = append(has, t.spellOut(f))
			} else {
				lacks = append(lacks, t.spellOut(f))
			}
		}
		c := clause{row: cell[0].row, lacks: t.list(lacks), has: t.list(has)}
		at := slices.IndexFunc(clauses, func(o clause) bool { return o.row == c.row && o.lacks == c.lacks && o.has == c.has })
		if at < 0 {
			at, clauses = len(clauses), append(clauses, c)
		}
		clauses[at].columns = append(clauses[at].columns, t.grammar.Name(cell[0].symbol))
	}
	texts := make([]string, len(clauses))
	for i, c := range clauses[:min(len(clauses), mostClauses)] {
		wording := phrase.RowHasInstead
		if c.has == "" {
			wording = phrase.RowLacks
		} else if c.lacks == "" {
			wording = phrase.RowHas
		}
		texts[i] = t.say(wording, c.row.name, t.list(c.columns), c.lacks, c.has)
	}
	return t.joinClauses(texts)
}

// joinClauses makes a sentence of clauses that begin with a lower-case ASCII letter.
func (t *lrTable) joinClauses(texts []string) string {
	text := strings.Join(texts[:min(len(texts), mostClauses)], "; ")
	if len(texts) > mostClauses {
		text = t.say(phrase.RowsAndMore, text, strconv.Itoa(len(texts)-mostClauses))
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

func (t *lrTable) rowNames(faults []*fault) []string {
	var names []string
	for _, f := range faults {
		if !slices.Contains(names, f.row.name) {
			names = append(names, f.row.name)
		}
	}
	return names
}

// explain says which item calls for a missing entry, or that none calls for an extra one.
func (t *lrTable) explain(f *fault) string {
	g, state := t.grammar, &t.model.states[f.row.role]
	symbol := g.Name(f.symbol)
	subject := t.say(phrase.RowReachedBy, f.row.name, state.prefix)
	if f.row.role == 0 {
		subject = t.say(phrase.RowOfStart, f.row.name)
	}
	switch {
	case f.kind == answer.Accept && !f.extra:
		return t.say(phrase.RowAccepts, subject)
	case f.kind == answer.Accept:
		return t.say(phrase.RowCannotAccept)
	case f.kind == answer.Move:
		at := slices.IndexFunc(state.items, func(it lr.LookaheadItem) bool { x, ok := g.Next(it.Item); return ok && x == f.symbol })
		if at < 0 {
			return t.say(phrase.RowHasNoMove, subject, symbol)
		}
		it, to := state.items[at].Item, t.naming.name(lr.StateID(t.model.next(f.row.role, f.symbol)))
		return t.say(phrase.RowMoves, subject, g.ItemString(it), symbol, to, g.ItemString(moved(it, 1)))
	case f.prod == answer.NoProduction:
		return t.say(phrase.RowNoSuchReduction, f.text)
	case !t.completes(f.row.role, f.prod):
		return t.say(phrase.RowHasNoItem, subject, g.ItemString(t.completed(f.prod)))
	}
	return t.say(phrase.RowReduces, subject, g.ItemString(t.completed(f.prod)), t.explainLookahead(f))
}

func (t *lrTable) explainLookahead(f *fault) string {
	g := t.grammar
	switch {
	case !g.IsTerminal(f.symbol):
		return t.say(phrase.ReducesUnderTerminals)
	case t.model.method == lr.LR0:
		return t.say(phrase.ReducesEverywhere)
	case t.model.method == lr.SLR && f.extra:
		return g.Name(f.symbol) + " ∉ FOLLOW(" + g.Name(g.Productions()[f.prod].Head) + ")"
	case t.model.method == lr.SLR:
		return g.Name(f.symbol) + " ∈ FOLLOW(" + g.Name(g.Productions()[f.prod].Head) + ")"
	}
	items := t.model.states[f.row.role].items
	return t.say(phrase.ReducesOnLookaheads, strings.Join(symbolNames(g, items[indexOfItem(items, t.completed(f.prod))].Lookaheads), "/"))
}
