package mark

import (
	"fmt"
	"sync"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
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
			m.memos[variant.Grammar] = new(sync.Map)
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
			mark := s.score(waived[s.question.ID])
			if exercise.Variant != nil {
				mark.Variant = exercise.Variant.Name
			}
			marks = append(marks, mark)
		}
	}
	return marks
}

// compareAll fills a sheet for each answer of an exercise.
func (m *Marker) compareAll(exercise *answer.Exercise) []*sheet {
	sheets := make([]*sheet, len(exercise.Answers))
	works := map[*lr.Grammar]*work{} // a grammar of the student's own starts afresh
	for i := range exercise.Answers {
		a := &exercise.Answers[i]
		g := a.Question.Grammar
		if works[g] == nil {
			works[g] = m.newWork(g, exercise)
		}
		sheets[i] = newSheet(a, works[g])
	}
	order := markingOrder(sheets)
	for _, s := range order {
		s.work.waiting = append(s.work.waiting, s)
	}
	for _, s := range order {
		s.work.waiting = s.work.waiting[1:]
		s.fill()
	}
	followOwnGrammars(sheets)
	return sheets
}

func (m *Marker) newWork(g *lr.Grammar, exercise *answer.Exercise) *work {
	memo := m.memos[g]
	if memo == nil {
		memo = new(sync.Map)
	}
	return &work{grammar: g, language: m.language, exercise: exercise, memo: memo}
}

// fill has the question's kind compare the answer. A fault in marking sends
// that answer to a person, so that it never stops a class.
func (s *sheet) fill() {
	defer func() {
		if fault := recover(); fault != nil {
			s.facts, s.findings = 0, nil
			s.fail(fmt.Errorf("%v", fault))
		}
	}()
	switch row := rowOf(s.question); {
	case row == len(kinds):
		s.doubt(code.NotMarked, s.answer.Pos, s.say(phrase.MarkFailed, string(s.question.Kind)))
	case s.value == nil:
		kinds[row].kind.solve(s)
	default:
		kinds[row].kind.compare(s)
		s.temper()
		s.doubtLetterCase()
	}
}
