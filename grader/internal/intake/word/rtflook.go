package word

import (
	"lrgrade/grader/internal/colour"
)

// An rtfPalette is the colour table, with the entry that is being read.
type rtfPalette struct {
	colours          []colour.Colour
	red, green, blue float64
	begun            bool // an entry with no channels is the automatic colour
}

func (p *rtfPalette) endEntry() {
	var entry colour.Colour
	if p.begun {
		entry = colour.RGB(p.red, p.green, p.blue)
	}
	*p = rtfPalette{colours: append(p.colours, entry)}
}

func (p *rtfPalette) at(index int) colour.Colour {
	if index < 0 || index >= len(p.colours) {
		return colour.Colour{}
	}
	return p.colours[index]
}

// restyle carries out the commands that decide whether text can be seen.
func (r *rtf) restyle(name string, value int) {
	switch name {
	case "red":
		r.palette.red, r.palette.begun = float64(value), true
	case "green":
		r.palette.green = float64(value)
	case "blue":
		r.palette.blue = float64(value)
	case "strike", "striked":
		r.look.Struck = value != 0
	case "deleted", "v":
		r.look.Hidden = value != 0
	case "fs":
		r.look.Tiny = colour.IsTiny(float64(value) / 2)
	case "cf":
		r.look.Ink = r.palette.at(value)
	case "cb", "highlight", "chcbpat":
		r.look.Ground = r.palette.at(value)
	case "cbpat":
		r.shade = r.palette.at(value)
	case "pard":
		r.shade = colour.Colour{}
	case "clcbpat":
		r.shadedRow = r.shadedRow || !colour.White.BlendsInto(r.palette.at(value))
	case "plain":
		r.look, r.font = colour.Look{Hidden: r.footnote && r.look.Hidden}, 0
	}
}
