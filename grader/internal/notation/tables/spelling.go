package tables

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A form is the way in which an action is written, with # for its state or its production: "+#", "przesuń#".
type form string

// A spelling is how one table writes its cells. What the vocabulary does not know is
// inferred from where it stands, and only ever for a meaning that the table has no usual way to write.
type spelling struct {
	lexicon    *lex.Lexicon
	stateNames map[string]bool
	meanings   map[form]answer.ActionKind
	readable   map[string][]lex.Act // the cells that the vocabulary has read, as most come many times
	filler     string               // of the empty cells
	open       []*usage
	strays     map[form]bool // those that stand under terminals and are left without a meaning of their own
}

// A usage is where the entries of one form stand, if the vocabulary leaves their meaning open.
type usage struct {
	form      form
	example   string
	argument  answer.Label // of the example
	terminals int          // entries under terminals
	gotos     int          // and under nonterminals
	reducing  int          // under the end marker or twice in a row, as no shift is
	highest   int          // of its numbers
	row       string       // the name of the last one's row
}

func (s *spelling) cursor(text string) lex.Cursor {
	c := s.lexicon.Read(text)
	c.StateNames = s.stateNames
	return c
}

// formOf takes the first number or state's name out of a text.
func (s *spelling) formOf(text string) (form, answer.Label) {
	if act, ok := lex.UsualAction(text); ok && act.Bare {
		return "#", act.Target
	}
	tidy := func(text string) form { return form(strings.ToLower(strings.ReplaceAll(text, " ", ""))) }
	for c := s.cursor(text); !c.Done(); {
		before := text[:c.At]
		if label := c; c.Sees("0123456789") {
			if found, ok := label.Label(); ok {
				return tidy(before + "#" + label.Rest()), found.Key
			}
			digits := c.Digits()
			return tidy(before + "#" + c.Rest()), answer.Label(digits)
		}
		if word := c.Letters(); s.stateNames[word] {
			return tidy(before + "#" + c.Rest()), answer.Label(word)
		} else if word == "" {
			c.Rune()
		}
	}
	return tidy(text), ""
}

func numbersIn(text string) int {
	count := 0
	for range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsDigit(r) }) {
		count++
	}
	return count
}

func entriesOf(cell string) []string {
	if numbersIn(cell) == 1 && !strings.Contains(cell, "/") {
		return []string{cell} // "lies, 3"
	}
	return strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune("/,;\n", r) })
}

// cell reads the actions of a cell.
func (s *spelling) cell(text string) ([]lex.Act, bool) {
	if text == "" || text == s.filler {
		return nil, true
	}
	if act, ok := lex.UsualAction(text); ok && len(s.meanings) == 0 && s.stateNames == nil {
		return []lex.Act{act}, true
	}
	if len(s.meanings) > 0 {
		if acts, ok := s.entries(text, mostInCell); ok && s.inferred(acts) > 0 {
			return acts, true
		}
	}
	if acts, ok := s.readable[text]; ok {
		return acts, true
	}
	c := s.cursor(text)
	if acts, ok := c.Cell(); ok {
		s.readable[text] = acts
		return acts, true
	}
	return s.entries(text, mostInCell)
}

// mostInCell bounds the actions that are looked for in a cell of unknown make.
const mostInCell = 4

// entries reads a cell as whole entries, with a sign or a word between each and the next.
func (s *spelling) entries(text string, most int) ([]lex.Act, bool) {
	const longest = 120
	if act, ok := s.entry(text); ok {
		return []lex.Act{act}, true
	} else if most == 1 || len(text) > longest {
		return nil, false
	}
	var best []lex.Act
	for c := lex.Plain(text); !c.Done() && numbersIn(text[:c.At]) <= 1; {
		if c.Letters() == "" {
			c.Skip()
		}
		first, ok := s.entry(strings.TrimSpace(text[:c.At]))
		if !ok {
			continue
		}
		for _, rest := range afterJoiner(c) {
			more, ok := s.entries(rest, most-1)
			if acts := append([]lex.Act{first}, more...); ok && (best == nil || s.inferred(acts) > s.inferred(best)) {
				best = acts
			}
		}
	}
	return best, best != nil
}

// afterJoiner gives the rest of a cell as it is, and after the sign or the short word that may join two actions.
func afterJoiner(c lex.Cursor) []string {
	const longest = 5
	whole := c.Rest()
	if c.Sees("0123456789") {
		return []string{whole}
	}
	word := c.Skip()
	changes := vocab.Of(word).Has(verbs|vocab.Not|vocab.Discard|vocab.Retract|vocab.Keep) || lex.Hedges(word)
	if changes && !vocab.Of(word).Has(vocab.And) || len(word) > longest {
		return []string{whole}
	}
	return []string{whole, c.Rest()}
}

// inferred counts the actions that are read by an inferred form.
func (s *spelling) inferred(acts []lex.Act) (count int) {
	for _, act := range acts {
		if s.isInferred(act.Text) {
			count++
		}
	}
	return count
}

// cellUnder reads a cell in its column. A number under a nonterminal is a goto, whatever it is elsewhere.
func (s *spelling) cellUnder(symbol lr.Symbol, text string) ([]lex.Act, bool) {
	if s.meanings["#"] == answer.NoAction || text == s.filler || !s.lexicon.IsNonterminal(symbol) {
		return s.cell(text)
	}
	if written, _ := s.formOf(text); written == "#" {
		c := s.cursor(text)
		return c.Cell()
	}
	return s.cell(text)
}

func (s *spelling) isInferred(entry string) bool {
	written, _ := s.formOf(entry)
	return s.meanings[written] != answer.NoAction
}

// entry reads a text that is one action and nothing else.
func (s *spelling) entry(text string) (lex.Act, bool) {
	written, argument := s.formOf(text)
	act := lex.Act{Action: answer.Action{Kind: s.meanings[written], Text: text}}
	switch act.Kind {
	case answer.NoAction:
		c := s.cursor(text)
		known, _ := c.Cell()
		if len(known) != 1 || numbersIn(text) > numbersIn(known[0].Text) {
			return lex.Act{}, false
		}
		known[0].Text = text
		return known[0], true
	case answer.Move:
		act.Target, act.Bare = argument, true
	case answer.Reduce:
		number, err := strconv.Atoi(string(argument))
		if act.Number, act.HasNumber = number, true; err != nil {
			return lex.Act{}, false
		}
	}
	return act, true
}

func (s *spelling) isAction(text string) bool {
	acts, _ := s.cell(text)
	return len(acts) > 0
}

// isEntry reports whether a text is an action, or has the build of one in words that are not known.
func (s *spelling) isEntry(text string) bool {
	_, argument := s.formOf(text)
	return argument != "" && len(strings.Fields(text)) <= 2 || s.isAction(text)
}

// isStray reports whether a number was taken for a state although its letter or sign is not that of the table's moves.
func (s *spelling) isStray(act lex.Act, cell string) bool {
	if !act.Bare || len(s.strays) == 0 {
		return false
	}
	entries := entriesOf(cell)
	if acts, isWhole := s.entries(cell, mostInCell); isWhole {
		entries = nil
		for _, one := range acts {
			entries = append(entries, one.Text)
		}
	}
	return slices.ContainsFunc(entries, func(entry string) bool {
		written, _ := s.formOf(entry)
		return s.strays[written]
	})
}
