package stats

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/result"
)

// maxMistakes is the length of the list of frequent mistakes.
const maxMistakes = 12

// A Mistake is one kind of root mistake in one question.
type Mistake struct {
	Question string
	Code     code.Code
	Students int
	Example  string // the commonest case, as it was put to one student
}

// A tally counts the students who made one kind of mistake, and each of its cases.
type tally struct {
	Mistake
	last     *result.Student
	cases    map[[2]string]int // by variant and key
	mostSeen int
}

func frequentMistakes(students []*result.Student) []Mistake {
	type kind struct {
		question string
		code     code.Code
	}
	tallies := map[kind]*tally{}
	for _, student := range students {
		for i := range student.Questions {
			q := &student.Questions[i]
			for j := range q.Findings {
				f := &q.Findings[j]
				if !f.Stands() || q.Status == result.Review {
					continue
				}
				k := kind{q.ID, f.Code}
				if tallies[k] == nil {
					tallies[k] = &tally{Mistake: Mistake{Question: q.ID, Code: f.Code}, cases: map[[2]string]int{}}
				}
				tallies[k].add(student, q.Variant, f)
			}
		}
	}
	mistakes := make([]Mistake, 0, len(tallies))
	for _, t := range tallies {
		mistakes = append(mistakes, t.Mistake)
	}
	slices.SortFunc(mistakes, func(a, b Mistake) int {
		return cmp.Or(b.Students-a.Students, cmp.Compare(a.Question, b.Question), cmp.Compare(a.Code, b.Code))
	})
	return mistakes[:min(len(mistakes), maxMistakes)]
}

func (t *tally) add(student *result.Student, variant string, f *result.Finding) {
	if t.last != student {
		t.last = student
		t.Students++
	}
	key := [2]string{variant, f.Key}
	if t.cases[key]++; t.cases[key] > t.mostSeen {
		t.mostSeen, t.Example = t.cases[key], f.Message
	}
}
