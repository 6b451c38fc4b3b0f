package review

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/pipeline"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// An index holds the marks of the class under the current decisions, without
// the files: a page reads its own student's again.
type index struct {
	class     *pipeline.Class
	file      *decision.Follower
	salt      string
	anonymous bool

	decisions *decision.Set
	onPaper   bool
	students  []*student      // in the order shown
	queues    map[int][]group // by question, as far as they have been needed

	// The student whose page was opened last keeps their files, for the marking of drafts.
	opened     *student
	openedWith pipeline.Member
}

// A student is a member of the class as the pages know them.
type student struct {
	member  pipeline.Member
	record  *decision.Record
	handle  string // stands for the id in addresses, and gives nothing away
	label   string
	entries []*entry // one for each question
}

// An entry is one answer with its mark.
type entry struct {
	student  *student
	question int
	asked    *rubric.Question
	mark     result.Question // without its Detail
	decision decision.Decision
	seen     decision.Fingerprints
	start    spot
	rivals   []stretches // the answer as read, then the student's other answers; nil if there is only one
	chosen   stretches   // the lines that the decision gives the question
	likeness string      // the same for answers that one decision can settle
}

// refresh reads the decisions, and marks again the students whose decisions have changed.
func (x *index) refresh(ctx context.Context) error {
	decisions, err := x.file.Load()
	if err != nil || decisions == x.decisions {
		return err
	}
	known := make(map[string]*student, len(x.students))
	for _, s := range x.students {
		known[s.member.ID] = s
	}
	var students, outdated []*student
	for _, member := range x.class.Members(decisions) {
		s := known[member.ID]
		if s == nil || s.member != member || !s.isCurrent(decisions) {
			s = &student{member: member, handle: decision.Digest(x.salt, member.ID)}
			outdated = append(outdated, s)
		}
		s.record, students = decisions.Of(member.ID), append(students, s)
	}
	err = x.class.Each(ctx, len(outdated), func(i int) error {
		x.mark(outdated[i], outdated[i].member, decisions)
		return nil
	})
	if err != nil {
		return err
	}
	x.decisions, x.students, x.onPaper = decisions, students, x.class.OnPaper(decisions)
	x.queues = map[int][]group{}
	x.label()
	return nil
}

func (s *student) isCurrent(decisions *decision.Set) bool {
	return s.record == decisions.Of(s.member.ID) || !slices.ContainsFunc(s.entries, func(e *entry) bool {
		return decisions.Get(e.decision.Key).Revision() != e.decision.Revision()
	})
}

// open reads a student's files again, and brings their entries up to date in place.
func (x *index) open(s *student) *pipeline.Marked {
	x.opened = nil
	queued := s.entries
	marked := x.mark(s, x.held(s), x.decisions)
	for i, e := range s.entries {
		if e.likeness != queued[i].likeness {
			delete(x.queues, i)
		}
		*queued[i] = *e
	}
	s.entries = queued
	return marked
}

// held gives a student with their files, as they were when a page of theirs was opened.
func (x *index) held(s *student) pipeline.Member {
	if x.opened != s {
		x.opened, x.openedWith = s, s.member.Held()
	}
	return x.openedWith
}

// mark brings a student's entries up to date, and gives the marks in full, fit to be shown.
func (x *index) mark(s *student, member pipeline.Member, decisions *decision.Set) *pipeline.Marked {
	marked := x.class.Mark(member, decisions.Get)
	s.entries = make([]*entry, len(marked.Questions))
	for i := range marked.Questions {
		now := marked.Case(i)
		e := &entry{student: s, question: i, asked: now.Question, seen: now.Fingerprints()}
		e.decision = decisions.Get(decision.Key{Student: marked.ID, Question: marked.Questions[i].ID})
		e.start, e.likeness = spotOf(marked.Place(i), marked.Files), likeness(marked, e, now)
		e.rivals = rivalsOf(marked, i)
		lines, _ := now.Submission.Locate(e.decision.Lines)
		if e.chosen = stretchesOf(lines, marked.Files); e.chosen != nil {
			e.start = spot{e.chosen[0].file, e.chosen[0].first}
		}
		s.entries[i] = e
		marked.Questions[i].Detail.Pictures = marked.Pictures(i)
	}
	if x.anonymous {
		disguise(marked.Student)
	}
	for i, e := range s.entries {
		e.mark = marked.Questions[i]
		e.mark.Detail = nil
	}
	return marked
}

// label names the students. Anonymous ones are numbered in an order that has
// nothing to do with the alphabet, and is the same at every start.
func (x *index) label() {
	if !x.anonymous {
		for _, s := range x.students {
			s.label = s.member.ID
			if name := s.member.Name; !strings.Contains(s.member.ID, name) {
				s.label = name + " (" + s.member.ID + ")"
			}
		}
		return
	}
	for _, s := range x.students {
		s.label = decision.Digest(s.member.ID)
	}
	slices.SortFunc(x.students, func(a, b *student) int { return cmp.Compare(a.label, b.label) })
	for i, s := range x.students {
		s.label = phrase.Review.Alias.In(x.class.Exam.Language, strconv.Itoa(i+1))
	}
}

// find gives the answer that an address names, or nil.
func (x *index) find(handle, question string) *entry {
	for _, s := range x.students {
		if s.handle == handle {
			for _, e := range s.entries {
				if e.mark.ID == question {
					return e
				}
			}
		}
	}
	return nil
}

// search lists the students who match every word of the query.
func (x *index) search(query string) []*student {
	words := strings.Fields(plain(query))
	return slices.DeleteFunc(slices.Clone(x.students), func(s *student) bool {
		known := s.label
		if !x.anonymous {
			known += " " + s.member.Matricola + " " + s.member.Email
		}
		known = plain(known)
		return slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(known, word) })
	})
}

// A tally is how far the review has come.
type tally struct{ Open, Settled int }

// Doubts counts the answers that needed a person.
func (t tally) Doubts() int { return t.Open + t.Settled }

func (t *tally) add(e *entry) {
	switch {
	case e.isOpen():
		t.Open++
	case wasDoubted(&e.mark):
		t.Settled++
	}
}

func (e *entry) isOpen() bool { return isDoubted(&e.mark) }

func isDoubted(mark *result.Question) bool {
	return mark.Status == result.Review && !mark.IsNotEntered()
}

// wasDoubted reports whether an answer needs a person, or did before one decided.
func wasDoubted(mark *result.Question) bool {
	return isDoubted(mark) || mark.Decision != nil && mark.Decision.AutomaticStatus == result.Review
}

// state stands for all that a person sees of an answer, so that a decision made on an outdated page can be refused.
func (e *entry) state() string {
	return decision.Digest(e.student.handle, e.mark.ID, e.decision.Revision(), e.seen.Answer, e.seen.Question, e.seen.Marking, e.likeness)
}
