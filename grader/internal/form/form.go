// Package form writes the page in which students give their answers: one file that opens
// from disk, holds no solution, and saves text that cannot be misread.
package form

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"html/template"
	"io"
	"slices"

	"lrgrade/grader/internal/editor"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

//go:embed web
var web embed.FS

type page struct {
	Title     string
	Exercises []exercise
	Style     template.CSS
	Script    template.JS
	Setup     setup
}

// setup is what the page's script is told.
type setup struct {
	Storage   string            `json:"storage"` // the key under which the browser keeps the work
	Words     map[string]string `json:"words"`
	Exercises []exercise        `json:"exercises"`
}

type exercise struct {
	Title       string          `json:"-"`
	Text        string          `json:"-"`
	Productions []production    `json:"-"`
	Alphabet    editor.Alphabet `json:"alphabet"`
	Questions   []question      `json:"questions"`
}

type production struct {
	Number int
	Text   string
}

type question struct {
	Wording      string        `json:"wording"`
	Worth        string        `json:"-"`
	GivesGrammar bool          `json:"givesGrammar"`
	Layout       editor.Layout `json:"layout"`
}

// Write writes the form of an exam that has been narrowed to one variant of each exercise.
func Write(w io.Writer, exam *rubric.Exam) error {
	lang := exam.Language
	style, err := web.ReadFile("web/form.css")
	if err != nil {
		return err
	}
	p := page{
		Title: label.Title(exam), Style: template.CSS(editor.Style + string(style)),
		Script: template.JS(editor.Script(web, "web/grammar.js", "web/form.js")),
	}
	for _, e := range exam.Exercises {
		if len(e.Variants) > 1 {
			return fmt.Errorf("%s: exercise %s has variants, and a form shows one: name it with --variant, such as %q", exam.Path, e.ID, e.Variants[0].Name)
		}
		p.Exercises = append(p.Exercises, exerciseOf(e, lang))
	}
	shown, err := json.Marshal(p.Exercises)
	if err != nil {
		return err
	}
	sum := sha256.Sum256(append(shown, p.Title...))
	p.Setup = setup{"grade-" + hex.EncodeToString(sum[:8]), editor.Words(lang, phrase.FormScript()), p.Exercises}
	pages, err := template.New("").Funcs(template.FuncMap{
		"words": func() any { return &phrase.Form },
		"say":   func(p phrase.Phrase) string { return p.In(lang) },
		"lang":  func() phrase.Language { return lang },
	}).ParseFS(web, "web/form.html")
	if err != nil {
		return err
	}
	var out bytes.Buffer
	if err := pages.ExecuteTemplate(&out, "form.html", p); err != nil {
		return err
	}
	_, err = out.WriteTo(w)
	return err
}

// exerciseOf shows no more than the terminals of a grammar that the student is to invent,
// and nothing of the teacher's model answer, to which later questions are put.
func exerciseOf(e *rubric.Exercise, lang phrase.Language) exercise {
	variant := e.Variants[0]
	g := variant.Grammar
	shown := exercise{Title: phrase.SolutionExercise.In(lang, e.ID), Text: e.Text, Alphabet: editor.AlphabetOf(g)}
	if variant.Name != "" {
		shown.Title = phrase.SolutionVariant.In(lang, e.ID, variant.Name)
	}
	isOwn := slices.ContainsFunc(variant.Questions, func(q *rubric.Question) bool { return q.Kind == rubric.OwnGrammar })
	if isOwn {
		shown.Alphabet = editor.TerminalsOf(g)
	} else if g != nil {
		for p := lr.ProdID(1); int(p) < len(g.Productions()); p++ {
			shown.Productions = append(shown.Productions, production{g.Number(p), g.ProductionString(p)})
		}
	}
	for _, q := range variant.Questions {
		layout := editor.LayoutOf(q, variant.Name, lang)
		if isOwn = isOwn || q.GivesGrammar(); isOwn {
			layout.Seeds = nil
		}
		shown.Questions = append(shown.Questions, question{q.Wording(lang), label.Worth(lang, q.Points, q.Bonus), q.GivesGrammar(), layout})
	}
	return shown
}
