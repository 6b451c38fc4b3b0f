package latex

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/markup/scan"
)

type tokenKind uint8

const (
	textToken     tokenKind = iota // a word, or one other character
	commandToken                   // text is the name, without its backslash
	spaceToken                     // a run of spaces and tabs
	newlineToken                   // text is the indentation of the next line
	blankToken                     // an empty line
	openToken                      // {
	closeToken                     // }
	beginToken                     // text is the environment
	endToken                       // text is the environment
	literalToken                   // the text of \verb
	verbatimToken                  // the lines of a verbatim environment
)

type token struct {
	text   string
	line   int
	length int32 // of an open or begin token: how many tokens on its partner is, or 0
	kind   tokenKind
}

func (t token) is(char string) bool        { return t.kind == textToken && t.text == char }
func (t token) isCommand(name string) bool { return t.kind == commandToken && t.text == name }
func (t token) isWhite() bool              { return t.kind == spaceToken || t.kind == newlineToken }

func (t token) isBracket() bool { return t.is("[") || t.is("]") }
func (t token) isOpen() bool    { return t.kind == openToken }

func (t token) isAnyCommand(names string) bool {
	return t.kind == commandToken && scan.IsListed(t.text, names)
}

// character and commands give tests for find and split.
func character(char string) func(token) bool { return func(t token) bool { return t.is(char) } }
func commands(names string) func(token) bool {
	return func(t token) bool { return t.isAnyCommand(names) }
}

func (t token) isArrow() bool {
	return t.kind == commandToken && texCommands()[t.text].text == "→" || t.is("→")
}

// tokens is LaTeX source that is consumed from the front.
type tokens []token

// extent counts the tokens of the group, environment or single token at ts[i].
func (ts tokens) extent(i int) int {
	if length := int(ts[i].length); i+length < len(ts) {
		return length + 1
	}
	return 1
}

func (ts *tokens) next() token {
	t := (*ts)[0]
	*ts = (*ts)[1:]
	return t
}

func (ts tokens) trimmed() tokens {
	for len(ts) > 0 && ts[0].isWhite() {
		ts = ts[1:]
	}
	return ts
}

// accept takes a character if it comes next.
func (ts *tokens) accept(char string) bool {
	if len(*ts) == 0 || !(*ts)[0].is(char) {
		return false
	}
	ts.next()
	return true
}

func (ts tokens) hasArrow() bool { return slices.ContainsFunc(ts, token.isArrow) }

func (ts tokens) startsGroup() bool { return len(ts) > 0 && ts[0].kind == openToken }

// argument takes the inside of the next group, or else the next token.
func (ts *tokens) argument() tokens {
	rest := ts.trimmed()
	if len(rest) == 0 || rest[0].kind == closeToken || rest[0].kind == blankToken {
		return nil
	}
	n := rest.extent(0)
	*ts = rest[n:]
	if rest.startsGroup() && n > 1 {
		return rest[1 : n-1]
	}
	return rest[:n]
}

// maxOption bounds the search for the end of an optional argument, in tokens.
const maxOption = 600

// enclosed takes what is between two characters, if the first comes next.
func (ts *tokens) enclosed(open, closer string) (tokens, bool) {
	rest := ts.trimmed()
	if len(rest) == 0 || !rest[0].is(open) {
		return nil, false
	}
	for i, seen := 1, 0; i < len(rest) && seen < maxOption; i, seen = i+rest.extent(i), seen+1 {
		if rest[i].is(closer) {
			*ts = rest[i+1:]
			return rest[1:i], true
		}
	}
	return nil, false
}

func (ts *tokens) option() (tokens, bool) { return ts.enclosed("[", "]") }

// setting takes an optional argument, unless it is rather an item in square brackets.
func (ts *tokens) setting() tokens {
	rest := *ts
	option, _ := rest.option()
	if option.hasArrow() {
		return nil
	}
	*ts = rest
	return option
}

// find gives the place of the first match outside groups and environments, or -1.
func (ts tokens) find(match func(token) bool) int {
	for i := 0; i < len(ts); i += ts.extent(i) {
		if match(ts[i]) {
			return i
		}
	}
	return -1
}

// split cuts at each separator outside groups and environments.
func (ts tokens) split(isSeparator func(token) bool) []tokens {
	var parts []tokens
	for {
		at := ts.find(isSeparator)
		if at < 0 {
			return append(parts, ts)
		}
		parts, ts = append(parts, ts[:at]), ts[at+1:]
	}
}

// String gives the source back, for names and settings.
func (ts tokens) String() string {
	var text strings.Builder
	for _, t := range ts {
		switch t.kind {
		case commandToken:
			text.WriteString(`\` + t.text)
		case newlineToken, blankToken:
			text.WriteByte(' ')
		default:
			text.WriteString(t.text)
		}
	}
	return strings.TrimSpace(text.String())
}

// value gives the value of a key in a list of settings such as "start=0, label={(a)}".
func (ts tokens) value(key string) (tokens, bool) {
	for _, setting := range ts.split(character(",")) {
		if at := setting.find(character("=")); at >= 0 && setting[:at].String() == key {
			return setting[at+1:], true
		}
	}
	return nil, false
}

// skipOverlay drops the "<2->" by which a beamer command says on which slides it acts.
func (ts *tokens) skipOverlay() {
	ahead := *ts
	if slides, ok := ahead.enclosed("<", ">"); ok && len(slides) > 0 && strings.Trim(slides.String(), "0123456789+-,.") == "" {
		*ts = ahead
	}
}
