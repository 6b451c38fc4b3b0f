package pick

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// looseGroups gives the groups under a question's heading or, if there is none, those that are no state of a collection.
func (s *sheet) looseGroups(q *rubric.Question) (groups []*states.Group, own bool) {
	groups, own = candidates(s, q, s.Groups)
	if own {
		if written := slices.DeleteFunc(slices.Clone(groups), func(g *states.Group) bool { return g.Quoted }); len(written) > 0 {
			return written, true
		}
		return groups, true
	}
	return slices.DeleteFunc(groups, func(g *states.Group) bool { return g.Quoted || g.Section != "" }), false
}

func (s *sheet) allItems(a *answer.Answer) {
	groups, own := s.looseGroups(a.Question)
	if loose := slices.DeleteFunc(slices.Clone(groups), func(g *states.Group) bool { return g.Named() || s.functionOf(g) != 0 }); !own && (len(loose) > 0 || len(s.Collections) > 0) {
		groups = loose
	}
	s.takeItems(a, groups)
}

func (s *sheet) takeItems(a *answer.Answer, groups []*states.Group) {
	if len(groups) == 0 {
		return
	}
	a.Value = &answer.ItemSet{Items: states.Union(groups)}
	for _, g := range groups {
		s.take(a, &g.Piece)
		if g.Quoted {
			guess(a, g.Pos, s.Lines[g.From].Text)
		}
	}
}

// itemSet reads the one set that a closure, goto or state question asks for.
func (s *sheet) itemSet(a *answer.Answer) {
	q := a.Question
	groups, own := s.looseGroups(q)
	if !own {
		groups = s.byShape(q, groups)
	}
	if q.Kind == rubric.Goto {
		groups = slices.DeleteFunc(groups, func(g *states.Group) bool { return s.restates(q, g) })
	}
	if line, ok := s.saysEmpty(q); ok && (len(groups) == 0 || line > groups[len(groups)-1].To || line == groups[len(groups)-1].To && lex.Senses(s.Lines[line].Text).Has(vocab.Not)) {
		a.Value = &answer.ItemSet{Empty: true}
		s.take(a, s.wholeLine(line))
		return
	}
	if len(groups) == 0 {
		return
	}
	// The last set is the result, with what follows it that has no heading of its own.
	last := len(groups) - 1
	for last > 0 && !groups[last].Named() && groups[last].Function() == 0 && !groups[last].Braced() {
		last--
	}
	if q.Kind == rubric.Closure && last > 0 && !states.Within(states.Union(groups[:last]), states.Union(groups[last:])) {
		if slices.ContainsFunc(groups[last].Items, func(item answer.Item) bool { return isGiven(q, item) }) {
			s.rival(a, &groups[0].Piece)
		} else {
			last = 0 // each step gives only what it adds
		}
	}
	if q.Kind == rubric.State && last > 0 && !s.walksPath(groups, q) {
		s.rival(a, &groups[0].Piece)
	}
	// The given items may be quoted in a sentence, and only what they bring in listed.
	quoted := slices.DeleteFunc(slices.Clone(s.Groups), func(g *states.Group) bool {
		return q.Kind != rubric.Closure || !own || g.Section != q.ID || !g.Quoted || !s.restates(q, g) || states.Within(g.Items, states.Union(groups[last:]))
	})
	s.takeItems(a, append(quoted, groups[last:]...))
	if set, ok := a.Value.(*answer.ItemSet); ok && q.Kind == rubric.State {
		s.dropEarlierStates(set, groups[last:])
	}
	for _, g := range groups[:last] {
		s.draft(a, &g.Piece)
	}
	s.reserveOddItems(a)
}

// reserveOddItems doubts, should it be wrong, a set of which some part may be working or may have gone unread.
func (s *sheet) reserveOddItems(a *answer.Answer) {
	q, items := a.Question, a.Value.(*answer.ItemSet).Items
	quotes := q.Kind == rubric.Goto && len(items) > 1 && items[0].Pos == items[1].Pos
	chatty := sentence.Chatty(a.Text)
	odd := slices.ContainsFunc(items, func(item answer.Item) bool {
		foreign := item.Prod == answer.NoProduction
		return quotes && item.Dot > 0 && (foreign || isGiven(q, item)) || foreign && chatty || item.HasLookaheads != items[0].HasLookaheads
	})
	byName := q.Kind == rubric.Closure && strings.Contains(a.Text, "∪")
	if first, _, _ := strings.Cut(a.Text, "\n"); odd || byName {
		guess(a, a.Pos, first)
	}
}

