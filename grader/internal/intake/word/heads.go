package word

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/office"
)

// asRunningHeads gives the content of page headers and footers, each line once. Shapes without text only adorn the page.
func asRunningHeads(content []document.Block) (heads []document.Block) {
	met := map[string]bool{}
	for _, block := range content {
		switch block.Kind {
		case document.Picture:
			if block.Text != "" && !met[block.Text] {
				heads, met[block.Text] = append(heads, block), true
			}
		case document.Unseen:
			heads = append(heads, block)
		default:
			for _, line := range office.Lines(block) {
				if line = strings.TrimSpace(line); line != "" && !met[line] {
					heads, met[line] = append(heads, document.Block{Kind: document.RunningHead, Text: line}), true
				}
			}
		}
	}
	return heads
}

// runningHeads reads the headers and footers of all sections. Word keeps those of first and even pages when they are switched off.
func (d *docx) runningHeads(body *office.Node) []document.Block {
	hasEvenPages := d.Tree(d.relations.OfKind("settings", "word/settings.xml")).Find("evenAndOddHeaders").IsOn()
	hasFirstPages := slices.ContainsFunc(slices.Collect(body.All("titlePg")), (*office.Node).IsOn)
	isOff := map[string]bool{"even": !hasEvenPages, "first": !hasFirstPages}
	var content []document.Block
	met := map[string]bool{"": true}
	for _, kind := range []string{"headerReference", "footerReference"} {
		for reference := range body.All(kind) {
			if name := d.relations.Part(reference.Attr("id")); !met[name] {
				met[name] = true
				part := *d
				part.relations = d.Relations(name)
				content = append(content, hiddenIf(isOff[reference.Attr("type")], part.flow(d.Tree(name), setting{}))...)
			}
		}
	}
	return asRunningHeads(content)
}

// runningHeads reads the headers and footers of the page styles in a part.
func (d *OpenDocument) runningHeads(styles *office.Node, paper colour.Look) []document.Block {
	var content []document.Block
	for page := range styles.All("master-page") {
		for _, n := range page.Children {
			content = append(content, hiddenIf(n.Attr("display") == "false", d.Flow(n, paper))...)
		}
	}
	return asRunningHeads(content)
}

func hiddenIf(hidden bool, blocks []document.Block) []document.Block {
	if hidden {
		return office.Hide(blocks)
	}
	return blocks
}
