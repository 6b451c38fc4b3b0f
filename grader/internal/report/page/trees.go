package page

import (
	"unicode/utf8"

	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
)

// The measures of a drawn tree, in pixels.
const (
	treeLetter = 9 // the width of one
	treeGap    = 14
	treeLevel  = 42
	treeText   = 14 // the height of a line
)

// trees draws parse trees side by side.
func (s *script) trees(panel result.Panel) {
	if len(panel.Trees) == 0 {
		return
	}
	s.Raw(`<div class="trees scroll">`)
	for i, tree := range panel.Trees {
		width, levels := treeSize(tree)
		height := (levels-1)*treeLevel + 2*treeText
		s.Raw("\n<svg role=\"img\" width=\"").Int(width).Raw(`" height="`).Int(height).Raw(`" viewBox="0 0 `).Int(width).Raw(" ").Int(height).Raw(`">`)
		s.Wrap("<title>", panel.Rows[i].Name.Text, "</title>")
		s.subtree(tree, 0, width, treeText)
		s.Raw("</svg>")
	}
	s.Raw("</div>")
}

func treeLabel(tree result.Tree) string {
	if tree.Label.Sign == result.Stray {
		return label.StraySign + tree.Label.Text
	}
	return tree.Label.Text
}

func treeSize(tree result.Tree) (width, levels int) {
	for _, child := range tree.Children {
		w, l := treeSize(child)
		width, levels = width+w, max(levels, l)
	}
	return max(width, treeLetter*utf8.RuneCountInString(treeLabel(tree))+treeGap), levels + 1
}

// subtree draws a tree in the room that it is given, with its root midway between its outer children, and gives the root's place.
func (s *script) subtree(tree result.Tree, left, room, y int) int {
	widths, x := make([]int, len(tree.Children)), left+room/2
	for i, child := range tree.Children {
		widths[i], _ = treeSize(child)
		room -= widths[i]
	}
	left += room / 2
	places := make([]int, len(tree.Children))
	for i, child := range tree.Children {
		places[i] = s.subtree(child, left, widths[i], y+treeLevel)
		left += widths[i]
		x = (places[0] + places[i]) / 2
	}
	if tree.Label.Sign == result.Stray {
		s.Raw(`<g class="stray">`)
	} else {
		s.Raw("<g>")
	}
	for _, place := range places {
		s.Raw(`<path d="M`).Int(x).Raw(" ").Int(y + treeText/2).Raw("L").Int(place).Raw(" ").Int(y + treeLevel - treeText).Raw(`"/>`)
	}
	s.Raw(`<text x="`).Int(x).Raw(`" y="`).Int(y).Wrap(`">`, treeLabel(tree), "</text></g>")
	return x
}
