package notation

import (
	"strings"
	"unicode"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
)

// given holds the lines that the exam itself puts on an answer sheet, by their
// first letters. They are no part of an answer, though they may read like one.
type given map[string][]string

// givenKey is how many letters a line must have to be told by them.
const givenKey = 8

func newGiven(exam *rubric.Exam) given {
	g := given{}
	g.add(exam.Title)
	for _, lang := range []phrase.Language{phrase.English, phrase.Italian} {
		g.add(phrase.TemplateHint.In(lang))
		g.add(phrase.TemplateVariant.In(lang))
		g.add(phrase.TemplateTitle.In(lang))
		g.add(phrase.SolutionManual.In(lang))
	}
	for _, exercise := range exam.Exercises {
		g.add(exercise.Text)
		for _, variant := range exercise.Variants {
			for _, q := range variant.Questions {
				g.add(q.Wording(exam.Language))
				if len(q.Options) > 0 {
					g.add(phrase.SolutionOptions.In(exam.Language, strings.Join(q.Options, " ")))
				}
			}
		}
	}
	return g
}

func (g given) add(text string) {
	for line := range strings.Lines(lex.Fold(text)) {
		// A production in the wording may also be part of the answer.
		c := lex.Plain(line)
		if c.Word(); c.Arrow() {
			continue
		}
		if all := letters(line, len(line)); len(all) >= givenKey {
			g[all[:givenKey]] = append(g[all[:givenKey]], all)
		}
	}
}

// letters gives a text's letters and digits in lower case, until there are enough.
func letters(text string, enough int) string {
	var kept strings.Builder
	for _, r := range text {
		if kept.Len() >= enough {
			break
		}
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			kept.WriteRune(unicode.ToLower(r))
		}
	}
	return kept.String()
}

// without gives what a line has besides the exam's own words, which come first if at all.
func (g given) without(text string) string {
	text = withoutPoints(text)
	start := letters(text, givenKey)
	if len(start) < givenKey {
		return text
	}
	longest := ""
	for _, line := range g[start[:givenKey]] {
		if len(line) > len(longest) && letters(text, len(line)) == line {
			longest = line
		}
	}
	if longest == "" {
		return text
	}
	end := 0
	for seen := 0; seen < len(longest); {
		at := strings.IndexFunc(text[end:], func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
		r := []rune(text[end+at : min(end+at+4, len(text))])[0]
		end, seen = end+at+len(string(r)), seen+len(string(unicode.ToLower(r)))
	}
	rest := text[end:]
	if stop := strings.IndexFunc(rest, unicode.IsLetter); stop < 0 {
		return ""
	} else if !strings.ContainsAny(rest[:stop], ".?:") {
		return text // the student's sentence only begins like the exam's
	}
	return withoutPoints(strings.TrimLeft(rest[strings.IndexAny(rest, ".?:"):], ".?: "))
}

func (g given) withoutLines(text string) string {
	if !strings.Contains(text, "\n") {
		return g.without(text)
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = g.without(line)
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

// withoutPoints drops the "(3 points)" that opens a line.
func withoutPoints(text string) string {
	c := lex.Plain(text)
	if !c.EatOne("([") || !c.EatAll("0123456789.,") {
		return text
	}
	if word := strings.ToLower(c.Letters()); (strings.HasPrefix(word, "p") || strings.HasPrefix(word, "mark")) && len(word) > 1 && c.EatOne(")]") {
		return c.Rest()
	}
	return text
}
