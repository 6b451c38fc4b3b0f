// Package diff writes a student's answers against the reference as a unified diff.
package diff

import (
	"strconv"

	"github.com/sergi/go-diff/diffmatchpatch"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
)

// context is the number of equal lines shown round a change.
const context = 3

// maxLines bounds the lines that are compared one by one, which takes time
// quadratic in the differences. A longer answer is shown as replaced whole.
const maxLines = 10_000

// usualLines is room for most scripts.
const usualLines = 128

// A line is one line of the diff, with its sign: ' ', '-' or '+'.
type line struct {
	sign     byte
	text     string
	question string
}

// Unified gives the diff that turns what the student wrote into the reference.
func Unified(lang phrase.Language, student *result.Student) []byte {
	lines := make([]line, 0, usualLines)
	for i := range student.Questions {
		q := &student.Questions[i]
		id := label.OneLine(q.ID)
		heading := "## " + id
		if q.Status == result.Review {
			heading += " (" + label.Status(lang, q.Status) + ")"
		}
		lines = append(lines, line{' ', heading, id})
		// An answer that nobody could read is not known to differ.
		if d := q.Detail; d != nil && (q.Status != result.Review || d.Written.HasWriting()) {
			written, expected := texts(d)
			lines = compare(lines, id, written, expected)
		}
	}
	out := []byte("--- " + label.OneLine(student.ID) + "\n+++ " + phrase.ReportDiffReference.In(lang) + "\n")
	return appendHunks(out, lines)
}

func compare(lines []line, question string, written, expected []string) []line {
	add := func(sign byte, texts []string) {
		for _, text := range texts {
			lines = append(lines, line{sign, text, question})
		}
	}
	head, tail := sharedEnds(written, expected)
	add(' ', written[:head])
	ending := written[len(written)-tail:]
	written, expected = written[head:len(written)-tail], expected[head:len(expected)-tail]
	switch {
	case len(written) == 0, len(expected) == 0, len(written)+len(expected) > maxLines:
		add('-', written)
		add('+', expected)
	default:
		for _, run := range lineRuns(written, expected) {
			n := len([]rune(run.Text))
			switch run.Type {
			case diffmatchpatch.DiffEqual:
				add(' ', written[:n])
				written, expected = written[n:], expected[n:]
			case diffmatchpatch.DiffDelete:
				add('-', written[:n])
				written = written[n:]
			case diffmatchpatch.DiffInsert:
				add('+', expected[:n])
				expected = expected[n:]
			}
		}
	}
	add(' ', ending)
	return lines
}

// sharedEnds counts the lines that two texts begin with alike, and those of the rest that they end with.
func sharedEnds(a, b []string) (head, tail int) {
	shorter := min(len(a), len(b))
	for head < shorter && a[head] == b[head] {
		head++
	}
	for head+tail < shorter && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	return head, tail
}

// lineRuns compares two texts with one rune standing for each distinct line.
// Under maxLines these stay below the surrogates, which a string cannot hold.
func lineRuns(a, b []string) []diffmatchpatch.Diff {
	numbers := make(map[string]rune, len(a))
	encode := func(lines []string) []rune {
		runes := make([]rune, len(lines))
		for i, text := range lines {
			if numbers[text] == 0 {
				numbers[text] = rune(len(numbers) + 1)
			}
			runes[i] = numbers[text]
		}
		return runes
	}
	differ := diffmatchpatch.New()
	differ.DiffTimeout = 0 // the clock must not change the output
	return differ.DiffMainRunes(encode(a), encode(b), false)
}

func appendHunks(out []byte, lines []line) []byte {
	done, oldLine, newLine := 0, 1, 1
	for first := 0; first < len(lines); first++ {
		if lines[first].sign == ' ' {
			continue
		}
		last := first
		for i := first; i < len(lines) && i <= last+2*context+1; i++ {
			if lines[i].sign != ' ' {
				last = i
			}
		}
		start, end := max(first-context, 0), min(last+1+context, len(lines))
		oldLine, newLine = oldLine+start-done, newLine+start-done
		hunk := lines[start:end]
		oldCount, newCount := countWithout(hunk, '+'), countWithout(hunk, '-')
		out = append(out, "@@ -"+extent(oldLine, oldCount)+" +"+extent(newLine, newCount)+" @@ "+lines[first].question+"\n"...)
		for _, l := range hunk {
			out = append(append(append(out, l.sign), label.OneLine(l.text)...), '\n')
		}
		done, first, oldLine, newLine = end, last, oldLine+oldCount, newLine+newCount
	}
	return out
}

func countWithout(lines []line, sign byte) int {
	count := 0
	for _, l := range lines {
		if l.sign != sign {
			count++
		}
	}
	return count
}

func extent(start, count int) string { return strconv.Itoa(start) + "," + strconv.Itoa(count) }
