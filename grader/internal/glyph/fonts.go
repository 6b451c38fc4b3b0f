package glyph

import (
	"strings"
	"sync"
	"unicode"
)

// symbolFont holds the Symbol font from code 0x20 to 0xFF.
var symbolFont = sync.OnceValue(func() []rune {
	return []rune(" !∀#∃%&∋()*+,-./0123456789:;<=>?" +
		"≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_" +
		"‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~\uFFFD" +
		strings.Repeat("\uFFFD", 0x20) +
		" ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵" +
		"ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓" +
		"◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪\uFFFD⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭\uFFFD")
})

// Word stores the codes of these fonts either plain or from privateBase on.
const privateBase = 0xF000

func isPlainCode(r rune) bool { return ' ' < r && r <= 0xFF && !unicode.IsSpace(r) }
func isPrivate(r rune) bool   { return privateBase+' ' <= r && r <= privateBase+0xFF }

// InFont is what text looks like in a font whose characters are not what their codes say: in Symbol "®" is drawn
// as an arrow and "e" as ε. A character whose look is not known becomes U+FFFD, so that it is never read as something else.
func InFont(font, text string) string {
	decode := decoder(font)
	if decode == nil && !strings.ContainsFunc(text, isPrivate) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		switch {
		case decode == nil && isPrivate(r):
			out.WriteString(guess(byte(r)))
		case decode != nil && (isPrivate(r) || isPlainCode(r)):
			out.WriteString(decode(byte(r)))
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

func decoder(font string) func(byte) string {
	switch strings.ToLower(strings.TrimRight(font, "0123456789")) {
	case "symbol", "symbolmt", "symbol mt":
		return fromSymbol
	case "wingdings", "wingdings-regular":
		return fromWingdings
	case "wingdings ", "webdings":
		if strings.HasSuffix(font, "3") {
			return fromWingdings3
		}
		return func(byte) string { return "\uFFFD" }
	}
	return nil
}

// guess is for a code that has lost its font. Symbol has only pieces of large
// brackets where Wingdings has the arrows of Word's autocorrection.
func guess(code byte) string {
	if code == 0xE0 || code == 0xE8 || code == 0x9F {
		return fromWingdings(code)
	}
	return fromSymbol(code)
}

func fromSymbol(code byte) string { return string(symbolFont()[code-' ']) }

func fromWingdings(code byte) string {
	switch code {
	case ' ':
		return " "
	case 0xE0, 0xD8, 0xDC:
		return "→"
	case 0xDF:
		return "←"
	case 0xE1:
		return "↑"
	case 0xE2:
		return "↓"
	case 0xE8, 0xF0:
		return "⇒"
	case 0xE7, 0xEF:
		return "⇐"
	case 0xF3:
		return "⇔"
	case 0x6C, 0x9E, 0x9F, 0xA0, 0xA7:
		return "•"
	case 0xFC, 0xFE:
		return "✓"
	case 0xFB, 0xFD:
		return "✗"
	// Autocorrection makes faces of these.
	case 'J':
		return ":)"
	case 'K':
		return ":|"
	case 'L':
		return ":("
	}
	return "\uFFFD"
}

func fromWingdings3(code byte) string {
	switch code {
	case ' ':
		return " "
	case 0x22, 0x67, 0x92:
		return "→"
	}
	return "\uFFFD"
}
