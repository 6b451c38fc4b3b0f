package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// isPlain reports whether a sentence's claims can hardly be misread: it opens with
// yes or no, or each class in it comes right after its verb and ends its clause.
func isPlain(all []word) bool {
	if _, ok := bareAnswer(all); ok {
		return true
	}
	for i, w := range all {
		if w.method == 0 || qualifies(all, i) {
			continue
		}
		lead := readLead(all, i)
		follows := lead.start > 0 && all[lead.start-1].method != 0
		if lead.vague || !lead.whole && !lead.subject && !lead.opens || !lead.verb && !follows && (len(all) > 6 || !lead.whole) || !endsClause(all[i+1:]) && len(all[i+1].text) > 1 && !all[i+1].sense.Has(vocab.Yes|vocab.No) {
			return false
		}
	}
	return true
}

// bareAnswer reads a yes or a no that opens a sentence and stands by itself.
func bareAnswer(all []word) (holds, ok bool) {
	end := slices.IndexFunc(all, func(w word) bool { return w.breaks() || w.text == "!" })
	if end < 0 {
		end = len(all)
	}
	if end == 1 && all[0].sense.Has(vocab.Yes|vocab.No) {
		return all[0].sense.Has(vocab.Yes), true
	}
	// "non lo è", "it is not", "non può esserlo"
	var senses vocab.Sense
	for _, w := range all[:end] {
		if senses |= w.sense; !w.sense.Has(vocab.Not | vocab.Is | vocab.Filler | vocab.Subject | vocab.Yes) {
			return false, false
		}
	}
	return !senses.Has(vocab.Not), senses.Has(vocab.Is) && end > 1 && (senses.Has(vocab.Not) || end+1 >= len(all) || all[0].sense.Has(vocab.Yes))
}

// closingAnswer reads the yes or no that ends a short first clause: "direi di sì, …".
func closingAnswer(all []word) (holds, ok bool) {
	end := slices.IndexFunc(all, word.breaks)
	if end < 0 {
		end = len(all)
	}
	if end < 2 || end > 4 || len(all[end-1].text) < 2 || slices.ContainsFunc(all[:end-1], func(w word) bool { return w.sense.Has(vocab.Not | vocab.Conflict) }) {
		return false, false
	}
	last := all[end-1].sense
	return last.Has(vocab.Yes), last.Has(vocab.Yes | vocab.No)
}

// deniesEveryClass reads "it is in none of the LR classes".
func deniesEveryClass(all []word) bool {
	if opensWithNone(all) && !all[0].sense.Has(vocab.Not) && (len(all) == 1 || all[1].breaks()) {
		return true
	}
	return slices.ContainsFunc(all, func(w word) bool { return w.text == "LR" }) && !slices.ContainsFunc(all, func(w word) bool { return w.sense.Has(vocab.Conflict) }) &&
		slices.ContainsFunc(all, func(w word) bool { return w.sense.Has(vocab.None) })
}

// claimsOf finds the classes that a sentence asserts or denies.
func claimsOf(all []word) (claims []answer.Claim, sure bool) {
	sure = true
	last, answered := -1, -1 // where the last claim's class stands, and the last that had its yes or no after it
	for i, w := range all {
		if w.method == 0 || qualifies(all, i) {
			continue
		}
		lead := readLead(all, i)
		if answered == i-2 && len(claims) > 0 {
			lead.negations, lead.opens = 0, true // the "no" of "LR(0) no SLR(1) sì" is spent
		}
		if holds, ok := verdictAfter(all[i+1:]); ok && (!lead.verb || all[i+1].text == ":") && lead.negations == 0 && (lead.verb || i == lead.start || lead.opens || all[i-1].breaks()) {
			claims, last = append(claims, answer.Claim{Method: w.method, Holds: holds}), i
			answered = i
			continue
		}
		follows := last >= 0 && lead.start == last+1
		switch {
		case lead.general, lead.vague && !lead.verb, !lead.verb && !follows && (!lead.opens || !endsClause(all[i+1:]) && !givesReason(all[i+1:], lead)),
			!lead.verb && follows && lead.turns && !endsClause(all[i+1:]) && all[i-1].sense.Has(vocab.So|vocab.Filler) && !all[i+1].sense.Has(vocab.Filler) && len(all[i+1].text) > 1:
			continue
		case lead.stray, lead.negations > 1, calledFalse(all[:i]):
			sure = false
		}
		holds := lead.negations == 0
		if follows && !lead.verb && lead.negations == 0 && !lead.turns {
			// "not LR(0) or SLR" denies both; "not LR(0), SLR" could mean either.
			holds = claims[len(claims)-1].Holds
			sure = sure && (holds || lead.either)
		}
		claims, last = append(claims, answer.Claim{Method: w.method, Holds: holds}), i
	}
	return claims, sure
}

// calledFalse reports whether a claim comes after "it is false that" or the like.
func calledFalse(before []word) bool {
	at := slices.IndexFunc(before, func(w word) bool { return w.sense.Has(vocab.No) && len(w.text) > 4 })
	if truth := slices.IndexFunc(before, func(w word) bool { return w.sense.Has(vocab.Yes) && len(w.text) > 3 }); truth > 0 &&
		slices.ContainsFunc(before[:truth], func(w word) bool { return w.sense.Has(vocab.Not) }) {
		at = truth
	}
	return at >= 0 && !slices.ContainsFunc(before[at:], word.breaks)
}

