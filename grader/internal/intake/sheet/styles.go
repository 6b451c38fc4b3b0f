package sheet

import (
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/intake/office"
)

// cellStyles are the styles of a workbook, by the index that its cells give.
type cellStyles struct {
	styles []cellStyle

	// Excelize applies a number format only to a cell, so it is lent one.
	scratch *excelize.File
	lent    map[numberFormat]int
}

type cellStyle struct {
	look   office.Look
	format numberFormat
}

// A numberFormat is built in, or has its code. The zero value is "General".
type numberFormat struct {
	builtIn int
	code    string
}

func newCellStyles(tree *office.Node) *cellStyles {
	codes := map[int]string{}
	for n := range tree.Find("numFmts").All("numFmt") {
		codes[n.Int("numFmtId", 0)] = n.Attr("formatCode")
	}
	var looks []office.Look
	for font := range tree.Find("fonts").All("font") {
		looks = append(looks, office.Look{Font: font.Child("name").Attr("val"), Struck: font.Child("strike").IsOn()})
	}
	s := &cellStyles{}
	for n := range tree.Find("cellXfs").All("xf") {
		var style cellStyle
		if font := n.Int("fontId", 0); font < len(looks) {
			style.look = looks[font]
		}
		const asText, longestCode = 49, 255
		id := n.Int("numFmtId", 0)
		if code, custom := codes[id]; !custom && id != asText {
			style.format.builtIn = id
		} else if len(code) <= longestCode && !slices.Contains([]string{"General", "GENERAL", "@"}, code) {
			style.format.code = code
		}
		s.styles = append(s.styles, style)
	}
	return s
}

func (s *cellStyles) at(index int) cellStyle {
	if index < len(s.styles) {
		return s.styles[index]
	}
	return cellStyle{}
}

// number writes a stored number as the cell displays it.
func (s *cellStyles) number(stored string, style cellStyle) string {
	value, err := strconv.ParseFloat(stored, 64)
	if err != nil {
		return stored
	}
	if style.format != (numberFormat{}) {
		if text, err := s.formatted(value, style.format); err == nil {
			return text
		}
	}
	// Spreadsheets show 15 digits, which hides the error of binary fractions.
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', 15, 64), 64)
	return strconv.FormatFloat(value, 'f', -1, 64)
}

func (s *cellStyles) formatted(value float64, format numberFormat) (string, error) {
	const sheet, cell, mostFormats = "Sheet1", "A1", 200
	if s.scratch == nil || len(s.lent) > mostFormats {
		s.close()
		s.scratch, s.lent = excelize.NewFile(), map[numberFormat]int{}
	}
	id, ok := s.lent[format]
	if !ok {
		style := excelize.Style{NumFmt: format.builtIn}
		if format.code != "" {
			style.CustomNumFmt = &format.code
		}
		var err error
		if id, err = s.scratch.NewStyle(&style); err != nil {
			return "", err
		}
		s.lent[format] = id
	}
	if err := s.scratch.SetCellFloat(sheet, cell, value, -1, 64); err != nil {
		return "", err
	}
	if err := s.scratch.SetCellStyle(sheet, cell, cell, id); err != nil {
		return "", err
	}
	return s.scratch.GetCellValue(sheet, cell)
}

func (s *cellStyles) close() {
	if s.scratch != nil {
		_ = s.scratch.Close() // it has no file behind it
	}
}
