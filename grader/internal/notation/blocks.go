package notation

import (
	"lrgrade/grader/internal/notation/exact"
	"lrgrade/grader/internal/notation/pick"
)

// withBlocks lets the editor's blocks stand for their questions. Their lines are for the case that one was changed by hand.
func (r *Reader) withBlocks(chosen map[string]pick.Chosen, blocks *exact.Script) map[string]pick.Chosen {
	for _, q := range blocks.Questions() {
		chosen[q.ID] = pick.Chosen{Lines: under(q.ID, r.linesOf(blocks.Loose(q), &paper{})), Origin: blocks.Origin(q.ID), Exact: blocks.Read}
	}
	return chosen
}
