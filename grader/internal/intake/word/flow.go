// Package word reads the documents of word processors: docx, odt and rtf.
package word

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/office"
)

// placeholder stands in the text for a picture the size of a character, such as
// an old-style equation. Without it "A → ε a" would be read as "A → a".
const placeholder = "\uFFFC"

// A paragraph gathers its text and whatever is anchored in it.
type paragraph struct {
	text     strings.Builder
	unseen   strings.Builder // what is hidden, struck out or deleted
	seenAt   int             // how long text was when unseen last grew
	heading  bool
	label    string           // the automatic list number
	anchored []document.Block // pictures and the content of text boxes
	strokes  int              // drawn lines that are about level
	drawing  bool             // any other shape without text
}

func (p *paragraph) size() int { return p.text.Len() + p.unseen.Len() }

// write adds text, to the line only if it can be seen. White space is as wide in any colour.
func (p *paragraph) write(text string, look colour.Look) {
	p.text.WriteString(p.shown(text, look))
}

// shown gives what can be seen of a text, and keeps the rest apart.
func (p *paragraph) shown(text string, look colour.Look) string {
	if !look.IsUnseen() {
		return text
	}
	if p.seenAt != p.text.Len() {
		p.unseen.WriteByte(' ')
	}
	p.unseen.WriteString(text)
	room := ""
	if !look.Struck && !look.Hidden {
		room = strings.Map(blanked, text)
	}
	p.seenAt = p.text.Len() + len(room)
	return room
}

// blanked is what a character leaves on the page when it has the colour of the paper.
func blanked(r rune) rune {
	if unicode.IsSpace(r) {
		return r
	}
	return ' '
}

// footnote sets the text of a note in parentheses, where its mark is.
func (p *paragraph) footnote(note []document.Block, look colour.Look) {
	text, others := office.Split(note)
	if p.anchored = append(p.anchored, others...); text != "" {
		p.write(" ("+strings.ReplaceAll(text, "\n", " ")+")", look)
	}
}

// blocks gives a block for each line, followed by what is anchored and what is unseen.
func (p *paragraph) blocks(pkg *office.Package) []document.Block {
	text := p.text.String()
	if !pkg.SpendCells(1+strings.Count(text+p.label, "\n")) || !pkg.SpendText(len(p.label)) {
		return nil
	}
	if p.strokes > 0 {
		var drawn bool
		text, drawn = withArrows(text, p.strokes)
		p.drawing = p.drawing || !drawn
	}
	if p.drawing {
		p.anchored = append(p.anchored, office.Drawing())
	}
	p.anchored = append(p.anchored, office.Unseen(p.unseen.String())...)
	if strings.Trim(text, " \t\n") == "" && len(p.anchored) > 0 && p.label == "" {
		return p.anchored
	}
	if p.label != "" {
		text = p.label + " " + text
	}
	var blocks []document.Block
	for line := range strings.SplitSeq(text, "\n") {
		block := document.Block{Text: strings.TrimRight(line, " ")}
		if p.heading && len(blocks) == 0 && block.Text != "" {
			block.Kind = document.Heading
		}
		blocks = append(blocks, block)
	}
	return append(blocks, p.anchored...)
}

// withArrows writes an arrow in each gap that was left for a drawn line. It
// reports false, and changes nothing, unless it is clear which gaps those are.
func withArrows(text string, strokes int) (string, bool) {
	type gap struct{ start, end int }
	var gaps []gap
	for i := 0; i < len(text); i++ {
		end := len(text) - len(strings.TrimLeft(text[i:], " \t\u00A0"))
		opensLine, endsLine := i == 0 || text[i-1] == '\n', end == len(text) || text[end] == '\n'
		isWide := end-i >= 3 || strings.Contains(text[i:end], "\t")
		if isWide && !opensLine && !endsLine {
			gaps = append(gaps, gap{i, end})
		}
		i = max(i, end)
	}
	// Of too many gaps, those after a capital letter can follow a left side.
	if len(gaps) > strokes {
		gaps = slices.DeleteFunc(gaps, func(g gap) bool {
			before := strings.TrimRight(text[:g.start], "'’′")
			return before == "" || before[len(before)-1] < 'A' || before[len(before)-1] > 'Z'
		})
	}
	if len(gaps) != strokes {
		return text, false
	}
	var out strings.Builder
	done := 0
	for _, g := range gaps {
		out.WriteString(text[done:g.start] + " → ")
		done = g.end
	}
	return out.String() + text[done:], true
}
