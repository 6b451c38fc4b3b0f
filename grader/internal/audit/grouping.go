package audit

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// checkGrouping doubts a collection whose mistakes would vanish if its lines were grouped into states in another way.
func (p *proof) checkGrouping() {
	if p.Question.Kind != rubric.Collection || p.Exact || p.Origin == answer.Transcribed {
		return
	}
	if !p.hasFinding(code.MergedStates) && (p.hasDisplacedKernel() || p.hasBorrowedTransitions()) {
		p.reasons = append(p.reasons, answer.Doubt{Reason: answer.Ungrouped, Pos: p.Pos})
		return
	}
	if !p.omission().isLarge {
		return
	}
	// What the outline took for a label among the states may be the name of the missing one.
	for i := 1; i < len(p.Ink); i++ {
		line := &p.Ink[i]
		isLabel := line.Runs[0].Role == ledger.Heading && !strings.ContainsFunc(line.Text, unicode.IsLetter)
		if isLabel && line.Under == p.Question.ID && p.isOn(&p.Ink[i-1]) {
			p.object(line)
		}
	}
}

// hasDisplacedKernel reports whether an item of a missing state is one too many in another.
func (p *proof) hasDisplacedKernel() bool {
	stray, lost := map[string]bool{}, []string{}
	for _, row := range p.mark.Detail.Written.Rows {
		for span := range row.Spans() {
			core, _, _ := strings.Cut(span.Text, ", ")
			switch {
			case !strings.Contains(span.Text, "•") || span.Carried:
			case span.Sign == result.Stray:
				stray[core] = true
			case row.Name.Sign == result.Omitted:
				lost = append(lost, core)
			}
		}
	}
	return slices.ContainsFunc(lost, func(item string) bool { return stray[item] })
}

// hasBorrowedTransitions reports whether one state has several wrong transitions, as when another's were read as its own.
func (p *proof) hasBorrowedTransitions() bool {
	return slices.ContainsFunc(p.mark.Detail.Written.Rows, func(row result.Row) bool {
		wrong := 0
		for _, span := range slices.Concat(row.Cells...) {
			if span.Sign == result.Stray && !span.Carried && !strings.Contains(span.Text, "•") {
				wrong++
			}
		}
		return wrong > 1
	})
}
