package pick

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/grader/internal/notation/sets"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func functionOf(q *rubric.Question) vocab.Sense {
	switch {
	case q == nil:
	case q.Kind == rubric.First:
		return vocab.First
	case q.Kind == rubric.Follow:
		return vocab.Follow
	}
	return 0
}

// statements gives what is said of one function. A set that names no function is of its question's.
func (s *sheet) statements(function vocab.Sense) []*sets.Set {
	return slices.DeleteFunc(slices.Clone(s.Sets), func(set *sets.Set) bool {
		if set.Function == 0 {
			return functionOf(s.question(set.Section)) != function
		}
		return set.Function != function
	})
}

func (s *sheet) sets(a *answer.Answer) {
	q := a.Question
	statements := s.statements(functionOf(q))
	stated := &answer.Sets{}
	for _, symbol := range s.Grammar.Nonterminals() {
		asked := slices.Contains(q.Symbols, symbol)
		said, _ := candidates(s, q, about(statements, symbol))
		set, rival := firmest(said)
		value, ok := s.evaluate(set, 0)
		if !ok {
			continue
		}
		stated.Sets = append(stated.Sets, value)
		if asked {
			a.Value = stated
			s.take(a, &set.Piece)
			for _, draft := range said {
				s.draft(a, &draft.Piece)
			}
			if rival != nil {
				s.rival(a, &rival.Piece)
			}
		}
	}
	if a.Value == nil && len(q.Symbols) == 1 && s.soleSet(a) {
		return
	}
	if q.Kind == rubric.First {
		s.addNullability(stated)
	}
	doubtForeign(a, stated)
}

// soleSet reads "{a, b}" as the one set that a question asks for.
func (s *sheet) soleSet(a *answer.Answer) bool {
	lines := s.content(a.Question.ID)
	if len(lines) != 1 {
		return false
	}
	line := &s.Lines[lines[0]]
	c := s.Read(line.Text)
	members, ok := c.Bracketed()
	if !ok || !c.Done() || len(members.Foreign) > 0 {
		return false
	}
	a.Value = &answer.Sets{Sets: []answer.Set{{Pos: line.Pos, Of: a.Question.Symbols[0], Members: members.Symbols, Epsilon: members.Epsilon}}}
	s.take(a, s.wholeLine(lines[0]))
	return true
}

func about(statements []*sets.Set, symbol lr.Symbol) []*sets.Set {
	return slices.DeleteFunc(slices.Clone(statements), func(set *sets.Set) bool { return set.Of != symbol })
}

// firmest gives the last of the firmest statements, and an earlier one that it neither repeats nor completes.
func firmest(said []*sets.Set) (last, rival *sets.Set) {
	for _, set := range said {
		switch {
		case last == nil || set.Standing > last.Standing:
			last, rival = set, nil
		case set.Standing == last.Standing:
			if set.Standing == sets.Stated && (last.Members.Minus(set.Members).Len() > 0 || last.Epsilon && !set.Epsilon && set.Function == vocab.First) {
				rival = last
			}
			last = set
		}
	}
	return last, rival
}

// evaluate gives a set with the student's own values for the sets that it refers to.
func (s *sheet) evaluate(set *sets.Set, depth int) (answer.Set, bool) {
	if set == nil || set.Standing == sets.Unreadable || depth > 6 {
		return answer.Set{}, false
	}
	value := set.Set
	for _, reference := range set.Refers {
		if reference.Of == set.Of && reference.Function == set.Function {
			continue
		}
		other, _ := firmest(about(s.statements(reference.Function), reference.Of))
		part, ok := s.evaluate(other, depth+len(set.Refers))
		if !ok {
			return answer.Set{}, false
		}
		value.Members = value.Members.Union(part.Members)
		value.Epsilon = value.Epsilon || part.Epsilon && !reference.NoEpsilon && set.Function != vocab.Follow
	}
	return value, true
}

// addNullability puts ε in FIRST of the nullable symbols, for a student who gives nullability beside FIRST instead.
func (s *sheet) addNullability(stated *answer.Sets) {
	if slices.ContainsFunc(stated.Sets, func(set answer.Set) bool { return set.Epsilon }) {
		return
	}
	for i := range stated.Sets {
		stated.Sets[i].Epsilon = slices.ContainsFunc(s.Nullables, func(n *sets.Nullable) bool { return n.Symbols.Has(stated.Sets[i].Of) })
	}
}

func (s *sheet) nullable(a *answer.Answer) {
	found := &answer.Nullable{}
	said, own := candidates(s, a.Question, s.Nullables)
	if !own {
		for _, line := range s.content(a.Question.ID) {
			if symbols, ok := sets.NullableIn(s.Page, s.Lines[line].Text); ok && (!s.Lines[line].IsClaimed() || listsEmptyRules(s.Lines[line].Text)) {
				found.Symbols.AddAll(symbols)
				a.Value, said = found, nil
				s.take(a, s.wholeLine(line))
			}
		}
	}
	for _, statement := range said {
		found.Symbols.AddAll(statement.Symbols)
		a.Value = found
		s.take(a, &statement.Piece)
	}
	if s.hedgesNullable(a.Text) {
		guess(a, a.Pos, strings.TrimSpace(a.Text))
	}
}

// hedgesNullable reports whether a text is more than a list, or a yes or no beside each symbol.
func (s *sheet) hedgesNullable(text string) bool {
	for line := range strings.Lines(text) {
		if lex.Senses(line).Has(vocab.Yes) && !slices.ContainsFunc(s.Grammar.Nonterminals(), func(x lr.Symbol) bool { return s.mentions(line, x) }) {
			return true
		}
	}
	return strings.Contains(text, ") = n") || slices.ContainsFunc(strings.Fields(text), func(word string) bool {
		word = strings.Trim(word, ".,;:")
		unknown := len(word) > 5 && !strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsLower(r) }) && lex.Senses(word) == 0 && !s.Names(word) && !strings.Contains(word, "termin")
		return unknown || vocab.Of(word).Has(vocab.Every|vocab.Except|vocab.Not) && !strings.EqualFold(word, "no")
	}) || sentence.Chatty(text)
}

// listsEmptyRules reports whether every arrow of a line leads to ε, as in "A → ε, B → ε".
func listsEmptyRules(text string) bool {
	return !strings.Contains(text, "|") && strings.Count(text, "→")+strings.Count(text, "⇒")+strings.Count(text, ">") == strings.Count(text, "ε")+strings.Count(text, "eps")
}

// doubtForeign doubts members that are more likely a misreading than a slip.
func doubtForeign(a *answer.Answer, stated *answer.Sets) {
	for _, set := range stated.Sets {
		odd := slices.ContainsFunc(set.Foreign, func(member string) bool { return len(member) > 1 || !unicode.IsLetter(rune(member[0])) })
		switch {
		case !slices.Contains(a.Question.Symbols, set.Of):
		case odd:
			a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Unread, Pos: set.Pos, Text: strings.Join(set.Foreign, " ")})
		case a.Question.Kind == rubric.First && set.Members.Has(lr.End) && strings.Contains(a.Text, "#"):
			// Some write # for ε.
			a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Ambiguous, Pos: set.Pos, Text: "#"})
		}
	}
}

// mentions reports whether a text names a symbol.
func (s *sheet) mentions(text string, symbol lr.Symbol) bool {
	for c := s.Read(text); !c.Done(); {
		if found, ok := c.WholeSymbol(); !ok {
			c.Skip()
		} else if found == symbol {
			return true
		}
	}
	return false
}
