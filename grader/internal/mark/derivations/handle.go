package derivations

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/derive"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// handleKind marks the handle of a form. In an ambiguous grammar there can be several.
type handleKind struct{}

// handleFacts are its symbols, and then its production and position, which count only if said.
const handleFacts = 2

type handlesKey struct{ question *rubric.Question }

// handles lists the reductions that undo the last step of some rightmost derivation of the form.
func (handleKind) handles(s *core.Sheet) []rewriting {
	return core.Remember(s.Work, handlesKey{s.Question}, func() []rewriting {
		g, form := s.Grammar, s.Question.Form
		var found []rewriting
		for end := derive.Rightmost.Next(g, form) + 1; end <= len(form); end++ {
			for p, production := range g.Productions() {
				h := rewriting{lr.ProdID(p), end - len(production.Body)}
				if p == 0 || h.at < 0 || !slices.Equal(form[h.at:end], production.Body) {
					continue
				}
				if _, err := derive.Rightmost.Derive(g, h.undo(g, form)); err == nil {
					found = append(found, h)
				}
			}
		}
		return found
	})
}

// undo gives the form that a rewriting turns into this one.
func (r rewriting) undo(g *lr.Grammar, form []lr.Symbol) []lr.Symbol {
	p := g.Productions()[r.prod]
	return slices.Concat(form[:r.at], []lr.Symbol{p.Head}, form[r.at+len(p.Body):])
}

func (k handleKind) Solve(s *core.Sheet) {
	if handles := k.handles(s); len(handles) > 0 {
		s.Detail.Expected = k.panel(s, k.parts(s, handles[0]), k.parts(s, handles[0]), false)
	}
}

func (k handleKind) Compare(s *core.Sheet) {
	g, handles := s.Grammar, k.handles(s)
	if len(handles) == 0 {
		s.Doubt(code.OwnGrammar, s.Answer.Pos, s.Say(phrase.DeriveImpossible, core.SpellForm(g, s.Question.Form)))
		return
	}
	said := k.said(s)
	best := slices.MaxFunc(handles, func(a, b rewriting) int { return said.agreement(k.parts(s, a)) - said.agreement(k.parts(s, b)) })
	due := k.parts(s, best)
	s.Facts = handleFacts
	cause := k.cause(s, said)
	if part := said.agreement(due); part < len(due) {
		d := core.Difference{
			Code: code.WrongHandle, Key: said[part], Facts: 1,
			Message: s.Say([...]phrase.Phrase{phrase.HandleWrong, phrase.HandleWrongRule, phrase.HandleWrongAt}[part], due[part], said[part]),
			Why:     s.Say(phrase.HandleLastStep, core.SpellForm(g, best.undo(g, s.Question.Form)), core.SpellForm(g, s.Question.Form), due[1]),
		}
		if part == 0 {
			d.Facts, d.Absent = handleFacts, handleFacts*core.OneIf(cause == nil)
		}
		if s.Value.(*answer.Handle).None {
			d.Message = s.Say(phrase.HandleDenied, due[0])
		}
		s.Record(cause, d)
	}
	s.Detail.Written, s.Detail.Expected = k.panel(s, said, due, cause != nil), k.panel(s, due, due, false)
}

// handleParts spells a handle's symbols, production and position. A part that is not said is empty.
type handleParts [3]string

// agreement gives the index of the first part that is said and wrong, or else the number of parts.
func (said handleParts) agreement(due handleParts) int {
	for i := range said {
		if said[i] != "" && said[i] != due[i] {
			return i
		}
	}
	return len(said)
}

func (handleKind) parts(s *core.Sheet, h rewriting) handleParts {
	return handleParts{core.SpellForm(s.Grammar, s.Grammar.Productions()[h.prod].Body), s.Grammar.ProductionString(h.prod), strconv.Itoa(h.at + 1)}
}

func (handleKind) said(s *core.Sheet) handleParts {
	h := s.Value.(*answer.Handle)
	if h.None {
		return handleParts{s.Say(phrase.HandleNone)}
	}
	said := handleParts{core.SpellForm(s.Grammar, h.Symbols)}
	if h.Rule != nil {
		if said[1] = h.Rule.Text; h.Rule.Prod != answer.NoProduction {
			said[1] = s.Grammar.ProductionString(h.Rule.Prod)
		}
		if len(h.Symbols) == 0 {
			said[0] = core.SpellForm(s.Grammar, h.Rule.Body)
		}
	}
	if h.Start >= 0 {
		said[2] = strconv.Itoa(h.Start + 1)
	}
	return said
}

// cause gives the mistake for which the student's own derivation reaches the form by this handle.
func (k handleKind) cause(s *core.Sheet, said handleParts) *core.Finding {
	for _, d := range s.Work.Derivations {
		for i := 1; i < len(d.Forms) && d.Sheet.Sound(); i++ {
			if !slices.Equal(d.Forms[i].Symbols, s.Question.Form) {
				continue
			}
			for _, way := range rewritings(s.Grammar, d.Forms[i-1].Symbols, s.Question.Form) {
				if said.agreement(k.parts(s, way)) == len(said) {
					return core.FirstCause(d.Forms[i].Cause, d.Forms[i-1].Cause)
				}
			}
		}
	}
	return nil
}

func (handleKind) panel(s *core.Sheet, said, due handleParts, carried bool) result.Panel {
	var panel result.Panel
	for i, title := range []phrase.Phrase{phrase.HandleTitle, phrase.HandleRuleTitle, phrase.HandleAtTitle} {
		switch {
		case said[i] != "" && said[i] != due[i]:
			panel.Rows = append(panel.Rows, core.LineOf(s.Say(title), core.Replaced(said[i], due[i], carried)...))
		case said[i] != "" || said.agreement(due) == len(due):
			panel.Rows = append(panel.Rows, core.LineOf(s.Say(title), result.Span{Text: due[i]}))
		}
	}
	return panel
}
