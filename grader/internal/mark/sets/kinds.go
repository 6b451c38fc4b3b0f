// Package sets marks the nullable symbols, and FIRST and FOLLOW sets.
package sets

import "lrgrade/grader/internal/mark/core"

// The kinds of this family.
var (
	Nullable core.Kind = nullableKind{}
	First    core.Kind = firstKind{}
	Follow   core.Kind = followKind{}
)
