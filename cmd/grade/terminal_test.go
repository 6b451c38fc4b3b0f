package main

import (
	"strings"
	"testing"

	"lrgrade/grader"
)

func TestAStudentsNameCannotControlTheTerminal(t *testing.T) {
	student := grader.Student{ID: "s1", Name: "Nomè\x1b[2J\nGraded\u202e\u009b", Unmatched: true}
	var out strings.Builder
	summary{results: &grader.Results{Students: []grader.Student{student}}}.print(&out)
	if want := "s1 (Nomè\uFFFD[2J\uFFFDGraded\uFFFD\uFFFD)\n"; !strings.Contains(out.String(), want) {
		t.Errorf("got %q, want %q in it", out.String(), want)
	}
}

func TestAnAnonymousSummaryNamesNobody(t *testing.T) {
	results := &grader.Results{
		Students: []grader.Student{{ID: "secret", Unmatched: true, Answers: []grader.Answer{{Status: grader.Review}}}, {ID: "secret", Absent: true}},
		Changes:  []grader.Change{{Student: "secret"}},
	}
	var out strings.Builder
	summary{results: results, anonymous: true}.print(&out)
	if strings.Contains(out.String(), "secret") {
		t.Error(out.String())
	}
}
