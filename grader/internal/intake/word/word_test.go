package word_test

import (
	"strings"
	"testing"

	"lrgrade/grader/internal/intake/formattest"
	"lrgrade/grader/internal/intake/sample"
)

func run(text string) string { return styledRun("", text) }
func styledRun(look, text string) string {
	return "<w:r><w:rPr>" + look + "</w:rPr><w:t>" + text + "</w:t></w:r>"
}
func para(content ...string) string { return "<w:p>" + strings.Join(content, "") + "</w:p>" }
func cell(content ...string) string { return "<w:tc>" + strings.Join(content, "") + "</w:tc>" }
func row(cells ...string) string    { return "<w:tr>" + strings.Join(cells, "") + "</w:tr>" }
func table(rows ...string) string   { return "<w:tbl>" + strings.Join(rows, "") + "</w:tbl>" }
func textCell(text string) string   { return cell(para(run(text))) }

func listItem(list, level, text string) string {
	return para(`<w:pPr><w:numPr><w:ilvl w:val="`+level+`"/><w:numId w:val="`+list+`"/></w:numPr></w:pPr>`, run(text))
}

const (
	docxStyles = `<w:styles><w:style w:styleId="T1"><w:name w:val="heading 1"/></w:style><w:style w:styleId="Banded"><w:tblStylePr/></w:style>
		<w:style w:styleId="Gone"><w:basedOn w:val="Base"/></w:style><w:style w:styleId="Base"><w:basedOn w:val="Gone"/><w:rPr><w:strike/></w:rPr></w:style></w:styles>`
	docxNumbering = `<w:numbering><w:abstractNum w:abstractNumId="0">
		<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl>
		<w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="%1%2)"/></w:lvl>
		<w:lvl w:ilvl="2"><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/></w:lvl></w:abstractNum>
		<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
		<w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="0"/></w:lvlOverride></w:num></w:numbering>`
	white     = `<w:color w:val="FFFFFF"/>`
	dark      = `<w:shd w:val="clear" w:fill="223344"/>`
	drawnLine = `<w:r><w:drawing><wps:wsp><wps:spPr><a:xfrm><a:ext cx="900" cy="0"/></a:xfrm><a:prstGeom prst="line"/></wps:spPr></wps:wsp></w:drawing></w:r>`
)

