package generate

import (
	"slices"

	"lrgrade/lr"
)

// A sketch is a grammar under construction. Each rule is its head and then its
// body, one letter a symbol; capitals are nonterminals and S is the start.
type sketch []string

// The symbols in the order in which they are given out; I and O, l and o are too like digits.
const (
	nonterminals = "SABCDEFGH"
	terminals    = "abcdefghijk"
)

func isNonterminal(symbol byte) bool { return symbol <= 'Z' }

// rules names the symbols in order of first use, and groups the rules by head.
// It leaves out those that the start symbol does not reach.
func (s sketch) rules() []lr.Rule {
	var names [128]string
	names['S'] = "S"
	heads, used := []byte{'S'}, 0
	rules := make([]lr.Rule, 0, len(s))
	for i := 0; i < len(heads); i++ {
		for _, rule := range s {
			if rule[0] != heads[i] {
				continue
			}
			body := make([]string, len(rule)-1)
			for at, symbol := range []byte(rule[1:]) {
				switch {
				case names[symbol] != "":
				case isNonterminal(symbol):
					names[symbol] = nonterminals[len(heads) : len(heads)+1]
					heads = append(heads, symbol)
				default:
					names[symbol] = terminals[used : used+1]
					used++
				}
				body[at] = names[symbol]
			}
			rules = append(rules, lr.Rule{Head: names[rule[0]], Body: body})
		}
	}
	return rules
}

// signature is the same for sketches that differ only in names and order. It
// colours each symbol by the rules that it occurs in, and refines the colours a few times.
func (s sketch) signature() uint64 {
	var colours [128]uint64
	colours['S'] = 1
	var sum uint64
	for range 6 {
		var next [128]uint64
		sum = 0
		for _, rule := range s {
			var hash uint64
			for _, symbol := range []byte(rule) {
				hash = mix(hash + colours[symbol])
			}
			for at, symbol := range []byte(rule) {
				next[symbol] += mix(hash + uint64(at))
			}
			sum += hash
		}
		for symbol := range colours {
			colours[symbol] = mix(colours[symbol]) + next[symbol]
		}
	}
	return sum
}

// mix is the output function of the SplitMix64 generator.
func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// heads lists the nonterminals that have a rule.
func (s sketch) heads() []byte {
	var heads []byte
	for _, rule := range s {
		if !slices.Contains(heads, rule[0]) {
			heads = append(heads, rule[0])
		}
	}
	return heads
}
