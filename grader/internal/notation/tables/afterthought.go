package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// addAfterthoughts reads the sentences below a table that supply what it plainly lacks: its accept, a whole row, or what they call forgotten.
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
		text := page.Lines[i].Text
		s := afterthoughts(page, text)
		if s.entries == nil {
			continue
		}
		isForgotten := strings.Contains(text, "forgot") || strings.Contains(text, "dimentica")
		isUnwanted := func(e entry) bool {
			isAccept := accepts(e.acts[0]) && !t.Accepts()
			isRow := !t.has(e.state.Key) && t.leadsTo(e.state.Key)
			return !isAccept && !isRow && (!isForgotten || !t.has(e.state.Key))
		}
		if s.line = i; !slices.ContainsFunc(s.entries, isUnwanted) {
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

// afterthoughts reads a sentence about one state, or with a clause for each of several.
func afterthoughts(page *ink.Page, text string) statement {
	s := afterthought(page, text)
	if s.entries == nil && strings.Contains(text, " and ") {
		for clause := range strings.SplitSeq(text, " and ") {
			part := afterthought(page, clause)
			if part.entries == nil {
				return statement{}
			}
			s.entries, s.guessed = append(s.entries, part.entries...), s.guessed || part.guessed
		}
	}
	s.spans = [][2]int{{0, len(text)}}
	return s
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
		if state, ok = ahead.SingleLabel(); ok && (state.Worded || state.Prefix == "I") {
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
