package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A remnant is what the scanner could not use of a line that names a state.
type remnant struct {
	line  int
	last  int // of a record, which takes several lines
	atoms []atom
	under answer.Label // the state that the line stands in, or under
	heads answer.Label // the state whose heading it is
	title string       // the word before its colon
	items []answer.Item
	next  lr.Symbol // after the dot of the line's only item, or answer.Foreign
}

// longestTelling is how many atoms a line that tells transitions may have.
const longestTelling = 120

func (s *scanner) keepRemnant(atoms []atom, hasItems, linked bool) {
	callsServe := linked || hasItems
	isWhole := func(a atom) bool { return a.hasSource() || a.kind == callAtom && callsServe }
	if len(atoms) > longestTelling || !slices.ContainsFunc(atoms, isLabel) || slices.ContainsFunc(atoms, isWhole) {
		return
	}
	mayTell := func(a atom) bool {
		isPunctuation := lex.OneOf(a.text, ":{}") || hasItems && lex.OneOf(a.text, "=,;")
		return a.kind != itemAtom && !isPunctuation
	}
	if onlyHeads := atoms[0].read && !slices.ContainsFunc(atoms[1:], mayTell); onlyHeads {
		return
	}
	r := remnant{line: s.line, under: s.subject(), next: answer.Foreign}
	for _, a := range atoms {
		if isItem(a) {
			r.items = append(r.items, a.written.Item)
		}
		switch {
		case a.kind == wordAtom && a.sense.Has(vocab.Conflict|vocab.Merge):
			return
		case a.kind == itemAtom && count(atoms, isItem) == 1 && a.written.Dot < len(a.written.Body):
			r.next = a.written.Body[a.written.Dot]
		case a.kind == edgeAtom && (hasItems || a.edge.implied):
			return
		case a.edge != nil:
			// An edge that lacks an end is taken apart, since the line names another state and may mean something else.
			r.atoms = appendTokens(r.atoms, s.Page, s.text()[:a.at+len(a.text)], a.at, s.stateWord)
		case a.written == nil:
			r.atoms = append(r.atoms, a)
		}
	}
	s.remnants = append(s.remnants, r)
}

// subject gives the state that the line stands in, or under.
func (s *scanner) subject() answer.Label {
	if p := s.pending; p != nil && p.firm && p.line < s.line {
		return p.label.Key
	}
	if s.open != nil {
		return s.open.label.Key
	}
	return ""
}

// shapeOf gives the words of a line that are no symbols, and the kinds of all else but its signs.
func (s *scanner) shapeOf(atoms []atom) string {
	var shape strings.Builder
	for _, a := range atoms[:min(len(atoms), longestTelling)] {
		switch {
		case a.kind == markAtom, s.Names(a.text):
		case a.kind == wordAtom:
			shape.WriteString(strings.ToLower(a.text))
		default:
			shape.WriteByte(byte('0' + a.kind))
		}
	}
	return shape.String()
}

// borrowClosures gives a state that has only its kernel the other items of the one that it names: "+ the same closure as in I1".
func (c *Collection) borrowClosures(page *ink.Page) {
	c.remnants = slices.DeleteFunc(c.remnants, func(r remnant) bool {
		at := slices.IndexFunc(r.atoms, isLabel)
		if at < 0 || count(r.atoms, isLabel) > 1 || !saysSameClosure(r.atoms) {
			return false
		}
		state, model := c.State(r.under), c.State(r.atoms[at].label.Key)
		if state == nil || model == nil || slices.ContainsFunc(state.Items, isAdded) {
			return false
		}
		for _, item := range model.Items {
			if item.Pos = page.Lines[r.line].Pos; isAdded(item) {
				state.Items = append(state.Items, item)
			}
		}
		page.ClaimLine(&c.Piece, r.line)
		c.To = max(c.To, r.line)
		if !isCoherent(page.Grammar, state.Items) || HasLookaheads(state.Items) {
			c.Guess(page.Lines[r.line].Pos, page.Lines[r.line].Text) // the rest may be meant to differ where it must
		}
		return true
	})
}

func saysSameClosure(atoms []atom) bool {
	isSame := func(a atom) bool { return a.kind == wordAtom && vocab.CueOf(a.text).Has(vocab.Same) }
	return slices.ContainsFunc(atoms, isSame) && mentions(atoms, vocab.Closure|vocab.Part) && !mentions(atoms, vocab.Not|vocab.Except)
}
