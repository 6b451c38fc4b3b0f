package pick

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// without gives the elements that do not match, and leaves the list as it is.
func without[T any](list []T, matches func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), matches)
}

// looseGroups gives the groups under a question's heading or, if there is none, those that no other question can use.
func (s *sheet) looseGroups(q *rubric.Question) (groups []*states.Group, own bool) {
	groups, own = candidates(s, q, s.Groups)
	if own {
		return preferring(groups, func(g *states.Group) bool { return !g.Quoted }), true
	}
	groups = without(groups, func(g *states.Group) bool { return g.Quoted })
	if unplaced := without(groups, func(g *states.Group) bool { return g.Section != "" }); len(unplaced) > 0 || s.isHeaded(q) {
		return unplaced, false
	}
	return without(groups, func(g *states.Group) bool { return g.IsState || s.mayUseItems(g.Section) }), false
}

// mayUseItems reports whether items can be part of the answer to a question, or of its reasons.
func (s *sheet) mayUseItems(id string) bool {
	q := s.question(id)
	return q == nil || ledger.ShapeOf(q).Has(ledger.Items|ledger.Cells|ledger.Conflict|ledger.Merge|ledger.Verdict|ledger.Words)
}

func (s *sheet) allItems(a *answer.Answer) {
	groups, own := s.looseGroups(a.Question)
	listed := without(groups, func(g *states.Group) bool { return g.IsState || s.functionOf(g) != 0 })
	if !own && (len(listed) > 0 || len(s.Collections) > 0) {
		groups = listed
	}
	if len(groups) > 0 {
		s.takeItems(a, groups, states.Union(groups))
	}
}

func (s *sheet) takeItems(a *answer.Answer, groups []*states.Group, items []answer.Item) {
	a.Value = &answer.ItemSet{Items: items}
	for _, g := range groups {
		s.take(a, &g.Piece)
		if astray := g.Section != "" && g.Section != a.Question.ID; g.Quoted || astray {
			guess(a, g.Pos, s.Lines[g.From].Text)
		}
	}
	if slices.ContainsFunc(items, func(item answer.Item) bool { return isOdd(a, item, items) }) {
		first, _, _ := strings.Cut(a.Text, "\n")
		guess(a, a.Pos, first)
	}
}

// isOdd reports whether an item may be working, or may have been misread.
func isOdd(a *answer.Answer, item answer.Item, all []answer.Item) bool {
	foreign := item.Prod == answer.NoProduction
	if item.HasLookaheads != all[0].HasLookaheads || foreign && sentence.Chatty(a.Text) {
		return true
	}
	mayQuote := a.Question.Kind == rubric.Goto && len(all) > 1 && all[0].Pos == all[1].Pos
	isStale := foreign || isGiven(a.Question, item)
	return mayQuote && item.Dot > 0 && isStale
}

// itemSet reads the one set that a closure, goto or state question asks for.
func (s *sheet) itemSet(a *answer.Answer) {
	q := a.Question
	groups, own := s.looseGroups(q)
	if !own {
		groups = s.byShape(q, groups)
	}
	if q.Kind == rubric.Goto {
		groups = without(groups, func(g *states.Group) bool { return restates(q, g) && !s.isSaidToLoop(g) })
	}
	if line, ok := s.saysEmpty(q); ok && s.hasLastWord(line, groups) {
		a.Value = &answer.ItemSet{Empty: true}
		s.take(a, s.wholeLine(line))
		return
	}
	if len(groups) == 0 {
		return
	}
	first := s.resultAmong(a, groups)
	result := groups[first:]
	items := states.Union(result)
	switch q.Kind {
	case rubric.Closure:
		// The given items may be quoted in a sentence, and only what they bring in listed.
		quoted := without(s.Groups, func(g *states.Group) bool {
			isQuote := own && g.Section == q.ID && g.Quoted
			return !isQuote || !restates(q, g) || states.Within(g.Items, items)
		})
		result = append(quoted, result...)
		items = s.withGiven(a, result)
	case rubric.State:
		items = s.lastState(items, result)
	}
	s.takeItems(a, result, items)
	for _, g := range s.Groups {
		isStep := slices.Contains(groups[:first], g)
		if isStep || g.Section == q.ID && states.Within(g.Items, items) {
			s.draft(a, &g.Piece)
		}
	}
}

// hasLastWord reports whether a line comes after all the groups, or denies the last.
func (s *sheet) hasLastWord(line int, groups []*states.Group) bool {
	if len(groups) == 0 {
		return true
	}
	last := groups[len(groups)-1].To
	return line > last || line == last && lex.Senses(s.Lines[line].Text).Has(vocab.Not)
}

// resultAmong gives the index of the last set that has a heading or braces, which is the result with what follows it.
// The sets before it are steps, or else a rival.
func (s *sheet) resultAmong(a *answer.Answer, groups []*states.Group) int {
	q, last := a.Question, len(groups)-1
	standsAlone := func(g *states.Group) bool { return g.Named() || g.Function() != 0 || g.Braced() }
	for last > 0 && !standsAlone(groups[last]) {
		last--
	}
	switch {
	case last == 0:
	case q.Kind == rubric.Closure && !states.Within(states.Union(groups[:last]), states.Union(groups[last:])):
		if !givesAny(q, groups[last].Items) {
			return 0 // each step gives only what it adds
		}
		s.rival(a, &groups[0].Piece)
	case q.Kind == rubric.Goto && !slices.ContainsFunc(states.Union(groups[last:]), func(item answer.Item) bool { return item.Dot > 0 }):
		guess(a, groups[last].Pos, s.Lines[groups[last].From].Text) // it may be only what the closure adds
	case q.Kind == rubric.State && !walksPath(groups, q):
		s.rival(a, &groups[0].Piece)
	}
	return last
}

