// Package decision keeps what people decide about answers, in a TOML file that
// can also be edited by hand.
//
// The file only grows: a new decision is appended, and the last one for an
// answer counts. Comments and layout therefore survive, and the file is its own
// history.
package decision

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"lrgrade/grader/internal/rubric"
)

// A Key names one answer.
type Key struct{ Student, Question string }

// A Decision is a person's whole word on one answer. One that says nothing
// withdraws the decisions before it.
type Decision struct {
	Key
	Points        *rubric.Points // with Accept, the automatic points that the person saw
	Accept        bool
	Waive         []string // the keys of findings whose cost is lifted
	Transcription string   // marked in place of what the student handed in
	Comment       string
	By, At        string
	Seen          Fingerprints // empty in a decision written by hand
}

// Settles reports whether the decision fixes the points, and so closes a review.
func (d Decision) Settles() bool { return d.Points != nil || d.Accept }

// BearsOnMark reports whether the decision is more than a comment.
func (d Decision) BearsOnMark() bool { return d.Settles() || len(d.Waive) > 0 || d.Transcription != "" }

// IsEmpty reports whether the decision says nothing.
func (d Decision) IsEmpty() bool { return !d.BearsOnMark() && d.Comment == "" }

// Revision is a short text that changes whenever the decision does.
func (d Decision) Revision() string {
	if d.IsEmpty() {
		return ""
	}
	return Digest(encode(d))
}

// A Set holds the decisions in force. It is never changed once loaded.
type Set struct {
	Warnings  []string // each with its file and line
	decisions map[Key]Decision
}

// Get gives the decision on an answer, which is empty when there is none.
func (s *Set) Get(key Key) Decision {
	if d, ok := s.decisions[key]; ok {
		return d
	}
	return Decision{Key: key}
}

// All lists the decisions by student, then by question.
func (s *Set) All() []Decision {
	return slices.SortedFunc(maps.Values(s.decisions), func(a, b Decision) int {
		return cmp.Or(cmp.Compare(a.Student, b.Student), cmp.Compare(a.Question, b.Question))
	})
}

// A File is the decisions file of an exam. It need not exist yet.
type File struct {
	Path string
	Exam *rubric.Exam
}

// Beside gives the usual place of a rubric's decisions: esame.decisions.toml for esame.toml.
func Beside(rubricPath string) string {
	return strings.TrimSuffix(rubricPath, filepath.Ext(rubricPath)) + ".decisions.toml"
}
