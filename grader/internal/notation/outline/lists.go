package outline

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
)

// followCounts finds the numbers that count on from a heading which no list of rules, states or steps would have.
func (p *paper) followCounts() {
	type count struct {
		ordinal   int
		isHeading bool
	}
	last := map[string]count{} // by the signs that close the number
	for i := range p.lines {
		l := &p.lines[i]
		if !l.isListItem() || l.cue.labels[0].parts[0].style != arabic {
			continue
		}
		number := l.cue.labels[0]
		before, now := last[number.closer], count{ordinal: number.parts[0].ordinal}
		l.cue.countsOn = before.isHeading && now.ordinal == before.ordinal+1
		now.isHeading = l.shape.Has(ledger.Sets|ledger.Option|ledger.Nullability) && !l.shape.Has(listed)
		last[number.closer] = now
	}
}

// listed is what numbered lists are made of.
const listed = ledger.Rules | ledger.Items | ledger.Transitions | ledger.Cells | ledger.Steps | ledger.Forms

// dropLists forgets the labels that only count productions, states, rows or steps.
func (p *paper) dropLists() {
	var run []*line
	for i := range p.lines {
		l := &p.lines[i]
		n, counts := l.counter()
		if !counts || l.cue.countsOn {
			continue
		}
		if l.shape&(ledger.Rules|ledger.Words) == ledger.Rules {
			l.cue.numbersRule, l.cue.labels[0].end = true, 0 // whatever else it does, it may number the production
		}
		if len(run) > 0 {
			if last, _ := run[len(run)-1].counter(); n != last+1 {
				dropList(run)
				run = run[:0]
			}
		}
		run = append(run, l)
	}
	dropList(run)
}

// counter gives the plain number that opens a technical line.
func (l *line) counter() (int, bool) {
	if !l.isListItem() {
		return 0, false
	}
	only := l.cue.labels[0]
	isNumber := only.words == 0 && only.parts[0].style == arabic
	return only.parts[0].ordinal, isNumber && (only.parts[0].ordinal == 0 || l.shape.Has(listed))
}

// dropList forgets the labels of a run of numbered lines if it starts from 0, or if its lines are all alike.
func dropList(run []*line) {
	if len(run) == 0 {
		return
	}
	first, _ := run[0].counter()
	alike := ^(ledger.Fragment | ledger.Words)
	for _, l := range run {
		alike &= l.shape
	}
	if areAlike := len(run) > 1 && alike != 0; areAlike || first == 0 || len(run) > 3 {
		for _, l := range run {
			l.cue = nil
		}
	}
}

// dropEnumerations forgets the labels of sentences that answer nothing: those that a colon
// introduces, and the restated tasks whose numbers the answers then repeat.
func (p *paper) dropEnumerations() {
	for start := 1; start < len(p.lines); start++ {
		end, shape := start, ledger.Shape(0)
		for ; end < len(p.lines) && p.lines[end].isListItem() && !p.lines[end].shape.Has(ledger.Sets|ledger.Items); end++ {
			shape |= p.lines[end].shape
		}
		isEssay := strings.HasSuffix(p.lines[start-1].Text, ":") && shape&(ledger.Words|ledger.Verdict|ledger.Conflict|ledger.Forms) == ledger.Words
		if end-start > 1 && (isEssay || p.startsAgain(end, p.lines[start].cue.labels[0])) {
			for n := start; n < end; n++ {
				p.lines[n].cue = nil
			}
		}
		start = max(start, end-1)
	}
}

// startsAgain reports whether the next thing from a line on is a label like an earlier one.
func (p *paper) startsAgain(from int, first label) bool {
	for _, l := range p.lines[from:] {
		if l.cue != nil || l.shape != 0 {
			return l.isListItem() && slices.Equal(l.cue.labels[0].parts, first.parts)
		}
	}
	return false
}

func (l *line) isListItem() bool {
	return l.labelled() && l.cue.quoted == nil && l.cue.hasOnly(faint)
}

