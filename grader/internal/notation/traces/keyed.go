package traces

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A key is a word that says what follows it, as in "stack: 0 2" or "the stack is now 0 2".
type key struct {
	word        string
	field       field
	from, value int  // where the word and its value begin
	firm        bool // a colon follows it
}

// A telling gathers a trace that is told a configuration at a time.
type telling struct {
	*ink.Page
	piece   ink.Piece
	rows    []row
	seen    []string // the keys of the last row
	between []int    // the lines since then that tell an action
	spoken  bool     // some of it was picked out of sentences
}

// Keyed reads the traces that name the parts of each configuration, with or without prose between.
func Keyed(page *ink.Page) (all []*Trace) {
	t := telling{Page: page}
	for i := range page.Lines {
		line := &page.Lines[i]
		if len(t.rows) > 0 && (line.IsOwned() || line.Section != t.piece.Section) {
			all, t = append(all, t.traces()...), telling{Page: page}
		}
		if !line.IsOwned() {
			t.readLine(i)
		}
	}
	return append(all, t.traces()...)
}

// keysOf finds the keys of a line. In a sentence, only the stack's own name makes the other words keys.
func (t *telling) keysOf(text string) (keys []key, opens bool) {
	if !strings.ContainsAny(text, ":=$#"+digits) || !lex.Senses(text).Has(vocab.Stack|vocab.Symbols|vocab.Input|vocab.Action) {
		return nil, false
	}
	c := t.Read(text)
	if c.Keyword(vocab.Step); c.EatAll("(" + digits) {
		c.EatAll(").:-")
	}
	c.Space()
	start, namesStack := c.At, false
	var signs labelSigns
	for c.Space(); !c.Done(); c.Space() {
		k, ok := readKey(c, &signs)
		if !ok {
			c.Skip()
			continue
		}
		namesStack = namesStack || k.field == stack && !vocab.Of(k.word).Has(vocab.State|vocab.On)
		keys, c.At = append(keys, k), k.value
	}
	opens = len(keys) > 0 && keys[0].from == start
	if len(keys) > 0 && lex.Senses(text[:keys[0].from]).Has(vocab.Conflict) {
		return nil, false // the prefix or the stack with which a conflict is met
	}
	headsItems := len(keys) == 1 && t.HasItem(text[keys[0].value:]) // "State II: S → a • S"
	isKeyed := opens && keys[0].firm && !headsItems
	if !namesStack && !isKeyed {
		return nil, false
	}
	return keys, opens
}

// headsItems reports whether a key is the word before a state's name, with its items on the next line.
func (t *telling) headsItems(i int, k key) bool {
	word, _, _ := strings.Cut(k.word, " ")
	return vocab.Of(word).Has(vocab.State) && i+1 < len(t.Lines) && t.HasItem(t.Lines[i+1].Text+" ")
}

func readKey(c lex.Cursor, signs *labelSigns) (key, bool) {
	k := key{from: c.At}
	word := c.Letters()
	if k.field = fieldOf(word); len(word) < 4 || k.field == remark || k.field == nextState {
		return k, false
	}
	if more := c; len(more.Letters()) > 3 && more.Sees(":=") {
		c = more
	}
	k.word = strings.ToLower(c.Text[k.from:c.At])
	if k.field = fieldOf(k.word); k.field == action && !vocab.Of(word).Has(vocab.Action) {
		return k, false
	}
	// "is now", "diventa": a word or two that are no symbols.
	for n := 0; n < 2 && !c.Sees(":="); n++ {
		if next := c; len(next.Letters()) > 1 && !c.Splits(strings.TrimSpace(c.Text[c.At:next.At])) && fieldOf(c.Text[c.At:next.At]) == remark {
			c = next
		}
	}
	isCommonWord := vocab.Of(word).Has(vocab.State) || k.field == stack && vocab.Of(word).Has(vocab.On)
	needsSign := k.field == action || isCommonWord
	if needsSign {
		signs = &labelSigns{}
	}
	k.firm = signs.eat(&c)
	k.value = c.At
	return k, k.firm || !needsSign
}

// readLine reads the value of each key as far as it goes. What is left of the line may say the action.
func (t *telling) readLine(i int) {
	line := &t.Lines[i]
	if line.OnlyItems && len(t.rows) == 0 {
		return
	}
	keys, opens := t.keysOf(line.Text)
	if len(keys) == 1 && t.headsItems(i, keys[0]) {
		keys = nil
	}
	if len(keys) == 0 {
		t.readBetween(i)
		return
	}
	prose := [][2]int{{0, keys[0].from}}
	for n, k := range keys {
		end := len(line.Text)
		if n+1 < len(keys) {
			end = keys[n+1].from
		}
		size := t.valueSize(k, line.Text[k.value:end])
		if size == 0 && !k.firm {
			prose[len(prose)-1][1] = end
			continue
		}
		t.add(i, k, line.Text[k.value:k.value+size])
		t.piece.Claim(i, k.from, k.value+size)
		prose, t.spoken = append(prose, [2]int{k.value + size, end}), t.spoken || !opens
	}
	if len(prose) == 1 {
		return
	}
	for n, span := range prose {
		text := strings.Trim(line.Text[span[0]:span[1]], " \t,;:|")
		if acts := readDeed(t.Page, text).Kind != answer.NoAction; acts || n == 0 && opens {
			t.piece.Claim(i, span[0], span[1])
			t.rows[len(t.rows)-1].actions = append(t.rows[len(t.rows)-1].actions, []string{text}[:oneIf(acts)]...)
		}
	}
}

