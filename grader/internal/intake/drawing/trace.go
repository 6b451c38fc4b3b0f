package drawing

import (
	"slices"
	"sort"

	"lrgrade/grader/internal/intake/plane"
)

// A mark is a path with its extent.
type mark struct {
	plane.Path
	plane.Box
	closed bool
}

// Trace sorts what is painted into shapes, arrows and labels. Paths and words come in the order
// of painting. Known are the arrows that the file itself calls so.
func Trace(paths []plane.Path, words []Label, known ...Arrow) Sketch {
	if len(words) == 0 || max(len(paths), len(words), len(known)) > MostParts {
		return Sketch{}
	}
	em, labels := emOf(words), phrases(words, paths)
	var outlines, others []mark
	for _, path := range paths {
		if !path.Stroked && !path.Filled {
			continue
		}
		if m := markOf(path, em); m.closed && slices.ContainsFunc(labels, func(l Label) bool { return m.surrounds(l, em) }) {
			outlines = append(outlines, m)
		} else if m.Span() > 0 {
			others = append(others, m)
		}
	}
	var s Sketch
	s.Arrows, others = arrowsOf(others, em)
	s.Arrows = append(s.Arrows, known...)
	outlines = withoutBackdrops(append(outlines, framesOf(others, em)...), s.Arrows, em)
	s.Shapes, s.Labels, s.Stray = shapesOf(outlines, labels, em)
	s.freeLabelsOfArrows(em)
	for _, m := range others {
		s.addLeftover(m, em)
	}
	return s
}

func markOf(path plane.Path, em float64) mark {
	m := mark{path, plane.Around(path.Line...), path.Line.IsClosed() || !path.Stroked}
	if thickness := min(m.Width(), m.Height()); !path.Stroked && thickness < 0.2*em && m.Span() > 6*thickness { // a rule
		m.closed, m.Line = false, plane.Line{{X: m.Left, Y: m.Top}, {X: m.Right, Y: m.Bottom}}
	}
	return m
}

// surrounds tells the outline of a label from an arrowhead that happens to lie on it.
func (m mark) surrounds(l Label, em float64) bool {
	isRoomy := m.Span() > largestHead*em || m.Grown(0.1*em).Contains(l.Box) && m.Line.Length() > 3.3*em
	return m.Holds(l.Centre()) && isRoomy && m.Line.Encloses(l.Centre())
}

// phrases joins the words that follow each other on a line, with no path painted between them.
func phrases(words []Label, paths []plane.Path) (labels []Label) {
	pathsBefore := func(l Label) int {
		return sort.Search(len(paths), func(i int) bool { return paths[i].Order > l.Order })
	}
	for i, word := range words {
		word.words = []int{i}
		if len(labels) == 0 || !word.continues(labels[len(labels)-1]) || pathsBefore(word) != pathsBefore(words[i-1]) {
			labels = append(labels, word)
			continue
		}
		last := &labels[len(labels)-1]
		last.Box, last.Text, last.words = last.Union(word.Box), last.Text+" "+word.Text, append(last.words, i)
	}
	return labels
}

func (l Label) continues(before Label) bool {
	gap := (l.Left - before.Right) / max(l.Size, before.Size)
	return l.isLevelWith(before) && -0.3 < gap && gap < 0.85
}

// freeLabelsOfArrows takes from each state the labels of the arrows that pass over it,
// which are painted after its items and straight after their arrow.
func (s *Sketch) freeLabelsOfArrows(em float64) {
	const nearlyNext = 4 // a label may have a backing
	for i, shape := range s.Shapes {
		latest := 0
		for _, l := range shape.Labels {
			if l.isItem() {
				latest = max(latest, l.Order)
			}
		}
		s.Shapes[i].Labels = slices.DeleteFunc(shape.Labels, func(l Label) bool {
			leads := func(a Arrow) bool {
				follows := a.last < l.Order && l.Order <= a.last+nearlyNext
				return latest < a.first && follows && a.Line.Gap(l.Box) < em
			}
			isOfArrow := latest > 0 && slices.ContainsFunc(s.Arrows, leads)
			if isOfArrow {
				s.Labels = append(s.Labels, l)
			}
			return isOfArrow
		})
	}
}

// addLeftover accounts for a mark that is neither an outline nor a part of an arrow.
func (s *Sketch) addLeftover(m mark, em float64) {
	inShape := slices.ContainsFunc(s.Shapes, func(shape Shape) bool { return shape.box().Grown(0.4 * em).Contains(m.Box) })
	isStartDot := m.closed && slices.ContainsFunc(s.Arrows, func(a Arrow) bool { return m.Grown(0.3 * em).Holds(a.Line[0]) })
	switch {
	case isStartDot, m.isUpright(em) && inShape && !s.strikes(m):
	case m.closed && m.Span() > largestHead*em: // a backdrop, or an empty cell
	case !m.closed && !inShape && m.Span() > em:
		s.Arrows = append(s.Arrows, Arrow{Line: m.Line, first: m.Order, last: m.Order})
	default:
		s.Stray++
	}
}

// isUpright reports whether a mark is made of level and upright lines alone, as dividers are.
func (m mark) isUpright(em float64) bool {
	for i := 1; i < len(m.Line); i++ {
		if step := plane.Around(m.Line[i-1], m.Line[i]); min(step.Width(), step.Height()) > 0.2*em {
			return false
		}
	}
	return !m.closed || len(m.Line) <= 6
}

// strikes reports whether a level line runs through the middle of some text in a shape.
func (s *Sketch) strikes(m mark) bool {
	return !m.closed && m.Width() > m.Height() && slices.ContainsFunc(s.Shapes, func(shape Shape) bool {
		return slices.ContainsFunc(shape.Labels, func(l Label) bool {
			return l.isItem() && l.Grown(-0.25*l.Size).Near(m.Box, 0)
		})
	})
}
