package tables

import (
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
)

// diagnoses go from the explanations that cover the most to those that cover one cell.
var diagnoses = []struct {
	run        func(*lrTable)
	needsWhole bool // a single row cannot show it
}{
	{run: (*lrTable).carryImplied},
	{run: (*lrTable).carryRulings},
	{run: (*lrTable).judgeHead, needsWhole: true},
	{run: (*lrTable).judgeUnmerged, needsWhole: true},
	{run: (*lrTable).judgeMerged, needsWhole: true},
	{run: (*lrTable).judgeReducingHabits},
	{run: (*lrTable).judgePrecedence},
	{run: (*lrTable).judgeHiddenConflicts},
	{run: (*lrTable).judgeProductions},
	{run: (*lrTable).judgeDisplaced},
	{run: (*lrTable).judgeBlankParts, needsWhole: true},
	{run: (*lrTable).judgeClosures},
	{run: (*lrTable).judgeMissingRows, needsWhole: true},
	{run: (*lrTable).judgeSpareRows, needsWhole: true},
	{run: (*lrTable).judgeReplaced},
	{run: (*lrTable).judgeReductions},
	{run: (*lrTable).judgeMoves},
	{run: (*lrTable).judgeWhole},
	{run: (*lrTable).showFailingInput, needsWhole: true},
}

func (t *lrTable) judge() {
	for _, facts := range t.model.facts {
		t.Facts += facts
	}
	for _, diagnosis := range diagnoses {
		diagnosis.run(t)
	}
}

// judgeWhole notices a table that is filled without thought, or that is not an answer to this question.
func (t *lrTable) judgeWhole() {
	rows, written, agreed, filled := 0, 0, 0, 0
	for _, row := range t.rows {
		entries := t.size(row)
		if entries > 0 {
			rows++
		}
		written += entries
		if row.role != core.None {
			agreed += entries
		}
		if entries >= 2*len(t.Grammar.Terminals()) && row.role != core.None && entries >= 2*t.model.facts[row.role] {
			filled++
		}
	}
	for _, f := range t.faults {
		if f.extra && !f.Carried && f.Cause.Code != code.LR0Reduces {
			agreed--
		}
	}
	t.Everything = rows > 0 && filled == rows
	if !t.Everything && core.IsUnrelated(rows, written, agreed) {
		t.Doubt(code.Unrelated, t.Answer.Pos, t.Say(phrase.MarkUnrelated))
	}
}
