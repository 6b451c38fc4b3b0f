package audit

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
)

// checkTies doubts an answer that may be another question's, if that could change a mark.
func (p *proof) checkTies() {
	at := slices.IndexFunc(p.paper, func(line ledger.Line) bool { return p.isOn(&line) })
	if at < 0 || p.Origin != answer.Found {
		return
	}
	line := &p.paper[at]
	doubt := answer.Doubt{Reason: answer.Misplaced, Pos: line.Pos, Text: line.Text}
	borrowed := line.Under != p.Question.ID && p.isHeaded()
	fitsBadly := p.isCharged() && 3*p.mark.Points < 2*p.mark.Max
	if borrowed && fitsBadly {
		p.reasons = append(p.reasons, doubt)
		return
	}
	for _, other := range p.fellows {
		isTied := line.Ties != 0 && line.Ties.With(line.Exercise).Has(other.exercise)
		isAbsent := other.Value == nil && !other.isHeaded()
		couldFill := isAbsent && !line.Labelled && line.Suits.Has(other.exercise)
		isLike := other.exercise != p.exercise && other.Question.Kind == p.Question.Kind
		if !isLike || !isTied && !couldFill {
			continue
		}
		if other.Value == nil {
			other.reasons = append(other.reasons, doubt)
		}
		isShared := other.Pos == p.Pos && other.Question.Method == p.Question.Method
		if other.Value == nil || isShared || p.isCharged() {
			p.reasons = append(p.reasons, doubt)
			return
		}
	}
}

// checkSequel looks for more of the answer past the next heading: several unread lines of its shape, before anything else is answered.
func (p *proof) checkSequel() {
	const several = 3
	for i := len(p.paper) - 2; i >= 0 && p.isCharged() && p.Origin == answer.Found; i-- {
		if p.isOn(&p.paper[i]) {
			p.checkNextLine(i)
			break
		}
	}
	lines := p.Ink
	if p.Origin == answer.Found && slices.ContainsFunc(p.paper, func(line ledger.Line) bool { return p.isOn(&line) }) {
		lines = p.paper // the outline may have put them outside the exercise
	}
	var sequel []*ledger.Line
	for i := len(lines) - 1; i >= 0 && !p.isOn(&lines[i]); i-- {
		line := &lines[i]
		switch run := line.Runs[0]; {
		case run.Role == ledger.Spare, run.Question != "", line.Exercise >= 0 && line.Exercise != p.exercise:
			sequel = nil
		case run.Role == ledger.Unread && run.Looks.Has(p.wants) && line.Under != p.Question.ID:
			sequel = append(sequel, line)
		}
	}
	if len(sequel) >= several && p.wants.Has(ledger.Transitions|ledger.Cells|ledger.Steps) {
		p.object(sequel[len(sequel)-1])
	}
}

// checkNextLine doubts a charged answer whose very next line is unread, wherever the outline has put it.
func (p *proof) checkNextLine(last int) {
	for i := last + 1; i < len(p.paper) && p.paper[i].Pos.Line == p.paper[last].Pos.Line+1; i++ {
		if line := &p.paper[i]; line.Under == "" && line.Block == nil && line.Runs[0].Role == ledger.Unread {
			p.object(line)
		}
	}
}
