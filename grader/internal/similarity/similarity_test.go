package similarity

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func expressionExam(t testing.TB) (*rubric.Exam, *lr.Automaton) {
	t.Helper()
	exam, err := rubric.Parse("exam.toml", []byte(`format = 1
[[exercise]]
id = "1"
grammar = """
E -> E + T | T
T -> T * F | F
F -> ( E ) | id
"""
[[exercise.question]]
id = "1a"
kind = "collection"
method = "lr0"
points = 5
`))
	if err != nil {
		t.Fatal(err)
	}
	automaton, err := exam.Questions()[0].Grammar.Automaton(lr.LR0)
	if err != nil {
		t.Fatal(err)
	}
	return exam, automaton
}

func class(size int) []*result.Student {
	students := make([]*result.Student, size)
	for i := range students {
		students[i] = &result.Student{Identity: document.Identity{ID: "s" + strconv.Itoa(i)}, Questions: []result.Question{{ID: "1a"}}}
	}
	return students
}

func slip(student *result.Student, keys ...string) {
	for _, key := range keys {
		f := result.Finding{Key: key, Role: result.Mistake, Code: code.IncompleteClosure, Message: "slip " + key}
		student.Questions[0].Findings = append(student.Questions[0].Findings, f)
	}
}

func labelled(order []lr.StateID, prefix string, first int) string {
	labels := make([]string, len(order))
	for rank, state := range order {
		labels[state] = prefix + strconv.Itoa(first+rank)
	}
	return strings.Join(labels, " ")
}

// searched numbers the states as a search does that takes each state's symbols in a random order.
func searched(a *lr.Automaton, rng *rand.Rand, style string) []lr.StateID {
	order := []lr.StateID{0}
	var visit func(lr.StateID)
	visit = func(state lr.StateID) {
		next, before := a.States[state].Transitions(), len(order)
		for _, i := range rng.Perm(len(next)) {
			if !slices.Contains(order, next[i].To) {
				if order = append(order, next[i].To); style == "depth" {
					visit(next[i].To)
				}
			}
		}
		if style == "mixed" {
			for _, child := range order[before:] {
				visit(child)
			}
		}
	}
	for i := 0; i < len(order); i++ {
		visit(order[i])
	}
	return order
}

func names(pairs []Pair) string {
	var out []string
	for _, pair := range pairs {
		out = append(out, fmt.Sprintf("%s+%s:%d", pair.A.ID, pair.B.ID, len(pair.Signs)))
	}
	return strings.Join(out, " ")
}

