package grader_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader"
	"lrgrade/grader/internal/rubric"
	"lrgrade/grader/internal/solution"
)

// Every example's worked solution earns full points when it is handed in, and its untouched answer sheet is blank.
func TestExampleRubrics(t *testing.T) {
	paths, err := filepath.Glob("../rubrics/*.toml")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no example rubrics: %v", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			exam, err := rubric.Load(path)
			if err != nil {
				t.Fatal(err)
			}
			questions := exam.Questions()
			for _, student := range gradeClass(t, path, handIn(t, exam), 6).Students {
				for i, answer := range student.Answers {
					want := grader.Correct
					if strings.HasPrefix(student.ID, "blank") || questions[i].Kind == rubric.Manual {
						want = grader.Missing
					}
					if answer.Status != want {
						t.Errorf("%s, %s: got %s, want %s: %v", student.ID, answer.Question, answer.Status, want, answer.Findings)
					}
				}
			}
		})
	}
}

// handIn writes the solutions and the blank sheets of every variant to a folder.
func handIn(t *testing.T, exam *rubric.Exam) string {
	t.Helper()
	dir := t.TempDir()
	write := func(name string, content func(*bytes.Buffer) error) {
		var text bytes.Buffer
		if err := content(&text); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(dir, name), text.Bytes(), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for _, variant := range exam.Exercises[0].Variants {
		one, err := solution.Only(exam, variant.Name)
		if err != nil {
			t.Fatal(err)
		}
		for extension, format := range map[string]solution.Format{"md": solution.Markdown, "tex": solution.LaTeX, "txt": solution.Text, "html": solution.HTML} {
			write("solved"+extension+variant.Name+"."+extension, func(w *bytes.Buffer) error { return solution.Write(w, one, format) })
		}
		for extension, format := range map[string]solution.Format{"md": solution.Markdown, "xlsx": solution.XLSX} {
			write("blank"+extension+variant.Name+"."+extension, func(w *bytes.Buffer) error { return solution.Template(w, exam, format, variant.Name) })
		}
	}
	return dir
}

func gradeClass(t *testing.T, rubricPath, submissions string, fewest int) *grader.Results {
	t.Helper()
	exam, err := grader.Load(rubricPath)
	if err != nil {
		t.Fatal(err)
	}
	results, err := exam.Grade(t.Context(), grader.Class{Submissions: []string{submissions}, Decisions: filepath.Join(t.TempDir(), "none.toml")})
	if err != nil {
		t.Fatal(err)
	}
	if len(results.Students) < fewest {
		t.Fatalf("only %d students were found", len(results.Students))
	}
	return results
}

// The example that students are shown earns full points, in both languages.
func TestExampleInTheStudentsPage(t *testing.T) {
	for _, path := range []string{"../docs/answers.md", "../docs/it/risposte.md"} {
		t.Run(filepath.Base(path), func(t *testing.T) { gradeExample(t, path) })
	}
}

func gradeExample(t *testing.T, path string) {
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	_, example, _ := strings.Cut(string(page), "```text\n")
	example, _, _ = strings.Cut(example, "```")
	dir := t.TempDir()
	for name, text := range map[string]string{"s1.txt": example, "exam.toml": `[[exercise]]
grammar = "S -> ( S ) | a"
question = [
	{ id = "1a", points = 1, kind = "follow" },
	{ id = "1b", points = 1, kind = "collection", method = "lr0", transitions = true },
	{ id = "1c", points = 1, kind = "table", method = "slr" },
	{ id = "1d", points = 1, kind = "classify", method = "slr" },
	{ id = "1e", points = 1, kind = "trace", method = "slr", input = "( a )" },
]`} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for _, answer := range gradeClass(t, filepath.Join(dir, "exam.toml"), dir, 1).Students[0].Answers {
		if answer.Status != grader.Correct {
			t.Errorf("%s is %s: %v", answer.Question, answer.Status, answer.Findings)
		}
	}
}

// The sample class has the mistakes that its README tells of, and no others.
func TestSampleClass(t *testing.T) {
	want := map[string][]string{
		"s002": {"1a stops-at-nullable"},
		"s003": {"1b incomplete-closure"},
		"s004": {"1c lr0-reduces"},
		"s005": {"2a extra-epsilon"},
		"s006": {"1c wrong-target", "2b missing-conflict", "2c wrong-verdict"},
		"s007": {"1b duplicate-state"},
		"s008": {"1a epsilon-in-follow", "1a missing-end-marker", "1b missing-state", "2a missing-member"},
		"s009": {"1e wrong-action", "2c not-smallest-class"},
		"s010": {"1c misplaced-entry", "1c rival-answers"},
		"s012": {"1b picture", "1c wrong-production", "1c earlier-review", "1e picture", "2c not-smallest-class"},
	}
	for _, student := range gradeClass(t, "../rubrics/esame.toml", "../submissions", 12).Students {
		var got []string
		for _, answer := range student.Answers {
			for _, finding := range answer.Findings {
				if finding.Role == grader.Mistake || finding.Role == grader.Unread {
					got = append(got, answer.Question+" "+finding.Code)
				}
			}
		}
		if !slices.Equal(got, want[student.ID]) {
			t.Errorf("%s: got %q, want %q", student.ID, got, want[student.ID])
		}
	}
}
