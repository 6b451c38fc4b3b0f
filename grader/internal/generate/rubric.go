package generate

import (
	"bytes"
	"cmp"
	"fmt"
	"strconv"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
)

// A task is a question of a ready rubric.
type task struct {
	kind   rubric.Kind
	method string
	points int
	input  func(Found) string // nil if the kind takes none
}

// tasks lists the questions that bring out what is special about a class.
func tasks(class Class, inputs bool) []task {
	accepted := func(f Found) string { return f.spell(f.Accepted) }
	rejected := func(f Found) string { return f.spell(f.Rejected) }
	all := []task{{rubric.First, "", 2, nil}, {rubric.Follow, "", 2, nil}}
	build := func(states, table string) {
		all = append(all, task{rubric.Collection, states, 6, nil}, task{rubric.Table, table, 6, nil}, task{rubric.Classify, "", 2, nil})
		if inputs && class != NotLR1 {
			all = append(all, task{rubric.Trace, table, 4, accepted}, task{rubric.Trace, table, 2, rejected})
		}
	}
	switch class {
	case LR0:
		build("lr0", "lr0")
	case SLRNotLR0:
		build("lr0", "slr")
	case LALRNotSLR:
		build("lalr", "lalr")
	case LR1NotLALR:
		build("lr1", "lr1")
	case NotLR1:
		build("lr0", "slr")
		all = append(all, task{rubric.Conflicts, "slr", 3, nil})
	case LL1:
		all = append(all, task{rubric.Table, "ll1", 6, nil}, task{rubric.Classify, "ll1", 2, nil})
		if inputs {
			all = append(all, task{rubric.Derivation, "", 3, accepted})
		}
	}
	return all
}

func writeRubric(out *bytes.Buffer, all []Found, lang phrase.Language) {
	lang = cmp.Or(lang, phrase.English)
	fmt.Fprintf(out, "format = 1\n\n[exam]\ntitle = %q\nlanguage = %q\nscale = 30\npass = 18\n\n[[exercise]]\nid = \"1\"\n", phrase.GeneratedTitle.In(lang), lang)
	if len(all) == 1 {
		writeGrammarKey(out, all[0])
	}
	questions := tasks(all[0].Class, all[0].Accepted != nil)
	for i, t := range questions {
		fmt.Fprintf(out, "\n[[exercise.question]]\nid = %q\nkind = %q\n", questionID(i), t.kind)
		if t.method != "" {
			fmt.Fprintf(out, "method = %q\n", t.method)
		}
		if t.input != nil && len(all) == 1 {
			fmt.Fprintf(out, "input = %q\n", t.input(all[0]))
		}
		fmt.Fprintf(out, "points = %d\n", t.points)
	}
	if len(all) > 1 {
		writeVariants(out, all, questions)
	}
}

func writeVariants(out *bytes.Buffer, all []Found, questions []task) {
	for n, f := range all {
		name := string(rune('A' + n))
		if len(all) > 26 {
			name = strconv.Itoa(n + 1)
		}
		fmt.Fprintf(out, "\n[[exercise.variant]]\nname = %q\n", name)
		writeGrammarKey(out, f)
		for i, t := range questions {
			if t.input != nil {
				fmt.Fprintf(out, "\n[[exercise.variant.question]]\nid = %q\ninput = %q\n", questionID(i), t.input(f))
			}
		}
	}
}

func writeGrammarKey(out *bytes.Buffer, f Found) {
	fmt.Fprintf(out, "# %s, %d LR(0) states\ngrammar = \"\"\"\n%s\n\"\"\"\n", f.Class, f.States, f.text())
}

func questionID(index int) string { return "1" + string(rune('a'+index)) }
