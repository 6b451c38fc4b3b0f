package outline

import (
	"slices"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// ownTitles gives the word for each kind of question whose answer looks like that of any question about items.
var ownTitles = map[rubric.Kind]vocab.Sense{rubric.Closure: vocab.Closure, rubric.Goto: vocab.Goto}

// topicScore weighs the words of a title as those of a question.
func (c *cue) topicScore(at *place) int {
	method := at.question.Method
	namesIt := slices.ContainsFunc(c.methods, func(m lr.Method) bool {
		sharesStates := m == lr.SLR && method == lr.LR0 && at.is(rubric.Collection)
		return m == method || sharesStates
	})
	switch {
	case c.senses.Has(ownTitles[at.question.Kind]):
		return topicScore + 2
	case !c.topic.Has(at.wants):
		return 0
	case method != 0 && len(c.methods) > 0 && !namesIt:
		return -1
	}
	return topicScore
}

// contentScore weighs what stands from a joint to the next as belonging to a place.
func (p *paper) contentScore(j *joint, at *place) int {
	if at.exercise < 0 {
		return 0
	}
	fit := j.fit[at.exercise]
	if at.is(rubric.Manual) || at.is(rubric.Choice) {
		fit = max(fit, slices.Max(j.fit)*3/4, 0) // an essay may be about any grammar
	}
	return fit + shapeFit(j.holds, at)
}

// worked is the shapes that take a calculation, and that prose seldom has by accident.
const worked = ledger.Sets | ledger.Items | ledger.Cells | ledger.Steps

func shapeFit(holds ledger.Shape, at *place) int {
	switch {
	case holds == 0, holds == ledger.Opaque, holds&^ledger.Fragment == ledger.Rules && !at.wants.Has(ledger.Rules):
		return 0
	case at.is(rubric.Manual) && holds.Has(worked):
		return 0
	case at.question == nil && holds.Has(at.wants):
		return shapeScore / 2
	case at.question == nil:
		return 0
	case at.is(rubric.Collection) && holds.Has(ledger.Items) && holds.Has(ledger.Lookaheads) == (at.question.Method == lr.LR0):
		if at.question.Method != lr.LR0 {
			return 0 // its lookaheads may be written in a way that does not show
		}
		return -shapeScore
	case holds.Has(at.wants):
		return shapeScore
	case at.wants.IsSpoken() && !holds.Has(worked), holds.Has(ledger.Opaque):
		return 0
	}
	if holds.Has(worked) {
		return -shapeScore
	}
	return -shapeScore / 2
}
