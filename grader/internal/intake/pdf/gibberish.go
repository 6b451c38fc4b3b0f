package pdf

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/intake/layout"
)

// A usage is what the text layer says was set in one font.
type usage struct {
	distinct   []rune // the first few, in order of first use
	odd        map[rune]bool
	all, oddly int
}

// markGibberish makes unknown the characters of each font whose text layer is not what its glyphs show.
func markGibberish(pages []layout.Page) {
	usages := map[string]*usage{}
	for _, page := range pages {
		var u *usage
		for i := range page.Glyphs {
			g := &page.Glyphs[i]
			if i == 0 || g.Font != page.Glyphs[i-1].Font {
				if u = usages[g.Font]; u == nil {
					u = &usage{odd: map[rune]bool{}}
					usages[g.Font] = u
				}
			}
			char, _ := utf8.DecodeRuneInString(g.Text)
			u.add(char)
		}
	}
	for font, u := range usages {
		if !u.isGibberish() {
			continue
		}
		for _, page := range pages {
			for i := range page.Glyphs {
				if page.Glyphs[i].Font == font {
					page.Glyphs[i].Text = layout.Unknown
				}
			}
		}
	}
}

// telling is how many distinct characters show that a font counts them off.
const telling = 6

func (u *usage) add(char rune) {
	if len(u.distinct) < telling && !slices.Contains(u.distinct, char) {
		u.distinct = append(u.distinct, char)
	}
	if u.all++; isOdd(char) {
		u.odd[char] = true
		u.oddly++
	}
}

// isOdd reports whether a character is rare in any answer.
func isOdd(char rune) bool {
	if char > unicode.MaxASCII {
		return char == utf8.RuneError || strings.ContainsRune("¡¢£¤¥¦§¨©ª¬®¯±´µ¶¸º¼½¾¿ÐÞðþ", char)
	}
	return strings.ContainsRune("!\"#%&@\\^`~?", char)
}

func (u *usage) isGibberish() bool {
	const severalOdd = 5
	isScrambled := len(u.odd) >= severalOdd && 4*u.oddly > u.all
	isMostlyUnknown := u.odd[utf8.RuneError] && 2*u.oddly > u.all && u.all > 2*telling
	return u.countsOff() || isScrambled || isMostlyUnknown
}

// countsOff reports whether the font numbers its glyphs in order of first use. Text that
// opens with the digits or the alphabet in order, as a table may, is not meant.
func (u *usage) countsOff() bool {
	if len(u.distinct) < telling || !unicode.IsPunct(u.distinct[0]) {
		return false
	}
	// PDFium drops the code that falls on the space.
	return slices.IsSorted(u.distinct) && u.distinct[telling-1]-u.distinct[0] <= telling && u.distinct[0] < '#'
}
