package pipeline

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/grader/internal/audit"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/rubric"
)

// BenchmarkGrowth reads, marks and audits text of many sorts at a usual size, in lines ten times
// as long, and in ten times as many lines. Each should take about ten times as long as the first.
func BenchmarkGrowth(b *testing.B) {
	exam, err := rubric.Load("../../../rubrics/esame.toml")
	if err != nil {
		b.Fatal(err)
	}
	reader, marker := notation.New(exam), mark.New(exam)
	for _, sort := range []struct{ name, opening, unit string }{
		{"members", "FOLLOW(S) = {", "a, "},
		{"sets", "", "FOLLOW(L) = {c} "},
		{"items", "I1: ", "S -> a.LBe, "},
		{"transitions", "", "goto(I0, a) = I2 "},
		{"entries", "", "ACTION[2, a] = s5 "},
		{"cells", "3 | ", "s4 | "},
		{"stacks", "0 ", "a 2 "},
		{"labels", "", "1a) b "},
		{"prose", "", "non è SLR(1) per il conflitto su a, "},
		{"brackets", "", "([{"},
	} {
		for _, size := range []struct{ lines, length int }{{40, 1500}, {40, 15_000}, {400, 1500}} {
			line := sort.opening + strings.Repeat(sort.unit, size.length/len(sort.unit)) + "\n"
			files := []document.File{{Name: "s.txt", Text: strings.Repeat(line, size.lines)}}
			b.Run(fmt.Sprintf("%s/%dx%d", sort.name, size.lines, size.length), func(b *testing.B) {
				for b.Loop() {
					script := reader.Read(notation.Submission{Files: files})
					audit.Check(exam, script, marker.Mark(script, nil))
				}
			})
		}
	}
}
