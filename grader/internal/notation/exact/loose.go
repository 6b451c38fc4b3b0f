package exact

import (
	"regexp"
	"strings"
	"sync"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/rubric"
)

var rowEnd = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(^|\s);(\s|$)`) })

// Loose gives the block of a question as a student might have typed it, for the ordinary reader.
// A line that opens with no key is left as it is.
func (s *Script) Loose(q *rubric.Question) *document.File {
	b := s.blockOf(q.ID)
	file := &document.File{Name: b.pos().File, Format: document.Office}
	l := loosening{set: strings.ToUpper(string(q.Kind))}
	for _, line := range b.lines {
		for _, text := range rowEnd().Split(line.text, -1) {
			if text = strings.TrimSpace(text); text != "" {
				file.Blocks = append(file.Blocks, document.Block{Pos: line.pos, Text: l.line(text)})
			}
		}
	}
	return file
}

type loosening struct{ set, state string }

func (l *loosening) line(text string) string {
	key, rest, _ := strings.Cut(text, " ")
	first, second, _ := strings.Cut(rest, endOfCell)
	first, second = strings.TrimSpace(first), strings.TrimSpace(second)
	switch Key(key) {
	case KeySet:
		return l.set + "(" + first + ") = { " + second + " }"
	case KeyState:
		l.state = first
		return "state " + first + ":"
	case KeyItem:
		return strings.TrimSuffix(first+", "+second, ", ")
	case KeyGoto:
		return "goto(" + l.state + ", " + first + ") = " + second
	case KeyColumns:
		return "| | " + rest + " |"
	case KeyRow, KeyStep:
		return "| " + rest + " |"
	case KeyNumber:
		return "(" + first + ") " + second
	case KeyRule, KeyChoice, KeyForm, KeyTree, KeyText:
		return rest
	}
	return text
}
