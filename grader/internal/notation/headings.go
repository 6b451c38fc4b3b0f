package notation

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
)

// A place is the exercise and the question that a line stands under.
type place struct {
	exercise int // or -1
	question string
	choice   bool // the question is one whose answers are letters
}

// headings recognises the ids of an exam's exercises and questions.
type headings struct {
	exercises map[string]int // by key
	questions map[string]place
	order     []place
	keys      []string // of each exercise
}

// key gives an id without its case and punctuation, so that "1.b" and "1(B)" are "1b". A dot stays between two numbers.
func key(id string) string {
	var parts strings.Builder
	number := false
	for c := lex.Plain(id); !c.Done(); {
		if digits := c.Digits(); digits != "" {
			if number {
				parts.WriteByte('.')
			}
			parts.WriteString(strings.TrimLeft(digits[:len(digits)-1], "0") + digits[len(digits)-1:])
			number = true
		} else if letters := c.Letters(); letters != "" {
			parts.WriteString(strings.ToLower(letters))
			number = false
		} else {
			c.Rune()
		}
	}
	return parts.String()
}

func newHeadings(exam *rubric.Exam) headings {
	h := headings{exercises: map[string]int{}, questions: map[string]place{}}
	for i, exercise := range exam.Exercises {
		h.exercises[key(exercise.ID)] = i
		h.keys = append(h.keys, key(exercise.ID))
		for _, q := range exercise.Variants[0].Questions {
			at := place{i, q.ID, q.Kind == rubric.Choice}
			h.questions[key(q.ID)], h.order = at, append(h.order, at)
		}
	}
	return h
}

// read finds a heading at the start of a line, and gives the rest of the line.
// Marked says that the line is set as a heading.
func (h *headings) read(text string, marked bool, at place) (next place, rest string, ok bool) {
	if c := lex.Plain(text); c.Done() || c.Word() != "" && c.Arrow() {
		return at, text, false
	}
	if exercise, ok := h.ordinal(text); ok {
		return exercise, "", true
	}
	c := lex.Plain(text)
	marked = c.EatAll("#=*") || marked
	c.EatAll("-")
	for titled := false; ; titled = true {
		if next, rest, ok = h.id(c, marked, titled, at); ok {
			return next, rest, true
		}
		word := c.Letters()
		// "q1" and "d3" are a state and a shift.
		if !vocab.Of(word).Has(vocab.Question) || len(word) == 1 && !marked && (word == strings.ToLower(word) || !strings.ContainsFunc(c.Rest(), unicode.IsLetter) || isStateLike(c) || c.Sees("-")) {
			return at, text, false
		}
		// "Answer: b" is an answer.
		if letter := c; letter.Eat(":") && len(letter.Word()) == 1 {
			return at, text, false
		}
		c.EatAll(".:#_-")
		c.Eat("n.", "n°", "nº", "to ", "alla ", "al ")
	}
}

// isStateLike tells the "1 = {…}" that follows the Q of a state's name from the number of a question.
func isStateLike(c lex.Cursor) bool {
	return c.Digits() != "" && c.AtBoundary() && !c.Sees(".(") && (strings.ContainsAny(c.Rest(), "→>={\t") || len(c.Rest()) < 2)
}

// ordinal reads "Primo esercizio" or "Second exercise".
func (h *headings) ordinal(text string) (place, bool) {
	c := lex.Plain(text)
	word := c.Letters()
	if len(word) < 5 || len(text) > 24 {
		return place{}, false
	}
	word = strings.ToLower(word)
	for i, spellings := range []string{"first primo", "second secondo", "third terzo", "fourth quarto", "fifth quinto"} {
		if i < len(h.keys) && slices.Contains(strings.Fields(spellings), word) && c.Keyword(vocab.Question) && len(c.Rest()) < 2 {
			return place{exercise: i}, len(h.order) > 1
		}
	}
	return place{}, false
}

// id reads the longest id that comes next.
func (h *headings) id(c lex.Cursor, marked, titled bool, at place) (next place, rest string, ok bool) {
	c.EatOne("([")
	start := len(c.Text) - len(c.Rest())
	for part := 0; part < 5; part++ {
		if c.Digits() == "" && c.Letters() == "" {
			break
		}
		written := c.Text[start:c.At]
		after := c
		closed := after.EatAll(")].:*") || after.Eat("- ") || strings.Trim(after.Rest(), "-= ") == ""
		if found, known := h.find(key(written), at, marked, titled); known && c.AtBoundary() && isHeading(written, after, closed, marked || titled) {
			next, rest, ok = found, after.Rest(), true
		}
		c.EatOne(".-_(,")
		if word := c; titled && len(word.Letters()) > 3 && c.Keyword(vocab.Question) {
			// "Esercizio 1, punto b"
			c = lex.Plain(written + " " + c.Rest())
			c.At, start = len(written), 0
		}
	}
	return next, strings.TrimLeft(rest, "=#*- "), ok
}

