package formats

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"lrgrade/grader"
	"lrgrade/grader/internal/simulate"
	"lrgrade/lr"
)

// BenchmarkClassOfPDFs grades 200 typed answers, a third from each program. With -keep it
// leaves the class in that folder, so that whole programs can be timed on the same files.
func BenchmarkClassOfPDFs(b *testing.B) {
	const size = 200
	g, err := lr.ParseGrammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id")
	check(b, err)
	exam, scripts := simulate.Class(g, size, 1)
	papers := make([]paper, size)
	for i, text := range scripts {
		papers[i] = paper{seed: i, text: text}
	}
	files := slices.Concat(
		pdflatex.convert(b, typeset(papers[:size/3], asLaTeX)),
		chromium.convert(b, typeset(papers[size/3:2*size/3], asWebPage)),
		writerPDF.convert(b, writer.convert(b, typeset(papers[2*size/3:], asDocument))))
	dir := *keep
	if dir == "" {
		dir = b.TempDir()
	}
	class, rubric := filepath.Join(dir, "class"), filepath.Join(dir, "rubric.toml")
	check(b, os.MkdirAll(class, 0o755))
	check(b, os.WriteFile(rubric, []byte(exam.Rubric()), 0o644))
	for i, f := range files {
		check(b, os.WriteFile(filepath.Join(class, fmt.Sprintf("s%03d.pdf", i)), f.data, 0o644))
	}
	loaded, err := grader.Load(rubric)
	check(b, err)
	for b.Loop() {
		_, err := loaded.Grade(b.Context(), grader.Class{Submissions: []string{class}})
		check(b, err)
	}
}
