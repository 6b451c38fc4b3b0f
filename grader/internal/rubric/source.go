package rubric

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/glyph"
)

// Straighten gives TOML that has been through a word processor its plain quotes and spaces back.
func Straighten(text string) string {
	tidy, _ := straighten(text)
	return tidy
}

// straighten undoes what a word processor does to TOML's punctuation, and leaves
// the contents of strings as they are. It also gives the outline: the same lines
// without comments, and with only the letters of strings, so that no bracket or
// equals sign in them can mislead.
func straighten(text string) (tidy, outline string) {
	var out, bare strings.Builder
	for text != "" {
		c, size := utf8.DecodeRuneInString(text)
		switch folded := glyph.Fold(text[:size]); {
		case c == '#':
			comment, _, _ := strings.Cut(text, "\n")
			size = len(comment)
			out.WriteString(comment)
		case folded == `"` || folded == "'":
			var literal string
			literal, size = scanString(text, folded)
			out.WriteString(literal)
			bare.WriteString(strings.Map(maskSign, literal))
		default:
			out.WriteString(folded)
			bare.WriteString(folded)
		}
		text = text[size:]
	}
	return out.String(), bare.String()
}

func maskSign(c rune) rune {
	if strings.ContainsRune("[]{}=.", c) {
		return '_'
	}
	return c
}

// scanString reads the string that the text starts with and gives it with
// straight quotes. Curly ones close it only if a curly one opened it, or if they come in threes.
func scanString(text, quote string) (literal string, size int) {
	count := 1
	if quotes(text, quote, 3) > 0 {
		count = 3
	}
	delimiter, start := strings.Repeat(quote, count), quotes(text, quote, count)
	for i := start; i < len(text); i++ {
		end := quotes(text[i:], quote, count)
		mayClose := count == 3 || start > count || end == count // a curly quote has more bytes
		switch {
		case text[i] == '\\' && quote == `"`:
			i++
		case text[i] == '\n' && count == 1:
			return delimiter + text[start:i], i
		case count == 3 && strings.HasPrefix(text[i:], delimiter+quote):
			// The content ends in a quote, as in '''S -> A''''.
		case end > 0 && mayClose:
			return delimiter + text[start:i] + delimiter, i + end
		}
	}
	return delimiter + text[start:], len(text)
}

// quotes measures count quotation marks, straight or curly, at the start of the text. It gives 0 if there are fewer.
func quotes(text, quote string, count int) int {
	size := 0
	for range count {
		_, width := utf8.DecodeRuneInString(text[size:])
		if glyph.Fold(text[size:size+width]) != quote {
			return 0
		}
		size += width
	}
	return size
}

// locate gives the line of each table and key by its path, such as
// "/exercise/0/question/2/kind". The TOML library keeps no positions within arrays of tables.
func locate(outline string) map[string]int {
	lines, lengths := map[string]int{}, map[string]int{}
	table, depth := "", 0
	for i, line := range strings.Split(outline, "\n") {
		line = strings.TrimSpace(line)
		if key, _, isKey := strings.Cut(line, "="); depth == 0 && isKey {
			path := table
			for _, part := range keyParts(key) {
				if path += "/" + part; lines[path] == 0 {
					lines[path] = i + 1
				}
			}
		} else if depth == 0 && strings.HasPrefix(line, "[") {
			table = headerPath(line, lengths)
			lines[table] = i + 1
		}
		depth += strings.Count(line, "[") + strings.Count(line, "{") - strings.Count(line, "]") - strings.Count(line, "}")
	}
	return lines
}

// headerPath gives the path of [a.b] or [[a.b]], and counts the latter in its array's length.
func headerPath(header string, lengths map[string]int) string {
	path, parts := "", keyParts(strings.Trim(header, "[]"))
	for i, part := range parts {
		path += "/" + part
		if i == len(parts)-1 && strings.HasPrefix(header, "[[") {
			lengths[path]++
		}
		if n := lengths[path]; n > 0 {
			path += "/" + strconv.Itoa(n-1)
		}
	}
	return path
}

func keyParts(key string) []string {
	parts := strings.Split(key, ".")
	for i, part := range parts {
		parts[i] = strings.Trim(part, " \t\"'")
	}
	return parts
}
