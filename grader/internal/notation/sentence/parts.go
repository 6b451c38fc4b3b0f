package sentence

import (
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/vocab"
)

// links is the cues of the words that open a part.
const links = vocab.Reason | vocab.Hence | vocab.But | vocab.Which | vocab.Save | vocab.Unlike

// A part is a stretch of a sentence that asserts, supposes or explains one thing.
type part struct {
	phrase           // without its link, and without the remarks in brackets, which are parts of their own
	link   vocab.Cue // of the words that open it
	aside  bool      // it is such a remark
}

// explains reports whether the part only bears on another.
func (pt part) explains() bool { return pt.aside || pt.link.Has(vocab.Reason|vocab.Which|vocab.Unlike) }

// A cutter says whether a comma, a colon or an "and" ends a part, from the words before it and those after.
type cutter func(before part, joint word, after phrase) bool

// parts cuts a sentence at its links and semicolons.
func parts(all phrase, cuts cutter) []part {
	var done, asides []part
	var current part
	end := func(link vocab.Cue) {
		if len(current.phrase) > 0 {
			done, current = append(done, current), part{}
		}
		done, asides, current.link = append(done, asides...), nil, current.link|link
	}
	for i := 0; i < len(all); i++ {
		w := all[i]
		joins := w.sign(",:-") || w.is(vocab.And) && len(w.text) > 1
		// A reason that opens its sentence ends at the first comma.
		endsReason := w.sign(",") && len(done) == 0 && current.explains()
		switch size := asideAt(all, i); {
		case size > 0:
			for _, pt := range parts(all[i+1:i+size], cuts) {
				asides = append(asides, part{pt.phrase, pt.link, true})
			}
			i += size
		case w.sign(",") && all.at(i+2).sign(",") && isAdverb(current.phrase, all[i+1]):
			i += 2
		case w.cues(links) && !isAdverb(current.phrase, w):
			end(w.cue & links)
		case w.sign(";"), endsReason, joins && cuts(current, w, all[i+1:]):
			end(0)
		default:
			current.phrase = append(current.phrase, w)
		}
	}
	end(0)
	return done
}

// isAdverb reports whether a link stands inside its clause, as in "it is therefore not".
func isAdverb(before phrase, w word) bool {
	last := before.last()
	waits := last.cues(vocab.Copula|vocab.Grammar|vocab.Negation|vocab.Can) && !last.spelled("no")
	return waits && (w.cues(vocab.Hence) || w.spelled("però", "however", "jedoch", "aber"))
}

// asideAt gives the distance to the bracket that closes a remark in words, if one opens here.
func asideAt(all phrase, i int) int {
	if !all[i].sign("(") || i == 0 || all[i-1].to == all[i].from {
		return 0
	}
	const longest = 64
	depth := 0
	for n, w := range all[i:min(i+longest, len(all))] {
		if w.sign("(") {
			depth++
		} else if w.sign(")") {
			depth--
		}
		if inside := all[i : i+n]; depth == 0 {
			if inside.some(word.isProse) || inside.denies() || inside.cue(links|vocab.If) {
				return n
			}
			break
		}
	}
	return 0
}

// stretches gives the spans that some words stand in: several, if a remark in brackets was taken from between them.
func (p *Passage) stretches(ph phrase) (all []span) {
	start := 0
	for i, w := range ph {
		if i+1 == len(ph) || strings.Contains(p.text[w.to:ph[i+1].from], "(") {
			all, start = append(all, p.span(ph[start].from, w.to)), i+1
		}
	}
	return all
}

// take claims some words as the answer.
func (p *Passage) take(ph phrase) {
	for _, s := range p.stretches(ph) {
		p.claim(s, ledger.Answer)
	}
}

// textOf gives some words as they were written.
func (p *Passage) textOf(ph phrase) string { return p.textWith(ph, " ") }

// textWith gives them with a mark in the place of each remark in brackets.
func (p *Passage) textWith(ph phrase, mark string) string {
	var texts []string
	for _, s := range p.stretches(ph) {
		texts = append(texts, s.text)
	}
	return strings.Join(texts, mark)
}
