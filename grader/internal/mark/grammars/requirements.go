package grammars

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A requirement is a goal or the class of a transform question, and how an answer stands to it.
type requirement struct {
	code         code.Code
	breaches     []lr.ProdID // of the answer
	given        int         // how many the grammar had before
	mended       bool        // one of those is gone
	message, why string
}

func (r requirement) isAdvanced() bool { return r.mended }
func (r requirement) isUndone() bool   { return r.given > 0 && !r.mended }

// cost is the share of the work that is left, from a quarter to three quarters once some is done.
func (r requirement) cost() int {
	switch {
	case r.isUndone():
		return requirementFacts
	case r.given == 0:
		return requirementFacts / 2
	}
	return min(max(requirementFacts*len(r.breaches)/r.given, requirementFacts/4), requirementFacts*3/4)
}

// isExplainedBy reports whether a production that keeps the grammar out of its class misses a goal as well.
func (r requirement) isExplainedBy(all []requirement) bool {
	return slices.ContainsFunc(all, func(goal requirement) bool {
		return goal.code != r.code && slices.ContainsFunc(goal.breaches, func(id lr.ProdID) bool { return slices.Contains(r.breaches, id) })
	})
}

var goalWords = [...]struct {
	code    code.Code
	message phrase.Phrase
}{
	lr.NoEpsilon:       {code.EpsilonRule, phrase.TransformEpsilon},
	lr.NoUnit:          {code.UnitRule, phrase.TransformUnit},
	lr.NoUseless:       {code.UselessSymbol, phrase.TransformUseless},
	lr.NoLeftRecursion: {code.LeftRecursion, phrase.TransformRecursive},
	lr.LeftFactored:    {code.CommonPrefix, phrase.TransformPrefix},
}

// requirementsOf checks an answer, of which the student wrote only the first productions.
func requirementsOf(s *core.Sheet, own *lr.Grammar, written int) ([]requirement, error) {
	compare := func(c code.Code, before, after []lr.ProdID) requirement {
		after = slices.DeleteFunc(after, func(id lr.ProdID) bool { return int(id) >= written })
		return requirement{code: c, breaches: after, given: len(before), mended: len(without(shapes(s.Grammar, before), shapes(own, after))) > 0}
	}
	var all []requirement
	for _, goal := range s.Question.Goals {
		r := compare(goalWords[goal].code, s.Grammar.Breaches(goal), own.Breaches(goal))
		if len(r.breaches) > 0 {
			r.message, r.why = s.Say(goalWords[goal].message, s.ListProductions(own, r.breaches)), whyBreach(s, own, goal, r.breaches[0])
		}
		all = append(all, r)
	}
	method := s.Question.Method
	if method == 0 {
		return all, nil
	}
	before, err := contested(s.Grammar, method)
	after, ownErr := contested(own, method)
	r := compare(code.NotInClass, before, after)
	r.message, r.why = s.Say(phrase.VerdictIsNot, method.String()), s.WhyClass(own, method, nil)
	return append(all, r), cmp.Or(err, ownErr)
}

// contested lists the productions that are predicted or reduced by in a conflict.
func contested(g *lr.Grammar, method lr.Method) ([]lr.ProdID, error) {
	var ids []lr.ProdID
	if method == lr.LL1 {
		for _, c := range g.PredictTable().Conflicts() {
			ids = append(ids, c.Prods...)
		}
	} else {
		table, err := g.Table(method)
		if err != nil {
			return nil, err
		}
		for _, c := range table.Conflicts() {
			for _, action := range c.Actions {
				if action.Kind == lr.Reduce {
					ids = append(ids, action.Prod)
				}
			}
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids), nil
}

// shapes spells productions without the names of nonterminals, so that renaming them changes nothing.
func shapes(g *lr.Grammar, ids []lr.ProdID) []string {
	texts := make([]string, len(ids))
	for i, id := range ids {
		p := g.Productions()[id]
		for _, x := range p.Body {
			switch {
			case g.IsTerminal(x):
				texts[i] += " " + g.Name(x)
			case x == p.Head:
				texts[i] += "\n"
			default:
				texts[i] += "\t"
			}
		}
	}
	return texts
}

// without takes from some texts one for each of the others.
func without(texts, others []string) []string {
	texts = slices.Clone(texts)
	for _, other := range others {
		if at := slices.Index(texts, other); at >= 0 {
			texts = slices.Delete(texts, at, at+1)
		}
	}
	return texts
}

func whyBreach(s *core.Sheet, g *lr.Grammar, goal lr.Goal, id lr.ProdID) string {
	p := g.Productions()[id]
	switch goal {
	case lr.NoEpsilon:
		return s.Say(phrase.TransformOnlyStart)
	case lr.NoUnit:
		return s.Say(phrase.TransformSingle, g.ProductionString(id))
	case lr.LeftFactored:
		return s.Say(phrase.TransformBegins, g.Name(p.Head), g.Name(p.Body[0]))
	case lr.NoLeftRecursion:
		return s.Say(phrase.TransformLoops, g.Name(p.Head), leftLoop(g, p))
	}
	for _, x := range slices.Concat(p.Body, []lr.Symbol{p.Head}) {
		if from, err := g.WithStart(g.Name(x)); err == nil && len(from.Breaches(lr.NoUseless)) == len(g.Productions())-1 {
			return s.Say(phrase.TransformBarren, g.Name(x))
		}
	}
	return s.Say(phrase.TransformUnreached, g.Name(p.Head), g.Name(g.Start()))
}

// leftLoop spells a shortest derivation that starts with a left-recursive production and brings its head back to the front.
func leftLoop(g *lr.Grammar, p lr.Production) string {
	type step struct {
		form []lr.Symbol
		text string
	}
	var seen lr.Set
	queue := []step{{p.Body, g.Name(p.Head) + " ⇒ " + g.Spell(p.Body)}}
	for ; len(queue) > 0; queue = queue[1:] {
		form, text := queue[0].form, queue[0].text
		if len(form) == 0 {
			continue
		}
		if form[0] == p.Head {
			return text
		}
		if g.Nullable(form[0]) {
			queue = append(queue, step{form[1:], text + " ⇒* " + g.Spell(form[1:])})
		}
		if !seen.Add(form[0]) {
			continue
		}
		for _, id := range g.ProductionsOf(form[0]) {
			next := slices.Concat(g.Productions()[id].Body, form[1:])
			queue = append(queue, step{next, text + " ⇒ " + g.Spell(next)})
		}
	}
	return g.Name(p.Head) + " ⇒ " + g.Spell(p.Body)
}