func docxBodies() formattest.Readings {
	box := "<w:txbxContent>" + para(run("I0")) + "</w:txbxContent>"
	image := func(height string) string {
		return `<w:r><w:drawing><wp:inline><wp:extent cy="` + height + `"/><a:blip r:embed="r1"/></wp:inline></w:drawing></w:r>`
	}
	return formattest.Readings{
		{"split runs", para(run("I"), `<w:proofErr/>`, styledRun(`<w:vertAlign w:val="subscript"/>`, "10"), "<w:r><w:tab/><w:t>a</w:t><w:br/><w:t>b</w:t></w:r>"), "I10\ta\nb"},
		{"heading", para(`<w:pPr><w:pStyle w:val="T1"/></w:pPr>`, run("1a")), "# 1a"},
		{"symbols", para(`<w:r><w:sym w:font="Symbol" w:char="00AE"/><w:sym w:font="Wingdings" w:char="F0E0"/></w:r>`, styledRun(`<w:rFonts w:ascii="Symbol"/>`, "e \uF0B7"), run("\uF0E0")), "→→ε •→"},
		{"unknown symbol", para(styledRun(`<w:rFonts w:ascii="Wingdings"/>`, "a")), "\uFFFD"},
		{"corrections", para(run("s"), "<w:del>"+run("1")+"</w:del>", styledRun("<w:strike/>", "2"), styledRun(`<w:rStyle w:val="Gone"/>`, "3"), "<w:ins>"+styledRun(`<w:strike w:val="0"/>`, "4")+"</w:ins>"), "s4\nunseen: 123"},
		{"white", para(run("a"), styledRun(white, "b"), run("c"), styledRun(`<w:sz w:val="2"/>`, "d"), styledRun("<w:vanish/>", "e")), "a c\nunseen: b de"},
		{"white on a dark ground", para(styledRun(white+`<w:highlight w:val="blue"/>`, "a")) + para(`<w:pPr>`+dark+`</w:pPr>`, styledRun(white, "b")), "a\nb"},
		{"white in cells", table(row(cell(`<w:tcPr>`+dark+`</w:tcPr>`, para(styledRun(white, "a"))), cell(para(styledRun(white, "b"))))), "|a||\nunseen: b"},
		{"white in a styled table", table(`<w:tblPr><w:tblStyle w:val="Banded"/></w:tblPr>`, row(cell(para(styledRun(white, "a"))), textCell("b"))), "|a|b|"},
		{"deleted paragraph mark", para(`<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>`, run("{a"), "<w:del><w:r><w:delText>, b</w:delText></w:r></w:del>") + para(run(", c}")), "{a, c}\nunseen: , b"},
		{"deleted row", table(row(`<w:trPr><w:del/></w:trPr>`, textCell("x")), row(textCell("a"), textCell("b"))), "|a|b|\nunseen: x"},
		{"corrected equation", para(`<m:oMath>` + styledRun(`<w:rPrChange><w:rPr><w:strike/></w:rPr></w:rPrChange>`, "a") + `<m:r><m:rPr/><w:rPr><w:strike/></w:rPr><m:t>b</m:t></m:r>` +
			`<m:borderBox><m:borderBoxPr><m:strikeH m:val="1"/></m:borderBoxPr><m:e>` + run("c") + `</m:e></m:borderBox></m:oMath>`), "a\nunseen: bc"},
		{"notes", para(run("s2"), `<w:r><w:footnoteReference w:id="2"/><w:commentReference w:id="2"/></w:r>`), "s2 (or r1)\nunseen: check"},
		{"form fields", para(`<w:r><w:fldChar><w:ffData><w:ddList><w:result w:val="1"/><w:listEntry w:val="yes"/><w:listEntry w:val="no"/></w:ddList></w:ffData></w:fldChar></w:r>`), "no"},
		{"old shape beside a text box", para(`<w:r><w:pict><v:group><v:oval/><v:shape>` + box + `</v:shape></v:group></w:pict></w:r>`), "I0\n\n[]"},
		{"lists", listItem("1", "0", "a") + listItem("1", "1", "b") + listItem("1", "1", "c") + listItem("1", "2", "d") + listItem("1", "0", "e") + listItem("1", "1", "f") + listItem("2", "0", "g") + listItem("2", "0", "h"),
			"1. a\n1a) b\n1b) c\nd\n2. e\n2a) f\n0. g\n1. h"},
		{"equation", para(`<m:oMath><m:sSub><m:e>` + run("I") + `</m:e><m:sub>` + run("0") + `</m:sub></m:sSub><m:d><m:dPr><m:begChr m:val="{"/><m:endChr m:val="}"/></m:dPr><m:e>` + run("ε") + `</m:e></m:d>` +
			`<m:groupChr><m:groupChrPr><m:chr m:val="→"/></m:groupChrPr><m:e>` + run("a") + `</m:e></m:groupChr>` + run("I1") + `</m:oMath>`), "I0{ε} --a--> I1"},
		{"merged cells", table(row(textCell(""), cell(`<w:tcPr><w:gridSpan w:val="2"/></w:tcPr>`, para(run("ACTION")))), row(`<w:trPr><w:gridBefore w:val="1"/></w:trPr>`, cell(para(run("s1")), para(run("r2"))))), "||ACTION→||\n||s1¶r2||"},
		{"layout table", table(row(textCell("before"), cell(table(row(textCell("a"), textCell("b")))))), "before\n|a|b|"},
		{"text box", para(`<w:r><mc:AlternateContent><mc:Choice><w:drawing><wps:wsp>` + box + `</wps:wsp></w:drawing></mc:Choice><mc:Fallback><w:pict>` + box + `</w:pict></mc:Fallback></mc:AlternateContent></w:r>`), "I0\n"},
		{"picture", para(image("3000000")), "[image/png]"},
		{"picture of a symbol", para(run("A → "), image("100000")), "A → \uFFFC\n[image/png]"},
		{"drawn arrow", para(drawnLine, run("  S      a b")), "  S → a b"},
		{"text over text", para(`<w:r><w:ruby><w:rt>` + run("r2") + `</w:rt><w:rubyBase>` + run("r1") + `</w:rubyBase></w:ruby></w:r>`), "r1 (r2)"},
		{"headers", para(run("a")) + `<w:sectPr><w:headerReference w:type="default" r:id="h1"/><w:headerReference w:type="first" r:id="h2"/><w:footerReference r:id="h1"/></w:sectPr>`,
			"a\nhead: s001\t2\n[image/png]\nunseen: old"},
		{"drawn line", para(drawnLine, run("S a")), "S a\n[]"},
	}
}

