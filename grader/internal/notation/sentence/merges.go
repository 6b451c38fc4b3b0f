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

// Merges reads which states are merged: "I3 + I6", "3 e 6, 4 e 7", "I36 = {I3, I6}", "I3-6", or that none is.
func (p *Passage) Merges() (r Reading) {
	defer p.reserveProse(&r)
	found := &answer.Merges{}
	sentences := slices.DeleteFunc(p.sentences(), func(s sentence) bool {
		return !p.Own && !lex.Senses(s.text).Has(vocab.Merge) && !strings.Contains(s.text, "∪")
	})
	for _, s := range clausesOf(sentences) {
		senses := lex.Senses(s.text)
		groups := p.groups(s.text)
		switch denied := senses.Has(vocab.None); {
		case denied && len(groups) == 0 && (senses.Has(vocab.Merge) || senses.Has(vocab.Part) && !senses.Has(vocab.Conflict) || opensWithNone(words(s.text))):
			r.Value = found
		case len(groups) == 0:
			continue
		case senses.Has(vocab.None|vocab.Not|vocab.Except) && !senses.Has(vocab.Conflict), differInCore(s.text):
			r.reserve(s) // most likely the states that stay apart
			continue
		}
		for _, labels := range groups {
			if !slices.ContainsFunc(found.Groups, func(g answer.Group) bool { return slices.Equal(g.Labels, labels) }) {
				found.Groups = append(found.Groups, answer.Group{Pos: s.pos, Labels: labels})
			}
			r.Value = found
		}
		r.use(s)
	}
	return r
}

// differInCore reports whether a text has "different cores" or "core diversi".
func differInCore(text string) bool {
	all := words(text)
	for i := 1; i < len(all); i++ {
		if all[i-1].text == "different" && all[i].sense.Has(vocab.Part) || all[i-1].sense.Has(vocab.Part) && strings.HasPrefix(all[i].text, "divers") {
			return true
		}
	}
	return false
}

func clausesOf(sentences []sentence) (clauses []sentence) {
	for _, s := range sentences {
		for text := range strings.SplitSeq(s.text, ";") {
			clauses = append(clauses, sentence{s.pos, strings.TrimSpace(text), s.heading})
		}
	}
	return clauses
}

func (p *Passage) groups(text string) [][]answer.Label {
	labels, ties := p.tiedLabels(text)
	tightest := slices.Min(append(ties, equalsTie))
	if equatesPairs(ties) {
		tightest = equalsTie
	}
	// In "3, 6 and 9" the comma binds too; in "3 and 6, 4 and 7" it parts.
	commasBind := tightest == andTie && !slices.Contains(ties[slices.Index(ties, andTie)+1:], andTie)
	var groups [][]answer.Label
	var group []answer.Label
	for i, label := range labels {
		group = append(group, label)
		if i < len(ties) && len(lex.Parts(label)) == 1 && (ties[i] == tightest || commasBind && ties[i] == commaTie) {
			continue
		}
		if len(group) == 1 {
			group = nil
			for _, part := range lex.Parts(label) {
				group = append(group, answer.Label(part))
			}
		}
		if len(group) > 1 {
			groups = append(groups, group)
		}
		group = nil
	}
	return groups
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

func (p *Passage) tiedLabels(text string) (labels []answer.Label, ties []tie) {
	c := p.cursor(text)
	skipLead(&c)
	between, said := commaTie, false
	say := func(t tie) {
		if !said || t == noTie || t < between && between != noTie {
			between, said = t, true
		}
	}
	for !c.Done() {
		if _, ok := c.Method(); ok {
			continue
		}
		if _, ok := c.Rule(); ok {
			say(noTie)
			continue
		}
		if strings.HasPrefix(c.Text[c.At:], "\t") && strings.Contains(text, ",") {
			say(noTie) // the next cell
		}
		if label, ok := c.SingleLabel(); ok {
			if labels = append(labels, label.Key); len(labels) > 1 {
				ties = append(ties, between)
			}
			between, said = commaTie, false
			continue
		}
		switch {
		case c.EatOne("+∪&/"), c.Eat("U ", "u "):
			say(plusTie)
		case c.Eat("con ", "with ", "≡", "~"):
			say(withTie)
		case c.Keyword(vocab.And):
			say(andTie)
		case c.Eat(","):
			say(commaTie)
		case c.AnyArrow():
			say(noTie)
		case c.EatOne("="):
			say(equalsTie)
		case c.Keyword(vocab.State), c.Eat("lo ", "l'", "gli "):
		default:
			c.Skip()
			say(noTie)
		}
	}
	return labels, ties
}
