package tables

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/listing"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// fieldings gives the ways to choose the fields: with or without a count of the lines, and a word that may mean accept.
func fieldings(text *listing.Text) (all [][]listing.Field) {
	for _, counter := range append(counters(text), nil) {
		for _, accept := range acceptWords(text) {
			all = append(all, text.Fields(func(at int) (listing.Role, bool) {
				if _, counts := slices.BinarySearch(counter, at); counts {
					return 0, false
				} else if at == accept {
					return ofAction, true
				}
				return roleOf(text, at)
			}))
		}
	}
	return all
}

func roleOf(text *listing.Text, at int) (listing.Role, bool) {
	switch token := &text.Tokens[at]; {
	case token.Kind == listing.Symbol, isWildcard(text, at):
		return ofSymbol, true
	case token.Kind == listing.Rule:
		return ofAction, numberBeside(text, at) == nil
	case token.Kind == listing.Number:
		return listing.Undecided, true
	default:
		return ofAction, saysAccept(token)
	}
}

func saysAccept(token *listing.Token) bool {
	isWord := token.Kind == listing.Word && len(token.Text) > 1
	return isWord && token.Sense.Has(vocab.Accept) || token.Is("✓✔☑✅")
}

// isWildcard reports whether a word stands for several terminals, on a line that says what to do on them.
func isWildcard(text *listing.Text, at int) bool {
	token := &text.Tokens[at]
	isWord := token.Kind == listing.Word && (token.Sense.Has(vocab.Every) || isDefault(token))
	return isWord && strings.ContainsAny(text.Lines[token.Line].Text, "0123456789→>")
}

func isDefault(token *listing.Token) bool {
	return slices.Contains([]string{"default", "else", "other", "otherwise", "altrimenti", "sinon", "sonst"}, strings.ToLower(token.Text))
}

// numberBeside gives the number that a production spells out, as in "r2 (A → b)".
func numberBeside(text *listing.Text, rule int) *listing.Token {
	at := rule - 1
	for at >= 0 && text.Tokens[at].Is(listing.Quotes+"([:=,#/*-") {
		at--
	}
	if at < 1 || text.Tokens[at].Kind != listing.Number {
		return nil
	}
	for _, before := range slices.Backward(text.Tokens[max(at-3, 0):at]) {
		if before.Kind == listing.Word && before.Sense.Has(vocab.Reduce|vocab.By) && !before.Sense.Has(vocab.State) {
			return &text.Tokens[at]
		} else if before.Kind != listing.Sign {
			break
		}
	}
	return nil
}

// counters gives the places of the numbers that may only count lines or records: each is the first of its line after the same decoration, and they count up.
func counters(text *listing.Text) (all [][]int) {
	const fewest, most = 3, 2
	byLead, line := map[string][]int{}, -1
	for at, token := range text.Tokens {
		if token.Kind == listing.Number && token.Line != line {
			lead := strings.TrimSpace(text.Lines[token.Line].Text[:min(token.From, len(text.Lines[token.Line].Text))])
			byLead[lead], line = append(byLead[lead], at), token.Line
		}
	}
	for _, lead := range slices.Sorted(maps.Keys(byLead)) {
		places := byLead[lead]
		first, _ := strconv.Atoi(text.Tokens[places[0]].Text)
		counts := len(places) >= fewest && len(all) < most && !lex.Senses(lead).Has(vocab.State)
		for n, at := range places {
			counts = counts && labelOf(&text.Tokens[at]) == answer.Label(strconv.Itoa(first+n))
		}
		if counts {
			all = append(all, places)
		}
	}
	return all
}

// acceptWords gives no place and, if no known word accepts, that of a word beside an end marker which comes only once.
func acceptWords(text *listing.Text) []int {
	const most = 4
	places := []int{-1}
	if slices.ContainsFunc(text.Tokens, func(token listing.Token) bool { return saysAccept(&token) }) {
		return places
	}
	for at, token := range text.Tokens {
		if token.Kind != listing.Symbol || token.Symbol != lr.End {
			continue
		}
		for _, step := range [...]int{1, -1} {
			if word := rareWordFrom(text, at, step); word >= 0 && len(places) <= most {
				places = append(places, word)
			}
		}
	}
	return places
}

func rareWordFrom(text *listing.Text, at, step int) int {
	for at += step; at >= 0 && at < len(text.Tokens); at += step {
		switch token := &text.Tokens[at]; {
		case token.Kind == listing.Symbol, token.Kind == listing.Number:
			return -1
		case text.Count(token) == 1 && !token.IsPunctuation() && !token.Sense.Has(vocab.Shift|vocab.Reduce|vocab.Reject):
			return at
		}
	}
	return -1
}
