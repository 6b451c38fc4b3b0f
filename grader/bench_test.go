package grader_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"lrgrade/grader"
	"lrgrade/grader/internal/simulate"
	"lrgrade/lr"
)

// BenchmarkClass grades simulated scripts with slips (FOLLOW, collection and SLR
// table of the expression grammar) and writes all the reports. With
// LRGRADE_BENCH_DIR set, the classes are left there for timing the command.
func BenchmarkClass(b *testing.B) {
	for _, size := range []int{1000, 10000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			dir := filepath.Join(cmp.Or(os.Getenv("LRGRADE_BENCH_DIR"), b.TempDir()), fmt.Sprint(size))
			exam := writeClass(b, dir, size)
			class := grader.Class{Submissions: []string{filepath.Join(dir, "submissions")}, Reports: filepath.Join(dir, "reports")}
			b.ReportAllocs()
			for b.Loop() {
				if _, err := exam.WriteReports(b.Context(), class); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func writeClass(b *testing.B, dir string, size int) *grader.Exam {
	b.Helper()
	must := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	g, err := lr.ParseGrammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id")
	must(err)
	paper, scripts := simulate.Class(g, size, 1)
	must(os.MkdirAll(filepath.Join(dir, "submissions"), 0o755))
	for i, script := range scripts {
		must(os.WriteFile(filepath.Join(dir, "submissions", fmt.Sprintf("s%05d.txt", i)), []byte(script), 0o644))
	}
	must(os.WriteFile(filepath.Join(dir, "exam.toml"), []byte(paper.Rubric()), 0o644))
	exam, err := grader.Load(filepath.Join(dir, "exam.toml"))
	must(err)
	return exam
}
