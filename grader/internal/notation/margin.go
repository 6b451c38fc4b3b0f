package notation

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
)

// fewestNumbered is the number of lines from which a count down the whole margin is no list or table.
const fewestNumbered = 8

var lineNumber = regexp.MustCompile(`^ *(\d+) ?[:|│]?(\t| {1,2}|$)`)

// withoutMargin takes the line numbers off a text that was pasted from a listing: every line has its own number.
func withoutMargin(file document.File) document.File {
	if !file.Format.IsSource() || !lineNumber.MatchString(file.Text[:strings.IndexByte(file.Text+"\n", '\n')]) {
		return file
	}
	lines := strings.Split(strings.TrimRight(file.Text, "\n"), "\n")
	for i, line := range lines {
		found := lineNumber.FindStringSubmatch(line)
		if found == nil || strings.TrimLeft(found[1], "0") != strconv.Itoa(i+1) {
			return file
		}
		lines[i] = line[len(found[0]):]
	}
	// The rows of a bare table or trace may be numbered so too, but none of them is blank or a heading.
	if len(lines) >= fewestNumbered && slices.ContainsFunc(lines, func(line string) bool { return len(strings.TrimSpace(line)) < 4 }) {
		file.Text = strings.Join(lines, "\n") + "\n"
	}
	return file
}
