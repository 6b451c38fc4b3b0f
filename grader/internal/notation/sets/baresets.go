package sets

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// bareSets reads a line such as "A: {b, d}" or "FOLLOW: S = {$}, A = {b}", which names no function for each set.
func (f *reader) bareSets(i int, context vocab.Sense) bool {
	line := &f.Lines[i]
	c := f.Read(line.Text)
	if rule := c; rule.StartsRule() {
		if strings.Contains(line.Text, "•") {
			return false
		}
		if w, ok := rule.Rule(); ok && (w.Dotted || w.Prod != answer.NoProduction && (context == 0 && !f.listGoesOn(rule) || rule.Done() || rule.Sees("|"))) {
			return false
		}
	}
	if titled := c; len(titled.Letters()) > 2 && titled.Eat(":") {
		if context = vocab.Of(c.Letters()) & setFunctions; context == 0 {
			return false
		}
		c = titled
	}
	var sets []*Set
	for printed := c.Eat("{"); !c.Done() && (!printed || !c.Eat("}")); {
		start := 0
		if len(sets) > 0 {
			start = c.At
		}
		subjects, members, ok := f.bareSet(&c)
		if !ok {
			return false
		}
		for _, of := range subjects {
			sets = append(sets, &Set{Piece: f.PieceAt(i), Function: context, Standing: Stated,
				Set: answer.Set{Pos: line.Pos, Of: of, Members: members.Symbols, Epsilon: members.Epsilon, Foreign: members.Foreign}})
			sets[len(sets)-1].Claim(i, start, c.At)
		}
		if c.EatAll(",;."); c.Sees("(") || c.Eat("//") {
			break
		}
	}
	if context == setFunctions || len(sets) == 0 || slices.ContainsFunc(sets, func(set *Set) bool { return f.holdsNonterminal(set.Members) }) {
		return false
	}
	f.Sets = append(f.Sets, sets...)
	return true
}

// listGoesOn tells "B → b, ε" from a production that another follows.
func (f *reader) listGoesOn(c lex.Cursor) bool {
	if f.Names(",") || !c.Eat(",") {
		return false
	}
	more := c.List("")
	return c.Done() && (more.Epsilon || more.Symbols.Len() > 0)
}

// bareSet reads "A: {b, d}", or "A, B = b d" for two symbols at once.
func (f *reader) bareSet(c *lex.Cursor) (subjects []lr.Symbol, members lex.Members, ok bool) {
	for more := true; more; more = c.Eat(",") {
		c.Eat("F(")
		of, ok := c.WholeSymbol()
		if !ok || !f.IsNonterminal(of) {
			return nil, members, false
		}
		subjects = append(subjects, of)
		c.Eat(")")
	}
	arrow := c.AnyArrow()
	if !arrow && !c.EatOne("=:|") && c.Space() < 2 && !c.Sees("{") {
		return nil, members, false
	}
	if members, ok = c.Bracketed(); ok {
		return subjects, members, true
	}
	members, ok = f.unbracketed(c)
	return subjects, members, ok && (!arrow || f.listsTerminals(c.Text, members))
}

// listsTerminals tells "A → b, d" from a production.
func (f *reader) listsTerminals(text string, members lex.Members) bool {
	return members.Symbols.Has(lr.End) || strings.Contains(text, ",") && !f.Names(",")
}

func (f *reader) holdsNonterminal(set lr.Set) bool {
	return slices.ContainsFunc(slices.Collect(set.All()), f.IsNonterminal)
}
