package workbook

import "github.com/xuri/excelize/v2"

// The colours, which are those of the pages.
const (
	ink        = "1F2933"
	quietInk   = "5F6B78"
	headerFill = "E6EAEE"
	reviewFill = "FFF0B3"
	ruledFill  = "E1EEFB"
	linkInk    = "1D5A96"
	finalBar   = "3D7DBB"
	openBar    = "F0C53D"
)

// styles holds the ids of the cell styles.
type styles struct {
	header, numberHeader, title           int
	text, wrapped, quiet, link, notice    int
	number, quietNumber, decimal, percent int
	total, openTotal                      int
	review, reviewText, confirmed, ruled  int
}

// A look is the little that tells one of our styles from another.
type look struct {
	colour, fill, format string
	size                 float64
	bold, underline      bool
	wrap, centre         bool
}

func (b *book) defineStyles() {
	b.styles = styles{
		header:       b.style(look{bold: true, fill: headerFill}),
		numberHeader: b.style(look{bold: true, fill: headerFill, centre: true}),
		title:        b.style(look{bold: true, size: 13}),
		text:         b.style(look{format: "@"}), // so that an edited 0012 or =1+1 stays text too
		wrapped:      b.style(look{wrap: true}),
		quiet:        b.style(look{colour: quietInk}),
		link:         b.style(look{colour: linkInk, underline: true}),
		notice:       b.style(look{colour: quietInk, wrap: true}),
		number:       b.style(look{centre: true}),
		quietNumber:  b.style(look{centre: true, colour: quietInk}),
		decimal:      b.style(look{centre: true, format: "0.00"}),
		percent:      b.style(look{centre: true, format: "0%"}),
		total:        b.style(look{centre: true, bold: true}),
		openTotal:    b.style(look{centre: true, bold: true, fill: reviewFill}),
		review:       b.style(look{centre: true, fill: reviewFill}),
		reviewText:   b.style(look{fill: reviewFill}),
		confirmed:    b.style(look{centre: true, fill: ruledFill}),
		ruled:        b.style(look{centre: true, fill: ruledFill, format: `General" *"`}),
	}
}

func (b *book) style(l look) int {
	style := &excelize.Style{
		Font:      &excelize.Font{Family: "Calibri", Size: max(l.size, 11), Bold: l.bold, Color: ink},
		Alignment: &excelize.Alignment{Vertical: "top", WrapText: l.wrap},
	}
	if l.colour != "" {
		style.Font.Color = l.colour
	}
	if l.underline {
		style.Font.Underline = "single"
	}
	if l.centre {
		style.Alignment.Horizontal = "center"
	}
	if l.fill != "" {
		style.Fill = solid(l.fill)
	}
	if l.format != "" {
		style.CustomNumFmt = &l.format
	}
	id, err := b.file.NewStyle(style)
	b.check(err)
	return id
}

func solid(colour string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
}
