package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A conflictReader gathers the conflicts of a passage, part by part.
type conflictReader struct {
	*Passage
	method lr.Method
	// Conflicts that would be, or that are said to go away, count only if nothing says otherwise.
	firm, vanishing, unreal conflictList

	denial    *span     // the last that says there are none
	denied    []mention // the states, symbols and kinds that are said to have none
	dismissal *span     // the last that names a conflict, and then says that FOLLOW rules it out
	asserted  span      // the last that names one
	mentions  []mention
	called    bool   // something was called a conflict, and does not just stand where one would
	context   remark // what was said of a state before it was said to have a conflict
	announced bool   // a conflict has just been spoken of
	astray    bool   // what is being said is about another method
}

// Conflicts reads the conflicts of a method that the student names, or that there are none.
func (p *Passage) Conflicts(method lr.Method) answer.Value {
	r := conflictReader{Passage: p, method: method}
	for _, s := range p.sentences() {
		if r.expects() || mayName(s.text, vocab.Conflict|vocab.Reduce) || Methods(s.text) != nil {
			r.read(s)
		}
	}
	return r.conclude()
}

// expects reports whether what comes next is about conflicts even if it does not say so.
func (r *conflictReader) expects() bool { return r.Own || r.announced }

func (ph phrase) speaksOfConflict() bool {
	paired := ph.has(vocab.Shift) && ph.has(vocab.Reduce)
	return ph.has(vocab.Conflict) || paired && ph.some(func(w word) bool { return w.sign("/-") })
}

func (ph phrase) placesConflict() bool {
	isPlaced := ph.some(word.hasDigit) && ph.has(vocab.On)
	return isPlaced && ph.speaksOfConflict() && !ph.last().sign("?")
}

// forgoesLookahead reports whether the words say "without lookahead", which for LR(0) is no supposition.
func (ph phrase) forgoesLookahead() bool {
	at := ph.findCue(vocab.Without)
	return at >= 0 && ph[at:].head(3).some(func(w word) bool { return w.is(vocab.Follow) || w.spelled("lookahead", "lookaheads") })
}

// cutsConflicts parts what is said of a conflict from a denial, a condition or an explanation that follows it.
func cutsConflicts(before part, joint word, after phrase) bool {
	if end := slices.IndexFunc(after, func(w word) bool { return w.sign(",:") }); end >= 0 {
		after = after[:end]
	}
	answered := len(after) == 1 && after.denies() && joint.sign(":")
	otherKind := before.denies() && joint.is(vocab.Or|vocab.Not) && after.head(2).has(vocab.Shift|vocab.Reduce|vocab.Conflict) // "no s/r or r/r"
	goesOn := joint.sign("-") || after.at(0).cues(vocab.Between)
	if goesOn || answered || otherKind {
		return false
	}
	supposes := after.cue(vocab.If|vocab.Unreal) || after.at(0).cues(vocab.That)
	turns := before.denies() || after.denies() || supposes
	explains := joint.sign(":") && after.count(word.isProse) > 1 && !after.at(0).cues(vocab.Excludes)
	moves := before.speaksOfConflict() && (turns || explains)
	endsReason := before.explains() && after.has(vocab.Conflict) && joint.sign(",")
	return moves || before.isNone() || endsReason
}

func (r *conflictReader) read(s span) {
	all := r.words(s)
	if strings.HasSuffix(s.text, "?") {
		if colon := slices.IndexFunc(all, func(w word) bool { return w.sign(":") }); colon > 0 && all[:colon].placesConflict() {
			r.read(r.span(s.at, all[colon].from)) // the question only illustrates it
			r.claim(s, ledger.Working)
			return
		}
		r.announced = all.has(vocab.Conflict)
		r.explain(s, ledger.Conflict)
		return
	}
	borrowed := s.Other != nil
	foreign := borrowed && differ(s.Other.Method, r.method)
	r.astray = r.astray || foreign
	list := &r.firm
	if at := all.findCue(vocab.Vanishes); at >= 0 && !all.upTo(at, 4).denies() {
		list = &r.vanishing
	}
	change := r.changeIn(s, all)
	read := r.readParts(s, all, ledger.Conflict, cutsConflicts, func(pt part) {
		astray := r.astray
		switch r.turnTo(pt, foreign); {
		case r.astray:
			r.context = remark{}
		case pt.isAfterChange(change):
			r.passOver(s)
		case pt.link.Has(vocab.Unlike) && len(list.all) > 0 && !pt.deniesConflict():
		case pt.cue(vocab.Unreal) && (r.method != lr.LR0 || !pt.forgoesLookahead()):
			r.readPart(s, pt, &r.unreal)
		default:
			r.readPart(s, pt, list)
		}
		if pt.aside {
			r.astray = astray
		}
	})
	unanswered := len(list.all) == 0 && r.denial == nil
	if unanswered && r.deniesKindIn(s) && all.cue(vocab.Only|vocab.But|vocab.Save) {
		r.doubt(answer.Ambiguous, s) // "no reduce/reduce conflicts, only the usual one"
	}
	if r.asserted == s && dismisses(all, list == &r.vanishing) {
		r.dismissal = &s
	}
	if read && borrowed {
		r.guess(s) // it may be only the reason for another answer
	}
	// A title holds for the lines below it.
	title := strings.HasSuffix(s.text, ":") || len(all) <= 3
	r.astray = r.astray && !foreign && title
}

