package page

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/scan"
)

// Add ends the open line and adds a block.
func (p *Page) Add(block document.Block) {
	if p.EndLine(); IsText(block) && block.Text != "" && p.Look.IsUnseen() {
		p.noteUnseen(block.Text, block.Pos.Line)
		return
	}
	p.Blocks = append(p.Blocks, block)
}

// AddLine adds a whole line exactly as it is.
func (p *Page) AddLine(text string, line int) { p.Add(document.Block{Pos: p.Pos(line), Text: text}) }

// AddAll ends the open line and adds blocks that were captured.
func (p *Page) AddAll(blocks []document.Block) {
	p.EndLine()
	p.Blocks = append(p.Blocks, blocks...)
}

// Heading adds a heading, unless it has no text.
func (p *Page) Heading(text string, line int) {
	if text != "" {
		p.Add(document.Block{Kind: document.Heading, Pos: p.Pos(line), Text: text})
	}
}

// Stack adds lines that stand over one another. A single one stays in the open line.
func (p *Page) Stack(blocks []document.Block) {
	if len(blocks) == 1 && blocks[0].Kind == document.Line {
		p.SeparateWords()
		p.Write(blocks[0].Text, blocks[0].Pos.Line)
		p.SeparateWords()
	} else if len(blocks) > 0 {
		p.AddAll(blocks)
	}
}

// Float writes a table or a figure, whose caption is to come before it.
func (p *Page) Float(body func()) {
	p.EndLine()
	outer := p.captionAt
	p.captionAt = len(p.Blocks) + 1
	body()
	p.EndLine()
	p.captionAt = outer
}

// Caption adds a line before the table or picture that it describes.
func (p *Page) Caption(text string, line int) {
	p.EndLine()
	at := len(p.Blocks)
	if p.captionAt > 0 {
		at = p.captionAt - 1
	}
	follows := slices.ContainsFunc(p.Blocks[at:], func(b document.Block) bool { return b.Kind != document.Line || b.Text != "" })
	p.Blocks = slices.Insert(p.Blocks, at, document.Block{Pos: p.Pos(line), Text: text})
	p.captionAt = 0
	if follows { // the next caption of this float will come after its table too
		p.captionAt = len(p.Blocks) + 1
	}
}

// Verbatim gives the lines of the source as they are, and says that their markup was not followed.
func (p *Page) Verbatim() []document.Block {
	var blocks []document.Block
	for _, line := range scan.At(p.Source, 1).Lines() {
		blocks = append(blocks, document.Block{Pos: p.Pos(line.Line), Text: line.Text})
	}
	return append(blocks, document.Block{Kind: document.Undecoded, Pos: p.Pos(len(blocks))})
}

// Divert sends what follows to a sheet of its own, until the function that it gives is called.
func (p *Page) Divert() func() []document.Block {
	outer := p.sheet
	p.sheet = sheet{}
	return func() []document.Block {
		p.EndLine()
		blocks := p.Blocks
		p.sheet = outer
		p.Spend(len(blocks))
		return blocks
	}
}

// Capture gives the blocks that body writes, and leaves the page as it was.
func (p *Page) Capture(body func()) []document.Block {
	collect := p.Divert()
	body()
	return collect()
}

// TextOf gives what body writes as one line. Its pictures go on the page.
func (p *Page) TextOf(body func()) string {
	blocks := p.Capture(body)
	p.KeepPictures(blocks)
	return Flatten(blocks, " ")
}

// IsText reports whether a block is text that can be seen.
func IsText(block document.Block) bool {
	return block.Kind == document.Line || block.Kind == document.Heading || block.Kind == document.Grid
}

// Flatten gives the text of blocks, with lineBreak between lines and between rows.
func Flatten(blocks []document.Block, lineBreak string) string {
	if len(blocks) == 1 && blocks[0].Kind == document.Line {
		return strings.TrimSpace(blocks[0].Text)
	}
	var lines []string
	for _, block := range blocks {
		if IsText(block) && !scan.IsBlank(block.Text) {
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
