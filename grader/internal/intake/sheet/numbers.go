package sheet

import (
	"math"
	"strconv"
	"strings"
)

// lost stands for what was typed into a cell and is no longer in the file.
const lost = "\uFFFD"

// keptDigits is how many digits of a number a spreadsheet keeps.
const keptDigits = 15

// asTyped undoes what a spreadsheet does to a parser's stack that looks like a number: 0E1 becomes
// 0.00E+00, and a long run of states is shown with an exponent and loses its end.
func asTyped(value float64, shown string) string {
	digits := strconv.FormatFloat(value, 'f', -1, 64)
	isWhole := value >= 0 && value == math.Trunc(value)
	switch {
	case isWhole && len(digits) > keptDigits:
		if kept := strings.TrimRight(digits[:keptDigits], "0"); len(kept) > keptDigits/2 {
			return kept + lost
		}
		return lost
	case !hasExponent(shown):
		return shown
	case isWhole && !strings.HasSuffix(digits, "0"): // an exponent that was typed leaves zeros
		return digits
	}
	return lost
}

func hasExponent(shown string) bool {
	mantissa, exponent, found := strings.Cut(shown, "E")
	return found && strings.Trim(mantissa, "0123456789.,") == "" && strings.IndexAny(exponent, "+-") == 0
}
