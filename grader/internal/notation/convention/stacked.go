package convention

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// inferStacking finds signs that are typed on a line of their own and belong to the next line or the last:
// a caret under the place of an item's dot, or a symbol over an arrow.
func (s *Script) inferStacking() {
	s.unstack(-1, s.withCaret)
	s.unstack(+1, s.withLabels)
}

// unstack moves each line that join accepts into its neighbour, if there are enough of them to be a habit.
func (s *Script) unstack(side int, join func(signs, line string) (string, bool)) {
	joined := map[int]string{}
	for i := max(-side, 0); i < len(s.Lines)-max(side, 0); i++ {
		if signs := s.Lines[i].Text; strings.HasPrefix(signs, "  ") {
			if text, ok := join(signs, s.Lines[i+side].Text); ok {
				joined[i] = text
			}
		}
	}
	if len(joined) < enoughRules {
		return
	}
	s.copyLines()
	var c Convention
	for i := range s.Lines {
		text, ok := joined[i]
		if !ok {
			continue
		}
		line := &s.Lines[i+side]
		if c.Places == nil {
			c.Habit = answer.Habit{Written: strings.TrimSpace(s.Lines[i].Text), Meant: strings.TrimSpace(text)}
		}
		line.Text, line.Words, c.Places = text, nil, append(c.Places, line.Pos)
		s.Lines[i].Text, s.Lines[i].Words = "", nil
	}
	s.Conventions = append(s.Conventions, c)
}

func (s *Script) withCaret(signs, line string) (string, bool) {
	if caret := strings.TrimSpace(signs); caret != "^" && caret != "↑" || s.Lexicon.HasItem(line) {
		return "", false
	}
	column, runes := len(signs)-len(strings.TrimLeft(signs, " ")), []rune(line+"  ")
	if column > len(runes) || !strings.ContainsAny(string(runes[:column]), "→>=") {
		return "", false
	}
	return string(runes[:column]) + " • " + string(runes[column:]), true
}

// withLabels writes each symbol of a line into the shaft of the arrow below it.
func (s *Script) withLabels(signs, line string) (string, bool) {
	if !strings.Contains(line, "--") {
		return "", false
	}
	above, runes := []rune(signs), []rune(line)
	for end := len(above); end > 0; end-- {
		start := end
		for start > 0 && !unicode.IsSpace(above[start-1]) {
			start--
		}
		if start == end {
			continue
		}
		middle := (start + end - 1) / 2
		if middle >= len(runes) || runes[middle] != '-' || !s.Lexicon.Names(string(above[start:end])) {
			return "", false
		}
		runes, end = slices.Insert(runes, middle, []rune("-"+string(above[start:end]))...), start
	}
	return string(runes), len(runes) > len([]rune(line))
}

// inferSharedHeads finds items that are listed under their left side, which stands on a line of its own.
func (s *Script) inferSharedHeads() {
	heads := map[int]int{} // by the line of a right side, that of its left side
	for i := 0; i < len(s.Lines); i++ {
		head, ok := s.loneHead(s.Lines[i].Text)
		for at := i; ok && i+1 < len(s.Lines) && s.isDottedBody(head, s.Lines[i+1].Text); i++ {
			heads[i+1] = at
		}
	}
	if len(heads) < enoughRules {
		return
	}
	written := s.Lines
	s.isCopy = false
	s.copyLines()
	for line, head := range heads {
		left := strings.TrimRight(strings.TrimSpace(written[head].Text), ":=->→ ")
		s.Lines[line].Text, s.Lines[line].Words = left+" → "+strings.TrimLeft(written[line].Text, " |"), nil
		s.Lines[head].Text, s.Lines[head].Words = "", nil
	}
}

// loneHead reads a line that is only a left side and its arrow.
func (s *Script) loneHead(text string) (lr.Symbol, bool) {
	c := s.Lexicon.Read(text)
	head, ok := c.WholeSymbol()
	if !ok || !s.Lexicon.IsNonterminal(head) {
		return 0, false
	}
	return head, (c.Arrow() || c.Eat(":")) && c.Done()
}

func (s *Script) isDottedBody(head lr.Symbol, text string) bool {
	c := s.Lexicon.Read(strings.TrimLeft(text, " |"))
	if c.Done() || c.StartsRule() {
		return false
	}
	w, ok := c.RightSide(head)
	return ok && w.Dotted
}
