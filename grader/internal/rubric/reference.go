package rubric

import (
	"errors"

	"lrgrade/grader/internal/derive"
	"lrgrade/lr"
)

// checkReference makes sure that the question has an answer, building only the automata that it needs.
func (b binder) checkReference() {
	var err error
	switch b.Kind {
	case Collection, State:
		_, err = b.Grammar.Automaton(b.Method)
	case Merge:
		_, err = b.Grammar.Automaton(lr.LR1)
	case Classify, OwnGrammar:
		err = b.checkClass()
	case Table, Conflicts, Resolve, Trace:
		err = b.checkTable()
	case Derivation:
		b.checkDerivable("input", b.Input, "is not in the language")
	case Handle:
		b.checkDerivable("form", b.Form, "is no right-sentential form")
	case Goto:
		if len(b.Grammar.Goto(b.Items, b.Symbol)) == 0 {
			b.warn("symbol", "no item given has its dot before %s, so the answer is the empty set", b.Grammar.Name(b.Symbol))
		}
	}
	if err != nil {
		b.fail("method", "%v: use a smaller grammar", err)
	}
}

func (b binder) checkClass() error {
	if b.Method == 0 {
		if b.Kind == OwnGrammar {
			return nil
		}
		_, err := b.Grammar.In(lr.LR1)
		return err
	}
	in, err := b.Grammar.In(b.Method)
	if err == nil && !in && b.Kind == OwnGrammar {
		b.warn("method", "the exercise's own grammar is not %v, so the solution shows no model answer: make sure that the language has such a grammar", b.Method)
	}
	return err
}

func (b binder) checkTable() error {
	if b.Method == lr.LL1 {
		if len(b.Precedence) > 0 {
			b.fail("precedence", "precedence settles LR conflicts only: remove it, or use an LR method")
		}
		return nil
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
	case len(b.Precedence) == 0:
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
	last, lookahead := steps[len(steps)-1], lr.End
	if last.Pos < len(b.Input) {
		lookahead = b.Input[last.Pos]
	}
	switch outcome {
	case lr.Conflicted:
		b.fail("input", "after %s, on %s, the %v parser meets a conflict, so the trace is not determined: add precedence, or choose another method or input",
			b.Grammar.Spell(last.Symbols), b.Grammar.Name(lookahead), b.Method)
	case lr.OutOfSteps:
		b.fail("input", "the %v parser never stops on this input: choose another method or grammar", b.Method)
	}
}

func (b binder) checkDerivable(key string, form []lr.Symbol, fault string) {
	derivation, err := derive.Rightmost(b.Grammar, form)
	switch spelt := b.Grammar.Spell(form); {
	case errors.Is(err, derive.ErrUnderivable):
		b.fail(key, "%s %s: choose one that the grammar derives", spelt, fault)
	case errors.Is(err, derive.ErrTooLong):
		b.fail(key, "the derivation of %s is too long to print: choose a shorter one", spelt)
	case len(derivation.Steps) == 0:
		b.fail(key, "the start symbol alone has no handle: choose a form that is derived from it")
	case derivation.Ambiguous:
		b.warn(key, "%s has more than one rightmost derivation, and the solution shows one of them", spelt)
	}
}
