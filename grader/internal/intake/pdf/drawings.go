package pdf

import (
	"errors"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"lrgrade/grader/internal/intake/layout"
)

// mostPoints bounds the outlines read from one page. Past it, as with
// handwriting on a tablet, the page is only pictured.
const mostPoints = 60_000

// A transform leads from an object's own space, through the forms that hold it, to the page.
type transform []structs.FPDF_FS_MATRIX

func (t transform) apply(x, y float32) layout.Point {
	for _, m := range t {
		x, y = m.A*x+m.C*y+m.E, m.B*x+m.D*y+m.F
	}
	return point(x, y)
}

// A tracer gathers the paths and images of one page.
type tracer struct {
	*reader
	page   *layout.Page
	points int
}

func (r *reader) drawings(page *layout.Page, at requests.Page) error {
	count, err := r.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: at})
	if err != nil {
		return err
	}
	t := &tracer{reader: r, page: page}
	for i := 0; i < count.Count && t.points <= mostPoints; i++ {
		object, err := r.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: at, Index: i})
		if err != nil {
			return err
		}
		if err := t.object(object.PageObject, nil); err != nil {
			return err
		}
	}
	if t.points > mostPoints {
		page.Paths, page.Opaque = nil, true
	}
	return nil
}

func (t *tracer) object(object references.FPDF_PAGEOBJECT, outer transform) error {
	kind, err := t.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object})
	if err := errors.Join(err, t.elements.Spend(1)); err != nil {
		return err
	}
	if kind.Type == enums.FPDF_PAGEOBJ_TEXT || kind.Type == enums.FPDF_PAGEOBJ_SHADING {
		return nil
	}
	matrix, err := t.FPDFPageObj_GetMatrix(&requests.FPDFPageObj_GetMatrix{PageObject: object})
	if err != nil {
		return err
	}
	place := append(transform{matrix.Matrix}, outer...)
	switch kind.Type {
	case enums.FPDF_PAGEOBJ_IMAGE:
		t.page.Images = append(t.page.Images, layout.Around(place.apply(0, 0), place.apply(0, 1), place.apply(1, 0), place.apply(1, 1)))
		return nil
	case enums.FPDF_PAGEOBJ_FORM:
		return t.form(object, place)
	}
	return t.path(object, place)
}

func (t *tracer) form(form references.FPDF_PAGEOBJECT, place transform) error {
	count, err := t.FPDFFormObj_CountObjects(&requests.FPDFFormObj_CountObjects{PageObject: form})
	if err != nil {
		return err
	}
	for i := 0; i < count.Count && t.points <= mostPoints; i++ {
		object, err := t.FPDFFormObj_GetObject(&requests.FPDFFormObj_GetObject{PageObject: form, Index: uint64(i)})
		if err != nil {
			return err
		}
		if err := t.object(object.PageObject, place); err != nil {
			return err
		}
	}
	return nil
}

func (t *tracer) path(object references.FPDF_PAGEOBJECT, place transform) error {
	mode, err1 := t.FPDFPath_GetDrawMode(&requests.FPDFPath_GetDrawMode{PageObject: object})
	count, err2 := t.FPDFPath_CountSegments(&requests.FPDFPath_CountSegments{PageObject: object})
	if err := errors.Join(err1, err2); err != nil {
		return err
	}
	if t.points += count.Count; t.points > mostPoints || !mode.Stroke && (mode.FillMode == enums.FPDF_FILLMODE_NONE || t.isWhite(object)) {
		return nil
	}
	for i := range count.Count {
		segment, err := t.FPDFPath_GetPathSegment(&requests.FPDFPath_GetPathSegment{PageObject: object, Index: i})
		if err != nil {
			return err
		}
		at, err1 := t.FPDFPathSegment_GetPoint(&requests.FPDFPathSegment_GetPoint{PathSegment: segment.PathSegment})
		kind, err2 := t.FPDFPathSegment_GetType(&requests.FPDFPathSegment_GetType{PathSegment: segment.PathSegment})
		if err := errors.Join(err1, err2); err != nil {
			return err
		}
		if i == 0 || kind.Type == enums.FPDF_SEGMENT_MOVETO {
			t.page.Paths = append(t.page.Paths, layout.Path{Stroked: mode.Stroke})
		}
		path := &t.page.Paths[len(t.page.Paths)-1]
		path.Points = append(path.Points, place.apply(at.X, at.Y))
	}
	return nil
}

func (t *tracer) isWhite(object references.FPDF_PAGEOBJECT) bool {
	fill, err := t.FPDFPageObj_GetFillColor(&requests.FPDFPageObj_GetFillColor{PageObject: object})
	return err == nil && (min(fill.FillColor.R, fill.FillColor.G, fill.FillColor.B) > 250 || fill.FillColor.A == 0)
}
