// Package pdf reads the text layer and the drawings of a PDF with PDFium, which
// runs in a WebAssembly sandbox. Package layout makes sense of them.
package pdf

import (
	"strconv"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/layout"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/plane"
	"lrgrade/grader/internal/phrase"
)

type reader struct {
	*sandbox
	doc      handle
	form     handle // of the fields, once one has been met
	elements limit.Budget
	kept     int // about how much the open pages hold
	pictures int
	pictured pictured
}

// Read reads a PDF. If a page fails, the error says so and the others are returned.
func Read(data []byte) ([]document.Block, error) {
	s, err := borrow()
	if err != nil {
		return nil, fault.New(document.Unreadable, phrase.IntakeSystem, err.Error())
	}
	defer s.release()
	r := &reader{sandbox: s, elements: limit.Budget{Limit: limit.Elements}}
	if r.doc = s.call("FPDF_LoadMemDocument", s.put(data), uint64(len(data)), 0); r.doc != 0 {
		return r.read()
	}
	const wrongPassword, unknownCipher = 4, 5
	if why := s.number("FPDF_GetLastError"); why == wrongPassword || why == unknownCipher {
		return nil, fault.Encrypted()
	}
	return nil, fault.Damaged()
}

func (r *reader) read() ([]document.Block, error) {
	count := r.number("FPDF_GetPageCount", r.doc)
	if count <= 0 {
		return nil, fault.Damaged()
	}
	if err := limit.Pages.Check(count); err != nil {
		return nil, err
	}
	pages := make([]layout.Page, count)
	var lost error
	for i := range pages {
		page, ok := r.page(i)
		if tooMany := r.elements.Spend(0); tooMany != nil {
			return nil, tooMany
		}
		if pages[i] = page; !ok && lost == nil {
			lost = fault.New(document.Corrupt, phrase.IntakePageLost, strconv.Itoa(i+1))
		}
	}
	markGibberish(pages)
	if blocks := r.embeddedAutomata(pages); blocks != nil {
		return blocks, lost
	}
	return layout.Blocks(pages, r.picture), lost
}

// spend counts elements, and reports whether the reading may go on.
func (r *reader) spend(elements int) bool { return r.elements.Spend(elements) == nil && r.err == nil }

// A sheet is a page that is being read.
type sheet struct {
	*reader
	layout.Page
	handle handle
	text   handle // its text layer

	runs    map[handle]*run // the text objects
	inOrder []*run
	paints  []paint
	clips   map[handle]plane.Box
	fonts   map[handle]*font
	noted   int // bytes of text in annotations so far
	painted int // objects so far
	points  int // of paths so far
}

func (r *reader) page(index int) (page layout.Page, ok bool) {
	s := &sheet{reader: r, runs: map[handle]*run{}, clips: map[handle]plane.Box{}, fonts: map[handle]*font{}}
	if s.handle = r.call("FPDF_LoadPage", r.doc, uint64(index)); s.handle == 0 {
		return layout.Page{}, false
	}
	defer s.close()
	r.call("FPDF_GetPageBoundingBox", s.handle, r.out(0))
	s.Bounds = r.rectangle()
	if s.readObjects(); r.spend(0) {
		s.readAnnotations()
		s.readText()
	}
	if r.err != nil {
		return layout.Page{}, false
	}
	return s.Page, true
}

// close leaves the first pages of a short document open, since PDFium parses a font
// again once no page uses it. The sandbox is reset in any case.
func (s *sheet) close() {
	const mostKept = 30_000
	if s.kept += s.painted + s.points/10 + len(s.Glyphs) + 1000*(1+len(s.Images)); s.kept > mostKept {
		s.call("FPDFText_ClosePage", s.text)
		s.call("FPDF_ClosePage", s.handle)
	}
}

// upright turns PDF's coordinates, in which y grows upwards, into those of package plane.
var upright = plane.Matrix{A: 1, D: -1}

// corners is the box of the four floats that the last call wrote: x, y, x and y.
func (s *sandbox) corners(place plane.Matrix) plane.Box {
	return place.ApplyBox(plane.Box{Left: s.float(0), Top: s.float(1), Right: s.float(2), Bottom: s.float(3)})
}

// rectangle is the box on the page that the last call wrote.
func (s *sandbox) rectangle() plane.Box { return s.corners(upright) }

// matrix is the one that the last call wrote.
func (s *sandbox) matrix() plane.Matrix {
	return plane.Matrix{A: s.float(0), B: s.float(1), C: s.float(2), D: s.float(3), E: s.float(4), F: s.float(5)}
}
