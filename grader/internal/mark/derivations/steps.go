package derivations

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/derive"
	"lrgrade/grader/internal/language"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A derivation is the marking of one reading of a derivation.
type derivation struct {
	*core.Sheet
	solved solvedDerivation
	forms  []derivedForm

	astray     *core.Finding // the mistake since which the forms do not lead to the input
	onCourse   int           // the index of the last form that does
	disordered []int         // the forms reached by rewriting another nonterminal than the one due
}

// A rewriting is one production applied at one place of a form.
type rewriting struct {
	prod lr.ProdID
	at   int
}

// rewritings lists the ways in which one form gives another in one step, from right to left.
func rewritings(g *lr.Grammar, from, to []lr.Symbol) []rewriting {
	var found []rewriting
	for at, x := range slices.Backward(from) {
		end := at + 1 + len(to) - len(from)
		keepsContext := end >= at && slices.Equal(from[:at], to[:at]) && slices.Equal(from[at+1:], to[end:])
		if x == answer.Foreign || !keepsContext {
			continue
		}
		for _, p := range g.ProductionsOf(x) {
			if slices.Equal(g.Productions()[p].Body, to[at:end]) {
				found = append(found, rewriting{p, at})
			}
		}
	}
	return found
}

func (d *derivation) spell(i int) string { return core.SpellForm(d.Grammar, d.forms[i].symbols) }

func (d *derivation) judge() {
	d.Facts = len(d.solved.Steps)
	// Who works backwards may leave out the sentence, as the question gives it.
	written := d.Value.(*answer.Derivation).Forms
	last := d.forms[len(d.forms)-1]
	isSound := len(d.forms) > 1 && last.misfit == ""
	opensWithLast := len(written) > 0 && slices.Equal(written[0].Symbols, last.symbols)
	isOpen := derive.Rightmost.Next(d.Grammar, last.symbols) >= 0
	mayLackSentence := isSound && opensWithLast && isOpen
	if mayLackSentence && len(rewritings(d.Grammar, last.symbols, d.Question.Input)) > 0 {
		d.forms = append(d.forms, derivedForm{symbols: d.Question.Input, pos: last.pos})
	}
	for i := 1; i < len(d.forms); i++ {
		d.judgeStep(i)
	}
	d.judgeOrder()
	d.judgeEnd()
}

func (d *derivation) judgeStep(i int) {
	from, to := d.forms[i-1].symbols, &d.forms[i]
	ways := rewritings(d.Grammar, from, to.symbols)
	_, leadsOn := d.solved.chart.Steps(to.symbols)
	switch {
	case len(ways) == 0 || to.misfit != "":
		d.judgeLeap(i)
	case !leadsOn && d.astray == nil:
		to.Cause = d.Charge(core.Difference{
			Code: code.DeadEnd, Key: d.spell(i), Facts: 1, Pos: to.pos,
			Message: d.Say(phrase.DeriveDeadEnd, d.spell(i), core.SpellForm(d.Grammar, d.Question.Input)), Why: d.whyNext(i - 1),
		})
	case !leadsOn:
		to.Verdict = core.Verdict{Cause: d.astray, Carried: true}
	case !keepsOrder(d.Grammar, from, ways, d.Question.Order):
		d.disordered = append(d.disordered, i)
	}
	if leadsOn {
		d.astray, d.onCourse = nil, i
	} else if d.astray == nil {
		d.astray = to.Cause
	}
}

// judgeLeap judges a form that no single production gives.
func (d *derivation) judgeLeap(i int) {
	to := &d.forms[i]
	leap := core.Difference{Code: code.InvalidStep, Key: d.spell(i), Facts: 1, Pos: to.pos, Why: d.whyNext(i - 1)}
	if to.misfit != "" {
		leap.Message = d.Say(phrase.DeriveMisapplied, d.spell(i-1), to.misfit)
		to.Verdict = d.Record(d.astray, leap)
		return
	}
	chart := language.NewChart(d.Grammar, to.symbols)
	if before := d.forms[i-1]; before.Cause != nil && !before.Carried {
		if steps, ok := chart.Steps(d.forms[i-2].symbols); ok && steps <= 2 {
			return // the form before was miscopied, and that is paid for
		}
	}
	leap.Message = d.Say(phrase.DeriveInvalid, d.spell(i-1), d.spell(i))
	if steps, ok := chart.Steps(d.forms[i-1].symbols); ok {
		leap.Code, leap.Facts = code.SkippedStep, steps-core.OneIf(len(d.forms) > 2)
		leap.Absent, leap.Message = leap.Facts, d.Say(phrase.DeriveSkipped, d.spell(i-1), d.spell(i), strconv.Itoa(steps))
	}
	to.Cause = d.Charge(leap)
}

