package page

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A findingRef names a finding by its question's id and its key.
type findingRef struct{ question, key string }

// An effect is a carried finding, with the question that it is in.
type effect struct {
	question string
	*result.Finding
}

func causeOf(f *result.Finding) findingRef {
	if f.Cause == nil {
		return findingRef{}
	}
	return findingRef{f.Cause.Question, f.Cause.Key}
}

// effectsOf gathers the carried findings of all questions under their causes.
func effectsOf(questions []result.Question) map[findingRef][]effect {
	effects := map[findingRef][]effect{}
	for i := range questions {
		for j := range questions[i].Findings {
			if f := &questions[i].Findings[j]; f.Role == result.Carried && f.Cause != nil {
				effects[causeOf(f)] = append(effects[causeOf(f)], effect{questions[i].ID, f})
			}
		}
	}
	return effects
}

// findings lists root mistakes, reasons for review, what was carried in from elsewhere, and notes.
func (s *script) findings(index int) {
	q := &s.questions[index]
	if len(q.Findings) == 0 {
		return
	}
	s.Raw(`<ul class="findings">`)
	s.findingsOfRole(index, result.Mistake)
	s.findingsOfRole(index, result.Unread)
	s.carriedIn(q)
	s.findingsOfRole(index, result.Note)
	s.Raw("</ul>")
}

func (s *script) findingsOfRole(index int, role result.Role) {
	q := &s.questions[index]
	for i := range q.Findings {
		f := &q.Findings[i]
		if f.Role != role {
			continue
		}
		s.Wrap("\n<li class=\"", string(role), `" id="q`).Int(index + 1).Raw("-").Int(i + 1).Raw(`">`)
		s.cost(f)
		s.Wrap("<div><p>", f.Message, "")
		if role == result.Mistake {
			s.Wrap(" <small>", string(f.Code), "</small>")
		}
		s.Raw("</p>")
		if f.Why != "" {
			s.Wrap(`<p class="why"><i>`, phrase.ReportWhy.In(s.lang), "</i> ").Text(f.Why).Raw("</p>")
		}
		s.quote(f.Pos)
		s.fold(q.ID, s.effects[findingRef{q.ID, f.Key}])
		s.Raw("</div>")
	}
}

func (s *script) cost(f *result.Finding) {
	switch {
	case f.Waived:
		s.Wrap(`<b class="word">`, phrase.ReportWaived.In(s.lang), "</b>")
	case f.Cost > 0 && f.Role == result.Unread:
		s.Wrap(`<b class="word">`, phrase.ReportReview.In(s.lang), "<br>")
		s.say(phrase.ReportCostForNow, label.Points(s.lang, f.Cost)).Raw("</b>")
	case f.Cost > 0:
		s.Wrap("<b>−", label.Points(s.lang, f.Cost), "</b>")
	default:
		s.Wrap(`<b class="word">`, label.Role(s.lang, f.Role), "</b>")
	}
}

// carriedIn lists, cause by cause, the consequences whose cause is not among the question's own findings.
func (s *script) carriedIn(q *result.Question) {
	groups := map[findingRef][]effect{}
	var causes []findingRef
	for i := range q.Findings {
		f := &q.Findings[i]
		if f.Role != result.Carried {
			continue
		}
		cause := causeOf(f)
		if groups[cause] == nil {
			causes = append(causes, cause)
		}
		groups[cause] = append(groups[cause], effect{q.ID, f})
	}
	for _, cause := range causes {
		question, finding := s.locate(cause)
		if finding >= 0 && cause.question == q.ID {
			continue
		}
		s.Wrap("\n<li class=\"carried\"><b class=\"word\">", phrase.ReportCarried.In(s.lang), "</b><div><p>")
		switch named := groups[cause][0].Cause; {
		case named == nil:
			s.say(phrase.ReportFollowsEarlier)
		case finding < 0:
			s.say(phrase.ReportFollowsFrom, named.Question).Raw(" ").Text(named.Message)
		default:
			s.say(phrase.ReportFollowsFrom, named.Question).Raw(` <a href="#q`).Int(question + 1).Raw("-").Int(finding + 1)
			s.Wrap(`">`, named.Message, "</a>")
		}
		s.Raw("</p>")
		s.fold(q.ID, groups[cause])
		s.Raw("</div>")
	}
}

// locate gives the indexes of a finding that is listed in its own right, or -1.
func (s *script) locate(ref findingRef) (question, finding int) {
	question = slices.IndexFunc(s.questions, func(q result.Question) bool { return q.ID == ref.question })
	if question < 0 {
		return -1, -1
	}
	return question, slices.IndexFunc(s.questions[question].Findings, func(f result.Finding) bool {
		return f.Key == ref.key && f.Role != result.Carried
	})
}

// fold writes consequences behind a line that counts them. Those of other questions carry their id.
func (s *script) fold(question string, effects []effect) {
	if len(effects) == 0 {
		return
	}
	var cost rubric.Points
	for _, e := range effects {
		cost += e.Cost
	}
	s.Raw("<details><summary>")
	if len(effects) == 1 {
		s.say(phrase.ReportOneConsequence)
	} else {
		s.say(phrase.ReportConsequences, strconv.Itoa(len(effects)))
	}
	if cost == 0 {
		s.Raw(", ").Text(phrase.ReportNotCharged.In(s.lang))
	} else {
		s.Raw(", −").Text(label.Points(s.lang, cost))
	}
	s.Raw("</summary><ul>")
	for _, e := range effects {
		s.Raw("<li>")
		if e.question != question {
			s.Wrap("<b>", e.question, "</b> ")
		}
		s.Text(e.Message).Raw(" ")
		if e.Cost > 0 || e.Waived {
			s.cost(e.Finding)
			s.Raw(" ")
		}
		s.place(e.Pos)
	}
	s.Raw("</ul></details>")
}
