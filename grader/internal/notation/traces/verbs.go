package traces

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// verbOf gives the word or the sign with which an action opens.
func verbOf(text string) string {
	end := strings.IndexFunc(text+" ", func(r rune) bool { return r == ' ' || unicode.IsDigit(r) })
	return strings.ToLower(text[:end])
}

// inferVerbs gives each unknown word the meaning that most of its rows show: the input shrinks after a shift, and stays after a reduction.
func inferVerbs(page *ink.Page, steps []step, piece *ink.Piece) {
	lag := 0 // 1 where each row has the action that led to it
	first := &steps[0]
	isStart := first.unknown == "" || lex.Senses(first.unknown).Has(vocab.Initial)
	if isStart && first.Action.Kind == answer.NoAction && len(steps) > 1 {
		lag, first.unknown = 1, ""
	}
	votes, repeats := map[string][answer.Reject + 1]int{}, false
	for i, s := range steps {
		if s.unknown != "" {
			tally, seen := votes[verbOf(s.unknown)]
			repeats = repeats || seen
			tally[shown(page, steps, i-lag)]++
			votes[verbOf(s.unknown)] = tally
		}
	}
	hasActions := slices.ContainsFunc(steps, func(s step) bool { return s.Action.Kind != answer.NoAction }) || repeats
	noted := map[string]bool{}
	for i := range steps {
		s, verb := &steps[i], verbOf(steps[i].unknown)
		if s.unknown == "" || !hasActions && !strings.ContainsAny(s.unknown, digits) {
			continue // remarks beside configurations
		}
		tally := votes[verb]
		kind, own := answer.ActionKind(slices.Index(tally[:], slices.Max(tally[:]))), shown(page, steps, i-lag)
		isLastWord := own == answer.Accept && tally[own] == 1 && !strings.ContainsAny(s.unknown, digits)
		if verb == "" || own == answer.Reject || isLastWord {
			kind = own // a bare number may serve for both
		}
		isBlank := ink.SaysNothing(s.unknown) && !strings.EqualFold(s.unknown, "done")
		saysMore := len(s.unknown) > longestAction || strings.ContainsAny(s.unknown, "→>\uFFFD")
		if kind == answer.NoAction || isBlank || saysMore {
			piece.Doubt(answer.Unread, s.Pos, s.unknown)
			continue
		}
		s.mean(page, kind)
		s.isGoto = kind == answer.Move && isHalfWay(steps, i-lag)
		if tally[kind] < 2 && kind != answer.Accept || kind != own {
			piece.Guess(s.Pos, s.unknown)
		} else if !noted[verb] && verb != "" {
			noted[verb] = true
			piece.Note(verb, [...]string{answer.Move: "shift", answer.Reduce: "reduce", answer.Accept: "accept", answer.Reject: "error"}[kind])
		}
	}
}

// shown gives the kind of action that a row and the next show between them.
func shown(page *ink.Page, steps []step, i int) answer.ActionKind {
	here := steps[i]
	if i+1 == len(steps) || !steps[i+1].isConfiguration() {
		isDone := len(here.States) <= 2 && (len(here.Symbols) == 0 || slices.Equal(here.Symbols, []lr.Symbol{page.Grammar.Start()}))
		switch {
		case len(here.Input) > 0 && readDeed(page, here.unknown).Kind == answer.Reject:
			return answer.Reject
		case len(here.Input) == 0 && isDone:
			return answer.Accept
		}
		return answer.NoAction
	}
	switch next := steps[i+1]; {
	case !here.HasInput:
		return answer.NoAction
	case len(next.Input) < len(here.Input), isHalfWay(steps, i):
		return answer.Move
	}
	return answer.Reduce
}

// mean gives the unknown action a kind. Its state or its production is the one number in it.
func (s *step) mean(page *ink.Page, kind answer.ActionKind) {
	s.Action = answer.Action{Kind: kind, Text: s.unknown}
	labels := statesIn(page, strings.TrimLeftFunc(s.unknown, unicode.IsLetter))
	if len(labels) == 0 {
		return
	}
	if kind == answer.Move {
		s.Action.Target = labels[len(labels)-1]
	} else if number, err := strconv.Atoi(string(labels[0])); err == nil && kind == answer.Reduce {
		s.Action.Number, s.Action.HasNumber = number, true
	}
}