// whyNext gives the step that the solution takes from a form, if it has that form.
func (d *derivation) whyNext(i int) string {
	before := d.forms[0].symbols
	for _, step := range d.solved.Steps {
		if slices.Equal(before, d.forms[i].symbols) {
			return d.Say(phrase.DeriveNextIs, d.spell(i), d.Grammar.ProductionString(step.Prod), core.SpellForm(d.Grammar, step.Form))
		}
		before = step.Form
	}
	return d.Say(phrase.DeriveOneAtATime)
}

// judgeOrder makes one mistake, worth at most half, of all the steps that are out of order.
func (d *derivation) judgeOrder() {
	if len(d.disordered) == 0 {
		return
	}
	g, first := d.Grammar, d.disordered[0]
	before := d.forms[first-1].symbols
	var forms []string
	for _, i := range d.disordered {
		forms = append(forms, d.spell(i-1))
	}
	words := disorders[d.Question.Order]
	order := core.Difference{
		Code: words.some, Facts: min(len(forms), max(d.Facts/2, 1)), Pos: d.forms[first].pos, Message: d.Say(words.saySome, d.List(forms)),
		Why: d.Say(words.why, forms[0], g.Name(before[d.Question.Order.Next(g, before)])),
	}
	if d.isOpposite() {
		order.Code, order.Facts, order.Message = words.all, max(d.Facts/2, 1), d.Say(words.sayAll)
	}
	cause := d.Charge(order)
	for _, i := range d.disordered {
		d.forms[i].Cause = cause
	}
}

// disorders holds, by the order asked for, what it is called to break it in some steps and in all.
var disorders = [...]struct {
	some, all            code.Code
	saySome, sayAll, why phrase.Phrase
}{
	derive.Rightmost: {code.NotRightmost, code.LeftmostDerivation, phrase.DeriveNotRightmost, phrase.DeriveLeftmost, phrase.DeriveRightmostIs},
	derive.Leftmost:  {code.NotLeftmost, code.RightmostDerivation, phrase.DeriveNotLeftmost, phrase.DeriveRightmost, phrase.DeriveLeftmostIs},
}

// keepsOrder reports whether one of the ways to make a step rewrites the nonterminal that is due.
func keepsOrder(g *lr.Grammar, from []lr.Symbol, ways []rewriting, order derive.Order) bool {
	return slices.ContainsFunc(ways, func(way rewriting) bool { return way.at == order.Next(g, from) })
}

func (d *derivation) isOpposite() bool {
	for i := 1; i < len(d.forms); i++ {
		from := d.forms[i-1].symbols
		if ways := rewritings(d.Grammar, from, d.forms[i].symbols); len(ways) > 0 && !keepsOrder(d.Grammar, from, ways, d.Question.Order.Opposite()) {
			return false
		}
	}
	return true
}

// judgeEnd accounts for the steps from the last form that leads to the input.
// They count as done only if the student went on to nearly that sentence.
func (d *derivation) judgeEnd() {
	last := len(d.forms) - 1
	left, _ := d.solved.chart.Steps(d.forms[d.onCourse].symbols)
	switch {
	case d.astray == nil && left > 0:
		d.Charge(core.Difference{
			Code: code.UnfinishedDerivation, Facts: left, Absent: left, Pos: d.forms[last].pos,
			Message: d.Say(phrase.DeriveUnfinished, d.spell(last)), Why: d.whyNext(last),
		})
	case d.astray != nil && left > 1:
		rest := core.Difference{Code: code.OffCourse, Facts: left - 1, Absent: left - 1, Pos: d.forms[last].pos, Message: d.Say(phrase.DeriveOffCourse, d.spell(last))}
		if isNearly(d.forms[last].symbols, d.Question.Input) {
			rest.Absent = max(left-(last-d.onCourse), 0)
		}
		d.Record(d.astray, rest)
	}
}

// isNearly reports whether a form differs from a sentence in one symbol, or in at most a quarter of them.
func isNearly(form, sentence []lr.Symbol) bool {
	return core.Distance(form, sentence) <= max(len(sentence)/4, 1)
}
