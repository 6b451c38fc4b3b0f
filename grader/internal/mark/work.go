package mark

import (
	"sync"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A work is what a student has done so far with one grammar of an exercise.
// Kinds add to its fields, and read it through its methods, which apply the
// guards of follow-through.
type work struct {
	grammar  *lr.Grammar
	language phrase.Language
	exercise *answer.Exercise
	memo     *sync.Map
	waiting  []*sheet // still to be marked

	nullables []*ownNullable
	firsts    []*ownSets
	follows   []*ownSets
	automata  []*ownAutomaton
	tables    []*ownTable
	unasked   map[lr.Method]*naming
	rulings   []ruling
	splits    []split

	predictions []*predictTable
	conflicts   []*conflictList
	derivations []*derivation
}

// remember builds a value that depends on the grammar and key alone, once for
// the whole class. The key's type tells its users apart. The value is shared,
// so it must never be changed.
func remember[K comparable, V any](w *work, key K, build func() V) V {
	value, ok := w.memo.Load(key)
	if !ok {
		value, _ = w.memo.LoadOrStore(key, build())
	}
	return value.(V)
}

// An ownNullable is the student's answer to a nullable question.
type ownNullable struct {
	sheet   *sheet
	symbols lr.Set
	blame   map[lr.Symbol]*finding // for each symbol that is wrongly in or out
}

// An ownSets is the student's FIRST or FOLLOW sets.
type ownSets struct {
	sheet *sheet
	sets  map[lr.Symbol]ownSet // those asked for and written
}

// An ownSet is one set, with the root mistake behind each of its differences.
type ownSet struct {
	members      lr.Set // terminals
	epsilon      bool
	blame        map[lr.Symbol]*finding // for each terminal that is wrongly in or out
	epsilonBlame *finding
}

// first gives the student's FIRST of a symbol or, where they have none, the right one.
func (w *work) first(x lr.Symbol) ownSet {
	if set, ok := soundSet(w.firsts, x); ok {
		return set
	}
	if w.grammar.IsTerminal(x) {
		return ownSet{members: lr.SetOf(x)}
	}
	return ownSet{members: w.grammar.First(x), epsilon: w.grammar.Nullable(x)}
}

// follow gives the student's FOLLOW of a symbol, as written or as their FIRST
// sets imply it. Where they have none, it gives the right one.
func (w *work) follow(x lr.Symbol) ownSet {
	w.implyFollow()
	if set, ok := soundSet(w.follows, x); ok {
		return set
	}
	return ownSet{members: w.grammar.Follow(x)}
}

func soundSet(answers []*ownSets, x lr.Symbol) (ownSet, bool) {
	for _, own := range answers {
		if set, ok := own.sets[x]; ok && own.sheet.sound() {
			return set, true
		}
	}
	return ownSet{}, false
}

// nullable reports whether the student takes a symbol to be nullable and, if
// they are wrong, the mistake behind that.
func (w *work) nullable(x lr.Symbol) (bool, *finding) {
	if set, ok := soundSet(w.firsts, x); ok && set.epsilonBlame != nil {
		return set.epsilon, set.epsilonBlame
	}
	for _, own := range w.nullables {
		if cause := own.blame[x]; cause != nil && own.sheet.sound() {
			return own.symbols.Has(x), cause
		}
	}
	return w.grammar.Nullable(x), nil
}

// firstOf gives FIRST of a string by the student's own FIRST sets and nullable symbols.
func (w *work) firstOf(symbols []lr.Symbol) (members lr.Set, nullable bool) {
	for _, x := range symbols {
		if x == answer.Foreign {
			return members, false
		}
		members.AddAll(w.first(x).members)
		if vanishes, _ := w.nullable(x); !vanishes {
			return members, false
		}
	}
	return members, true
}

// firstBlame gives the mistake for which firstOf may be wrong about a terminal,
// or about what can come after the string. It is nil if there is none.
func (w *work) firstBlame(symbols []lr.Symbol, t lr.Symbol) *finding {
	for _, x := range symbols {
		if x == answer.Foreign {
			break
		}
		if cause := w.first(x).blame[t]; cause != nil {
			return cause
		}
		if vanishes, cause := w.nullable(x); cause != nil || !vanishes {
			return cause
		}
	}
	return nil
}
