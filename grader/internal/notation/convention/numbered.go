package convention

import (
	"regexp"
	"strings"

	"lrgrade/grader/internal/answer"
)

var (
	itemNumber   = regexp.MustCompile(`(?:^|\s)[(\[]?(\d+)[)\].:]\s*`)
	setOfNumbers = regexp.MustCompile(`\{\s*\d+(\s*[,;]?\s*\d+)*\s*\}`)
	aNumber      = regexp.MustCompile(`\d+`)
)

// inferNumberedItems finds a numbered list of items, and writes them out in the sets that give only their numbers.
func (s *Script) inferNumberedItems() {
	if !s.hasSetsOfNumbers() {
		return
	}
	items, ok := s.numberedItems()
	if !ok {
		return
	}
	var c Convention
	s.rewriteRows(&c, func(text string) string {
		// The list's numbers have done their job, and must not pass for the names of states.
		if s.Lexicon.HasItem(text) {
			text = itemNumber.ReplaceAllString(text, "   ")
		}
		return setOfNumbers.ReplaceAllStringFunc(text, func(set string) string {
			var written []string
			for _, number := range aNumber.FindAllString(set, -1) {
				if items[number] == "" {
					return set
				}
				if written = append(written, "["+items[number]+"]"); c.Written == "" {
					c.Habit = answer.Habit{Written: number, Meant: items[number]}
				}
			}
			return "{ " + strings.Join(written, " ") + " }"
		})
	})
	s.Conventions = append(s.Conventions, c)
}

// hasSetsOfNumbers reports whether there are several, and no terminal that they could be made of.
func (s *Script) hasSetsOfNumbers() bool {
	sets := 0
	for _, text := range s.texts() {
		if _, after, ok := strings.Cut(text, "{"); ok && strings.IndexAny(strings.TrimLeft(after, " "), "0123456789") == 0 {
			for _, set := range setOfNumbers.FindAllString(text, -1) {
				if s.Lexicon.Names(aNumber.FindString(set)) {
					return false
				}
				sets++
			}
		}
	}
	return sets > enoughRules
}

// numberedItems gives the items that have a number before them, unless one number has two.
func (s *Script) numberedItems() (map[string]string, bool) {
	items := map[string]string{}
	for _, text := range s.texts() {
		for _, at := range itemNumber.FindAllStringSubmatchIndex(text, -1) {
			c, number := s.Lexicon.Read(text[at[1]:]), text[at[2]:at[3]]
			w, ok := c.Rule()
			if !ok || !w.Dotted {
				continue
			}
			if after := c; items[number] != "" || after.EatOne(",;") && after.StartsRule() {
				return nil, false // they are the names of states
			}
			items[number] = strings.Trim(c.Text[:c.At], " []")
		}
	}
	return items, len(items) > enoughRules
}
