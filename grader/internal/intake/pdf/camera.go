package pdf

import (
	"bytes"
	"image"
	"image/png"
	"math"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/plane"
)

// A shot is a rendering of a part of a page, or is empty if that failed.
type shot struct {
	*image.RGBA
	toPixels plane.Matrix
}

func (s shot) pixelsOf(area plane.Box) image.Rectangle {
	b := s.toPixels.ApplyBox(area)
	return image.Rect(int(math.Floor(b.Left)), int(math.Floor(b.Top)), int(math.Ceil(b.Right)), int(math.Ceil(b.Bottom)))
}

// shoot renders an area of a page whose longer side has so many pixels.
func (r *reader) shoot(page handle, area plane.Box, pixels float64, annotated bool) shot {
	const withAnnotations, redFirst, opaqueWhite = 0x01, 0x10, 0xFFFFFFFF
	side := func(function string) float64 { return float64(math.Float32frombits(uint32(r.call(function, page)))) }
	width, height := side("FPDF_GetPageWidthF"), side("FPDF_GetPageHeightF")
	scale := pixels / max(width, height, 1)
	whole := image.Rect(0, 0, int(plane.Finite(width*scale)), int(plane.Finite(height*scale)))
	taken := shot{toPixels: r.toPixels(page, whole.Max)}
	crop := taken.pixelsOf(area).Intersect(whole)
	across, down := uint64(crop.Dx()), uint64(crop.Dy())
	bitmap := r.call("FPDFBitmap_Create", across, down, 1)
	if bitmap == 0 {
		return shot{}
	}
	defer r.call("FPDFBitmap_Destroy", bitmap)
	flags := uint64(redFirst)
	if annotated {
		flags |= withAnnotations
	}
	r.call("FPDFBitmap_FillRect", bitmap, 0, 0, across, down, opaqueWhite)
	r.call("FPDF_RenderPageBitmap", bitmap, page, uint64(uint32(-crop.Min.X)), uint64(uint32(-crop.Min.Y)), uint64(whole.Dx()), uint64(whole.Dy()), 0, flags)
	taken.RGBA = image.NewRGBA(crop)
	if copy(taken.Pix, r.bytes(r.call("FPDFBitmap_GetBuffer", bitmap), len(taken.Pix))); r.err != nil {
		return shot{}
	}
	return taken
}

// toPixels asks PDFium where three points fall, since the page may be cropped and turned.
func (r *reader) toPixels(page handle, size image.Point) plane.Matrix {
	const far = 10_000
	at := func(x, y float64) plane.Point {
		r.call("FPDF_PageToDevice", page, 0, 0, uint64(size.X), uint64(size.Y), 0, math.Float64bits(x), math.Float64bits(-y), r.out(0), r.out(1))
		return plane.Point{X: float64(int32(r.word(0))), Y: float64(int32(r.word(1)))}
	}
	o, x, y := at(0, 0), at(far, 0), at(0, far)
	return plane.Matrix{A: (x.X - o.X) / far, B: (x.Y - o.Y) / far, C: (y.X - o.X) / far, D: (y.Y - o.Y) / far, E: o.X, F: o.Y}
}

// pictured is the page that was last pictured, which is kept loaded.
type pictured struct {
	number int
	page   handle
}

// picture renders an area of a page as PNG. It is nil if that fails, or after
// very many: the PDF itself can still be shown.
func (r *reader) picture(number int, area plane.Box) *document.Media {
	const mostPictures, margin, pixels = 60, 7, 1400
	if r.pictures++; r.pictures > mostPictures {
		return nil
	}
	if r.pictured.number != number {
		r.call("FPDF_ClosePage", r.pictured.page)
		r.pictured = pictured{number, r.call("FPDF_LoadPage", r.doc, uint64(number-1))}
	}
	taken := r.shoot(r.pictured.page, area.Grown(margin), pixels, true)
	var data bytes.Buffer
	if encoder := (png.Encoder{CompressionLevel: png.BestSpeed}); taken.RGBA == nil || encoder.Encode(&data, taken.RGBA) != nil {
		return nil
	}
	return &document.Media{Type: "image/png", Data: data.Bytes()}
}
