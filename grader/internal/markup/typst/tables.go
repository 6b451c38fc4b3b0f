package typst

import (
	"strings"

	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// resolve follows a name to the source of its value.
func (t *typst) resolve(source scan.Span) scan.Span {
	if bound := t.lookUp(source.Text); bound != nil && bound.parameters == nil {
		return bound.value
	}
	return source
}

// spread replaces each ..array among arguments by its elements.
func (t *typst) spread(arguments []scan.Span) []scan.Span {
	var out []scan.Span
	for _, argument := range arguments {
		if !strings.HasPrefix(argument.Text, "..") {
			out = append(out, argument)
		} else if t.Enter() {
			out = append(out, t.elements(argument.From(2))...)
			t.Leave()
		}
	}
	t.Spend(len(out) * page.StepsPerCell)
	return out
}

// elements gives the values of an array that is written out, repeated with *, or flattened.
func (t *typst) elements(source scan.Span) []scan.Span {
	if name := scan.Skip(source.Text, 0, isNameByte); name > 0 {
		value := t.resolve(source.Slice(0, name))
		source = scan.At(value.Text+source.Text[name:], value.Line)
	}
	array, rest := t.parseCall(source)
	if array.name != "" {
		t.Picture(array.name, source.Line)
		t.computed = true
		return nil
	}
	values := t.spread(array.positional)
	var out []scan.Span
	switch rest = rest.Trim(); {
	case strings.HasPrefix(rest.Text, "*"):
		for range min(scan.Number(rest.Text[1:], 1), page.MaxSpan) {
			if t.Spend(len(values) * page.StepsPerCell) {
				out = append(out, values...)
			}
		}
	case strings.Contains(rest.Text, ".flatten()") && t.Enter():
		for _, value := range values {
			if strings.HasPrefix(value.Text, "(") {
				out = append(out, t.elements(value)...)
			} else {
				out = append(out, value)
			}
		}
		t.Leave()
	default:
		return values
	}
	return out
}

// columnCount reads 5, (auto, 1fr) or (auto,) + (1fr,) * 4. It is 0 if they are computed.
func (t *typst) columnCount(columns scan.Span) int {
	if columns.Text == "" {
		return 1
	}
	total := 0
	for _, term := range t.cutAll(t.resolve(columns), "+", inCode) {
		product := 1
		for _, factor := range t.cutAll(term, "*", inCode) {
			factor = t.resolve(factor)
			switch {
			case factor.Text == "":
			case factor.Text[0] == '(':
				array, _ := t.parseCall(factor)
				product *= len(t.spread(array.positional))
			case scan.IsDigit(factor.Text[0]) || factor.Text == "auto":
				product *= min(scan.Number(factor.Text, 1), page.MaxSpan)
			default:
				return 0
			}
			product = min(product, page.MaxSpan)
		}
		total += product
	}
	return min(total, page.MaxSpan)
}

func (t *typst) table(call invocation) {
	width := t.columnCount(call.setting("columns"))
	if width == 0 {
		t.Picture(call.name, call.line)
		width = 1
	}
	g := t.NewGrid()
	t.computed = false
	t.cells(g, width, call.positional)
	g.IsLayout = g.IsLayout || t.computed // the other cells would be out of place
	g.Finish()
}

func (t *typst) cells(g *page.Grid, width int, arguments []scan.Span) {
	if !t.Enter() {
		return
	}
	defer t.Leave()
	for _, argument := range t.spread(arguments) {
		var cell invocation
		if scan.IsLetter(scan.ByteAt(argument.Text, 0)) {
			cell, _ = t.parseCall(argument)
		}
		columns, rows := scan.Number(cell.setting("colspan").Text, 1), scan.Number(cell.setting("rowspan").Text, 1)
		switch name := cell.name[strings.LastIndexByte(cell.name, '.')+1:]; name {
		case "hline", "vline", "hlinex", "vlinex":
			continue
		case "header", "footer":
			t.cells(g, width, cell.positional)
			g.EndRow()
			continue
		case "colspanx":
			columns, argument = scan.Number(cell.argument(0).Text, 1), cell.argument(-1)
		case "rowspanx":
			rows, argument = scan.Number(cell.argument(0).Text, 1), cell.argument(-1)
		}
		if argument.Text == "()" { // tablex's mark for a covered cell
			continue
		}
		for g.SkipCovered(argument.Line); len(g.Row) >= width; g.SkipCovered(argument.Line) {
			g.EndRow()
		}
		g.Add(t.content(argument), argument.Line, columns, rows)
	}
}