// withGiven gives the items of a closure. In "I ∪ { … }", the question's own are there by name.
func (s *sheet) withGiven(a *answer.Answer, groups []*states.Group) []answer.Item {
	items := states.Union(groups)
	if givesAny(a.Question, items) {
		return items
	}
	if !groups[0].Adds {
		if s.doubtWords(a); strings.Contains(s.Text(&groups[0].Piece), "∪") {
			guess(a, groups[0].Pos, s.Lines[groups[0].From].Text)
		}
		return items
	}
	for _, given := range a.Question.Items {
		production := s.Grammar.Productions()[given.Prod]
		rule := answer.Rule{Pos: groups[0].Pos, Prod: given.Prod, Head: production.Head, Body: production.Body, Text: s.Grammar.ItemString(given.Item)}
		items = append(items, answer.Item{Rule: rule, Dot: given.Dot, Lookaheads: given.Lookaheads, HasLookaheads: given.Lookaheads.Len() > 0})
	}
	return items
}

// doubtWords doubts an answer that leaves out what the question gives, if it has words or dots that may stand for that.
func (s *sheet) doubtWords(a *answer.Answer) {
	content := s.content(a.Question.ID)
	for i := range s.Lines {
		line := &s.Lines[i]
		if line.Section != a.Question.ID {
			continue
		}
		look := ink.Glance(ink.Tokens(nil, s.Lexicon, line.Text))
		if strings.Contains(line.Text, "...") || look.Prose > 1 && slices.Contains(content, i) {
			guess(a, line.Pos, line.Text)
			return
		}
	}
}

// lastState keeps, of states that are each introduced by "after …", the last.
func (s *sheet) lastState(items []answer.Item, groups []*states.Group) []answer.Item {
	for i := groups[len(groups)-1].To; i > groups[0].From; i-- {
		if c := lex.Plain(s.Lines[i].Text); c.Keyword(vocab.Prefix) && strings.Contains(c.Rest(), ":") {
			return preferring(items, func(item answer.Item) bool { return item.Pos.Line >= s.Lines[i].Pos.Line })
		}
	}
	return items
}

// walksPath reports whether the sets before the last are the way to it, and not other answers.
func walksPath(groups []*states.Group, q *rubric.Question) bool {
	last := groups[len(groups)-1]
	return len(groups) <= len(q.Path)+1 || states.Within(groups[len(groups)-2].Items, last.Items)
}

func givesAny(q *rubric.Question, items []answer.Item) bool {
	return slices.ContainsFunc(items, func(item answer.Item) bool { return isGiven(q, item) })
}

func isGiven(q *rubric.Question, item answer.Item) bool {
	return slices.ContainsFunc(q.Items, func(given lr.LookaheadItem) bool { return given.Item == lr.Item{Prod: item.Prod, Dot: item.Dot} })
}

// restates reports whether a group is only the items that the question gives.
func restates(q *rubric.Question, g *states.Group) bool {
	return (g.Function() != vocab.Goto || g.Quoted) && !slices.ContainsFunc(g.Items, func(item answer.Item) bool { return !isGiven(q, item) })
}

// isSaidToLoop reports whether the words after a set say that it is the same again, so that it is a result and no restated task.
func (s *sheet) isSaidToLoop(g *states.Group) bool {
	text := s.Lines[g.To].Text
	for c := lex.Plain(text[strings.LastIndex(text, "}")+1:]); g.Braced() && !c.Done(); {
		if vocab.CueOf(c.Skip()).Has(vocab.Same | vocab.Loops) {
			return true
		}
	}
	return false
}

// functionOf gives the function that a set is the value of, by its own heading or by the words before it.
func (s *sheet) functionOf(g *states.Group) vocab.Sense {
	const titleLines = 3
	if g.Function() != 0 || g.Named() {
		return g.Function()
	}
	for i := g.From; i >= max(0, g.From-titleLines) && (i == g.From || !s.Lines[i].IsClaimed()); i-- {
		switch senses := lex.Senses(s.Lines[i].Text); {
		case senses.Has(vocab.Goto):
			return vocab.Goto
		case senses.Has(vocab.Closure):
			return vocab.Closure
		}
	}
	return 0
}

// byShape picks, among sets under no heading, the one that is called the closure or the goto that a question asks for.
func (s *sheet) byShape(q *rubric.Question, groups []*states.Group) []*states.Group {
	function := map[rubric.Kind]vocab.Sense{rubric.Closure: vocab.Closure, rubric.Goto: vocab.Goto}[q.Kind]
	named := without(groups, func(g *states.Group) bool { return s.functionOf(g) != function })
	named = preferring(named, func(g *states.Group) bool { return !g.IsState })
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
		claimed, compact := s.Lines[i].IsClaimed(), strings.ReplaceAll(text, " ", "")
		if claimed {
			senses = lex.Senses(text[max(strings.LastIndex(text, "}"), strings.LastIndex(text, ",")+1):]) &^ vocab.Empty
		}
		isSet := strings.Contains(text, "∅") || strings.HasSuffix(compact, "{}") || senses.Has(vocab.Empty)
		none := !claimed && len(strings.Fields(text)) <= 3 && senses&(vocab.None|vocab.Conflict) == vocab.None
		notViable := senses.Has(vocab.Not) && senses.Has(vocab.Prefix) && deniesPrefix(text)
		if isSet || none || notViable {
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
