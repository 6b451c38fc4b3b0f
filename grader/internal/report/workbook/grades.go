package workbook

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/report/stats"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A gradeSheet is the grade book: a row a student, a column a question.
type gradeSheet struct {
	*sheet
	about     []label.Column
	max       rubric.Points
	step      rubric.Points // of each question
	outcomes  bool          // the scale has a pass mark or lode
	decisions bool          // someone has a decision
}

func (b *book) grades(s *sheet) {
	scale := b.Exam.Scale
	g := gradeSheet{
		sheet: s, about: label.Columns(b.lang, b.Students), max: b.Exam.Max(), step: b.Exam.QuestionStep,
		outcomes: scale.Pass > 0 || scale.Lode > 0, decisions: slices.ContainsFunc(b.Students, stats.HasDecision),
	}
	columns := g.columns()
	s.startTable(columns)
	for _, student := range b.Students {
		g.row(student)
	}
	s.endTable(columns)
}

func (g gradeSheet) columns() []column {
	columns := []column{g.idColumn(phrase.ReportStudent)}
	for _, c := range g.about {
		columns = append(columns, g.studentColumn(c.Title, c.Of))
	}
	// The format shows the points on offer, and the cell itself holds the bare title.
	outOf := func(title, sign string, points rubric.Points) column {
		suffix := " " + sign + label.Points(g.lang, points)
		c := titled(title+suffix, 10, g.style(look{bold: true, fill: headerFill, centre: true, format: "@" + quoted(suffix)}))
		c.title = title
		return c
	}
	for _, q := range g.Exam.Questions() {
		sign := "/"
		if q.Bonus {
			sign = "+"
		}
		columns = append(columns, outOf(q.ID, sign, q.Points))
	}
	columns = append(columns, outOf(phrase.ReportTotal.In(g.lang), "/", g.max), outOf(phrase.ReportGrade.In(g.lang), "/", g.top()))
	if g.outcomes {
		columns = append(columns, titled(phrase.ReportOutcome.In(g.lang), 14, g.styles.numberHeader))
	}
	remarks := func(s *result.Student) string { return label.Remarks(g.lang, s) }
	columns = append(columns, g.textColumn(phrase.BookReport, 0), g.studentColumn(phrase.ReportRemarks.In(g.lang), remarks))
	if g.decisions {
		columns = append(columns, g.numberColumn(phrase.BookAutomatic), g.textColumn(phrase.BookDecisions, 60))
	}
	return columns
}

func (g gradeSheet) top() rubric.Points { return g.Exam.Scale.Grade(g.max, g.max).Value }

func (g gradeSheet) row(student *result.Student) {
	g.text(g.styles.text, student.ID)
	for _, c := range g.about {
		g.text(g.styles.text, c.Of(student))
	}
	if student.HasGrade() {
		g.marks(student)
	} else {
		g.skip(len(g.Figures.Questions) + 2)
		if g.outcomes {
			g.text(g.styles.quietNumber, label.Absence(g.lang, student))
		}
	}
	g.link(student)
	style := g.styles.quiet
	if student.OpenReviews() > 0 {
		style = g.styles.reviewText
	}
	g.text(style, label.Remarks(g.lang, student))
	if stats.HasDecision(student) {
		g.decided(student)
	}
	g.endRow()
}

func (g gradeSheet) marks(student *result.Student) {
	first, last := g.next(), g.next()
	for i := range student.Questions {
		last = g.next()
		g.number(g.markStyle(&student.Questions[i]), student.Questions[i].Points.Float())
	}
	scale, total := g.Exam.Scale, student.Points()
	grade, style, open := scale.Grade(total, g.max), g.styles.total, student.OpenReviews() > 0
	if open {
		style = g.styles.openTotal
	}
	totalCell := g.next()
	formula(g.sheet, style, totalFormula(g.step, student, first+":"+last), total.Float())
	gradeCell := g.next()
	formula(g.sheet, style, gradeFormula(scale, g.max, totalCell), grade.Value.Float())
	switch {
	case g.outcomes && open:
		g.text(g.styles.review, phrase.ReportProvisional.In(g.lang))
	case g.outcomes:
		formula(g.sheet, g.styles.number, g.outcomeFormula(totalCell, gradeCell), g.outcome(grade))
	}
}

func (g gradeSheet) markStyle(q *result.Question) int {
	switch {
	case q.Status == result.Review:
		return g.styles.review
	case q.Decision == nil:
		return g.styles.number
	case q.Points == q.Decision.AutomaticPoints:
		return g.styles.confirmed
	}
	return g.styles.ruled
}

// decided adds the total that the program alone gave, and each decision with its comment.
func (g gradeSheet) decided(student *result.Student) {
	automatic := student.Points()
	var lines []string
	for i := range student.Questions {
		q := &student.Questions[i]
		if q.Decision == nil {
			continue
		}
		automatic += q.Decision.AutomaticPoints - q.Points
		text := phrase.BookOverride
		if q.Points == q.Decision.AutomaticPoints {
			text = phrase.BookConfirmed
		}
		line := text.In(g.lang, q.ID, label.Points(g.lang, q.Points), label.Points(g.lang, q.Decision.AutomaticPoints))
		lines = append(lines, strings.TrimSpace(line+" "+q.Decision.Comment))
	}
	g.number(g.styles.quietNumber, automatic.Float())
	g.text(g.styles.wrapped, strings.Join(lines, "\n"))
}
