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
	opens := t.link == 0 && t.joint.text == ""
	brief := len(t.phrase) <= 4 && !t.has(vocab.Artefact)
	terse := opens && none && brief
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
	overrules := n >= 0 && v.found[n].loose && v.found[n].Method == t.method
	if overrules && !loose {
		v.found = v.found[:n]
	}
	if t.class() >= 0 {
		v.asked = nil
	}
	v.found = append(v.found, said)
}
