package typst

import (
	"strings"

	"lrgrade/grader/internal/markup/scan"
)

// A syntax is one of the three syntaxes that nest in a Typst file.
type syntax int

const (
	inMarkup syntax = iota
	inCode
	inMaths
)

func isNameByte(c byte) bool { return scan.IsWordByte(c) || c == '_' || c == '-' }

// nameEnd gives the end of the identifier at text[at], with its .fields.
func nameEnd(text string, at int, inName func(byte) bool) int {
	end := scan.Skip(text, at, inName)
	for end > at && scan.ByteAt(text, end) == '.' && scan.IsLetter(scan.ByteAt(text, end+1)) {
		end = scan.Skip(text, end+1, inName)
	}
	for end > at+1 && scan.IsOneOf(text[end-1], "-_") {
		end--
	}
	return end
}

// unitEnd gives the end of the string, comment, formula or bracket that starts
// at text[at], or of the one byte there. What is never closed is one byte.
func (t *typst) unitEnd(text string, at int, mode syntax) int {
	rest := text[at:]
	switch c := rest[0]; {
	case c == '\\' && mode != inCode:
		return min(at+2, len(text))
	case strings.HasPrefix(rest, "//") && scan.ByteAt(text, at-1) != ':':
		return scan.Skip(text, at, func(c byte) bool { return c != '\n' })
	case strings.HasPrefix(rest, "/*") && (mode == inCode || !t.mayBeTerminals(text, at)):
		if n := t.Index(rest[2:], "*/"); n >= 0 {
			return at + n + 4
		}
	case c == '"' && mode != inMarkup:
		end := scan.StringEnd(text, at)
		if t.Spend(end - at); end < len(text) {
			return end + 1
		}
	case c == '`' && mode != inMaths:
		ticks := rest[:scan.RunLength(rest, 0)]
		if n := t.Index(rest[len(ticks):], ticks); n >= 0 && len(ticks) != 2 {
			return at + n + 2*len(ticks)
		}
		return at + len(ticks)
	case c == '#' && mode != inCode:
		return t.expressionEnd(text, at+1)
	case c == '$' && mode != inMaths:
		return t.closerEnd(text, at, '$', inMaths)
	case c == '[' && mode != inMaths:
		return t.closerEnd(text, at, ']', inMarkup)
	case c == '(' && mode != inMarkup && mode != inMaths:
		return t.closerEnd(text, at, ')', inCode)
	case c == '{' && mode == inCode:
		return t.closerEnd(text, at, '}', inCode)
	}
	return at + 1
}

// mayBeTerminals reports whether the /* at text[at] could be two symbols, as in the lookaheads +/*.
func (t *typst) mayBeTerminals(text string, at int) bool {
	return t.IsSymbol("*") && !scan.IsSpace(scan.ByteAt(text, at-1))
}
func (t *typst) closerEnd(text string, open int, closer byte, mode syntax) int {
	if !t.Enter() {
		return open + 1
	}
	defer t.Leave()
	for at := open + 1; at < len(text) && t.Spend(1); at = t.unitEnd(text, at, mode) {
		if text[at] == closer {
			return at + 1
		}
	}
	return open + 1
}

// expressionEnd gives the end of the code that follows a #, which is at itself if there is none.
func (t *typst) expressionEnd(text string, at int) int {
	var end int
	switch c := scan.ByteAt(text, at); {
	case scan.IsLetter(c):
		end = nameEnd(text, at, isNameByte)
	case scan.IsOneOf(c, `([{"`):
		end = t.unitEnd(text, at, inCode)
	default:
		return at
	}
	if scan.IsListed(text[at:end], "let set show import include if for while context") {
		for end < len(text) && !scan.IsOneOf(text[end], "\n;]") && t.Spend(1) {
			end = t.unitEnd(text, end, inCode)
		}
		return end
	}
	for scan.IsOneOf(scan.ByteAt(text, end), "([") {
		next := t.unitEnd(text, end, inCode)
		if next == end+1 {
			break
		}
		if end = next; scan.ByteAt(text, end) == '.' && scan.IsLetter(scan.ByteAt(text, end+1)) {
			if method := nameEnd(text, end+1, isNameByte); scan.ByteAt(text, method) == '(' {
				end = method
			}
		}
	}
	return end
}

