package notation

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
)

// What it costs, in points of fit, for one exercise to give way to another between two lines.
const (
	breakCost = 3 // at a blank line or a heading
	turnCost  = 8 // anywhere else
)

// share gives each exercise its lines: those under its headings, and of the rest those that fit its grammar.
func (r *Reader) share(p *paper, variant string) [][]layout.Line {
	exercises := r.exam.Exercises
	if len(exercises) == 1 {
		return [][]layout.Line{p.lines}
	}
	shares := make([][]layout.Line, len(exercises))
	for start := 0; start < len(p.lines); {
		end := start + 1
		for end < len(p.lines) && p.exercises[end] == p.exercises[start] {
			end++
		}
		if exercise := p.exercises[start]; exercise >= 0 {
			shares[exercise] = append(shares[exercise], p.lines[start:end]...)
		} else {
			r.shareByFit(p.lines[start:end], variant, shares)
		}
		start = end
	}
	return shares
}

// shareByFit cuts lines into runs so that the grammars fit best, by the Viterbi algorithm.
func (r *Reader) shareByFit(lines []layout.Line, variant string, shares [][]layout.Line) {
	n := len(shares)
	fits, from := make([][]int, len(lines)), make([][]int, len(lines))
	totals := make([]int, n)
	for i := range lines {
		cost := turnCost
		if i == 0 || lines[i-1].Blank() || lines[i].Heading || lines[i].Grid != nil || lines[i-1].Grid != nil {
			cost = breakCost
		}
		leader := slices.Index(totals, slices.Max(totals))
		best := totals[leader]
		fits[i], from[i] = make([]int, n), make([]int, n)
		for e, exercise := range r.exam.Exercises {
			fits[i][e], from[i][e] = r.bestFit(exercise, variant, &lines[i]), e
			// On a tie the change comes late, so that a closing remark stays with its exercise.
			if best-cost >= totals[e] {
				totals[e], from[i][e] = best-cost, leader
			}
			totals[e] += fits[i][e]
		}
	}
	owners := make([]int, len(lines))
	for i, e := len(lines)-1, slices.Index(totals, slices.Max(totals)); i >= 0; i-- {
		owners[i], e = e, from[i][e]
	}
	for e := range shares {
		// Exercises that the lines cannot tell apart, as when they share a grammar, both get them.
		twin := func(other int) bool {
			return !slices.ContainsFunc(fits, func(fit []int) bool { return fit[e] != fit[other] })
		}
		twins := make([]bool, n)
		for other := range twins {
			twins[other] = twin(other)
		}
		for i, line := range lines {
			if twins[owners[i]] || line.Picture != nil {
				shares[e] = append(shares[e], line)
			}
		}
	}
}

func (r *Reader) bestFit(exercise *rubric.Exercise, set string, line *layout.Line) int {
	variants := exercise.Variants
	if v := named(exercise, set); v != nil {
		variants = []*rubric.Variant{v}
	}
	best := 0
	for i, variant := range variants {
		if fit := r.fit(variant, line); i == 0 || fit > best {
			best = fit
		}
	}
	return best
}

// fit scores how well a line suits a variant: its rules should be productions, and its symbols the grammar's.
func (r *Reader) fit(variant *rubric.Variant, line *layout.Line) int {
	if variant.Grammar == nil {
		return 0
	}
	lexicon := r.lexicons[variant]()
	fit := textFit(lexicon, line.Text)
	for _, row := range line.Grid {
		for _, cell := range row {
			fit += textFit(lexicon, cell.Text)
		}
	}
	return fit
}

func linesFit(lexicon *lex.Lexicon, text string) int {
	fit := 0
	for line := range strings.Lines(text) {
		fit += textFit(lexicon, line)
	}
	return fit
}

func textFit(lexicon *lex.Lexicon, text string) int {
	fit, prose := 0, 0
	for c := lexicon.Read(text); !c.Done(); {
		if w, ok := c.Rule(); ok && w.Prod != answer.NoProduction {
			fit += 4 + len(w.Body)
		} else if ok {
			continue
		} else if c.EatOne("(),;:=.{}[]|-/") {
			continue // punctuation, whether or not it is a terminal
		} else if _, ok := c.Symbol(); ok {
			fit += 2
		} else if word := c.Skip(); len(word) > 3 && vocab.Of(word) == 0 {
			prose++
		}
	}
	if prose > 2 {
		return 0 // "a" and "e" are words here
	}
	return fit
}

func named(exercise *rubric.Exercise, name string) *rubric.Variant {
	for _, variant := range exercise.Variants {
		if name != "" && (key(variant.Name) == key(name) || key(variant.Name) == key(variantName(name)) || key(variantName(variant.Name)) == key(name)) {
			return variant
		}
	}
	return nil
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

// variant decides which variant of an exercise a student did: the one that the
// roster or the student names, or the one that the lines fit. Where these disagree, or nothing decides, it doubts.
func (r *Reader) variant(exercise *rubric.Exercise, lines []layout.Line, p *paper, set string) (*rubric.Variant, *answer.Doubt) {
	if len(exercise.Variants) == 1 {
		return exercise.Variants[0], nil
	}
	stated := named(exercise, set)
	for _, line := range slices.Concat(lines, p.lines) {
		if stated == nil {
			stated = named(exercise, variantName(line.Text))
		}
	}
	fits := make([]int, len(exercise.Variants))
	for i, variant := range exercise.Variants {
		for n := range lines {
			fits[i] += r.fit(variant, &lines[n]) + inputFit(variant, &lines[n])
		}
	}
	best := slices.Max(fits)
	var likely []*rubric.Variant
	var names []string
	for i, variant := range exercise.Variants {
		if fits[i] > best-clearLead || variant == stated {
			names = append(names, variant.Name)
		}
		if fits[i] > best-clearLead {
			likely = append(likely, variant)
		}
	}
	switch {
	case slices.Contains(likely, stated):
		return stated, nil
	case stated == nil && len(likely) == 1:
		return likely[0], nil
	}
	doubt := &answer.Doubt{Reason: answer.UnknownVariant, Text: strings.Join(names[:min(len(names), 5)], ", ")}
	if len(lines) > 0 {
		doubt.Pos = lines[0].Pos
	}
	return exercise.Variants[slices.Index(fits, best)], doubt
}

// clearLead is the lead in fit, about two productions, that tells one variant from another.
const clearLead = 10

// inputFit rewards a line that holds the input of one of the variant's questions, as variants may differ in nothing else.
func inputFit(variant *rubric.Variant, line *layout.Line) int {
	texts := []string{line.Text}
	for _, row := range line.Grid[:min(len(line.Grid), 3)] {
		for _, cell := range row {
			texts = append(texts, cell.Text)
		}
	}
	for _, q := range variant.Questions {
		if len(q.Input) == 0 {
			continue
		}
		input := strings.ReplaceAll(q.Grammar.Spell(q.Input), " ", "") + "$"
		if slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(strings.ReplaceAll(text, " ", ""), input) }) {
			return clearLead
		}
	}
	return 0
}
