package audit

import (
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
		for _, run := range line.Runs {
			retracts := run.Looks.Has(ledger.Retraction) && run.Role != ledger.Unseen && !p.namesAnother(line)
			correcting = correcting || after && retracts
			if correcting && run.Looks != 0 && p.isSubjectOf(line, run) {
				p.object(line)
			}
		}
	}
}

func (p *proof) isSubjectOf(line *ledger.Line, run ledger.Run) bool {
	isAlike := run.Looks.Has(p.wants) && line.Suits.Has(p.exercise)
	return p.Origin == answer.Found && (isAlike || p.isNamedIn(line))
}

// isNamedIn reports whether a line has the question's id among its words. A plain number could be anything.
func (p *proof) isNamedIn(line *ledger.Line) bool {
	id := p.Question.ID[max(strings.IndexAny(p.Question.ID, "0123456789"), 0):]
	if strings.Trim(id, "0123456789") == "" || !strings.Contains(line.Text, id) {
		return false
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
