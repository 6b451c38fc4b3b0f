package decision

import (
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// CriteriaFingerprint stands for what a question's criteria ask. It leaves out
// all points, so that ticks outlive a change in what they are worth.
func CriteriaFingerprint(q *rubric.Question) string {
	texts := make([]string, len(q.Criteria))
	for i, criterion := range q.Criteria {
		texts[i] = criterion.Text
	}
	slices.Sort(texts)
	return "criteria:" + Digest(append(texts, q.Text)...)
}

func (d Decision) ticksLike(other Decision) bool {
	sorted := func(texts []string) []string { return slices.Sorted(slices.Values(texts)) }
	return (d.Criteria == nil) == (other.Criteria == nil) && slices.Equal(sorted(d.Criteria), sorted(other.Criteria))
}

// ticksUnknown reports whether the decision names a criterion that the question does not have.
func (d Decision) ticksUnknown(q *rubric.Question) bool {
	isUnknown := func(text string) bool {
		return !slices.ContainsFunc(q.Criteria, func(c rubric.Criterion) bool { return c.Text == text })
	}
	return d.Criteria != nil && len(q.Criteria) == 0 || slices.ContainsFunc(d.Criteria, isUnknown)
}

// byCriteria replaces a mark's findings with one for each criterion, and gives the points that are earned.
func (d Decision) byCriteria(mark *result.Question, q *rubric.Question, lang phrase.Language) rubric.Points {
	if q.Marking.Void {
		return mark.Points
	}
	var earned rubric.Points
	mark.Findings = nil
	for _, criterion := range q.Criteria {
		finding := result.Finding{Role: result.Mistake, Code: code.UnmetCriterion, Cost: criterion.Points, Message: phrase.DecisionUnmet.In(lang, criterion.Text)}
		if slices.Contains(d.Criteria, criterion.Text) {
			earned += criterion.Points
			finding = result.Finding{Role: result.Note, Code: code.MetCriterion, Message: phrase.DecisionMet.In(lang, criterion.Text)}
		}
		finding.Key = string(finding.Code) + ":" + criterion.Text
		mark.Findings = append(mark.Findings, finding)
	}
	return earned
}
