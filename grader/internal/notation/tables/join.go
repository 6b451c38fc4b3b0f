package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// joinTables puts together the tables that were written in parts, and rids them of notation.
func (f *reader) joinTables(give func(*Table) bool) {
	slices.SortStableFunc(f.Tables, func(a, b *Table) int { return a.From - b.From })
	var joined []*Table
	for _, table := range f.Tables {
		if n := len(joined); n > 0 && f.continues(joined[n-1], table) {
			joined[n-1].absorb(table, func(lr.Symbol) bool { return true })
			joined[n-1].To = table.To
			joined[n-1].Plain = joined[n-1].Plain && table.Plain
			continue
		}
		joined = append(joined, table)
	}
	var plain *Table
	var kept []*Table
	for _, table := range joined {
		if table.Plain && slices.ContainsFunc(table.Columns, f.Grammar.IsTerminal) && (give(table) || f.actionsFollow(table)) {
			plain = table
			continue
		}
		if plain != nil && !slices.ContainsFunc(table.Columns, f.IsNonterminal) {
			table.absorb(plain, f.IsNonterminal)
		}
		table.resolveNames()
		table.dropEndState()
		kept = append(kept, table)
	}
	f.Tables = kept
}

// continues reports whether a table is the other half, or the further rows, of the one before it.
func (f *reader) continues(first, second *Table) bool {
	if first.Section != second.Section {
		return false
	}
	shared := func(symbol lr.Symbol) bool { return slices.Contains(first.Columns, symbol) }
	if !slices.ContainsFunc(second.Columns, shared) {
		return true
	}
	if second.Plain && !first.Plain && !slices.ContainsFunc(first.Columns, f.IsNonterminal) {
		return true
	}
	return first.Listed == second.Listed && !slices.ContainsFunc(second.Rows, func(row answer.Row) bool { return first.has(row.Label) })
}

// absorb adds some columns of another table.
func (t *Table) absorb(other *Table, wanted func(lr.Symbol) bool) {
	for _, symbol := range other.Columns {
		if wanted(symbol) && !slices.Contains(t.Columns, symbol) {
			t.Columns = append(t.Columns, symbol)
		}
	}
	for _, from := range other.Rows {
		row := t.row(from.Label, from.Name, from.Pos)
		for _, cell := range from.Cells {
			for _, action := range cell.Actions {
				if wanted(cell.Symbol) {
					enter(row, cell.Pos, cell.Symbol, action)
				}
			}
		}
	}
	t.Claims, t.Doubts = append(t.Claims, other.Claims...), append(t.Doubts, other.Doubts...)
}

// resolveNames makes "s36" lead to the row called "3-6", and the other way round.
func (t *Table) resolveNames() {
	labels := make([]answer.Label, len(t.Rows))
	for i, row := range t.Rows {
		labels[i] = row.Label
	}
	t.eachAction(func(_ *answer.Row, _ lr.Symbol, action *answer.Action) {
		if action.Kind == answer.Move {
			action.Target = lex.Meant(action.Target, labels)
		}
	})
}

func (t *Table) eachAction(visit func(*answer.Row, lr.Symbol, *answer.Action)) {
	for r := range t.Rows {
		for _, cell := range t.Rows[r].Cells {
			for a := range cell.Actions {
				visit(&t.Rows[r], cell.Symbol, &cell.Actions[a])
			}
		}
	}
}

// dropEndState turns the shift of the end marker into accept, and drops the state that it leads to.
func (t *Table) dropEndState() {
	var extra []answer.Label
	accepts := t.Accepts()
	t.eachAction(func(_ *answer.Row, symbol lr.Symbol, action *answer.Action) {
		if symbol == lr.End && action.Kind == answer.Move && t.onlyAccepts(action.Target) && (!accepts || t.fills(action.Target)) {
			extra = append(extra, action.Target)
			*action = answer.Action{Kind: answer.Accept, Text: action.Text}
		}
	})
	t.Rows = slices.DeleteFunc(t.Rows, func(row answer.Row) bool { return slices.Contains(extra, row.Label) })
}

func (t *Table) shifts(g *lr.Grammar) bool {
	shifts := false
	t.eachAction(func(_ *answer.Row, symbol lr.Symbol, action *answer.Action) {
		shifts = shifts || action.Kind == answer.Move && g.IsTerminal(symbol)
	})
	return shifts
}

func (t *Table) moves() bool {
	moves := false
	t.eachAction(func(_ *answer.Row, _ lr.Symbol, action *answer.Action) { moves = moves || action.Kind == answer.Move })
	return moves
}

func (t *Table) fills(label answer.Label) bool {
	return slices.ContainsFunc(t.Rows, func(row answer.Row) bool { return row.Label == label && len(row.Cells) > 0 })
}

func (t *Table) has(label answer.Label) bool {
	return slices.ContainsFunc(t.Rows, func(row answer.Row) bool { return row.Label == label })
}

// onlyAccepts reports whether the row of a state does nothing but accept, and only the end marker leads to it.
func (t *Table) onlyAccepts(label answer.Label) bool {
	only := true
	t.eachAction(func(row *answer.Row, symbol lr.Symbol, action *answer.Action) {
		accepts := action.Kind == answer.Accept ||
			action.Kind == answer.Reduce && (action.Rule != nil && action.Rule.Prod == 0 || action.Rule == nil && action.Number <= 1)
		if row.Label == label && !accepts || action.Kind == answer.Move && action.Target == label && symbol != lr.End {
			only = false
		}
	})
	return only
}

// Within reports whether every entry of the table is in another too.
func (t *Table) Within(other *Table) bool {
	within := true
	t.eachAction(func(row *answer.Row, symbol lr.Symbol, action *answer.Action) {
		within = within && slices.ContainsFunc(other.Rows, func(theirs answer.Row) bool {
			return theirs.Label == row.Label && slices.ContainsFunc(theirs.Cells, func(cell answer.Cell) bool {
				return cell.Symbol == symbol && hasAction(cell.Actions, *action)
			})
		})
	})
	return within
}

// HasConflicts reports whether some cell has two actions.
func (t *Table) HasConflicts() bool {
	return slices.ContainsFunc(t.Rows, func(row answer.Row) bool {
		return slices.ContainsFunc(row.Cells, func(cell answer.Cell) bool { return len(cell.Actions) > 1 })
	})
}

// Accepts reports whether the table has an accept, as a whole table does.
func (t *Table) Accepts() bool {
	accepts := false
	t.eachAction(func(_ *answer.Row, _ lr.Symbol, action *answer.Action) {
		accepts = accepts || action.Kind == answer.Accept
	})
	return accepts
}

// ReducesOnce reports whether no row has a reduction in two cells, and gives one that is not under the end marker.
func (t *Table) ReducesOnce() (example answer.Cell, ok bool) {
	for _, row := range t.Rows {
		cells := slices.DeleteFunc(slices.Clone(row.Cells), func(cell answer.Cell) bool { return cell.Actions[0].Kind != answer.Reduce })
		if len(cells) > 1 {
			return example, false
		}
		if len(cells) == 1 && cells[0].Symbol != lr.End {
			example, ok = cells[0], true
		}
	}
	return example, ok
}

// actionsFollow reports whether a table of actions comes after one of transitions, which is then working.
func (f *reader) actionsFollow(t *Table) bool {
	return slices.ContainsFunc(f.Tables, func(later *Table) bool { return later.From > t.To && !later.Plain })
}
