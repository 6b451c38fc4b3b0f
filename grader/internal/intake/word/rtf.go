package word

import (
	"bytes"
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"golang.org/x/text/encoding/charmap"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/office"
)

// An rtfGroup is the state that a pair of braces saves and restores.
type rtfGroup struct {
	font        int
	fallback    int // characters that follow \u for older readers
	look        colour.Look
	shade       colour.Colour // of the paragraph
	ignored     bool
	fontTable   bool
	listLabel   bool
	footnote    bool
	colourTable bool
	inHead      bool // of a page, or in its foot
}

type rtf struct {
	rtfGroup
	outer   []rtfGroup
	fonts   map[int][]byte
	palette rtfPalette
	skip    int  // fallback characters still to come
	high    rune // the first half of a surrogate pair

	current    paragraph
	heads      paragraph // all headers and footers
	inTable    bool
	cell       []document.Block
	row        []tableCell
	edges      []int // the right edges of the cells of the row
	shadedRow  bool
	table      table
	tableEdges [][]int
	blocks     []document.Block
	pkg        *office.Package // has no parts: it keeps the count of cells
}

// RTF reads what TextEdit and WordPad save. Pictures and equations are noted, not shown.
func RTF(data []byte) ([]document.Block, error) {
	r := &rtf{rtfGroup: rtfGroup{fallback: 1}, fonts: map[int][]byte{}, pkg: office.Open(nil)}
	for len(data) > 0 && r.pkg.Err() == nil {
		c := data[0]
		data = data[1:]
		switch c {
		case '{':
			r.outer = append(r.outer, r.rtfGroup)
		case '}':
			if r.footnote && !r.outer[len(r.outer)-1].footnote {
				r.write(")")
			}
			if r.rtfGroup, r.outer = r.outer[len(r.outer)-1], r.outer[:len(r.outer)-1]; len(r.outer) == 0 {
				r.inTable = false
				r.endParagraph()
				return append(r.blocks, asRunningHeads(r.heads.blocks(r.pkg))...), r.pkg.Err()
			}
		case '\\':
			data = r.control(data)
		case '\r', '\n':
		default:
			r.writeByte(c)
		}
		r.pkg.Fail(errors.Join(limit.Depth.Check(len(r.outer)), limit.Text.Check(r.current.size()+r.heads.size())))
	}
	r.pkg.Fail(fault.Damaged())
	return nil, r.pkg.Err()
}

