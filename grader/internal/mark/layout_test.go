package mark

import (
	"go/build"
	"os"
	"slices"
	"strings"
	"testing"
)

func TestNoFamilyImportsAnother(t *testing.T) {
	shared := []string{"core", "align", "flow", "language"}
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
