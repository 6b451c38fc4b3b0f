package word

import (
	"math"
	"path"
	"strconv"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/office"
)

// An OpenDocument reads the text of an odt file, or of the cells of an ods.
type OpenDocument struct {
	pkg    *office.Package
	styles office.Styles
	lists  odtLists
}

// NewOpenDocument prepares to read text in the styles that the given parts define.
func NewOpenDocument(pkg *office.Package, parts ...*office.Node) *OpenDocument {
	d := &OpenDocument{pkg: pkg, styles: office.Styles{}, lists: newODTLists()}
	for _, part := range parts {
		d.styles.Add(part)
		d.lists.add(part)
	}
	return d
}

// ODT reads an OpenDocument text.
func ODT(pkg *office.Package) ([]document.Block, error) {
	content := pkg.Tree("content.xml")
	body := content.Find("body")
	if body == nil {
		pkg.Fail(fault.Damaged())
	}
	styles := pkg.Tree("styles.xml")
	paper := colour.Look{Ground: colour.Parse(office.Background(styles.Find("page-layout")))}
	d := NewOpenDocument(pkg, styles, content)
	return append(d.Flow(body, paper), d.runningHeads(styles, paper)...), pkg.Err()
}

// Look is how text reads in a style.
func (d *OpenDocument) Look(style string) colour.Look { return d.styles.Apply(style, colour.Look{}) }

// HidesSheet reports whether a sheet of this style is hidden.
func (d *OpenDocument) HidesSheet(style string) bool {
	return d.styles[style].Child("table-properties").Attr("display") == "false"
}

// Flow reads the paragraphs, lists, tables and shapes of a body, cell or text box.
func (d *OpenDocument) Flow(parent *office.Node, look colour.Look) []document.Block {
	var blocks []document.Block
	for _, n := range parent.Nodes() {
		blocks = append(blocks, d.block(n, look)...)
	}
	return blocks
}

func (d *OpenDocument) block(n *office.Node, look colour.Look) []document.Block {
	switch {
	case n.Name == "p":
		return d.paragraph(n, "", look)
	case n.Name == "h":
		return d.paragraph(n, d.lists.headingLabel(n), look)
	case n.Name == "list":
		return d.list(n, nil, 0, look)
	case n.Name == "table":
		return d.table(n, d.styles.Apply(n.Attr("style-name"), look)).blocks(d.pkg)
	case isShape(n.Name):
		var p paragraph
		d.shape(&p, n)
		return p.blocks(d.pkg)
	case n.Name == "deletion", n.Name == "annotation", n.Name == "section" && n.Attr("display") == "none":
		return office.Hide(d.Flow(n, look))
	case isAside(n.Name):
		return nil
	}
	return d.Flow(n, d.styles.Apply(n.Attr("style-name"), look))
}

// isAside reports whether an element holds only settings, or repeats what is elsewhere.
func isAside(name string) bool {
	switch name {
	case "change-info", "number", "table-of-content", "forms", "title", "desc":
		return true
	}
	return false
}

func isShape(name string) bool {
	switch name {
	case "frame", "g", "line", "connector", "custom-shape", "rect", "ellipse", "circle", "path", "polygon", "polyline", "caption",
		"regular-polygon", "measure", "control":
		return true
	}
	return false
}

func (d *OpenDocument) list(n *office.Node, list *odtList, level int, look colour.Look) []document.Block {
	if list == nil {
		list = d.lists.begin(n, d.styles.Inherited(n.Find("p").Attr("style-name"), func(style *office.Node) string { return style.Attr("list-style-name") }))
	}
	var blocks []document.Block
	for _, item := range n.Children {
		numbered := item.Name == "list-item"
		for _, child := range item.Children {
			switch {
			case child.Name == "list":
				blocks = append(blocks, d.list(child, list, min(level+1, listLevels-1), look)...)
			case numbered && (child.Name == "p" || child.Name == "h"):
				blocks = append(blocks, d.paragraph(child, list.label(level, item), look)...)
				numbered = false
			default:
				blocks = append(blocks, d.block(child, look)...)
			}
		}
	}
	return blocks
}

func (d *OpenDocument) table(n *office.Node, look colour.Look) table {
	var t table
	for tr := range n.All("table-row") {
		var row []tableCell
		weight := 0
		for _, cell := range tr.Children {
			if cell.Name != "table-cell" && cell.Name != "covered-table-cell" {
				continue
			}
			var content []document.Block
			if cell.Name == "table-cell" {
				content = d.Flow(cell, d.styles.Apply(cell.Attr("style-name"), d.styles.Apply(tr.Attr("style-name"), look)))
			}
			for i := cell.Int("number-columns-repeated", 1); i > 0 && d.pkg.SpendCells(1) && d.pkg.SpendText(size(content)); i-- {
				row, weight = append(row, tableCell{content, cell.Int("number-columns-spanned", 1) - 1}), weight+size(content)
			}
		}
		t = append(t, row)
		for i := tr.Int("number-rows-repeated", 1); i > 1 && d.pkg.SpendCells(1+len(row)) && d.pkg.SpendText(weight); i-- {
			t = append(t, row)
		}
	}
	return t
}

