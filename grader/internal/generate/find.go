package generate

import (
	"fmt"
	"math/rand/v2"

	"lrgrade/lr"
)

// A Found is a grammar that meets a request.
type Found struct {
	Class              Class
	Grammar            *lr.Grammar
	States             int         // of the LR(0) automaton
	Accepted, Rejected []lr.Symbol // nil unless asked for
}

const (
	// patience is the work spent on one grammar before giving up, in states built.
	patience = 600_000
	// minChanges carries a walk away from where it began.
	minChanges = 8
	// maxTries ends a walk that has come no closer to its size. After half as many, any size in the range will do.
	maxTries = 400
)

type finder struct {
	Request
	random *rand.Rand
	seen   map[uint64]bool // by signature
	work   int             // since the last find
}

// Find gives grammars that differ by more than the names of their symbols and
// the order of their rules. If it finds too few, it gives none.
func Find(r Request) ([]Found, error) {
	if err := r.Check(); err != nil {
		return nil, err
	}
	r.MaxStates = min(r.MaxStates, maxStates)
	f := finder{Request: r, random: rand.New(rand.NewPCG(r.Seed, 0)), seen: map[uint64]bool{}}
	var all []Found
	for len(all) < r.Count {
		if f.work > patience {
			return nil, fmt.Errorf("found only %d of %d %s grammars with %d-%d states within the step limit: allow more states, or ask for fewer",
				len(all), r.Count, r.Class, r.MinStates, r.MaxStates)
		}
		if found, ok := f.walk(); ok {
			all, f.work = append(all, found), 0
		}
	}
	return all, nil
}

// walk starts from a grammar of the class and makes small changes that keep it
// there and take it no further from a size drawn from the range. Drawing whole
// grammars instead would almost never hit the rarer classes.
func (f *finder) walk() (Found, bool) {
	target := f.MinStates + f.random.IntN(f.MaxStates-f.MinStates+1)
	current := f.start()
	found, ok := f.evaluate(current)
	if !ok {
		return Found{}, false
	}
	// One state of slack lets a walk move on once it has arrived.
	distance := func(states int) int { return max(states-target, target-states, 1) }
	for try, changes := 0, 0; try < maxTries; try++ {
		changed := current.mutate(f.random, target)
		next, ok := f.evaluate(changed)
		if !ok || distance(next.States) > distance(found.States) {
			continue
		}
		if distance(next.States) < distance(found.States) {
			try = 0
		}
		current, found = changed, next
		settled := distance(found.States) == 1 || try > maxTries/2
		if changes++; changes >= minChanges && settled && f.accept(current, &found) {
			return found, true
		}
	}
	return Found{}, false
}

// evaluate builds a sketch's grammar if it is tidy and in the class.
func (f *finder) evaluate(s sketch) (Found, bool) {
	f.work++
	if !s.tidy() {
		return Found{}, false
	}
	g, err := lr.NewGrammar(s.rules())
	if err != nil || len(g.Warnings()) > 0 || len(g.Productions()) != len(s)+1 {
		return Found{}, false
	}
	automaton, err := g.Automaton(lr.LR0)
	if err != nil {
		return Found{}, false
	}
	f.work += len(automaton.States)
	return Found{Class: f.Class, Grammar: g, States: len(automaton.States)}, f.Class.holds(g)
}

// accept takes a grammar that is new and of the right size. It lowers its
// standards for a size at which richer grammars prove hard to find.
func (f *finder) accept(s sketch, found *Found) bool {
	inRange, isChoosy := f.MinStates <= found.States && found.States <= f.MaxStates, f.work < patience/8
	if !inRange || isChoosy && !s.rich(found.States) {
		return false
	}
	signature := s.signature()
	if f.seen[signature] {
		return false
	}
	f.seen[signature] = true
	// The inputs have their own source of chance, so that asking for them seldom changes the grammars.
	return !f.Inputs || found.addInputs(rand.New(rand.NewPCG(f.Seed, signature)))
}
