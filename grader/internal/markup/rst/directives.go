package rst

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/markup/scan"
)

// directive reads what starts with two dots: a directive, a footnote, a definition or a comment.
func (r *reader) directive(head scan.Span, content []scan.Span) {
	r.Spend(len(content))
	name, argument, isDirective := strings.Cut(head.Text, "::")
	switch {
	case strings.HasPrefix(head.Text, "_"), strings.HasPrefix(head.Text, "|"):
	case strings.HasPrefix(head.Text, "["):
		r.body(append([]scan.Span{head}, content...))
	case !isDirective || strings.Contains(strings.TrimSpace(name), " "):
		for _, line := range append([]scan.Span{head}, content...) {
			r.Unseen(line)
		}
	default:
		options, content := splitOptions(content)
		r.carryOut(strings.TrimSpace(name), scan.At(strings.TrimSpace(argument), head.Line), options, scan.TrimBlank(content))
	}
}

// splitOptions takes lines such as ":header-rows: 1" off the start of a directive's content.
func splitOptions(content []scan.Span) (map[string]scan.Span, []scan.Span) {
	options := map[string]scan.Span{}
	for len(content) > 0 && strings.HasPrefix(content[0].Text, ":") {
		key, value, _ := strings.Cut(content[0].Text[1:], ":")
		if strings.HasPrefix(value, "`") { // a role
			break
		}
		options[key], content = scan.At(strings.TrimSpace(value), content[0].Line), content[1:]
	}
	return options, content
}

func (r *reader) carryOut(name string, argument scan.Span, options map[string]scan.Span, content []scan.Span) {
	switch name {
	case "math":
		r.formulas(append([]scan.Span{argument}, content...))
	case "raw":
		if argument.Text == "html" && len(content) > 0 {
			r.HTML.Read(scan.JoinLines(content), r.PlainLine)
		} else {
			r.Code(content, argument.Text)
		}
	case "code", "code-block", "sourcecode":
		r.Code(content, argument.Text)
	case "graphviz", "digraph", "mermaid", "tikz":
		if len(content) == 0 {
			r.Picture(argument.Text, argument.Line)
		}
		r.Code(content, strings.Replace(name, "digraph", "dot", 1))
	case "image", "figure", "include", "literalinclude":
		r.body(content)
		r.Picture(argument.Text, argument.Line)
	case "rubric":
		r.Heading(r.TextOf(func() { r.inline(argument) }), argument.Line)
	case "list-table":
		r.line(argument)
		r.listTable(content)
	case "csv-table":
		r.line(argument)
		r.csvTable(options, content)
	case "contents", "toctree", "role", "default-role", "highlight", "meta", "sectnum", "index", "tabularcolumns":
	default:
		r.line(argument)
		r.body(content)
	}
}

// formulas adds each paragraph of a math directive as a formula of its own.
func (r *reader) formulas(lines []scan.Span) {
	for lines = scan.TrimBlank(lines); len(lines) > 0; lines = scan.TrimBlank(lines) {
		end := slices.IndexFunc(lines, func(line scan.Span) bool { return scan.IsBlank(line.Text) })
		if end < 0 || strings.Contains(lines[0].Text, `\begin`) {
			end = len(lines)
		}
		r.Code(lines[:end], "math")
		lines = lines[end:]
	}
}
