package core

import (
	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// An OwnNullable is the student's answer to a nullable question.
type OwnNullable struct {
	Sheet   *Sheet
	Symbols lr.Set
	Blame   map[lr.Symbol]*Finding // for each symbol that is wrongly in or out
}

// An OwnSets is the student's FIRST or FOLLOW sets.
type OwnSets struct {
	Sheet *Sheet
	Sets  map[lr.Symbol]OwnSet // those asked for and written
}

// An OwnSet is one set, with the root mistake behind each of its differences.
type OwnSet struct {
	Members      lr.Set // terminals
	Epsilon      bool
	Blame        map[lr.Symbol]*Finding // for each terminal that is wrongly in or out
	EpsilonBlame *Finding
}

// First gives the student's FIRST of a symbol or, where they have none, the right one.
func (w *Work) First(x lr.Symbol) OwnSet {
	if set, ok := soundSet(w.Firsts, x); ok {
		return set
	}
	if w.Grammar.IsTerminal(x) {
		return OwnSet{Members: lr.SetOf(x)}
	}
	return OwnSet{Members: w.Grammar.First(x), Epsilon: w.Grammar.Nullable(x)}
}

// Follow gives the student's FOLLOW of a symbol, as written or as their FIRST
// sets imply it. Where they have none, it gives the right one.
func (w *Work) Follow(x lr.Symbol) OwnSet {
	w.Infer.Follow(w)
	if set, ok := soundSet(w.Follows, x); ok {
		return set
	}
	return OwnSet{Members: w.Grammar.Follow(x)}
}

func soundSet(answers []*OwnSets, x lr.Symbol) (OwnSet, bool) {
	for _, own := range answers {
		if set, ok := own.Sets[x]; ok && own.Sheet.Sound() {
			return set, true
		}
	}
	return OwnSet{}, false
}

// Nullable reports whether the student takes a symbol to be nullable and, if
// they are wrong, the mistake behind that.
func (w *Work) Nullable(x lr.Symbol) (bool, *Finding) {
	if set, ok := soundSet(w.Firsts, x); ok && set.EpsilonBlame != nil {
		return set.Epsilon, set.EpsilonBlame
	}
	for _, own := range w.Nullables {
		if cause := own.Blame[x]; cause != nil && own.Sheet.Sound() {
			return own.Symbols.Has(x), cause
		}
	}
	return w.Grammar.Nullable(x), nil
}

// FirstOf gives FIRST of a string by the student's own FIRST sets and nullable symbols.
func (w *Work) FirstOf(symbols []lr.Symbol) (members lr.Set, nullable bool) {
	for _, x := range symbols {
		if x == answer.Foreign {
			return members, false
		}
		members.AddAll(w.First(x).Members)
		if vanishes, _ := w.Nullable(x); !vanishes {
			return members, false
		}
	}
	return members, true
}

// FirstBlame gives the mistake for which FirstOf may be wrong about a terminal,
// or about what can come after the string. It is nil if there is none.
func (w *Work) FirstBlame(symbols []lr.Symbol, t lr.Symbol) *Finding {
	for _, x := range symbols {
		if x == answer.Foreign {
			break
		}
		if cause := w.First(x).Blame[t]; cause != nil {
			return cause
		}
		if vanishes, cause := w.Nullable(x); cause != nil || !vanishes {
			return cause
		}
	}
	return nil
}
