package predictive

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// Typed reads a trace typed as text, which begins on the first line.
func Typed(page *ink.Page, lines []layout.Line) (ink.Block, bool) {
	titled := isTitles(lines[0].Text)
	if !titled && !mayBeFirstRow(page.Grammar, lines[0].Text) {
		return ink.Block{}, false
	}
	if strings.Contains(lines[0].Text, "|") && !page.Names("|") {
		return barred(page, lines)
	}
	t := typist{Lexicon: page.Lexicon, titled: titled}
	if !titled && !t.add(&lines[0]) {
		return ink.Block{}, false
	}
	cut := layout.Body(lines, t.add)
	block, ok := build(page.Lexicon, t.rows, layout.Region{Bottom: len(cut.Lines) - 1})
	if !ok || len(cut.Lines) == 1 {
		return ink.Block{}, false
	}
	if t.unmarked && !t.expandsFirst() {
		return ink.Block{}, false
	}
	cut.Grid = make(layout.Grid, len(cut.Lines))
	return block.In(cut, lines), true
}

// mayBeFirstRow is a quick test that most lines fail: without titles, both the stack and the input have an end marker, or a production stands apart from them.
func mayBeFirstRow(g *lr.Grammar, text string) bool {
	start := g.Name(g.Start())
	isParted := strings.ContainsAny(text, ",\t") || strings.Contains(strings.TrimSpace(text), "  ")
	expands := isParted && strings.Count(text, start) > 1 && strings.ContainsAny(text, "→>")
	return expands || strings.Count(text, "$")+strings.Count(text, "#") > 1 && strings.Contains(text, start)
}

// expandsFirst tells a trace from the entries of a table: its second row has another stack and the same input, of several symbols.
func (t *typist) expandsFirst() bool {
	first, second := t.rows[0], t.rows[1]
	if second.input == nil || *second.input != *first.input || *second.stack == *first.stack {
		return false
	}
	input, _ := readField(t.Lexicon, *first.input)
	action, _ := readAction(t.Lexicon, first.action)
	return len(input.symbols) > 1 && !strings.Contains(*first.input, ",") && action.Rule != nil
}

// barred reads lines whose cells are parted by bars as a grid.
func barred(page *ink.Page, lines []layout.Line) (ink.Block, bool) {
	isStack := func(cell document.Cell) bool {
		return strings.ContainsAny(cell.Text, "$#") && isFirstStack(page.Lexicon, cell.Text)
	}
	if !isTitles(lines[0].Text) && !slices.ContainsFunc(lines[0].Split("|"), isStack) {
		return ink.Block{}, false
	}
	cut := layout.Delimited(lines, "|")
	block, ok := Grid(page, cut.Unbroken(), 0)
	if !ok {
		return block, false
	}
	return block.In(cut, lines), true
}

// A typist gathers the rows of a trace whose columns are held apart by spaces alone.
type typist struct {
	*lex.Lexicon
	titled     bool
	rows       []row
	inputFirst bool
	ended      bool // the input has an end marker
	unmarked   bool // neither titles nor end markers show that it is a trace
}

func (t *typist) add(line *layout.Line) bool {
	text := withoutNumber(spaced(line))
	for _, cut := range [...]func(string) []string{wideFields, t.tupleFields, markedFields, spacedFields, t.labelledFields} {
		if r, ok := t.sort(cut(text)); ok {
			r.pos, t.rows = line.Pos, append(t.rows, r)
			return true
		}
	}
	if len(t.rows) == 0 || len(strings.Fields(text)) > 2 {
		return false
	}
	action, ok := readAction(t.Lexicon, text)
	isLast := ok && (action.Kind == answer.Accept || action.Kind == answer.Reject)
	if isLast {
		t.rows = append(t.rows, row{pos: line.Pos, action: text})
	}
	return isLast
}

