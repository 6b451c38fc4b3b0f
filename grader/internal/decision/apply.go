package decision

import (
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// Apply puts the decision on a mark, which already reflects its transcription
// and waivers. Automatic is the mark without any decision, and now stands for
// the answer and the question as they are today.
func (d Decision) Apply(mark *result.Question, automatic result.Question, now Fingerprints, lang phrase.Language) {
	change, stale := d.outdatedBy(mark, now)
	mark.Decision = &result.Decision{
		AutomaticStatus: automatic.Status,
		AutomaticPoints: automatic.Points,
		Comment:         d.Comment,
		By:              d.By,
		At:              d.At,
		CommentOnly:     !d.BearsOnMark(),
		Transcribed:     d.Transcription != "",
		Stale:           stale,
	}
	if d.Settles() {
		d.settle(mark)
	}
	if stale {
		mark.Status = result.Review
		mark.Findings = append(mark.Findings, result.Finding{
			Key:     string(code.StaleDecision),
			Role:    result.Unread,
			Code:    code.StaleDecision,
			Message: change.In(lang),
		})
	}
}

// outdatedBy says what has changed since the decision was made, if anything has.
func (d Decision) outdatedBy(mark *result.Question, now Fingerprints) (phrase.Phrase, bool) {
	switch {
	case d.Seen.Question != "" && d.Seen.Question != now.Question, d.Points != nil && *d.Points > mark.Max:
		return phrase.DecisionQuestionChanged, true
	case d.Seen.Answer != "" && d.Seen.Answer != now.Answer:
		return phrase.DecisionAnswerChanged, true
	case d.Accept && d.Points != nil && *d.Points != mark.Points:
		return phrase.DecisionMarkChanged, true
	}
	return phrase.Phrase{}, false
}

func (d Decision) settle(mark *result.Question) {
	points := mark.Points
	if d.Points != nil {
		points = min(*d.Points, mark.Max)
	}
	switch {
	case points == mark.Points && mark.Status != result.Review:
	case points == mark.Max:
		mark.Status = result.Correct
	case points == 0:
		mark.Status = result.Wrong
	default:
		mark.Status = result.Partial
	}
	mark.Points = points
}
