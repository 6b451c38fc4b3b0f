package exact

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// An itemList gathers the items of one state, each core once.
type itemList struct {
	items   []answer.Item
	places  map[string]int // by text
	pastEnd bool           // it was given S' → S $ •
}

func (l *itemList) add(it answer.Item) {
	key := it.Text
	if it.Prod != answer.NoProduction {
		key = string([]rune{0, rune(it.Prod), rune(it.Dot)})
	}
	if at, repeated := l.places[key]; repeated {
		l.items[at].Lookaheads.AddAll(it.Lookaheads)
		l.items[at].HasLookaheads = l.items[at].HasLookaheads || it.HasLookaheads
		return
	}
	if l.places == nil {
		l.places = map[string]int{}
	}
	l.places[key], l.items = len(l.items), append(l.items, it)
}

// addItem reads the row in hand. Lookaheads that are no symbols make an item of their own, which the grammar lacks.
func (r *reading) addItem(list *itemList) {
	if !r.is(KeyItem, min(len(r.at.cells), 2)) {
		return
	}
	it, ok := r.item(r.at.cells[0])
	if !ok {
		r.unread()
		return
	}
	if it.Dot > len(it.Body) {
		list.pastEnd = true
		return
	}
	var set answer.Set
	if len(r.at.cells) == 2 && len(r.at.cells[1]) > 0 && !it.HasLookaheads {
		set = r.members(r.at.cells[1])
		it.Lookaheads, it.HasLookaheads = set.Members, true
	}
	list.add(it)
	if set.Epsilon {
		set.Foreign = append(set.Foreign, epsilon)
	}
	if len(set.Foreign) > 0 {
		it.Prod, it.Text = answer.NoProduction, it.Text+", "+strings.Join(set.Foreign, "/")
		it.Lookaheads, it.HasLookaheads = lr.Set{}, false
		list.add(it)
	}
}

func (r *reading) itemSet(rows []row) answer.Value {
	var list itemList
	for _, r.at = range rows {
		r.addItem(&list)
	}
	return &answer.ItemSet{Items: list.items, Empty: r.none}
}

func (r *reading) collection(rows []row) answer.Value {
	c := &answer.Collection{}
	titles := r.titles(rows, KeyState)
	lists := make([]itemList, len(titles))
	for _, r.at = range rows {
		switch last := len(c.States) - 1; {
		case r.at.key == KeyState || last < 0:
			if !r.is(KeyState, 1) {
				return nil
			}
			c.States = append(c.States, answer.State{Pos: r.at.pos, Label: titles[last+1].label, Name: titles[last+1].name})
		case r.at.key == KeyGoto:
			r.addTransition(c)
		default:
			r.addItem(&lists[last])
			c.States[last].Items = lists[last].items
		}
	}
	final := map[answer.Label]bool{}
	for i, list := range lists {
		final[titles[i].label] = list.pastEnd && len(list.items) == 0
	}
	c.States = slices.DeleteFunc(c.States, func(s answer.State) bool { return final[s.Label] })
	c.Transitions = slices.DeleteFunc(c.Transitions, func(t answer.Transition) bool { return t.Symbol == lr.End && (final[t.To] || t.To == accept) })
	return c
}

func (r *reading) addTransition(c *answer.Collection) {
	if !r.is(KeyGoto, 2) {
		return
	}
	x, known := r.known(r.at.cells[0])
	if to := r.state(r.at.cells[1]); known && to != "" {
		c.Transitions = append(c.Transitions, answer.Transition{Pos: r.at.pos, From: c.States[len(c.States)-1].Label, To: to, Symbol: x})
	} else {
		r.unread()
	}
}

func (r *reading) merges(rows []row) answer.Value {
	return &answer.Merges{Groups: each(r, rows, KeyMerge, 1, func(cells [][]string) (answer.Group, bool) {
		return answer.Group{Pos: r.at.pos, Labels: r.states(cells[0])}, true
	})}
}
