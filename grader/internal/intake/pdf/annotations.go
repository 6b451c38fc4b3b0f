package pdf

import (
	"strings"

	"lrgrade/grader/internal/intake/layout"
	"lrgrade/grader/internal/intake/plane"
)

// The kinds of annotation and of field, as PDFium numbers them.
const (
	stickyNote, link, freeText, highlight, underline, squiggly, strikeOut, popup, widget = 1, 2, 3, 9, 10, 11, 12, 16, 20
	pushButton, checkBox, radioButton, signature                                         = 1, 2, 3, 7
)

// readAnnotations adds what was filled in, typed or drawn on top of the page.
func (s *sheet) readAnnotations() {
	count := s.number("FPDFPage_GetAnnotCount", s.handle)
	if !s.spend(count) {
		return
	}
	for i := 0; i < count && s.spend(0); i++ {
		if annotation := s.call("FPDFPage_GetAnnot", s.handle, uint64(i)); annotation != 0 {
			s.annotation(annotation)
			s.call("FPDFPage_CloseAnnot", annotation)
		}
	}
}

func (s *sheet) annotation(annotation handle) {
	const hidden, noView = 2, 32
	kind := s.number("FPDFAnnot_GetSubtype", annotation)
	if kind == link || kind == popup {
		return
	}
	s.call("FPDFAnnot_GetRect", annotation, s.out(0))
	note := layout.Note{Box: s.rectangle(), Kind: layout.Typed}
	if kind == widget {
		note.Text = s.fieldValue(annotation)
	} else {
		note.Text = s.wideText("FPDFAnnot_GetStringValue", annotation, s.key("Contents"))
	}
	note.Text = strings.TrimSpace(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(note.Text))
	s.spend(len(note.Text))
	if s.noted += len(note.Text); s.noted > mostCharacters {
		s.Opaque = true
		return
	}
	isMarkup := kind == highlight || kind == underline || kind == squiggly
	switch {
	case s.number("FPDFAnnot_GetFlags", annotation)&(hidden|noView) != 0, !note.Near(s.Bounds, 0):
		note.Kind = layout.Hidden
	case kind == widget, kind == freeText && note.Text != "":
	case kind == strikeOut:
		s.strikeOut(annotation, note.Box)
		note.Kind = layout.Comment
	case kind == stickyNote, isMarkup:
		note.Kind = layout.Comment
	default:
		s.Notes = append(s.Notes, layout.Note{Box: note.Box, Kind: layout.Drawn})
		note.Kind = layout.Comment
	}
	if note.Text != "" {
		s.Notes = append(s.Notes, note)
	}
}

// strikeOut notes each stretch of text that an annotation covers.
func (s *sheet) strikeOut(annotation handle, whole plane.Box) {
	count := s.number("FPDFAnnot_CountAttachmentPoints", annotation)
	if count == 0 {
		s.Notes = append(s.Notes, layout.Note{Box: whole, Kind: layout.Strike})
	}
	for i := 0; i < count && s.spend(1); i++ {
		s.call("FPDFAnnot_GetAttachmentPoints", annotation, uint64(i), s.out(0))
		var corners [4]plane.Point
		for k := range corners {
			corners[k] = upright.Apply(plane.Point{X: s.float(2 * k), Y: s.float(2*k + 1)})
		}
		s.Notes = append(s.Notes, layout.Note{Box: plane.Around(corners[:]...), Kind: layout.Strike})
	}
}

// fieldValue is what a field holds, whether or not the file says how to draw it.
func (s *sheet) fieldValue(annotation handle) string {
	if s.form == 0 {
		callbacks := make([]byte, 512)
		callbacks[0] = 1 // the version; there are none
		s.form = s.call("FPDFDOC_InitFormFillEnvironment", s.doc, s.put(callbacks))
	}
	switch s.number("FPDFAnnot_GetFormFieldType", s.form, annotation) {
	case pushButton, signature:
		return ""
	case checkBox, radioButton:
		if s.succeeds("FPDFAnnot_IsChecked", s.form, annotation) {
			return "☒"
		}
		return "☐"
	}
	if value := s.wideText("FPDFAnnot_GetFormFieldValue", s.form, annotation); value != "" {
		return value
	}
	return s.wideText("FPDFAnnot_GetStringValue", annotation, s.key("V")) // a field that the form does not list
}
