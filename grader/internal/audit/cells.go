package audit

import (
	"regexp"
	"slices"
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
)

// checkCells doubts a table that lacks an entry, if ink near it speaks of that row and that column in whatever way.
func (p *proof) checkCells() {
	table := &p.mark.Detail.Written
	if !p.wants.Has(ledger.Cells) || p.mark.Detail.Layout != result.Grid {
		return
	}
	var empty [][]string // the signs of the row and the column of each
	for _, row := range table.Rows {
		for n, cell := range row.Cells {
			if slices.ContainsFunc(cell, isLacking) && n+1 < len(table.Header) {
				empty = append(empty, signsOf(row.Name.Text+" "+table.Header[n+1]))
			}
		}
	}
	for s := range p.strays() {
		if isTitle := s.Role == ledger.Heading && strings.Contains(s.line.Text, "?"); isTitle {
			continue
		}
		isNear := s.distance <= under || s.follows && s.line.Under == ""
		text := s.line.Text
		if s.distance == on {
			text = s.Signs
		}
		if isNear && s.Role != ledger.Spare && slices.ContainsFunc(empty, func(signs []string) bool { return hasSigns(text, signs) }) {
			p.object(s.line)
		}
	}
	p.checkRemarks()
	if slices.ContainsFunc(table.Rows, func(row result.Row) bool { return isLacking(row.Name) }) {
		p.checkNames()
	}
}

func isLacking(span result.Span) bool { return span.Sign == result.Omitted && !span.Carried }

// checkRemarks doubts a row that lacks an entry and has words in brackets or a drawn line, which may say where else an action goes.
func (p *proof) checkRemarks() {
	for _, row := range p.mark.Detail.Written.Rows {
		name := signsOf(row.Name.Text)
		if len(name) == 0 || !slices.ContainsFunc(slices.Concat(row.Cells...), isLacking) {
			continue
		}
		for i := range p.Ink {
			line := &p.Ink[i]
			signs := signsOf(strings.TrimLeft(line.Text[:min(len(line.Text), longestName)], " |"))
			if isItsRow := len(signs) > 0 && signs[0] == name[0]; isItsRow && p.isOn(line) && remark.MatchString(line.Text) {
				p.object(line)
			}
		}
	}
}

// longestName is how many bytes of a row may hold its name.
const longestName = 24

// remark matches round brackets that open with a word and hold no production, or a line that is drawn on from an action.
var remark = regexp.MustCompile(`\(\pL{3,} [^()→>]+\)|\d[-─=~]{3}`)
