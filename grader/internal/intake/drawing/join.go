package drawing

import (
	"math"
	"slices"
	"strings"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/intake/plane"
)

// mostLinks bounds the shapes, arrows and labels of a sketch that is read.
const mostLinks = 600

// A link is an arrow with the shapes at its ends.
type link struct {
	Arrow
	from, to int
}

func (l link) isWhole() bool { return l.from != none && l.to != none }

func (l link) isTransition() bool { return l.isWhole() && l.Directed && l.Label != "" }

// A joiner works out what belongs to what.
type joiner struct {
	em     float64
	shapes []Shape
	links  []link
	labels []Label // those still free
}

// Read gives the automaton that a sketch shows, if it shows one.
func (s Sketch) Read() (Reading, bool) {
	if len(s.Arrows) == 0 || max(len(s.Shapes), len(s.Arrows), len(s.Labels)) > mostLinks {
		return Reading{}, false
	}
	all := slices.Clone(s.Labels)
	for _, shape := range s.Shapes {
		all = append(all, shape.Labels...)
	}
	j := joiner{em: emOf(all)}
	stacks, labels := stacksOf(s.Labels, j.em)
	j.shapes, j.labels = slices.Concat(s.Shapes, stacks), labels
	for _, a := range s.Arrows {
		j.links = append(j.links, link{a, j.shapeAt(a.Line), j.shapeAt(a.Line.Reversed())})
	}
	j.freeUnlinked()
	j.nameShapes()
	j.linkToText()
	j.labelInOrder()
	j.labelByPlace()
	if !j.isAutomaton() {
		return Reading{}, false
	}
	return j.reading(s.Stray), true
}

// shapeAt finds the one shape that the start of a line touches, or points at from close by. States come before the tags on them.
func (j *joiner) shapeAt(line plane.Line) int {
	const touching = 0.4
	p := line[0]
	best, nearest, next := none, math.Inf(1), math.Inf(1)
	for i, s := range j.shapes {
		if !s.box().Grown(3 * j.em).Holds(p) {
			continue
		}
		gap := s.gap(p) / j.em
		if further := line.At(j.em/2).Toward(p, 2); gap > touching && s.gap(further) > s.gap(p)-j.em/8 {
			continue
		}
		if s.frameless {
			gap /= 2
		}
		if !s.hasItems() {
			gap += 0.2
		}
		if gap < nearest {
			best, nearest, next = i, gap, nearest
		} else {
			next = min(next, gap)
		}
	}
	if nearest > 1 || next < 2*nearest+0.1 {
		return none
	}
	return best
}

// freeUnlinked frees the text of the shapes that are no states: tags, boxed labels and legends.
func (j *joiner) freeUnlinked() {
	for i, s := range j.shapes {
		isLinked := slices.ContainsFunc(j.links, func(l link) bool { return l.from == i || l.to == i })
		if isLinked || s.hasItems() && s.isNamed() {
			continue
		}
		for _, l := range s.Labels {
			l.circled = true
			j.labels = append(j.labels, l)
		}
		j.shapes[i].Labels = nil
	}
}

func (s Shape) isNamed() bool {
	name, _ := s.node().Split()
	return name != ""
}

func (s Shape) node() (node diagram.Node) {
	names, rows := s.lines()
	for _, text := range slices.Concat(names, rows) {
		node.Lines = append(node.Lines, diagram.Text{Text: text})
	}
	return node
}

// nameShapes gives each state without a name the one that stands beside it.
func (j *joiner) nameShapes() {
	const reach = 2.5
	var unnamed []int
	var items strings.Builder
	for i, s := range j.shapes {
		if s.hasItems() && !s.isNamed() {
			unnamed = append(unnamed, i)
		}
		for _, l := range s.Labels {
			if l.isItem() {
				items.WriteString(l.Text + "\n")
			}
		}
	}
	symbols := map[string]bool{}
	for _, l := range j.labels {
		symbols[l.Text] = l.isName() && strings.Contains(items.String(), l.Text)
	}
	j.place(len(unnamed), reach, func(l Label, k int) float64 {
		if !l.isName() || symbols[l.Text] && !l.circled {
			return math.Inf(1)
		}
		return j.shapes[unnamed[k]].Outline.Gap(l.Box)
	}, func(l Label, k int) {
		s := &j.shapes[unnamed[k]]
		l.Bottom = s.box().Top - j.em // as if it stood over the items
		s.Labels = append(slices.Clip(s.Labels), l)
	})
}

