package layout

import (
	"math"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/plane"
)

// pageOf reads five bytes as a glyph, a line, a box, an arrowhead or an image.
func pageOf(data []byte) Page {
	page := Page{Bounds: Box{Right: 300, Bottom: 300}}
	texts := []string{"a", "1", "→", "−", "´", "=", "I", ":"}
	for ; len(data) >= 5; data = data[5:] {
		p, q := Point{X: float64(data[1]), Y: float64(data[2])}, Point{X: float64(data[3]), Y: float64(data[4])}
		switch data[0] % 8 {
		case 0:
			page.Paths = append(page.Paths, plane.Path{Line: plane.Line{p, q}, Stroked: true})
		case 1:
			page.Paths = append(page.Paths, plane.Path{Line: plane.Around(p, q).Outline(), Stroked: true})
		case 2:
			page.Paths = append(page.Paths, plane.Path{Line: plane.Line{{X: p.X - 4, Y: p.Y - 2}, p, {X: p.X - 4, Y: p.Y + 2}}, Filled: true})
		case 3:
			page.Images = append(page.Images, plane.Around(p, q))
		default:
			size := float64(6 + data[3]%8)
			box := Box{Left: p.X, Top: p.Y - size, Right: p.X + size/2, Bottom: p.Y}
			page.Glyphs = append(page.Glyphs, Glyph{Text: texts[data[4]%8], Origin: p, Box: box, Size: size, Angle: float64(data[0]>>6) * math.Pi / 2})
		}
	}
	return page
}

// FuzzBlocks checks that no letter is invented or repeated, and that with
// nothing drawn on the page none is lost.
func FuzzBlocks(f *testing.F) {
	f.Add([]byte("\x04\x20\x50\x04\x00\x04\x20\x60\x04\x02\x04\x60\x50\x04\x02\x04\x60\x60\x04\x00"))
	f.Add([]byte("\x01\x10\x40\x40\x58\x01\x40\x40\x80\x58\x01\x10\x58\x80\x70\x04\x20\x50\x04\x00\x00\x90\x50\xB0\x50\x02\xB0\x50\x00\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		page := pageOf(data)
		var drawn, read strings.Builder
		for _, g := range page.Glyphs {
			drawn.WriteString(g.Text)
		}
		for _, block := range Blocks([]Page{page}, func(int, Box) *document.Media { return nil }) {
			read.WriteString(block.Text)
			for _, row := range block.Rows {
				for _, cell := range row {
					read.WriteString(cell.Text)
				}
			}
		}
		got, want := strings.Count(read.String(), "a")+strings.Count(read.String(), "á"), strings.Count(drawn.String(), "a")
		if got > want || got < want && len(page.Paths)+len(page.Images) == 0 {
			t.Errorf("read %q from %q", read.String(), drawn.String())
		}
	})
}
