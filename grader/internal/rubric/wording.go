package rubric

import (
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// Wording gives the question's text or, if the rubric has none, a standard one.
func (q *Question) Wording(lang phrase.Language) string {
	if q.Text != "" {
		return q.Text
	}
	text := q.task(lang)
	if q.Kernels {
		text += " " + phrase.AskKernels.In(lang)
	}
	if q.Transitions {
		text += " " + phrase.AskTransitions.In(lang)
	}
	if len(q.Precedence) > 0 {
		text += " " + phrase.AskPrecedence.In(lang, q.spellPrecedence(lang))
	}
	return text
}

func (q *Question) task(lang phrase.Language) string {
	g, method := q.Grammar, q.Method.String()
	switch q.Kind {
	case First:
		return phrase.AskFirst.In(lang, q.spellSymbols(lang))
	case Follow:
		return phrase.AskFollow.In(lang, q.spellSymbols(lang))
	case Collection:
		return phrase.AskCollection.In(lang, method)
	case Table:
		return phrase.AskTable.In(lang, method)
	case Augment:
		return phrase.AskAugment.In(lang)
	case Nullable:
		return phrase.AskNullable.In(lang)
	case Items:
		return phrase.AskItems.In(lang)
	case Closure:
		return phrase.AskClosure.In(lang, q.spellItems())
	case Goto:
		return phrase.AskGoto.In(lang, q.spellItems(), g.Name(q.Symbol))
	case State:
		return phrase.AskState.In(lang, method, g.Spell(q.Path))
	case Merge:
		return phrase.AskMerge.In(lang)
	case Conflicts:
		if q.HasPath {
			return phrase.AskConflictsAt.In(lang, method, g.Spell(q.Path))
		}
		return phrase.AskConflicts.In(lang, method)
	case Resolve:
		return phrase.AskResolve.In(lang, method)
	case Classify:
		if q.Method == 0 {
			return phrase.AskSmallest.In(lang)
		}
		return phrase.AskClassify.In(lang, method)
	case Trace:
		return phrase.AskTrace.In(lang, method, g.Spell(q.Input))
	case Derivation:
		return phrase.AskDerivation.In(lang, g.Spell(q.Input))
	case Handle:
		return phrase.AskHandle.In(lang, g.Spell(q.Form))
	case OwnGrammar:
		if q.Method == 0 {
			return phrase.AskGrammar.In(lang)
		}
		return phrase.AskGrammarIn.In(lang, method)
	case Choice:
		return phrase.AskChoice.In(lang)
	}
	return phrase.AskManual.In(lang)
}

func (q *Question) asksEverySymbol() bool { return len(q.Symbols) == len(q.Grammar.Nonterminals()) }

func (q *Question) spellSymbols(lang phrase.Language) string {
	if q.asksEverySymbol() {
		return phrase.AskEverySymbol.In(lang)
	}
	return strings.Join(names(q.Grammar, q.Symbols), ", ")
}

func (q *Question) spellItems() string {
	items := make([]string, len(q.Items))
	for i, item := range q.Items {
		items[i] = q.Grammar.ItemString(item.Item)
		separator := ", "
		for lookahead := range item.Lookaheads.All() {
			items[i] += separator + q.Grammar.Name(lookahead)
			separator = "/"
		}
	}
	return "{ [" + strings.Join(items, "], [") + "] }"
}

func (q *Question) spellPrecedence(lang phrase.Language) string {
	phrases := [...]phrase.Phrase{lr.Left: phrase.AskLeft, lr.Right: phrase.AskRight, lr.NonAssoc: phrase.AskNonAssoc}
	levels := make([]string, len(q.Precedence))
	for i, level := range q.Precedence {
		levels[i] = phrases[level.Assoc].In(lang, q.Grammar.Spell(level.Symbols))
	}
	return strings.Join(levels, "; ")
}

func names(g *lr.Grammar, symbols []lr.Symbol) []string {
	all := make([]string, len(symbols))
	for i, symbol := range symbols {
		all[i] = g.Name(symbol)
	}
	return all
}
