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
	"lrgrade/lr"
)

// ambiguityKind marks two trees or derivations of one string. Any string will do, unless the question gives one.
type ambiguityKind struct{}

// Each tree that follows the grammar is one fact, and that they are two trees of one string is the rest.
const (
	ambiguityFacts = 4
	mostWitnesses  = 12
)

func (ambiguityKind) Solve(s *core.Sheet) {
	s.Detail.Expected = result.Panel{}
	for _, tree := range core.ModelTrees(s.Question) {
		addTree(s, &s.Detail.Expected, &witness{tree: tree}, false)
	}
}

func (k ambiguityKind) Compare(s *core.Sheet) {
	written := s.Value.(*answer.Ambiguity)
	k.Solve(s)
	if len(written.Trees)+len(written.Derivations) > mostWitnesses || slices.ContainsFunc(written.Derivations, isTooLong) {
		s.Doubt(code.Oversized, s.Answer.Pos, s.Say(phrase.DeriveTooLong))
		return
	}
	var all []*witness
	for _, tree := range written.Trees {
		all = append(all, treeWitness(s, tree))
	}
	for i := range written.Derivations {
		all = append(all, derivationWitness(s, &written.Derivations[i]))
	}
	if len(all) == 0 {
		return
	}
	s.Facts = ambiguityFacts
	pair := bestPair(all)
	k.judge(s, pair)
	k.doubt(s, all, pair)
	for i, w := range pair {
		addTree(s, &s.Detail.Written, w, i > 0 && len(s.Findings) > 0 && len(pair[0].faults)+len(w.faults) == 0)
	}
	if len(pair) == 1 {
		s.Detail.Written.Rows = append(s.Detail.Written.Rows, result.Row{Name: core.SpanOf(s.Say(phrase.TreeTitle, "2"), false, true, false)})
	}
	if len(s.Findings) == 0 {
		s.Detail.Expected = s.Detail.Written
	}
}

// bestPair gives the two witnesses that come nearest to a proof, or the only one.
func bestPair(all []*witness) []*witness {
	best, most := all[:1], -1
	for i, a := range all {
		for _, b := range all[i+1:] {
			agree, differ := slices.Equal(a.tree.Yield(), b.tree.Yield()), !a.tree.Equal(b.tree)
			merit := a.merit() + b.merit() + core.OneIf(agree) + 2*core.OneIf(agree && differ)
			if merit > most {
				best, most = []*witness{a, b}, merit
			}
		}
	}
	return best
}

func (w *witness) merit() int { return 2*core.OneIf(len(w.faults) == 0) + core.OneIf(w.unsure == "") }

func (k ambiguityKind) judge(s *core.Sheet, pair []*witness) {
	faulty := false
	for _, w := range pair {
		// With a tree that the grammar does not have, half of the proof is gone as well.
		for i, d := range w.faultsInOrder(w.tree) {
			d.Facts, d.Why, faulty = 2*core.OneIf(i == 0), s.Say(phrase.TreeNeedsTwo), true
			s.Charge(d)
		}
	}
	if d, ok := k.pairFault(s, pair, faulty); ok {
		d.Facts, d.Absent = ambiguityFacts-1, ambiguityFacts-1
		d.Pos, d.Why = pair[len(pair)-1].pos, core.Sentences(d.Why, s.Say(phrase.TreeNeedsTwo))
		s.Charge(d)
	}
}

func (w *witness) faultsInOrder(node *derive.Tree) []core.Difference {
	var all []core.Difference
	if d, ok := w.faults[node]; ok {
		all = append(all, d)
	}
	for _, child := range node.Children {
		all = append(all, w.faultsInOrder(child)...)
	}
	return all
}

