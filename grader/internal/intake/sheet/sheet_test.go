package sheet_test

import (
	"strings"
	"testing"

	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/formattest"
	"lrgrade/grader/internal/intake/sample"
)

func csvFiles() formattest.Readings {
	return formattest.Readings{
		{"commas", ",id,(,),$\n0,s1,s2,,\n\n1,,,\"s3,r1\",acc\n", "||id|(|)|$|\n|0|s1|s2|||\n||||||\n|1|||s3,r1|acc|"},
		{"semicolons", "FOLLOW(A);{a, b, c}\r\nFOLLOW(B);{a, b, $}\r\n", "|FOLLOW(A)|{a, b, c}|\n|FOLLOW(B)|{a, b, $}|"},
		{"a named separator", "sep=:\na:b\n", "|a|b|"},
		{"tabs in UTF-16", "\xFF\xFEa\x00\t\x00b\x00", "|a|b|"},
		{"quotes", "\"a\nb\",\"\"\"\"\n\"c,d\n", "|a¶b|\"|\n|\"c|d|"},
		{"one quoted column", "1a\n\"FOLLOW(A) = {a, b}\"\n", "|1a|\n|FOLLOW(A) = {a, b}|"},
		{"sets above a table", "FOLLOW(A) = {a, b}\nS -> .a, $\nstate, a, $\n0, s1,\n", "|FOLLOW(A) = {a, b}|||\n|S -> .a, $|||\n|state|a|$|\n|0|s1||"},
		{"only prose", "FOLLOW(A) = {a, b}\nFOLLOW(B) = {a, $}\n", "text: FOLLOW(A) = {a, b}\nFOLLOW(B) = {a, $}\n"},
		{"indented with tabs", "I0:\n\tS -> .a\n\tS -> .b", "text: I0:\n\tS -> .a\n\tS -> .b"},
	}
}

func TestCSV(t *testing.T) { csvFiles().Check(t, "a.csv") }

func xlsxSheets() formattest.Readings {
	column := func(cells ...string) string {
		return "<row><c " + strings.Join(cells, "</v></c></row><row><c ") + "</v></c></row>"
	}
	return formattest.Readings{
		{"offset", `<row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2"><v>7</v></c><c r="Z2" s="1"/></row>`, "# Foglio1\n|||||\n||S→a||7|\nunseen: b"},
		{"as displayed", `<row><c s="1"><v>123</v></c><c><v>0.30000000000000004</v></c><c s="2"><v>46025</v></c><c t="b"><v>1</v></c></row>`, "# Foglio1\n|000123|0.3|3/1|TRUE|"},
		{"struck", `<row><c s="3" t="inlineStr"><is><t>s1</t></is></c><c t="inlineStr"><is><t>a_x000D_b_x</t></is></c></row>`, "# Foglio1\n||a¶b_x|\nunseen: s1"},
		{"hidden row and column", `<cols><col min="2" max="2" hidden="1"/></cols><row><c><v>1</v></c></row><row hidden="1"><c><v>4</v></c></row><row><c><v>7</v></c><c><v>8</v></c><c><v>9</v></c></row><mergeCell ref="A1:C1"/>`,
			"# Foglio1\n|1→||\n|7|9|\nunseen: 4\nunseen: 8"},
		{"stacks that lost their zero", column(`t="str"><v>Pila`, `><v>0`, `><v>1`, `><v>15`, `t="str"><v>154`), "# Foglio1\n|Pila|\n|0|\n|01|\n|015|\n|154|"},
		{"states on top of a stack", column(`t="str"><v>Stack`, `><v>0`, `><v>4`, `><v>12`), "# Foglio1\n|Stack|\n|0|\n|4|\n|12|"},
		{"white", `<row><c s="5"><v>1</v></c><c s="6"><v>2</v></c></row>`, "# Foglio1\n||2|\nunseen: 1"},
		{"stacks taken for numbers", `<row><c s="4"><v>0</v></c><c s="4"><v>2000</v></c><c s="4"><v>136101112131</v></c><c><v>1.36101112131415E+17</v></c></row>`,
			"# Foglio1\n|\uFFFD|\uFFFD|136101112131|136101112131415\uFFFD|"},
		{"text taken for a formula", `<row><c t="e"><f>+id</f><v>#NAME?</v></c></row>`, "# Foglio1\n|+id|"},
		{"merged", `<row><c><v>1</v></c><c><v>2</v></c><c><v>3</v></c></row><mergeCell ref="A1:B9"/>`, "# Foglio1\n|1→||3|"},
		{"printed footer", `<headerFooter><oddFooter>&amp;L&amp;"Arial,Bold"&amp;12a&amp;R&amp;P</oddFooter></headerFooter>`, "# Foglio1\nhead: a"},
		{"drawing", `<drawing r:id="d"/>`, "# Foglio1\nI0\n\n[image/png]\n[]"},
	}
}

