package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A verdictReader gathers the claims of a passage, clause by clause.
type verdictReader struct {
	*Passage
	method lr.Method   // of the question, or 0 for the smallest class
	asked  []lr.Method // the classes that await a yes or a no; 0 for a question on something else
	found  []saying
	alone  []saying // classes with nothing said of them
	weak   []saying // verdicts that may be of another grammar, or be turned round by unknown words
	murky  []span   // sentences that name a class among unknown words

	change        int  // where a changed grammar was first spoken of, or -1
	flawed, clean bool // a conflict or another flaw is found; conflicts are denied
}

// short is the number of words below which a sentence says one thing.
const short = 9

// A saying is a claim with its words.
type saying struct {
	answer.Claim
	sentence span
	words    phrase
	loose    bool // "it is not", which may be about something else
}

// A turn is a clause with what it says.
type turn struct {
	clause
	method lr.Method
	stance stance
}

func (t turn) claims() bool { return t.stance == affirms || t.stance == denies }

// Verdict reads what is said of the grammar's class. A bare yes or no is about the given method.
func (p *Passage) Verdict(method lr.Method) answer.Value {
	v := verdictReader{Passage: p, method: method, change: -1}
	for _, s := range p.sentences() {
		if p.Own || len(v.asked) > 0 || Methods(s.text) != nil {
			v.read(s)
		}
	}
	if v.answersAlone() {
		v.found = append(v.alone, v.found...)
	}
	v.weigh()
	verdict := &answer.Verdict{}
	for i, said := range v.found {
		verdict.Claims = append(verdict.Claims, said.Claim)
		if p.take(said.words); i == 0 || v.found[i-1].sentence != said.sentence {
			p.settle(said.sentence, p.words(said.sentence))
		}
	}
	if len(verdict.Claims) == 0 {
		return nil
	}
	return verdict
}

// answersAlone reports whether a class with nothing said of it is the answer. Otherwise it is a title.
func (v *verdictReader) answersAlone() bool {
	if len(v.alone) == 0 || v.alone[0].sentence != v.alone[len(v.alone)-1].sentence {
		return false
	}
	first := v.alone[0]
	if v.method != 0 {
		restates := first.Method == v.method && first.sentence.Labelled && !strings.HasSuffix(first.Text, ".")
		return len(v.Lines) == 1 && len(v.found) == 0 && !restates
	}
	return !slices.ContainsFunc(v.found, func(other saying) bool { return other.Holds || other.Method >= first.Method })
}

func (v *verdictReader) read(s span) {
	all := v.words(s)
	var turns []turn
	for _, c := range clausesOf(all) {
		method, stance := c.read()
		turns = append(turns, turn{c, method, stance})
	}
	v.gather(s, all, turns)
	if question := strings.HasSuffix(s.text, "?"); question || s.Heading && !opensWithReply(turns) {
		v.ask(s, turns, question)
		return
	}
	wavers := all.cue(vocab.Maybe) && (len(all) < short || all.class() >= 0)
	if v.heed(s, all); wavers && v.Own {
		v.doubt(answer.Ambiguous, s)
	}
	named := 0
	for i := range turns {
		t := &turns[i]
		v.resolve(s, turns, i)
		switch {
		case t.stance == unclear && v.isOfChanged(s, *t) && v.isDecided():
		case t.stance == unclear && v.bears(s, t.method):
			v.doubt(answer.Ambiguous, s)
		case t.claims():
			v.add(s, *t)
		case t.stance == names || t.stance == supposes:
			v.asked, named = append(v.asked[:min(named, len(v.asked))], t.method), named+1
		}
	}
	if v.undercuts(s, turns) {
		v.doubt(answer.Ambiguous, s)
	}
	v.readWhole(s, all, turns)
	v.explain(s, ledger.Verdict)
}

// undercuts reports whether a sentence goes on to say what its verdict cannot stand with:
// "no, there are no conflicts", "yes, there is a conflict", "it is, but only if".
func (v *verdictReader) undercuts(s span, turns []turn) bool {
	if len(turns) < 2 || !turns[0].claims() {
		return false
	}
	verdict, next := turns[0], turns[1]
	if next.supposed && next.at(0).cues(vocab.Only) || next.link.Has(vocab.Save) {
		return true
	}
	if verdict.stance == denies {
		return len(turns) == 2 && next.findsNoConflict()
	}
	var rest phrase
	for _, t := range turns[1:] {
		rest = append(rest, t.phrase...)
	}
	lastWord := s.end() == len(v.text)-1 // nothing that follows can resolve it
	return lastWord && verdict.method == v.method && rest.findsConflict()
}

func (ph phrase) findsConflict() bool {
	qualified := ph.denies() || ph.deniesConflict() || ph.cue(vocab.Vanishes|vocab.Unreal|vocab.If) || ph.has(vocab.Follow|vocab.Automaton)
	return ph.has(vocab.Conflict) && !qualified && ph.count(word.isMethod) == 0
}

func (t turn) findsNoConflict() bool {
	flat := t.count(word.denies) == 1 && t.count(word.isMethod) == 0
	return flat && !t.link.Has(vocab.But) && t.deniesConflict()
}

func opensWithReply(turns []turn) bool {
	if len(turns) == 0 {
		return false
	}
	_, plain := turns[0].reply()
	return plain
}

