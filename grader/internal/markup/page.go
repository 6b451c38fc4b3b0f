package markup

import (
	"bytes"
	"encoding/base64"
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
)

// Limits on the work for one file, far above what real documents need.
const (
	maxDepth     = 100
	baseSteps    = 1 << 18
	stepsPerByte = 64
	stepsPerCell = 16 // also for a token made by a macro: both take memory
)

// Underlining marks a handle, so it is kept as a pair of brackets.
const (
	underlineOpen  = "⟦"
	underlineClose = "⟧"
)

const wideSpace = "   "

// A page is what every dialect writes on, and holds what they share for one file.
type page struct {
	sheet
	file    string
	source  string
	symbols []string

	steps, depth int

	macros    map[string]macro // LaTeX definitions, which outlive the formula that holds them
	closedTag map[string]bool  // see closes
	hasTeX    *bool            // see writesTeX
	sawMaths  bool             // the author is known to put maths between dollars
	inCell    bool             // the source is one cell or heading, in which # starts no heading
}

// A sheet is the finished blocks and the line that is being written.
type sheet struct {
	blocks []document.Block
	open   []byte
	line   int    // the source line of open
	indent string // goes before the next text, if that starts a line
	gap    gap

	captionAt int // from 1: the place in blocks where a caption belongs; 0 for the end
}

// A gap is what is owed between the last text and the next.
type gap int

const (
	noGap    gap = iota
	wordGap      // a space, if words would touch
	spaceGap     // a space
	closedUp     // nothing, even if spaces follow
)

func newPage(file, source string, symbols []string) *page {
	return &page{file: file, source: source, symbols: symbols, steps: baseSteps + stepsPerByte*len(source)}
}

// spend charges for work that is not linear by construction, and reports whether it may go on.
func (p *page) spend(steps int) bool {
	p.steps -= steps
	return p.steps >= 0
}

func (p *page) exhausted() bool { return p.steps < 0 }

// enter reports whether one more level of nesting is allowed. If so, leave must follow.
func (p *page) enter() bool {
	if p.depth >= maxDepth {
		p.steps = -1
	}
	if !p.spend(1) {
		return false
	}
	p.depth++
	return true
}

func (p *page) leave() { p.depth-- }

// index is strings.Index, charged for.
func (p *page) index(text, target string) int {
	if p.exhausted() {
		return -1
	}
	at := strings.Index(text, target)
	if at < 0 {
		p.spend(len(text) / 8)
	} else {
		p.spend(at / 8)
	}
	return at
}

func (p *page) isSymbol(name string) bool { return slices.Contains(p.symbols, name) }

func (p *page) pos(line int) document.Pos { return document.Pos{File: p.file, Line: line} }

// write adds text, which has no line break, to the open line.
func (p *page) write(text string, line int) {
	if text == "" {
		return
	}
	if len(p.open) == 0 {
		p.line = line
		p.open = append(p.open, p.indent...)
	} else if p.owesSpace(text) {
		p.open = append(p.open, ' ')
	}
	p.open = append(p.open, text...)
	p.gap, p.indent = noGap, ""
}

func (p *page) owesSpace(next string) bool {
	switch p.gap {
	case spaceGap:
		return !isSpace(p.open[len(p.open)-1]) && !isSpace(next[0])
	case wordGap:
		last, _ := utf8.DecodeLastRune(p.open)
		return isWordRune(last) && startsWord(next)
	}
	return false
}

func (p *page) space()         { p.gap = max(p.gap, spaceGap) }
func (p *page) separateWords() { p.gap = max(p.gap, wordGap) }

// widen writes a gap as wide as that between columns.
func (p *page) widen() {
	if len(p.open) > 0 {
		p.write(wideSpace, p.line)
	}
}

// symbol writes a named symbol. Angle brackets hug the name between them.
func (p *page) symbol(text string, line int) {
	switch {
	case text == "⟩":
		p.gap = noGap
	case len(text) > 1 && isLetter(text[0]):
		p.separateWords()
	}
	p.write(text, line)
	switch {
	case text == "⟨":
		p.gap = closedUp
	case len(text) > 1 && isLetter(text[0]):
		p.separateWords()
	}
}

// underline writes what body writes, marked as underlined.
func (p *page) underline(line int, body func()) {
	if text := p.textOf(body); text != "" {
		p.writeUnderlined(text, line)
	}
}

