// Package code names the kinds of finding. Rubrics and results.json refer to
// codes, so a message may be reworded but a code keeps its spelling.
package code

import "slices"

// A Code names a kind of mistake, doubt or note.
type Code string

// Mistakes lists the codes of root mistakes, which a rubric's deduct table may name.
func Mistakes() []Code {
	return slices.Concat(
		setMistakes(),
		stateMistakes(),
		tableMistakes(),
		exerciseMistakes(),
	)
}
