package document

import (
	"bytes"
)

// ImageOf recognises an image by its content. It is nil if the data is not one.
func ImageOf(data []byte) *Media {
	if kind := imageType(data); kind != "" {
		return &Media{Type: kind, Data: data}
	}
	return nil
}

func imageType(data []byte) string {
	at := func(offset int, magic string) bool {
		return len(data) >= offset+len(magic) && string(data[offset:offset+len(magic)]) == magic
	}
	switch {
	case at(0, "\x89PNG\r\n\x1a\n"):
		return "image/png"
	case at(0, "\xFF\xD8\xFF"):
		return "image/jpeg"
	case at(0, "GIF87a"), at(0, "GIF89a"):
		return "image/gif"
	case at(0, "RIFF") && at(8, "WEBP"):
		return "image/webp"
	case at(0, "BM") && at(6, "\x00\x00\x00\x00"):
		return "image/bmp"
	case at(0, "II*\x00"), at(0, "MM\x00*"):
		return "image/tiff"
	case at(4, "ftypavif"):
		return "image/avif"
	case at(4, "ftyphei"), at(4, "ftyphev"), at(4, "ftypmif1"), at(4, "ftypmsf1"):
		return "image/heic"
	case at(0, "\xFF\x0A"), at(0, "\x00\x00\x00\x0CJXL "):
		return "image/jxl"
	case at(0, "\x01\x00\x00\x00") && at(40, " EMF"):
		return "image/emf"
	case at(0, "\xD7\xCD\xC6\x9A"):
		return "image/wmf"
	case isSVG(data):
		return "image/svg+xml"
	}
	return ""
}

// isSVG reports whether the first element, past declarations and comments, is svg.
func isSVG(data []byte) bool {
	head := bytes.TrimPrefix(data[:min(len(data), 4096)], []byte("\uFEFF"))
	for {
		head = bytes.TrimSpace(head)
		end := ">"
		switch {
		case bytes.HasPrefix(head, []byte("<!--")):
			end = "-->"
		case !bytes.HasPrefix(head, []byte("<?")) && !bytes.HasPrefix(head, []byte("<!")):
			return bytes.HasPrefix(head, []byte("<svg"))
		}
		_, head, _ = bytes.Cut(head, []byte(end))
	}
}