// turnTo notes which method a part is about, if it says. Foreign says that its heading is another method's.
func (r *conflictReader) turnTo(pt part, foreign bool) {
	named, own := false, false
	for i, w := range pt.phrase {
		// The SLR table is built on the LR(0) states, and the LALR table by merging the LR(1) states.
		ofStates := pt.at(i-1).is(vocab.Automaton|vocab.State) || pt.at(i+1).is(vocab.Automaton|vocab.State)
		built := r.method == lr.SLR && w.method == lr.LR0 && ofStates
		merged := r.method == lr.LALR && w.method == lr.LR1 && pt.phrase[:i].has(vocab.Merge)
		named = named || w.method != 0
		if w.method == r.method || built || merged {
			own = true
		}
	}
	classes := pt.class() >= 0 && pt.cue(vocab.Copula) && !pt.at(0).cues(vocab.Preposition)
	verdict := classes && !pt.speaksOfConflict()
	passing := verdict && !pt.denies() && !own
	if named && !passing {
		r.astray = !own
	} else if pt.link.Has(vocab.But) || pt.link.Has(vocab.Hence) && pt.deniesConflict() {
		r.astray = foreign
	}
}

func (r *conflictReader) readPart(s span, pt part, list *conflictList) {
	said := r.statementOf(r.textOf(pt.phrase), s)
	first := &said.remarks[0]
	if r.readDenial(s, pt, said) || pt.isTask() && !first.placed() {
		return
	}
	r.mentions = append(r.mentions, mentionsIn(s, pt, said)...)
	expected := s.Other == nil || r.announced || pt.speaksOfConflict()
	named := pt.has(vocab.Conflict) || first.clash != answer.UnsaidClash && expected
	numbered := strings.Trim(s.text, "0123456789.- ") == "" && !list.open // as a page is
	qualified := pt.denies() || pt.explains() || r.denial != nil
	implied := r.expects() && !numbered && !qualified
	repeats := pt.cue(vocab.Same) && first.states != nil && len(list.all) > 0
	mayBeCleared := first.isBareState() && pt.saysWhatIsUnknown() && said.isEntry(r.Own, list.open)
	several := len(first.states) > 1 || len(said.remarks) > 1 && first.hasState()
	places := several && list.awaitsState() // "two on +: one in 3 and one in 5"
	switch {
	case named && (first.placed() || !pt.cue(vocab.If)):
		r.called = true
		r.assert(s, pt, said, list)
	case implied && mayBeCleared:
		r.doubt(answer.Ambiguous, s)
	case implied && repeats:
		r.assert(s, pt, said.like(*list.last()), list)
	case implied && (places || said.isEntry(r.Own, list.open)):
		unannounced := said.foreign && !list.open && len(first.actions) < 2
		said.loose = said.loose || unannounced
		r.assert(s, pt, said, list)
	default:
		r.readDetail(s, pt, said, list)
	}
}

// assert adds the conflicts that a part names.
func (r *conflictReader) assert(s span, pt part, said statement, list *conflictList) {
	first := &said.remarks[0]
	r.announced, r.asserted = true, s
	if pt.link.Has(vocab.Save) || pt.link.Has(vocab.But) && first.placed() {
		r.denial, r.denied = nil, nil
	}
	merged := pt.has(vocab.Merge) || r.context.merged
	if r.method == lr.LALR && len(first.states) > 1 && merged {
		first.mergeStates()
		r.guess(s)
	}
	if first.borrow(r.context) && r.context.loose {
		r.guess(s)
	}
	r.context = remark{}
	vague := !first.placed() && said.prose > 0
	adds := pt.cue(vocab.Other) || pt.has(vocab.Also) || pt.link.Has(vocab.But|vocab.Save)
	another := vague && adds && !pt.at(0).cues(vocab.Definite) // "there is also another one further down"
	unlisted := r.method != lr.LR0 && pt.isOnAll()
	otherSymbols := list.last() != nil && listsDiffer(first.symbols, list.last().Symbols)
	rephrases := pt.link.Has(vocab.Hence) && !first.hasState() && otherSymbols
	negated := pt.negatesAfter() && len(first.actions) == 0
	switch {
	case said.twoKinds, unlisted, another && list == &r.firm, negated:
		r.doubt(answer.Ambiguous, s)
	case said.loose, said.trails, said.single, rephrases, pt.cue(vocab.Respectively | vocab.Sample), pt.isInAll(), len(Methods(r.textOf(pt.phrase))) > 1:
		r.guess(s)
	}
	if said.foreign && list.wordy == nil {
		list.wordy = &s
	}
	for i := range said.remarks {
		list.add(&said.remarks[i], s, pt.has(vocab.Conflict))
	}
	if list.open = !first.placed(); !s.Heading {
		r.take(pt.phrase)
	}
}

