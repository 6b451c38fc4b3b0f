// Package grammars marks the answers that are a grammar.
package grammars

import "lrgrade/grader/internal/mark/core"

// The kinds of this family.
var (
	Own       core.Kind = grammarKind{}
	Augment   core.Kind = augmentKind{}
	Transform core.Kind = transformKind{}
)
