package markup

import "strings"

// A typstMode is one of the three syntaxes that nest in a Typst file.
type typstMode int

const (
	typstMarkup typstMode = iota
	typstCode
	typstMaths
)

func isNameByte(c byte) bool { return isAlnum(c) || c == '_' || c == '-' || c >= 0x80 }

// typstName gives the end of the identifier at text[at], with its .fields.
func typstName(text string, at int, inName func(byte) bool) int {
	end := skip(text, at, inName)
	for end > at && byteAt(text, end) == '.' && isLetter(byteAt(text, end+1)) {
		end = skip(text, end+1, inName)
	}
	for end > at+1 && isOneOf(text[end-1], "-_") {
		end--
	}
	return end
}

// unitEnd gives the end of the string, comment, formula or bracket that starts
// at text[at], or of the one byte there. What is never closed is one byte.
func (p *page) unitEnd(text string, at int, mode typstMode) int {
	rest := text[at:]
	switch c := rest[0]; {
	case c == '\\' && mode != typstCode:
		return min(at+2, len(text))
	case strings.HasPrefix(rest, "//") && byteAt(text, at-1) != ':':
		return skip(text, at, func(c byte) bool { return c != '\n' })
	case strings.HasPrefix(rest, "/*") && (mode == typstCode || !p.isSymbol("*") || isSpace(byteAt(text, at-1))):
		if n := p.index(rest[2:], "*/"); n >= 0 {
			return at + n + 4
		}
	case c == '"' && mode != typstMarkup:
		end := dotStringEnd(text, at)
		if p.spend(end - at); end < len(text) {
			return end + 1
		}
	case c == '`' && mode != typstMaths:
		ticks := rest[:runLength(rest, 0)]
		if n := p.index(rest[len(ticks):], ticks); n >= 0 && len(ticks) != 2 {
			return at + n + 2*len(ticks)
		}
		return at + len(ticks)
	case c == '#' && mode != typstCode:
		return p.expressionEnd(text, at+1)
	case c == '$' && mode != typstMaths:
		return p.closerEnd(text, at, '$', typstMaths)
	case c == '[' && mode != typstMaths:
		return p.closerEnd(text, at, ']', typstMarkup)
	case c == '(' && mode != typstMarkup && mode != typstMaths:
		return p.closerEnd(text, at, ')', typstCode)
	case c == '{' && mode == typstCode:
		return p.closerEnd(text, at, '}', typstCode)
	}
	return at + 1
}

func (p *page) closerEnd(text string, open int, closer byte, mode typstMode) int {
	if !p.enter() {
		return open + 1
	}
	defer p.leave()
	for at := open + 1; at < len(text) && p.spend(1); at = p.unitEnd(text, at, mode) {
		if text[at] == closer {
			return at + 1
		}
	}
	return open + 1
}

// expressionEnd gives the end of the code that follows a #, which is at itself if there is none.
func (p *page) expressionEnd(text string, at int) int {
	var end int
	switch c := byteAt(text, at); {
	case isLetter(c):
		end = typstName(text, at, isNameByte)
	case isOneOf(c, `([{"`):
		end = p.unitEnd(text, at, typstCode)
	default:
		return at
	}
	if isListed(text[at:end], "let set show import include if for while context") {
		for end < len(text) && !isOneOf(text[end], "\n;]") && p.spend(1) {
			end = p.unitEnd(text, end, typstCode)
		}
		return end
	}
	for isOneOf(byteAt(text, end), "([") {
		next := p.unitEnd(text, end, typstCode)
		if next == end+1 {
			break
		}
		if end = next; byteAt(text, end) == '.' && isLetter(byteAt(text, end+1)) {
			if method := typstName(text, end+1, isNameByte); byteAt(text, method) == '(' {
				end = method
			}
		}
	}
	return end
}

// cutAll splits source at the separators outside brackets, and drops comments before each part.
func (p *page) cutAll(source span, separators string, mode typstMode) []span {
	var parts []span
	text, start, line, depth := source.text, 0, source.line, 0
	for at := 0; at <= len(text) && p.spend(1); {
		c := byteAt(text, at)
		if at == len(text) || depth == 0 && isOneOf(c, separators) {
			if part := (span{text[start:at], line}).trim(); part.text != "" || mode == typstMaths && at < len(text) {
				parts = append(parts, part)
			}
			line += strings.Count(text[start:min(at+1, len(text))], "\n")
			at++
			start = at
			continue
		}
		if mode == typstMaths && isOneOf(c, "([{") {
			depth++
		} else if mode == typstMaths && isOneOf(c, ")]}") {
			depth = max(depth-1, 0)
		}
		end := p.unitEnd(text, at, mode)
		if c == '/' && end > at+1 && isBlank(text[start:at]) {
			line, start = line+strings.Count(text[start:end], "\n"), end
		}
		at = end
	}
	return parts
}

// A typstCall is a function with its arguments, as source.
type typstCall struct {
	name       string
	line       int
	mode       typstMode // of the arguments
	positional []span
	named      []typstSetting
}

type typstSetting struct {
	key   string
	value span
}

func (c typstCall) setting(key string) span {
	for _, s := range c.named {
		if s.key == key {
			return s.value
		}
	}
	return span{line: c.line}
}

// argument gives a positional argument, counting from the end if i is negative.
func (c typstCall) argument(i int) span {
	if i < 0 {
		i += len(c.positional)
	}
	if i < 0 || i >= len(c.positional) {
		return span{line: c.line}
	}
	return c.positional[i]
}

// parseCall reads name(arguments)[content], or a bare array or dictionary, and gives what follows.
func (p *page) parseCall(source span) (typstCall, span) {
	text := source.text
	at := 0
	if isLetter(byteAt(text, 0)) {
		at = typstName(text, 0, isNameByte)
	}
	call := typstCall{name: text[:at], line: source.line, mode: typstCode}
	for isOneOf(byteAt(text, at), "([") {
		end := p.unitEnd(text, at, typstCode)
		if end == at+1 {
			break
		}
		if text[at] == '[' {
			call.positional = append(call.positional, source.slice(at, end))
		} else {
			call.addArguments(p.cutAll(source.slice(at+1, end-1), ",", typstCode))
		}
		p.spend(end / 8)
		at = end
	}
	return call, source.from(at)
}

func (c *typstCall) addArguments(arguments []span) {
	for _, argument := range arguments {
		text := argument.text
		end := skip(text, 0, isNameByte)
		if byteAt(text, 0) == '"' {
			end = min(dotStringEnd(text, 0)+1, len(text))
		}
		if end > 0 && byteAt(text, end) == ':' && (c.mode == typstCode || isListed(text[:end], "delim size augment gap reverse limits t b")) {
			c.named = append(c.named, typstSetting{strings.Trim(text[:end], `"`), argument.from(end + 1).trim()})
		} else {
			c.positional = append(c.positional, argument)
		}
	}
}
