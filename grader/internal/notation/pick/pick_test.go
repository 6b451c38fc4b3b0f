package pick

import (
	"testing"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/rubric"
)

func TestEveryKindHasAReaderAndAShape(t *testing.T) {
	unknown := ledger.ShapeOf(&rubric.Question{})
	for kind := range rubric.Kinds() {
		if readers[kind] == nil || ledger.ShapeOf(&rubric.Question{Kind: kind}) == unknown {
			t.Errorf("%s lacks a reader, or a shape for the audit", kind)
		}
	}
}
