// Package notation reads what a student wrote into typed answers, with the
// grammar in hand. It works in layers, each a package that knows only those before it:
//
//	markup    strips Markdown, LaTeX, Typst and HTML
//	vocab     knows the words around answers
//	lex       reads symbols, names, items, sets and actions
//	layout    recovers tables and columns from text
//	find      recognises sets, collections, tables and traces by their shape
//	sentence  reads the answers given in words
//
// This package cuts a submission at its headings and gives each question what
// was found for it. What is right is never consulted to choose between readings.
package notation

import (
	"slices"
	"sync"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A Reader reads submissions to one exam. It is safe for concurrent use.
type Reader struct {
	exam     *rubric.Exam
	symbols  []string // of every grammar, which markup must leave alone
	lexicons map[*rubric.Variant]func() *lex.Lexicon
	headings headings
	given    given
}

// A Submission is what one student handed in.
type Submission struct {
	Files   []document.File
	Variant string // the one that the roster gives, if any
	// Transcriptions holds, by question id, what a person typed in place of the student's answer.
	Transcriptions map[string]string
	// Assigned holds, by question id, the lines that a person says are its whole answer.
	Assigned map[string][]document.Range
}

// New makes a reader for an exam.
func New(exam *rubric.Exam) *Reader {
	r := &Reader{exam: exam, lexicons: map[*rubric.Variant]func() *lex.Lexicon{}, headings: newHeadings(exam), given: newGiven(exam)}
	for _, exercise := range exam.Exercises {
		for _, variant := range exercise.Variants {
			r.lexicons[variant] = sync.OnceValue(func() *lex.Lexicon { return lex.New(variant.Grammar) })
			for symbol := lr.End + 1; variant.Grammar != nil && int(symbol) < variant.Grammar.NumSymbols(); symbol++ {
				r.symbols = append(r.symbols, variant.Grammar.Name(symbol))
			}
		}
	}
	slices.Sort(r.symbols)
	r.symbols = slices.Compact(r.symbols)
	return r
}

// Read gives an answer for every question of the exam.
func (r *Reader) Read(submission Submission) *answer.Script {
	paper := r.paper(submission.Files)
	script := &answer.Script{Exercises: make([]answer.Exercise, len(r.exam.Exercises))}
	sheets := make([][]*sheet, len(script.Exercises))
	for i, lines := range r.share(paper, submission.Variant) {
		exercise := r.exam.Exercises[i]
		variant, doubt := r.variant(exercise, lines, paper, submission.Variant)
		typed := map[string][]layout.Line{}
		for _, q := range variant.Questions {
			if text := submission.Transcriptions[q.ID]; text != "" {
				typed[q.ID] = r.transcription(q.ID, text)
			}
		}
		script.Exercises[i], sheets[i] = readExercise(r.lexicons[variant](), variant, paper, lines, typed)
		for n := range script.Exercises[i].Answers {
			if a := &script.Exercises[i].Answers[n]; doubt != nil && a.Value != nil {
				a.Doubts = append(a.Doubts, *doubt)
			}
		}
	}
	// Only now is it known what no question has taken.
	for i, exercise := range script.Exercises {
		for n, s := range sheets[i] {
			s.account(&exercise.Answers[n])
		}
	}
	return script
}
