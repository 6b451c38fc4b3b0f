package markup

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lrgrade/grader/internal/document"
)

var testSymbols = strings.Fields("S A B E T a b * + ( ) id stmt_list <expr> <p>")

// dump gives a line for each block and each row: "H:" starts a heading and "P:"
// a picture, "¦" ends a cell, and "⏎" is a line break in one.
func dump(blocks []document.Block) string {
	var lines []string
	for _, block := range blocks {
		if block.Kind != document.Grid {
			lines = append(lines, map[document.BlockKind]string{document.Heading: "H:", document.Picture: "P:"}[block.Kind]+block.Text)
		}
		for _, row := range block.Rows {
			line := ""
			for _, cell := range row {
				line += strings.ReplaceAll(cell.Text, "\n", "⏎") + "¦"
			}
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

func strip(format document.Format, text string) []document.Block {
	return Strip(document.File{Name: "f", Format: format, Text: text}, testSymbols)
}

// A habit is source and its dump. With no dump, the source must come out unchanged.
type habit struct{ name, source, want string }

func checkHabits(t *testing.T, format document.Format, habits []habit) {
	t.Helper()
	for _, h := range habits {
		if h.want == "" {
			h.want = h.source
		}
		if got := dump(strip(format, h.source)); got != h.want {
			t.Errorf("%s: %q\n got %q\nwant %q", h.name, h.source, got, h.want)
		}
	}
}

func TestSourceLines(t *testing.T) {
	for _, tt := range []struct {
		format document.Format
		source string
		want   []int // of each line and cell that has text
	}{
		{document.Markdown, "---\ntitle: x\n---\n# T\n$$\na \\\\\nb\n$$\nx|y\n-|-\n1|2", []int{4, 6, 7, 9, 9, 11, 11}},
		{document.LaTeX, "\\def\\x{\nq}\n% c\n\\x\n\\begin{tabular}{ll}\n\\hline\na &\nb \\\\\n\\end{tabular}", []int{4, 7, 8}},
		{document.Typst, "#let x = [q]\n\n#x\n#table(columns: 2,\n[a],\n// c\n[b])\n$\nc \\\nd\n$", []int{3, 5, 7, 9, 10}},
		{document.LaTeX, "\\begin{tikzpicture}\\node (p) {\n$S \\to a.$\\\\\n$S \\to b.$};\\end{tikzpicture}", []int{1, 2, 3}},
		{document.HTML, "<p\n>a<br>\nb</p>\n<table><tr>\n<td>c\n<td>d</table>", []int{2, 3, 5, 6}},
	} {
		var got []int
		for _, block := range strip(tt.format, tt.source) {
			if block.Text != "" {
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
	if diff := cmp.Diff(blocks("I0", "S → • a", "s4\nr2"), Strip(file, testSymbols)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if !cmp.Equal(file.Blocks, typed()) {
		t.Error("Strip changed its argument")
	}
}

func TestOnlyRealPicturesAreEmbedded(t *testing.T) {
	blocks := strip(document.HTML, `<img src="data:text/html;base64,R0lGODlh"><img src="data:image/png;base64,PHN2Zz4=">`)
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
		if got := dump(strip(tt.format, tt.source)); got != tt.source {
			t.Errorf("%.40q became %.40q", tt.source, got)
		}
	}
}

func fuzz(f *testing.F, format document.Format, habits []habit) {
	for _, h := range habits {
		f.Add(h.source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		last := strings.Count(source, "\n") + 1
		for _, block := range strip(format, source) {
			if strings.Contains(block.Text, "\n") || block.Pos.Line < 1 || block.Pos.Line > last {
				t.Errorf("block %q at line %d of %d", block.Text, block.Pos.Line, last)
			}
			for _, row := range block.Rows {
				if len(row) != len(block.Rows[0]) {
					t.Errorf("ragged grid %v", block.Rows)
				}
			}
		}
	})
}

func FuzzPlain(f *testing.F) { fuzz(f, document.Plain, plainHabits) }
func FuzzMarkdown(f *testing.F) {
	fuzz(f, document.Markdown, slices.Concat(markdownHabits, fencedDiagrams))
}
func FuzzLaTeX(f *testing.F) { fuzz(f, document.LaTeX, slices.Concat(latexHabits, tikzDiagrams)) }
func FuzzTypst(f *testing.F) { fuzz(f, document.Typst, slices.Concat(typstHabits, typstDiagrams)) }
func FuzzHTML(f *testing.F)  { fuzz(f, document.HTML, htmlHabits) }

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
				strip(tt.format, source)
			}
		})
	}
}
