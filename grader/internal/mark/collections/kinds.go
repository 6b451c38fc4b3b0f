// Package collections marks item sets: whole collections, single states, and the merges of LALR.
package collections

import "lrgrade/grader/internal/mark/core"

// The kinds of this family.
var (
	Items      core.Kind = itemsKind{}
	ItemSet    core.Kind = itemSetKind{}
	Collection core.Kind = collectionKind{}
	Merge      core.Kind = mergeKind{}
)
