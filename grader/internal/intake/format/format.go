// Package format decides what a file is, by its content and its name together,
// and hands it to the reader of that format.
package format

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"lrgrade/grader/internal/charset"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/archive"
	"lrgrade/grader/internal/intake/drawio"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/notebook"
	"lrgrade/grader/internal/intake/pdf"
	"lrgrade/grader/internal/intake/sheet"
	"lrgrade/grader/internal/intake/word"
	"lrgrade/grader/internal/phrase"
)

// Read reads one file. With an error, the file holds what could still be read.
func Read(name string, data []byte) (file document.File, err error) {
	file = document.File{Name: name, Format: document.Unknown, Bytes: data}
	defer survive(&err)
	if err = read(&file, data); slices.Contains([]document.Format{document.Image, document.Office, document.Notebook}, file.Format) {
		readAutomata(&file)
	}
	if len(file.Blocks) > 0 {
		if tooLong := render(&file); tooLong != nil {
			file.Blocks = nil
			return file, tooLong
		}
	}
	return file, err
}

// ErrPanic is the error for a file on which a decoder panicked. To its reader, that is a damaged file.
var ErrPanic = fault.Damaged()

// survive makes an error of a decoder's panic, so that one file cannot stop a class.
func survive(err *error) {
	if recover() != nil {
		*err = ErrPanic
	}
}

func read(file *document.File, data []byte) (err error) {
	// An editor's backup has the format of its original.
	ext := strings.ToLower(path.Ext(strings.TrimRight(file.Name, "~#")))
	if media := document.ImageOf(data); media != nil {
		file.Format = document.Image
		file.Blocks = []document.Block{{Kind: document.Picture, Text: path.Base(file.Name), Media: media}}
		return nil
	}
	switch {
	case archive.IsZip(data):
		return readPackage(file, data)
	case isPDF(data):
		file.Format, file.Original = document.PDF, &document.Media{Type: "application/pdf", Data: data}
		file.Blocks, err = pdf.Read(data)
		return err
	case drawio.IsSource(data):
		return readDrawio(file, data)
	case bytes.HasPrefix(data, []byte(`{\rtf`)):
		file.Format = document.Office
		file.Blocks, err = word.RTF(data)
		return err
	case ext == ".ipynb" || notebook.Is(data):
		file.Format = document.Notebook
		file.Blocks, err = notebook.Read(data)
		return err
	}
	if err := refusal(data, ext); err != nil {
		return err
	}
	return readText(file, data, ext)
}

// isPDF allows some junk before the header, as viewers do.
func isPDF(data []byte) bool {
	at := bytes.Index(data[:min(len(data), 1024)], []byte("%PDF-"))
	return at == 0 || at > 0 && bytes.Contains(data, []byte("endobj"))
}

// refusal names the formats that are recognised but not read.
func refusal(data []byte, ext string) error {
	starts := func(magic string) bool { return bytes.HasPrefix(data, []byte(magic)) }
	switch {
	case starts("\xD0\xCF\x11\xE0"):
		return compoundFile(data, ext)
	case starts("Rar!\x1A"):
		return fault.SaveAs("rar", "zip")
	case starts("7z\xBC\xAF"):
		return fault.SaveAs("7z", "zip")
	case starts("\x1F\x8B"), len(data) > 262 && string(data[257:262]) == "ustar" && data[99] == 0:
		return fault.SaveAs("tar, gz", "zip")
	case starts("%!PS"):
		return fault.SaveAs("PostScript", "PDF")
	case slices.Contains([]string{".fodt", ".fods", ".mht", ".mhtml", ".jff", ".gdoc", ".gsheet", ".url", ".webloc"}, ext):
		// These are text, but not text that a person wrote.
		return fault.SaveAs(ext, "PDF")
	}
	return nil
}

// compoundFile tells apart what Office keeps in its old container, by the names of the streams.
func compoundFile(data []byte, ext string) error {
	holds := func(stream string) bool {
		return bytes.Contains(data, []byte(strings.Join(strings.Split(stream, ""), "\x00")))
	}
	switch {
	case holds("EncryptedPackage"), holds("EncryptionInfo"):
		return fault.Encrypted()
	case holds("WordDocument"), ext == ".doc":
		return fault.SaveAs(".doc", "docx")
	case holds("Workbook"), ext == ".xls":
		return fault.SaveAs(".xls", "xlsx")
	}
	return fault.New(document.Unsupported, phrase.IntakeUnknown)
}

func readText(file *document.File, data []byte, ext string) error {
	text, err := decode(data, ext, limit.Text)
	if err != nil {
		return err
	}
	format := OfText(text, ext)
	isCalledTable := ext == ".csv" || ext == ".tsv"
	if format == document.Plain && (isCalledTable || sheet.IsTable(text)) {
		if table, ok, err := sheet.Answers(text); ok || err != nil {
			file.Format, file.Blocks = document.Sheet, sheet.Blocks([]sheet.Sheet{table})
			return err
		}
	}
	file.Format, file.Text = format, text
	return nil
}

// decode reads a text file. Under the name of a binary format, a scrap of text
// is what a failed upload left, and only something like an answer is accepted.
func decode(data []byte, ext string, size limit.Limit) (string, error) {
	binary := slices.Contains([]string{
		".pdf", ".docx", ".doc", ".odt", ".xlsx", ".xls", ".ods", ".zip",
		".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".tif", ".tiff", ".heic",
	}, ext)
	text, ok := charset.Decode(data[:min(len(data), size.Max)])
	switch {
	case binary && (!ok || !containsAny(text, "->", "→", "=", "|", "\t", "{", ",,", ";;", "</")):
		return "", fault.Damaged()
	case !ok, text == "" && len(data) > len("\uFEFF"):
		return "", fault.New(document.Unsupported, phrase.IntakeUnknown)
	}
	return text, size.Check(len(data))
}
