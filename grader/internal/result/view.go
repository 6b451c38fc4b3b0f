package result

import "lrgrade/grader/internal/document"

// Detail is what a page needs to show an answer.
type Detail struct {
	Wording  string           // the question, as the rubric or the catalogue puts it
	Text     string           // the lines that the answer was read from
	Pictures []document.Block // those that stand where the answer should be

	Layout   Layout
	Written  Panel  // the answer as read, with what it lacks put in as Omitted spans
	Expected Panel  // the reference, in the student's state names and order
	Graph    *Graph // the student's automaton, for a collection
}

// A Layout is how a panel is drawn.
type Layout int

// The layouts.
const (
	Lines Layout = iota // a row is a line: "FOLLOW(A)", then the spans of its one cell
	Sets                // as Lines, with the spans between braces and parted by commas
	Boxes               // a row is a box with a title; each span has a line, and a rule parts the cells
	Grid                // a table with a header
)

// A Panel is an answer in normal form. A right answer's Written and Expected
// panels have the same text, so a diff of the two shows only real differences.
type Panel struct {
	Header []string // Grid: the title of the names' column, then one for each cell
	Rows   []Row
	Trees  []Tree // drawn below the rows, which spell them
}

// A Tree is a parse tree to draw.
type Tree struct {
	Label    Span
	Children []Tree
}

// A Row is a set, a state, a row of a table or a step.
type Row struct {
	Name  Span
	Cells [][]Span
}

// A Span is one fact: a member, an item, a transition, an action.
type Span struct {
	Text    string
	Sign    Sign
	Carried bool // the difference follows from an earlier mistake
}

// A Sign says how a fact compares with the reference.
type Sign uint8

// The signs.
const (
	Agrees  Sign = iota
	Stray        // written, and wrong
	Omitted      // due, and not written
)

// A Graph is an automaton to draw. Its first node is the start state.
type Graph struct {
	Nodes []Node
	Edges []Edge
}

// A Node is a state.
type Node struct {
	Name   Span
	Faulty bool // its items have a mistake
}

// An Edge is a transition between two nodes, given by their indexes.
type Edge struct {
	From, To int
	Symbol   Span
	Implied  bool // not written, but plain from the items
}
