// Package archive reads zip files within limits. Nothing is ever unpacked to disk.
package archive

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"math"
	"path"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
)

// IsZip reports whether data starts as a zip does, an empty one included.
func IsZip(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PK\x05\x06"))
}

// List reads the directory of a zip.
func List(source io.ReaderAt, size int64, entries limit.Limit) ([]*zip.File, error) {
	// The count that a zip declares can lie, so bound the bytes of its directory.
	const bytesPerEntry, endRecord = 256, 128 << 10
	metered := &meter{source, entries.Max*bytesPerEntry + endRecord, entries}
	reader, err := zip.NewReader(metered, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		if metered.left < 0 {
			return nil, entries.Exceeded()
		}
		return nil, fault.Damaged()
	}
	metered.left = unmetered
	return reader.File, entries.Check(len(reader.File))
}

const unmetered = math.MaxInt

type meter struct {
	source io.ReaderAt
	left   int
	limit  limit.Limit
}

func (m *meter) ReadAt(p []byte, offset int64) (int, error) {
	if m.left != unmetered {
		if m.left -= len(p); m.left < 0 {
			return 0, m.limit.Exceeded()
		}
	}
	return m.source.ReadAt(p, offset)
}

// Name is an entry's path in UTF-8, with slashes, and never leading out of
// the archive. A folder's ends in a slash.
func Name(file *zip.File) string {
	name := file.Name
	if !utf8.ValidString(name) {
		// Windows in western Europe writes names in this code page.
		name, _ = charmap.CodePage850.NewDecoder().String(name)
	}
	name = strings.ReplaceAll(name, `\`, "/")
	clean := path.Clean("/" + name)[1:]
	if strings.HasSuffix(name, "/") && clean != "" {
		return clean + "/"
	}
	return clean
}

// Size is the unpacked size that an entry declares. Reading fails if it holds more.
func Size(file *zip.File) int { return int(min(file.UncompressedSize64, math.MaxInt32)) }

// Open starts to unpack an entry.
func Open(file *zip.File) (io.ReadCloser, error) {
	const encrypted = 1
	if file.Flags&encrypted != 0 {
		return nil, fault.Encrypted()
	}
	reader, err := file.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, fault.SaveAs("Deflate64, bzip2, LZMA", "zip (Deflate)")
	}
	return reader, err
}

// Read unpacks an entry.
func Read(file *zip.File) ([]byte, error) {
	if err := limit.FileSize.Check(Size(file)); err != nil {
		return nil, err
	}
	reader, err := Open(file)
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	data := bytes.NewBuffer(make([]byte, 0, Size(file)+bytes.MinRead))
	_, err = data.ReadFrom(reader)
	return data.Bytes(), err
}
