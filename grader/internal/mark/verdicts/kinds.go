// Package verdicts marks what is said about a grammar: its class, its conflicts and their
// resolution, and the answers to questions of choice.
package verdicts

import "lrgrade/grader/internal/mark/core"

// The kinds of this family.
var (
	Conflicts        core.Kind = conflictsKind{}
	Resolve          core.Kind = resolveKind{}
	Classify         core.Kind = classifyKind{}
	Choice           core.Kind = choiceKind{}
	Manual           core.Kind = manualKind{}
	PredictConflicts core.Kind = predictConflictsKind{}
)