func docxOf(body string) string {
	return sample.Docx(body, "word/styles.xml", docxStyles, "word/numbering.xml", docxNumbering,
		"word/footnotes.xml", `<w:footnote w:id="2">`+para(run("or r1"))+`</w:footnote>`, "word/comments.xml", `<w:comment w:id="2">`+para(run("check"))+`</w:comment>`,
		"word/header1.xml", table(row(textCell("s001"), textCell("2")))+para(drawnLine)+para(`<w:r><w:drawing><a:blip r:embed="logo"/></w:drawing></w:r>`),
		"word/header2.xml", para(run("old")), "word/_rels/header1.xml.rels", sample.Relation("logo", "media/a.png"),
		"word/_rels/document.xml.rels", sample.Relation("r1", "media/a.png")+sample.Relation("h1", "header1.xml")+sample.Relation("h2", "header2.xml"), "word/media/a.png", sample.PNG)
}

func TestDocx(t *testing.T) { docxBodies().Packed(docxOf).Check(t, "a.docx") }

const odtStyles = `<style:style style:name="Gone"><style:text-properties style:text-line-through-style="solid"/></style:style>
	<style:style style:name="White"><style:text-properties fo:color="#ffffff"/></style:style>
	<style:style style:name="Dark"><style:table-cell-properties fo:background-color="#000080"/></style:style>
	<style:style style:name="Sym"><style:text-properties style:font-name="Symbol"/></style:style>
	<text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="I" style:num-suffix=")" text:start-value="4"/></text:list-style>`

