// Package diff writes a student's answers against the reference as a unified diff.
package diff

import (
	"slices"
	"strconv"
	"strings"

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

// A line is one line of the diff, with its sign: ' ', '-' or '+'.
type line struct {
	sign     byte
	text     string
	question string
}

// Unified gives the diff that turns what the student wrote into the reference.
func Unified(lang phrase.Language, student *result.Student) []byte {
	var lines []line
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
			lines = compare(lines, id, text(d.Layout, d.Written, true), text(d.Layout, d.Expected, false))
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
	switch {
	case slices.Equal(written, expected):
		add(' ', written)
	case len(written)+len(expected) > maxLines:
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
	return lines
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
			out = append(append(append(out, l.sign), l.text...), '\n')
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

// text gives a panel as lines. What the student wrote is the panel without its omitted spans.
func text(layout result.Layout, panel result.Panel, written bool) []string {
	lines := make([]string, 0, 4*len(panel.Rows))
	var cells [][]string
	var texts []string
	for _, row := range panel.Rows {
		cells, texts = cells[:0], texts[:0]
		for _, cell := range row.Cells {
			start := len(texts)
			for _, span := range cell {
				if !written || span.Sign != result.Omitted {
					texts = append(texts, label.OneLine(span.Text))
				}
			}
			cells = append(cells, texts[start:])
		}
		if written && len(texts) == 0 && (row.Name.Sign == result.Omitted || row.Name.Text == "") {
			continue
		}
		name := label.OneLine(row.Name.Text)
		switch layout {
		case result.Lines:
			lines = append(lines, strings.TrimSpace(name+" "+strings.Join(texts, " ")))
		case result.Sets:
			lines = append(lines, strings.TrimPrefix(name+" = {"+strings.Join(texts, ", ")+"}", " = "))
		case result.Boxes:
			lines = appendBox(lines, name, texts)
		case result.Grid:
			lines = append(lines, gridLine(name, panel.Header, cells))
		}
	}
	return lines
}

// appendBox repeats the box's name on each line, so that a hunk says which state it is about.
func appendBox(lines []string, name string, texts []string) []string {
	if name != "" {
		name += ": "
	}
	if len(texts) == 0 {
		return append(lines, strings.TrimSpace(name))
	}
	for _, text := range texts {
		lines = append(lines, name+text)
	}
	return lines
}

// gridLine names each filled cell by its column, so that a row reads without the header.
func gridLine(name string, header []string, cells [][]string) string {
	var row strings.Builder
	row.WriteString(name)
	for i, cell := range cells {
		if len(cell) == 0 {
			continue
		}
		row.WriteString(" | ")
		if i+1 < len(header) {
			row.WriteString(label.OneLine(header[i+1]))
			row.WriteString(": ")
		}
		row.WriteString(strings.Join(cell, " "))
	}
	return row.String()
}
