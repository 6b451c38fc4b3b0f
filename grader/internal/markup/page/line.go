package page

import (
	"bytes"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/scan"
)

// A gap is what is owed between the last text and the next.
type gap int

const (
	noGap    gap = iota
	wordGap      // a space, if words would touch
	spaceGap     // a space
	closedUp     // nothing, even if spaces follow
)

// Write adds text, which has no line break, to the open line.
func (p *Page) Write(text string, line int) {
	if text == "" {
		return
	}
	if p.Look.IsUnseen() {
		p.writeVeiled(text, line)
		return
	}
	if p.endVeiled(); p.owedSpace {
		p.gap = spaceGap
	}
	if len(p.open) == 0 {
		p.line = line
		p.open = append(p.open, p.Indent...)
	} else if p.needsSpace(text) {
		p.open = append(p.open, ' ')
	}
	p.open = append(p.open, text...)
	p.gap, p.Indent, p.owedSpace = noGap, "", false
}

func (p *Page) needsSpace(next string) bool {
	switch p.gap {
	case spaceGap:
		return !scan.IsSpace(p.open[len(p.open)-1]) && !scan.IsSpace(next[0])
	case wordGap:
		last, _ := utf8.DecodeLastRune(p.open)
		return scan.IsWordRune(last) && scan.StartsWord(next)
	}
	return false
}

// Space puts a space before the next text, unless there is one.
func (p *Page) Space() { p.gap = max(p.gap, spaceGap) }

// OwesSpace reports whether Space was called since the last text.
func (p *Page) OwesSpace() bool { return p.gap == spaceGap }

// Join makes the next text touch the last.
func (p *Page) Join() { p.gap = noGap }

// AllowSpace undoes the hold that an opening angle bracket has on the next text.
func (p *Page) AllowSpace() { p.gap = min(p.gap, spaceGap) }

// SeparateWords puts a space before the next text only if words would touch.
func (p *Page) SeparateWords() { p.gap = max(p.gap, wordGap) }

// AtLineStart reports whether nothing has been written on the open line.
func (p *Page) AtLineStart() bool { return len(p.open) == 0 }

// Tail gives the last bytes of the open line, at most n.
func (p *Page) Tail(n int) string { return string(p.open[max(len(p.open)-n, 0):]) }

// Width counts the characters of the open line.
func (p *Page) Width() int { return utf8.RuneCount(p.open) }

// Retract takes text off the end of the open line, and reports whether it was there.
func (p *Page) Retract(text string) (found bool) {
	p.open, found = bytes.CutSuffix(p.open, []byte(text))
	return found
}

// Widen writes a gap as wide as that between columns.
func (p *Page) Widen() {
	if len(p.open) > 0 {
		p.Write(WideSpace, p.line)
	}
}

// EndLine finishes the open line, if anything is on it.
func (p *Page) EndLine() {
	if text := bytes.TrimRight(p.open, " "); len(text) > 0 {
		p.Blocks = append(p.Blocks, document.Block{Pos: p.Pos(p.line), Text: string(text)})
	}
	p.open, p.gap, p.Indent, p.owedSpace = p.open[:0], noGap, "", false
	p.endVeiled()
}
