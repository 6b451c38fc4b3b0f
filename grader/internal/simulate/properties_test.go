package simulate

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"lrgrade/grader/internal/audit"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/mark"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

var scripts = flag.Int("scripts", 2500, "the number of scripts for TestPlantedSlipsAreFound")

// An examiner reads and marks the scripts of one exam.
type examiner struct {
	reader *notation.Reader
	marker *mark.Marker
	exam   *rubric.Exam
}

func newExaminer(t testing.TB, e Exam) examiner {
	t.Helper()
	return examinerOf(t, e.Rubric())
}

func examinerOf(t testing.TB, text string) examiner {
	t.Helper()
	exam, err := rubric.Parse("exam.toml", []byte(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return examiner{notation.New(exam), mark.New(exam), exam}
}

func submission(text string) notation.Submission {
	return notation.Submission{Files: []document.File{{Name: "script.txt", Format: format.OfText(text, ".txt"), Text: text}}}
}

func (e examiner) mark(text string) []result.Question {
	script := e.reader.Read(submission(text))
	return audit.Check(e.exam, script, e.marker.Mark(script, nil))
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 1)) }

// reported lists the root mistakes and the doubts.
func reported(marks []result.Question) []Mistake {
	var found []Mistake
	for _, q := range marks {
		for _, f := range q.Findings {
			if f.Role == result.Mistake || f.Role == result.Unread {
				found = append(found, Mistake{q.ID, f.Code})
			}
		}
	}
	return found
}

