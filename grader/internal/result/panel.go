package result

import (
	"iter"
	"slices"
)

// Spans yields the row's name, then the spans of its cells.
func (r Row) Spans() iter.Seq[Span] {
	return func(yield func(Span) bool) {
		if !yield(r.Name) {
			return
		}
		for _, cell := range r.Cells {
			for _, span := range cell {
				if !yield(span) {
					return
				}
			}
		}
	}
}

// HasWriting reports whether the panel holds anything besides omitted spans.
func (p Panel) HasWriting() bool {
	for _, row := range p.Rows {
		for _, cell := range row.Cells {
			for _, span := range cell {
				if span.Sign != Omitted {
					return true
				}
			}
		}
	}
	return false
}

// Equal reports whether two panels have the same rows under the same header.
func (p Panel) Equal(other Panel) bool {
	return slices.Equal(p.Header, other.Header) && slices.EqualFunc(p.Rows, other.Rows, func(a, b Row) bool {
		return a.Name == b.Name && slices.EqualFunc(a.Cells, b.Cells, slices.Equal)
	})
}
