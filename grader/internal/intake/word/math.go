package word

import (
	"cmp"
	"strings"

	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/intake/symbol"
)

// officeMath writes a Word equation as it would be typed, with subscripts and
// superscripts on the line.
func officeMath(n *office.Node) string {
	if n == nil {
		return ""
	}
	switch n.Name {
	case "t":
		return symbol.Text("", n.Content())
	case "sym":
		return docxSymbol(n)
	case "br":
		return "\n"
	case "del", "moveFrom":
		return ""
	case "r":
		if n.Find("strike").IsOn() || n.Find("dstrike").IsOn() {
			return ""
		}
	case "d":
		return mathSign(n, "begChr", "(") + joinMath(n, "e", mathSign(n, "sepChr", "|")) + mathSign(n, "endChr", ")")
	case "f":
		return officeMath(n.Child("num")) + "/" + officeMath(n.Child("den"))
	case "eqArr":
		// An ampersand only marks where the lines are aligned.
		return strings.ReplaceAll(joinMath(n, "e", "\n"), "&", "")
	case "m":
		return joinMath(n, "mr", "\n")
	case "mr":
		return joinMath(n, "e", "\t")
	case "groupChr":
		return labelled(mathSign(n, "chr", ""), officeMath(n.Child("e")))
	case "limUpp", "limLow":
		return labelled(officeMath(n.Child("e")), officeMath(n.Child("lim")))
	case "acc":
		return officeMath(n.Child("e")) + mathSign(n, "chr", "\u0302")
	case "nary":
		return mathSign(n, "chr", "∫") + joinMath(n, "e", "")
	}
	var text strings.Builder
	for _, child := range n.Children {
		text.WriteString(officeMath(child))
	}
	return text.String()
}

func joinMath(parent *office.Node, name, separator string) string {
	var parts []string
	for n := range parent.All(name) {
		parts = append(parts, officeMath(n))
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
func mathML(n *office.Node) string {
	var parts []string
	for _, child := range n.Nodes() {
		if child.Name != "" && child.Name != "annotation" {
			parts = append(parts, mathML(child))
		}
	}
	switch n.Name {
	case "mi", "mn", "mo", "mtext", "ms":
		return n.Content()
	case "mspace":
		return " "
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
