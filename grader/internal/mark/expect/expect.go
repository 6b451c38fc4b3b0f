// Package expect works out what a student should have written: the solution as their
// own earlier answers imply it, in their own state and production numbers.
package expect

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/derive"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A student is somebody who makes no new mistake.
type student struct {
	*lr.Grammar
	question *rubric.Question
	earlier  *core.Work // the answers before the question, which it follows from
	others   *core.Work // all but its own, which tell the student's names and numbers
}

// Answer gives the answer that follows from the earlier work, and the numbering that its reductions use.
// The value is nil where there is no solution to show.
func Answer(q *rubric.Question, earlier, others *core.Work) (answer.Value, core.Numbering) {
	s := student{q.Grammar, q, earlier, others}
	solve := solvers[q.Kind]
	switch {
	case q.Kind == rubric.Choice:
		return &answer.Choice{Options: q.Answer}, nil
	case solve == nil || q.Grammar == nil:
		return nil, nil
	case q.Unsolved:
		return nil, s.numbering()
	}
	return solve(s), s.numbering()
}

var solvers = map[rubric.Kind]func(student) answer.Value{
	rubric.First:      student.first,
	rubric.Follow:     student.follow,
	rubric.Nullable:   student.nullable,
	rubric.Augment:    student.augmented,
	rubric.Items:      student.allItems,
	rubric.Closure:    func(s student) answer.Value { return s.itemSet(s.Closure(s.question.Items)) },
	rubric.Goto:       func(s student) answer.Value { return s.itemSet(s.Goto(s.question.Items, s.question.Symbol)) },
	rubric.State:      student.state,
	rubric.Collection: student.collection,
	rubric.Merge:      student.merges,
	rubric.Table:      student.table,
	rubric.Conflicts:  student.conflicts,
	rubric.Resolve:    student.resolutions,
	rubric.Classify:   student.verdict,
	rubric.Trace:      student.trace,
	rubric.Derivation: student.derivation,
	rubric.Handle:     student.handle,
	rubric.Ambiguity:  student.ambiguity,
	rubric.OwnGrammar: student.model,
	rubric.Transform:  student.model,
}

func (s student) numbering() core.Numbering {
	for _, t := range s.others.Tables {
		if t.Numbering != nil {
			return t.Numbering
		}
	}
	return s.others.Numberings()[0]
}

func (s student) first() answer.Value {
	sets := &answer.Sets{}
	for _, x := range s.question.Symbols {
		nullable, _ := s.earlier.Nullable(x)
		sets.Sets = append(sets.Sets, answer.Set{Of: x, Members: s.earlier.First(x).Members, Epsilon: nullable})
	}
	return sets
}

func (s student) follow() answer.Value {
	sets := &answer.Sets{}
	for _, x := range s.question.Symbols {
		sets.Sets = append(sets.Sets, answer.Set{Of: x, Members: s.earlier.Follow(x).Members})
	}
	return sets
}

func (s student) nullable() answer.Value {
	all := &answer.Nullable{}
	for _, x := range s.Nonterminals() {
		if nullable, _ := s.earlier.Nullable(x); nullable {
			all.Symbols.Add(x)
		}
	}
	return all
}

func (s student) rule(p lr.ProdID) answer.Rule {
	production := s.Productions()[p]
	return answer.Rule{Prod: p, Head: production.Head, Body: production.Body, Text: s.ProductionString(p)}
}

func (s student) augmented() answer.Value {
	rules := &answer.Rules{}
	for p := range lr.ProdID(len(s.Productions())) {
		rules.Rules = append(rules.Rules, s.rule(p))
	}
	return rules
}

func (s student) model() answer.Value {
	return &answer.Grammar{Grammar: cmp.Or(core.ModelGrammar(s.question), s.Grammar)}
}

func (s student) derivation() answer.Value {
	found, err := s.question.Order.Derive(s.Grammar, s.question.Input)
	if err != nil {
		return nil
	}
	d := &answer.Derivation{Forms: []answer.Form{{Symbols: []lr.Symbol{s.Start()}}}}
	for _, step := range found.Steps {
		d.Forms = append(d.Forms, answer.Form{Symbols: step.Form})
	}
	return d
}

func (s student) handle() answer.Value {
	found, err := derive.Rightmost.Derive(s.Grammar, s.question.Form)
	if err != nil || len(found.Steps) == 0 {
		return nil
	}
	before, last := []lr.Symbol{s.Start()}, len(found.Steps)-1
	if last > 0 {
		before = found.Steps[last-1].Form
	}
	rule := s.rule(found.Steps[last].Prod)
	return &answer.Handle{Symbols: rule.Body, Rule: &rule, Start: derive.Rightmost.Next(s.Grammar, before)}
}

func (s student) ambiguity() answer.Value {
	trees := core.ModelTrees(s.question)
	if len(trees) == 0 {
		return nil
	}
	return &answer.Ambiguity{Trees: mapped(trees, treeOf)}
}

func treeOf(t *derive.Tree) answer.Tree {
	return answer.Tree{Symbol: t.Symbol, Expanded: t.Expanded, Children: mapped(t.Children, treeOf)}
}

func mapped[T, U any](values []T, convert func(T) U) []U {
	converted := slices.Grow([]U(nil), len(values))
	for _, value := range values {
		converted = append(converted, convert(value))
	}
	return converted
}
