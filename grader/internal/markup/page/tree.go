package page

import "strings"

// A Tree is a parse tree that was drawn by source code.
type Tree struct {
	Label    string
	Children []Tree
}

// AddTree adds a tree as one line in brackets, such as [S [A a] b].
func (p *Page) AddTree(tree Tree, line int) {
	var text strings.Builder
	tree.write(&text)
	if len(tree.Children) == 0 {
		p.AddLine("["+text.String()+"]", line)
	} else {
		p.AddLine(text.String(), line)
	}
}

func (t Tree) write(text *strings.Builder) {
	label := t.Label
	if label == "[" || label == "]" {
		label = "'" + label + "'"
	}
	if len(t.Children) == 0 {
		text.WriteString(label)
		return
	}
	text.WriteString("[" + label)
	for _, child := range t.Children {
		if child.Label != "" || len(child.Children) > 0 {
			text.WriteByte(' ')
			child.write(text)
		}
	}
	text.WriteByte(']')
}
