package formats

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"lrgrade/grader"
)

var (
	firstSeed = flag.Int("from", 1, "the first seed")
	seedCount = flag.Int("seeds", 0, "how many exams to try in each format, if not the usual number")
	keep      = flag.String("keep", "", "a folder in which to leave the answers that are not marked exactly")
)

// A paper is an exam with an answer in plain text, whose marks are the ones to match.
type paper struct {
	seed         int
	rubric, text string
	isRight      bool
}

func seeded(seed int, purpose uint64) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), purpose)) }

func pick[T any](rng *rand.Rand, from ...T) T { return from[rng.IntN(len(from))] }

// A tally counts answers by how their marks compare with those of the plain text.
type tally struct{ exact, deferred, wrong int }

// compare grades each paper with its copy. A different final mark fails the test, and so do too many reviews.
func compare(t *testing.T, papers []paper, copies []file, leastExact float64) {
	t.Helper()
	var n tally
	for i, p := range papers {
		dir := t.TempDir()
		check(t, os.Mkdir(filepath.Join(dir, "class"), 0o755))
		for name, data := range map[string][]byte{"rubric.toml": []byte(p.rubric), "class/a.txt": []byte(p.text), "class/b" + copies[i].ext: copies[i].data} {
			check(t, os.WriteFile(filepath.Join(dir, name), data, 0o644))
		}
		exam, err := grader.Load(filepath.Join(dir, "rubric.toml"))
		check(t, err)
		results, err := exam.Grade(t.Context(), grader.Class{Submissions: []string{filepath.Join(dir, "class")}})
		check(t, err)
		if copied := results.Students[1]; isFinal(copied) && p.isRight != (copied.Points == results.Max) {
			t.Errorf("seed %d: %v of %v points, for a paper of which isRight is %v", p.seed, copied.Points, results.Max, p.isRight)
		}
		before := n
		for q, want := range results.Students[0].Answers {
			n.add(t, p.seed, want, results.Students[1].Answers[q])
		}
		if *keep != "" && (n.deferred > before.deferred || n.wrong > before.wrong) {
			target := filepath.Join(*keep, t.Name(), fmt.Sprint(p.seed))
			check(t, os.RemoveAll(target))
			check(t, os.CopyFS(target, os.DirFS(dir)))
		}
	}
	t.Logf("%d exact, %d deferred, %d wrong", n.exact, n.deferred, n.wrong)
	if all := n.exact + n.deferred + n.wrong; all == 0 || float64(n.exact) < leastExact*float64(all) {
		t.Errorf("fewer than %.0f%% are marked exactly", 100*leastExact)
	}
}

func isFinal(s grader.Student) bool {
	return !slices.ContainsFunc(s.Answers, func(a grader.Answer) bool { return a.Status == "review" })
}

func (n *tally) add(t *testing.T, seed int, want, got grader.Answer) {
	t.Helper()
	switch {
	case want.Status == "review": // there is no mark to match
	case got.Status == "review":
		n.deferred++
		t.Logf("seed %d, %s: deferred: %s", seed, got.Question, describe(got, grader.Unread))
	case got.Status == want.Status && got.Points == want.Points && slices.Equal(mistakes(got), mistakes(want)):
		n.exact++
	default:
		n.wrong++
		t.Errorf("seed %d, %s: %s\nwant %s", seed, got.Question, describe(got, grader.Mistake), describe(want, grader.Mistake))
	}
}

func mistakes(a grader.Answer) (codes []string) {
	for _, f := range a.Findings {
		if f.Role == grader.Mistake {
			codes = append(codes, f.Code)
		}
	}
	slices.Sort(codes)
	return codes
}

func describe(a grader.Answer, role grader.Role) string {
	text := fmt.Sprintf("%s %v/%v", a.Status, a.Points, a.Max)
	if at := slices.IndexFunc(a.Findings, func(f grader.Finding) bool { return f.Role == role }); at >= 0 {
		text += fmt.Sprintf(", %.200s", a.Findings[at].Message)
	}
	return text
}
