package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// findHeadedRows reads a table that has each row's entries under the state's heading, one to a line.
func (f *reader) findHeadedRows() {
	var run []entryLine
	var state lex.Label
	keep := func() {
		if slices.ContainsFunc(run, entryLine.reduces) && run[0].entries[0].state != run[len(run)-1].entries[0].state {
			f.keepListed(run)
			table := f.Tables[len(f.Tables)-1]
			table.headed = true
			// The items may stand under the same headings, and then the moves are their transitions too.
			items := slices.ContainsFunc(f.Lines[run[0].line:run[len(run)-1].line], func(l ink.Line) bool { return !l.IsClaimed() && f.HasItem(l.Text) })
			for _, l := range run {
				if table.shared[l.line] = ink.Claimed; items && !l.reduces() {
					table.shared[l.line] = ink.Free
				}
			}
		}
		run, state = nil, lex.Label{}
	}
	for i := range f.Lines {
		line := &f.Lines[i]
		if i > 0 && line.Section != f.Lines[i-1].Section || line.IsOwned() {
			keep()
		}
		c := f.Read(line.Text)
		if line.IsClaimed() || len(line.Text) > 80 {
			continue
		}
		if label, ok := c.SingleLabel(); ok && (c.Eat(":") || !label.Bare()) && c.Done() {
			if slices.ContainsFunc(run, func(l entryLine) bool { return l.entries[0].state.Key == label.Key }) {
				keep()
			}
			state = label
		} else if state.Key != "" {
			if e, ok := f.headedEntry(state, line.Text); ok {
				run = append(run, entryLine{i, []entry{e}})
			}
		}
	}
	keep()
}

// headedEntry reads "a shift 5", "on $: r2" or "E go to state 3".
func (f *reader) headedEntry(state lex.Label, text string) (entry, bool) {
	c := f.Read(text)
	c.Keyword(vocab.On)
	symbol, ok := c.WholeSymbol()
	if !ok {
		return entry{}, false
	}
	_ = c.AnyArrow() || c.EatOne("=:")
	acts := entryActions(&c, f.IsNonterminal(symbol))
	return entry{state, symbol, acts}, acts != nil && (c.Done() || c.Sees("()") || acts[0].Kind == answer.Reduce) && !f.opensWithItem(text)
}

func (f *reader) opensWithItem(text string) bool {
	c := f.Read(text)
	return c.StartsRule() && f.HasItem(text)
}

func (l entryLine) reduces() bool {
	return slices.ContainsFunc(l.entries[0].acts, func(act lex.Act) bool { return act.Kind == answer.Reduce })
}
