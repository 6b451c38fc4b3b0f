package diff

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/result"
)

// usualBytes is room for most answers.
const usualBytes = 1024

// texts gives what the student wrote and the reference, as lines.
func texts(d *result.Detail) (written, expected []string) {
	s := speller{layout: d.Layout, header: d.Written.Header, skipsOmitted: true}
	s.text.Grow(usualBytes)
	written = s.spell(d.Written.Rows)
	if d.Written.Equal(d.Expected) {
		return written, written
	}
	s.header, s.skipsOmitted = d.Expected.Header, false
	return written, s.spell(d.Expected.Rows)
}

// A speller puts rows into lines.
type speller struct {
	layout       result.Layout
	header       []string
	skipsOmitted bool // as it must, to give what the student wrote

	text  strings.Builder // holds all the lines
	start int             // of the line in hand
	lines []string
}

func (s *speller) spell(rows []result.Row) []string {
	s.lines = make([]string, 0, 4*len(rows))
	for _, row := range rows {
		isNameShown := s.shows(row.Name) && row.Name.Text != ""
		if s.skipsOmitted && !isNameShown && !s.showsAny(row.Cells...) {
			continue
		}
		switch s.layout {
		case result.Lines:
			s.line(row)
		case result.Sets:
			s.set(row)
		case result.Boxes:
			s.box(row)
		case result.Grid:
			s.gridRow(row)
		}
	}
	return s.lines
}

func (s *speller) line(row result.Row) {
	s.add(row.Name.Text, " ")
	s.join(" ", row.Cells...)
	s.endLine()
}

func (s *speller) set(row result.Row) {
	if row.Name.Text != "" {
		s.add(row.Name.Text, " = ")
	}
	s.add("{")
	s.join(", ", row.Cells...)
	s.add("}")
	s.endLine()
}

// box repeats the box's name on each line, so that a hunk says which state it is about.
func (s *speller) box(row result.Row) {
	name := row.Name.Text
	if name != "" {
		name += ": "
	}
	if !s.showsAny(row.Cells...) {
		s.add(name)
		s.endLine()
	}
	for _, cell := range row.Cells {
		for _, span := range cell {
			if s.shows(span) {
				s.add(name, span.Text)
				s.endLine()
			}
		}
	}
}

// gridRow names each filled cell by its column, so that a row reads without the header.
func (s *speller) gridRow(row result.Row) {
	s.add(row.Name.Text)
	for i, cell := range row.Cells {
		if !s.showsAny(cell) {
			continue
		}
		s.add(" | ")
		if i+1 < len(s.header) {
			s.add(s.header[i+1], ": ")
		}
		s.join(" ", cell)
	}
	s.endLine()
}

func (s *speller) shows(span result.Span) bool { return !s.skipsOmitted || span.Sign != result.Omitted }

func (s *speller) showsAny(cells ...[]result.Span) bool {
	return slices.ContainsFunc(cells, func(cell []result.Span) bool { return slices.ContainsFunc(cell, s.shows) })
}

func (s *speller) join(separator string, cells ...[]result.Span) {
	before := ""
	for _, cell := range cells {
		for _, span := range cell {
			if s.shows(span) {
				s.add(before, span.Text)
				before = separator
			}
		}
	}
}

func (s *speller) add(texts ...string) {
	for _, text := range texts {
		s.text.WriteString(text)
	}
}

func (s *speller) endLine() {
	s.lines, s.start = append(s.lines, strings.TrimSpace(s.text.String()[s.start:])), s.text.Len()
}
