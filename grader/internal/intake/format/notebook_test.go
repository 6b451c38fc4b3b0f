package format

import (
	"encoding/base64"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/sample"
)

func TestNotebook(t *testing.T) {
	png := `{"image/png": "` + base64.StdEncoding.EncodeToString([]byte(sample.PNG)) + `\n", "text/plain": "<Figure>"}`
	output := func(fields string) string {
		return `{"cell_type": "code", "source": "", "outputs": [{` + fields + `}]}`
	}
	checkReadings(t, "a.txt", packed([]reading{
		{"Markdown", `{"cell_type": "markdown", "source": ["# 1a\n", "$S$"], "attachments": {"a.png": ` + png + `}}`, "# 1a\n$S$\n\n[image/png]"},
		{"code", `{"cell_type": "code", "source": "f()", "outputs": [{"text": ["a  b\n"]}]}`, "````\nf()\n````\n\n````\na  b\n````\n"},
		{"table", output(`"data": {"text/html": "<table></table>", "text/plain": "x"}`), "<table></table>\n"},
		{"picture", output(`"data": ` + png), "[image/png]"},
		{"drawn by a script", output(`"data": {"text/html": "<script>plot()</script>"}`), "<script>plot()</script>\n\nundecoded: output"},
		{"widget", output(`"data": {"application/x-widget": {"id": 1}, "text/plain": "Grid()"}`), "undecoded: Grid()"},
	}, func(cell string) string { return `{"cells": [` + cell + `], "nbformat": 4}` }))
	checkReadings(t, "a.ipynb", []reading{{"Windows-1252", `{"cells": [{"cell_type": "markdown", "source": "` + "\xe8" + ` SLR"}]}`, "è SLR\n"}})
	if _, err := Read("a.ipynb", []byte(`{"cells": [`)); err == nil {
		t.Error("a notebook that is cut short was read")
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
