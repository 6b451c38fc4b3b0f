// Package traces marks the runs of a parser.
package traces

import "lrgrade/grader/internal/mark/core"

// The kinds of this family.
var (
	LR  core.Kind = traceKind{}
	LL1 core.Kind = predictKind{}
)
