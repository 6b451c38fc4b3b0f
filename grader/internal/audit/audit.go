// Package audit decides, after marking, whether a mark is final or goes to a person.
//
// A mark is final only when the ledger proves it, by the same rules for every kind of question:
//
//	a blank        no ink anywhere in the submission could be the answer
//	any answer     nothing within it is unread, offered as an alternative or taken back
//	an omission    no ink that was left over holds what is missing
//	a mistake      the statement was read whole and by no guess
//	many mistakes  a known misconception explains them
//	a consequence  the earlier answer that could excuse it was read
//
// Ink that cannot bear on a mark opens no review.
package audit

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// mostReasons is how many reasons for review a mark keeps. One is enough to send it to a person.
const mostReasons = 6

// A proof is the attempt to prove one mark.
type proof struct {
	*answer.Answer
	mark     *result.Question
	exercise int
	wants    ledger.Shape
	paper    ledger.Ledger
	fellows  []*proof // all those of the script
	reasons  []answer.Doubt
}

// Check sends to review each of a script's marks that is not proved, and returns the marks.
// An answer gets the pictures that a person will need to see.
func Check(exam *rubric.Exam, script *answer.Script, marks []result.Question) []result.Question {
	proofs := make([]*proof, len(marks))
	next := 0
	for e, exercise := range script.Exercises {
		for i := range exercise.Answers {
			a := &exercise.Answers[i]
			proofs[next] = &proof{Answer: a, mark: &marks[next], exercise: e, wants: ledger.ShapeOf(a.Question), paper: script.Ledger, fellows: proofs}
			next++
		}
	}
	for _, p := range proofs {
		p.checkReading()
	}
	for _, p := range proofs {
		p.checkFeeders()
		p.checkExcuses()
		p.checkConclusion()
	}
	for _, p := range proofs {
		p.record(exam.Language)
	}
	return marks
}

func (p *proof) checkReading() {
	for _, doubt := range p.Doubts {
		if !doubt.IfWrong || p.Value == nil || p.isCharged() {
			p.reasons = append(p.reasons, doubt)
		}
	}
	switch {
	case p.Exact:
	case p.Value == nil:
		p.checkBlank()
	case p.Question.Kind == rubric.Manual:
		p.showPictures()
	default:
		p.checkWhole()
		p.checkSequel()
		p.checkCorrections()
		p.checkTies()
		if p.isCharged() {
			p.checkCharges()
			p.checkOmissions()
			p.checkExtent()
			p.checkGrouping()
			p.checkNumbering()
			p.checkOwnID()
			p.checkCounted()
			p.checkLittleWords()
			p.checkConjunctions()
			p.checkPunctuation()
		}
	}
}

// isCharged reports whether the answer has a mistake of its own. What only agrees with the student's earlier work was read right.
func (p *proof) isCharged() bool { return slices.ContainsFunc(p.mark.Findings, isMistake) }

func (p *proof) hasFinding(c code.Code) bool {
	return slices.ContainsFunc(p.mark.Findings, func(f result.Finding) bool { return f.Code == c })
}

func isMistake(f result.Finding) bool { return f.Role == result.Mistake && !f.Waived }

// object gives a line as a reason for review.
func (p *proof) object(line *ledger.Line) {
	doubt := answer.Doubt{Reason: answer.Unread, Pos: line.Pos, Text: strings.TrimSpace(line.Text)}
	if line.Runs[0].Role == ledger.Unseen {
		doubt.Reason = answer.Hidden
	} else if line.Picture {
		doubt.Reason = answer.Pictured
		if !slices.ContainsFunc(p.Pictures, func(b document.Block) bool { return b.Pos == line.Pos && b.Text == line.Block.Text }) {
			p.Pictures = append(p.Pictures, *line.Block)
		}
	}
	if len(p.reasons) < mostReasons && !slices.ContainsFunc(p.reasons, func(d answer.Doubt) bool { return d.Pos == doubt.Pos }) {
		p.reasons = append(p.reasons, doubt)
	}
}

// record writes the outcome into the mark.
func (p *proof) record(lang phrase.Language) {
	mark := p.mark
	if mark.Detail != nil {
		mark.Detail.Pictures = p.Pictures
	}
	for _, habit := range p.Habits {
		p.add(result.Finding{Role: result.Note, Code: code.Convention, Pos: p.Pos, Message: phrase.AuditConvention.In(lang, habit.Written, habit.Meant)})
	}
	if p.Question.Marking.Void {
		return
	}
	for _, doubt := range p.reasons[:min(len(p.reasons), mostReasons)] {
		c, wording := describeDoubt(doubt)
		finding := result.Finding{Role: result.Unread, Code: c, Pos: doubt.Pos, Message: strings.TrimSuffix(wording.In(lang, doubt.Text), ": ")}
		// The first reason bears the points of what seemed a blank.
		if at := slices.IndexFunc(mark.Findings, func(f result.Finding) bool { return f.Code == code.Blank }); at >= 0 {
			finding.Cost = mark.Findings[at].Cost
			mark.Findings = slices.Delete(mark.Findings, at, at+1)
		}
		if p.Pos == (document.Pos{}) {
			p.Pos = doubt.Pos
		}
		p.add(finding)
		mark.Status = result.Review
	}
}

func (p *proof) add(finding result.Finding) {
	finding.Key = string(finding.Code) + ":" + strconv.Itoa(len(p.mark.Findings)+1)
	if !slices.ContainsFunc(p.mark.Findings, finding.Repeats) {
		p.mark.Findings = append(p.mark.Findings, finding)
	}
}
