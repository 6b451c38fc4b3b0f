package generate

import (
	"math/rand/v2"
	"slices"
	"strings"
)

// start draws a sketch that has a fair chance of being in the class. For the two
// rare classes it plants the cause of the conflict, in contexts of a terminal or none.
func (f *finder) start() sketch {
	contexts := []string{"", "a", "b", "c", "d"}
	if f.MaxStates < 12 {
		contexts = append(contexts, "", "") // each terminal costs a state or two
	}
	context := func() string { return contexts[f.random.IntN(len(contexts))] }
	before, elsewhere, after, instead, body := context(), context(), context(), context(), context()
	switch f.Class {
	case LALRNotSLR:
		// A is followed by one terminal here and by another elsewhere, which FOLLOW confuses.
		return sketch{"S" + before + "A" + after, "S" + elsewhere + "A" + instead, "S" + before + body + instead, "A" + body}
	case LR1NotLALR:
		// A and B share a body and swap lookaheads between two contexts, which merging confuses.
		return sketch{
			"S" + before + "A" + after, "S" + before + "B" + instead,
			"S" + elsewhere + "A" + instead, "S" + elsewhere + "B" + after, "A" + body, "B" + body,
		}
	}
	s := sketch{"Sa"}
	for range 8 {
		if changed := s.mutate(f.random, f.MinStates); changed.tidy() {
			s = changed
		}
	}
	return s
}

// mutate gives a copy with one small change. Larger targets may use more symbols.
func (s sketch) mutate(random *rand.Rand, target int) sketch {
	heads := s.heads()
	terminal := func() string { return string(terminals[random.IntN(min(3+target/6, len(terminals)))]) }
	nonterminal := func() string { return string(heads[random.IntN(len(heads))]) }
	symbol := func() string {
		if random.IntN(2) == 0 {
			return nonterminal()
		}
		return terminal()
	}
	s = slices.Clone(s)
	i := random.IntN(len(s))
	rule := s[i]
	at := 1 + random.IntN(len(rule)) // from the start of the body to its end
	past := min(at+1, len(rule))
	switch random.IntN(8) {
	case 0:
		s[i] = rule[:at] + symbol() + rule[at:]
	case 1:
		s[i] = rule[:at] + rule[past:]
	case 2, 3:
		s[i] = rule[:at] + symbol() + rule[past:]
	case 4, 5:
		added := nonterminal()
		for range random.IntN(maxBody) {
			added += symbol()
		}
		s = append(s, added)
	case 6:
		s = slices.Delete(s, i, i+1)
	case 7:
		// A part of the body becomes a nonterminal of its own.
		if len(heads) < min(3+target/10, len(nonterminals)) {
			fresh := strings.TrimLeft(nonterminals, string(heads))[:1]
			end := at + random.IntN(len(rule)-at+1)
			s[i] = rule[:at] + fresh + rule[end:]
			s = append(s, fresh+rule[at:end], fresh+terminal()+symbol())[:len(s)+1+random.IntN(2)]
		}
	}
	return s
}
