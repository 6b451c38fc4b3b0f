package pick

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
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

// A solver gives the student's sets their values. It holds all that is said of each.
type solver struct {
	said   map[sets.Reference][]*sets.Set
	values map[sets.Reference]*answer.Set // nil for a set that has none
}

// solver sorts the statements by their sets. One that names no function is of its question's.
func (s *sheet) solver() *solver {
	v := &solver{map[sets.Reference][]*sets.Set{}, map[sets.Reference]*answer.Set{}}
	for _, set := range s.Sets {
		name := sets.Reference{Function: cmp.Or(set.Function, functionOf(s.question(set.Section))), Of: set.Of}
		v.said[name] = append(v.said[name], set)
	}
	return v
}

// relistSets reads anew, by their regularity alone, the sets under a question's heading or under none, unless they have been read whole.
func (s *sheet) relistSets(q *rubric.Question) {
	for _, section := range [...]string{q.ID, ""} {
		s.Sets = sets.Relisted(s.Page, section, s.Sets)
	}
}

func (s *sheet) sets(a *answer.Answer) {
	s.relistSets(a.Question)
	q, solver, stated := a.Question, s.solver(), &answer.Sets{}
	for _, symbol := range s.Grammar.Nonterminals() {
		all := solver.said[sets.Reference{Function: functionOf(q), Of: symbol}]
		said, _ := candidates(s, q, slices.DeleteFunc(slices.Clone(all), func(set *sets.Set) bool { return set.Standing == sets.Partial }))
		set, rival := firmest(said)
		value := solver.evaluate(set)
		asked := slices.Contains(q.Symbols, symbol)
		if value == nil {
			if all, own := candidates(s, q, all); asked && own {
				guess(a, all[0].Piece.Pos, s.Lines[all[0].From].Text) // the set is spoken of, so it may not be missing
			}
			continue
		}
		if stated.Sets = append(stated.Sets, *value); !asked {
			continue
		}
		a.Value = stated
		s.take(a, &set.Piece)
		for _, draft := range said {
			s.draft(a, &draft.Piece)
		}
		if rival != nil {
			s.rival(a, &rival.Piece)
		}
		s.takeWorking(a, solver, value, all, set)
		doubtForeign(a, value)
	}
	if a.Value == nil && len(q.Symbols) == 1 {
		s.soleSet(a)
	} else if q.Kind == rubric.First {
		s.addNullability(stated)
	}
}

// takeWorking accounts for the statements that give a part of a set. One that comes after its value should add nothing to it.
func (s *sheet) takeWorking(a *answer.Answer, solver *solver, value *answer.Set, all []*sets.Set, final *sets.Set) {
	at := slices.Index(all, final)
	for i, set := range all {
		if set.Section != final.Section || set.Standing == sets.Unreadable {
			continue
		}
		if set.Standing == sets.Partial {
			s.draft(a, &set.Piece)
		}
		part := solver.evaluate(set)
		switch {
		case i <= at:
		case set.Standing == sets.Partial && set.Members.Minus(value.Members).Len() > 0:
			s.rival(a, &set.Piece)
		case part == nil || part.Members.Minus(value.Members).Len() > 0:
			guess(a, set.Piece.Pos, s.Lines[set.From].Text)
		}
	}
}

// soleSet reads "{a, b}" as the one set that a question asks for.
func (s *sheet) soleSet(a *answer.Answer) {
	lines := s.content(a.Question.ID)
	if len(lines) != 1 {
		return
	}
	line := &s.Lines[lines[0]]
	c := s.Read(line.Text)
	if members, ok := c.Bracketed(); ok && c.Done() && len(members.Foreign) == 0 {
		a.Value = &answer.Sets{Sets: []answer.Set{{Pos: line.Pos, Of: a.Question.Symbols[0], Members: members.Symbols, Epsilon: members.Epsilon}}}
		s.take(a, s.wholeLine(lines[0]))
	}
}

// firmest gives the last of the firmest statements, and an earlier one that it neither repeats nor completes.
func firmest(said []*sets.Set) (last, rival *sets.Set) {
	for _, set := range said {
		switch {
		case last == nil || set.Standing > last.Standing:
			last, rival = set, nil
		case set.Standing == last.Standing:
			dropsEpsilon := last.Epsilon && !set.Epsilon && set.Function == vocab.First
			if set.Standing >= sets.InPassing && (dropsEpsilon || last.Members.Minus(set.Members).Len() > 0) {
				rival = last
			}
			last = set
		}
	}
	return last, rival
}

