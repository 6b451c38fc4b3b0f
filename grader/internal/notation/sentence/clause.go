package sentence

import (
	"lrgrade/grader/internal/notation/vocab"
)

// A clause is the stretch of a part that can hold one claim.
type clause struct {
	phrase
	link     vocab.Cue // of its part, if it is the first
	joint    word      // the sign, "and" or "or" before it
	aside    bool
	supposed bool // it stands in a condition, a task or a comparison
}

func clausesOf(all phrase) (clauses []clause) {
	// A condition does not reach back over a colon, nor over a comma from which words part it.
	beforeCondition := func(before part, joint word, after phrase) bool {
		const near = 3
		answered := before.class() >= 0 || len(before.phrase) == 1 && before.at(0).isReply()
		onlyBefore := answered && after.class() < 0
		afar := joint.sign(",") && onlyBefore && after.findCue(vocab.If) > near
		opensAfter := joint.sign(":") && after.cue(vocab.If|vocab.Unreal)
		return (afar || opensAfter) && !before.cue(vocab.If)
	}
	open := false     // a condition has opened the sentence, and its consequence may still come
	compared := false // the subject is another grammar
	for _, pt := range parts(all, beforeCondition) {
		compared = pt.link.Has(vocab.Unlike) || compared && pt.link.Has(vocab.Which)
		opens := pt.at(0).cues(vocab.If) && !pt.aside
		open = opens || open && pt.explains()
		conditional := open || pt.cue(vocab.If)
		c := clause{link: pt.link, aside: pt.aside, supposed: compared || conditional}
		end := func(joint word) {
			if len(c.phrase) > 0 {
				clauses, c = append(clauses, c), clause{aside: c.aside, supposed: conditional}
			}
			if c.joint.text == "" || joint.is(vocab.And|vocab.Or) || joint.sign("→/") {
				c.joint = joint
			}
		}
		for i, w := range pt.phrase {
			if pt.parts(i) {
				end(w)
				continue
			}
			if c.endsBefore(w, pt.phrase[i+1:]) {
				end(word{})
			}
			c.phrase = append(c.phrase, w)
		}
		end(word{})
	}
	return clauses
}

// parts reports whether a word stands between clauses. A hyphen inside a word does not.
func (ph phrase) parts(i int) bool {
	w := ph[i]
	if w.sign("-") {
		return ph.at(i-1).to != w.from || ph.at(i+1).from != w.to
	}
	pairs := w.cues(vocab.That) && ph.at(i-1).isMethod() && ph.cue(vocab.Both) // "sia SLR che LALR"
	conjunction := w.is(vocab.And|vocab.Or) && !w.cues(vocab.Nor|vocab.Both|vocab.Padding|vocab.Maybe|vocab.Unreal)
	joins := conjunction && (!w.cues(vocab.That) || pairs)
	isPronoun := w.text == "o" && ph.at(i+1).cues(vocab.Copula) && ph.at(i-1).cues(vocab.Negation) // "não o é"
	lone := len(ph) == 1 || isPronoun
	return w.sign(",:.!?()[]→=>•|/") || joins && !lone
}

// endsBefore reports whether a new clause starts with no sign to show it: "no it is not", "LR(0) no SLR(1) sì".
func (c *clause) endsBefore(w word, after phrase) bool {
	last := c.last()
	if len(c.phrase) == 1 && last.isReply() && last.text != "是" {
		if !last.spelled("si") && !last.spelled("no") {
			return !last.cues(vocab.Negation)
		}
		opens := w.cues(vocab.Negation|vocab.Definite|vocab.Copula) || w.is(vocab.Yes) || w.spelled("it", "there", "c", "ci")
		return opens && !w.cues(vocab.FrenchOrSpanish) && !after.cue(vocab.FrenchOrSpanish)
	}
	answers := w.isReply() && !w.spelled("non")
	nextClass := after.at(0).method != 0 && (w.cues(vocab.Negation|vocab.Both) && !answers)
	if last.method != 0 && w.isSmall() && c.cue(vocab.Copula|vocab.Both) {
		next := after.class()
		nextClass = nextClass || next >= 0 && after[:next].allSmall() // "essendo LR(0) è anche SLR(1)"
	}
	abuts := w.method != 0 && (last.method != 0 || last.is(vocab.Yes|vocab.No))
	opens := w.cues(vocab.Nor) || nextClass || abuts
	return opens && c.class() >= 0
}

// class gives the place of the first method that is named as a class, and does not just qualify a table or a parser.
func (ph phrase) class() int {
	isThing := func(w word) bool { return w.is(vocab.Artefact) || w.cues(vocab.Machine) }
	for i := range ph {
		if ph[i].method == 0 {
			continue
		}
		next := ph.at(i + 1)
		if next.sign("-") {
			next = ph.at(i + 2)
		}
		predicated := ph.at(i-1).cues(vocab.Copula) || ph.at(i-1).cues(vocab.Negation) && ph.at(i-2).cues(vocab.Copula)
		predicated = predicated || ph.upTo(i, 3).cue(vocab.Parsed)
		standsAlone := !isThing(next) && !isThing(ph.at(i-1))
		if predicated || standsAlone {
			return i
		}
	}
	return -1
}

// small is the cues of the words that a verdict is made of.
const small = vocab.Copula | vocab.Infinitive | vocab.Can | vocab.Negation | vocab.Nor | vocab.Padding | vocab.Both | vocab.Only | vocab.Finds |
	vocab.Definite | vocab.Indefinite | vocab.Preposition | vocab.Grammar | vocab.Smallest | vocab.Hence | vocab.But | vocab.Then | vocab.Suffices | vocab.Parsed

func (w word) isSmall() bool { return w.cues(small) || w.sign("-") }

// isReply reports whether the word is a yes or a no, and more than a letter.
func (w word) isReply() bool { return w.is(vocab.Yes|vocab.No) && len(w.text) > 1 }

func (ph phrase) allSmall() bool { return ph.count(word.isSmall) == len(ph) }
