package page

import (
	"path"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/report/photo"
)

const (
	// maxEmbedded bounds the bytes of pictures that a page holds when it can keep them beside itself.
	maxEmbedded = 96 << 10

	// maxRepeated bounds the bytes that a page spends on holding pictures
	// again, as when one photo answers every question. Then it links instead.
	maxRepeated = 512 << 10

	// maxShownPDF is what fits, in base64, in the 2 MB address that browsers give a PDF viewer.
	maxShownPDF = 1_500_000

	// svgType is never shelved: opened as a file, it could run a script.
	svgType = "image/svg+xml"
)

// A Shelf puts a picture or a PDF, or a smaller copy of it, in the folder of the page.
type Shelf func(*document.Media) Shelved

// Shelved is a file on a Shelf.
type Shelved struct{ Name, Type string }

// A gallery decides how each picture and PDF gets into a page, and remembers those that are there.
type gallery struct {
	shelf   Shelf
	reduces bool // photos that the page holds are made smaller

	held               map[*document.Media]held
	shelved            map[*document.Media]Shelved
	embedded, repeated int // bytes
}

// held is media that a page holds, with the number of its first showing.
type held struct {
	*document.Media
	number int
}

func (s *script) media(media *document.Media, name string) {
	if s.held == nil {
		s.held, s.shelved = map[*document.Media]held{}, map[*document.Media]Shelved{}
	}
	if s.shelf == nil || media.Type == svgType || s.embedded+len(media.Data) <= maxEmbedded {
		s.hold(media, name)
		return
	}
	if s.shelved[media].Name == "" {
		s.shelved[media] = s.shelf(media)
	}
	s.Raw("<div>")
	s.link(s.shelved[media], name)
	s.Raw("</div>")
}

func (s *script) hold(media *document.Media, name string) {
	first, again := s.held[media]
	switch {
	case !again:
		first = held{media, len(s.held) + 1}
		if s.reduces {
			first.Media = photo.Reduce(media)
		}
		s.held[media] = first
		s.Raw(`<div id="m`).Int(first.number).Raw(`">`)
	case s.repeated+len(first.Data) > maxRepeated:
		s.Raw(`<p><a href="#m`).Int(first.number).Wrap(`">`, phrase.ReportShownAbove.In(s.lang), "</a></p>")
		return
	default:
		s.repeated += len(first.Data)
		s.Raw("<div>")
	}
	s.embedded += len(first.Data)
	s.embed(first.Media, name)
	s.Raw("</div>")
}

func isShownByBrowsers(mediaType string) bool {
	return slices.Contains([]string{"image/png", "image/jpeg", "image/gif", "image/webp", "image/bmp", "image/avif", svgType}, mediaType)
}

// embed uses <img> for every picture, because there an SVG can run and fetch nothing.
func (s *script) embed(media *document.Media, name string) {
	if isShownByBrowsers(media.Type) {
		s.Wrap(`<img alt="`, name, `" src="`).DataURI(media.Type, media.Data).Raw(`">`)
		return
	}
	if media.Type == pdfType && len(media.Data) <= maxShownPDF {
		s.Raw(`<object type="`+pdfType+`" data="`).DataURI(pdfType, media.Data).Raw(`"></object>`)
	}
	s.Wrap(`<p class="save"><a download="`, savedName(name, media.Type), `" href="`).DataURI("application/octet-stream", media.Data)
	s.Wrap(`">`, phrase.ReportSaveOriginal.In(s.lang), "</a></p>")
}

func (s *script) link(file Shelved, name string) {
	address := label.Link(file.Name)
	if isShownByBrowsers(file.Type) {
		s.Wrap(`<a href="`, address, `">`).Wrap(`<img alt="`, name, `" src="`).Text(address).Raw(`"></a>`)
		return
	}
	if file.Type == pdfType {
		s.Wrap(`<object type="`+pdfType+`" data="`, address, `"></object>`)
	}
	s.Wrap(`<p class="save"><a download="`, savedName(name, file.Type), `" href="`).Text(address)
	s.Wrap(`">`, phrase.ReportSaveOriginal.In(s.lang), "</a></p>")
}

// savedName takes the extension from the content, since the student chose the name.
func savedName(name, mediaType string) string {
	name = path.Base(name)
	return strings.TrimSuffix(name, path.Ext(name)) + Extension(mediaType)
}

// Extension gives the end of the name of a file of some media type, such as ".png".
func Extension(mediaType string) string { return "." + strings.TrimPrefix(path.Base(mediaType), "x-") }
