package markdown

import (
	"strconv"
	"strings"

	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/scan"
)

// A numberRun follows a list whose entries are all written "1.", which is shown counting up.
type numberRun struct {
	written string // the indentation and marker of the last entry
	shown   int
}

// listEntry drops the bullet of a line, and says how to read the rest: indented code is plain.
func (m *blockReader) listEntry(line string) (string, dialect) {
	indent := scan.Indentation(line)
	text := line[len(indent):]
	digits := scan.Skip(text, 0, scan.IsDigit)
	switch {
	case m.IsBullet(text):
		m.inList = true
		text = strings.TrimLeft(text[1:], " \t")
		return indent + text, rich
	case digits > 0 && scan.IsOneOf(scan.ByteAt(text, digits), ".)") && scan.IsSpace(scan.ByteAt(text, digits+1)):
		m.inList = true
		return indent + m.repeat.next(line[:len(indent)+digits+1], text[:digits]) + text[digits:], rich
	case indent == "":
		m.inList, m.repeat = false, numberRun{}
	case !m.inList && (len(indent) >= 4 || strings.Contains(indent, "\t")):
		return line, plain
	}
	return line, rich
}

func (r *numberRun) next(written, digits string) string {
	if written != r.written || scan.Number(digits, 2) > 1 {
		*r = numberRun{written, scan.Number(digits, 0)}
		return digits
	}
	r.shown++
	return strconv.Itoa(r.shown)
}

// IsBullet tells a bullet from a rule, and from a terminal that starts a row of symbols.
func (r *Reader) IsBullet(text string) bool {
	opensWithMark := len(text) >= 2 && scan.IsOneOf(text[0], "-*+") && scan.IsSpace(text[1])
	if !opensWithMark || strings.Trim(text, text[:1]+" ") == "" {
		return false
	}
	if !r.IsSymbol(text[:1]) {
		return true
	}
	if scan.HasAnyPrefix(strings.TrimSpace(text[1:]), "->", "→", ":") {
		return false // what happens on this terminal
	}
	if glyph.HasArrow(text) && !strings.Contains(text, "$ ") {
		return true
	}
	symbols := 0
	for field := range strings.FieldsSeq(text) {
		if !r.IsSymbol(field) && !scan.IsListed(field, "$ # |") {
			return true
		}
		symbols++
	}
	return symbols < 3
}
