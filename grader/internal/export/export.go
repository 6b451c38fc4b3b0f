// Package export writes final grades in the forms that Moodle, Canvas,
// Gradescope, Excel and exam registers take.
//
// A grade that waits for a review is never written. A file of the teacher's is
// copied with only the cells of our own students changed. Nothing is written
// when an error is found in that file.
package export

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A Class is the marked students of one exam.
type Class struct {
	Exam     *rubric.Exam
	Students []*result.Student
}

// A File is a download of the teacher's, to be filled in.
type File struct {
	Name string // for messages
	Data []byte
}

// An Outcome says what an export did.
type Outcome struct {
	Written int      // students whose result is in the output
	Blank   []Blank  // the class in order, and then the rows of the teacher's file
	Notes   []string // what the teacher should know before uploading
}

// A Blank is someone for whom no result was written.
type Blank struct {
	Who    string // a student's id and name, or a row of the teacher's file
	Reason Reason
}

// String gives a line for the terminal.
func (b Blank) String() string { return b.Who + ": " + string(b.Reason) }

// A Reason is why no result was written.
type Reason string

// The reasons.
const (
	OpenReview  Reason = "has an open review"
	Absent      Reason = "handed nothing in"
	Withdrawn   Reason = "withdrew"
	Unmarked    Reason = "has not been marked yet"
	Unfinished  Reason = "has an attempt that is still open, or was never handed in"
	MaybeGroup  Reason = "is no participant or group of the worksheet; if it is a group, its members are unknown without a Group column"
	DoubtfulID  Reason = "has a name that cannot be told from its Canvas id"
	OtherName   Reason = "has a matricola that the sheet gives to someone of another name"
	Contested   Reason = "fits more than one submission"
	NotInSheet  Reason = "is not in the sheet"
	NotMatched  Reason = "matches none of the graded students"
	Ambiguous   Reason = "cannot be told from another student"
	NoID        Reason = "has no id on this platform"
	Locked      Reason = "has a grade that is locked in Moodle"
	Excused     Reason = "is marked in the sheet as excused or withdrawn"
	MaybeAbsent Reason = "seems absent, but a submission of unknown author may be theirs"
	NoCode      Reason = "passed with less than 18 out of 30, for which there is no code"
)

// count takes a student for written, unless there is a reason why not.
func (o *Outcome) count(s *result.Student, reason Reason) {
	if reason == "" {
		o.Written++
	} else {
		o.Blank = append(o.Blank, Blank{who(s), reason})
	}
}

func (o *Outcome) note(format string, args ...any) {
	o.Notes = append(o.Notes, fmt.Sprintf(format, args...))
}

func who(s *result.Student) string {
	if s.Name == "" || s.Name == s.ID {
		return printable(s.ID)
	}
	return printable(s.ID + " (" + s.Name + ")")
}

// printable keeps control characters in a name from reaching the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// withheld gives the reason why a student has no final grade, or none.
// An absent student has a grade only if a person gave it.
func withheld(s *result.Student) Reason {
	switch {
	case s.Unfinished:
		return Unfinished
	case s.Withdrawn:
		return Withdrawn
	case s.Unmarked || slices.ContainsFunc(s.Questions, result.Question.IsNotEntered):
		return Unmarked
	case s.OpenReviews() > 0:
		return OpenReview
	case !s.HasGrade():
		return Absent
	}
	return ""
}

func (c Class) grade(s *result.Student) rubric.Grade {
	return c.Exam.Scale.Grade(s.Points(), c.Exam.Max())
}

// top gives the best grade.
func (c Class) top() rubric.Points {
	return cmp.Or(c.Exam.Scale.Top, c.Exam.Max())
}

// gradeOutOf gives a student's grade in proportion to another best grade.
func (c Class) gradeOutOf(s *result.Student, top rubric.Points) rubric.Points {
	return rubric.Points(math.Round(float64(c.grade(s).Value) * float64(top) / float64(c.top())))
}

func (c Class) say(p phrase.Phrase, args ...string) string { return p.In(c.Exam.Language, args...) }

func (c Class) number(p rubric.Points) string { return label.Points(c.Exam.Language, p) }

func withComma(number string) string { return strings.Replace(number, ".", ",", 1) }

func (c Class) summary(s *result.Student) string {
	return c.say(phrase.ExportSummary, label.Grade(c.Exam.Language, c.grade(s)), c.number(s.Points()), c.number(c.Exam.Max()))
}

// each calls write for every student and member of a group, and lists in o those for whom it gives a reason.
func (c Class) each(o *Outcome, write func(*candidate) Reason) {
	for _, s := range c.candidates(nil) {
		o.count(s.Student, write(s))
	}
}
