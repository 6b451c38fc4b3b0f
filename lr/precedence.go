package lr

import "slices"

// An Assoc says how operators of one level group.
type Assoc int

// The associativities.
const (
	Left Assoc = iota + 1
	Right
	NonAssoc
)

// A Level holds terminals that bind equally tightly.
type Level struct {
	Assoc   Assoc // zero for yacc's %precedence, which leaves a tie as a conflict
	Symbols []Symbol
}

// A Precedence lists levels from the lowest to the highest.
type Precedence []Level

// Resolve gives the table with its shift/reduce conflicts settled as yacc does.
// A production has the level of its last terminal that has one. The higher of the
// production and the lookahead wins; on a tie Left reduces, Right shifts and
// NonAssoc leaves an error entry. A Right terminal is also shifted against a
// production with no level, so declaring "else" Right settles the dangling else.
// Every other conflict stays: nothing is settled by default.
func (t *Table) Resolve(p Precedence) *Table {
	if len(p) == 0 {
		return t
	}
	return newTable(t.grammar, t.method, t.automaton, append(slices.Clip(t.precedences), slices.Clone(p)))
}

// settle weighs a cell's shift against each of its reductions, until the shift loses.
func (p Precedence) settle(g *Grammar, lookahead Symbol, actions []Action) []Action {
	level := p.levelOf(lookahead)
	if level < 0 || len(actions) < 2 || actions[0].Kind != Shift {
		return actions
	}
	assoc := p[level].Assoc
	kept := []Action{actions[0]}
	for i, reduction := range actions[1:] {
		rival := p.LevelOf(g, reduction.Prod)
		switch {
		case rival < 0 && assoc != Right, rival == level && assoc == 0:
			kept = append(kept, reduction)
		case rival > level, rival == level && assoc == Left:
			return append(kept[1:], actions[i+1:]...)
		case rival == level && assoc == NonAssoc:
			return nil
		}
	}
	return kept
}

// Precedence gives the levels that were declared with the grammar, if it was read by [ParseYacc].
// A level that only %prec refers to has no symbols.
func (g *Grammar) Precedence() Precedence { return slices.Clip(g.declared) }

// LevelOf gives the index of a production's level, or -1 if it has none. A %prec
// in the production counts if the levels are those that the grammar declares.
func (p Precedence) LevelOf(g *Grammar, id ProdID) int {
	isSame := func(a, b Level) bool { return a.Assoc == b.Assoc && slices.Equal(a.Symbols, b.Symbols) }
	if level, ok := g.levels[id]; ok && slices.EqualFunc(p, g.declared, isSame) {
		return level
	}
	return p.levelOf(g.productions[id].Body...)
}

// levelOf gives the level of the last symbol that has one, or -1.
func (p Precedence) levelOf(symbols ...Symbol) int {
	for _, symbol := range slices.Backward(symbols) {
		for i, level := range p {
			if slices.Contains(level.Symbols, symbol) {
				return i
			}
		}
	}
	return -1
}