// pairFault gives what is wrong with the witnesses together. A faulty one is not charged again for its string.
func (ambiguityKind) pairFault(s *core.Sheet, pair []*witness, faulty bool) (core.Difference, bool) {
	if len(pair) == 1 {
		return core.Difference{Code: code.MissingTree, Message: s.Say(phrase.TreeAlone)}, true
	}
	a, b := pair[0], pair[1]
	first, second := core.SpellForm(s.Grammar, a.tree.Yield()), core.SpellForm(s.Grammar, b.tree.Yield())
	keepOneEach := len(a.keeps) == 1 && len(b.keeps) == 1
	switch asked := s.Grammar.Spell(s.Question.Input); {
	case a.tree.Equal(b.tree) && keepOneEach && a.keeps[0] != b.keeps[0]:
		return core.Difference{Code: code.LeftmostAndRightmost, Message: s.Say(phrase.TreeBothOrders), Why: s.Say(phrase.TreeEveryOrder)}, true
	case a.tree.Equal(b.tree):
		return core.Difference{Code: code.SameTree, Message: s.Say(phrase.TreeTwice)}, true
	case faulty:
	case first != second:
		return core.Difference{Code: code.DifferentStrings, Message: s.Say(phrase.TreeStrings, first, second)}, true
	case len(s.Question.Input) > 0 && first != asked:
		return core.Difference{Code: code.DifferentStrings, Key: "input", Message: s.Say(phrase.TreeOtherString, first, asked)}, true
	}
	return core.Difference{}, false
}

// doubt asks for a person where the pair that was marked may not be the student's answer, or no proof.
func (ambiguityKind) doubt(s *core.Sheet, all, pair []*witness) {
	g, yield := s.Grammar, pair[0].tree.Yield()
	for _, w := range pair {
		if w.unsure != "" {
			s.Doubt(code.UnclearAnswer, w.pos, s.Say(phrase.TreeUnsure, w.unsure))
			return
		}
	}
	dissents := func(w *witness) bool {
		isFaulty := len(w.faults) > 0 && w.unsure == ""
		return !slices.Contains(pair, w) && (isFaulty || !slices.Equal(w.tree.Yield(), yield))
	}
	// Two trees of a part prove it as well, if every symbol takes part in some sentence.
	isWhole := pair[0].tree.Symbol == g.Start() && derive.Leftmost.Next(g, yield) < 0
	sameRoot := pair[0].tree.Symbol == pair[len(pair)-1].tree.Symbol
	mayBeUseless := !isWhole && len(g.Breaches(lr.NoUseless)) > 0
	switch {
	case slices.ContainsFunc(all, dissents):
		s.Doubt(code.UnclearAnswer, all[slices.IndexFunc(all, dissents)].pos, s.Say(phrase.TreeSeveral))
	case len(s.Findings) == 0 && (!sameRoot || mayBeUseless):
		s.Doubt(code.UnclearAnswer, pair[0].pos, s.Say(phrase.TreeOfAPart))
	}
}

// addTree shows a witness in brackets and as a drawing. A spare one is wrong as a whole.
func addTree(s *core.Sheet, panel *result.Panel, w *witness, spare bool) {
	text := w.tree.Brackets(func(x lr.Symbol) string { return core.SymbolName(s.Grammar, x) })
	title := s.Say(phrase.TreeTitle, strconv.Itoa(len(panel.Rows)+1))
	panel.Rows = append(panel.Rows, core.LineOf(title, core.SpanOf(text, true, len(w.faults) == 0 && !spare, false)))
	panel.Trees = append(panel.Trees, w.drawn(s.Grammar, w.tree))
}

func (w *witness) drawn(g *lr.Grammar, node *derive.Tree) result.Tree {
	_, faulty := w.faults[node]
	tree := result.Tree{Label: core.SpanOf(core.SymbolName(g, node.Symbol), true, !faulty, false)}
	for _, child := range node.Children {
		tree.Children = append(tree.Children, w.drawn(g, child))
	}
	if node.Expanded && len(node.Children) == 0 {
		tree.Children = []result.Tree{{Label: result.Span{Text: core.Epsilon}}}
	}
	return tree
}
