package solution

import (
	"bytes"
	"fmt"
	"html"
	"strings"
)

const htmlStyle = `body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; color: #1c2330; }
h2 { border-bottom: 1px solid #c5cbd6; margin-top: 2.5rem; }
h2, h3 { break-after: avoid; }
blockquote { margin: .75rem 0; padding-left: 1rem; border-left: 3px solid #c5cbd6; color: #4a5465; }
pre, table { font: 14px/1.5 ui-monospace, monospace; }
.states { display: flex; flex-wrap: wrap; gap: .5rem; align-items: flex-start; margin: 1rem 0; }
.states pre { margin: 0; padding: .5rem .75rem; border: 1px solid #c5cbd6; border-radius: 6px; break-inside: avoid; }
.wide { overflow-x: auto; }
table { border-collapse: collapse; }
th, td { border: 1px solid #c5cbd6; padding: .15rem .6rem; text-align: left; white-space: nowrap; }
th { background: #eef1f6; }
`

func renderHTML(out *bytes.Buffer, p page) {
	fmt.Fprintf(out, `<!DOCTYPE html>
<html lang="%s">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
<style>
%s</style>
</head>
<body>
<h1>%[2]s</h1>
`, p.lang, html.EscapeString(p.title), htmlStyle)
	for i, b := range p.blocks {
		if b.kind == stateBox && p.startsRun(i) {
			out.WriteString("<div class=\"states\">\n")
		}
		switch b.kind {
		case part:
			writeElement(out, "h2", b.lines, "")
		case section:
			writeElement(out, "h3", b.lines, "")
		case quote:
			writeElement(out, "blockquote", b.lines, "<br>\n")
		case sentence:
			writeElement(out, "p", b.lines, "<br>\n")
		case grid:
			writeHTMLTable(out, b.rows)
		default:
			writeElement(out, "pre", b.lines, "\n")
		}
		if b.kind == stateBox && p.endsRun(i) {
			out.WriteString("</div>\n")
		}
	}
	out.WriteString("</body>\n</html>\n")
}

func writeElement(out *bytes.Buffer, tag string, texts []string, separator string) {
	out.WriteString("<" + tag + ">" + strings.Join(escapeAll(texts, html.EscapeString), separator) + "</" + tag + ">\n")
}

func writeHTMLTable(out *bytes.Buffer, rows [][]string) {
	out.WriteString("<div class=\"wide\"><table>\n")
	tag := "th"
	for _, row := range rows {
		out.WriteString("<tr>")
		writeElement(out, tag, row, "</"+tag+"><"+tag+">")
		out.WriteString("</tr>")
		tag = "td"
	}
	out.WriteString("</table></div>\n")
}
