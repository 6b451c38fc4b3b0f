package report

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// These types are the format of results.json. Programs rely on it: add fields, never change one.
type (
	studentRecord struct {
		ID          string           `json:"id"`
		Name        string           `json:"name"`
		Points      float64          `json:"points"`
		Max         float64          `json:"max"`
		Grade       *float64         `json:"grade"`
		Lode        bool             `json:"lode,omitempty"`
		Passed      *bool            `json:"passed,omitempty"`
		Provisional bool             `json:"provisional,omitempty"`
		Absent      bool             `json:"absent,omitempty"`
		Withdrawn   bool             `json:"withdrawn,omitempty"`
		Unmarked    bool             `json:"unmarked,omitempty"`
		Unmatched   bool             `json:"unmatched,omitempty"`
		Matricola   string           `json:"matricola,omitempty"`
		Variant     string           `json:"variant,omitempty"`
		Report      string           `json:"report,omitempty"`
		Questions   []questionRecord `json:"questions"`
	}
	questionRecord struct {
		ID       string          `json:"id"`
		Status   result.Status   `json:"status"`
		Points   float64         `json:"points"`
		Max      float64         `json:"max"`
		Variant  string          `json:"variant,omitempty"`
		Decision *decisionRecord `json:"decision,omitempty"`
		Findings []findingRecord `json:"findings"`
	}
	decisionRecord struct {
		AutomaticStatus result.Status `json:"automatic_status"`
		AutomaticPoints float64       `json:"automatic_points"`
		Comment         string        `json:"comment,omitempty"`
		By              string        `json:"by,omitempty"`
		At              string        `json:"at,omitempty"`
		Transcribed     bool          `json:"transcribed,omitempty"`
		LinesChosen     bool          `json:"lines_chosen,omitempty"`
		Stale           bool          `json:"stale,omitempty"`
		Disputed        bool          `json:"disputed,omitempty"`
	}
	findingRecord struct {
		Role    result.Role  `json:"role"`
		Code    code.Code    `json:"code"`
		Points  float64      `json:"points"`
		Message string       `json:"message"`
		File    string       `json:"file"`
		Line    int          `json:"line"`
		Page    int          `json:"page,omitempty"`
		Cell    string       `json:"cell,omitempty"`
		Key     string       `json:"key,omitempty"`
		Why     string       `json:"why,omitempty"`
		Cause   *causeRecord `json:"cause,omitempty"`
		Waived  bool         `json:"waived,omitempty"`
	}
	causeRecord struct {
		Question string `json:"question"`
		Key      string `json:"key"`
		Message  string `json:"message"`
	}
)

// writeResults encodes one student at a time, so that a large class needs little memory.
func writeResults(out io.Writer, exam *rubric.Exam, students []*result.Student, pages map[string]string) error {
	w := bufio.NewWriterSize(out, 1<<16) // keeps its first error for Flush
	var one bytes.Buffer
	encoder := json.NewEncoder(&one)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent(" ", " ")
	examMax := exam.Max()
	_, _ = w.WriteString(`{"format": 1, "students": [`)
	for i, student := range students {
		one.Reset()
		if i > 0 {
			one.WriteByte(',')
		}
		one.WriteString("\n ")
		if err := encoder.Encode(recordStudent(exam.Scale, examMax, student, pages[student.ID])); err != nil {
			return err
		}
		_, _ = w.Write(one.Bytes()[:one.Len()-1])
	}
	_, _ = w.WriteString("\n]}\n")
	return w.Flush()
}

func recordStudent(scale rubric.Scale, examMax rubric.Points, s *result.Student, page string) *studentRecord {
	record := &studentRecord{
		ID: s.ID, Name: s.Name, Points: s.Points().Float(), Max: examMax.Float(),
		Provisional: s.OpenReviews() > 0, Unmatched: s.Unmatched,
		Absent: s.Absent && !s.Withdrawn && !s.Unmarked, Withdrawn: s.Withdrawn, Unmarked: s.Unmarked,
		Matricola: s.Matricola, Variant: label.Variant(s), Report: page,
		Questions: make([]questionRecord, len(s.Questions)),
	}
	if s.HasGrade() {
		grade := scale.Grade(s.Points(), examMax)
		record.Grade, record.Lode = new(grade.Value.Float()), grade.Lode
		if scale.Pass > 0 {
			record.Passed = &grade.Passed
		}
	}
	for i := range s.Questions {
		record.Questions[i] = recordQuestion(&s.Questions[i])
	}
	return record
}

func recordQuestion(q *result.Question) questionRecord {
	record := questionRecord{
		ID: q.ID, Status: q.Status, Points: q.Points.Float(), Max: q.Max.Float(), Variant: q.Variant,
		Findings: make([]findingRecord, len(q.Findings)),
	}
	if d := q.Decision; d != nil {
		record.Decision = &decisionRecord{d.AutomaticStatus, d.AutomaticPoints.Float(), d.Comment, d.By, d.At, d.Transcribed, d.LinesChosen, d.Stale, d.Disputed}
	}
	for i, f := range q.Findings {
		record.Findings[i] = findingRecord{
			Role: f.Role, Code: f.Code, Points: (-f.Cost).Float(), Message: f.Message,
			File: f.Pos.File, Line: f.Pos.Line, Page: f.Pos.Page, Cell: f.Pos.Cell,
			Key: f.Key, Why: f.Why, Waived: f.Waived,
		}
		if c := f.Cause; c != nil {
			record.Findings[i].Cause = &causeRecord{c.Question, c.Key, c.Message}
		}
	}
	return record
}
