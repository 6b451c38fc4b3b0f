package workbook

import (
	"cmp"
	"slices"
	"strconv"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// totalFormula adds up a student's cells, each rounded to the step of a question, so that points typed
// in later are rounded too. Points that a person or the rubric set off the step must stand as they are.
func totalFormula(step rubric.Points, student *result.Student, cells string) string {
	isOffStep := func(q result.Question) bool { return q.Points%step != 0 }
	if step <= 1 || slices.ContainsFunc(student.Questions, isOffStep) {
		return "ROUND(SUM(" + cells + "),2)"
	}
	hundredths := whole(int64(step))
	return "SUMPRODUCT(ROUND(ROUND(" + cells + "*100,0)/" + hundredths + ",0))*" + hundredths + "/100"
}

// gradeFormula is rubric.Scale.Grade for a spreadsheet. It counts the steps
// with a single division of whole numbers, whose result is exact whenever it is
// whole or a half, so floating point cannot tip a grade that lies on a boundary.
func gradeFormula(scale rubric.Scale, examMax rubric.Points, totalCell string) string {
	if examMax == 0 {
		return "0"
	}
	top, step := cmp.Or(scale.Top, examMax), max(scale.Step, 1)
	function := "ROUND"
	switch scale.Rounding {
	case rubric.Up:
		function = "ROUNDUP"
	case rubric.Down:
		function = "ROUNDDOWN"
	}
	above, below := int64(top), int64(examMax)*int64(step)
	common := gcd(above, below)
	grade := function + "(ROUND(" + totalCell + "*100,0)*" + whole(above/common) + "/" + whole(below/common) + ",0)"
	if step != rubric.PointsOf(1) {
		grade += "*" + whole(int64(step)) + "/100"
	}
	return "MIN(" + top.String() + "," + grade + ")"
}

func whole(n int64) string { return strconv.FormatInt(n, 10) }

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// outcome gives "30L", or else whether the grade passes.
func (g gradeSheet) outcome(grade rubric.Grade) string {
	switch {
	case grade.Lode:
		return label.Grade(g.lang, grade)
	case g.Exam.Scale.Pass == 0:
		return "–"
	case grade.Passed:
		return phrase.ReportPassed.In(g.lang)
	}
	return phrase.ReportFailed.In(g.lang)
}

// outcomeFormula is outcome for a spreadsheet.
func (g gradeSheet) outcomeFormula(totalCell, gradeCell string) string {
	scale := g.Exam.Scale
	text := quoted(g.outcome(rubric.Grade{}))
	if scale.Pass > 0 {
		text = "IF(" + gradeCell + ">=" + scale.Pass.String() + "," + quoted(g.outcome(rubric.Grade{Passed: true})) + "," + text + ")"
	}
	if scale.Lode > 0 {
		earned := "AND(" + totalCell + ">=" + scale.Lode.String() + "," + gradeCell + "=" + g.top().String() + ")"
		text = "IF(" + earned + "," + quoted(g.outcome(rubric.Grade{Value: g.top(), Lode: true})) + "," + text + ")"
	}
	return text
}
