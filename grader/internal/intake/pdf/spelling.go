package pdf

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/intake/layout"
)

// spelling is a character as it would be typed: " " for any space, and "" for one that says
// nothing. If it is unmapped, char is only its code in the font.
func spelling(font string, char rune, unmapped bool) string {
	switch {
	case isExtensionFont(font):
		return extension(char, unmapped)
	case unmapped:
		return byCode(font, char)
	case unicode.IsSpace(char):
		return " "
	case char == 0x02, char == 0xFFFE, char == 0xAD: // PDFium's marks for a hyphen that ends a line
		return "-"
	case 0x1B <= char && char <= 0x1F:
		return ligatures[char-0x1B]
	case unicode.IsControl(char):
		return layout.Unknown
	case char < unicode.MaxASCII && !strings.HasPrefix(font, "Wingdings"):
		return string([]byte{byte(char)}) // unlike string(char), this takes no memory
	case isBracketPiece(char), unicode.Is(unicode.Cf, char):
		return ""
	case 'ﬀ' <= char && char <= 'ﬆ', '𝐀' <= char && char <= '𝟿', char == 'ℎ':
		return norm.NFKC.String(string(char))
	case strings.HasPrefix(font, "Wingdings"):
		return glyph.InFont(font, string(char))
	case unicode.Is(unicode.Co, char):
		if known := glyph.InFont(font, string(char)); known != string(char) {
			return known
		}
		return layout.Unknown
	}
	return string(char)
}

// ligatures are those of TeX's text fonts, from code 0x1B.
var ligatures = [...]string{"ff", "fi", "fl", "ffi", "ffl"}

func isBracketPiece(char rune) bool {
	isAdobes := 0xF8E5 <= char && char <= 0xF8FE
	return isAdobes || '⎛' <= char && char <= '⎮'
}

// byCode reads a glyph for which the font names no character. Only TeX's fonts have codes that can be trusted.
func byCode(font string, code rune) string {
	var known map[rune]string
	switch {
	case font == "": // a bitmap font
		return fromCork(code)
	case strings.HasPrefix(font, "CMSY"), strings.HasPrefix(font, "LMMathSymbols"):
		known = map[rune]string{0x30: "′", 0x36: "\u0338", 0x37: "", 0x68: "⟨", 0x69: "⟩", 0x6A: "|", 0x60: "⊢", 0x61: "⊣"}
	case strings.HasPrefix(font, "CMMI"), strings.HasPrefix(font, "LMMathItalic"):
		known = map[rune]string{0x0F: "ϵ", 0x22: "ε", 0x2C: "", 0x60: "ℓ"}
	case strings.HasPrefix(font, "MSAM"):
		known = map[rune]string{0x03: "□", 0x04: "■", 0x05: "▪", 0x58: "✓"}
	}
	if text, ok := known[code]; ok {
		return text
	}
	return layout.Unknown
}

// fromCork reads LaTeX's T1 encoding, and the few signs of its companion that answers use.
func fromCork(code rune) string {
	others := map[rune]string{0x10: "“", 0x11: "”", 0x15: "–", 0x16: "—", 0x19: "→", 0x20: " ", 0x88: "•", 0xB7: "·"}
	switch {
	case others[code] != "":
		return others[code]
	case 0x1B <= code && code <= 0x1F:
		return ligatures[code-0x1B]
	case ' ' < code && code <= '~', 'À' <= code && code <= 'ÿ':
		return string(code)
	}
	return layout.Unknown
}

// isExtensionFont recognises TeX's fonts of large brackets and operators, which hang below their origin.
func isExtensionFont(font string) bool {
	return strings.HasPrefix(font, "CMEX") || strings.HasPrefix(font, "LMMathExtension")
}

// extension reads a large bracket. The pieces of one that is built up say nothing.
func extension(char rune, unmapped bool) string {
	const byCode = "()[]    {}⟨⟩|‖/\\" + "()()[]    {}⟨⟩/\\" + "()[]    {}⟨⟩/\\/\\"
	const firstPiece, lastPiece = 0x30, 0x43
	brackets := []rune(byCode)
	switch {
	case isBracketPiece(char):
		return ""
	case !unmapped && !unicode.IsControl(char):
		return string(char)
	case int(char) < len(brackets) && char >= 0 && brackets[char] != ' ':
		return string(brackets[char])
	case firstPiece <= char && char <= lastPiece, 'z' <= char && char <= '}':
		return ""
	case 'h' <= char && char <= 'o':
		return string("[][][]{}"[char-'h'])
	case char == 'S', char == '[':
		return "∪"
	}
	return layout.Unknown
}

// isPictureFont recognises the arcs and slopes in which LaTeX's older pictures are set.
func isPictureFont(font string) bool {
	return strings.HasPrefix(font, "LCIRCLE") || strings.HasPrefix(font, "LINE") || strings.HasPrefix(font, "XY")
}
