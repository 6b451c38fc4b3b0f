package tables

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/listing"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// flawsOf counts what no LR table has, whatever its numbering. A student's slips make a few, and a misreading many.
func flawsOf(g *lr.Grammar, facts []fact) (flaws int) {
	type cell struct {
		state  answer.Label
		symbol lr.Symbol
	}
	rows, moves, entered := map[answer.Label]bool{}, map[cell]bool{}, map[answer.Label]lr.Symbol{}
	for _, f := range facts {
		for _, name := range lex.Parts(f.state) {
			rows[name] = true
		}
		isFlawed := false
		switch number, _ := strconv.Atoi(string(f.argument)); f.kind {
		case answer.Move:
			by, seen := entered[f.argument]
			isEnteredOtherwise := seen && by != f.symbol
			isFlawed = f.symbol <= lr.End || moves[cell{f.state, f.symbol}] || isEnteredOtherwise
			moves[cell{f.state, f.symbol}] = true
			for _, name := range lex.Parts(f.argument) {
				entered[name] = f.symbol
			}
		case answer.Reduce:
			isFlawed = f.symbol > lr.End && !g.IsTerminal(f.symbol) || number > len(g.Productions())
		case answer.Accept:
			isFlawed = f.symbol != lr.End
		}
		if isFlawed {
			flaws++
		}
	}
	reached := 0
	for name := range entered {
		if rows[name] {
			reached++
		}
	}
	return flaws + len(entered) - reached + max(len(rows)-reached-1, 0)
}

// awkwardness counts what speaks against a reading in the way that it is written.
func (r *reading) awkwardness() (cost int) {
	type use struct {
		mark string
		role listing.Role
	}
	uses := map[use]bool{}
	for _, field := range r.fields {
		if field.Kind != listing.Number {
			continue
		}
		mark := markOf(field)
		if uses[use{mark, field.Role}] {
			continue
		}
		uses[use{mark, field.Role}] = true
		hint, isHinted := hintOf(field)
		isHinted = isHinted && !vocab.Of(mark).Has(vocab.Goto) // the function takes a state, and gives one
		isTwofold := mark != "" && uses[use{mark, ofState}] && uses[use{mark, ofAction}]
		if isTwofold || isHinted && hint != field.Role {
			cost += weight
		}
		if field.Role == ofState {
			cost++
		}
	}
	for _, f := range r.facts {
		switch at := f.record[ofAction]; {
		case at == listing.Absent, f.symbol == answer.Foreign:
			cost++
		case at < f.record[ofState] && f.kind == answer.Move:
			if _, isMarked := hintOf(r.fields[at]); !isMarked {
				cost++
			}
		}
	}
	return cost
}

// markOf gives the word or sign before a number.
func markOf(field listing.Field) string {
	for _, token := range slices.Backward(field.Lead()) {
		if !token.IsPunctuation() && !token.Is("=") {
			return token.Text
		}
	}
	return ""
}

// hintOf gives the role that the words before a number suggest. The first argument of "shift(" may be either.
func hintOf(field listing.Field) (role listing.Role, ok bool) {
	for _, token := range field.Lead() {
		switch {
		case token.Is("([,;"):
			ok = false
		case token.Kind != listing.Word:
		case kindOf(&token) != answer.NoAction:
			role, ok = ofAction, true
		case token.Sense.Has(vocab.From), token.Text == "in", token.Sense.Has(vocab.State) && !ok:
			role, ok = ofState, true
		}
	}
	return role, ok
}
