package code

// Mistakes in FIRST and FOLLOW sets.
const (
	EpsilonInFollow  Code = "epsilon-in-follow"
	MissingEndMarker Code = "missing-end-marker"
	StopsAtNullable  Code = "stops-at-nullable"
	FollowNotPassed  Code = "follow-not-inherited"
	MissingEpsilon   Code = "missing-epsilon"
	ExtraEpsilon     Code = "extra-epsilon"
	NotATerminal     Code = "not-a-terminal"
	MissingMember    Code = "missing-member"
	ExtraMember      Code = "extra-member"
	WrongMember      Code = "wrong-member"
	MissingSet       Code = "missing-set"
)

func setMistakes() []Code {
	return []Code{
		EpsilonInFollow, MissingEndMarker, StopsAtNullable, FollowNotPassed, MissingEpsilon,
		ExtraEpsilon, NotATerminal, MissingMember, ExtraMember, WrongMember, MissingSet,
	}
}

// Mistakes in item sets and collections.
const (
	IncompleteClosure Code = "incomplete-closure"
	MissingItem       Code = "missing-item"
	ExtraItem         Code = "extra-item"
	WrongItem         Code = "wrong-item"
	MisplacedDot      Code = "misplaced-dot"
	NotAProduction    Code = "not-a-production"
	MissingLookahead  Code = "missing-lookahead"
	ExtraLookahead    Code = "extra-lookahead"
	WrongLookahead    Code = "wrong-lookahead"
	NoLookaheads      Code = "no-lookaheads"
	MissingState      Code = "missing-state"
	ExtraState        Code = "extra-state"
	DuplicateState    Code = "duplicate-state"
	UnmergedStates    Code = "unmerged-states"
	MergedStates      Code = "merged-states"
	MissingTransition Code = "missing-transition"
	ExtraTransition   Code = "extra-transition"
	WrongTarget       Code = "wrong-target"
	WrongViability    Code = "wrong-viability"
)

func stateMistakes() []Code {
	return []Code{
		IncompleteClosure, MissingItem, ExtraItem, WrongItem, MisplacedDot, NotAProduction,
		MissingLookahead, ExtraLookahead, WrongLookahead, NoLookaheads,
		MissingState, ExtraState, DuplicateState, UnmergedStates, MergedStates,
		MissingTransition, ExtraTransition, WrongTarget, WrongViability,
	}
}

// Mistakes in LR tables, which also use the codes for states and transitions.
const (
	LR0Reduces              Code = "lr0-reduces"
	SLRReduces              Code = "slr-reduces"
	HiddenConflict          Code = "hidden-conflict"
	PrecedenceNotApplied    Code = "precedence-not-applied"
	MissingAccept           Code = "missing-accept"
	MissingReduction        Code = "missing-reduction"
	MissingEpsilonReduction Code = "missing-epsilon-reduction"
	ExtraReduction          Code = "extra-reduction"
	WrongProduction         Code = "wrong-production"
	WrongEntry              Code = "wrong-entry"
	MisplacedEntry          Code = "misplaced-entry"
	WrongRowHead            Code = "wrong-row-head"
	SwappedEntries          Code = "swapped-entries"
)

func tableMistakes() []Code {
	return []Code{
		LR0Reduces, SLRReduces, HiddenConflict, PrecedenceNotApplied, MissingAccept,
		MissingReduction, MissingEpsilonReduction, ExtraReduction, WrongProduction,
		WrongEntry, MisplacedEntry, SwappedEntries, WrongRowHead,
	}
}
