// Package pdf reads the text layer and the drawings of a PDF with PDFium, which
// runs in a WebAssembly sandbox. Package layout makes sense of them.
package pdf

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/draw"
	"image/png"
	"math"
	"strconv"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/layout"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/phrase"
)

type reader struct {
	pdfium.Pdfium
	doc      references.FPDF_DOCUMENT
	elements limit.Budget
	pictures int

	rendered     *image.RGBA // the page that was last pictured
	renderedPage int
}

// Read reads a PDF. If a page fails, the error says so and the others are returned.
func Read(data []byte) ([]document.Block, error) {
	pool, err := engines()
	if err != nil {
		return nil, fault.New(document.Unreadable, phrase.IntakeSystem, err.Error())
	}
	instance, err := pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return nil, fault.New(document.Unreadable, phrase.IntakeSystem, err.Error())
	}
	defer instance.Close()
	opened, err := instance.OpenDocument(&requests.OpenDocument{File: &data})
	if errors.Is(err, pdfiumerrors.ErrPassword) || errors.Is(err, pdfiumerrors.ErrSecurity) {
		return nil, fault.Encrypted()
	}
	if err != nil {
		return nil, err
	}
	r := &reader{Pdfium: instance, doc: opened.Document, elements: limit.Budget{Limit: limit.Elements}}
	return r.read()
}

func (r *reader) read() ([]document.Block, error) {
	count, err := r.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: r.doc})
	if err != nil || count.PageCount <= 0 {
		return nil, fault.Damaged()
	}
	if err := limit.Pages.Check(count.PageCount); err != nil {
		return nil, err
	}
	pages := make([]layout.Page, count.PageCount)
	var lost error
	for i := range pages {
		pages[i], err = r.page(i + 1)
		if tooMany := r.elements.Spend(0); tooMany != nil {
			return nil, tooMany
		}
		if err != nil && lost == nil {
			lost = fault.New(document.Corrupt, phrase.IntakePageLost, strconv.Itoa(i+1))
		}
	}
	return layout.Blocks(pages, r.picture), lost
}

// at names a page. PDFium keeps the one last named loaded.
func (r *reader) at(number int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: r.doc, Index: number - 1}}
}

func (r *reader) page(number int) (page layout.Page, err error) {
	if page.Opaque, err = r.flatten(number); err != nil {
		return layout.Page{}, err
	}
	bounds, err := r.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: r.at(number)})
	if err != nil {
		return layout.Page{}, err
	}
	page.Bounds = boxOf(bounds.Rect)
	if err := errors.Join(r.drawings(&page, r.at(number)), r.text(&page, r.at(number))); err != nil {
		return layout.Page{}, err
	}
	return page, nil
}

// flatten makes filled-in fields and notes a part of the page. It reports
// whether any was added by hand, as on a tablet, which needs a person's eye.
func (r *reader) flatten(number int) (byHand bool, err error) {
	loaded, err := r.FPDF_LoadPage(&requests.FPDF_LoadPage{Document: r.doc, Index: number - 1})
	if err != nil {
		return false, err
	}
	defer func() {
		_, closing := r.FPDF_ClosePage(&requests.FPDF_ClosePage{Page: loaded.Page})
		err = errors.Join(err, closing)
	}()
	page := requests.Page{ByReference: &loaded.Page}
	count, err := r.FPDFPage_GetAnnotCount(&requests.FPDFPage_GetAnnotCount{Page: page})
	if err != nil {
		return false, err
	}
	if err := r.elements.Spend(count.Count); err != nil {
		return false, err
	}
	visible := false
	for i := range count.Count {
		annotation, err := r.FPDFPage_GetAnnot(&requests.FPDFPage_GetAnnot{Page: page, Index: i})
		if err != nil {
			continue
		}
		kind, err := r.FPDFAnnot_GetSubtype(&requests.FPDFAnnot_GetSubtype{Annotation: annotation.Annotation})
		if err != nil {
			return false, err
		}
		switch kind.Subtype {
		case enums.FPDF_ANNOT_SUBTYPE_LINK, enums.FPDF_ANNOT_SUBTYPE_POPUP, enums.FPDF_ANNOT_SUBTYPE_HIGHLIGHT:
		case enums.FPDF_ANNOT_SUBTYPE_WIDGET:
			visible = true
		default:
			visible, byHand = true, true
		}
	}
	if visible {
		_, err = r.FPDFPage_Flatten(&requests.FPDFPage_Flatten{Page: page, Usage: requests.FPDFPage_FlattenUsageNormalDisplay})
	}
	return byHand, err
}

// pictureSize is the longer side of a rendered page, in pixels.
const pictureSize = 1400

// picture renders an area of a page as PNG. It is nil if that fails, or after
// very many: the PDF itself can still be shown.
func (r *reader) picture(number int, area layout.Box) *document.Media {
	const mostPictures, margin = 60, 12
	if r.pictures++; r.pictures > mostPictures || r.render(number) != nil {
		return nil
	}
	size := r.rendered.Rect.Size()
	var corners [2]image.Point
	for i, p := range [...]layout.Point{{X: area.Left, Y: area.Top}, {X: area.Right, Y: area.Bottom}} {
		at, err := r.FPDF_PageToDevice(&requests.FPDF_PageToDevice{Page: r.at(number), SizeX: size.X, SizeY: size.Y, PageX: p.X, PageY: -p.Y})
		if err != nil {
			return nil
		}
		corners[i] = image.Pt(at.DeviceX, at.DeviceY)
	}
	crop := image.Rectangle{Min: corners[0], Max: corners[1]}.Canon().Inset(-margin)
	var data bytes.Buffer
	if encoder := (png.Encoder{CompressionLevel: png.BestSpeed}); encoder.Encode(&data, r.rendered.SubImage(crop)) != nil {
		return nil
	}
	return &document.Media{Type: "image/png", Data: data.Bytes()}
}

func (r *reader) render(number int) error {
	if r.renderedPage == number {
		return nil
	}
	result, err := r.RenderPageInPixels(&requests.RenderPageInPixels{
		Page: r.at(number), Width: pictureSize, Height: pictureSize, RenderFlags: enums.FPDF_RENDER_FLAG_ANNOT,
	})
	if err != nil {
		return err
	}
	defer result.Cleanup()
	// The pixels lie in the sandbox's memory until they are cleaned up.
	page := result.Result.RenderedImage
	r.rendered, r.renderedPage = image.NewRGBA(page.Bounds()), number
	draw.Draw(r.rendered, page.Bounds(), page, page.Bounds().Min, draw.Src)
	return nil
}

// finite keeps the arithmetic of layout safe from what a damaged file can say.
func finite(x float64) float64 {
	const farthest = 1e6
	if math.IsNaN(x) {
		return 0
	}
	return min(max(x, -farthest), farthest)
}

// point turns PDF's coordinates, in which y grows upwards, into layout's.
func point[F float32 | float64](x, y F) layout.Point {
	return layout.Point{X: finite(float64(x)), Y: -finite(float64(y))}
}