// qualifies reports whether a method's name only qualifies a table, a parser or the like.
func qualifies(all []word, i int) bool {
	next := i + 1
	if next+1 < len(all) && all[next].text == "-" {
		next++
	}
	return next < len(all) && all[next].sense.Has(vocab.Artefact) || i > 0 && all[i-1].sense.Has(vocab.Artefact)
}

// verdictAfter reads the "no" of "SLR: no".
func verdictAfter(rest []word) (holds, ok bool) {
	for len(rest) > 0 && lex.OneOf(rest[0].text, ":=→-?") {
		rest = rest[1:]
	}
	if len(rest) == 0 {
		return false, false
	}
	if lex.OneOf(rest[0].text, "✓✔✅✗✘❌") {
		return lex.OneOf(rest[0].text, "✓✔✅"), true
	}
	if len(rest[0].text) < 2 || len(rest) > 1 && rest[1].method != 0 && rest[0].sense.Has(vocab.Not) && !strings.EqualFold(rest[0].text, "no") {
		return false, false
	}
	if len(rest) > 1 && rest[1].method != 0 && (rest[0].sense.Has(vocab.Yes) || len(rest) > 2 && rest[2].sense.Has(vocab.Yes|vocab.No)) {
		return rest[0].sense.Has(vocab.Yes), rest[0].sense.Has(vocab.Yes | vocab.No)
	}
	return bareAnswer(rest)
}

// givesReason reports whether a denial such as "not SLR(1)" goes on with a colon.
func givesReason(rest []word, l lead) bool { return l.negations == 1 && rest[0].text == ":" }

func endsClause(rest []word) bool {
	return len(rest) == 0 || rest[0].text != ":" && (rest[0].breaks() || rest[0].sense.Has(vocab.And|vocab.Subject) ||
		rest[0].sense.Has(vocab.Not) && len(rest) > 1 && rest[1].method != 0)
}

// A lead is the run of small words before a class's name.
type lead struct {
	start     int
	verb      bool // "is"
	negations int
	opens     bool // nothing but such words comes before it in its clause
	turns     bool // "but"
	either    bool // "or", "nor"
	stray     bool // a negation stands further back in the clause, and it is not clear of what
	general   bool // the clause is about any grammar, or about what would be
	subject   bool // "the grammar", before a finite verb
	vague     bool // a word in the run is unknown
	whole     bool // the run goes back to the start of its clause
}

func readLead(all []word, class int) lead {
	l := lead{start: class}
	crossed := false // the run has gone back past the start of the clause
	neither, finite := false, false
	for l.start > 0 {
		w := all[l.start-1]
		switch {
		case w.method != 0, crossed && !w.breaks() && !w.sense.Has(vocab.And):
			l.whole = true
			return l
		case w.sense.Has(vocab.Would), w.sense.Has(vocab.Some) && l.subject && all[l.start].sense.Has(vocab.Subject) && (w.text != "a" && w.text != "A" || all[l.start].text == "grammar"):
			l.general = true
			return l
		case w.sense.Has(vocab.Not) && w.sense.Has(vocab.And):
			l.negations, l.either, neither = 1, true, true
		case w.sense.Has(vocab.Not):
			if !neither && !strings.EqualFold(w.text, "ne") {
				l.negations++
			}
		case w.sense.Has(vocab.Is), w.text == "∈", w.text == "e" && l.start > 1 && all[l.start-2].sense.Has(vocab.Subject|vocab.Not):
			l.verb, finite = true, w.text != "essere" && w.text != "be"
			if strings.HasPrefix(w.text, "isn") {
				l.negations++
			}
		case w.text == "∉":
			l.verb, l.negations = true, l.negations+1
		case w.sense.Has(vocab.Filler | vocab.Subject):
			l.subject = l.subject || finite && w.sense.Has(vocab.Subject)
			l.opens = l.opens || w.sense.Has(vocab.So)
			l.turns = l.turns || w.sense.Has(vocab.So)
		case w.breaks() || w.sense.Has(vocab.And):
			l.turns = l.turns || w.sense.Has(vocab.So)
			l.either = l.either || w.text == "or" || w.text == "o"
			l.opens, crossed = l.opens || w.text != "(" && w.text != "," && !w.sense.Has(vocab.And), true
		case !l.verb && !l.vague && l.start > 1 && all[l.start-2].sense.Has(vocab.Is|vocab.Filler) && w.sense == 0:
			l.vague = true // an adverb, most likely
		default:
			l.stray, l.general = restOfClause(all[:l.start])
			return l
		}
		l.start--
	}
	l.opens, l.whole = true, true
	return l
}

// restOfClause looks back to the start of a clause for a negation that is not of conflicts, and for "every".
func restOfClause(before []word) (stray, general bool) {
	ofConflicts := false
	for _, w := range slices.Backward(before) {
		if w.breaks() {
			break
		}
		ofConflicts = ofConflicts || w.sense.Has(vocab.Conflict)
		stray = stray || w.sense.Has(vocab.Not) && !ofConflicts
		general = general || w.sense.Has(vocab.Every|vocab.Would)
	}
	return stray, general
}
