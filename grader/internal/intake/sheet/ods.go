package sheet

import (
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/word"
)

type spreadsheet struct {
	*office.Package
	text  *word.OpenDocument
	cells limit.Budget
}

// ODS reads the sheets of an OpenDocument spreadsheet.
func ODS(pkg *office.Package) ([]Sheet, error) {
	content := pkg.Tree("content.xml")
	o := &spreadsheet{pkg, word.NewOpenDocument(pkg, pkg.Tree("styles.xml"), content), limit.Budget{Limit: limit.Cells}}
	var sheets []Sheet
	for table := range content.Find("body").All("table") {
		s := Sheet{Name: sheetName(table.Attr("name")), extras: o.text.Flow(table.Child("shapes"), office.Look{})}
		row := 0
		for n := range table.All("table-row") {
			height := n.Int("number-rows-repeated", 1)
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

// row reads a row that stands for height equal ones.
func (o *spreadsheet) row(s *Sheet, n *office.Node, top, height int) {
	left := 0
	for _, cell := range n.Children {
		if cell.Name == "" {
			continue
		}
		width := cell.Int("number-columns-repeated", 1)
		if text := o.cell(s, cell); text != "" {
			for i := 0; i < height*width && o.SpendText(len(text)); i++ {
				o.Fail(s.set(top+i/width, left+i%width, text, &o.cells))
			}
			s.merge(top, left, cell.Int("number-columns-spanned", 1)-1)
		}
		left += width
	}
}

func (o *spreadsheet) cell(s *Sheet, cell *office.Node) string {
	if cell.Name != "table-cell" {
		return ""
	}
	var lines []string
	for _, block := range o.text.Flow(cell, o.text.Look(cell.Attr("style-name"))) {
		if block.Kind == document.Picture {
			s.extras = append(s.extras, block)
		} else {
			lines = append(lines, block.Text)
		}
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}
