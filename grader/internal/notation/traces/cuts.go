package traces

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
)

// cuts are the ways to part a line into fields, the plainest first.
var cuts = [...]func(*ink.Page, *layout.Line) []string{atDot, atMark, atBars, atGaps, atDashes, atCommas, atLandmarks}

// atBars cuts a line at bars and tabs.
func atBars(page *ink.Page, line *layout.Line) (fields []string) {
	for text := range strings.FieldsFuncSeq(line.Text, func(r rune) bool { return r == '|' && !page.Names("|") || r == '\t' }) {
		if text = strings.TrimSpace(text); text != "" {
			fields = append(fields, text)
		}
	}
	return partStepNumber(fields)
}

// atGaps cuts a line at wide gaps, and at the bar that may part the stack from the input.
func atGaps(page *ink.Page, line *layout.Line) (fields []string) {
	if before, after, ok := strings.Cut(line.Text, "|"); ok && line.Words == nil && !page.Names("|") {
		return slices.Concat(atGaps(page, &layout.Line{Text: before}), atGaps(page, &layout.Line{Text: after}))
	}
	for _, phrase := range line.Phrases(layout.UsualTab) {
		fields = append(fields, phrase.Text)
	}
	return partStepNumber(fields)
}

// atDashes cuts a line at a slash or a dash that stands alone.
func atDashes(page *ink.Page, line *layout.Line) []string {
	for _, sign := range [...]string{"/", "-", "--"} {
		if fields := strings.Split(strings.TrimSpace(line.Text), " "+sign+" "); len(fields) > 2 && !page.Names(sign[:1]) {
			return partStepNumber(fields)
		}
	}
	return nil
}

// atDot cuts a configuration written as one form, with a dot between the stack and the input.
func atDot(page *ink.Page, line *layout.Line) []string {
	before, after, ok := strings.Cut(line.Text, "•")
	if !ok || strings.ContainsAny(before, "→>,") || len(atGaps(page, &layout.Line{Text: before})) > 1 {
		return nil
	}
	return slices.Concat(partStepNumber([]string{strings.TrimSpace(before) + " •"}), atGaps(page, &layout.Line{Text: after}))
}

// atMark cuts a configuration at the one bar or full stop between its stack and its input, either of which may be empty.
func atMark(page *ink.Page, line *layout.Line) []string {
	for _, sign := range [...]string{"|", "."} {
		before, after, _ := strings.Cut(line.Text, sign)
		if strings.Count(line.Text, sign) != 1 || page.Names(sign) || strings.ContainsAny(before, digits+"\t") {
			continue
		}
		fields := atGaps(page, &layout.Line{Text: after})
		if strings.HasPrefix(after, "  ") && len(fields) == 1 {
			fields = slices.Insert(fields, 0, "ε")
		}
		return slices.Insert(fields, 0, cmp.Or(strings.TrimSpace(before), "ε"))
	}
	return nil
}

// partStepNumber parts "(3) 0 2" or "3. 0 2" into the number and the stack.
func partStepNumber(fields []string) []string {
	if len(fields) > 0 {
		number, rest, ok := strings.Cut(fields[0], " ")
		if _, err := strconv.Atoi(strings.Trim(number, "().:")); ok && err == nil && strings.ContainsAny(number, ").:") {
			return slices.Concat([]string{number, rest}, fields[1:])
		}
	}
	return fields
}

// atCommas cuts a configuration such as (0 2, a, b$) or [0, a, 2], b$, shift.
func atCommas(page *ink.Page, line *layout.Line) (fields []string) {
	text := strings.TrimSpace(line.Text)
	if numbered := partStepNumber([]string{text}); len(numbered) == 2 && strings.HasPrefix(numbered[1], "(") {
		text = numbered[1]
	}
	var after string
	if opened, end := lex.Plain(text), closerIn(page, text); end > 0 && opened.EatOne("(<[⟨") {
		closed := lex.Plain(text[end:])
		closed.Rune()
		text, after = text[opened.At:end], strings.Trim(closed.Rest(), " ⊢|-")
	}
	separator := ','
	if strings.Contains(text, ";") && !page.Names(";") {
		separator = ';'
	}
	depth, start := 0, 0
	for at, r := range text + string(separator) {
		switch {
		case r == '[' && !page.Names("["):
			depth++
		case r == ']' && !page.Names("]"):
			depth--
		case r == separator && depth <= 0:
			fields, start = append(fields, strings.TrimSpace(text[start:at])), at+1
		}
	}
	if after != "" {
		fields = append(fields, after)
	}
	return partStepNumber(fields)
}

// closerIn gives the place of the bracket that closes a configuration, or -1: the one after the end marker, or else the first that can be no symbol or stack's.
func closerIn(page *ink.Page, text string) int {
	if end := strings.LastIndexAny(text, "$#⊣"); end > 0 {
		if c := lex.Plain(text[end:]); c.EatAll(`$#⊣"`) && c.Sees(")⟩>]") {
			return len(text) - len(c.Rest())
		}
	}
	switch first, _, _ := strings.Cut(text, "  "); {
	case strings.HasPrefix(text, "⟨"):
		return strings.Index(text, "⟩")
	case !strings.HasPrefix(text, "("), !strings.Contains(first, ","):
		return -1
	case page.Names(")"):
		return strings.LastIndex(first, ")")
	}
	return strings.Index(text, ")")
}

// atLandmarks cuts a line that has only single spaces: after the last state, and after the end marker.
func atLandmarks(_ *ink.Page, line *layout.Line) []string {
	text := strings.TrimSpace(line.Text)
	end := strings.LastIndexAny(text, "$#") + 1
	top := strings.LastIndexAny(text[:end], digits) + 1
	if top == 0 {
		return nil
	}
	// The fields may be lists that a program has printed.
	top, end = len(text)-len(strings.TrimLeft(text[top:], "]")), len(text)-len(strings.TrimLeft(text[end:], `'"]`))
	fields := partStepNumber([]string{text[:top], strings.TrimSpace(text[top:end])})
	if rest := strings.TrimSpace(text[end:]); rest != "" {
		fields = append(fields, rest)
	}
	return fields
}
