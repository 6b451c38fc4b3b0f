package latex

import (
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/markup/scan"
)

// lexTeX splits source into tokens. Without comments, % is an ordinary character.
func (r *Reader) lexTeX(source scan.Span, comments bool) tokens {
	text, line := source.Text, source.Line
	out := make(tokens, 0, len(text)/2+1)
	for i := 0; i < len(text); {
		next, end := token{line: line}, i+1
		switch c := text[i]; {
		case c == '\\':
			next, end = r.lexCommand(text, i, line)
			line += strings.Count(text[i:end], "\n")
		case c == '%' && comments:
			end = scan.Skip(text, i, func(c byte) bool { return c != '\n' })
			r.Unseen(scan.At(strings.TrimLeft(text[i:end], "%"), line))
			i = end
			continue
		case c == '\n':
			line++
			next.kind, next.text = newlineToken, scan.Indentation(text[end:])
			end += len(next.text)
			if scan.ByteAt(text, end) == '\n' && end < len(text) {
				next.kind, next.line = blankToken, line
			}
		case c == ' ' || c == '\t':
			next.kind, next.text, end = spaceToken, " ", i+len(scan.Indentation(text[i:]))
		case c == '{':
			next.kind, next.text = openToken, "{"
		case c == '}':
			next.kind, next.text = closeToken, "}"
		case scan.IsAlnum(c) && scan.ByteAt(text, i-1) != '#':
			end = scan.Skip(text, i, scan.IsAlnum)
			next.text = text[i:end]
		default:
			_, size := utf8.DecodeRuneInString(text[i:])
			end = i + size
			next.text = text[i:end]
		}
		out, i = append(out, next), end
	}
	return out
}

// lexCommand reads what starts with the backslash at text[at].
func (r *Reader) lexCommand(text string, at, line int) (token, int) {
	end := scan.Skip(text, at+1, scan.IsLetter)
	if end > at+1 && scan.ByteAt(text, end) == '@' { // an internal name, between \makeatletter and \makeatother
		end = scan.Skip(text, end, func(c byte) bool { return scan.IsLetter(c) || c == '@' })
	}
	if end == at+1 {
		if scan.ByteAt(text, end) == '\n' {
			return token{kind: spaceToken, text: " ", line: line}, end
		}
		_, size := utf8.DecodeRuneInString(text[end:])
		end += size
	}
	name := text[at+1 : end]
	switch name {
	case "verb", "Verb", "lstinline", "mintinline":
		if literal, length := r.inlineVerbatim(text[end:], name); length > 0 {
			return token{kind: literalToken, text: literal, line: line}, end + length
		}
	case "begin", "end":
		open := end + len(scan.Indentation(text[end:]))
		closing := scan.Skip(text, min(open+1, len(text)), func(c byte) bool { return scan.IsAlnum(c) || scan.IsOneOf(c, "*-@") })
		if scan.ByteAt(text, open) != '{' || scan.ByteAt(text, closing) != '}' {
			break
		}
		environment := text[open+1 : closing]
		if name == "end" {
			return token{kind: endToken, text: environment, line: line}, closing + 1
		}
		return r.lexBegin(text, environment, closing+1, line)
	}
	return token{kind: commandToken, text: name, line: line}, end
}

func (r *Reader) lexBegin(text, environment string, at, line int) (token, int) {
	if scan.IsListed(environment, verbatimEnvironments) {
		closer := `\end{` + environment + `}`
		if length := r.Index(text[at:], closer); length >= 0 {
			return token{kind: verbatimToken, text: text[at : at+length], line: line}, at + length + len(closer)
		}
	}
	return token{kind: beginToken, text: environment, line: line}, at
}

// inlineVerbatim reads the |text| after \verb and its like, and gives its length in the source.
func (r *Reader) inlineVerbatim(text, command string) (string, int) {
	at := 0
	switch {
	case scan.ByteAt(text, 0) == '*' && command == "verb" && !scan.IsAlnum(scan.ByteAt(text, 1)):
		at = 1
	case scan.ByteAt(text, 0) == '[' && command != "verb":
		at = r.Index(text, "]") + 1
	}
	if command == "mintinline" {
		at = r.Index(text, "}") + 1
	}
	if at >= len(text) {
		return "", 0
	}
	closer := strings.Replace(text[at:at+1], "{", "}", 1)
	length := r.Index(text[at+1:], closer)
	if length < 0 || strings.Contains(text[at:at+1+length], "\n") || text[at] >= utf8.RuneSelf {
		return "", 0
	}
	return text[at+1 : at+1+length], at + length + 2
}

// pair links each brace and \begin to its partner. It also drops the bracket of
// a \left whose \right has none, as that one only gathers lines.
func (ts tokens) pair() {
	var braces, environments, lefts []int
	pop := func(stack *[]int) int {
		last := (*stack)[len(*stack)-1]
		*stack = (*stack)[:len(*stack)-1]
		return last
	}
	for i, t := range ts {
		switch {
		case t.kind == openToken:
			braces = append(braces, i)
		case t.kind == beginToken:
			environments = append(environments, i)
		case t.isCommand("left"):
			lefts = append(lefts, i)
		case t.kind == closeToken && len(braces) > 0:
			open := pop(&braces)
			ts[open].length = int32(i - open)
		case t.kind == endToken:
			// One environment that was left open must not unpair all those round it.
			for back := 1; back <= min(3, len(environments)); back++ {
				if open := environments[len(environments)-back]; ts[open].text == t.text {
					ts[open].length = int32(i - open)
					environments = environments[:len(environments)-back]
					break
				}
			}
		case t.isCommand("right") && len(lefts) > 0:
			if left := pop(&lefts); i+1 < len(ts) && ts[i+1].is(".") && ts[left+1].isCommand("{") {
				ts[left+1] = token{text: ".", line: ts[left].line}
			}
		}
	}
}
