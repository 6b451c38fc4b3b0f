package layout

import (
	"cmp"
	"math"
	"slices"

	"lrgrade/grader/internal/intake/plane"
)

// A stroke is a rule, or ink: anything curved or slanted.
type stroke struct {
	Box
	rule        bool
	dot         bool    // a small filled circle
	loneUpright bool    // a rule that no level stroke meets
	ends        []Point // if it is an open line
}

// strokesOf reads a path as rules if it is thin or a box, with round corners or not.
func strokesOf(path plane.Path, quarters int) []stroke {
	points := path.Line.Turned(quarters)
	var edges []stroke
	var straight, bent float64
	slanted := false
	for i := 1; i < len(points); i++ {
		edge := plane.Around(points[i-1], points[i])
		square := min(edge.Width(), edge.Height()) < 0.3
		slanted = slanted || !square
		if length := plane.Distance(points[i-1], points[i]); square && length > 5 {
			straight += length
			edges = append(edges, stroke{Box: edge, rule: true, ends: points[i-1 : i+1]})
		} else {
			bent += length
		}
	}
	if len(points) < 2 {
		return nil
	}
	whole := stroke{Box: plane.Around(points...)}
	if first, last := points[0], points[len(points)-1]; path.Stroked && plane.Distance(first, last) > 1 {
		whole.ends = []Point{first, last}
	}
	short, long := min(whole.Width(), whole.Height()), max(whole.Width(), whole.Height())
	isLetter := len(points) > 12 && long < lineHeight
	isThin := short <= hairline && (long > 4*short || !slanted)
	isSquare := len(points) <= 6 && !slanted && straight > 0
	isRounded := len(edges) <= 4 && long > lineHeight && isBoxy(edges, whole.Box, straight, bent)
	whole.dot = path.Filled && long < lineHeight/2 && points.IsRound()
	switch {
	case isThin && !isLetter:
		whole.rule, whole.ends = true, []Point{{X: whole.Left, Y: whole.Top}, {X: whole.Right, Y: whole.Bottom}}
	case long > lineHeight/2 && (isSquare || isRounded):
		if !path.Stroked {
			return nil // a background
		}
		for i := range edges {
			edges[i].Box = edges[i].toCorners(whole.Box)
		}
		return edges
	}
	return []stroke{whole}
}

// toCorners lengthens a side of a box across its round corners, so that the sides meet.
func (s stroke) toCorners(whole Box) Box {
	side := s.Box
	if isLevel(side) && whole.Width()-side.Width() < 2*lineHeight {
		side.Left, side.Right = whole.Left, whole.Right
	} else if !isLevel(side) && whole.Height()-side.Height() < 2*lineHeight {
		side.Top, side.Bottom = whole.Top, whole.Bottom
	}
	return side
}

// isBoxy tells the sides of a rounded box from the flat stretches of a curve.
func isBoxy(edges []stroke, whole Box, straight, bent float64) bool {
	return straight > bent && slices.ContainsFunc(edges, func(e stroke) bool { return e.Width() > whole.Width()-2*lineHeight && e.Width() > whole.Width()/2 })
}

func isLevel(rule Box) bool { return rule.Width() >= rule.Height() }

// joinRules makes one of the rules that continue each other, as tables are drawn cell by cell.
func joinRules(strokes []stroke) []stroke {
	track := func(s stroke) (kind int, across, along float64) {
		switch {
		case !s.rule:
			return 0, 0, 0
		case isLevel(s.Box):
			return 1, math.Round(s.Centre().Y), s.Left
		}
		return 2, math.Round(s.Centre().X), s.Top
	}
	slices.SortStableFunc(strokes, func(a, b stroke) int {
		kindA, acrossA, alongA := track(a)
		kindB, acrossB, alongB := track(b)
		return cmp.Or(kindA-kindB, cmp.Compare(acrossA, acrossB), cmp.Compare(alongA, alongB))
	})
	var joined []stroke
	for _, s := range strokes {
		if n := len(joined) - 1; n >= 0 && areParallelRules(s, joined[n]) {
			_, across, _ := track(s)
			if _, before, _ := track(joined[n]); across == before && s.Near(joined[n].Box, touching) {
				joined[n].Box = joined[n].Union(s.Box)
				joined[n].ends = []Point{{X: joined[n].Left, Y: joined[n].Top}, {X: joined[n].Right, Y: joined[n].Bottom}}
				continue
			}
		}
		joined = append(joined, s)
	}
	return joined
}

func areParallelRules(a, b stroke) bool { return a.rule && b.rule && isLevel(a.Box) == isLevel(b.Box) }

// isHeadOf reports whether s is the head of an arrow whose shaft is the other stroke.
func (s stroke) isHeadOf(shaft stroke) bool {
	if s.rule || s.Span() >= min(lineHeight, shaft.Span()) || !s.isAtEndOf(shaft) {
		return false
	}
	// The round corner of a box lies beside its side, not across it.
	if isLevel(shaft.Box) {
		return !shaft.rule || math.Abs(s.Centre().Y-shaft.Centre().Y) < s.Height()/4
	}
	return !shaft.rule || math.Abs(s.Centre().X-shaft.Centre().X) < s.Width()/4
}

func (s stroke) isAtEndOf(line stroke) bool {
	return slices.ContainsFunc(line.ends, s.Grown(1.5).Holds)
}

func pick(strokes []stroke, group []int) (members []stroke, area Box) {
	area = strokes[group[0]].Box
	for _, i := range group {
		members, area = append(members, strokes[i]), area.Union(strokes[i].Box)
	}
	return members, area
}

func countArrows(strokes []stroke) (n int) {
	for _, head := range strokes {
		if slices.ContainsFunc(strokes, head.isHeadOf) {
			n++
		}
	}
	return n
}
