package decision

import (
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

func TestApply(t *testing.T) {
	now := Fingerprints{"answer", "question"}
	points := func(p rubric.Points) *rubric.Points { return &p }
	for name, test := range map[string]struct {
		decision   Decision
		status     result.Status
		points     rubric.Points
		staleCause phrase.Phrase
	}{
		"a comment settles nothing": {Decision{Comment: "Ask."}, result.Review, 300, phrase.Phrase{}},
		"accepted by hand":          {Decision{Accept: true}, result.Partial, 300, phrase.Phrase{}},
		"accepted as seen":          {Decision{Accept: true, Points: points(300), Seen: now}, result.Partial, 300, phrase.Phrase{}},
		"full points":               {Decision{Points: points(500)}, result.Correct, 500, phrase.Phrase{}},
		"no points":                 {Decision{Points: points(0)}, result.Wrong, 0, phrase.Phrase{}},
		"accepted at other points":  {Decision{Accept: true, Points: points(200)}, result.Review, 200, phrase.DecisionMarkChanged},
		"another answer":            {Decision{Points: points(400), Seen: Fingerprints{"old", "question"}}, result.Review, 400, phrase.DecisionAnswerChanged},
		"a smaller question":        {Decision{Points: points(900), Seen: Fingerprints{"answer", "old"}}, result.Review, 500, phrase.DecisionQuestionChanged},
	} {
		t.Run(name, func(t *testing.T) {
			mark := result.Question{Status: result.Review, Points: 300, Max: 500}
			test.decision.Apply(&mark, mark, now, phrase.English)
			if mark.Status != test.status || mark.Points != test.points {
				t.Errorf("got %s with %s, want %s with %s", mark.Status, mark.Points, test.status, test.points)
			}
			if d := mark.Decision; d.AutomaticPoints != 300 || d.AutomaticStatus != result.Review {
				t.Errorf("the automatic mark was lost: %+v", d)
			}
			cause := ""
			if mark.Decision.Stale {
				cause = mark.Findings[0].Message
			}
			if cause != test.staleCause.En {
				t.Errorf("flagged with %q, want %q", cause, test.staleCause.En)
			}
		})
	}
}

func TestAnswerFingerprint(t *testing.T) {
	typed := func(text, file string) string {
		return AnswerFingerprint(&answer.Answer{Text: text}, []document.File{{Text: file}})
	}
	pictured := func(data string) string {
		picture := document.Block{Kind: document.Picture, Media: &document.Media{Data: []byte(data)}}
		return AnswerFingerprint(&answer.Answer{Text: "see below", Pictures: []document.Block{picture}}, nil)
	}
	for name, test := range map[string]struct {
		a, b string
		same bool
	}{
		"another answer changed":           {typed("x", "1"), typed("x", "2"), true},
		"saved again":                      {typed("x\ny", ""), typed("x \n\ny\n", ""), true},
		"the answer changed":               {typed("x", ""), typed("y", ""), false},
		"none found, and the file changed": {typed("", "1"), typed("", "2"), false},
		"the picture changed":              {pictured("1"), pictured("2"), false},
	} {
		if (test.a == test.b) != test.same {
			t.Errorf("%s: %s and %s", name, test.a, test.b)
		}
	}
}
