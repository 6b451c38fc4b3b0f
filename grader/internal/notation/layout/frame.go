package layout

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Unframed gives the first lines without the signs that open and close each of them, such as a pair of brackets, or nil if there are none.
// The columns stay where they are.
func Unframed(lines []Line) (inner []Line) {
	const fewest = 3
	opener, closer := frameOf(lines[0].Text)
	if opener == "" || closer == "" {
		return nil
	}
	for _, line := range lines {
		text := strings.TrimRight(line.Text, " ,;")
		indent, rest, opens := strings.Cut(text, opener)
		rest, closes := strings.CutSuffix(rest, closer)
		if isFramed := opens && closes && strings.TrimSpace(indent) == ""; isFramed {
			line.Text, line.Words = indent+strings.Repeat(" ", utf8.RuneCountInString(opener))+strings.TrimRight(rest, " "), nil
		} else if !IsRule(text) {
			break
		}
		inner = append(inner, line)
	}
	if len(inner) < fewest {
		return nil
	}
	return inner
}

// frameOf gives the signs at the two ends of a line without numbers. Bars are left to be read as borders.
func frameOf(text string) (opener, closer string) {
	text = strings.Trim(text, " \t,;")
	first, _ := utf8.DecodeRuneInString(text)
	last, _ := utf8.DecodeLastRuneInString(text)
	isSign := func(r rune) bool {
		return (unicode.IsPunct(r) || unicode.IsSymbol(r)) && !strings.ContainsRune("|\"'$\uFFFD", r)
	}
	if !isSign(first) || !isSign(last) || strings.ContainsAny(text, "0123456789→•") {
		return "", ""
	}
	return string(first), string(last)
}

// Unlined gives the first lines without the underscores that rule their cells, as in "|__a__|", or nil if there are none.
func Unlined(lines []Line) (plain []Line) {
	for _, line := range lines {
		if !strings.Contains(line.Text, "_|_") {
			break
		}
		cells := strings.Split(line.Text, "|")
		for i, cell := range cells {
			cells[i] = strings.Trim(cell, "_")
		}
		line.Text, line.Words = strings.Join(cells, " | "), nil
		plain = append(plain, line)
	}
	return plain
}