// size is about the memory that a copy of blocks comes to.
func size(blocks []document.Block) int {
	const perBlock = 160
	total := perBlock * len(blocks)
	for _, block := range blocks {
		total += len(block.Text)
	}
	return total
}

func (d *OpenDocument) paragraph(n *office.Node, label string, look colour.Look) []document.Block {
	style := n.Attr("style-name")
	parent := d.styles[style].Attr("parent-style-name")
	isHeading := func(style string) bool { return style == "Title" || strings.HasPrefix(style, "Heading_20_") }
	p := paragraph{label: label, heading: n.Name == "h" || isHeading(style) || isHeading(parent)}
	d.inline(&p, n, d.styles.Apply(style, look))
	return p.blocks(d.pkg)
}

func (d *OpenDocument) inline(p *paragraph, parent *office.Node, look colour.Look) {
	write := func(text string) { p.write(text, look) }
	for _, n := range parent.Children {
		switch {
		case n.Name == "":
			write(glyph.InFont(look.Font, joinLines(n.Text)))
		case n.Name == "s":
			const widest = 200
			write(strings.Repeat(" ", min(n.Int("c", 1), widest)))
		case n.Name == "tab":
			write("\t")
		case n.Name == "line-break":
			write("\n")
		case n.Name == "note":
			p.footnote(d.Flow(n.Child("note-body"), colour.Look{Ground: look.Ground}), look)
		case n.Name == "annotation":
			p.anchored = append(p.anchored, d.block(n, look)...)
		case n.Name == "hidden-text" && n.Attr("is-hidden") == "true":
			p.write(n.Attr("string-value"), colour.Look{Hidden: true})
		case isShape(n.Name):
			d.shape(p, n)
		case !isAside(n.Name):
			d.inline(p, n, d.styles.Apply(n.Attr("style-name"), look))
		}
	}
}

// joinLines makes one space of a line end and its indentation, which only lay out the XML.
func joinLines(text string) string {
	if !strings.Contains(text, "\n") {
		return text
	}
	lines := strings.Split(text, "\n")
	for i := 1; i < len(lines); i++ {
		lines[i] = strings.TrimLeft(lines[i], " \t")
	}
	return strings.Join(lines, " ")
}

func (d *OpenDocument) shape(p *paragraph, n *office.Node) {
	switch {
	case n.Name == "g":
		for _, child := range n.Children {
			if isShape(child.Name) {
				d.shape(p, child)
			}
		}
	case n.Name == "frame" && n.Child("text-box") == nil:
		d.frame(p, n)
	case strings.TrimSpace(n.Find("p").Content()) != "" || n.Child("text-box") != nil:
		p.anchored = append(append(p.anchored, d.Flow(n, colour.Look{Ground: colour.Unknown})...), document.Block{})
		p.drawing = p.drawing || n.Name == "line" || n.Name == "connector"
	case n.Name == "line" && span(n, "x") >= 2*span(n, "y"), n.Child("enhanced-geometry").Attr("type") == "right-arrow":
		p.strokes++
	default:
		p.drawing = true
	}
}

// frame reads a formula or a picture.
func (d *OpenDocument) frame(p *paragraph, n *office.Node) {
	formula := n.Find("math")
	if object := n.Child("object").Attr("href"); formula == nil && object != "" {
		formula = d.pkg.Tree(path.Join(object, "content.xml")).Child("math")
	}
	if formula != nil {
		if text := p.mathML(formula); d.pkg.SpendText(len(text)) {
			p.text.WriteString(text)
		}
		return
	}
	const lineHeight = 8 // mm
	if height := millimetres(n.Attr("height")); n.Attr("anchor-type") == "as-char" && 0 < height && height < lineHeight {
		p.text.WriteString(placeholder)
	}
	if image := n.Child("image").Attr("href"); image != "" {
		p.anchored = append(p.anchored, d.pkg.Picture(path.Clean(image)))
	} else {
		p.drawing = true
	}
}

// span is the extent of a line along the axis "x" or "y".
func span(line *office.Node, axis string) float64 {
	return math.Abs(millimetres(line.Attr(axis+"2")) - millimetres(line.Attr(axis+"1")))
}

func millimetres(length string) float64 {
	number := strings.TrimRight(length, "cimnpt")
	value, _ := strconv.ParseFloat(number, 64)
	switch length[len(number):] {
	case "cm":
		return value * 10
	case "in":
		return value * 25.4
	case "pt":
		return value * 25.4 / 72
	}
	return value
}
