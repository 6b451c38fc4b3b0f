// Package derivations marks derivations and handles.
package derivations

import "lrgrade/grader/internal/mark/core"

// The kinds of this family.
var (
	Derivation core.Kind = derivationKind{}
	Handle     core.Kind = handleKind{}
)
