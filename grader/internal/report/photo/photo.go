// Package photo makes smaller copies of photographs, on which handwriting stays legible.
package photo

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/draw"
	"image/jpeg"
	_ "image/png" // scans and screenshots
	"slices"

	"lrgrade/grader/internal/document"
)

const (
	// leastSide is the longer side, in pixels, below which no copy goes: 135 to the inch on an A4 sheet.
	leastSide = 1600
	quality   = 70

	worthReducing = 256 << 10 // bytes
	mostPixels    = 64 << 20  // bounds the memory that decoding takes
)

// Type is the media type of a copy.
const Type = "image/jpeg"

// Reduce gives a smaller copy of a large JPEG or PNG. Anything else, and what
// cannot be decoded or made smaller, comes back as it is.
func Reduce(media *document.Media) *document.Media {
	if len(media.Data) < worthReducing || media.Type != Type && media.Type != "image/png" {
		return media
	}
	size, _, err := image.DecodeConfig(bytes.NewReader(media.Data))
	if err != nil || int64(size.Width)*int64(size.Height) > mostPixels {
		return media
	}
	full, _, err := image.Decode(bytes.NewReader(media.Data))
	if err != nil {
		return media
	}
	// The width counts alone for a long screenshot, which is no sheet of paper.
	factor := max(1, min(max(size.Width, size.Height), 2*min(size.Width, size.Height))/leastSide)
	var out bytes.Buffer
	if jpeg.Encode(&out, shrink(full, factor), &jpeg.Options{Quality: quality}) != nil {
		return media
	}
	data := slices.Insert(out.Bytes(), len(startOfImage), exif(media.Data)...)
	if len(data) >= len(media.Data) {
		return media
	}
	return &document.Media{Type: Type, Data: data}
}

const startOfImage = "\xFF\xD8"

// exif gives a JPEG's Exif segment, which says which way up the camera was held.
func exif(data []byte) []byte {
	const app1, startOfScan, header = 0xE1, 0xDA, 4
	data, isJPEG := bytes.CutPrefix(data, []byte(startOfImage))
	for isJPEG && len(data) >= header && data[1] != startOfScan {
		end := 2 + int(binary.BigEndian.Uint16(data[2:]))
		if end < header || end > len(data) {
			break
		}
		if data[1] == app1 && bytes.HasPrefix(data[header:], []byte("Exif\x00")) {
			return data[:end]
		}
		data = data[end:]
	}
	return nil
}

// shrink divides both sides by a whole factor. A photo keeps its own planes,
// which is several times faster than a general scaler.
func shrink(full image.Image, factor int) image.Image {
	size := full.Bounds().Size()
	bounds := image.Rectangle{Max: size.Div(factor)}
	if from, ok := full.(*image.YCbCr); ok {
		to := image.NewYCbCr(bounds, from.SubsampleRatio)
		plane{to.Y, to.YStride, 1}.average(plane{from.Y, from.YStride, 1}, factor)
		plane{to.Cb, to.CStride, 1}.average(plane{from.Cb, from.CStride, 1}, factor)
		plane{to.Cr, to.CStride, 1}.average(plane{from.Cr, from.CStride, 1}, factor)
		return to
	}
	from, to := image.NewRGBA(full.Bounds()), image.NewRGBA(bounds)
	draw.Draw(from, from.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(from, from.Rect, full, from.Rect.Min, draw.Over)
	plane{to.Pix, to.Stride, 4}.average(plane{from.Pix, from.Stride, 4}, factor)
	return to
}

// A plane is rows of pixels, each of one byte for every channel.
type plane struct {
	bytes            []byte
	stride, channels int
}

// average sets each pixel to the mean of a square of another plane's.
func (to plane) average(from plane, factor int) {
	lastRow, lastColumn := len(from.bytes)/from.stride-1, from.stride/from.channels-1
	sums := make([]int, from.stride)
	for y := range len(to.bytes) / to.stride {
		clear(sums)
		for dy := range factor {
			for i, value := range from.bytes[min(y*factor+dy, lastRow)*from.stride:][:from.stride] {
				sums[i] += int(value)
			}
		}
		for x := range to.stride / to.channels {
			for channel := range to.channels {
				sum := 0
				for dx := range factor {
					sum += sums[min(x*factor+dx, lastColumn)*from.channels+channel]
				}
				to.bytes[y*to.stride+x*to.channels+channel] = byte(sum / (factor * factor))
			}
		}
	}
}
