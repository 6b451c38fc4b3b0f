package traces

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
)

// statePrefix gives the letter before the first state of a row's stack, as in "[s0, *, s4]".
func statePrefix(fields []string) string {
	for _, field := range fields {
		if text := strings.TrimLeft(field, "([{$# "); len(text) > 1 && text[1] == '0' && text[0] > '9' {
			return text[:1]
		}
	}
	return ""
}

// barredFields cuts a line at bars and tabs.
func (f *reader) barredFields(line *layout.Line) []string {
	var fields []string
	for field := range strings.FieldsFuncSeq(line.Text, func(r rune) bool { return r == '|' && !f.Names("|") || r == '\t' }) {
		if field = strings.TrimSpace(field); field != "" {
			fields = append(fields, field)
		}
	}
	return splitStepNumber(fields)
}

// wideFields cuts a line at wide gaps, and at the bar that may part the stack from the input.
func (f *reader) wideFields(line *layout.Line) []string {
	var fields []string
	for _, phrase := range line.Phrases(layout.UsualTab) {
		fields = append(fields, phrase.Text)
	}
	if before, after, ok := strings.Cut(line.Text, "|"); ok && line.Words == nil && !f.Names("|") {
		fields = slices.Concat(f.wideFields(&layout.Line{Text: before}), f.wideFields(&layout.Line{Text: after}))
	}
	return splitStepNumber(fields)
}

// splitStepNumber parts "(3) 0 2" or "3. 0 2" into the number and the stack.
func splitStepNumber(fields []string) []string {
	if len(fields) > 0 {
		if number, rest, ok := strings.Cut(fields[0], " "); ok && strings.ContainsAny(number, ").:") && strings.Trim(number, "().:0123456789") == "" {
			return slices.Concat([]string{number, rest}, fields[1:])
		}
	}
	return fields
}

// commaFields cuts a configuration such as (0 2, a, b$) or [0, a, 2], b$, shift.
func (f *reader) commaFields(line *layout.Line) []string {
	text := strings.TrimLeft(line.Text, " ⊢|-→⇒=>")
	if numbered := splitStepNumber([]string{text}); len(numbered) == 2 && strings.HasPrefix(numbered[1], "(") {
		text = numbered[1]
	}
	var remark string
	if opened, end := lex.Plain(text), strings.LastIndexAny(text, "$#⊣"); end > 0 && opened.EatOne("(<[⟨") {
		if c := lex.Plain(text[end:]); c.EatAll(`$#⊣"`) && c.EatOne(")⟩>]") {
			text, remark = text[opened.At:end+c.At-len(lex.LastRune(c.Text[:c.At]))], c.Rest()
		}
	}
	separator := ','
	if strings.Contains(text, ";") && !f.Names(";") {
		separator = ';'
	}
	var fields []string
	depth, start := 0, 0
	for at, r := range text + string(separator) {
		switch {
		case r == '[' && !f.Names("["):
			depth++
		case r == ']' && !f.Names("]"):
			depth--
		case r == separator && depth <= 0:
			fields, start = append(fields, strings.TrimSpace(text[start:at])), at+1
		}
	}
	if remark != "" {
		fields = append(fields, remark)
	}
	return fields
}

// narrowFields cuts a line that has only single spaces: after the last state, and after the end marker.
func (f *reader) narrowFields(line *layout.Line) []string {
	text := strings.TrimSpace(line.Text)
	end := strings.LastIndexAny(text, "$#") + 1
	top := strings.LastIndexAny(text[:end], "0123456789") + 1
	if top == 0 {
		return nil
	}
	fields := splitStepNumber([]string{text[:top], strings.TrimSpace(text[top:end])})
	if rest := strings.TrimSpace(text[end:]); rest != "" {
		fields = append(fields, rest)
	}
	return fields
}

// Parted gives a line of its own to each link of a chain such as (0, ab$) ⊢ (0 a 2, b$).
func Parted(lines []layout.Line) []layout.Line {
	chained := func(line layout.Line) bool {
		return strings.Contains(line.Text, ") |- ") || strings.Contains(line.Text, ") ⊢ ")
	}
	if !slices.ContainsFunc(lines, chained) {
		return lines
	}
	var parted []layout.Line
	for _, line := range lines {
		if !chained(line) {
			parted = append(parted, line)
			continue
		}
		for link := range strings.SplitSeq(strings.ReplaceAll(line.Text, "|- ", "⊢ "), "⊢ ") {
			if link = strings.TrimSpace(link); link != "" {
				parted = append(parted, layout.Line{Pos: line.Pos, Text: link, Section: line.Section})
			}
		}
	}
	return parted
}
