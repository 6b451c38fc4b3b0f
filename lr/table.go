package lr

import (
	"slices"
	"strconv"
)

// An ActionKind says what a parser does. The zero kind is an error entry.
type ActionKind int

// The kinds of action.
const (
	Shift ActionKind = iota + 1
	Goto
	Reduce
	Accept
)

// An Action is an entry of a table.
type Action struct {
	Kind  ActionKind
	State StateID // of a shift or goto
	Prod  ProdID  // of a reduction
}

// String spells an action as "s5", "g3", "r2", "acc" or "error".
func (a Action) String() string {
	switch a.Kind {
	case Shift:
		return "s" + strconv.Itoa(int(a.State))
	case Goto:
		return "g" + strconv.Itoa(int(a.State))
	case Reduce:
		return "r" + strconv.Itoa(int(a.Prod))
	case Accept:
		return "acc"
	}
	return "error"
}

// A Conflict is a cell with more than one action.
type Conflict struct {
	State   StateID
	Symbol  Symbol
	Actions []Action
}

// A Table holds the ACTION and GOTO entries of an LR parser. Rows are filled when first read.
type Table struct {
	grammar     *Grammar
	method      Method
	automaton   *Automaton
	precedences []Precedence // applied in turn to each conflicting cell
	rows        []lazy[[][]Action]
	conflicts   lazy[[]Conflict]
}

// Table gives the table of an LR method. In every one, accept is under End alone.
func (g *Grammar) Table(m Method) (*Table, error) {
	a, err := g.Automaton(m)
	if err != nil {
		return nil, err
	}
	return g.tables[m].get(func() *Table { return newTable(g, m, a, nil) }), nil
}

func newTable(g *Grammar, m Method, a *Automaton, precedences []Precedence) *Table {
	return &Table{grammar: g, method: m, automaton: a, precedences: precedences, rows: make([]lazy[[][]Action], len(a.States))}
}

// Automaton gives the states that the rows stand for.
func (t *Table) Automaton() *Automaton { return t.automaton }

// Actions gives all of a cell's actions: the shift or goto, then the others by
// production. An error entry has none.
func (t *Table) Actions(state StateID, symbol Symbol) []Action {
	return t.rows[state].get(func() [][]Action {
		row := make([][]Action, t.grammar.NumSymbols())
		for s := range row {
			row[s] = t.cell(state, Symbol(s))
		}
		return row
	})[symbol]
}

// Conflicts lists the cells with more than one action, by state and then in the order of [Grammar.Terminals].
func (t *Table) Conflicts() []Conflict {
	return t.conflicts.get(func() []Conflict {
		var conflicts []Conflict
		for id, state := range t.automaton.States {
			contested := t.contested(state)
			if contested == (Set{}) {
				continue
			}
			for _, symbol := range t.grammar.terminals {
				if !contested.Has(symbol) {
					continue
				}
				if actions := t.cell(StateID(id), symbol); len(actions) > 1 {
					conflicts = append(conflicts, Conflict{StateID(id), symbol, actions})
				}
			}
		}
		return slices.Clip(conflicts)
	})
}

// contested gives the symbols that a state has two uses for, without filling its row.
func (t *Table) contested(state State) Set {
	var reduced, contested Set
	if len(state.complete) == 0 {
		return contested
	}
	for _, item := range state.complete {
		on := t.reducesOn(item)
		contested.AddAll(reduced.Intersect(on))
		reduced.AddAll(on)
	}
	for _, transition := range state.transitions {
		if reduced.Has(transition.Symbol) {
			contested.Add(transition.Symbol)
		}
	}
	return contested
}

// reducesOn gives the terminals under which a complete item is entered. It is all that sets the methods apart.
func (t *Table) reducesOn(item LookaheadItem) Set {
	switch {
	case item.Prod == 0:
		return single(End)
	case t.method == LR0:
		return t.grammar.terminalSet
	case t.method == SLR:
		return t.grammar.follow[t.grammar.productions[item.Prod].Head]
	}
	return item.Lookaheads
}

func (t *Table) cell(id StateID, symbol Symbol) []Action {
	state := &t.automaton.States[id]
	var actions []Action
	if to, ok := state.Next(symbol); ok {
		if !t.grammar.IsTerminal(symbol) {
			return []Action{{Kind: Goto, State: to}}
		}
		actions = append(actions, Action{Kind: Shift, State: to})
	}
	for _, item := range state.complete {
		switch {
		case !t.reducesOn(item).Has(symbol):
		case item.Prod == 0:
			actions = append(actions, Action{Kind: Accept})
		default:
			actions = append(actions, Action{Kind: Reduce, Prod: item.Prod})
		}
	}
	for _, precedence := range t.precedences {
		actions = precedence.settle(t.grammar, symbol, actions)
	}
	return slices.Clip(actions)
}
