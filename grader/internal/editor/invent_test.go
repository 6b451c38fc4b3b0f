package editor

import (
	"math/rand/v2"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// An inventor makes up answers to a question, with no regard for what is right.
type inventor struct {
	*rand.Rand
	*rubric.Question
}

// stateNames holds plain names, and some that look like actions, symbols or signs.
var stateNames = []answer.Label{"0", "1", "2", "7", "12", "3-6", "A", "s", "acc", "gx", "S", "q0'x", "|", ";", "<b>", `"`, "é", "a,b", "→", "%41", "[[end]]"}

func one[T any](in inventor, all []T) T { return all[in.IntN(len(all))] }

// some gives from one to most values.
func some[T any](in inventor, most int, invent func() T) []T {
	all := make([]T, 1+in.IntN(most))
	for i := range all {
		all[i] = invent()
	}
	return all
}

// several gives some of the values, each once.
func several[T any](in inventor, most int, all []T) []T {
	all = slices.Clone(all)
	in.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	return all[:1+in.IntN(min(most, len(all)))]
}

func each[T, U any](all []T, invent func(T) U) (made []U) {
	for _, value := range all {
		made = append(made, invent(value))
	}
	return made
}

func (in inventor) all() []lr.Symbol {
	return slices.Concat(in.Grammar.Terminals(), in.Grammar.Nonterminals())
}
func (in inventor) label() answer.Label    { return one(in, stateNames) }
func (in inventor) terminals() []lr.Symbol { return several(in, 3, in.Grammar.Terminals()) }

// word has no end marker, which is notation.
func (in inventor) word() []lr.Symbol {
	return some(in, 4, func() lr.Symbol { return 1 + lr.Symbol(in.IntN(in.Grammar.NumSymbols()-2)) })
}

// rule is one of the grammar's, or else too long to be one.
func (in inventor) rule() answer.Rule {
	g := in.Grammar
	id := lr.ProdID(in.IntN(len(g.Productions())))
	p := g.Productions()[id]
	if in.IntN(4) > 0 {
		return answer.Rule{Prod: id, Head: p.Head, Body: p.Body, Text: g.ProductionString(id)}
	}
	body := slices.Concat(in.word(), slices.Repeat([]lr.Symbol{1}, 4))
	return answer.Rule{Prod: answer.NoProduction, Head: p.Head, Body: body, Text: g.Name(p.Head) + " → " + g.Spell(body)}
}

func (in inventor) items() []answer.Item {
	var items []answer.Item
	for _, rule := range some(in, 5, in.rule) {
		it := answer.Item{Rule: rule, Dot: in.IntN(len(rule.Body) + 1)}
		it.Text = strings.Join(slices.Concat([]string{in.Grammar.Name(it.Head), "→"}, slices.Insert(each(it.Body, in.Grammar.Name), it.Dot, "•")), " ")
		if in.Method == lr.LR1 || in.Method == lr.LALR {
			it.Lookaheads, it.HasLookaheads = lr.SetOf(in.terminals()...), true
		}
		if !slices.ContainsFunc(items, func(other answer.Item) bool { return other.Text == it.Text }) {
			items = append(items, it)
		}
	}
	return items
}

func (in inventor) collection() answer.Value {
	c := &answer.Collection{}
	for _, label := range several(in, 12, stateNames) {
		c.States = append(c.States, answer.State{Label: label, Name: string(label), Items: in.items()})
		for _, x := range in.word()[1:] {
			c.Transitions = append(c.Transitions, answer.Transition{From: label, To: in.label(), Symbol: x})
		}
	}
	return c
}

func (in inventor) action() answer.Action {
	switch n := in.IntN(8); {
	case n == 0:
		return answer.Action{Kind: answer.Reduce, Rule: new(in.rule())}
	case n < 4 || in.Method == lr.LL1:
		return answer.Action{Kind: answer.Reduce, Number: in.IntN(9), HasNumber: true}
	}
	return answer.Action{Kind: answer.Move, Target: in.label()}
}

func (in inventor) cells(columns []lr.Symbol) []answer.Cell {
	filled := several(in, 4, columns)
	slices.SortFunc(filled, func(a, b lr.Symbol) int { return slices.Index(columns, a) - slices.Index(columns, b) })
	return each(filled, func(x lr.Symbol) answer.Cell { return answer.Cell{Symbol: x, Actions: some(in, 2, in.action)} })
}

func (in inventor) table() answer.Value {
	if columns := in.Grammar.Terminals(); in.Method == lr.LL1 {
		return &answer.Predictions{Columns: columns, Rows: each(several(in, 9, in.Grammar.Nonterminals()), func(head lr.Symbol) answer.PredictionRow {
			return answer.PredictionRow{Head: head, Cells: in.cells(columns)}
		})}
	}
	labels := several(in, 12, stateNames)
	if in.HasPath {
		labels = labels[:1]
	}
	return &answer.Table{Columns: in.all(), Rows: each(labels, func(label answer.Label) answer.Row {
		return answer.Row{Label: label, Name: string(label), Cells: in.cells(in.all())}
	})}
}

func (in inventor) stepAction() answer.Action {
	return one(in, []answer.Action{in.action(), in.action(), {Kind: answer.Move}, {Kind: answer.Accept}, {Kind: answer.Reject}})
}

func (in inventor) trace() answer.Value {
	if in.Method == lr.LL1 {
		return &answer.PredictTrace{Top: one(in, []answer.StackEnd{answer.LeftEnd, answer.RightEnd}), Steps: some(in, 9, func() answer.PredictStep {
			return answer.PredictStep{Stack: in.word(), HasStack: true, Input: in.word(), HasInput: true, Action: in.stepAction()}
		})}
	}
	return &answer.Trace{Steps: some(in, 9, func() answer.Step {
		states := append(some(in, 3, in.label), in.label())
		return answer.Step{States: states, Symbols: in.word(), HasSymbols: true, Input: in.word(), HasInput: true, Action: in.stepAction()}
	})}
}

func (in inventor) site() answer.Site {
	return one(in, []answer.Site{{State: in.label(), Symbols: in.terminals()}, {Path: in.word(), Symbols: in.terminals()}})
}

func (in inventor) conflicts() answer.Value {
	if in.Method == lr.LL1 {
		return &answer.PredictConflicts{List: some(in, 3, func() answer.PredictConflict {
			return answer.PredictConflict{Head: one(in, in.Grammar.Nonterminals()), Symbols: in.terminals(), Clash: answer.PredictClash(in.IntN(3))}
		})[1:]}
	}
	return &answer.Conflicts{List: some(in, 4, func() answer.Conflict { return answer.Conflict{Site: in.site(), Clash: answer.Clash(in.IntN(3))} })[1:]}
}

func (in inventor) derivation() answer.Derivation {
	return answer.Derivation{Forms: some(in, 6, func() answer.Form { return answer.Form{Symbols: in.word()} })}
}

func (in inventor) tree(depth int) answer.Tree {
	tree := answer.Tree{Symbol: one(in, in.Grammar.Nonterminals()), Expanded: true}
	for _, x := range in.word()[1:] {
		child := answer.Tree{Symbol: x}
		if depth > 0 && in.IntN(2) == 0 {
			child = in.tree(depth - 1)
		}
		tree.Children = append(tree.Children, child)
	}
	return tree
}

func (in inventor) grammar() answer.Value {
	heads := several(in, 3, []string{"X", "Y'", "List"})
	g, _ := lr.NewGrammar(each(heads, func(head string) lr.Rule {
		return lr.Rule{Head: head, Body: append(each(in.word()[1:], in.Grammar.Name), several(in, 2, heads)[1:]...)}
	}))
	return &answer.Grammar{Grammar: g}
}

func (in inventor) value() answer.Value {
	return map[rubric.Kind]func() answer.Value{
		rubric.First: in.sets, rubric.Follow: in.sets,
		rubric.Items: in.itemSet, rubric.Closure: in.itemSet, rubric.Goto: in.itemSet, rubric.State: in.itemSet,
		rubric.Collection: in.collection, rubric.Table: in.table, rubric.Trace: in.trace, rubric.Conflicts: in.conflicts,
		rubric.OwnGrammar: in.grammar, rubric.Transform: in.grammar,
		rubric.Nullable:   func() answer.Value { return &answer.Nullable{Symbols: lr.SetOf(in.word()[1:]...)} },
		rubric.Augment:    func() answer.Value { return &answer.Rules{Rules: some(in, 6, in.rule)} },
		rubric.Derivation: func() answer.Value { return new(in.derivation()) },
		rubric.Choice:     func() answer.Value { return &answer.Choice{Options: several(in, 3, in.Options)} },
		rubric.Manual:     func() answer.Value { return nil },
		rubric.Handle: func() answer.Value {
			return &answer.Handle{Symbols: in.word(), Rule: new(in.rule()), Start: in.IntN(4) - 1}
		},
		rubric.Merge: func() answer.Value {
			return &answer.Merges{Groups: some(in, 4, func() answer.Group { return answer.Group{Labels: several(in, 3, stateNames)} })[1:]}
		},
		rubric.Resolve: func() answer.Value {
			return &answer.Resolutions{List: some(in, 4, func() answer.Resolution { return answer.Resolution{Site: in.site(), Kept: in.stepAction()} })}
		},
		rubric.Ambiguity: func() answer.Value {
			return &answer.Ambiguity{Trees: []answer.Tree{in.tree(3)}, Derivations: []answer.Derivation{in.derivation()}}
		},
		rubric.Classify: func() answer.Value {
			if in.Method != 0 {
				return &answer.Verdict{Claims: []answer.Claim{{Method: in.Method, Holds: in.IntN(2) == 0}}}
			}
			return &answer.Verdict{Claims: []answer.Claim{one(in, []answer.Claim{{Method: lr.LR0, Holds: true}, {Method: lr.LALR, Holds: true}, {Method: lr.LR1}})}}
		},
	}[in.Kind]()
}

func (in inventor) itemSet() answer.Value { return &answer.ItemSet{Items: in.items()} }

func (in inventor) sets() answer.Value {
	return &answer.Sets{Sets: each(several(in, 4, in.Grammar.Nonterminals()), func(x lr.Symbol) answer.Set {
		return answer.Set{Of: x, Members: lr.SetOf(several(in, 4, in.all())[1:]...), Epsilon: in.IntN(2) == 0, Foreign: several(in, 2, []string{"zz", "<z>"})[1:]}
	})}
}
