package answer

import (
	"lrgrade/grader/internal/document"
	"lrgrade/lr"
)

// A Verdict is what the student says about the grammar's class. A bare yes or
// no is already a claim about the question's method, and a bare class name a
// claim that it holds. The claims need not mention the question's method, and
// may contradict each other.
type Verdict struct {
	Claims []Claim
}

// A Claim says that the grammar is, or is not, in the class of a method.
type Claim struct {
	Pos    document.Pos
	Method lr.Method
	Holds  bool
	Text   string // the sentence
}

// Decides reports whether the claim settles a class, by LR(0) ⊂ SLR(1) ⊂ LALR(1) ⊂ LR(1).
func (c Claim) Decides(method lr.Method) bool {
	if c.Method == method || c.Method == lr.LL1 || method == lr.LL1 {
		return c.Method == method
	}
	return c.Holds == (c.Method < method)
}

// A Clash is the kind of a conflict.
type Clash int

// The kinds of conflict.
const (
	UnsaidClash Clash = iota
	ShiftReduce
	ReduceReduce
)

// A Site is a cell of the table, as far as the student identifies it.
type Site struct {
	Pos     document.Pos
	State   Label       // empty if not named
	Path    []lr.Symbol // a prefix that reaches the state, if given; empty but not nil for the start state
	Items   []Item      // items of the state, if quoted
	Symbols []lr.Symbol // the lookaheads; empty if not named
	// PathIsEnd says that the path may be only the last symbols of one, as in "the state reached on a".
	PathIsEnd bool
}

// Conflicts lists the conflicts that the student found.
type Conflicts struct {
	List []Conflict // empty when the student says that there is none
}

// A Conflict is one statement that a state has a conflict, on each of the site's symbols.
type Conflict struct {
	Site
	Clash Clash
}

// Resolutions says what is kept of each conflict: cell by cell, or as the whole resolved table.
type Resolutions struct {
	List  []Resolution
	Table *Table
}

// A Resolution is the action kept under each of the site's symbols.
type Resolution struct {
	Site
	Kept Action
}