// ask notes a question or a heading, which a bare yes or no may answer.
func (v *verdictReader) ask(s span, turns []turn, question bool) {
	v.asked = nil
	for _, t := range turns {
		if t.method != 0 && !slices.Contains(v.asked, t.method) {
			v.asked = append(v.asked, t.method)
		}
		if t.joint.is(vocab.Or) && len(v.found) > 0 && v.Own {
			v.doubt(answer.Ambiguous, s) // "Or is it?"
		}
	}
	if len(v.asked) > 1 || len(v.asked) == 0 && question {
		v.asked = []lr.Method{0}
	}
	if question && s.Heading && v.Own {
		v.claim(s, ledger.Working)
	}
	v.explain(s, ledger.Verdict)
}

// bears reports whether what a sentence says of a class can change the mark.
func (v *verdictReader) bears(s span, method lr.Method) bool {
	if v.method == 0 {
		return method != lr.LL1 && !s.isUnder(rubric.Classify)
	}
	return method == v.method
}

// resolve gives a clause that has no verb, or no class, the meaning that its neighbours give it.
func (v *verdictReader) resolve(s span, turns []turn, i int) {
	t, before := &turns[i], turn{}
	if i > 0 {
		before = turns[i-1]
	}
	offers := t.joint.is(vocab.Or) && (before.claims() || before.stance == names || i == 0 && len(v.found) > 0)
	twoClasses := t.method != 0 && before.method != 0 && before.stance != denies
	compares := t.joint.sign(">-") && len(t.phrase) == 1 && before.at(len(before.phrase)-1).isMethod()
	terse := t.method != 0 || t.allSmall() || t.has(vocab.Yes)
	switch {
	case t.stance == names && before.stance == denies && t.joint.is(vocab.Or):
		t.stance = denies // "not LR(0) or SLR"
	case offers && terse && v.Own, twoClasses && (offers || t.joint.sign("/") || compares):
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
	last := t.at(len(t.phrase) - 1)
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
	case widens && (concludes || turns), before.stance != denies && concludes:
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
	return t.link.Has(vocab.Reason|vocab.But) || t.stance == denies || comments
}

// readReply reads a yes or a no, as the answer to what was last asked.
func (v *verdictReader) readReply(s span, t *turn, before turn, opens bool) {
	said, plain := t.reply()
	if bare := len(t.phrase) == 1 && t.cue(vocab.Negation); bare && t.aside && before.claims() {
		v.doubt(answer.Ambiguous, s) // "it is (not) SLR"
	}
	letter := len(t.phrase) == 1 && len(t.at(0).text) == 1
	follows := t.link.Has(vocab.Hence|vocab.But) || t.cue(vocab.Hence) || t.joint.sign("→>") && !letter || t.count(word.isGrammar) > 0
	labelled := before.stance != silent && before.stance != mentions || before.allSmall()
	labelled = labelled || t.cue(vocab.Finds) || before.link.Has(vocab.Reason) && t.joint.text == ""
	if answers := follows || labelled; said == silent || t.supposed || !answers {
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

// readWhole reads the answers that only a whole sentence gives: a class alone, "none of them", "the SLR table has no conflicts".
func (v *verdictReader) readWhole(s span, all phrase, turns []turn) {
	if !v.Own || len(turns) == 0 || slices.ContainsFunc(turns, turn.claims) {
		return
	}
	isBare := func(t turn) bool { return t.stance == names && !t.cue(vocab.Grammar) }
	title := strings.HasSuffix(s.text, ":") || v.method != 0 && len(turns) > 1
	sole := len(v.Lines) == 1 && len(all) < short
	switch first := turns[0]; {
	case isBare(first) && !title:
		for _, t := range turns {
			if isBare(t) {
				v.alone = append(v.alone, saying{answer.Claim{Pos: s.Pos, Method: t.method, Holds: true, Text: s.text}, s, t.phrase, false})
			}
		}
	case all.cue(vocab.If | vocab.Unreal | vocab.Task):
	case v.method == 0 && slices.ContainsFunc(turns, turn.deniesEveryClass):
		v.add(s, turn{clause{phrase: all}, lr.LR1, denies})
	case sole && slices.Equal(Methods(s.text), []lr.Method{v.method}) && all.deniesConflict():
		v.add(s, turn{clause{phrase: all}, v.method, affirms})
	}
}

// deniesEveryClass reads "none" and "it is in none of the LR classes".
func (t turn) deniesEveryClass() bool {
	none := t.count(func(w word) bool { return w.is(vocab.None) && !w.cues(vocab.Negation|vocab.Without) }) > 0
	ofClasses := t.count(func(w word) bool { return w.text == "LR" }) > 0
	terse := t.link == 0 && t.joint.text == "" && none && len(t.phrase) <= 4 && !t.has(vocab.Artefact)
	none = terse || ofClasses && t.denies()
	return none && !t.has(vocab.Conflict)
}

func (v *verdictReader) add(s span, t turn) {
	answersThis := t.method == v.method || v.method == 0 && t.cue(vocab.Smallest)
	if s.isUnder(rubric.Classify) && !answersThis {
		return // it answers the other question
	}
	_, plain := t.reply()
	loose := t.class() < 0 && !plain
	said := saying{answer.Claim{Pos: s.Pos, Method: t.method, Holds: t.stance == affirms, Text: s.text}, s, t.phrase, loose}
	if v.setsAside(said, t) {
		return
	}
	// A conclusion overrules what was loosely said on the way to it.
	n := len(v.found) - 1
	if overrules := n >= 0 && v.found[n].loose && v.found[n].Method == t.method; overrules && !loose {
		v.found = v.found[:n]
	}
	if t.class() >= 0 {
		v.asked = nil
	}
	v.found = append(v.found, said)
}
