package html

import (
	"strings"

	"golang.org/x/net/html"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// begin opens an element, and gives what its end must do.
func (h *walker) begin(t html.Token) func() {
	name := t.Data
	switch {
	case h.silent > 0:
		return func() {}
	case name == "script" && strings.HasPrefix(attribute(t, "type"), "math/tex"):
		h.Write(`\(`, h.at)
		return func() { h.Write(`\)`, h.at) }
	case strings.Contains(attribute(t, "style"), "mso-tab-count"):
		h.Write("\t", h.at)
		return count(&h.silent)
	case scan.IsListed(name, machineryTags) || attribute(t, "class") == "katex-html":
		return count(&h.silent)
	case h.absent > 0 && scan.IsListed(name, blockTags):
		return h.Space
	case h.absent > 0:
		return func() {}
	}
	h.tooltip(t, h.at)
	s := h.styleOf(t)
	h.Look = s.look
	switch {
	case s.absent || scan.IsListed(name, absentTags):
		h.Look.Hidden = true
		return count(&h.absent)
	case scan.IsListed(name, embeddedTags):
		h.object(t, h.at)
		return count(&h.silent)
	}
	return h.beginShown(t, s)
}

func (h *walker) beginShown(t html.Token, s style) func() {
	switch name := t.Data; {
	case name == "table":
		return h.beginTable()
	case (name == "td" || name == "th") && len(h.tables) > 0:
		return h.beginCell(t)
	case name == "tr" && len(h.tables) > 0:
		table := h.tables[len(h.tables)-1]
		table.EndRow()
		return table.EndRow
	case scan.IsListed(name, blockTags):
		return h.beginBlock(t, s)
	case s.underlined && name != "a":
		return h.beginUnderline()
	case s.preformatted || name == "textarea":
		return count(&h.preformatted)
	case name == "mspace" || name == "mtd":
		h.Space()
	}
	return func() {}
}

func count(open *int) func() {
	*open++
	return func() { *open-- }
}

func (h *walker) beginUnderline() func() {
	line, collect := h.at, h.Divert()
	return func() {
		spaced := h.OwesSpace()
		if blocks := collect(); len(blocks) == 1 && blocks[0].Kind == document.Line {
			h.WriteUnderlined(strings.TrimSpace(blocks[0].Text), line)
			if spaced {
				h.Space()
			}
		} else {
			h.Stack(blocks)
		}
	}
}

func (h *walker) beginBlock(t html.Token, s style) func() {
	h.EndLine()
	line, before := h.at, len(h.Blocks)
	switch name := t.Data; {
	case len(name) == 2 && name[0] == 'h':
		collect := h.Divert()
		return func() {
			blocks := collect()
			h.Heading(page.Flatten(blocks, " "), line)
			h.KeepPictures(blocks)
		}
	case s.preformatted:
		h.preformatted++
		return func() { h.preformatted--; h.EndLine() }
	case name == "ol" || name == "ul":
		h.lists = append(h.lists, listCounter(t))
		return func() { h.lists = h.lists[:len(h.lists)-1]; h.EndLine() }
	case name == "li" && len(h.lists) > 0:
		list := &h.lists[len(h.lists)-1]
		list.Last = scan.Number(attribute(t, "value"), list.Last+1) - 1
		h.label = list.Next()
	case name == "p":
		return func() {
			if h.EndLine(); len(h.Blocks) <= before {
				h.AddLine("", line)
			} else if strings.Contains(attribute(t, "style"), "mso-list") { // Word writes its bullets as text
				h.Blocks[before].Text = strings.TrimLeft(h.Blocks[before].Text, "•·§ ")
			}
		}
	}
	return h.EndLine
}

func listCounter(t html.Token) page.Counter {
	if t.Data == "ul" {
		return page.Counter{}
	}
	c := page.CounterLike(attribute(t, "type") + ".")
	c.Last = scan.Number(attribute(t, "start"), 1) - 1
	return c
}

func (h *walker) beginTable() func() {
	h.EndLine()
	opened := &table{h.NewGrid(), len(h.elements)}
	h.tables = append(h.tables, opened)
	return func() {
		h.tables = h.tables[:len(h.tables)-1]
		opened.Finish()
	}
}

func (h *walker) beginCell(t html.Token) func() {
	table, line, collect := h.tables[len(h.tables)-1], h.at, h.Divert()
	return func() {
		written := collect()
		h.Look = colour.Look{} // what was written could be seen
		content := h.restripped(written)
		table.Add(content, line, scan.Number(attribute(t, "colspan"), 1), scan.Number(attribute(t, "rowspan"), 1))
	}
}

// restripped reads the markup that was typed into a cell.
func (h *walker) restripped(content []document.Block) []document.Block {
	return h.Capture(func() {
		for _, block := range content {
			if block.Kind == document.Line {
				h.cellLine(scan.At(block.Text, block.Pos.Line))
			} else {
				h.Add(block)
			}
		}
	})
}
