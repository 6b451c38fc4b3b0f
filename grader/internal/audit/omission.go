package audit

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A fact is something that an answer is charged for leaving out, as the signs that any way of writing it would have.
type fact struct {
	signs  []string
	set    []string // of the symbol whose set it is in, or of the lookaheads that are all that an item lacks
	isItem bool     // its signs come in order, with nothing between them
	source []string // of a transition
}

// sign matches a number, a word or a symbol. The letter before a number is notation.
var sign = regexp.MustCompile(`\pL?(\d+)|([^\PLε]+|[^\s\pL\d→•/'{}])`)

func signsOf(text string) []string {
	var signs []string
	for _, found := range sign.FindAllStringSubmatch(text, -1) {
		signs = append(signs, found[1]+found[2])
	}
	return signs
}

func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) && r != 'ε' || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, text)
}

func newFact(row result.Row, span result.Span) fact {
	if core, _, _ := strings.Cut(span.Text, " , "); strings.Contains(core, "•") {
		core, _, _ = strings.Cut(core, ", ")
		return fact{signs: []string{letters(core)}, isItem: true}
	}
	f := fact{signs: signsOf(span.Text)}
	if _, symbol, isSet := strings.Cut(row.Name.Text, "("); isSet {
		if f.set = signsOf(strings.TrimSuffix(symbol, ")")); span == row.Name {
			f.signs = nil
		}
	}
	return f
}

// showsIn reports whether some ink has every sign of the fact. On a line of the answer, the ink need not say whose set it is of.
func (f fact) showsIn(s stray) bool {
	lacks := func(sign string) bool { return !strings.Contains(s.Signs, sign) }
	if f.isItem {
		return strings.Contains(letters(s.Signs), f.signs[0]) && !slices.ContainsFunc(f.set, lacks)
	}
	if f.source != nil && s.distance <= within {
		// Part of a transition is enough: the rest may be on another line, or have been read as part of another.
		return slices.ContainsFunc(signsOf(s.Signs), func(sign string) bool { return slices.Contains(f.signs, sign) || slices.Contains(f.source, sign) })
	}
	explainsAnother := s.Role == ledger.Working && strings.Contains(s.line.Text[:s.From], "=") &&
		slices.ContainsFunc(f.set, func(sign string) bool { return !strings.Contains(s.line.Text[:s.From], sign) })
	saysWhose := s.distance == on && len(f.signs) > 0 && !explainsAnother || !slices.ContainsFunc(f.set, lacks)
	return saysWhose && !slices.ContainsFunc(f.signs, lacks)
}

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
			if span.Sign == result.Omitted && !span.Carried {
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
	p.checkScraps(o)
	headed := p.isHeaded()
	search := func(s stray) {
		if p.mayHold(s, o, s.distance <= under || s.line.Under == "" || !headed) && !p.isTitleOfPaper(s.line) {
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
	switch {
	case s.Looks.Has(ledger.Opaque) && s.Role != ledger.Unseen:
		return near && (o.isLarge || undecoded)
	case s.Role == ledger.Unread && s.distance <= under && s.follows && o.isLarge:
		return true // so much may be written in a way that shows none of it
	case s.Role == ledger.Spare:
		// It was read, so it can only be a part of the answer that was not joined to the rest.
		isPart := o.isLarge && near || p.wants == ledger.Cells && len(o.facts) > 1
		mayBeMisread := p.wants.Has(ledger.Sets) || s.distance <= under && p.wants.Has(ledger.Items) // as something of another shape
		if !isPart || !s.Looks.Has(p.wants) && !mayBeMisread {
			return false
		}
	case s.distance > within && !s.Looks.Has(p.wants), !near && s.Role != ledger.Unread:
		return false
	}
	return slices.ContainsFunc(o.facts, func(f fact) bool { return f.showsIn(s) })
}

// isAstray reports whether ink that the exercise did not read may be the exercise's all the same.
func (p *proof) isAstray(line *ledger.Line, run ledger.Run) bool {
	if line.Exercise == p.exercise || run.Looks == 0 {
		return false
	}
	return line.Exercise < 0 || line.Ties.Has(p.exercise)
}

// gap matches a separator with no member on one side of it.
var gap = regexp.MustCompile(`[{,/] *[,/] *[^ ,}]|[^ {,] *[,/] *}|(^|[^ ])/ *$`)

// checkGaps doubts an omission from a list that has a gap, where markup or a font may have swallowed a member.
func (p *proof) checkGaps() {
	g := p.Question.Grammar
	if !p.wants.Has(ledger.Sets|ledger.Items) || slices.ContainsFunc(g.Terminals(), func(t lr.Symbol) bool { return g.Name(t) == "," || g.Name(t) == "/" }) {
		return
	}
	for i := range p.Ink {
		line, text := &p.Ink[i], strings.ReplaceAll(p.Ink[i].Text, "//", "")
		if p.wants.Has(ledger.Sets) && i+1 < len(p.Ink) && strings.HasPrefix(p.Ink[i+1].Text, "}") {
			text += "}"
		}
		if p.isOn(line) && gap.MatchString(text) {
			p.object(line)
			return
		}
	}
}
