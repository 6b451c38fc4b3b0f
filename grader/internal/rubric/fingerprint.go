package rubric

import (
	"crypto/sha256"
	"encoding/hex"
	"strconv"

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
	data := make([]byte, 0, 512)
	for _, fact := range facts {
		data = append(append(data, fact...), 0)
	}
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:8])
}
