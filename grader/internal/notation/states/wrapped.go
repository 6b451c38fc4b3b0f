package states

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/layout"
)

// unwrapItems joins the lines of a set in braces that break in the middle of an item.
func (f *reader) unwrapItems(lines []layout.Line) []layout.Line {
	if f.Names("{") {
		return lines
	}
	shared, open := true, false
	for i := 0; i+1 < len(lines); i++ {
		text := lines[i].Text
		if last := strings.LastIndexAny(text, "{}"); last >= 0 {
			open = strings.Count(text, "{") > strings.Count(text, "}") || open && strings.Count(text, "{") == strings.Count(text, "}")
		}
		if open = open && !lines[i].Blank(); !open || lines[i+1].Section != lines[i].Section || !strings.ContainsAny(text, "→>") || !f.finishesItem(lines[i+1].Text) {
			continue
		}
		if shared {
			lines, shared = slices.Clone(lines), false
		}
		lines[i+1].Pos, lines[i+1].Text, lines[i+1].Words = lines[i].Pos, text+" "+strings.TrimSpace(lines[i+1].Text), nil
		lines[i].Text, lines[i].Words, open = "", nil, !strings.Contains(text, "{")
	}
	return lines
}

// finishesItem reports whether a line begins with the rest of an item, and goes on with other items or the closing brace.
func (f *reader) finishesItem(text string) bool {
	c := f.Read(strings.TrimLeft(text, " \t,;-*"))
	if rule := c; c.Sees("|}[(<⟨'\"") || !strings.ContainsAny(text, "},;") {
		return false
	} else if _, isRule := rule.Rule(); isRule {
		return false
	}
	_, isSymbol := c.WholeSymbol()
	return isSymbol && !c.Sees(":=") && !c.AnyArrow() || c.Sees(".•")
}
