package grader

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"lrgrade/grader/internal/generate"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/grader/internal/solution"
	"lrgrade/lr"
)

// Describe prints the symbols, production numbers and points that the rubric was understood to mean.
func (e *Exam) Describe(w io.Writer) error { return rubric.Describe(w, e.exam) }

// WriteSolution prints the worked solution. The format is "text", "markdown",
// "latex", "html", "dot", "json" or "summary". With no variant, it solves them all.
func (e *Exam) WriteSolution(w io.Writer, format, variant string) error {
	exam, err := solution.Only(e.exam, variant)
	if err != nil {
		return err
	}
	return solution.Write(w, exam, solution.Format(format))
}

// WriteTemplate writes a blank answer sheet that gives nothing away. The format is
// "markdown", "xlsx", or "html" for a form that is filled in in a browser. With no
// variant, a sheet holds what all the variants share; a form needs one.
func (e *Exam) WriteTemplate(w io.Writer, format, variant string) error {
	return solution.Template(w, e.exam, solution.Format(format), variant)
}

// LoadGrammar reads a file in the notation of [lr.ParseGrammar] or [lr.ParseYacc], however an editor saved it.
func LoadGrammar(path string, terminals ...string) (*lr.Grammar, error) {
	return rubric.LoadGrammar(path, terminals...)
}

// SolveGrammar prints the sets, states, table and conflicts of one grammar, in a
// format of [Exam.WriteSolution]. The language is "en" or "it".
func SolveGrammar(w io.Writer, g *lr.Grammar, method lr.Method, format, language string) error {
	return solution.WriteGrammar(w, g, method, solution.Format(format), phrase.Language(language))
}

// A Search says which grammars [Generate] looks for. The same search always finds the same grammars.
type Search struct {
	// Class is "lr0", "slr-not-lr0", "lalr-not-slr", "lr1-not-lalr", "not-lr1" or "ll1".
	Class string
	// States is the size of the LR(0) automaton: a number, or a range such as "8-12".
	States string
	Count  int
	Seed   uint64
	// Inputs also asks for a short accepted and a rejected input of each grammar.
	Inputs bool
}

// Validate reports a search that is wrong on its face.
func (s Search) Validate() error {
	_, err := s.request()
	return err
}

func (s Search) request() (generate.Request, error) {
	least, most, err := generate.ParseStates(s.States)
	request := generate.Request{
		Class: generate.Class(s.Class), MinStates: least, MaxStates: most, Count: s.Count, Seed: s.Seed, Inputs: s.Inputs,
	}
	return request, cmp.Or(err, request.Check())
}

// Generate prints distinct small grammars for setting exams. The format is "text",
// "json", or "rubric" for an exam in that language with the grammars as its variants.
func Generate(w io.Writer, search Search, format, language string) error {
	request, err := search.request()
	if err != nil {
		return err
	}
	found, err := generate.Find(request)
	if err != nil {
		return err
	}
	return generate.Write(w, found, generate.Format(format), phrase.Language(language))
}

// Init starts an exam in a folder: a commented esame.toml, and synthetic answers
// in submissions/. It overwrites nothing, and leaves out the answers if
// submissions/ already holds something. It returns the files that it wrote.
func Init(dir string) ([]string, error) {
	const rubricName, samples = "esame.toml", "submissions"
	if _, err := os.Lstat(filepath.Join(dir, rubricName)); err == nil {
		return nil, fmt.Errorf("%s already exists, so nothing was written; start the new exam in another folder", filepath.Join(dir, rubricName))
	}
	var written []string
	starter := solution.Starter()
	err := fs.WalkDir(starter, ".", func(name string, entry fs.DirEntry, err error) error {
		path := filepath.Join(dir, filepath.FromSlash(name))
		switch {
		case err != nil:
			return err
		case name == samples && isInUse(path):
			return fs.SkipDir
		case entry.IsDir():
			return os.MkdirAll(path, 0o777)
		}
		data, err := fs.ReadFile(starter, name)
		if err != nil {
			return err
		}
		written = append(written, path)
		return os.WriteFile(path, data, 0o666)
	})
	return written, err
}

func isInUse(folder string) bool {
	entries, err := os.ReadDir(folder)
	return len(entries) > 0 || err != nil && !errors.Is(err, fs.ErrNotExist)
}
