package mark

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// augmentKind marks the augmented grammar. The added production alone is a full
// answer, and without it a copy of the grammar earns nothing.
type augmentKind struct{}

func (augmentKind) solve(s *sheet) {
	for p := range s.grammar.Productions() {
		s.detail.Expected.Rows = append(s.detail.Expected.Rows, lineOf(strconv.Itoa(p), result.Span{Text: s.grammar.ProductionString(lr.ProdID(p))}))
	}
}

func (k augmentKind) compare(s *sheet) {
	g := s.grammar
	given := make([]bool, len(g.Productions()))
	var added, miscopied []answer.Rule // the rules that the grammar does not have
	for _, rule := range s.value.(*answer.Rules).Rules {
		switch {
		case rule.Prod != answer.NoProduction:
			given[rule.Prod] = true
		case rule.Head == answer.Foreign || rule.Head == g.AddedStart() || slices.Contains(rule.Body, g.AddedStart()):
			added = append(added, rule)
		default:
			miscopied = append(miscopied, rule)
		}
	}
	var missing []lr.ProdID
	restated := slices.Contains(given[1:], true)
	for p := 1; p < len(given); p++ {
		if given[p] = given[p] || !restated; !given[p] {
			missing = append(missing, lr.ProdID(p))
		}
	}
	s.facts = 2 * (len(given) - 1) // half for the added production
	k.judgeAdded(s, given[0], added)
	k.judgeCopy(s, missing, miscopied)

	for p := range given {
		s.detail.Written.Rows = append(s.detail.Written.Rows, lineOf(strconv.Itoa(p), spanOf(g.ProductionString(lr.ProdID(p)), given[p], true, false)))
	}
	for _, rule := range slices.Concat(added, miscopied) {
		s.detail.Written.Rows = append(s.detail.Written.Rows, lineOf("", spanOf(rule.Text, true, false, false)))
	}
	k.solve(s)
}

func (augmentKind) judgeAdded(s *sheet, given bool, others []answer.Rule) {
	if given && len(others) == 0 {
		return
	}
	due := s.grammar.ProductionString(0)
	d := difference{code: code.WrongAugmentation, facts: s.facts, absent: s.facts, message: s.say(phrase.AugmentMissing, due), why: s.say(phrase.AugmentAdds, due)}
	var texts []string
	for _, rule := range others {
		texts = append(texts, rule.Text)
	}
	if len(others) > 0 {
		d.pos, d.message = others[0].Pos, s.say(phrase.AugmentWrong, due, s.list(texts))
	}
	if given {
		d.key, d.facts, d.absent, d.message = "extra", s.facts/2, 0, s.say(phrase.AugmentHas, s.list(texts))
	}
	s.charge(d)
}

// judgeCopy takes a rule that is not the grammar's for a miscopy of a missing one with its left side.
func (augmentKind) judgeCopy(s *sheet, missing []lr.ProdID, miscopied []answer.Rule) {
	g := s.grammar
	why := s.say(phrase.AugmentAdds, g.ProductionString(0))
	for _, rule := range miscopied {
		d := difference{code: code.NotAProduction, key: rule.Text, facts: 1, pos: rule.Pos, message: s.say(phrase.AugmentHas, rule.Text), why: why}
		if at := slices.IndexFunc(missing, func(p lr.ProdID) bool { return g.Productions()[p].Head == rule.Head }); at >= 0 {
			d.message = s.say(phrase.AugmentInstead, rule.Text, g.ProductionString(missing[at]))
			missing = slices.Delete(missing, at, at+1)
		}
		s.charge(d)
	}
	for _, p := range missing {
		d := difference{code: code.MissingProduction, facts: 1, absent: 1, why: why}
		s.recordIn(g.ProductionString(p), nil, d, func(rules string, _ int) string { return s.say(phrase.AugmentLacks, rules) })
	}
}
