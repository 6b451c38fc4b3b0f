package latex

import (
	"strings"

	"lrgrade/grader/internal/markup/scan"
)

// Formula renders maths that was typed into Markdown or plain text.
func (r *Reader) Formula(source scan.Span) {
	t := tex{Reader: r, typed: true, texMode: displayMode}
	if strings.Contains(source.Text, `\\{`) && strings.Contains(source.Text, `\\}`) { // doubled, to get past Markdown
		source.Text = strings.NewReplacer(`\\\\`, `\\`, `\\{`, `\{`, `\\}`, `\}`, `\\$`, `\$`).Replace(source.Text)
	}
	multiline := strings.Contains(source.Text, "\n")
	parsed := r.parseTeX(source, multiline && !r.IsSymbol("%"))
	t.joined = !multiline || !isRulePerLine(parsed)
	t.render(parsed)
}

// Typed renders commands or an environment that stand in text without dollars.
func (r *Reader) Typed(source scan.Span) {
	t := tex{Reader: r, typed: true}
	t.render(r.parseTeX(source, strings.Contains(source.Text, "\n") && !r.IsSymbol("%")))
}

// isRulePerLine reports whether each line of a formula is a rule or an item of
// its own, so that its author only forgot the \\ between them.
func isRulePerLine(formula tokens) bool {
	for _, line := range formula.split(func(t token) bool { return t.kind == newlineToken }) {
		isArrow := func(t token) bool { return t.isArrow() || t.is(">") }
		if line = line.trimmed(); len(line) > 0 && line.find(isArrow) < 1 {
			return false
		}
	}
	return true
}

// CommandLength measures the known command that starts text, with its arguments. It is 0 if there is none.
func (r *Reader) CommandLength(text string) int {
	end := scan.Skip(text, 1, scan.IsLetter)
	name := text[1:end]
	command, known := texCommands()[name]
	_, defined := r.macros[name]
	if isDefinition(token{kind: commandToken, text: name}) {
		if scan.IsOneOf(scan.ByteAt(text, end), `{\*`) {
			return len(text)
		}
		return 0
	}
	if !defined && (!known || len(name) == 1) {
		return 0
	}
	if defined || command.arguments != "" || command.action > texLineBreak {
		end = r.argumentsEnd(text, end)
		mayStandAlone := command.action == texItem || command.action == texDelimiter || command.arguments == "o"
		if end == len(name)+1 && !defined && !mayStandAlone {
			return 0
		}
	}
	return end
}

// argumentsEnd gives the end of the groups that follow a command.
func (r *Reader) argumentsEnd(text string, end int) int {
	if strings.HasPrefix(text[end:], "*{") {
		end++
	}
	for depth, at := 0, end; at < len(text) && r.Spend(1); at++ {
		switch c := text[at]; {
		case c == '{' || c == '[' && depth == 0:
			depth++
		case depth == 0:
			return end
		case c == '\\':
			at++
		case c == '}', c == ']' && text[end] == '[' && depth == 1:
			if depth--; depth == 0 {
				end = at + 1
			}
		}
	}
	return end
}
