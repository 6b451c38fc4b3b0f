package sets

import (
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// A link is what parts a set's name from members that have no braces. Where it
// is a terminal, as "=" may be, it could be the first of them.
type link struct {
	text   string // a space, if there is nothing else
	member lr.Set // the terminal, if it is one
	listed bool   // a comma follows it, so it is a member for certain
}

// linkAt tells what the link is, from the places before and after it.
func (r *reader) linkAt(before, after lex.Cursor) link {
	if after.Sees("{∅") && !r.Names("{") {
		return link{}
	}
	text := strings.TrimSpace(before.Text[before.At:after.At])
	if text == "" {
		return link{text: " "}
	}
	l := link{text: text}
	if symbol, ok := r.Spelled(text); ok {
		l.member, l.listed = lr.SetOf(symbol), after.Sees(",") && !r.Names(",")
	}
	return l
}

// settleLinks gives a set its link for a member, if the sets beside it have no link at all.
func settleLinks(page *ink.Page, sets []*Set) {
	type usage struct{ section, link string }
	uses := map[usage]int{}
	for _, set := range sets {
		uses[usage{set.Section, set.link.text}]++
	}
	for _, set := range sets {
		l := set.link
		if l.member.Len() == 0 {
			continue
		}
		unlinked, alike := uses[usage{set.Section, " "}], uses[usage{set.Section, l.text}]
		if unlinked >= alike || l.listed && alike == 1 {
			set.Members = set.Members.Union(l.member)
		}
		if settled := l.listed && alike <= max(unlinked, 1); !settled && (unlinked > 0 || l.listed) {
			set.Guess(set.Piece.Pos, page.Lines[set.From].Text)
		}
	}
}
