// Package editor describes the answer editor to its script, which the review pages and the
// students' form both run. The editor writes the notation of package exact.
//
// Nothing that it is told here depends on a solution.
package editor

import (
	"embed"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

//go:embed web/*.js
var modules embed.FS

// Style is the editor's CSS. Its class names start with ed-.
//
//go:embed web/editor.css
var Style string

// Script joins the editor's modules and a page's own into one module, which can then stand in
// a file opened from disk. Their top-level names must differ, and only the last may run at once.
func Script(page fs.FS, names ...string) string {
	var script strings.Builder
	linking := regexp.MustCompile(`(?m)^import .*\n|^export `)
	add := func(from fs.FS, name string) {
		source, err := fs.ReadFile(from, name)
		if err != nil {
			panic(err) // the files are embedded
		}
		script.Write(linking.ReplaceAll(source, nil))
	}
	own, _ := fs.Glob(modules, "web/*.js") // the pattern is sound
	for _, name := range own {
		add(modules, name)
	}
	for _, name := range names {
		add(page, name)
	}
	return script.String()
}

// Words gives the wordings of the editor's script, with those of its page.
func Words(lang phrase.Language, page map[string]phrase.Phrase) map[string]string {
	words := map[string]string{}
	for _, phrases := range []map[string]phrase.Phrase{phrase.EditorScript(), page} {
		for name, p := range phrases {
			words[name] = p.In(lang)
		}
	}
	return words
}

// An Alphabet is the symbols in which an answer is written.
type Alphabet struct {
	Terminals    []string `json:"terminals"` // with the end marker last
	Nonterminals []string `json:"nonterminals"`
	Start        string   `json:"start"`
	Added        string   `json:"added"`
}

// AlphabetOf gives the symbols of a grammar, which may be nil.
func AlphabetOf(g *lr.Grammar) Alphabet {
	if g == nil {
		return Alphabet{Terminals: []string{}, Nonterminals: []string{}}
	}
	return Alphabet{g.Names(g.Terminals()), g.Names(g.Nonterminals()), g.Name(g.Start()), g.Name(g.AddedStart())}
}

// TerminalsOf gives what may be shown of a grammar that the student is to invent: its terminals, in an order that tells nothing.
func TerminalsOf(g *lr.Grammar) Alphabet {
	all := g.Names(g.Terminals())
	slices.Sort(all[:len(all)-1])
	return Alphabet{Terminals: all, Nonterminals: []string{}}
}
