// Package decision keeps what people decide about answers, in TOML files that
// can also be edited by hand.
//
// A file only grows: a new decision is appended, and names those that it
// replaces. Comments and layout therefore survive, the file is its own history,
// and copies on which several people have worked can be put together.
//
// Nothing that is stored depends on how answers are read.
package decision

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"lrgrade/grader/internal/rubric"
)

// A Key names one answer or, with no question, a student's attendance.
type Key struct{ Student, Question string }

// A Decision is a person's whole word on one answer. One that says nothing
// withdraws the decisions before it.
type Decision struct {
	Key
	Points        *rubric.Points // with Accept, the automatic points that the person saw
	Accept        bool
	Waive         []string  // the keys of findings whose cost is lifted
	Lines         []Passage // the whole answer, wherever the reader would look for it
	Transcription string    // marked in place of what the student handed in
	Criteria      []string  // the texts of those that the answer meets; nil if it was not marked by criteria
	Attendance    Attendance
	OnPaper       bool // it was made while the class was marked on paper
	Comment       string
	By, At        string
	Seen          Fingerprints // empty in a decision written by hand

	// Disputed holds the decisions of people who differ, and did not know of each
	// other. None of them applies: the decision is then at most a comment.
	Disputed []Decision
}

// An Attendance says why a student of the list gets no grade.
type Attendance string

// The ways of not attending.
const (
	Absent    Attendance = "absent"
	Withdrawn Attendance = "withdrawn"
)

// Settles reports whether the decision fixes the points, and so closes a review.
func (d Decision) Settles() bool { return d.Points != nil || d.Accept || d.Criteria != nil }

// ReplacesAnswer reports whether the decision says what is to be marked.
func (d Decision) ReplacesAnswer() bool { return d.Transcription != "" || len(d.Lines) > 0 }

// BearsOnMark reports whether the decision is more than a comment.
func (d Decision) BearsOnMark() bool {
	corrects := len(d.Waive) > 0 || d.ReplacesAnswer()
	return d.Settles() || corrects || d.Attendance != ""
}

// IsEmpty reports whether the decision says nothing.
func (d Decision) IsEmpty() bool { return !d.BearsOnMark() && d.Comment == "" && d.Disputed == nil }

// ShowsAttendance reports whether somebody has marked work of the student's, which may be on paper.
func (d Decision) ShowsAttendance() bool {
	givesPoints := d.Points != nil && !d.Accept || d.Criteria != nil
	return givesPoints || d.Transcription != "" || slices.ContainsFunc(d.Disputed, Decision.ShowsAttendance)
}

// Revision is a short text that changes whenever the decision does.
func (d Decision) Revision() string {
	if d.IsEmpty() {
		return ""
	}
	if d.Disputed == nil {
		return Digest(d.fields()...)
	}
	parts := []string{d.Comment}
	for _, rival := range d.Disputed {
		parts = append(parts, rival.Revision())
	}
	return Digest(parts...)
}

// correction stands for what the decision changes in the reading and marking of its answer.
func (d Decision) correction() string {
	parts := []string{trimLines(d.Transcription), Digest(slices.Sorted(slices.Values(d.Waive))...)}
	for _, passage := range d.Lines {
		parts = append(parts, cmp.Or(squeeze(passage.Text), passage.String()))
	}
	return Digest(parts...)
}

// A File is the decisions file of an exam. It need not exist yet.
type File struct {
	Path   string
	Others []string // other people's files, which count alike and are never written to
	Exam   *rubric.Exam
}

// Beside gives the usual place of a rubric's decisions: esame.decisions.toml for esame.toml.
func Beside(rubricPath string) string {
	return strings.TrimSuffix(rubricPath, filepath.Ext(rubricPath)) + ".decisions.toml"
}
