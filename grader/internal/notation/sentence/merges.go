package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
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

// asideMark stands where a remark in brackets was, which ends a group.
const asideMark = "¦"

// Merges reads which states are merged: "I3 + I6", "3 e 6, 4 e 7", "I36 = {I3, I6}", "I3-6", or that none is.
func (p *Passage) Merges() answer.Value {
	var found answer.Merges
	var denial *span
	listing := false // a list goes on below the sentence that announces it
	for _, s := range p.sentences() {
		spoken := mayName(s.text, vocab.Merge) || strings.Contains(s.text, "∪")
		if !p.Own && !spoken && !listing {
			continue
		}
		all, known := p.words(s), len(found.Groups)
		read := p.readParts(s, all, ledger.Merge, cutsMerges, func(pt part) {
			if p.readMerges(s, pt, &found) {
				denial = &s
			}
		})
		if len(found.Groups) > known && all.setsApart() {
			p.doubt(answer.Ambiguous, s)
		}
		announces := spoken && (strings.HasSuffix(s.text, ":") || s.Heading)
		listing = announces || listing && (read || spoken)
	}
	if len(found.Groups) == 0 && denial == nil {
		return nil
	}
	if len(found.Groups) > 0 && denial != nil {
		p.doubt(answer.Rival, *denial)
	}
	return &found
}

// setsApart reports whether a sentence says that its states differ, and not in their lookaheads, nor that they merge.
func (ph phrase) setsApart() bool {
	isLookahead := func(w word) bool { return len(w.text) > 4 && w.is(vocab.On) }
	return ph.cue(vocab.Differs) && !ph.has(vocab.Merge|vocab.Part) && !slices.ContainsFunc(ph, isLookahead)
}

// saysWhatIsUnknown reports whether states are said to be something that may as well be "apart": "8 and 9 are left alone".
func (ph phrase) saysWhatIsUnknown() bool {
	verb := ph.findCue(vocab.Copula)
	understood := ph.has(vocab.Merge|vocab.Part) || ph.cue(vocab.Same|vocab.With)
	return verb > 0 && !understood && ph.at(verb+1).isUnknown() && !ph[verb:].any(word.hasDigit)
}

// cutsMerges parts the states that merge from those that stay apart.
func cutsMerges(before part, joint word, after phrase) bool {
	others := joint.sign(",") && after[:min(len(after), 3)].cue(vocab.Other)
	return joint.sign(",:") && before.isNone() || others
}

// readMerges adds the groups of a part, and reports whether it says that there are none.
func (p *Passage) readMerges(s span, pt part, found *answer.Merges) bool {
	list := p.tiedLabels(p.textWith(pt.phrase, " "+asideMark+" "))
	groups := list.groups()
	left := list.leftOut(groups)
	negated := pt.any(word.excludes) && !pt.has(vocab.Conflict)
	differs := pt.findCue(vocab.Differs)
	apart := pt.has(vocab.Except) || pt.link.Has(vocab.Save) || differs >= 0 && (pt.at(differs-1).is(vocab.Part) || pt.at(differs+1).is(vocab.Part))
	unexplained := len(groups) > 0 && pt.has(vocab.Goto|vocab.Conflict) && !pt.has(vocab.Merge) // they may be named for another reason
	partial := left > 0 && (len(groups) > 0 || p.Own)
	switch {
	case len(list.labels) == 0:
		none := negated && (pt.has(vocab.Merge|vocab.Part) || p.Own && pt.isNone())
		effect := len(found.Groups) > 0 && !pt.phrase[:max(pt.find(vocab.Merge), 0)].denies() && pt.count(word.isProse) > 1 // "merging makes no new state"
		if none = none && !effect && !pt.cue(vocab.If|vocab.Unreal|vocab.Other) && !s.Heading; none {
			p.take(pt.phrase)
		}
		return none
	case apart || negated:
		if p.claim(p.span(pt.phrase[0].from, pt.phrase[len(pt.phrase)-1].to), ledger.Working); !apart && !pt.has(vocab.Merge|vocab.Part) {
			p.guess(s) // most likely the states that stay apart
		}
		return false
	case len(groups) == 1 && len(groups[0]) > 2 && slices.ContainsFunc(groups[0], func(label answer.Label) bool { return isMerged(found, label) }):
		p.claim(s, ledger.Working) // the states that result
		return false
	case list.hedged, len(groups) > 0 && pt.saysWhatIsUnknown(), left > 1 && pt.cue(vocab.With) && !pt.explains():
		p.doubt(answer.Ambiguous, s)
	case partial && !pt.explains(), unexplained, slices.ContainsFunc(groups, func(g []answer.Label) bool { return len(g) > 3 }):
		p.guess(s)
	}
	for _, labels := range groups {
		recent := found.Groups[max(len(found.Groups)-mostRecalled, 0):]
		if !slices.ContainsFunc(recent, func(g answer.Group) bool { return slices.Equal(g.Labels, labels) }) {
			found.Groups = append(found.Groups, answer.Group{Pos: s.Pos, Labels: labels})
		}
	}
	if len(groups) > 0 {
		p.take(pt.phrase)
	}
	return false
}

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
	var group []answer.Label
	for i, label := range l.labels {
		group = append(group, label)
		binds := i < len(l.ties) && (l.ties[i] == tightest || commasBind && l.ties[i] == commaTie)
		if binds && len(lex.Parts(label)) == 1 {
			continue
		}
		if len(group) == 1 {
			group = nil
			for _, part := range lex.Parts(label) {
				group = append(group, answer.Label(part))
			}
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
	return strings.Join(lex.Parts(label), "") == string(name)
}

func isMerged(found *answer.Merges, label answer.Label) bool {
	return slices.ContainsFunc(found.Groups[max(len(found.Groups)-mostRecalled, 0):], func(g answer.Group) bool { return isNameOf(label, g.Labels) })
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
			between, said = noTie, true
			continue
		}
		or = or || vocab.Of(firstWord(c.Rest())).Has(vocab.Or) && between != noTie
		t, matters := readTie(&c)
		tighter := t < between && between != noTie && (between != commaTie || t != andTie) // ", and" is a comma
		if prevails := !said || t == noTie || tighter; matters && prevails {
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
