package markdown

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/scan"
)

// resolveEmphasis pairs the runs of * _ ~ and = in a line. Paired emphasis
// becomes empty text, paired ~~ stays a delimiter, and the rest is not markup.
func (r *Reader) resolveEmphasis(text string, pieces []piece, d dialect) []piece {
	var open []int
	for i := range pieces {
		run := &pieces[i]
		if run.kind != delimiterPiece {
			continue
		}
		isLoneBoldStar := run.text == "*****" && strings.TrimSpace(text) == run.text
		if isLoneBoldStar && r.IsSymbol("*") && d == rich {
			run.kind, run.text = textPiece, "*"
			continue
		}
		match := -1
		for back := len(open) - 1; back >= max(len(open)-4, 0) && match < 0; back-- {
			if r.isEmphasis(text, pieces[open[back]], *run, d) {
				match = back
			}
		}
		if match >= 0 {
			pairRuns(&pieces[open[match]], run)
			open = open[:match]
		} else if !scan.IsSpace(scan.ByteAt(text, run.at+run.length)) {
			open = append(open, i)
		}
	}
	return slices.DeleteFunc(pieces, func(run piece) bool { return run.kind == delimiterPiece && run.text != "" })
}

// pairRuns uses up two runs. The stars by which one is longer are terminals: **S → S***.
func pairRuns(opener, closer *piece) {
	used := min(opener.length, closer.length)
	if opener.text[0] != '~' {
		opener.kind, closer.kind = textPiece, textPiece
	} else {
		used = max(opener.length, closer.length)
	}
	opener.text, closer.text = opener.text[min(used, opener.length):], closer.text[min(used, closer.length):]
}

// isEmphasis is stricter than Markdown is, since a star that is wrongly taken
// for emphasis changes an answer, while one wrongly kept is only noise.
func (r *Reader) isEmphasis(text string, opener, closer piece, d dialect) bool {
	mark := opener.text[0]
	const context = 200 // bytes on each side
	end := closer.at + closer.length
	before, after := text[max(opener.at-context, 0):opener.at], text[end:min(end+context, len(text))]
	inner := text[opener.at+opener.length : closer.at]
	if closer.text[0] != mark || inner == "" || !r.Spend(len(inner)/4) {
		return false
	}
	s := stretch{before, inner, after, opener.length, closer.length}
	if scan.IsSpace(inner[len(inner)-1]) && !s.mayEndInSpace() {
		return false
	}
	switch {
	case d == plain:
		return s.isPairOfTwo() && scan.StartsWord(inner) && scan.IsSpace(scan.ByteAt(before, len(before)-1))
	case mark == '~':
		return true
	case mark == '=':
		return s.isPairOfTwo() && !r.IsSymbol("==") && inner[0] != '>'
	case mark == '_':
		isWords := !scan.HasColumns(inner) && strings.ContainsFunc(inner, scan.IsWordRune)
		areMatched := s.opened == s.closed && s.opened <= 3
		return areMatched && s.standsApart() && isWords
	case !r.IsSymbol("*"):
		isInRule := !s.standsApart() && glyph.HasArrow(before+inner+after)
		return s.isDouble() || s.opened == s.closed && !isInRule
	case s.isDouble():
		return max(s.opened, s.closed) <= 3 && r.isBold(s)
	case s.opened != s.closed:
		return false
	}
	return r.isItalic(s) || r.hasItalicHead(text[:min(context, len(text))]) && !strings.Contains(inner, "*")
}

// A stretch is the text between two runs of marks, with what stands on either side.
type stretch struct {
	before, inner, after string
	opened, closed       int // the lengths of the runs
}

func (s stretch) isDouble() bool { return s.opened >= 2 && s.closed >= 2 }

func (s stretch) isPairOfTwo() bool { return s.opened == 2 && s.closed == 2 && s.standsApart() }

func (s stretch) standsApart() bool { return !scan.EndsWord(s.before) && !scan.StartsWord(s.after) }

func (s stretch) fillsLine() bool { return scan.IsBlank(s.before) && scan.IsBlank(s.after) }

func (s stretch) mayEndInSpace() bool {
	isPlainlyClosed := s.fillsLine() || s.closed == 3 || strings.HasSuffix(s.inner, ": ")
	return s.isDouble() && isPlainlyClosed
}

// isBold judges a pair of double stars when * is a terminal.
func (r *Reader) isBold(s stretch) bool {
	isItem := scan.HasDot(s.inner) && !strings.Contains(s.inner, "*")
	return s.standsApart() || !r.IsFormOfSymbols(s.inner) || isItem
}

// hasItalicHead reports whether a line starts like "*S* →", so that its author sets symbols in italics.
func (r *Reader) hasItalicHead(line string) bool {
	head, ok := strings.CutPrefix(strings.TrimLeft(line, " \t["), "*")
	name, rest, _ := strings.Cut(head, "*")
	return ok && r.IsSymbol(strings.TrimRight(name, "'")) && glyph.HasArrow(rest[:min(len(rest), len("' → "))])
}

// isItalic judges a pair of single stars when * is a terminal.
func (r *Reader) isItalic(s stretch) bool {
	before, inner := s.before, s.inner
	if !scan.IsOneOf(scan.ByteAt(before, len(before)-1), " \t\n(") || !scan.IsOneOf(scan.ByteAt(s.after, 0), " \t\n).,:;") {
		return false
	}
	if s.fillsLine() {
		return scan.StartsWord(inner) || len(inner) == 1
	}
	spansFields := strings.ContainsAny(inner, "|,") || glyph.HasArrow(inner) || scan.HasColumns(inner)
	isOneSymbol := r.IsSymbol(inner) && (len(inner) > 1 || !glyph.HasArrow(before))
	if !scan.StartsWord(inner) || spansFields {
		return false
	}
	return !r.IsFormOfSymbols(inner) || isOneSymbol
}
