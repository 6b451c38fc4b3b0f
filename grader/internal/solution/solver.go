package solution

import (
	"cmp"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A solver writes answers on a page.
type solver struct {
	page
	shown map[*lr.Automaton]bool // the states printed so far, which later answers can name
	err   error                  // the first answer that could not be worked out
}

func (s *solver) ok(err error) bool {
	s.err = cmp.Or(s.err, err)
	return err == nil
}

func (s *solver) exam(exam *rubric.Exam) {
	s.title = titled(exam, phrase.SolutionTitle)
	for _, exercise := range exam.Exercises {
		for _, variant := range exercise.Variants {
			s.add(part, exerciseTitle(s.lang, exercise, variant))
			s.add(quote, textLines(exercise.Text)...)
			if variant.Grammar != nil {
				s.add(formulas, numberedProductions(variant.Grammar)...)
			}
			for _, q := range variant.Questions {
				s.add(section, q.ID)
				s.add(quote, wording(s.lang, q)...)
				s.answer(q)
			}
		}
	}
}

func (s *solver) grammar(g *lr.Grammar, method lr.Method) {
	s.title = s.say(phrase.SolutionTitle) + ": " + method.String()
	s.add(section, s.say(phrase.SolutionGrammar))
	s.add(formulas, numberedProductions(g)...)
	s.add(section, s.say(phrase.SolutionSets))
	s.add(formulas, firstSets(g, g.Nonterminals())...)
	s.add(formulas, followSets(g, g.Nonterminals())...)
	if method != lr.LL1 {
		s.add(section, s.say(phrase.SolutionStates))
		s.collection(g, method)
	}
	q := &rubric.Question{Grammar: g, Method: method}
	s.add(section, s.say(phrase.SolutionTable, method.String()))
	s.table(q)
	s.add(section, s.say(phrase.SolutionVerdict))
	s.verdict(g, method)
}

func (s *solver) answer(q *rubric.Question) {
	g := q.Grammar
	switch q.Kind {
	case rubric.First:
		s.add(formulas, firstSets(g, q.Symbols)...)
	case rubric.Follow:
		s.add(formulas, followSets(g, q.Symbols)...)
	case rubric.Nullable:
		s.nullable(g)
	case rubric.Augment:
		s.add(formulas, productions(g)...)
	case rubric.Items:
		s.allItems(g)
	case rubric.Closure:
		s.itemSet(g, g.Closure(q.Items))
	case rubric.Goto:
		s.itemSet(g, g.Goto(q.Items, q.Symbol))
	case rubric.State:
		s.state(q)
	case rubric.Collection:
		s.collection(g, q.Method)
	case rubric.Merge:
		s.merge(g)
	case rubric.Table:
		s.table(q)
	case rubric.Conflicts:
		s.conflicts(q)
	case rubric.Resolve:
		s.resolve(q)
	case rubric.Classify:
		s.classify(q)
	case rubric.Trace:
		s.trace(q)
	case rubric.Derivation:
		s.derivation(q)
	case rubric.Handle:
		s.handle(q)
	case rubric.OwnGrammar:
		s.ownGrammar(q)
	case rubric.Choice:
		s.add(sentence, s.say(phrase.SolutionChoice, strings.Join(q.Answer, ", ")))
	case rubric.Manual:
		s.add(quote, s.say(phrase.SolutionManual))
	}
}

func titled(exam *rubric.Exam, what phrase.Phrase) string {
	if exam.Title == "" {
		return what.In(exam.Language)
	}
	return what.In(exam.Language) + ": " + strings.Join(strings.Fields(exam.Title), " ")
}

func exerciseTitle(lang phrase.Language, exercise *rubric.Exercise, variant *rubric.Variant) string {
	if variant.Name == "" {
		return phrase.SolutionExercise.In(lang, exercise.ID)
	}
	return phrase.SolutionVariant.In(lang, exercise.ID, variant.Name)
}

// wording gives the lines that put a question, with its points and options.
func wording(lang phrase.Language, q *rubric.Question) []string {
	points := q.Points.String()
	if lang == phrase.Italian {
		points = strings.ReplaceAll(points, ".", ",")
	}
	worth := phrase.SolutionPoints
	if points == "1" {
		worth = phrase.SolutionPoint
	}
	if q.Bonus {
		worth = phrase.SolutionBonus
	}
	lines := textLines(q.Wording(lang))
	lines[0] = worth.In(lang, points) + " " + lines[0]
	if len(q.Options) > 0 {
		lines = append(lines, phrase.SolutionOptions.In(lang, strings.Join(q.Options, ", ")))
	}
	return lines
}

func textLines(text string) []string {
	var lines []string
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}
