package sentence

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

type resolutionReader struct {
	*Passage
	found    answer.Resolutions
	place    remark // the cell that was last named
	mentions []mention
}

// Resolutions reads which action is kept in each conflicting cell.
func (p *Passage) Resolutions() answer.Value {
	r := resolutionReader{Passage: p}
	// A reason ends where the action comes: "on +, since it associates to the left, we reduce".
	endsReason := func(before part, joint word, after phrase) bool {
		acts := after.count(word.isAction) > 0 && !after.cue(vocab.Unreal)
		return before.explains() && joint.sign(",") && acts
	}
	for _, s := range p.sentences() {
		if p.Own || mayName(s.text, vocab.Keep|vocab.Shift|vocab.Reduce|vocab.State|vocab.Conflict) || strings.ContainsAny(s.text, "→>") {
			p.readParts(s, p.words(s), ledger.Conflict, endsReason, func(pt part) { r.read(s, pt) })
		}
	}
	if len(r.found.List) == 0 {
		return nil
	}
	var sites []answer.Site
	for _, resolution := range r.found.List {
		sites = append(sites, resolution.Site)
	}
	if p.Own {
		p.checkMentions(r.mentions, sites)
	}
	return &r.found
}

func (w word) isAction() bool { return len(w.text) > 2 && w.is(vocab.Shift|vocab.Reduce) }

func (r *resolutionReader) read(s span, pt part) {
	text := r.textOf(pt.phrase)
	said := r.statementOf(text, s)
	if r.mentions = append(r.mentions, mentionsIn(s, pt, said)...); pt.explains() || pt.cue(vocab.Unreal) {
		return
	}
	if pt.at(0).isAction() && pt.at(1).sign(":") { // "Reduce: (5,+), (6,+)"
		lead, cells, _ := strings.Cut(text, ":")
		c := lex.Plain(lead)
		act, _ := c.Action()
		said = r.statementOf(cells, s)
		for i := range said.remarks {
			said.remarks[i].kept = &act.Action
		}
	}
	extends := pt.cue(vocab.Same) && len(said.remarks) > 1 && said.remarks[len(said.remarks)-1].actions == nil
	if said.twoKinds || extends {
		r.doubt(answer.Ambiguous, s)
	}
	for _, m := range said.remarks {
		if !m.hasState() {
			m.borrow(remark{states: r.place.states, items: r.place.items, path: r.place.path, symbols: r.place.symbols})
		}
		if m.kept == nil && m.hasOneAction() && r.Own {
			m.kept = &m.actions[0]
		}
		r.place = m
		if m.kept == nil {
			r.note(s, pt, m)
			continue
		}
		if r.place.symbols = nil; !m.placed() && len(r.found.List) > 0 {
			continue
		}
		unplaced := !m.hasState() || m.symbols == nil
		unsure := said.loose || said.strange || said.remarks[0].isRouted()
		if unsure || unplaced || s.Other != nil {
			r.guess(s)
		}
		for _, site := range m.sites(s) {
			r.found.List = append(r.found.List, answer.Resolution{Site: site, Kept: *m.kept})
		}
		r.take(pt.phrase)
	}
}

// note accounts for a remark that names a cell, and keeps nothing in it.
func (r *resolutionReader) note(s span, pt part, m remark) {
	if !r.Own || !m.placed() {
		return
	}
	unsettled := len(m.actions) > 1 || m.symbols != nil && pt.last().isProse()
	decides := pt.has(vocab.Keep|vocab.Discard) || pt.some(word.excludes)
	if r.take(pt.phrase); decides || unsettled && !pt.has(vocab.Conflict) {
		r.guess(s) // what is kept may be said in a way that was not understood
	}
}
