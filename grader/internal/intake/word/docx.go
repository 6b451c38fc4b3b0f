package word

import (
	"cmp"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/symbol"
)

type docx struct {
	*office.Package
	relations office.Relations
	styles    map[string]*office.Node
	lists     docxLists
}

// Docx reads the Word document whose main part has the given name.
func Docx(pkg *office.Package, main string) ([]document.Block, error) {
	d := &docx{Package: pkg, relations: pkg.Relations(main), styles: map[string]*office.Node{}}
	for style := range pkg.Tree(d.relations.OfKind("styles", "word/styles.xml")).All("style") {
		d.styles[style.Attr("styleId")] = style
	}
	delete(d.styles, "")
	d.lists = newDocxLists(pkg.Tree(d.relations.OfKind("numbering", "word/numbering.xml")))
	body := pkg.Tree(main).Child("document", "body")
	if body == nil {
		pkg.Fail(fault.Damaged())
	}
	return d.flow(body), pkg.Err()
}

// flow reads the paragraphs and tables of a body, cell or text box.
func (d *docx) flow(parent *office.Node) []document.Block {
	var blocks []document.Block
	for _, n := range parent.Nodes() {
		switch n.Name {
		case "p":
			blocks = append(blocks, d.paragraph(n)...)
		case "tbl":
			blocks = append(blocks, d.table(n).blocks(d.Package)...)
		case "AlternateContent":
			blocks = append(blocks, d.flow(n.Child("Choice"))...)
		case "altChunk":
			// Another file, pasted in whole: a person must look at it.
			blocks = append(blocks, office.Drawing())
		case "del", "moveFrom":
		default:
			blocks = append(blocks, d.flow(n)...)
		}
	}
	return blocks
}

func (d *docx) table(n *office.Node) table {
	var t table
	for tr := range n.All("tr") {
		if tr.Child("trPr", "del") != nil {
			continue
		}
		var row []tableCell
		pad := func(n int) {
			if d.SpendCells(n) {
				row = append(row, make([]tableCell, max(n, 0))...)
			}
		}
		pad(tr.Child("trPr", "gridBefore").Int("val", 0))
		for tc := range tr.All("tc") {
			at := len(row)
			if pad(max(1, tc.Child("tcPr", "gridSpan").Int("val", 1))); at < len(row) {
				row[at] = tableCell{d.flow(tc), len(row) - at - 1}
			}
		}
		t = append(t, row)
	}
	return t
}

func (d *docx) paragraph(n *office.Node) []document.Block {
	var p paragraph
	own := n.Child("pPr")
	style := own.Child("pStyle").Attr("val")
	d.inline(&p, n, style)
	if mark := own.Child("rPr"); p.text.Len() == 0 && (mark.Child("del") != nil || mark.Child("moveFrom") != nil) {
		return p.anchored
	}
	const bodyText = 9
	name := strings.ToLower(d.styles[style].Child("name").Attr("val") + style)
	p.heading = d.property(n, style, "pPr", "outlineLvl").Int("val", bodyText) < bodyText ||
		strings.HasPrefix(name, "heading") || strings.HasPrefix(name, "title") || strings.HasPrefix(name, "titolo")
	list := d.property(n, style, "pPr", "numPr", "numId").Attr("val")
	p.label = d.lists.label(list, d.property(n, style, "pPr", "numPr", "ilvl").Int("val", 0))
	return p.blocks(d.Package)
}

// property finds a setting on an element, or else in a style or its ancestors.
func (d *docx) property(n *office.Node, style string, path ...string) *office.Node {
	const ancestors = 12 // styles can form a cycle
	found := n.Child(path...)
	for i := 0; found == nil && style != "" && i < ancestors; i++ {
		found, style = d.styles[style].Child(path...), d.styles[style].Child("basedOn").Attr("val")
	}
	return found
}

