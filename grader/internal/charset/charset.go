// Package charset turns the bytes of a text file into text, however it was saved.
package charset

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"regexp"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
)

// Decode reads UTF-8 and UTF-16, with or without a byte order mark,
// Windows-1252 and GB18030. The text is valid UTF-8 with "\n" line ends and no byte order
// mark. It reports false if the data is not text.
func Decode(data []byte) (text string, ok bool) {
	if order := byteOrder(data); order != nil {
		text = fromUTF16(data, order)
	} else {
		text = fromBytes(data)
	}
	// Editors of the DOS era, and some exports, pad the end of a file.
	text = strings.TrimRight(text, "\x00\x1a")
	if strings.Contains(text, "\x1b[") {
		text = regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(text, "") // a terminal's colours
	}
	if isBinary(text) {
		return "", false
	}
	return tidy(text), true
}

// IsGuess reports whether Decode has to guess a code page, as the data is neither UTF-8 nor UTF-16.
func IsGuess(data []byte) bool { return byteOrder(data) == nil && !utf8.Valid(data) }

// byteOrder returns nil unless the data is UTF-16. Without a byte order mark,
// the zero halves of spaces, digits and Latin letters give it away.
func byteOrder(data []byte) binary.ByteOrder {
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}):
		return binary.BigEndian
	case bytes.IndexByte(data, 0) < 0:
		return nil
	}
	var little, big int
	for i := 0; i+1 < len(data); i += 2 {
		switch {
		case data[i] != 0 && data[i+1] == 0:
			little++
		case data[i] == 0 && data[i+1] != 0:
			big++
		}
	}
	units := len(data) / 2
	switch {
	case little > 3*big && little*5 >= units && len(data)%2 == 0:
		return binary.LittleEndian
	case big > 3*little && big*5 >= units && len(data)%2 == 0:
		return binary.BigEndian
	}
	return nil
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// fromBytes reads UTF-8, and as Windows-1252 whatever is not UTF-8: a file
// that has been through two editors can hold both.
func fromBytes(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	if isGB(data) {
		if text, err := simplifiedchinese.GB18030.NewDecoder().Bytes(data); err == nil {
			return string(text)
		}
	}
	mixed := holdsUTF8(data)
	var text strings.Builder
	text.Grow(len(data) + len(data)/8)
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size == 1 || !mixed {
			r, size = charmap.Windows1252.DecodeByte(data[0]), 1
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

// isGB recognises Chinese as Windows saves it: the high bytes all come in pairs,
// with several in a row or several signs, as accented letters never do.
func isGB(data []byte) bool {
	run, longest, signs := 0, 0, 0
	for i := 0; i < len(data); i++ {
		switch {
		case data[i] < utf8.RuneSelf:
			run = 0
		case i+1 < len(data) && data[i] > 0xA0 && data[i+1] > 0xA0:
			if data[i] == 0xA1 { // the row of arrows and dots
				signs++
			}
			i, run = i+1, run+1
			longest = max(longest, run)
		default:
			return false
		}
	}
	return longest >= 3 || signs >= 3
}

// holdsUTF8 tells real UTF-8 sequences from Windows-1252 that happens to look
// like them, as "È" before a no-break space or "à••" does. Only the ranges
// that an answer would use count.
func holdsUTF8(data []byte) bool {
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		isLetter := r <= 0xFF || within(r, 0x391, 0x45F) || within(r, 0x4E00, 0x7FFF) // Latin, Greek and Cyrillic, Chinese
		isSign := within(r, 0x2000, 0x2BFF) || r == '\uFEFF'
		if size > 1 && (isLetter || isSign) {
			return true
		}
		data = data[size:]
	}
	return false
}

// isBinary allows a few kinds of control character, which text copied from a
// PDF has where the symbols were.
func isBinary(text string) bool {
	var count int
	var kinds uint32
	for i := range len(text) {
		switch c := text[i]; {
		case c == 0:
			return true
		case c < ' ' && (c < '\t' || c > '\r'):
			count++
			kinds |= 1 << c
		}
	}
	areMany := count > 2 && count*4 > len(text)
	areVaried := bits.OnesCount32(kinds) > 4 && count*40 > len(text)
	return areMany || areVaried
}

// tidy normalises line ends and drops byte order marks, which joined files
// have in the middle too.
func tidy(text string) string {
	for _, change := range [...][2]string{
		{"\uFEFF", ""}, {"\r\r\n", "\n"}, {"\r\n", "\n"}, {"\r", "\n"},
		{"\u2028", "\n"}, {"\u2029", "\n"}, {"\u0085", "\n"}, {"\v", "\n"}, {"\f", " "},
	} {
		text = strings.ReplaceAll(text, change[0], change[1])
	}
	return text
}

func within(r, first, last rune) bool { return first <= r && r <= last }
