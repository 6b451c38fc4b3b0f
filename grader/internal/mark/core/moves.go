package core

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A Move is what a parser does, apart from the state that it goes to.
type Move struct {
	Kind answer.ActionKind
	Prod lr.ProdID // of a reduction
}

// AnyProduction is that of a reduction for which the student names none.
const AnyProduction lr.ProdID = -2

// WrittenMove reads an action. Reducing by the added production is accepting.
func WrittenMove(a answer.Action, numbers Numbering) Move {
	switch p := numbers.Production(a); {
	case a.Kind != answer.Reduce:
		return Move{Kind: a.Kind}
	case a.Rule == nil && !a.HasNumber:
		return Move{answer.Reduce, AnyProduction}
	case p == 0:
		return Move{Kind: answer.Accept}
	default:
		return Move{answer.Reduce, p}
	}
}

// MovesOf gives the moves of a cell of the solution. An empty cell has the one move Reject.
func MovesOf(actions []lr.Action) []Move {
	if len(actions) == 0 {
		return []Move{{Kind: answer.Reject}}
	}
	moves := make([]Move, len(actions))
	for i, a := range actions {
		moves[i] = MoveOf(a)
	}
	return moves
}

// MoveOf gives the move of an action of the solution.
func MoveOf(a lr.Action) Move {
	switch a.Kind {
	case lr.Reduce:
		return Move{answer.Reduce, a.Prod}
	case lr.Accept:
		return Move{Kind: answer.Accept}
	default:
		return Move{Kind: answer.Move}
	}
}

// OwnMoves is MovesOf for a cell of the student's table.
func OwnMoves(actions []OwnAction) []Move {
	if len(actions) == 0 {
		return MovesOf(nil)
	}
	moves := make([]Move, len(actions))
	for i, a := range actions {
		moves[i] = a.Move()
	}
	return moves
}

// Move gives the move of an entry of the student's table.
func (a OwnAction) Move() Move {
	if a.Kind == answer.Reduce {
		return Move{a.Kind, a.Prod}
	}
	return Move{Kind: a.Kind}
}

// Means reports whether a written move can stand for another.
func (m Move) Means(other Move) bool {
	return m.Kind == other.Kind && (m.Prod == other.Prod || m.Prod == AnyProduction)
}

// Ends reports whether the parser stops with this move.
func (m Move) Ends() bool { return m.Kind == answer.Accept || m.Kind == answer.Reject }

// SpellMove words a move, as in "reduce A → b".
func (s *Sheet) SpellMove(m Move) string {
	switch {
	case m.Kind == answer.Move:
		return s.Say(phrase.MoveShift)
	case m.Kind == answer.Accept:
		return s.Say(phrase.MoveAccept)
	case m.Kind == answer.Reject:
		return s.Say(phrase.MoveReject)
	case m.Kind == answer.NoAction:
		return ""
	case m.Prod < 0:
		return s.Say(phrase.MoveReduce)
	}
	return s.Say(phrase.MoveReduce) + " " + s.Grammar.ProductionString(m.Prod)
}

// SpellWritten falls back on the student's words for a reduction that the grammar does not have.
func (s *Sheet) SpellWritten(m Move, a answer.Action) string {
	if m.Prod == answer.NoProduction && a.Text != "" {
		return a.Text
	}
	return s.SpellMove(m)
}

// SpellMoves words the rival moves of a cell.
func (s *Sheet) SpellMoves(moves []Move) string {
	text := s.SpellMove(moves[0])
	for _, m := range moves[1:] {
		text = s.Say(phrase.MoveEither, text, s.SpellMove(m))
	}
	return text
}

// itemBehind gives the item of a state that calls for a move on a symbol.
func itemBehind(g *lr.Grammar, state lr.State, x lr.Symbol, m Move) lr.Item {
	if m.Kind != answer.Move {
		return lr.Item{Prod: m.Prod, Dot: len(g.Productions()[m.Prod].Body)}
	}
	items := state.Items()
	return items[slices.IndexFunc(items, func(it lr.LookaheadItem) bool {
		next, ok := g.Next(it.Item)
		return ok && next == x
	})].Item
}

// WhyMove says why a cell of the question's table, before precedence, has a move.
func (s *Sheet) WhyMove(state lr.State, x lr.Symbol, m Move) string {
	g := s.Grammar
	if m.Kind == answer.Reject {
		return s.Say(phrase.MoveNone, SymbolName(g, x))
	}
	behind := g.ItemString(itemBehind(g, state, x, m))
	switch {
	case m.Kind == answer.Move:
		return s.Say(phrase.MoveShifts, behind, g.Name(x))
	case m.Kind == answer.Accept:
		return s.Say(phrase.MoveAccepts, behind)
	case s.Question.Method == lr.LR0:
		return s.Say(phrase.MoveComplete, behind)
	case s.Question.Method == lr.SLR:
		return s.Say(phrase.MoveFollows, behind, g.Name(x), g.Name(g.Productions()[m.Prod].Head))
	}
	return s.Say(phrase.MoveExpects, behind, g.Name(x))
}

// WhyKept says why the question's precedence leaves one move of a conflict on a symbol.
func (s *Sheet) WhyKept(rivals []Move, x lr.Symbol, kept Move) string {
	levels := s.Question.Precedence
	levelOf := func(y lr.Symbol) int {
		return slices.IndexFunc(levels, func(l lr.Level) bool { return slices.Contains(l.Symbols, y) })
	}
	reduction := rivals[len(rivals)-1]
	if kept.Kind == answer.Reduce {
		reduction = kept
	}
	next, pending, level := s.Grammar.Name(x), s.Grammar.ProductionString(reduction.Prod), levels.LevelOf(s.Grammar, reduction.Prod)
	if level < 0 {
		level = levelOf(x)
	}
	for _, y := range s.Grammar.Productions()[reduction.Prod].Body {
		if levelOf(y) == level {
			pending = s.Grammar.Name(y)
		}
	}
	switch {
	case levelOf(x) > level:
		return s.Say(phrase.MoveTighter, next, pending)
	case levelOf(x) < level:
		return s.Say(phrase.MoveTighter, pending, next)
	case kept.Kind == answer.Reduce:
		return s.Say(phrase.MoveLeft, next)
	case kept.Kind == answer.Move:
		return s.Say(phrase.MoveRight, next)
	}
	return s.Say(phrase.MoveNonAssoc, next)
}

// MoveKey spells a move for a finding's key.
func MoveKey(m Move) string { return strconv.Itoa(int(m.Kind)) + "," + strconv.Itoa(int(m.Prod)) }
