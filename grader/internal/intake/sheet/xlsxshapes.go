package sheet

import (
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/office"
)

// drawing reads the pictures, text boxes and shapes that float over a sheet.
func (w *workbook) drawing(part string) []document.Block {
	tree, relations := w.Tree(part), w.Relations(part)
	var blocks []document.Block
	drawn := tree.Find("cxnSp") != nil || tree.Find("contentPart") != nil || tree.Find("graphicFrame") != nil
	for shape := range tree.All("sp") {
		if strings.TrimSpace(shape.Child("txBody").Content()) == "" {
			drawn = true
			continue
		}
		for paragraph := range shape.All("p") {
			shown, unseen := visible(shapeRuns(paragraph), colour.Look{})
			for line := range strings.SplitSeq(shown, "\n") {
				blocks = append(blocks, document.Block{Text: line})
			}
			blocks = append(blocks, office.Unseen(unseen)...)
		}
		blocks = append(blocks, document.Block{})
	}
	for image := range tree.All("blip") {
		blocks = append(blocks, w.Picture(relations.Part(image.Attr("embed"))))
	}
	if drawn {
		blocks = append(blocks, office.Drawing())
	}
	w.SpendCells(len(blocks))
	return blocks
}

func shapeRuns(paragraph *office.Node) []run {
	var pieces []run
	for _, n := range paragraph.Children {
		switch strike := n.Child("rPr").Attr("strike"); {
		case n.Name == "br":
			pieces = append(pieces, run{text: "\n"})
		case n.Find("oMath") != nil:
			pieces = append(pieces, run{text: lost})
		default:
			pieces = append(pieces, run{n.Child("t").Content(), &colour.Look{Struck: strike != "" && strike != "noStrike"}})
		}
	}
	return pieces
}
