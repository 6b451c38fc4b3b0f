package format

import (
	"path"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/drawio"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/svg"
)

// readDrawio reads each page of a draw.io file as an automaton, or else as a picture.
func readDrawio(file *document.File, data []byte) error {
	file.Format = document.Drawing
	pages, err := drawio.Pages(data)
	for _, page := range pages {
		preview := page.Preview()
		blocks := page.Automaton(preview)
		if blocks == nil {
			blocks = []document.Block{{Kind: document.Picture, Text: path.Base(file.Name), Media: preview}}
		}
		file.Blocks = append(file.Blocks, blocks...)
	}
	return err
}

// readAutomata replaces the pictures of a file that are drawings of automata with what they say.
func readAutomata(file *document.File) {
	tried := limit.Budget{Limit: limit.Pages}
	var blocks []document.Block
	for _, block := range file.Blocks {
		var read []document.Block
		if block.Kind == document.Picture && block.Media != nil && tried.Spend(1) == nil {
			read = automatonIn(block.Media)
		}
		if read == nil {
			blocks = append(blocks, block)
		} else if blocks = append(blocks, read...); file.Format == document.Image {
			file.Format = document.Drawing
		}
	}
	file.Blocks = blocks
}

func automatonIn(picture *document.Media) []document.Block {
	// An export shows one page of its file, and does not say which.
	if pages, _ := drawio.Pages(drawio.Embedded(picture)); len(pages) == 1 {
		return pages[0].Automaton(picture)
	}
	if picture.Type == "image/svg+xml" {
		return svg.Read(picture)
	}
	return nil
}
