// Package code names the kinds of finding. Rubrics and results.json refer to
// codes, so a message may be reworded but a code keeps its spelling.
package code

// A Code names a kind of mistake, doubt or note.
type Code string

// The misconceptions that examiners meet most.
const (
	IncompleteClosure Code = "incomplete-closure"
	DuplicateState    Code = "duplicate-state"
	UnmergedStates    Code = "unmerged-states"
	EpsilonInFollow   Code = "epsilon-in-follow"
	MissingEndMarker  Code = "missing-end-marker"
	LR0Reduces        Code = "lr0-reduces"
	SLRReduces        Code = "slr-reduces"
	HiddenConflict    Code = "hidden-conflict"
)

// Mistakes lists the codes of root mistakes, which a rubric's deduct table may name.
func Mistakes() []Code {
	return []Code{
		IncompleteClosure, DuplicateState, UnmergedStates, EpsilonInFollow,
		MissingEndMarker, LR0Reduces, SLRReduces, HiddenConflict,
	}
}
