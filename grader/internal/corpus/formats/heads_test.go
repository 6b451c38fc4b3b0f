package formats

import (
	"html"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"lrgrade/grader"
	"lrgrade/grader/internal/intake/sample"
)

const headedExam = `format = 1
[[exercise]]
id = "1"
grammar = "S -> A b\nA -> a A | c"
question = [
  { id = "1a", kind = "follow", points = 2 },
  { id = "1b", kind = "classify", method = "slr", points = 1 },
  { id = "1c", kind = "conflicts", method = "lr0", points = 1 },
]
`

func paragraphs(text string) (xml string) {
	for line := range strings.SplitSeq(text, "\n") {
		xml += "<w:p><w:r><w:t>" + html.EscapeString(line) + "</w:t></w:r></w:p>"
	}
	return xml
}

func TestOnlyAnAnswerInAFooterBearsOnMarks(t *testing.T) {
	const body, untouched = "FOLLOW(S) = {$}\nFOLLOW(A) = {b}", "correct missing missing"
	tests := []struct{ body, footer, want string }{
		{body, "A. Sample\ts001234\t12/01/2026", untouched},
		{body, "Matricola 0012345 – A.A. 2025/26\nPagina 1 di 3", untouched},
		{body, "2", untouched},
		{body, "s001234 12/01/2026\nr0812345\t3", untouched},
		{body, "No. 20231234 Li Si\nName: S. Sample  ID = s1234\n1b - S. Sample", untouched},
		{body, "12.01.2026 - 3", untouched},
		{body, "Homework #3: LR(0) and SLR(1) parsing, FIRST and FOLLOW", untouched},
		{body, "Esercizio 1 - Linguaggi Formali e Compilatori\ns001@uni.example https://uni.example", untouched},
		{"FOLLOW(S) = {$}", "FOLLOW(A) = {b}", untouched},
		{"", "s001\n" + body, untouched},
		{body, "1b) yes", "correct correct missing"},
		{body, "The grammar is SLR(1).", "correct correct missing"},
		{body, "Correction: FOLLOW(A) = {b, c}", "review missing missing"},
		{body, "1c) conflict in state 3 on a", "correct missing wrong"},
	}
	dir := t.TempDir()
	check(t, os.WriteFile(filepath.Join(dir, "rubric.toml"), []byte(headedExam), 0o644))
	exam, err := grader.Load(filepath.Join(dir, "rubric.toml"))
	check(t, err)
	for i, test := range tests {
		name := filepath.Join(dir, strconv.Itoa(i)+".docx")
		check(t, os.WriteFile(name, []byte(sample.Docx(paragraphs(test.body)+`<w:sectPr><w:footerReference r:id="f"/></w:sectPr>`,
			"word/_rels/document.xml.rels", sample.Relation("f", "footer1.xml"), "word/footer1.xml", paragraphs(test.footer))), 0o644))
		results, err := exam.Grade(t.Context(), grader.Class{Submissions: []string{name}})
		check(t, err)
		var got []string
		for _, a := range results.Students[0].Answers {
			got = append(got, string(a.Status))
		}
		if strings.Join(got, " ") != test.want {
			t.Errorf("%q: got %v, want %s", test.footer, got, test.want)
		}
	}
}
