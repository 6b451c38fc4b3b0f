package tables

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// groupFaults groups, in their order, the faults that are not yet explained and have a key.
func groupFaults[K comparable](faults []*fault, keyOf func(*fault) (K, bool)) [][]*fault {
	keys := map[*fault]K{}
	keyed := core.Where(faults, func(f *fault) (ok bool) {
		if f.Cause == nil {
			keys[f], ok = keyOf(f)
		}
		return ok
	})
	return core.GroupBy(keyed, func(f *fault) K { return keys[f] })
}

// open lists the faults that are not yet explained and pass a test.
func (t *lrTable) open(test func(*fault) bool) []*fault {
	return core.Where(t.faults, func(f *fault) bool { return f.Cause == nil && test(f) })
}

// rivals lists the other faults of a fault's cell that are not yet explained. Faults are in the order of the cells.
func (t *lrTable) rivals(f *fault) []*fault {
	at, _ := slices.BinarySearchFunc(t.faults, f.row.index, func(g *fault, row int) int { return g.row.index - row })
	var rivals []*fault
	for ; at < len(t.faults) && t.faults[at].row == f.row; at++ {
		if g := t.faults[at]; g.symbol == f.symbol && g.extra != f.extra && g.Cause == nil {
			rivals = append(rivals, g)
		}
	}
	return rivals
}

// settle records some faults as one finding. What d leaves empty is filled in from them.
func (t *lrTable) settle(cause *core.Finding, d core.Difference, faults []*fault) *core.Finding {
	if len(faults) == 0 && d.Message == "" {
		return nil
	}
	d.Facts += t.weigh(cause, faults)
	if len(faults) > 0 {
		lead := faults[max(slices.IndexFunc(faults, func(f *fault) bool { return f.extra }), 0)]
		d.Pos = cmp.Or(d.Pos, lead.place())
		if d.Key == "" {
			d.Key = t.faultsKey(faults)
		}
		if d.Message == "" {
			d.Message = t.describe(faults)
		}
		if d.Why == "" && cause == nil {
			d.Why = t.explain(faults[0])
		}
	}
	v := t.Record(cause, d)
	for _, f := range faults {
		f.Verdict = v
	}
	return v.Cause
}

// weigh counts the facts that some faults get wrong, as far as their rows have any left to lose.
func (t *lrTable) weigh(cause *core.Finding, faults []*fault) int {
	facts := 0
	for _, row := range groupFaults(faults, func(f *fault) (*tableRow, bool) { return f.row, true }) {
		r := row[0].row.role
		facts += t.Within(core.Part{ID: r, Facts: t.model.facts[r]}, cause, wrongEntries(row))
	}
	return min(facts, wrongEntries(faults))
}

// wrongEntries counts an entry that stands in place of another as one.
func wrongEntries(faults []*fault) int {
	extra := core.Count(faults, func(f *fault) bool { return f.extra })
	return max(extra, len(faults)-extra)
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
		keys[i] = t.roleKey(f.row.role) + t.Grammar.Name(f.symbol) + sign + what
	}
	slices.Sort(keys)
	const spelled = 4
	if len(keys) > spelled {
		keys = append(keys[:spelled], strconv.Itoa(len(keys)))
	}
	return strings.Join(keys, ";")
}

func (t *lrTable) roleKey(r int) string {
	if r == core.None {
		return "[?]"
	}
	return t.model.States[r].Key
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
		} else if label, ok := t.naming.Label(lr.StateID(e.to)); ok {
			target = label
		} else {
			target = answer.Label(t.naming.Name(lr.StateID(e.to)))
		}
		if t.Grammar.IsTerminal(x) {
			return "s" + string(target)
		}
		return string(target)
	case e.prod == answer.NoProduction:
		return e.text
	}
	if number, ok := t.numbers.Number(e.prod); ok && !t.byRule {
		return "r" + strconv.Itoa(number)
	}
	return "r " + t.Grammar.ProductionString(e.prod)
}

