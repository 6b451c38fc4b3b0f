package outline

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
)

// given holds the lines that the exam itself puts on an answer sheet, by their
// first letters. They are no part of an answer, though they may read like one.
type given map[string][]*wording

// A wording is one such line, with the places that it introduces.
type wording struct {
	letters string
	places  []int
}

// givenKey is how many letters a line must have to be told by them.
const givenKey = 8

func newGiven(exam *rubric.Exam, places []place) given {
	g := given{}
	g.add(exam.Title, outside)
	for _, lang := range []phrase.Language{phrase.English, phrase.Italian} {
		for _, p := range []phrase.Phrase{phrase.TemplateHint, phrase.TemplateVariant, phrase.TemplateTitle, phrase.SolutionManual} {
			g.add(p.In(lang), outside)
		}
	}
	for i, at := range places {
		if at.opens {
			g.add(exam.Exercises[at.exercise].Text, i)
		}
		if at.question == nil {
			continue
		}
		for _, variant := range exam.Exercises[at.exercise].Variants {
			q := variant.Questions[at.number-1]
			g.add(q.Wording(exam.Language), i)
			for _, criterion := range q.Criteria {
				g.add(criterion.Text, outside)
			}
			if len(q.Options) > 0 {
				g.add(phrase.SolutionOptions.In(exam.Language, strings.Join(q.Options, " ")), outside)
			}
		}
	}
	return g
}

func (g given) add(text string, at int) {
	for line := range strings.Lines(lex.Fold(text)) {
		all, _ := letters(line, len(line))
		// A production in the wording may also be part of the answer.
		if c := lex.Plain(line); len(all) < givenKey || c.Word() != "" && c.Arrow() {
			continue
		}
		key := all[:givenKey]
		n := slices.IndexFunc(g[key], func(w *wording) bool { return w.letters == all })
		if n < 0 {
			n, g[key] = len(g[key]), append(g[key], &wording{letters: all})
		}
		if at != outside {
			g[key][n].places = append(g[key][n].places, at)
		}
	}
}

// letters gives a text's letters and digits in lower case, until there are enough, and where the last one ends.
func letters(text string, enough int) (kept string, end int) {
	lower := make([]byte, 0, 16)
	for at, r := range text {
		if len(lower) >= enough {
			break
		}
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			lower, end = utf8.AppendRune(lower, unicode.ToLower(r)), at+utf8.RuneLen(r)
		}
	}
	return string(lower), end
}

// A quotation is the exam's own words at the start of a line.
type quotation struct {
	end    int
	places []int
	isTask bool // it ends in its points, as a task does that is restated in other words
}

// prefix finds the exam's own words in a line, where they come first if at all.
func (g given) prefix(text string) quotation {
	q := quotation{end: pointsEnd(text), isTask: endsInPoints(text)}
	body := text[q.end:]
	if len(body) < givenKey {
		return q
	}
	start, _ := letters(body, givenKey)
	if len(start) < givenKey {
		return q
	}
	longest, end := &wording{}, 0
	for _, w := range g[start[:givenKey]] {
		if written, stop := letters(body, len(w.letters)); written == w.letters && stop > end {
			longest, end = w, stop
		}
	}
	rest := body[end:]
	next := strings.IndexFunc(rest, unicode.IsLetter)
	stop := strings.IndexAny(rest, ".?:")
	switch {
	case end == 0:
	case next < 0:
		return quotation{end: len(text), places: longest.places}
	case stop >= 0 && stop < next: // otherwise the student's sentence only begins like the exam's
		rest = strings.TrimLeft(rest[stop:], ".?: ")
		return quotation{end: len(text) - len(rest) + pointsEnd(rest), places: longest.places}
	}
	return q
}

func endsInPoints(text string) bool {
	if !strings.HasSuffix(text, ")") && !strings.HasSuffix(text, "]") {
		return false
	}
	last := strings.LastIndexAny(text, "([")
	return last > 0 && last+pointsEnd(text[last:]) == len(text) && !strings.ContainsAny(text, "?→>={")
}

// pointsEnd gives the length of the "(3 points)" or "(bonus: 3)" that opens a text.
func pointsEnd(text string) int {
	c := lex.Plain(text)
	if !c.EatOne("([") {
		return 0
	}
	isBonus := c.Eat("bonus:")
	if !c.EatAll("0123456789.,") {
		return 0
	}
	word := strings.ToLower(c.Letters())
	isPoints := len(word) > 1 && (strings.HasPrefix(word, "p") || strings.HasPrefix(word, "mark"))
	if !isPoints && !isBonus || !c.EatOne(")]") {
		return 0
	}
	return len(text) - len(c.Rest())
}

// IsGiven reports whether a line is the exam's own words and nothing else.
func (o *Outliner) IsGiven(text string) bool { return o.given.prefix(text).end == len(text) }
