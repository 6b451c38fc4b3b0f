// Package rst reads reStructuredText.
package rst

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/markdown"
	"lrgrade/grader/internal/markup/scan"
)

type reader struct {
	*markdown.Reader
	substitutions map[string]string
	entry         int // the number of the last entry of a list
}

// Read reads a whole file. Emphasis and formulas are left to the reader of Markdown.
func Read(md *markdown.Reader, source scan.Span) {
	r := reader{Reader: md, substitutions: map[string]string{}}
	lines := source.Lines()
	for i, line := range lines {
		lines[i].Text = strings.TrimRight(line.Text, " \t")
		r.learnSubstitution(line.Text)
	}
	r.body(lines)
}

func (r *reader) body(lines []scan.Span) {
	if !r.Enter() {
		return
	}
	defer r.Leave()
	for len(lines) > 0 && r.Spend(1) {
		lines = lines[r.block(lines):]
	}
}

// block reads the block that starts lines, and gives how many it took.
func (r *reader) block(lines []scan.Span) int {
	line := lines[0]
	text := strings.TrimSpace(line.Text)
	switch {
	case text == "" || isAdornment(text):
		r.AddLine("", line.Line)
		return 1
	case text == ".." || strings.HasPrefix(text, ".. "):
		content := under(lines)
		r.directive(scan.At(strings.TrimSpace(text[2:]), line.Line), dedent(content))
		return 1 + len(content)
	case isGridBorder(text):
		return r.gridTable(lines)
	case isSimpleBorder(text):
		return r.simpleTable(lines)
	case len(lines) > 1 && isTitle(text, strings.TrimSpace(lines[1].Text)):
		r.Heading(r.TextOf(func() { r.inline(scan.At(text, line.Line)) }), line.Line)
		return 2
	}
	intro, opensListing := strings.CutSuffix(line.Text, "::")
	if !opensListing {
		r.line(line)
		return 1
	}
	if scan.EndsWord(intro) {
		intro += ":"
	}
	r.line(scan.At(intro, line.Line))
	listing := under(lines)
	r.Code(scan.TrimBlank(dedent(listing)), "")
	return 1 + len(listing)
}

// line adds a line of a paragraph, a list or a line block.
func (r *reader) line(line scan.Span) {
	indent := scan.Indentation(line.Text)
	text := line.Text[len(indent):]
	switch marker, rest, _ := strings.Cut(text, " "); {
	case marker == "|" && !strings.HasSuffix(rest, "|") || r.IsBullet(text):
		text = rest
	case marker == "#.":
		r.entry++
		text = strconv.Itoa(r.entry) + ". " + rest
	case strings.HasSuffix(marker, ".") && scan.IsDigit(marker[0]):
		r.entry = scan.Number(marker[:len(marker)-1], 0)
	case indent == "":
		r.entry = 0
	}
	r.inline(scan.At(indent+text, line.Line))
	r.EndLine()
}

func isAdornment(text string) bool {
	return len(text) >= 4 && scan.IsOneOf(text[0], "=-~^\"'`#*+:._") && scan.RunLength(text, 0) == len(text)
}

func isTitle(text, below string) bool {
	isShortRule := len(text) <= len(below) && isAdornment(strings.Repeat(below, 2))
	isUnderlined := isAdornment(below) || isShortRule
	return isUnderlined && !glyph.HasArrow(text) && !scan.HasColumns(text)
}

// under gives the lines that are indented under the first, up to the last that has text.
func under(lines []scan.Span) []scan.Span {
	indent, end := len(scan.Indentation(lines[0].Text)), 1
	for i := 1; i < len(lines); i++ {
		if scan.IsBlank(lines[i].Text) {
			continue
		}
		if len(scan.Indentation(lines[i].Text)) <= indent {
			break
		}
		end = i + 1
	}
	return lines[1:end]
}

// dedent drops the indentation that lines share.
func dedent(lines []scan.Span) []scan.Span {
	shared := math.MaxInt
	for _, line := range lines {
		if !scan.IsBlank(line.Text) {
			shared = min(shared, len(scan.Indentation(line.Text)))
		}
	}
	out := slices.Clone(lines)
	for i := range out {
		out[i].Text = out[i].Text[min(shared, len(out[i].Text)):]
	}
	return out
}
