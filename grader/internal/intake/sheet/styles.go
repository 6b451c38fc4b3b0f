package sheet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/colour"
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
	look   colour.Look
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
	var looks []colour.Look
	for font := range tree.Find("fonts").All("font") {
		looks = append(looks, fontLook(font))
	}
	fills := slices.Collect(tree.Find("fills").All("fill"))
	s := &cellStyles{}
	for n := range tree.Find("cellXfs").All("xf") {
		var style cellStyle
		if font := n.Int("fontId", 0); font < len(looks) {
			style.look = looks[font]
		}
		if fill := n.Int("fillId", 0); fill < len(fills) {
			style.look.Ground = fillColour(fills[fill])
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

// fontLook reads a font of the styles, or that of a run.
func fontLook(font *office.Node) colour.Look {
	points, err := strconv.ParseFloat(font.Child("sz").Attr("val"), 64)
	return colour.Look{
		Font:   font.Child("name").Attr("val") + font.Child("rFont").Attr("val"),
		Struck: font.Child("strike").IsOn(),
		Tiny:   err == nil && colour.IsTiny(points),
		Ink:    colourOf(font.Child("color")),
	}
}

func fillColour(fill *office.Node) colour.Colour {
	pattern := fill.Child("patternFill")
	switch kind := pattern.Attr("patternType"); {
	case kind == "solid":
		return cmp.Or(colourOf(pattern.Child("fgColor")), colour.Unknown)
	case pattern != nil && (kind == "" || kind == "none"):
		return colour.Colour{}
	}
	return colour.Unknown
}

// colourOf knows, of the colours of the theme and of the old palette, only which are white.
func colourOf(n *office.Node) colour.Colour {
	const withAlpha = len("AARRGGBB")
	switch rgb, index := n.Attr("rgb"), n.Attr("indexed"); {
	case n == nil:
		return colour.Colour{}
	case strings.Trim(n.Attr("tint"), "0.") != "":
		return colour.Unknown
	case len(rgb) == withAlpha:
		return colour.Parse(rgb[2:])
	case n.Attr("theme") == "0", index == "1", index == "9":
		return colour.White
	}
	return colour.Unknown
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
			return asTyped(value, text)
		}
	}
	// Spreadsheets show 15 digits, which hides the error of binary fractions.
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', keptDigits, 64), 64)
	return asTyped(value, strconv.FormatFloat(value, 'f', -1, 64))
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
