package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A misheading is a row of an LL(1) table that stands under another nonterminal than that of its productions.
type misheading struct {
	written, meant lr.Symbol
	pos            document.Pos
}

// rehead gives each row to the nonterminal that all its productions are of, if that one has no row of its own.
func (t *predictTable) rehead(written []answer.PredictionRow, numbers core.Numbering) []answer.PredictionRow {
	rows := slices.Clone(written)
	for i, row := range written {
		meant, ok := t.commonHead(row, numbers)
		isTaken := func(other answer.PredictionRow) bool { return other.Head == meant && len(other.Cells) > 0 }
		if ok && t.asks(meant) && !slices.ContainsFunc(rows, isTaken) {
			rows[i].Head = meant
			t.misheaded = append(t.misheaded, misheading{row.Head, meant, row.Pos})
		}
	}
	return rows
}

// commonHead gives the left side of a row's productions, if they have only one.
func (t *predictTable) commonHead(row answer.PredictionRow, numbers core.Numbering) (lr.Symbol, bool) {
	var heads []lr.Symbol
	for _, cell := range row.Cells {
		for _, action := range cell.Actions {
			if p := numbers.Production(action); p > 0 {
				heads = append(heads, t.Grammar.Productions()[p].Head)
			}
		}
	}
	if heads = slices.Compact(heads); len(heads) != 1 {
		return 0, false
	}
	return heads[0], true
}

func (t *predictTable) judgeHeads() {
	for _, m := range t.misheaded {
		t.Charge(core.Difference{
			Code: code.WrongRowHead, Key: t.name(m.meant), Facts: t.within(m.meant, nil), Pos: m.pos,
			Message: t.Say(phrase.RowMisheaded, t.name(m.meant), t.name(m.written)), Why: t.Say(phrase.RowMisheadedWhy, t.name(m.meant)),
		})
	}
}
