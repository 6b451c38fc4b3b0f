package generate

import (
	"slices"
	"strings"
)

// What a teacher would write on a blackboard.
const (
	maxBody         = 4
	maxAlternatives = 4
	maxEmptyRules   = 2
)

// tidy rules out what looks machine-made: long or stuttering bodies, many
// alternatives or ε rules, and nonterminals with no rule or with ε alone.
func (s sketch) tidy() bool {
	var alternatives [128]int
	for _, rule := range s {
		alternatives[rule[0]]++
	}
	empty := 0
	for _, rule := range s {
		head, body := rule[0], rule[1:]
		if body == "" {
			empty++
		}
		isOnlyEmpty := body == "" && alternatives[head] == 1
		if len(body) > maxBody || alternatives[head] > maxAlternatives || isOnlyEmpty {
			return false
		}
		for i, symbol := range []byte(body) {
			if isNonterminal(symbol) && alternatives[symbol] == 0 || strings.Count(body, body[i:i+1]) > 2 {
				return false
			}
		}
	}
	return empty <= maxEmptyRules && alternatives['S'] > 0
}

// rich reports whether a grammar makes a good exercise: its language is
// infinite, it has several symbols of each kind, and no rule is padded
// with a doubled terminal or three in a row.
func (s sketch) rich(states int) bool {
	const roomy = 7 // the states from which a second nonterminal fits
	letters := map[rune]bool{}
	for _, rule := range s {
		run := 0
		for i, symbol := range rule[1:] {
			if run++; isNonterminal(byte(symbol)) {
				run = 0
				continue
			}
			if letters[symbol] = true; run > 2 || rule[i] == byte(symbol) {
				return false
			}
		}
	}
	hasEnoughHeads := states < roomy || len(s.heads()) >= 2
	return len(letters) >= 2 && hasEnoughHeads && slices.ContainsFunc(s.heads(), s.recursive)
}

func (s sketch) recursive(head byte) bool {
	reached := []byte{head}
	for i := 0; i < len(reached); i++ {
		for _, rule := range s {
			if rule[0] != reached[i] {
				continue
			}
			for _, symbol := range []byte(rule[1:]) {
				if symbol == head {
					return true
				}
				if !slices.Contains(reached, symbol) {
					reached = append(reached, symbol)
				}
			}
		}
	}
	return false
}
