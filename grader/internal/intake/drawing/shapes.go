package drawing

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"lrgrade/grader/internal/intake/plane"
)

// framesOf finds the boxes that are drawn side by side, as TeX draws them.
func framesOf(marks []mark, em float64) (frames []mark) {
	rules := slices.DeleteFunc(slices.Clone(marks), func(m mark) bool { return m.closed || min(m.Width(), m.Height()) > 0.2*em })
	for _, group := range plane.Groups(len(rules), func(i, j int) bool { return rules[i].Near(rules[j].Box, 0.15*em) }) {
		box := rules[group[0]].Box
		for _, i := range group {
			box = box.Union(rules[i].Box)
		}
		outline, sides := box.Outline(), 0
		for k := range 4 {
			quarter := outline[k].Toward(outline[k+1], 0.3)
			if slices.ContainsFunc(group, func(i int) bool { return rules[i].Grown(0.25 * em).Holds(quarter) }) {
				sides++
			}
		}
		if sides == 4 && min(box.Width(), box.Height()) > 0.8*em {
			frames = append(frames, mark{plane.Path{Line: outline, Stroked: true, Order: rules[group[0]].Order}, box, true})
		}
	}
	return frames
}

// withoutBackdrops drops the outlines that go round an arrow and some other outline.
func withoutBackdrops(outlines []mark, arrows []Arrow, em float64) []mark {
	return slices.DeleteFunc(slices.Clone(outlines), func(m mark) bool {
		inner := m.Grown(-0.3 * em)
		return slices.ContainsFunc(arrows, func(a Arrow) bool { return inner.Contains(plane.Around(a.Line...)) && a.Line.Length() > em }) &&
			slices.ContainsFunc(outlines, func(other mark) bool {
				return m.Contains(other.Box) && other.Width()+other.Height() < 0.8*(m.Width()+m.Height())
			})
	})
}

// shapesOf makes one shape of the outlines that lie in or against each other, and gives each its labels.
// Clashes are the shapes that overlap by accident, whose text cannot be told apart.
func shapesOf(outlines []mark, labels []Label, em float64) (shapes []Shape, free []Label, clashes int) {
	owners := make([]int, len(labels)) // from 1
	for _, group := range plane.Groups(len(outlines), func(i, j int) bool { return outlines[i].isPartOf(outlines[j], em) }) {
		slices.SortStableFunc(group, func(i, j int) int {
			return cmp.Compare(outlines[j].Width()*outlines[j].Height(), outlines[i].Width()*outlines[i].Height())
		})
		shape, box := Shape{Outline: outlines[group[0]].Line}, outlines[group[0]].Box
		for _, i := range group {
			if !box.Grown(0.1 * em).Contains(outlines[i].Box) {
				box = box.Union(outlines[i].Box)
				shape.Outline = box.Outline()
			}
		}
		for k, l := range labels {
			if !box.Holds(l.Centre()) || !shape.Outline.Encloses(l.Centre()) {
				continue
			}
			if owners[k]++; owners[k] > 1 {
				clashes++
			} else {
				shape.Labels = append(shape.Labels, l)
			}
		}
		if len(shape.Labels) > 0 {
			shapes = append(shapes, shape)
		}
	}
	for k, l := range labels {
		if owners[k] == 0 {
			free = append(free, l)
		}
	}
	return shapes, free, clashes
}

// isPartOf reports whether two outlines are a double border, or cells of one box.
func (m mark) isPartOf(n mark, em float64) bool {
	if !m.Near(n.Box, 0.25*em) {
		return false
	}
	same := func(a, b float64) bool { return math.Abs(a-b) < 0.1*em }
	stacked, abreast := same(m.Left, n.Left) && same(m.Right, n.Right), same(m.Top, n.Top) && same(m.Bottom, n.Bottom)
	areSquare := m.isUpright(em) && n.isUpright(em)
	areCells := (stacked || abreast) && areSquare
	return areCells || m.Grown(0.1*em).Contains(n.Box) || n.Grown(0.1*em).Contains(m.Box)
}

// lines gives the text of a shape: any name that stands apart, and then its rows from the top.
func (s Shape) lines() (names, rows []string) {
	labels := slices.Clone(s.Labels)
	slices.SortStableFunc(labels, func(a, b Label) int { return cmp.Compare(a.Bottom, b.Bottom) })
	labels = slices.DeleteFunc(labels, func(l Label) bool {
		isLookahead := slices.ContainsFunc(s.Labels, func(item Label) bool { return item.isItem() && item.isLevelWith(l) && item.Left < l.Left })
		isName := l.isName() && (!isLookahead || strings.Trim(l.Text, "0123456789") != "")
		if isName {
			names = append(names, l.Text)
		}
		return isName
	})
	for len(labels) > 0 {
		n := 1
		for n < len(labels) && labels[n].isLevelWith(labels[0]) {
			n++
		}
		slices.SortStableFunc(labels[:n], func(a, b Label) int { return cmp.Compare(a.Left, b.Left) })
		row := labels[0].Text
		for _, l := range labels[1:n] {
			row += "   " + l.Text
		}
		rows, labels = append(rows, row), labels[n:]
	}
	return names, rows
}

// stacksOf makes shapes of the items that stand one under another with no frame, with any name over them.
func stacksOf(labels []Label, em float64) (stacks []Shape, rest []Label) {
	isOfState := func(l Label) bool { return l.isItem() || l.isName() }
	linked := func(i, j int) bool {
		a, b := labels[i], labels[j]
		isUnder := a.Near(b.Box, 0.7*em) && a.Left < b.Right && b.Left < a.Right
		return isUnder && isOfState(a) && isOfState(b)
	}
	for _, group := range plane.Groups(len(labels), linked) {
		var members []Label
		for _, i := range group {
			members = append(members, labels[i])
		}
		if stack := around(members...); stack.hasItems() {
			stacks = append(stacks, stack)
		} else {
			rest = append(rest, members...)
		}
	}
	return stacks, rest
}

func around(labels ...Label) Shape {
	box := labels[0].Box
	for _, l := range labels {
		box = box.Union(l.Box)
	}
	return Shape{Outline: box.Outline(), Labels: labels, frameless: true}
}
