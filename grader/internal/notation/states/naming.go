package states

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
)

// A naming is one guess at which numbers of a stretch name its states.
type naming struct {
	slots  map[int]int       // by line of the survey, the atom that is a name
	opens  map[int]lex.Label // the state that begins there
	owners []owned           // the lines with items, in order
	isBare bool              // nothing says that they name states
	score  int               // the items that it puts in coherent sets
}

// beats prefers names to a list's numbers, which part the items just as well.
func (n *naming) beats(other *naming) bool {
	if n.score == other.score {
		return other.isBare && !n.isBare
	}
	return n.score > other.score
}

// An owned is a line whose items are of some state.
type owned struct {
	line  int
	state answer.Label
}

// isAbout reports whether a line names the state of the last items before it or of the next, as "end of state 3" does.
func (n *naming) isAbout(at int, line *formLine) bool {
	next, _ := slices.BinarySearchFunc(n.owners, at, func(o owned, line int) int { return o.line - line })
	return slices.ContainsFunc(n.owners[max(next-1, 0):min(next+1, len(n.owners))], func(o owned) bool {
		return slices.ContainsFunc(line.atoms, func(a atom) bool { return a.label.Key == o.state })
	})
}

// A side is where a state's name stands.
type side int

const (
	above side = iota // or on the line of its first item
	below
	beside // anywhere in a paragraph that has no other
)

// A mention is a name, by its line in the survey and its atom there.
type mention struct{ line, atom int }

// mostSettings bounds the kinds of number that are tried as names.
const mostSettings = 12

// bestNaming tries each kind of number, by the words before it, on each side of the items.
func (v *survey) bestNaming() (best naming) {
	var settings []string
	mentions := map[string][]mention{}
	for i, line := range v.lines {
		for n, a := range line.atoms[:min(len(line.atoms), longestTelling)] {
			if a.kind != labelAtom {
				continue
			}
			setting := v.formOf(line.atoms[max(n-2, 0) : n+1])
			if earlier := mentions[setting]; len(earlier) > 0 && earlier[len(earlier)-1].line == i {
				continue
			}
			if mentions[setting] = append(mentions[setting], mention{i, n}); len(mentions[setting]) == recurs {
				settings = append(settings, setting)
			}
		}
	}
	for _, where := range [...]side{above, below, beside} {
		for _, setting := range settings[:min(len(settings), mostSettings)] {
			if n := v.naming(mentions[setting], where); n.beats(&best) {
				best = n
			}
		}
	}
	return best
}

func (v *survey) naming(mentions []mention, where side) naming {
	n := naming{slots: map[int]int{}, opens: map[int]lex.Label{}}
	sets, last := map[answer.Label][]answer.Item{}, answer.Label("")
	for i, line := range v.lines {
		if !slices.ContainsFunc(line.atoms, isItem) {
			continue
		}
		m, ok := v.owner(mentions, i, where)
		if !ok {
			continue
		}
		atoms := v.lines[m.line].atoms[m.atom:]
		label := atoms[0].label
		if isList := kindAt(atoms, 2) == labelAtom && atoms[1].text == ","; isList && m.line == i && atoms[2].label.Prefix == label.Prefix {
			return naming{} // the item is in several states
		}
		n.isBare = label.Bare()
		n.slots[m.line], n.owners = m.atom, append(n.owners, owned{i, label.Key})
		if label.Key != last {
			n.opens[min(m.line, i)], last = label, label.Key
		}
		for _, a := range line.atoms {
			if isItem(a) {
				sets[label.Key] = withItems(sets[label.Key], a.written.Item)
			}
		}
	}
	coherent := 0
	for _, items := range sets {
		if isCoherent(v.Grammar, items) {
			coherent, n.score = coherent+1, n.score+len(items)
		}
	}
	if coherent < recurs {
		return naming{}
	}
	return n
}

// owner gives the name that the items of a line belong to.
func (v *survey) owner(mentions []mention, line int, where side) (mention, bool) {
	next, onLine := slices.BinarySearchFunc(mentions, line, func(m mention, line int) int { return m.line - line })
	inParagraph := func(at int) bool {
		return at >= 0 && at < len(mentions) && v.lines[mentions[at].line].paragraph == v.lines[line].paragraph
	}
	at := next
	switch {
	case onLine, where == below:
	case where == above, !inParagraph(next):
		at = next - 1
	}
	alone := inParagraph(at) && !inParagraph(at-1) && !inParagraph(at+1)
	if exists := at >= 0 && at < len(mentions); !exists || where == beside && !alone {
		return mention{}, false
	}
	return mentions[at], true
}
