package drawio

import (
	"bytes"
	"fmt"
	"html"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/plane"
)

// Preview draws the page plainly, since browsers cannot show the file itself. It is nil if there is nothing to draw.
func (p *Page) Preview() *document.Media {
	const margin = 30
	var body bytes.Buffer
	var points []plane.Point
	draw := func(line plane.Line, more string) {
		body.WriteString(`<polyline fill="none" stroke="#555" ` + more + ` points="`)
		for _, at := range line {
			fmt.Fprintf(&body, "%.0f,%.0f ", at.X, at.Y)
		}
		body.WriteString(`"/>`)
		points = append(points, line...)
	}
	write := func(at plane.Point, size float64, text string) {
		fmt.Fprintf(&body, `<text x="%.0f" y="%.0f" font-size="%.0f">%s</text>`, at.X, at.Y, size, html.EscapeString(text))
		points = append(points, at)
	}
	for _, path := range p.paths {
		draw(path.Line, "")
	}
	for _, arrow := range p.arrows {
		if arrow.Directed {
			draw(arrow.Line, `marker-end="url(#head)"`)
		} else {
			draw(arrow.Line, "")
		}
		write(arrow.Line.At(arrow.Line.Length()/2), 12, arrow.Label)
	}
	for _, word := range p.words {
		write(plane.Point{X: word.Centre().X, Y: word.Bottom}, word.Size, word.Text)
		points = append(points, word.Outline()...)
	}
	if len(points) == 0 {
		return nil
	}
	view := plane.Around(points...).Grown(margin)
	return &document.Media{Type: "image/svg+xml", Data: fmt.Appendf(nil,
		`<svg xmlns="http://www.w3.org/2000/svg" width="%.0[3]f" height="%.0[4]f" viewBox="%.0[1]f %.0[2]f %.0[3]f %.0[4]f" `+
			`style="background:#fff" font-family="sans-serif" text-anchor="middle">`+
			`<marker id="head" refX="9" refY="4" markerWidth="9" markerHeight="8" orient="auto"><path d="M0 0L9 4L0 8z"/></marker>%[5]s</svg>`,
		view.Left, view.Top, view.Width(), view.Height(), body.Bytes())}
}
