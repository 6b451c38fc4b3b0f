package rst

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// constructs gives the pattern of a literal, a role with its text, a substitution or an escaped space.
var constructs = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile("``[^`]+``|:[a-z-]{1,20}:`[^`]+`|\\|[\\w-]{1,40}\\||\\\\ ")
})

// inline writes a line, after putting its roles and substitutions as Markdown has them.
func (r *reader) inline(line scan.Span) {
	line.Text = constructs().ReplaceAllStringFunc(line.Text, func(written string) string {
		switch written[0] {
		case '\\':
			return ""
		case '|':
			if text, defined := r.substitutions[strings.Trim(written, "|")]; defined && r.Spend(len(text)) {
				return text
			}
		case ':':
			return role(written)
		}
		return written
	})
	r.Inline(line)
}

func role(written string) string {
	name, text, _ := strings.Cut(strings.TrimSuffix(written[1:], "`"), ":`")
	switch name {
	case "math":
		return "$`" + text + "`$"
	case "strike", "del":
		return "~~" + text + "~~"
	}
	return text
}

// learnSubstitution takes in a line such as ".. |eps| unicode:: U+03B5".
func (r *reader) learnSubstitution(line string) {
	definition, ok := strings.CutPrefix(strings.TrimSpace(line), ".. |")
	if !ok {
		return
	}
	name, definition, _ := strings.Cut(definition, "|")
	kind, value, _ := strings.Cut(definition, "::")
	switch value = strings.TrimSpace(value); strings.TrimSpace(kind) {
	case "replace":
		if strings.HasPrefix(value, ":") && strings.HasSuffix(value, "`") {
			value = role(value)
		}
		r.substitutions[name] = value
	case "unicode":
		digits, _, _ := strings.Cut(strings.TrimLeft(value, `U+0x\u`), " ")
		code, err := strconv.ParseInt(digits, 16, 32)
		if r.substitutions[name] = scan.PlainSpaces(string(rune(code))); err != nil {
			r.substitutions[name] = page.Undecodable
		}
	default:
		r.substitutions[name] = page.Undecodable
	}
}
