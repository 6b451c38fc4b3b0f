package mark

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/derive"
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
func (handleKind) handles(s *sheet) []rewriting {
	return remember(s.work, handlesKey{s.question}, func() []rewriting {
		g, form := s.grammar, s.question.Form
		var found []rewriting
		for end := rightmostNonterminal(g, form) + 1; end <= len(form); end++ {
			for p, production := range g.Productions() {
				h := rewriting{lr.ProdID(p), end - len(production.Body)}
				if p == 0 || h.at < 0 || !slices.Equal(form[h.at:end], production.Body) {
					continue
				}
				if _, err := derive.Rightmost(g, h.undo(g, form)); err == nil {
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

func (k handleKind) solve(s *sheet) {
	if handles := k.handles(s); len(handles) > 0 {
		s.detail.Expected = k.panel(s, k.parts(s, handles[0]), k.parts(s, handles[0]), false)
	}
}

func (k handleKind) compare(s *sheet) {
	g, handles := s.grammar, k.handles(s)
	if len(handles) == 0 {
		s.doubt(code.OwnGrammar, s.answer.Pos, s.say(phrase.DeriveImpossible, spellForm(g, s.question.Form)))
		return
	}
	said := k.said(s)
	best := slices.MaxFunc(handles, func(a, b rewriting) int { return said.agreement(k.parts(s, a)) - said.agreement(k.parts(s, b)) })
	due := k.parts(s, best)
	s.facts = handleFacts
	cause := k.cause(s, said)
	if part := said.agreement(due); part < len(due) {
		d := difference{
			code: code.WrongHandle, key: said[part], facts: 1,
			message: s.say([...]phrase.Phrase{phrase.HandleWrong, phrase.HandleWrongRule, phrase.HandleWrongAt}[part], due[part], said[part]),
			why:     s.say(phrase.HandleLastStep, spellForm(g, best.undo(g, s.question.Form)), spellForm(g, s.question.Form), due[1]),
		}
		if part == 0 {
			d.facts, d.absent = handleFacts, handleFacts*oneIf(cause == nil)
		}
		if s.value.(*answer.Handle).None {
			d.message = s.say(phrase.HandleDenied, due[0])
		}
		s.record(cause, d)
	}
	s.detail.Written, s.detail.Expected = k.panel(s, said, due, cause != nil), k.panel(s, due, due, false)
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

func (handleKind) parts(s *sheet, h rewriting) handleParts {
	return handleParts{spellForm(s.grammar, s.grammar.Productions()[h.prod].Body), s.grammar.ProductionString(h.prod), strconv.Itoa(h.at + 1)}
}

func (handleKind) said(s *sheet) handleParts {
	h := s.value.(*answer.Handle)
	if h.None {
		return handleParts{s.say(phrase.HandleNone)}
	}
	said := handleParts{spellForm(s.grammar, h.Symbols)}
	if h.Rule != nil {
		if said[1] = h.Rule.Text; h.Rule.Prod != answer.NoProduction {
			said[1] = s.grammar.ProductionString(h.Rule.Prod)
		}
		if len(h.Symbols) == 0 {
			said[0] = spellForm(s.grammar, h.Rule.Body)
		}
	}
	if h.Start >= 0 {
		said[2] = strconv.Itoa(h.Start + 1)
	}
	return said
}

// cause gives the mistake for which the student's own derivation reaches the form by this handle.
func (k handleKind) cause(s *sheet, said handleParts) *finding {
	for _, d := range s.work.derivations {
		for i := 1; i < len(d.forms) && d.sound(); i++ {
			if !slices.Equal(d.forms[i].symbols, s.question.Form) {
				continue
			}
			for _, way := range rewritings(s.grammar, d.forms[i-1].symbols, s.question.Form) {
				if said.agreement(k.parts(s, way)) == len(said) {
					return firstCause(d.forms[i].cause, d.forms[i-1].cause)
				}
			}
		}
	}
	return nil
}

func (handleKind) panel(s *sheet, said, due handleParts, carried bool) result.Panel {
	var panel result.Panel
	for i, title := range []phrase.Phrase{phrase.HandleTitle, phrase.HandleRuleTitle, phrase.HandleAtTitle} {
		switch {
		case said[i] != "" && said[i] != due[i]:
			panel.Rows = append(panel.Rows, lineOf(s.say(title), replaced(said[i], due[i], carried)...))
		case said[i] != "" || said.agreement(due) == len(due):
			panel.Rows = append(panel.Rows, lineOf(s.say(title), result.Span{Text: due[i]}))
		}
	}
	return panel
}

// replaced shows what was written in place of what is due. Either may be empty.
func replaced(written, due string, carried bool) []result.Span {
	var spans []result.Span
	if written != "" {
		spans = append(spans, spanOf(written, true, written == due, carried))
	}
	if due != "" && due != written {
		spans = append(spans, spanOf(due, false, true, carried))
	}
	return spans
}
