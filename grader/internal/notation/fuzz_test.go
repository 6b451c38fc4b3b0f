package notation_test

import (
	"os"
	"path/filepath"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/rubric"
)

// samples gives the text scripts of the sample class.
func samples(t testing.TB) []string {
	t.Helper()
	names, err := filepath.Glob("../../../submissions/s*.txt")
	if err != nil || len(names) == 0 {
		t.Fatalf("no sample scripts: %v", err)
	}
	texts := make([]string, len(names))
	for i, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		texts[i] = string(data)
	}
	return texts
}

// FuzzRead checks that any text is read without a panic, and the same way twice.
func FuzzRead(f *testing.F) {
	questions := []string{
		"first", "follow", "collection method='lr0'", "collection method='lalr'", "table method='slr'", "table method='ll1'", "augment", "nullable", "items",
		"state method='lr0'; path='S'", "merge", "conflicts method='lr0'", "classify", "choice answer='a'", "manual",
	}
	readers := []*notation.Reader{
		notation.New(exam(f, "S -> a L B e\nL -> L c | b\nB -> d B | ε", append(questions, "trace method='slr'; input='a b e'", "handle form='a b e'", "derivation input='a b e'")...)),
		notation.New(exam(f, "S -> ( S . S ) | S , id | S [ S ] | S '|' S | { S } | 0 | S = S", append(questions, "resolve method='slr'; precedence=[['left', '=']]", "grammar", "follow")...)),
	}
	for _, text := range samples(f) {
		f.Add(text)
	}
	f.Add("1l) I2 su =: s3/r1 -> r1\n1k) I3 + I6\n1q) [a b] e\n1r) S => aLBe\n1n) [x] a\n| | first |\n|-|-|\n| S | a |")
	f.Fuzz(func(t *testing.T, text string) {
		submission := notation.Submission{Files: []document.File{{Name: "s.txt", Text: text}}}
		for _, reader := range readers {
			if first, second := dumps(reader.Read(submission)), dumps(reader.Read(submission)); first != second {
				t.Errorf("read as %s\nand then as %s", first, second)
			}
		}
	})
}

func BenchmarkRead(b *testing.B) {
	e, err := rubric.Load("../../../rubrics/esame.toml")
	if err != nil {
		b.Fatal(err)
	}
	reader, texts := notation.New(e), samples(b)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		reader.Read(notation.Submission{Files: []document.File{{Name: "s.txt", Text: texts[i%len(texts)]}}})
	}
}
