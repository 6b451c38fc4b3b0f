package rubric

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/charset"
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
	g, err := ParseGrammar(text, terminals...)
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

// doubtfulSymbol gives a terminal with no ASCII character, which a guess at the code page may have spoilt.
func doubtfulSymbol(g *lr.Grammar) string {
	for _, name := range names(g, g.Terminals()) {
		if !strings.ContainsFunc(name, func(r rune) bool { return r < utf8.RuneSelf }) {
			return name
		}
	}
	return ""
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
		isUseless, isCyclic := asks(lr.NoUseless) && strings.Contains(warning, " is useless: "), asks(lr.NoUnit) && strings.Contains(warning, " is cyclic: ")
		isMeant := isUseless || isCyclic
		if !isMeant {
			s.warn(key, "%s", warning)
		}
	}
}

// LoadGrammar reads a file of plain rules or a yacc file, however an editor saved it. Its error has a line for each fault.
func LoadGrammar(path string, terminals ...string) (*lr.Grammar, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, err
	}
	if len(data) > maxSize {
		return nil, fmt.Errorf("%s: a grammar may have at most %d MB: is this the right file?", path, maxSize>>20)
	}
	text, ok := charset.Decode(data)
	if !ok {
		return nil, fmt.Errorf("%s is not a text file; save the grammar as plain text", path)
	}
	g, err := ParseGrammar(text, terminals...)
	if err != nil {
		var located []error
		for _, fault := range syntaxFaults(err) {
			located = append(located, fmt.Errorf("%s:%d: %s", path, fault.Line, fault.Message))
		}
		return nil, cmp.Or(errors.Join(located...), fmt.Errorf("%s: %w", path, err))
	}
	if name := doubtfulSymbol(g); name != "" && charset.IsGuess(data) {
		return nil, fmt.Errorf("%s: the symbol %s may be ε or an arrow saved in another code page: save the file as UTF-8", path, name)
	}
	return g, nil
}

// ParseGrammar reads plain rules or a yacc file as an editor may have saved them, with curly primes and look-alike characters.
func ParseGrammar(text string, terminals ...string) (*lr.Grammar, error) {
	text = foldSymbols(text)
	g, err := lr.ParseGrammar(text, terminals...)
	if err != nil && isYacc(text) {
		return lr.ParseYacc(text)
	}
	return g, err
}

// isYacc reports whether a text has a line that starts with %%, or else has colons and semicolons for its rules.
func isYacc(text string) bool {
	for line := range strings.Lines(text) {
		if strings.HasPrefix(strings.TrimSpace(line), "%%") {
			return true
		}
	}
	hasArrow := slices.ContainsFunc([]string{"->", "→", "::="}, func(arrow string) bool { return strings.Contains(text, arrow) })
	return !hasArrow && strings.Contains(text, ":") && strings.Contains(text, ";")
}

// syntaxFaults lists the faults that have a line. The others come alone.
func syntaxFaults(err error) []*lr.SyntaxError {
	var faults []*lr.SyntaxError
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, err := range joined.Unwrap() {
			if fault, ok := errors.AsType[*lr.SyntaxError](err); ok {
				faults = append(faults, fault)
			}
		}
	}
	return faults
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
