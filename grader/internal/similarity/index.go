package similarity

import (
	"math"
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A signKey is the same for two students who have one sign. A numbering
// belongs to its exercise, so that a table that repeats it adds nothing.
type signKey struct {
	numbering            bool
	where, variant, what string
}

// An entry is a sign with the students who have it, in ascending order.
type entry struct {
	holders            []int
	numbering, unusual bool
	weight             float64
}

// A holding is a sign as one student has it.
type holding struct {
	*entry
	question, text string
}

// An index leads from students to their rare signs, and from those to the others who have them.
type index struct {
	entries map[signKey]*entry
	held    [][]holding // by student
	present int         // the students who handed something in
	scratch []shared    // by student
}

func indexSigns(exam *rubric.Exam, students []*result.Student) *index {
	x := &index{entries: map[signKey]*entry{}, held: make([][]holding, len(students)), scratch: make([]shared, len(students))}
	numberings := newNumberings(exam)
	for i, student := range students {
		if student.Absent {
			continue
		}
		x.present++
		for j := range student.Questions {
			q := &student.Questions[j]
			x.addMistakes(i, q)
			if n := numberings.of(q); n.order != "" {
				x.add(i, signKey{true, n.exercise, q.Variant, n.order}, q.ID, q.Numbering).unusual = n.unusual
			}
		}
	}
	x.keepRare()
	return x
}

// addMistakes skips an answer in review, whose mistakes may be the reader's.
func (x *index) addMistakes(student int, q *result.Question) {
	if q.Status == result.Review {
		return
	}
	for _, f := range q.Findings {
		if f.Stands() && f.Key != "" && !isTextbook(f.Code) {
			x.add(student, signKey{false, q.ID, q.Variant, f.Key}, q.ID, f.Message)
		}
	}
}

// isTextbook reports whether a misconception is common in every course, however few hold it in this class.
func isTextbook(c code.Code) bool {
	switch c {
	case code.EpsilonInFollow, code.MissingEndMarker, code.LR0Reduces, code.SLRReduces, code.UnmergedStates:
		return true
	}
	return false
}

func (x *index) add(student int, key signKey, question, text string) *entry {
	e := x.entries[key]
	if e == nil {
		e = &entry{numbering: key.numbering}
		x.entries[key] = e
	}
	if n := len(e.holders); n == 0 || e.holders[n-1] != student {
		e.holders = append(e.holders, student)
		x.held[student] = append(x.held[student], holding{e, question, text})
	}
	return e
}

// keepRare drops the signs that more than one student in twenty has, allowing
// two to four in a small class and never more than fifty, and weighs the rest.
func (x *index) keepRare() {
	limit := min(max(2, min(4, x.present/4), x.present/20), 50)
	for _, e := range x.entries {
		if others := len(e.holders) - 1; others > 0 {
			e.weight = math.Log(float64(x.present-1) / float64(others))
		}
	}
	for i := range x.held {
		x.held[i] = slices.DeleteFunc(x.held[i], func(h holding) bool { return len(h.holders) > limit })
	}
}
