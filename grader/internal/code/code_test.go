package code

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// matches lists, in order and with repeats, the codes that a pattern captures.
func matches(pattern, text string) []Code {
	var codes []Code
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		codes = append(codes, Code(match[1]))
	}
	slices.Sort(codes)
	return codes
}

func TestTheManualListsEveryCodeOnce(t *testing.T) {
	const tableRow = "(?m)^\\| `([a-z0-9-]+)` \\|"
	paths, err := filepath.Glob("*.go")
	if err != nil {
		t.Fatal(err)
	}
	var source string
	for _, path := range paths {
		source += read(t, path)
	}
	page := read(t, "../../../docs/codes.md")
	if diff := cmp.Diff(matches(`Code = "([a-z0-9-]+)"`, source), matches(tableRow, page)); diff != "" {
		t.Errorf("codes declared (-) and documented (+):\n%s", diff)
	}
	mistakes, _, _ := strings.Cut(page, "\n## Only ever carried")
	if diff := cmp.Diff(slices.Sorted(slices.Values(Mistakes())), matches(tableRow, mistakes)); diff != "" {
		t.Errorf("codes that a rubric may name (-) and documented as mistakes (+):\n%s", diff)
	}
}
