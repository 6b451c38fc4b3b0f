package rubric

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"lrgrade/lr"
)

var grammarKeys = keys{"grammar", "grammar_file", "terminals", "start"}

func readGrammar(s, terminals section) *lr.Grammar {
	names, _ := terminals.list("terminals")
	for i, name := range names {
		names[i] = unquote(foldSymbols(name))
	}
	if path, ok := s.text("grammar_file"); ok {
		return readGrammarFile(s, path, names)
	}
	return readRules(s, "grammar", names)
}

// readRules reads a grammar that is written in the rubric. It gives nil if there is none, or a faulty one.
func readRules(s section, key string, terminals []string) *lr.Grammar {
	if _, ok := s.text(key); !ok {
		return nil
	}
	text, _ := s.values[key].(string) // untrimmed, so that its lines count as in the file
	g, err := parseGrammar(text, terminals...)
	if err != nil {
		reportGrammar(s, key, err)
		return nil
	}
	if name := doubtfulSymbol(g); name != "" && s.guessed {
		s.fail(key, "the symbol %s may be ε or an arrow saved in another code page: save the rubric as UTF-8", name)
		return nil
	}
	return g
}

func readGrammarFile(s section, path string, terminals []string) *lr.Grammar {
	if s.has("grammar") {
		s.fail("grammar_file", "there is both grammar and grammar_file: keep one of them")
		return nil
	}
	if path = filepath.FromSlash(path); !filepath.IsAbs(path) {
		path = filepath.Join(s.folder, path)
	}
	s.files = append(s.files, path)
	g, err := LoadGrammar(path, terminals...)
	if errors.Is(err, fs.ErrNotExist) {
		s.fail("grammar_file", "there is no file %s: give its path from the rubric's folder", path)
	} else if err != nil {
		for line := range strings.SplitSeq(err.Error(), "\n") {
			s.fail("grammar_file", "%s", line)
		}
	}
	return g
}

func withStart(g *lr.Grammar, s section) *lr.Grammar {
	name, ok := s.text("start")
	if !ok || g == nil {
		return g
	}
	g, err := g.WithStart(foldSymbols(name))
	if err != nil {
		s.fail("start", "%v", err)
	}
	return g
}

// warnOfGrammar passes over useless symbols and cycles in an exercise that asks to rewrite them.
func warnOfGrammar(g *lr.Grammar, s section, drafts []draft) {
	if g == nil {
		return
	}
	key := "grammar"
	if s.has("grammar_file") {
		key = "grammar_file"
	}
	asks := func(goal lr.Goal) bool {
		return slices.ContainsFunc(drafts, func(d draft) bool { return slices.Contains(d.question.Goals, goal) })
	}
	for _, warning := range g.Warnings() {
		isMeantUseless := asks(lr.NoUseless) && strings.Contains(warning, " is useless: ")
		isMeantCyclic := asks(lr.NoUnit) && strings.Contains(warning, " is cyclic: ")
		if !isMeantUseless && !isMeantCyclic {
			s.warn(key, "%s", warning)
		}
	}
}

// reportGrammar turns the lines of a grammar's text into those of the file.
func reportGrammar(s section, key string, err error) {
	faults := syntaxFaults(err)
	if faults == nil {
		s.fail(key, "%v", err)
		return
	}
	first := s.line(key)
	_, value, _ := strings.Cut(s.source[first-1], "=")
	value = strings.TrimSpace(value)
	multiline := strings.HasPrefix(value, `"""`) || strings.HasPrefix(value, "'''")
	for _, fault := range faults {
		line := first
		if multiline {
			line += fault.Line - 1
		}
		if multiline && len(value) == 3 {
			line++ // TOML drops a line end right after the quotes
		}
		s.errors = append(s.errors, remark{line, fault.Message})
	}
}
