package outline

import (
	"slices"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A paper is a submission with the evidence on where each line belongs.
type paper struct {
	*Outliner
	lines  []line
	joints []joint
	habits habits
}

type line struct {
	layout.Line
	cue    *cue
	shape  ledger.Shape
	quotes bool // it may begin with the exam's own words
	fit    []int
}

// A cue is a line that may be a heading, or the start of a file.
type cue struct {
	labels      []label
	quoted      []int // the places whose wording it repeats
	topic       ledger.Shape
	methods     []lr.Method
	senses      vocab.Sense // of the words of a title
	isTitle     bool        // it is set as a heading, so that something new may begin there whatever it says
	numbersRule bool        // its number stands before a production
	countsOn    bool        // its number is the next after a heading's
	isFile      bool
	isColumn    bool // the file is a cell of a response sheet, which most likely answers one question
}

// A joint is a line at which the place may change, with those that follow it up to the next.
type joint struct {
	from, to int
	cue      *cue
	isBreak  bool         // a blank line or a table's edge comes before it
	holds    ledger.Shape // what stands between a cue and the next one
	fit      []int        // for each exercise
	isBlank  bool         // a cue has nothing before it but the last one
}

// survey gathers the evidence.
func (o *Outliner) survey(files []File) *paper {
	p := &paper{Outliner: o}
	files = o.withCapitalQs(files)
	var tokens []ink.Token
	var cut []layout.Line
	for _, file := range files {
		opening := line{Line: layout.Line{Pos: document.Pos{File: file.Name}}, cue: o.fileCue(file, len(files))}
		p.lines = append(slices.Grow(p.lines, len(file.Lines)+1), opening)
		for _, whole := range file.Lines {
			cut = o.cutAtLabels(cut[:0], whole)
			for _, l := range cut {
				p.lines = append(p.lines, line{Line: l})
				tokens = o.look(&p.lines[len(p.lines)-1], tokens)
			}
		}
	}
	p.weighForms()
	p.followCounts()
	p.dropStateNames()
	p.dropRowNames()
	p.dropLists()
	p.dropEnumerations()
	p.habits = p.findHabits()
	p.findJoints()
	return p
}

// look finds what a line shows by itself. It reuses a slice of tokens, and returns it.
func (o *Outliner) look(l *line, tokens []ink.Token) []ink.Token {
	if l.Picture != nil {
		l.shape = ledger.Opaque
		return tokens
	}
	if l.Grid != nil {
		for _, row := range l.Grid {
			tokens = o.lookAt(l, layout.RowText(row), tokens)
		}
		return tokens
	}
	c := cue{labels: readLabels(l.Text, l.Heading, o.ids), isTitle: l.Heading}
	text := l.Text
	if len(c.labels) > 0 {
		o.takeFurtherIDs(&c.labels[0])
		text = c.labels[0].rest
	}
	quote := o.given.prefix(text)
	l.quotes = quote.end > 0 || c.labels != nil
	tokens = o.lookAt(l, text[quote.end:], tokens)
	if quote.isTask && quote.places == nil && c.labels == nil {
		c.isTitle, l.Heading, l.shape = true, true, 0
	}
	if c.quoted = quote.places; c.isTitle || c.labels != nil || c.quoted != nil {
		c.readTitle(tokens)
		if l.Heading && c.quoted == nil {
			c.quoted = o.mentionedIn(text)
		}
		l.cue = new(c)
	}
	return tokens
}

func (o *Outliner) lookAt(l *line, text string, tokens []ink.Token) []ink.Token {
	tokens = ink.Tokens(tokens[:0], o.grammars.all, text)
	look := ink.Glance(tokens)
	switch l.OnlyItems = l.Grid == nil && look.IsOnlyItems(); {
	case l.OnlyItems:
		l.shape |= look.ShapeOfItems()
	case look.IsTitle(), look.Senses.Has(vocab.Skipped) && ink.SaysNothing(text):
	default:
		l.shape |= look.Shape()
	}
	if look.IsTechnical() {
		if l.fit == nil {
			l.fit = make([]int, len(o.grammars.entries))
		}
		o.grammars.addFit(l.fit, tokens, look.Prose > 1)
	}
	return tokens
}

func (c *cue) readTitle(tokens []ink.Token) {
	look := ink.Glance(tokens)
	const longestTitle = 12 // in words; a longer line is already the answer
	if c.isTitle || look.Count(ink.Word) <= longestTitle {
		c.topic = look.Topic()
	}
	for _, t := range tokens {
		if c.isTitle {
			c.senses |= t.Sense
		}
		if t.Kind == ink.Method {
			c.methods = append(c.methods, t.Method)
		}
	}
}

// findJoints leaves out the lines at which a change of place would make no sense, so that the search is short.
func (p *paper) findJoints() {
	var last []int // the fit of the last technical line
	afterBreak, lastCue := false, 0
	for i := range p.lines {
		l := &p.lines[i]
		if l.cue == nil && l.Blank() {
			afterBreak = true
			continue
		}
		afterBreak = afterBreak || l.Grid != nil
		fit := p.exerciseFit(l.fit)
		turns := fit != nil && last != nil && !sameLeaders(fit, last)
		mayChangeExercise := len(p.exam.Exercises) > 1 && (afterBreak || turns)
		if l.cue != nil || mayChangeExercise {
			p.joints = append(p.joints, joint{from: i, cue: l.cue, isBreak: afterBreak, fit: make([]int, len(p.exam.Exercises))})
		}
		here := &p.joints[len(p.joints)-1]
		if l.cue != nil {
			here.isBlank, lastCue = p.joints[lastCue].holds == 0, len(p.joints)-1
		}
		p.joints[lastCue].holds |= l.shape
		for e, score := range fit {
			here.fit[e], last = here.fit[e]+score, fit
		}
		afterBreak = l.Grid != nil
	}
	end := len(p.lines)
	for i := len(p.joints) - 1; i >= 0; i-- {
		p.joints[i].to, end = end, p.joints[i].from
	}
}

// exerciseFit gives each exercise the score of its best variant. Where students write a grammar of their own, any rule fits.
func (p *paper) exerciseFit(fit []int) []int {
	if fit == nil {
		return nil
	}
	scores := make([]int, len(p.exam.Exercises))
	for n, score := range fit {
		e := p.grammars.entries[n].exercise
		if n == 0 || p.grammars.entries[n-1].exercise != e || score > scores[e] {
			scores[e] = score
		}
	}
	for e, exercise := range p.exam.Exercises {
		if slices.ContainsFunc(exercise.Variants[0].Questions, changesGrammar) {
			scores[e] = max(scores[e], slices.Max(fit)-1, 0)
		}
	}
	return scores
}

func sameLeaders(a, b []int) bool {
	bestA, bestB := slices.Max(a), slices.Max(b)
	return slices.EqualFunc(a, b, func(x, y int) bool { return (x == bestA) == (y == bestB) })
}

// isTwinOfAll reports whether an exercise has the same grammar as some others.
func (p *paper) isTwinOfAll(exercise int, others ledger.Exercises) bool {
	entries := p.grammars.entries
	own := slices.IndexFunc(entries, func(g grammar) bool { return g.exercise == exercise })
	return own >= 0 && !slices.ContainsFunc(entries, func(g grammar) bool {
		return others.Has(g.exercise) && g.text != entries[own].text
	})
}
