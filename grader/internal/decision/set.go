package decision

import (
	"cmp"
	"maps"
	"slices"
)

// A Set holds the decisions in force. It is never changed once loaded.
type Set struct {
	Warnings []string // each with its file and line
	students map[string]*Record
}

// A Record is all that has been decided about one student. Two sets of one
// [Follower] share a record for as long as nothing in it changes.
type Record struct {
	Arrival   int                 // orders the students by their first decision in the files
	decisions map[string]Decision // those in force, by question
	histories map[string]history
}

// Of gives the record of a student, or nil.
func (s *Set) Of(student string) *Record { return s.students[student] }

// Get gives the decision on an answer, which is empty when there is none.
func (s *Set) Get(key Key) Decision {
	if r := s.students[key.Student]; r != nil {
		if d, ok := r.decisions[key.Question]; ok {
			return d
		}
	}
	return Decision{Key: key}
}

func (s *Set) history(key Key) history {
	if r := s.students[key.Student]; r != nil {
		return r.histories[key.Question]
	}
	return nil
}

// Students lists, in order, those on whom some decision is in force.
func (s *Set) Students() []string {
	students := make([]string, 0, len(s.students))
	for student, r := range s.students {
		if len(r.decisions) > 0 {
			students = append(students, student)
		}
	}
	slices.Sort(students)
	return students
}

// All lists the decisions by student, then by question.
func (s *Set) All() []Decision {
	var all []Decision
	for _, student := range s.Students() {
		all = append(all, slices.SortedFunc(maps.Values(s.students[student].decisions), func(a, b Decision) int {
			return cmp.Compare(a.Question, b.Question)
		})...)
	}
	return all
}

// Any reports whether some decision of the record, which may be nil, passes a test.
func (r *Record) Any(test func(Decision) bool) bool {
	if r != nil {
		for _, d := range r.decisions {
			if test(d) {
				return true
			}
		}
	}
	return false
}

// OnPaper reports whether the class has been marked on paper, so that having no file is no sign of absence.
func (s *Set) OnPaper() bool {
	for _, r := range s.students {
		if r.Any(func(d Decision) bool { return d.OnPaper }) {
			return true
		}
	}
	return false
}

// own gives a record of a student that no other set has, to be changed while this one is loaded.
func (s *Set) own(student string, shared *Set) *Record {
	r := s.students[student]
	switch r {
	case nil:
		r = &Record{Arrival: len(s.students), decisions: map[string]Decision{}, histories: map[string]history{}}
	case shared.students[student]:
		r = &Record{Arrival: r.Arrival, decisions: maps.Clone(r.decisions), histories: maps.Clone(r.histories)}
	}
	s.students[student] = r
	return r
}
