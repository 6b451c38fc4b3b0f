// Package pick gives each question of an exercise its answer, from the pieces that were found
// in the exercise's lines, and writes in the ledger what became of all their ink.
package pick

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// readers has a row for each kind of question. A reader sets the answer's value, and takes the pieces that it comes from.
var readers = map[rubric.Kind]func(*sheet, *answer.Answer){
	rubric.First:      (*sheet).sets,
	rubric.Follow:     (*sheet).sets,
	rubric.Nullable:   (*sheet).nullable,
	rubric.Augment:    (*sheet).augmented,
	rubric.Items:      (*sheet).allItems,
	rubric.Closure:    (*sheet).itemSet,
	rubric.Goto:       (*sheet).itemSet,
	rubric.State:      (*sheet).itemSet,
	rubric.Collection: (*sheet).collection,
	rubric.Table:      (*sheet).table,
	rubric.Trace:      (*sheet).trace,
	rubric.Merge:      (*sheet).merges,
	rubric.Resolve:    (*sheet).resolutions,
	rubric.Classify:   (*sheet).verdict,
	rubric.Conflicts:  (*sheet).conflicts,
	rubric.Derivation: (*sheet).derivation,
	rubric.Handle:     (*sheet).handle,
	rubric.OwnGrammar: (*sheet).ownGrammar,
	rubric.Transform:  (*sheet).rewritten,
	rubric.Ambiguity:  (*sheet).ambiguity,
	rubric.Choice:     (*sheet).choice,
	rubric.Manual:     (*sheet).manual,
}

// Chosen is the lines that a person gave as the whole answer to a question.
type Chosen struct {
	Lines  []layout.Line
	Origin answer.Origin
	Exact  func(*answer.Answer) bool // if set, it reads the answer in their place, unless it reports false
}

// Exercise reads a student's lines for one exercise. Chosen holds, by question id, the lines that replace them.
func Exercise(variant *rubric.Variant, lexicon *lex.Lexicon, lines []layout.Line, chosen map[string]Chosen) (answer.Exercise, ledger.Ledger) {
	exercise := answer.Exercise{Variant: variant, Answers: make([]answer.Answer, len(variant.Questions))}
	questions := slices.Clone(variant.Questions)
	current := newSheet(lexicon, lines, questions)
	sheets := make([]*sheet, len(questions))
	lacksGrammar := false // the student's own, which the later questions need
	for i, q := range questions {
		a := &exercise.Answers[i]
		a.Question, sheets[i] = q, current
		if own, ok := chosen[q.ID]; ok && own.Exact != nil && own.Exact(a) {
			a.Origin, sheets[i] = own.Origin, newSheet(lexicon, nil, questions)
		} else if ok {
			a.Origin, sheets[i] = own.Origin, newSheet(lexicon, own.Lines, questions)
			current.Rules = append(current.Rules, sheets[i].numberedRules()...)
		}
		if !a.Exact {
			sheets[i].read(a)
		}
		if a.Value != nil && q.Kind != rubric.Choice && q.Kind != rubric.Manual {
			doubtGrammar(a, variant.Grammar, lacksGrammar)
		}
		if own, _ := a.Value.(*answer.Grammar); q.GivesGrammar() {
			lacksGrammar = own == nil || slices.ContainsFunc(a.Doubts, isFirm) || !rebind(questions[i+1:], own.Grammar)
			if i+1 < len(questions) && questions[i+1].Grammar != lexicon.Grammar {
				lexicon = lex.New(questions[i+1].Grammar)
				current = newSheet(lexicon, lines, questions)
			}
		}
	}
	if current.working(&exercise); len(sheets) > 0 && sheets[0] != current {
		current.keepGiven(sheets[0])
	}
	for i, s := range sheets {
		exercise.Answers[i].Ink = s.ledger()
	}
	return exercise, current.ledger()
}

func isFirm(doubt answer.Doubt) bool { return !doubt.IfWrong }

// doubtGrammar doubts an answer that needs the student's own grammar and has none, or that may be about the exercise's instead.
func doubtGrammar(a *answer.Answer, given *lr.Grammar, lacking bool) {
	own := a.Question.Grammar
	if mayBeGiven := own != given && !a.Exact; lacking || mayBeGiven && productionsIn(a.Text, given) > productionsIn(a.Text, own) {
		a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.NoGrammar, Pos: a.Pos, IfWrong: !lacking})
	}
}

// productionsIn counts a grammar's productions and symbols in a text.
func productionsIn(text string, g *lr.Grammar) (count int) {
	for c := lex.New(g).Read(text); !c.Done(); {
		if w, ok := c.Rule(); ok && w.Prod != answer.NoProduction {
			count += 2 + len(w.Body)
		} else if _, isSymbol := c.Symbol(); isSymbol {
			count++
		} else if !ok {
			c.Skip()
		}
	}
	return count
}

// rebind puts questions to a grammar of the student's own, if it has all that they name.
func rebind(questions []*rubric.Question, g *lr.Grammar) bool {
	bound := make([]*rubric.Question, len(questions))
	for i, q := range questions {
		var ok bool
		if bound[i], ok = q.Rebind(g); !ok {
			return false
		}
	}
	copy(questions, bound)
	return true
}
