package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A Group is a run of items: a state, the result of a closure, or items quoted in a sentence.
type Group struct {
	ink.Piece
	heading
	Items  []answer.Item
	Quoted bool // it stands inside a sentence
	// IsState says that it is part of a collection.
	IsState bool
	// Adds says that it follows a union sign, and so is more of a set that was given before.
	Adds    bool
	braced  bool
	closed  bool
	pastEnd bool  // it is the extra state of the S' → S $ convention
	murky   []int // lines whose lookaheads could not be read
}

// Function gives vocab.Closure or vocab.Goto, if the group is said to be the result of one.
func (g *Group) Function() vocab.Sense { return g.function }

// Braced reports whether the group is written as a set, in braces.
func (g *Group) Braced() bool { return g.braced }

// Named reports whether the group has a state's name.
func (g *Group) Named() bool { return g.named() }

// items gives a state's items. The kernel may be written only as the argument of its closure.
func (g *Group) items() []answer.Item {
	beforeMove := g.function == vocab.Goto && len(g.argument) > 0 && g.argument[0].Dot == 0
	if beforeMove || hasKernel(g.Items) {
		return g.Items
	}
	return withItems(slices.Clone(g.argument), g.Items...)
}

func (s *scanner) start(h *heading, last int) *Group {
	if kernel := s.open; h.named() && kernel != nil && kernel.isUnnamedOn(h.line) {
		// A row that gives the goto and its kernel, and then the state's name and its closure.
		s.addCalls(kernel.calls, h.label.Key, h.line)
		kernel.calls = nil
	}
	g := &Group{Piece: s.PieceAt(h.line), heading: *h}
	g.To = last
	s.groups, s.open, s.pending = append(s.groups, g), g, nil
	s.read[h.line] = true
	if g.named() {
		s.claimTitle(g)
		s.defined[g.label.Key] = true
		if g.firm {
			s.prefix = g.label.Prefix
		}
	}
	return g
}

// claimTitle takes for working a heading of the document, just above a state, that names it and says what it is for.
func (s *scanner) claimTitle(g *Group) {
	const longestGap = 4
	i := g.From - 1
	for i > max(g.From-longestGap, 0) && s.Lines[i].Blank() {
		i--
	}
	if i < 0 || !s.Lines[i].Heading {
		return
	}
	c := s.Cursor(s.Lines[i].Text)
	if label, ok := c.Label(); ok && label.Key == g.label.Key && !s.HasItem(c.Text) {
		g.ClaimWorking(i, 0, len(c.Text))
	}
}

func (g *Group) isUnnamedOn(line int) bool { return g.To == line && !g.named() }

func (s *scanner) item(w *lex.Written) answer.Item {
	item := w.Item
	item.Pos = s.Lines[s.line].Pos
	return item
}

// addItem puts an item in its group. Before is the kind of the atom before it.
func (s *scanner) addItem(c *clause, w *lex.Written, before atomKind) {
	item, braced := s.item(w), before == openAtom
	isPart := s.extends && s.pending != nil
	isLedTo := before == linkAtom || c.isAnnounced
	announced := braced || isLedTo || isPart
	isHeaded := c.says() || s.pending != nil && s.pending.line == s.line
	inSentence := c.words > 0 && !announced && !isHeaded
	if inSentence && !c.afterItems && s.closesOpen(c, &item) {
		inSentence, s.chatter = false, true
	}
	var g *Group
	switch {
	case inSentence && !c.afterItems, c.denies:
		g, c.denies = &Group{Piece: s.PieceAt(s.line), Quoted: true}, false
		s.groups = append(s.groups, g)
	case c.afterItems && s.joinsLast(braced):
		g = s.groups[len(s.groups)-1]
	case s.pending != nil && s.beginsPending(&item):
		g = s.start(s.pending, s.line)
		g.Adds = followsUnion(s.text())
	case s.continuesOpen(&item, braced):
		if g, s.pending = s.open, nil; s.chatter && !s.extends {
			g.Guess(item.Pos, s.text())
		}
	default:
		g = s.start(&heading{line: s.line}, s.line)
		g.Adds = followsUnion(s.text())
	}
	g.To, g.braced, g.pastEnd = s.line, g.braced || braced, g.pastEnd || w.PastEnd
	if w.Strange {
		g.Guess(item.Pos, s.text())
	}
	if w.Murky {
		g.murky = append(g.murky, s.line)
	}
	g.Items, c.afterItems = withItems(g.Items, item), true
	if g == s.open {
		g.closed, s.prose, s.chatter, s.extends, s.gap = false, 0, false, false, false
	}
}

// closesOpen reports whether a sentence just under a state gives an item that the state's closure calls for.
func (s *scanner) closesOpen(c *clause, item *answer.Item) bool {
	if g := s.open; g == nil || !g.named() || g.To != s.line-1 {
		return false
	}
	isDue := isAdded(*item) && item.Head != answer.Foreign && nextSymbols(s.open.Items).Has(item.Head)
	return isDue && !mentions(c.atoms, vocab.Not|vocab.Conflict|vocab.Suppose|vocab.Reduce)
}

// followsUnion reports whether the first set on a line is joined to something before it, as in "I ∪ { … }".
func followsUnion(text string) bool {
	before, _, braced := strings.Cut(text, "{")
	before = strings.TrimSpace(before)
	return braced && len(before) > 1 && lex.OneOf(lex.LastRune(before), "∪+")
}

// joinsLast reports whether an item goes with the one before it on its line, and does not open another set.
func (s *scanner) joinsLast(braced bool) bool {
	closed := s.open != nil && s.open.closed
	opensAnother := braced && closed && !s.extends
	sameLine := len(s.groups) > 0 && s.groups[len(s.groups)-1].To == s.line
	return sameLine && !opensAnother
}

// beginsPending reports whether an item is the first of the heading that waits. One that a closure adds may belong to the open state instead.
func (s *scanner) beginsPending(item *answer.Item) bool {
	h := s.pending
	if h.firm || len(h.argument) > 0 || s.open == nil {
		return true
	}
	restarts := h.function != 0 && len(s.open.Items) > 0 && sameCore(item, &s.open.Items[0])
	namesAnother := h.line == s.line && h.label.Key != s.open.label.Key
	return !isAdded(*item) || restarts || namesAnother
}

func (s *scanner) continuesOpen(item *answer.Item, braced bool) bool {
	switch g, added := s.open, isAdded(*item); {
	case g == nil:
		return false
	case g.closed:
		reopens := s.extends || added
		return reopens && g.named() && s.prose <= 1
	case s.prose > 0:
		return added && s.prose <= 2
	case g.says(), g.braced, added:
		return true
	}
	return !s.gap && !braced
}
