package review

import (
	"html/template"
	"net/http"
	"slices"
	"strings"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/pipeline"
	"lrgrade/grader/internal/report"
	"lrgrade/grader/internal/result"
)

// marking is the part of an answer's page that changes as a transcription is typed, or lines are selected.
type marking struct {
	Preview  bool
	Scores   []score // of all the student's answers, which shows follow-through
	Decision *result.Decision
	When     string
	Disputed []decision.Decision
	Rivals   []rival
	Findings []findingItem
	Carried  []findingItem // those that cost nothing
	Answer   template.HTML
}

type findingItem struct {
	result.Finding
	spot
	Index    int // its place among the answer's findings
	Shortcut int // from 1 for the findings that can be waived
}

// A spot is a place in the submission as the page's script finds it.
type spot struct {
	File int // -1 if there is none, as in a transcription
	Line int
}

func spotOf(pos document.Pos, files []document.File) spot {
	return spot{slices.IndexFunc(files, func(f document.File) bool { return f.Name == pos.File }), pos.Line}
}

func (s *Server) markingOf(e *entry, marked *pipeline.Marked) marking {
	mark := marked.Questions[e.question]
	m := marking{Decision: mark.Decision, Answer: s.answerHTML(*mark.Detail)}
	m.Disputed, m.Rivals = e.decision.Disputed, s.rivals(e, marked.Files)
	if mark.Decision != nil {
		const toTheMinute = len("2006-01-02T15:04")
		m.When = strings.Replace(mark.Decision.At[:min(len(mark.Decision.At), toTheMinute)], "T", " ", 1)
	}
	for i, other := range e.student.entries {
		m.Scores = append(m.Scores, s.scoreOf(other, &marked.Questions[i]))
	}
	m.Scores[e.question].Current = true

	var doubts []findingItem
	waivable := 0
	for i, finding := range mark.Findings {
		item := findingItem{Finding: finding, spot: spotOf(finding.Pos, marked.Files), Index: i}
		if canWaive(finding) {
			waivable++
			item.Shortcut = waivable
		}
		switch {
		case finding.Role == result.Unread:
			doubts = append(doubts, item)
		case finding.Role == result.Carried && item.Shortcut == 0:
			m.Carried = append(m.Carried, item)
		default:
			m.Findings = append(m.Findings, item)
		}
	}
	m.Findings = slices.Concat(doubts, m.Findings)
	return m
}

func canWaive(finding result.Finding) bool {
	isCharge := finding.Role == result.Mistake && finding.Code != code.UnmetCriterion
	isCostlyConsequence := finding.Role == result.Carried && finding.Cost > 0
	return finding.Waived || isCharge || isCostlyConsequence
}

// answerHTML shows an answer beside the reference. Its findings are listed above
// it, with their buttons, and its pictures are in the submission's pane.
func (s *Server) answerHTML(detail result.Detail) template.HTML {
	detail.Pictures = nil
	// Package report has escaped what the student wrote.
	return template.HTML(report.AnswerHTML(s.lang, &result.Question{Detail: &detail}))
}

// preview marks a transcription or the selected lines as they would be marked once saved, and saves nothing.
func (s *Server) preview(w http.ResponseWriter, r *http.Request, e *entry) error {
	var err error
	change := transcribe(transcription(r.PostForm))
	switch selected := r.PostForm.Get("lines"); {
	case selected != "":
		if change, err = s.giving(e, selected); err != nil {
			return err
		}
	case r.PostForm.Has("ticked"):
		if change, err = s.ticking(e, r.PostForm); err != nil {
			change = reopen
		}
	case r.PostForm.Has("saved"):
		change = func(*decision.Decision, *entry) {}
	}
	draft := e.decision
	change(&draft, e)
	m := s.markingOf(e, s.markWith(e, draft))
	m.Preview = draft.Transcription != e.decision.Transcription || !slices.Equal(draft.Lines, e.decision.Lines) || r.PostForm.Has("ticked")
	return s.render(w, http.StatusOK, "marking.html", m)
}

// markWith marks a student as if a draft were the decision on one answer.
func (s *Server) markWith(e *entry, draft decision.Decision) *pipeline.Marked {
	if draft.BearsOnMark() {
		draft.Disputed = nil
	}
	marked := s.class.Mark(s.index.held(e.student).Attending(draft), func(key decision.Key) decision.Decision {
		if key == draft.Key {
			return draft
		}
		return s.index.decisions.Get(key)
	})
	if s.options.Anonymous {
		disguise(marked.Student)
	}
	return marked
}
