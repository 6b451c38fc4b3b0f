package sheet

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/office"
)

// A workbook is read from its XML, a row at a time. Excelize would lose the
// font of each run, and make room for a far cell before a limit could refuse it.
type workbook struct {
	*office.Package
	shared [][]run
	styles *cellStyles
	cells  limit.Budget
}

// A run is a piece of a cell's text. With no look of its own it has the cell's.
type run struct {
	text string
	look *colour.Look
}

// XLSX reads the sheets of the workbook whose main part has the given name.
func XLSX(pkg *office.Package, main string) ([]Sheet, error) {
	relations := pkg.Relations(main)
	w := &workbook{Package: pkg, cells: limit.Budget{Limit: limit.Cells}}
	w.styles = newCellStyles(pkg.Tree(relations.OfKind("styles", "xl/styles.xml")))
	defer w.styles.close()
	held := limit.Budget{Limit: limit.Elements}
	pkg.Stream(relations.OfKind("sharedStrings", "xl/sharedStrings.xml"), "si", func(n *office.Node) {
		text := runs(n)
		w.shared = append(w.shared, text)
		pkg.Fail(held.Spend(max(1, len(text))))
	})
	var sheets []Sheet
	for n := range pkg.Tree(main).All("sheet") {
		part, state := relations.Part(n.Attr("id")), n.Attr("state")
		if hidden := state != "" && state != "visible"; !hidden || pkg.Has(part) {
			sheets = append(sheets, w.sheet(Sheet{Name: sheetName(n.Attr("name")), Hidden: hidden}, part))
		}
	}
	if len(sheets) == 0 {
		pkg.Fail(fault.Damaged())
		return nil, pkg.Err()
	}
	// Pictures placed inside cells are listed apart from their sheets.
	const inCells = "xl/richData/richValueRel.xml"
	images, last := pkg.Relations(inCells), &sheets[0]
	for i := range sheets {
		if !sheets[i].Hidden {
			last = &sheets[i]
		}
	}
	for n := range pkg.Tree(inCells).All("rel") {
		last.extras = append(last.extras, pkg.Picture(images.Part(n.Attr("id"))))
	}
	return sheets, pkg.Err()
}

func (w *workbook) sheet(s Sheet, part string) Sheet {
	w.Require(part)
	relations := w.Relations(part)
	var paper colour.Colour
	if relations.OfKind("table", "") != "" { // its style may shade any cell
		paper = colour.Unknown
	}
	row := 0
	rest := w.Stream(part, "row", func(n *office.Node) {
		row = max(1, n.Int("r", row+1))
		if isFolded(n, "ht") && w.SpendCells(1) {
			s.hiddenRows = append(s.hiddenRows, stretch{row - 1, 1})
		}
		column := 0
		for cell := range n.All("c") {
			if column++; w.Err() != nil {
				return
			}
			if named, _, err := excelize.CellNameToCoordinates(cell.Attr("r")); err == nil {
				column = named
			}
			if text, unseen := w.text(cell, paper); w.SpendText(len(text)+len(unseen)) && w.SpendCells(min(len(unseen), 1)) {
				w.Fail(s.set(row-1, column-1, text, &w.cells))
				s.extras = append(s.extras, office.Unseen(unseen)...)
			}
			if kind := cell.Attr("t"); kind == "" || kind == "n" {
				s.noteNumber(row-1, column-1)
			}
		}
	})
	for n := range rest.All("col") {
		if first := n.Int("min", 1); isFolded(n, "width") {
			s.hiddenColumns = append(s.hiddenColumns, stretch{first - 1, n.Int("max", first) - first + 1})
		}
	}
	for comment := range w.Tree(relations.OfKind("comments", "")).All("comment") {
		s.extras = append(s.extras, office.Unseen(comment.Child("text").Content())...)
	}
	s.extras = append(s.extras, runningHeads(rest.Find("headerFooter"))...)
	if rest.Find("oleObject") != nil {
		s.extras = append(s.extras, office.Drawing())
	}
	for merge := range rest.All("mergeCell") {
		w.Fail(s.clearMerged(merge.Attr("ref"), &w.cells))
	}
	if drawing := rest.Find("drawing"); drawing != nil {
		s.extras = append(s.extras, w.drawing(relations.Part(drawing.Attr("id")))...)
	}
	return s
}

