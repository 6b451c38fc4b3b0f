package label

import (
	"net/url"
	"slices"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// A Column is one thing that a class list says about each student, after the id.
type Column struct {
	Title string
	Of    func(*result.Student) string
}

// Columns gives those of name, matricola and variant that some student has.
func Columns(lang phrase.Language, students []*result.Student) []Column {
	all := []Column{
		{phrase.ReportName.In(lang), func(s *result.Student) string { return s.Name }},
		{phrase.ReportMatricola.In(lang), func(s *result.Student) string { return s.Matricola }},
		{phrase.ReportVariant.In(lang), Variant},
	}
	return slices.DeleteFunc(all, func(column Column) bool {
		return !slices.ContainsFunc(students, func(s *result.Student) bool { return column.Of(s) != "" })
	})
}

// Variant gives the exam variants that a student was marked on, or else the roster's.
func Variant(student *result.Student) string {
	var names []string
	for i := range student.Questions {
		if name := student.Questions[i].Variant; name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if len(names) == 0 {
		return student.Variant
	}
	return strings.Join(names, ", ")
}

// OpenReviews lists the questions that wait for a person.
func OpenReviews(student *result.Student) string {
	var open []string
	for i := range student.Questions {
		if q := &student.Questions[i]; q.Status == result.Review {
			open = append(open, q.ID)
		}
	}
	return strings.Join(open, ", ")
}

// Remarks says what stands out about a student: open reviews, absence, no place on the roster.
func Remarks(lang phrase.Language, student *result.Student) string {
	var remarks []string
	if open := OpenReviews(student); open != "" {
		remarks = append(remarks, phrase.ReportOpenReviews.In(lang, open))
	}
	if student.Unfinished {
		remarks = append(remarks, phrase.ExportUnfinished.In(lang))
	} else if student.Absent {
		remarks = append(remarks, Absence(lang, student))
	}
	if student.Unmatched {
		remarks = append(remarks, phrase.ReportUnmatched.In(lang))
	}
	return strings.Join(remarks, "; ")
}

// Absence says why a student has no grade.
func Absence(lang phrase.Language, student *result.Student) string {
	switch {
	case student.Withdrawn:
		return phrase.DecisionWithdrawn.In(lang)
	case student.Unmarked:
		return phrase.DecisionUnmarked.In(lang)
	}
	return phrase.ReportAbsent.In(lang)
}

// Link gives a slash-separated path as a relative address.
func Link(path string) string { return (&url.URL{Path: path}).EscapedPath() }
