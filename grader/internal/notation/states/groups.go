package states

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
)

func (s *scanner) start(h *heading, i int) *Group {
	if kernel := s.open; kernel != nil && kernel.To == h.line && !kernel.named() && h.named() {
		// A row that gives the goto and its kernel, and then the state's name and its closure.
		for _, call := range kernel.calls {
			s.addLink(call.from.Key, call, h.label.Key, h.line)
		}
		kernel.calls = nil
	}
	g := &Group{Piece: s.PieceAt(h.line), heading: *h}
	g.To = i
	s.Groups, s.open, s.pending = append(s.Groups, g), g, nil
	s.used[h.line] = true
	if g.named() {
		s.defined[g.label.Key] = true
		if g.firm {
			s.prefix = g.label.Prefix
		}
	}
	return g
}

func (s *scanner) item(w *lex.Written, i int) answer.Item {
	item := w.Item
	item.Pos = s.Lines[i].Pos
	return item
}

// isAdded reports whether an item is of the kind that a closure adds.
func isAdded(item *answer.Item) bool { return item.Dot == 0 && item.Prod != 0 }

func (s *scanner) addItem(w *lex.Written, i int, quoted, sameLine, braced bool) {
	item := s.item(w, i)
	var g *Group
	switch {
	case quoted:
		g = &Group{Piece: s.PieceAt(i), Quoted: true}
		s.Groups = append(s.Groups, g)
	case sameLine && len(s.Groups) > 0 && s.Groups[len(s.Groups)-1].To == i && (!braced || s.extends || s.open == nil || !s.open.closed):
		g = s.Groups[len(s.Groups)-1]
	case s.pending != nil && (s.pending.firm || s.open == nil || !isAdded(&item) || len(s.pending.argument) > 0 || s.pending.line == i && s.pending.label.Key != s.open.label.Key):
		g = s.start(s.pending, i)
	case s.continuesOpen(&item, braced):
		if g, s.pending = s.open, nil; s.prose > 0 && !s.extends {
			g.Guess(item.Pos, s.Lines[i].Text)
		}
	default:
		g = s.start(&heading{line: i}, i)
	}
	g.To, g.braced, g.pastEnd = i, g.braced || braced, g.pastEnd || w.PastEnd
	if w.Strange {
		g.Guess(item.Pos, s.Lines[i].Text)
	}
	if w.Murky {
		g.murky = append(g.murky, i)
	}
	g.Items = withItem(g.Items, item)
	if g == s.open {
		g.closed, s.prose, s.extends, s.gap = false, 0, false, false
	}
}

func (s *scanner) continuesOpen(item *answer.Item, braced bool) bool {
	switch g := s.open; {
	case g == nil:
		return false
	case g.closed:
		return g.named() && (s.extends || isAdded(item)) && s.prose <= 1
	case s.prose > 0:
		return isAdded(item) && s.prose <= 2
	default:
		return g.says() || g.braced || isAdded(item) || !s.gap && !braced
	}
}

// withItem adds an item to a set, or its lookaheads to the item of that core.
func withItem(items []answer.Item, item answer.Item) []answer.Item {
	at := slices.IndexFunc(items, func(other answer.Item) bool { return sameCore(&item, &other) })
	if at < 0 {
		return append(items, item)
	}
	items[at].Lookaheads = items[at].Lookaheads.Union(item.Lookaheads)
	items[at].HasLookaheads = items[at].HasLookaheads || item.HasLookaheads
	return items
}

func sameCore(a, b *answer.Item) bool {
	return a.Prod == b.Prod && a.Dot == b.Dot && (a.Prod != answer.NoProduction || a.Text == b.Text)
}
