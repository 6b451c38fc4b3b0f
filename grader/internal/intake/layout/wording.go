package layout

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"lrgrade/grader/internal/diagram"
)

// The geometry of a page decides what belongs together. These shapes of text only keep it from joining what plainly does not.

func pattern(expression string) func(string) bool {
	compiled := sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
	return func(text string) bool { return compiled().MatchString(text) }
}

var (
	// opensPart matches "1b) ...", "2.1 ...", "(c) ..." and "Esercizio 3".
	opensPart = pattern(`^(#+ )?(\(?\d{1,2}(\.\d{1,2})*\.?[a-z]?[.):]|\d{1,2}(\.\d{1,2})+|\d{1,2}[a-z]|\(?[a-h]\)|\p{Lu}\pL{3,}\.? \d{1,2}(\.\d{1,2})*\.?[a-z]?[.):]?)( |$)`)
	// opensDefinition matches "FIRST(A) = ...", "ACTION[3, a] = ...", "I4 = ..." and "State 4: ...".
	opensDefinition = pattern(`^(\pL\w* ?[(\[]([^=]|= ?[)\]])*[)\]] ?=|\pL+ ?\d+ ?[:=])`)
	// opensRule matches "A → ..." and "[A → ...".
	opensRule = pattern(`^[\[(•*–-]? ?[\pL<⟨]\S*?( ?['′’])? ?(→|⟶|-+>|::=)`)
	isAction  = pattern(`(?i)^([srgd] ?\d+|acc|shift|reduc|riduc|goto|sposta)`)
	// isCutNumber matches an entry such as "g14" that a narrow cell has broken before its last digits.
	isCutNumber = pattern(`^\S*\d\n\d\S*$`)
	// isCarryNote matches what a long table says at the end or the start of a page.
	isCarryNote = pattern(`(?i)^[(\pL\d.:–— -]{0,25}\b(continued?s?|continua|segue|cont\.)[\pL .)…]{0,32}$`)
)

// isOpen reports whether a text ends inside braces or square brackets.
func isOpen(text string) bool {
	return strings.Count(text, "{") > strings.Count(text, "}") || strings.Count(text, "[") > strings.Count(text, "]")
}

// leadsOn reports whether a text ends with something that needs more after it.
func leadsOn(text string) bool {
	last := text[strings.LastIndexByte(text, ' ')+1:]
	return endsWithAny(last, ",", "=", "→", "⟶", "⇒", "->", "=>", "∪", "/")
}

func endsWithAny(text string, ends ...string) bool {
	return slices.ContainsFunc(ends, func(end string) bool { return strings.HasSuffix(text, end) })
}

// isStatement reports whether a text is a rule, an item or an equation, rather than a title or an entry.
func isStatement(text string) bool {
	hasSet := strings.Contains(text, "{") && len(text) > 1
	return diagram.HasArrow(text) || opensDefinition(text) || hasSet
}
