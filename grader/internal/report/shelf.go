package report

import (
	"crypto/sha256"
	"encoding/hex"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/report/folder"
	"lrgrade/grader/internal/report/page"
	"lrgrade/grader/internal/report/photo"
)

// A shelf keeps a student's large pictures and PDFs beside their page, each once.
type shelf struct {
	stage *folder.Stage
	stem  string
	err   error // the first failure to write
}

// put names a file after what was handed in, so that a regrade finds its last copy and decodes no photo again.
func (s *shelf) put(media *document.Media) page.Shelved {
	sum := sha256.Sum256(media.Data)
	named := func(mediaType string) string {
		return s.stem + "." + hex.EncodeToString(sum[:6]) + page.Extension(mediaType)
	}
	if data, ok := s.stage.Earlier(folder.Students + "/" + named(photo.Type)); ok {
		media = &document.Media{Type: photo.Type, Data: data}
	} else {
		media = photo.Reduce(media)
	}
	if s.err == nil {
		s.err = s.stage.Write(folder.Students+"/"+named(media.Type), content(media.Data))
	}
	return page.Shelved{Name: named(media.Type), Type: media.Type}
}
