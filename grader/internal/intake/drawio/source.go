package drawio

import (
	"bytes"
	"compress/flate"
	"compress/zlib"
	"encoding/base64"
	"encoding/binary"
	"io"
	"net/url"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/office"
)

// IsSource reports whether data is a draw.io file.
func IsSource(data []byte) bool {
	head := bytes.TrimSpace(bytes.TrimPrefix(data[:min(len(data), 256)], []byte("\uFEFF")))
	if bytes.HasPrefix(head, []byte("<?xml")) {
		_, head, _ = bytes.Cut(head, []byte("?>"))
	}
	head = bytes.TrimSpace(head)
	return bytes.HasPrefix(head, []byte("<mxfile")) || bytes.HasPrefix(head, []byte("<mxGraphModel"))
}

// Embedded gives the draw.io file that an exported picture carries, or nil.
func Embedded(picture *document.Media) []byte {
	switch picture.Type {
	case "image/png":
		return inPNG(picture.Data)
	case "image/svg+xml":
		if tree, err := office.Parse(picture.Data); err == nil {
			return Decoded(tree.Child("svg").Attr("content"))
		}
	}
	return nil
}

// Decoded gives the draw.io file that a text is, in any of the encodings of the exports, or nil.
func Decoded(text string) []byte {
	if plain, err := base64.StdEncoding.DecodeString(text); err == nil {
		text = string(plain)
	}
	if strings.HasPrefix(text, "%3C") {
		text, _ = url.PathUnescape(strings.NewReplacer(`\(`, "(", `\)`, ")").Replace(text)) // it is empty on failure
	}
	if !IsSource([]byte(text)) {
		return nil
	}
	return []byte(text)
}

func inPNG(data []byte) []byte {
	const signature, frame = 8, 12 // a chunk's frame is its length, type and checksum
	for data = data[signature:]; len(data) >= frame; {
		size := uint64(binary.BigEndian.Uint32(data))
		if size > uint64(len(data)-frame) {
			break
		}
		kind := string(data[4:8])
		key, value, _ := bytes.Cut(data[8:8+size], []byte{0})
		if isOurs := string(key) == "mxfile" || string(key) == "mxGraphModel"; isOurs && kind == "tEXt" {
			return Decoded(string(value))
		} else if isOurs && kind == "zTXt" && len(value) > 0 {
			return Decoded(strings.ReplaceAll(inflatedChunk(value[1:]), "+", "%20"))
		}
		data = data[frame+size:]
	}
	return nil
}

func inflatedChunk(data []byte) string {
	source, err := zlib.NewReader(bytes.NewReader(data))
	if err != nil {
		source = flate.NewReader(bytes.NewReader(data))
	}
	text, _ := io.ReadAll(io.LimitReader(source, int64(limit.Text.Max))) // what is cut short will not parse
	return string(text)
}

// modelsOf gives the model of each page. Older files hold one as base64 of the deflated, URL-encoded XML.
func modelsOf(source []byte) (models []*office.Node, err error) {
	tree, err := office.Parse(source)
	if err != nil {
		return nil, err
	}
	if model := tree.Child("mxGraphModel"); model != nil {
		return []*office.Node{model}, nil
	}
	budget := limit.Budget{Limit: limit.Text}
	for page := range tree.All("diagram") {
		if page.Child("mxGraphModel") == nil && strings.TrimSpace(page.Content()) != "" {
			if page, err = unpacked(page.Content(), &budget); err != nil {
				return nil, err
			}
		}
		models = append(models, page.Child("mxGraphModel"))
	}
	return models, limit.Pages.Check(len(models))
}

func unpacked(text string, budget *limit.Budget) (*office.Node, error) {
	packed := base64.NewDecoder(base64.StdEncoding, strings.NewReader(strings.TrimSpace(text)))
	escaped, err := io.ReadAll(io.LimitReader(flate.NewReader(packed), int64(budget.Limit.Max)+1))
	if err != nil {
		return nil, err
	}
	if err := budget.Spend(len(escaped)); err != nil {
		return nil, err
	}
	plain, err := url.PathUnescape(string(escaped))
	if err != nil {
		return nil, err
	}
	return office.Parse([]byte(plain))
}
