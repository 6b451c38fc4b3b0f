package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// A tie is what stands between two names in a list of merges. The lower, the more tightly it binds.
type tie int

const (
	plusTie tie = iota
	withTie
	andTie
	commaTie
	equalsTie
	noTie
)

// asideMark stands where a remark in brackets was. After a pair of states, it ends their group.
const asideMark = "¦"

// A tiedList is the names of states in a text, with the ties between them.
type tiedList struct {
	labels []answer.Label
	ties   []tie
	hedged bool // an "or" stands between two
}

func (l tiedList) groups() (groups [][]answer.Label) {
	tightest := slices.Min(append(l.ties, equalsTie))
	if equatesPairs(l.ties) {
		tightest = equalsTie
	}
	// In "3, 6 and 9" the comma binds too; in "3 and 6, 4 and 7" it parts.
	commasBind := tightest == andTie && !slices.Contains(l.ties[slices.Index(l.ties, andTie)+1:], andTie)
	binds := func(t tie) bool { return t == tightest || commasBind && t == commaTie }
	var group []answer.Label
	for i, label := range l.labels {
		group = append(group, label)
		if i < len(l.ties) && binds(l.ties[i]) && len(lex.Parts(label)) == 1 {
			continue
		}
		if len(group) == 1 {
			group = lex.Parts(label)
		}
		if len(group) > 2 && isNameOf(group[0], group[1:]) {
			group = group[1:]
		}
		if len(group) > 1 {
			groups = append(groups, group)
		}
		group = nil
	}
	return groups
}

// isNameOf reports whether a label is that of some states put together, as 36 is of 3 and 6.
func isNameOf(label answer.Label, group []answer.Label) bool {
	var name answer.Label
	for _, member := range group {
		name += member
	}
	return lex.DigitsOf(label) == string(name)
}

// leftOut counts the states that are neither in a group nor its name.
func (l tiedList) leftOut(groups [][]answer.Label) int {
	return len(slices.DeleteFunc(slices.Clone(l.labels), func(label answer.Label) bool {
		return slices.ContainsFunc(groups, func(g []answer.Label) bool { return slices.Contains(g, label) || isNameOf(label, g) })
	}))
}

// equatesPairs reports whether the ties are those of "3 = 6, 4 = 7".
func equatesPairs(ties []tie) bool {
	for i, t := range ties {
		if t != [...]tie{equalsTie, commaTie}[i%2] {
			return false
		}
	}
	return len(ties)%2 == 1
}

func (p *Passage) tiedLabels(text string) (l tiedList) {
	between, said, or := commaTie, false, false
	for c := p.cursor(text); !c.Done(); {
		if strings.HasPrefix(c.Text[c.At:], "\t") && strings.Contains(text, ",") {
			between, said = noTie, true // the next cell
		}
		ahead := c
		label, ok := ahead.SingleLabel()
		noun := ahead
		counts := noun.Space() == 1 && noun.Keyword(vocab.State|vocab.Merge) && len(l.labels) == 0 // "3 merges"
		if ok && (!label.Bare() || !counts) {
			if l.labels = append(l.labels, label.Key); len(l.labels) > 1 {
				l.ties, l.hedged = append(l.ties, between), l.hedged || or
			}
			c, between, said, or = ahead, commaTie, false, false
			continue
		}
		if c.Eat(asideMark) {
			if n := len(l.ties) - 1; n >= 0 && l.ties[n] <= andTie {
				between, said = noTie, true
			}
			continue
		}
		or = or || vocab.Of(firstWord(c.Rest())).Has(vocab.Or) && between != noTie
		t, matters := readTie(&c)
		closesList := between == commaTie && t == andTie // ", and" is a comma
		tighter := t < between && between != noTie && !closesList
		prevails := !said || t == noTie || tighter
		if matters && prevails {
			between, said = t, true
		}
	}
	return l
}

// readTie reads what stands between two names. The words of "I3 is merged with I6" and "3 has the same core as 6" do not part them.
func readTie(c *lex.Cursor) (t tie, matters bool) {
	_, isMethod := c.Method()
	if _, isRule := c.Rule(); isRule {
		return noTie, true
	}
	switch {
	case isMethod:
		return 0, false
	case c.EatOne("+∪&/"), c.Eat("U ", "u "):
		return plusTie, true
	case c.EatOne("≡~"):
		return withTie, true
	case c.Eat(","):
		return commaTie, true
	case c.AnyArrow():
		return noTie, true
	case c.EatOne("="):
		return equalsTie, true
	}
	switch w := newWord(skipToken(c)); {
	case w.cues(vocab.With | vocab.Same):
		return withTie, true
	case w.is(vocab.And):
		return andTie, true
	case w.is(vocab.State | vocab.Merge | vocab.Part), w.cues(vocab.Definite | vocab.Copula), slices.Contains(glue, w.text):
		return 0, false
	}
	return noTie, true
}

// glue is the other words that may stand between two states that merge.
var glue = strings.Fields("l has ha as di si se viene va")
