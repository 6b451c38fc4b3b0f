package review

import (
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
)

// decide records what a person chose on an answer's page, and leads to what is next.
func (s *Server) decide(w http.ResponseWriter, r *http.Request, e *entry) error {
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
		if finding, ok := picked(form, "waive", e.mark.Findings); ok && canWaive(finding) {
			return toggleWaiver(finding.Key), false, nil
		}
	case form.Has("side"):
		if side, ok := picked(form, "side", e.decision.Disputed); ok {
			return adopt(side), true, nil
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
