package layout

import (
	"cmp"
	"math"
	"slices"
)

// A stroke is a rule, or ink: anything curved or slanted.
type stroke struct {
	Box
	rule bool
	ends []Point // if it is an open line
}

// strokesOf reads a path as rules if it is thin or a box, with round corners or not.
func strokesOf(path Path, quarters int) []stroke {
	points := make([]Point, len(path.Points))
	var edges []stroke
	var straight, bent float64
	slanted := false
	for i, p := range path.Points {
		if points[i] = p.turned(quarters); i == 0 {
			continue
		}
		edge := Around(points[i-1], points[i])
		square := min(edge.width(), edge.height()) < 0.3
		slanted = slanted || !square
		if length := distance(points[i-1], points[i]); square && length > 5 {
			straight += length
			edges = append(edges, stroke{Box: edge, rule: true, ends: points[i-1 : i+1]})
		} else {
			bent += length
		}
	}
	if len(points) < 2 {
		return nil
	}
	whole := stroke{Box: Around(points...)}
	if first, last := points[0], points[len(points)-1]; distance(first, last) > 1 {
		whole.ends = []Point{first, last}
	}
	short, long := min(whole.width(), whole.height()), max(whole.width(), whole.height())
	switch {
	case short <= hairline && (long > 4*short || !slanted):
		whole.rule = true
	case long > lineHeight/2 && straight > 0 && (len(points) <= 6 && !slanted || len(edges) <= 4 && long > lineHeight && straight > bent && isBoxy(edges, whole.Box)):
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
	if isLevel(side) && whole.width()-side.width() < 2*lineHeight {
		side.Left, side.Right = whole.Left, whole.Right
	} else if !isLevel(side) && whole.height()-side.height() < 2*lineHeight {
		side.Top, side.Bottom = whole.Top, whole.Bottom
	}
	return side
}

// isBoxy tells the sides of a rounded box from the control points of a curve.
func isBoxy(edges []stroke, whole Box) bool {
	return slices.ContainsFunc(edges, func(e stroke) bool { return e.width() > whole.width()-2*lineHeight && e.width() > whole.width()/2 })
}

func isLevel(rule Box) bool { return rule.width() >= rule.height() }

// joinRules makes one of the rules that continue each other, as tables are drawn cell by cell.
func joinRules(strokes []stroke) []stroke {
	track := func(s stroke) (kind int, across, along float64) {
		switch {
		case !s.rule:
			return 0, 0, 0
		case isLevel(s.Box):
			return 1, math.Round(s.centre().Y), s.Left
		}
		return 2, math.Round(s.centre().X), s.Top
	}
	slices.SortStableFunc(strokes, func(a, b stroke) int {
		kindA, acrossA, alongA := track(a)
		kindB, acrossB, alongB := track(b)
		return cmp.Or(kindA-kindB, cmp.Compare(acrossA, acrossB), cmp.Compare(alongA, alongB))
	})
	var joined []stroke
	for _, s := range strokes {
		if n := len(joined) - 1; n >= 0 && s.rule && joined[n].rule && isLevel(s.Box) == isLevel(joined[n].Box) {
			_, across, _ := track(s)
			if _, before, _ := track(joined[n]); across == before && s.near(joined[n].Box, touching) {
				joined[n].Box = joined[n].union(s.Box)
				joined[n].ends = []Point{{joined[n].Left, joined[n].Top}, {joined[n].Right, joined[n].Bottom}}
				continue
			}
		}
		joined = append(joined, s)
	}
	return joined
}

// isHeadOf reports whether s is the head of an arrow whose shaft is the other stroke.
func (s stroke) isHeadOf(shaft stroke) bool {
	size, length := max(s.width(), s.height()), max(shaft.width(), shaft.height())
	return !s.rule && size < lineHeight && length > size && s.near(shaft.Box, touching) &&
		slices.ContainsFunc(shaft.ends, func(end Point) bool { return s.near(Around(end), 1.5) }) &&
		// The round corner of a box lies beside its side, not across it.
		(!shaft.rule || isLevel(shaft.Box) && math.Abs(s.centre().Y-shaft.centre().Y) < s.height()/4 ||
			!isLevel(shaft.Box) && math.Abs(s.centre().X-shaft.centre().X) < s.width()/4)
}

func pick(strokes []stroke, group []int) (members []stroke, area Box) {
	area = strokes[group[0]].Box
	for _, i := range group {
		members, area = append(members, strokes[i]), area.union(strokes[i].Box)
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
