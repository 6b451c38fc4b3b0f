package markdown

import (
	"strings"

	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/scan"
)

// hasCommand reports whether text holds something that only LaTeX would.
func hasCommand(text string) bool {
	for at := 0; at < len(text)-1; at++ {
		if text[at] == '\\' && (scan.IsLetter(text[at+1]) || scan.IsOneOf(text[at+1], `{}$#\,;`)) {
			return true
		}
	}
	return false
}

func hasScript(text string) bool {
	for at := 1; at < len(text)-1; at++ {
		if !scan.IsOneOf(text[at], "_^") {
			continue
		}
		if isOneCharacter := scan.IsAlnum(text[at+1]) && !scan.IsLetter(scan.ByteAt(text, at+2)); isOneCharacter || text[at+1] == '{' {
			return true
		}
	}
	return false
}

// nextDollar gives the place of the first unescaped dollar from text[at] on, or -1.
func (r *Reader) nextDollar(text string, at int) int {
	for ; at < len(text) && r.Spend(1); at++ {
		switch text[at] {
		case '\\':
			at++
		case '$':
			return at
		}
	}
	return -1
}

// dollarsAt reads a formula between dollars, unless they are end markers.
func (r *Reader) dollarsAt(text string, at int, d dialect) (piece, bool) {
	rest := text[at:]
	switch {
	case d == rich && scan.RunLength(rest[:min(len(rest), 4)], 0) == 3 && !scan.IsAlnum(scan.ByteAt(rest, 3)):
		return piece{text: "$", length: 3}, true
	case strings.HasPrefix(rest, "$`") && d == rich:
		return r.between(rest, mathsPiece, "$`", "`$")
	case strings.HasPrefix(rest, "$$"):
		end := r.nextDollar(rest, 2)
		for end >= 0 && scan.ByteAt(rest, end+1) != '$' {
			end = r.nextDollar(rest, end+1)
		}
		if end <= 2 {
			return piece{}, false
		}
		body := rest[2:end]
		fillsLine := strings.TrimSpace(text) == rest[:end+2] && !scan.HasColumns(body)
		isDisplay := fillsLine && (d == rich || glyph.HasArrow(body))
		return piece{kind: mathsPiece, text: body, length: end + 2}, isDisplay || r.isMaths(text, at+2, at+end, d)
	}
	end := r.closingDollar(text, at+1)
	if end < 0 {
		return piece{}, false
	}
	return piece{kind: mathsPiece, text: text[at+1 : end], length: end + 1 - at}, r.isMaths(text, at+1, end, d)
}

// closingDollar passes over an end marker that was left unescaped inside a set
// or an item, as in $\{a, $\}$, and over maths nested in \text.
func (r *Reader) closingDollar(text string, from int) int {
	end := r.nextDollar(text, from)
	for end >= 0 && r.Spend(end-from) {
		next := r.nextDollar(text, end+1)
		if next < 0 {
			break
		}
		body, after := text[from:end], text[end+1:next]
		opens := func(part, open, closer string) int { return strings.Count(part, open) - strings.Count(part, closer) }
		inSet := opens(body, `\{`, `\}`) > 0 && opens(after, `\{`, `\}`) < 0
		isLookahead := strings.HasPrefix(after, "]") && scan.IsOneOf(scan.ByteAt(body, len(body)-1), ", /")
		inItem := isLookahead && opens(body, "[", "]") > 0 && hasCommand(body)
		inText := strings.Contains(body, `\text{`) && opens(body, "{", "}") > opens(body, `\{`, `\}`)
		if !inSet && !inItem && !inText {
			break
		}
		end = next
	}
	return end
}

