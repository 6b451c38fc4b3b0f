package sheet

import (
	"iter"
	"slices"
	"strings"

	"lrgrade/grader/internal/intake/limit"
)

type record struct {
	fields []string
	source string
	quoted bool

	unclosed bool
}

// isProse reports whether the separators of a line are its punctuation.
func (r record) isProse(separator byte) bool {
	hasEmptyCell := slices.Contains(r.fields[:len(r.fields)-1], "")
	isPlainlyRow := r.quoted || separator == '\t' || hasEmptyCell
	if isPlainlyRow || len(r.fields) == 1 {
		return false
	}
	first := r.fields[0]
	leavesOpen := func(open, closer string) bool { return strings.Count(first, open) > strings.Count(first, closer) }
	cutsCall := leavesOpen("(", ")") && strings.Contains(r.fields[1], ")")
	cutsBrackets := leavesOpen("{", "}") || leavesOpen("[", "]") || cutsCall
	isSet := cutsBrackets && len(strings.TrimSpace(first)) > 1
	isStatement := r.fields[1] != "" && (strings.Contains(first, "->") || strings.ContainsAny(first, "→=|"))
	isSentence := strings.HasPrefix(r.fields[1], " ") && len(strings.Fields(r.source)) > len(r.fields)+2 && len(r.fields) <= 3
	return isSet || isStatement || isSentence
}

// records splits text as encoding/csv would, but keeps blank lines and each
// line's source, and takes a quote that is never closed for a character.
func records(text string, separator byte) iter.Seq[record] {
	return func(yield func(record) bool) {
		ends := string([]byte{separator, '\n'})
		for rest := text; rest != ""; {
			var r record
			at := 0
			for {
				field, size, quoted := quotedField(rest[at:], ends)
				if !quoted {
					if size = strings.IndexAny(rest[at:], ends); size < 0 {
						size = len(rest) - at
					}
					field = rest[at : at+size]
					r.unclosed = r.unclosed || strings.HasPrefix(field, `"`) && strings.Count(field, `"`)%2 == 1
				}
				if len(r.fields) <= limit.Cells.Max {
					r.fields = append(r.fields, field)
				}
				r.quoted = r.quoted || quoted
				if at += size; at == len(rest) || rest[at] == '\n' {
					break
				}
				at++
			}
			r.source, rest = rest[:at], rest[min(at+1, len(rest)):]
			if !yield(r) {
				return
			}
		}
	}
}

// quotedField reads a field in quotes, if text starts with a whole one.
func quotedField(text, ends string) (field string, size int, ok bool) {
	open := len(text) - len(strings.TrimLeft(text, " "))
	if !strings.HasPrefix(text[open:], `"`) {
		return "", 0, false
	}
	for at := open + 1; ; at++ {
		next := strings.IndexByte(text[at:], '"')
		if next < 0 {
			return "", 0, false
		}
		if at += next + 1; at == len(text) || strings.IndexByte(ends, text[at]) >= 0 {
			return strings.ReplaceAll(text[open+1:at-1], `""`, `"`), at, true
		}
		if text[at] != '"' {
			return "", 0, false
		}
	}
}
