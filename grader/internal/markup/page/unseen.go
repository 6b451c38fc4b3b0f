package page

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/scan"
)

// unseenText is what a reader cannot see. It waits apart from the blocks until the page is
// finished, so that it breaks no line and no table.
type unseenText struct {
	unseen   []document.Block // and running heads
	veiled   []byte           // what is being written in a look that cannot be seen
	veiledAt int
}

// Unseen notes source that is not shown, such as a comment, if it holds more than punctuation.
func (p *Page) Unseen(source scan.Span) {
	for _, line := range source.Lines() {
		if strings.ContainsFunc(line.Text, scan.IsWordRune) {
			p.noteUnseen(line.Text, line.Line)
		}
	}
}

func (p *Page) noteUnseen(text string, line int) {
	if text = strings.Join(strings.Fields(text), " "); text != "" {
		p.unseen = append(p.unseen, document.Block{Kind: document.Unseen, Pos: p.Pos(line), Text: text})
	}
}

// Hide notes what body writes as unseen.
func (p *Page) Hide(body func()) {
	outer := p.Look
	p.Look.Hidden = true
	p.endVeiled()
	p.Capture(body)
	p.Look = outer
	p.SeparateWords()
}

// RunningHead notes what body writes as the header or footer of the page.
// The names that cannot be followed there are a template's own, for the date and the like.
func (p *Page) RunningHead(body func()) {
	blocks := p.Capture(body)
	for line := range strings.SplitSeq(strings.ReplaceAll(Flatten(blocks, "\n"), Undecodable, ""), "\n") {
		if line = strings.TrimSpace(line); line != "" {
			p.unseen = append(p.unseen, document.Block{Kind: document.RunningHead, Pos: blocks[0].Pos, Text: line})
		}
	}
}

func (p *Page) writeVeiled(text string, line int) {
	if line != p.veiledAt {
		p.endVeiled()
	}
	if p.gap == spaceGap {
		p.veiled = append(p.veiled, ' ')
	}
	p.veiled, p.veiledAt = append(p.veiled, text...), line
	p.owedSpace = p.owedSpace || p.gap == spaceGap || !p.Look.Hidden // white text leaves its room
	p.gap = wordGap
}

func (p *Page) endVeiled() {
	if len(p.veiled) > 0 {
		p.noteUnseen(string(p.veiled), p.veiledAt)
		p.veiled = p.veiled[:0]
	}
}

// Finish gives the blocks of the page, each unseen text after those that begin by its line.
func (p *Page) Finish() []document.Block {
	p.EndLine()
	p.endVeiled()
	return Interleave(p.Blocks, p.unseen)
}

// Interleave puts unseen blocks among the others, by their lines.
func Interleave(blocks, unseen []document.Block) []document.Block {
	if len(unseen) == 0 {
		return blocks
	}
	slices.SortStableFunc(unseen, func(a, b document.Block) int { return a.Pos.Line - b.Pos.Line })
	all := make([]document.Block, 0, len(blocks)+len(unseen))
	for _, block := range blocks {
		for len(unseen) > 0 && unseen[0].Pos.Line < block.Pos.Line {
			all, unseen = append(all, unseen[0]), unseen[1:]
		}
		all = append(all, block)
	}
	return append(all, unseen...)
}
