package drawing

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/intake/plane"
)

// firstUnnamed numbers the states that have no name, clear of any numbers that the student uses elsewhere.
const firstUnnamed = 101

func (j *joiner) reading(stray int) Reading {
	r := Reading{Area: plane.Around(j.links[0].Line...)}
	loose := func(text string) { r.Loose = append(r.Loose, diagram.Text{Text: text}) }
	someNamed := slices.ContainsFunc(j.shapes, func(s Shape) bool { return s.hasItems() && s.isNamed() })
	ids := map[int]string{}
	for _, i := range j.inReadingOrder() {
		s := j.shapes[i]
		node := s.node()
		node.ID = "I" + strconv.Itoa(firstUnnamed+len(r.Nodes))
		if names, rows := s.lines(); len(names) > 1 || someNamed && !s.isNamed() {
			loose(strings.Join(slices.Concat(names, rows), " "))
		}
		ids[i], r.Nodes, r.Area = node.ID, append(r.Nodes, node), r.Area.Union(s.box())
	}
	for _, l := range j.links {
		r.Area = r.Area.Union(plane.Around(l.Line...))
		switch {
		case j.onlyMarks(l):
		case l.isTransition():
			r.Edges = append(r.Edges, diagram.Edge{From: ids[l.from], To: ids[l.to], Label: l.Label})
		default:
			loose(j.nameOf(l.from) + " --" + l.Label + "--> " + j.nameOf(l.to))
		}
	}
	for _, l := range j.labels {
		switch {
		case l.isMark():
		case l.isProse(), !r.Area.Grown(0.8 * j.em).Holds(l.Centre()):
			r.Beside = append(r.Beside, l)
		default:
			loose(l.Text)
		}
	}
	if stray > 0 || !hasOneSeries(r.Nodes) && j.showsSeveral() {
		loose("\uFFFD")
	}
	return r
}

// hasOneSeries reports whether the states have different names of one form, as those of one automaton do.
func hasOneSeries(nodes []diagram.Node) bool {
	names, stems := map[string]bool{}, map[string]bool{}
	for _, node := range nodes {
		name, _ := node.Split()
		if name == node.ID || names[name] {
			return false
		}
		names[name], stems[strings.TrimRight(name, "0123456789")] = true, true
	}
	return len(stems) == 1
}

// showsSeveral reports whether the drawing falls into two automata, which may answer two questions.
func (j *joiner) showsSeveral() bool {
	const fewestStates = 3
	joined := map[[2]int]bool{}
	for _, l := range j.links {
		joined[[2]int{l.from, l.to}], joined[[2]int{l.to, l.from}] = true, true
	}
	parts := plane.Groups(len(j.shapes), func(a, b int) bool { return joined[[2]int{a, b}] })
	startsAutomaton := func(i int) bool {
		return slices.ContainsFunc(j.links, func(l link) bool { return l.from == i }) &&
			!slices.ContainsFunc(j.links, func(l link) bool { return l.to == i && l.from != none })
	}
	parts = slices.DeleteFunc(parts, func(part []int) bool { return len(part) < fewestStates || !slices.ContainsFunc(part, startsAutomaton) })
	return len(parts) > 1
}

// inReadingOrder lists the states by their numbers, and those without one as they were drawn.
func (j *joiner) inReadingOrder() (order []int) {
	numbers := make([]int, len(j.shapes))
	for i, s := range j.shapes {
		if len(s.Labels) > 0 {
			name, _ := s.node().Split()
			numbers[i], _ = strconv.Atoi(strings.TrimFunc(name, func(r rune) bool { return r < '0' || r > '9' }))
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return numbers[a] - numbers[b] })
	return order
}

// onlyMarks reports whether an arrow points out the start state or the accepting one.
func (j *joiner) onlyMarks(l link) bool {
	if l.Label != "" && !diagram.IsDecoration(l.Label) {
		return false
	}
	isMark := func(i int) bool { return i != none && diagram.IsDecoration(j.nameOf(i)) }
	isEntry := l.from == none && l.to != none && l.Line.Length() < 8*j.em
	isExit := l.to == none && l.Label != ""
	joinsMark := isMark(l.from) || isMark(l.to)
	return isEntry || isExit || joinsMark
}

func (j *joiner) nameOf(shape int) string {
	if shape != none {
		if name, _ := j.shapes[shape].node().Split(); name != "" {
			return name
		}
	}
	return "?"
}
