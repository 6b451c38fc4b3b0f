package office

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
)

// A Node is an XML element, or the text between elements if it has no name.
// Names have no namespace: those of the formats read here do not clash, and
// each format exists under several. A nil Node has no attributes or children.
type Node struct {
	Name     string
	Text     string
	Children []*Node
	attrs    []xml.Attr
}

// Attr is the value of an attribute, or "".
func (n *Node) Attr(name string) string {
	if n != nil {
		for _, attr := range n.attrs {
			if attr.Name.Local == name {
				return attr.Value
			}
		}
	}
	return ""
}

// Int is the value of an attribute that holds a count or an index.
func (n *Node) Int(name string, otherwise int) int {
	if value, err := strconv.ParseInt(n.Attr(name), 10, 32); err == nil && value >= 0 {
		return int(value)
	}
	return otherwise
}

// IsOn reads an element that is a switch, such as <strike/> or <strike val="0"/>.
func (n *Node) IsOn() bool {
	return n != nil && !slices.Contains([]string{"0", "false", "off"}, n.Attr("val"))
}

// Child follows a path of names through the first child of each name.
func (n *Node) Child(path ...string) *Node {
	for _, name := range path {
		parent := n
		n = nil
		for _, child := range parent.Nodes() {
			if child.Name == name {
				n = child
				break
			}
		}
	}
	return n
}

// Nodes is Children, for a node that may be nil.
func (n *Node) Nodes() []*Node {
	if n == nil {
		return nil
	}
	return n.Children
}

// All yields the outermost elements of a name, at any depth below n.
func (n *Node) All(name string) iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.visit(name, yield) }
}

func (n *Node) visit(name string, yield func(*Node) bool) bool {
	for _, child := range n.Nodes() {
		if child.Name == name {
			if !yield(child) {
				return false
			}
		} else if !child.visit(name, yield) {
			return false
		}
	}
	return true
}

// Find is the first element of a name at any depth below n, or nil.
func (n *Node) Find(name string) *Node {
	for found := range n.All(name) {
		return found
	}
	return nil
}

// Content is all the text inside an element.
func (n *Node) Content() string {
	var text strings.Builder
	for piece := range n.All("") {
		text.WriteString(piece.Text)
	}
	return text.String()
}

// parse reads XML into a tree. Elements named streamed are passed to each as
// they end, and are not kept.
func parse(source io.Reader, streamed string, each func(*Node) error) (*Node, error) {
	input := &tokenMeter{Reader: bufio.NewReader(source)}
	decoder := xml.NewDecoder(input)
	root := &Node{}
	stack := []*Node{root}
	held, heldBefore := 0, 0
	for {
		input.used = 0
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) && len(stack) == 1 {
			return root, nil
		}
		if err != nil {
			return nil, err
		}
		top := stack[len(stack)-1]
		switch token := token.(type) {
		case xml.StartElement:
			node := &Node{Name: token.Name.Local, attrs: token.Attr}
			if stack = append(stack, node); node.Name != streamed {
				top.Children = append(top.Children, node)
			} else {
				heldBefore = held
			}
			held += 1 + len(token.Attr)/4
		case xml.CharData:
			top.Children = append(top.Children, &Node{Text: string(token)})
			held++
		case xml.EndElement:
			if top.Name != token.Name.Local {
				return nil, fault.Damaged()
			}
			if stack = stack[:len(stack)-1]; top.Name == streamed {
				held, err = heldBefore, each(top)
			}
		}
		if err := errors.Join(err, limit.Elements.Check(held), limit.Depth.Check(len(stack))); err != nil {
			return nil, err
		}
	}
}

// A tokenMeter bounds one token, which the decoder holds whole.
type tokenMeter struct {
	*bufio.Reader
	used int
}

func (m *tokenMeter) ReadByte() (byte, error) {
	if m.used++; m.used > limit.Text.Max {
		return 0, limit.Text.Exceeded()
	}
	return m.Reader.ReadByte()
}

// Parse reads XML that is not in a package, within the same limits.
func Parse(data []byte) (*Node, error) { return parse(bytes.NewReader(data), "", nil) }