func TestFind(t *testing.T) {
	exam, automaton := expressionExam(t)
	backwards := []lr.StateID{0, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1}
	depthFirst := labelled(searched(automaton, rand.New(rand.NewPCG(1, 1)), "depth"), "I", 0)
	each := func(students []*result.Student, change func(*result.Question)) {
		for _, student := range students {
			change(&student.Questions[0])
		}
	}
	twins := func(s []*result.Student) []*result.Student {
		slip(s[0], "x", "y")
		slip(s[1], "x", "y")
		return s[:2]
	}
	tests := []struct {
		name, want string
		plant      func(s []*result.Student)
	}{
		{"right answers", "", func([]*result.Student) {}},
		{"two rare mistakes", "s0+s1:2", func(s []*result.Student) { twins(s) }},
		{"one rare mistake", "", func(s []*result.Student) { slip(s[0], "x"); slip(s[1], "x") }},
		{"common mistakes", "", func(s []*result.Student) {
			for _, student := range s[:10] {
				slip(student, "x", "y", "z")
			}
		}},
		{"textbook misconceptions", "", func(s []*result.Student) {
			each(twins(s), func(q *result.Question) { q.Findings[0].Code = code.LR0Reduces })
		}},
		{"consequences", "", func(s []*result.Student) {
			each(twins(s), func(q *result.Question) { q.Findings[0].Role = result.Carried })
		}},
		{"answers in review", "", func(s []*result.Student) {
			each(twins(s), func(q *result.Question) { q.Status = result.Review })
		}},
		{"other variants", "", func(s []*result.Student) { twins(s)[0].Questions[0].Variant = "B" }},
		{"a few of many mistakes", "", func(s []*result.Student) {
			twins(s)
			slip(s[0], "a", "b", "c", "d", "e", "f")
			slip(s[1], "g", "h", "i", "j", "k", "l")
		}},
		{"strongest first", "s4+s5:3 s0+s1:2", func(s []*result.Student) {
			twins(s)
			slip(s[4], "a", "b", "c")
			slip(s[5], "a", "b", "c")
		}},
		{"an unusual numbering under other names", "s2+s3:1", func(s []*result.Student) {
			s[2].Questions[0].Numbering, s[3].Questions[0].Numbering = labelled(backwards, "I", 0), labelled(backwards, "q", 1)
		}},
		{"an unusual numbering that was taught", "", func(s []*result.Student) {
			each(s[:10], func(q *result.Question) { q.Numbering = labelled(backwards, "I", 0) })
		}},
		{"a depth-first numbering", "", func(s []*result.Student) {
			each(s[:2], func(q *result.Question) { q.Numbering = depthFirst })
		}},
		{"a rare depth-first numbering with a mistake", "s0+s1:2", func(s []*result.Student) {
			each(s[:2], func(q *result.Question) { q.Numbering = depthFirst })
			slip(s[0], "x")
			slip(s[1], "x")
		}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			students := class(30)
			test.plant(students)
			if got := names(Find(exam, students)); got != test.want {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}

func TestSearchOrdersAreUsualAndShufflesAreNot(t *testing.T) {
	_, automaton := expressionExam(t)
	rng := rand.New(rand.NewPCG(2, 2))
	unusual := 0
	for range 200 {
		for _, style := range []string{"breadth", "depth", "mixed"} {
			if order := searched(automaton, rng, style); isUnusual(automaton, order) {
				t.Fatalf("the %s order %v counts as unusual", style, order)
			}
		}
		order := searched(automaton, rng, "breadth")
		rng.Shuffle(len(order)-1, func(i, j int) { order[i+1], order[j+1] = order[j+1], order[i+1] })
		if isUnusual(automaton, order) {
			unusual++
		}
	}
	if unusual < 160 {
		t.Errorf("only %d of 200 shuffles count as unusual", unusual)
	}
}

func independentClass(size int) []*result.Student {
	students, rng := class(size), rand.New(rand.NewPCG(3, 3))
	for _, student := range students {
		for range rng.IntN(4) {
			slip(student, strconv.Itoa(rng.IntN(size/8)))
		}
	}
	return students
}

func TestCopiesStandOutOfALargeClass(t *testing.T) {
	exam, _ := expressionExam(t)
	students := independentClass(1000)
	slip(students[7], "1", "2", "3", "4")
	students[900].Questions = students[7].Questions
	pairs := Find(exam, students)
	if len(pairs) == 0 || len(pairs) > 10 || pairs[0].A != students[7] || pairs[0].B != students[900] {
		t.Errorf("got %s, want s7+s900 first of a few", names(pairs))
	}
}

func TestOutputIsBounded(t *testing.T) {
	exam, _ := expressionExam(t)
	students := class(3000)
	for i, student := range students {
		slip(student, "x"+strconv.Itoa(i/2), "y"+strconv.Itoa(i/2))
	}
	if got := len(Find(exam, students)); got != MaxPairs {
		t.Errorf("got %d pairs, want %d", got, MaxPairs)
	}
}

func BenchmarkFind(b *testing.B) {
	exam, _ := expressionExam(b)
	for _, size := range []int{1000, 10_000} {
		students := independentClass(size)
		b.Run(strconv.Itoa(size), func(b *testing.B) {
			for b.Loop() {
				Find(exam, students)
			}
		})
	}
}
