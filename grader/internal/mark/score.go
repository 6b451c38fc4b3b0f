package mark

import (
	"math"
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

const (
	leastCost     = 20 // a root mistake costs at least one part in this many of its question
	forgivenShare = 4  // work never done is forgiven up to one part in this many
)

// score turns the sheet into a mark.
func (s *sheet) score(waived []string) result.Question {
	q := s.question
	s.detail.Wording = remember(s.work, wordingKey{q}, func() string { return q.Wording(s.work.language) })
	findings := s.priced()
	for i := range findings {
		if f := &findings[i]; f.Role != result.Unread && slices.Contains(waived, f.Key) {
			f.Waived, f.Cost = true, 0
		}
	}
	s.bound(findings)
	findings = slices.Concat(findings, s.doubts, s.notes)
	if s.facts == 0 {
		findings = s.unmarked(findings)
	}
	if q.Marking.Void {
		findings = s.voided(findings)
	}
	mark := result.Question{ID: q.ID, Points: q.Points, Max: q.Points, Findings: findings, Numbering: s.numbering, Detail: s.detail}
	for _, f := range findings {
		mark.Points -= f.Cost
	}
	mark.Status = status(&mark)
	return mark
}

type wordingKey struct{ question *rubric.Question }

// priced gives the root mistakes and then the carried findings, each at its own cost.
func (s *sheet) priced() []result.Finding {
	var roots, carried []result.Finding
	allowance := float64(s.facts) / forgivenShare
	if float64(s.right()) < allowance { // a token effort must not be forgiven more than it got right
		allowance = 0
	}
	for _, f := range s.findings {
		out := result.Finding{Key: f.key, Role: result.Mistake, Code: f.code, Message: f.message, Why: f.why, Pos: f.pos}
		if f.cause == nil {
			if out.Cost = s.rootCost(f); out.Cost == 0 && s.question.Points > 0 {
				out.Role = result.Note // the rubric makes this code free
			}
			roots = append(roots, out)
			continue
		}
		unforgiven := max(float64(f.absent)-allowance, 0)
		allowance -= float64(f.absent) - unforgiven
		out.Role = result.Carried
		out.Cause = &result.Cause{Question: f.cause.question, Key: f.cause.key, Message: f.cause.message}
		out.Cost = s.share(unforgiven + (float64(f.facts)-unforgiven)*(1-s.question.Marking.Carry))
		if unforgiven > 0 {
			out.Why = sentences(out.Why, s.say(phrase.MarkUndone))
		}
		carried = append(carried, out)
	}
	return append(roots, carried...)
}

func (s *sheet) rootCost(f *finding) rubric.Points {
	marking := &s.question.Marking
	deduct, fixed := marking.Deduct[f.code]
	if !fixed && marking.DefaultDeduct != nil {
		deduct, fixed = *marking.DefaultDeduct, true
	}
	if fixed {
		return max(deduct, s.share(float64(f.absent)))
	}
	return max(s.share(float64(f.facts)), (s.question.Points+leastCost-1)/leastCost)
}

// share gives the points that some of the question's facts are worth.
func (s *sheet) share(facts float64) rubric.Points {
	return rubric.Points(math.Round(float64(s.question.Points) * facts / float64(max(s.facts, 1))))
}

// bound rescales the costs where the rules fix their sum.
func (s *sheet) bound(findings []result.Finding) {
	var lost rubric.Points
	for _, f := range findings {
		lost += f.Cost
	}
	full := s.question.Points
	half := (full + 1) / 2
	root := slices.IndexFunc(findings, stands)
	switch {
	case lost > full, root >= 0 && s.question.Marking.AllOrNothing:
		rescale(findings, lost, full)
	case root >= 0 && s.right() == 0 && full-lost <= rubric.Points(len(findings)):
		rescale(findings, lost, full) // rounding leaves no crumbs to an answer with nothing right
	case root >= 0 && s.everything && lost < half:
		rescale(findings, lost, half)
		findings[root].Why = sentences(findings[root].Why, s.say(phrase.MarkEverything))
	}
}

// stands reports whether a finding is a root mistake that nobody has lifted.
func stands(f result.Finding) bool { return f.Role == result.Mistake && !f.Waived }

// rescale makes costs that add up to from add up to exactly to, in proportion.
// While the points last, whatever cost something still does.
func rescale(findings []result.Finding, from, to rubric.Points) {
	var charged []*result.Finding
	for i := range findings {
		if findings[i].Cost > 0 {
			charged = append(charged, &findings[i])
		}
	}
	for i, f := range charged {
		others := rubric.Points(len(charged) - i - 1)
		cost := (f.Cost*to + from/2) / from
		cost = min(max(min(cost, to-others), 1), to)
		from, to = from-f.Cost, to-cost
		f.Cost = cost
	}
}

// unmarked puts the points of an answer that was not compared on its first
// doubt or, if there is none, on a note that it is blank.
func (s *sheet) unmarked(findings []result.Finding) []result.Finding {
	if i := slices.IndexFunc(findings, isDoubt); i >= 0 {
		findings[i].Cost = s.question.Points
		return findings
	}
	return append(findings, result.Finding{
		Key: string(code.Blank), Role: result.Note, Code: code.Blank,
		Cost: s.question.Points, Message: s.say(phrase.MarkBlank), Pos: s.answer.Pos,
	})
}

func isDoubt(f result.Finding) bool { return f.Role == result.Unread }

// voided keeps the findings as free notes, since later answers may follow from them.
func (s *sheet) voided(findings []result.Finding) []result.Finding {
	findings = slices.DeleteFunc(findings, func(f result.Finding) bool { return f.Code == code.Blank })
	for i := range findings {
		findings[i].Role, findings[i].Cost, findings[i].Cause = result.Note, 0, nil
	}
	return slices.Insert(findings, 0, result.Finding{Key: string(code.Void), Role: result.Note, Code: code.Void, Message: s.say(phrase.MarkVoid)})
}

func status(mark *result.Question) result.Status {
	switch {
	case slices.ContainsFunc(mark.Findings, isDoubt):
		return result.Review
	case slices.ContainsFunc(mark.Findings, func(f result.Finding) bool { return f.Code == code.Blank }):
		return result.Missing
	case mark.Points == mark.Max && !slices.ContainsFunc(mark.Findings, stands):
		return result.Correct
	case mark.Points == 0:
		return result.Wrong
	}
	return result.Partial
}
