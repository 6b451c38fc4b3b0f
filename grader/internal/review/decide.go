package review

import (
	"cmp"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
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

// An edit changes the decision on one answer.
type edit func(d *decision.Decision, e *entry)

// decide records what a person chose on an answer's page, and leads to what is next.
func (s *Server) decide(w http.ResponseWriter, r *http.Request) error {
	e, err := s.entryOf(r)
	if err != nil {
		return err
	}
	next, err := s.act(e, r.PostForm)
	if err != nil {
		// The page comes back with what was typed, so that nothing is lost.
		return s.renderAnswer(w, r, e, err)
	}
	http.Redirect(w, r, next, http.StatusSeeOther)
	return nil
}

func (s *Server) act(e *entry, form url.Values) (next string, err error) {
	if s.away(e.student) != "" {
		return "", s.refuse(http.StatusConflict, phrase.Paper.NotPresent)
	}
	if form.Has("give") || form.Has("rival") {
		return s.assign(e, form)
	}
	targets, seen, now := group{e}, form.Get("state"), e.state()
	if form.Has("group") && form.Get("action") != "transcribe" {
		queue := s.index.queue(e.question)
		targets = queue[placeOf(queue, e)]
		seen, now = seen+form.Get("group"), now+targets.state()
	}
	if seen != now {
		return "", s.refuse(http.StatusConflict, phrase.Review.Conflict)
	}
	change, settles, err := s.editFor(e, form)
	if err != nil {
		return "", err
	}
	next = s.answerURL(e, form.Has("alone"))
	switch {
	case settles && form.Has("alone"):
		next = s.answerURL(e.studentsNextDoubt(), true)
	case settles:
		next = s.after(e, targets)
	}
	return next, s.record(targets, e, change, typed(form, "comment"), s.answerURL(e, false))
}

// after gives the address to go on to once the targets are settled.
func (s *Server) after(e *entry, targets group) string {
	queue := s.index.queue(e.question)
	for _, other := range queue[placeOf(queue, e)] {
		if !slices.Contains(targets, other) {
			return s.answerURL(other, false)
		}
	}
	next := s.index.nextDoubt(e)
	if !wasDoubted(&e.mark) {
		next = s.index.nextIn(e, doubts, mistakes, blanks)
	}
	if next == nil {
		return s.root()
	}
	return s.answerURL(next, false)
}

// editFor reads the action that a form asks for, and says whether it settles the answer.
func (s *Server) editFor(e *entry, form url.Values) (change edit, settles bool, err error) {
	switch action := form.Get("action"); {
	case form.Has("waive"):
		n, err := strconv.Atoi(form.Get("waive"))
		if err == nil && n >= 0 && n < len(e.mark.Findings) && canWaive(e.mark.Findings[n]) {
			return toggleWaiver(e.mark.Findings[n].Key), false, nil
		}
	case form.Has("side"):
		if n, err := strconv.Atoi(form.Get("side")); err == nil && n >= 0 && n < len(e.decision.Disputed) {
			return adopt(e.decision.Disputed[n]), true, nil
		}
	case action == "accept":
		return accept, true, nil
	case action == "criteria":
		change, err = s.ticking(e, form)
		return change, true, err
	case action == "full":
		return setPoints(e.mark.Max), true, nil
	case action == "save" && typed(form, "points") == "":
		return commentOnly, false, nil
	case action == "save":
		value, err := strconv.ParseFloat(strings.Replace(typed(form, "points"), ",", ".", 1), 64)
		if inRange := value >= 0 && value <= e.mark.Max.Float(); err != nil || !inRange {
			return nil, false, s.refuse(http.StatusBadRequest, phrase.Review.BadPoints, s.number(e.mark.Max))
		}
		return setPoints(rubric.PointsOf(value)), true, nil
	case action == "transcribe":
		return transcribe(transcription(form)), false, nil
	case action == "clear":
		return func(d *decision.Decision, _ *entry) { *d = decision.Decision{Key: d.Key} }, false, nil
	}
	return nil, false, s.refuse(http.StatusBadRequest, phrase.Review.BadRequest)
}

// accept pins the points that the page shows, be they automatic or an earlier decision's.
func accept(d *decision.Decision, e *entry) {
	if d.Criteria != nil && !e.mark.Decision.Stale {
		return // the points are to follow the rubric
	}
	d.Accept = d.Criteria == nil && d.Points == nil || d.Accept && !e.mark.Decision.Stale
	d.Points, d.Criteria, d.Seen = new(e.mark.Points), nil, e.seen
}

// adopt ends a dispute in favour of one side.
func adopt(side decision.Decision) edit {
	return func(d *decision.Decision, e *entry) {
		side.Comment, side.Seen = cmp.Or(d.Comment, side.Comment), e.seen
		*d = side
	}
}

func setPoints(points rubric.Points) edit {
	return func(d *decision.Decision, e *entry) {
		reopen(d, e)
		d.Points = &points
	}
}

// commentOnly confirms nothing, so an outdated decision stays flagged.
func commentOnly(d *decision.Decision, e *entry) {
	if !d.BearsOnMark() {
		d.Seen = e.seen
	}
}

// reopen lets the automatic marking count again, or a waiver or transcription would have no effect.
func reopen(d *decision.Decision, e *entry) {
	d.Points, d.Criteria, d.Accept, d.Seen = nil, nil, false, e.seen
}

func toggleWaiver(key string) edit {
	return func(d *decision.Decision, e *entry) {
		reopen(d, e)
		others := slices.DeleteFunc(slices.Clone(d.Waive), func(waived string) bool { return waived == key })
		if len(others) == len(d.Waive) {
			others = append(others, key)
		}
		d.Waive = others
	}
}

func transcribe(text string) edit {
	return func(d *decision.Decision, e *entry) {
		reopen(d, e)
		d.Transcription, d.Lines = text, nil
	}
}

func typed(form url.Values, field string) string { return strings.TrimSpace(lines(form.Get(field))) }

// transcription keeps the indent of the first line, which may be a table's header.
func transcription(form url.Values) string {
	if typed(form, "transcription") == "" {
		return ""
	}
	return strings.TrimRight(lines(form.Get("transcription")), "\n") + "\n"
}

func lines(text string) string {
	return strings.ToValidUTF8(strings.ReplaceAll(text, "\r\n", "\n"), "\uFFFD")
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

// undo takes back the last step, provided that it is the one that the page offered to undo.
func (s *Server) undo(w http.ResponseWriter, r *http.Request) error {
	if len(s.history) == 0 || strconv.Itoa(s.history[len(s.history)-1].number) != r.PostForm.Get("step") {
		return s.refuse(http.StatusConflict, phrase.Review.UndoConflict)
	}
	last := s.history[len(s.history)-1]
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
