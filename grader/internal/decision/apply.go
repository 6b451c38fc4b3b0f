package decision

import (
	"strings"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// Apply puts the decision on a mark, which already reflects its lines,
// transcription and waivers. Automatic is the mark without any decision.
func (d Decision) Apply(mark *result.Question, automatic result.Question, now *Case, lang phrase.Language) {
	change, stale := d.outdatedBy(mark, now)
	mark.Decision = &result.Decision{
		AutomaticStatus: automatic.Status,
		AutomaticPoints: automatic.Points,
		Comment:         d.Comment,
		By:              d.By,
		At:              d.At,
		CommentOnly:     !d.BearsOnMark(),
		Transcribed:     d.Transcription != "",
		LinesChosen:     d.Transcription == "" && len(d.Lines) > 0,
		SetsPoints:      d.Settles() && !d.Accept,
		OnPaper:         d.OnPaper && len(now.Submission.files) == 0,
		Stale:           stale,
		Unchecked:       d.hasOlderFingerprint() && !now.Reading.matches(d.Seen.Answer, now.Submission.files),
		Disputed:        d.Disputed != nil,
	}
	if d.Criteria != nil {
		d.Points = new(d.byCriteria(mark, now.Question, lang))
	}
	if d.Settles() {
		d.settle(mark)
	}
	switch {
	case d.Disputed != nil:
		reopen(mark, code.DisputedDecision, phrase.DecisionDisputed.In(lang))
	case stale:
		reopen(mark, code.StaleDecision, change.In(lang))
	}
}

func reopen(mark *result.Question, reason code.Code, message string) {
	mark.Status = result.Review
	mark.Findings = append(mark.Findings, result.Finding{Key: string(reason), Role: result.Unread, Code: reason, Message: message})
}

// outdatedBy says what has changed since the decision was made, if anything has.
// That the program now reads or marks in another way is never such a change.
func (d Decision) outdatedBy(mark *result.Question, now *Case) (phrase.Phrase, bool) {
	switch {
	case d.Seen.Question != "" && !now.sameQuestion(d.Seen.Question), d.ticksUnknown(now.Question), d.Points != nil && *d.Points > mark.Max:
		return phrase.DecisionQuestionChanged, true
	case d.lostItsLines(now):
		return phrase.DecisionLinesLost, true
	case d.answerChanged(now):
		return phrase.DecisionAnswerChanged, true
	case d.acceptedOtherThan(mark) && d.Seen.Marking != "" && d.Seen.Marking != now.markingFingerprint():
		return phrase.DecisionMarkChanged, true
	}
	return phrase.Phrase{}, false
}

func (d Decision) hasOlderFingerprint() bool {
	return d.Seen.Answer != "" && !strings.HasPrefix(d.Seen.Answer, submissionTag)
}

func (d Decision) lostItsLines(now *Case) bool {
	_, found := now.Submission.Locate(d.Lines)
	return !found && !now.sameSubmission(d.Seen.Answer)
}

func (d Decision) answerChanged(now *Case) bool {
	seen := d.Seen.Answer
	return strings.HasPrefix(seen, submissionTag) && !now.sameSubmission(seen) && !now.sameOwnParts(seen)
}

func (d Decision) acceptedOtherThan(mark *result.Question) bool {
	return d.Accept && d.Points != nil && *d.Points != mark.Points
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
