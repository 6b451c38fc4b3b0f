package rubric

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"lrgrade/lr"
)

// A binder reads the keys of a question that a variant may change, with that variant's grammar in hand.
type binder struct {
	*Question
	draft    draft
	override section
	variant  string
}

// bind puts a question to a variant, after those that it has already.
func (d draft) bind(variant *Variant, override section) *Question {
	q := d.question
	q.Grammar = variant.Grammar
	if n := len(variant.Questions); n > 0 {
		before := variant.Questions[n-1]
		q.Grammar, q.Unsolved = cmp.Or(before.Model, before.Grammar), before.leavesUnsolved()
	}
	q.Reference = q.Grammar
	b := binder{&q, d, override, variant.Name}
	q.Text, _ = b.at("text").text("text")
	before := len(d.errors)
	complete := b.requireKeys() && (q.Method != 0 || !d.has("method"))
	if q.Kind == Choice {
		b.readChoice()
	}
	if q.Grammar != nil {
		b.readSymbolKeys()
		if complete && !q.Unsolved && len(d.errors) == before {
			b.checkReference()
		}
	}
	return &q
}

// at gives the section that a key comes from, or an empty one if the kind does not take it.
func (b binder) at(key string) section {
	switch {
	case key != "text" && !b.draft.form.takes(key):
		return section{b.draft.loader, b.draft.path, nil}
	case b.override.has(key):
		return b.override
	}
	return b.draft.section
}

func (b binder) subject() string {
	if b.variant == "" {
		return "question " + b.ID
	}
	return "question " + b.ID + ", variant " + b.variant
}

func (b binder) fail(key, format string, args ...any) {
	b.at(key).fail(key, "%s: %s", b.subject(), fmt.Sprintf(format, args...))
}

func (b binder) warn(key, format string, args ...any) {
	b.at(key).warn(key, "%s: %s", b.subject(), fmt.Sprintf(format, args...))
}

func (b binder) requireKeys() bool {
	complete := true
	for _, key := range b.draft.form.required {
		if b.at(key).has(key) || key == "precedence" && b.declaresPrecedence() {
			continue
		}
		complete = false
		if !b.draft.misspelt(key) {
			b.fail(key, "the kind %s needs %s: add it, as in %s", b.Kind, key, example(key))
		}
	}
	return complete
}

func (b binder) readChoice() {
	b.Options, _ = b.at("options").list("options")
	b.Answer, _ = b.at("answer").list("answer")
	for i, answer := range b.Answer {
		if at := slices.IndexFunc(b.Options, func(option string) bool { return strings.EqualFold(option, answer) }); at >= 0 {
			b.Answer[i] = b.Options[at]
		} else if len(b.Options) > 0 {
			b.fail("answer", "the answer %q is not among the options: use one of %s", answer, strings.Join(b.Options, ", "))
		}
	}
}

func (b binder) readSymbolKeys() {
	if b.Kind == First || b.Kind == Follow || b.at("symbols").has("symbols") {
		b.Symbols = b.readNonterminals()
	}
	b.Path, b.HasPath = b.readString("path", anySymbol)
	b.Input, _ = b.readString("input", terminal)
	b.Form, _ = b.readString("form", anySymbol)
	if symbols, ok := b.readString("symbol", anySymbol); ok && len(symbols) == 1 {
		b.Symbol = symbols[0]
	} else if ok {
		b.fail("symbol", "goto moves over exactly one symbol: write it as in %s", example("symbol"))
	}
	b.readItems()
	b.readPrecedence()
}

// readString reads a string of symbols, written as one text or as a list.
func (b binder) readString(key string, class symbolClass) ([]lr.Symbol, bool) {
	s := b.at(key)
	parts, ok := scalars(s.values[key])
	if !ok {
		s.text(key) // reports the wrong type
		return nil, false
	}
	text := strings.Join(parts, " ")
	if key == "input" {
		text = strings.TrimSuffix(text, "$")
	}
	symbols, err := splitSymbols(b.Grammar, text, class)
	if err != nil {
		b.fail(key, "in %s, %v", key, err)
	}
	return symbols, err == nil
}

func (b binder) readNonterminals() []lr.Symbol {
	symbols, ok := b.readString("symbols", nonterminal)
	if !ok || len(symbols) == 0 {
		return b.Grammar.Nonterminals()
	}
	var seen lr.Set
	return slices.DeleteFunc(symbols, func(s lr.Symbol) bool { return !seen.Add(s) })
}

func (b binder) readItems() {
	texts, ok := b.at("items").list("items")
	if !ok {
		return
	}
	for _, text := range texts {
		item, err := parseItem(b.Grammar, text)
		method := lr.LR0
		if item.Lookaheads.Len() > 0 {
			method = lr.LR1
		}
		at := slices.IndexFunc(b.Items, func(other lr.LookaheadItem) bool { return other.Item == item.Item })
		switch {
		case err != nil:
			b.fail("items", "%v", err)
		case len(b.Items) > 0 && method != b.Method:
			b.fail("items", "only some of the items have lookaheads: give them to all or to none")
		case at >= 0:
			b.Items[at].Lookaheads.AddAll(item.Lookaheads)
		default:
			b.Items, b.Method = append(b.Items, item), method
		}
	}
}

func (b binder) declaresPrecedence() bool {
	isDeclared := b.Grammar != nil && len(b.Grammar.Precedence()) > 0
	return isDeclared && b.Method != lr.LL1 && b.draft.form.takes("precedence")
}

// readPrecedence falls back on the levels of a yacc file, which an empty list turns off.
func (b binder) readPrecedence() {
	const key = "precedence"
	s := b.at(key)
	levels, isList := s.values[key].([]any)
	switch {
	case !s.has(key) && b.declaresPrecedence():
		b.Precedence = b.Grammar.Precedence()
	case isList && b.declaresPrecedence() && b.Kind != Resolve:
	case s.has(key) && len(levels) == 0:
		levels = []any{nil}
	}
	var seen lr.Set
	for _, level := range levels {
		words, _ := scalars(level)
		if len(words) < 2 || associativity(words[0]) == 0 {
			b.fail(key, "each level of precedence is left, right or nonassoc and then its terminals, lowest level first: write %s", example(key))
			return
		}
		symbols, err := splitSymbols(b.Grammar, strings.Join(words[1:], " "), terminal)
		if err != nil {
			b.fail(key, "in precedence, %v", err)
		}
		for _, symbol := range symbols {
			if !seen.Add(symbol) {
				b.fail(key, "%s has two precedences: list it once", b.Grammar.Name(symbol))
			}
		}
		b.Precedence = append(b.Precedence, lr.Level{Assoc: associativity(words[0]), Symbols: symbols})
	}
}

func associativity(word string) lr.Assoc {
	switch strings.TrimPrefix(strings.ToLower(word), "%") {
	case "left":
		return lr.Left
	case "right":
		return lr.Right
	case "nonassoc":
		return lr.NonAssoc
	}
	return 0
}
