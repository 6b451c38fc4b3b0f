package simulate

import (
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// BenchmarkReadScript reads, without marking it, a typical script with slips.
func BenchmarkReadScript(b *testing.B) {
	exam, texts := Class(expressions(b), 200, 1)
	reader := newExaminer(b, exam).reader
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		reader.Read(submission(texts[i%len(texts)]))
	}
}

// BenchmarkMarkScript marks, without reading it, a typical script with slips.
func BenchmarkMarkScript(b *testing.B) {
	exam, texts := Class(expressions(b), 200, 1)
	examiner := newExaminer(b, exam)
	read := make([]*answer.Script, len(texts))
	for i, text := range texts {
		read[i] = examiner.reader.Read(submission(text))
	}
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		examiner.marker.Mark(read[i%len(read)], nil)
	}
}

// BenchmarkDamagedLR1 marks answers with over 100 states and four slips.
func BenchmarkDamagedLR1(b *testing.B) {
	g, err := lr.ParseGrammar("S -> id = E | if E then S | S and E or p | do E od\nE -> E + T | T\nT -> T * F | F\nF -> ( E ) | id | id < E > | - F")
	if err != nil {
		b.Fatal(err)
	}
	for _, kind := range []rubric.Kind{rubric.Collection, rubric.Table} {
		b.Run(string(kind), func(b *testing.B) {
			exam := Exam{Grammar: g, Method: lr.LR1, Kinds: []rubric.Kind{kind}}
			script, examiner := exam.Sit(seeded(1), 4), newExaminer(b, exam)
			read := examiner.reader.Read(submission(script.Text()))
			for b.Loop() {
				if marks := examiner.marker.Mark(read, nil); len(reported(marks)) != len(script.Planted) {
					b.Fatalf("planted %v, found %v", script.Planted, reported(marks))
				}
			}
			b.ReportMetric(float64(len(script.states)), "states")
		})
	}
}
