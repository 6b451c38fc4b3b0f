package audit

import (
	"regexp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
)

// checkBlank looks through the whole submission for ink that could be an answer which was not found.
func (p *proof) checkBlank() {
	for i := range p.Ink {
		if line := &p.Ink[i]; line.Under == p.Question.ID && slices.ContainsFunc(line.Runs, p.isAttempt) && !p.opensNextExercise(line) {
			p.object(line)
		}
	}
	p.checkBelowHeading()
	p.checkClassInHeading()
	if len(p.reasons) > 0 && len(p.Pictures) > 0 || p.Origin != answer.Found {
		return
	}
	headed, doubted := p.isHeaded(), len(p.reasons) > 0
	for i := range p.paper {
		line := &p.paper[i]
		if doubted && !line.Picture {
			continue // one line is reason enough, but the person needs the pictures
		}
		if !headed && p.pointsToIt(i) || slices.ContainsFunc(line.Runs, func(run ledger.Run) bool { return p.couldBe(line, run, headed) }) {
			p.object(line)
			doubted = true
		}
	}
}

// pointsToIt reports whether a line of the paper may be the heading that the answer lacks.
func (p *proof) pointsToIt(i int) bool {
	return p.isNamedIn(&p.paper[i]) || p.opensWithItsLetter(&p.paper[i]) || p.mayHideIt(i)
}

// mayHideIt reports whether a heading may have been misread: it stands inside a like answer, or may hold an option and heads nothing.
func (p *proof) mayHideIt(i int) bool {
	line := &p.paper[i]
	headsNothing := i+1 == len(p.paper) || p.paper[i+1].Under != line.Under
	if p.wants.Has(ledger.Option) && line.Runs[0].Role == ledger.Heading && headsNothing {
		return slices.ContainsFunc(p.fellows, func(other *proof) bool { return other.Question.ID == line.Under && other.Value != nil })
	}
	return p.titlesStrayInk(i) || p.partsLikeAnswer(i)
}

// titlesStrayInk reports whether a line is a title that speaks of this answer, over ink that no answer took.
func (p *proof) titlesStrayInk(i int) bool {
	line := &p.paper[i]
	if !line.Runs[0].Topic.Has(p.wants) || line.Exercise != p.exercise || i+1 == len(p.paper) {
		return false
	}
	below := p.paper[i+1].Runs[0]
	return below.Looks != 0 && below.Role != ledger.Given && below.Role != ledger.Heading
}

func (p *proof) isHeaded() bool {
	return slices.ContainsFunc(p.Ink, func(line ledger.Line) bool { return line.Under == p.Question.ID })
}

// opensNextExercise reports whether a line only gives a grammar, and is the last before another exercise.
func (p *proof) opensNextExercise(line *ledger.Line) bool {
	at := slices.IndexFunc(p.paper, func(l ledger.Line) bool { return l.Pos == line.Pos && l.Text == line.Text })
	if isLast := at >= 0 && at+1 < len(p.paper) && p.paper[at+1].Exercise > p.exercise; !isLast {
		return false
	}
	const mayBeRules = ledger.Rules | ledger.Forms | ledger.Handle | ledger.Words
	return !p.wants.Has(mayBeRules) && grammarInWords.MatchString(line.Text)
}

// grammarInWords matches a few words, a colon, and productions with alternatives.
var grammarInWords = regexp.MustCompile(`^[^:=]{5,60}: *\S+ *(→|->|::=)[^•$]*\|[^•$]*$`)

// isAttempt reports whether ink under the question's heading says anything that is not accounted for.
func (p *proof) isAttempt(run ledger.Run) bool {
	if run.Question != "" && p.wants.IsSpoken() {
		// One sentence may answer two questions, and be understood for only one.
		return slices.ContainsFunc(p.fellows, func(other *proof) bool { return other.Question.ID == run.Question && other.wants.IsSpoken() })
	}
	if run.Role == ledger.Given {
		// A list of productions may be a derivation, a handle or a grammar.
		return run.Looks.Has(ledger.Rules) && p.wants.Has(ledger.Forms|ledger.Handle|ledger.Rules|ledger.Nullability)
	}
	return run.Looks != 0 && (run.Role != ledger.Heading || run.Looks.Has(p.wants&^ledger.Words))
}

