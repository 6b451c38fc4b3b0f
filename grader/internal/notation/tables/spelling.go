package tables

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

// A form is the way in which an action is written, with # for its state or its production: "+#", "przesuń#".
type form string

// A spelling is how one table writes its cells. What the vocabulary does not know is
// inferred from where it stands, and only ever for a meaning that the table has no usual way to write.
type spelling struct {
	lexicon    *lex.Lexicon
	stateNames map[string]bool
	meanings   map[form]answer.ActionKind
	filler     string // of the empty cells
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
	c := s.cursor(text)
	if acts, ok := c.Cell(); ok {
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

// infer finds the filler, and the forms of whichever of shift, reduce, goto and accept have no known one.
func (s *spelling) infer(columns []column, rows []row, piece *ink.Piece) {
	s.filler = fillerOf(columns, rows, func(text string) bool {
		c := s.cursor(text)
		_, readable := c.Cell()
		return readable || lex.Senses(text).Has(vocab.Shift|vocab.Reduce)
	})
	known := s.survey(columns, rows)
	s.meanings, s.strays = map[form]answer.ActionKind{}, map[form]bool{}
	for _, u := range s.open {
		// A goto in the wrong column is a mistake, unless it could be the table's only way to reduce.
		if u.terminals > 0 && (u.gotos == 0 || !known[answer.Reduce]) {
			s.strays[u.form] = true
		}
	}
	mean := func(u *usage, kind answer.ActionKind, word string) {
		delete(s.strays, u.form)
		c := s.cursor(u.example)
		if acts, _ := c.Cell(); len(acts) != 1 || acts[0].Kind != kind {
			s.meanings[u.form] = kind
			piece.Note(u.example, strings.TrimSpace(word+" "+string(u.argument)))
		}
	}
	for _, u := range s.open {
		if kind := verbIn(u.form); kind != answer.NoAction && u.argument != "" {
			s.meanings[u.form], known[kind] = kind, known[kind] || u.terminals > 0
			delete(s.strays, u.form)
		}
	}
	hasOthers := known[answer.Move] || len(s.open) > 1 // or else the table is one of transitions
	if reduces := s.commonest(s.reducing); reduces != nil && !known[answer.Reduce] && hasOthers {
		mean(reduces, answer.Reduce, "reduce")
	}
	if shifts := s.commonest(func(u *usage) int { return u.terminals - u.reducing }); shifts != nil && !known[answer.Move] {
		mean(shifts, answer.Move, "shift")
	}
	ofNames, _ := s.formOf(rows[0].name.Text)
	gotos := s.commonest(func(u *usage) int { return u.gotos })
	for _, u := range s.open {
		// An error routine may stand under nonterminals too, but then more often under terminals.
		isName := u.form == ofNames && u.form != "#"
		if isName || u == gotos && u.terminals == 0 {
			mean(u, answer.Move, "goto")
		} else if !known[answer.Accept] && s.accepts(u, columns, rows) {
			mean(u, answer.Accept, "accept")
		} else if !known[answer.Accept] && u.form == "•" {
			piece.Guess(rows[0].name.Pos, u.example) // it reads as an empty cell, and may be the accept
		}
	}
}

// verbIn gives the kind of a form such as "shift(state=#)", if one word of it names an action and nothing takes that back.
func verbIn(written form) answer.ActionKind {
	senses := lex.Senses(string(written))
	switch {
	case strings.Contains(string(written), "?"), senses.Has(vocab.Not | vocab.Or | vocab.Retract | vocab.Accept):
	case senses&(vocab.Shift|vocab.Reduce) == vocab.Reduce:
		return answer.Reduce
	case senses&(vocab.Shift|vocab.Reduce) == vocab.Shift:
		return answer.Move
	}
	return answer.NoAction
}

// survey gathers the open forms, and gives the kinds of action that are written in a known way.
func (s *spelling) survey(columns []column, rows []row) (known [answer.Reject + 1]bool) {
	byForm := map[form]*usage{}
	for _, r := range rows {
		var above []string // the entries to the left
		for i, cell := range r.cells {
			under := columns[i].symbol
			for _, entry := range s.openEntries(cell.Text, under, &known) {
				written, argument := s.formOf(entry)
				if strings.ContainsAny(string(written), "0123456789") {
					continue // several entries, joined in some unknown way
				}
				u := byForm[written]
				if u == nil {
					u = &usage{form: written, example: entry, argument: argument}
					byForm[written], s.open = u, append(s.open, u)
				}
				number, _ := strconv.Atoi(string(argument))
				if s.lexicon.IsNonterminal(under) {
					u.gotos++
					continue
				}
				u.terminals, u.highest, u.row = u.terminals+1, max(u.highest, number), r.name.Text
				if under == lr.End || slices.Contains(above, entry) {
					u.reducing++
				}
				above = append(above, entry)
			}
		}
	}
	return known
}

// openEntries gives the entries of a cell that no known word explains, and records the kinds of the others.
func (s *spelling) openEntries(text string, under lr.Symbol, known *[answer.Reject + 1]bool) []string {
	if text == "" {
		return nil
	}
	acts, ok := s.cell(text)
	for _, act := range acts {
		isShift := !act.Bare && under != answer.Foreign && !s.lexicon.IsNonterminal(under)
		known[act.Kind] = known[act.Kind] || act.Kind != answer.Move || isShift
	}
	isErrorRoutine := len(acts) == 0 && text != s.filler && strings.ContainsAny(text, "0123456789")
	isOpen := !ok || under == lr.End && text == "•" && text != s.filler || isErrorRoutine || slices.ContainsFunc(acts, func(act lex.Act) bool { return act.Bare })
	if !isOpen || under == answer.Foreign {
		return nil
	}
	return entriesOf(text)
}

// commonest gives the form with an argument that has the highest count. An error routine, such as e3, has none.
func (s *spelling) commonest(count func(*usage) int) (best *usage) {
	most := 0
	for _, u := range s.open {
		isEverywhere := u.reducing > 0 || len(s.open) > 1 && u.gotos > 1
		if u.argument == "" || u.form == "e#" && isEverywhere {
			continue
		}
		if s.meanings[u.form] == answer.NoAction && count(u) > most {
			best, most = u, count(u)
		}
	}
	return best
}

// reducing counts the entries of a form that stand as only reductions do, if they are enough to tell.
func (s *spelling) reducing(u *usage) int {
	if u.reducing < 2 || 3*u.reducing < u.terminals || u.highest > len(s.lexicon.Grammar.Productions()) {
		return 0
	}
	return u.reducing
}

// accepts reports whether a form is one word, under the end marker, in the row that the start symbol leads to.
func (s *spelling) accepts(u *usage, columns []column, rows []row) bool {
	start := slices.IndexFunc(columns, func(c column) bool { return c.symbol == s.lexicon.Grammar.Start() })
	isWord := u.argument == "" && !ink.SaysNothing(u.example) && !strings.ContainsAny(u.example, "∅×✗✘❌\uFFFD")
	isOnly := u.terminals == 1 && u.reducing == 1
	if !isWord || !isOnly || vocab.Of(u.example).Has(vocab.Shift|vocab.Reduce) {
		return false
	}
	_, own := s.formOf(u.row)
	return start < 0 || slices.ContainsFunc(rows, func(r row) bool {
		_, target := s.formOf(r.cells[start].Text)
		return target == own
	})
}
