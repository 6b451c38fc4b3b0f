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

const pdfType = "application/pdf"

func holdsPDF(file document.File) bool { return file.Original != nil && file.Original.Type == pdfType }

func holdsMedia(file document.File) bool { return file.Original != nil || hasPictures(&file) }

func hasPictures(file *document.File) bool {
	return slices.ContainsFunc(file.Blocks, func(b document.Block) bool { return b.Media != nil })
}

// isScan reports whether the pictures that were cut from a file show all that it holds.
func isScan(file *document.File) bool {
	isMore := func(b document.Block) bool {
		return b.Media == nil && (b.Kind != document.Line || strings.TrimSpace(b.Text) != "")
	}
	return file.Problem == nil && hasPictures(file) && !slices.ContainsFunc(file.Blocks, isMore)
}

// picture writes a picture with its caption, or says that it is not there.
func (s *script) picture(block document.Block) {
	media := block.Media
	if media == nil {
		media = s.linked(block)
	}
	name := label.Clip(block.Text, maxQuote)
	if name == "" || block.Kind != document.Picture {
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
