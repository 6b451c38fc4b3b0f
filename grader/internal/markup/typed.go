package markup

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/graph"
	"lrgrade/grader/internal/markup/markdown"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A lineStripper removes the markup from consecutive lines.
type lineStripper func(lines []document.Block, symbols []string) []document.Block

// stripBlocks removes typed markup from blocks, leaving its argument as it was.
func stripBlocks(blocks []document.Block, symbols []string, strip lineStripper) []document.Block {
	out := make([]document.Block, 0, len(blocks))
	for len(blocks) > 0 {
		run := slices.IndexFunc(blocks, func(b document.Block) bool { return b.Kind != document.Line && !isUnseen(b) })
		if run < 0 {
			run = len(blocks)
		}
		if run > 0 {
			out, blocks = append(out, stripRun(blocks[:run], symbols, strip)...), blocks[run:]
			continue
		}
		block := blocks[0]
		var aside []document.Block
		switch block.Kind {
		case document.Heading, document.RunningHead:
			block.Text = stripText(block.Text, block.Pos, symbols, " ", &aside)
		case document.Grid:
			block.Rows = stripCells(block.Rows, symbols, &aside)
		}
		out, blocks = append(append(out, block), aside...), blocks[1:]
	}
	return out
}

func isUnseen(block document.Block) bool { return block.Kind == document.Unseen }

// stripRun keeps the unseen text among lines from breaking a formula or a table.
func stripRun(run []document.Block, symbols []string, strip lineStripper) []document.Block {
	if !slices.ContainsFunc(run, isUnseen) {
		return strip(run, symbols)
	}
	lines := slices.DeleteFunc(slices.Clone(run), isUnseen)
	unseen := slices.DeleteFunc(slices.Clone(run), func(b document.Block) bool { return !isUnseen(b) })
	return page.Interleave(strip(lines, symbols), unseen)
}

func stripNotebook(lines []document.Block, symbols []string) []document.Block {
	return stripLines(lines, symbols, (*markdown.Reader).Read)
}

func stripTyped(lines []document.Block, symbols []string) []document.Block {
	mayChange := func(b document.Block) bool {
		return markdown.MayHoldMarkup(b.Text) || strings.ContainsAny(b.Text, "|#`") || graph.StartsDot(b.Text)
	}
	if !slices.ContainsFunc(lines, mayChange) {
		return lines
	}
	return stripLines(lines, symbols, (*markdown.Reader).ReadPlain)
}

// stripLines reads consecutive lines together, as a formula may span several.
func stripLines(lines []document.Block, symbols []string, read func(*markdown.Reader, []scan.Span)) []document.Block {
	spans, texts := make([]scan.Span, len(lines)), make([]string, len(lines))
	for i, line := range lines {
		texts[i] = strings.ReplaceAll(line.Text, "\n", " ")
		spans[i] = scan.At(texts[i], i+1)
	}
	p := page.New("", strings.Join(texts, "\n"), symbols)
	read(markdown.New(p), spans)
	if p.Exhausted() {
		return lines
	}
	origin := func(pos document.Pos) *document.Block { return &lines[min(max(pos.Line, 1), len(lines))-1] }
	var previous *document.Block
	blocks := p.Finish()
	for i := range blocks {
		block := &blocks[i]
		from := origin(block.Pos)
		block.Pos = from.Pos
		if block.Kind == document.Line && from != previous {
			block.Words = from.Words
		}
		previous = from
		for _, row := range block.Rows {
			for c := range row {
				row[c].Pos = origin(row[c].Pos).Pos
			}
		}
	}
	return blocks
}

func stripCells(rows [][]document.Cell, symbols []string, aside *[]document.Block) [][]document.Cell {
	out := slices.Clone(rows)
	for r, row := range rows {
		if slices.ContainsFunc(row, func(c document.Cell) bool { return markdown.MayHoldMarkup(c.Text) }) {
			out[r] = slices.Clone(row)
			for c := range row {
				out[r][c].Text = stripText(row[c].Text, row[c].Pos, symbols, "\n", aside)
			}
		}
	}
	return out
}

// stripText strips a cell or a heading. What it holds besides text that can be seen is put aside.
func stripText(text string, pos document.Pos, symbols []string, lineBreak string, aside *[]document.Block) string {
	if text == "$" || !markdown.MayHoldMarkup(text) {
		return text
	}
	p := page.New("", text, symbols)
	markdown.New(p).ReadCell(scan.At(text, 1).Lines())
	if p.Exhausted() {
		return text
	}
	blocks := p.Finish()
	for _, block := range blocks {
		if !page.IsText(block) {
			block.Pos = pos
			*aside = append(*aside, block)
		}
	}
	return page.Flatten(blocks, lineBreak)
}
