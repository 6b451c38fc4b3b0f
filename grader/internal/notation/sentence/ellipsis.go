package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/vocab"
)

// resolve gives a clause that has no verb, or no class, the meaning that its neighbours give it.
func (v *verdictReader) resolve(s span, turns []turn, i int) {
	t, before := &turns[i], turn{}
	if i > 0 {
		before = turns[i-1]
	}
	resumes := i == 0 && len(v.found) > 0
	afterAnswer := before.claims() || before.stance == names || resumes
	offers := t.joint.is(vocab.Or) && afterAnswer
	twoClasses := t.method != 0 && before.method != 0 && before.stance != denies
	compares := t.joint.sign(">-") && len(t.phrase) == 1 && before.last().isMethod()
	rivals := offers || t.joint.sign("/") || compares
	terse := t.method != 0 || t.allSmall() || t.has(vocab.Yes)
	switch {
	case t.stance == names && before.stance == denies && t.joint.is(vocab.Or):
		t.stance = denies // "not LR(0) or SLR"
	case offers && terse && v.Own, twoClasses && rivals:
		v.doubt(answer.Ambiguous, s)
	case t.stance == silent:
		if !t.isCutShort(s, turns[i+1:]) {
			v.readReply(s, t, before, i == 0)
		}
	case t.stance == names:
		t.stance = v.elided(s, *t, before, turns[i+1:])
	}
}

// isCutShort reports whether an "it is" is only the beginning of a statement: "it is, sadly, ambiguous".
func (t turn) isCutShort(s span, after []turn) bool {
	goesOn := len(after) > 0 && !after[0].link.Has(vocab.Reason) || strings.HasSuffix(s.text, ":")
	last := t.last()
	whole := strings.HasSuffix(last.text, "lo") || t.at(len(t.phrase)-2).spelled("lo") || last.denies()
	resumes := slices.ContainsFunc(after, func(l turn) bool { return l.stance == names && l.link == 0 })
	hangs := last.cues(vocab.Copula) && !whole || resumes
	return t.cue(vocab.Copula) && goesOn && hangs
}

// elided gives the stance of a class that is only named.
func (v *verdictReader) elided(s span, t, before turn, after []turn) stance {
	var next turn
	if len(after) > 0 {
		next = after[0]
	}
	_, answered := next.reply()
	concludes := t.link.Has(vocab.Hence) || t.joint.sign("→>") || t.cue(vocab.Hence|vocab.Then)
	label := before.allSmall() && !before.cue(vocab.Machine) && !before.denies()
	endsDenial := func(l turn) bool { return l.joint.is(vocab.Or) || l.cue(vocab.Nor) }
	widens := before.stance == denies && t.method > before.method
	turns := t.link.Has(vocab.But) || t.joint.text == "" && len(before.phrase) > 0
	switch {
	case answered && next.link == 0:
		return names
	case widens && turns, concludes && (widens || before.stance != denies):
		return affirms
	case t.link.Has(vocab.But) && !before.claims():
		return unclear // "anything but SLR"
	case before.stance == denies && t.joint.sign(",") && slices.ContainsFunc(after, endsDenial):
		return denies
	case before.stance == denies:
		return unclear // "not LR(0), SLR" could mean either
	case before.stance == affirms, before.stance == mentions && t.joint.is(vocab.And):
		return before.stance
	case !v.Own && !before.cue(vocab.Grammar), t.aside, t.joint.sign("(["), before.stance == supposes:
		return names
	case t.joint.sign(":=") && label, t.joint.sign(":") && before.deniesConflict():
		return affirms // "smallest class: SLR(1)"
	case len(before.phrase) == 0 && !strings.HasSuffix(s.text, ":") && next.justifies():
		return affirms
	}
	return names
}

// justifies reports whether a clause shows the class before it to be an answer, and no title.
func (t turn) justifies() bool {
	comments := t.joint.sign(",") && t.stance != names
	follows := t.link.Has(vocab.Reason|vocab.But) || t.link.Has(vocab.Hence) && t.stance == names
	return follows || t.stance == denies || comments
}

// readReply reads a yes or a no, as the answer to what was last asked.
func (v *verdictReader) readReply(s span, t *turn, before turn, opens bool) {
	said, plain := t.reply()
	bare := len(t.phrase) == 1 && t.cue(vocab.Negation)
	if bare && t.aside && before.claims() {
		v.doubt(answer.Ambiguous, s) // "it is (not) SLR"
	}
	letter := len(t.phrase) == 1 && len(t.at(0).text) == 1
	linked := t.link.Has(vocab.Hence|vocab.But) || t.cue(vocab.Hence)
	pointed := t.joint.sign("→>") && !letter
	follows := linked || pointed || t.some(word.isGrammar)
	labelled := before.stance != silent && before.stance != mentions || before.allSmall()
	afterReason := before.link.Has(vocab.Reason) && t.joint.text == ""
	concludes := afterReason || before.deniesConflict() && t.at(0).spelled("lo")
	labelled = labelled || t.cue(vocab.Finds) || concludes
	answers := follows || labelled
	if said == silent || t.supposed || !answers {
		return
	}
	if letter && len(s.text) > 2 && before.stance != names {
		return
	}
	firm := plain || opens || follows
	corrects := before.stance == affirms && t.joint.sign(":") && plain
	switch {
	case corrects && len(v.found) > 0: // "it is SLR: no"
		t.method, v.found = before.method, v.found[:len(v.found)-1]
	case len(v.asked) > 0 && (firm || before.stance == names):
		t.method, v.asked = v.asked[0], v.asked[1:]
	case v.Own && firm:
		t.method = v.method
	}
	if t.method != 0 {
		t.stance = said
	}
}
