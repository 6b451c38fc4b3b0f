package rubric

import (
	"cmp"
	"errors"
	"fmt"
	"lrgrade/grader/internal/charset"
	"lrgrade/lr"
	"slices"
	"strings"
	"unicode/utf8"
)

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
	g, err := parseGrammar(text, terminals...)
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

// parseGrammar reads plain rules or a yacc file as an editor may have saved them, with curly primes and look-alike characters.
func parseGrammar(text string, terminals ...string) (*lr.Grammar, error) {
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

// doubtfulSymbol gives a terminal with no ASCII character, which a guess at the code page may have spoilt.
func doubtfulSymbol(g *lr.Grammar) string {
	for _, name := range g.Names(g.Terminals()) {
		if !strings.ContainsFunc(name, func(r rune) bool { return r < utf8.RuneSelf }) {
			return name
		}
	}
	return ""
}