// inline reads the content of a paragraph that has the given style.
func (d *docx) inline(p *paragraph, parent *office.Node, style string) {
	for _, n := range parent.Nodes() {
		switch n.Name {
		case "r":
			d.run(p, n, style)
		case "oMathPara":
			p.text.WriteString(joinMath(n, "oMath", "\n"))
		case "oMath":
			p.text.WriteString(officeMath(n))
		case "AlternateContent":
			d.inline(p, n.Child("Choice"), style)
		case "pPr", "del", "moveFrom":
		default:
			d.inline(p, n, style)
		}
	}
}

func (d *docx) run(p *paragraph, run *office.Node, paragraphStyle string) {
	setting := func(name string) *office.Node {
		if found := d.property(run, run.Child("rPr", "rStyle").Attr("val"), "rPr", name); found != nil {
			return found
		}
		return d.property(nil, paragraphStyle, "rPr", name)
	}
	if setting("strike").IsOn() || setting("dstrike").IsOn() || setting("vanish").IsOn() {
		return
	}
	font := cmp.Or(setting("rFonts").Attr("ascii"), setting("rFonts").Attr("hAnsi"))
	for _, n := range run.Children {
		switch n.Name {
		case "t":
			p.text.WriteString(symbol.Text(font, strings.ReplaceAll(n.Content(), "\n", " ")))
		case "sym":
			p.text.WriteString(docxSymbol(n))
		case "tab", "ptab":
			p.text.WriteByte('\t')
		case "br", "cr":
			p.text.WriteByte('\n')
		case "noBreakHyphen":
			p.text.WriteByte('-')
		case "AlternateContent":
			d.alternative(p, n)
		case "drawing", "pict", "object", "contentPart":
			d.graphic(p, n)
		}
	}
}

// alternative reads one of the forms that a run offers to programs of different ages.
func (d *docx) alternative(p *paragraph, n *office.Node) {
	choice, fallback := n.Child("Choice"), n.Child("Fallback")
	switch {
	case choice.Child("symEx") != nil:
		p.text.WriteString(fallback.Content())
	case choice.Find("contentPart") != nil && fallback != nil:
		d.graphic(p, fallback) // a picture of what was written with a pen
	default:
		d.graphic(p, choice)
	}
}

func docxSymbol(n *office.Node) string {
	code, err := strconv.ParseUint(n.Attr("char"), 16, 16)
	if err != nil {
		return "\uFFFD"
	}
	return symbol.Text(n.Attr("font"), string(rune(code)))
}

// graphic reads a picture, a shape, a text box or a group of them.
func (d *docx) graphic(p *paragraph, n *office.Node) {
	const lineHeight = 300_000 // 8 mm, in EMU
	before := len(p.anchored) + p.strokes
	d.shapes(p, n)
	if len(p.anchored)+p.strokes == before {
		p.drawing = true
	}
	small := n.Child("inline", "extent").Int("cy", lineHeight) < lineHeight
	if n.Name == "object" || small && n.Find("blip") != nil {
		p.text.WriteString(placeholder)
	}
}

func (d *docx) shapes(p *paragraph, parent *office.Node) {
	for _, n := range parent.Nodes() {
		switch {
		case n.Name == "txbxContent":
			p.anchored = append(append(p.anchored, d.flow(n)...), document.Block{})
		case n.Name == "blip":
			p.anchored = append(p.anchored, d.Picture(d.relations.Part(n.Attr("embed")+n.Attr("link"))))
		case n.Name == "imagedata" && n.Attr("id") != "":
			p.anchored = append(p.anchored, d.Picture(d.relations.Part(n.Attr("id"))))
		case n.Name == "wsp" && isLevelLine(n), n.Name == "line":
			p.strokes++
		case n.Name == "wsp" && n.Find("txbxContent") == nil:
			p.drawing = true
		default:
			d.shapes(p, n)
		}
	}
}

func isLevelLine(shape *office.Node) bool {
	size := shape.Child("spPr", "xfrm", "ext")
	switch shape.Child("spPr", "prstGeom").Attr("prst") {
	case "line", "straightConnector1", "rightArrow":
		return size.Int("cx", 0) >= 2*size.Int("cy", 0)
	}
	return false
}
