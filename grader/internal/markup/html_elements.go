package markup

import (
	"strings"

	"golang.org/x/net/html"

	"lrgrade/grader/internal/document"
)

// begin opens an element, and gives what its end must do.
func (h *htmlReader) begin(t html.Token) func() {
	name := t.Data
	style := strings.ToLower(strings.ReplaceAll(attribute(t, "style"), " ", ""))
	switch {
	case h.hidden > 0:
		return func() {}
	case name == "table":
		return h.beginTable()
	case (name == "td" || name == "th") && len(h.tables) > 0:
		return h.beginCell(t)
	case name == "tr" && len(h.tables) > 0:
		table := h.tables[len(h.tables)-1]
		table.endRow()
		return table.endRow
	case name == "script" && strings.HasPrefix(attribute(t, "type"), "math/tex"):
		h.write(`\(`, h.at)
		return func() { h.write(`\)`, h.at) }
	case name == "svg":
		h.picture("svg", h.at)
		return count(&h.hidden)
	case isListed(name, hiddenTags) || isListed(name, struckTags) || strings.Contains(style, "line-through") ||
		strings.Contains(style, "display:none") || attribute(t, "class") == "katex-html":
		h.separateWords()
		return count(&h.hidden)
	case isListed(name, blockTags):
		return h.beginBlock(t, style)
	case name == "u" || strings.Contains(style, "text-decoration:underline"):
		return h.beginUnderline()
	case strings.Contains(style, "mso-tab-count"):
		h.write("\t", h.at)
		return count(&h.hidden)
	case strings.Contains(style, "font-family:symbol") || strings.Contains(style, "font-family:wingdings") || strings.EqualFold(attribute(t, "face"), "symbol"):
		return count(&h.symbolFont)
	case strings.Contains(style, "white-space:pre"):
		return count(&h.preformatted)
	case name == "mspace" || name == "mtd":
		h.space()
	}
	return func() {}
}

func count(open *int) func() {
	*open++
	return func() { *open-- }
}

// divert sends what follows to a sheet of its own, until the function that it gives is called.
func (h *htmlReader) divert() func() []document.Block {
	outer := h.sheet
	h.sheet = sheet{}
	return func() []document.Block {
		h.endLine()
		blocks := h.blocks
		h.sheet = outer
		h.spend(len(blocks))
		return blocks
	}
}

func (h *htmlReader) beginUnderline() func() {
	line, collect := h.at, h.divert()
	return func() {
		after := h.gap
		if blocks := collect(); len(blocks) == 1 && blocks[0].Kind == document.Line {
			h.writeUnderlined(strings.TrimSpace(blocks[0].Text), line)
			h.gap = after
		} else {
			h.stack(blocks)
		}
	}
}

func (h *htmlReader) beginBlock(t html.Token, style string) func() {
	h.endLine()
	line, before := h.at, len(h.blocks)
	switch name := t.Data; {
	case len(name) == 2 && name[0] == 'h':
		collect := h.divert()
		return func() {
			blocks := collect()
			h.heading(flatten(blocks, " "), line)
			h.keepPictures(blocks)
		}
	case name == "pre" || strings.Contains(style, "white-space:pre"):
		h.preformatted++
		return func() { h.preformatted--; h.endLine() }
	case name == "ol" || name == "ul":
		h.lists = append(h.lists, listCounter(t))
		return func() { h.lists = h.lists[:len(h.lists)-1]; h.endLine() }
	case name == "li" && len(h.lists) > 0:
		list := &h.lists[len(h.lists)-1]
		list.last = number(attribute(t, "value"), list.last+1) - 1
		h.label = list.next()
	case name == "p":
		return func() {
			if h.endLine(); len(h.blocks) <= before {
				h.addLine("", line)
			} else if strings.Contains(style, "mso-list") { // Word writes its bullets as text
				h.blocks[before].Text = strings.TrimLeft(h.blocks[before].Text, "•·§ ")
			}
		}
	}
	return h.endLine
}

func listCounter(t html.Token) counter {
	if t.Data == "ul" {
		return counter{}
	}
	c := counterLike(attribute(t, "type") + ".")
	c.last = number(attribute(t, "start"), 1) - 1
	return c
}

func (h *htmlReader) beginTable() func() {
	h.endLine()
	table := &htmlTable{grid{page: h.page}, len(h.elements)}
	h.tables = append(h.tables, table)
	return func() {
		h.tables = h.tables[:len(h.tables)-1]
		table.finish()
	}
}

func (h *htmlReader) beginCell(t html.Token) func() {
	table, line, collect := h.tables[len(h.tables)-1], h.at, h.divert()
	return func() {
		content := h.restripped(collect())
		table.add(content, line, number(attribute(t, "colspan"), 1), number(attribute(t, "rowspan"), 1))
	}
}

// restripped reads the markup that was typed into a cell.
func (h *htmlReader) restripped(content []document.Block) []document.Block {
	return h.capture(func() {
		for _, block := range content {
			if block.Kind == document.Line {
				h.inlineLine(span{block.Text, block.Pos.Line}, h.dialect)
			} else {
				h.add(block)
			}
		}
	})
}
