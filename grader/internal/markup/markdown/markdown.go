// Package markdown reads Markdown, and the little markup that plain text borrows.
//
// It is stricter than CommonMark: a star, a dollar, a pipe or an angle bracket that is wrongly taken
// for markup changes an answer, while one wrongly kept is only noise.
package markdown

import (
	"strings"

	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/html"
	"lrgrade/grader/internal/markup/latex"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A dialect says how readily text is taken for markup.
type dialect int

const (
	plain dialect = iota // only what cannot be anything else
	rich                 // Markdown
)

// A Reader reads the Markdown of one file, and passes on the other languages that it holds.
type Reader struct {
	*page.Page
	TeX  *latex.Reader
	HTML *html.Reader

	hasTeX   *bool // see writesTeX
	sawMaths bool  // the author is known to put maths between dollars
	inCell   bool  // the source is one cell or heading, in which # starts no heading
}

// New makes a reader for a page, and has it read the code that other readers find there.
func New(p *page.Page) *Reader {
	tex := latex.New(p)
	r := &Reader{Page: p, TeX: tex, HTML: html.New(tex)}
	p.Code = r.code
	return r
}

// Read reads Markdown.
func (r *Reader) Read(lines []scan.Span) { r.markdown(lines, rich) }

// ReadPlain reads text in which only what cannot be anything else is markup.
func (r *Reader) ReadPlain(lines []scan.Span) { r.markdown(lines, plain) }

// ReadCell is ReadPlain for a page that is one cell or heading.
func (r *Reader) ReadCell(lines []scan.Span) {
	r.inCell = true
	r.markdown(lines, plain)
}

// PlainLine adds one line of plain text.
func (r *Reader) PlainLine(line scan.Span) { r.inlineLine(line, plain) }

// Inline writes Markdown that has no line break and no blocks.
func (r *Reader) Inline(source scan.Span) { r.inline(source, rich) }

// A blockReader reads the blocks of Markdown, or the few that plain text may borrow.
type blockReader struct {
	*Reader
	dialect dialect
	inList  bool
	repeat  numberRun
}

func (r *Reader) markdown(lines []scan.Span, d dialect) {
	if !r.Enter() {
		return
	}
	defer r.Leave()
	if d == rich {
		lines = unquoted(r.frontMatter(lines))
	}
	m := blockReader{Reader: r, dialect: d}
	for len(lines) > 0 && !r.Exhausted() {
		lines = lines[m.block(lines):]
	}
}

// frontMatter notes the settings that open a file, which may set its title, and gives the lines after them.
func (r *Reader) frontMatter(lines []scan.Span) []scan.Span {
	if len(lines) < 3 || lines[0].Line != 1 || strings.TrimSpace(lines[0].Text) != "---" {
		return lines
	}
	if key, _, isSetting := strings.Cut(lines[1].Text, ":"); !isSetting || strings.ContainsAny(key, " 0123456789") {
		return lines
	}
	for i := 1; i < len(lines) && !glyph.HasArrow(lines[i].Text); i++ {
		if text := strings.TrimSpace(lines[i].Text); text == "---" || text == "..." {
			r.RunningHead(func() { r.code(lines[1:i], "text") })
			return lines[i+1:]
		}
	}
	return lines
}

// unquoted drops the marks of block quotes and callouts, outside fences.
func unquoted(lines []scan.Span) []scan.Span {
	fenced := false
	for i := range lines {
		text := lines[i].Text
		if fenceOf(text) != "" {
			fenced = !fenced
		}
		for !fenced && scan.ByteAt(text, len(scan.Indentation(text))) == '>' {
			text = strings.TrimPrefix(text[len(scan.Indentation(text))+1:], " ")
			if !strings.HasPrefix(text, "[!") {
				continue
			}
			if _, title, ok := strings.Cut(text, "]"); ok {
				text = strings.TrimLeft(title, "+- ")
			}
		}
		lines[i].Text = text
	}
	return lines
}

// block reads the block that starts lines, and gives how many it took.
func (m *blockReader) block(lines []scan.Span) int {
	line := lines[0]
	if scan.IsBlank(line.Text) {
		m.HTML.EndParagraph()
		m.AddLine("", line.Line)
		return 1
	}
	if n := m.fence(lines); n > 0 {
		return n
	}
	if n := m.digraph(lines); n > 0 {
		return n
	}
	if n := m.pipeTable(lines); n > 0 {
		return n
	}
	if m.dialect == plain && !MayHoldMarkup(line.Text) && !strings.Contains(line.Text, "# ") {
		m.AddLine(line.Text, line.Line)
		return 1
	}
	if isReference(line.Text) {
		return 1
	}
	if n := m.title(lines); n > 0 {
		return n
	}
	d := m.dialect
	if d == rich {
		lines[0].Text, d = m.listEntry(line.Text)
	}
	if n := m.spanning(lines); n >= 0 {
		return n
	}
	m.inlineLine(lines[0], d)
	return 1
}

// title reads a heading marked by # or by a rule under it.
func (m *blockReader) title(lines []scan.Span) int {
	line := lines[0]
	text, taken := strings.TrimSpace(line.Text), 1
	switch {
	case m.isHashHeading(text):
		text = strings.TrimLeft(text, "#")
		if bare := strings.TrimRight(text, "#"); strings.HasSuffix(bare, " ") && !m.inCell && !glyph.HasArrow(text) {
			text = bare
		}
		if at := strings.LastIndex(text, " {#"); at >= 0 && scan.IsLetter(scan.ByteAt(text, at+3)) {
			text = text[:at]
		}
	case m.dialect == rich && isUnderlinedTitle(lines) && m.startsParagraph():
		taken = 2
	default:
		return 0
	}
	m.inList, m.repeat = false, numberRun{}
	m.Heading(m.TextOf(func() { m.inline(scan.At(text, line.Line), m.dialect) }), line.Line)
	return taken
}

// isHashHeading tells a heading from a row that starts with the end marker #.
func (m *blockReader) isHashHeading(text string) bool {
	if scan.ByteAt(text, 0) != '#' || m.inCell {
		return false
	}
	level := scan.RunLength(text, 0)
	title := strings.TrimSpace(text[level:])
	switch {
	case level > 6 || title == "":
		return false
	case !scan.IsSpace(text[level]) && (level == 1 || m.dialect == plain):
		return false
	case level > 1:
		return true
	case strings.Contains(title, " ") && m.IsFormOfSymbols(strings.TrimSuffix(title, "#")):
		return false
	case m.dialect == plain && (glyph.HasArrow(title) || !scan.StartsWord(title)):
		return false
	}
	return !scan.HasColumns(title) && !strings.ContainsAny(strings.TrimSuffix(title, " #"), "#|") || strings.Contains(title, " {#")
}

func (m *blockReader) startsParagraph() bool {
	return len(m.Blocks) == 0 || m.Blocks[len(m.Blocks)-1].Text == ""
}

func isUnderlinedTitle(lines []scan.Span) bool {
	if len(lines) < 2 {
		return false
	}
	line, under := lines[0].Text, strings.TrimRight(lines[1].Text, " ")
	if isRule := len(under) >= 3 && scan.IsOneOf(under[0], "=-") && scan.RunLength(under, 0) == len(under); !isRule {
		return false
	}
	isNotation := glyph.HasArrow(line) || scan.HasColumns(line) || strings.ContainsAny(line, `=|\`)
	return scan.StartsWord(line) && !isNotation
}
