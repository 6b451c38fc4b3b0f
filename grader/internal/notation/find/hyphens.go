package find

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// unhyphenated moves the first half of a known word that is broken at the end of a line down to the second.
func unhyphenated(lines []layout.Line) []layout.Line {
	shared := true
	for i := 0; i+1 < len(lines); i++ {
		text, broken := strings.CutSuffix(lines[i].Text, "-")
		if !broken || lines[i+1].Section != lines[i].Section {
			continue
		}
		kept, next := strings.TrimRightFunc(text, unicode.IsLetter), lex.Plain(lines[i+1].Text)
		head, rest := text[len(kept):], next.Rest()
		if tail := next.Letters(); len(head) < 2 || tail == "" || vocab.Of(head+tail) == 0 {
			continue
		}
		if shared {
			lines, shared = slices.Clone(lines), false
		}
		lines[i].Text, lines[i+1].Text = strings.TrimRight(kept, " "), head+rest
		lines[i].Words, lines[i+1].Words = nil, nil
	}
	return lines
}
