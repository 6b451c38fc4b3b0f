package grammars

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// augmentKind marks the augmented grammar. The added production alone is a full
// answer, and without it a copy of the grammar earns nothing.
type augmentKind struct{}

func (augmentKind) Solve(s *core.Sheet) {
	for p := range s.Grammar.Productions() {
		s.Detail.Expected.Rows = append(s.Detail.Expected.Rows, core.LineOf(strconv.Itoa(s.Grammar.Number(lr.ProdID(p))), result.Span{Text: s.Grammar.ProductionString(lr.ProdID(p))}))
	}
}

func (k augmentKind) Compare(s *core.Sheet) {
	g := s.Grammar
	given := make([]bool, len(g.Productions()))
	var added, miscopied []answer.Rule // the rules that the grammar does not have
	for _, rule := range s.Value.(*answer.Rules).Rules {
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
	s.Facts = 2 * (len(given) - 1) // half for the added production
	k.judgeAdded(s, given[0], added)
	k.judgeCopy(s, missing, miscopied)

	for p := range given {
		s.Detail.Written.Rows = append(s.Detail.Written.Rows, core.LineOf(strconv.Itoa(s.Grammar.Number(lr.ProdID(p))), core.SpanOf(g.ProductionString(lr.ProdID(p)), given[p], true, false)))
	}
	for _, rule := range slices.Concat(added, miscopied) {
		s.Detail.Written.Rows = append(s.Detail.Written.Rows, core.LineOf("", core.SpanOf(rule.Text, true, false, false)))
	}
	k.Solve(s)
}

func (augmentKind) judgeAdded(s *core.Sheet, given bool, others []answer.Rule) {
	if given && len(others) == 0 {
		return
	}
	due := s.Grammar.ProductionString(0)
	d := core.Difference{Code: code.WrongAugmentation, Facts: s.Facts, Absent: s.Facts, Message: s.Say(phrase.AugmentMissing, due), Why: s.Say(phrase.AugmentAdds, due)}
	var texts []string
	for _, rule := range others {
		texts = append(texts, rule.Text)
	}
	if len(others) > 0 {
		d.Pos, d.Message = others[0].Pos, s.Say(phrase.AugmentWrong, due, s.List(texts))
	}
	if given {
		d.Key, d.Facts, d.Absent, d.Message = "extra", s.Facts/2, 0, s.Say(phrase.AugmentHas, s.List(texts))
	}
	s.Charge(d)
}

// judgeCopy takes a rule that is not the grammar's for a miscopy of a missing one with its left side.
func (augmentKind) judgeCopy(s *core.Sheet, missing []lr.ProdID, miscopied []answer.Rule) {
	g := s.Grammar
	why := s.Say(phrase.AugmentAdds, g.ProductionString(0))
	for _, rule := range miscopied {
		d := core.Difference{Code: code.NotAProduction, Key: rule.Text, Facts: 1, Pos: rule.Pos, Message: s.Say(phrase.AugmentHas, rule.Text), Why: why}
		if at := slices.IndexFunc(missing, func(p lr.ProdID) bool { return g.Productions()[p].Head == rule.Head }); at >= 0 {
			d.Message = s.Say(phrase.AugmentInstead, rule.Text, g.ProductionString(missing[at]))
			missing = slices.Delete(missing, at, at+1)
		}
		s.Charge(d)
	}
	for _, p := range missing {
		d := core.Difference{Code: code.MissingProduction, Facts: 1, Absent: 1, Why: why}
		s.RecordIn(g.ProductionString(p), nil, d, func(rules string, _ int) string { return s.Say(phrase.AugmentLacks, rules) })
	}
}
