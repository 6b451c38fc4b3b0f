package page

import (
	"lrgrade/grader/internal/markup/scan"
	"lrgrade/grader/internal/numeral"
)

// A Counter labels the entries of a numbered list.
type Counter struct {
	before, after string
	style         byte // one of CounterStyles, or 0 for a list with bullets
	Last          int
}

// CounterStyles has the first numeral of each style.
const CounterStyles = "1aAiI"

// CounterLike makes a counter from a sample label such as "(a)" or "Step 1:".
func CounterLike(sample string) Counter {
	sample = scan.PlainSpaces(sample)
	for i := len(sample) - 1; i >= 0; i-- {
		standsAlone := !scan.IsLetter(scan.ByteAt(sample, i-1)) && !scan.IsLetter(scan.ByteAt(sample, i+1))
		if sample[i] == '1' || scan.IsOneOf(sample[i], CounterStyles) && standsAlone {
			return Counter{before: sample[:i], after: sample[i+1:], style: sample[i]}
		}
	}
	return Counter{style: '1', after: "."}
}

// Next gives the label of the next entry.
func (c *Counter) Next() string {
	if c.style == 0 {
		return ""
	}
	c.Last++
	return c.before + numeral.Of(c.Last, string(c.style)) + c.after
}
