package notation

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/outline"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
)

// clearLead is the lead in fit that tells one variant from another. It is about what one production gives.
const clearLead = 5

// variant decides which variant of an exercise a student did: the one that the roster or the student
// names, or the one that the lines fit. Where these disagree, or nothing decides, it doubts.
func (r *Reader) variant(e int, p *paper, set string) (*rubric.Variant, *answer.Doubt) {
	exercise := r.exam.Exercises[e]
	if len(exercise.Variants) == 1 {
		return exercise.Variants[0], nil
	}
	own := slices.DeleteFunc(slices.Clone(p.lines), func(line outline.Line) bool { return !line.IsReadBy(e) })
	stated := named(exercise, set)
	for _, line := range slices.Concat(own, p.lines) {
		if stated == nil {
			stated = named(exercise, variantName(line.Text))
		}
	}
	fits := make([]int, len(exercise.Variants))
	for i, variant := range exercise.Variants {
		for n := range own {
			fits[i] += r.outliner.Fit(&own[n], e, i) + inputFit(variant, &own[n].Line)
		}
	}
	best := slices.Max(fits)
	var likely, names []string
	for i, variant := range exercise.Variants {
		if fits[i] > best-clearLead {
			likely = append(likely, variant.Name)
		}
		if fits[i] > best-clearLead || variant == stated {
			names = append(names, variant.Name)
		}
	}
	fittest := exercise.Variants[slices.Index(fits, best)]
	switch {
	case stated != nil && slices.Contains(likely, stated.Name):
		return stated, nil
	case stated == nil && len(likely) == 1:
		return fittest, nil
	}
	doubt := &answer.Doubt{Reason: answer.UnknownVariant, Text: strings.Join(names[:min(len(names), 5)], ", ")}
	if at := slices.IndexFunc(own, func(line outline.Line) bool { return !line.Blank() }); at >= 0 {
		doubt.Pos = own[at].Pos
	}
	return fittest, doubt
}

func named(exercise *rubric.Exercise, name string) *rubric.Variant {
	for _, variant := range exercise.Variants {
		if sameName(variant.Name, name) || sameName(variant.Name, variantName(name)) || sameName(variantName(variant.Name), name) {
			return variant
		}
	}
	return nil
}

// sameName compares two names without their case, punctuation and leading zeros.
func sameName(a, b string) bool {
	bare := func(name string) string {
		words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		return strings.TrimLeft(strings.Join(words, ""), "0")
	}
	return a != "" && b != "" && bare(a) == bare(b)
}

// variantName reads the B of "Fila B" or "Variant: B".
func variantName(text string) string {
	for c := lex.Plain(text); !c.Done() && c.At < 80; {
		if word := c.Skip(); vocab.Of(word).Has(vocab.Variant) {
			c.EatAll(":=-")
			name, _, _ := strings.Cut(c.Rest(), " ")
			return name
		}
	}
	return ""
}

// inputFit rewards a line that holds the input of one of the variant's questions, as variants may differ in nothing else.
func inputFit(variant *rubric.Variant, line *layout.Line) int {
	text := line.Text
	for _, row := range line.Grid[:min(len(line.Grid), 3)] {
		text += "\n" + layout.RowText(row)
	}
	text = strings.ReplaceAll(text, " ", "")
	for _, q := range variant.Questions {
		if len(q.Input) > 0 && strings.Contains(text, strings.ReplaceAll(q.Grammar.Spell(q.Input), " ", "")+"$") {
			return clearLead
		}
	}
	return 0
}
