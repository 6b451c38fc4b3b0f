package markup_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup"
	"lrgrade/grader/internal/markup/markuptest"
)

func TestSourceLines(t *testing.T) {
	for _, tt := range []struct {
		format document.Format
		source string
		want   []int // of each line and cell that has text
	}{
		{document.Markdown, "---\ntitle: x\n---\n# T\n$$\na \\\\\nb\n$$\nx|y\n-|-\n1|2", []int{2, 4, 6, 7, 9, 9, 11, 11}},
		{document.LaTeX, "\\def\\x{\nq}\n% c\n\\x\n\\begin{tabular}{ll}\n\\hline\na &\nb \\\\\n\\end{tabular}", []int{4, 7, 8}},
		{document.Typst, "#let x = [q]\n\n#x\n#table(columns: 2,\n[a],\n// c\n[b])\n$\nc \\\nd\n$", []int{3, 5, 7, 9, 10}},
		{document.LaTeX, "\\begin{tikzpicture}\\node (p) {\n$S \\to a.$\\\\\n$S \\to b.$};\\end{tikzpicture}", []int{1, 2, 3}},
		{document.HTML, "<p\n>a<br>\nb</p>\n<table><tr>\n<td>c\n<td>d</table>", []int{2, 3, 5, 6}},
	} {
		var got []int
		for _, block := range markuptest.Strip(tt.format, tt.source) {
			if block.Text != "" && block.Kind != document.Unseen {
				got = append(got, block.Pos.Line)
			}
			for _, cell := range slices.Concat(block.Rows...) {
				got = append(got, cell.Pos.Line)
			}
		}
		if !slices.Equal(got, tt.want) {
			t.Errorf("%q: lines %v, want %v", tt.source, got, tt.want)
		}
	}
}

func TestTypedMarkupInOtherFormats(t *testing.T) {
	at := func(line int) document.Pos { return document.Pos{File: "f.pdf", Line: line, Page: 2} }
	blocks := func(title, line, cell string) []document.Block {
		placed := document.Block{Pos: at(8), Text: line}
		placed.Words = slices.Grow(placed.Words, 1)[:1]
		return []document.Block{
			{Kind: document.Heading, Pos: at(7), Text: title},
			placed,
			{Kind: document.Grid, Pos: at(9), Rows: [][]document.Cell{{{Text: cell, Pos: at(9)}, {Text: "$a b$", Pos: at(9)}}}},
			{Kind: document.Picture, Text: `a\to.png`},
		}
	}
	typed := func() []document.Block { return blocks("I<sub>0</sub>", `$S \to \cdot a$`, "s_{4}\nr2") }
	file := document.File{Format: document.PDF, Blocks: typed()}
	if diff := cmp.Diff(blocks("I0", "S → • a", "s4\nr2"), markup.Strip(file, markuptest.Symbols())); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if !cmp.Equal(file.Blocks, typed()) {
		t.Error("Strip changed its argument")
	}
}

func TestOnlyRealPicturesAreEmbedded(t *testing.T) {
	blocks := markuptest.Strip(document.HTML, `<img src="data:text/html;base64,R0lGODlh"><img src="data:image/png;base64,PHN2Zz4=">`)
	if len(blocks) != 2 || !cmp.Equal(blocks[0].Media, &document.Media{Type: "image/gif", Data: []byte("GIF89a")}) || blocks[1].Media != nil {
		t.Errorf("got %+v", blocks)
	}
}

func TestRunawaySourceIsKeptAsItIs(t *testing.T) {
	for _, tt := range []struct {
		format document.Format
		source string
	}{
		{document.LaTeX, `\def\a{\a\a}\a`},
		{document.LaTeX, strings.Repeat(`\textbf{`, 500) + "a" + strings.Repeat("}", 500)},
		{document.LaTeX, "\\newcommand{\\a}{x\nS -> a"},
		{document.Typst, "#let f(x) = f(x) + f(x)\n#f(1)"},
		{document.Typst, "#f" + strings.Repeat("(", 500)},
		{document.Markdown, strings.Repeat(`$\{ a`, 20_000) + strings.Repeat(`\(`, 20_000)},
		{document.HTML, "<table>" + strings.Repeat("<td colspan=500>", 1000)},
	} {
		if got := markuptest.Dump(markuptest.Strip(tt.format, tt.source)); got != tt.source+"\n?:" {
			t.Errorf("%.40q became %.40q", tt.source, got)
		}
	}
}

// BenchmarkStrip reads 12 states of 4 items each, and a table of 12 rows by 6 columns.
func BenchmarkStrip(b *testing.B) {
	for _, tt := range []struct {
		name                          string
		format                        document.Format
		state, item, head, row, close string
	}{
		{"Plain", document.Plain, "I0:\n", "  [E -> E . + T, $]\n", "", "0   s5  r2  r2  1  2\n", ""},
		{"Markdown", document.Markdown, "### $I_0$\n", "- $E \\to E \\cdot + T$\n", "|a|b|c|d|e|f|\n|-|-|-|-|-|-|\n", "| 0 | $s_5$ | r2 | | 1 | 2 |\n", ""},
		{"LaTeX", document.LaTeX, "\\paragraph{$I_0$}\n", "$E \\to E \\cdot + T$ \\\\\n", "\\begin{tabular}{c}", "0 & s5 & r2 & & 1 & 2 \\\\ \\hline\n", "\\end{tabular}"},
		{"Typst", document.Typst, "== $I_0$\n", "- $E -> E dot + T$\n", "#table(columns: 6,", "[0], [s5], [r2], [], [1], [2],\n", ")"},
		{"HTML", document.HTML, "<p>I<sub>0</sub></p>\n", "E -&gt; E . + T<br>\n", "<table>", "<tr><td>0<td>s5<td>r2<td><td>1<td>2</tr>\n", "</table>"},
	} {
		source := strings.Repeat(tt.state+strings.Repeat(tt.item, 4), 12) + tt.head + strings.Repeat(tt.row, 12) + tt.close
		b.Run(tt.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				markuptest.Strip(tt.format, source)
			}
		})
	}
}

func TestUnseenTextBreaksNoTypedTable(t *testing.T) {
	blocks := []document.Block{{Text: "a|b"}, {Kind: document.Unseen, Text: "x"}, {Text: "-|-"}, {Text: "1|2"}, {Text: "c"},
		{Kind: document.Grid, Rows: [][]document.Cell{{{Text: `d\phantom{e}`}}}}}
	for i := range blocks {
		blocks[i].Pos.Line = i + 1
	}
	const want = "a¦b¦\n1¦2¦\nU:x\nc\nd¦\nU:e"
	if got := markuptest.Dump(markup.Strip(document.File{Format: document.Office, Blocks: blocks}, nil)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNotebookLinesAreMarkdown(t *testing.T) {
	var blocks []document.Block
	for line := range strings.SplitSeq("# 1a\n- *very* $S$\n````\n# 0 *a*\n````", "\n") {
		blocks = append(blocks, document.Block{Text: line})
	}
	const want = "H:1a\nvery S\n# 0 *a*"
	if got := markuptest.Dump(markup.Strip(document.File{Format: document.Notebook, Blocks: blocks}, nil)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
