package mark

import (
	"go/build"
	"os"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/rubric"
)

func TestNoFamilyImportsAnother(t *testing.T) {
	shared := []string{"core", "align", "flow"}
	folders, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	for _, folder := range folders {
		if !folder.IsDir() || folder.Name() == "testdata" {
			continue
		}
		pkg, err := build.ImportDir(folder.Name(), 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range pkg.Imports {
			if _, name, inside := strings.Cut(path, "/internal/mark/"); inside && !slices.Contains(shared, name) {
				t.Errorf("%s imports %s", folder.Name(), name)
			}
		}
	}
}

func TestEveryKindHasAMarker(t *testing.T) {
	for kind, method := range rubric.Kinds() {
		if rowOf(&rubric.Question{Kind: kind, Method: method}) == len(kinds) {
			t.Errorf("%s with the method %v has no row in kinds", kind, method)
		}
	}
}
