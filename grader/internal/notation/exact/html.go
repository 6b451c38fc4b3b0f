package exact

import (
	"html"
	"regexp"
	"strings"
	"sync"
)

var plainTag = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)</?(p|br|div|pre|code|span)(\s[^<>]*)?/?>`)
})

// stripTags undoes what a platform's text box makes of a pasted block. The notation has no "<" of its
// own, so any other tag is the student's, and may strike something out: the block is then no longer exact.
func (b *block) stripTags() {
	for i := range b.lines {
		text := plainTag().ReplaceAllString(b.lines[i].text, " ")
		b.closed = b.closed && !strings.Contains(text, "<")
		b.lines[i].text = html.UnescapeString(text)
	}
}
