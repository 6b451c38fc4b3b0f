package page

import (
	"net/url"
	"path"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
)

const (
	pdfType = "application/pdf"

	// maxRepeated bounds the bytes that a page spends on showing pictures
	// again, as when one photo answers every question. Then it links instead.
	maxRepeated = 4 << 20

	// maxShownPDF is what fits, in base64, in the 2 MB address that browsers give a PDF viewer.
	maxShownPDF = 1_500_000
)

func holdsPDF(file document.File) bool { return file.Original != nil && file.Original.Type == pdfType }

// picture writes a picture with its caption, or says that it is not there.
func (s *script) picture(block document.Block) {
	media := block.Media
	if media == nil {
		media = s.linked(block)
	}
	name := label.Clip(block.Text, maxQuote)
	if name == "" {
		name = phrase.ReportPicture.In(s.lang)
	}
	s.Raw("<figure>")
	if media == nil {
		s.Wrap(`<p class="problem">`, phrase.ReportPictureLost.In(s.lang), "</p>")
	} else {
		s.media(media, name)
	}
	s.Raw("<figcaption>")
	if name != block.Pos.File {
		s.Text(name).Raw(" ")
	}
	s.place(block.Pos)
	s.Raw("</figcaption></figure>")
}

// linked finds the file that a picture refers to: by its path from the linking
// file, or else by its name alone. A picture inside a PDF is shown as that PDF.
func (s *script) linked(block document.Block) *document.Media {
	link := strings.ReplaceAll(block.Text, `\`, "/")
	if unescaped, err := url.PathUnescape(link); err == nil {
		link = unescaped
	}
	full, base := path.Join(path.Dir(block.Pos.File), link), path.Base(link)
	for _, matches := range []func(name string) bool{
		func(name string) bool { return name == full },
		func(name string) bool { return strings.EqualFold(path.Base(name), base) },
		// LaTeX leaves out the extension.
		func(name string) bool { return strings.EqualFold(path.Base(name), base+path.Ext(name)) },
		func(name string) bool { return name == block.Pos.File },
	} {
		for _, src := range s.sources {
			if media := wholeMedia(src.File); media != nil && matches(src.Name) {
				return media
			}
		}
	}
	return nil
}

// wholeMedia gives a file that is a picture or a PDF as it was handed in.
func wholeMedia(file *document.File) *document.Media {
	if file.Original != nil || file.Format != document.Image {
		return file.Original
	}
	if at := slices.IndexFunc(file.Blocks, func(b document.Block) bool { return b.Media != nil }); at >= 0 {
		return file.Blocks[at].Media
	}
	return nil
}

func (s *script) media(media *document.Media, name string) {
	number, again := s.shown[media]
	if again && s.repeated+len(media.Data) > maxRepeated {
		s.Raw(`<p><a href="#m`).Int(number).Wrap(`">`, phrase.ReportShownAbove.In(s.lang), "</a></p>")
		return
	}
	if again {
		s.repeated += len(media.Data)
		s.Raw("<div>")
	} else {
		if s.shown == nil {
			s.shown = map[*document.Media]int{}
		}
		s.shown[media] = len(s.shown) + 1
		s.Raw(`<div id="m`).Int(len(s.shown)).Raw(`">`)
	}
	s.embed(media, name)
	s.Raw("</div>")
}

// embed uses <img> for every picture, because there an SVG can run and fetch nothing.
func (s *script) embed(media *document.Media, name string) {
	switch media.Type {
	case "image/png", "image/jpeg", "image/gif", "image/webp", "image/bmp", "image/avif", "image/svg+xml":
		s.Wrap(`<img alt="`, name, `" src="`).DataURI(media.Type, media.Data).Raw(`">`)
		return
	case pdfType:
		if len(media.Data) <= maxShownPDF {
			s.Raw(`<object type="`+pdfType+`" data="`).DataURI(pdfType, media.Data).Raw(`"></object>`)
		}
	}
	s.Wrap(`<p class="save"><a download="`, savedName(name, media.Type), `" href="`).DataURI("application/octet-stream", media.Data)
	s.Wrap(`">`, phrase.ReportSaveOriginal.In(s.lang), "</a></p>")
}

// savedName takes the extension from the content, since the student chose the name.
func savedName(name, mediaType string) string {
	name = path.Base(name)
	_, subtype, _ := strings.Cut(mediaType, "/")
	return strings.TrimSuffix(name, path.Ext(name)) + "." + strings.TrimPrefix(subtype, "x-")
}
