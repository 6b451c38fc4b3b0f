// Package generate finds small grammars of a given class, for setting exams.
package generate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"lrgrade/lr"
)

// A Class is a kind of grammar to look for.
type Class string

// The classes.
const (
	LR0        Class = "lr0"
	SLRNotLR0  Class = "slr-not-lr0"
	LALRNotSLR Class = "lalr-not-slr"
	LR1NotLALR Class = "lr1-not-lalr"
	NotLR1     Class = "not-lr1"
	LL1        Class = "ll1"
)

// classes lists the classes by name.
func classes() []string {
	return []string{string(LR0), string(SLRNotLR0), string(LALRNotSLR), string(LR1NotLALR), string(NotLR1), string(LL1)}
}

// bounds gives the method that must work and the one that must not; either may be zero.
func (c Class) bounds() (in, notIn lr.Method) {
	switch c {
	case LR0:
		return lr.LR0, 0
	case SLRNotLR0:
		return lr.SLR, lr.LR0
	case LALRNotSLR:
		return lr.LALR, lr.SLR
	case LR1NotLALR:
		return lr.LR1, lr.LALR
	case NotLR1:
		return 0, lr.LR1
	}
	return lr.LL1, 0
}

func (c Class) holds(g *lr.Grammar) bool {
	is := func(method lr.Method, want bool) bool {
		if method == 0 {
			return true
		}
		in, err := g.In(method)
		return err == nil && in == want
	}
	in, notIn := c.bounds()
	return is(notIn, false) && is(in, true)
}

// The limits of a request.
const (
	maxCount  = 1000
	maxStates = 60
)

// A Request says what to look for. The same request always finds the same grammars.
type Request struct {
	Class                Class
	MinStates, MaxStates int // of the LR(0) automaton
	Count                int
	Seed                 uint64
	Inputs               bool // also find an accepted and a rejected input
}

// Check reports a request that is wrong on its face.
func (r Request) Check() error {
	switch {
	case !slices.Contains(classes(), string(r.Class)):
		return fmt.Errorf("unknown class %q: use one of %s", r.Class, strings.Join(classes(), ", "))
	case r.Count < 1 || r.Count > maxCount:
		return fmt.Errorf("cannot look for %d grammars: ask for 1 to %d", r.Count, maxCount)
	case r.MinStates < 1 || r.MinStates > r.MaxStates || r.MinStates > maxStates:
		return fmt.Errorf("cannot look for %d-%d states: give a range such as 8-12 that starts at %d or below", r.MinStates, r.MaxStates, maxStates)
	}
	return nil
}

// ParseStates reads a number of states, "10", or a range, "8-12".
func ParseStates(text string) (least, most int, err error) {
	from, to, isRange := strings.Cut(text, "-")
	if !isRange {
		to = from
	}
	if least, err = strconv.Atoi(strings.TrimSpace(from)); err == nil {
		most, err = strconv.Atoi(strings.TrimSpace(to))
	}
	if err != nil {
		return 0, 0, fmt.Errorf("%q is no number of states: write 10, or a range such as 8-12", text)
	}
	return least, most, nil
}
