package page

import (
	"encoding/base64"
	"strings"

	"lrgrade/grader/internal/document"
)

// Picture adds the picture at an address, which is a file name or a data: URI.
func (p *Page) Picture(address string, line int) {
	block := document.Block{Kind: document.Picture, Pos: p.Pos(line), Text: strings.Join(strings.Fields(address), " ")}
	if strings.HasPrefix(address, "data:") {
		block.Text, block.Media = "image", embeddedMedia(address)
	}
	p.Add(block)
}

// embeddedMedia decodes a data: URI, if its content is a picture that can hold no script.
func embeddedMedia(uri string) *document.Media {
	_, encoded, _ := strings.Cut(uri, ";base64,")
	data, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(strings.Join(strings.Fields(encoded), ""), "="))
	if err != nil {
		return nil
	}
	if media := document.ImageOf(data); media != nil && media.Type != "image/svg+xml" {
		return media
	}
	return nil
}

// KeepPictures adds those of some captured blocks that flattening would lose.
func (p *Page) KeepPictures(blocks []document.Block) {
	for _, block := range blocks {
		if !IsText(block) {
			p.Blocks = append(p.Blocks, block)
		}
	}
}
