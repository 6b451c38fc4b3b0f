// Package diagram holds an automaton that was drawn, whatever drew it, and writes it out as lines.
package diagram

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/glyph"
)

// A Diagram is boxes with the arrows between them.
type Diagram struct {
	Name  string // what to call it where it has to stay a picture
	Pos   document.Pos
	Nodes []Node
	Edges []Edge
	Loose []Text // arrows and labels that could not be placed, and source that could not be followed
}

// A Text is one line of a drawing.
type Text struct {
	Text string
	Pos  document.Pos
}

// A Node is a box, with a line for its name and for each item.
type Node struct {
	ID    string
	Pos   document.Pos
	Lines []Text
}

// An Edge is an arrow. An end that touches no box is empty.
type Edge struct {
	From, To string // ids of nodes
	Label    string
	Pos      document.Pos
}

// Blocks gives each state with its items, and then the transitions. A diagram that says less
// than it shows, such as a tree, is a picture too. Symbols, which may be unknown, are the
// names of the grammar's symbols.
func (d Diagram) Blocks(symbols []string) []document.Block {
	var blocks []document.Block
	add := func(kind document.BlockKind, text string, pos document.Pos) {
		blocks = append(blocks, document.Block{Kind: kind, Pos: pos, Text: text})
	}
	showsItems := slices.ContainsFunc(d.Nodes, func(n Node) bool { _, items := n.Split(); return len(items) > 0 })
	if symbols == nil {
		symbols = d.shownSymbols()
	}
	names := make(map[string]string, len(d.Nodes))
	for _, node := range d.Nodes {
		name, items := node.Split()
		if names[node.ID] = name; len(items) > 0 {
			add(document.Line, heading(name), node.Pos)
		}
		for _, item := range items {
			add(document.Line, item.Text, item.Pos)
		}
		if said := node.besidesName(name); len(items) == 0 && said != "" && showsItems {
			add(document.Undecoded, said, node.Pos)
		}
	}
	nameOf := func(id string) string {
		if name, ok := names[id]; ok {
			return name
		}
		return id
	}
	unlabelled := 0
	for _, e := range d.Edges {
		switch {
		case e.Label != "" && e.From != "" && e.To != "":
			for _, symbol := range edgeSymbols(e.Label, symbols) {
				add(document.Line, "goto("+nameOf(e.From)+", "+symbol+") = "+nameOf(e.To), e.Pos)
			}
		case e.Label != "" && !IsDecoration(e.Label):
			add(document.Undecoded, e.Label, e.Pos)
		case names[e.From] != "" && !IsDecoration(names[e.From]) && e.To != "":
			unlabelled++
		}
	}
	if len(blocks) == 0 || unlabelled > 1 {
		add(document.Picture, d.Name, d.Pos)
	}
	for _, loose := range d.Loose {
		add(document.Undecoded, loose.Text, loose.Pos)
	}
	return blocks
}

// Joined tells by its id whether an arrow touches a node.
func (d Diagram) Joined() map[string]bool {
	joined := map[string]bool{}
	for _, e := range d.Edges {
		joined[e.From], joined[e.To] = true, true
	}
	return joined
}

// Label gives lines as the label of an edge.
func Label(lines []Text) string {
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = line.Text
	}
	return strings.Join(texts, "\n")
}

// heading names a state. A bare number could pass for that of an exercise.
func heading(name string) string {
	if strings.Trim(name, "0123456789") == "" {
		return "State " + name + ":"
	}
	return name + ":"
}

// shownSymbols are the symbols as far as the diagram shows them: the labels that cannot be lists,
// and the words of the items.
func (d Diagram) shownSymbols() (symbols []string) {
	for _, e := range d.Edges {
		if !strings.ContainsAny(e.Label, ", \n") {
			symbols = append(symbols, e.Label)
		}
	}
	for _, n := range d.Nodes {
		for _, line := range n.Lines {
			symbols = append(symbols, strings.FieldsFunc(line.Text, func(r rune) bool { return strings.ContainsRune(" .•·,", r) })...)
		}
	}
	slices.Sort(symbols)
	return slices.Compact(symbols)
}

// besidesName is what a node says apart from its name and any mark of the start or of acceptance.
func (n Node) besidesName(name string) string {
	var said []string
	for _, line := range n.Lines {
		if text := strings.Trim(line.Text, "-—_=─:{ "); text != "" && text != name && !IsDecoration(text) {
			said = append(said, text)
		}
	}
	return strings.Join(said, " ")
}

// IsDecoration reports whether a text only marks the start state or the accepting one.
func IsDecoration(text string) bool {
	return slices.Contains([]string{"$", "start", "init", "accept", "acc"}, strings.ToLower(text))
}

// edgeSymbols splits the label of an edge that stands for several.
func edgeSymbols(label string, symbols []string) []string {
	parts := strings.FieldsFunc(label, func(r rune) bool { return r == ',' || r == ' ' || r == '\n' })
	if len(parts) < 2 || slices.ContainsFunc(parts, func(part string) bool { return !slices.Contains(symbols, part) }) {
		return []string{strings.ReplaceAll(label, "\n", " ")}
	}
	return parts
}

// Split gives the name of a state and its items. The name is a line of its text
// that stands before or after them, or else its id.
func (n Node) Split() (name string, items []Text) {
	for _, line := range n.Lines {
		line.Text = strings.TrimSpace(line.Text)
		before, after, hasColon := strings.Cut(line.Text, ":")
		isFirst := name == "" && len(items) == 0
		opensWithName := hasColon && mayBeName(before) && HasArrow(after)
		switch {
		case strings.Trim(line.Text, "-—_=─ ") == "":
		case isFirst && !HasArrow(line.Text), name == "" && mayBeName(line.Text):
			name = strings.TrimRight(line.Text, ":={ ")
		case isFirst && opensWithName:
			name, items = strings.TrimSpace(before), append(items, Text{strings.TrimSpace(after), line.Pos})
		default:
			items = append(items, line)
		}
	}
	if !slices.ContainsFunc(items, func(item Text) bool { return HasArrow(item.Text) }) {
		items = nil
	}
	if name == "" && len(n.Lines) > 0 {
		name = n.ID
	}
	return name, items
}

// stateName matches "4", "I4:", "q_4", "State 4", "(4)" and the merged "I3,6".
var stateName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[(\[#]?(\pL{1,2}|(?i:stat[eo]|état|estado|zustand|set) ?\pL?)?[ _]?[0-9₀-₉]{1,4}([-,/&_+]\pL?[0-9₀-₉]{1,3})*'?[)\]]? ?[:=.]?$`)
})

// IsStateName reports whether a text can only be the name of a state, or a number.
func IsStateName(text string) bool { return stateName().MatchString(text) }

func mayBeName(text string) bool {
	return len(text) <= 12 && strings.ContainsAny(text, "0123456789₀₁₂₃₄₅₆₇₈₉") && !HasArrow(text)
}

// HasArrow reports whether a text has the arrow of a production, which in a drawing may still be in LaTeX.
func HasArrow(text string) bool {
	return glyph.HasArrow(text) || strings.Contains(text, `\to`) || strings.Contains(text, `\rightarrow`)
}
