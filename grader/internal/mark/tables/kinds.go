// Package tables marks LR and LL(1) parsing tables.
package tables

import "lrgrade/grader/internal/mark/core"

// The kinds of this family.
var (
	LR  core.Kind = tableKind{}
	LL1 core.Kind = predictKind{}
)
