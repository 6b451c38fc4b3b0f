package sheet

import (
	"strings"
)

// sampled is how many rows decide the separator.
const sampled = 500

// declaredSeparator obeys Excel's first line "sep=;". It gives 0 if there is none.
func declaredSeparator(text string) (body string, separator byte) {
	first, rest, _ := strings.Cut(text, "\n")
	if named, ok := strings.CutPrefix(strings.Trim(first, `"`), "sep="); ok && named != "" && named[0] < 0x80 {
		return rest, named[0]
	}
	return text, 0
}

// soundestSeparator picks the separator under which most of the text is in rows
// of one width. Counting rows would not do: the wrong one makes many of a quoted cell.
func soundestSeparator(text string) byte {
	best, bestWidth, separator := 0.0, 0, byte(',')
	for _, candidate := range []byte{'\t', ';', ','} {
		if share, width := soundness(text, candidate); share > best || share == best && width > bestWidth {
			best, bestWidth, separator = share, width, candidate
		}
	}
	return separator
}

// soundness adds the share of the text that a separator parts at all to the share in rows of the usual width.
func soundness(text string, separator byte) (share float64, usual int) {
	bytesOfWidth := map[int]int{}
	total, parted, seen := 0, 0, 0
	for r := range records(text, separator) {
		total += len(r.source)
		if width := len(r.fields); width > 1 && !r.unclosed {
			parted += len(r.source)
			if bytesOfWidth[width] += len(r.source); bytesOfWidth[width] > bytesOfWidth[usual] {
				usual = width
			}
		}
		if seen++; seen == sampled {
			break
		}
	}
	return float64(parted+bytesOfWidth[usual]) / float64(max(total, 1)), usual
}

// separatorOf picks the separator of a student's file, which may have been typed by
// hand: the one that cuts the most lines into the same number of cells.
func separatorOf(text string) (body string, separator byte) {
	if body, separator = declaredSeparator(text); separator != 0 {
		return body, separator
	}
	if strings.Contains(text, `"`) {
		if separator = soundestSeparator(text); isRegular(text, separator) {
			return text, separator
		}
	}
	best, bestWidth := 0, 0
	separator = ','
	for _, candidate := range []byte{'\t', ';', ','} {
		rowsOfWidth, seen := map[int]int{}, 0
		for r := range records(text, candidate) {
			if width := len(r.fields); width > 1 && !r.isProse(candidate) {
				rowsOfWidth[width]++
				if rows := rowsOfWidth[width]; rows > best || rows == best && width > bestWidth {
					best, bestWidth, separator = rows, width, candidate
				}
			}
			if seen++; seen == sampled {
				break
			}
		}
	}
	return text, separator
}

// isRegular reports whether text looks saved by a program: all lines have as
// many cells, and some line is no sentence that merely has commas in it.
func isRegular(text string, separator byte) bool {
	width, tabular := 0, false
	for r := range records(text, separator) {
		if r.source == "" {
			continue
		}
		if len(r.fields) == 1 || width != 0 && len(r.fields) != width {
			return false
		}
		width, tabular = len(r.fields), tabular || !r.isProse(separator)
	}
	return tabular
}
