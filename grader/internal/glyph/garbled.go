package glyph

import (
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// garbled matches what one character of UTF-8 becomes when it is read as Windows-1252, as "→" becomes "â†’".
var garbled = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`â[^\x00-\x7F]{2}|[ÂÃÎ][^\x00-\x7F]`) })

// ungarbled mends text that has been decoded twice, in whole or in part.
func ungarbled(text string) string {
	if !strings.ContainsAny(text, "âÂÃÎ") {
		return text
	}
	return garbled().ReplaceAllStringFunc(text, func(run string) string {
		var data []byte
		for _, r := range run {
			b, ok := charmap.Windows1252.EncodeRune(r)
			if isUnassigned := r < 0xA0; !ok && isUnassigned {
				b = byte(r)
			}
			data = append(data, b)
		}
		if !utf8.Valid(data) || utf8.RuneCount(data) != 1 {
			return run
		}
		return string(data)
	})
}
