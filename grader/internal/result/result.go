// Package result holds marks as data. Marking writes them; reports, review and
// export only show them.
package result

import (
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/rubric"
)

// A Student is one student's marks.
type Student struct {
	document.Identity
	Questions []Question // in the exam's order

	// Files is the submission. Like each question's Detail, it is dropped once
	// the student's pages are written, so that a class is never held in memory.
	Files  []document.File
	Ledger ledger.Ledger // how the files were read; it is dropped with them
}

// Points gives the student's total, with people's decisions applied.
func (s *Student) Points() rubric.Points {
	var total rubric.Points
	for i := range s.Questions {
		total += s.Questions[i].Points
	}
	return total
}

// HasGrade reports whether the student handed something in or was given a mark by a person.
func (s *Student) HasGrade() bool {
	return !s.Absent || slices.ContainsFunc(s.Questions, func(q Question) bool {
		return q.Decision != nil && (q.Points > 0 || q.Status != Missing)
	})
}

// OpenReviews counts the answers that wait for a person. While there is one, the total is provisional.
func (s *Student) OpenReviews() int {
	open := 0
	for i := range s.Questions {
		if s.Questions[i].Status == Review {
			open++
		}
	}
	return open
}

// A Status sums up an answer.
type Status string

// The statuses. Correct means full points and no mistake of its own.
const (
	Correct Status = "correct"
	Partial Status = "partial"
	Wrong   Status = "wrong"
	Missing Status = "missing"
	Review  Status = "review"
)

// A Question is the mark of one answer.
type Question struct {
	ID       string
	Variant  string
	Status   Status
	Points   rubric.Points // final; provisional in a review
	Max      rubric.Points
	Findings []Finding
	Decision *Decision // what a person decided, if anything

	// Numbering is the student's state labels in the reference's order, for a
	// collection or a table. It is evidence for the similarity sheet.
	Numbering string

	Detail *Detail
}

// A Decision is a person's word on an answer, beside the automatic mark that it replaces.
type Decision struct {
	AutomaticStatus Status
	AutomaticPoints rubric.Points
	Comment         string
	By, At          string
	CommentOnly     bool // the person neither confirmed nor changed the mark
	Transcribed     bool // the answer was marked from a person's transcription
	LinesChosen     bool // or from the lines that a person chose
	SetsPoints      bool // the points are the person's, and not the marker's
	OnPaper         bool // the answer is on paper, so there is no automatic mark
	Stale           bool // the answer or the question has changed since
	Unchecked       bool // nothing tells whether the answer has changed since
	Disputed        bool // people have decided differently, and none of them prevails
}

// A Role is the part that a finding plays in the mark.
type Role string

// The roles.
const (
	Mistake Role = "mistake" // a root mistake
	Carried Role = "carried" // the consequence of one
	Unread  Role = "unread"  // a reason for review
	Note    Role = "note"
)

// A Finding is one remark on an answer, in the exam's language and the student's own state names.
type Finding struct {
	// Key identifies what is wrong, in the reference's terms: it is unique in
	// its question, the same from run to run, and the same for two students who
	// make one mistake under different state names.
	Key     string
	Role    Role
	Code    code.Code
	Cost    rubric.Points // not negative; a question's costs add up to its automatic points lost
	Message string
	Why     string // the reason from the grammar, where there is one
	Pos     document.Pos
	Cause   *Cause // of a carried finding
	Waived  bool   // a person has lifted its cost
}

// Stands reports whether the finding is a root mistake that nobody has lifted.
func (f Finding) Stands() bool { return f.Role == Mistake && !f.Waived }

// Repeats reports whether the finding says what another does, about the same place.
func (f Finding) Repeats(other Finding) bool {
	return f.Code == other.Code && f.Message == other.Message && f.Pos == other.Pos
}

// A Cause is the root mistake that a finding follows from.
type Cause struct {
	Question string
	Key      string
	Message  string
}
