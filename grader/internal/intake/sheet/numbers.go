package sheet

import (
	"math"
	"slices"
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

// noteNumber records that a cell is stored as a number, which cannot start with a zero.
func (s *Sheet) noteNumber(row, column int) {
	if s.has(row, column) {
		if s.numbers == nil {
			s.numbers = map[[2]int]bool{}
		}
		s.numbers[[2]int{row, column}] = true
	}
}

// bottomlessStacks finds the cells in which a stack such as 0154 became the number 154.
func (s *Sheet) bottomlessStacks() map[[2]int]bool {
	found := map[[2]int]bool{}
	for r, row := range s.Rows {
		for c, text := range row {
			if !namesStack(text) || s.textAt(r+1, c) != "0" {
				continue
			}
			var numbers [][2]int
			grows := false // else the column may hold only the state on top
			for below := r + 2; s.textAt(below, c) != "" && !namesStack(s.textAt(below, c)); below++ {
				if stack, before := s.textAt(below, c), s.textAt(below-1, c); s.numbers[[2]int{below, c}] && '1' <= stack[0] && stack[0] <= '9' {
					numbers = append(numbers, [2]int{below, c})
					grows = grows || len(stack) > len(before) && strings.HasPrefix(stack, before)
				}
			}
			for _, cell := range numbers {
				found[cell] = grows
			}
		}
	}
	return found
}

func namesStack(title string) bool {
	title = strings.ToLower(title)
	return slices.ContainsFunc([]string{"stack", "pila", "pile", "pilha", "keller", "栈"}, func(word string) bool { return strings.Contains(title, word) })
}

func (s *Sheet) textAt(row, column int) string {
	if !s.has(row, column) {
		return ""
	}
	return strings.TrimSpace(s.Rows[row][column])
}
