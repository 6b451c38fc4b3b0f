package pdf

import (
	"errors"
	"math"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"
	"golang.org/x/text/unicode/norm"

	"lrgrade/grader/internal/intake/layout"
	"lrgrade/grader/internal/intake/symbol"
)

func boxOf(r structs.FPDF_FS_RECTF) layout.Box {
	return layout.Around(point(r.Left, r.Top), point(r.Right, r.Bottom))
}

// mostCharacters bounds the work of laying out one page. Past it the page is only pictured.
const mostCharacters = 30_000

// text adds the characters of a page.
func (r *reader) text(page *layout.Page, at requests.Page) (err error) {
	loaded, err := r.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: at})
	if err != nil {
		return err
	}
	text := loaded.TextPage
	defer func() {
		_, closing := r.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: text})
		err = errors.Join(err, closing)
	}()
	count, err := r.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: text})
	if err != nil {
		return err
	}
	if err := r.elements.Spend(count.Count); err != nil {
		return err
	}
	if count.Count > mostCharacters {
		page.Opaque = true
		return nil
	}
	var high rune
	for i := range count.Count {
		code, err := r.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: text, Index: i})
		if err != nil {
			return err
		}
		char := rune(code.Unicode)
		if utf16.IsSurrogate(char) && high == 0 {
			high = char
			continue
		}
		if high != 0 {
			char, high = utf16.DecodeRune(high, char), 0
		}
		if !unicode.IsSpace(char) {
			if err := r.character(page, text, i, char); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *reader) character(page *layout.Page, text references.FPDF_TEXTPAGE, i int, char rune) error {
	box, err1 := r.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: text, Index: i})
	origin, err2 := r.FPDFText_GetCharOrigin(&requests.FPDFText_GetCharOrigin{TextPage: text, Index: i})
	size, err3 := r.FPDFText_GetFontSize(&requests.FPDFText_GetFontSize{TextPage: text, Index: i})
	matrix, err4 := r.FPDFText_GetMatrix(&requests.FPDFText_GetMatrix{TextPage: text, Index: i})
	if err := errors.Join(err1, err2, err3, err4); err != nil {
		return err
	}
	m, font := matrix.Matrix, r.fontName(text, i)
	glyph := layout.Glyph{
		Text:     spelling(font, char),
		Origin:   point(origin.X, origin.Y),
		Box:      boxOf(box.Rect),
		Size:     finite(math.Abs(size.FontSize) * math.Hypot(float64(m.C), float64(m.D))),
		Quarters: int(math.Round(finite(math.Atan2(float64(m.B), float64(m.A))/(math.Pi/2)))) & 3,
	}
	// Bitmap fonts give no true size.
	if height := glyph.Box.Bottom - glyph.Box.Top; glyph.Size < 2 {
		glyph.Size = max(height, 8)
	}
	switch {
	case strings.HasPrefix(font, "LCIRCLE"), strings.HasPrefix(font, "LINE"), strings.HasPrefix(font, "XY"):
		// LaTeX's older pictures are set in fonts of arcs and slopes.
		b := glyph.Box
		page.Paths = append(page.Paths, layout.Path{Points: []layout.Point{{X: b.Left, Y: b.Top}, {X: b.Right, Y: b.Bottom}}, Stroked: true})
	case glyph.Text != "" && !r.isHidden(page, text, i):
		page.Glyphs = append(page.Glyphs, glyph)
	}
	return nil
}

// fontName has no subset prefix, as in "ABCDEF+Symbol".
func (r *reader) fontName(text references.FPDF_TEXTPAGE, i int) string {
	info, err := r.FPDFText_GetFontInfo(&requests.FPDFText_GetFontInfo{TextPage: text, Index: i})
	if err != nil {
		return ""
	}
	return info.FontName[strings.IndexByte(info.FontName, '+')+1:]
}

// isHidden reports whether a character is invisible on a page with images. That
// is a scanner's guess at the handwriting, and no mark may rest on it.
func (r *reader) isHidden(page *layout.Page, text references.FPDF_TEXTPAGE, i int) bool {
	if len(page.Images) == 0 {
		return false
	}
	object, err := r.FPDFText_GetTextObject(&requests.FPDFText_GetTextObject{TextPage: text, Index: i})
	if err != nil {
		return false
	}
	mode, err := r.FPDFTextObj_GetTextRenderMode(&requests.FPDFTextObj_GetTextRenderMode{PageObject: object.TextObject})
	return err == nil && mode.TextRenderMode == enums.FPDF_TEXTRENDERMODE_INVISIBLE
}

// spelling is a character as it would be typed.
func spelling(font string, char rune) string {
	switch {
	case char == 0x02, char == 0xFFFE, char == 0xAD: // PDFium's marks for a hyphen that ends a line
		return "-"
	case 0x1B <= char && char <= 0x1F: // the ligatures of TeX's bitmap fonts
		return [...]string{"ff", "fi", "fl", "ffi", "ffl"}[char-0x1B]
	case unicode.IsControl(char):
		return "\uFFFD"
	case '⎛' <= char && char <= '⎮', 0xF8E5 <= char && char <= 0xF8FE, unicode.Is(unicode.Cf, char): // pieces of tall brackets
		return ""
	case 'ﬀ' <= char && char <= 'ﬆ', '𝐀' <= char && char <= '𝟿', char == 'ℎ':
		return norm.NFKC.String(string(char))
	case unicode.Is(unicode.Co, char), strings.HasPrefix(font, "Wingdings"):
		return symbol.Text(font, string(char))
	}
	return string(char)
}
