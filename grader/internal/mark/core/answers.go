package core

import (
	"cmp"

	"lrgrade/grader/internal/derive"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// The rubric's answers are to its own grammar. A question that is put to the student's gets new ones.

// ModelTrees gives two trees of one string for an ambiguity question, if there are any.
func ModelTrees(q *rubric.Question) []*derive.Tree {
	if q.Grammar == q.Reference {
		return q.Trees
	}
	return derive.Ambiguity(q.Grammar, q.Bound)
}

// ModelGrammar gives an answer to a grammar or transform question, or nil if none is known.
func ModelGrammar(q *rubric.Question) *lr.Grammar {
	switch {
	case q.Kind != rubric.Transform:
		return cmp.Or(q.Model, q.Grammar)
	case q.Grammar == q.Reference:
		return q.Model
	}
	return cmp.Or(q.Transformed(), q.Model)
}
