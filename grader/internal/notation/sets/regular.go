package sets

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/listing"
	"lrgrade/grader/internal/notation/vocab"
)

// relations are the signs with which a statement says less than that these are the members.
const relations = `∩\∖⊆⊂⊇⊃`

// harmless are the senses of the words that may differ from one statement to the next.
const harmless = vocab.Is | vocab.Filler | vocab.And | vocab.Artefact | vocab.State | vocab.On | vocab.Symbols

// isRegular reports whether the decoration is the same in every statement, but for the words that grammar or a list calls for.
func (l *list) isRegular() bool {
	stated := map[int]bool{} // the lines with a nonterminal or a member
	for _, f := range l.fields {
		stated[f.Line] = stated[f.Line] || f.Role != ofFunction
	}
	statements, numbers := l.statements(), 0
	for i, f := range l.fields {
		after := l.After(l.fields, i)
		for n := range after {
			token, at := &after[n], f.At+1+n
			if token.Kind == listing.Number && stated[token.Line] {
				numbers++
			} else if stated[token.Line] && !l.isDecoration(at, i, statements) {
				return false
			}
		}
	}
	return numbers == 0 || numbers+1 >= statements
}

// repeats reports whether there is more than one statement, without which nothing is regular.
func (l *list) repeats() bool {
	turns := slices.CompactFunc(slices.Clone(l.fields), func(a, b listing.Field) bool { return (a.Role == ofOwner) == (b.Role == ofOwner) })
	return len(turns) > 2
}

// listsAlike reports whether the same thing parts all members from the next, but for the word before a last one.
func (l *list) listsAlike() bool {
	usual, isSeen := "", false
	for i := 1; i < len(l.fields); i++ {
		if l.fields[i].Role != ofMember || l.fields[i-1].Role != ofMember {
			continue
		}
		var between strings.Builder
		hasWord, hasSign := false, false
		for _, token := range l.fields[i].Gap {
			if token.Kind != listing.Break && !token.Is(listing.Quotes) {
				between.WriteString(token.Text)
				isWord := token.Kind == listing.Word
				hasWord = hasWord || isWord
				hasSign = hasSign || !isWord && !token.Is(",")
			}
		}
		if isConjunction := hasWord && !hasSign; isConjunction {
			continue
		}
		leavesSet := strings.ContainsAny(between.String(), "}]") && !strings.ContainsAny(between.String(), "{[")
		if differs := isSeen && between.String() != usual; differs || leavesSet || strings.Contains(between.String(), "..") {
			return false
		}
		usual, isSeen = between.String(), true
	}
	return true
}

// statements counts those that have members, whether they are written set by set or member by member.
func (l *list) statements() int {
	owners, members := map[int]bool{}, map[int]bool{}
	for _, r := range l.records {
		if r[ofMember] != listing.Absent {
			owners[r[ofOwner]], members[r[ofMember]] = true, true
		}
	}
	lines := map[int]bool{}
	for at := range owners {
		lines[l.fields[at].Line] = true
	}
	return min(len(owners), len(members), max(len(lines), 2))
}

// isDecoration reports whether a token in the gap after a field can be passed over.
func (l *list) isDecoration(at, field, statements int) bool {
	token, gap := &l.Tokens[at], l.After(l.fields, field)
	inList := field+1 < len(l.fields) && l.fields[field].Role == l.fields[field+1].Role && !listing.Parts(gap)
	switch {
	case l.Withholds(at), token.Is(relations), token.Kind == listing.Rule, len(token.Text) > 2 && token.Sense.Has(vocab.Because):
		return false
	case len(token.Text) > 1 && token.Sense.Has(vocab.Or):
		return len(gap) == 1 && l.isSentence(token.Line) // and so no second try at the set
	case token.IsPunctuation(), l.Count(token) >= statements && !l.mayBeMember(token, statements):
		return true
	case inList && len(gap) == 1, inList && token.Sense.Has(vocab.And):
		return token.Kind != listing.Word || !l.Splits(token.Text) && len(token.Text) > 1
	case token.Is("∅-") || token.Sense.Has(vocab.None|vocab.Empty):
		return !inList
	case token.InSlot, token.Kind != listing.Word, len(token.Text) == 1, l.Splits(token.Text):
		return false
	case !token.Sense.Has(harmless):
		l.unsure = token
	}
	return true
}

// mayBeMember reports whether a word stands just as members do, and is no key that each statement has.
func (l *list) mayBeMember(token *listing.Token, statements int) bool {
	isKey := len(token.Text) > 3 && l.Count(token) >= statements
	return token.InSlot && token.Kind == listing.Word && !isKey
}

func (l *list) isSentence(line int) bool {
	text := l.Lines[line].Text
	return !strings.ContainsAny(text, "{[=")
}
