package format

import (
	"runtime"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/sample"
	"lrgrade/grader/internal/phrase"
)

func TestFormatIsDecidedByContentAndName(t *testing.T) {
	for _, test := range []struct {
		name, data string
		want       document.Format
	}{
		{"a.txt", "S -> a", document.Plain},
		{"a.txt", "", document.Plain},
		{"a", "S -> <a> | <b>", document.Plain},
		{"a.MD", "S -> a", document.Markdown},
		{"a.md", "```\n\\documentclass{article}\n```", document.Markdown},
		{"a.txt", "## 1a\n\\begin{array}{c}", document.Markdown},
		{"a.txt", "% notes\n\\documentclass{article}", document.LaTeX},
		{"a.tex", `$S \to a$`, document.LaTeX},
		{"a.tex", "FOLLOW(S) = {$}", document.Plain},
		{"a.typ", "$S -> a$", document.Typst},
		{"a.txt", "#table(columns: 2)", document.Typst},
		{"a.html", "S -> a\nS -> b", document.Plain},
		{"a.html", "S -&gt; a<br>", document.HTML},
		{"a.xls", "<html><table></table></html>", document.HTML},
		{"a.pdf", "S -> a", document.Plain},
		{"a.txt", ";a;$\n0;s1;\n1;;acc", document.Sheet},
		{"a.txt", sample.Docx(""), document.Office},
		{"a.docx", sample.XLSX(""), document.Sheet},
		{"a.txt", sample.PNG, document.Image},
		{"a.heic", "\x00\x00\x00\x18ftypheic", document.Image},
		{"a.xml", "<?xml version='1.0'?>\n<!-- a > b --><svg/>", document.Image},
	} {
		if file, err := Read(test.name, []byte(test.data)); err != nil || file.Format != test.want {
			t.Errorf("%s %.30q: format %d, %v; want %d", test.name, test.data, file.Format, err, test.want)
		}
	}
}

func TestFaults(t *testing.T) {
	const compound = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"
	whole := sample.Docx("<w:p/>")
	for _, test := range []struct {
		name, data string
		want       document.Fault
		detail     string
	}{
		{"cut.docx", whole[:len(whole)/2], document.Corrupt, "damaged"},
		{"empty.pdf", "", document.Corrupt, "damaged"},
		{"scrap.xlsx", "upload failed", document.Corrupt, "damaged"},
		{"unclosed.docx", sample.Docx("<w:p>"), document.Corrupt, "damaged"},
		{"string.xlsx", sample.XLSX(`<row><c t="s"><v>7</v></c></row>`), document.Corrupt, "damaged"},
		{"cut.rtf", `{\rtf1 a`, document.Corrupt, "damaged"},
		{"cut.pdf", "%PDF-1.4\n1 0 obj", document.Corrupt, "damaged"},
		{"locked.docx", compound + "E\x00n\x00c\x00r\x00y\x00p\x00t\x00i\x00o\x00n\x00I\x00n\x00f\x00o", document.Encrypted, "password"},
		{"locked.odt", sample.OpenDocument("text", "", "", "META-INF/manifest.xml", "<m><encryption-data/></m>"), document.Encrypted, "password"},
		{"locked.pdf", strings.Replace(sample.PDF(""), "trailer<<", "trailer<</ID[(a)(a)]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O("+strings.Repeat("o", 32)+")/U("+strings.Repeat("u", 32)+")>>", 1), document.Encrypted, "password"},
		{"old.doc", compound, document.Unsupported, "docx"},
		{"old.xls", compound, document.Unsupported, "xlsx"},
		{"a.rar", "Rar!\x1A\x07", document.Unsupported, "zip"},
		{"a.jff", "<structure/>", document.Unsupported, "PDF"},
		{"program", "\x7FELF\x02\x01\x00\x00\x03", document.Unsupported, "not a known kind"},
		{"zeros.txt", strings.Repeat("\x00", 100), document.Unsupported, "not a known kind"},
		{"long.txt", strings.Repeat("a", limit.Text.Max+1), document.TooLarge, "4 MB"},
		{"long.pdf", sample.PDF(make([]string, limit.Pages.Max+1)...), document.TooLarge, "100 pages"},
	} {
		_, err := Read(test.name, []byte(test.data))
		if got := fault.Problem(err, phrase.English); got == nil || got.Fault != test.want || !strings.Contains(got.Detail, test.detail) {
			t.Errorf("%s: got %v; want %s with %q", test.name, got, test.want, test.detail)
		}
	}
}

