package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// addAfterthoughts reads the sentences below a table that supply what it plainly lacks: its accept, or a whole row.
// Other entries in sentences are left alone, as they more often speak of what might have been.
func (t *Table) addAfterthoughts(page *ink.Page) {
	const near = 8
	if t.Plain {
		return
	}
	for i := t.To + 1; i < min(t.To+near, len(page.Lines)) && page.Lines[i].Section == t.Section; i++ {
		if page.Lines[i].IsClaimed() {
			return
		}
		s := afterthought(page, page.Lines[i].Text)
		if s.entries == nil {
			continue
		}
		state := s.entries[0].state.Key
		isAccept := len(s.entries) == 1 && s.does(accepts) && !t.Accepts()
		if isRow := !t.has(state) && t.leadsTo(state); isAccept || isRow {
			s.line = i
			whole([]*Table{t, tableOf(page, []statement{s})})
		}
	}
}

func (t *Table) leadsTo(state answer.Label) bool {
	for _, action := range t.actions {
		if action.Kind == answer.Move && action.Target == state {
			return true
		}
	}
	return false
}

// afterthought reads a sentence that names a state and ends with its entries, as "I skipped row 3, it has r2 under c" does.
func afterthought(page *ink.Page, text string) statement {
	const longest = 200
	if len(text) > longest || digitsIn(text) == 0 {
		return statement{}
	}
	state, rest, ok := withoutState(page.Cursor(text))
	for c := page.Cursor(strings.TrimRight(rest, " .)")); ok && !c.Done(); {
		if s := readList(c, state); s.entries != nil && s.spans[0][1] == len(c.Text) {
			s.spans = [][2]int{{0, len(text)}}
			return s
		}
		if ok = !c.Sees("0123456789"); ok {
			word := c.Skip()
			ok = digitsIn(word) == 0 && !qualifies(word)
		}
	}
	return statement{}
}

// withoutState takes the first "in state 4" out of a text.
func withoutState(c lex.Cursor) (state lex.Label, rest string, ok bool) {
	for ; !c.Done(); c.Skip() {
		ahead := c
		ahead.Eat("in ", "nello ", "nella ")
		if state, ok = ahead.SingleLabel(); ok && !state.Bare() {
			return state, c.Text[:c.At] + c.Text[ahead.At:], true
		}
	}
	return state, "", false
}

// qualifies reports whether a word may deny what follows it, or make it depend on something.
func qualifies(word string) bool {
	const senses = vocab.Not | vocab.None | vocab.Suppose | vocab.Discard | vocab.Except | vocab.Conflict
	isCue := vocab.CueOf(word).Has(vocab.If | vocab.Unreal | vocab.Maybe | vocab.Negation)
	return len(word) > 1 && (isCue || vocab.Of(word).Has(senses)) || slices.Contains([]string{"t", "should", "dovrebbe"}, word)
}
