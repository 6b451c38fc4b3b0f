package pipeline

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
)

func TestARivalIsOfferedWhole(t *testing.T) {
	// A letter is a line: the answer as read, a rival, a draft, or anything else.
	for lines, want := range map[string]string{
		"ra":        "1-1",
		"drd aaa":   "1-3",
		"aaa rr rr": "5-9",
		"r a r":     "1-1 5-5",
		"rr.rr aa":  "1-2 4-5",
		"dd.r a":    "4-4",
		"ara a":     "1-3",
		"raa a":     "1-3",
		"araa":      "",
	} {
		var parts []part
		for i, letter := range lines {
			if letter != ' ' {
				parts = append(parts, part{document.Pos{Line: i + 1}, letter == 'a', letter == 'r', letter == 'd'})
			}
		}
		var got []string
		for _, r := range wholeRivals(parts) {
			got = append(got, fmt.Sprint(r.First, "-", r.Last))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %v, want %s", lines, got, want)
		}
	}
}
