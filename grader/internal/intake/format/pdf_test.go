package format

import (
	"bytes"
	"fmt"
	"image/png"
	"math"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/sample"
)

// typed sets text in 10-point Courier, whose characters are 6 points wide.
func typed(x, y float64, text string) string {
	return fmt.Sprintf("BT/C 10 Tf %g %g Td(%s)Tj ET\n", x, y, text)
}

func lines(x, y float64, texts ...string) (content string) {
	for i, text := range texts {
		content += typed(x, y-12*float64(i), text)
	}
	return content
}

func rule(x1, y1, x2, y2 float64) string { return fmt.Sprintf("%g %g m %g %g l S\n", x1, y1, x2, y2) }

func arrow(x1, x2, y float64) string {
	return rule(x1, y, x2, y) + fmt.Sprintf("%g %g m %g %g l %[1]g %[5]g l f\n", x2-4, y+2, x2, y, y-2)
}

// ruled draws rows of three cells, 30 by 12, each with its text padded to five characters.
func ruled(y float64, rows ...string) string {
	bottom := y - 12*float64(len(rows))
	content := lines(103, y-9, rows...)
	for i := range 4 {
		content += rule(100+30*float64(i), y, 100+30*float64(i), bottom)
	}
	for at := y; at >= bottom; at -= 12 {
		content += rule(100, at, 190, at)
	}
	return content
}

const inlineImage = "q 200 0 0 100 100 400 cm BI/W 1/H 1/BPC 8/CS/G ID a EI Q\n"

func pdfPages() []reading {
	return []reading{
		{"symbols and scripts", `BT/H 10 Tf 100 600 Td(I)Tj/H 7 Tf -2 Ts(10)Tj/H 10 Tf 0 Ts(: S)Tj/S 7 Tf 4 Ts(\242)Tj/S 10 Tf 0 Ts( \256 \267 e)Tj ET`, "I10: S′ → • ε"},
		{"thin gaps and kerning", `BT/H 10 Tf 100 600 Td[(0)-167(2)-167(10 S)-60(TA)80(TE)]TJ ET`, "0 2 10 STATE"},
		{"accent", `BT/H 10 Tf 100 600 Td[(perch)-100(\302)433(e)]TJ ET`, "perché"},
		{"sparse table", lines(100, 600, "    a    $", "0   s1", "1        acc"), "    a    $\n0   s1\n1        acc"},
		{"table drawn by columns", lines(100, 600, "0", "1", "2", "3") + lines(130, 600, "s1", "s2", "r1", "r2"), "0    s1\n1    s2\n2    r1\n3    r2"},
		{"two columns", lines(100, 600, "I0:", "S -> .a") + lines(160, 600, "I1:", "S -> a.") + typed(100, 576, "end"), "I0:\nS -> .a\n          I1:\n          S -> a.\nend"},
		{"label beside its items", typed(100, 588, "I0 =") + lines(136, 600, "S -> .a", "S -> .b", "S -> .c"), "I0 =\n      S -> .a\n      S -> .b\n      S -> .c"},
		{"ruled table", ruled(600, "     a    $", "0    s1", "1         acc"), "||a|$|\n|0|s1||\n|1||acc|"},
		{"struck out", typed(100, 600, "a b c") + rule(112, 603, 118, 603), "a   c"},
		{"drawn arrow", typed(100, 600, "S    a") + arrow(108, 128, 603), "S → a"},
		{"automaton", typed(100, 700, "1b") + typed(104, 600, "I0") + typed(164, 600, "I1") + "100 590 20 30 re 160 590 20 30 re 220 590 20 30 re S\n" + arrow(120, 160, 605) + arrow(180, 220, 605), "1b\n[image/png]"},
		{"image", typed(100, 600, "1c") + inlineImage, "1c\n[image/png]"},
		{"scan with guessed text", inlineImage + "3 Tr " + typed(110, 450, "s1"), "[image/png]"},
		{"sideways", "0 1 -1 0 700 0 cm " + lines(100, 600, "a b", "c"), "a b\nc"},
		{"page number", typed(100, 600, "a") + typed(300, 40, "1"), "a"},
		{"blank", "", ""},
	}
}

func pdfOf(page string) string { return sample.PDF(page) }

func TestPDF(t *testing.T) { checkReadings(t, "a.pdf", packed(pdfPages(), pdfOf)) }

func TestPDFTableGoesOnOverThePage(t *testing.T) {
	page := func(n int, row string) string {
		return typed(100, 770, "Compito") + ruled(700, "     a    $", row) + typed(100, 40, fmt.Sprint("Pagina ", n, " di 2"))
	}
	checkReadings(t, "a.pdf", []reading{
		{"one table", sample.PDF(page(1, "0    s1"), page(2, "1         acc")), "Compito\n||a|$|\n|0|s1||\n|1||acc|"},
		{"two tables", sample.PDF(page(1, "0    s1"), page(2, "0    s2")), "Compito\n||a|$|\n|0|s1||\n||a|$|\n|0|s2||"},
	})
}

func TestPDFPlaces(t *testing.T) {
	data := sample.PDF("", typed(60, 600, "ab   c")+inlineImage)
	file, err := Read("a.pdf", []byte(data))
	if err != nil || string(file.Original.Data) != data || !strings.HasPrefix(file.Text, "ab   c\n") {
		t.Fatalf("text %q, %v", file.Text, err)
	}
	line := file.Blocks[0]
	if want := (document.Pos{File: "a.pdf", Line: 1, Page: 2}); line.Pos != want {
		t.Errorf("position %#v; want %#v", line.Pos, want)
	}
	if c := line.Words[1]; c.Text != "c" || math.Abs(c.Left-15) > 0.1 || math.Abs(c.Right-16) > 0.1 {
		t.Errorf("word %v; want c from 15 to 16", c)
	}
	picture, err := png.Decode(bytes.NewReader(file.Blocks[len(file.Blocks)-1].Media.Data))
	if err != nil {
		t.Fatal(err)
	}
	size := picture.Bounds().Size()
	if grey, _, _, _ := picture.At(size.X/2, size.Y/2).RGBA(); grey>>8 != 'a' || size.X > 400 {
		t.Errorf("the picture is %v, with shade %d in the middle; want only the image", size, grey>>8)
	}
}

func BenchmarkPDF(b *testing.B) {
	data := []byte(sample.PDF(lines(100, 700, strings.Split(strings.Repeat("I0: E -> E . + T, T -> T . * F\n", 50), "\n")...)))
	if _, err := Read("a.pdf", data); err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		_, _ = Read("a.pdf", data)
	}
}
