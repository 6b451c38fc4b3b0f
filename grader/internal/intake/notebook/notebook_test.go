package notebook_test

import (
	"encoding/base64"
	"testing"

	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/formattest"
	"lrgrade/grader/internal/intake/sample"
)

func TestNotebook(t *testing.T) {
	png := `{"image/png": "` + base64.StdEncoding.EncodeToString([]byte(sample.PNG)) + `\n", "text/plain": "<Figure>"}`
	output := func(fields string) string {
		return `{"cell_type": "code", "source": "", "outputs": [{` + fields + `}]}`
	}
	formattest.Readings{
		{"Markdown", `{"cell_type": "markdown", "source": ["# 1a\n", "$S$"], "attachments": {"a.png": ` + png + `}}`, "# 1a\n$S$\n\n[image/png]"},
		{"code", `{"cell_type": "code", "source": "f()", "outputs": [{"text": ["a  b\n"]}]}`, "````\nf()\n````\n\n````\na  b\n````\n"},
		{"table", output(`"data": {"text/html": "<table></table>", "text/plain": "x"}`), "<table></table>\n"},
		{"picture", output(`"data": ` + png), "[image/png]"},
		{"drawn by a script", output(`"data": {"text/html": "<script>plot()</script>"}`), "<script>plot()</script>\n\nundecoded: output"},
		{"widget", output(`"data": {"application/x-widget": {"id": 1}, "text/plain": "Grid()"}`), "undecoded: Grid()"},
	}.Packed(func(cell string) string { return `{"cells": [` + cell + `], "nbformat": 4}` }).Check(t, "a.txt")
	formattest.Readings{{"Windows-1252", `{"cells": [{"cell_type": "markdown", "source": "` + "\xe8" + ` SLR"}]}`, "è SLR\n"}}.Check(t, "a.ipynb")
	if _, err := format.Read("a.ipynb", []byte(`{"cells": [`)); err == nil {
		t.Error("a notebook that is cut short was read")
	}
}
