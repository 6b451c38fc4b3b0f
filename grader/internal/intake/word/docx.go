package word

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/office"
)

type docx struct {
	*office.Package
	relations office.Relations
	styles    map[string]*office.Node
	lists     docxLists
	notes     map[noteID]*office.Node // the footnotes, endnotes and comments that are still to be read
}

type noteID struct{ kind, id string }

// Docx reads the Word document whose main part has the given name.
func Docx(pkg *office.Package, main string) ([]document.Block, error) {
	d := &docx{Package: pkg, relations: pkg.Relations(main), styles: map[string]*office.Node{}}
	for style := range pkg.Tree(d.relations.OfKind("styles", "word/styles.xml")).All("style") {
		d.styles[style.Attr("styleId")] = style
	}
	delete(d.styles, "")
	d.lists = newDocxLists(pkg.Tree(d.relations.OfKind("numbering", "word/numbering.xml")))
	d.notes = map[noteID]*office.Node{}
	for _, kind := range []string{"footnote", "endnote", "comment"} {
		for note := range pkg.Tree(d.relations.OfKind(kind+"s", "word/"+kind+"s.xml")).All(kind) {
			d.notes[noteID{kind, note.Attr("id")}] = note
		}
	}
	root := pkg.Tree(main).Child("document")
	body := root.Child("body")
	if body == nil {
		pkg.Fail(fault.Damaged())
	}
	blocks := d.flow(body, setting{ground: colour.Parse(root.Child("background").Attr("color"))})
	return append(blocks, d.runningHeads(body)...), pkg.Err()
}

// flow reads the paragraphs and tables of a body, cell or text box.
func (d *docx) flow(parent *office.Node, in setting) []document.Block {
	var blocks []document.Block
	var open *paragraph // one whose mark was deleted, so that the next one carries it on
	end := func() {
		if open != nil {
			blocks, open = append(blocks, open.blocks(d.Package)...), nil
		}
	}
	for _, n := range parent.Nodes() {
		switch n.Name {
		case "p", "oMath", "oMathPara":
			if open == nil {
				open = &paragraph{}
			}
			if d.paragraph(open, n, in) {
				end()
			}
		case "tbl":
			end()
			blocks = append(blocks, d.table(n, in.on(d.tableGround(n)))...)
		case "AlternateContent":
			blocks = append(blocks, d.flow(n.Child("Choice"), in)...)
		case "altChunk":
			// Another file, pasted in whole: a person must look at it.
			blocks = append(blocks, office.Drawing())
		case "del", "moveFrom":
			blocks = append(blocks, office.Hide(d.flow(n, in))...)
		default:
			if inner := d.flow(n, in); len(inner) > 0 {
				end()
				blocks = append(blocks, inner...)
			}
		}
	}
	end()
	return blocks
}

func (d *docx) table(n *office.Node, in setting) []document.Block {
	var t table
	var deleted []document.Block
	for tr := range n.All("tr") {
		if tr.Child("trPr", "del") != nil {
			deleted = append(deleted, office.Hide(d.flow(tr, in))...)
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
				row[at] = tableCell{d.flow(tc, in.on(shading(tc.Child("tcPr", "shd")))), len(row) - at - 1}
			}
		}
		t = append(t, row)
	}
	return append(t.blocks(d.Package), deleted...)
}

// paragraph adds to p, and reports whether that ends here, as it does unless its mark was deleted.
func (d *docx) paragraph(p *paragraph, n *office.Node, in setting) bool {
	if n.Name != "p" { // an equation that stands by itself
		n = &office.Node{Children: []*office.Node{n}}
	}
	own := n.Child("pPr")
	style := own.Child("pStyle").Attr("val")
	in.style = style
	d.inline(p, n, in.on(shading(d.property(n, style, "pPr", "shd"))))
	if mark := own.Child("rPr"); mark.Child("del") != nil || mark.Child("moveFrom") != nil {
		return false
	}
	const bodyText = 9
	name := strings.ToLower(d.styles[style].Child("name").Attr("val") + style)
	p.heading = isHeadingStyle(name) || d.property(n, style, "pPr", "outlineLvl").Int("val", bodyText) < bodyText
	list := d.property(n, style, "pPr", "numPr", "numId").Attr("val")
	p.label = d.lists.label(list, d.property(n, style, "pPr", "numPr", "ilvl").Int("val", 0))
	return true
}

// inline reads the content of a paragraph.
func (d *docx) inline(p *paragraph, parent *office.Node, in setting) {
	for _, n := range parent.Nodes() {
		switch n.Name {
		case "r":
			d.run(p, n, d.look(n, in))
		case "oMathPara", "oMath":
			p.text.WriteString(equation{d, p, in}.text(n))
		case "AlternateContent":
			d.inline(p, n.Child("Choice"), in)
		case "del", "moveFrom":
			d.inline(p, n, in.inDeletion())
		case "pPr":
		default:
			d.inline(p, n, in)
		}
	}
}

func (d *docx) run(p *paragraph, run *office.Node, look colour.Look) {
	for _, n := range run.Children {
		switch n.Name {
		case "t", "delText":
			p.write(glyph.InFont(look.Font, strings.ReplaceAll(n.Content(), "\n", " ")), look)
		case "sym":
			p.write(docxSymbol(n), look)
		case "tab", "ptab":
			p.write("\t", look)
		case "br", "cr":
			p.write("\n", look)
		case "noBreakHyphen":
			p.write("-", look)
		case "fldChar":
			p.write(formField(n.Child("ffData")), look)
		case "ruby":
			p.write(n.Child("rubyBase").Content(), look)
			p.footnote([]document.Block{{Text: n.Child("rt").Content()}}, look)
		case "footnoteReference", "endnoteReference":
			p.footnote(d.note(n), look)
		case "commentReference":
			p.anchored = append(p.anchored, office.Hide(d.note(n))...)
		case "AlternateContent", "drawing", "pict", "object", "contentPart":
			d.object(p, n, look)
		}
	}
}

// note reads what a reference leads to. Each note is read once, and none from within another.
func (d *docx) note(reference *office.Node) []document.Block {
	id := noteID{strings.TrimSuffix(reference.Name, "Reference"), reference.Attr("id")}
	note, others := d.notes[id], d.notes
	delete(others, id)
	d.notes = nil
	defer func() { d.notes = others }()
	return d.flow(note, setting{})
}

// formField is what a tick box or a drop-down list shows, which is not among the runs.
func formField(field *office.Node) string {
	if box := field.Child("checkBox"); box != nil {
		if cmp.Or(box.Child("checked"), box.Child("default")).IsOn() {
			return "☒"
		}
		return "☐"
	}
	entries := slices.Collect(field.All("listEntry"))
	if chosen := field.Child("ddList", "result").Int("val", 0); chosen < len(entries) {
		return entries[chosen].Attr("val")
	}
	return ""
}

func docxSymbol(n *office.Node) string {
	code, err := strconv.ParseUint(n.Attr("char"), 16, 16)
	if err != nil {
		return "\uFFFD"
	}
	return glyph.InFont(n.Attr("font"), string(rune(code)))
}

func isHeadingStyle(name string) bool {
	return strings.HasPrefix(name, "heading") || strings.HasPrefix(name, "title") || strings.HasPrefix(name, "titolo")
}
