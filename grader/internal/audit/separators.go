package audit

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// gap matches a separator with no member on one side of it.
var gap = regexp.MustCompile(`[{,/] *[,/] *[^ ,}]|[^ {,] *[,/] *}|(^|[^ ])/ *$`)

// gapAtBreak matches the same where a line ends, as it does when "$ … $" is taken for a formula.
var gapAtBreak = regexp.MustCompile(`[{,] *\n *[,}]`)

// checkGaps doubts an omission from a list that has a gap, where markup or a font may have swallowed a member.
func (p *proof) checkGaps() {
	g := p.Question.Grammar
	if !p.wants.Has(ledger.Sets|ledger.Items) || slices.ContainsFunc(g.Terminals(), func(t lr.Symbol) bool { return g.Name(t) == "," || g.Name(t) == "/" }) {
		return
	}
	for i := range p.Ink {
		line, text := &p.Ink[i], strings.ReplaceAll(p.Ink[i].Text, "//", "")
		isSplit := p.wants.Has(ledger.Sets) && i+1 < len(p.Ink) && gapAtBreak.MatchString(text+"\n"+p.Ink[i+1].Text)
		if p.isOn(line) && (isSplit || gap.MatchString(text)) {
			p.object(line)
			return
		}
	}
}

// conjunction matches the Italian or Spanish "and" between two members.
var conjunction = regexp.MustCompile(`[^,{=:\s] +([ey]) +[^,}\s]`)

// checkConjunctions doubts a set whose one member too many may be the word that joins two others.
func (p *proof) checkConjunctions() {
	if !p.wants.Has(ledger.Sets) {
		return
	}
	for i := range p.Ink {
		line := &p.Ink[i]
		for _, run := range line.Runs {
			if run.Role != ledger.Answer || run.Question != p.Question.ID {
				continue
			}
			text := line.Text[run.From:run.To]
			found := conjunction.FindStringSubmatch(text)
			isSpacedSet := strings.Contains(text, "{") && !strings.Contains(text, ",")
			if found == nil || isSpacedSet {
				continue
			}
			if p.hasStray(found[1]) || found[1] == "e" && p.hasStray("ε") {
				p.object(line)
			}
		}
	}
}

func (p *proof) hasStray(text string) bool {
	return slices.ContainsFunc(p.mark.Detail.Written.Rows, func(row result.Row) bool {
		return slices.ContainsFunc(slices.Concat(row.Cells...), func(span result.Span) bool { return span.Sign == result.Stray && span.Text == text })
	})
}

// checkSigns doubts a set that lacks a terminal such as "=", if that stands on its line, where no braces tell members from notation.
func (p *proof) checkSigns(o omission) {
	for _, f := range o.facts {
		if !p.wants.Has(ledger.Sets) || len(f.signs) != 1 || letters(f.signs[0]) != "" {
			continue
		}
		for i := range p.Ink {
			line := &p.Ink[i]
			isItsLine := p.isOn(line) && !strings.Contains(line.Text, "{") && hasSigns(line.Text, f.set)
			words := strings.Fields(line.Text)
			at := slices.Index(words, f.signs[0])
			if followsName := at > 0 && strings.ContainsFunc(words[at-1], unicode.IsUpper); isItsLine && at >= 0 && !followsName {
				p.object(line)
			}
		}
	}
}
