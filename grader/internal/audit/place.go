package audit

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
)

// checkTies doubts an answer that may be another question's, if that could change a mark.
func (p *proof) checkTies() {
	at := slices.IndexFunc(p.paper, func(line ledger.Line) bool { return line.Pos == p.Pos })
	if at < 0 || p.Origin != answer.Found {
		return
	}
	line := &p.paper[at]
	doubt := answer.Doubt{Reason: answer.Misplaced, Pos: line.Pos, Text: line.Text}
	if line.Under != p.Question.ID && p.isHeaded() && 3*p.mark.Points < 2*p.mark.Max && p.isCharged() {
		p.reasons = append(p.reasons, doubt) // it stands under another heading, and fits this question badly
		return
	}
	for _, other := range p.fellows {
		isTied := line.Ties != 0 && line.Ties.With(line.Exercise).Has(other.exercise)
		couldFill := other.Value == nil && !line.Labelled && line.Suits.Has(other.exercise) && !other.isHeaded()
		competes := other.exercise != p.exercise && other.Question.Kind == p.Question.Kind && (isTied || couldFill)
		if competes && other.Value == nil {
			other.reasons = append(other.reasons, doubt)
		}
		if competes && (other.Value == nil || other.Pos == p.Pos && other.Question.Method == p.Question.Method || p.isCharged()) {
			p.reasons = append(p.reasons, doubt)
			return
		}
	}
}
