package layout

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// words joins letters into words, in the order of drawing.
func words(letters []letter) []*piece {
	attachScripts(linesOf(letters))
	pieces := make([]*piece, 0, len(letters)/2)
	for _, line := range linesOf(letters) {
		line = withLabels(withAccents(line))
		if len(line) > 1 && line[0].drawn && line[0].text == "•" { // the marker of a list
			line = line[1:]
		}
		for len(line) > 0 {
			word, n := firstWord(line)
			pieces, line = append(pieces, word), line[n:]
		}
	}
	slices.SortStableFunc(pieces, byOrder)
	return pieces
}

// linesOf sorts letters in place, and cuts them where the line changes.
func linesOf(letters []letter) [][]letter {
	slices.SortStableFunc(letters, func(a, b letter) int { return cmp.Compare(a.line, b.line) })
	var lines [][]letter
	for len(letters) > 0 {
		n, size := 1, letters[0].size
		for n < len(letters) && letters[n].line-letters[0].line < 0.1*size {
			n, size = n+1, max(size, letters[n].size)
		}
		slices.SortStableFunc(letters[:n], func(a, b letter) int { return cmp.Compare(a.left, b.left) })
		lines, letters = append(lines, letters[:n:n]), letters[n:]
	}
	return lines
}

// attachScripts moves subscripts, primes, raised accents and the labels of
// arrows to the line of the letter that they go with.
func attachScripts(lines [][]letter) {
	const reach = 8 // lines; those of other columns lie in between
	largest := make([]float64, len(lines))
	for i, line := range lines {
		for k := range line {
			largest[i] = max(largest[i], line[k].size)
		}
	}
	for i, line := range lines {
		for len(line) > 0 {
			n := 1
			for n < len(line) && line[n].left-line[n-1].right < 0.3*line[n].size && line[n].size < 1.05*line[0].size {
				n++
			}
			run := line[:n]
			nearest := math.Inf(1)
			for j := max(0, i-reach); j < min(len(lines), i+reach+1); j++ {
				if j == i || math.Abs(lines[j][0].y-run[0].y) > largest[j] {
					continue
				}
				if base, ok := baseOf(run, lines[j]); ok && math.Abs(base.y-run[0].y) < nearest {
					nearest = math.Abs(base.y - run[0].y)
					for k := range run {
						run[k].line = base.line
					}
				}
			}
			line = line[n:]
		}
	}
}

// baseOf finds the letter of a line on which a run of letters hangs.
func baseOf(run, line []letter) (letter, bool) {
	first, last := run[0], run[len(run)-1]
	at := sort.Search(len(line), func(i int) bool { return line[i].left > first.left })
	for _, base := range line[max(0, at-2):min(len(line), at+2)] {
		rise, gap := (base.y-first.y)/base.size, max(first.left-base.right, base.left-last.right)/base.size
		isSmaller, isAccent := first.size < 0.9*base.size, len(run) == 1 && accent(first.text) != ""
		isOver := func(height float64) bool { return gap < 0 && between(0, rise, height) }
		switch {
		case isAccent && isOver(0.45),
			isSmaller && isShaft(base.text) && isOver(1),
			isSmaller && between(-0.2, gap, 0.25) && between(-0.45, rise, 0.6):
			return base, true
		}
	}
	return letter{}, false
}

func between(low, x, high float64) bool { return low < x && x < high }

// accent is the combining form of an accent that is drawn by itself, or "".
func accent(text string) string {
	switch text {
	case "`", "ˋ":
		return "\u0300"
	case "´", "ˊ":
		return "\u0301"
	case "ˆ":
		return "\u0302"
	case "˜":
		return "\u0303"
	case "¨":
		return "\u0308"
	case "¸":
		return "\u0327"
	case "˙":
		return "\u0307"
	}
	return ""
}

// withAccents composes each accent with the letter under it, as TeX draws them apart.
func withAccents(line []letter) []letter {
	for i, mark := range line {
		combining := accent(mark.text)
		if combining == "" {
			continue
		}
		for j := max(0, i-1); j < min(len(line), i+2); j++ {
			if j != i && line[j].text != "" && between(line[j].left, mark.middle().X, line[j].right) {
				line[j].text, line[i].text = norm.NFC.String(strings.Replace(line[j].text, "ı", "i", 1)+combining), ""
				break
			}
		}
	}
	return slices.DeleteFunc(line, func(l letter) bool { return l.text == "" })
}

func isShaft(text string) bool { return text == "−" || text == "→" || text == "⟶" }

// withLabels makes one letter of a long arrow, which TeX builds of overlapping
// dashes, and writes one that has a label over it as "--a-->".
func withLabels(line []letter) []letter {
	if !slices.ContainsFunc(line, func(l letter) bool { return isShaft(l.text) }) {
		return line
	}
	out := line[:0]
	for len(line) > 0 {
		arrow, label, head, n := line[0], "", false, 0
		for ; n < len(line) && (n == 0 || line[n].left < arrow.right); n++ {
			if l := line[n]; isShaft(l.text) && !l.isScript() {
				arrow.right, head = max(arrow.right, l.right), head || l.text != "−"
			} else if n > 0 && l.isScript() && l.y < l.line {
				label += l.text
			} else {
				break
			}
		}
		switch {
		case !head || n == 1:
			arrow, n = line[0], 1
		case label == "":
			arrow.text = "→"
		default:
			arrow.text = "--" + label + "-->"
		}
		out, line = append(out, arrow), line[n:]
	}
	return out
}

// firstWord joins the letters up to the first space or real gap. TeX's thin space, which
// parts stacked states, is a sixth of an em; kerning stays below an eighth.
func firstWord(line []letter) (word *piece, n int) {
	const farthestLetter = 12 // in the order of drawing
	first := line[0]
	word = &piece{Box: Box{Left: first.left, Right: first.right}, baseline: first.line, order: first.order, painted: first.painted, drawn: first.drawn, bold: true}
	var text strings.Builder
	for ; n < len(line); n++ {
		l, widest := line[n], 0.125
		if l.isScript() {
			widest = 0.2
		}
		isApart := word.spaced || l.left-word.Right > widest*max(word.size, l.size)
		// A label may lie against other text, which was drawn long before it.
		isStranger := l.drawn || first.drawn || max(l.order-word.last, word.order-l.order) > farthestLetter
		if n > 0 && (isStranger || isApart) {
			break
		}
		if l.text != Unknown || !strings.HasSuffix(text.String(), Unknown) {
			text.WriteString(l.text)
		}
		word.Right, word.size, word.order = max(word.Right, l.right), max(word.size, l.size), min(word.order, l.order)
		touchesNext := n+1 < len(line) && line[n+1].left <= l.right+0.05*l.size
		word.spaced, word.bold, word.last = l.spaced && !touchesNext, word.bold && l.bold, max(word.last, l.order)
	}
	word.mark, word.unmarked = splitMark(line[:n])
	word.text = strings.ReplaceAll(norm.NFC.String(text.String()), "=⇒", "⇒")
	word.Top, word.Bottom = word.baseline-0.7*word.size, word.baseline+0.1*word.size
	return word, n
}
