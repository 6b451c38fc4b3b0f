// Package derive finds rightmost derivations in any grammar, ambiguous ones
// included, for checking a rubric and for printing its solution.
package derive

import (
	"errors"
	"slices"

	"lrgrade/lr"
)

// The ways in which a search fails.
var (
	ErrUnderivable = errors.New("it has no rightmost derivation")
	ErrTooLong     = errors.New("the search for its derivation passes the step limit")
)

// maxConfigurations bounds a search.
const maxConfigurations = 200_000

// A Step is one rewriting of the rightmost nonterminal.
type Step struct {
	Prod lr.ProdID
	Form []lr.Symbol // the result
	At   int         // where the production's body, the form's handle, starts in it
}

// A Derivation leads from the start symbol to a right-sentential form.
type Derivation struct {
	Steps     []Step
	Ambiguous bool // another one was met
}

// A configuration is a parser's stack and its place in the input. Stacks are
// interned, so that equal configurations compare equal.
type configuration struct{ stack, pos int }

type frame struct {
	below, depth int
	state        lr.StateID
}

// A visit records how a configuration was first reached.
type visit struct {
	from   configuration
	action lr.Action
	again  bool
}

type search struct {
	grammar *lr.Grammar
	table   *lr.Table
	form    []lr.Symbol
	frames  []frame
	stacks  map[frame]int
	visits  map[configuration]visit
	queue   []configuration
}

// Rightmost gives a shortest rightmost derivation of a sentence or sentential
// form. It runs the LALR(1) parser breadth-first, trying every action of a conflict.
func Rightmost(g *lr.Grammar, form []lr.Symbol) (Derivation, error) {
	table, err := g.Table(lr.LALR)
	if err != nil {
		return Derivation{}, err
	}
	s := search{grammar: g, table: table, form: form, frames: []frame{{}}, stacks: map[frame]int{}}
	start, ok := s.start()
	if !ok {
		return Derivation{}, ErrUnderivable
	}
	s.visits, s.queue = map[configuration]visit{start: {}}, []configuration{start}
	var accepted *configuration
	for ; len(s.queue) > 0 && len(s.visits) < maxConfigurations; s.queue = s.queue[1:] {
		if at := s.queue[0]; s.expand(at) {
			accepted = &at
		}
	}
	switch {
	case accepted != nil:
		return s.unwind(start, *accepted), nil
	case len(s.queue) > 0:
		return Derivation{}, ErrTooLong
	}
	return Derivation{}, ErrUnderivable
}

// start pushes the form up to its last nonterminal, as no handle ends before that.
func (s *search) start() (configuration, bool) {
	end := len(s.form)
	for end > 0 && s.grammar.IsTerminal(s.form[end-1]) {
		end--
	}
	stack, ok := 0, true
	for i := 0; ok && i < end; i++ {
		stack, ok = s.push(stack, s.form[i])
	}
	return configuration{stack, end}, ok
}

func (s *search) push(stack int, symbol lr.Symbol) (int, bool) {
	state, ok := s.table.Automaton().States[s.frames[stack].state].Next(symbol)
	top := frame{stack, s.frames[stack].depth + 1, state}
	if _, known := s.stacks[top]; !known {
		s.stacks[top] = len(s.frames)
		s.frames = append(s.frames, top)
	}
	return s.stacks[top], ok
}

// expand queues the successors of a configuration and reports whether it accepts.
func (s *search) expand(at configuration) (accepts bool) {
	lookahead := lr.End
	if at.pos < len(s.form) {
		lookahead = s.form[at.pos]
	}
	for _, action := range s.table.Actions(s.frames[at.stack].state, lookahead) {
		next := at
		switch action.Kind {
		case lr.Accept:
			accepts = true
			continue
		case lr.Reduce:
			p := s.grammar.Productions()[action.Prod]
			for range p.Body {
				next.stack = s.frames[next.stack].below
			}
			next.stack, _ = s.push(next.stack, p.Head)
		default:
			next.stack, _ = s.push(next.stack, lookahead)
			next.pos++
		}
		v, seen := s.visits[next]
		if !seen {
			v = visit{from: at, action: action}
			s.queue = append(s.queue, next)
		}
		v.again = seen
		s.visits[next] = v
	}
	return accepts
}

// unwind undoes the reductions from the last to the first. Any other parse ends
// in the same configuration, so it must join this one somewhere.
func (s *search) unwind(start, at configuration) Derivation {
	var d Derivation
	form := []lr.Symbol{s.grammar.Start()}
	for at != start {
		v := s.visits[at]
		d.Ambiguous = d.Ambiguous || v.again
		if v.action.Kind == lr.Reduce {
			head := s.frames[at.stack].depth - 1
			form = slices.Concat(form[:head], s.grammar.Productions()[v.action.Prod].Body, form[head+1:])
			d.Steps = append(d.Steps, Step{v.action.Prod, form, head})
		}
		at = v.from
	}
	return d
}
