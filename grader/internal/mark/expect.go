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
	// workWithout marks the exercise as if the answers from the i'th up to some other were blank.
	workWithout := func(end int) *core.Work {
		part := *exercise
		part.Answers = slices.Clone(exercise.Answers)
		for n := i; n < end; n++ {
			part.Answers[n].Value = nil
		}
		return m.compareAll(&part)[i].Work
	}
	return expect.Answer(exercise.Answers[i].Question, workWithout(len(exercise.Answers)), workWithout(i+1))
}
