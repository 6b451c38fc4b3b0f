package pdf

import (
	"maps"
	"unicode"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/drawio"
	"lrgrade/grader/internal/intake/layout"
	"lrgrade/grader/internal/intake/limit"
)

// embeddedAutomata reads an export of draw.io from the file that it carries, which says for certain
// what each arrow joins. It gives nothing unless each page is an automaton, with the text that the PDF shows.
func (r *reader) embeddedAutomata(shown []layout.Page) (blocks []document.Block) {
	pages, _ := drawio.Pages(r.embeddedSource()) // if it is damaged, the pages themselves are read
	if len(pages) != len(shown) {
		return nil
	}
	for i, page := range pages {
		if !showsText(shown[i], page.Text()) {
			return nil
		}
		read := page.Automaton(r.picture(i+1, shown[i].Bounds))
		if read == nil {
			return nil
		}
		for _, block := range read {
			block.Pos.Page = i + 1
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// embeddedSource looks in the document's subject and in its first attachment.
func (r *reader) embeddedSource() []byte {
	if source := drawio.Decoded(r.wideText("FPDF_GetMetaText", r.doc, r.key("Subject"))); source != nil {
		return source
	}
	attachment := r.call("FPDFDoc_GetAttachment", r.doc, 0)
	if !r.succeeds("FPDFAttachment_GetFile", attachment, 0, 0, r.out(0)) || limit.Text.Check(int(r.word(0))) != nil {
		return nil
	}
	size := int(r.word(0))
	buffer := r.put(make([]byte, size+1))
	r.call("FPDFAttachment_GetFile", attachment, buffer, uint64(size), r.out(0))
	return drawio.Decoded(string(r.bytes(buffer, size)))
}

// showsText reports whether a page has just the letters and digits of a text, and nothing added on top.
func showsText(page layout.Page, text string) bool {
	count := func(counts map[rune]int, text string) {
		for _, char := range text {
			if unicode.IsLetter(char) || unicode.IsDigit(char) {
				counts[char]++
			}
		}
	}
	shown, wanted := map[rune]int{}, map[rune]int{}
	for _, g := range page.Glyphs {
		count(shown, g.Text)
	}
	count(wanted, text)
	return len(page.Notes) == 0 && maps.Equal(shown, wanted)
}
