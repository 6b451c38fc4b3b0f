// Package markup turns plain text, Markdown, LaTeX, Typst, HTML, reStructuredText and the source of
// diagrams into the lines, headings, grids and pictures that a person sees when they are rendered.
// Each has a package of its own below this one, and all write on a page.Page.
//
// It knows nothing of grammars beyond the names of their symbols, which help to
// tell a terminal such as * or $ from markup. What is not clearly markup stays.
package markup

import (
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/autocorrect"
	"lrgrade/grader/internal/markup/markdown"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/rst"
	"lrgrade/grader/internal/markup/scan"
	"lrgrade/grader/internal/markup/typst"
)

// Strip gives the blocks of a file without their markup. A file that is not
// source text keeps its blocks, less the markup that was typed into them.
// Symbols are the names of the exam's grammar symbols.
//
// Source that nests or expands past all real use comes back as its own lines.
func Strip(file document.File, symbols []string) []document.Block {
	var blocks []document.Block
	switch {
	case file.Format == document.Notebook:
		blocks = stripBlocks(file.Blocks, symbols, stripNotebook)
	case file.Format.IsSource():
		blocks = stripSource(file, symbols)
	default:
		blocks = stripBlocks(file.Blocks, symbols, stripTyped)
	}
	return autocorrect.Undo(shortenUnseen(blocks), symbols)
}

func stripSource(file document.File, symbols []string) []document.Block {
	source := scan.At(strings.TrimSuffix(file.Text, "\n"), 1)
	if source.Text == "" {
		return nil
	}
	p := page.New(file.Name, source.Text, symbols)
	p.Blocks = make([]document.Block, 0, min(strings.Count(source.Text, "\n")+1, 1024))
	r := markdown.New(p)
	switch file.Format {
	case document.Markdown:
		r.Read(source.Lines())
	case document.LaTeX:
		r.TeX.Document(source)
	case document.Typst:
		typst.Read(p, source)
	case document.RST:
		rst.Read(r, source)
	case document.Dot:
		p.Code(source.Lines(), "dot")
	case document.Mermaid:
		p.Code(source.Lines(), "mermaid")
	case document.HTML:
		r.HTML.Read(source, r.PlainLine)
	default:
		r.ReadPlain(source.Lines())
	}
	switch {
	case p.Exhausted():
		return p.Verbatim()
	case file.Format == document.HTML: // formulas may have been typed into its text
		return stripBlocks(p.Finish(), symbols, stripTyped)
	}
	return p.Finish()
}

// shortenUnseen keeps a comment such as an editor's encoded drawing from passing the limit on a line.
func shortenUnseen(blocks []document.Block) []document.Block {
	const longest = 2000 // bytes
	for i, block := range blocks {
		if isUnseen(block) && len(block.Text) > longest {
			blocks[i].Text = strings.ToValidUTF8(block.Text[:longest], "") + "…"
		}
	}
	return blocks
}
