package pipeline

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
)

// Case gives what a decision on the i'th answer is about.
func (m *Marked) Case(i int) *decision.Case {
	h := &m.handedIn[i]
	c := &decision.Case{
		Question:   h.question,
		Submission: m.submission,
		Lines:      slices.Concat(h.answer.Lines, h.answer.Rivals),
		Reading:    decision.Reading{Text: h.answer.Text, Pictures: h.answer.Pictures},
	}
	if m.Variant == "" {
		for _, variant := range h.exercise.Variants {
			c.Variants = append(c.Variants, variant.Questions[h.index])
		}
	}
	for earlier := i - h.index; earlier < i; earlier++ {
		c.Earlier = append(c.Earlier, m.decisionOn(earlier))
	}
	m.addPictures(c, h)
	if h.mark.Status == result.Review {
		addDoubted(c, h)
	}
	return c
}

func (m *Marked) addPictures(c *decision.Case, h *handedIn) {
	for _, picture := range h.answer.Pictures {
		isSource := func(f document.File) bool { return f.Name == picture.Pos.File && f.Format.IsSource() }
		switch {
		case picture.Media != nil:
			c.Pictures = append(c.Pictures, picture.Media)
		case slices.ContainsFunc(m.Files, isSource):
			c.Lines = append(c.Lines, untilNextInk(picture.Pos, h.ledger))
		default:
			c.Files = append(c.Files, picture.Pos.File)
		}
	}
}

// untilNextInk gives the source of a drawing, which has a place but no known end.
func untilNextInk(pos document.Pos, lines ledger.Ledger) document.Range {
	r := document.Range{File: pos.File, First: pos.Line, Last: math.MaxInt}
	for i := range lines {
		if next := lines[i].Pos; r.Has(next) && next.Line > pos.Line {
			r.Last = next.Line - 1
		}
	}
	return r
}

// addDoubted adds what a person who settles a doubt has to look at: the ink that
// caused it, and all that the student wrote under the question.
func addDoubted(c *decision.Case, h *handedIn) {
	addLine := func(pos document.Pos) {
		c.Lines = append(c.Lines, document.Range{File: pos.File, First: pos.Line, Last: pos.Line})
	}
	for _, finding := range h.mark.Findings {
		switch {
		case finding.Role != result.Unread:
		case finding.Pos.Line > 0:
			addLine(finding.Pos)
		default:
			c.Files = append(c.Files, finding.Pos.File)
		}
	}
	isWork := func(run ledger.Run) bool { return run.Role != ledger.Heading && run.Role != ledger.Given }
	for i := range h.ledger {
		if line := &h.ledger[i]; line.Under == h.question.ID && slices.ContainsFunc(line.Runs, isWork) {
			addLine(line.Pos)
		}
	}
}

// uncheckedDecisions gives one warning for all the decisions of which nothing tells whether their answer has changed.
func (c *Class) uncheckedDecisions(students []*result.Student) []string {
	const mostNamed = 3
	var answers []string
	for _, student := range students {
		for _, q := range student.Questions {
			if q.Decision != nil && q.Decision.Unchecked {
				answers = append(answers, student.ID+" "+q.ID)
			}
		}
	}
	if answers == nil {
		return nil
	}
	named := strings.Join(answers[:min(len(answers), mostNamed)], ", ")
	if len(answers) > mostNamed {
		named += fmt.Sprintf(" and %d more", len(answers)-mostNamed)
	}
	return []string{fmt.Sprintf("%s: the fingerprints that an older version saved for %s can no longer be checked; "+
		"the decisions still apply, so decide again on any of those answers that has changed since", c.Decisions.Path, named)}
}