func sorted(mistakes []Mistake) []Mistake {
	return slices.SortedFunc(slices.Values(mistakes), func(a, b Mistake) int { return strings.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
}

func lost(marks []result.Question) rubric.Points {
	var lost rubric.Points
	for _, q := range marks {
		lost += q.Max - q.Points
	}
	return lost
}

// checkBooks checks what holds of every mark: its costs, keys, causes and places.
func checkBooks(t *testing.T, seed int, marks []result.Question) {
	t.Helper()
	known := map[result.Cause]bool{}
	for _, q := range marks {
		for _, f := range q.Findings {
			known[result.Cause{Question: q.ID, Key: f.Key, Message: f.Message}] = f.Role == result.Mistake
		}
	}
	for _, q := range marks {
		costs, keys := rubric.Points(0), map[string]bool{}
		for _, f := range q.Findings {
			switch costs += f.Cost; {
			case f.Code == code.NotMarked, keys[f.Key], f.Message == "", f.Cost < 0, f.Pos.Line == 0 && q.Status != result.Missing:
				t.Errorf("seed %d, %s: malformed finding %+v", seed, q.ID, f)
			case f.Role == result.Mistake && (f.Cost == 0 || f.Why == ""):
				t.Errorf("seed %d, %s: a root mistake is free or unexplained: %+v", seed, q.ID, f)
			case f.Role == result.Carried && (f.Cause == nil || !known[*f.Cause]):
				t.Errorf("seed %d, %s: %q has no root mistake as its cause: %+v", seed, q.ID, f.Message, f.Cause)
			}
			keys[f.Key] = true
		}
		if costs != q.Max-q.Points || q.Points < 0 {
			t.Errorf("seed %d, %s: costs of %v for %v of %v points", seed, q.ID, costs, q.Points, q.Max)
		}
	}
}

// Of every five scripts one has no slip, two have one and two have two.
func TestPlantedSlipsAreFound(t *testing.T) {
	t.Parallel()
	var all, exact [3]int
	sorts, reviewed := map[slipSort]bool{}, 0
	for seed := 1; seed <= *scripts; seed++ {
		rng := seeded(seed)
		exam := RandomExam(rng)
		script := exam.Sit(rng, []int{0, 1, 1, 2, 2}[seed%5])
		examiner := newExaminer(t, exam)
		read := examiner.reader.Read(submission(script.Text()))
		marks := examiner.marker.Mark(read, nil)
		checkBooks(t, seed, marks)
		slips := len(script.Planted)
		if (slips == 0) != (lost(marks) == 0) {
			t.Errorf("seed %d: %v points lost for the slips %v\n%s\n%s", seed, lost(marks), script.Planted, exam.Rubric(), script.Text())
		}
		all[slips]++
		if got, want := sorted(reported(marks)), sorted(script.Planted); slices.Equal(got, want) {
			exact[slips]++
		} else {
			t.Logf("seed %d: planted %v, found %v", seed, want, got)
		}
		if slices.ContainsFunc(audit.Check(examiner.exam, read, marks), func(q result.Question) bool { return q.Status == result.Review }) {
			reviewed++
		}
		for _, slip := range script.slips {
			sorts[slip.sort] = true
		}
	}
	if t.Logf("to review: %d", reviewed); 200*reviewed > *scripts {
		t.Errorf("the audit sends %d of %d scripts to review", reviewed, *scripts)
	}
	total := exact[0] + exact[1] + exact[2]
	t.Logf("exact: %d of %d; with no slip %d of %d, with one %d of %d, with two %d of %d",
		total, *scripts, exact[0], all[0], exact[1], all[1], exact[2], all[2])
	if 100*total < 99**scripts {
		t.Errorf("only %d of %d scripts got exactly the planted mistakes", total, *scripts)
	}
	if len(sorts) != int(slipSorts) {
		t.Errorf("only %d of the %d sorts of slip were planted", len(sorts), slipSorts)
	}
}

func TestRightAnswersEarnFullPointsAndShowNoDifference(t *testing.T) {
	t.Parallel()
	for seed := range 500 {
		rng := seeded(-seed)
		exam := RandomExam(rng)
		text := exam.Sit(rng, 0).Text()
		for _, q := range newExaminer(t, exam).mark(text) {
			if q.Status != result.Correct || len(q.Findings) > 0 || !reflect.DeepEqual(q.Detail.Written, q.Detail.Expected) {
				t.Fatalf("seed %d, %s: %s, with %+v\n%s\n%s", -seed, q.ID, q.Status, q.Findings, exam.Rubric(), text)
			}
		}
	}
}

func TestBlankEarnsNothing(t *testing.T) {
	for seed := range 50 {
		for _, q := range newExaminer(t, RandomExam(seeded(seed))).mark("\n") {
			if q.Status != result.Missing || q.Points != 0 || len(q.Detail.Expected.Rows) == 0 {
				t.Errorf("seed %d, %s: %s with %v points and %d rows of solution", seed, q.ID, q.Status, q.Points, len(q.Detail.Expected.Rows))
			}
		}
	}
}

// fillWithEverything puts each terminal in each set, each item in each state and each reduction in each cell.
func (s *Script) fillWithEverything() {
	g := s.Grammar
	terminals := lr.SetOf(g.Terminals()...)
	for _, x := range g.Nonterminals() {
		s.first[x], s.follow[x] = terminals.Minus(lr.SetOf(lr.End)), terminals
	}
	var items lr.ItemSet
	for p, production := range g.Productions() {
		for dot := range len(production.Body) + 1 {
			items = append(items, lr.LookaheadItem{Item: lr.Item{Prod: lr.ProdID(p), Dot: dot}, Lookaheads: s.states[0].items[0].Lookaheads})
		}
	}
	for _, st := range s.states {
		st.items = items
	}
	for _, r := range s.rows {
		for t := range terminals.All() {
			for p := 1; p < len(g.Productions()); p++ {
				r.add(t, action{prod: lr.ProdID(p)})
			}
		}
	}
}

func TestWritingEverythingEarnsAtMostHalf(t *testing.T) {
	t.Parallel()
	for seed := range 100 {
		rng := seeded(seed)
		exam := RandomExam(rng)
		script := exam.Sit(rng, 0)
		right := script.facts()
		script.fillWithEverything()
		changed := differences(right, script.facts())
		for i, q := range newExaminer(t, exam).mark(script.Text()) {
			if len(changed.of(exam.Kinds[i])) > 0 && 2*q.Points > q.Max {
				t.Errorf("seed %d: %s (%s) earns %v of %v", seed, q.ID, exam.Kinds[i], q.Points, q.Max)
			}
		}
	}
}

func expressions(t testing.TB) *lr.Grammar {
	t.Helper()
	g, err := lr.ParseGrammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id")
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestMarksDependOnNoOtherScript(t *testing.T) {
	t.Parallel()
	exam, texts := Class(expressions(t), 120, 1)
	shared, together := newExaminer(t, exam), make([][]result.Question, len(texts))
	var wg sync.WaitGroup
	for i, text := range slices.Backward(texts) {
		wg.Go(func() { together[i] = shared.mark(text) })
	}
	wg.Wait()
	for i, text := range texts {
		if alone := newExaminer(t, exam).mark(text); !reflect.DeepEqual(alone, together[i]) {
			t.Errorf("script %d is marked differently in its class\nalone: %+v\nin class: %+v", i, alone, together[i])
		}
	}
}

func TestKeysDoNotDependOnNotation(t *testing.T) {
	t.Parallel()
	keys := func(marks []result.Question) (keys []string) {
		for _, q := range marks {
			for _, f := range q.Findings {
				if f.Role == result.Mistake {
					keys = append(keys, q.ID+" "+f.Key)
				}
			}
		}
		slices.Sort(keys)
		return keys
	}
	for seed := range 300 {
		rng := seeded(seed)
		exam := RandomExam(rng)
		script, examiner := exam.Sit(rng, 1), newExaminer(t, exam)
		first := keys(examiner.mark(script.Text()))
		edges := script.style.edges
		script.style = randomStyle(rng, script.solution)
		script.style.edges = edges
		if second := keys(examiner.mark(script.Text())); !slices.Equal(first, second) {
			t.Errorf("seed %d: keys %q, and in another notation %q", seed, first, second)
		}
	}
}