func (h *headings) find(id string, at place, marked, titled bool) (place, bool) {
	if found, ok := h.questions[id]; ok {
		return found, true
	}
	if exercise, ok := h.exercises[id]; ok && len(h.order) > 1 && (titled || marked && len(h.keys) > 1) {
		return place{exercise: exercise}, true
	}
	// "b)" is 2b under the heading of exercise 2.
	if exercise := max(at.exercise, 0); len(id) == 1 && unicode.IsLetter(rune(id[0])) && (at.exercise >= 0 || len(h.keys) == 1) {
		found, ok := h.questions[h.keys[exercise]+id]
		return found, ok && (marked || !at.choice || slices.Index(h.order, found) == slices.Index(h.order, at)+1)
	}
	return at, false
}

// isHeading tells a heading from a line that merely begins like one: a numbered
// production, a row of a table, a stack, a transition.
func isHeading(written string, after lex.Cursor, closed, announced bool) bool {
	rest := after.Rest()
	bracketed := strings.HasSuffix(strings.TrimRight(after.Text[:after.At], ".: "), ")")
	if len(written) == 1 && unicode.IsLetter(rune(written[0])) {
		dotted := strings.HasSuffix(after.Text[:after.At], ".") && (after.Done() || after.Text[after.At] == ' ') && written == strings.ToLower(written)
		return (bracketed || dotted || announced && closed) && !after.Sees("$),|") && (written == strings.ToLower(written) || announced || after.At == len(after.Text)-len(strings.TrimLeft(after.Text, " "))+2 && after.Space() > 0)
	}
	if announced {
		return closed || !strings.ContainsAny(written, " \t")
	}
	if !strings.ContainsFunc(written, unicode.IsLetter) {
		return (closed || strings.Contains(written, ".")) && !strings.ContainsAny(written, " \t") && (!strings.ContainsAny(rest, "→>|\t") && !strings.Contains(rest, "::=") || after.Sees("[{")) &&
			(rest != "" || bracketed || strings.Contains(after.Text, "."))
	}
	if strings.ContainsAny(written, " \t") {
		return bracketed
	}
	word := after
	spaced := word.Space() > 0 && unicode.IsLower(rune(written[len(written)-1])) && !word.Sees("0123456789-→>|") && !strings.ContainsAny(rest, "$#")
	return closed || spaced || len(word.Letters()) > 1 || after.Sees("(")
}

// ofFile gives the place that a file's name, or its column's title, puts it in.
func (h *headings) ofFile(file document.File, files []document.File) place {
	nowhere := place{exercise: -1}
	if len(h.order) == 1 {
		return h.order[0]
	}
	if file.Title == "" {
		if len(files) == 1 {
			return nowhere
		}
		return h.ofName(file.Name)
	}
	// "Response 3" is the third question, unless there are no more columns than exercises.
	if n := responseNumber(file.Title); n > 0 {
		if len(h.keys) > 1 && !slices.ContainsFunc(files, func(f document.File) bool { return responseNumber(f.Title) > len(h.keys) }) {
			return nowhere
		}
		if n <= len(h.order) && (len(files) > 1 || n > 1) {
			return h.order[n-1]
		}
		return nowhere
	}
	at, _, _ := h.read(lex.Fold(file.Title), true, nowhere)
	return at
}

func responseNumber(title string) int {
	c := lex.Plain(strings.ToLower(title))
	if !c.Eat("response", "risposta data") {
		return 0
	}
	n, _ := strconv.Atoi(c.Rest())
	return n
}

// ofName finds an id among the words of a file's name: "1b.png", "s001_es2.txt".
func (h *headings) ofName(name string) place {
	nowhere := place{exercise: -1}
	for _, word := range slices.Backward(strings.FieldsFunc(stem(name), func(r rune) bool { return r == '_' || r == ' ' || r == '-' })) {
		if at, rest, ok := h.read(word, false, nowhere); ok && rest == "" {
			return at
		}
	}
	return nowhere
}
