package traces

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"lrgrade/grader/internal/notation/layout"
)

// link matches what stands between two configurations of a chain, and any action on it: a turnstile, or an arrow after the end marker.
var link = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(\)) *(?:⊢|\|-)(?:_?\{?(\pL+\d*)\}?)? |([$#]\)) *(?:-+(\pL+\d*)-*)?(?:-*>|=>|⇒|→) `)
})

// leadingLink matches an arrow with an action on it, where it opens a line and so belongs to the one above.
var leadingLink = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^ *-+(\pL+\d*)-*(?:>|→) +(\(.*)`) })

// Parted gives a line of its own to each link of a chain such as (0, ab$) ⊢ (0 a 2, b$).
func Parted(lines []layout.Line) []layout.Line {
	chained := func(line layout.Line) bool {
		hasTurnstile := strings.Contains(line.Text, "⊢") || strings.Contains(line.Text, "|-")
		hasTuples := strings.HasPrefix(line.Text, "(") && strings.Count(line.Text, "$)")+strings.Count(line.Text, "#)") > 1
		return (hasTurnstile || hasTuples) && link().MatchString(line.Text)
	}
	if !slices.ContainsFunc(lines, chained) {
		return lines
	}
	var parted []layout.Line
	for _, line := range lines {
		if m := leadingLink().FindStringSubmatch(line.Text); m != nil && len(parted) > 0 {
			parted[len(parted)-1].Text += " " + m[1]
			line.Text, line.Words = m[2], nil
		}
		if !chained(line) {
			parted = append(parted, line)
			continue
		}
		for text := range strings.SplitSeq(link().ReplaceAllString(line.Text, "$1$3 $2$4\n"), "\n") {
			if text = strings.TrimSpace(text); text != "" {
				parted = append(parted, layout.Line{Pos: line.Pos, Text: text, Section: line.Section})
			}
		}
	}
	return parted
}
