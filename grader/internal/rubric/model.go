package rubric

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/language"
	"lrgrade/lr"
)

// The questions whose answer is a grammar, and the model answer that later questions go on from.

func (b binder) checkOwnGrammar() error {
	if b.at("model").has("model") {
		return b.readModel()
	}
	in, err := b.meets(b.Grammar)
	if err == nil && !in {
		b.warn("method", "the exercise's own grammar is not %v, so the solution shows no model answer: make sure that the language has such a grammar, and give it as model", b.Method)
	}
	return err
}

func (b binder) checkTransform() error {
	if len(b.Goals) == 0 && b.Method == 0 {
		if !b.draft.has("goal") {
			b.fail("goal", `the kind transform needs goal, method or both: add one, as in goal = "no-left-recursion"`)
		}
		return nil
	}
	done, err := b.meets(b.Grammar)
	if done {
		b.warn("goal", "the grammar has these properties already, so a copy of it is a right answer")
	}
	if err != nil {
		return err
	}
	if b.at("model").has("model") {
		return b.readModel()
	}
	if b.Model = b.Transformed(); b.Model == nil {
		b.warn("goal", "the textbook algorithms give no such grammar, so the solution shows no answer to this or the later questions: give yours as model")
	}
	return nil
}

// Transformed gives what the textbook algorithms make of a transform question's grammar, or nil if they
// find no answer. For a class, they try in turn what prepares a grammar for a top-down parser.
func (q *Question) Transformed() *lr.Grammar {
	for _, more := range [][]lr.Goal{nil, {lr.NoLeftRecursion}, {lr.NoLeftRecursion, lr.LeftFactored}} {
		g, err := q.Grammar.Transform(slices.Concat(q.Goals, more)...)
		if err != nil {
			return nil
		}
		if meets, _ := q.meets(g); meets {
			return g
		}
	}
	return nil
}

// meets reports whether a grammar has the properties and the class that are asked for.
func (q *Question) meets(g *lr.Grammar) (bool, error) {
	if slices.ContainsFunc(q.Goals, func(goal lr.Goal) bool { return len(g.Breaches(goal)) > 0 }) {
		return false, nil
	}
	if q.Method == 0 {
		return true, nil
	}
	return g.In(q.Method)
}

// CompareLanguages compares the language of an answer with the one wanted. Without ε-productions, it may lack ε.
func (q *Question) CompareLanguages(got *lr.Grammar, wanted language.Sample) language.Comparison {
	sample := language.List(got, wanted.Bound())
	if slices.Contains(q.Goals, lr.NoEpsilon) && !sample.HasEpsilon() {
		sample = sample.WithEpsilonAs(wanted)
	}
	return language.Compare(sample, wanted)
}

// readModel checks the teacher's answer as a student's would be.
func (b binder) readModel() error {
	model := readRules(b.at("model"), "model", b.Grammar.Names(terminal.of(b.Grammar)))
	if model == nil {
		return nil
	}
	b.Model = model
	switch c := b.CompareLanguages(model, language.List(b.Grammar, b.Bound)); {
	case c.Missing.Count > 0:
		b.fail("model", "the model does not derive %s, which is in the language: correct it", cmp.Or(c.Missing.Shortest, "ε"))
	case c.Extra.Count > 0:
		b.fail("model", "the model derives %s, which is not in the language: correct it", cmp.Or(c.Extra.Shortest, "ε"))
	}
	for _, goal := range b.Goals {
		if breaches := model.Breaches(goal); len(breaches) > 0 {
			b.fail("model", "the model misses the goal %v, because of %s: correct it", goal, model.ProductionString(breaches[0]))
		}
	}
	if b.Method == 0 {
		return nil
	}
	in, err := model.In(b.Method)
	if err == nil && !in {
		b.fail("model", "the model is not %v: correct it", b.Method)
	}
	return err
}

// leavesUnsolved reports whether the later questions are about a grammar that the rubric does not have.
func (q *Question) leavesUnsolved() bool {
	if q.Unsolved || !q.GivesGrammar() || q.Grammar == nil {
		return q.Unsolved
	}
	meets, _ := q.meets(q.Grammar)
	return q.Model == nil && !meets
}
