package mark

import (
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// unaskedNames aligns the tables and collections that no question asks for, and
// gives the naming of the one that is most like the automaton of a method, or nil.
func (w *work) unaskedNames(method lr.Method) *naming {
	if names, ok := w.unasked[method]; ok {
		return names
	}
	var best *naming
	most := 0
	offer := func(names *naming) {
		// Each label that stands for no state, or repeats one, counts against it.
		if fit := 2*len(names.labels) - len(names.names); fit > most {
			best, most = names, fit
		}
	}
	alone := &work{grammar: w.grammar, language: w.language, exercise: w.exercise, memo: w.memo}
	scratch := alone.scratch(rubric.Table, method, nil)
	if model, err := w.model(method); err == nil && w.readsUnasked() {
		for _, written := range w.exercise.Tables {
			if t, err := alignTable(scratch, written); err == nil {
				offer(t.naming)
			}
		}
		for _, written := range w.exercise.Collections {
			c := newCollection(scratch, model)
			if c.read(written); c.align() {
				offer(c.naming)
			}
		}
	}
	if w.unasked == nil {
		w.unasked = map[lr.Method]*naming{}
	}
	w.unasked[method] = best
	return best
}

// readsUnasked reports whether unasked work is in this grammar's symbols: it is
// read with the grammar of the exercise's last question.
func (w *work) readsUnasked() bool {
	answers := w.exercise.Answers
	return answers[len(answers)-1].Question.Grammar == w.grammar
}