// sort takes the last two fields before the action for the stack and the input. One before them is what has been matched.
func (t *typist) sort(fields []string) (row, bool) {
	if len(fields) > 2 && isNumber(fields[0]) {
		fields = fields[1:]
	}
	n := 0
	for ; n < min(len(fields), 3); n++ {
		if _, ok := readField(t.Lexicon, fields[n]); !ok || n == 2 && t.opensAction(fields[n]) {
			break
		}
	}
	if n < 2 {
		return row{}, false
	}
	stack, input := fields[n-2], fields[n-1]
	if len(t.rows) == 0 {
		t.inputFirst = isFirstStack(t.Lexicon, input)
	}
	if t.inputFirst {
		stack, input = input, stack
	}
	r := row{stack: &stack, input: &input, action: strings.Join(fields[n:], " ")}
	f, _ := readField(t.Lexicon, input)
	if len(t.rows) > 0 {
		return r, f.isInput() && f.ended == t.ended
	}
	t.ended = f.ended
	t.unmarked = !t.titled && (!f.ended || !t.isMarked(stack))
	return r, isFirstStack(t.Lexicon, stack) && isFirstInput(t.Lexicon, input)
}

func (t *typist) opensAction(text string) bool {
	_, isAction := readAction(t.Lexicon, text)
	return isAction || isNoAction(text)
}

func (t *typist) isMarked(text string) bool {
	f, _ := readField(t.Lexicon, text)
	return f.ended
}

// spaced gives a line with a tab wherever a PDF has a wide gap.
func spaced(line *layout.Line) string {
	if line.Words == nil {
		return line.Text
	}
	var text strings.Builder
	for _, phrase := range line.Phrases(layout.UsualTab) {
		text.WriteString(phrase.Text + "\t")
	}
	return text.String()
}

func wideFields(text string) []string {
	var fields []string
	for field := range strings.SplitSeq(strings.ReplaceAll(text, "\t", "  "), "  ") {
		if field = strings.TrimSpace(field); field != "" {
			fields = append(fields, field)
		}
	}
	return fields
}

// tupleFields cuts "(S $, a b $) S → a S b".
func (t *typist) tupleFields(text string) []string {
	text = strings.TrimLeft(text, "⊢|- ")
	end := strings.LastIndexAny(text, "$#") + 1
	if end == 0 && !t.Names(")") {
		end = max(strings.Index(text, ")"), 0)
	}
	if !strings.HasPrefix(text, "(") || !strings.HasPrefix(text[end:], ")") || t.Names(",") {
		return nil
	}
	return append(strings.Split(text[1:end], ","), text[end+1:])
}

// labelledFields cuts "stack: S $, rest a b $: S → a S b" at whatever is no symbol, up to the second end marker.
func (t *typist) labelledFields(text string) (fields []string) {
	c, from, markers := t.Read(text), 0, 0
	for markers < 2 && !c.Done() {
		at := c.At
		if symbol, ok := c.Symbol(); ok || c.Epsilon() {
			if ok && symbol == lr.End {
				markers++
			}
			continue
		}
		if word := c.Skip(); len(word) == 1 || word == "" && !strings.ContainsAny(c.Text[at:c.At], ",;:/=") {
			return nil
		}
		fields, from = append(fields, strings.TrimSpace(text[from:at])), c.At
	}
	fields = append(fields, strings.TrimSpace(text[from:c.At]), strings.TrimLeft(c.Rest(), ",;:/ "))
	if markers < 2 {
		return nil
	}
	return slices.DeleteFunc(fields, func(field string) bool { return field == "" })
}

// markedFields cuts after the end markers of "S $ a b $ S → a S b".
func markedFields(text string) []string {
	fields := strings.SplitAfterN(text, "$", 3)
	if len(fields) < 3 {
		return nil
	}
	return fields
}

// spacedFields cuts "$S ab$ S → aSb".
func spacedFields(text string) []string { return strings.SplitN(text, " ", 3) }
