package core

import (
	"strconv"
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/rubric"
)

func TestAnAnswerIsSoundIfHalfRight(t *testing.T) {
	type set struct{ due, lacking, invented int }
	tests := []struct {
		name           string
		sets           []set
		uniform, sound bool
	}{
		{name: "half is lacking", sets: []set{{due: 10, lacking: 5}}, sound: true},
		{name: "more is lacking", sets: []set{{due: 10, lacking: 6}}},
		{name: "the only fact is lacking", sets: []set{{due: 1, lacking: 1}}},
		{name: "the only fact and another", sets: []set{{due: 1, invented: 1}}, sound: true},
		{name: "the only fact and two others", sets: []set{{due: 1, invented: 2}}},
		{name: "as many invented as right", sets: []set{{due: 2, invented: 2}, {due: 3, invented: 3}}, sound: true},
		{name: "more invented than right", sets: []set{{due: 2, invented: 3}, {due: 3, invented: 3}}},
		{name: "some of each", sets: []set{{due: 10, lacking: 3, invented: 4}}, sound: true},
		{name: "too many of each", sets: []set{{due: 10, lacking: 3, invented: 5}}},
		{name: "one set is overfull and the others earn half", sets: []set{{due: 2, invented: 9}, {due: 2}}, sound: true},
		{name: "a uniform answer must earn its half", sets: []set{{due: 2, invented: 1}, {due: 1, invented: 1}}, uniform: true},
	}
	for _, test := range tests {
		s := NewSheet(&answer.Answer{Question: &rubric.Question{ID: "1a"}}, nil)
		s.Uniform = test.uniform
		for i, set := range test.sets {
			s.Facts += set.due
			charge := func(c code.Code, facts int) {
				s.Charge(Difference{Code: c, Key: strconv.Itoa(i), Facts: s.Within(Part{i, set.due}, nil, facts)})
			}
			charge(code.MissingMember, set.lacking)
			charge(code.ExtraMember, set.invented)
		}
		if got := s.Sound(); got != test.sound {
			t.Errorf("%s: got %t", test.name, got)
		}
	}
}
