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
	if p.omission().isLarge {
		p.checkNames()
	}
}

// checkNames looks among an answer's lines for the name of a state or a row that it lacks.
func (p *proof) checkNames() {
	for i := 1; i < len(p.Ink); i++ {
		if line := &p.Ink[i]; line.Under == p.Question.ID && p.isOn(&p.Ink[i-1]) && p.mayNameState(i) {
			p.object(line)
		}
	}
}

// mayNameState reports whether a line among the states may be the name of a missing one:
// what the outline took for a label, or a word or two that stand nowhere else.
func (p *proof) mayNameState(i int) bool {
	line := &p.Ink[i]
	if line.Runs[0].Role == ledger.Heading {
		return !strings.ContainsFunc(line.Text, unicode.IsLetter)
	}
	headsItems := i+1 < len(p.Ink) && p.isOn(&p.Ink[i+1]) && strings.ContainsAny(p.Ink[i+1].Text, ".•")
	if p.isOn(line) || !headsItems || len(strings.Fields(line.Text)) > 2 {
		return false
	}
	return !slices.ContainsFunc(p.Ink, func(other ledger.Line) bool { return other.Text == line.Text && other.Pos != line.Pos })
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

// checkTransitions doubts a collection that lacks several transitions, if a line has the symbol and the target of one
// for each time that they are due: it was then written, and read as something else.
func (p *proof) checkTransitions(o omission) {
	missing := slices.DeleteFunc(slices.Clone(o.facts), func(f fact) bool { return f.source == nil })
	if len(missing) < 2 {
		return
	}
	due := 0
	for _, row := range p.mark.Detail.Written.Rows {
		for _, span := range slices.Concat(row.Cells...) {
			if span.Sign != result.Stray && slices.Equal(signsOf(span.Text), missing[0].signs) {
				due++
			}
		}
	}
	for i := range p.Ink {
		if line := &p.Ink[i]; p.isOn(line) && hasSigns(line.Text, missing[0].signs) {
			if due--; due == 0 {
				p.object(line)
			}
		}
	}
}
