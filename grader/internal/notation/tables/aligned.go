package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sets"
	"lrgrade/grader/internal/notation/traces"
	"lrgrade/grader/internal/notation/vocab"
)

// aligned reads a table that only spaces hold together.
func (f *reader) aligned(lines []layout.Line, tabWidth int) typedGrid {
	titles := f.alignedTitles(&lines[0], tabWidth)
	if len(titles) == 0 {
		return typedGrid{}
	}
	var rows []layout.Row
	typed := typedGrid{lines: append([]int{0}, layout.BodyLines(lines, func(line *layout.Line) bool {
		row, ok := f.alignedRow(line, titles, tabWidth)
		if ok {
			rows = append(rows, row)
		}
		return ok
	})...)}
	if len(rows) == 0 {
		return typedGrid{}
	}
	if len(titles) > 1 && titles[0].Left <= rows[0].Name.Right && f.isCorner(titles) {
		titles = titles[1:]
	}
	typed.grid, typed.unsure = layout.Align(lines[0].Pos, titles, rows)
	return typed
}

// alignedTitles gives the titles from the first that is a symbol or names a set.
func (f *reader) alignedTitles(line *layout.Line, tabWidth int) []document.Word {
	var titles []document.Word
	for _, word := range line.Extents(tabWidth) {
		_, isSymbol := f.ColumnTitle(word.Text)
		switch {
		case len(titles) > 0 && strings.HasPrefix(word.Text, "(") && sets.Title(titles[len(titles)-1].Text) != 0:
		case len(titles) > 0 || isSymbol || sets.Title(word.Text) != 0 || vocab.Of(word.Text).Has(vocab.Action):
			titles = append(titles, word)
		}
	}
	return titles
}

// isCorner reports whether the first title, which stands over the names, is their title.
func (f *reader) isCorner(titles []document.Word) bool {
	first, isSymbol := f.ColumnTitle(titles[0].Text)
	return !isSymbol || slices.ContainsFunc(titles[1:], func(title document.Word) bool {
		symbol, ok := f.ColumnTitle(title.Text)
		return ok && symbol == first
	})
}

func (f *reader) alignedRow(line *layout.Line, titles []document.Word, tabWidth int) (layout.Row, bool) {
	words := line.Extents(tabWidth)
	if len(words) > 1 && vocab.Of(words[0].Text).Has(vocab.State) {
		words = words[1:]
	}
	if len(words) == 0 {
		return layout.Row{}, false
	}
	row := layout.Row{Pos: line.Pos, Name: words[0]}
	if words[0].Left >= titles[0].Left && titles[0].Left > 1 {
		// A second line of the row above, as for the other action of a conflict.
		row.Name = document.Word{}
	} else {
		words = words[1:]
	}
	if remark := slices.IndexFunc(words, func(w document.Word) bool {
		return w.Text == "<-" || w.Text == "←" || w.Text == "<--" || w.Text == "//"
	}); remark > 0 {
		words = words[:remark]
	}
	chunks := layout.Chunks(words)
	for _, chunk := range chunks {
		if whole := layout.Join(chunk); len(chunk) == 2 && len(chunks) > 1 && f.isConflictCell(whole, titles) {
			row.Cells = append(row.Cells, whole)
		} else {
			row.Cells = append(row.Cells, f.cellsOf(chunk)...)
		}
	}
	if len(row.Cells) == 1 && strings.ContainsAny(row.Name.Text, ".)") && traces.HasRule(f.Page, row.Cells[0].Text) {
		return row, false // a numbered production
	}
	if len(row.Cells) > 0 && row.Cells[0].Text == ":" {
		row.Cells = row.Cells[1:]
	}
	prose := slices.ContainsFunc(row.Cells, func(cell document.Word) bool {
		return strings.Count(cell.Text, " ") > 1 && !looksTechnical(cell.Text) && !f.isEntry(cell.Text)
	})
	return row, !prose && (len(row.Name.Text) < 6 || f.Names(row.Name.Text) || f.HeadsState(row.Name.Text))
}

// isConflictCell reports whether two actions such as "s3 r1" both stand under one title.
func (f *reader) isConflictCell(text document.Word, titles []document.Word) bool {
	c := f.Read(text.Text)
	acts, _ := c.Cell()
	return len(acts) == 2 && acts[0].Text != acts[1].Text && !acts[0].Bare && !acts[1].Bare && (acts[0].Kind == answer.Reduce || acts[1].Kind == answer.Reduce) &&
		len(slices.DeleteFunc(slices.Clone(titles), func(title document.Word) bool { return title.Left < text.Left-1 || title.Left > text.Right+1 })) == 1
}

func (f *reader) isEntry(text string) bool {
	actions, members := f.Read(text), f.Read(text)
	if _, ok := actions.Cell(); ok {
		return true
	}
	if _, ok := members.Bracketed(); !ok {
		members.List("")
	}
	return members.Done()
}

// cellsOf cuts words that single spaces part into cells, where each is an entry of its own.
func (f *reader) cellsOf(chunk []document.Word) []document.Word {
	whole := layout.Join(chunk)
	if len(chunk) == 1 {
		return chunk
	}
	var cells []document.Word
	c := f.Read(whole.Text)
	start, offset := 0, 0
	for next := 0; next < len(chunk); {
		if _, ok := c.Action(); !ok && !c.EatOne("-_.∅•") {
			return []document.Word{whole}
		}
		if c.EatAll(")]*"); c.EatOne("/,;") {
			continue
		}
		for ; next < len(chunk) && offset < c.At; next++ {
			offset += len(chunk[next].Text) + 1
		}
		if next > start {
			cells, start = append(cells, layout.Join(chunk[start:next])), next
		}
	}
	return cells
}

// looksTechnical reports whether text has the marks of an answer rather than of prose.
func looksTechnical(text string) bool {
	marks := 0 // in halves: a number alone says little
	for c := lex.Plain(text); !c.Done(); {
		if label, ok := c.Label(); ok && label.Bare() {
			marks++
		} else if ok || c.AnyArrow() || c.EatOne("{}|•=$") {
			marks += 2
		} else if word := c.Skip(); len(word) > 2 {
			marks -= 2
		}
	}
	return marks >= 3
}
