package core

import "lrgrade/grader/internal/result"

// SpanOf shows a fact that is written, due or both. If it differs, carried says
// whether that follows from an earlier mistake.
func SpanOf(text string, written, due, carried bool) result.Span {
	switch {
	case written && due:
		return result.Span{Text: text}
	case written:
		return result.Span{Text: text, Sign: result.Stray, Carried: carried}
	}
	return result.Span{Text: text, Sign: result.Omitted, Carried: carried}
}

// LineOf makes a row with one cell.
func LineOf(name string, spans ...result.Span) result.Row {
	return result.Row{Name: result.Span{Text: name}, Cells: [][]result.Span{spans}}
}

// Replaced shows what was written in place of what is due. Either may be empty.
func Replaced(written, due string, carried bool) []result.Span {
	var spans []result.Span
	if written != "" {
		spans = append(spans, SpanOf(written, true, written == due, carried))
	}
	if due != "" && due != written {
		spans = append(spans, SpanOf(due, false, true, carried))
	}
	return spans
}

// GridRow sets what is written against what is due, cell by cell.
func GridRow(name result.Span, written, due []string, carried bool) result.Row {
	row := result.Row{Name: name, Cells: make([][]result.Span, len(written))}
	for i := range written {
		row.Cells[i] = Replaced(written[i], due[i], carried)
	}
	return row
}
