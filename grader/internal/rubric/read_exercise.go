package rubric

import (
	"slices"
	"strings"

	"lrgrade/lr"
)

func readExercise(s section, id string, defaults Marking) *Exercise {
	s.allow("in [[exercise]]", append(keys{"id", "text", "question", "variant"}, grammarKeys...)...)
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
	s.allow("in [[exercise.variant]]", append(keys{"name", "question"}, grammarKeys...)...)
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
	return buildVariant(name, s, exercise, drafts, overrides)
}

// or gives this section if it has one of some keys, and otherwise the one that it inherits them from.
func (s section) or(parent section, keys ...string) section {
	if slices.ContainsFunc(keys, s.has) || !slices.ContainsFunc(keys, parent.has) {
		return s
	}
	return parent
}

func buildVariant(name string, s, exercise section, drafts []draft, overrides map[string]section) *Variant {
	grammar := s.or(exercise, "grammar", "grammar_file")
	variant := &Variant{Name: name, Grammar: withStart(readGrammar(grammar, s.or(exercise, "terminals")), s.or(exercise, "start"))}
	warnOfGrammar(variant.Grammar, grammar, drafts)
	needsGrammar := slices.ContainsFunc(drafts, func(d draft) bool { return d.form.kind != "" && d.form.needsGrammar() })
	if needsGrammar && !grammar.has("grammar") && !grammar.has("grammar_file") {
		grammar.fail("grammar", `the questions need a grammar: add grammar = """ with one rule a line, and """ after the last`)
	}
	for _, d := range drafts {
		variant.Questions = append(variant.Questions, d.bind(variant, overrides[d.question.ID]))
	}
	return variant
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