// control reads what follows a backslash, and returns the rest.
func (r *rtf) control(data []byte) []byte {
	rest := bytes.TrimLeft(data, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
	if name := string(data[:len(data)-len(rest)]); name != "" {
		after := bytes.TrimLeft(bytes.TrimPrefix(rest, []byte("-")), "0123456789")
		value, err := strconv.Atoi(string(rest[:len(rest)-len(after)]))
		if err != nil {
			value = 1
		}
		r.command(name, value)
		return bytes.TrimPrefix(after, []byte(" "))
	}
	if len(data) == 0 {
		return nil
	}
	switch data[0] {
	case '\'':
		if code, err := strconv.ParseUint(string(data[1:min(3, len(data))]), 16, 8); err == nil {
			r.writeByte(byte(code))
		}
		return data[min(3, len(data)):]
	case '*':
		r.ignored = true
	case '\n', '\r':
		r.command("par", 0)
	case '~':
		r.write(" ")
	case '_':
		r.write("-")
	case '\\', '{', '}':
		r.writeByte(data[0])
	}
	return data[1:]
}

func (r *rtf) command(name string, value int) {
	switch name {
	case "fonttbl":
		r.fontTable = true
	case "colortbl":
		r.colourTable = true
	case "footnote":
		r.ignored, r.footnote = false, true
		r.write(" (")
	case "annotation":
		r.ignored, r.footnote, r.look.Hidden = false, true, true
		r.write(" (")
	case "header", "headerl", "headerr", "headerf", "footer", "footerl", "footerr", "footerf":
		r.inHead = true
		r.write("\n")
	case "stylesheet", "info", "fldinst", "nonesttables":
		r.ignored = true
	case "pict", "object", "shp", "do", "mmath", "NeXTGraphic":
		r.ignored, r.paragraph().drawing = true, true
	case "f":
		r.font = value
	case "uc":
		r.fallback = value
	case "trowd":
		r.edges, r.shadedRow = nil, false
	case "cellx":
		if r.pkg.SpendCells(1) {
			r.edges = append(r.edges, value)
		}
	case "listtext", "pntext":
		r.listLabel = true
	case "u":
		r.writeUnit(rune(uint16(value)))
	default:
		if !r.ignored {
			r.restyle(name, value)
			r.layout(name)
		}
	}
}

// breaksInHead are written for the commands that would otherwise end a paragraph or a table of the body.
var breaksInHead = map[string]string{"par": "\n", "row": "\n", "cell": "\t", "nestcell": "\t", "pard": "", "intbl": ""}

func (r *rtf) layout(name string) {
	if r.footnote && (name == "par" || name == "pard") { // a note stays within the line of its mark
		r.write(" ")
		return
	}
	if instead, ok := breaksInHead[name]; ok && r.inHead {
		r.write(instead)
		return
	}
	switch name {
	case "par", "nestcell", "sect":
		r.endParagraph()
	case "pard", "intbl":
		r.inTable = name == "intbl"
	case "cell":
		r.inTable = true
		r.endParagraph()
		r.row, r.cell = append(r.row, tableCell{blocks: r.cell}), nil
	case "row":
		r.table, r.tableEdges, r.row = append(r.table, r.row), append(r.tableEdges, r.edges), nil
		r.pkg.SpendCells(1)
	case "line":
		r.write("\n")
	case "tab":
		r.write("\t")
	case "bullet":
		r.write("•")
	case "emdash", "endash":
		r.write("–")
	case "lquote", "rquote":
		r.write("’")
	case "ldblquote", "rdblquote":
		r.write(`"`)
	}
}

func (r *rtf) endParagraph() {
	lines := r.current.blocks(r.pkg)
	r.current = paragraph{}
	if r.inTable {
		r.cell = append(r.cell, lines...)
		return
	}
	r.blocks = append(append(r.blocks, r.aligned().blocks(r.pkg)...), lines...)
	r.table, r.tableEdges = nil, nil
}

// aligned pads the table where a cell is as wide as several of another row.
func (r *rtf) aligned() table {
	columns := slices.Compact(slices.Sorted(slices.Values(slices.Concat(r.tableEdges...))))
	for i, row := range r.table {
		edges := r.tableEdges[i]
		areRising := slices.IsSorted(edges) && len(slices.Compact(slices.Clone(edges))) == len(edges)
		if len(edges) != len(row) || !areRising || !r.pkg.SpendCells(len(columns)) {
			continue
		}
		padded, at := make([]tableCell, len(columns)), 0
		for c, cell := range row {
			last, _ := slices.BinarySearch(columns, edges[c])
			padded[at], at = tableCell{cell.blocks, last - at}, last+1
		}
		r.table[i] = padded
	}
	return r.table
}

func (r *rtf) writeByte(c byte) {
	const longestName, mostFonts = 40, 1000
	switch {
	case r.skip > 0:
		r.skip--
	case r.ignored:
	case r.colourTable:
		if c == ';' && r.pkg.SpendCells(1) {
			r.palette.endEntry()
		}
	case r.fontTable:
		if c != ';' && len(r.fonts[r.font]) < longestName && len(r.fonts) < mostFonts {
			r.fonts[r.font] = append(r.fonts[r.font], c)
		}
	default:
		text := glyph.InFont(r.fontName(), string(rune(c)))
		if text == string(rune(c)) {
			text = string(charmap.Windows1252.DecodeByte(c))
		}
		r.write(text)
	}
}

func (r *rtf) writeUnit(unit rune) {
	r.skip = r.fallback
	switch {
	case unit == '\u2028':
		r.write("\n")
	case !utf16.IsSurrogate(unit):
		r.write(glyph.InFont(r.fontName(), string(unit)))
	case r.high == 0:
		r.high = unit
	default:
		r.write(string(utf16.DecodeRune(r.high, unit)))
		r.high = 0
	}
}

func (r *rtf) fontName() string { return strings.TrimSpace(string(r.fonts[r.font])) }

func (r *rtf) write(text string) {
	isBullet := r.listLabel && text == "•" // it would be taken for the dot of an item
	if r.ignored || r.fontTable || isBullet {
		return
	}
	if r.footnote && strings.TrimSpace(text) == "" && strings.HasSuffix(r.current.text.String(), " (") {
		return
	}
	look := r.look
	if look.Ground = look.Ground.Over(r.shade); r.shadedRow && r.inTable {
		look.Ground = colour.Unknown
	}
	r.paragraph().write(text, look)
}

// paragraph is the one that text now goes to.
func (r *rtf) paragraph() *paragraph {
	if r.inHead {
		return &r.heads
	}
	return &r.current
}