// spellOut spells a fault's entry for a message, with the production that a number stands for.
func (t *lrTable) spellOut(f *fault) string {
	text := t.spell(f.symbol, f.entry, f.extra)
	switch {
	case f.kind == answer.Move && !t.Grammar.IsTerminal(f.symbol):
		return "goto " + text
	case f.kind == answer.Reduce && f.prod != answer.NoProduction && !t.byRule:
		return text + " (" + t.Grammar.ProductionString(f.prod) + ")"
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
	for _, cell := range groupFaults(faults, func(f *fault) ([2]int, bool) { return [2]int{f.row.index, int(f.symbol)}, true }) {
		var lacks, has []string
		for _, f := range cell {
			if f.extra {
				has = append(has, t.spellOut(f))
			} else {
				lacks = append(lacks, t.spellOut(f))
			}
		}
		c := clause{row: cell[0].row, lacks: t.List(lacks), has: t.List(has)}
		at := slices.IndexFunc(clauses, func(o clause) bool { return o.row == c.row && o.lacks == c.lacks && o.has == c.has })
		if at < 0 {
			at, clauses = len(clauses), append(clauses, c)
		}
		clauses[at].columns = append(clauses[at].columns, t.Grammar.Name(cell[0].symbol))
	}
	texts := make([]string, len(clauses))
	for i, c := range clauses[:min(len(clauses), mostClauses)] {
		wording := phrase.RowHasInstead
		if c.has == "" {
			wording = phrase.RowLacks
		} else if c.lacks == "" {
			wording = phrase.RowHas
		}
		texts[i] = t.Say(wording, c.row.name, t.List(c.columns), c.lacks, c.has)
	}
	return t.joinClauses(texts)
}

// joinClauses makes a sentence of clauses that begin with a lower-case ASCII letter.
func (t *lrTable) joinClauses(texts []string) string {
	text := strings.Join(texts[:min(len(texts), mostClauses)], "; ")
	if len(texts) > mostClauses {
		text = t.Say(phrase.RowsAndMore, text, strconv.Itoa(len(texts)-mostClauses))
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
	g, state := t.Grammar, &t.model.States[f.row.role]
	symbol := g.Name(f.symbol)
	subject := t.Say(phrase.RowReachedBy, f.row.name, state.Prefix)
	if f.row.role == 0 {
		subject = t.Say(phrase.RowOfStart, f.row.name)
	}
	switch {
	case f.kind == answer.Accept && !f.extra:
		return t.Say(phrase.RowAccepts, subject)
	case f.kind == answer.Accept:
		return t.Say(phrase.RowCannotAccept)
	case f.kind == answer.Move:
		at := slices.IndexFunc(state.Items, func(it lr.LookaheadItem) bool { x, ok := g.Next(it.Item); return ok && x == f.symbol })
		if at < 0 {
			return t.Say(phrase.RowHasNoMove, subject, symbol)
		}
		it, to := state.Items[at].Item, t.naming.Name(lr.StateID(t.model.Next(f.row.role, f.symbol)))
		return t.Say(phrase.RowMoves, subject, g.ItemString(it), symbol, to, g.ItemString(core.Moved(it, 1)))
	case f.prod == answer.NoProduction:
		return t.Say(phrase.RowNoSuchReduction, f.text)
	case !t.completes(f.row.role, f.prod):
		return t.Say(phrase.RowHasNoItem, subject, g.ItemString(t.completed(f.prod)))
	}
	return t.Say(phrase.RowReduces, subject, g.ItemString(t.completed(f.prod)), t.explainLookahead(f))
}

func (t *lrTable) explainLookahead(f *fault) string {
	g := t.Grammar
	switch {
	case !g.IsTerminal(f.symbol):
		return t.Say(phrase.ReducesUnderTerminals)
	case t.model.method == lr.LR0:
		return t.Say(phrase.ReducesEverywhere)
	case t.model.method == lr.SLR && f.extra:
		return g.Name(f.symbol) + " ∉ FOLLOW(" + g.Name(g.Productions()[f.prod].Head) + ")"
	case t.model.method == lr.SLR:
		return g.Name(f.symbol) + " ∈ FOLLOW(" + g.Name(g.Productions()[f.prod].Head) + ")"
	}
	items := t.model.States[f.row.role].Items
	return t.Say(phrase.ReducesOnLookaheads, strings.Join(core.SymbolNames(g, items[core.IndexOfItem(items, t.completed(f.prod))].Lookaheads), "/"))
}
