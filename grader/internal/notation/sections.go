package notation

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// enter takes the heading and the exam's own words off a line, and gives the place that it stands in.
func (r *Reader) enter(p *paper, line *layout.Line, at place) place {
	// The "b)" that follows the heading of a choice, with nothing between, is its answer.
	chosen := at.choice && isLetterItem(line.Text) && p.justHeaded(at)
	if next, rest, ok := r.headings.read(line.Text, line.Heading, at); ok && !chosen && !p.onlyMentions(line, rest, at, next) {
		at, line.Text, line.Words = next, rest, nil
		if at.question != "" {
			p.headed[at.question] = true
		}
	}
	if rest := r.given.without(line.Text); len(rest) != len(line.Text) {
		line.Text, line.Words = rest, nil
	}
	return at
}

// markExerciseNumber makes a heading of the "2)" or "Q2" that has an "a)" after it, on its line or the next.
func (r *Reader) markExerciseNumber(line *layout.Line, below []document.Block) {
	c := lex.Plain(line.Text)
	asks := c.Eat("Q")
	number := c.Digits()
	if number == "" {
		return
	}
	if _, lettered := r.headings.questions[key(number)+"a"]; !lettered {
		return
	}
	if c.EatOne(").:") && c.Space() > 0 && opensWithLetter(c.Rest()) {
		line.Text = number + c.Rest()
		return
	}
	if !c.Done() {
		return
	}
	if at := slices.IndexFunc(below, func(b document.Block) bool { return strings.TrimSpace(b.Text) != "" }); at >= 0 {
		line.Heading = line.Heading || opensWithLetter(below[at].Text) || asks && !strings.ContainsAny(below[at].Text, ".•·")
	}
}

// onlyMentions tells the "1c" that opens a sentence about an earlier answer from a heading.
func (p *paper) onlyMentions(line *layout.Line, rest string, at, next place) bool {
	id := strings.TrimSpace(strings.TrimSuffix(line.Text, rest))
	if next.question == "" {
		return p.isNoExercise(id, rest != "" && !line.Heading && next.exercise < at.exercise)
	}
	return rest != "" && !line.Heading && p.headed[next.question] && at.question != "" && key(id) == strings.ToLower(id) && len(id) <= 3
}

// isNoExercise tells the heading of an exercise from a sentence about an earlier one, and from the "Punto 2" within an "Esercizio 1".
func (p *paper) isNoExercise(heading string, looksBack bool) bool {
	c := lex.Plain(strings.ToLower(strings.TrimLeft(heading, "#=*- ")))
	word := c.Letters()
	if len(word) < 2 || !vocab.Of(word).Has(vocab.Question) {
		return looksBack
	}
	p.exerciseWord = cmp.Or(p.exerciseWord, word[:2])
	return looksBack || p.exerciseWord != word[:2] && p.exerciseWord[0] == 'e'
}

// nextHeading finds the space before the heading of a further answer on the same line, as in "1a) yes 1b) no".
func (r *Reader) nextHeading(p *paper, text string, at place) int {
	for i := 1; at.question != "" && i+3 < len(text); i++ {
		if text[i] != ' ' || text[i+1] < '0' || text[i+1] > '9' || text[i+2] < 'a' || text[i+2] > 'z' || text[i+3] != ')' {
			continue
		}
		balanced := strings.Count(text[:i], "(") <= strings.Count(text[:i], ")")
		if next, _, ok := r.headings.read(text[i+1:], false, at); ok && balanced && next.question != "" && !p.headed[next.question] {
			return i
		}
	}
	return -1
}
