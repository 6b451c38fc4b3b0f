package sets

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A Set is one statement of a FIRST or FOLLOW set.
type Set struct {
	ink.Piece
	answer.Set
	// Function is vocab.First or vocab.Follow, or zero where nothing says which.
	Function vocab.Sense
	Standing Standing
	// Refers lists the other sets that are part of this one, in place of their members.
	Refers []Reference
}

// Standing is how firmly a statement gives a set's value.
type Standing int

// The standings, weakest first.
const (
	Unreadable Standing = iota // it speaks of the set, and gives no value that can be read
	Derived                    // the value refers to other sets
	InPassing                  // the value ends a sentence, or a chain about another set
	Stated
)

// A Reference is a set named inside another's value.
type Reference struct {
	Function  vocab.Sense
	Of        lr.Symbol
	NoEpsilon bool
}

const setFunctions = vocab.First | vocab.Follow

// longestSet is how many lines one statement may run over.
const longestSet = 12

func (f *reader) findSets() {
	var context vocab.Sense // the function that the lines above are about
	for i := 0; i < len(f.Lines); i++ {
		line := &f.Lines[i]
		if i > 0 && line.Section != f.Lines[i-1].Section || line.IsOwned() {
			context = 0
		}
		if line.IsOwned() || line.Blank() {
			continue
		}
		senses := lex.Senses(line.Text)
		if f.bareSets(i, context) || f.nullableStatements(i, senses) {
			continue
		}
		senses &= setFunctions
		if senses != 0 || strings.Contains(line.Text, "P(") || strings.Contains(line.Text, "S(") {
			if f.setStatements(i); !f.used[i] && senses != 0 {
				context = subjectOf(line.Text, senses)
			}
		}
	}
}

// subjectOf tells which function a title is about when it names both: the one outside its brackets, or the one before its colon.
func subjectOf(title string, named vocab.Sense) vocab.Sense {
	if named != setFunctions {
		return named
	}
	outside, _, _ := strings.Cut(title, "(")
	if fields := strings.Fields(title); strings.HasSuffix(title, ":") && len(fields) > 3 && !lex.Senses(title).Has(vocab.And) {
		outside = fields[len(fields)-1]
	}
	return cmp.Or(lex.Senses(outside)&setFunctions, named)
}

// setCall reads "FOLLOW(A)", "First[A]", "FIRST1(A)", "follow A" or "FOLLOW of A".
// The symbol is answer.Foreign when the argument is anything but one nonterminal.
func (f *reader) setCall(c *lex.Cursor) (function vocab.Sense, of lr.Symbol, ok bool) {
	ahead := *c
	name := ahead.Letters()
	if function = vocab.Of(name) & setFunctions; function == 0 {
		return 0, 0, false
	}
	if len(name) <= 2 && (!strings.HasPrefix(ahead.Text[ahead.At:], "(") || name == "s" || name == "p") {
		return 0, 0, false
	}
	ahead.Eat("_1", "1", "_")
	opened := ahead.EatOne("([{")
	if !opened {
		ahead.Eat("set of ", "set for ", "of ", "di ", "de ")
	}
	argument := ahead
	if symbol, ok := argument.WholeSymbol(); ok && f.IsNonterminal(symbol) && (!opened || argument.EatOne(")]}")) {
		*c = argument
		return function, symbol, true
	}
	if !opened {
		return 0, 0, false
	}
	// The argument is a string of symbols, which may hold brackets of its own.
	for depth := 1; depth > 0 && !ahead.Done() && (!ahead.Sees("=") || f.Names("=")); {
		if r := ahead.Rune(); r == '(' {
			depth++
		} else if r == ')' {
			depth--
		}
	}
	*c = ahead
	return function, answer.Foreign, true
}

func relation(c *lex.Cursor) bool {
	if strings.HasPrefix(c.Rest(), "==,") {
		return c.Eat("=") // the second is a member
	}
	return c.AnyArrow() || c.Eat("::=", "::", ":=", "==", "=", ":", "≡") || c.Keyword(vocab.Is)
}