func xlsxOf(sheet string) string {
	return sample.XLSX(sheet,
		"xl/sharedStrings.xml", `<sst><si><r><t>S</t></r><r><rPr><rFont val="Symbol"/></rPr><t>®</t></r><r><rPr><strike/></rPr><t>b</t></r><r><t>a</t></r></si></sst>`,
		"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000000"/><numFmt numFmtId="165" formatCode="d/m"/></numFmts>
			<fonts><font/><font><strike/></font><font><color theme="0"/></font></fonts>
			<fills><fill><patternFill/></fill><fill><patternFill patternType="solid"><fgColor theme="4"/></patternFill></fill></fills>
			<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/><xf fontId="1"/><xf numFmtId="11"/><xf fontId="2"/><xf fontId="2" fillId="1"/></cellXfs></styleSheet>`,
		"xl/worksheets/_rels/sheet1.xml.rels", sample.Relation("d", "../drawings/d.xml"),
		"xl/drawings/d.xml", `<d><sp><txBody><p><r><t>I0</t></r></p></txBody></sp><cxnSp/><blip r:embed="i"/></d>`,
		"xl/drawings/_rels/d.xml.rels", sample.Relation("i", "/xl/media/a.png"), "xl/media/a.png", sample.PNG)
}

func TestXLSX(t *testing.T) { xlsxSheets().Packed(xlsxOf).Check(t, "a.xlsx") }

func odsSheets() formattest.Readings {
	return formattest.Readings{
		{"repeats", `<table:table table:name="F"><table:table-row table:number-rows-repeated="2"><table:table-cell/>
		<table:table-cell table:number-columns-repeated="2"><text:p>r1</text:p></table:table-cell><table:table-cell table:number-columns-repeated="16000"/></table:table-row>
		<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="16000"/></table:table-row></table:table>`, "# F\n||r1|r1|\n||r1|r1|"},
		{"hidden", `<table:table table:name="F"><table:table-column table:visibility="collapse"/><table:table-row><table:table-cell><text:p>a</text:p></table:table-cell>
		<table:table-cell office:value="0"><text:p>0,00E+00</text:p></table:table-cell></table:table-row>
		<table:table-row table:visibility="filter"><table:table-cell/><table:table-cell><text:p>b</text:p></table:table-cell></table:table-row></table:table>`, "# F\n|\uFFFD|\nunseen: a\nunseen: b"},
	}
}

func odsOf(body string) string { return sample.OpenDocument("spreadsheet", "", body) }

func TestODS(t *testing.T) { odsSheets().Packed(odsOf).Check(t, "a.ods") }

func TestSetsWithACommaAreNoCSV(t *testing.T) {
	const text = "FOLLOW(S) = {,, $}\nFOLLOW(L) = {,, )}\n"
	if file, err := format.Read("a.txt", []byte(text)); err != nil || file.Text != text {
		t.Errorf("got %+v, %v", file, err)
	}
}

func TestHiddenSheetIsUnseen(t *testing.T) {
	book := sample.Zip("xl/workbook.xml", `<workbook><sheet name="Old" state="hidden" r:id="r1"/></workbook>`,
		"xl/_rels/workbook.xml.rels", sample.Relation("r1", "a.xml"), "xl/a.xml", `<row><c><v>1</v></c><c><v>2</v></c></row>`)
	formattest.Readings{{"hidden", book, "unseen: Old\nunseen: 1 2"}}.Check(t, "a.xlsx")
	if sheets, err := format.Sheets([]byte(book)); len(sheets) != 0 || err != nil {
		t.Errorf("as a list of students: %v, %v", sheets, err)
	}
}

func TestFilteredListKeepsItsRows(t *testing.T) {
	sheets, err := format.Sheets([]byte(xlsxOf(`<row hidden="1"><c><v>123</v></c></row>`)))
	if err != nil || len(sheets[0].Rows) != 1 || sheets[0].Rows[0][0] != "123" {
		t.Errorf("got %v, %v", sheets, err)
	}
}

func FuzzXLSX(f *testing.F) { xlsxSheets().Fuzz(f, "a.xlsx", xlsxOf) }
func FuzzODS(f *testing.F)  { odsSheets().Fuzz(f, "a.ods", odsOf) }

// FuzzFile varies whole files, and so CSV and the choice of a format.
func FuzzFile(f *testing.F) {
	append(csvFiles(), [3]string{1: sample.Docx("")}, [3]string{1: odsOf("")}).Fuzz(f, "a.csv", func(data string) string { return data })
}