// readBetween reads a line that has no key: the number of a step, one more stack, of trees or values, or the action that leads to the next row.
func (t *telling) readBetween(i int) {
	const near = 4
	if len(t.rows) == 0 || i > t.piece.To+near {
		return
	}
	text := t.Lines[i].Text
	c := t.Read(text)
	isNumber := c.Keyword(vocab.Step) && c.EatAll(digits+".:)") && c.Done()
	if isNumber || t.piece.To == i-1 && strings.Contains(text, " :: ") {
		t.piece.ClaimWorking(i, 0, len(text))
	} else if d := readDeed(t.Page, text); (d.Kind == answer.Reduce || d.isShift()) && d.IsWhole() {
		t.between = append(t.between, i)
	}
}

// valueSize gives the length of the start of a text that is a key's value.
func (t *telling) valueSize(k key, text string) int {
	if k.field == action {
		return len(text)
	}
	reader, size, paused := laxStackReader(t.Page, append(t.firstStacks(), text)...), 0, 0
	for c := lex.Plain(text); !c.Done(); {
		c.Space()
		word, _, _ := strings.Cut(strings.ReplaceAll(c.Rest()[:min(len(c.Rest()), 256)], "\t", " "), " ")
		c.At += len(word)
		if _, isInput := readInput(t.Page, strings.TrimRight(word, ",;:.)")); !reader.isStack(word) || k.field == remaining && !isInput {
			return cmp.Or(paused, size)
		}
		if size = c.At; strings.ContainsAny(lex.LastRune(word), ",;:.]}") {
			paused = size
		}
		if k.field == remaining && lastEndMarker(word) >= 0 {
			break
		}
	}
	return size
}

func (t *telling) firstStacks() []string {
	if len(t.rows) == 0 {
		return nil
	}
	return slices.Clip(t.rows[0].stacks)
}

// add gives a value to the last row, or to a new one if that has the key already.
func (t *telling) add(i int, k key, value string) {
	if len(t.rows) == 0 {
		t.piece = t.PieceAt(i)
	}
	if len(t.rows) == 0 || slices.Contains(t.seen, k.word) {
		if n := len(t.rows) - 1; len(t.between) == 1 && t.rows[n].actions == nil {
			text := strings.TrimSpace(t.Lines[t.between[0]].Text)
			t.rows[n].actions, t.spoken = []string{text}, t.spoken || readDeed(t.Page, text).Text != text
			t.ClaimLine(&t.piece, t.between[0])
		}
		t.rows, t.seen, t.between = append(t.rows, row{pos: t.Lines[i].Pos}), nil, nil
	}
	t.piece.To, t.seen = i, append(t.seen, k.word)
	r := &t.rows[len(t.rows)-1]
	value = strings.TrimRight(strings.TrimSpace(value), ",;:. ")
	if k.field != stack {
		r.put(k.field, strings.TrimRight(value, "| "))
		return
	}
	// A bar or a dot may part the stack from the input.
	for _, sign := range [...]string{"|", "•", "."} {
		if held, rest, ok := strings.Cut(value, sign); ok && !t.Names(sign) && !strings.ContainsAny(rest, sign) {
			value = held
			r.put(remaining, strings.TrimSpace(rest))
		}
	}
	// The "e" after the last state is Italian for "and", even where it is a terminal.
	words := strings.Fields(value)
	endsWithAnd := len(words) > 1 && vocab.Of(words[len(words)-1]).Has(vocab.And)
	if endsWithAnd && !k.firm && strings.ContainsAny(value, digits) {
		value = strings.Join(words[:len(words)-1], " ")
	}
	r.stacks = append(r.stacks, value)
}

func (t *telling) traces() []*Trace {
	rows := slices.DeleteFunc(t.rows, func(r row) bool { return len(r.stacks) == 0 })
	if len(rows) < 3 {
		return nil
	}
	traces := build(t.Page, rows, &t.piece)
	if len(traces) == 0 || len(t.piece.Doubts) > len(rows)/2 {
		return nil
	}
	first := traces[0].Steps[0]
	if t.spoken && len(first.States) > 2 {
		return nil // stacks quoted in an essay
	}
	if t.spoken || !isInitial(first) {
		// The first configuration may be told in the prose above.
		t.piece.Guess(first.Pos, t.Lines[t.piece.From].Text)
	}
	steps := traces[len(traces)-1].Steps
	t.endInProse(&steps[len(steps)-1])
	for _, trace := range traces {
		trace.Piece = t.piece
	}
	return traces
}

// endInProse takes the last action from a sentence just after the trace, such as "so the string is accepted".
func (t *telling) endInProse(last *answer.Step) {
	const near = 5
	for _, line := range t.Lines[t.piece.To+1 : min(t.piece.To+near, len(t.Lines))] {
		senses := lex.Senses(t.Affirmed(line.Text))
		if last.Action.Kind != answer.NoAction || line.Section != t.piece.Section || !senses.Has(vocab.Accept|vocab.Reject) {
			continue
		}
		if last.Action = (answer.Action{Kind: answer.Accept, Text: line.Text}); senses.Has(vocab.Reject | vocab.Not) {
			last.Action.Kind = answer.Reject
		}
	}
}
