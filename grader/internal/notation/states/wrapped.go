package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
)

// Unwrapped joins the lines that break in the middle of an item, inside braces or square brackets, or of a transition.
func Unwrapped(page *ink.Page, lines []layout.Line) []layout.Line {
	if page.Names("{") {
		return lines
	}
	shared, open := true, false
	for i := 0; i+1 < len(lines); i++ {
		text := lines[i].Text
		if depth := strings.Count(text, "{") - strings.Count(text, "}"); depth != 0 || lines[i].Blank() {
			open = depth > 0
		}
		if mayBreak := lines[i+1].Section == lines[i].Section && len(text) <= longestWrapped; !mayBreak {
			continue
		}
		inSet := open && strings.ContainsAny(text, "→>") && finishesItem(page, lines[i+1].Text)
		if !inSet && !breaksInBrackets(page, text, lines[i+1].Text) && !breaksInEdge(page, text, lines[i+1].Text) {
			continue
		}
		if shared {
			lines, shared = slices.Clone(lines), false
		}
		lines[i+1].Pos, lines[i+1].Text, lines[i+1].Words = lines[i].Pos, text+" "+strings.TrimSpace(lines[i+1].Text), nil
		lines[i].Text, lines[i].Words, open = "", nil, open && !strings.Contains(text, "{")
	}
	return lines
}

// longestWrapped bounds the bytes of a line that is made by joining others.
const longestWrapped = 4000

// breaksInBrackets reports whether a line ends inside the square brackets of an item, which the next line closes.
func breaksInBrackets(page *ink.Page, text, next string) bool {
	at := strings.LastIndexByte(text, '[')
	if at < 0 || strings.Contains(text[at:], "]") || page.Names("[") {
		return false
	}
	rest, _, closes := strings.Cut(next, "]")
	return closes && !strings.Contains(rest, "[") && page.HasItem(text[at:]+" "+rest+"]")
}

// breaksInEdge reports whether a list of transitions breaks after the source of one, so that the next line opens with its arrow.
func breaksInEdge(page *ink.Page, text, next string) bool {
	if !strings.HasPrefix(strings.TrimSpace(next), "-") || !strings.ContainsAny(text, "→>") {
		return false
	}
	at := strings.LastIndexAny(text, ",;")
	source := page.Read(text[at+1:])
	_, isState := source.SingleLabel()
	return at >= 0 && isState && source.Done()
}

// finishesItem reports whether a line begins with the rest of an item, and goes on with other items or the closing brace.
func finishesItem(page *ink.Page, text string) bool {
	c := page.Read(strings.TrimLeft(text, " \t,;-*"))
	if rule := c; c.Sees("|}[(<⟨'\"") || !strings.ContainsAny(text, "},;") {
		return false
	} else if _, isRule := rule.Rule(); isRule {
		return false
	}
	_, isSymbol := c.WholeSymbol()
	isName := c.Sees(":=") || c.AnyArrow()
	return isSymbol && !isName || c.Sees(".•")
}
