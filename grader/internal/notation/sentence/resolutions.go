package sentence

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// Resolutions reads which action is kept in each conflicting cell.
func (p *Passage) Resolutions() (r Reading) {
	defer p.reserveProse(&r)
	found := &answer.Resolutions{}
	var place remark // the cell that the lines above have named
	for _, s := range p.sentences() {
		remarks, _ := p.remarks(s)
		if lead, cells, ok := strings.Cut(s.text, ": "); ok && len(lead) > 4 && vocab.Of(lead).Has(vocab.Shift|vocab.Reduce) { // "Reduce: (5,+), (6,+)"
			c := lex.Plain(lead)
			act, _ := c.Action()
			remarks, _ = p.remarks(sentence{pos: s.pos, text: cells})
			for i := range remarks {
				remarks[i].kept = &act.Action
			}
		}
		for _, m := range remarks {
			if m.states == nil && m.items == nil && m.path == nil {
				m.states, m.items, m.path = place.states, place.items, place.path
				if m.symbols == nil {
					m.symbols = place.symbols
				}
			}
			if m.kept == nil && len(m.actions) == 1 && p.Own {
				m.kept = &m.actions[0]
			}
			if place = m; m.kept == nil {
				if len(m.actions) > 1 && p.Own && m.symbols != nil && !lex.Senses(s.text).Has(vocab.Conflict) {
					r.reserve(s)
				}
				continue
			}
			if place.symbols = nil; !m.placed() && len(found.List) > 0 {
				continue
			}
			if !m.placed() {
				r.reserve(s) // which cell it is about was not understood
			}
			for _, site := range m.sites(s) {
				found.List = append(found.List, answer.Resolution{Site: site, Kept: *m.kept})
			}
			r.use(s)
		}
	}
	if len(found.List) > 0 {
		r.Value = found
	}
	return r
}
