package rubric

import (
	"iter"
	"slices"

	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A form is all that the rubric knows of a kind of question.
type form struct {
	kind               Kind
	required, optional []string // the keys that it takes, beside those that all take
	methods            []string
	ask                func(*Question, phrase.Language) string // its standard wording
	check              func(binder) error                      // makes sure that it has an answer; nil if it always has
}

type keys = []string

var (
	commonKeys = keys{"id", "kind", "points", "text", "bonus"}
	lrMethods  = []string{"lr0", "slr", "lalr", "lr1"}
	allMethods = []string{"lr0", "slr", "lalr", "lr1", "ll1"}

	forms = []form{
		{First, nil, keys{"symbols"}, nil, asking(phrase.AskFirst, (*Question).spellSymbols), nil},
		{Follow, nil, keys{"symbols"}, nil, asking(phrase.AskFollow, (*Question).spellSymbols), nil},
		{Collection, keys{"method"}, keys{"kernels", "transitions"}, lrMethods, asking(phrase.AskCollection, theMethod), binder.checkStates},
		{Table, keys{"method"}, keys{"precedence", "symbols", "path"}, allMethods, askTable, binder.checkTable},
		{Augment, nil, nil, nil, asking(phrase.AskAugment), nil},
		{Nullable, nil, nil, nil, asking(phrase.AskNullable), nil},
		{Items, nil, nil, nil, asking(phrase.AskItems), nil},
		{Closure, keys{"items"}, nil, nil, asking(phrase.AskClosure, theItems), nil},
		{Goto, keys{"items", "symbol"}, nil, nil, asking(phrase.AskGoto, theItems, theSymbol), binder.checkGoto},
		{State, keys{"method", "path"}, nil, lrMethods, asking(phrase.AskState, theMethod, thePath), binder.checkStates},
		{Merge, nil, nil, nil, asking(phrase.AskMerge), binder.checkStates},
		{Conflicts, keys{"method"}, keys{"path"}, allMethods, askConflicts, binder.checkTable},
		{Resolve, keys{"method", "precedence"}, nil, lrMethods, asking(phrase.AskResolve, theMethod), binder.checkTable},
		{Classify, nil, keys{"method"}, allMethods, askingByMethod(phrase.AskSmallest, phrase.AskClassify), binder.checkClass},
		{Trace, keys{"method", "input"}, keys{"precedence"}, allMethods, asking(phrase.AskTrace, theMethod, theInput), binder.checkTable},
		{Derivation, keys{"input"}, keys{"order"}, nil, askDerivation, binder.checkDerivation},
		{Handle, keys{"form"}, nil, nil, asking(phrase.AskHandle, theForm), binder.checkHandle},
		{Ambiguity, nil, keys{"input", "bound"}, nil, askAmbiguity, binder.checkAmbiguity},
		{OwnGrammar, nil, keys{"method", "bound", "model"}, allMethods, askingByMethod(phrase.AskGrammar, phrase.AskGrammarIn), binder.checkOwnGrammar},
		{Transform, nil, keys{"goal", "method", "bound", "model"}, allMethods, askTransform, binder.checkTransform},
		{Choice, keys{"answer"}, keys{"options"}, nil, asking(phrase.AskChoice), nil},
		{Manual, nil, keys{"criteria"}, nil, asking(phrase.AskManual), nil},
	}

	// examples shows how to write each required key.
	examples = [][2]string{
		{"method", `"lr0"`}, {"items", `["S -> a . B"]`}, {"symbol", `"a"`}, {"path", `"a A"`}, {"input", `"a b"`},
		{"form", `"a A b"`}, {"answer", `"b"`}, {"precedence", `[["left", "+"], ["left", "*"]]`},
	}
)

// Kinds yields every kind of question with each method that it takes, and with zero if it needs none.
func Kinds() iter.Seq2[Kind, lr.Method] {
	return func(yield func(Kind, lr.Method) bool) {
		for _, f := range forms {
			if !slices.Contains(f.required, "method") && !yield(f.kind, 0) {
				return
			}
			for _, name := range f.methods {
				if method, _ := lr.ParseMethod(name); !yield(f.kind, method) {
					return
				}
			}
		}
	}
}

func (f form) keys() []string { return slices.Concat(f.required, f.optional) }

func (f form) takes(key string) bool {
	return slices.Contains(f.required, key) || slices.Contains(f.optional, key)
}

// variantKeys lists what a variant may say of a question: its data, but not what is asked or what it is worth.
func (f form) variantKeys() []string {
	return slices.DeleteFunc(append([]string{"id", "text"}, f.keys()...), func(key string) bool {
		return slices.Contains([]string{"method", "kernels", "transitions", "bound", "goal", "order", "criteria"}, key)
	})
}

func (f form) needsGrammar() bool { return f.kind != Choice && f.kind != Manual }

func example(key string) string {
	at := slices.IndexFunc(examples, func(pair [2]string) bool { return pair[0] == key })
	return key + " = " + examples[at][1]
}

// kindsTaking lists the kinds that a key belongs to.
func kindsTaking(key string) []string {
	var kinds []string
	for _, f := range forms {
		if f.takes(key) {
			kinds = append(kinds, string(f.kind))
		}
	}
	return kinds
}
