package sentence

import (
	"slices"

	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A stance is what a clause does.
type stance int

const (
	silent   stance = iota // says nothing of a class
	mentions               // speaks of a method, of grammars in general, or of something else
	supposes               // asks about a class, or makes it a condition
	names                  // names a class, with no verb
	affirms
	denies
	unclear // speaks of the grammar's class in words that are not understood
)

func stanceOf(holds bool) stance {
	if holds {
		return affirms
	}
	return denies
}

// polarity gives the stance of a predicate that is made of small words.
func (ph phrase) polarity() stance {
	negations := ph.count(func(w word) bool { return w.cues(vocab.Negation) })
	if negations > 1 {
		return unclear
	}
	return stanceOf(negations == 0 && !ph.cue(vocab.Nor))
}

// reply reads a clause that answers without naming a class: "yes", "direi di no", "it is not". Plain says that it has a yes or a no.
func (ph phrase) reply() (said stance, plain bool) {
	if len(ph) == 0 {
		return silent, false
	}
	last, rest := ph[len(ph)-1], ph[:len(ph)-1]
	verbal := len(ph) > 1 && ph.cue(vocab.Copula|vocab.Infinitive|vocab.Suffices)
	adverb := ph.at(len(ph) - 2)
	stresses := adverb.cues(vocab.Padding) && len(adverb.text) > 5
	stressed := len(ph) <= 3 && stresses && !verbal // "of course not"
	switch {
	case last.sign("✓✔✅✗✘❌") && len(rest) == 0:
		return stanceOf(last.sign("✓✔✅")), true
	case last.cues(vocab.Nor) && len(rest) == 0, last.spelled("not") && stressed:
		return denies, true
	case last.isReply() && rest.allSmall(), last.is(vocab.Yes|vocab.No) && len(rest) == 0:
		if rest.denies() {
			return unclear, true
		}
		return stanceOf(last.is(vocab.Yes)), true
	case verbal && ph.allSmall(), len(ph) == 1 && last.cues(vocab.Suffices):
		reports := ph.cue(vocab.Finds) && !adverb.spelled("lo") // "per quanto visto non lo è" is whole
		if awaits := last.cues(vocab.Definite|vocab.Indefinite|vocab.Preposition) || ph.cue(vocab.Smallest) || reports; !awaits {
			return ph.polarity(), false
		}
	}
	return silent, false
}

// read gives what a clause says of the class that it names.
func (c *clause) read() (lr.Method, stance) {
	at := c.class()
	if at < 0 {
		return 0, silent
	}
	start := at
	for start > 0 && c.phrase[start-1].isSmall() && !c.phrase[start-1].cues(vocab.That) {
		start--
	}
	before, lead, tail := c.phrase[:start], c.phrase[start:at], c.phrase[at+1:]
	method := c.phrase[at].method
	switch {
	case c.isGeneral():
		return method, mentions
	case c.supposed, c.phrase[:at].isTask(), c.cue(vocab.Unreal) && !c.phrase[:at].cue(vocab.Finds|vocab.Copula), lead.isPurpose() && !before.cue(vocab.Grammar):
		return method, supposes
	case lead.cue(vocab.Copula | vocab.Infinitive | vocab.Suffices):
		return method, c.predicate(before, lead, tail)
	case tail.allSmall() && tail.cue(vocab.Copula) && before.last().cues(vocab.That): // "dass sie nicht SLR(1) ist"
		return method, c.predicate(before, slices.Concat(lead, tail), nil)
	}
	return method, fragment(before, lead, tail)
}

// mayBeOfOther reports whether the clause's subject may be another grammar than the question's.
func (c *clause) mayBeOfOther() bool {
	verb := c.findCue(vocab.Copula | vocab.Can)
	return verb >= 0 && verb < c.class() && namesOtherGrammar(c.phrase[:verb])
}

// mayBeTurned reports whether words that are not understood may turn a clause's "is" into "is not":
// those after the class, or those that report it, as in "this rules out that it is".
func (c *clause) mayBeTurned() bool {
	at := c.class()
	if at < 0 {
		return false
	}
	lead, tail := c.phrase[:at], c.phrase[at+1:]
	if that := lead.findCue(vocab.That); that > 0 {
		report := lead[max(that-2, 0):that]
		ofFlaw := lead.has(vocab.Conflict) && !report.cue(vocab.Finds|vocab.Task|vocab.Hence)
		if ofFlaw || report.some(word.excludes) || lead[:that].some(word.isMight) {
			return true
		}
	}
	adverbial := tail.at(0).cues(vocab.Preposition) && !tail.at(0).cues(vocab.With) // "by definition"
	return tail.some(word.excludes) || !adverbial && tail.some(word.isUnknown)
}

// isOfAutomaton reports whether the subject is the states, whose method need not be the grammar's class: "the items are LR(0)".
func (c *clause) isOfAutomaton() bool {
	subject := c.head(max(c.findCue(vocab.Copula), 0))
	return subject.last().is(vocab.Automaton)
}

// mayBeRule reports whether a denial may hold of any grammar that has a conflict: "with a conflict it is not SLR(1)".
func (c *clause) mayBeRule() bool {
	lead := c.phrase[:max(c.class(), 0)]
	supposes := func(w word) bool { return w.cues(vocab.With) || w.spelled("caso", "case") }
	return lead.has(vocab.Conflict) && lead.some(supposes)
}

func (w word) isMight() bool { return w.cues(vocab.Unreal) && !w.cues(vocab.Opinion) }

// isGeneral reports whether the clause's subject is any grammar, or a language.
func (c *clause) isGeneral() bool {
	subject := c.phrase
	if verb := c.findCue(vocab.Copula | vocab.Can); verb >= 0 {
		subject = subject[:verb]
	} else if !subject.cue(vocab.Grammars) && subject[c.class()+1:].allSmall() {
		return false
	}
	for i, w := range subject {
		noun := subject[i+1 : min(i+4, len(subject))]
		named := slices.IndexFunc(noun, word.isGrammar)
		article := w.spelled("a") && !noun.at(named).spelled("grammar") // the Portuguese "the"
		indefinite := w.cues(vocab.Indefinite) && !article
		if indefinite && named >= 0 && !noun[:named].cue(vocab.Definite|vocab.Machine) {
			return true
		}
	}
	return subject.cue(vocab.Grammars | vocab.Language)
}

// isTask reports whether the words bid someone do something. "We can say" does not.
func (ph phrase) isTask() bool {
	at := ph.findCue(vocab.Task)
	noun := ph.at(at).is(vocab.State) && (at > 0 || !ph.cue(vocab.That))
	return at >= 0 && !noun && !ph[:at].cue(vocab.Can|vocab.Unreal|vocab.Definite)
}

// isPurpose reports whether a lead is "to be" or "per essere", with no other verb.
func (ph phrase) isPurpose() bool {
	at := ph.findCue(vocab.Infinitive)
	return at > 0 && ph[at-1].cues(vocab.Purpose) && !ph.cue(vocab.Copula|vocab.Suffices)
}

// predicate reads a clause in which a verb leads to the class.
func (c *clause) predicate(before, lead, tail phrase) stance {
	last := before.last()
	reported := last.cues(vocab.That)
	aboutConflicts := before.has(vocab.Conflict)
	excused := aboutConflicts || c.link.Has(vocab.Reason) || before.cue(vocab.Precedence)
	disowned := before.denies() && !excused
	switch {
	case disowned, before.has(vocab.No) && !before.denies():
		return unclear // "I am not sure that", "it is false that"
	case len(before) > 0 && !lead.cue(vocab.Can) && lead.at(lead.findCue(vocab.Copula|vocab.Infinitive)).cues(vocab.Infinitive):
		return unclear // "it keeps the grammar from being"
	case tail.cue(vocab.Only) && len(tail) > 1, tail.class() >= 0, len(tail) == 1 && tail.denies():
		return unclear
	case len(before) == 0, reported, before.onlyLeadsIn(), aboutConflicts && !lead.cue(vocab.Preposition), lead.cue(vocab.Grammar), before.cue(vocab.Grammar) && !before.denies():
	case before.denies() && last.is(vocab.Conflict), last.is(vocab.Table | vocab.Automaton):
	case aboutConflicts, before.has(vocab.State), before.class() >= 0:
		return mentions
	default:
		return unclear
	}
	return lead.polarity()
}

// onlyLeadsIn reports whether the words are a reason without a link, a reply or a label: "essendo ambigua", "per il punto 4", "yep".
func (ph phrase) onlyLeadsIn() bool {
	first, last := ph.at(0), ph.last()
	reasons := first.cues(vocab.Copula) && last.cues(vocab.Flaw) || ph.cue(vocab.Precedence)
	refers := first.cues(vocab.Preposition) && ph.at(len(ph)-2).is(vocab.Question)
	opens := last.isReply() && last.is(vocab.Yes) || last.sign("⟧")
	return reasons || refers || opens
}

// fragment reads a clause in which no verb leads to the class: "not LR(0)", "SLR(1) sì", "the conflict of LR(0)".
func fragment(before, lead, tail phrase) stance {
	if len(before) > 0 {
		nearVerb := before[max(len(before)-2, 0):].cue(vocab.Copula) && !lead.cue(vocab.Preposition)
		ofMachine := before.has(vocab.Conflict) || before.cue(vocab.Machine)
		if (before.cue(vocab.Grammar) || nearVerb) && !ofMachine {
			return unclear
		}
		return mentions
	}
	whole := slices.Concat(lead, tail)
	if said, plain := tail.reply(); plain && !lead.denies() {
		return said
	}
	switch {
	case lead.denies() && !tail.allSmall():
		return lead.polarity()
	case !tail.allSmall() && lead.cue(vocab.Grammar) && tail.class() < 0:
		return unclear
	case !tail.allSmall():
		return mentions
	case whole.denies(), whole.cue(vocab.Copula | vocab.Suffices | vocab.Smallest | vocab.Only):
		return whole.polarity()
	case lead.at(0).cues(vocab.Preposition):
		return supposes
	}
	return names
}
