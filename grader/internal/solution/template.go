package solution

import (
	"fmt"
	"io"
	"slices"

	"lrgrade/grader/internal/form"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
)

// Template writes a blank answer sheet, as Markdown, xlsx or an HTML form, that depends on no
// answer. Unless a variant is named, it holds only what all variants have in common.
func Template(w io.Writer, exam *rubric.Exam, format Format, variant string) error {
	exam, err := Only(exam, variant)
	if err != nil {
		return err
	}
	switch format {
	case XLSX:
		return writeWorkbook(w, exam)
	case HTML:
		return form.Write(w, exam)
	case Markdown:
		return writePage(w, format, exam.Language, func(s *solver) { s.page = blankPage(exam) })
	}
	return fmt.Errorf("unknown format %q for an answer sheet: use markdown, xlsx or html", format)
}

func blankPage(exam *rubric.Exam) page {
	p := page{lang: exam.Language, title: titled(exam, phrase.TemplateTitle)}
	p.add(hint, p.say(phrase.TemplateHint))
	for _, exercise := range exam.Exercises {
		statement := textLines(exercise.Text)
		if variant := exercise.Variants[0]; len(exercise.Variants) == 1 {
			p.add(part, exerciseTitle(p.lang, exercise, variant))
			p.add(quote, append(statement, givenGrammar(variant)...)...)
		} else {
			p.add(part, p.say(phrase.SolutionExercise, exercise.ID))
			p.add(quote, statement...)
			p.add(hint, p.say(phrase.TemplateVariant))
		}
		for i, q := range exercise.Variants[0].Questions {
			p.add(section, q.ID)
			p.add(quote, commonWording(p.lang, exercise, i)...)
		}
	}
	return p
}

// givenGrammar leaves out the added production, and the whole grammar if a question asks for one.
func givenGrammar(variant *rubric.Variant) []string {
	if variant.Grammar == nil || slices.ContainsFunc(variant.Questions, func(q *rubric.Question) bool { return q.Kind == rubric.OwnGrammar }) {
		return nil
	}
	return numberedProductions(variant.Grammar)[1:]
}

// commonWording gives nothing if the variants put the question in different words.
func commonWording(lang phrase.Language, exercise *rubric.Exercise, question int) []string {
	lines := wording(lang, exercise.Variants[0].Questions[question])
	for _, variant := range exercise.Variants[1:] {
		if !slices.Equal(lines, wording(lang, variant.Questions[question])) {
			return nil
		}
	}
	return lines
}
