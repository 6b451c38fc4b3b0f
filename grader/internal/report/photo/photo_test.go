package photo

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"math/rand/v2"
	"slices"
	"testing"

	"lrgrade/grader/internal/document"
)

// sheet gives grainy paper, dark in its top left quarter and transparent in its bottom right one.
func sheet(width, height int) image.Image {
	random := rand.New(rand.NewPCG(1, 2))
	m := image.NewNRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			shade := uint8(200 + random.IntN(40))
			if x < width/2 && y < height/2 {
				shade -= 200
			}
			if x < width/2 || y < height/2 {
				m.SetNRGBA(x, y, color.NRGBA{shade, shade, shade, 255})
			}
		}
	}
	return m
}

func shadeAt(m image.Image, x, y int) uint8 {
	return color.GrayModel.Convert(m.At(x, y)).(color.Gray).Y
}

func reduced(t *testing.T, media *document.Media) (image.Image, []byte) {
	t.Helper()
	data := Reduce(media).Data
	m, err := jpeg.Decode(bytes.NewReader(data))
	if err != nil || len(data) > len(media.Data)/2 {
		t.Fatalf("%d bytes became %d: %v", len(media.Data), len(data), err)
	}
	return m, data
}

func TestAPhotoIsHalvedAndStaysTheSameWayUp(t *testing.T) {
	var file bytes.Buffer
	if err := jpeg.Encode(&file, sheet(3203, 1603), &jpeg.Options{Quality: 90}); err != nil {
		t.Fatal(err)
	}
	const comment, turned = "\xFF\xFE\x00\x04hi", "\xFF\xE1\x00\x0AExif\x00\x00MM"
	m, data := reduced(t, &document.Media{Type: Type, Data: slices.Insert(file.Bytes(), 2, []byte(comment+turned)...)})
	if size := m.Bounds().Size(); size != image.Pt(1601, 801) || shadeAt(m, 780, 380) > 60 || shadeAt(m, 820, 380) < 190 {
		t.Errorf("the copy is %v, with shades %d and %d", size, shadeAt(m, 780, 380), shadeAt(m, 820, 380))
	}
	if !bytes.HasPrefix(data, []byte(startOfImage+turned)) {
		t.Error("the Exif segment is lost")
	}
}

func TestWhatIsTransparentBecomesWhite(t *testing.T) {
	var file bytes.Buffer
	if err := png.Encode(&file, sheet(900, 700)); err != nil {
		t.Fatal(err)
	}
	if m, _ := reduced(t, &document.Media{Type: "image/png", Data: file.Bytes()}); m.Bounds().Dx() != 900 || shadeAt(m, 800, 600) < 250 {
		t.Errorf("the copy is %v, with shade %d", m.Bounds(), shadeAt(m, 800, 600))
	}
}

func TestWhatCannotBeDecodedIsKept(t *testing.T) {
	for _, kind := range []string{Type, "image/png", "image/heic"} {
		if media := (&document.Media{Type: kind, Data: make([]byte, 1<<20)}); Reduce(media) != media {
			t.Errorf("%s was replaced", kind)
		}
	}
}
