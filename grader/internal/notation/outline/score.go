package outline

import (
	"slices"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
)

// The weight of each kind of evidence, on the scale of productionFit.
const (
	namedScore   = 14 // a firm label that is the place's id
	quotedScore  = 10 // the exam's wording for the place
	countedScore = 8  // a firm label that counts to the place: "Second exercise", "2.3" for 2c
	letterScore  = 5  // "b)" for the exercise's second question
	numberScore  = 3  // "2." for that, or for an id
	topicScore   = 3  // a title that speaks of the question's kind
	shapeScore   = 4  // what follows looks like an answer to the question

	backwardCost = 5  // going back to an earlier place
	guessCost    = 4  // taking a heading for a question that its label does not point to
	breakCost    = 3  // changing exercise between paragraphs, in a paper without headings
	turnCost     = 8  // the same within a paragraph
	defianceCost = 12 // on top of those, leaving a heading that is surely one

	impossible = -1 << 20
)

// isNamedBy reports whether a label is the id of the place, or of the exercise that it opens.
func (p *place) isNamedBy(l label) bool {
	return p.isCalled(l) || p.opens && spells(l.parts, p.exercisePath)
}

// isBare reports whether a line is a label and nothing else, whether or not the exam has it.
func (l label) isBare() bool { return l.rest == "" && l.firmness() == firm && len(l.parts) > 1 }

func (l label) isPlainNumber() bool { return len(l.parts) == 1 && l.words == 0 }

// A step is a way to come to a place at a joint.
type step struct {
	score int
	cut   int  // the length of the label that it reads
	cued  bool // a label or a quotation points there
}

// step scores the change from one place to another at a joint, or staying there.
func (p *paper) step(j *joint, from, to int) step {
	origin, target := &p.places[from], &p.places[to]
	best := step{score: p.unprompted(j, from, to)}
	if j.cue == nil || p.isOption(j, from) {
		return best
	}
	if slices.Contains(j.cue.quoted, to) && from != to {
		best = step{quotedScore + order(origin, target), 0, true}
	}
	for i, l := range j.cue.labels {
		score := p.labelScore(j, l, origin, target)
		// A question that is headed by its id somewhere is not also headed by the mark of a list.
		isListMark := p.habits.named[to] && target.question != nil && l.firmness() < firm
		// Nobody goes back to a question to write nothing: the "(c)" of "2. (c)" is then an answer.
		returnsEmpty := j.holds == 0 && order(origin, target) < 0 && l.isBare()
		isAnswer := returnsEmpty && i+1 < len(j.cue.labels)
		if score == impossible || isListMark || isAnswer {
			continue
		}
		// Of two readings the longer is likelier. A place that is named again gains nothing.
		if score += order(origin, target) - i; from == to && !j.cue.isFile {
			score = 0
		}
		winsTie := score == best.score && !best.cued && l.firmness() == firm
		if score > best.score || winsTie {
			best = step{score, l.end, true}
		}
	}
	if target.question != nil {
		best.score += j.cue.topicScore(target)
	}
	if hasSpareLabel := !best.cued && len(j.cue.labels) > 0; hasSpareLabel && (from != to || j.cue.labels[0].isBare()) {
		best.cut = j.cue.labels[0].end
	}
	return best
}

// order prefers the exam's order, and within that the very next question.
func order(from, to *place) int {
	switch next := to.serial - from.serial; {
	case to.exercise < from.exercise, to.exercise == from.exercise && next < 0:
		return -backwardCost
	case next == 1, next == 0 && to.question == nil:
		return 1
	}
	return 0
}

// unprompted scores a change that no label points to.
func (p *paper) unprompted(j *joint, from, to int) int {
	origin, target := &p.places[from], &p.places[to]
	titled := j.cue != nil && j.cue.mayOpenAnything()
	switch {
	case from == to && target.question != nil && j.startsFile():
		return impossible // a heading does not reach into the next file
	case from == to && titled && j.cue.opensExercise():
		return -breakCost
	case from == to:
		return 0
	case to == outside && titled && !p.namesAnyPlace(j.cue):
		isNumbered := j.cue.labels != nil && j.cue.labels[0].parts[0].style != lowerCase
		if !isNumbered && p.habits.hasHeadings && !j.cue.isFile {
			return -defianceCost
		}
		return -1
	case to == outside:
		return impossible
	case target.opens:
		return p.exerciseChange(j, origin, target)
	case j.cue == nil, p.habits.named[to], !j.cue.mayHeadQuestion(order(origin, target) > 0):
		return impossible
	case j.cue.isColumn:
		return 2*order(origin, target) - 1 // columns keep the exam's order, whatever they are numbered from
	case j.cue.isFile && j.cue.topic == 0, target.hasLike && j.cue.labels == nil:
		return impossible // which of two like questions a title is about shows better in the answers themselves
	}
	return order(origin, target) - guessCost
}

