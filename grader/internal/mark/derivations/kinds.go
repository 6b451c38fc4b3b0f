// Package derivations marks derivations, handles and proofs of ambiguity.
package derivations

import "lrgrade/grader/internal/mark/core"

// The kinds of this family.
var (
	Derivation core.Kind = derivationKind{}
	Handle     core.Kind = handleKind{}
	Ambiguity  core.Kind = ambiguityKind{}
)
