package core

import (
	"maps"
	"slices"
	"strconv"
	"sync"
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A scored is a difference on a sheet of 100 facts. A carried one follows from the first.
type scored struct {
	facts, absent int
	carried       bool
}

func TestScore(t *testing.T) {
	half, one, free := rubric.Points(50), rubric.Points(100), rubric.Points(0)
	tests := []struct {
		name        string
		marking     rubric.Marking
		differences []scored
		everything  bool
		doubt       bool
		waived      []string
		status      result.Status
		costs       []rubric.Points
	}{
		{name: "right", status: result.Correct},
		{name: "a share, and at least 5%", differences: []scored{{facts: 20}, {facts: 1}}, status: result.Partial, costs: []rubric.Points{200, 50}},
		{name: "never below 0", differences: []scored{{facts: 150}, {facts: 50}}, status: result.Wrong, costs: []rubric.Points{750, 250}},
		{name: "carried is free", marking: rubric.Marking{Carry: 1}, differences: []scored{{facts: 10}, {facts: 40, carried: true}}, status: result.Partial, costs: []rubric.Points{100, 0}},
		{name: "half carry", marking: rubric.Marking{Carry: 0.5}, differences: []scored{{facts: 10}, {facts: 40, carried: true}}, status: result.Partial, costs: []rubric.Points{100, 200}},
		{name: "no carry", differences: []scored{{facts: 10}, {facts: 40, carried: true}}, status: result.Partial, costs: []rubric.Points{100, 400}},
		{
			name: "a quarter undone is forgiven", marking: rubric.Marking{Carry: 1}, status: result.Partial,
			differences: []scored{{facts: 10}, {20, 20, true}, {20, 20, true}}, costs: []rubric.Points{100, 0, 150},
		},
		{
			name: "nothing is forgiven of a token effort", marking: rubric.Marking{Carry: 1}, status: result.Partial,
			differences: []scored{{facts: 10}, {88, 88, true}}, costs: []rubric.Points{100, 880},
		},
		{name: "deduct", marking: rubric.Marking{DefaultDeduct: &half}, differences: []scored{{facts: 30}, {facts: 1}}, status: result.Partial, costs: []rubric.Points{50, 50}},
		{
			name: "deduct by code", marking: rubric.Marking{Deduct: map[code.Code]rubric.Points{code.MissingItem: 200}, DefaultDeduct: &one},
			differences: []scored{{facts: 1}}, status: result.Partial, costs: []rubric.Points{200},
		},
		{name: "absent work under deduct", marking: rubric.Marking{DefaultDeduct: &half}, differences: []scored{{facts: 60, absent: 60}}, status: result.Partial, costs: []rubric.Points{600}},
		{name: "a free code is a note", marking: rubric.Marking{DefaultDeduct: &free}, differences: []scored{{facts: 30}}, status: result.Correct, costs: []rubric.Points{0}},
		{name: "all or nothing", marking: rubric.Marking{AllOrNothing: true}, differences: []scored{{facts: 30}, {facts: 10}}, status: result.Wrong, costs: []rubric.Points{750, 250}},
		{name: "void", marking: rubric.Marking{Void: true}, differences: []scored{{facts: 30}}, doubt: true, status: result.Correct, costs: []rubric.Points{0, 0, 0}},
		{name: "everything", differences: []scored{{facts: 10}}, everything: true, status: result.Partial, costs: []rubric.Points{500}},
		{name: "to the nearest step", marking: rubric.Marking{Step: 25}, differences: []scored{{facts: 6}, {facts: 11}}, status: result.Partial, costs: []rubric.Points{62, 113}},
		{name: "a step rounds no mistake away", marking: rubric.Marking{Step: 200}, differences: []scored{{facts: 1}}, status: result.Partial, costs: []rubric.Points{200}},
		{name: "everything is rounded down", marking: rubric.Marking{Step: 200}, differences: []scored{{facts: 1}}, everything: true, status: result.Partial, costs: []rubric.Points{600}},
		{name: "full points off the step", marking: rubric.Marking{Step: 300}, status: result.Correct},
		{name: "review", differences: []scored{{facts: 10}}, doubt: true, status: result.Review, costs: []rubric.Points{100, 0}},
		{name: "waived", differences: []scored{{facts: 10}, {facts: 20}}, waived: []string{"missing-item:0"}, status: result.Partial, costs: []rubric.Points{0, 200}},
		{
			name: "waived under all or nothing", marking: rubric.Marking{AllOrNothing: true},
			differences: []scored{{facts: 10}}, waived: []string{"missing-item:0"}, status: result.Correct, costs: []rubric.Points{0},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			q := &rubric.Question{ID: "1a", Kind: rubric.Manual, Points: 1000, Marking: test.marking}
			s := NewSheet(&answer.Answer{Question: q}, NewWork(nil, phrase.English, nil, new(sync.Map), nil))
			s.Facts, s.Everything = 100, test.everything
			for i, d := range test.differences {
				var cause *Finding
				if d.carried {
					cause = s.Findings[0]
				}
				s.Record(cause, Difference{Code: code.MissingItem, Key: strconv.Itoa(i), Facts: d.facts, Absent: d.absent})
			}
			if test.doubt {
				s.Doubt(code.UnreadText, s.Answer.Pos, "?")
			}
			mark, points := s.Score(test.waived), q.Points
			var costs []rubric.Points
			for _, f := range mark.Findings {
				costs, points = append(costs, f.Cost), points-f.Cost
			}
			if mark.Status != test.status || !slices.Equal(costs, test.costs) || mark.Points != points {
				t.Errorf("got %s with %v points and costs %v, want %s with costs %v", mark.Status, mark.Points, costs, test.status, test.costs)
			}
		})
	}
}

func TestPartialNumberingIsCompleted(t *testing.T) {
	got := completed(Numbering{1: 3, 2: 1}, []lr.ProdID{1, 2, 3, 4})
	if want := (Numbering{0: 0, 1: 3, 2: 1, 3: 2, 4: 4}); !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