// cutAll splits source at the separators outside brackets, and drops comments before each part.
func (t *typst) cutAll(source scan.Span, separators string, mode syntax) []scan.Span {
	var parts []scan.Span
	text, start, line, depth := source.Text, 0, source.Line, 0
	for at := 0; at <= len(text) && t.Spend(1); {
		c := scan.ByteAt(text, at)
		if at == len(text) || depth == 0 && scan.IsOneOf(c, separators) {
			if part := (scan.At(text[start:at], line)).Trim(); part.Text != "" || mode == inMaths && at < len(text) {
				parts = append(parts, part)
			}
			line += strings.Count(text[start:min(at+1, len(text))], "\n")
			at++
			start = at
			continue
		}
		if mode == inMaths && scan.IsOneOf(c, "([{") {
			depth++
		} else if mode == inMaths && scan.IsOneOf(c, ")]}") {
			depth = max(depth-1, 0)
		}
		end := t.unitEnd(text, at, mode)
		if c == '/' && end > at+1 && scan.IsBlank(text[start:at]) {
			t.comment(scan.At(text[at:end], line+strings.Count(text[start:at], "\n")))
			line, start = line+strings.Count(text[start:end], "\n"), end
		}
		at = end
	}
	return parts
}

// An invocation is a function with its arguments, as source.
type invocation struct {
	name       string
	line       int
	mode       syntax // of the arguments
	positional []scan.Span
	named      []setting
}

type setting struct {
	key   string
	value scan.Span
}

func (s setting) isContent() bool { return scan.IsOneOf(scan.ByteAt(s.value.Text, 0), "[$") }

func (c invocation) setting(key string) scan.Span {
	for _, s := range c.named {
		if s.key == key {
			return s.value
		}
	}
	return scan.Span{Line: c.line}
}

// argument gives a positional argument, counting from the end if i is negative.
func (c invocation) argument(i int) scan.Span {
	if i < 0 {
		i += len(c.positional)
	}
	if i < 0 || i >= len(c.positional) {
		return scan.Span{Line: c.line}
	}
	return c.positional[i]
}

// parseCall reads name(arguments)[content], or a bare array or dictionary, and gives what follows.
func (t *typst) parseCall(source scan.Span) (invocation, scan.Span) {
	text := source.Text
	at := 0
	if scan.IsLetter(scan.ByteAt(text, 0)) {
		at = nameEnd(text, 0, isNameByte)
	}
	call := invocation{name: text[:at], line: source.Line, mode: inCode}
	for scan.IsOneOf(scan.ByteAt(text, at), "([") {
		end := t.unitEnd(text, at, inCode)
		if end == at+1 {
			break
		}
		if text[at] == '[' {
			call.positional = append(call.positional, source.Slice(at, end))
		} else {
			call.addArguments(t.cutAll(source.Slice(at+1, end-1), ",", inCode))
		}
		t.Spend(end / 8)
		at = end
	}
	return call, source.From(at)
}

func (c *invocation) addArguments(arguments []scan.Span) {
	for _, argument := range arguments {
		text := argument.Text
		end := scan.Skip(text, 0, isNameByte)
		if scan.ByteAt(text, 0) == '"' {
			end = min(scan.StringEnd(text, 0)+1, len(text))
		}
		mayBeKey := c.mode == inCode || scan.IsListed(text[:end], "delim size augment gap reverse limits t b")
		if end > 0 && scan.ByteAt(text, end) == ':' && mayBeKey {
			c.named = append(c.named, setting{strings.Trim(text[:end], `"`), argument.From(end + 1).Trim()})
		} else {
			c.positional = append(c.positional, argument)
		}
	}
}
