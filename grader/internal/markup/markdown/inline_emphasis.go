package markdown

import (
	"slices"
	"strings"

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
		if run.text == "*****" && r.IsSymbol("*") && d == rich && strings.TrimSpace(text) == run.text {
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
	double := opener.length >= 2 && closer.length >= 2
	whole := scan.IsBlank(before) && scan.IsBlank(after)
	mayEndInSpace := double && (whole || closer.length == 3 || strings.HasSuffix(inner, ": "))
	if scan.IsSpace(inner[len(inner)-1]) && !mayEndInSpace {
		return false
	}
	standsApart := !scan.EndsWord(before) && !scan.StartsWord(after)
	switch {
	case d == plain:
		return opener.length == 2 && closer.length == 2 && standsApart && scan.StartsWord(inner) && scan.IsSpace(scan.ByteAt(before, len(before)-1))
	case mark == '~':
		return true
	case mark == '=':
		return opener.length == 2 && closer.length == 2 && standsApart && !r.IsSymbol("==") && inner[0] != '>'
	case mark == '_':
		return standsApart && opener.length == closer.length && opener.length <= 3 && !scan.HasColumns(inner) && strings.ContainsFunc(inner, scan.IsWordRune)
	case !r.IsSymbol("*"):
		return double || opener.length == closer.length && (standsApart || !scan.HasArrow(before+inner+after))
	case double:
		return opener.length <= 3 && closer.length <= 3 && (standsApart || !r.IsFormOfSymbols(inner) || !strings.Contains(inner, "*") && scan.HasDot(inner))
	}
	return opener.length == closer.length && (r.isItalic(before, inner, after) || r.hasItalicHead(text[:min(context, len(text))]) && !strings.Contains(inner, "*"))
}

// hasItalicHead reports whether a line starts like "*S* →", so that its author sets symbols in italics.
func (r *Reader) hasItalicHead(line string) bool {
	head, ok := strings.CutPrefix(strings.TrimLeft(line, " \t["), "*")
	name, rest, _ := strings.Cut(head, "*")
	return ok && r.IsSymbol(strings.TrimRight(name, "'")) && scan.HasArrow(rest[:min(len(rest), len("' → "))])
}

// isItalic judges a pair of single stars when * is a terminal.
func (r *Reader) isItalic(before, inner, after string) bool {
	if !scan.IsOneOf(scan.ByteAt(before, len(before)-1), " \t\n(") || !scan.IsOneOf(scan.ByteAt(after, 0), " \t\n).,:;") {
		return false
	}
	if scan.IsBlank(before) && scan.IsBlank(after) {
		return scan.StartsWord(inner) || len(inner) == 1
	}
	return scan.StartsWord(inner) && !strings.ContainsAny(inner, "|,") && !scan.HasArrow(inner) && !scan.HasColumns(inner) &&
		(!r.IsFormOfSymbols(inner) || r.IsSymbol(inner) && (len(inner) > 1 || !scan.HasArrow(before)))
}
