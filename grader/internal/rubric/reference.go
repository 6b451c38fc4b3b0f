package rubric

import (
	"cmp"
	"errors"

	"lrgrade/grader/internal/derive"
	"lrgrade/lr"
)

// checkReference makes sure that the question has an answer, building only the automata that it needs.
func (b binder) checkReference() {
	if check := b.draft.form.check; check != nil {
		if err := check(b); err != nil {
			b.fail("method", "%v: use a smaller grammar", err)
		}
	}
}

func (b binder) checkStates() error {
	_, err := b.Grammar.Automaton(cmp.Or(b.Method, lr.LR1))
	return err
}

func (b binder) checkGoto() error {
	if len(b.Grammar.Goto(b.Items, b.Symbol)) == 0 {
		b.warn("symbol", "no item given has its dot before %s, so the answer is the empty set", b.Grammar.Name(b.Symbol))
	}
	return nil
}

func (b binder) checkClass() error {
	_, err := b.Grammar.In(cmp.Or(b.Method, lr.LR1))
	return err
}

func (b binder) checkPredictions() {
	if len(b.Precedence) > 0 {
		b.fail("precedence", "precedence settles LR conflicts only: remove it, or use an LR method")
	}
	if b.HasPath {
		b.fail("path", "a path leads to a state, and LL(1) has none: remove it, or ask for some rows of a table with symbols")
	}
	if b.Kind != Trace {
		return
	}
	steps, outcome := b.Grammar.PredictTable().Parse(b.Input)
	if last := steps[len(steps)-1]; outcome == lr.Conflicted || outcome == lr.OutOfSteps {
		b.fail("input", "with %s on top and %s next, the LL(1) parser meets a conflict, so the trace is not determined: transform the grammar in an earlier question, or choose another input",
			b.Grammar.Name(last.Stack[0]), b.Grammar.Name(b.lookahead(last.Pos)))
	}
}

func (b binder) lookahead(pos int) lr.Symbol {
	if pos < len(b.Input) {
		return b.Input[pos]
	}
	return lr.End
}

func (b binder) checkTable() error {
	if b.Method == lr.LL1 {
		b.checkPredictions()
		return nil
	}
	if len(b.Symbols) > 0 {
		b.fail("symbols", "symbols picks rows of an LL(1) table: for one row of an LR table, write %s", example("path"))
	}
	table, err := b.Grammar.Table(b.Method)
	if err != nil {
		return err
	}
	resolved := table.Resolve(b.Precedence)
	if _, viable := table.Automaton().Walk(b.Path); !viable {
		b.fail("path", "%s is not a viable prefix, so it reaches no state: choose one that does", b.Grammar.Spell(b.Path))
	}
	switch left := resolved.Conflicts(); {
	case b.Kind == Trace:
		b.checkTrace(resolved)
	case len(b.Precedence) == 0 || !b.at("precedence").has("precedence"):
	case len(table.Conflicts()) == 0:
		b.warn("precedence", "the %v table has no conflict, so precedence changes nothing", b.Method)
	case len(left) > 0:
		b.warn("precedence", "precedence leaves the conflict in state %d on %s (%d in all): to settle a shift/reduce conflict, give a level to that terminal and to one of the production's",
			left[0].State, b.Grammar.Name(left[0].Symbol), len(left))
	}
	return nil
}

func (b binder) checkTrace(table *lr.Table) {
	steps, outcome := table.Parse(b.Input)
	last := steps[len(steps)-1]
	switch outcome {
	case lr.Conflicted:
		b.fail("input", "after %s, on %s, the %v parser meets a conflict, so the trace is not determined: add precedence, or choose another method or input",
			b.Grammar.Spell(last.Symbols), b.Grammar.Name(b.lookahead(last.Pos)), b.Method)
	case lr.OutOfSteps:
		b.fail("input", "the %v parser never stops on this input: choose another method or grammar", b.Method)
	}
}

func (b binder) checkDerivation() error {
	b.checkDerivable("input", b.Input, "is not in the language")
	return nil
}

func (b binder) checkHandle() error {
	b.checkDerivable("form", b.Form, "is no right-sentential form")
	return nil
}

func (b binder) checkAmbiguity() error {
	if b.at("input").has("input") {
		if b.Trees, _ = derive.Parse(b.Grammar, b.Input); len(b.Trees) < 2 {
			b.fail("input", "%s does not have two parse trees: choose a string that does, or leave the choice to the student", b.Grammar.Spell(b.Input))
		}
		return nil
	}
	if b.Trees = derive.Ambiguity(b.Grammar, b.Bound); b.Trees != nil {
		return nil
	}
	if in, _ := b.Grammar.In(lr.LR1); in {
		b.fail("kind", "the grammar is LR(1), and so not ambiguous: choose another grammar")
	} else {
		b.warn("bound", "no string with two trees was found within %d symbols, so the solution shows none: make sure that the grammar is ambiguous, and give such a string as input", b.Bound)
	}
	return nil
}

func (b binder) checkDerivable(key string, form []lr.Symbol, fault string) {
	derivation, err := derive.Rightmost.Derive(b.Grammar, form)
	switch spelt := b.Grammar.Spell(form); {
	case errors.Is(err, derive.ErrUnderivable):
		b.fail(key, "%s %s: choose one that the grammar derives", spelt, fault)
	case errors.Is(err, derive.ErrTooLong):
		b.fail(key, "the derivation of %s is too long to print: choose a shorter one", spelt)
	case len(derivation.Steps) == 0:
		b.fail(key, "the start symbol alone has no handle: choose a form that is derived from it")
	case derivation.Ambiguous:
		b.warn(key, "%s has more than one derivation, and the solution shows one of them", spelt)
	}
}