// writeUnderlined carries on an underline that ends just before it, as editors split them.
func (p *page) writeUnderlined(text string, line int) {
	if before, ok := bytes.CutSuffix(p.open, []byte(underlineClose)); ok && p.gap != spaceGap {
		p.open = before
	} else {
		text = underlineOpen + text
	}
	p.write(text+underlineClose, line)
}

// labelledArrow writes an arrow with a symbol over it.
func (p *page) labelledArrow(label string, line int) {
	p.space()
	if label == "" {
		p.write("→", line)
	} else {
		p.write("-"+label+"→", line)
	}
	p.space()
}

// endLine finishes the open line, if anything is on it.
func (p *page) endLine() {
	if text := bytes.TrimRight(p.open, " "); len(text) > 0 {
		p.blocks = append(p.blocks, document.Block{Pos: p.pos(p.line), Text: string(text)})
	}
	p.open, p.gap, p.indent = p.open[:0], noGap, ""
}

func (p *page) add(block document.Block) {
	p.endLine()
	p.blocks = append(p.blocks, block)
}

// addLine adds a whole line exactly as it is.
func (p *page) addLine(text string, line int) { p.add(document.Block{Pos: p.pos(line), Text: text}) }

func (p *page) verbatim(source span) {
	for _, line := range source.lines() {
		p.addLine(line.text, line.line)
	}
}

func (p *page) heading(text string, line int) {
	if text != "" {
		p.add(document.Block{Kind: document.Heading, Pos: p.pos(line), Text: text})
	}
}

// picture adds the picture at an address, which is a file name or a data: URI.
func (p *page) picture(address string, line int) {
	block := document.Block{Kind: document.Picture, Pos: p.pos(line), Text: strings.Join(strings.Fields(address), " ")}
	if strings.HasPrefix(address, "data:") {
		block.Text, block.Media = "image", embeddedMedia(address)
	}
	p.add(block)
}

// embeddedMedia decodes a data: URI, if its content is a picture that browsers show safely.
func embeddedMedia(uri string) *document.Media {
	_, encoded, _ := strings.Cut(uri, ";base64,")
	data, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(strings.Join(strings.Fields(encoded), ""), "="))
	if err != nil {
		return nil
	}
	for _, kind := range []struct{ magic, name string }{
		{"\x89PNG", "image/png"}, {"\xff\xd8\xff", "image/jpeg"}, {"GIF8", "image/gif"}, {"RIFF", "image/webp"},
	} {
		if bytes.HasPrefix(data, []byte(kind.magic)) {
			return &document.Media{Type: kind.name, Data: data}
		}
	}
	return nil
}

// capture gives the blocks that body writes, and leaves the page as it was.
func (p *page) capture(body func()) []document.Block {
	outer := p.sheet
	p.sheet = sheet{}
	body()
	p.endLine()
	blocks := p.blocks
	p.sheet = outer
	p.spend(len(blocks))
	return blocks
}

// textOf gives what body writes as one line. Its pictures go on the page.
func (p *page) textOf(body func()) string {
	blocks := p.capture(body)
	p.keepPictures(blocks)
	return flatten(blocks, " ")
}

func (p *page) keepPictures(blocks []document.Block) {
	for _, block := range blocks {
		if block.Kind == document.Picture {
			p.blocks = append(p.blocks, block)
		}
	}
}

func (p *page) addAll(blocks []document.Block) {
	p.endLine()
	p.blocks = append(p.blocks, blocks...)
}

// flatten gives the text of blocks, with lineBreak between lines and between rows.
func flatten(blocks []document.Block, lineBreak string) string {
	if len(blocks) == 1 && blocks[0].Kind == document.Line {
		return strings.TrimSpace(blocks[0].Text)
	}
	var lines []string
	for _, block := range blocks {
		if block.Kind != document.Picture && !isBlank(block.Text) {
			lines = append(lines, strings.TrimSpace(block.Text))
		}
		for _, row := range block.Rows {
			if text := rowText(row); text != "" {
				lines = append(lines, strings.ReplaceAll(text, "\n", lineBreak))
			}
		}
	}
	return strings.Join(lines, lineBreak)
}

func rowText(row []document.Cell) string {
	var texts []string
	for _, cell := range row {
		if cell.Text != "" {
			texts = append(texts, cell.Text)
		}
	}
	return strings.Join(texts, " ")
}
