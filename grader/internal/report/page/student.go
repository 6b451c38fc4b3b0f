// Package page writes the HTML reports: a student's page and the class overview.
package page

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/report/web"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A writer is a page in one language.
type writer struct {
	*web.Writer
	lang phrase.Language
}

func (w writer) say(p phrase.Phrase, args ...string) *web.Writer {
	return w.Text(p.In(w.lang, args...))
}

func (w writer) points(p rubric.Points) *web.Writer { return w.Text(label.Points(w.lang, p)) }

// A script writes what concerns one student's submission.
type script struct {
	writer
	sources   []source
	questions []result.Question
	effects   map[findingRef][]effect
	gallery
}

func newScript(w *web.Writer, lang phrase.Language, questions []result.Question, files []document.File) *script {
	return &script{writer: writer{w, lang}, sources: sourcesOf(files), questions: questions, effects: effectsOf(questions)}
}

// Student writes a student's page. With no shelf, the page holds all that it shows.
func Student(w *web.Writer, exam *rubric.Exam, student *result.Student, shelf Shelf) {
	s := newScript(w, exam.Language, student.Questions, student.Files)
	s.gallery = gallery{shelf: shelf, reduces: true}
	w.Open(web.Head{
		Language: language(exam), Title: displayName(student) + " · " + label.Title(exam),
		Style: studentStyle(), PDF: slices.ContainsFunc(student.Files, holdsPDF), Beside: shelf != nil && slices.ContainsFunc(student.Files, holdsMedia),
	})
	s.header(exam, student)
	s.Raw("<main>")
	s.summary()
	next := 0
	for _, exercise := range exam.Exercises {
		end := min(next+len(exercise.Variants[0].Questions), len(s.questions))
		if next < end {
			s.exercise(exercise, s.questions[next].Variant)
		}
		for ; next < end; next++ {
			s.question(next)
		}
	}
	if len(student.Files) > 0 {
		s.Wrap("\n<section id=\"submission\"><h2>", phrase.ReportSubmission.In(s.lang), "</h2>")
		s.submission(student.Ledger, "")
		s.Raw("</section>")
	}
	s.Raw("</main>")
	w.Close()
}

func language(exam *rubric.Exam) string {
	if exam.Language == "" {
		return string(phrase.English)
	}
	return string(exam.Language)
}

func displayName(student *result.Student) string {
	if student.Name != "" {
		return student.Name
	}
	return student.ID
}

func (s *script) header(exam *rubric.Exam, student *result.Student) {
	s.Wrap(`<header><div><p class="exam">`, label.Title(exam), "</p>").Wrap("<h1>", displayName(student), "</h1>")
	var about []string
	if student.Name != "" && student.ID != student.Name && student.ID != student.Matricola {
		about = append(about, student.ID)
	}
	if student.Matricola != "" {
		about = append(about, phrase.ReportMatricola.In(s.lang)+" "+student.Matricola)
	}
	if variant := label.Variant(student); variant != "" {
		about = append(about, phrase.ReportVariant.In(s.lang)+" "+variant)
	}
	s.Wrap(`<p class="quiet">`, strings.Join(about, " · "), "</p></div>")
	if student.HasGrade() {
		s.totals(exam, student)
	}
	s.Raw("</header>")
	if student.Absent {
		s.Wrap(`<p class="notice">`, phrase.ReportNoSubmission.In(s.lang), "</p>")
	}
	if open := label.OpenReviews(student); open != "" {
		s.Wrap(`<p class="notice">`, phrase.ReportProvisionalNotice.In(s.lang, open), "</p>")
	}
}

func (s *script) totals(exam *rubric.Exam, student *result.Student) {
	total, examMax := student.Points(), exam.Max()
	grade := exam.Scale.Grade(total, examMax)
	s.Wrap(`<dl class="figures"><div><dt>`, phrase.ReportPoints.In(s.lang), "</dt><dd>")
	s.points(total).Wrap("<small> / ", label.Points(s.lang, examMax), "</small>")
	if exam.Scale.Top > 0 {
		s.Wrap("</dd></div><div><dt>", phrase.ReportGrade.In(s.lang), "</dt><dd>")
		s.Text(label.Grade(s.lang, grade)).Wrap("<small> / ", label.Points(s.lang, exam.Scale.Top), "</small>")
	}
	s.Raw("</dd>")
	switch {
	case student.OpenReviews() > 0:
		s.Wrap(`<dd class="tag review">`, phrase.ReportProvisional.In(s.lang), "</dd>")
	case exam.Scale.Pass > 0 && grade.Passed:
		s.Wrap(`<dd class="tag correct">`, phrase.ReportPassed.In(s.lang), "</dd>")
	case exam.Scale.Pass > 0:
		s.Wrap(`<dd class="tag wrong">`, phrase.ReportFailed.In(s.lang), "</dd>")
	}
	s.Raw("</div></dl>")
}

