// Package drawing reads an automaton from the geometry of a drawing, whatever file it came in.
// Trace finds boxes, arrows and labels among paths and words; a Sketch's Read joins them up.
// It never looks at the items to decide where an arrow or a label belongs.
//
// An em is the size of the drawing's usual type, so that its scale does not matter.
package drawing

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/plane"
)

// MostParts is how many paths or words a drawing may have and still be read: each is compared with the others.
const MostParts = 3000

// A Label is some text on one line.
type Label struct {
	plane.Box
	Text  string
	Size  float64
	Order int // of painting, counted together with the paths

	words   []int // those given to Trace that make it up
	circled bool
}

// A Shape is a box or a circle with text in it.
type Shape struct {
	Outline plane.Line
	Labels  []Label

	frameless bool // the outline is only the extent of the text
}

// An Arrow is a line with what the file says of it.
type Arrow struct {
	Line     plane.Line // from the tail to the tip
	Directed bool       // it has exactly one head
	Label    string

	first, last int // the order of painting of its shaft and head
}

// A Sketch is the parts of a drawing, not yet joined up.
type Sketch struct {
	Shapes []Shape
	Arrows []Arrow
	Labels []Label // those in no shape
	Stray  int     // marks that are none of these, as letters drawn as outlines are
}

// A Reading is an automaton, and the text that stands beside it.
type Reading struct {
	diagram.Diagram
	Area   plane.Box
	Beside []Label // titles, captions and the like
}

// IsBeside reports whether one of the words given to Trace is no part of the automaton.
func (r Reading) IsBeside(word int) bool {
	return slices.ContainsFunc(r.Beside, func(l Label) bool { return slices.Contains(l.words, word) })
}

// Whole gives the blocks of a drawing that is a page to itself, with the text beside it before or after, and last
// what cannot be seen. The first block of the automaton has the picture. If it shows no automaton, there are none.
func (s Sketch) Whole(picture *document.Media, unseen []string) []document.Block {
	r, ok := s.Read()
	if !ok {
		return nil
	}
	var before, after []document.Block
	beside := slices.Clone(r.Beside)
	slices.SortStableFunc(beside, func(a, b Label) int { return cmp.Compare(a.Bottom, b.Bottom) })
	for _, l := range beside {
		if l.Top < r.Area.Centre().Y {
			before = append(before, document.Block{Text: l.Text})
		} else {
			after = append(after, document.Block{Text: l.Text})
		}
	}
	for _, text := range unseen {
		after = append(after, document.Block{Kind: document.Unseen, Text: text})
	}
	blocks := r.Blocks(nil)
	blocks[0].Media = picture
	return slices.Concat(before, blocks, after)
}

func emOf(labels []Label) float64 {
	sizes := []float64{0}
	for _, l := range labels {
		sizes = append(sizes, l.Size)
	}
	slices.Sort(sizes)
	return max(sizes[len(sizes)/2], 0.01)
}

func (s Shape) box() plane.Box { return plane.Around(s.Outline...) }

func (s Shape) hasItems() bool { return slices.ContainsFunc(s.Labels, Label.isItem) }

// gap is the distance of a point from the shape, which is 0 inside it.
func (s Shape) gap(p plane.Point) float64 {
	if s.Outline.Encloses(p) {
		return 0
	}
	return plane.Distance(p, s.Outline.Nearest(p))
}

func (l Label) isItem() bool { return diagram.HasArrow(l.Text) }

func (l Label) isName() bool { return diagram.IsStateName(l.Text) }

// isMark reports whether a label is a word for the start or for acceptance.
func (l Label) isMark() bool { return diagram.IsDecoration(l.Text) && l.Text != "$" }

// isLevelWith reports whether two labels stand on one line.
func (l Label) isLevelWith(m Label) bool {
	return max(l.Bottom-m.Bottom, m.Bottom-l.Bottom) < 0.4*max(l.Size, m.Size)
}

// isProse reports whether a label has several words, one of them long, as no symbol does.
func (l Label) isProse() bool {
	letters := 0
	for _, r := range l.Text {
		if letters++; r < 'a' {
			letters = 0
		} else if letters >= 4 {
			return strings.Contains(l.Text, " ") && !l.isItem() && !l.isName()
		}
	}
	return false
}
