package format

import (
	"strings"
	"testing"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
)

// fuzz varies what pack puts in a file. It goes round Read, which would hide a panic.
func fuzz(f *testing.F, name string, seeds []reading, pack func(string) string) {
	for _, seed := range seeds {
		f.Add(seed.data)
	}
	f.Fuzz(func(t *testing.T, content string) {
		file := document.File{Name: name}
		if read(&file, []byte(pack(content))) != nil || len(file.Blocks) == 0 || render(&file) != nil {
			return
		}
		if !utf8.ValidString(file.Text) {
			t.Errorf("invalid text %q", file.Text)
		}
		lines := strings.Split(file.Text, "\n")
		for _, block := range file.Blocks {
			if block.Kind == document.Line && lines[block.Pos.Line-1] != block.Text {
				t.Errorf("%q is not on line %d of %q", block.Text, block.Pos.Line, file.Text)
			}
			for _, row := range block.Rows {
				if len(row) != len(block.Rows[0]) {
					t.Errorf("ragged grid in %q", file.Text)
				}
			}
		}
	})
}

func FuzzDocx(f *testing.F) { fuzz(f, "a.docx", docxBodies(), docxOf) }
func FuzzODT(f *testing.F)  { fuzz(f, "a.odt", odtBodies(), odtOf) }
func FuzzRTF(f *testing.F)  { fuzz(f, "a.rtf", rtfBodies(), rtfOf) }
func FuzzXLSX(f *testing.F) { fuzz(f, "a.xlsx", xlsxSheets(), xlsxOf) }
func FuzzODS(f *testing.F)  { fuzz(f, "a.ods", odsSheets(), odsOf) }
func FuzzPDF(f *testing.F)  { fuzz(f, "a.pdf", pdfPages(), pdfOf) }

// FuzzFile varies whole files, and so CSV and the choice of a format.
func FuzzFile(f *testing.F) {
	fuzz(f, "a.csv", append(csvFiles(), reading{data: docxOf("")}, reading{data: odsOf("")}), func(data string) string { return data })
}
