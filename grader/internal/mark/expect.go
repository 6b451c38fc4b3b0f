package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/mark/expect"
	"lrgrade/lr"
)

// Expect gives what the student should have written for the i'th question of an exercise, after their
// earlier answers, and their number for each production. The value is nil if there is no solution to show.
func (m *Marker) Expect(exercise *answer.Exercise, i int) (answer.Value, map[int]lr.ProdID) {
	return expect.Answer(exercise.Answers[i].Question, m.workWithout(exercise, i, len(exercise.Answers)), m.workWithout(exercise, i, i+1))
}

// Sequel gives the i'th answer of an exercise with what follows from its last step, if it is an LR trace.
func (m *Marker) Sequel(exercise *answer.Exercise, i int) answer.Value {
	a := &exercise.Answers[i]
	return expect.Sequel(a.Question, m.workWithout(exercise, i, len(exercise.Answers)), m.workWithout(exercise, i, i+1), a.Value)
}

// workWithout gives the work of the i'th answer's grammar, as if the answers from that one up to some other were blank.
func (m *Marker) workWithout(exercise *answer.Exercise, i, end int) *core.Work {
	part := *exercise
	part.Answers = slices.Clone(exercise.Answers)
	for n := i; n < end; n++ {
		part.Answers[n].Value = nil
	}
	return m.compareAll(&part)[i].Work
}
