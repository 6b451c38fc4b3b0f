package format

import (
	"archive/zip"
	"bytes"
	"path"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/archive"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/sheet"
	"lrgrade/grader/internal/intake/word"
	"lrgrade/grader/internal/phrase"
)

// IsDocument reports whether the entries of a zip are the parts of one document.
func IsDocument(files []*zip.File) bool {
	for _, file := range files {
		switch file.Name {
		case "[Content_Types].xml", "word/document.xml", "xl/workbook.xml", "mimetype", "META-INF/manifest.xml", "Index/Document.iwa":
			return true
		}
	}
	return false
}

// IsArchive reports whether a file is a zip of files rather than a document.
func IsArchive(data []byte) bool {
	if !archive.IsZip(data) {
		return false
	}
	files, err := list(data)
	return err == nil && !IsDocument(files)
}

func list(data []byte) ([]*zip.File, error) {
	return archive.List(bytes.NewReader(data), int64(len(data)), limit.Files)
}

// content is what a zipped document holds: sheets or blocks.
type content struct {
	format document.Format
	sheets []sheet.Sheet
	blocks []document.Block
}

func readPackage(file *document.File, data []byte) error {
	c, err := unpack(data)
	if file.Format = c.format; err == nil {
		file.Blocks = slices.Concat(c.blocks, sheet.Blocks(c.sheets))
	}
	return err
}

func unpack(data []byte) (c content, err error) {
	c.format = document.Unknown
	files, err := list(data)
	if err != nil {
		return c, err
	}
	pkg := office.Open(files)
	usual := "word/document.xml"
	if pkg.Has("xl/workbook.xml") {
		usual = "xl/workbook.xml"
	}
	main, mediaType := pkg.Relations("").OfKind("officeDocument", usual), string(pkg.Bytes("mimetype"))
	switch {
	case pkg.Tree("META-INF/manifest.xml").Find("encryption-data") != nil:
		err = fault.Encrypted()
	case pkg.Err() != nil:
		err = pkg.Err()
	case strings.Contains(mediaType, "opendocument.spreadsheet"):
		c.format = document.Sheet
		c.sheets, err = sheet.ODS(pkg)
	case strings.Contains(mediaType, "opendocument.text"), mediaType == "" && pkg.Has("content.xml"):
		c.format = document.Office
		c.blocks, err = word.ODT(pkg)
	case mediaType != "":
		err = fault.New(document.Unsupported, phrase.IntakeUnknown)
	case pkg.Has("Index/Document.iwa"):
		err = fault.SaveAs("Pages, Numbers", "docx, xlsx, PDF")
	case strings.HasPrefix(main, "ppt/"):
		err = fault.SaveAs("PowerPoint", "PDF")
	case path.Ext(main) == ".bin":
		err = fault.SaveAs(".xlsb", "xlsx")
	case strings.HasPrefix(main, "xl/"):
		c.format = document.Sheet
		c.sheets, err = sheet.XLSX(pkg, main)
	default:
		c.format = document.Office
		c.blocks, err = word.Docx(pkg, main)
	}
	return c, err
}

// Sheets reads a CSV, TSV, xlsx or ods file as rows of text, as it is displayed.
func Sheets(data []byte) (sheets []sheet.Sheet, err error) {
	defer survive(&err)
	if archive.IsZip(data) {
		c, err := unpack(data)
		if err == nil && c.format != document.Sheet {
			err = fault.SaveAs("docx, odt", "xlsx, CSV")
		}
		return slices.DeleteFunc(c.sheets, func(s sheet.Sheet) bool { return s.Hidden }), err
	}
	if err := refusal(data, ""); err != nil {
		return nil, err
	}
	text, err := decode(data, "", limit.FileSize)
	if err != nil {
		return nil, err
	}
	table, err := sheet.CSV(text)
	return []sheet.Sheet{table}, err
}
