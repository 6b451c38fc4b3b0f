package sheet

import (
	"sort"
	"strconv"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/word"
)

type spreadsheet struct {
	*office.Package
	text  *word.OpenDocument
	cells limit.Budget

	columns []columnStyle // of the sheet that is being read, from left to right
}

// A columnStyle is that of the cells with none of their own, in the columns before end.
type columnStyle struct {
	end  int
	name string
}

// ODS reads the sheets of an OpenDocument spreadsheet.
func ODS(pkg *office.Package) ([]Sheet, error) {
	content := pkg.Tree("content.xml")
	o := &spreadsheet{Package: pkg, text: word.NewOpenDocument(pkg, pkg.Tree("styles.xml"), content), cells: limit.Budget{Limit: limit.Cells}}
	var sheets []Sheet
	for table := range content.Find("body").All("table") {
		s := Sheet{Name: sheetName(table.Attr("name")), extras: o.text.Flow(table.Child("shapes"), colour.Look{})}
		s.Hidden = o.text.HidesSheet(table.Attr("style-name"))
		o.readColumns(&s, table)
		row := 0
		for n := range table.All("table-row") {
			height := n.Int("number-rows-repeated", 1)
			if isCollapsed(n) {
				s.hiddenRows = append(s.hiddenRows, stretch{row, height})
			}
			o.row(&s, n, row, height)
			row += height
		}
		sheets = append(sheets, s)
	}
	if len(sheets) == 0 {
		pkg.Fail(fault.Damaged())
	}
	return sheets, pkg.Err()
}

func (o *spreadsheet) readColumns(s *Sheet, table *office.Node) {
	o.columns = nil
	left := 0
	for n := range table.All("table-column") {
		width := n.Int("number-columns-repeated", 1)
		if isCollapsed(n) {
			s.hiddenColumns = append(s.hiddenColumns, stretch{left, width})
		}
		left += width
		o.columns = append(o.columns, columnStyle{left, n.Attr("default-cell-style-name")})
	}
}

func isCollapsed(n *office.Node) bool {
	return n.Attr("visibility") == "collapse" || n.Attr("visibility") == "filter"
}

// row reads a row that stands for height equal ones.
func (o *spreadsheet) row(s *Sheet, n *office.Node, top, height int) {
	left := 0
	for _, cell := range n.Children {
		if cell.Name == "" {
			continue
		}
		width := cell.Int("number-columns-repeated", 1)
		if text := o.cell(s, cell, left); text != "" {
			for i := 0; i < height*width && o.SpendText(len(text)); i++ {
				o.Fail(s.set(top+i/width, left+i%width, text, &o.cells))
				if cell.Attr("value") != "" {
					s.noteNumber(top+i/width, left+i%width)
				}
			}
			s.merge(top, left, cell.Int("number-columns-spanned", 1)-1)
		}
		left += width
	}
}

func (o *spreadsheet) cell(s *Sheet, cell *office.Node, column int) string {
	style := cell.Attr("style-name")
	if at := sort.Search(len(o.columns), func(i int) bool { return o.columns[i].end > column }); style == "" && at < len(o.columns) {
		style = o.columns[at].name
	}
	content := o.text.Flow(cell, o.text.Look(style))
	if cell.Name != "table-cell" { // a merged cell covers it
		content = office.Hide(content)
	}
	text, others := office.Split(content)
	s.extras = append(s.extras, others...)
	if value, err := strconv.ParseFloat(cell.Attr("value"), 64); err == nil && text != "" {
		return asTyped(value, text)
	}
	return text
}