// isMaths judges whether text[from:to], which stands between dollars, is a formula.
func (r *Reader) isMaths(text string, from, to int, d dialect) bool {
	body := text[from:to]
	inner := strings.TrimSpace(body)
	if inner == "" {
		return false
	}
	opensTight, closesTight := !scan.IsSpace(body[0]), !scan.IsSpace(body[len(body)-1])
	isTight, isLoose := opensTight && closesTight, !opensTight && !closesTight
	after := text[to+1:]
	if inner[0] == ')' && isTight && strings.Contains(text[:from-1], "($") { // $first($A$)=$
		return true
	}
	if scan.IsOneOf(inner[0], "]}),;/|") && len(body) > 1 { // the first dollar ends a set or an item
		endsAnother := scan.IsOneOf(scan.ByteAt(after, 0), "]}") || scan.IsOneOf(body[len(body)-1], ",{/")
		return isTight && hasCommand(body) && !endsAnother
	}
	if hasCommand(body) {
		nextOpens := isLoose && scan.ByteAt(after, 0) == '\\' && strings.Contains(after, "$")
		return !nextOpens && (opensTight || !scan.IsAlnum(scan.ByteAt(text, from-2)))
	}
	switch {
	case scan.HasColumns(body) || !r.Spend(from/16) || isTraceRow(text[:from-1], body, after):
		return false
	case hasScript(body) && opensTight == closesTight:
		return true
	case d == plain && !r.sawMaths:
		return false
	case !isTight:
		fillsLine := isLoose && scan.IsBlank(after) && scan.IsBlank(text[:from-1])
		return fillsLine && (glyph.HasArrow(body) || !strings.Contains(inner, " "))
	case scan.IsDigit(scan.ByteAt(after, 0)) && len(body) > 1 && !glyph.HasArrow(body):
		return false
	}
	return true
}

// isTraceRow recognises "$0 a2 b$ shift": a stack, the input and an action.
func isTraceRow(before, body, after string) bool {
	hasRowShape := strings.Trim(before, "0123456789.()| \t") == "" && strings.ContainsAny(body, " |") && !scan.IsBlank(after)
	isStatement := glyph.HasArrow(body) || strings.ContainsAny(body, ":{") || strings.Contains(body, " = ")
	if !hasRowShape || isStatement {
		return false
	}
	rest := strings.TrimLeft(after, " ,;")
	word := strings.ToLower(rest[:scan.Skip(rest, 0, scan.IsLetter)])
	columnFollows := strings.HasPrefix(after, "  ") || scan.IsOneOf(scan.ByteAt(rest, 0), "|\t")
	return scan.IsDigit(body[0]) || columnFollows || scan.IsListed(word, actionWords)
}

const actionWords = "s r d sh re shift reduce accept acc error sposta riduci accetta errore"

// backslashAt reads an escape, a formula in \( \), or a known command that has no dollars round it.
func (r *Reader) backslashAt(text string, at int, d dialect) (piece, bool) {
	rest := text[at:]
	next := scan.ByteAt(rest, 1)
	switch {
	case scan.IsLetter(next):
		return r.commandAt(rest)
	case next == '\n':
		isLaidOut := scan.HasColumns(text) || scan.IsSpace(text[0])
		return piece{length: 1}, d == rich && at > 0 && !isLaidOut
	case next == '\\' && scan.IsBlank(rest[2:]):
		return piece{length: 2}, at > 0 && (d == rich || hasCommand(text[:at]))
	case next == '(' || next == '[':
		closer := map[byte]string{'(': `\)`, '[': `\]`}[next]
		formula, ok := r.between(rest, mathsPiece, rest[:2], closer)
		// Markdown writers escape brackets, so it takes more than that to be maths.
		isHabit := next == '(' && !scan.EndsWord(text[:at]) && r.writesTeX()
		isExpected, isEvident := isHabit || d == plain, hasLetterCommand(formula.text) || hasScript(formula.text)
		if ok && (isExpected || isEvident) {
			return formula, true
		}
		if !ok && (scan.IsBlank(rest[2:]) || hasLetterCommand(rest)) {
			return piece{}, false // it may close on a later line
		}
	case next == '{':
		return piece{text: "{", length: 2}, r.Index(rest, `\}`) >= 0 // else a set difference
	case next == '$' || next == '}':
		return piece{text: rest[1:2], length: 2}, true
	}
	if d == rich && scan.IsOneOf(next, "\\`*_[]()#+-.!|<>~^&%='\"/:") {
		return piece{text: rest[1:2], length: 2}, true
	}
	return piece{}, false
}

// writesTeX reports whether there is a LaTeX command anywhere in the file.
func (r *Reader) writesTeX() bool {
	if r.hasTeX == nil {
		r.hasTeX = new(hasLetterCommand(r.Source))
	}
	return *r.hasTeX
}

func hasLetterCommand(text string) bool {
	for at := 0; at < len(text)-2; at++ {
		if text[at] == '\\' && scan.IsLetter(text[at+1]) && scan.IsLetter(text[at+2]) {
			return true
		}
	}
	return false
}

func (r *Reader) commandAt(text string) (piece, bool) {
	n := r.TeX.CommandLength(text)
	return piece{kind: commandPiece, text: text[:n], length: n}, n > 0
}
