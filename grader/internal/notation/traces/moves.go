package traces

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// Moves reads lines that give a parser's actions and no stacks: as a list, or told in sentences.
func Moves(page *ink.Page, lines []int, input []lr.Symbol) *Trace {
	var t *Trace
	var due []answer.Label // the states that the last sentence mentions after its action
	narrated := false
	for _, i := range lines {
		line := &page.Lines[i]
		steps, ok := listedMoves(page.Cursor(line.Text))
		if !ok && !strings.ContainsAny(line.Text, "|\t") {
			steps = narratedMoves(page, line.Text)
			narrated = narrated || steps != nil
		}
		isTaken := line.IsOwned() && !isNumberedMove(line.Text)
		if isTaken || !ok && steps == nil {
			continue
		}
		if t == nil {
			t = &Trace{Piece: page.PieceAt(i)}
		}
		for _, s := range steps {
			// A closing sentence may say the end again.
			if n := len(t.Steps) - 1; n < 0 || !ends(s.Step) || t.Steps[n].Action.Kind != s.Action.Kind {
				s.Pos = line.Pos
				t.Steps = append(t.Steps, s.Step)
			}
			if due != nil && s.States != nil && !slices.Contains(due, s.top()) {
				t.Doubt(answer.Ambiguous, line.Pos, line.Text)
			}
			if due = s.leadsTo; s.sees != nil && !slices.Contains(s.sees, nextOf(input)) {
				t.Doubt(answer.Ambiguous, line.Pos, line.Text)
			}
			if s.Action.Kind == answer.Move {
				input = input[min(len(input), 1):]
			}
		}
		t.To = i
		page.ClaimLine(&t.Piece, i)
	}
	if fewest := 2 + 2*oneIf(narrated); t == nil || len(t.Steps) < fewest {
		return nil
	}
	if len(t.Steps) > mostSteps {
		t.Steps = t.Steps[:mostSteps]
		t.Refuse(t.Pos, mostSteps, answer.StepsOfTrace)
	}
	if narrated || len(t.Claims) < len(lines) {
		t.Guess(t.Pos, page.Lines[t.From].Text)
	}
	return t
}

// isNumberedMove reports whether a line is like "1. Shift x and go to state 2", which a table may have taken for its row 1.
func isNumberedMove(text string) bool {
	c := lex.Plain(text)
	numbered := c.Digits() != "" && c.EatOne(".)")
	verb := c.Letters()
	return numbered && len(verb) > 2 && vocab.Of(verb).Has(vocab.Shift|vocab.Reduce|vocab.Accept)
}

// listedMoves reads a line of actions alone, after its number or a few words.
func listedMoves(c lex.Cursor) (steps []step, ok bool) {
	if number := c; number.EatAll("("+digits) && number.EatAll(").:") {
		c = number
	}
	if lead, _, ok := strings.Cut(c.Rest(), ": "); ok && !lex.Senses(lead).Has(vocab.Shift|vocab.Reduce|vocab.State) && !strings.ContainsAny(lead, digits+"$") {
		c.At = len(c.Text) - len(c.Rest()) + len(lead) + 1
	}
	for !c.Done() {
		act, ok := c.Action()
		if !ok || act.Bare {
			return nil, false
		}
		if act.Kind == answer.Move && act.Target == "" {
			c.WholeSymbol()
		}
		if !act.Goto {
			steps = append(steps, step{Step: answer.Step{Action: act.Action}})
		}
		c.EatAll(",;.)")
		c.AnyArrow()
	}
	return steps, true
}

// narratedMoves reads the sentences of a line, each with an action and perhaps the state that it is taken in.
func narratedMoves(page *ink.Page, text string) (steps []step) {
	for sentence := range strings.SplitSeq(strings.ReplaceAll(text, "; ", ". "), ". ") {
		d := readDeed(page, sentence)
		before, after, _ := strings.Cut(sentence, d.Text)
		if d.twice || showsStack(page, before) || showsStack(page, after) {
			return nil
		}
		if d.Kind == answer.NoAction || d.Goto {
			continue
		}
		s := step{Step: answer.Step{Action: d.Action}, leadsTo: namedStates(page, after), sees: namedTerminals(page, before)}
		if named := namedStates(page, before); named != nil {
			s.States, s.TopOnly = named[:1], true
		}
		steps = append(steps, s)
	}
	return steps
}

func nextOf(input []lr.Symbol) lr.Symbol {
	if len(input) == 0 {
		return lr.End
	}
	return input[0]
}

// namedTerminals gives the terminals that come after a word such as "on" or "with".
func namedTerminals(page *ink.Page, text string) (terminals []lr.Symbol) {
	for c := page.Read(text); !c.Done(); {
		if !c.Keyword(vocab.On) {
			c.Skip()
		} else if symbol, ok := c.WholeSymbol(); ok && !page.IsNonterminal(symbol) {
			terminals = append(terminals, symbol)
		}
	}
	return terminals
}

// namedStates gives the states that a text calls so: "state 3" or "I3", and not a bare number.
func namedStates(page *ink.Page, text string) (labels []answer.Label) {
	for c := page.Cursor(text); !c.Done(); {
		if label, ok := c.SingleLabel(); !ok {
			c.Skip()
		} else if !label.Bare() {
			labels = append(labels, label.Key)
		}
	}
	return labels
}

// showsStack reports whether a text has a run of states or symbols, which a reading of the actions alone would drop.
func showsStack(page *ink.Page, text string) bool {
	const shortest = 3
	run := 0
	for _, token := range ink.Tokens(nil, page.Lexicon, lookup().ReplaceAllString(text, " ")) {
		if slices.Contains([]ink.Kind{ink.Number, ink.State, ink.Symbols, ink.End}, token.Kind) {
			run += min(len(token.Text), 2)
		} else if token.Kind != ink.Sign || token.Text == ":" {
			run = 0
		}
		if isInput := token.Kind == ink.End && run == shortest; isInput || run > shortest {
			return true
		}
	}
	return false
}
