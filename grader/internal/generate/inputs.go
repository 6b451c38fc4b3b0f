package generate

import (
	"errors"
	"math/rand/v2"
	"slices"

	"lrgrade/grader/internal/derive"
	"lrgrade/lr"
)

const (
	idealInput = 5 // symbols: a trace of about a dozen steps
	maxInput   = 12
	inputDraws = 200
)

// addInputs finds a short sentence that uses many productions, and a near miss of it.
func (f *Found) addInputs(random *rand.Rand) bool {
	best := 0
	for range inputDraws {
		sentence, productions := randomSentence(f.Grammar, random)
		score := maxInput + productions - max(len(sentence)-idealInput, idealInput-len(sentence))
		if len(sentence) > 0 && score > best {
			f.Accepted, best = sentence, score
		}
	}
	for draw := 0; f.Accepted != nil && draw < inputDraws; draw++ {
		miss := nearMiss(f.Grammar, f.Accepted, random)
		if _, err := derive.Rightmost.Derive(f.Grammar, miss); len(miss) > 0 && errors.Is(err, derive.ErrUnderivable) {
			f.Rejected = miss
			return true
		}
	}
	return false
}

// randomSentence also gives the number of different productions used. It gives nothing if the sentence grows too long.
func randomSentence(g *lr.Grammar, random *rand.Rand) ([]lr.Symbol, int) {
	form, used := []lr.Symbol{g.Start()}, map[lr.ProdID]bool{}
	for step := 0; step < 4*maxInput && len(form) <= maxInput; step++ {
		at := slices.IndexFunc(form, func(s lr.Symbol) bool { return !g.IsTerminal(s) })
		if at < 0 {
			return form, len(used)
		}
		choices := g.ProductionsOf(form[at])
		id := choices[random.IntN(len(choices))]
		form, used[id] = slices.Replace(form, at, at+1, g.Productions()[id].Body...), true
	}
	return nil, 0
}

// nearMiss drops, adds or changes a symbol in the second half, so that a parser gets some way first.
func nearMiss(g *lr.Grammar, sentence []lr.Symbol, random *rand.Rand) []lr.Symbol {
	at := len(sentence) - 1 - random.IntN((len(sentence)+1)/2)
	other := []lr.Symbol{g.Terminals()[random.IntN(len(g.Terminals())-1)]}
	return slices.Concat(sentence[:at], other[:random.IntN(2)], sentence[at+random.IntN(2):])
}
