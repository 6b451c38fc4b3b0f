package find

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/notation/layout"
)

// withRowNames gives a number back to its line, if the outline took it for a label
// in the middle of an answer, and the line above or below opens with one that is written alike.
func withRowNames(lines []layout.Line) []layout.Line {
	shared := true
	for i := 1; i+1 < len(lines); i++ {
		lead, rest := lines[i], lines[i+1]
		isInside := lead.Lead.Text != "" && lead.Pos == rest.Pos && lines[i-1].Section == lead.Section
		if !isInside || strings.ContainsFunc(lead.Lead.Text, unicode.IsLetter) {
			continue
		}
		shape := shapeOf(lead.Lead.Text)
		isAlike := func(line layout.Line) bool {
			return line.Section == lead.Section && strings.HasPrefix(shapeOf(line.Text), shape)
		}
		if !isAlike(lines[i-1]) && !slices.ContainsFunc(lines[i+2:min(i+3, len(lines))], isAlike) {
			continue
		}
		if shared {
			lines, shared = slices.Clone(lines), false
		}
		lines[i].Lead, lines[i+1].Text, lines[i+1].Words = layout.Lead{}, lead.Lead.Text+rest.Text, nil
	}
	return lines
}

// shapeOf gives the start of a text without its spaces, and with a zero for each number.
func shapeOf(text string) string {
	const longest = 16
	var shape []rune
	for _, r := range text[:min(len(text), longest)] {
		if !unicode.IsDigit(r) && r != ' ' {
			shape = append(shape, r)
		} else if r != ' ' && (shape == nil || shape[len(shape)-1] != '0') {
			shape = append(shape, '0')
		}
	}
	return string(shape)
}
