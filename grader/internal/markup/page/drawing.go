package page

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/diagram"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/scan"
)

// Lines gives the text of blocks as the lines of a box in a drawing.
func Lines(blocks []document.Block) []diagram.Text {
	var lines []diagram.Text
	add := func(text string, pos document.Pos) {
		for line := range strings.SplitSeq(text, "\n") {
			if !scan.IsBlank(line) {
				lines = append(lines, diagram.Text{Text: strings.TrimSpace(line), Pos: pos})
			}
		}
	}
	for _, block := range blocks {
		if IsText(block) {
			add(block.Text, block.Pos)
		} else {
			add(Undecodable, block.Pos)
		}
		for _, row := range block.Rows {
			add(rowText(row), row[0].Pos)
		}
	}
	return lines
}

// Draw adds a diagram. A box with no items, which no arrow touches, is a caption if it is in words,
// and otherwise a label that lost its place. Loose too are an arrow between states
// that has no label, and a labelled one at an empty box.
func (p *Page) Draw(d diagram.Diagram) {
	joined := d.Joined()
	var captions []diagram.Text
	isState, isEmpty := map[string]bool{}, map[string]bool{}
	d.Nodes = slices.DeleteFunc(d.Nodes, func(n diagram.Node) bool {
		if len(n.Lines) > 0 {
			n.Lines[0].Text = plainName(n.Lines[0].Text)
		}
		_, items := n.Split()
		isState[n.ID] = len(items) > 0
		isEmpty[n.ID] = len(n.Lines) == 0
		switch {
		case isState[n.ID], joined[n.ID] && len(n.Lines) <= 1:
			return false
		case !joined[n.ID] && len(n.Lines) == 1 && p.isCaption(n.Lines[0].Text):
			captions = append(captions, n.Lines[0])
		default:
			d.Loose = append(d.Loose, n.Lines...)
		}
		return !joined[n.ID]
	})
	d.Edges = slices.DeleteFunc(d.Edges, func(e diagram.Edge) bool {
		isLoose := isState[e.From] && isState[e.To]
		if e.Label != "" {
			isLoose = isEmpty[e.From] || isEmpty[e.To]
		}
		if isLoose {
			d.Loose = append(d.Loose, diagram.Text{Text: e.From + " -" + e.Label + "→ " + e.To, Pos: e.Pos})
		}
		return isLoose
	})
	p.EndLine()
	for _, caption := range captions {
		p.AddLine(caption.Text, caption.Pos.Line)
	}
	for _, block := range d.Blocks(p.Symbols) {
		block.Text = scan.PlainSpaces(block.Text)
		p.Add(block)
	}
}

// plainName gives the first line of a box as it reads within goto(…): 3 for (3), and accept for Accepted.
func plainName(text string) string {
	switch lower := strings.ToLower(text); {
	case diagram.IsStateName(text):
		return strings.Trim(text, "()[]: ")
	case scan.IsListed(lower, "accepted accetta accettato"):
		return "accept"
	}
	return text
}

func (p *Page) isCaption(text string) bool {
	const shortestWord = 3
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
	return slices.ContainsFunc(words, func(word string) bool { return len(word) >= shortestWord }) && !p.IsFormOfSymbols(text)
}
