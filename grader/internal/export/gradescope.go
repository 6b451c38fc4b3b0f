package export

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

type gradescopeResults struct {
	Score        *float64         `json:"score,omitempty"`
	Output       string           `json:"output"`
	OutputFormat string           `json:"output_format"`
	Visibility   string           `json:"visibility"`
	Tests        []gradescopeTest `json:"tests,omitempty"`
}

type gradescopeTest struct {
	Name         string  `json:"name"`
	Number       string  `json:"number"`
	Score        float64 `json:"score"`
	MaxScore     float64 `json:"max_score"`
	Status       string  `json:"status"`
	Output       string  `json:"output"`
	OutputFormat string  `json:"output_format"`
}

// Gradescope writes the results.json of an autograder, which sees one student
// at a time. While a review is open, the file holds no score at all.
func (c Class) Gradescope(w io.Writer) (Outcome, error) {
	if len(c.Students) != 1 {
		return Outcome{}, fmt.Errorf("a Gradescope results file holds one student, not %d; give the submission of just one", len(c.Students))
	}
	results := gradescopeResults{Output: c.say(phrase.ExportPending), OutputFormat: "text", Visibility: "after_published"}
	var o Outcome
	c.each(&o, func(s *result.Student) Reason {
		if s.OpenReviews() > 0 {
			return OpenReview
		}
		results.Score, results.Output = new(c.grade(s).Value.Float()), c.summary(s)
		for i, q := range s.Questions {
			test := gradescopeTest{q.ID, strconv.Itoa(i + 1), q.Points.Float(), q.Max.Float(), "failed", c.remarks(q), "text"}
			if q.Points >= q.Max {
				test.Status = "passed"
			}
			results.Tests = append(results.Tests, test)
		}
		return ""
	})
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return o, encoder.Encode(results)
}

// remarks gives a line for each finding that still stands, and a person's comment.
func (c Class) remarks(q result.Question) string {
	var lines []string
	for _, f := range q.Findings {
		if f.Waived || f.Role == result.Unread {
			continue
		}
		line := f.Message
		if f.Pos.File != "" {
			line = f.Pos.String() + ": " + line
		}
		if f.Cost > 0 {
			line += " (−" + c.number(f.Cost) + ")"
		}
		lines = append(lines, line)
	}
	if q.Decision != nil && q.Decision.Comment != "" {
		lines = append(lines, q.Decision.Comment)
	}
	return strings.Join(lines, "\n")
}