// evaluate gives a set with the student's own values for the sets that it refers to.
func (v *solver) evaluate(set *sets.Set) *answer.Set {
	if set == nil || set.Standing == sets.Unreadable {
		return nil
	}
	value := set.Set
	for _, reference := range set.Refers {
		if reference.Of == set.Of && reference.Function == set.Function {
			continue
		}
		part := v.valueOf(sets.Reference{Function: reference.Function, Of: reference.Of})
		if part == nil {
			return nil
		}
		passesEpsilon := !reference.NoEpsilon && set.Function != vocab.Follow
		value.Members, value.Epsilon = value.Members.Union(part.Members), value.Epsilon || part.Epsilon && passesEpsilon
	}
	return &value
}

// valueOf gives the value of a set by its name. Sets that are only given by each other have none.
func (v *solver) valueOf(name sets.Reference) *answer.Set {
	if _, known := v.values[name]; !known {
		v.values[name] = nil
		if set, _ := firmest(v.said[name]); set != nil && set.Standing > sets.Partial {
			v.values[name] = v.evaluate(set)
		}
	}
	return v.values[name]
}

// addNullability puts ε in FIRST of the nullable symbols, for a student who gives nullability beside FIRST instead.
func (s *sheet) addNullability(stated *answer.Sets) {
	if slices.ContainsFunc(stated.Sets, func(set answer.Set) bool { return set.Epsilon }) {
		return
	}
	// Among states or steps, a word such as "null" is about something else.
	said := without(s.Nullables, func(n *sets.Nullable) bool {
		q := s.question(n.Section)
		return q != nil && q.Method != lr.LL1 && ledger.ShapeOf(q).Has(ledger.Transitions|ledger.Steps)
	})
	for i := range stated.Sets {
		stated.Sets[i].Epsilon = slices.ContainsFunc(said, func(n *sets.Nullable) bool { return n.Symbols.Has(stated.Sets[i].Of) })
	}
}

// doubtForeign doubts members that are more likely a misreading than a slip.
func doubtForeign(a *answer.Answer, set *answer.Set) {
	switch {
	case slices.ContainsFunc(set.Foreign, func(member string) bool { return len(member) > 1 || !unicode.IsLetter(rune(member[0])) }):
		a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Unread, Pos: set.Pos, Text: strings.Join(set.Foreign, " ")})
	case a.Question.Kind == rubric.First && set.Members.Has(lr.End) && strings.Contains(a.Text, "#"):
		// Some write # for ε.
		a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Ambiguous, Pos: set.Pos, Text: "#"})
	}
}

func (s *sheet) nullable(a *answer.Answer) {
	said, own := candidates(s, a.Question, s.Nullables)
	var listed []*sets.Nullable // under the heading, a list need not say what it is of
	for _, i := range s.content(a.Question.ID) {
		line := &s.Lines[i]
		stated := slices.ContainsFunc(said, func(n *sets.Nullable) bool { return n.From == i })
		mayList := !own && !line.IsClaimed() || listsEmptyRules(line.Text)
		if n, ok := sets.NullableOn(s.Page, i); ok && mayList && !stated {
			listed = append(listed, n)
		}
	}
	if !own && listed != nil {
		said = nil
	}
	found := &answer.Nullable{}
	for _, statement := range append(said, listed...) {
		found.Symbols.AddAll(statement.Symbols)
		a.Value = found
		s.take(a, &statement.Piece)
	}
	// A student who only says what is not nullable may mean that the rest is.
	onlyDenies := found.Symbols.Len() == 0 && lex.Senses(a.Text).Has(vocab.Not)
	if onlyDenies || strings.Contains(a.Text, ") = n") || sentence.Chatty(a.Text) {
		guess(a, a.Pos, strings.TrimSpace(a.Text))
	}
}

// listsEmptyRules reports whether a line has arrows, and each leads to ε, as in "A → ε, B → ε".
func listsEmptyRules(text string) bool {
	arrows := strings.Count(text, "→") + strings.Count(text, "⇒") + strings.Count(text, ">")
	return arrows > 0 && !strings.Contains(text, "|") && arrows == strings.Count(text, "ε")+strings.Count(text, "eps")
}
