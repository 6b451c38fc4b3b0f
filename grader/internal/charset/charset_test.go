package charset

import (
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

func TestDecode(t *testing.T) {
	for _, test := range []struct{ name, data, want string }{
		{"empty", "", ""},
		{"UTF-8", "S → • a\n", "S → • a\n"},
		{"UTF-8 with a mark", "\xEF\xBB\xBFS → a", "S → a"},
		{"joined files", "\xEF\xBB\xBFa\n\xEF\xBB\xBFb", "a\nb"},
		{"Windows-1252", "S\x92 -> \x95 a, perch\xE9 \xE8 cos\xEC", "S’ -> • a, perché è così"},
		{"Windows-1252 that looks like UTF-8", "\xC8\xA0LR, S \xE0\x95\x95 \xE8", "È\u00A0LR, S à•• è"},
		{"GB18030 with signs alone", "S\xA1\xFA\xA1\xA4a\nS\xA1\xFAa", "S→·a\nS→a"},
		{"GB18030", "S \xA1\xFA \xA6\xC5 \xB2\xBB\xCA\xC7\xCE\xC4", "S → ε 不是文"},
		{"two editors", "S → a \xE8", "S → a è"},
		{"a terminal's colours", "\x1b[1;32mI0\x1b[0m:", "I0:"},
		{"line ends", "a\r\nb\rc\nd\r\r\ne\u2028f", "a\nb\nc\nd\ne\nf"},
		{"padding", "a long enough line of text\n\x1a\x00\x00", "a long enough line of text\n"},
		{"copied from a PDF", "A ! \x0F\n", "A ! \x0F\n"},
	} {
		if got, ok := Decode([]byte(test.data)); !ok || got != test.want {
			t.Errorf("%s: got %q, %v; want %q", test.name, got, ok, test.want)
		}
	}
}

func TestDecodeUTF16(t *testing.T) {
	for _, text := range []string{"S' → • S\r\nA → ε\r\n", "состояние 0: S → a", "a"} {
		for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
			for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
				data, _ := unicode.UTF16(order, mark).NewEncoder().Bytes([]byte(text))
				if got, ok := Decode(data); !ok || got != strings.ReplaceAll(text, "\r", "") {
					t.Errorf("Decode(%q) = %q, %v; want %q", data, got, ok, text)
				}
			}
		}
	}
}

func TestBinaryIsRefused(t *testing.T) {
	for _, data := range []string{
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00",
		"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00>\x00",
		"\x01\x02\x03\x04abc",
	} {
		if got, ok := Decode([]byte(data)); ok {
			t.Errorf("Decode(%q) = %q; want a refusal", data, got)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"S → a\r\n", "\xFF\xFEa\x00", "\x00a\x00b", "\xE8\x95"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, _ := Decode(data); !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00") {
			t.Errorf("Decode(%q) = %q", data, text)
		}
	})
}
