package pdf

import (
	"math"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf16"

	"lrgrade/grader/internal/intake/layout"
	"lrgrade/grader/internal/intake/plane"
)

// mostCharacters bounds the work of laying out one page. Past it the page is only pictured.
const mostCharacters = 30_000

// A run is a text object: characters in one font and colour.
type run struct {
	plane.Box
	clip     plane.Box // outside which nothing of it shows
	object   handle
	order    int
	font     *font
	size     float64
	angle    float64
	colour   colour
	optional bool // it may be switched off, transparent or only outlined
	inked    bool // it is filled or stroked
	read     bool // it gave a character that is not a space

	doubtful bool // only a rendering can tell whether it shows
}

// A font is what the name of one says.
type font struct {
	name string // with its subset's prefix, as in "ABCDEF+Symbol"; a bitmap font has none
	base string
	bold bool
}

// A character is a glyph with its origin in the text layer.
type character struct {
	layout.Glyph
	run   *run
	index int
}

var characterBuffers = sync.Pool{New: func() any { return new([]character) }}

func (s *sheet) addRun(object handle, box plane.Box, in setting) {
	const strokeOnly, invisible, clipOnly = 1, 3, 7
	r := &run{Box: box, clip: in.clip, object: object, order: s.painted, font: s.fontOf(object)}
	m := s.placeOf(object, in)
	s.call("FPDFTextObj_GetFontSize", object, s.out(0))
	r.size, r.angle = plane.Finite(math.Abs(s.float(0))*math.Hypot(m.C, m.D)), plane.Finite(math.Atan2(-m.B, m.A))
	mode := s.number("FPDFTextObj_GetTextRenderMode", object)
	r.colour, r.inked = s.colourOf("FPDFPageObj_GetFillColor", object), mode != invisible && mode != clipOnly
	r.optional = in.optional || mode == strokeOnly || s.isOptional(object)
	s.runs[object], s.inOrder = r, append(s.inOrder, r)
}

func (s *sheet) fontOf(object handle) *font {
	const longest = 256
	at := s.call("FPDFTextObj_GetFont", object)
	f := s.fonts[at]
	if f == nil {
		f = &font{}
		if n := s.number("FPDFFont_GetBaseFontName", at, s.out(0), longest); 1 < n && n <= longest {
			f.name = string(s.bytes(s.out(0), n-1))
		}
		f.base = f.name[strings.IndexByte(f.name, '+')+1:]
		f.bold = slices.ContainsFunc([]string{"Bold", "Black", "-Medi", "CMBX", "SFBX", "SSBX"}, func(part string) bool { return strings.Contains(f.base, part) })
		s.fonts[at] = f
	}
	return f
}

// readText adds the characters of the page.
func (s *sheet) readText() {
	if len(s.inOrder) > mostCharacters {
		s.Opaque = true
		return
	}
	s.text = s.call("FPDFText_LoadPage", s.handle)
	count := s.number("FPDFText_CountChars", s.text)
	if !s.spend(count) || count > mostCharacters {
		s.Opaque = true
		return
	}
	buffer := characterBuffers.Get().(*[]character)
	defer characterBuffers.Put(buffer)
	characters := s.appendCharacters((*buffer)[:0], count)
	characters = append(characters, s.unmapped(characters)...)
	*buffer = characters
	slices.SortStableFunc(characters, func(a, b character) int { return a.Order - b.Order })
	s.markBlankRuns(characters)
	s.sortBySight(characters)
}

// markBlankRuns notes the spaces that are runs of their own, which PDFium leaves out of the text.
func (s *sheet) markBlankRuns(characters []character) {
	for _, r := range s.inOrder {
		if r.read || r.hasInk() {
			continue
		}
		if at, _ := slices.BinarySearchFunc(characters, r.order, func(c character, order int) int { return c.Order - order }); at > 0 {
			characters[at-1].Spaced = true
		}
	}
}

func (r *run) hasInk() bool { return min(r.Width(), r.Height()) >= 0.1*r.size+0.1 }

func (s *sheet) appendCharacters(characters []character, count int) []character {
	var high rune
	for i := range count {
		code := rune(s.call("FPDFText_GetUnicode", s.text, uint64(i)))
		if utf16.IsSurrogate(code) && high == 0 {
			high = code
			continue
		}
		if high != 0 {
			code, high = utf16.DecodeRune(high, code), 0
		}
		if unicode.IsSpace(code) && s.succeeds("FPDFText_IsGenerated", s.text, uint64(i)) {
			continue
		}
		r := s.runs[s.call("FPDFText_GetTextObject", s.text, uint64(i))]
		if r == nil {
			continue
		}
		spelt := spelling(r.font.base, code, s.succeeds("FPDFText_HasUnicodeMapError", s.text, uint64(i)))
		if spelt == " " {
			if n := len(characters); n > 0 {
				characters[n-1].Spaced = true
			}
			continue
		}
		r.read = true
		switch c := s.character(i, r, spelt); {
		case isPictureFont(r.font.base):
			diagonal := plane.Line{{X: c.Box.Left, Y: c.Box.Top}, {X: c.Box.Right, Y: c.Box.Bottom}}
			s.Paths = append(s.Paths, plane.Path{Line: diagonal, Stroked: !strings.HasPrefix(r.font.base, "LCIRCLE"), Order: r.order})
		case spelt != "":
			characters = append(characters, c)
		}
	}
	return characters
}

func (s *sheet) character(i int, r *run, spelt string) character {
	g := layout.Glyph{Text: spelt, Size: r.size, Angle: r.angle, Font: r.font.name, Bold: r.font.bold, Order: r.order}
	s.call("FPDFText_GetLooseCharBox", s.text, uint64(i), s.out(0))
	g.Box = s.rectangle()
	s.call("FPDFText_GetCharOrigin", s.text, uint64(i), s.out(0), s.out(2))
	g.Origin = upright.Apply(plane.Point{X: s.double(0), Y: s.double(2)})
	if r.font.name == "" && g.Size < 2 { // a bitmap font may give no true size
		g.Size = max(g.Box.Height(), 8)
	}
	if isExtensionFont(r.font.base) {
		g.Box, g.Hanging = s.inkOf(i), true
	}
	return character{g, r, i}
}

// inkOf is the tight box of a character.
func (s *sheet) inkOf(i int) plane.Box {
	s.call("FPDFText_GetCharBox", s.text, uint64(i), s.out(0), s.out(2), s.out(4), s.out(6))
	return upright.ApplyBox(plane.Box{Left: s.double(0), Right: s.double(2), Top: s.double(4), Bottom: s.double(6)})
}

// unmapped stands in for the runs that put ink on the page and only spaces in the text layer.
// A run printed twice over, for weight, is not one: PDFium gives its text once.
func (s *sheet) unmapped(read []character) (found []character) {
	const mostChecked = 500
	checked := 0
	for _, r := range s.inOrder {
		if r.read || !r.hasInk() {
			continue
		}
		if checked++; checked <= mostChecked && slices.ContainsFunc(read, func(c character) bool { return r.Holds(c.Box.Centre()) }) {
			continue
		}
		g := layout.Glyph{Text: layout.Unknown, Origin: plane.Point{X: r.Left, Y: r.Bottom}, Box: r.Box, Size: max(r.size, r.Height()), Order: r.order, Hanging: true}
		found = append(found, character{g, r, -1})
	}
	return found
}
