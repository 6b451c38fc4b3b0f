package pipeline

import (
	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/exact"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// awaitEntries keeps an answer on paper that nobody has looked at from counting as a blank.
// The automatic mark of one that has been entered is that of the entry.
func (c *Class) awaitEntries(marked *Marked) {
	for i := range marked.Questions {
		d, mark := marked.decisionOn(i), &marked.Questions[i]
		for n := range mark.Findings {
			mark.Findings[n].Pos = document.Pos{} // the lines of an entry are no place on the script
		}
		marked.handedIn[i].mark = *mark
		if d.ReplacesAnswer() || marked.handedIn[i].question.Marking.Void {
			continue
		}
		if mark.Status, mark.Findings = result.Review, nil; d.Settles() {
			continue // the decision gives it a status by its points
		}
		mark.Findings = []result.Finding{{
			Key: string(code.NotEntered), Role: result.Unread, Code: code.NotEntered, Cost: mark.Max,
			Message: phrase.DecisionNotEntered.In(c.Exam.Language),
		}}
	}
}

// An Entry is what the editor needs of one answer.
type Entry struct {
	Exercise *rubric.Exercise
	Variant  *rubric.Variant
	Question *rubric.Question // as it is put to this student
	Read     answer.Value     // the answer as it is read now, or nil
	IsExact  bool
	Expected answer.Value // what the student should have written, or nil
	Numbers  map[int]lr.ProdID
}

// Entry works out what a student should have written for the i'th question.
func (c *Class) Entry(marked *Marked, i int) Entry {
	exercise, h := c.exerciseOf(marked, i), marked.handedIn[i]
	a := &exercise.Answers[h.index]
	entry := Entry{Exercise: h.exercise, Variant: exercise.Variant, Question: a.Question, Read: a.Value, IsExact: a.Exact}
	entry.Expected, entry.Numbers = c.marker.Expect(exercise, h.index)
	return entry
}

// Sequel gives the block of the i'th answer with what follows from its last step, if it is an LR trace.
func (c *Class) Sequel(marked *Marked, i int) string {
	exercise, index := c.exerciseOf(marked, i), marked.handedIn[i].index
	return exact.Write(exercise.Answers[index].Question, exercise.Variant.Name, c.marker.Sequel(exercise, index), nil)
}

func (c *Class) exerciseOf(marked *Marked, i int) *answer.Exercise {
	script := marked.script
	if script == nil {
		script = c.blankScript()
	}
	return &script.Exercises[marked.handedIn[i].number]
}