// couldBe reports whether ink that stands elsewhere could be the answer.
func (p *proof) couldBe(line *ledger.Line, run ledger.Run, headed bool) bool {
	unplaced := line.Under == ""
	nearby := line.Exercise == p.exercise || line.Exercise < 0 || line.Ties.Has(p.exercise)
	switch {
	case p.isTitleOfPaper(line), run.Role == ledger.Given, run.Role == ledger.Heading && !run.Looks.Has(ledger.Fragment):
		return false
	case run.Looks.Has(ledger.Opaque) && run.Role != ledger.Unseen:
		if headed {
			return nearby && unplaced
		}
		return nearby || unplaced || !p.exerciseIsBegun()
	case run.Looks.Has(p.wants &^ (ledger.Words | ledger.Option)):
		// Which grammar ink is about is known only once it has been read.
		return line.Suits.Has(p.exercise) || run.Role == ledger.Unread
	case run.Role == ledger.Unseen, headed, p.isLetterhead(line):
		return false
	case p.wants.Has(ledger.Option) && run.Looks.Has(ledger.Option):
		return true
	case p.wants.Has(ledger.Words):
		return run.Looks.Has(ledger.Words)
	case p.wants.IsSpoken():
		saysSomething := run.Looks.Has(ledger.Words|ledger.Option|ledger.Fragment) && run.Role != ledger.Spare
		return unplaced && nearby && saysSomething
	}
	return nearby && run.Role == ledger.Unread
}

// showPictures gives an answer that a person marks the pictures under its heading, and those under none.
func (p *proof) showPictures() {
	for i := range p.paper {
		line := &p.paper[i]
		unplaced := line.Under == "" && line.Ties.With(max(line.Exercise, 0)).Has(p.exercise)
		if line.Picture && (line.Under == p.Question.ID || unplaced) {
			p.object(line)
		}
	}
}

// exerciseIsBegun reports whether any answer to the exercise was found.
func (p *proof) exerciseIsBegun() bool {
	return slices.ContainsFunc(p.fellows, func(other *proof) bool { return other.exercise == p.exercise && other.Value != nil })
}

// checkBelowHeading doubts a blank whose heading has ink just below it, which the outline has put under no question.
func (p *proof) checkBelowHeading() {
	for i := 1; i < len(p.paper) && p.Origin == answer.Found; i++ {
		above, line := &p.paper[i-1], &p.paper[i]
		follows := above.Under == p.Question.ID && line.Under == "" && line.Pos.File == above.Pos.File
		if first := line.Runs[0]; follows && first.Looks != 0 && !slices.Contains([]ledger.Role{ledger.Heading, ledger.Given, ledger.Unseen}, first.Role) {
			p.object(line)
		}
	}
}

// isLetterhead reports whether a line stands above the first exercise, with the student's name and the like.
func (p *proof) isLetterhead(line *ledger.Line) bool {
	first := slices.IndexFunc(p.paper, func(l ledger.Line) bool { return l.Exercise >= 0 })
	if line.Exercise >= 0 || first < 0 || !p.paper[first].Labelled {
		return false
	}
	start := p.paper[first].Pos
	return line.Pos.File == start.File && line.Pos.Line < start.Line
}

// isTitleOfPaper reports whether a line is a few words and numbers at the very top of a paper that has headings, such as "Homework 4 (s1)".
func (p *proof) isTitleOfPaper(line *ledger.Line) bool {
	isFirst := len(p.paper) > 0 && line.Pos == p.paper[0].Pos && line.Under == ""
	if isTitle := isFirst && line.Block == nil && title.MatchString(line.Text); !isTitle || p.wants.IsSpoken() {
		return false
	}
	const mayAnswer = ledger.Opaque | ledger.Verdict | ledger.Conflict | ledger.Sets | ledger.Nullability | ledger.Handle | ledger.Merge
	isHeading := func(l ledger.Line) bool { return l.Under != "" && l.Runs[0].Role == ledger.Heading }
	return len(line.Runs) == 1 && !line.Runs[0].Looks.Has(mayAnswer) && slices.ContainsFunc(p.paper, isHeading)
}

// title matches a line that has a word, and no sign of a formula.
var title = regexp.MustCompile(`^[^=→>{|]*\pL\pL[^=→>{|]*$`)

// opensWithItsLetter reports whether a line of the exercise begins with the "(e)" of question 2e, though it was not taken for a heading.
func (p *proof) opensWithItsLetter(line *ledger.Line) bool {
	letter := strings.TrimLeft(p.Question.ID[strings.LastIndexAny(p.Question.ID, "0123456789")+1:], ".-_")
	rest, opens := strings.CutPrefix(strings.TrimLeft(line.Text, " ("), letter)
	isLabel := opens && (strings.HasPrefix(rest, ")") || strings.HasPrefix(rest, ". "))
	return len(letter) == 1 && isLabel && line.Exercise == p.exercise
}

// partsLikeAnswer reports whether a line is a heading in the middle of a neighbour's answer of the same shape. What follows it may be this one.
func (p *proof) partsLikeAnswer(i int) bool {
	line := &p.paper[i]
	if isInner := i > 0 && i+1 < len(p.paper); !isInner || line.Runs[0].Role != ledger.Heading || line.Exercise != p.exercise {
		return false
	}
	return slices.ContainsFunc(p.fellows, func(other *proof) bool {
		isAlike := other.wants.Has(ledger.Items) && other.wants&^ledger.Lookaheads == p.wants&^ledger.Lookaheads
		return isAlike && other.isOn(&p.paper[i-1]) && other.isOn(&p.paper[i+1])
	})
}
