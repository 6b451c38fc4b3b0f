package decision

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// decide records a decision in place of the one that stands.
func decide(t testing.TB, f File, d Decision) {
	t.Helper()
	d.At = "2026-01-20T10:00:00Z"
	record(t, f, Change{d, load(t, f).Get(d.Key).Revision()})
}

func outcome(d Decision) string {
	var sides []string
	for _, side := range d.Disputed {
		sides = append(sides, outcome(side))
	}
	slices.Sort(sides)
	if d.Points != nil {
		sides = append(sides, d.Points.String())
	}
	return strings.TrimSpace(strings.Join(sides, " or ") + " " + d.Comment)
}

func TestCopiesArePutTogether(t *testing.T) {
	type work func(f File)
	gives := func(points ...float64) work {
		return func(f File) {
			for _, p := range points {
				decide(t, f, give("s001", p))
			}
		}
	}
	says := func(d Decision) work {
		d.Key = Key{"s001", "1b"}
		return func(f File) { decide(t, f, d) }
	}
	edits := func(change func(text string) string) work {
		return func(f File) {
			if err := os.WriteFile(f.Path, []byte(change(content(t, f))), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
	writes := func(points string) work {
		return edits(func(text string) string {
			return text + "[[decision]]\nstudent = 's001'\nquestion = '1b'\npoints = " + points + "\n"
		})
	}
	mends := edits(strings.NewReplacer("points = 4", "points = 5").Replace)
	pastes := edits(func(text string) string {
		return text + strings.Replace(strings.TrimPrefix(text, heading), "points = 4", "points = 5", 1)
	})
	nothing := gives()
	for name, test := range map[string]struct {
		before, one, other work
		want               string
	}{
		"one decides":                {nothing, gives(2), nothing, "2"},
		"one revises":                {gives(4), gives(3, 2), nothing, "2"},
		"one revises what was typed": {writes("4"), gives(2), nothing, "2"},
		"one revises by hand":        {gives(4), writes("2"), nothing, "2"},
		"one mends in place":         {gives(4), mends, nothing, "5"},
		"one mends a pasted copy":    {gives(4, 3), pastes, nothing, "5"},
		"one withdraws":              {gives(4), says(Decision{}), nothing, ""},
		"they agree":                 {gives(4), gives(2), gives(1, 2), "2"},
		"one accepts the same":       {nothing, gives(2), says(Decision{Accept: true, Points: give("", 2).Points}), "2"},
		"one only comments":          {nothing, gives(2), says(Decision{Comment: "Neat."}), "2 Neat."},
		"one withdraws, one revises": {gives(4), says(Decision{}), gives(2), "2"},
		"they differ":                {nothing, gives(2), gives(3), "2 or 3"},
		"they differ by hand":        {nothing, writes("2"), writes("3"), "2 or 3"},
		"both revise":                {gives(4), gives(2), gives(3), "2 or 3"},
		"one revises, one mends":     {gives(4), gives(2), mends, "2 or 5"},
	} {
		t.Run(name, func(t *testing.T) {
			one := fileWith(t, heading)
			test.before(one)
			other := fileWith(t, content(t, one))
			test.one(one)
			test.other(other)
			one.Others, other.Others = []string{other.Path}, []string{one.Path}
			expect := func(want string) {
				t.Helper()
				for _, f := range []File{one, other} {
					if got := outcome(load(t, f).Get(Key{"s001", "1b"})); got != want {
						t.Errorf("got %q, want %q", got, want)
					}
				}
			}
			expect(test.want)
			combined := load(t, one).Get(Key{"s001", "1b"})
			gives(1)(one)
			expect("1")
			says(combined)(one) // as an undo does
			expect(test.want)
		})
	}
}

func TestMendingAStudentsIDRevivesNothing(t *testing.T) {
	f := fileWith(t, byHand)
	decide(t, f, give("s001", 3))
	decide(t, f, give("s001", 2))
	f = fileWith(t, strings.ReplaceAll(content(t, f), "s001", "s100"))
	if got := outcome(load(t, f).Get(Key{"s100", "1b"})); got != "2" {
		t.Errorf("got %q", got)
	}
}

func TestGitKeepsEachDecisionWhole(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("git is not installed")
	}
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 0))
		// The decisions have as many lines in common as they can.
		work := func(f File, count int) File {
			for range count {
				d := give(fmt.Sprint("s", random.IntN(4)), float64(random.IntN(2)))
				d.Accept, d.Waive, d.Transcription = random.IntN(2) == 0, []string{"key"}, strings.Repeat("S -> a .\n", 6)
				d.Comment, d.By, d.Seen = strings.Repeat("Well.", random.IntN(2)), "Tutor", Fingerprints{"answer", "question", "marking"}
				decide(t, f, d)
			}
			return f
		}
		base := work(fileWith(t, heading), random.IntN(3))
		one, other := work(fileWith(t, content(t, base)), 1+random.IntN(4)), work(fileWith(t, content(t, base)), 1+random.IntN(4))
		git := exec.Command("git", "merge-file", "--union", "--stdout", one.Path, base.Path, other.Path)
		git.Dir = filepath.Dir(base.Path)
		merged, err := git.Output()
		if err != nil {
			t.Fatal(err)
		}
		one.Others = []string{other.Path}
		if diff := cmp.Diff(load(t, one).All(), load(t, fileWith(t, string(merged))).All()); diff != "" {
			t.Fatalf("seed %d: %s", seed, diff)
		}
	}
}
