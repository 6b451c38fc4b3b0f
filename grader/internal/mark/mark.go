package mark

import (
	"fmt"
	"sync"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/mark/grammars"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A Marker marks scripts against one exam. It is safe for concurrent use.
type Marker struct {
	language phrase.Language
	memos    map[*lr.Grammar]*sync.Map // what depends on one of the exam's grammars alone
}

// New makes the marker of an exam.
func New(exam *rubric.Exam) *Marker {
	m := &Marker{language: exam.Language, memos: map[*lr.Grammar]*sync.Map{}}
	for _, exercise := range exam.Exercises {
		for _, variant := range exercise.Variants {
			for _, q := range variant.Questions {
				m.memos[q.Grammar] = new(sync.Map)
			}
		}
	}
	return m
}

// Mark marks every answer of a script, and gives the marks in the exam's order.
// waived holds, by question id, the keys of the findings that a person has lifted.
func (m *Marker) Mark(script *answer.Script, waived map[string][]string) []result.Question {
	var marks []result.Question
	for i := range script.Exercises {
		exercise := &script.Exercises[i]
		for _, s := range m.compareAll(exercise) {
			mark := s.Score(waived[s.Question.ID])
			if exercise.Variant != nil {
				mark.Variant = exercise.Variant.Name
			}
			marks = append(marks, mark)
		}
	}
	return marks
}

// compareAll fills a sheet for each answer of an exercise.
func (m *Marker) compareAll(exercise *answer.Exercise) []*core.Sheet {
	sheets := make([]*core.Sheet, len(exercise.Answers))
	works := map[*lr.Grammar]*core.Work{} // a grammar of the student's own starts afresh
	for i := range exercise.Answers {
		a := &exercise.Answers[i]
		g := a.Question.Grammar
		if works[g] == nil {
			works[g] = core.NewWork(g, m.language, exercise, m.memo(g), &inferences)
		}
		sheets[i] = core.NewSheet(a, works[g])
	}
	order := markingOrder(sheets)
	for _, s := range order {
		s.Work.Waiting = append(s.Work.Waiting, s)
	}
	for _, s := range order {
		s.Work.Waiting = s.Work.Waiting[1:]
		fill(s)
	}
	grammars.FollowOwnGrammars(sheets)
	return sheets
}

// memo gives the store of what depends on a grammar alone. A grammar of the student's own gets a new one.
func (m *Marker) memo(g *lr.Grammar) *sync.Map {
	if memo := m.memos[g]; memo != nil {
		return memo
	}
	return new(sync.Map)
}

// fill has the question's kind compare the answer. A fault in marking sends
// that answer to a person, so that it never stops a class.
func fill(s *core.Sheet) {
	defer func() {
		if fault := recover(); fault != nil {
			s.Facts, s.Findings = 0, nil
			s.Fail(fmt.Errorf("%v", fault))
		}
	}()
	switch row := rowOf(s.Question); {
	case row == len(kinds):
		s.Doubt(code.NotMarked, s.Answer.Pos, s.Say(phrase.MarkFailed, string(s.Question.Kind)))
	case s.Value == nil && s.Question.Unsolved:
	case s.Value == nil:
		kinds[row].kind.Solve(s)
	default:
		kinds[row].kind.Compare(s)
		s.Temper()
		doubtLetterCase(s)
	}
}
