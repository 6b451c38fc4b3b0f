package markup

import (
	"strconv"
	"strings"
)

// A counter labels the entries of a numbered list.
type counter struct {
	before, after string
	style         byte // one of counterStyles, or 0 for a list with bullets
	last          int
}

const counterStyles = "1aAiI"

// counterLike makes a counter from a sample label such as "(a)" or "Step 1:".
func counterLike(sample string) counter {
	for i := len(sample) - 1; i >= 0; i-- {
		standsAlone := !isLetter(byteAt(sample, i-1)) && !isLetter(byteAt(sample, i+1))
		if sample[i] == '1' || isOneOf(sample[i], counterStyles) && standsAlone {
			return counter{before: sample[:i], after: sample[i+1:], style: sample[i]}
		}
	}
	return counter{style: '1', after: "."}
}

// next gives the label of the next entry.
func (c *counter) next() string {
	if c.style == 0 {
		return ""
	}
	c.last++
	return c.before + numeral(c.last, c.style) + c.after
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

// number reads a whole number, or gives fallback.
func number(text string, fallback int) int {
	if n, err := strconv.Atoi(strings.TrimSpace(text)); err == nil {
		return n
	}
	return fallback
}
