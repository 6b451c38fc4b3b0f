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
	Status       string  `json:"status,omitempty"`
	Output       string  `json:"output"`
	OutputFormat string  `json:"output_format"`
	Visibility   string  `json:"visibility,omitempty"`
}

// Gradescope writes the results.json of an autograder, which sees one student
// at a time.
func (c Class) Gradescope(w io.Writer) (Outcome, error) {
	if len(c.Students) != 1 {
		return Outcome{}, fmt.Errorf("a Gradescope results file holds one student, not %d; give the submission of just one", len(c.Students))
	}
	var o Outcome
	s, results := c.Students[0], c.pending()
	reason := withheld(s)
	if reason == "" {
		results = c.final(s)
	}
	o.count(s, reason)
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return o, encoder.Encode(results)
}

// pending stands in while a review is open. The format wants a score somewhere,
// and a hidden test that is worth nothing keeps the total from the student.
func (c Class) pending() gradescopeResults {
	message := c.say(phrase.ExportPending)
	waiting := gradescopeTest{Name: c.say(phrase.ReportReview), Number: "1", Output: message, OutputFormat: "text", Visibility: "hidden"}
	return gradescopeResults{Output: message, OutputFormat: "text", Visibility: "hidden", Tests: []gradescopeTest{waiting}}
}

func (c Class) final(s *result.Student) gradescopeResults {
	results := gradescopeResults{Score: new(c.grade(s).Value.Float()), Output: c.summary(s), OutputFormat: "text", Visibility: "after_published"}
	for i, q := range s.Questions {
		test := gradescopeTest{
			Name: q.ID, Number: strconv.Itoa(i + 1), Score: q.Points.Float(), MaxScore: q.Max.Float(),
			Status: "failed", Output: c.remarks(q), OutputFormat: "text",
		}
		if q.Points >= q.Max {
			test.Status = "passed"
		}
		results.Tests = append(results.Tests, test)
	}
	return results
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
