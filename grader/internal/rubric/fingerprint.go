package rubric

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strconv"

	"lrgrade/grader/internal/derive"
	"lrgrade/lr"
)

// Fingerprint changes when what the question asks or is worth changes, so that a
// decision about it can be questioned. The costs of mistakes do not count, nor
// does the text, unless only the text says what is asked.
func (q *Question) Fingerprint() string {
	facts := []string{
		string(q.Kind), q.Points.String(), strconv.Itoa(int(q.Method)), strconv.Itoa(q.Bound),
		strconv.FormatBool(q.Marking.Void), strconv.FormatBool(q.Kernels),
		strconv.FormatBool(q.Transitions), strconv.FormatBool(q.HasPath),
	}
	if q.Kind == Manual || q.Kind == Choice {
		facts = append(facts, q.Text)
	}
	facts = append(facts, q.Answer...)
	if g := q.Grammar; g != nil {
		facts = append(facts, g.Spell(q.Symbols), g.Name(q.Symbol), g.Spell(q.Path), g.Spell(q.Input), g.Spell(q.Form), q.spellItems())
		for _, level := range q.Precedence {
			facts = append(facts, strconv.Itoa(int(level.Assoc)), g.Spell(level.Symbols))
		}
		for id := range g.Productions() {
			facts = append(facts, g.ProductionString(lr.ProdID(id)))
		}
	}
	facts = append(facts, q.optionalFacts()...)
	data := make([]byte, 0, 512)
	for _, fact := range facts {
		data = append(append(data, fact...), 0)
	}
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:8])
}

// optionalFacts spells the keys that count only where they are used, so that stored fingerprints of other questions hold.
func (q *Question) optionalFacts() []string {
	var facts []string
	if q.Order == derive.Leftmost {
		facts = append(facts, "leftmost")
	}
	for _, goal := range slices.Sorted(slices.Values(q.Goals)) {
		facts = append(facts, goal.String())
	}
	for level := range q.Precedence {
		for _, rule := range q.rulesAt(level) {
			facts = append(facts, strconv.Itoa(level)+rule)
		}
	}
	if g := q.Grammar; g != nil {
		for id := range len(g.Productions()) {
			if number := g.Number(lr.ProdID(id)); number != id {
				facts = append(facts, strconv.Itoa(id)+"="+strconv.Itoa(number))
			}
		}
	}
	return facts
}
