package derivations

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/derive"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/language"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// derivationKind marks a rightmost or a leftmost derivation. Any one of the input will do.
type derivationKind struct{}

// mostForms bounds the derivations that are checked.
const mostForms = 200

// A derivedForm is a sentential form of the student's derivation.
type derivedForm struct {
	symbols      []lr.Symbol
	pos          document.Pos
	misfit       string // the rule that was said to give it, if that does not apply
	core.Verdict        // if the step to it is wrong
}

// A solvedDerivation is the solution's derivation. It is shared, and never changed.
type solvedDerivation struct {
	derive.Derivation
	chart *language.Chart // nil if there is no derivation to compare with
}

type derivationKey struct{ question *rubric.Question }

func solveDerivation(s *core.Sheet) solvedDerivation {
	return core.Remember(s.Work, derivationKey{s.Question}, func() solvedDerivation {
		d, err := s.Question.Order.Derive(s.Grammar, s.Question.Input)
		if err != nil || len(s.Question.Input) > language.MaxForm {
			return solvedDerivation{Derivation: d}
		}
		return solvedDerivation{d, language.NewChart(s.Grammar, s.Question.Input)}
	})
}

func (derivationKind) Solve(s *core.Sheet) {
	forms := []derivedForm{{symbols: []lr.Symbol{s.Grammar.Start()}}}
	for _, step := range solveDerivation(s).Steps {
		forms = append(forms, derivedForm{symbols: step.Form})
	}
	s.Detail.Expected = derivationPanel(s.Grammar, forms)
}

func (k derivationKind) Compare(s *core.Sheet) {
	k.Solve(s)
	solved, written := solveDerivation(s), s.Value.(*answer.Derivation)
	switch {
	case len(solved.Steps) == 0:
		s.Doubt(code.OwnGrammar, s.Answer.Pos, s.Say(phrase.DeriveImpossible, core.SpellForm(s.Grammar, s.Question.Input)))
		return
	case solved.chart == nil || isTooLong(*written):
		s.Doubt(code.Oversized, s.Answer.Pos, s.Say(phrase.DeriveTooLong))
		return
	}
	best := core.Kindest(s, k.readings(s.Grammar, written, s.Question.Order), func(draft *core.Sheet, forms []derivedForm) *derivation {
		d := &derivation{Sheet: draft, solved: solved, forms: forms}
		d.judge()
		return d
	})
	*s = *best.Sheet
	best.Sheet = s
	if s.Question.Order == derive.Rightmost {
		s.Work.Derivations = append(s.Work.Derivations, best.own())
	}
	s.Detail.Written = derivationPanel(s.Grammar, best.forms)
	if len(s.Findings) == 0 {
		s.Detail.Expected = s.Detail.Written
	}
}

func isTooLong(d answer.Derivation) bool {
	isWide := func(f answer.Form) bool { return len(f.Symbols) > language.MaxForm }
	return len(d.Forms)+len(d.Rules) > mostForms || slices.ContainsFunc(d.Forms, isWide)
}

// own gives the derivation as the student's own.
func (d *derivation) own() *core.OwnDerivation {
	own := &core.OwnDerivation{Sheet: d.Sheet}
	for _, f := range d.forms {
		own.Forms = append(own.Forms, core.OwnForm{Symbols: f.symbols, Cause: f.Cause})
	}
	return own
}

// readings lists the derivations that an answer can stand for, each from the start symbol.
func (derivationKind) readings(g *lr.Grammar, written *answer.Derivation, order derive.Order) [][]derivedForm {
	if len(written.Forms) == 0 {
		rules := slices.DeleteFunc(slices.Clone(written.Rules), func(r answer.Rule) bool { return r.Prod == 0 })
		backwards := slices.Clone(rules)
		slices.Reverse(backwards)
		return [][]derivedForm{applyRules(g, rules, order), applyRules(g, backwards, order), applyRules(g, rules, order.Opposite())}
	}
	forms := slices.Clone(written.Forms)
	first, last := forms[0].Symbols, forms[len(forms)-1].Symbols
	forwards := fromStart(g, forms)
	slices.Reverse(forms)
	switch backwards := fromStart(g, forms); {
	case isStartForm(g, first):
		return [][]derivedForm{forwards}
	case isStartForm(g, last), derive.Rightmost.Next(g, first) < 0:
		return [][]derivedForm{backwards}
	default:
		return [][]derivedForm{forwards, backwards}
	}
}

func isStartForm(g *lr.Grammar, form []lr.Symbol) bool {
	return len(form) == 1 && (form[0] == g.Start() || form[0] == g.AddedStart())
}

// fromStart puts the start symbol first, and drops the added one, end markers and repeats.
func fromStart(g *lr.Grammar, written []answer.Form) []derivedForm {
	forms := []derivedForm{{symbols: []lr.Symbol{g.Start()}}}
	for _, f := range written {
		symbols := slices.DeleteFunc(slices.Clone(f.Symbols), func(x lr.Symbol) bool { return x == lr.End })
		if !slices.Equal(symbols, forms[len(forms)-1].symbols) && (len(forms) > 1 || !isStartForm(g, symbols)) {
			forms = append(forms, derivedForm{symbols: symbols, pos: f.Pos})
		}
	}
	return forms
}

// applyRules rewrites the rightmost, or the leftmost, occurrence of each rule's left side.
func applyRules(g *lr.Grammar, rules []answer.Rule, order derive.Order) []derivedForm {
	forms := []derivedForm{{symbols: []lr.Symbol{g.Start()}}}
	for _, rule := range rules {
		form, at := forms[len(forms)-1].symbols, -1
		for i, x := range form {
			if x == rule.Head && (at < 0 || order == derive.Rightmost) {
				at = i
			}
		}
		next := derivedForm{symbols: form, pos: rule.Pos}
		if at < 0 || rule.Prod == answer.NoProduction {
			next.misfit = rule.Text
		}
		if at >= 0 && len(form)+len(rule.Body) <= language.MaxForm {
			next.symbols = slices.Concat(form[:at], rule.Body, form[at+1:])
		}
		forms = append(forms, next)
	}
	return forms
}

func derivationPanel(g *lr.Grammar, forms []derivedForm) result.Panel {
	var panel result.Panel
	for i, f := range forms {
		arrow := "⇒"
		if i == 0 {
			arrow = ""
		}
		panel.Rows = append(panel.Rows, core.LineOf(arrow, core.SpanOf(core.SpellForm(g, f.symbols), true, f.Cause == nil, f.Carried)))
	}
	return panel
}
