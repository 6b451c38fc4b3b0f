package outline

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
)

// A place is where a line can stand: under a question, in an exercise but under none of its questions, or outside the exam.
type place struct {
	exercise int // -1 outside
	question *rubric.Question
	section  string // the id of its question, or of its exercise's only one
	number   int    // of the question in its exercise, from 1
	serial   int    // of the question in the exam, from 1; for an exercise, that of the question before it

	path         []string // the parts of the question's id
	exercisePath []string
	hasLike      bool         // its exercise has another question of its kind
	isLast       bool         // of its exercise's questions
	opens        bool         // the exercise's heading leads here
	wants        ledger.Shape // of its answers
}

// outside is the index of the place that is in no exercise.
const outside = 0

// placesOf lists an exam's places in order.
func placesOf(exam *rubric.Exam) []place {
	places := []place{outside: {exercise: -1}}
	serial := 0
	for e, exercise := range exam.Exercises {
		whole := place{exercise: e, serial: serial, exercisePath: pathOf(exercise.ID), opens: true}
		questions := exercise.Variants[0].Questions
		for _, q := range questions {
			whole.wants |= ledger.ShapeOf(q)
		}
		if len(questions) == 1 {
			whole.section = questions[0].ID
		}
		places = append(places, whole)
		for n, q := range questions {
			serial++
			places = append(places, place{
				exercise: e, question: q, section: q.ID, number: n + 1, serial: serial,
				path: pathOf(q.ID), exercisePath: whole.exercisePath, wants: ledger.ShapeOf(q),
				isLast:  n+1 == len(questions),
				hasLike: slices.ContainsFunc(questions, func(other *rubric.Question) bool { return other != q && other.Kind == q.Kind }),
			})
		}
	}
	return places
}

func (p *place) is(kind rubric.Kind) bool { return p.question != nil && p.question.Kind == kind }

// isCalled reports whether a label spells the question's id, alone or after its exercise's.
func (p *place) isCalled(l label) bool {
	after := min(len(p.exercisePath), len(l.parts))
	return spells(l.parts, p.path) || spells(l.parts[:after], p.exercisePath) && spells(l.parts[after:], p.path)
}

func spells(parts []part, path []string) bool {
	return len(path) > 0 && slices.EqualFunc(parts, path, func(p part, text string) bool { return p.text == text })
}

// pathOf gives the numbers and letters of an id, so that "1.b", "1(B)" and "Q1b" are alike.
func pathOf(id string) []string {
	var path []string
	for c := lex.Plain(id); !c.Done(); {
		if digits := c.Digits(); digits != "" {
			path = append(path, withoutZeros(digits))
		} else if letters := c.Letters(); letters != "" {
			path = append(path, strings.ToLower(letters))
		} else {
			c.Rune()
		}
	}
	if len(path) > 1 && vocab.Of(path[0]).Has(vocab.Question) {
		return path[1:]
	}
	return path
}

func withoutZeros(digits string) string {
	return strings.TrimLeft(digits[:len(digits)-1], "0") + digits[len(digits)-1:]
}

func (p *place) endsWith(last part) bool {
	return len(p.path) > 0 && p.path[len(p.path)-1] == last.text
}

// idWords holds the parts of the exam's ids, and those that an id begins with.
type idWords struct{ all, opening map[string]bool }

func idWordsOf(places []place) idWords {
	ids := idWords{map[string]bool{}, map[string]bool{}}
	for _, at := range places {
		for _, path := range [][]string{at.path, at.exercisePath} {
			for i, text := range path {
				ids.all[text], ids.opening[text] = true, ids.opening[text] || i == 0 && len(path) > 1
			}
		}
	}
	return ids
}