// isOnAll reports whether the words put a conflict "on all" or "on the other" symbols, which they do not list.
func (ph phrase) isOnAll() bool {
	for i, w := range ph {
		next := ph[i+1 : min(i+3, len(ph))]
		if every := next.has(vocab.Every) || next.cue(vocab.Other); every && w.is(vocab.On) {
			return !ph[i:].some(func(w word) bool { return w.sign("(:") })
		}
	}
	return false
}

// isInAll reports whether the words put a conflict in "all the states that", which they do not list.
func (ph phrase) isInAll() bool {
	at := ph.find(vocab.Every)
	return at >= 0 && ph[at:min(at+3, len(ph))].has(vocab.State)
}

// readDetail reads a part that names no conflict, but may say more of the last one, or of the next.
func (r *conflictReader) readDetail(s span, pt part, said statement, list *conflictList) {
	m := said.remarks[0]
	m.loose, m.merged = said.loose || len(said.remarks) > 1 || said.prose > 3, pt.has(vocab.Merge)
	if len(m.actions) > 1 && m.clash == answer.UnsaidClash {
		m.clash = clashOf(m.actions)
	}
	last := list.last()
	if last != nil && r.isOfOtherSymbol(pt, m, last) {
		r.guess(s)
	}
	offTopic := !r.expects() && !mayName(s.text, vocab.Conflict)
	if pt.denies() && len(m.actions) < 2 || offTopic {
		return
	}
	if last != nil && m.mayBeOf(last.State) {
		if listsDiffer(m.symbols, last.Symbols) && !pt.explains() {
			r.guess(s) // it may be one more
		}
		if isNeedless := m.loose && isWhole(*last, r.method); !isNeedless && list.detail(m) {
			r.take(pt.phrase)
			if m.loose {
				r.guess(s)
			}
		} else if r.Own && m.placed() {
			r.claim(s, ledger.Working)
		}
		return
	}
	if last != nil && r.Own && !pt.explains() {
		if r.guess(s); pt.has(vocab.Also) {
			r.doubt(answer.Ambiguous, s)
		}
	}
	if m.states == nil {
		m.borrow(r.context)
		m.loose, m.merged = m.loose || r.context.loose, m.merged || r.context.merged
	}
	r.context, r.announced = m, r.announced && list.open
}

// isOfOtherSymbol reports whether a part has for its subject a terminal that a conflict lacks: "b is no different".
func (r *conflictReader) isOfOtherSymbol(pt part, m remark, c *answer.Conflict) bool {
	isSubject := len(m.strays) > 0 && pt.at(0).text == r.Grammar.Name(m.strays[0])
	return isSubject && !pt.explains() && !slices.Contains(c.Symbols, m.strays[0])
}

// mayBeImplied reports whether a kind that is not said may be shown by naming the actions, or a symbol by a FOLLOW set.
func (r *conflictReader) mayBeImplied(list *conflictList) bool {
	showsSet := mayName(r.text, vocab.Follow) && strings.Contains(r.text, "{")
	return list.lacksKind() && mayName(r.text, vocab.Reduce) || !list.isComplete(r.method) && showsSet
}

func (r *conflictReader) conclude() answer.Value {
	list := &r.firm
	if r.denial == nil {
		list.join(&r.vanishing)
		if len(list.all) == 0 {
			list = &r.unreal
		}
	}
	deniesKind := slices.ContainsFunc(r.denied, func(m mention) bool { return !m.placed() })
	switch {
	case len(list.all) == 0 && r.denial == nil && !deniesKind:
		return nil
	case len(list.all) > 0 && r.denial != nil && !r.called:
		r.guess(list.first) // the cells were only looked at, on the way to the denial
		return &answer.Conflicts{}
	case len(list.all) > 0 && r.denial != nil:
		r.doubt(answer.Rival, *r.denial)
	case len(list.all) > 0 && r.dismissal != nil && r.method != lr.LR0:
		r.doubt(answer.Ambiguous, *r.dismissal)
	case len(r.vanishing.all) > 0:
		r.guess(r.vanishing.first) // a conflict that is "resolved" may or may not be meant to count
	case len(r.unreal.all) > 0 && r.denial == nil:
		r.guess(r.unreal.first)
	}
	if list.wordy != nil && !list.isComplete(r.method) {
		r.guess(*list.wordy) // what seems left out may be in the words that were not understood
	} else if list.isUneven() || r.mayBeImplied(list) {
		r.guess(list.first) // or may have been said once for all
	}
	r.checkAgainstRest(list.all)
	return &answer.Conflicts{List: list.all}
}
