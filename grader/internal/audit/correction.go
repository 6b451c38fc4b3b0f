package audit

import (
	"regexp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
)

// checkCorrections looks further down the paper, under whichever heading, for words that take back part of this answer.
func (p *proof) checkCorrections() {
	after, correcting := false, false
	for i := range p.paper {
		line := &p.paper[i]
		after = after || p.isOn(line)
		correcting = correcting && line.Under == p.paper[i-1].Under
		if after && !p.isOn(line) && p.isCorrectedBy(line) {
			p.object(line)
		}
		for _, run := range line.Runs {
			retracts := run.Looks.Has(ledger.Retraction) && run.Role != ledger.Unseen && !p.namesAnother(line)
			correcting = correcting || after && retracts
			if correcting && run.Looks != 0 && p.isSubjectOf(line, run) {
				p.object(line)
			}
		}
	}
}

// isCorrectedBy reports whether a line takes back part of this answer, although it may have been read as part of another.
func (p *proof) isCorrectedBy(line *ledger.Line) bool {
	if line.Corrects == 0 || p.Origin != answer.Found || line.Runs[0].Role == ledger.Unseen {
		return false
	}
	isAlike := line.Corrects.Has(p.wants) && !p.namesAnother(line)
	isItsOwn := p.hasFellowOn(line) || p.isEntryOfFellow(line) // the correction is of the answer that it stands in
	mayBeMeant := line.Suits.Has(p.exercise) && !isItsOwn
	return p.isNamedIn(line) || isAlike && mayBeMeant
}

func (p *proof) isSubjectOf(line *ledger.Line, run ledger.Run) bool {
	isAlike := run.Looks.Has(p.wants) && line.Suits.Has(p.exercise)
	return p.Origin == answer.Found && (isAlike || p.isNamedIn(line))
}

// hasFellowOn reports whether a line stands under a question whose answer has the shape of this one.
func (p *proof) hasFellowOn(line *ledger.Line) bool {
	return slices.ContainsFunc(p.fellows, func(other *proof) bool { return other.Question.ID == line.Under && other.wants.Has(p.wants) })
}

// isEntryOfFellow reports whether all of a line was read as entries of some table.
func (p *proof) isEntryOfFellow(line *ledger.Line) bool {
	run := line.Runs[0]
	isTable := func(other *proof) bool { return other.Question.ID == run.Question && other.wants == ledger.Cells }
	return len(line.Runs) == 1 && run.Role == ledger.Answer && slices.ContainsFunc(p.fellows, isTable)
}

var citedNumber = regexp.MustCompile(`(?i)\b(ans|answer|question|domanda|risposta|quesito|punto)\.? ?(\d+)\b`)

// isNamedIn reports whether a line has the question's id among its words. A plain number needs a word such as "answer" before it.
func (p *proof) isNamedIn(line *ledger.Line) bool {
	id := p.Question.ID[max(strings.IndexAny(p.Question.ID, "0123456789"), 0):]
	if id == "" || !strings.Contains(line.Text, id) {
		return false
	}
	if strings.Trim(id, "0123456789") == "" {
		return slices.ContainsFunc(citedNumber.FindAllStringSubmatch(line.Text, -1), func(found []string) bool { return found[2] == id })
	}
	return slices.ContainsFunc(strings.Fields(line.Text), func(word string) bool {
		word = strings.Trim(word, "()[].,:;")
		return word == id || word == p.Question.ID
	})
}

// namesAnother reports whether a line says that it is about another question.
func (p *proof) namesAnother(line *ledger.Line) bool {
	return !p.isNamedIn(line) && slices.ContainsFunc(p.fellows, func(other *proof) bool { return other.isNamedIn(line) })
}