// setStatements reads the statements of a line, and of those that its last one runs over.
func (f *reader) setStatements(i int) {
	text, last := f.continued(i)
	for c := f.Read(text); !c.Done(); {
		start := c.At
		function, of, ok := f.setCall(&c)
		if !ok {
			c.Skip()
			continue
		}
		set := &Set{Piece: f.PieceAt(i), Function: function, Set: answer.Set{Pos: f.Lines[i].Pos, Of: of}}
		set.To = last
		var equal []Reference
		adds := c.Eat("+=", "∪=")
		switch {
		case adds, relation(&c), strings.Count(text, "(") == 1 && f.lastRound(&c), c.Sees("{"):
			equal = f.chain(&c, set)
		default:
			f.sentence(&c, set)
		}
		if rest := c.Rest(); function == vocab.First && len(rest) < 16 && strings.HasPrefix(rest, "(") && lex.Senses(rest)&(vocab.Nullable|vocab.Not) == vocab.Nullable {
			set.Epsilon = true
		}
		if adds || len(set.Refers) == 1 && set.Refers[0].Of == of && set.Refers[0].Function == function {
			f.addToEarlier(set)
		}
		if set.Standing > Unreadable {
			f.claimJoined(&set.Piece, start, c.At)
			for line := i; line <= last; line++ {
				f.used[line] = true
			}
		}
		f.Sets = append(f.Sets, set)
		for _, other := range equal {
			if set.Standing == Stated {
				same := *set
				same.Function, same.Of, same.Standing = other.Function, other.Of, InPassing
				f.Sets = append(f.Sets, &same)
			}
		}
	}
}

// addToEarlier makes "FOLLOW(A) = FOLLOW(A) ∪ {c}" the set as it was last stated, and more.
func (f *reader) addToEarlier(set *Set) {
	for _, earlier := range slices.Backward(f.Sets) {
		if earlier.Function == set.Function && earlier.Of == set.Of && earlier.Standing == Stated && set.Standing > Unreadable {
			set.Members, set.Epsilon = set.Members.Union(earlier.Members), set.Epsilon || earlier.Epsilon
			set.Refers, set.Standing = nil, Stated
			return
		}
	}
}

// lastRound moves to the last set in the row of a table, whose cells are the rounds of the calculation.
func (f *reader) lastRound(c *lex.Cursor) bool {
	if !strings.HasPrefix(c.Text[c.At:], "\t") {
		return false
	}
	for end := len(c.Text); end > c.At; {
		start := strings.LastIndex(c.Text[:end], "\t") + 1
		cell := f.Read(c.Text[start:end])
		if members, _, ok := f.expression(&cell); ok && len(members.Foreign) == 0 {
			c.At = start
			return true
		}
		end = start - 1
	}
	return false
}

// continued gives a line with those that carry on its last statement.
func (f *reader) continued(i int) (text string, last int) {
	text, last = f.Lines[i].Text, i
	for next := i + 1; next < len(f.Lines) && next <= i+longestSet && f.Lines[next].Section == f.Lines[i].Section; next++ {
		more := strings.TrimSpace(f.Lines[next].Text)
		if more == "" {
			continue
		}
		c := f.Read(more)
		if _, _, starts := f.setCall(&c); starts && relation(&c) || f.Lines[next].IsOwned() {
			break
		}
		open := strings.Count(text, "{") > strings.Count(text, "}") && !f.Names("{") && strings.Count(more, "{") <= strings.Count(more, "}")
		due := strings.HasPrefix(more, "{") && strings.ContainsAny(lex.LastRune(strings.TrimSpace(text)), "=:")
		if rest := f.Read(more); strings.HasSuffix(strings.TrimSpace(text), ",") && rest.List("").Symbols.Len() > 0 && rest.Done() {
			due = true
		}
		if remark := f.Read(more); f.Names("=") && remark.Eat("=") && remark.Keyword(vocab.Is|vocab.Filler) && !remark.Done() && !remark.Sees(",") {
			break // "= is in FOLLOW(L) because…"
		}
		if !open && !due && !strings.HasPrefix(more, "=") && !strings.HasPrefix(more, "∪") {
			break
		}
		text, last = text+" "+more, next
	}
	return text, last
}

// claimJoined claims some bytes of the text that continued made of a piece's lines.
func (f *reader) claimJoined(p *ink.Piece, from, to int) {
	offset := 0
	for i := p.From; i <= p.To && offset < to; i++ {
		text, indent := f.Lines[i].Text, 0
		if i > p.From {
			indent = len(text) - len(strings.TrimLeft(text, " \t"))
			if text = strings.TrimSpace(text); text == "" {
				continue
			}
		}
		if from < offset+len(text) {
			p.Claim(i, indent+max(from-offset, 0), indent+min(to-offset, len(text)))
		}
		offset += len(text) + 1
	}
}
