package exact

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"sync"

	"lrgrade/grader/internal/document"
)

const (
	opener = "[[grade"
	closer = "[[end]]"
)

var marker = sync.OnceValue(func() *regexp.Regexp {
	const gap = `(?:[\s\x{A0}]|&nbsp;)+`
	return regexp.MustCompile(`\[\[grade(?:` + gap + `(\S+?))?(?:` + gap + `variant` + gap + `(\S+?))?\]\]`)
})

// A block is the text from one marker to its end.
type block struct {
	question string // empty in the block that names the student
	variant  string
	lines    []line // of the text between the markers
	closed   bool
	from, to int // its bytes in the text, with the markers
}

type line struct {
	pos  document.Pos
	text string
}

// A row is a key and its cells, each of which is some words.
type row struct {
	pos   document.Pos
	key   Key
	cells [][]string
}

func (r row) String() string {
	cells := make([]string, len(r.cells))
	for i, cell := range r.cells {
		cells[i] = strings.Join(cell, " ")
	}
	return strings.Join(strings.Fields(string(r.key)+" "+strings.Join(cells, " | ")), " ")
}

// blocksIn finds the blocks of a text. Place gives the position of a line, counted from 0.
func blocksIn(text string, place func(line int) document.Pos) []*block {
	if !strings.Contains(text, opener) {
		return nil
	}
	var blocks []*block
	markers := marker().FindAllStringSubmatchIndex(text, -1)
	number, counted := 0, 0
	for i, at := range markers {
		b := &block{from: at[0], to: len(text), question: captured(text, at[2:]), variant: captured(text, at[4:])}
		if i+1 < len(markers) {
			b.to = markers[i+1][0]
		}
		var body string
		if body, _, b.closed = strings.Cut(text[at[1]:b.to], closer); b.closed {
			b.to = at[1] + len(body) + len(closer)
		}
		number, counted = number+strings.Count(text[counted:at[1]], "\n"), at[1]
		for n, text := range strings.Split(body, "\n") {
			b.lines = append(b.lines, line{place(number + n), text})
		}
		blocks = append(blocks, b)
	}
	return blocks
}

func captured(text string, at []int) string {
	if at[0] < 0 {
		return ""
	}
	name, _ := nameOf(html.UnescapeString(text[at[0]:at[1]]))
	return name
}

// rows parts the block at its signs. It reports false if the last row, or the block, has no end.
func (b *block) rows() (rows []row, whole bool) {
	var open *row
	for _, l := range b.lines {
		for word := range strings.FieldsSeq(l.text) {
			switch {
			case open == nil:
				open = &row{pos: l.pos, key: Key(word), cells: [][]string{nil}}
			case word == endOfRow:
				rows, open = append(rows, *open), nil
			case word == endOfCell:
				open.cells = append(open.cells, nil)
			default:
				last := &open.cells[len(open.cells)-1]
				*last = append(*last, word)
			}
		}
	}
	return rows, open == nil && b.closed
}

func (b *block) words() []string {
	var words []string
	for _, l := range b.lines {
		words = slices.AppendSeq(words, strings.FieldsSeq(l.text))
	}
	return words
}

func (b *block) pos() document.Pos { return b.lines[0].pos }

func (b *block) extent() document.Range {
	return document.Range{File: b.pos().File, First: b.pos().Line, Last: b.lines[len(b.lines)-1].pos.Line}
}

// without gives the text with the blocks taken out, and every other line under its old number.
func without(text string, blocks []*block) string {
	var rest strings.Builder
	from := 0
	for _, b := range blocks {
		rest.WriteString(text[from:b.from])
		rest.WriteString(strings.Repeat("\n", strings.Count(text[b.from:b.to], "\n")))
		from = b.to
	}
	return rest.String() + text[from:]
}

// States reports whether a text has a block that is not blank.
func States(text string) bool {
	blocks := blocksIn(text, linesOf(""))
	return len(blocks) > 0 && len(blocks[0].words()) > 0
}
