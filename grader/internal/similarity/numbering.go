package similarity

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// minStates is the smallest automaton with enough numberings for one to be a sign.
const minStates = 7

// A numbering is the order in which a student named the states, whatever the names.
type numbering struct {
	exercise string
	order    string // empty when it can be no sign
	unusual  bool
}

type questionKey struct{ id, variant string }

// numberings reads each distinct numbering of each question once.
type numberings struct {
	exam *rubric.Exam
	seen map[questionKey]map[string]numbering
}

func newNumberings(exam *rubric.Exam) *numberings {
	return &numberings{exam, map[questionKey]map[string]numbering{}}
}

func (ns *numberings) of(q *result.Question) numbering {
	if q.Numbering == "" || q.Status == result.Review {
		return numbering{}
	}
	key := questionKey{q.ID, q.Variant}
	n, ok := ns.seen[key][q.Numbering]
	if !ok {
		if ns.seen[key] == nil {
			ns.seen[key] = map[string]numbering{}
		}
		n = ns.read(key, strings.Fields(q.Numbering))
		ns.seen[key][q.Numbering] = n
	}
	return n
}

func (ns *numberings) read(key questionKey, labels []string) numbering {
	exercise, automaton := ns.automaton(key)
	order := orderOf(labels)
	isWhole := automaton != nil && len(labels) == len(automaton.States)
	if !isWhole || len(order) < minStates || slices.IsSorted(order) {
		return numbering{}
	}
	var spelt []byte
	for _, state := range order {
		spelt = append(strconv.AppendInt(spelt, int64(state), 10), ' ')
	}
	return numbering{exercise, string(spelt), isUnusual(automaton, order)}
}

func (ns *numberings) automaton(key questionKey) (exercise string, automaton *lr.Automaton) {
	for _, e := range ns.exam.Exercises {
		for _, variant := range e.Variants {
			at := slices.IndexFunc(variant.Questions, func(q *rubric.Question) bool { return q.ID == key.id })
			if at >= 0 && variant.Name == key.variant && variant.Grammar != nil {
				automaton, _ = variant.Grammar.Automaton(variant.Questions[at].Method) // without one there is no sign
				return e.ID, automaton
			}
		}
	}
	return "", nil
}

// orderOf lists the reference's states in the order of the student's labels:
// I2 before I10, and B before C. Labels that do not count up, such as the
// paths to the states, give nothing.
func orderOf(labels []string) []lr.StateID {
	var order []lr.StateID
	ranks := make([]int, len(labels))
	for state, label := range labels {
		rank, ok := rankOf(label)
		if ok {
			order, ranks[state] = append(order, lr.StateID(state)), rank
		}
	}
	if 4*len(order) < 3*len(labels) {
		return nil
	}
	slices.SortStableFunc(order, func(a, b lr.StateID) int { return cmp.Compare(ranks[a], ranks[b]) })
	return order
}

func rankOf(label string) (int, bool) {
	if len(label) == 1 && label[0] >= 'A' && label[0] <= 'Z' {
		return int(label[0]), true
	}
	rank, err := strconv.Atoi(strings.TrimFunc(label, func(r rune) bool { return r < '0' || r > '9' }))
	return rank, err == nil
}

// isUnusual reports whether a quarter of the states are numbered out of turn.
func isUnusual(automaton *lr.Automaton, order []lr.StateID) bool {
	return 4*outOfTurn(automaton, order) >= len(order)
}

// outOfTurn counts the states that neither a breadth-first nor a depth-first
// search would number next, whichever order it takes the symbols in. A student
// may mix the two, by finishing a state's transitions before going deeper.
func outOfTurn(automaton *lr.Automaton, order []lr.StateID) int {
	waiting := make([]bool, len(automaton.States))
	for _, state := range order[1:] {
		waiting[state] = true
	}
	leadsTo := func(from, to lr.StateID) bool {
		return slices.ContainsFunc(automaton.States[from].Transitions(), func(t lr.Transition) bool { return t.To == to })
	}
	finished := func(state lr.StateID) bool {
		return !slices.ContainsFunc(automaton.States[state].Transitions(), func(t lr.Transition) bool { return waiting[t.To] })
	}
	open, current, strays := []lr.StateID{order[0]}, order[0], 0
	for _, state := range order[1:] {
		open = slices.DeleteFunc(open, finished)
		switch {
		case leadsTo(current, state):
		case len(open) > 0 && leadsTo(open[0], state):
			current = open[0]
		case len(open) > 0 && leadsTo(open[len(open)-1], state):
			current = open[len(open)-1]
		default:
			// Any state may be taken up once the one in hand is finished.
			at := slices.IndexFunc(open, func(from lr.StateID) bool { return leadsTo(from, state) })
			if at < 0 || !finished(current) {
				strays++
			}
			if at >= 0 {
				current = open[at]
			}
		}
		waiting[state], open = false, append(open, state)
	}
	return strays
}
