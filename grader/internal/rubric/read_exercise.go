package rubric

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/lr"
)

func readExercise(s section, id string, defaults Marking) *Exercise {
	s.allow("in [[exercise]]", "id", "text", "grammar", "terminals", "question", "variant")
	exercise := &Exercise{ID: id}
	if written, ok := s.text("id"); ok && written != "" {
		exercise.ID = written
	}
	exercise.Text, _ = s.text("text")
	questions := s.tables("question", "exercise.question")
	if len(questions) == 0 {
		s.fail("question", "exercise %s has no question: add [[exercise.question]] with id, kind and points", exercise.ID)
	}
	var drafts []draft
	for _, question := range questions {
		drafts = append(drafts, readDraft(question, defaults))
	}
	variants := s.tables("variant", "exercise.variant")
	if len(variants) == 0 {
		exercise.Variants = []*Variant{buildVariant("", s, s, drafts, nil)}
	}
	taken := map[string]bool{}
	for _, v := range variants {
		variant := readVariant(v, s, drafts)
		name := strings.ToLower(variant.Name)
		if taken[name] && name != "" {
			v.fail("name", "two variants are named %q: give each its own name", variant.Name)
		}
		taken[name] = true
		exercise.Variants = append(exercise.Variants, variant)
	}
	warnOfUnlikeSizes(exercise.Variants, variants)
	return exercise
}

func readVariant(s, exercise section, drafts []draft) *Variant {
	s.allow("in [[exercise.variant]]", "name", "grammar", "terminals", "question")
	name, _ := s.text("name")
	if name == "" {
		s.fail("name", `the variant has no name: add name = "A"`)
	}
	overrides := map[string]section{}
	for _, override := range s.tables("question", "exercise.variant.question") {
		id, _ := override.text("id")
		at := slices.IndexFunc(drafts, func(d draft) bool { return d.question.ID == id })
		if _, twice := overrides[id]; at < 0 || twice {
			override.fail("id", "id %q: name a question of this exercise, once in each variant", id)
			continue
		}
		override.allow("in this [[exercise.variant.question]]", drafts[at].form.variantKeys()...)
		overrides[id] = override
	}
	return buildVariant(name, s.or("grammar", exercise), s.or("terminals", exercise), drafts, overrides)
}

// or gives this section if it has the key, and otherwise the one that it inherits from.
func (s section) or(key string, parent section) section {
	if s.has(key) || !parent.has(key) && s.values != nil {
		return s
	}
	return parent
}

func buildVariant(name string, grammar, terminals section, drafts []draft, overrides map[string]section) *Variant {
	variant := &Variant{Name: name, Grammar: readGrammar(grammar, terminals)}
	if !grammar.has("grammar") && slices.ContainsFunc(drafts, func(d draft) bool { return d.form.kind != "" && d.form.needsGrammar() }) {
		grammar.fail("grammar", `the questions need a grammar: add grammar = """ with one rule a line, and """ after the last`)
	}
	for _, d := range drafts {
		variant.Questions = append(variant.Questions, d.bind(variant, overrides[d.question.ID]))
	}
	return variant
}

func readGrammar(s, terminals section) *lr.Grammar {
	names, _ := terminals.list("terminals")
	for i, name := range names {
		names[i] = unquote(foldSymbols(name))
	}
	if _, ok := s.text("grammar"); !ok {
		return nil
	}
	text, _ := s.values["grammar"].(string) // untrimmed, so that its lines count as in the file
	g, err := ParseGrammar(text, names...)
	if err != nil {
		reportGrammar(s, err)
		return nil
	}
	for _, terminal := range g.Terminals() {
		if name := g.Name(terminal); s.guessed && !strings.ContainsFunc(name, func(r rune) bool { return r < utf8.RuneSelf }) {
			s.fail("grammar", "the symbol %s may be ε or an arrow saved in another code page: save the rubric as UTF-8", name)
		}
	}
	for _, warning := range g.Warnings() {
		s.warn("grammar", "%s", warning)
	}
	return g
}

// ParseGrammar reads a grammar as an editor may have saved it, with curly primes and look-alike characters.
func ParseGrammar(text string, terminals ...string) (*lr.Grammar, error) {
	return lr.ParseGrammar(foldSymbols(text), terminals...)
}

// reportGrammar turns the lines of the grammar's text into those of the file.
func reportGrammar(s section, err error) {
	var joined interface{ Unwrap() []error }
	if !errors.As(err, &joined) {
		s.fail("grammar", "%v", err)
		return
	}
	first := s.line("grammar")
	_, value, _ := strings.Cut(s.source[first-1], "=")
	value = strings.TrimSpace(value)
	multiline := strings.HasPrefix(value, `"""`) || strings.HasPrefix(value, "'''")
	for _, err := range joined.Unwrap() {
		fault := &lr.SyntaxError{Line: 1, Message: err.Error()}
		errors.As(err, &fault)
		line := first
		if multiline {
			line += fault.Line - 1
		}
		if multiline && len(value) == 3 {
			line++ // TOML drops a line end right after the quotes
		}
		s.errors = append(s.errors, remark{line, fault.Message})
	}
}

// warnOfUnlikeSizes points out the variants with over half as many LR(0) states again as the smallest.
func warnOfUnlikeSizes(variants []*Variant, sections []section) {
	if len(variants) < 2 {
		return
	}
	sizes := make([]int, len(variants))
	for i, variant := range variants {
		if variant.Grammar == nil {
			return
		}
		automaton, err := variant.Grammar.Automaton(lr.LR0)
		if err != nil {
			return
		}
		sizes[i] = len(automaton.States)
	}
	smallest := slices.Index(sizes, slices.Min(sizes))
	for i, size := range sizes {
		if 2*size > 3*sizes[smallest] {
			sections[i].warn("grammar", "variant %s has %d LR(0) states and variant %s only %d: choose grammars of like size",
				variants[i].Name, size, variants[smallest].Name, sizes[smallest])
		}
	}
}
