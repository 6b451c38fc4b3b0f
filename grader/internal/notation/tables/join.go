package tables

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// Joined puts together the tables that were written in parts, and rids them of notation.
// A table of transitions is offered to give, which reports whether an automaton took it.
func Joined(page *ink.Page, all []*Table, give func(*Table) bool) (kept []*Table) {
	slices.SortStableFunc(all, func(a, b *Table) int { return a.From - b.From })
	var joined []*Table
	for len(all) > 0 {
		n := 1
		for n < len(all) && continues(page, all[:n], all[n]) {
			n++
		}
		joined, all = append(joined, whole(all[:n])), all[n:]
	}
	var transitions *Table
	for i, table := range joined {
		isWorking := slices.ContainsFunc(joined[i+1:], func(later *Table) bool { return !later.Plain })
		if table.isTransitions(page) && (give(table) || isWorking) {
			transitions = table
			continue
		}
		if transitions != nil && !slices.ContainsFunc(table.Columns, page.IsNonterminal) {
			table.absorb(transitions, page.IsNonterminal)
			table.Claims, table.Doubts = slices.Concat(table.Claims, transitions.Claims), slices.Concat(table.Doubts, transitions.Doubts)
		}
		if len(table.Rows) > mostRows {
			table.Refuse(table.Pos, mostRows, answer.StatesOfAnswer)
		}
		table.addAfterthoughts(page)
		table.dropBareShifts()
		table.spreadRows()
		table.resolveNames()
		table.dropEndState()
		kept = append(kept, table)
	}
	return kept
}

func (t *Table) isTransitions(page *ink.Page) bool {
	return t.Plain && slices.ContainsFunc(t.Columns, page.Grammar.IsTerminal)
}

func sharesColumn(a, b []lr.Symbol) bool {
	return slices.ContainsFunc(a, func(symbol lr.Symbol) bool { return slices.Contains(b, symbol) })
}

func (t *Table) sharesRow(other *Table) bool {
	return slices.ContainsFunc(other.Rows, func(row answer.Row) bool { return t.has(row.Label) })
}

// continues reports whether a table is the other half, or the further rows, of the parts before it.
func continues(page *ink.Page, parts []*Table, next *Table) bool {
	last := parts[len(parts)-1]
	overlaps := slices.ContainsFunc(parts, func(part *Table) bool {
		isAnother := part.Listed != next.Listed || part.Accepts() && next.Accepts()
		isOtherKind := part.only != answer.NoAction && next.only != answer.NoAction && part.only != next.only
		sharesCell := sharesColumn(part.Columns, next.Columns) && (isAnother || part.sharesRow(next))
		return sharesCell && !isOtherKind
	})
	if last.Section == next.Section {
		lacksGotos := !slices.ContainsFunc(parts, func(part *Table) bool { return !part.lacksGotos(page) })
		return !overlaps || next.Plain && lacksGotos
	}
	// Under another heading, it must be plain that neither is whole.
	completes := func(actions, gotos *Table) bool {
		return actions.lacksGotos(page) && gotos.isGotos(page) && actions.sharesRow(gotos)
	}
	isRest := completes(last, next) || completes(next, last) || countsOn(last, next)
	return isRest && !overlaps && !next.Listed
}

func (t *Table) isGotos(page *ink.Page) bool { return t.Plain && !t.isTransitions(page) }

// countsOn reports whether the rows of a table are numbered on from those of another.
func countsOn(first, second *Table) bool {
	last, err := strconv.Atoi(string(first.Rows[len(first.Rows)-1].Label))
	return err == nil && string(second.Rows[0].Label) == strconv.Itoa(last+1) && slices.Equal(first.Columns, second.Columns)
}

// whole makes one table of some parts. It stands under the heading of its actions.
func whole(parts []*Table) *Table {
	t := parts[0]
	for _, part := range parts[1:] {
		if t.Plain && !part.Plain {
			t.Section, t.Plain = part.Section, false
		}
		t.absorb(part, func(lr.Symbol) bool { return true })
		t.Absorb(&part.Piece)
	}
	return t
}

// absorb adds some columns of another table.
func (t *Table) absorb(other *Table, wanted func(lr.Symbol) bool) {
	for _, symbol := range other.Columns {
		if wanted(symbol) {
			t.Columns = withColumn(t.Columns, symbol)
		}
	}
	for _, row := range other.Rows {
		t.row(row.Label, row.Name, row.Pos)
	}
	for at, action := range other.actions {
		if wanted(at.symbol) {
			enter(&t.Rows[t.rows[at.row.Label]].Cells, at.row.Pos, at.symbol, *action)
		}
	}
}

// dropBareShifts drops each "shift" whose state another part of the table has given, and doubts the others.
func (t *Table) dropBareShifts() {
	isBare := func(a answer.Action) bool { return a.Kind == answer.Move && a.Target == "" }
	for r := range t.Rows {
		cells := t.Rows[r].Cells
		for i, cell := range cells {
			at := slices.IndexFunc(cell.Actions, isBare)
			if at >= 0 && !slices.ContainsFunc(cell.Actions, func(a answer.Action) bool { return a.Target != "" }) {
				t.Doubt(answer.Unread, cell.Pos, cell.Actions[at].Text)
			}
			cells[i].Actions = slices.DeleteFunc(cell.Actions, isBare)
		}
		t.Rows[r].Cells = slices.DeleteFunc(cells, func(cell answer.Cell) bool { return len(cell.Actions) == 0 })
	}
}

// resolveNames makes "s36" and "s3" lead to the row called "3-6", and "s3-6" to the row called "36".
func (t *Table) resolveNames() {
	meant := map[string]answer.Label{}
	for _, row := range slices.Backward(t.Rows) {
		for part := range strings.SplitSeq(string(row.Label), "-") {
			meant[part] = row.Label
		}
		meant[lex.DigitsOf(row.Label)] = row.Label
	}
	for _, action := range t.actions {
		if label, ok := meant[lex.DigitsOf(action.Target)]; ok && !t.has(action.Target) {
			action.Target = label
		}
	}
}

// dropEndState turns the shift of the end marker into accept, and drops the state that it leads to.
func (t *Table) dropEndState() {
	var extra []answer.Label
	for at, action := range t.actions {
		if at.symbol != lr.End || action.Kind != answer.Move {
			continue
		}
		if t.onlyAccepts(action.Target) {
			extra = append(extra, action.Target)
			*action = answer.Action{Kind: answer.Accept, Text: action.Text}
		}
	}
	t.Rows = slices.DeleteFunc(t.Rows, func(row answer.Row) bool { return slices.Contains(extra, row.Label) })
	clear(t.rows)
	for i, row := range t.Rows {
		t.rows[row.Label] = i
	}
}

// onlyAccepts reports whether the row of a state does nothing but accept, no other row does, and only the end marker leads to it.
func (t *Table) onlyAccepts(label answer.Label) bool {
	for at, action := range t.actions {
		byAdded := action.Number <= 1
		if action.Rule != nil {
			byAdded = action.Rule.Prod == 0
		}
		accepts := action.Kind == answer.Accept || action.Kind == answer.Reduce && byAdded
		enters := action.Kind == answer.Move && action.Target == label && at.symbol != lr.End
		differs := at.row.Label == label && !accepts
		acceptsElsewhere := at.row.Label != label && action.Kind == answer.Accept
		if enters || differs || acceptsElsewhere {
			return false
		}
	}
	return true
}
