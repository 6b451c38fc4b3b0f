// Package numeral writes the numbers of list entries as documents show them.
package numeral

import (
	"strconv"
	"strings"
)

// Of writes n in a style named by its first numeral: "1", "a", "A", "i", "I".
func Of(n int, style string) string {
	const letters, largest = 26, 399
	if n < 1 || n > largest {
		return strconv.Itoa(n)
	}
	switch style {
	case "a":
		return strings.Repeat(string(rune('a'+(n-1)%letters)), 1+(n-1)/letters)
	case "i":
		tens := [...]string{"", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc"}
		units := [...]string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}
		return strings.Repeat("c", n/100) + tens[n/10%10] + units[n%10]
	case "A", "I":
		return strings.ToUpper(Of(n, strings.ToLower(style)))
	}
	return strconv.Itoa(n)
}
