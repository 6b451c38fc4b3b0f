package core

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

// Score turns the sheet into a mark.
func (s *Sheet) Score(waived []string) result.Question {
	q := s.Question
	s.Detail.Wording = Remember(s.Work, wordingKey{q}, s.wording)
	findings := s.priced()
	for i := range findings {
		if f := &findings[i]; f.Role != result.Unread && slices.Contains(waived, f.Key) {
			f.Waived, f.Cost = true, 0
		}
	}
	s.bound(findings)
	s.round(findings)
	findings = slices.Concat(findings, s.Doubts, s.notes)
	if s.Facts == 0 {
		findings = s.unmarked(findings)
	}
	if q.Marking.Void {
		findings = s.voided(findings)
	}
	mark := result.Question{ID: q.ID, Points: q.Points, Max: q.Points, Findings: findings, Numbering: s.Numbering, Detail: s.Detail}
	for _, f := range findings {
		mark.Points -= f.Cost
	}
	mark.Status = status(&mark)
	return mark
}

type wordingKey struct{ question *rubric.Question }

func (s *Sheet) wording() string {
	text := s.Question.Wording(s.Work.language)
	if s.Question.Bonus {
		return Sentences(text, s.Say(phrase.MarkBonus))
	}
	return text
}

// priced gives the root mistakes and then the carried findings, each at its own cost.
func (s *Sheet) priced() []result.Finding {
	var roots, carried []result.Finding
	allowance := float64(s.Facts) / forgivenShare
	if float64(s.Right()) < allowance { // a token effort must not be forgiven more than it got right
		allowance = 0
	}
	for _, f := range s.Findings {
		out := result.Finding{Key: f.Key, Role: result.Mistake, Code: f.Code, Message: f.Message, Why: f.Why, Pos: f.Pos}
		if f.Cause == nil {
			if out.Cost = s.rootCost(f); out.Cost == 0 && s.Question.Points > 0 {
				out.Role = result.Note // the rubric makes this code free
			}
			roots = append(roots, out)
			continue
		}
		unforgiven := max(float64(f.Absent)-allowance, 0)
		allowance -= float64(f.Absent) - unforgiven
		out.Role = result.Carried
		out.Cause = &result.Cause{Question: f.Cause.Question, Key: f.Cause.Key, Message: f.Cause.Message}
		out.Cost = s.share(unforgiven + (float64(f.Facts)-unforgiven)*(1-s.Question.Marking.Carry))
		if unforgiven > 0 {
			out.Why = Sentences(out.Why, s.Say(phrase.MarkUndone))
		}
		carried = append(carried, out)
	}
	return append(roots, carried...)
}

func (s *Sheet) rootCost(f *Finding) rubric.Points {
	marking := &s.Question.Marking
	deduct, fixed := marking.Deduct[f.Code]
	if !fixed && marking.DefaultDeduct != nil {
		deduct, fixed = *marking.DefaultDeduct, true
	}
	if fixed {
		return max(deduct, s.share(float64(f.Absent)))
	}
	return max(s.share(float64(f.Facts)), (s.Question.Points+leastCost-1)/leastCost)
}

// share gives the points that some of the question's facts are worth.
func (s *Sheet) share(facts float64) rubric.Points {
	return rubric.Points(math.Round(float64(s.Question.Points) * facts / float64(max(s.Facts, 1))))
}

// bound rescales the costs where the rules fix their sum.
func (s *Sheet) bound(findings []result.Finding) {
	full, lost := s.Question.Points, totalCost(findings)
	half := (full + 1) / 2
	root := slices.IndexFunc(findings, result.Finding.Stands)
	switch {
	case lost > full, root >= 0 && s.Question.Marking.AllOrNothing:
		rescale(findings, lost, full)
	case root >= 0 && s.Right() == 0 && full-lost <= rubric.Points(len(findings)):
		rescale(findings, lost, full) // rounding leaves no crumbs to an answer with nothing right
	case root >= 0 && s.Everything && lost < half:
		rescale(findings, lost, half)
		findings[root].Why = Sentences(findings[root].Why, s.Say(phrase.MarkEverything))
	}
}

// round rescales the costs so that the points earned are the nearest multiple of
// the rubric's step. It never rounds a root mistake away, nor lifts an answer
// that lists everything above half.
func (s *Sheet) round(findings []result.Finding) {
	full, lost, step := s.Question.Points, totalCost(findings), s.Question.Marking.Step
	if step <= 1 || lost == 0 {
		return
	}
	most := full
	switch mistaken := slices.ContainsFunc(findings, result.Finding.Stands); {
	case mistaken && s.Everything:
		most = full / 2
	case mistaken:
		most = full - 1
	}
	earned := min(full-lost+step/2, most) / step * step
	rescale(findings, lost, full-earned)
}

func totalCost(findings []result.Finding) rubric.Points {
	var total rubric.Points
	for _, f := range findings {
		total += f.Cost
	}
	return total
}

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
func (s *Sheet) unmarked(findings []result.Finding) []result.Finding {
	if i := slices.IndexFunc(findings, isDoubt); i >= 0 {
		findings[i].Cost = s.Question.Points
		return findings
	}
	return append(findings, result.Finding{
		Key: string(code.Blank), Role: result.Note, Code: code.Blank,
		Cost: s.Question.Points, Message: s.Say(phrase.MarkBlank), Pos: s.Answer.Pos,
	})
}

func isDoubt(f result.Finding) bool { return f.Role == result.Unread }

// voided keeps the findings as free notes, since later answers may follow from them.
func (s *Sheet) voided(findings []result.Finding) []result.Finding {
	findings = slices.DeleteFunc(findings, func(f result.Finding) bool { return f.Code == code.Blank })
	for i := range findings {
		findings[i].Role, findings[i].Cost, findings[i].Cause = result.Note, 0, nil
	}
	return slices.Insert(findings, 0, result.Finding{Key: string(code.Void), Role: result.Note, Code: code.Void, Message: s.Say(phrase.MarkVoid)})
}

func status(mark *result.Question) result.Status {
	switch {
	case slices.ContainsFunc(mark.Findings, isDoubt):
		return result.Review
	case slices.ContainsFunc(mark.Findings, func(f result.Finding) bool { return f.Code == code.Blank }):
		return result.Missing
	case mark.Points == mark.Max && !slices.ContainsFunc(mark.Findings, result.Finding.Stands):
		return result.Correct
	case mark.Points == 0:
		return result.Wrong
	}
	return result.Partial
}
