// Package sample builds small documents for the tests of the readers, and shows
// what was read in a form that a test can compare.
package sample

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"

	"lrgrade/grader/internal/document"
)

// PNG is enough of an image to be recognised as one.
const PNG = "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR"

// Zip packs pairs of a name and its content, uncompressed so that fuzzing is quick.
func Zip(pairs ...string) string {
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for i := 0; i < len(pairs); i += 2 {
		file, err := w.CreateHeader(&zip.FileHeader{Name: pairs[i], Method: zip.Store})
		if err == nil {
			_, err = file.Write([]byte(pairs[i+1]))
		}
		if err != nil {
			panic(err)
		}
	}
	if err := w.Close(); err != nil {
		panic(err)
	}
	return data.String()
}

// Docx is a Word document with a body, and further parts as for Zip.
func Docx(body string, parts ...string) string {
	return Zip(append(parts, "word/document.xml", "<w:document><w:body>"+body+"</w:body></w:document>")...)
}

// OpenDocument is a file of the kind "text" or "spreadsheet".
func OpenDocument(kind, styles, body string, parts ...string) string {
	return Zip(append(parts, "mimetype", "application/vnd.oasis.opendocument."+kind,
		"content.xml", "<office:document-content>"+styles+"<office:body>"+body+"</office:body></office:document-content>")...)
}

// XLSX is a workbook with the one sheet "Foglio1".
func XLSX(sheet string, parts ...string) string {
	return Zip(append(parts,
		"xl/workbook.xml", `<workbook><sheets><sheet name="Foglio1" r:id="r1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", Relation("r1", "worksheets/sheet1.xml"),
		"xl/worksheets/sheet1.xml", "<worksheet>"+sheet+"</worksheet>")...)
}

// Relation is a relationships part with one relation.
func Relation(id, target string) string {
	return `<Relationships><Relationship Id="` + id + `" Target="` + target + `"/></Relationships>`
}

// PDF has a page for each content stream. Its fonts are /H, Helvetica; /C,
// Courier; and /S, Symbol.
func PDF(pages ...string) string {
	var objects, kids strings.Builder
	for i, content := range pages {
		fmt.Fprintf(&kids, "%d 0 R ", 3+2*i)
		fmt.Fprintf(&objects, "%d 0 obj<</Type/Page/Parent 2 0 R/Contents %d 0 R>>endobj\n", 3+2*i, 4+2*i)
		fmt.Fprintf(&objects, "%d 0 obj<</Length %d>>stream\n%s\nendstream endobj\n", 4+2*i, len(content), content)
	}
	const font = "<</Type/Font/Subtype/Type1/BaseFont/"
	return fmt.Sprintf("%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"+
		"2 0 obj<</Type/Pages/Kids[%s]/Count %d/MediaBox[0 0 600 800]/Resources<</Font<</H%sHelvetica>>/C%[3]sCourier>>/S%[3]sSymbol>>>>>>>>endobj\n"+
		"%strailer<</Root 1 0 R>>\n%%%%EOF\n", kids.String(), len(pages), font, objects.String())
}

// Show writes a line for each block or row: "# heading", "|a|b|" with ¶ between
// the lines of a cell, and "[image/png]" or "[]" for a picture.
func Show(blocks []document.Block) string {
	var lines []string
	for _, block := range blocks {
		switch block.Kind {
		case document.Undecoded:
			lines = append(lines, "undecoded: "+block.Text)
		case document.Line:
			lines = append(lines, block.Text)
		case document.Heading:
			lines = append(lines, "# "+block.Text)
		case document.Unseen:
			lines = append(lines, "unseen: "+block.Text)
		case document.RunningHead:
			lines = append(lines, "head: "+block.Text)
		case document.Picture:
			if block.Media == nil {
				lines = append(lines, "[]")
			} else {
				lines = append(lines, "["+block.Media.Type+"]")
			}
		case document.Grid:
			for _, row := range block.Rows {
				line := "|"
				for _, cell := range row {
					line += strings.ReplaceAll(cell.Text, "\n", "¶") + strings.Repeat("→", cell.Span) + "|"
				}
				lines = append(lines, line)
			}
		}
	}
	return strings.Join(lines, "\n")
}
