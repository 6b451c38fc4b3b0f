package simulate

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"

	"lrgrade/grader/internal/result"
)

// A spoiler changes or deletes one fact of a plain script, where its pattern matches.
type spoiler struct {
	name, replacement string
	pattern           *regexp.Regexp
}

var spoilers = []spoiler{
	{"a member deleted", "$1", regexp.MustCompile(`(\{ )\S+, `)},
	{"a nonterminal among the members", "$1{ $2, ", regexp.MustCompile(`(\(([A-Z])\) = )\{ `)},
	{"an item deleted", "", regexp.MustCompile(`(?m)^ +\S -> .*•.*\n`)},
	{"a dot moved on", "$1$2 •", regexp.MustCompile(`(?m)^( +\S -> .*)• ([^\s,]+)`)},
	{"a lookahead deleted", "$1", regexp.MustCompile(`(?m)^( +\S -> .*, )[^\s/]+/`)},
	{"a transition led astray", "${1}77", regexp.MustCompile(`(?m)^(goto.* = I)\d+$`)},
	{"an action deleted", "\t$1", regexp.MustCompile(`\t[sr]\d+([\t\n])`)},
	{"a shift to another state", "\ts77", regexp.MustCompile(`\ts\d+`)},
	{"a shift turned into accept", "\tacc", regexp.MustCompile(`\ts\d+`)},
	{"an action in an empty cell", "\t\ts1\t", regexp.MustCompile(`\t\t\t`)},
}

func (s spoiler) spoil(rng *rand.Rand, text string) (string, bool) {
	matches := s.pattern.FindAllStringSubmatchIndex(text, -1)
	if matches == nil {
		return text, false
	}
	match := pick(rng, matches)
	return text[:match[0]] + string(s.pattern.ExpandString(nil, s.replacement, text, match)) + text[match[1]:], true
}

// TestEveryFactCounts spoils one fact of a right script, in a plain notation or an odd one. Its answer must lose points or go to review.
func TestEveryFactCounts(t *testing.T) {
	tried := 0
	for seed := range 700 {
		rng := seeded(seed)
		exam := RandomExam(rng)
		right := plainly(exam.Sit(rng, 0)).Text()
		spoiler, odd := spoilers[seed%len(spoilers)], pick(rng, slices.Concat(oddities, odditiesA))
		spoilt, ok := spoiler.spoil(rng, right)
		if !ok {
			continue
		}
		tried++
		for _, got := range newExaminer(t, exam).mark(odd.rewrite(spoilt)) {
			if section(spoilt, got.ID) != section(right, got.ID) && got.Status == result.Correct {
				t.Errorf("seed %d: %s earns full points with %s, under %s:\n%s", seed, got.ID, spoiler.name, odd.name, section(odd.rewrite(spoilt), got.ID))
			}
		}
	}
	if tried < 400 {
		t.Errorf("only %d scripts could be spoilt", tried)
	}
}
