package code

// Mistakes in traces.
const (
	WrongAction     Code = "wrong-action"
	WrongState      Code = "wrong-state"
	WrongStack      Code = "wrong-stack"
	WrongInput      Code = "wrong-input"
	SkippedStep     Code = "skipped-step"
	ExtraStep       Code = "extra-step"
	UnfinishedTrace Code = "unfinished-trace"
)

// Mistakes in verdicts, conflicts and merges.
const (
	WrongVerdict        Code = "wrong-verdict"
	NotSmallestClass    Code = "not-smallest-class"
	MissingConflict     Code = "missing-conflict"
	FalseConflict       Code = "false-conflict"
	WrongConflictKind   Code = "wrong-conflict-kind"
	WrongConflictSymbol Code = "wrong-conflict-symbol"
	IncompleteConflict  Code = "incomplete-conflict"
	WrongResolution     Code = "wrong-resolution"
	MissingResolution   Code = "missing-resolution"
	MissingMerge        Code = "missing-merge"
	WrongMerge          Code = "wrong-merge"
)

// Mistakes in derivations and handles, which also use SkippedStep.
const (
	LeftmostDerivation   Code = "leftmost-derivation"
	NotRightmost         Code = "not-rightmost"
	RightmostDerivation  Code = "rightmost-derivation"
	NotLeftmost          Code = "not-leftmost"
	InvalidStep          Code = "invalid-step"
	DeadEnd              Code = "dead-end"
	UnfinishedDerivation Code = "unfinished-derivation"
	WrongHandle          Code = "wrong-handle"
)

// Mistakes in showing that a grammar is ambiguous, which also uses InvalidStep and NotAProduction.
const (
	LeftmostAndRightmost Code = "leftmost-and-rightmost"
	SameTree             Code = "same-tree"
	DifferentStrings     Code = "different-strings"
	MissingTree          Code = "missing-tree"
)

// Mistakes in transforming a grammar, which also uses the codes for its language and class.
const (
	NotTransformed     Code = "not-transformed"
	MissingEpsilonRule Code = "missing-epsilon-rule"
	LeftRecursion      Code = "left-recursion"
	CommonPrefix       Code = "common-prefix"
	EpsilonRule        Code = "epsilon-rule"
	UnitRule           Code = "unit-rule"
	UselessSymbol      Code = "useless-symbol"
)

// Mistakes in grammars, nullable symbols, LL(1) tables and choices.
const (
	MissingStrings    Code = "missing-strings"
	ExtraStrings      Code = "extra-strings"
	NotInClass        Code = "not-in-class"
	WrongAugmentation Code = "wrong-augmentation"
	MissingProduction Code = "missing-production"
	MissingNullable   Code = "missing-nullable"
	ExtraNullable     Code = "extra-nullable"
	MissingPrediction Code = "missing-prediction"
	ExtraPrediction   Code = "extra-prediction"
	FollowNotUsed     Code = "follow-not-used"
	MissingRow        Code = "missing-row"
	WrongChoice       Code = "wrong-choice"
)

// What is only ever carried, a note, or a reason for review.
const (
	OffCourse     Code = "off-course"
	OwnGrammar    Code = "own-grammar"
	BoundedCheck  Code = "bounded-check"
	Manual        Code = "manual"
	UnclearAnswer Code = "unclear-answer"
)

func exerciseMistakes() []Code {
	return []Code{
		WrongAction, WrongState, WrongStack, WrongInput, SkippedStep, ExtraStep, UnfinishedTrace,
		WrongVerdict, NotSmallestClass, MissingConflict, FalseConflict, WrongConflictKind, WrongConflictSymbol,
		IncompleteConflict, WrongResolution, MissingResolution, MissingMerge, WrongMerge,
		LeftmostDerivation, NotRightmost, InvalidStep, DeadEnd, UnfinishedDerivation, WrongHandle,
		RightmostDerivation, NotLeftmost, LeftmostAndRightmost, SameTree, DifferentStrings, MissingTree,
		NotTransformed, MissingEpsilonRule, LeftRecursion, CommonPrefix, EpsilonRule, UnitRule, UselessSymbol,
		MissingStrings, ExtraStrings, NotInClass, WrongAugmentation, MissingProduction, MissingNullable,
		ExtraNullable, MissingPrediction, ExtraPrediction, FollowNotUsed, MissingRow, WrongChoice,
	}
}
