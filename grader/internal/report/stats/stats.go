// Package stats sums up a class for the overview page and the workbook.
package stats

import (
	"math"
	"slices"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A Class is the figures of the students who have a grade, and the counts of those who do not.
type Class struct {
	Graded, Provisional, Absent, Unmatched int
	Passed                                 int // of the final grades
	Mean, Median                           float64
	Headlines                              []Headline
	Histogram                              []Bin
	Questions                              []Question
	Mistakes                               []Mistake // most frequent first
}

// A Headline is one of the figures that open the overview and the statistics sheet.
type Headline struct {
	Title phrase.Phrase
	Value float64
	Count bool // a number of students, not a grade
}

// A Bin counts the grades from Low up to, but not including, the next bin's.
type Bin struct {
	Low                rubric.Points
	Final, Provisional int
}

// A Question is the figures of the answers to one question that are not in review.
type Question struct {
	ID               string
	Max              rubric.Points
	Marked, InReview int
	Mean             float64

	// Discrimination is the correlation of the question's points with those
	// of the rest of the exam. It is NaN where it has no meaning.
	Discrimination float64
}

// Share gives the mean as a share of the question's points.
func (q Question) Share() float64 {
	if q.Max == 0 {
		return 0
	}
	return q.Mean / q.Max.Float()
}

// HasDecision reports whether a person has ruled on any of a student's answers.
func HasDecision(student *result.Student) bool {
	return slices.ContainsFunc(student.Questions, func(q result.Question) bool { return q.Decision != nil })
}

// Of computes the figures of a class.
func Of(exam *rubric.Exam, students []*result.Student) *Class {
	class := &Class{}
	var graded []*result.Student
	for _, student := range students {
		if student.Unmatched {
			class.Unmatched++
		}
		if student.HasGrade() {
			graded = append(graded, student)
		} else if !student.Withdrawn && !student.Unmarked {
			class.Absent++
		}
	}
	class.Graded = len(graded)
	class.countGrades(exam, graded)
	for i, question := range exam.Questions() {
		class.Questions = append(class.Questions, questionFigures(question, i, graded))
	}
	class.Mistakes = frequentMistakes(graded)
	class.chooseHeadlines(exam.Scale)
	return class
}

func (c *Class) chooseHeadlines(scale rubric.Scale) {
	count := func(title phrase.Phrase, n int, shown bool) {
		if shown {
			c.Headlines = append(c.Headlines, Headline{title, float64(n), true})
		}
	}
	count(phrase.ReportGraded, c.Graded, true)
	count(phrase.ReportWithReviews, c.Provisional, true)
	count(phrase.ReportPasses, c.Passed, scale.Pass > 0)
	count(phrase.ReportAbsentees, c.Absent, c.Absent > 0)
	count(phrase.ReportUnlisted, c.Unmatched, c.Unmatched > 0)
	if c.Graded > 0 {
		c.Headlines = append(c.Headlines, Headline{phrase.ReportMeanGrade, c.Mean, false}, Headline{phrase.ReportMedianGrade, c.Median, false})
	}
}

func (c *Class) countGrades(exam *rubric.Exam, graded []*result.Student) {
	examMax := exam.Max()
	top := exam.Scale.Grade(examMax, examMax).Value
	width := binWidth(top)
	for low := rubric.Points(0); low <= top; low += width {
		c.Histogram = append(c.Histogram, Bin{Low: low})
	}
	if len(graded) == 0 {
		return
	}
	values := make([]rubric.Points, len(graded))
	var sum rubric.Points
	for i, student := range graded {
		grade := exam.Scale.Grade(student.Points(), examMax)
		values[i], sum = grade.Value, sum+grade.Value
		bin := &c.Histogram[min(max(int(grade.Value/width), 0), len(c.Histogram)-1)]
		if student.OpenReviews() > 0 {
			bin.Provisional++
			c.Provisional++
			continue
		}
		bin.Final++
		if grade.Passed {
			c.Passed++
		}
	}
	slices.Sort(values)
	n := len(values)
	c.Mean, c.Median = sum.Float()/float64(n), (values[(n-1)/2]+values[n/2]).Float()/2
}

// binWidth gives the narrowest round width, from one point, that needs at most 34 bins.
func binWidth(top rubric.Points) rubric.Points {
	for unit := rubric.Points(100); ; unit *= 10 {
		for _, width := range []rubric.Points{unit, 2 * unit, 5 * unit} {
			if top/width < 34 {
				return width
			}
		}
	}
}

func questionFigures(question *rubric.Question, index int, graded []*result.Student) Question {
	figures := Question{ID: question.ID, Max: question.Points}
	var own, rest []float64
	for _, student := range graded {
		q := &student.Questions[index]
		if q.Status == result.Review {
			figures.InReview++
			continue
		}
		own, rest = append(own, float64(q.Points)), append(rest, float64(student.Points()-q.Points))
	}
	figures.Marked, figures.Mean, figures.Discrimination = len(own), mean(own)/100, correlation(own, rest)
	return figures
}

func mean(values []float64) float64 {
	sum := 0.0
	for _, value := range values {
		sum += value
	}
	return sum / float64(max(len(values), 1))
}

// correlation is Pearson's. It is NaN when either side does not vary, and for
// fewer than three pairs, which always lie on a line.
func correlation(xs, ys []float64) float64 {
	meanX, meanY := mean(xs), mean(ys)
	var xy, xx, yy float64
	for i := range xs {
		x, y := xs[i]-meanX, ys[i]-meanY
		xy, xx, yy = xy+x*y, xx+x*x, yy+y*y
	}
	if len(xs) < 3 || xx == 0 || yy == 0 {
		return math.NaN()
	}
	return xy / math.Sqrt(xx*yy)
}
