package latex

import (
	"strings"

	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// texNames are the commands that stand for their own name, in any case.
const texNames = "first follow nullable goto closure action shift reduce accept acc error lr slr lalr ll latex tex min max mod log"

// guessSymbol gives the symbol that a command of the author's own is named after, if any.
func guessSymbol(name string) string {
	name = strings.ToLower(name)
	for _, row := range []struct{ part, text string }{
		{"dots", "..."}, {"dot", "•"}, {"bullet", "•"}, {"punto", "•"}, {"pallino", "•"}, {"epsilon", "ε"}, {"rightarrow", "→"}, {"freccia", "→"},
	} {
		if strings.Contains(name, row.part) {
			return row.text
		}
	}
	return ""
}

// isLayout reports whether a command that is not known is named after something other than ink.
func isLayout(name string) bool {
	const parts = "skip break page spac line rule size font style indent cent title margin width height length sep stretch fill " +
		"count head foot column color frame strut align number format matter"
	name = strings.ToLower(name)
	for part := range strings.FieldsSeq(parts) {
		if strings.Contains(name, part) {
			return true
		}
	}
	return false
}

// unknown keeps the arguments of a command, and its name if that is a word of the subject.
// With neither, it may have stood for anything.
func (t *tex) unknown(use token, rest *tokens) {
	name := use.text
	if name == ")" || name == "]" {
		return
	}
	hasArgument := rest.startsGroup() && rest.extent(0) > 2
	if symbol := t.misspeltSymbol(name); symbol != "" && !hasArgument {
		t.Write(symbol, use.line)
		return
	}
	isFunction := scan.IsListed(strings.ToLower(name), texNames)
	t.SeparateWords()
	isCalled := len(*rest) > 0 && (*rest)[0].is("(")
	switch {
	case isFunction, isCalled, t.IsSymbol(name), !scan.IsLetter(name[0]):
		t.Write(name, use.line)
		t.SeparateWords()
	case hasArgument:
	case t.maths: // it stands for some symbol, without which the answer is another
		t.Write(`\`+name, use.line)
		t.SeparateWords()
	case !isLayout(name):
		t.Write(page.Undecodable, use.line)
	}
	if isFunction && hasArgument {
		var arguments []string
		for rest.startsGroup() && rest.extent(0) > 1 {
			arguments = append(arguments, t.text(rest.argument()))
		}
		t.Write("("+strings.Join(arguments, ", ")+")", use.line)
	}
	for first := true; rest.startsGroup() && rest.extent(0) > 1; first = false {
		if !first {
			t.Space()
		}
		t.render(rest.argument())
		t.SeparateWords()
	}
}

// misspeltSymbol reads a command that ran into the next word, as \cdotS did, or that is named after a symbol.
func (t *tex) misspeltSymbol(name string) string {
	for command := range strings.FieldsSeq("rightarrow to cdot bullet epsilon varepsilon mid") {
		if rest, ok := strings.CutPrefix(name, command); ok {
			if t.IsFormOfSymbols(rest) {
				return texCommands()[command].text + " " + rest
			}
			return ""
		}
	}
	return guessSymbol(name)
}
