package rubric

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// Describe prints the exam as it was understood: scale, symbols, production
// numbers, questions and points. It leaves the warnings to the caller.
func Describe(w io.Writer, exam *Exam) error {
	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	if exam.Title != "" {
		fmt.Fprintln(out, exam.Title)
	}
	points := exam.Max().String()
	if bonus := exam.Bonus(); bonus > 0 {
		points += fmt.Sprintf(", and a bonus of %v", bonus)
	}
	fmt.Fprintf(out, "Questions: %d. Points: %s. Language: %s.\n%s\n", len(exam.Questions()), points, exam.Language, exam.Scale.describe())
	for _, exercise := range exam.Exercises {
		for _, variant := range exercise.Variants {
			fmt.Fprintf(out, "\nExercise %s", exercise.ID)
			if variant.Name != "" {
				fmt.Fprintf(out, ", variant %s", variant.Name)
			}
			fmt.Fprintln(out)
			if variant.Grammar != nil {
				describeGrammar(out, variant.Grammar)
			}
			for _, q := range variant.Questions {
				fmt.Fprintf(out, "  %s\t%s\t%v pt\t%s%s\n", q.ID, q.Kind, q.Points, q.describe(), q.describeScoring())
				if q.Model != nil {
					fmt.Fprintf(out, "\n  The solution goes on from:\n")
					describeGrammar(out, q.Model)
				}
			}
		}
	}
	return out.Flush()
}

func (s Scale) describe() string {
	text := "Grade: the points"
	if s.Top > 0 {
		text = fmt.Sprintf("Grade: out of %v", s.Top)
	}
	if s.Step > 1 {
		text += fmt.Sprintf(", in steps of %v (rounding: %s)", s.Step, s.Rounding)
	}
	if s.Pass > 0 {
		text += fmt.Sprintf(", pass at %v", s.Pass)
	}
	if s.Lode > 0 {
		text += fmt.Sprintf(", lode from %v points", s.Lode)
	}
	return text + "."
}

func describeGrammar(out io.Writer, g *lr.Grammar) {
	fmt.Fprintf(out, "  terminals:\t%s\n  nonterminals:\t%s\n  start:\t%s\n\n", g.Spell(g.Terminals()), g.Spell(g.Nonterminals()), g.Name(g.Start()))
	for id := range g.Productions() {
		fmt.Fprintf(out, "  (%d)\t%s\n", g.Number(lr.ProdID(id)), g.ProductionString(lr.ProdID(id)))
	}
	fmt.Fprintln(out)
}

// describe uses the standard wording, which shows the keys as they were read.
func (q *Question) describe() string {
	standard := *q
	standard.Text = ""
	switch q.Kind {
	case Choice:
		return "Answer: " + strings.Join(q.Answer, ", ") + "."
	case Manual:
		text := "Marked by a person."
		for _, c := range q.Criteria {
			text += fmt.Sprintf(" %s (%v).", strings.TrimSuffix(c.Text, "."), c.Points)
		}
		return text
	case OwnGrammar, Transform:
		return fmt.Sprintf("%s Compared on strings of up to %d symbols.", standard.Wording(phrase.English), q.Bound)
	}
	return standard.Wording(phrase.English)
}

func (q *Question) describeScoring() string {
	m := q.Marking
	var rules []string
	if q.Bonus {
		rules = append(rules, "bonus")
	}
	for _, mistake := range slices.Sorted(maps.Keys(m.Deduct)) {
		rules = append(rules, fmt.Sprintf("%s costs %v", mistake, m.Deduct[mistake]))
	}
	if m.DefaultDeduct != nil {
		rules = append(rules, fmt.Sprintf("a mistake costs %v", *m.DefaultDeduct))
	}
	if m.AllOrNothing {
		rules = append(rules, "all or nothing")
	}
	if m.Carry != 1 {
		rules = append(rules, fmt.Sprintf("carry %v", m.Carry))
	}
	if m.Step > 1 {
		rules = append(rules, fmt.Sprintf("in steps of %v", m.Step))
	}
	if m.Void {
		rules = append(rules, "void")
	}
	if rules == nil {
		return ""
	}
	return " [" + strings.Join(rules, "; ") + "]"
}
