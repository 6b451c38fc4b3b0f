package grammars

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/language"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// transformKind marks a grammar that is rewritten to have some properties. Any right answer is right.
type transformKind struct{}

// requirementFacts is the weight of each goal, and of the class. Keeping the
// language has no weight of its own, since a copy does that too.
const requirementFacts = 8

func (transformKind) Solve(s *core.Sheet) {
	s.Detail.Expected = result.Panel{}
	if model := core.ModelGrammar(s.Question); model != nil {
		s.Detail.Expected = grammarPanel(model)
	}
}

func (k transformKind) Compare(s *core.Sheet) {
	own := s.Value.(*answer.Grammar).Grammar
	s.Detail.Written = grammarPanel(own)
	checked := withDangling(own, s.Grammar)
	requirements, err := requirementsOf(s, checked, len(own.Productions()))
	if err != nil {
		s.Fail(err)
		k.Solve(s)
		return
	}
	s.Facts = requirementFacts * len(requirements)
	c := k.compareLanguages(s, checked)
	noteBound(s, c)
	if undone := slices.IndexFunc(requirements, requirement.isUndone); undone >= 0 && !slices.ContainsFunc(requirements, requirement.isAdvanced) {
		r := requirements[undone]
		s.Charge(core.Difference{
			Code: code.NotTransformed, Facts: s.Facts, Absent: s.Facts,
			Message: s.Say(phrase.TransformNothing), Why: r.message + ". " + r.why,
		})
	} else {
		k.judgeLanguage(s, checked, c)
		k.judgeRequirements(s, requirements)
	}
	for _, r := range requirements {
		for _, id := range r.breaches {
			s.Detail.Written.Rows[id-1].Cells[0][0].Sign = result.Stray
		}
	}
	if s.Detail.Expected = s.Detail.Written; len(s.Findings) > 0 {
		k.Solve(s)
	}
}

// withDangling makes nonterminals again of those that are still used and have no rule left: they derive nothing.
func withDangling(own, given *lr.Grammar) *lr.Grammar {
	rules := own.Rules()
	for _, t := range own.Terminals() {
		if x, ok := given.Lookup(own.Name(t)); ok && !given.IsTerminal(x) {
			rules = append(rules, lr.Rule{Head: own.Name(t), Body: []string{own.Name(t)}})
		}
	}
	return rebuilt(own, rules)
}

// rebuilt gives a grammar with more rules after its own, or as it is if there are none.
func rebuilt(g *lr.Grammar, rules []lr.Rule) *lr.Grammar {
	if len(rules) < len(g.Productions()) {
		return g
	}
	other, err := lr.NewGrammar(rules)
	if err == nil {
		other, err = other.WithStart(g.Name(g.Start()))
	}
	if err != nil {
		return g
	}
	return other
}

// compareLanguages goes by the student's earlier grammar, or by the rubric's if the answer has that language after all.
func (transformKind) compareLanguages(s *core.Sheet, own *lr.Grammar) language.Comparison {
	q := s.Question
	c := q.CompareLanguages(own, wantedSample(s))
	if !c.Agrees() && q.Reference != nil && q.Reference != s.Grammar {
		if original := q.CompareLanguages(own, language.List(q.Reference, q.Bound)); original.Agrees() {
			return original
		}
	}
	return c
}

// judgeLanguage makes one mistake of a changed language: a quarter for one string, half for more, and all if it is far off.
func (k transformKind) judgeLanguage(s *core.Sheet, own *lr.Grammar, c language.Comparison) {
	if c.Agrees() {
		return
	}
	missing, extra := cmp.Or(c.Missing.Shortest, core.Epsilon), cmp.Or(c.Extra.Shortest, core.Epsilon)
	if rules := k.forgottenEpsilons(s, own, c); rules != nil {
		s.Charge(core.Difference{
			Code: code.MissingEpsilonRule, Facts: s.Facts / 4,
			Message: s.Say(phrase.TransformNoEpsilon, s.List(rules)), Why: s.Say(phrase.TransformWithout, missing),
		})
		return
	}
	d := core.Difference{Code: code.MissingStrings, Key: missing, Message: s.Say(phrase.LanguageLacks, missing), Why: s.Say(phrase.LanguageWitness)}
	switch {
	case c.Missing.Count == 0:
		d.Code, d.Key, d.Message = code.ExtraStrings, extra, s.Say(phrase.LanguageExceeds, extra)
	case c.Extra.Count > 0:
		d.Message += s.Say(phrase.TransformExceedsToo, extra)
	}
	d.Facts = s.Facts / 4 * min(c.Missing.Count+c.Extra.Count, 2)
	if c.Likeness < leastLikeness && !isOneRuleOff(own, s.Question.Model) {
		d.Facts, d.Absent, d.Why = s.Facts, s.Facts, core.Sentences(d.Why, s.Say(phrase.LanguageFarOff))
		doubtStrangers(s, own)
	}
	s.Charge(d)
}

// isOneRuleOff reports whether a grammar is the model, under any names, but for one rule. One slip can change most of a language.
func isOneRuleOff(own, model *lr.Grammar) bool {
	if model == nil {
		return false
	}
	const leastRules = 4
	mine, due := shapes(own, everyRule(own)), shapes(model, everyRule(model))
	return len(due) >= leastRules && max(len(without(mine, due)), len(without(due, mine))) <= 1
}

func everyRule(g *lr.Grammar) []lr.ProdID {
	ids := make([]lr.ProdID, len(g.Productions())-1)
	for i := range ids {
		ids[i] = lr.ProdID(i + 1)
	}
	return ids
}

// forgottenEpsilons gives the ε-productions that alone would mend the language: one, or those of all the new nonterminals.
func (transformKind) forgottenEpsilons(s *core.Sheet, own *lr.Grammar, c language.Comparison) []string {
	const mostTried = 12
	if c.Extra.Count > 0 || slices.Contains(s.Question.Goals, lr.NoEpsilon) {
		return nil
	}
	var tries [][]lr.Rule
	var fresh []lr.Rule
	for _, x := range own.Nonterminals() {
		if own.Nullable(x) {
			continue
		}
		rule := lr.Rule{Head: own.Name(x)}
		tries = append(tries, []lr.Rule{rule})
		if given, known := s.Grammar.Lookup(rule.Head); !known || given == s.Grammar.AddedStart() {
			fresh = append(fresh, rule)
		}
	}
	for _, added := range append(tries[:min(len(tries), mostTried)], fresh) {
		if len(added) > 0 && s.Question.CompareLanguages(rebuilt(own, append(own.Rules(), added...)), wantedSample(s)).Agrees() {
			texts := make([]string, len(added))
			for i, rule := range added {
				texts[i] = rule.Head + " → " + core.Epsilon
			}
			return texts
		}
	}
	return nil
}

func (transformKind) judgeRequirements(s *core.Sheet, requirements []requirement) {
	var first *core.Finding
	for _, r := range requirements {
		if len(r.breaches) == 0 {
			continue
		}
		d := core.Difference{Code: r.code, Facts: r.cost(), Message: r.message, Why: r.why}
		if r.code == code.NotInClass && first != nil && r.isExplainedBy(requirements) {
			s.Record(first, d)
		} else {
			first = core.FirstCause(first, s.Charge(d))
		}
	}
}
