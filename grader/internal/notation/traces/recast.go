package traces

import (
	"maps"
	"slices"
	"strings"
)

// recast rewrites the columns that say something in a way of their own, before each is given its field.
func (s *sheet) recast() {
	s.joinLookahead(s.input - 1)
	s.joinLookahead(s.input + 1)
	for column := s.Left; column <= s.Right; column++ {
		texts := columnOf(s.body, column)
		if fieldOf(s.title(column)) == stack {
			s.learnNames(texts)
		} else if t := tapeOf(texts, columnOf(s.body, s.input)); t.isOutput {
			for i := range s.body {
				s.body[i][column].Text = t.actions[i]
			}
			s.output = column
		}
	}
}

// learnNames takes the words of some stacks for the names of states, if each stack opens with the same one and no table has given it.
func (s *sheet) learnNames(stacks []string) {
	const fewest = 3
	names := map[string]bool{}
	for _, text := range stacks {
		words := strings.Fields(text)
		if len(words) == 0 || words[0] != stacks[0] || strings.ContainsAny(text, digits) {
			return
		}
		for _, word := range words {
			if c := s.Read(word); c.Word() == word && !s.Splits(word) {
				names[word] = true
			}
		}
	}
	if len(names) >= fewest && names[stacks[0]] && !s.StateNames[stacks[0]] {
		page := *s.Page
		maps.Copy(names, page.StateNames)
		page.StateNames, s.Page = names, &page
	}
}

// joinLookahead puts the next symbol back before the input, where a column has it and the input is only what comes after it.
func (s *sheet) joinLookahead(column int) {
	if column < s.Left || max(column, s.input) > s.Right {
		return
	}
	var above input
	follows, repeats := 0, 0
	for i := range s.body {
		next, isInput := readInput(s.Page, s.body.Text(i, column))
		rest, _ := readInput(s.Page, s.body.Text(i, s.input))
		isOne := isInput && len(next.symbols)+oneIf(next.ended) == 1
		if !isOne || i == 0 && next.ended {
			return
		}
		follows += oneIf(len(rest.symbols) < len(above.symbols) && slices.Equal(slices.Concat(next.symbols, rest.symbols), above.symbols))
		repeats += oneIf(slices.Equal(next.symbols, rest.symbols[:min(len(rest.symbols), 1)]))
		above = rest
	}
	// The symbol last shifted follows in the same way, but the first row has none.
	for i := 0; i < len(s.body) && follows > 0 && 3*repeats <= 2*len(s.body); i++ {
		next, rest := &s.body[i][column], &s.body[i][s.input]
		if in, _ := readInput(s.Page, next.Text); in.ended && rest.Text == next.Text {
			rest.Text = ""
		}
		next.Text, rest.Text = "", strings.TrimSpace(next.Text+" "+rest.Text)
	}
}