// dropStateNames forgets the bare numbers that head sets of items, if one is 0 or there are more than an exam has such questions.
func (p *paper) dropStateNames() {
	const mostQuestions = 3
	byCloser := map[string][]*line{}
	for i := range len(p.lines) - 1 {
		l := &p.lines[i]
		// Until its dot is known, an item looks like a production.
		hasItems := (l.shape | p.lines[i+1].shape).Has(ledger.Items) || l.shape.Has(ledger.Rules) && !l.Heading
		if l.isNumbered() && hasItems && !l.cue.countsOn {
			closer := l.cue.labels[0].closer
			byCloser[closer] = append(byCloser[closer], l)
		}
	}
	for closer, names := range byCloser {
		hasZero := slices.ContainsFunc(names, func(l *line) bool { return l.cue.labels[0].parts[0].text == "0" })
		for _, l := range names {
			areMany := len(names) > mostQuestions && (closer == ":" || len(names) > len(p.places))
			if l.cue.labels[0].parts[0].style == arabic && (hasZero || areMany) {
				l.cue = nil
			}
		}
	}
}

// dropRowNames takes no row, step or state for a heading: lines that count on, one under the other, from a row 0.
func (p *paper) dropRowNames() {
	next, closer := "", ""
	for i := range p.lines {
		l := &p.lines[i]
		c := lex.Plain(l.Text)
		c.EatAll("*-[(")
		number, ok := c.Number()
		rest := l.Text[c.At:min(c.At+1, len(l.Text))]
		opens := number == 0 && l.shape.Has(ledger.Cells|ledger.Steps|ledger.Fragment) && !l.shape.Has(ledger.Words)
		isRow := opens || strconv.Itoa(number) == next && rest == closer
		if ok && isRow && !l.Heading {
			l.cue, next, closer = nil, strconv.Itoa(number+1), rest
		} else if !layout.IsRule(l.Text) {
			next = ""
		}
	}
}

// weighForms reads the labels of one form in one way. An unknown word announces a label only if it does
// so again, and ids that could each be the first word of a sentence are headings if there are many.
func (p *paper) weighForms() {
	const many = 3
	leads, ids := map[string]int{}, map[string][]*label{}
	for _, l := range p.lines {
		if !l.labelled() {
			continue
		}
		leads[l.cue.labels[0].lead]++
		for n, id := range l.cue.labels {
			if len(id.parts) > 1 && slices.ContainsFunc(p.places, func(at place) bool { return at.isCalled(id) }) {
				if l.cue.labels[0].closer == "" {
					l.cue.labels, n = l.cue.labels[n:], 0 // the "a" of "2b a" is an answer
				}
				ids[id.closer] = append(ids[id.closer], &l.cue.labels[n])
				break
			}
		}
	}
	for _, labels := range ids {
		for _, l := range labels {
			l.usual = l.usual || len(labels) >= many
		}
	}
	// "Albero 1" is no heading in a paper that has plain ones.
	hasPlain := slices.ContainsFunc(p.lines, isFirmlyLabelled)
	for i, l := range p.lines {
		if l.lead() == "" {
			continue
		}
		if leads[l.lead()] < 2 || hasPlain && l.cue.labels[0].closer != ")" {
			if l.cue.labels = nil; !l.cue.isTitle {
				p.lines[i].cue = nil
			}
		}
	}
}

func (l *line) labelled() bool { return l.cue != nil && len(l.cue.labels) > 0 }

// hasOnly reports whether a cue can be read as just one label, of some firmness.
func (c *cue) hasOnly(f firmness) bool { return len(c.labels) == 1 && c.labels[0].firmness() == f }

func (l *line) lead() string {
	if !l.labelled() {
		return ""
	}
	return l.cue.labels[0].lead
}

func isFirmlyLabelled(l line) bool {
	return l.labelled() && l.lead() == "" && l.cue.labels[0].firmness() == firm
}

// isNumbered reports whether a line opens with a plain number, as a list's item, "#1:" and "4.2" do.
func (l *line) isNumbered() bool {
	if !l.labelled() || l.cue.isFile {
		return false
	}
	longest := l.cue.labels[0]
	if len(longest.parts) == 2 && longest.parts[1].style == arabic {
		return longest.words == 0 && !longest.marked && longest.rest != ""
	}
	hasNumberSign := longest.marked && !l.Heading && !strings.Contains(l.Text[:longest.end], "# ")
	isSetOff := l.isListItem() || longest.closer == ":" || hasNumberSign
	return longest.isPlainNumber() && isSetOff
}
