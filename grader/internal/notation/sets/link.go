package sets

import (
	"cmp"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// A link is what parts a set's name from members that have no braces. Where it
// ends with a terminal, as "=" may be, that could be the first of them.
type link struct {
	text   string // a space, if there is nothing else
	rest   string // what is left of it without the terminal
	member lr.Set // the terminal, if there is one
	listed bool   // a comma follows it, so it is a member for certain
}

// linkAt tells what the link is, from the places before and after it.
func (r *reader) linkAt(before, after lex.Cursor) link {
	if after.Sees("{∅") && !r.Names("{") {
		return link{}
	}
	l := link{text: cmp.Or(strings.Trim(before.Text[before.At:after.At], " \t."), " ")}
	for at := range l.text {
		if symbol, ok := r.Spelled(l.text[at:]); ok && at < 3 && !unicode.IsLetter(rune(l.text[at])) {
			l.rest, l.member, l.listed = cmp.Or(l.text[:at], " "), lr.SetOf(symbol), after.Sees(",") && !r.Names(",")
			break
		}
	}
	return l
}

// settleLinks gives a set the end of its link for a member, if the sets beside it do without that.
func settleLinks(page *ink.Page, sets []*Set) {
	type usage struct{ section, link string }
	uses := map[usage]int{}
	proved := map[usage]bool{} // by a set that has no place for the terminal
	for _, set := range sets {
		at := usage{set.Section, set.link.text}
		uses[at]++
		lacks := set.Of != answer.Foreign && set.link.member.Minus(set.due(page.Grammar).Minus(set.Members)).Len() == 0
		proved[at] = proved[at] || !lacks || set.Function != 0
	}
	for _, set := range sets {
		l := set.link
		if l.member.Len() == 0 {
			continue
		}
		without, with := uses[usage{set.Section, l.rest}], uses[usage{set.Section, l.text}]
		if l.listed || without >= with {
			set.Members = set.Members.Union(l.member)
		}
		if !l.listed && (without > 0 || !proved[usage{set.Section, l.text}]) {
			set.Guess(set.Piece.Pos, page.Lines[set.From].Text)
		}
	}
}
