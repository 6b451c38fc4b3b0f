package traces

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// Typed reads a trace typed as text, which begins on the first line: by its columns if it keeps
// to them, or else line by line. The reading that goes further holds, and then the one with less unread.
func Typed(page *ink.Page, lines []layout.Line) (best ink.Block, found bool) {
	if isCellEntry(lines[0].Text) {
		return best, false
	}
	offer := func(block ink.Block, ok bool) {
		if ok && (!found || cmp.Or(block.Bottom-best.Bottom, unread(best.Whole)-unread(block.Whole)) > 0) {
			best, found = block, true
		}
	}
	titled := isTitles(lines[0].Text)
	if titled || mayBeTitles(lines) {
		cut := inColumns(lines)
		if block, ok := Grid(page, cut.Grid, 0); ok {
			offer(block.In(cut, lines), true)
		}
	}
	offer(byLines(page, lines, titled))
	if !found {
		offer(byLabels(page, lines))
	}
	return best, found
}

// isCellEntry is a quick test for the "ACTION[3, $] = r2" of a listed table, which has all the signs of a row and no columns.
func isCellEntry(text string) bool {
	c := lex.Plain(text)
	opens := len(c.Letters()) > 1 && strings.HasPrefix(text[c.At:], "[")
	return opens && !hasColumns(text)
}

func hasColumns(text string) bool {
	return strings.ContainsAny(text, "|\t") || strings.Contains(strings.TrimSpace(text), "  ")
}

func isTitles(text string) bool {
	if len(text) > 160 || strings.ContainsAny(text, ":.$=→>") || strings.IndexAny(text, digits) == 0 {
		return false
	}
	senses := lex.Senses(text)
	isShort := len(strings.Fields(text)) <= 8 || strings.ContainsAny(text, "|\t")
	return senses.Has(vocab.Input) && senses.Has(vocab.Stack|vocab.Symbols) && isShort
}

// mayBeTitles is a quick test for titles in any language: words in columns.
func mayBeTitles(lines []layout.Line) bool {
	text := strings.Trim(lines[0].Text, " \t|")
	return len(lines) > 3 && hasColumns(text) && !strings.ContainsAny(text, digits+"$={→>")
}

// inColumns cuts lines at bars or tabs, or under the titles. It stops at a line that does not keep to the columns.
func inColumns(lines []layout.Line) layout.Cut {
	titles := lines[0].Phrases(layout.UsualTab)
	cells := func(line *layout.Line) []document.Cell {
		phrases := line.Phrases(layout.UsualTab)
		if slices.ContainsFunc(phrases, func(phrase document.Word) bool { return layout.Crosses(titles, phrase) }) {
			return nil
		}
		return layout.Under(titles, phrases, line.Pos)
	}
	if at := strings.IndexAny(lines[0].Text, "|\t"); at >= 0 {
		delimiter := lines[0].Text[at : at+1]
		cells = func(line *layout.Line) []document.Cell { return line.Split(delimiter) }
	}
	grid := layout.Grid{cells(&lines[0])}
	cut := layout.Body(lines, func(line *layout.Line) bool {
		row := cells(line)
		keeps := len(row) == len(grid[0]) || len(row) > 1 && len(row) == len(grid[0])-1
		if keeps {
			grid = append(grid, row)
		}
		return keeps
	})
	cut.Grid = grid
	cut.Grid = cut.Unbroken()
	return cut
}

// byLines reads lines that each have a stack and then the input that remains, however they are parted.
func byLines(page *ink.Page, lines []layout.Line, titled bool) (ink.Block, bool) {
	unmarked := !titled && opensWithoutMarker(lines)
	if !titled && !unmarked && lastEndMarker(lines[0].Text) < 0 {
		return ink.Block{}, false
	}
	var rows []row
	bullet := bulletOf(lines[min(oneIf(titled), len(lines)-1)].Text)
	if !titled {
		first, ok := sortLine(page, withoutLead(lines[0], bullet), unmarked)
		if rows = append(rows, first); !ok || !mayBeFirst(page, first) {
			return ink.Block{}, false
		}
	}
	var last *layout.Line
	cut := layout.Body(lines, func(line *layout.Line) bool {
		within := last == nil || mayGoOn(last, line)
		r, ok := sortLine(page, withoutLead(*line, bullet), within)
		if !ok && within {
			r, ok = actionAlone(page, line, len(rows) > 0 && rows[len(rows)-1].actions == nil)
		}
		if ok {
			rows, last = append(rows, r), line
		}
		return ok
	})
	return blockOf(page, lines, cut, rows, titled)
}

