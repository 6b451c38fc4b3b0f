package export

import (
	"io"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// CSV writes a row for each student, as Italian Excel expects it: UTF-8 with a
// byte order mark, semicolons and decimal commas.
func (c Class) CSV(w io.Writer) (Outcome, error) {
	table := &delimited{mark: byteOrderMark, separator: ';'}
	titles := []string{c.say(phrase.ReportStudent), c.say(phrase.ReportName), c.say(phrase.ReportMatricola), c.say(phrase.ExportEmail)}
	for _, q := range c.Exam.Questions() {
		titles = append(titles, excelText(q.ID))
	}
	titles = append(titles, c.say(phrase.ReportPoints), c.say(phrase.ReportGrade), c.say(phrase.ReportOutcome))
	table.addRow(titles...)
	var o Outcome
	c.each(&o, func(candidate *candidate) Reason {
		s := candidate.Student
		row := []string{excelText(s.ID), excelText(s.Name), excelText(s.Matricola), excelText(s.Email)}
		reason := withheld(s)
		if reason == "" {
			table.addRow(append(row, c.marks(s)...)...)
			return ""
		}
		state := map[Reason]phrase.Phrase{
			Absent: phrase.ReportAbsent, OpenReview: phrase.ReportReview, Unfinished: phrase.ExportUnfinished,
			Withdrawn: phrase.DecisionWithdrawn, Unmarked: phrase.DecisionUnmarked,
		}[reason]
		table.addRow(row...)
		table.set(len(table.rows)-1, len(titles)-1, c.say(state))
		return reason
	})
	return o, table.writeTo(w)
}

func (c Class) marks(s *result.Student) []string {
	var cells []string
	for _, q := range s.Questions {
		cells = append(cells, withComma(q.Points.String()))
	}
	grade, outcome := c.grade(s), ""
	if !grade.Passed {
		outcome = c.say(phrase.ReportFailed)
	} else if c.Exam.Scale.Pass > 0 {
		outcome = c.say(phrase.ReportPassed)
	}
	return append(cells, withComma(s.Points().String()), withComma(grade.String()), outcome)
}

// excelText keeps a value from becoming a formula, and one like 007, 1.2 or 12E3
// from becoming a number or a date. Only ="007" does that without showing.
func excelText(value string) string {
	const digits, longestShown = "0123456789", 11
	isNumeric := strings.IndexAny(value, digits) == 0 && strings.Trim(value, digits+".,/-:Ee") == ""
	isPlainInteger := strings.Trim(value, digits) == "" && !strings.HasPrefix(value, "0") && len(value) <= longestShown
	if isNumeric && !isPlainInteger {
		return `="` + value + `"`
	}
	return asText(value)
}
