package simulate

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/result"
)

var disguises = flag.Int("disguises", 5, "the number of scripts for each oddity of TestDisguise")

// plainly gives a script the plainest notation, which an oddity can then rewrite:
//
//	1a)
//	FOLLOW(A) = { b, $ }
//	1b)
//	I0:
//	  S' -> • S
//	goto(I0, S) = I1
//	1c)
//	a table with tabs between its cells, such as s3, r2, acc and 4
func plainly(s *Script) *Script {
	y := &s.style
	y.heading, y.arrow, y.dot, y.epsilon, y.end, y.space = "%s)", "->", "•", "ε", "$", " "
	y.added, y.statePrefix, y.itemsOnOneLine, y.bracketed = s.Grammar.Name(s.Grammar.AddedStart()), "I", false, false
	y.lookaheads, y.edges, y.grid = slashed, listedEdges, tabbed
	y.shift, y.reduce, y.goTo, y.accept, y.conflict, y.byRule = "s", "r", "", "acc", "/", false
	return s
}

// A tally compares marks with those that the same answers should get.
type tally struct{ agreed, deferred, wrong int }

func (n tally) String() string {
	return fmt.Sprintf("%d agreed, %d deferred, %d wrong", n.agreed, n.deferred, n.wrong)
}

func (n tally) share() float64 { return float64(n.agreed) / float64(n.agreed+n.deferred+n.wrong) }

// add counts one mark, and reports whether it is final and not the one that is due.
func (n *tally) add(got, due result.Question) (isWrong bool) {
	switch {
	case got.Status == due.Status && (got.Points == due.Points || got.Status == result.Review):
		n.agreed++
	case got.Status == result.Review:
		n.deferred++
	case due.Status == result.Review: // nothing is known to compare with
	default:
		n.wrong++
		return true
	}
	return false
}

// leastShare is below the share of answers that any set of oddities gets marked without review, with room for the seeds' luck.
const leastShare = 0.6

// TestDisguise checks that an oddity never changes a final mark: a right answer is not charged, and a slip does not pass.
func TestDisguise(t *testing.T) {
	for name, set := range map[string][]oddity{
		"own": slices.Concat(oddities, setOddities, stateOddities, automatonOddities, tableOddities),
		"A":   odditiesA, "B": odditiesB, "C": odditiesC, "D": odditiesD, "E": odditiesE, "F": odditiesF, "G": odditiesG, "H": odditiesH, "I": odditiesI,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			checkDisguises(t, set)
		})
	}
}

func checkDisguises(t *testing.T, oddities []oddity) {
	var all tally
	for i, odd := range oddities {
		var own tally
		// It goes on for a while if no script has had the kind of answer that the oddity is for.
		for seed := 0; seed < *disguises || own == (tally{}) && seed < 4**disguises; seed++ {
			rng := seeded(1000*i + seed)
			exam := RandomExam(rng)
			plain := plainly(exam.Sit(rng, seed%2)).Text()
			disguised := odd.rewrite(plain)
			if strings.TrimSpace(disguised) == strings.TrimSpace(plain) {
				continue
			}
			examiner := newExaminer(t, exam)
			due := examiner.mark(plain)
			for n, got := range examiner.mark(disguised) {
				if section(disguised, got.ID) == section(plain, got.ID) && got.Status == due[n].Status && got.Points == due[n].Points {
					continue // the oddity does not show in this answer
				}
				if all.add(got, due[n]); own.add(got, due[n]) && own.wrong == 1 {
					t.Errorf("%s, seed %d, %s: got %v, want %v\n%s", odd.name, seed, got.ID, reported([]result.Question{got}), reported(due[n:n+1]), section(disguised, got.ID))
				}
			}
		}
		if own.agreed+own.deferred+own.wrong == 0 {
			t.Errorf("%s changes no answer", odd.name)
		}
		if own.deferred+own.wrong > 0 {
			t.Logf("%s: %v", odd.name, own)
		}
	}
	if t.Logf("%d oddities: %v", len(oddities), all); all.share() < leastShare {
		t.Errorf("only %.0f%% of the answers were marked without review", 100*all.share())
	}
}

// section gives the lines under a plain heading, or the whole text if it has no such heading.
func section(text, id string) string {
	_, after, ok := strings.Cut(text, id+")\n")
	if !ok {
		return text
	}
	if next := plainHeading.FindStringIndex(after); next != nil {
		return after[:next[0]]
	}
	return after
}
