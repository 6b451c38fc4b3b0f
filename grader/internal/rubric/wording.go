package rubric

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/derive"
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
	at := slices.IndexFunc(forms, func(f form) bool { return f.kind == q.Kind })
	if at < 0 {
		return phrase.AskManual.In(lang)
	}
	return forms[at].ask(q, lang)
}

// A wording spells a question, or a part of one.
type wording = func(*Question, phrase.Language) string

func asking(task phrase.Phrase, parts ...wording) wording {
	return func(q *Question, lang phrase.Language) string {
		args := make([]string, len(parts))
		for i, part := range parts {
			args[i] = part(q, lang)
		}
		return task.In(lang, args...)
	}
}

func askingByMethod(without, with phrase.Phrase) wording {
	return func(q *Question, lang phrase.Language) string {
		if q.Method == 0 {
			return without.In(lang)
		}
		return with.In(lang, q.Method.String())
	}
}

func theMethod(q *Question, _ phrase.Language) string { return q.Method.String() }
func theItems(q *Question, _ phrase.Language) string  { return q.spellItems() }
func theSymbol(q *Question, _ phrase.Language) string { return q.Grammar.Name(q.Symbol) }
func thePath(q *Question, _ phrase.Language) string   { return q.Grammar.Spell(q.Path) }
func theInput(q *Question, _ phrase.Language) string  { return q.Grammar.Spell(q.Input) }
func theForm(q *Question, _ phrase.Language) string   { return q.Grammar.Spell(q.Form) }

func askTable(q *Question, lang phrase.Language) string {
	switch {
	case q.HasPath:
		return phrase.AskRow.In(lang, q.Method.String(), q.Grammar.Spell(q.Path))
	case len(q.Symbols) > 0:
		return phrase.AskRows.In(lang, q.spellSymbols(lang))
	}
	return phrase.AskTable.In(lang, q.Method.String())
}

func askConflicts(q *Question, lang phrase.Language) string {
	switch {
	case q.HasPath:
		return phrase.AskConflictsAt.In(lang, q.Method.String(), q.Grammar.Spell(q.Path))
	case q.Method == lr.LL1:
		return phrase.AskPredictConflicts.In(lang)
	}
	return phrase.AskConflicts.In(lang, q.Method.String())
}

func askDerivation(q *Question, lang phrase.Language) string {
	if q.Order == derive.Leftmost {
		return phrase.AskLeftmost.In(lang, q.Grammar.Spell(q.Input))
	}
	return phrase.AskDerivation.In(lang, q.Grammar.Spell(q.Input))
}

func askAmbiguity(q *Question, lang phrase.Language) string {
	if len(q.Input) > 0 {
		return phrase.AskAmbiguity.In(lang, q.Grammar.Spell(q.Input))
	}
	return phrase.AskAmbiguity.In(lang, phrase.AskOneString.In(lang))
}

func askTransform(q *Question, lang phrase.Language) string {
	properties := [...]phrase.Phrase{
		lr.NoEpsilon: phrase.AskNoEpsilon, lr.NoUnit: phrase.AskNoUnit, lr.NoUseless: phrase.AskNoUseless,
		lr.NoLeftRecursion: phrase.AskNoLeftRecursion, lr.LeftFactored: phrase.AskLeftFactored,
	}
	var parts []string
	for _, goal := range q.Goals {
		parts = append(parts, properties[goal].In(lang))
	}
	if q.Method != 0 {
		parts = append(parts, phrase.AskInClass.In(lang, q.Method.String()))
	}
	text := parts[len(parts)-1]
	if len(parts) > 1 {
		text = phrase.MarkAnd.In(lang, strings.Join(parts[:len(parts)-1], ", "), text)
	}
	return phrase.AskTransform.In(lang, text)
}

func (q *Question) asksEverySymbol() bool { return len(q.Symbols) == len(q.Grammar.Nonterminals()) }

func (q *Question) spellSymbols(lang phrase.Language) string {
	if q.asksEverySymbol() {
		return phrase.AskEverySymbol.In(lang)
	}
	return strings.Join(q.Grammar.Names(q.Symbols), ", ")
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
	phrases := [...]phrase.Phrase{phrase.AskUnassociated, lr.Left: phrase.AskLeft, lr.Right: phrase.AskRight, lr.NonAssoc: phrase.AskNonAssoc}
	var levels []string
	for i, level := range q.Precedence {
		if members := slices.Concat(q.Grammar.Names(level.Symbols), q.rulesAt(i)); len(members) > 0 {
			levels = append(levels, phrases[level.Assoc].In(lang, strings.Join(members, " ")))
		}
	}
	return strings.Join(levels, "; ")
}

// rulesAt spells the productions that a %prec puts at a level.
func (q *Question) rulesAt(level int) []string {
	var rules []string
	for id := range lr.ProdID(len(q.Grammar.Productions())) {
		if q.Precedence.LevelOf(q.Grammar, id) == level && q.hasOwnLevel(id) {
			rules = append(rules, "["+q.Grammar.ProductionString(id)+"]")
		}
	}
	return rules
}

// hasOwnLevel reports whether a production's level of precedence is that of none of its terminals.
func (q *Question) hasOwnLevel(id lr.ProdID) bool {
	level := q.Precedence.LevelOf(q.Grammar, id)
	isAtLevel := func(x lr.Symbol) bool { return slices.Contains(q.Precedence[level].Symbols, x) }
	return level >= 0 && !slices.ContainsFunc(q.Grammar.Productions()[id].Body, isAtLevel)
}
