package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/plane"
)

// A Note is something that was added on top of a page.
type Note struct {
	Box
	Kind NoteKind
	Text string
}

// A NoteKind says how a note shows.
type NoteKind int

// The kinds of note.
const (
	Typed   NoteKind = iota // text in its box: a form field, or a text box
	Comment                 // text that shows when it is opened
	Hidden                  // text that does not show
	Drawn                   // ink, a shape or a stamp
	Strike                  // a line through the text in its box
)

// An aside is a block that is out of the flow of the text, and must not cut a statement or a table in two.
type aside struct {
	at    Point
	block document.Block
}

// mostAsides bounds the search for their places. The rest follow the last that has one.
const mostAsides = 200

// withTypedNotes sets the text of each typed note in its box, and draws it after the text that leads up to it.
func withTypedNotes(page Page, quarters int) []Glyph {
	const mostPlaced = 1000 // the rest come last
	glyphs, placed := slices.Clip(page.Glyphs), 0
	for _, note := range page.Notes {
		if note.Kind != Typed {
			continue
		}
		box := note.Turned(quarters)
		set, at := note.set(box, quarters), len(glyphs)
		if placed++; placed <= mostPlaced && len(set) > 0 {
			at = placeAmong(glyphs, set[0].Origin.Turned(quarters), quarters)
		}
		glyphs = slices.Insert(glyphs, at, set...)
	}
	return glyphs
}

// placeAmong gives the index after the last glyph that is above a point, or level with it and to its left.
func placeAmong(glyphs []Glyph, p Point, quarters int) int {
	for i, g := range slices.Backward(glyphs) {
		at := g.Origin.Turned(quarters)
		if at.Y < p.Y-0.5*g.Size || at.Y < p.Y+0.5*g.Size && at.X < p.X {
			return i + 1
		}
	}
	return 0
}

// set lays out a note in type of one width, small enough to fit its box.
func (n Note) set(box Box, quarters int) (glyphs []Glyph) {
	const usual, advance, leading, tab = 10, 0.5, 1.2, 8
	lines, longest := strings.Split(n.Text, "\n"), 1
	for _, line := range lines {
		longest = max(longest, utf8.RuneCountInString(line)+(tab-1)*strings.Count(line, "\t"))
	}
	size := max(0.01, min(usual, box.Height()/leading/float64(len(lines)), box.Width()/advance/float64(longest)))
	top := box.Top
	if box.Height() < 3*usual && len(lines) == 1 {
		top = box.Centre().Y - 0.7*size
	}
	for row, line := range lines {
		column := 0
		for _, char := range line {
			origin := Point{X: box.Left + advance*size*float64(column), Y: top + size*(1+leading*float64(row))}
			if column++; char == '\t' {
				column += tab - (column+1)%tab + 1
			}
			if !unicode.IsSpace(char) {
				ink := Box{Left: origin.X, Top: origin.Y - size, Right: origin.X + advance*size, Bottom: origin.Y}
				glyphs = append(glyphs, Glyph{Text: string(char), Origin: origin.Turned(-quarters), Box: ink.Turned(-quarters), Size: size, Angle: float64(quarters) * math.Pi / 2})
			}
		}
	}
	return glyphs
}

func (v *view) addNotes(notes []Note, camera Camera) {
	var drawn []Box
	for _, note := range notes {
		box := note.Turned(v.quarters)
		switch note.Kind {
		case Comment:
			v.asides = append(v.asides, aside{box.Centre(), document.Block{Kind: document.Undecoded, Text: note.Text}})
		case Hidden:
			v.asides = append(v.asides, aside{box.Centre(), document.Block{Kind: document.Unseen, Text: note.Text}})
		case Drawn:
			drawn = append(drawn, box)
		}
	}
	if len(drawn) > mostMarks {
		drawn = []Box{v.bounds}
	}
	for _, area := range plane.Merged(drawn, lineHeight) {
		v.markDrawnOver(area)
		v.addPicture(area, camera)
	}
}

// markDrawnOver adds unread ink to each line under some handwriting, which may correct it.
func (v *view) markDrawnOver(area Box) {
	for _, row := range rowsOf(slices.DeleteFunc(slices.Clone(v.pieces), func(p *piece) bool { return !area.Near(p.Box, 0) })) {
		v.asides = append(v.asides, aside{Point{X: row[0].Left, Y: row[0].baseline}, document.Block{Kind: document.Undecoded, Text: Unknown}})
	}
}

// addUnseen reports hidden text. Where a line or a table runs off the page, what is lost is unread ink as well.
func (v *view) addUnseen(glyphs []Glyph) {
	glyphs = slices.Clone(glyphs)
	for i := range glyphs {
		glyphs[i].Hanging = false
	}
	letters, _ := lettersOf(glyphs, v.quarters)
	v.addAsides(document.Unseen, words(letters))
	letters, _ = lettersOf(slices.DeleteFunc(glyphs, func(g Glyph) bool { return !g.CutOff }), v.quarters)
	rows := rowsOf(words(letters))
	for _, row := range rows[:min(len(rows), mostAsides)] {
		goesOnFrom := func(p *piece) bool {
			isLevel := p.Top < row[0].baseline && row[0].Top < p.Bottom
			return isLevel || row[0].Top > v.bounds.Bottom-lineHeight && p.Near(row[0].Box, 2*lineHeight)
		}
		if at := slices.IndexFunc(v.pieces, goesOnFrom); at >= 0 {
			v.asides = append(v.asides, aside{Point{X: v.pieces[at].Right, Y: row[0].baseline}, document.Block{Kind: document.Undecoded, Text: Unknown}})
		}
	}
}

func (v *view) addAsides(kind document.BlockKind, pieces []*piece) {
	for _, row := range rowsOf(pieces) {
		v.asides = append(v.asides, aside{Point{X: row[0].Left, Y: row[0].baseline + 1}, document.Block{Kind: kind, Text: spaced(row)}})
	}
}

// attachAsides hands each aside to the piece that it comes after.
func (v *view) attachAsides() {
	at := -1
	for i, a := range v.asides {
		if i < mostAsides {
			at = v.nearestAbove(a.at)
		}
		if a.block.Pos.Page = v.page; at < 0 {
			v.insert(plane.Around(a.at), a.block)
			at = 0
		} else {
			v.pieces[at].asides = append(v.pieces[at].asides, a.block)
		}
	}
}
