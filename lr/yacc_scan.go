package lr

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A yaccToken is a name, a literal, a directive, a block of code or a sign.
type yaccToken struct {
	sort yaccSort
	text string // a literal's is without its quotes
	line int
}

type yaccSort int

const (
	yaccName yaccSort = iota + 1
	yaccLiteral
	yaccDirective // %token, and also %%
	yaccCode
	yaccSign
)

// scanYacc cuts a yacc file, up to its second %%, into tokens. It leaves out comments, <types> and [names].
func (r *reader) scanYacc(text string) []yaccToken {
	var tokens []yaccToken
	for line, parts := 1, 1; text != ""; {
		token, size := nextYaccToken(text)
		if size < 0 {
			r.fail(line, "the %s that opens here is never closed", text[:len(text)-len(strings.TrimLeft(text, `/*%{'"`))])
			break
		}
		if token.sort == yaccDirective && token.text == "%%" {
			if parts++; parts > 2 {
				break
			}
		}
		if token.line = line; token.sort != 0 {
			tokens = append(tokens, token)
		}
		line, text = line+strings.Count(text[:size], "\n"), text[size:]
	}
	return tokens
}

// nextYaccToken gives a negative size for something that is not closed, and no sort for what is left out.
func nextYaccToken(text string) (yaccToken, int) {
	c, size := utf8.DecodeRuneInString(text)
	switch {
	case unicode.IsSpace(c):
		return yaccToken{}, size
	case strings.HasPrefix(text, "//"), strings.HasPrefix(text, "/*"):
		return yaccToken{}, commentSize(text)
	case strings.HasPrefix(text, "%{"):
		return yaccToken{}, sizeThrough(text, 2, "%}")
	case strings.HasPrefix(text, "%%"):
		return yaccToken{sort: yaccDirective, text: "%%"}, 2
	case c == '{':
		return yaccToken{sort: yaccCode}, codeSize(text)
	case c == '<' && tagSize(text) > 0:
		return yaccToken{}, tagSize(text)
	case c == '[' && strings.HasPrefix(text[1+nameSize(text[1:]):], "]"):
		return yaccToken{}, nameSize(text[1:]) + 2
	case c == '\'' || c == '"':
		if size = literalSize(text); size < 0 {
			return yaccToken{}, size
		}
		return yaccToken{sort: yaccLiteral, text: literalName(text[1 : size-1])}, size
	case c == '%':
		size = 1 + nameSize(text[1:])
		return yaccToken{sort: yaccDirective, text: text[:size]}, size
	case nameSize(text) > 0 && c != '-':
		return yaccToken{sort: yaccName, text: text[:nameSize(text)]}, nameSize(text)
	}
	return yaccToken{sort: yaccSign, text: text[:size]}, size
}

func nameSize(text string) int {
	return len(text) - len(strings.TrimLeftFunc(text, func(c rune) bool { return isAlphanumeric(c) || strings.ContainsRune("_.-", c) }))
}

// sizeThrough measures a text up to the end of the first closing after some bytes, or gives -1.
func sizeThrough(text string, from int, closing string) int {
	at := strings.Index(text[from:], closing)
	if at < 0 {
		return -1
	}
	return from + at + len(closing)
}

func commentSize(text string) int {
	if text[1] == '*' {
		return sizeThrough(text, 2, "*/")
	}
	line, _, _ := strings.Cut(text, "\n")
	return len(line)
}

func tagSize(text string) int {
	const longest = 200
	depth := 0
	for i, c := range text[:min(len(text), longest)] {
		if depth += strings.Count(string(c), "<") - strings.Count(string(c), ">"); depth == 0 {
			return i + 1
		}
	}
	return -1
}

func literalSize(text string) int {
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0]:
			return i + 1
		}
	}
	return -1
}

// literalName keeps an escape such as \n as written, and gives a name no spaces.
func literalName(content string) string {
	return strings.NewReplacer(`\\`, `\`, `\'`, `'`, `\"`, `"`, " ", "␣").Replace(content)
}

// codeSize measures braces with all that they hold, where those in strings and comments do not count.
func codeSize(text string) int {
	for i, depth := 0, 0; i < len(text); i++ {
		switch rest := text[i:]; {
		case rest[0] == '{':
			depth++
		case rest[0] == '}':
			if depth--; depth == 0 {
				return i + 1
			}
		case rest[0] == '"' || rest[0] == '\'':
			i += max(literalSize(rest), 1) - 1
		case strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "/*"):
			if commentSize(rest) < 0 {
				return -1
			}
			i += commentSize(rest) - 1
		}
	}
	return -1
}
