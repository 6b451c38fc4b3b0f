package page

import (
	"strconv"
	"strings"

	"lrgrade/grader/internal/markup/scan"
)

// A Counter labels the entries of a numbered list.
type Counter struct {
	before, after string
	style         byte // one of counterStyles, or 0 for a list with bullets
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
	return c.before + numeral(c.Last, c.style) + c.after
}

func numeral(n int, style byte) string {
	switch {
	case (style == 'a' || style == 'A') && n >= 1 && n <= 26:
		return string(rune(int(style) + n - 1))
	case (style == 'i' || style == 'I') && n >= 1 && n < 40:
		roman := strings.Repeat("x", n/10) + [...]string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}[n%10]
		if style == 'I' {
			return strings.ToUpper(roman)
		}
		return roman
	}
	return strconv.Itoa(n)
}
