// Package solution writes what a teacher hands out: the worked solution of an
// exam or of one grammar, the blank answer sheet, and the files of a new exam.
//
// Answers are written as a tidy student would write them, with everything else
// in quotations, so that a solution handed in as a submission earns full points.
package solution

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A Format is a kind of output.
type Format string

// The formats. XLSX is for templates alone.
const (
	Text     Format = "text"
	Markdown Format = "markdown"
	LaTeX    Format = "latex"
	HTML     Format = "html"
	Dot      Format = "dot"
	JSON     Format = "json"
	Summary  Format = "summary"
	XLSX     Format = "xlsx"
)

// Write prints the worked solution of every variant of an exam; see Only.
func Write(w io.Writer, exam *rubric.Exam, format Format) error {
	switch format {
	case Summary:
		return writeSummary(w, subjectsOf(exam))
	case Dot:
		return writeDot(w, subjectsOf(exam))
	case JSON:
		return writeExamJSON(w, exam)
	}
	return writePage(w, format, exam.Language, func(s *solver) { s.exam(exam) })
}

// WriteGrammar prints the sets, states, table and conflicts of a grammar under one method.
func WriteGrammar(w io.Writer, g *lr.Grammar, method lr.Method, format Format, lang phrase.Language) error {
	subjects := []subject{{grammar: g, methods: []lr.Method{method}}}
	switch format {
	case Summary:
		return writeSummary(w, subjects)
	case Dot:
		return writeDot(w, subjects)
	case JSON:
		return writeGrammarJSON(w, g, method)
	}
	return writePage(w, format, lang, func(s *solver) { s.grammar(g, method) })
}

// writePage prints nothing unless the whole page could be worked out.
func writePage(w io.Writer, format Format, lang phrase.Language, fill func(*solver)) error {
	render, ok := map[Format]func(*bytes.Buffer, page){
		Text: renderText, Markdown: renderMarkdown, LaTeX: renderLaTeX, HTML: renderHTML,
	}[format]
	if !ok {
		return fmt.Errorf("unknown format %q: use text, markdown, latex, html, dot, json or summary", format)
	}
	s := solver{page: page{lang: lang}}
	if fill(&s); s.err != nil {
		return s.err
	}
	var out bytes.Buffer
	render(&out, s.page)
	_, err := out.WriteTo(w)
	return err
}

// Only gives the exam with just the named variant of each exercise that has it.
// The empty name keeps them all.
func Only(exam *rubric.Exam, variant string) (*rubric.Exam, error) {
	if variant == "" {
		return exam, nil
	}
	narrowed, found := *exam, false
	narrowed.Exercises = nil
	var names []string
	for _, exercise := range exam.Exercises {
		kept := *exercise
		for _, v := range exercise.Variants {
			if strings.EqualFold(v.Name, variant) {
				kept.Variants, found = []*rubric.Variant{v}, true
			} else if v.Name != "" && !slices.Contains(names, v.Name) {
				names = append(names, v.Name)
			}
		}
		narrowed.Exercises = append(narrowed.Exercises, &kept)
	}
	switch {
	case found:
		return &narrowed, nil
	case names == nil:
		return nil, fmt.Errorf("%s has no variants: do not name one", exam.Path)
	}
	return nil, fmt.Errorf("%s has no variant %q: use one of %s", exam.Path, variant, strings.Join(names, ", "))
}

// A subject is a grammar with the methods that it is studied under.
type subject struct {
	title   string
	grammar *lr.Grammar
	methods []lr.Method
}

// subjectsOf lists each variant's grammar, and each model that later questions are about.
func subjectsOf(exam *rubric.Exam) []subject {
	var subjects []subject
	for _, exercise := range exam.Exercises {
		for _, variant := range exercise.Variants {
			title := exerciseTitle(exam.Language, exercise, variant)
			if variant.Grammar != nil {
				subjects = append(subjects, subject{title, variant.Grammar, methodsOf(variant, variant.Grammar)})
			}
			for _, q := range variant.Questions {
				if q.Model != nil && q.Model != q.Grammar {
					subjects = append(subjects, subject{title + ", " + q.ID, q.Model, methodsOf(variant, q.Model)})
				}
			}
		}
	}
	return subjects
}

// methodsOf lists the methods that a variant's questions on a grammar involve, or else LR(0).
func methodsOf(variant *rubric.Variant, g *lr.Grammar) []lr.Method {
	var methods []lr.Method
	for _, q := range variant.Questions {
		switch {
		case q.Grammar != g:
		case q.Kind == rubric.Merge:
			methods = append(methods, lr.LALR, lr.LR1)
		case q.Kind == rubric.Classify && q.Method == 0:
			for m := lr.LR0; m <= lr.LR1; m++ {
				methods = append(methods, m)
				if in, _ := q.Grammar.In(m); in {
					break
				}
			}
		case q.Method != 0:
			methods = append(methods, q.Method)
		}
	}
	if methods == nil {
		return []lr.Method{lr.LR0}
	}
	slices.Sort(methods)
	return slices.Compact(methods)
}
