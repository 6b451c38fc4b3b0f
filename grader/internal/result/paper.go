package result

import (
	"slices"

	"lrgrade/grader/internal/code"
)

// IsNotEntered reports whether the answer is on paper, and nobody has come to it yet.
func (q Question) IsNotEntered() bool {
	return slices.ContainsFunc(q.Findings, func(f Finding) bool { return f.Code == code.NotEntered })
}
