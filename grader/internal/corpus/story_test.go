package corpus

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
	"github.com/rogpeppe/go-internal/txtar"

	"lrgrade/grader"
)

// A want is what one answer should get.
type want struct {
	Verdict  string      // correct, mistakes, carried, missing or review
	OrReview bool        `toml:"or_review"` // a review is right too
	Mistakes *[2]int     // the least and the most root mistakes
	Share    *[2]float64 // of the points
	Code     string      // of one of the root mistakes
	Why      string
	// Deferred admits that the answer goes to review today, although it should not have to.
	Deferred bool
}

// An outcome is how a mark compares with what was wanted.
type outcome string

const (
	agreed     outcome = "agreed"
	deferred   outcome = "deferred"
	miscounted outcome = "miscounted"
	wrong      outcome = "WRONG"
)

// A story is a txtar file, laid out in a folder.
type story struct {
	dir   string
	wants map[string]map[string]want // by student and question
}

func openStory(t *testing.T, file string) story {
	t.Helper()
	archive, err := txtar.ParseFile(file)
	if err != nil {
		t.Fatal(err)
	}
	s := story{dir: t.TempDir()}
	for _, f := range archive.Files {
		name, data := f.Name, f.Data
		if source, steps, ok := strings.Cut(name, " as "); ok {
			name, data = render(t, source, data, strings.Fields(steps))
		}
		target := filepath.Join(s.dir, filepath.FromSlash(path.Clean("/"+name)))
		if err := os.MkdirAll(filepath.Dir(target), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(target, data, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	meta, err := toml.DecodeFile(filepath.Join(s.dir, "expected.toml"), &s.wants)
	if err != nil || len(meta.Undecoded()) > 0 || len(s.wants) == 0 {
		t.Fatalf("expected.toml: %v, unknown keys %v", err, meta.Undecoded())
	}
	return s
}

func (s story) grade(t *testing.T) map[[2]string]grader.Answer {
	t.Helper()
	exam, err := grader.Load(filepath.Join(s.dir, "rubric.toml"))
	if err != nil {
		t.Fatal(err)
	}
	results, err := exam.Grade(t.Context(), grader.Class{Submissions: []string{filepath.Join(s.dir, "submissions")}})
	if err != nil {
		t.Fatal(err)
	}
	marks := map[[2]string]grader.Answer{}
	for _, student := range results.Students {
		for _, q := range student.Answers {
			marks[[2]string{student.ID, q.Question}] = q
		}
	}
	return marks
}

func (w want) judge(got grader.Answer) outcome {
	if got.Status == "review" {
		if w.Verdict == "review" || w.OrReview {
			return agreed
		}
		return deferred
	}
	var roots []string
	carried := false
	for _, f := range got.Findings {
		if carried = carried || f.Role == "carried"; f.Role == "mistake" {
			roots = append(roots, f.Code)
		}
	}
	share := got.Points / got.Max
	holds := map[string]bool{
		"correct":  got.Status == "correct" && share == 1,
		"mistakes": share < 1 && len(roots) > 0,
		"carried":  carried && len(roots) == 0 && share > 0,
		"missing":  got.Status == "missing",
	}[w.Verdict]
	switch {
	case !holds, w.Share != nil && (share < w.Share[0] || share > w.Share[1]):
		return wrong
	case w.Mistakes != nil && (len(roots) < w.Mistakes[0] || len(roots) > w.Mistakes[1]), w.Code != "" && !slices.Contains(roots, w.Code):
		return miscounted
	}
	return agreed
}

func describe(got grader.Answer) string {
	text := fmt.Sprintf("%s %v/%v", got.Status, got.Points, got.Max)
	for _, f := range got.Findings[:min(len(got.Findings), 5)] {
		text += fmt.Sprintf("\n    %s %s, %s: %.160s", f.Role, f.Code, f.Place, f.Message)
	}
	return text
}
