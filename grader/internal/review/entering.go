package review

import (
	"net/http"
	"net/url"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/notation/exact"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
)

// enter records what a person entered by pointing, and leads to what is next.
func (s *Server) enter(w http.ResponseWriter, r *http.Request, e *entry) error {
	next, err := s.actOnEntry(e, r.PostForm)
	if err != nil {
		return s.renderEntry(w, r, e, err)
	}
	http.Redirect(w, r, next, http.StatusSeeOther)
	return nil
}

func (s *Server) actOnEntry(e *entry, form url.Values) (next string, err error) {
	by := paceOf(form)
	switch {
	case form.Get("state") != e.state():
		return "", s.refuse(http.StatusConflict, phrase.Review.Conflict)
	case form.Has("attendance"):
		return s.attend(e, decision.Attendance(form.Get("attendance")), by)
	case s.away(e.student) != "":
		return "", s.refuse(http.StatusConflict, phrase.Paper.NotPresent)
	}
	change, err := s.entering(e, form)
	if err != nil {
		return "", err
	}
	return s.afterEntry(e, by), s.record(group{e}, e, change, typed(form, "comment"), s.entryURL(e, by))
}

// entering reads what the page of pointing asks for.
func (s *Server) entering(e *entry, form url.Values) (edit, error) {
	q, text := e.asked, transcription(form)
	switch action := form.Get("action"); {
	case action == "blank":
		return entered(exact.Write(q, form.Get("variant"), nil, nil)), nil
	case action == "full" || typed(form, "points") != "":
		give, _, err := s.editFor(e, form)
		// Points given at a glance do not say that the student wrote what is shown.
		if err != nil || !form.Has("changed") {
			return give, err
		}
		return func(d *decision.Decision, e *entry) {
			transcribe(text)(d, e)
			give(d, e)
		}, nil
	case len(q.Criteria) > 0:
		return s.ticking(e, form)
	case q.Kind == rubric.Manual:
		return nil, s.refuse(http.StatusBadRequest, phrase.Paper.NeedsPoints)
	case !exact.States(text) && text != e.decision.Transcription:
		// A key pressed out of habit must not give 0 to what nobody has entered.
		return nil, s.refuse(http.StatusBadRequest, phrase.Paper.NothingEntered)
	}
	return entered(text), nil
}

// entered is a transcription that outlives a change in what its question is worth, since a whole class rests on such.
func entered(text string) edit {
	return func(d *decision.Decision, e *entry) {
		transcribe(text)(d, e)
		d.Seen.Question = decision.TaskFingerprint(e.asked)
	}
}

// attend records that a student was absent or withdrew, or takes that back.
func (s *Server) attend(e *entry, attendance decision.Attendance, by pace) (next string, err error) {
	switch attendance {
	case "":
		next = s.entryURL(e, by)
	case decision.Withdrawn:
		next = s.pileURL(e.mark.ID, by)
	case decision.Absent:
		// Those who are left once the pile is done can be gone through with this one key.
		next = s.pileURL(e.mark.ID, by)
		if other := following(s.index.students, e, func(other *entry) bool { return other.student.member.Unmarked }); other != nil {
			next = s.entryURL(other, by)
		}
	default:
		return "", s.refuse(http.StatusBadRequest, phrase.Review.BadRequest)
	}
	old := s.index.decisions.Get(decision.Key{Student: e.student.member.ID})
	if old.Attendance == attendance && old.Disputed == nil {
		return next, nil
	}
	taken := step{student: e.student, what: phrase.Paper.Attendance.In(s.lang), back: s.entryURL(e, by)}
	return next, s.take(taken, []decision.Decision{old}, []decision.Decision{{Key: old.Key, Attendance: attendance}})
}

// showSequel answers with a trace that goes on from the last step of the one that is sent.
func (s *Server) showSequel(w http.ResponseWriter, r *http.Request, e *entry) error {
	draft := e.decision
	transcribe(transcription(r.PostForm))(&draft, e)
	send(w, "text/plain; charset=utf-8", []byte(s.class.Sequel(s.markWith(e, draft), e.question)))
	return nil
}
