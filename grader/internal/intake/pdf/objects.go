package pdf

import (
	"lrgrade/grader/internal/intake/plane"
)

// mostPoints bounds the outlines read from one page. Past it, as with
// handwriting on a tablet, the page is only pictured.
const mostPoints = 60_000

// The kinds of object and of path segment, as PDFium numbers them.
const (
	textObject, pathObject, imageObject, shadingObject, formObject = 1, 2, 3, 4, 5
	curveSegment, moveSegment                                      = 1, 2
)

// A setting is what an object inherits from the forms that hold it.
type setting struct {
	place    plane.Matrix // to the page
	clip     plane.Box
	optional bool // it may be switched off, or wholly transparent
}

// A colour has its red, green, blue and opacity, each up to 255.
type colour struct{ r, g, b, alpha uint8 }

var white = colour{255, 255, 255, 255}

func (c colour) isWhite() bool { return c.alpha == 0 || min(c.r, c.g, c.b) > 250 }

// readObjects gathers the paths, images and text objects of the page.
func (s *sheet) readObjects() {
	s.children(s.handle, "FPDFPage_CountObjects", "FPDFPage_GetObject", setting{place: upright, clip: s.Bounds})
	if s.points > mostPoints {
		s.Paths, s.Opaque = nil, true
	}
}

func (s *sheet) children(parent handle, count, get string, outer setting) {
	n := s.number(count, parent)
	s.spend(n)
	for i := 0; s.spend(0) && i < n; i++ {
		s.object(s.call(get, parent, uint64(i)), outer)
	}
}

func (s *sheet) object(object handle, in setting) {
	s.painted++
	s.call("FPDFPageObj_GetBounds", object, s.out(0), s.out(1), s.out(2), s.out(3))
	box, kind := s.corners(in.place), s.number("FPDFPageObj_GetType", object)
	if kind == textObject && box.Span() == 0 { // a space, of which a browser makes one object each
		s.inOrder = append(s.inOrder, &run{order: s.painted})
		return
	}
	in.clip = s.clipOf(object, in)
	switch kind {
	case textObject:
		s.addRun(object, box, in)
	case pathObject:
		s.path(object, box, in)
	case imageObject:
		if box.Near(in.clip, 0) {
			s.Images = append(s.Images, within(box, in.clip))
			s.addPaint(paint{Box: box, varied: true})
		}
	case shadingObject:
		s.addPaint(paint{Box: box, varied: true})
	case formObject:
		in.optional = in.optional || s.isOptional(object) || s.colourOf("FPDFPageObj_GetFillColor", object).alpha < faintest
		in.place = s.placeOf(object, in)
		s.children(object, "FPDFFormObj_CountObjects", "FPDFFormObj_GetObject", in)
	}
}

func (s *sheet) placeOf(object handle, in setting) plane.Matrix {
	s.call("FPDFPageObj_GetMatrix", object, s.out(0))
	return s.matrix().Then(in.place)
}

// colourOf gives opaque white where PDFium knows no colour.
func (s *sheet) colourOf(function string, object handle) colour {
	if !s.succeeds(function, object, s.out(0), s.out(1), s.out(2), s.out(3)) {
		return white
	}
	return colour{uint8(s.word(0)), uint8(s.word(1)), uint8(s.word(2)), uint8(s.word(3))}
}

// isOptional reports whether an object is in a layer.
func (s *sheet) isOptional(object handle) bool {
	const layer = "O\x00C\x00\x00\x00"
	marks := s.number("FPDFPageObj_CountMarks", object)
	if marks == 1 && s.number("FPDFPageObj_GetMarkedContentID", object) >= 0 { // only a tag, as a browser gives to all
		return false
	}
	for i := range marks {
		s.call("FPDFPageObjMark_GetName", s.call("FPDFPageObj_GetMark", object, uint64(i)), s.out(1), uint64(len(layer)), s.out(0))
		if int(s.word(0)) == len(layer) && string(s.bytes(s.out(1), len(layer))) == layer {
			return true
		}
	}
	return false
}

// clipOf is the box outside which nothing of an object shows.
func (s *sheet) clipOf(object handle, in setting) plane.Box {
	const mostSegments = 64
	clip := s.call("FPDFPageObj_GetClipPath", object)
	for i := range s.number("FPDFClipPath_CountPaths", clip) {
		// Objects share their clips, so the first segment names one.
		first := s.call("FPDFClipPath_GetPathSegment", clip, uint64(i), 0)
		box, known := s.clips[first]
		if !known {
			box = s.Bounds
			if n := s.number("FPDFClipPath_CountPathSegments", clip, uint64(i)); 0 < n && n <= mostSegments {
				points := make([]plane.Point, n)
				for k := range points {
					points[k] = s.pointOf(s.call("FPDFClipPath_GetPathSegment", clip, uint64(i), uint64(k)), in.place)
				}
				box = plane.Around(points...)
			}
			s.clips[first] = box
		}
		in.clip = within(box, in.clip)
	}
	return in.clip
}

func (s *sheet) pointOf(segment handle, place plane.Matrix) plane.Point {
	s.call("FPDFPathSegment_GetPoint", segment, s.out(0), s.out(1))
	return place.Apply(plane.Point{X: s.float(0), Y: s.float(1)})
}

// within is the part of a box that lies in another.
func within(b, bounds plane.Box) plane.Box {
	return plane.Around(clamped(plane.Point{X: b.Left, Y: b.Top}, bounds), clamped(plane.Point{X: b.Right, Y: b.Bottom}, bounds))
}

func clamped(p plane.Point, bounds plane.Box) plane.Point {
	return plane.Point{X: min(max(p.X, bounds.Left), bounds.Right), Y: min(max(p.Y, bounds.Top), bounds.Bottom)}
}

func (s *sheet) path(object handle, box plane.Box, in setting) {
	if !box.Near(in.clip, 0) {
		return
	}
	s.call("FPDFPath_GetDrawMode", object, s.out(0), s.out(1))
	filled, stroked := s.word(0) != 0, s.word(1) != 0
	if filled {
		fill := s.colourOf("FPDFPageObj_GetFillColor", object)
		s.addPaint(paint{Box: box, colour: fill})
		filled = !fill.isWhite()
	}
	stroked = stroked && !s.colourOf("FPDFPageObj_GetStrokeColor", object).isWhite()
	if !filled && !stroked {
		return
	}
	count := s.number("FPDFPath_CountSegments", object)
	if s.points += count; s.points > mostPoints {
		return
	}
	for _, line := range s.linesOf(object, count, s.placeOf(object, in)) {
		for i, p := range line {
			line[i] = clamped(p, in.clip.Grown(1))
		}
		s.Paths = append(s.Paths, plane.Path{Line: line, Stroked: stroked, Filled: filled, Order: s.painted})
	}
}

// linesOf gives the connected parts of a path.
func (s *sheet) linesOf(path handle, segments int, place plane.Matrix) (lines []plane.Line) {
	var line plane.Line
	var controls []plane.Point
	end := func() {
		if len(line) > 1 {
			lines = append(lines, line)
		}
		line = nil
	}
	for i := range segments {
		segment := s.call("FPDFPath_GetPathSegment", path, uint64(i))
		p, kind := s.pointOf(segment, place), s.number("FPDFPathSegment_GetType", segment)
		switch {
		case kind == moveSegment, line == nil:
			end()
			line, controls = plane.Line{p}, nil
		case kind != curveSegment:
			line = append(line, p)
		case len(controls) < 2:
			controls = append(controls, p)
		default:
			line, controls = line.Curve(controls[0], controls[1], p), controls[:0]
		}
	}
	end()
	return lines
}
