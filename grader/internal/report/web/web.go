// Package web writes HTML and SVG quickly. Markup can only be given as
// constants and every other string is escaped, so a student's text stays text.
package web

import (
	"crypto/sha256"
	"encoding/base64"
	"strconv"
	"unicode"
	"unicode/utf8"
)

// markup is unexported so that other packages cannot convert a variable to it.
type markup string

// An Asset is a style sheet or a script that is embedded in the program.
type Asset string

// A Writer builds a page in memory. The zero value is ready to use.
type Writer struct{ buf []byte }

// Bytes gives what has been written, which is valid until Reset.
func (w *Writer) Bytes() []byte { return w.buf }

// Reset empties the writer and keeps its memory.
func (w *Writer) Reset() { w.buf = w.buf[:0] }

// Raw writes constant markup.
func (w *Writer) Raw(m markup) *Writer {
	w.buf = append(w.buf, m...)
	return w
}

// Include writes what another writer holds.
func (w *Writer) Include(part *Writer) { w.buf = append(w.buf, part.buf...) }

// Int writes a number.
func (w *Writer) Int(n int) *Writer {
	w.buf = strconv.AppendInt(w.buf, int64(n), 10)
	return w
}

// Text writes text, as content or inside a double-quoted attribute. Invalid
// UTF-8, control characters and direction overrides show as U+FFFD.
func (w *Writer) Text(text string) *Writer {
	done := 0
	for i := 0; i < len(text); {
		r, size := rune(text[i]), 1
		if isPlain[text[i]] {
			i++
			continue
		}
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRuneInString(text[i:])
		}
		if escaped := escape(r); escaped != "" {
			w.buf = append(append(w.buf, text[done:i]...), escaped...)
			done = i + size
		}
		i += size
	}
	w.buf = append(w.buf, text[done:]...)
	return w
}

// isPlain holds of the bytes that are a character by themselves and need no escape.
var isPlain = func() (plain [256]bool) {
	for r := range rune(utf8.RuneSelf) {
		plain[r] = escape(r) == ""
	}
	return plain
}()

func escape(r rune) string {
	switch r {
	case '<':
		return "&lt;"
	case '>':
		return "&gt;"
	case '&':
		return "&amp;"
	case '"':
		return "&quot;"
	case '\t', '\n':
		return ""
	}
	overrides := r >= 0x202a && r <= 0x202e
	setsDirection := overrides || r >= 0x2066 && r <= 0x2069
	if unicode.IsControl(r) || setsDirection || r == utf8.RuneError {
		return "\ufffd"
	}
	return ""
}

// Wrap writes text between two pieces of markup.
func (w *Writer) Wrap(before markup, text string, after markup) *Writer {
	return w.Raw(before).Text(text).Raw(after)
}

// DataURI writes bytes as the value of a src or href attribute.
func (w *Writer) DataURI(mediaType string, data []byte) *Writer {
	w.Wrap("data:", mediaType, ";base64,")
	w.buf = base64.StdEncoding.AppendEncode(w.buf, data)
	return w
}

// A Head is what a page declares about itself.
type Head struct {
	Language string
	Title    string
	Style    Asset
	Script   Asset // a module, which runs once the page is parsed; may be empty
	PDF      bool  // the page embeds a PDF
	Beside   bool  // it may also show pictures and PDFs from its own folder
}

// Open starts a page whose policy lets it fetch nothing from elsewhere, and run only its own script.
func (w *Writer) Open(head Head) {
	w.Wrap("<!DOCTYPE html>\n<html lang=\"", head.Language, `"><head><meta charset="utf-8">`)
	w.Raw(`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; img-src `)
	var sources markup = "data:"
	if head.Beside {
		sources += " 'self' file:" // browsers differ on whether a page on disk has a self
	}
	w.Raw(sources)
	if head.PDF {
		w.Raw("; object-src ").Raw(sources).Raw("; frame-src ").Raw(sources)
	}
	if head.Script != "" {
		sum := sha256.Sum256([]byte(head.Script))
		w.Wrap("; script-src 'sha256-", base64.StdEncoding.EncodeToString(sum[:]), "'")
	}
	w.Raw(`"><meta name="viewport" content="width=device-width,initial-scale=1">`)
	w.Wrap("<title>", head.Title, "</title>\n<style>").Raw(markup(head.Style)).Raw("</style>")
	if head.Script != "" {
		w.Raw(`<script type="module">`).Raw(markup(head.Script)).Raw("</script>")
	}
	w.Raw("</head>\n<body>")
}

// Close ends the page.
func (w *Writer) Close() { w.Raw("</body></html>\n") }
