package audit

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// An omission is what an answer is charged for leaving out.
type omission struct {
	facts []fact
	// isLarge says that whole sets, states or rows are missing, or a good share of the facts: enough to be written apart.
	isLarge bool
}

func (p *proof) omission() omission {
	var o omission
	lacksTransition := p.Question.Kind == rubric.Collection && p.hasFinding(code.MissingTransition)
	for _, row := range p.mark.Detail.Written.Rows {
		var before result.Span
		for span := range row.Spans() {
			isSaid := span == row.Name && p.Question.Kind == rubric.Conflicts && p.lists(row.Name.Text)
			if isLacking(span) && !isSaid {
				f := newFact(row, span)
				if lacksTransition && !f.isItem && span != row.Name {
					f.source = signsOf(row.Name.Text)
				}
				if lacking, isWritten := lackingLookaheads(before, span); !isWritten {
					o.facts, o.isLarge = append(o.facts, f), o.isLarge || span == row.Name
				} else if f.set = lacking; len(lacking) > 0 {
					o.facts = append(o.facts, f)
				}
			}
			before = span
		}
	}
	t := p.tally()
	o.isLarge = o.isLarge || 4*(t.omitted-t.stray) > t.right
	return o
}

// lackingLookaheads gives those of an item that is due, if it is written with others.
func lackingLookaheads(written, due result.Span) (lacking []string, isWritten bool) {
	core, given, _ := strings.Cut(written.Text, ", ")
	wanted, sameCore := strings.CutPrefix(due.Text, core+", ")
	if written.Sign != result.Stray || !sameCore || !strings.Contains(core, "•") {
		return nil, false
	}
	has := signsOf(given)
	return slices.DeleteFunc(signsOf(wanted), func(sign string) bool { return slices.Contains(has, sign) }), true
}

// checkOmissions searches the ink that was left over for what the answer is charged for leaving out.
func (p *proof) checkOmissions() {
	o := p.omission()
	if len(o.facts) == 0 {
		return
	}
	p.checkMentions()
	p.checkCount()
	p.checkGaps()
	p.checkCells()
	p.checkLabels(o)
	p.checkSigns(o)
	p.checkTransitions(o)
	p.checkScraps(o)
	headed := p.isHeaded()
	search := func(s stray) {
		near := s.distance <= under || s.line.Under == "" || !headed
		if p.mayHold(s, o, near) && !p.isTitleOfPaper(s.line) {
			p.object(s.line)
		}
	}
	for s := range p.strays() {
		search(s)
	}
	for i := range p.paper {
		line := &p.paper[i]
		for _, run := range line.Runs {
			if p.Origin == answer.Found && p.isAstray(line, run) {
				search(stray{Run: run, line: line, distance: beside})
			}
		}
	}
}

// checkLabels doubts a set that lacks a member, if what was taken for a label among its lines ends with that member.
func (p *proof) checkLabels(o omission) {
	for i := 1; i < len(p.Ink) && p.wants.Has(ledger.Sets); i++ {
		line, words := &p.Ink[i], strings.Fields(p.Ink[i].Text)
		isAmong := line.Runs[0].Role == ledger.Heading && line.Under == p.Question.ID && p.isOn(&p.Ink[i-1])
		if isAmong && slices.ContainsFunc(o.facts, func(f fact) bool { return slices.Equal(f.signs, words[len(words)-1:]) }) {
			p.object(line)
		}
	}
}

// checkScraps doubts a large omission from an answer that goes on with about as many lines of scraps, none of which says much by itself.
func (p *proof) checkScraps(o omission) {
	var lines []*ledger.Line
	for s := range p.strays() {
		isScrap := s.Role <= ledger.Prose && s.follows && strings.ContainsAny(s.Signs, "0123456789")
		if isScrap && s.distance <= under && !slices.Contains(lines, s.line) {
			if lines = append(lines, s.line); o.isLarge && len(lines) >= min(max(fewRepeats, len(o.facts)/2), fewFacts) {
				p.object(lines[0])
			}
		}
		if len(lines) >= fewFacts {
			return
		}
	}
}

// mayHold reports whether some ink may hold what is missing. Near says that it is not another question's by its heading.
func (p *proof) mayHold(s stray, o omission, near bool) bool {
	undecoded := s.line.Block != nil && !s.line.Picture
	goesOnUnread := s.Role == ledger.Unread && s.distance <= under && s.follows
	switch {
	case s.Looks.Has(ledger.Opaque) && s.Role != ledger.Unseen:
		return near && (o.isLarge || undecoded)
	case o.isLarge && (goesOnUnread || p.mayBeEntry(s)):
		return true // so much may be written in a way that shows none of it
	case s.Role == ledger.Spare:
		// It was read, so it can only be a part of the answer that was not joined to the rest.
		lacksCells := p.wants == ledger.Cells && len(o.facts) > 1
		mayGoOnThere := near || p.wants.Has(ledger.Transitions)
		isPart := o.isLarge && mayGoOnThere || lacksCells
		isPart = isPart || s.distance <= within && p.wants.Has(ledger.Items)
		mayBeMisread := p.wants.Has(ledger.Sets) || s.distance <= under && p.wants.Has(ledger.Items) // as something of another shape
		if !isPart || !s.Looks.Has(p.wants) && !mayBeMisread {
			return false
		}
	case s.stoodBeside && s.distance > within && !s.Looks.Has(p.wants):
		// A cell that was cut off its row has nothing but the fact.
		return slices.ContainsFunc(o.facts, func(f fact) bool { return slices.Equal(signsOf(strings.Trim(s.Signs, "()[],; ")), f.signs) })
	case o.isLarge && s.distance == under && p.wants.Has(ledger.Sets):
	case s.distance > within && !s.Looks.Has(p.wants), !near && s.Role != ledger.Unread:
		return false
	}
	return slices.ContainsFunc(o.facts, func(f fact) bool { return f.showsIn(s) })
}

// mayBeEntry reports whether unread ink under a table's heading has a state and a symbol, as an entry of it would.
func (p *proof) mayBeEntry(s stray) bool {
	isOpen := s.Role == ledger.Unread && s.distance <= under
	return isOpen && p.wants == ledger.Cells && s.Looks.Has(ledger.Cells|ledger.Transitions)
}

// isAstray reports whether ink that the exercise did not read may be the exercise's all the same.
func (p *proof) isAstray(line *ledger.Line, run ledger.Run) bool {
	if line.Exercise == p.exercise || run.Looks == 0 {
		return false
	}
	return line.Exercise < 0 || line.Ties.Has(p.exercise)
}
