package core

import (
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// unaskedNames aligns the tables and collections that no question asks for, and
// gives the naming of the one that is most like the automaton of a method, or nil.
func (w *Work) unaskedNames(method lr.Method) *Naming {
	if names, ok := w.unasked[method]; ok {
		return names
	}
	var best *Naming
	most := 0
	offer := func(names *Naming) {
		// Each label that stands for no state, or repeats one, counts against it.
		if fit := 2*len(names.Labels) - len(names.Names); fit > most {
			best, most = names, fit
		}
	}
	alone := NewWork(w.Grammar, w.language, w.Exercise, w.memo, w.Infer)
	scratch := alone.Scratch(rubric.Table, method, nil)
	if _, err := w.Model(method); err == nil && w.readsUnasked() {
		for _, written := range w.Exercise.Tables {
			if t := w.Infer.ReadTable(scratch, written); t != nil {
				offer(t.Naming)
			}
		}
		for _, written := range w.Exercise.Collections {
			if names := w.Infer.NameStates(scratch, written); names != nil {
				offer(names)
			}
		}
	}
	if w.unasked == nil {
		w.unasked = map[lr.Method]*Naming{}
	}
	w.unasked[method] = best
	return best
}

// readsUnasked reports whether unasked work is in this grammar's symbols: it is
// read with the grammar of the exercise's last question.
func (w *Work) readsUnasked() bool {
	answers := w.Exercise.Answers
	return answers[len(answers)-1].Question.Grammar == w.Grammar
}
