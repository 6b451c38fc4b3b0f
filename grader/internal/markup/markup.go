// Package markup turns plain text, Markdown, LaTeX, Typst and HTML into the
// lines, headings, grids and pictures that a person sees when they are rendered.
//
// It knows nothing of grammars beyond the names of their symbols, which help to
// tell a terminal such as * or $ from markup. What is not clearly markup stays.
package markup

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
)

// Strip gives the blocks of a file without their markup. A file that is not
// source text keeps its blocks, less the markup that was typed into them.
// Symbols are the names of the exam's grammar symbols.
//
// Source that nests or expands past all real use comes back as its own lines.
func Strip(file document.File, symbols []string) []document.Block {
	if !file.Format.IsSource() {
		return stripBlocks(file.Blocks, symbols)
	}
	source := span{strings.TrimSuffix(file.Text, "\n"), 1}
	if source.text == "" {
		return nil
	}
	p := newPage(file.Name, source.text, symbols)
	p.blocks = make([]document.Block, 0, min(strings.Count(source.text, "\n")+1, 1024))
	switch file.Format {
	case document.Markdown:
		p.markdown(source.lines(), rich)
	case document.LaTeX:
		p.latex(source)
	case document.Typst:
		p.typst(source)
	case document.HTML:
		p.htmlDocument(source)
	default:
		p.markdown(source.lines(), plain)
	}
	p.endLine()
	if p.exhausted() {
		p.sheet = sheet{}
		p.verbatim(source)
	}
	return p.blocks
}

// stripBlocks removes typed markup from blocks, leaving its argument as it was.
func stripBlocks(blocks []document.Block, symbols []string) []document.Block {
	out := make([]document.Block, 0, len(blocks))
	for len(blocks) > 0 {
		run := slices.IndexFunc(blocks, func(b document.Block) bool { return b.Kind != document.Line })
		if run < 0 {
			run = len(blocks)
		}
		if run > 0 {
			out = append(out, stripLines(blocks[:run], symbols)...)
			blocks = blocks[run:]
			continue
		}
		block := blocks[0]
		switch block.Kind {
		case document.Heading:
			block.Text = stripText(block.Text, symbols, " ")
		case document.Grid:
			block.Rows = stripCells(block.Rows, symbols)
		}
		out, blocks = append(out, block), blocks[1:]
	}
	return out
}

// stripLines reads consecutive lines together, as a formula may span several.
func stripLines(lines []document.Block, symbols []string) []document.Block {
	if !slices.ContainsFunc(lines, func(b document.Block) bool { return mayHoldMarkup(b.Text) || strings.ContainsAny(b.Text, "|#`") }) {
		return lines
	}
	spans, texts := make([]span, len(lines)), make([]string, len(lines))
	for i, line := range lines {
		texts[i] = strings.ReplaceAll(line.Text, "\n", " ")
		spans[i] = span{texts[i], i + 1}
	}
	p := newPage("", strings.Join(texts, "\n"), symbols)
	p.markdown(spans, plain)
	if p.exhausted() {
		return lines
	}
	origin := func(pos document.Pos) *document.Block { return &lines[min(max(pos.Line, 1), len(lines))-1] }
	var previous *document.Block
	for i := range p.blocks {
		block := &p.blocks[i]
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
	return p.blocks
}

func stripCells(rows [][]document.Cell, symbols []string) [][]document.Cell {
	out := slices.Clone(rows)
	for r, row := range rows {
		if slices.ContainsFunc(row, func(c document.Cell) bool { return mayHoldMarkup(c.Text) }) {
			out[r] = slices.Clone(row)
			for c := range row {
				out[r][c].Text = stripText(row[c].Text, symbols, "\n")
			}
		}
	}
	return out
}

func stripText(text string, symbols []string, lineBreak string) string {
	if text == "$" || !mayHoldMarkup(text) {
		return text
	}
	p := newPage("", text, symbols)
	p.inCell = true
	p.markdown(span{text, 1}.lines(), plain)
	if p.exhausted() {
		return text
	}
	return flatten(p.blocks, lineBreak)
}
