// Package audit decides, after marking, whether a mark is final or goes to a person.
package audit

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// Check sends to review each of a script's marks that is not proved, and returns the marks.
func Check(exam *rubric.Exam, script *answer.Script, marks []result.Question) []result.Question {
	i := 0
	for _, exercise := range script.Exercises {
		for n := range exercise.Answers {
			a, mark := &exercise.Answers[n], &marks[i]
			i++
			charged := slices.ContainsFunc(mark.Findings, func(f result.Finding) bool { return f.Role == result.Mistake })
			for _, doubt := range a.Doubts {
				if !a.Question.Marking.Void && (charged || !doubt.IfWrong) {
					review(exam, mark, doubt)
				}
			}
		}
	}
	return marks
}

// review adds a reason for review to a mark. The first one bears the points of what seemed a blank.
func review(exam *rubric.Exam, mark *result.Question, doubt answer.Doubt) {
	c, wording := describeDoubt(doubt)
	finding := result.Finding{
		Key:     string(c) + ":" + strconv.Itoa(len(mark.Findings)+1),
		Role:    result.Unread,
		Code:    c,
		Message: strings.TrimSuffix(wording.In(exam.Language, doubt.Text), ": "),
		Pos:     doubt.Pos,
	}
	if at := slices.IndexFunc(mark.Findings, func(f result.Finding) bool { return f.Code == code.Blank }); at >= 0 {
		finding.Cost = mark.Findings[at].Cost
		mark.Findings = slices.Delete(mark.Findings, at, at+1)
	}
	mark.Findings, mark.Status = append(mark.Findings, finding), result.Review
}
