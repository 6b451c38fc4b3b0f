package tables

import (
	"maps"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/listing"
	"lrgrade/grader/internal/notation/vocab"
)

// A deed is what a listing says of the kind of one action.
type deed struct {
	kind  answer.ActionKind // NoAction while nothing says
	verb  *listing.Token
	own   bool     // the verb stands beside the number, and holds for no other
	marks []string // the words and signs of its entry, and of the heading above it
}

// kindUnder gives the kind of the action in a column. Only its own verb makes a number under a nonterminal anything but a goto.
func (d *deed) kindUnder(nonterminal bool) answer.ActionKind {
	if d.kind == answer.NoAction || nonterminal && !d.own {
		return answer.Move
	}
	return d.kind
}

func (d *deed) written(field listing.Field) string {
	if d.verb == nil {
		return field.Text
	}
	return d.verb.Text + " " + field.Text
}

// kindOf gives the action that a word names, if it takes a number.
func kindOf(token *listing.Token) answer.ActionKind {
	switch {
	case token.Kind != listing.Word:
	case token.Sense.Has(vocab.Reduce):
		return answer.Reduce
	case token.Sense.Has(vocab.Shift | vocab.Goto), strings.EqualFold(token.Text, "g"):
		return answer.Move
	}
	return answer.NoAction
}

// findDeeds gives each action the words of its entry, which runs from the end of the one before it. A verb holds until the next.
func (r *reading) findDeeds() {
	r.deeds = map[int]*deed{}
	from, above := 0, &deed{}
	var heading []string
	for _, record := range r.records {
		at := record[ofAction]
		if at == listing.Absent || r.deeds[at] != nil {
			continue
		}
		last := record.Last()
		if at+1 < len(r.fields) && r.fields[at+1].Role == ofAction {
			last = at
		}
		to := r.fields[last].At + 1 + ownPart(r.After(r.fields, last))
		d := r.deedIn(at, min(from, r.fields[at].At), to)
		heading = headingIn(r.Tokens[min(from, to):to], heading)
		if d.marks = append(d.marks, heading...); d.kind == answer.NoAction && !above.own {
			d.kind, d.verb = above.kind, above.verb
		}
		r.deeds[at], above, from = d, d, to
	}
}

// ownPart gives the number of tokens of a gap that belong to the entry before it: those up to its strongest separator.
func ownPart(gap []listing.Token) int {
	if end := slices.IndexFunc(gap, func(token listing.Token) bool { return token.Kind == listing.Break }); end >= 0 {
		return end
	}
	for _, signs := range [...]string{";", "}", ")]", ",/|"} {
		if end := slices.IndexFunc(gap, func(token listing.Token) bool { return token.Is(signs) }); end >= 0 {
			return end + 1
		}
	}
	if len(gap) > 0 && !gap[0].Spaced {
		return 1
	}
	return 0
}

// headingIn gives the words of the last line among some tokens that has nothing else, or the earlier heading.
func headingIn(tokens []listing.Token, heading []string) []string {
	var words []string
	isBare := true
	for _, token := range tokens {
		switch token.Kind {
		case listing.Word:
			words = append(words, token.Text)
		case listing.Number, listing.Symbol:
			isBare = false
		case listing.Break:
			if isBare && words != nil {
				heading = words
			}
			words, isBare = nil, true
		}
	}
	return heading
}

// deedIn reads the tokens of an entry. Its verb is the last before the number, unless one follows that is nearer than any other field.
func (r *reading) deedIn(at, from, to int) *deed {
	field, d := r.fields[at], &deed{}
	switch field.Kind {
	case listing.Number:
	case listing.Rule:
		return &deed{kind: answer.Reduce, own: true}
	default:
		return &deed{kind: answer.Accept, own: true}
	}
	ownFrom, ownTo := field.At-len(field.Lead()), field.At+len(r.After(r.fields, at))
	for i := from; i < to; i++ {
		token := &r.Tokens[i]
		isOwn := i >= ownFrom && i <= ownTo
		isBracket := token.Is("([") && i == field.At-1
		if token.Kind <= listing.Word && (!token.IsPunctuation() || isBracket) {
			d.marks = append(d.marks, token.Text)
		}
		kind := kindOf(token)
		if kind == answer.NoAction || i > ownTo && d.verb != nil {
			continue
		}
		endsReduction := d.kind == answer.Reduce && token.Sense.Has(vocab.Goto) // "reduce and go to"
		if isSettled := d.own && (i > field.At || endsReduction); !isSettled {
			d.kind, d.verb, d.own = kind, token, isOwn
		}
	}
	return d
}

// inferReductions finds the word or sign that reductions have, or alone lack, if no known word says which they are.
func (r *reading) inferReductions() {
	open, known := r.openDeeds()
	if len(open) == 0 || known[answer.Reduce] {
		if len(open) > 0 && known[answer.Move] {
			r.unsure = r.fields[open[0]].Token
		}
		return
	}
	var best []int
	least := r.flawsIf(nil)
	second := least + weight
	for _, reductions := range r.partitions(open) {
		if flaws := r.flawsIf(reductions); flaws < least {
			best, least, second = reductions, flaws, least
		} else if !slices.Equal(reductions, best) {
			second = min(second, flaws)
		}
	}
	for _, at := range best {
		r.deeds[at].kind = answer.Reduce
	}
	if best == nil {
		return
	}
	example := r.fields[best[0]]
	if second < least+2 || known[answer.Move] && len(best) < len(open) {
		r.unsure = example.Token
	}
	r.habits = append(r.habits, answer.Habit{Written: strings.TrimSpace(markOf(example) + " " + example.Text), Meant: "reduce " + example.Text})
}

// openDeeds gives the actions under terminals whose kind no word says, and the kinds of the others.
func (r *reading) openDeeds() (open []int, known [answer.Reject + 1]bool) {
	for _, record := range r.records {
		at, under := record[ofAction], record[ofSymbol]
		if at == listing.Absent || under != listing.Absent && r.IsNonterminal(r.fields[under].Symbol) {
			continue
		}
		if known[r.deeds[at].kind] = true; r.deeds[at].kind == answer.NoAction {
			open = append(open, at)
		}
	}
	slices.Sort(open)
	return slices.Compact(open), known
}

// partitions gives all of some actions and, for each mark, those that have it and those that do not.
func (r *reading) partitions(open []int) [][]int {
	const mostMarks = 24
	having := map[string][]int{}
	for _, at := range open {
		for _, mark := range r.deeds[at].marks {
			if !slices.Contains(having[mark][max(len(having[mark])-1, 0):], at) {
				having[mark] = append(having[mark], at)
			}
		}
	}
	all := [][]int{open}
	for _, mark := range slices.Sorted(maps.Keys(having)) {
		with := having[mark]
		if len(with) > 1 && len(all) < 2*mostMarks && !slices.ContainsFunc(all, func(other []int) bool { return slices.Equal(other, with) }) {
			without := slices.DeleteFunc(slices.Clone(open), func(at int) bool { _, found := slices.BinarySearch(with, at); return found })
			all = append(all, with, without)
		}
	}
	return all
}

func (r *reading) flawsIf(reductions []int) int {
	for _, at := range reductions {
		r.deeds[at].kind = answer.Reduce
	}
	flaws := flawsOf(r.Grammar, r.factsOf())
	for _, at := range reductions {
		r.deeds[at].kind = answer.NoAction
	}
	return flaws
}
