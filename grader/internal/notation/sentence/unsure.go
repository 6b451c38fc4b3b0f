package sentence

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// admitsDoubt reports whether a word says that the writer does not know: "I can't tell", "non sono sicuro", "it depends".
// That the parser does not know whether to shift or to reduce is a conflict, even in the first person.
func (ph phrase) admitsDoubt(i int) bool {
	if ph[i].cues(vocab.Depends) {
		return i <= 1
	}
	if !ph[i].cues(vocab.Knows) {
		return false
	}
	lead := ph.upTo(i, 3)
	negated := lead.cue(vocab.Negation) || ph.at(i+1).spelled("pas", "nicht")
	if ph[i].spelled("so") {
		negated = ph.at(i-1).spelled("non", "lo")
	}
	isWriter := func(w word) bool { return w.text == "I" }
	ofWriter := !ph[i].cues(vocab.Impersonal) || i <= 2 || ph[:i].some(isWriter)
	between := ph.at(i+1).cues(vocab.If) && ph.at(i+2).isAction() || ph[i:].count(word.isAction) > 1
	dilemma := between || ph[:i].cue(vocab.Reason) && ph[:i].has(vocab.State)
	return negated && ofWriter && !dilemma
}

// corrects reports whether a sentence is only a "no", with what to put in the place of the answer: "No, aS."
func (ph phrase) corrects() bool {
	const longest = 5
	return ph.at(0).spelled("no") && ph.at(1).sign(",") && len(ph) <= longest
}

// heed notes a sentence that wavers, though it gives no answer itself. If it offers another, the answer is not final even if right.
func (p *Passage) heed(s span, all phrase) {
	switch {
	case !p.Own || !all.cue(vocab.Maybe):
	case all.cue(vocab.Unreal|vocab.Both) || all.has(vocab.Or):
		p.doubt(answer.Ambiguous, s)
	default:
		p.guess(s)
	}
}

// A mention is a cell, or a part of one, that is named on the way.
type mention struct {
	remark
	sentence span
	adds     bool // with "also" or "the same"
}

func mentionsIn(s span, pt part, said statement) (all []mention) {
	const brief = 3 // words, past which a negation may be of something else
	isPlain := pt.count(word.isProse) <= brief || pt.explains()
	denied := pt.deniesConflict() || pt.denies() && isPlain
	if denied || pt.cue(vocab.Unreal) || pt.link.Has(vocab.Unlike) {
		return nil
	}
	for _, m := range said.remarks {
		all = append(all, mention{m, s, pt.has(vocab.Also) || pt.cue(vocab.Same)})
	}
	return all
}

// checkMentions doubts a list of cells that lacks a state which is named beside it, or a symbol which is added to it.
func (p *Passage) checkMentions(mentions []mention, sites []answer.Site) {
	states, symbols := map[answer.Label]bool{}, map[lr.Symbol]bool{}
	var routes [][]lr.Symbol
	for _, site := range sites {
		if site.PathIsEnd && len(routes) < mostRecalled {
			routes = append(routes, site.Path)
		}
		states[site.State] = true
		for _, symbol := range site.Symbols {
			symbols[symbol] = true
		}
	}
	for _, m := range mentions {
		lacksState := slices.ContainsFunc(m.states, func(state answer.Label) bool { return !states[state] })
		if routes != nil && m.isRouted() {
			lacksState = !slices.ContainsFunc(routes, func(route []lr.Symbol) bool { return slices.Equal(route, m.route) })
		}
		lacksSymbol := slices.ContainsFunc(slices.Concat(m.symbols, m.strays), func(symbol lr.Symbol) bool { return !symbols[symbol] })
		if m.adds && (lacksState || lacksSymbol) {
			p.doubt(answer.Ambiguous, m.sentence)
		} else if lacksState {
			p.guess(m.sentence)
		}
	}
}
