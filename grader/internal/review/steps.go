package review

import (
	"errors"
	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/phrase"
	"net/http"
	"strconv"
	"time"
)

// A step is one recorded action, kept so that it can be undone.
type step struct {
	number    int
	student   *student
	what      string // a question's id, or the word for attendance
	back      string // the page on which it was taken
	answers   int
	restoring []decision.Change
}

// record writes the edit of every target in one step, unless it changes nothing.
func (s *Server) record(targets group, shown *entry, change edit, comment, back string) error {
	var before, after []decision.Decision
	for _, e := range targets {
		d := e.decision
		d.Comment = comment
		change(&d, e)
		if d.BearsOnMark() {
			d.Disputed = nil
		}
		if d.Revision() != e.decision.Revision() {
			before, after = append(before, e.decision), append(after, d)
		}
	}
	if len(after) == 0 {
		return nil
	}
	return s.take(step{student: shown.student, what: shown.mark.ID, back: back}, before, after)
}

// take puts decisions in the place of others, as one step.
func (s *Server) take(taken step, before, after []decision.Decision) error {
	changes := make([]decision.Change, len(after))
	for i, d := range after {
		d = s.signed(d)
		changes[i] = decision.Change{Decision: d, Replaces: before[i].Revision()}
		taken.restoring = append(taken.restoring, decision.Change{Decision: before[i], Replaces: d.Revision()})
	}
	if err := s.write(changes, phrase.Review.Conflict); err != nil {
		return err
	}
	s.steps++
	taken.number, taken.answers = s.steps, len(changes)
	s.history = append(s.history, taken)
	return nil
}

func (s *Server) signed(d decision.Decision) decision.Decision {
	d.By, d.At, d.OnPaper = s.options.By, time.Now().Format(time.RFC3339), s.index.onPaper
	return d
}

func (s *Server) write(changes []decision.Change, conflict phrase.Phrase) error {
	err := s.index.file.Record(changes...)
	if errors.Is(err, decision.ErrConflict) {
		return s.refuse(http.StatusConflict, conflict)
	}
	return err
}

// lastStep gives nil if there is nothing to undo.
func (s *Server) lastStep() *step {
	if len(s.history) == 0 {
		return nil
	}
	return &s.history[len(s.history)-1]
}

// undo takes back the last step, provided that it is the one that the page offered to undo.
func (s *Server) undo(w http.ResponseWriter, r *http.Request) error {
	last := s.lastStep()
	if last == nil || strconv.Itoa(last.number) != r.PostForm.Get("step") {
		return s.refuse(http.StatusConflict, phrase.Review.UndoConflict)
	}
	for i, change := range last.restoring {
		if change.IsEmpty() {
			last.restoring[i].Decision = s.signed(change.Decision)
		}
	}
	err := s.write(last.restoring, phrase.Review.UndoConflict)
	if err == nil || statusOf(err) == http.StatusConflict {
		s.history = s.history[:len(s.history)-1]
	}
	if err != nil {
		return err
	}
	http.Redirect(w, r, last.back, http.StatusSeeOther)
	return nil
}
