package grader_test

import (
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader"
)

const wholeClassRubric = `format = 1
[exam]
title = "Exam"
scale = 30
[[exercise]]
id = "1"
grammar = """
S -> A B
A -> a A | c
B -> b | d
"""
[[exercise.question]]
id = "1a"
kind = "first"
points = 4
[[exercise.question]]
id = "1b"
kind = "follow"
points = 7
[[exercise.question]]
id = "1c"
kind = "table"
method = "slr"
points = 19
`

const slrTable = "state\ta\tb\tc\td\t$\tS\tA\tB\n0\ts3\t\ts4\t\t\t1\t2\t\n1\t\t\t\t\tacc\t\t\t\n2\t\ts6\t\ts7\t\t\t\t5\n" +
	"3\ts3\t\ts4\t\t\t\t8\t\n4\t\tr3\t\tr3\t\t\t\t\n5\t\t\t\t\tr1\t\t\t\n6\t\t\t\t\tr4\t\t\t\n7\t\t\t\t\tr5\t\t\t\n8\t\tr2\t\tr2\t\t\t\t"

// A script is a synthetic student's answers to 1a, 1b and 1c. The first is never blank.
type script [3]string

func randomScript(rng *rand.Rand) script {
	return script{
		"FIRST(S) = {a, c}\nFIRST(A) = {a, c}\n" + oneOf(rng, "FIRST(B) = {b, d}", `FIRST(B) = {"b", "d"}`, "FIRST(B) = {b}", "FIRST(B) = {a; d}"),
		oneOf(rng, "", "FOLLOW(S) = {$}\nFOLLOW(A) = {b, d}\nFOLLOW(B) = {$}", "FOLLOW(S) =\t{$}\nFOLLOW(A) =\t{b, d}\nFOLLOW(B) =\t{$, a}"),
		oneOf(rng, "", slrTable, slrTable, strings.Replace(slrTable, "r5", "r4", 1)),
	}
}

func (s script) text() (text string) {
	for i, answer := range s {
		if answer != "" {
			text += fmt.Sprintf("1%c)\n%s\n\n", 'a'+i, answer)
		}
	}
	return text
}

func oneOf[T any](rng *rand.Rand, choices ...T) T { return choices[rng.IntN(len(choices))] }

// A pupil is a synthetic student. Their numbers come from series that overlap.
type pupil struct {
	given, surname, matricola, email string
	participant, user                int
	team                             *team
	work                             *script // nil if they handed nothing in
	open                             bool    // they began a quiz and did not finish it
}

func (p *pupil) name() string { return p.given + " " + p.surname }

type team struct {
	name    string
	id      int
	members []*pupil
}

// A sitting is a random class, written out in a folder as a platform would give it.
type sitting struct {
	*rand.Rand
	t      *testing.T
	dir    string
	pupils []*pupil
	teams  []*team
	class  grader.Class
	to     grader.Destination

	column int    // of the grade in the exported file, whose last rows are the pupils
	absent string // what is written there for no submission
}

func newSitting(t *testing.T, seed uint64, inTeams bool) *sitting {
	s := &sitting{Rand: rand.New(rand.NewPCG(seed, 12)), t: t, dir: t.TempDir()}
	size := 4 + s.IntN(8)
	participants, users, groups := s.Perm(size), s.Perm(size), s.Perm(size)
	for i := range size {
		p := &pupil{
			given: oneOf(s.Rand, "Studente", "Nome Secondo"), surname: oneOf(s.Rand, "Uno", "D'Unò", "Due-Tre"), // so there are namesakes
			matricola: fmt.Sprintf("0%05d", 100+i), email: fmt.Sprintf("s%03d@example.org", i), participant: participants[i] + 1, user: users[i] + 1,
		}
		if i < 2 || s.IntN(5) > 0 {
			p.work = new(randomScript(s.Rand))
		}
		if inTeams {
			s.join(p, groups[i]+1)
		}
		s.pupils = append(s.pupils, p)
	}
	s.class = grader.Class{Submissions: []string{s.path("download")}, Reports: s.path("reports")}
	return s
}

