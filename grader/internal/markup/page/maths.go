package page

import (
	"bytes"
	"slices"
	"strings"

	"lrgrade/grader/internal/markup/scan"
)

// Subscript flattens text onto its base, with the underscore if the two spell a grammar symbol.
func (p *Page) Subscript(text string, line int) {
	p.gap = noGap
	switch last := string(p.open[max(len(p.open)-len("⇒"), 0):]); {
	case text == "":
	case last == "⇒": // rm, lm or * on a derivation arrow is no part of the next form
		p.Space()
	case last == UnderlineClose:
		p.Write(" ("+text+") ", line)
	case p.JoinsSymbol(text):
		p.Write("_"+text, line)
	default:
		p.Write(strings.ReplaceAll(text, ", ", ","), line)
	}
}

// JoinsSymbol reports whether an underscore between the open line and next is inside a grammar symbol.
func (p *Page) JoinsSymbol(next string) bool {
	return slices.ContainsFunc(p.Symbols, func(symbol string) bool {
		for at := range len(symbol) {
			if symbol[at] == '_' && at <= len(p.open) && string(p.open[len(p.open)-at:]) == symbol[:at] {
				if tail, _, _ := strings.Cut(symbol[at+1:], "_"); strings.HasPrefix(next, strings.TrimRight(tail, "'>")) {
					return true
				}
			}
		}
		return false
	})
}

// AlignmentTab is a space within a rule, and a column gap after a whole one.
func (p *Page) AlignmentTab() {
	line := string(p.open[max(len(p.open)-200, 0):])
	if gap := strings.LastIndex(line, WideSpace); gap >= 0 {
		line = line[gap:]
	}
	if _, body, ok := strings.Cut(line, "→"); ok && !scan.IsBlank(body) {
		p.Widen()
	}
	p.Space()
}

// Annotated writes base with a label over or under it.
func (p *Page) Annotated(base, label string, line int) {
	switch base {
	case "→", "⟶", "↦", "->":
		p.LabelledArrow(label, line)
	case "⇒", "=":
		p.Write(base, line)
	case "":
		p.Write(label, line)
	default:
		p.Write(base+" ("+label+") ", line)
	}
}

// Remark writes a footnote or a tag in parentheses, where its mark is.
func (p *Page) Remark(line int, body func()) {
	text := p.TextOf(body)
	p.Space()
	p.Write("("+text+")", line)
}

// Symbol writes a named symbol. Angle brackets hug the name between them.
func (p *Page) Symbol(text string, line int) {
	switch {
	case text == "⟩":
		p.gap = noGap
	case len(text) > 1 && scan.IsLetter(text[0]):
		p.SeparateWords()
	}
	p.Write(text, line)
	switch {
	case text == "⟨":
		p.gap = closedUp
	case len(text) > 1 && scan.IsLetter(text[0]):
		p.SeparateWords()
	}
}

// Underline writes what body writes, marked as underlined.
func (p *Page) Underline(line int, body func()) {
	if text := p.TextOf(body); text != "" {
		p.WriteUnderlined(text, line)
	}
}

// WriteUnderlined carries on an underline that ends just before it, as editors split them.
func (p *Page) WriteUnderlined(text string, line int) {
	if before, ok := bytes.CutSuffix(p.open, []byte(UnderlineClose)); ok && p.gap != spaceGap {
		p.open = before
	} else {
		text = UnderlineOpen + text
	}
	p.Write(text+UnderlineClose, line)
}

// LabelledArrow writes an arrow with a symbol over it.
func (p *Page) LabelledArrow(label string, line int) {
	p.Space()
	if label == "" {
		p.Write("→", line)
	} else {
		p.Write("-"+label+"→", line)
	}
	p.Space()
}
