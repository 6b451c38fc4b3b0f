// Package traces recognises runs of a parser.
package traces

import (
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
)

// MostSteps is far above the steps of any exam's trace. Past it the answer goes to a person.
const MostSteps = 2000

type reader struct {
	*ink.Page
	traces []*Trace
}

// Grid reads the trace whose titles are in a row.
func Grid(page *ink.Page, grid layout.Grid, top int) (ink.Block, bool) {
	return (&reader{Page: page}).traceGrid(grid, top)
}

// Typed reads a trace typed as text, which begins on the first line.
func Typed(page *ink.Page, lines []layout.Line) (ink.Block, bool) {
	f := reader{Page: page}
	if block, ok := f.alignedTrace(lines); ok {
		return block, true
	}
	return f.typedTrace(lines)
}

// Keyed reads the traces that are told a configuration at a time.
func Keyed(page *ink.Page) []*Trace {
	f := reader{Page: page}
	f.findKeyedTraces()
	return f.traces
}

// HasRule reports whether text is an action with its production.
func HasRule(page *ink.Page, text string) bool { return (&reader{Page: page}).hasRule(text) }
