package report

import (
	"bytes"
	"image"
	"image/jpeg"
	"math/rand/v2"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/result"
)

func grainyPhoto(t *testing.T) *document.Media {
	paper := image.NewGray(image.Rect(0, 0, 900, 700))
	random := rand.New(rand.NewPCG(1, 2))
	for i := range paper.Pix {
		paper.Pix[i] = uint8(200 + random.IntN(20))
	}
	var file bytes.Buffer
	if err := jpeg.Encode(&file, paper, &jpeg.Options{Quality: 98}); err != nil {
		t.Fatal(err)
	}
	return &document.Media{Type: "image/jpeg", Data: file.Bytes()}
}

func TestLargePicturesAreWrittenOnceBesideThePage(t *testing.T) {
	exam, photo := sampleExam(t, thirtieths), grainyPhoto(t)
	shot := document.Block{Kind: document.Picture, Media: photo}
	scan := &document.Media{Type: "application/pdf", Data: make([]byte, len(photo.Data))}
	heic := document.Block{Kind: document.Picture, Media: &document.Media{Type: "image/heic", Data: make([]byte, 8<<20)}}
	for name, test := range map[string]struct {
		file           document.File
		tag, attribute string
		most           int
	}{
		"a photo":           {document.File{Format: document.Image, Blocks: []document.Block{shot}}, "img", "src", len(photo.Data)},
		"a scan":            {document.File{Format: document.PDF, Original: scan, Blocks: []document.Block{shot}}, "img", "src", len(scan.Data)},
		"one left as it is": {document.File{Format: document.Image, Blocks: []document.Block{heic}}, ".save a", "href", len(heic.Media.Data) * 101 / 100},
	} {
		t.Run(name, func(t *testing.T) {
			student, dir := rightStudent(exam, "a: b"), t.TempDir()
			student.Files = append(student.Files, test.file)
			for _, q := range student.Questions {
				q.Detail.Pictures = test.file.Blocks
			}
			writeReports(t, dir, exam, []*result.Student{student})
			writeReports(t, dir, exam, []*result.Student{student})
			var page []byte
			written, files := 0, reportsIn(t, dir)
			for _, name := range files {
				if written += len(read(t, dir, name)); strings.HasPrefix(name, "students/") && strings.HasSuffix(name, ".html") {
					page = read(t, dir, name)
				}
			}
			shown := find(parse(t, page), strings.Fields(test.tag)...)
			if written > test.most || len(shown) != len(student.Questions)+1 {
				t.Errorf("%d bytes in %v, with %d showings; want at most %d bytes", written, files, len(shown), test.most)
			}
			for _, element := range shown {
				name, _ := url.PathUnescape(attribute(element, test.attribute))
				read(t, dir, "students", name)
			}

			alone := find(parse(t, StudentPage(exam, student)), strings.Fields(test.tag)...)
			if len(alone) == 0 || !strings.HasPrefix(attribute(alone[0], test.attribute), "data:") {
				t.Error("the page for a feedback zip does not hold the picture")
			}
		})
	}
}

func TestAPictureThatIsNoLongerHandedInIsRemoved(t *testing.T) {
	exam, dir := sampleExam(t, thirtieths), t.TempDir()
	student := photoStudent(exam, "s003")
	student.Files[1].Blocks[0].Media = grainyPhoto(t)
	for _, want := range []int{3, 2} {
		writeReports(t, dir, exam, []*result.Student{student})
		if entries, err := os.ReadDir(filepath.Join(dir, "students")); err != nil || len(entries) != want {
			t.Errorf("got %v, %v; want %d files", entries, err, want)
		}
		student = photoStudent(exam, "s003")
	}
}