// place gives free labels to some things, by their distances.
func (j *joiner) place(things int, reach float64, gap func(Label, int) float64, give func(Label, int)) {
	gaps := make([][]float64, len(j.labels))
	for i, l := range j.labels {
		for k := range things {
			gaps[i] = append(gaps[i], gap(l, k)/j.em)
		}
	}
	j.give(match(gaps, reach), give)
}

func (j *joiner) give(owners []int, give func(Label, int)) {
	var free []Label
	for i, owner := range owners {
		if owner == none {
			free = append(free, j.labels[i])
		} else {
			give(j.labels[i], owner)
		}
	}
	j.labels = free
}

// linkToText lets an arrow end at bare text: "accept", or the name of a state that is drawn elsewhere.
func (j *joiner) linkToText() {
	for i := range j.links {
		l := &j.links[i]
		if l.to != none || l.from == none {
			continue
		}
		tip := plane.Around(l.Line[len(l.Line)-1])
		at := slices.IndexFunc(j.labels, func(label Label) bool {
			return label.Gap(tip) < 1.2*j.em && (label.isName() || label.isMark())
		})
		if at >= 0 {
			l.to, j.shapes = len(j.shapes), append(j.shapes, around(j.labels[at]))
			j.labels = slices.Delete(j.labels, at, at+1)
		}
	}
}

// labelInOrder uses the habit of programs, which paint each label just after its arrow, if the whole drawing keeps to it.
func (j *joiner) labelInOrder() {
	const reach = 3
	owners, followed := make([]int, len(j.labels)), map[int]bool{}
	for i, label := range j.labels {
		latest := none
		for k, l := range j.links {
			if l.first < label.Order && (latest == none || l.first > j.links[latest].first) {
				latest = k
			}
		}
		if owners[i] = none; latest != none && j.follows(label, j.links[latest]) && j.links[latest].Line.Gap(label.Box) < reach*j.em {
			owners[i], followed[latest] = latest, true
		}
	}
	if whole := j.count(link.isWhole); len(followed) > 1 && 5*len(followed) >= 4*whole {
		j.give(owners, j.label)
	}
}

// follows reports whether a label is painted straight after an arrow, with no state in between.
func (j *joiner) follows(label Label, l link) bool {
	between := func(m Label) bool { return l.last < m.Order && m.Order < label.Order }
	return !label.isProse() && !label.isItem() && !slices.ContainsFunc(j.shapes, func(s Shape) bool { return slices.ContainsFunc(s.Labels, between) })
}

func (j *joiner) labelByPlace() {
	const reach = 1.6
	j.place(len(j.links), reach, func(label Label, k int) float64 {
		l := j.links[k]
		isEntry := l.from == none && !diagram.IsDecoration(label.Text)
		if isTaken := l.Label != ""; isTaken || isEntry || label.isProse() {
			return math.Inf(1)
		}
		return l.Line.Gap(label.Box)
	}, j.label)
}

func (j *joiner) label(l Label, k int) {
	j.links[k].Label = strings.TrimSpace(j.links[k].Label + "\n" + l.Text)
}

func (j *joiner) count(test func(link) bool) (n int) {
	for _, l := range j.links {
		if test(l) {
			n++
		}
	}
	return n
}

// isAutomaton reports whether most arrows have labels, and join boxes of items or names of states.
func (j *joiner) isAutomaton() bool {
	isState := func(i int) bool {
		return j.shapes[i].hasItems() || slices.ContainsFunc(j.shapes[i].Labels, Label.isName)
	}
	transitions := j.count(func(l link) bool { return l.isTransition() && isState(l.from) })
	return transitions > 0 && 2*transitions >= j.count(func(l link) bool { return l.from != none })
}