func (s *sitting) join(p *pupil, groupID int) {
	if n := len(s.teams) + 1; n == 1 || s.IntN(2) == 0 {
		s.teams = append(s.teams, &team{name: fmt.Sprintf(oneOf(s.Rand, "Team %d", "group_%d", "Lab %d", "Gli LR's %d"), n), id: groupID})
	}
	p.team = s.teams[len(s.teams)-1]
	if p.team.members = append(p.team.members, p); len(p.team.members) > 1 {
		p.work = p.team.members[0].work
	}
}

func (s *sitting) path(name string) string { return filepath.Join(s.dir, name) }

func (s *sitting) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

func (s *sitting) write(name, content string) string {
	s.must(os.MkdirAll(filepath.Dir(s.path(name)), 0o755))
	s.must(os.WriteFile(s.path(name), []byte(content), 0o644))
	return s.path(name)
}

func (s *sitting) writeTable(name string, separator rune, rows [][]string) string {
	var text strings.Builder
	w := csv.NewWriter(&text)
	w.Comma, w.UseCRLF = separator, s.IntN(2) == 0
	s.must(w.WriteAll(rows))
	return s.write(name, oneOf(s.Rand, "", "\ufeff")+text.String())
}

// gradeAlone is what an export must give for a script: nothing, if it needs a review.
func (s *sitting) gradeAlone(exam *grader.Exam, work script, known map[script]string) string {
	if _, done := known[work]; !done {
		results, err := exam.Grade(s.t.Context(), grader.Class{Submissions: []string{s.write("alone.txt", work.text())}})
		s.must(err)
		if known[work] = results.Students[0].Grade; results.OpenReviews() > 0 {
			known[work] = ""
		}
	}
	return known[work]
}

func (s *sitting) exportedGrades(exam *grader.Exam) (grades []string, exported *grader.Exported) {
	s.to.Out = s.path("out.csv")
	exported, err := exam.Export(s.t.Context(), s.class, s.to)
	s.must(err)
	data, err := os.ReadFile(s.to.Out)
	s.must(err)
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(data), "\ufeff"))).ReadAll()
	s.must(err)
	for _, row := range rows[len(rows)-len(s.pupils):] {
		grades = append(grades, row[s.column])
	}
	return grades, exported
}

// TestEachGradeReachesItsStudent writes random classes as each platform does, and
// wants every exported grade to be that of the student's answers graded alone.
func TestEachGradeReachesItsStudent(t *testing.T) {
	const classes = 15
	exam, err := grader.Load((&sitting{t: t, dir: t.TempDir()}).write("exam.toml", wholeClassRubric))
	if err != nil {
		t.Fatal(err)
	}
	alone := map[script]string{}
	for _, platform := range platforms {
		t.Run(platform.name, func(t *testing.T) {
			for seed := range uint64(classes) {
				s := newSitting(t, seed, platform.inTeams)
				platform.write(s)
				var want []string
				for _, p := range s.pupils {
					grade := s.absent
					if p.open {
						grade = ""
					} else if p.work != nil {
						grade = s.asWritten(s.gradeAlone(exam, *p.work, alone))
					}
					want = append(want, grade)
				}
				if got, exported := s.exportedGrades(exam); !slices.Equal(got, want) {
					t.Fatalf("seed %d:\ngot  %q\nwant %q\n%s", seed, got, want, strings.Join(append(exported.Warnings, exported.Blank...), "\n"))
				}
			}
		})
	}
	distinct := map[string]bool{}
	for _, grade := range alone {
		distinct[grade] = true
	}
	if len(distinct) < 10 {
		t.Errorf("only %d different grades, too few to show a swap", len(distinct))
	}
}
