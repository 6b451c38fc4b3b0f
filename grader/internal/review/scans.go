package review

import (
	"html/template"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/pipeline"
)

// A scan is a picture, a page of a PDF as a picture, or a whole PDF.
type scan struct {
	URL     string
	IsPDF   bool
	Current bool // it stands for the answer
	Number  int
}

func picturesIn(files []document.File) []*document.Media {
	var all []*document.Media
	for _, file := range files {
		for _, block := range file.Blocks {
			if block.Media != nil && strings.HasPrefix(block.Media.Type, "image/") {
				all = append(all, block.Media)
			}
		}
	}
	return all
}

// scansOf gives what to show beside the editor: the student's pictures and PDFs or, if they have none, their text.
func (s *Server) scansOf(e *entry, marked *pipeline.Marked) ([]scan, template.HTML) {
	var scans []scan
	for n, media := range picturesIn(marked.Files) {
		isOwn := slices.ContainsFunc(marked.Pictures(e.question), func(b document.Block) bool { return b.Media == media })
		scans = append(scans, scan{URL: s.address("picture", e.student, e.mark.ID) + "&n=" + strconv.Itoa(n), Current: isOwn, Number: n + 1})
	}
	for i, file := range marked.Files {
		if isPDF(file) {
			scans = append(scans, scan{URL: s.pdfURL(e, i), IsPDF: true})
		}
	}
	if len(scans) > 0 {
		return scans, ""
	}
	submission, _ := s.submission(e, *marked.Student)
	return nil, submission
}

func (s *Server) showPicture(w http.ResponseWriter, r *http.Request, e *entry) error {
	picture, ok := picked(r.Form, "n", picturesIn(s.index.held(e.student).Files()))
	if !ok {
		return s.refuse(http.StatusNotFound, phrase.Review.NotFound)
	}
	// A drawing can hold a script, which must not run if its address is opened.
	w.Header().Set("Content-Security-Policy", "sandbox; default-src 'none'; style-src 'unsafe-inline'")
	send(w, picture.Type, picture.Data)
	return nil
}