func (s *script) summary() {
	s.Wrap("\n<table class=\"list summary\"><thead><tr><th colspan=\"2\">", phrase.ReportQuestion.In(s.lang), "<th>")
	s.say(phrase.ReportOutcome).Wrap(`<th class="n">`, phrase.ReportMistakes.In(s.lang), `<th class="n">`)
	s.say(phrase.ReportPoints).Raw("<tbody>")
	for i := range s.questions {
		q := &s.questions[i]
		s.Raw(`<tr><th><a href="#q`).Int(i+1).Wrap(`">`, q.ID, "</a><td>")
		if q.Detail != nil {
			s.Text(label.Clip(q.Detail.Wording, 90))
		}
		s.Raw("<td>")
		s.status(q.Status)
		s.Raw(`<td class="n">`)
		if n := countMistakes(q); n > 0 {
			s.Int(n)
		}
		s.Raw(`<td class="n">`)
		s.score(q)
	}
	s.Raw("</table>")
}

func countMistakes(q *result.Question) int {
	n := 0
	for i := range q.Findings {
		if q.Findings[i].Stands() {
			n++
		}
	}
	return n
}

func (s *script) status(status result.Status) {
	s.Wrap(`<span class="tag `, string(status), `">`).Text(label.Status(s.lang, status)).Raw("</span>")
}

func (s *script) score(q *result.Question) {
	s.Wrap("<b>", label.Points(s.lang, q.Points), "</b> / ").Text(label.Points(s.lang, q.Max))
}

// exercise restates the grammar with its production numbers, which explanations and reductions refer to.
func (s *script) exercise(exercise *rubric.Exercise, variant string) {
	at := slices.IndexFunc(exercise.Variants, func(v *rubric.Variant) bool { return v.Name == variant })
	s.Wrap("\n<section class=\"exercise\"><h2>", phrase.ReportExercise.In(s.lang, exercise.ID), "</h2>")
	if exercise.Text != "" {
		s.Wrap(`<p class="wording">`, exercise.Text, "</p>")
	}
	if at >= 0 {
		s.grammar(exercise.Variants[at])
	}
	s.Raw("</section>")
}

// maxProductions keeps a real language's grammar from being repeated on every page.
const maxProductions = 40

func (s *script) grammar(variant *rubric.Variant) {
	g := variant.Grammar
	if g == nil || len(g.Productions()) > maxProductions {
		return
	}
	s.Raw(`<ol class="grammar">`)
	for _, production := range g.Productions()[1:] {
		s.Wrap("<li>", g.Name(production.Head), " →")
		for _, symbol := range production.Body {
			s.Raw(" ").Text(g.Name(symbol))
		}
		if len(production.Body) == 0 {
			s.Raw(" ε")
		}
	}
	s.Raw("</ol>")
	if slices.ContainsFunc(variant.Questions, func(q *rubric.Question) bool { return q.Kind == rubric.Table && q.Method != lr.LL1 }) {
		s.Wrap("<p><small>", phrase.ReportOwnNumbers.In(s.lang), "</small></p>")
	}
}

func (s *script) question(index int) {
	q := &s.questions[index]
	s.Raw("\n<section class=\"question\" id=\"q").Int(index+1).Wrap(`"><h3><span>`, q.ID, "</span> ")
	s.status(q.Status)
	s.Raw(` <span class="score">`)
	s.score(q)
	s.Raw("</span></h3>")
	if q.Detail != nil && q.Detail.Wording != "" {
		s.Wrap(`<p class="wording">`, q.Detail.Wording, "</p>")
	}
	if q.Decision != nil {
		s.decision(q)
	}
	s.answer(index)
	s.Raw("</section>")
}

func (s *script) decision(q *result.Question) {
	s.Wrap(`<div class="decision"><p>`, label.Decision(s.lang, q), "")
	if signed := strings.TrimSpace(q.Decision.By + " " + q.Decision.At); signed != "" {
		s.Wrap(` <span class="quiet">`, signed, "</span>")
	}
	s.Raw("</p>")
	if q.Decision.Comment != "" {
		s.Wrap("<blockquote>", q.Decision.Comment, "</blockquote>")
	}
	s.Raw("</div>")
}
