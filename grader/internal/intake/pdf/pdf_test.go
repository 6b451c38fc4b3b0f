package pdf_test

import (
	"bytes"
	"fmt"
	"image/png"
	"math"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/formattest"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/sample"
	"lrgrade/grader/internal/phrase"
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

func pdfPages() formattest.Readings {
	return formattest.Readings{
		{"symbols and scripts", `BT/H 10 Tf 100 600 Td(I)Tj/H 7 Tf -2 Ts(10)Tj/H 10 Tf 0 Ts(: S)Tj/S 7 Tf 4 Ts(\242)Tj/S 10 Tf 0 Ts( \256 \267 e)Tj ET`, "I10: S′ → • ε"},
		{"thin gaps and kerning", `BT/H 10 Tf 100 600 Td[(0)-167(2)-167(10 S)-60(TA)80(TE)]TJ ET`, "0 2 10 STATE"},
		{"accent", `BT/H 10 Tf 100 600 Td[(perch)-100(\302)433(e)]TJ ET`, "perché"},
		{"sparse table", lines(100, 600, "    a    $", "0   s1", "1        acc"), "||a|$|\n|0|s1||\n|1||acc|"},
		{"table drawn by columns", lines(100, 600, "0", "1", "2", "3") + lines(130, 600, "s1", "s2", "r1", "r2"), "0    s1\n1    s2\n2    r1\n3    r2"},
		{"two columns", lines(100, 600, "I0:", "S -> .a") + lines(160, 600, "I1:", "S -> a.") + typed(100, 576, "end"), "I0:\nS -> .a\n          I1:\n          S -> a.\nend"},
		{"label beside its items", typed(100, 588, "I0 =") + lines(136, 600, "S -> .a", "S -> .b", "S -> .c"), "I0 =\n      S -> .a\n      S -> .b\n      S -> .c"},
		{"ruled table", ruled(600, "     a    $", "0    s1", "1         acc"), "||a|$|\n|0|s1||\n|1||acc|"},
		{"number cut by a narrow cell", "100 576 30 24 re 130 576 10 24 re 140 576 30 24 re S " + typed(103, 591, "7") + lines(132, 591, "1", "4"), "|7|14||"},
		{"struck out", typed(100, 600, "a b c") + rule(112, 603, 118, 603), "a   c\nunseen: b"},
		{"drawn arrow", typed(100, 600, "S    a") + arrow(108, 128, 603), "S → a"},
		{"automaton", typed(100, 700, "1b") + typed(104, 600, "I0") + typed(164, 600, "I1") + "100 590 20 30 re 160 590 20 30 re 220 590 20 30 re S\n" + arrow(120, 160, 605) + arrow(180, 220, 605), "1b\n[image/png]"},
		{"image", typed(100, 600, "1c") + inlineImage, "1c\n[image/png]"},
		{"scan with guessed text", inlineImage + "3 Tr " + typed(110, 450, "s1"), "[image/png]\nunseen: s1"},
		{"sideways", "0 1 -1 0 700 0 cm " + lines(100, 600, "a b", "c"), "a b\nc"},
		{"page number", typed(100, 600, "a") + typed(300, 40, "1"), "a"},
		{"blank", "", ""},
		{"underscore drawn as a rule", typed(100, 600, "a") + rule(106.5, 600, 110, 600) + typed(110.5, 600, "b c") + rule(122.5, 599, 128.5, 599), "a_b c"},
		{"prose over small type", "BT/H 12 Tf 100 620 Td(Yes)Tj ET " + typed(100, 600, "a b c d e"), "Yes\na b c d e"},
		{"large heading", "BT/H 15 Tf 100 620 Td(Sets)Tj ET " + typed(100, 600, "a b c d e"), "# Sets\na b c d e"},
		{"footnote", typed(100, 600, "x is r2") + "BT/C 7 Tf 142 604 Td(1)Tj ET " + typed(100, 588, "y is r3 or so") +
			"BT/C 6 Tf 100 103 Td(1)Tj/C 8 Tf 4 -3 Td(checked)Tj ET", "x is r2\ny is r3 or so\nchecked"},
		{"wrapped set", lines(240, 600, "I0 = { S -> .a, S ->", ".b }", "I1 = { S -> a. b c }", "I2 = { S -> b. }"), "I0 = { S -> .a, S -> .b }\nI1 = { S -> a. b c }\nI2 = { S -> b. }"},
		{"wrapped cell", typed(100, 600, "Stack   Input   Action") + typed(100, 580, "0 2") + typed(148, 580, "$") + lines(196, 580, "reduce S ->", "a b") +
			typed(100, 548, "0 1     $       accept"), "|Stack|Input|Action|\n|0 2|$|reduce S -> a b|\n|0 1|$|accept|"},
		{"columns that do not line up", lines(100, 600, "    a    $", "0   s1", "1      acc", "2    r1"), "    a    $\n0   s1\n1      acc\n2    r1"},
		{"boxes side by side", "98 584 60 26 re 178 584 60 26 re S " + lines(100, 600, "I0", "x") + lines(180, 600, "I1", "y"), "I0\nx\n             I1\n             y"},
	}
}

// disc is a filled circle of radius 2, and blob a filled outline as of a letter.
func disc(x, y float64) string {
	return fmt.Sprintf("q 1 0 0 1 %g %g cm 2 0 m 2 1.1 1.1 2 0 2 c -1.1 2 -2 1.1 -2 0 c -2 -1.1 -1.1 -2 0 -2 c 1.1 -2 2 -1.1 2 0 c f Q\n", x, y)
}

func blob(x, y float64) string {
	return fmt.Sprintf("q 1 0 0 1 %g %g cm 0 0 m 5 0 5 3 2 4 c 5 5 4 8 0 7 c f Q\n", x, y)
}

func TestPDFInkThatIsUnseenOrUndecoded(t *testing.T) {
	title, answer := typed(100, 612, "1a"), typed(100, 600, "yes")
	formattest.Readings{
		{"white", title + "1 g " + answer, "1a\nunseen: yes"},
		{"nearly white", title + ".98 g " + answer, "1a\nunseen: yes"},
		{"grey", title + ".7 g " + answer, "1a\nyes"},
		{"white on black", title + "98 596 30 12 re f 1 g " + answer, "1a\nyes"},
		{"black on black", title + "98 596 30 12 re f " + answer, "1a\nunseen: yes"},
		{"invisible", title + "3 Tr " + answer, "1a\nunseen: yes"},
		{"a speck", title + "BT/C .3 Tf 100 600 Td(yes)Tj ET", "1a\nunseen: yes"},
		{"painted over and corrected", title + answer + "1 g 98 596 30 12 re f 0 g " + typed(100, 600, "no"), "1a\nno\nunseen: yes"},
		{"partly painted over", title + typed(100, 600, "a b") + "1 g 110 596 30 12 re f", "1a\na\nunseen: b"},
		{"off the page", title + typed(100, -300, "yes"), "1a\nunseen: yes"},
		{"running off the page", typed(588, 600, "a  b"), "a\nunseen: b\nundecoded: \uFFFD"},
		{"clipped", title + "0 0 9 9 re W n " + answer, "1a\nunseen: yes"},
		{"half of a word struck out", typed(100, 600, "s3/r2") + rule(112, 603, 130, 603), "s3\nunseen: /r2"},
		{"slashed", typed(100, 600, "a b c") + rule(111, 599, 119, 607), "a \uFFFD c"},
		{"outline in a line", typed(100, 600, "a   c") + blob(112, 600), "a \uFFFD c"},
		{"outline alone", title + blob(100, 598), "1a\nundecoded: \uFFFD"},
		{"outline in a cell", ruled(600, "     a    $", "0    s1") + blob(165, 578.5), "||a|$|\n|0|s1|\uFFFD|"},
		{"overfull cell", ruled(600, "     a    $", "0    s1/r2r3"), "||a|$|\n|0|s1/r2r3\uFFFD||"},
		{"drawn dot", typed(100, 600, "a   c") + disc(115, 603), "a • c"},
		{"list marker", disc(92, 603) + answer, "yes"},
		{"gibberish", typed(100, 600, `!"#$#%& '"`), "[image/png]\nundecoded: \uFFFD \uFFFD"},
	}.Packed(pdfOf).Check(t, "a.pdf")
}

func TestPDFAnnotations(t *testing.T) {
	annotated := func(entries string) string {
		return strings.Replace(sample.PDF(lines(100, 612, "1a", "a b")), "/Type/Page/", "/Type/Page/Annots[<</Type/Annot"+entries+">>]/", 1)
	}
	const field, below = "/Subtype/Widget/FT/Tx/T(q)", "/Rect[100 570 300 596]"
	formattest.Readings{
		{"field without an appearance", field + `/V(x\ry)` + below, "1a\na b\nx\ny"},
		{"field in its line", field + "/V<FEFF03B5>/Rect[124 596 200 610]", "1a\na b ε"},
		{"hidden field", field + "/V(x)/F 2" + below, "1a\na b\nunseen: x"},
		{"empty field", field + below, "1a\na b"},
		{"text box", "/Subtype/FreeText/Contents(x)/Rect[100 584 300 598]", "1a\na b\nx"},
		{"sticky note", "/Subtype/Text/Contents(or c)" + below, "1a\na b\nundecoded: or c"},
		{"highlight", "/Subtype/Highlight/Rect[100 598 120 608]", "1a\na b"},
		{"struck out", "/Subtype/StrikeOut/Rect[110 598 120 608]", "1a\na\nunseen: b"},
		{"ink", "/Subtype/Ink/InkList[[100 500 150 550]]/Rect[100 500 150 550]", "1a\na b\n\n[image/png]"},
	}.Packed(annotated).Check(t, "a.pdf")
}

func TestPDFPastALimitIsRefused(t *testing.T) {
	for name, data := range map[string]string{
		"pages":   sample.PDF(make([]string, limit.Pages.Max+1)...),
		"objects": sample.PDF(strings.Repeat("0 0 m 1 1 l S ", limit.Elements.Max+1), typed(100, 600, "a")),
	} {
		if file, err := format.Read("a.pdf", []byte(data)); len(file.Blocks) > 0 || err == nil || fault.Problem(err, phrase.English).Fault != document.TooLarge {
			t.Errorf("%s: %d blocks, %v", name, len(file.Blocks), err)
		}
	}
	formattest.Readings{{"the next file", pdfOf(typed(100, 600, "a")), "a"}}.Check(t, "a.pdf")
}

func pdfOf(page string) string { return sample.PDF(page) }

func TestPDF(t *testing.T) { pdfPages().Packed(pdfOf).Check(t, "a.pdf") }

func TestPDFTableGoesOnOverThePage(t *testing.T) {
	page := func(n int, row string) string {
		return typed(100, 770, "Compito") + ruled(700, "     a    $", row) + typed(100, 40, fmt.Sprint("Pagina ", n, " di 2"))
	}
	formattest.Readings{
		{"one table", sample.PDF(page(1, "0    s1"), page(2, "1         acc")), "Compito\n||a|$|\n|0|s1||\n|1||acc|"},
		{"without rules", sample.PDF(lines(100, 100, "    a    $", "0   s1", "1   r1"), lines(100, 700, "    a    $", "2        acc")), "||a|$|\n|0|s1||\n|1|r1||\n|2||acc|"},
		{"without rules or titles", sample.PDF(lines(100, 100, "    a    $", "0   s1"), lines(130, 700, "1        acc", "1d")), "||a|$|\n|0|s1||\n|1||acc|\n     1d"},
		{"a rule less", sample.PDF(page(1, "0    s1"), strings.Replace(ruled(700, "1    r1"), rule(160, 700, 160, 688), "", 1)), "Compito\n||a|$|\n|0|s1||\n|1|r1→||"},
		{"number cut by the break", sample.PDF(page(1, "0    s1"), page(2, "     4")), "Compito\n||a|$|\n|0|s14||"},
		{"other titles", sample.PDF(page(1, "0    s1   r1"), ruled(700, "     S    A", "0    1")), "Compito\n||a|$|\n|0|s1|r1|\n||S|A|\n|0|1||"},
		{"two tables", sample.PDF(page(1, "0    s1"), page(2, "0    s2")), "Compito\n||a|$|\n|0|s1||\n||a|$|\n|0|s2||"},
	}.Check(t, "a.pdf")
}

func TestPDFPlaces(t *testing.T) {
	data := sample.PDF("", typed(60, 600, "ab   c")+inlineImage)
	file, err := format.Read("a.pdf", []byte(data))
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
	if _, err := format.Read("a.pdf", data); err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		_, _ = format.Read("a.pdf", data)
	}
}

func TestPDFRunningFootIsKeptApart(t *testing.T) {
	foot := typed(100, 40, "1d: yes")
	formattest.Readings{{"foot", sample.PDF(typed(100, 600, "a")+foot, typed(100, 600, "b")+foot), "a\nb\nhead: 1d: yes"}}.Check(t, "a.pdf")
}

func TestPDFAutomaton(t *testing.T) {
	const oneTransition = "I0:\nS -> .a\nI1:\nS -> a.\ngoto(I0, a) = I1"
	page := typed(100, 700, "1b") + "100 580 60 36 re 220 580 60 36 re S\n" + lines(104, 604, "I0", "S -> .a") + lines(224, 604, "I1", "S -> a.") +
		arrow(160, 220, 598) + typed(186, 602, "a")
	file, err := format.Read("a.pdf", []byte(sample.PDF(page)))
	if got := sample.Show(file.Blocks); err != nil || got != "1b\n"+oneTransition || file.Blocks[1].Media == nil {
		t.Errorf("got %v\n%s\nwant the automaton, with its picture", err, got)
	}
}

func FuzzPDF(f *testing.F) { pdfPages().Fuzz(f, "a.pdf", pdfOf) }