func odtBodies() formattest.Readings {
	item := "<text:list-item><text:p>a</text:p></text:list-item>"
	return formattest.Readings{
		{"text", `<text:h>1a</text:h><text:p>S<text:s text:c="2"/><text:span text:style-name="Sym">®</text:span><text:tab/>a<text:line-break/>b</text:p>`, "# 1a\nS  →\ta\nb"},
		{"corrections", `<text:tracked-changes><text:deletion><office:change-info><text:p>why</text:p></office:change-info><text:p>old</text:p></text:deletion></text:tracked-changes><text:p>s<text:span text:style-name="Gone">1</text:span>2<office:annotation><text:p>note</text:p></office:annotation></text:p>`, "unseen: old\ns2\nunseen: note\nunseen: 1"},
		{"white", `<table:table><table:table-row><table:table-cell table:style-name="Dark"><text:p text:style-name="White">a</text:p></table:table-cell><table:table-cell><text:p text:style-name="White">b</text:p></table:table-cell></table:table-row></table:table>`, "|a||\nunseen: b"},
		{"hidden section", `<text:section text:display="none"><text:p>a</text:p></text:section>`, "unseen: a"},
		{"footnote", `<text:p>s2<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>or r1</text:p></text:note-body></text:note></text:p>`, "s2 (or r1)"},
		{"lists", `<text:list text:style-name="L">` + item + `</text:list><text:list text:style-name="L" text:continue-numbering="true">` + item + `</text:list><text:list>` + item + `</text:list>`, "IV) a\nV) a\na"},
		{"table", `<table:table><table:table-row><table:table-cell table:number-columns-repeated="2"><text:p>r1</text:p></table:table-cell><table:covered-table-cell><text:p>hidden</text:p></table:covered-table-cell></table:table-row></table:table>`, "|r1|r1||"},
		{"formula", `<text:p>A → <draw:frame><draw:object xlink:href="./Object 1"/><draw:image xlink:href="a.png"/></draw:frame></text:p>`, "A → ε"},
		{"picture", `<text:p><draw:frame><draw:image xlink:href="a.png"/></draw:frame></text:p>`, "[image/png]"},
		{"drawn arrow", `<text:p><draw:line svg:x1="1cm" svg:x2="2cm" svg:y1="1cm" svg:y2="1cm"/>S<text:s text:c="6"/>a</text:p>`, "S → a"},
		{"shape", `<text:p><draw:ellipse/></text:p>`, "[]"},
	}
}

func odtOf(body string) string {
	return sample.OpenDocument("text", odtStyles, body, "a.png", sample.PNG,
		"Object 1/content.xml", "<math><semantics><mi>ε</mi><annotation>%epsilon</annotation></semantics></math>")
}

func TestODT(t *testing.T) { odtBodies().Packed(odtOf).Check(t, "a.odt") }

func TestODTHeaders(t *testing.T) {
	const styles = `<style:master-page><style:header><text:p>a</text:p></style:header><style:header-left style:display="false"><text:p>b</text:p></style:header-left>
		<style:footer><text:p>c</text:p><text:p>a</text:p></style:footer></style:master-page>`
	formattest.Readings{{"headers", sample.OpenDocument("text", "", "<text:p>x</text:p>", "styles.xml", styles), "x\nhead: a\nunseen: b\nhead: c"}}.Check(t, "a.odt")
}

func rtfBodies() formattest.Readings {
	return formattest.Readings{
		{"text", `{\fonttbl{\f0 Arial;}{\f1\froman Symbol;}}{\*\generator x}S \u8594? \{a\} {\strike b}{\f1 e}\'e8\par c`, "S → {a} εè\nunseen: b\nc"},
		{"white", `{\colortbl;\red255\green255\blue255;\red0\green0\blue0;}a{\cf1 b}{\cf1\highlight2 c}{\v d}{\cf2 e}`, "a ce\nunseen: b d"},
		{"notes", `s2{\footnote\pard\plain or r1}{\*\annotation\plain check}`, "s2 (or r1)\nunseen: (check)"},
		{"table", `\trowd\cellx1\cellx3\cellx4\intbl\cell A\cell G\cell\row\trowd\cellx1\cellx2\cellx3\cellx4 0\cell\cell r1\cell 1\cell\row\pard end`, "||A→||G|\n|0||r1|1|\nend"},
		{"headers", `{\headerr\pard a\par}{\footer\trowd\cellx1\intbl b\cell c\cell\row}x`, "x\nhead: a\nhead: b\tc"},
		{"picture", `{\pict 89504e}`, "[]"},
	}
}

func rtfOf(body string) string { return `{\rtf1` + body + "}" }

func TestRTF(t *testing.T) { rtfBodies().Packed(rtfOf).Check(t, "a.rtf") }

func FuzzDocx(f *testing.F) { docxBodies().Fuzz(f, "a.docx", docxOf) }
func FuzzODT(f *testing.F)  { odtBodies().Fuzz(f, "a.odt", odtOf) }
func FuzzRTF(f *testing.F)  { rtfBodies().Fuzz(f, "a.rtf", rtfOf) }
