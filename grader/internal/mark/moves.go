package mark

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A move is what a parser does, apart from the state that it goes to.
type move struct {
	kind answer.ActionKind
	prod lr.ProdID // of a reduction
}

// anyProduction is that of a reduction for which the student names none.
const anyProduction lr.ProdID = -2

// writtenMove reads an action. Reducing by the added production is accepting.
func writtenMove(a answer.Action, numbers numbering) move {
	switch p := numbers.production(a); {
	case a.Kind != answer.Reduce:
		return move{kind: a.Kind}
	case a.Rule == nil && !a.HasNumber:
		return move{answer.Reduce, anyProduction}
	case p == 0:
		return move{kind: answer.Accept}
	default:
		return move{answer.Reduce, p}
	}
}

// movesOf gives the moves of a cell of the solution. An empty cell has the one move Reject.
func movesOf(actions []lr.Action) []move {
	if len(actions) == 0 {
		return []move{{kind: answer.Reject}}
	}
	moves := make([]move, len(actions))
	for i, a := range actions {
		switch a.Kind {
		case lr.Reduce:
			moves[i] = move{answer.Reduce, a.Prod}
		case lr.Accept:
			moves[i].kind = answer.Accept
		default:
			moves[i].kind = answer.Move
		}
	}
	return moves
}

// ownMoves is movesOf for a cell of the student's table.
func ownMoves(actions []ownAction) []move {
	if len(actions) == 0 {
		return movesOf(nil)
	}
	moves := make([]move, len(actions))
	for i, a := range actions {
		if moves[i].kind = a.kind; a.kind == answer.Reduce {
			moves[i].prod = a.prod
		}
	}
	return moves
}

// means reports whether a written move can stand for another.
func (m move) means(other move) bool {
	return m.kind == other.kind && (m.prod == other.prod || m.prod == anyProduction)
}

func (m move) ends() bool { return m.kind == answer.Accept || m.kind == answer.Reject }

func (s *sheet) spellMove(m move) string {
	switch {
	case m.kind == answer.Move:
		return s.say(phrase.MoveShift)
	case m.kind == answer.Accept:
		return s.say(phrase.MoveAccept)
	case m.kind == answer.Reject:
		return s.say(phrase.MoveReject)
	case m.kind == answer.NoAction:
		return ""
	case m.prod < 0:
		return s.say(phrase.MoveReduce)
	}
	return s.say(phrase.MoveReduce) + " " + s.grammar.ProductionString(m.prod)
}

// spellWritten falls back on the student's words for a reduction that the grammar does not have.
func (s *sheet) spellWritten(m move, a answer.Action) string {
	if m.prod == answer.NoProduction && a.Text != "" {
		return a.Text
	}
	return s.spellMove(m)
}

func (s *sheet) spellMoves(moves []move) string {
	text := s.spellMove(moves[0])
	for _, m := range moves[1:] {
		text = s.say(phrase.MoveEither, text, s.spellMove(m))
	}
	return text
}

// itemBehind gives the item of a state that calls for a move on a symbol.
func itemBehind(g *lr.Grammar, state lr.State, x lr.Symbol, m move) lr.Item {
	if m.kind != answer.Move {
		return lr.Item{Prod: m.prod, Dot: len(g.Productions()[m.prod].Body)}
	}
	items := state.Items()
	return items[slices.IndexFunc(items, func(it lr.LookaheadItem) bool {
		next, ok := g.Next(it.Item)
		return ok && next == x
	})].Item
}

// whyMove says why a cell of the question's table, before precedence, has a move.
func (s *sheet) whyMove(state lr.State, x lr.Symbol, m move) string {
	g := s.grammar
	if m.kind == answer.Reject {
		return s.say(phrase.MoveNone, symbolName(g, x))
	}
	behind := g.ItemString(itemBehind(g, state, x, m))
	switch {
	case m.kind == answer.Move:
		return s.say(phrase.MoveShifts, behind, g.Name(x))
	case m.kind == answer.Accept:
		return s.say(phrase.MoveAccepts, behind)
	case s.question.Method == lr.LR0:
		return s.say(phrase.MoveComplete, behind)
	case s.question.Method == lr.SLR:
		return s.say(phrase.MoveFollows, behind, g.Name(x), g.Name(g.Productions()[m.prod].Head))
	}
	return s.say(phrase.MoveExpects, behind, g.Name(x))
}

// whyKept says why the question's precedence leaves one move of a conflict on a symbol.
func (s *sheet) whyKept(rivals []move, x lr.Symbol, kept move) string {
	levels := s.question.Precedence
	levelOf := func(y lr.Symbol) int {
		return slices.IndexFunc(levels, func(l lr.Level) bool { return slices.Contains(l.Symbols, y) })
	}
	reduction := rivals[len(rivals)-1]
	if kept.kind == answer.Reduce {
		reduction = kept
	}
	operator := x
	for _, y := range s.grammar.Productions()[reduction.prod].Body {
		if levelOf(y) >= 0 {
			operator = y
		}
	}
	next, pending := s.grammar.Name(x), s.grammar.Name(operator)
	switch {
	case levelOf(x) > levelOf(operator):
		return s.say(phrase.MoveTighter, next, pending)
	case levelOf(x) < levelOf(operator):
		return s.say(phrase.MoveTighter, pending, next)
	case kept.kind == answer.Reduce:
		return s.say(phrase.MoveLeft, next)
	case kept.kind == answer.Move:
		return s.say(phrase.MoveRight, next)
	}
	return s.say(phrase.MoveNonAssoc, next)
}

// symbolName names a symbol that may be foreign to the grammar.
func symbolName(g *lr.Grammar, x lr.Symbol) string {
	if x == answer.Foreign {
		return "?"
	}
	return g.Name(x)
}

// spellForm spells a string of symbols, which may be foreign to the grammar.
func spellForm(g *lr.Grammar, symbols []lr.Symbol) string {
	if len(symbols) == 0 {
		return epsilon
	}
	names := make([]string, len(symbols))
	for i, x := range symbols {
		names[i] = symbolName(g, x)
	}
	return strings.Join(names, " ")
}
