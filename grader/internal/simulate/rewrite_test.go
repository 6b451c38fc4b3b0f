package simulate

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// Patterns for the parts of a plain script.
const (
	aSet   = `^(FIRST|FOLLOW)\((\S+)\) = \{ (.*) \}$`
	aGoto  = `^goto\(I(\d+), (\S+)\) = I(\d+)$`
	aState = `^I(\d+):$`
	anItem = `^( +\S+ -> .*•.*)$`
	aRow   = `^(\d+\t.*)$`

	aWholeState = `^I(\d+):\n((?: +\S+ -> .*\n)+)`
)

// An oddity rewrites a plain script in a way that a person would read without effort.
type oddity struct {
	name    string
	rewrite func(string) string
}

// swap makes an oddity of pairs of a pattern and its replacement.
func swap(name string, pairs ...string) oddity {
	var patterns []*regexp.Regexp
	for pair := range slices.Chunk(pairs, 2) {
		patterns = append(patterns, regexp.MustCompile("(?m)"+pair[0]))
	}
	return oddity{name, func(text string) string {
		for i, pattern := range patterns {
			text = pattern.ReplaceAllString(text, pairs[2*i+1])
		}
		return text
	}}
}

// everyNth makes an oddity that changes every nth of the lines that match a pattern.
func everyNth(name string, n int, pattern, replacement string) oddity {
	lines := regexp.MustCompile("(?m)" + pattern)
	return oddity{name, func(text string) string {
		seen := 0
		return lines.ReplaceAllStringFunc(text, func(line string) string {
			if seen++; seen%n != 0 {
				return line
			}
			return lines.ReplaceAllString(line, replacement)
		})
	}}
}

var anAction = regexp.MustCompile(`\b([sr])(\d+)\b`)

func ended(text string) string { return strings.TrimSuffix(text, "\n") + "\n" }

func linesOf(text string) []string { return strings.Split(strings.TrimRight(text, "\n"), "\n") }

func isNonterminal(s string) bool { return s != "" && s[0] >= 'A' && s[0] <= 'Z' }

func nth(list []string, i int) string {
	if i < len(list) {
		return list[i]
	}
	return ""
}

func widest(lines []string) (width int) {
	for _, line := range lines {
		width = max(width, utf8.RuneCountInString(line))
	}
	return width
}

// eachMatch rewrites each match of a pattern.
func eachMatch(pattern string, f func([]string) string) func(string) string {
	re := regexp.MustCompile("(?m)" + pattern)
	return func(text string) string {
		return re.ReplaceAllStringFunc(text, func(s string) string { return f(re.FindStringSubmatch(s)) })
	}
}

// eachRun rewrites each run of consecutive lines that match a pattern.
func eachRun(pattern string, f func([][]string) []string) func(string) string {
	re := regexp.MustCompile(pattern)
	return func(text string) string {
		var out []string
		var run [][]string
		for _, line := range strings.Split(ended(text), "\n") {
			if m := re.FindStringSubmatch(line); m != nil {
				run = append(run, m)
				continue
			}
			if run != nil {
				out, run = append(out, f(run)...), nil
			}
			out = append(out, line)
		}
		return strings.Join(out, "\n")
	}
}

// eachState rewrites each state, given its number and its items.
func eachState(f func(string, []string) string) func(string) string {
	each := eachMatch(aWholeState, func(m []string) string {
		items := linesOf(m[2])
		for i := range items {
			items[i] = strings.TrimSpace(items[i])
		}
		return f(m[1], items)
	})
	return func(text string) string { return each(ended(text)) }
}

// eachTable rewrites each table, given as rows of equal length.
func eachTable(f func([][]string) []string) func(string) string {
	return eachRun(`^.*\t.*$`, func(lines [][]string) []string {
		var rows [][]string
		width := 0
		for _, m := range lines {
			row := strings.Split(m[0], "\t")
			rows, width = append(rows, row), max(width, len(row))
		}
		for i, row := range rows {
			rows[i] = append(row, make([]string, width-len(row))...)
		}
		return f(rows)
	})
}

// groupBy groups matches by one of their fields, in order of first appearance.
func groupBy(matches [][]string, field int) (groups [][][]string) {
	for _, m := range matches {
		i := slices.IndexFunc(groups, func(g [][]string) bool { return g[0][field] == m[field] })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], m)
	}
	return groups
}

// padded pads rows of equal length into columns.
func padded(rows [][]string, between string) (out []string) {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		var cells []string
		for i, cell := range row {
			cells = append(cells, fmt.Sprintf("%-*s", widths[i], cell))
		}
		out = append(out, strings.TrimRight(strings.Join(cells, between), " "))
	}
	return out
}

func joinEach[T any](list []T, between string, write func(T) string) string {
	texts := make([]string, len(list))
	for i, element := range list {
		texts[i] = write(element)
	}
	return strings.Join(texts, between)
}
