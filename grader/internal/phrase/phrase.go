// Package phrase is the catalogue of everything that reports and pages say,
// in English and Italian. Each file holds the phrases of one subject.
package phrase

import "strings"

// A Language is one that reports can be written in.
type Language string

// The languages of the catalogue.
const (
	English Language = "en"
	Italian Language = "it"
)

// A Phrase is one wording in both languages. {1} to {9} stand for its arguments.
type Phrase struct{ En, It string }

// In gives the phrase in a language, with its arguments filled in.
// The arguments are never scanned, so a student's "{1}" stays as written.
func (p Phrase) In(lang Language, args ...string) string {
	text := p.En
	if lang == Italian {
		text = p.It
	}
	if len(args) == 0 {
		return text
	}
	var out strings.Builder
	out.Grow(len(text) + 16*len(args))
	for i := 0; i < len(text); i++ {
		if text[i] == '{' && i+2 < len(text) && text[i+2] == '}' {
			if n := int(text[i+1]) - '1'; n >= 0 && n < len(args) {
				out.WriteString(args[n])
				i += 2
				continue
			}
		}
		out.WriteByte(text[i])
	}
	return out.String()
}
