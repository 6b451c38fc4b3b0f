package simulate

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

var papers = flag.Int("papers", 8, "the number of papers for each numbering of TestWholePapers")

// A numbering writes the headings of the nth exercise and of its kth part, both from 1.
type numbering struct {
	name     string
	exercise func(n int) string
	part     func(n, k int) string
}

func exercises(format string) func(int) string {
	return func(n int) string { return strings.ReplaceAll(format, "N", fmt.Sprint(n)) }
}

func parts(format string) func(int, int) string {
	return func(n, k int) string {
		return strings.NewReplacer("N", fmt.Sprint(n), "K", fmt.Sprint(k), "@", string(rune('a'+k-1)), "%", romans[k]).Replace(format)
	}
}

var romans = []string{"", "i", "ii", "iii", "iv", "v"}

var numberings = []numbering{
	{"the exam's ids", exercises(""), parts("N@)")},
	{"letters under exercises", exercises("Esercizio N"), parts("@)")},
	{"numbers under exercises", exercises("Exercise N"), parts("K.")},
	{"numbers under numbers", exercises("## N."), parts("### K.")},
	{"bare numbers at both levels", exercises("N."), parts("K)")},
	{"dotted numbers", exercises(""), parts("N.K")},
	{"Roman parts", exercises("Problem N"), parts("(%)")},
	{"Roman exercises", func(n int) string { return strings.ToUpper(romans[n]) + "." }, parts("(@)")},
	{"a textbook's numbers", func(n int) string { return fmt.Sprintf("Exercise 4.%d.%d", 5+n/2, 7-n) }, parts("@.")},
	{"numbered sections", exercises("N    Exercise N"), parts("N.K  Part K")},
	{"letters that start again", exercises(""), parts("@)")},
	{"exercises alone", exercises("Domanda N"), parts("")},
	{"no headings", exercises(""), parts("")},
}

const essay = `A bottom-up parser works in three steps:
1. It shifts input until a handle is on the stack.
2. It replaces the handle by the left side of its rule.
3. It accepts when only the start symbol is left.
An LR(1) parser has more states than an LALR(1) one.
`

// A paper is a whole exam as one student answers it, with the marks that its answers get alone.
type paper struct {
	rubric, text string
	due          map[string]result.Question
}

var plainHeading = regexp.MustCompile(`(?m)^1([a-d])\)$`)

// newPaper joins three exercises and an essay, perhaps with a table of contents and the grammars restated.
func newPaper(t *testing.T, rng *rand.Rand, by numbering) paper {
	t.Helper()
	p := paper{rubric: "format = 1\n", due: map[string]result.Question{}}
	essayAt, restates := 1+rng.IntN(4), rng.IntN(2) == 0
	if rng.IntN(3) == 0 {
		p.text = "Contents\n" + by.exercise(1) + "\n" + by.exercise(2) + "\n" + by.exercise(3) + "\n" + by.exercise(4) + "\n\n"
	}
	for n := 1; n <= 4; n++ {
		p.text += by.exercise(n) + "\n"
		if n == essayAt {
			p.rubric += fmt.Sprintf("[[exercise]]\nid = '%d'\n[[exercise.question]]\nid = '%[1]da'\nkind = 'manual'\npoints = 2\n", n)
			p.text += by.part(n, 1) + "\n" + essay + "\n"
			continue
		}
		exam := RandomExam(rng)
		script := exam.Sit(rng, rng.IntN(2))
		script.style.heading = "%s)"
		_, exercise, _ := strings.Cut(exam.Rubric(), "[[exercise]]")
		p.rubric += "[[exercise]]" + strings.ReplaceAll(exercise, `id = "1`, fmt.Sprintf(`id = "%d`, n))
		for _, mark := range newExaminer(t, exam).mark(script.Text()) {
			p.due[fmt.Sprint(n)+mark.ID[1:]] = mark
		}
		if restates {
			p.text += "Consider the following grammar, and answer the questions.\n"
			for prod := range lr.ProdID(len(exam.Grammar.Productions()) - 1) {
				p.text += exam.Grammar.ProductionString(prod+1) + "\n"
			}
		}
		p.text += plainHeading.ReplaceAllStringFunc(script.Text(), func(id string) string { return by.part(n, int(id[1]-'a')+1) })
	}
	return p
}

// TestWholePapers checks that each answer of a paper gets the mark that it gets alone, however the paper is numbered.
func TestWholePapers(t *testing.T) {
	var all tally
	for i, by := range numberings {
		var own tally
		for seed := range *papers {
			p := newPaper(t, seeded(1000*i+seed), by)
			for _, got := range examinerOf(t, p.rubric).mark(p.text) {
				due, marked := p.due[got.ID]
				if !marked {
					due = result.Question{Status: result.Review}
				}
				if all.add(got, due); own.add(got, due) || !marked && got.Status != result.Review {
					t.Errorf("%s, seed %d, %s: got %s %v, want %v", by.name, seed, got.ID, got.Status, reported([]result.Question{got}), reported([]result.Question{due}))
				}
			}
		}
		t.Logf("%s: %v", by.name, own)
	}
	if t.Logf("in all: %v", all); all.share() < 0.97 {
		t.Errorf("only %.1f%% of the answers get the mark that they get alone", 100*all.share())
	}
}
