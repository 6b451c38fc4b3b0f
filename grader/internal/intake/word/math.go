package word

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/intake/office"
)

// An equation is one of Word's, in a paragraph.
type equation struct {
	docx      *docx
	paragraph *paragraph
	in        setting
}

// text writes an equation as it would be typed, with subscripts and superscripts on the line.
func (e equation) text(n *office.Node) string {
	if n == nil {
		return ""
	}
	if isDeleted(n) {
		return e.children(n)
	}
	switch n.Name {
	case "t", "delText":
		return glyph.InFont("", n.Content())
	case "sym":
		return docxSymbol(n)
	case "br":
		return "\n"
	case "del", "moveFrom":
		e.in = e.in.inDeletion()
	case "borderBox", "phant":
		if isCancelled(n.Child(n.Name + "Pr")) {
			e.in = e.in.inDeletion()
		}
	case "r":
		return e.paragraph.shown(e.children(n), e.docx.look(n, e.in))
	case "oMathPara":
		return e.join(n, "oMath", "\n")
	case "d":
		return mathSign(n, "begChr", "(") + e.join(n, "e", mathSign(n, "sepChr", "|")) + mathSign(n, "endChr", ")")
	case "f":
		return e.text(n.Child("num")) + "/" + e.text(n.Child("den"))
	case "eqArr":
		// An ampersand only marks where the lines are aligned.
		return strings.ReplaceAll(e.join(n, "e", "\n"), "&", "")
	case "m":
		return e.join(n, "mr", "\n")
	case "mr":
		return e.join(n, "e", "\t")
	case "groupChr":
		return labelled(mathSign(n, "chr", ""), e.text(n.Child("e")))
	case "limUpp", "limLow":
		return labelled(e.text(n.Child("e")), e.text(n.Child("lim")))
	case "acc":
		return e.text(n.Child("e")) + mathSign(n, "chr", "\u0302")
	case "nary":
		return mathSign(n, "chr", "∫") + e.children(n)
	}
	return e.children(n)
}

// isCancelled reports whether the settings of a box strike its content out, or make a phantom of it.
func isCancelled(settings *office.Node) bool {
	return slices.ContainsFunc(settings.Nodes(), func(n *office.Node) bool {
		if n.Name == "show" {
			return !n.IsOn()
		}
		return strings.HasPrefix(n.Name, "strike") && n.IsOn()
	})
}

// isDeleted reports whether a tracked change has taken out a construct, such as a pair of brackets.
func isDeleted(n *office.Node) bool { return n.Child(n.Name+"Pr", "ctrlPr", "del") != nil }

func (e equation) children(n *office.Node) string {
	var text strings.Builder
	for _, child := range n.Children {
		text.WriteString(e.text(child))
	}
	return text.String()
}

func (e equation) join(parent *office.Node, name, separator string) string {
	var parts []string
	for n := range parent.All(name) {
		parts = append(parts, e.text(n))
	}
	return strings.Join(parts, separator)
}

// mathSign is a character that a construct of an equation may set.
func mathSign(n *office.Node, name, usual string) string {
	if set := n.Child(n.Name+"Pr", name); set != nil {
		return oneCharacter(set.Attr("val"))
	}
	return usual
}

func oneCharacter(text string) string {
	for _, r := range text {
		return string(r)
	}
	return ""
}

// labelled writes something with a label over or under it, which for an arrow
// is a transition.
func labelled(base, label string) string {
	if arrow := strings.TrimSpace(base); (arrow == "→" || arrow == "⟶") && strings.TrimSpace(label) != "" {
		return " --" + strings.TrimSpace(label) + "--> "
	}
	return base + label
}

// mathML writes an OpenDocument formula as it would be typed.
func (p *paragraph) mathML(n *office.Node) string {
	var parts []string
	for _, child := range n.Nodes() {
		if child.Name != "" && child.Name != "annotation" {
			parts = append(parts, p.mathML(child))
		}
	}
	switch n.Name {
	case "mi", "mn", "mo", "mtext", "ms":
		return n.Content()
	case "mspace":
		return " "
	case "mphantom":
		return p.shown(strings.Join(parts, ""), colour.Look{Hidden: true})
	case "menclose":
		if strings.Contains(n.Attr("notation"), "strike") {
			return p.shown(strings.Join(parts, ""), colour.Look{Struck: true})
		}
	case "mfrac":
		return strings.Join(parts, "/")
	case "mtable":
		return strings.Join(parts, "\n")
	case "mtr":
		return strings.Join(parts, "\t")
	case "mfenced":
		return cmp.Or(n.Attr("open"), "(") + strings.Join(parts, ",") + cmp.Or(n.Attr("close"), ")")
	case "mover", "munder":
		if len(parts) == 2 {
			return labelled(parts[0], parts[1])
		}
	}
	return strings.Join(parts, "")
}
