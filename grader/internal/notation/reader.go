// Package notation reads what a student wrote into typed answers, with the grammar in hand,
// and says in a ledger what became of every token. Each stage is a package:
//
//	exact       takes out and reads what the answer editor wrote
//	outline     gives each line to an exercise and a question
//	convention  infers the script's own arrow, dot, end marker and names
//	find        runs the recognisers (traces, tables, sets, states), which know answers by their shape
//	sentence    reads the answers that are given in words
//	pick        gives each question its pieces, and writes the ledger
//
// They stand on vocab (words), lex (symbols, names, items and actions), layout (columns
// in text) and ink (tokens and claims). No stage decides whether a mark is final: that is the audit's job.
package notation

import (
	"slices"
	"sync"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/exact"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/outline"
	"lrgrade/grader/internal/notation/pick"
	"lrgrade/grader/internal/rubric"
)

// A Reader reads submissions to one exam. It is safe for concurrent use.
type Reader struct {
	exam     *rubric.Exam
	outliner *outline.Outliner
	lexicons map[*rubric.Variant]func() *lex.Lexicon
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
	r := &Reader{exam: exam, outliner: outline.New(exam), lexicons: map[*rubric.Variant]func() *lex.Lexicon{}}
	for _, exercise := range exam.Exercises {
		for _, variant := range exercise.Variants {
			r.lexicons[variant] = sync.OnceValue(func() *lex.Lexicon { return lex.New(variant.Grammar) })
		}
	}
	return r
}

// Read gives an answer for every question of the exam.
func (r *Reader) Read(submission Submission) *answer.Script {
	blocks, files := exact.Extract(r.exam, submission.Files, submission.Transcriptions, submission.Assigned)
	p := r.paper(files)
	chosen := r.withBlocks(r.chosen(p, submission), blocks)
	script := &answer.Script{Exercises: make([]answer.Exercise, len(r.exam.Exercises))}
	ledgers := make([]ledger.Ledger, len(script.Exercises))
	for e := range script.Exercises {
		variant, doubt := r.variant(e, p, submission.Variant)
		variant, doubt = blocks.Variant(e, named(r.exam.Exercises[e], submission.Variant), variant, doubt)
		script.Exercises[e], ledgers[e] = pick.Exercise(variant, r.lexicons[variant](), p.linesOf(e), chosen)
		for i := range script.Exercises[e].Answers {
			a := &script.Exercises[e].Answers[i]
			if doubt != nil && a.Value != nil {
				a.Doubts = append(a.Doubts, *doubt)
			}
			if a.Origin == answer.Found {
				a.Doubts = append(a.Doubts, p.faultsOf(a.Question)...)
			}
		}
	}
	script.Ledger = p.bind(r.outliner.Lexicon(), ledgers, script)
	blocks.Bind(script)
	return script
}

// chosen gives the lines that people have typed or pointed at, by question.
func (r *Reader) chosen(p *paper, submission Submission) map[string]pick.Chosen {
	chosen := map[string]pick.Chosen{}
	for question, ranges := range submission.Assigned {
		chosen[question] = pick.Chosen{Lines: under(question, p.within(ranges)), Origin: answer.Assigned}
	}
	for question, text := range submission.Transcriptions {
		lines := r.linesOf(&document.File{Name: "(" + question + ")", Text: text}, &paper{})
		if len(lines) > 0 {
			lines[0] = r.outliner.WithoutLabel(lines[0])
			chosen[question] = pick.Chosen{Lines: under(question, lines), Origin: answer.Transcribed}
		}
	}
	return chosen
}

func under(question string, lines []layout.Line) []layout.Line {
	lines = slices.Clone(lines)
	for i := range lines {
		lines[i].Section = question
	}
	return lines
}
