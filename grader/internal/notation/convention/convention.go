// Package convention infers the notation of one script from its own regularity and the grammar,
// as a person does, and hands on lines in which that notation is the usual one.
//
// A convention holds for the whole script, and only gives a meaning to a token that has none.
package convention

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/rubric"
)

// A Script is a student's lines for one exercise, with what is known of their notation.
type Script struct {
	Lexicon     *lex.Lexicon
	Lines       []layout.Line
	Conventions []Convention

	questions []*rubric.Question
	isCopy    bool // Lines may be written to
}

// A Convention is an unusual notation, with the places where it is used.
type Convention struct {
	answer.Habit
	Places []document.Pos
}

// IsUsedIn reports whether the convention is used in any of some lines.
func (c Convention) IsUsedIn(lines []document.Range) bool {
	return slices.ContainsFunc(lines, func(r document.Range) bool { return slices.ContainsFunc(c.Places, r.Has) })
}

// Infer finds the conventions of some lines. Each step stands on those before it.
func Infer(lexicon *lex.Lexicon, lines []layout.Line, questions []*rubric.Question) Script {
	s := Script{Lexicon: lexicon, Lines: lines, questions: questions}
	s.inferNames()
	s.inferArrow()
	s.inferStacking()
	s.inferDot()
	s.inferSharedHeads()
	s.inferFunctions()
	s.inferEpsilon()
	s.inferEndMarker()
	s.inferItems()
	s.inferNumberedItems()
	return s
}

// texts yields each line, and each row of a table with its cells parted by tabs.
func (s *Script) texts() iter.Seq2[*layout.Line, string] {
	return func(yield func(*layout.Line, string) bool) {
		for i := range s.Lines {
			line := &s.Lines[i]
			if line.Text != "" && !yield(line, line.Text) {
				return
			}
			for _, row := range line.Grid {
				if !yield(line, joinCells(row)) {
					return
				}
			}
		}
	}
}

func joinCells(row []document.Cell) string {
	cells := make([]string, len(row))
	for n, cell := range row {
		cells[n] = cell.Text
	}
	return strings.Join(cells, "\t")
}

// count gives the number of lines and rows that have any of some texts, but stops once there are enough.
func (s *Script) count(enough int, wanted ...string) (lines int) {
	has := func(text string) bool {
		return slices.ContainsFunc(wanted, func(w string) bool { return strings.Contains(text, w) })
	}
	for i := 0; i < len(s.Lines) && lines < enough; i++ {
		if has(s.Lines[i].Text) {
			lines++
		}
		for _, row := range s.Lines[i].Grid {
			if slices.ContainsFunc(row, func(cell document.Cell) bool { return has(cell.Text) }) {
				lines++
			}
		}
	}
	return lines
}

// has reports whether any line or cell has any of some texts.
func (s *Script) has(wanted ...string) bool { return s.count(1, wanted...) > 0 }

// A span is some bytes of a text.
type span struct{ from, to int }

// copyLines makes the lines the script's own, to write to.
func (s *Script) copyLines() {
	if s.isCopy {
		return
	}
	s.Lines, s.isCopy = slices.Clone(s.Lines), true
	for i := range s.Lines {
		s.Lines[i].Grid = slices.Clone(s.Lines[i].Grid)
		for r, row := range s.Lines[i].Grid {
			s.Lines[i].Grid[r] = slices.Clone(row)
		}
	}
}

// rewriteRows rewrites each line, and each row as texts gives it, and tells a convention where that changed something.
func (s *Script) rewriteRows(c *Convention, rewrite func(string) string) {
	s.copyLines()
	for i := range s.Lines {
		line := &s.Lines[i]
		if text := rewrite(line.Text); text != line.Text {
			line.Text, line.Words, c.Places = text, nil, append(c.Places, line.Pos)
		}
		for _, row := range line.Grid {
			written := joinCells(row)
			if cells := strings.Split(rewrite(written), "\t"); len(cells) == len(row) && strings.Join(cells, "\t") != written {
				for n := range row {
					row[n].Text = strings.TrimSpace(cells[n])
				}
				c.Places = append(c.Places, row[0].Pos)
			}
		}
	}
}

// adopt writes meant in place of the spans that a function finds in each line and cell.
func (s *Script) adopt(written, meant string, find func(text string) []span) {
	s.copyLines()
	c := Convention{Habit: answer.Habit{Written: written, Meant: meant}}
	rewrite := func(text *string, pos document.Pos) bool {
		spans := find(*text)
		if len(spans) > 0 {
			*text, c.Places = replace(*text, spans, meant), append(c.Places, pos)
		}
		return len(spans) > 0
	}
	for i := range s.Lines {
		line := &s.Lines[i]
		if rewrite(&line.Text, line.Pos) {
			line.Words = slices.Clone(line.Words)
			for n := range line.Words {
				line.Words[n].Text = strings.Replace(line.Words[n].Text, written, meant, 1)
			}
		}
		for _, row := range line.Grid {
			for n := range row {
				rewrite(&row[n].Text, row[n].Pos)
			}
		}
	}
	s.Conventions = append(s.Conventions, c)
}

// replace puts a text in place of some spans. What it is shorter by is made up at the next wide gap, so that columns stay.
func replace(text string, spans []span, with string) string {
	var out strings.Builder
	at, owed := 0, 0
	copyTo := func(end int) {
		before, after, hasGap := strings.Cut(text[at:end], "  ")
		if out.WriteString(before); hasGap {
			out.WriteString(strings.Repeat(" ", 2+max(owed, 0)) + after)
			owed = 0
		}
	}
	for _, found := range spans {
		copyTo(found.from)
		out.WriteString(with)
		at, owed = found.to, owed+utf8.RuneCountInString(text[found.from:found.to])-utf8.RuneCountInString(with)
	}
	copyTo(len(text))
	return out.String()
}

// votes counts how often each token is seen in some part.
type votes map[string]int

// winner gives the token with the most votes, if it has enough, and twice as many as any other.
func (v votes) winner(enough int) (string, bool) {
	ranked := slices.SortedFunc(maps.Keys(v), func(a, b string) int { return cmp.Or(v[b]-v[a], cmp.Compare(a, b)) })
	if len(ranked) == 0 {
		return "", false
	}
	isClose := len(ranked) > 1 && v[ranked[0]] < 2*v[ranked[1]]
	return ranked[0], v[ranked[0]] >= enough && !isClose
}

// wholeTokens finds a token where it is not part of a longer word. It may follow symbols that are run together, as in "abZ".
func (s *Script) wholeTokens(token string) func(string) []span {
	return func(text string) (spans []span) {
		for at := 0; ; {
			found := strings.Index(text[at:], token)
			if found < 0 {
				return spans
			}
			from := at + found
			at = from + len(token)
			before := text[len(strings.TrimRightFunc(text[:from], isWordRune)):from]
			next, _ := utf8.DecodeRuneInString(text[at:])
			standsApart := !isWordRune(next) && (before == "" || s.Lexicon.Splits(before))
			if standsApart || !strings.ContainsFunc(token, isWordRune) {
				spans = append(spans, span{from, at})
			}
		}
	}
}
