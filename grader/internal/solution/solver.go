package solution

import (
	"cmp"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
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
	q := &rubric.Question{Grammar: g, Method: method, Precedence: g.Precedence()}
	s.add(section, s.say(phrase.SolutionTable, method.String()))
	s.table(q)
	s.add(section, s.say(phrase.SolutionVerdict))
	s.verdict(g, method)
}

// solvers has the worked answer of each kind of question.
var solvers = map[rubric.Kind]func(*solver, *rubric.Question){
	rubric.First:      func(s *solver, q *rubric.Question) { s.add(formulas, firstSets(q.Grammar, q.Symbols)...) },
	rubric.Follow:     func(s *solver, q *rubric.Question) { s.add(formulas, followSets(q.Grammar, q.Symbols)...) },
	rubric.Nullable:   func(s *solver, q *rubric.Question) { s.nullable(q.Grammar) },
	rubric.Augment:    func(s *solver, q *rubric.Question) { s.add(formulas, productions(q.Grammar)...) },
	rubric.Items:      func(s *solver, q *rubric.Question) { s.allItems(q.Grammar) },
	rubric.Closure:    func(s *solver, q *rubric.Question) { s.itemSet(q.Grammar, q.Grammar.Closure(q.Items)) },
	rubric.Goto:       func(s *solver, q *rubric.Question) { s.itemSet(q.Grammar, q.Grammar.Goto(q.Items, q.Symbol)) },
	rubric.State:      (*solver).state,
	rubric.Collection: func(s *solver, q *rubric.Question) { s.collection(q.Grammar, q.Method) },
	rubric.Merge:      func(s *solver, q *rubric.Question) { s.merge(q.Grammar) },
	rubric.Table:      (*solver).table,
	rubric.Conflicts:  (*solver).conflicts,
	rubric.Resolve:    (*solver).resolve,
	rubric.Classify:   (*solver).classify,
	rubric.Trace:      (*solver).trace,
	rubric.Derivation: (*solver).derivation,
	rubric.Handle:     (*solver).handle,
	rubric.Ambiguity:  (*solver).ambiguity,
	rubric.OwnGrammar: (*solver).ownGrammar,
	rubric.Transform:  (*solver).transform,
	rubric.Choice:     (*solver).choice,
	rubric.Manual:     (*solver).manual,
}

func (s *solver) answer(q *rubric.Question) {
	if q.Unsolved && q.Kind != rubric.Choice && q.Kind != rubric.Manual {
		s.add(quote, s.say(phrase.SolutionUnsolved))
		return
	}
	solvers[q.Kind](s, q)
}

func (s *solver) choice(q *rubric.Question) {
	s.add(sentence, s.say(phrase.SolutionChoice, strings.Join(q.Answer, ", ")))
}

func (s *solver) manual(q *rubric.Question) {
	lines := []string{s.say(phrase.SolutionManual)}
	for _, c := range q.Criteria {
		lines = append(lines, label.Worth(s.lang, c.Points, false)+" "+strings.Join(textLines(c.Text), " "))
	}
	s.add(quote, lines...)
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
	lines := textLines(q.Wording(lang))
	lines[0] = label.Worth(lang, q.Points, q.Bonus) + " " + lines[0]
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
