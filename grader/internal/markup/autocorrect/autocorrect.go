// Package autocorrect undoes what office programs do to text as it is typed, such as € for (E),
// where the grammar's symbols and the rest of the file show what was meant.
package autocorrect

import (
	"cmp"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// typed has the letters that each sign replaces, with their parentheses, in either case.
var typed = map[rune]string{'€': "E", '©': "C", '®': "R", '™': "TM"}

const (
	signs = "€©®™☺☹"
	dots  = ".•·∙⋅ "
	// reach bounds the context of a sign, in bytes.
	reach = 80
)

// A script is what one file shows of its author's habits.
type script struct {
	*page.Page
	labels  map[string]bool // that start a line, such as "(b)"
	nesting map[string]bool // the left sides of items such as F → (.E), which a dot saved from correction

	writesEpsilon bool
}

// Undo gives blocks with what was typed in place of each sign, leaving its argument as it was.
// A sign that has two readings becomes U+FFFD, and one that means something as it is stays.
func Undo(blocks []document.Block, symbols []string) []document.Block {
	hasSign := false
	for text := range texts(blocks) {
		hasSign = hasSign || !isASCII(text) && strings.ContainsAny(text, signs)
	}
	if !hasSign {
		return blocks
	}
	s := study(blocks, symbols)
	blocks = slices.Clone(blocks)
	for i := range blocks {
		block := &blocks[i]
		if block.Kind == document.Line || block.Kind == document.Heading {
			block.Text = s.restore(block.Text)
		}
		block.Rows = slices.Clone(block.Rows)
		for r := range block.Rows {
			block.Rows[r] = slices.Clone(block.Rows[r])
			for c, cell := range block.Rows[r] {
				block.Rows[r][c].Text = s.restore(cell.Text)
			}
		}
	}
	return blocks
}

func isASCII(text string) bool { return utf8.RuneCountInString(text) == len(text) }

func texts(blocks []document.Block) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, block := range blocks {
			if block.Kind != document.Unseen && !yield(block.Text) {
				return
			}
			for _, row := range block.Rows {
				for _, cell := range row {
					if !yield(cell.Text) {
						return
					}
				}
			}
		}
	}
}

func study(blocks []document.Block, symbols []string) script {
	all := strings.Join(slices.Collect(texts(blocks)), "\n")
	s := script{Page: page.New("", all, symbols), labels: map[string]bool{}, nesting: map[string]bool{}}
	for line := range strings.Lines(all) {
		if label := strings.TrimLeft(line, "0123456789. "); len(label) > 2 && label[0] == '(' && label[2] == ')' {
			s.labels[label[:3]] = true
		}
		for at := range len(line) {
			if line[at] != '(' {
				continue
			}
			inside, _, closed := strings.Cut(line[at+1:min(at+reach, len(line))], ")")
			if closed && strings.EqualFold(strings.Trim(inside, dots), "E") && scan.HasDot(inside) {
				s.nesting[leftSide(line[max(at-reach, 0):at])] = true
			}
		}
	}
	s.writesEpsilon = strings.ContainsAny(all, "εϵɛλ") || strings.Contains(all, "eps")
	return s
}

func (s script) restore(text string) string {
	var out strings.Builder
	for at, sign := range text {
		end := at + utf8.RuneLen(sign)
		switch {
		case !strings.ContainsRune(signs, sign) || s.IsSymbol(string(sign)):
			out.WriteRune(sign)
		case sign == '☺' && s.IsSymbol(")"):
			out.WriteString(":)")
		case sign == '☹' && s.IsSymbol("("):
			out.WriteString(":(")
		default:
			before := text[max(at-reach, 0):at]
			after, _, _ := strings.Cut(text[end:min(end+reach, len(text))], "\n")
			out.WriteString(cmp.Or(s.meaning(sign, before[strings.LastIndexByte(before, '\n')+1:], after), string(sign)))
		}
	}
	return out.String()
}

// meaning gives what was typed for a sign that stands between two texts, or "" if it is to stay.
func (s script) meaning(sign rune, before, after string) string {
	if typed[sign] == "" {
		return ""
	}
	if label := s.label(typed[sign], before); label != "" {
		return label
	}
	readings := slices.DeleteFunc([]string{typed[sign], strings.ToLower(typed[sign])}, func(name string) bool { return !s.IsSymbol(name) })
	if len(readings) == 0 {
		return ""
	}
	restored := "(" + readings[0] + ")"
	if s.endsInFunction(before) {
		return restored
	}
	neighbours := strings.Trim(lastField(before)+firstField(after), dots)
	switch {
	case !s.IsSymbol("(") || !s.IsSymbol(")") || !s.isForm(neighbours):
		return ""
	case sign == '®' && s.IsSymbol(strings.TrimRight(strings.TrimSpace(before), "'")): // an arrow that lost the Symbol font
		return ""
	case sign == '€' && neighbours == "":
		return s.loneEuro(leftSide(before), restored)
	case len(readings) > 1:
		return page.Undecodable
	}
	return restored
}

// label gives (c) for a sign that starts a line, if other lines start with (b).
func (s script) label(letters, before string) string {
	if len(letters) > 1 || strings.Trim(before, "0123456789. ") != "" {
		return ""
	}
	for _, letter := range []byte{strings.ToLower(letters)[0], letters[0]} {
		if s.labels["("+string(rune(letter-1))+")"] {
			return "(" + string(rune(letter)) + ")"
		}
	}
	return ""
}

// loneEuro tells (E) as the whole body of a rule from the € that many write for ε.
func (s script) loneEuro(head, restored string) string {
	switch {
	case head == "":
		return ""
	case s.nesting[head]:
		return restored
	case len(s.nesting) > 0:
		return ""
	case s.writesEpsilon:
		return restored
	}
	return page.Undecodable
}

// endsInFunction reports whether text ends in a word such as FOLLOW, whose argument is to come.
func (s script) endsInFunction(text string) bool {
	word := text[len(strings.TrimRightFunc(text, unicode.IsLetter)):]
	return len(word) > 1 && !s.IsFormOfSymbols(word)
}

// isForm reports whether text could be a part of a stack or of a rule's body.
func (s script) isForm(text string) bool {
	return s.IsFormOfSymbols(text) || s.IsFormOfSymbols(strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) || strings.ContainsRune(signs+dots+"#", r) {
			return ' '
		}
		return r
	}, text))
}

// separators end a form: a body, a member of a set or a column.
const separators = "→⟶⇒>|,;:={}[]\t"

func lastField(text string) string {
	text = text[len(strings.TrimRightFunc(text, func(r rune) bool { return !strings.ContainsRune(separators, r) })):]
	return text[max(strings.LastIndex(text, "  "), 0):]
}

func firstField(text string) string {
	if at := strings.IndexAny(text, separators); at >= 0 {
		text = text[:at]
	}
	field, _, _ := strings.Cut(text, "  ")
	return field
}

// leftSide gives the left side of the rule whose body goes on at the end of text, or "".
func leftSide(text string) string {
	arrow := max(strings.LastIndex(text, "->"), strings.LastIndex(text, "::="), strings.LastIndexAny(text, "→⟶"))
	if arrow < 0 || strings.ContainsAny(text[arrow:], ",;{") {
		return ""
	}
	fields := strings.FieldsFunc(text[:arrow], func(r rune) bool { return !scan.IsWordRune(r) && r != '\'' })
	if len(fields) == 0 {
		return ""
	}
	return fields[len(fields)-1]
}