// headCodes matches the codes for fonts, sizes, places and page numbers in a header or footer.
var headCodes = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`&("[^"]*"|K\w{6}|\d+|[A-Z])`) })

// runningHeads reads what a sheet prints at the top and the bottom of each page.
func runningHeads(settings *office.Node) (heads []document.Block) {
	for _, n := range settings.Nodes() {
		if text := strings.TrimSpace(headCodes().ReplaceAllString(n.Content(), " ")); text != "" {
			heads = append(heads, document.Block{Kind: document.RunningHead, Text: text})
		}
	}
	return heads
}

// isFolded reports whether a row or a column is hidden, or has no size.
func isFolded(n *office.Node, size string) bool {
	return n.Attr("hidden") == "1" || n.Attr("hidden") == "true" || n.Attr(size) == "0"
}

// clearMerged empties the cells that a merge hides, which can keep old text.
func (s *Sheet) clearMerged(area string, work *limit.Budget) error {
	from, to, _ := strings.Cut(area, ":")
	left, top, _ := excelize.CellNameToCoordinates(from)
	right, bottom, _ := excelize.CellNameToCoordinates(to)
	s.merge(top-1, left-1, right-left)
	for row := top; top > 0 && left > 0 && row <= min(bottom, len(s.Rows)); row++ {
		cells := s.Rows[row-1]
		first, end := left-1, min(right, len(cells))
		if row == top {
			first++
		}
		if first < end {
			clear(cells[first:end])
		}
		if err := work.Spend(max(1, end-first)); err != nil {
			return err
		}
	}
	return nil
}

func (w *workbook) text(cell *office.Node, paper colour.Colour) (shown, unseen string) {
	style, value := w.styles.at(cell.Int("s", 0)), cell.Child("v").Content()
	if value == "" && cell.Child("f") != nil && cell.Attr("t") != "str" {
		return "=" + cell.Child("f").Content(), ""
	}
	var pieces []run
	switch cell.Attr("t") {
	case "s":
		if i, err := strconv.Atoi(strings.TrimSpace(value)); err == nil && 0 <= i && i < len(w.shared) {
			pieces = w.shared[i]
		} else if value != "" {
			w.Fail(fault.Damaged())
		}
	case "inlineStr":
		pieces = runs(cell.Child("is"))
	case "b":
		pieces = []run{{text: strings.ToUpper(strconv.FormatBool(value == "1"))}}
	case "e":
		// Typing "+id$" makes a formula that fails; what was typed is the answer.
		if formula := cell.Child("f").Content(); value == "#NAME?" && formula != "" && strings.ContainsRune("+-", rune(formula[0])) {
			value = formula
		}
		pieces = []run{{text: value}}
	case "str", "d":
		pieces = []run{{text: unescape(value)}}
	default:
		pieces = []run{{text: w.styles.number(value, style)}}
	}
	w.SpendText(len(pieces))
	style.look.Ground, style.look.Hidden = style.look.Ground.Over(paper), style.format.code == ";;;"
	return visible(pieces, style.look)
}

func visible(pieces []run, cell colour.Look) (shown, unseen string) {
	var text, rest strings.Builder
	for _, piece := range pieces {
		look := cell
		if piece.look != nil {
			look = *piece.look
			look.Ground, look.Hidden = cell.Ground, cell.Hidden
		}
		if look.IsUnseen() {
			rest.WriteString(glyph.InFont(look.Font, piece.text))
		} else {
			text.WriteString(glyph.InFont(look.Font, piece.text))
		}
	}
	return text.String(), rest.String()
}

func runs(text *office.Node) []run {
	var pieces []run
	for _, n := range text.Nodes() {
		switch n.Name {
		case "t":
			pieces = append(pieces, run{text: unescape(n.Content())})
		case "r":
			piece := run{text: unescape(n.Child("t").Content())}
			if own := n.Child("rPr"); own != nil {
				piece.look = new(fontLook(own))
			}
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

// unescape reads "_x000D_", Excel's way to write what XML cannot hold.
func unescape(text string) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, "_x")
		if !found {
			return out.String() + text
		}
		out.WriteString(before)
		if len(rest) > 4 && rest[4] == '_' {
			if code, err := strconv.ParseUint(rest[:4], 16, 16); err == nil && code != 0 {
				out.WriteRune(rune(code))
				text = rest[5:]
				continue
			}
		}
		out.WriteString("_x")
		text = rest
	}
}
