package workbook

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
)

func (b *book) findings(s *sheet) {
	columns := []column{
		s.idColumn(phrase.ReportStudent), s.textColumn(phrase.ReportQuestion, 0), s.textColumn(phrase.BookRole, 14),
		s.textColumn(phrase.ReportCode, 24), s.numberColumn(phrase.ReportPoints), s.textColumn(phrase.BookMessage, 70),
		s.textColumn(phrase.BookPlace, 24), s.textColumn(phrase.BookWhy, 80),
	}
	s.startTable(columns)
	for _, student := range b.Students {
		for i := range student.Questions {
			q := &student.Questions[i]
			for j := range q.Findings {
				s.finding(student, q, &q.Findings[j])
			}
		}
	}
	s.endTable(columns)
}

func (s *sheet) finding(student *result.Student, q *result.Question, f *result.Finding) {
	// Rows are not wrapped: a spreadsheet measures every wrapped row when it opens the file.
	style, number := s.styles.quiet, s.styles.quietNumber
	switch f.Role {
	case result.Mistake:
		style, number = s.styles.text, s.styles.number
	case result.Unread:
		style, number = s.styles.reviewText, s.styles.review
	}
	role, why := label.Role(s.lang, f.Role), f.Why
	if f.Waived {
		role = phrase.ReportWaived.In(s.lang)
	}
	if f.Cause != nil {
		why = strings.TrimSpace(phrase.ReportFollowsFrom.In(s.lang, f.Cause.Question) + " " + f.Cause.Message + " " + why)
	}
	s.text(style, student.ID)
	s.text(style, q.ID)
	s.text(style, role)
	s.text(style, string(f.Code))
	s.number(number, (-f.Cost).Float())
	s.text(style, f.Message)
	s.text(style, f.Pos.String())
	s.text(style, why)
	s.endRow()
}

// reviews lists the open reviews question by question, the order in which they are quickest to settle.
func (b *book) reviews(s *sheet) {
	columns := []column{
		s.idColumn(phrase.ReportStudent), s.textColumn(phrase.ReportQuestion, 0), s.numberColumn(phrase.BookProvisional),
		s.numberColumn(phrase.BookMax), s.textColumn(phrase.BookReason, 80), s.textColumn(phrase.BookPlace, 28),
		s.textColumn(phrase.BookReport, 0),
	}
	s.startTable(columns)
	for i := range b.Figures.Questions {
		for _, student := range b.Students {
			if i < len(student.Questions) && student.Questions[i].Status == result.Review {
				s.review(student, &student.Questions[i])
			}
		}
	}
	if s.rows == 1 {
		s.line(b.styles.quiet, phrase.BookNoReviews.In(b.lang))
	}
	s.endTable(columns)
}

func (s *sheet) review(student *result.Student, q *result.Question) {
	var reasons, places []string
	if q.Decision != nil && q.Decision.Stale {
		reasons = append(reasons, phrase.ReportStale.In(s.lang))
	}
	for i := range q.Findings {
		if f := &q.Findings[i]; f.Role == result.Unread {
			reasons, places = append(reasons, f.Message), append(places, f.Pos.String())
		}
	}
	s.text(s.styles.text, student.ID)
	s.text(s.styles.text, q.ID)
	s.number(s.styles.review, q.Points.Float())
	s.number(s.styles.number, q.Max.Float())
	s.text(s.styles.wrapped, strings.Join(slices.Compact(reasons), "\n"))
	s.text(s.styles.wrapped, strings.TrimSpace(strings.Join(slices.Compact(places), "\n")))
	s.link(student)
	s.endRow()
}