// dropEarlierStates keeps, of states that are each introduced by "after …", the last.
func (s *sheet) dropEarlierStates(set *answer.ItemSet, groups []*states.Group) {
	for i := groups[len(groups)-1].To; i > groups[0].From; i-- {
		if c := lex.Plain(s.Lines[i].Text); c.Keyword(vocab.Prefix) && strings.Contains(c.Rest(), ":") {
			from := s.Lines[i].Pos.Line
			later := slices.DeleteFunc(slices.Clone(set.Items), func(item answer.Item) bool { return item.Pos.Line < from })
			if len(later) > 0 {
				set.Items = later
			}
			return
		}
	}
}

// walksPath reports whether the sets before the last are the way to it, and not other answers.
func (s *sheet) walksPath(groups []*states.Group, q *rubric.Question) bool {
	last := groups[len(groups)-1]
	return len(groups) <= len(q.Path)+1 || states.Within(groups[len(groups)-2].Items, last.Items)
}

func isGiven(q *rubric.Question, item answer.Item) bool {
	return slices.ContainsFunc(q.Items, func(given lr.LookaheadItem) bool { return given.Item == lr.Item{Prod: item.Prod, Dot: item.Dot} })
}

// restates reports whether a group is only the items that the question gives.
func (s *sheet) restates(q *rubric.Question, g *states.Group) bool {
	return (g.Function() != vocab.Goto || g.Quoted) && !slices.ContainsFunc(g.Items, func(item answer.Item) bool { return !isGiven(q, item) })
}

// functionOf gives the function that a set is the value of, by its own heading or by the words above it.
func (s *sheet) functionOf(g *states.Group) vocab.Sense {
	if g.Function() != 0 || g.Named() || g.From == 0 || s.Lines[g.From-1].IsClaimed() {
		return g.Function()
	}
	senses := lex.Senses(s.Lines[g.From-1].Text)
	if senses.Has(vocab.Goto) {
		return vocab.Goto
	}
	return senses & vocab.Closure
}

// byShape picks, among sets under no heading, the one that is called the closure or the goto that a question asks for.
func (s *sheet) byShape(q *rubric.Question, groups []*states.Group) []*states.Group {
	function := map[rubric.Kind]vocab.Sense{rubric.Closure: vocab.Closure, rubric.Goto: vocab.Goto}[q.Kind]
	named := slices.DeleteFunc(slices.Clone(groups), func(g *states.Group) bool { return s.functionOf(g) != function })
	sameKind := slices.DeleteFunc(s.alike(q), func(other *rubric.Question) bool { return other.Kind != q.Kind })
	switch {
	case len(named) == len(sameKind):
		return named[slices.Index(sameKind, q):][:1]
	case len(s.questions) == 1:
		return groups
	}
	return nil
}

// saysEmpty finds, under a question's heading, the last line that says "∅" or "not a viable prefix".
func (s *sheet) saysEmpty(q *rubric.Question) (line int, ok bool) {
	for _, i := range slices.Backward(s.content(q.ID)) {
		text := s.Lines[i].Text
		senses := lex.Senses(text)
		c := lex.Plain(text)
		for !c.Done() && !c.Sees("∅") && c.Rest() != "{}" && c.Rest() != "{ }" {
			c.Rune()
		}
		if s.Lines[i].IsClaimed() {
			senses = lex.Senses(text[max(strings.LastIndex(text, "}"), strings.LastIndex(text, ",")+1):]) &^ vocab.Empty
		}
		none := !s.Lines[i].IsClaimed() && len(strings.Fields(text)) <= 3 && senses.Has(vocab.None) && !senses.Has(vocab.Conflict)
		if !c.Done() || none || senses.Has(vocab.Empty) || senses.Has(vocab.Not) && senses.Has(vocab.Prefix) && deniesPrefix(text) {
			return i, true
		}
	}
	return 0, false
}

// deniesPrefix reports whether a negation comes shortly before a word such as "viable".
func deniesPrefix(text string) bool {
	since := -1
	for c := lex.Plain(text); !c.Done(); {
		switch sense := vocab.Of(c.Skip()); {
		case sense.Has(vocab.Not):
			since = 0
		case sense.Has(vocab.Prefix) && since >= 0 && since <= 4:
			return true
		case since >= 0:
			since++
		}
	}
	return false
}