// byLabels reads lines that all put the same words before their stacks and their input.
func byLabels(page *ink.Page, lines []layout.Line) (ink.Block, bool) {
	if !mayBeRow(page, lines[0].Text) {
		return ink.Block{}, false
	}
	var rows []row
	bullet := bulletOf(lines[0].Text)
	_, shared := atLabels(page, withoutLead(lines[0], bullet).Text)
	isRow := func(line *layout.Line) bool {
		fields, labels := atLabels(page, withoutLead(*line, bullet).Text)
		r, ok := sortFields(page, fields, false)
		if r.pos, ok = line.Pos, ok && labels == shared; ok {
			rows = append(rows, r)
		}
		return ok
	}
	if shared == "" || !isRow(&lines[0]) || !mayBeFirst(page, rows[0]) {
		return ink.Block{}, false
	}
	// Lines that are worded otherwise are left, with all the others, to the reader of keys.
	cut := layout.Body(lines, isRow)
	if len(cut.Passed) > 0 || rows[len(rows)-1].actions == nil || !endsRun(page, rows[len(rows)-1]) {
		return ink.Block{}, false
	}
	return blockOf(page, lines, cut, rows, false)
}

func endsRun(page *ink.Page, r row) bool {
	return ends(answer.Step{Action: readDeed(page, r.actions[0]).Action})
}

// opensWithoutMarker is a quick test for a trace that has neither titles nor an end marker: one of its first two lines shifts.
func opensWithoutMarker(lines []layout.Line) bool {
	first := lines[0].Text
	isParted := hasColumns(first) || strings.ContainsAny(first, "(;")
	if len(lines) <= 3 || !isParted || strings.ContainsAny(first, "$#{") {
		return false
	}
	return endsInShift(first) || endsInShift(lines[1].Text)
}

func endsInShift(text string) bool {
	const tail = 16
	for word := range strings.FieldsSeq(text[max(0, len(text)-tail):]) {
		if len(word) > 1 && vocab.Of(strings.TrimRight(word, digits)).Has(vocab.Shift) {
			return true
		}
	}
	return false
}

// blockOf reads the rows that some lines were sorted into.
func blockOf(page *ink.Page, lines []layout.Line, cut layout.Cut, rows []row, titled bool) (ink.Block, bool) {
	if len(cut.Lines) == 1 {
		return ink.Block{}, false
	}
	piece := &ink.Piece{}
	traces := build(page, rows, piece)
	if len(traces) == 0 || !titled && !speaksForItself(rows, traces[0]) {
		return ink.Block{}, false
	}
	cut.Grid = make(layout.Grid, len(cut.Lines))
	block := ink.Block{Region: layout.Region{Bottom: len(cut.Lines) - 1}, Whole: piece, Parts: ink.Parts(traces)}
	return block.In(cut, lines), true
}

// mayBeFirst reports whether a row has input to read, and no more in a field than a step's number and a state.
func mayBeFirst(page *ink.Page, r row) bool {
	in, _ := readInput(page, r.input)
	return len(in.symbols) > 0 && !slices.ContainsFunc(r.stacks, func(text string) bool { return len(strings.FieldsFunc(text, isNoDigit)) > 1 })
}

// mayGoOn reports whether a line is near enough to the last row to be one without an end marker.
func mayGoOn(last, line *layout.Line) bool { return line.Pos.Line <= last.Pos.Line+2 }

// bulletOf gives the mark that opens the first row. Its stack is empty, so the mark is no terminal.
func bulletOf(text string) string {
	if text = strings.TrimSpace(text); strings.HasPrefix(text, "* ") || strings.HasPrefix(text, "- ") {
		return text[:2]
	}
	return ""
}

// withoutLead takes off a line its bullet, the arrow that joins it to the last, and a "Step 3:".
func withoutLead(line layout.Line, bullet string) *layout.Line {
	c := lex.Plain(line.Text)
	if c.Eat(bullet); !c.AnyArrow() {
		c.Eat("⊢ ", "|- ")
	}
	if step := c; len(step.Letters()) > 3 && c.Keyword(vocab.Step) && c.Digits() != "" {
		c.EatOne(":.)")
	}
	if lead := line.Text[:c.At]; strings.TrimSpace(lead) != "" {
		line.Text, line.Words = line.Text[c.At:], nil
	}
	return &line
}
