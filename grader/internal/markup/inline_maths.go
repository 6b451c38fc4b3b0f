package markup

import "strings"

// hasCommand reports whether text holds something that only LaTeX would.
func hasCommand(text string) bool {
	for at := 0; at < len(text)-1; at++ {
		if text[at] == '\\' && (isLetter(text[at+1]) || isOneOf(text[at+1], `{}$#\,;`)) {
			return true
		}
	}
	return false
}

func hasScript(text string) bool {
	for at := 1; at < len(text)-1; at++ {
		if (text[at] == '_' || text[at] == '^') && (text[at+1] == '{' || isAlnum(text[at+1]) && !isLetter(byteAt(text, at+2))) {
			return true
		}
	}
	return false
}

// nextDollar gives the place of the first unescaped dollar from text[at] on, or -1.
func (p *page) nextDollar(text string, at int) int {
	for ; at < len(text) && p.spend(1); at++ {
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
func (p *page) dollarsAt(text string, at int, d dialect) (piece, bool) {
	rest := text[at:]
	switch {
	case strings.HasPrefix(rest, "$$$") && byteAt(rest, 3) != '$' && d == rich && !isAlnum(byteAt(rest, 3)):
		return piece{text: "$", length: 3}, true
	case strings.HasPrefix(rest, "$`") && d == rich:
		return p.between(rest, mathsPiece, "$`", "`$")
	case strings.HasPrefix(rest, "$$"):
		end := p.nextDollar(rest, 2)
		for end >= 0 && byteAt(rest, end+1) != '$' {
			end = p.nextDollar(rest, end+1)
		}
		if end <= 2 {
			return piece{}, false
		}
		body := rest[2:end]
		fillsLine := strings.TrimSpace(text) == rest[:end+2] && !hasColumns(body)
		return piece{kind: mathsPiece, text: body, length: end + 2}, fillsLine && (d == rich || hasArrow(body)) || p.isMaths(text, at+2, at+end, d)
	}
	end := p.closingDollar(text, at+1)
	if end < 0 {
		return piece{}, false
	}
	return piece{kind: mathsPiece, text: text[at+1 : end], length: end + 1 - at}, p.isMaths(text, at+1, end, d)
}

// closingDollar passes over an end marker that was left unescaped inside a set
// or an item, as in $\{a, $\}$, and over maths nested in \text.
func (p *page) closingDollar(text string, from int) int {
	end := p.nextDollar(text, from)
	for end >= 0 && p.spend(end-from) {
		next := p.nextDollar(text, end+1)
		if next < 0 {
			break
		}
		body, after := text[from:end], text[end+1:next]
		opens := func(part, open, closer string) int { return strings.Count(part, open) - strings.Count(part, closer) }
		inSet := opens(body, `\{`, `\}`) > 0 && opens(after, `\{`, `\}`) < 0
		inItem := opens(body, "[", "]") > 0 && hasCommand(body) && strings.HasPrefix(after, "]") && isOneOf(byteAt(body, len(body)-1), ", /")
		inText := strings.Contains(body, `\text{`) && opens(body, "{", "}") > opens(body, `\{`, `\}`)
		if !inSet && !inItem && !inText {
			break
		}
		end = next
	}
	return end
}

// isMaths judges whether text[from:to], which stands between dollars, is a formula.
func (p *page) isMaths(text string, from, to int, d dialect) bool {
	body := text[from:to]
	inner := strings.TrimSpace(body)
	if inner == "" {
		return false
	}
	opensTight, closesTight := !isSpace(body[0]), !isSpace(body[len(body)-1])
	after := text[to+1:]
	if inner[0] == ')' && opensTight && closesTight && strings.Contains(text[:from-1], "($") { // $first($A$)=$
		return true
	}
	if isOneOf(inner[0], "]}),;/|") && len(body) > 1 { // the first dollar ends a set or an item
		return opensTight && closesTight && hasCommand(body) && !isOneOf(byteAt(after, 0), "]}") && !isOneOf(body[len(body)-1], ",{/")
	}
	if hasCommand(body) {
		nextOpens := !opensTight && !closesTight && byteAt(after, 0) == '\\' && strings.Contains(after, "$")
		return !nextOpens && (opensTight || !isAlnum(byteAt(text, from-2)))
	}
	switch {
	case hasColumns(body) || !p.spend(from/16) || isTraceRow(text[:from-1], body, after):
		return false
	case hasScript(body) && opensTight == closesTight:
		return true
	case d == plain && !p.sawMaths:
		return false
	case !opensTight || !closesTight:
		return !opensTight && !closesTight && isBlank(after) && isBlank(text[:from-1]) && (hasArrow(body) || !strings.Contains(inner, " "))
	case isDigit(byteAt(after, 0)) && len(body) > 1 && !hasArrow(body):
		return false
	}
	return true
}

// isTraceRow recognises "$0 a2 b$ shift": a stack, the input and an action.
func isTraceRow(before, body, after string) bool {
	if strings.Trim(before, "0123456789.()| \t") != "" || !strings.ContainsAny(body, " |") || isBlank(after) || hasArrow(body) || strings.ContainsAny(body, ":{") ||
		strings.Contains(body, " = ") {
		return false
	}
	rest := strings.TrimLeft(after, " ,;")
	word := strings.ToLower(rest[:skip(rest, 0, isLetter)])
	return isDigit(body[0]) || strings.HasPrefix(after, "  ") || isOneOf(byteAt(rest, 0), "|\t") || isListed(word, actionWords)
}

const actionWords = "s r d sh re shift reduce accept acc error sposta riduci accetta errore"

// backslashAt reads an escape, a formula in \( \), or a known command that has no dollars round it.
func (p *page) backslashAt(text string, at int, d dialect) (piece, bool) {
	rest := text[at:]
	next := byteAt(rest, 1)
	switch {
	case isLetter(next):
		return p.commandAt(rest)
	case next == '\n':
		return piece{length: 1}, d == rich && at > 0 && !hasColumns(text) && !isSpace(text[0])
	case next == '\\' && isBlank(rest[2:]):
		return piece{length: 2}, at > 0 && (d == rich || hasCommand(text[:at]))
	case next == '(' || next == '[':
		closer := map[byte]string{'(': `\)`, '[': `\]`}[next]
		formula, ok := p.between(rest, mathsPiece, rest[:2], closer)
		// Markdown writers escape brackets, so it takes more than that to be maths.
		isHabit := next == '(' && !endsWord(text[:at]) && p.writesTeX()
		if ok && (isHabit || d == plain || hasLetterCommand(formula.text) || hasScript(formula.text)) {
			return formula, true
		}
		if !ok && (isBlank(rest[2:]) || hasLetterCommand(rest)) {
			return piece{}, false // it may close on a later line
		}
	case next == '{':
		return piece{text: "{", length: 2}, p.index(rest, `\}`) >= 0 // else a set difference
	case next == '$' || next == '}':
		return piece{text: rest[1:2], length: 2}, true
	}
	if d == rich && isOneOf(next, "\\`*_[]()#+-.!|<>~^&%='\"/:") {
		return piece{text: rest[1:2], length: 2}, true
	}
	return piece{}, false
}

// writesTeX reports whether there is a LaTeX command anywhere in the file.
func (p *page) writesTeX() bool {
	if p.hasTeX == nil {
		p.hasTeX = new(hasLetterCommand(p.source))
	}
	return *p.hasTeX
}

func hasLetterCommand(text string) bool {
	for at := 0; at < len(text)-2; at++ {
		if text[at] == '\\' && isLetter(text[at+1]) && isLetter(text[at+2]) {
			return true
		}
	}
	return false
}

func (p *page) commandAt(text string) (piece, bool) {
	end := skip(text, 1, isLetter)
	name := text[1:end]
	command, known := texCommands()[name]
	_, defined := p.macros[name]
	if isDefinition(token{kind: commandToken, text: name}) {
		return piece{kind: commandPiece, text: text, length: len(text)}, isOneOf(byteAt(text, end), `{\*`)
	}
	if !defined && (!known || len(name) == 1) {
		return piece{}, false
	}
	if defined || command.arguments != "" || command.action > texLineBreak {
		end = p.argumentsEnd(text, end)
		if end == len(name)+1 && !defined && command.action != texItem && command.action != texDelimiter && command.arguments != "o" {
			return piece{}, false
		}
	}
	return piece{kind: commandPiece, text: text[:end], length: end}, true
}

// argumentsEnd gives the end of the groups that follow a command.
func (p *page) argumentsEnd(text string, end int) int {
	if strings.HasPrefix(text[end:], "*{") {
		end++
	}
	for depth, at := 0, end; at < len(text) && p.spend(1); at++ {
		switch c := text[at]; {
		case c == '{' || c == '[' && depth == 0:
			depth++
		case depth == 0:
			return end
		case c == '\\':
			at++
		case c == '}' || c == ']' && text[end] == '[' && depth == 1:
			if depth--; depth == 0 {
				end = at + 1
			}
		}
	}
	return end
}
