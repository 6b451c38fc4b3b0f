package markup

import (
	"slices"
	"strings"
)

// resolveEmphasis pairs the runs of * _ ~ and = in a line. Paired emphasis
// becomes empty text, paired ~~ stays a delimiter, and the rest is not markup.
func (p *page) resolveEmphasis(text string, pieces []piece, d dialect) []piece {
	var open []int
	for i := range pieces {
		run := &pieces[i]
		if run.kind != delimiterPiece {
			continue
		}
		if run.text == "*****" && p.isSymbol("*") && d == rich && strings.TrimSpace(text) == run.text {
			run.kind, run.text = textPiece, "*"
			continue
		}
		match := -1
		for back := len(open) - 1; back >= max(len(open)-4, 0) && match < 0; back-- {
			if p.isEmphasis(text, pieces[open[back]], *run, d) {
				match = back
			}
		}
		if match >= 0 {
			pairRuns(&pieces[open[match]], run)
			open = open[:match]
		} else if !isSpace(byteAt(text, run.at+run.length)) {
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
func (p *page) isEmphasis(text string, opener, closer piece, d dialect) bool {
	mark := opener.text[0]
	before, after := text[:opener.at], text[closer.at+closer.length:]
	inner := text[opener.at+opener.length : closer.at]
	if closer.text[0] != mark || inner == "" || !p.spend(len(inner)/4) {
		return false
	}
	double := opener.length >= 2 && closer.length >= 2
	whole := isBlank(before) && isBlank(after)
	mayEndInSpace := double && (whole || closer.length == 3 || strings.HasSuffix(inner, ": "))
	if isSpace(inner[len(inner)-1]) && !mayEndInSpace {
		return false
	}
	standsApart := !endsWord(before) && !startsWord(after)
	switch {
	case d == plain:
		return opener.length == 2 && closer.length == 2 && standsApart && startsWord(inner) && isSpace(byteAt(before, len(before)-1))
	case mark == '~':
		return true
	case mark == '=':
		return opener.length == 2 && closer.length == 2 && standsApart && !p.isSymbol("==") && inner[0] != '>'
	case mark == '_':
		return standsApart && opener.length == closer.length && opener.length <= 3 && !hasColumns(inner) && strings.ContainsFunc(inner, isWordRune)
	case !p.isSymbol("*"):
		return double || opener.length == closer.length && (standsApart || !hasArrow(text))
	case double:
		return opener.length <= 3 && closer.length <= 3 && (standsApart || !p.isFormOfSymbols(inner) || !strings.Contains(inner, "*") && hasDot(inner))
	}
	return opener.length == closer.length && (p.isItalic(before, inner, after) || p.hasItalicHead(text) && !strings.Contains(inner, "*"))
}

// hasItalicHead reports whether a line starts like "*S* →", so that its author sets symbols in italics.
func (p *page) hasItalicHead(line string) bool {
	head, ok := strings.CutPrefix(strings.TrimLeft(line, " \t["), "*")
	name, rest, _ := strings.Cut(head, "*")
	return ok && p.isSymbol(strings.TrimRight(name, "'")) && hasArrow(rest[:min(len(rest), len("' → "))])
}

// isItalic judges a pair of single stars when * is a terminal.
func (p *page) isItalic(before, inner, after string) bool {
	if !isOneOf(byteAt(before, len(before)-1), " \t\n(") || !isOneOf(byteAt(after, 0), " \t\n).,:;") {
		return false
	}
	if isBlank(before) && isBlank(after) {
		return startsWord(inner) || len(inner) == 1
	}
	return startsWord(inner) && !strings.ContainsAny(inner, "|,") && !hasArrow(inner) && !hasColumns(inner) &&
		(!p.isFormOfSymbols(inner) || p.isSymbol(inner) && (len(inner) > 1 || !hasArrow(before)))
}

// isFormOfSymbols reports whether text is made of grammar symbols alone, but for dots and end markers.
func (p *page) isFormOfSymbols(text string) bool {
	for text = strings.TrimLeft(text, " .•·$"); text != "" && p.spend(len(p.symbols)); text = strings.TrimLeft(text, " .•·$") {
		longest := 0
		for _, symbol := range p.symbols {
			if strings.HasPrefix(text, symbol) {
				longest = max(longest, len(symbol))
			}
		}
		if longest == 0 {
			return false
		}
		text = text[longest:]
	}
	return true
}