func TestSmallFilesCannotClaimMuchMemory(t *testing.T) {
	const most = 400 << 20 // allocated in all, not at once
	repeated := `<table:table><table:table-row table:number-rows-repeated="999999999"><table:table-cell table:number-columns-repeated="999999999"><text:p>a</text:p></table:table-cell></table:table-row></table:table>`
	for name, data := range map[string]string{
		"far cell":      sample.XLSX(`<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`),
		"shared string": sample.XLSX("<row>"+strings.Repeat(`<c t="s"><v>0</v></c>`, 5000)+"</row>", "xl/sharedStrings.xml", "<sst><si><t>"+strings.Repeat("a", 1<<20)+"</t></si></sst>"),
		"wide span":     sample.Docx(`<w:tbl><w:tr><w:tc><w:tcPr><w:gridSpan w:val="999999999"/></w:tcPr></w:tc></w:tr></w:tbl>`),
		"deep":          sample.Docx(strings.Repeat("<a>", 100_000)),
		"many elements": sample.Docx(strings.Repeat("<a/>", limit.Elements.Max+1)),
		"long token":    sample.Docx(strings.Repeat("a", limit.Text.Max+1)),
		"repeated odt":  sample.OpenDocument("text", "", repeated),
		"repeated ods":  sample.OpenDocument("spreadsheet", "", repeated),
		"wide CSV":      strings.Repeat(",", 2*limit.Cells.Max),
		"deep RTF":      `{\rtf1` + strings.Repeat("{", 100_000),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := Read("a.csv", []byte(data))
		runtime.ReadMemStats(&after)
		if got := fault.Problem(err, phrase.English); got == nil || got.Fault != document.TooLarge || after.TotalAlloc-before.TotalAlloc > most {
			t.Errorf("%s: got %v after allocating %d MB", name, got, (after.TotalAlloc-before.TotalAlloc)>>20)
		}
	}
}

func TestPositionsPointIntoTheText(t *testing.T) {
	file, err := Read("a.xlsx", []byte(sample.XLSX(`<row r="3"><c r="B3" t="str"><v>s1`+"\n"+`r2</v></c></row><row><c><v>7</v></c></row>`)))
	if want := "Foglio1\n\t\n\t\n\ts1 ⏎ r2\n7\t\n"; err != nil || file.Text != want {
		t.Fatalf("text %q, %v; want %q", file.Text, err, want)
	}
	if got, want := file.Blocks[1].Rows[2][1].Pos, (document.Pos{File: "a.xlsx", Line: 4, Cell: "Foglio1!B3"}); got != want {
		t.Errorf("position %#v; want %#v", got, want)
	}
}

func TestSourceOfDiagramsAndRST(t *testing.T) {
	for _, test := range []struct {
		text, ext string
		want      document.Format
	}{
		{"digraph {}", ".gv", document.Dot},
		{"S -> .a", ".dot", document.Plain},
		{"graph LR", ".mmd", document.Mermaid},
		{"# MultiMarkdown", ".mmd", document.Markdown},
		{"a", ".rst", document.RST},
		{"so :math:`a`", ".txt", document.RST},
	} {
		if got := OfText(test.text, test.ext); got != test.want {
			t.Errorf("%q as %s: format %d, want %d", test.text, test.ext, got, test.want)
		}
	}
}