func (p *paper) exerciseChange(j *joint, from, to *place) int {
	lean := max(order(from, to), -1)
	switch {
	case j.from == 0:
		return 2 - min(to.exercise, 1) // a paper starts in the exam, and most likely in its first exercise
	case j.cue != nil && (j.cue.isFile || j.cue.opensExercise()):
		return lean - 1
	case from.exercise == to.exercise:
		return impossible
	case from.exercise < 0 && !p.habits.wordsExercises:
		return -breakCost + 1
	}
	cost := turnCost
	if j.isBreak || j.cue != nil {
		cost = breakCost
	}
	if p.habits.hasHeadings && (j.cue == nil || !j.cue.isTitle) {
		cost += defianceCost
	} else if from.question != nil && j.cue == nil {
		cost += defianceCost / 3
	}
	return min(lean, 0) - cost
}

func (c *cue) mayOpenAnything() bool {
	return c.isTitle || len(c.labels) > 0 && c.labels[0].firmness() == firm
}

// mayHeadQuestion reports whether a line may head a question that its label does not point to. A plain number can only head the next one.
func (c *cue) mayHeadQuestion(isNext bool) bool {
	if c.opensExercise() {
		return false
	}
	countsOn := c.labels != nil && isNext
	return c.mayOpenAnything() || c.isLettered() || countsOn
}

func (c *cue) opensExercise() bool {
	return c.hasOnly(firm) && c.labels[0].words.Has(vocab.Exercise) && !c.isFile
}

func (c *cue) isLettered() bool { return len(c.labels) > 0 && c.labels[0].parts[0].style != arabic }

func (p *paper) namesAnyPlace(c *cue) bool {
	return slices.ContainsFunc(c.labels, func(l label) bool {
		return !l.isPlainNumber() && slices.ContainsFunc(p.places, func(at place) bool { return at.isNamedBy(l) })
	})
}

// labelScore weighs a label as pointing from one place to another.
func (p *paper) labelScore(j *joint, l label, from, to *place) int {
	single := len(l.parts) == 1
	switch {
	case to.exercise < 0, j.cue.numbersRule && !to.wants.Has(ledger.Rules|ledger.Forms|ledger.Handle|ledger.Nullability):
		return impossible
	case single && (l.isPlainNumber() || !l.words.Has(vocab.Exercise)):
		return p.loneScore(j.cue, l, from, to)
	case to.isNamedBy(l) && l.firmness() == firm:
		return namedScore
	case to.isNamedBy(l), l.firmness() < firm && to.isCountedBy(l):
		return numberScore
	case to.isCountedBy(l):
		return countedScore
	}
	return impossible
}

// isCountedBy reports whether a label gives the exercise and the question by their positions, or the exercise alone.
func (p *place) isCountedBy(l label) bool {
	first, last := l.parts[0], l.parts[len(l.parts)-1]
	if len(l.parts) == 1 {
		return p.opens && first.ordinal == p.exercise+1
	}
	inExercise := spells(l.parts[:len(l.parts)-1], p.exercisePath) || len(l.parts) == 2 && first.ordinal == p.exercise+1
	return inExercise && last.ordinal == p.number && p.question != nil
}

// loneScore weighs a lone number or letter, which may be an id, a part of an exercise, an exercise or nothing.
func (p *paper) loneScore(c *cue, l label, from, to *place) int {
	only := l.parts[0]
	score := numberScore
	switch {
	case c.isColumn && !l.words.Has(vocab.Exercise):
		score = numberScore - 1 // the quiz may have questions of its own, such as a declaration
	case l.words != 0:
		score = countedScore
	case only.style != arabic || l.marked:
		score = letterScore
	}
	if p.habits.namesQuestions && l.firmness() < firm {
		score -= numberScore
	}
	isPart := to.question != nil && (only.ordinal == to.number || to.endsWith(only))
	isOption := from.is(rubric.Choice) && to.number != from.number+1
	leavesExercise := to.opens || to.exercise != from.exercise && from.exercise >= 0
	countsExercise := to.opens && only.ordinal == to.exercise+1 && only.style != lowerCase
	startsAgain := only.ordinal <= from.number || from.question == nil || from.isLast
	switch {
	case to.isCalled(l):
		return score + 2
	case isPart && to.exercise == from.exercise && !isOption:
		return score
	case p.habits.wordsExercises && leavesExercise && !c.isFile:
		return impossible
	case to.isNamedBy(l):
		return score + 1
	case countsExercise, to.question != nil && only.ordinal == to.serial:
		return score - 1
	case isPart && to.exercise > from.exercise && startsAgain:
		return score - 2 // the parts start again, and the exercise has no heading
	}
	return impossible
}

func (j *joint) startsFile() bool { return j.cue != nil && j.cue.isFile && !j.cue.isColumn }

// isOption tells the "b)" that answers a choice, just under its heading, from the heading of the next part.
func (p *paper) isOption(j *joint, from int) bool {
	answers := p.places[from].is(rubric.Choice) && j.isBlank && j.cue.isLettered()
	return answers && (p.habits.named[from] || j.holds&^ledger.Option == 0)
}
