package outline

import "lrgrade/grader/internal/notation/vocab"

// habits is how a student marks headings. It tells what their other labels are worth.
type habits struct {
	wordsExercises bool   // with a word such as "Esercizio", so that a bare "2." is no exercise
	namesQuestions bool   // by whole ids, so that a bare "2." or "b)" is likely an item of a list
	named          []bool // the places that have such a label
	hasHeadings    bool
}

func (p *paper) findHabits() habits {
	h := habits{named: make([]bool, len(p.places))}
	questions := 0
	for _, l := range p.lines {
		if !l.labelled() || l.cue.labels[0].firmness() < firm {
			continue
		}
		longest := l.cue.labels[0]
		h.wordsExercises = h.wordsExercises || longest.words.Has(vocab.Exercise)
		for i := range p.places {
			if at := &p.places[i]; at.isNamedBy(longest) && !l.cue.isFile && !longest.isPlainNumber() {
				if h.named[i], h.hasHeadings = true, true; at.isCalled(longest) {
					questions++
				}
			}
		}
	}
	h.namesQuestions = questions > 1
	return h
}
