package tables

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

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
		switch {
		case isName || u == gotos && u.terminals == 0:
			mean(u, answer.Move, "goto")
		case known[answer.Accept]:
		case s.accepts(u, columns, rows):
			mean(u, answer.Accept, "accept")
		case u.form == "•":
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
	mayAccept := under == lr.End && text == "•" && text != s.filler // as any bullet or square is folded
	isRead := ok && !mayAccept && !isErrorRoutine
	isOpen := !isRead || slices.ContainsFunc(acts, func(act lex.Act) bool { return act.Bare })
	if !isOpen || under == answer.Foreign {
		return nil
	}
	return slices.DeleteFunc(entriesOf(text), func(entry string) bool {
		act, isUsual := lex.UsualAction(strings.TrimSpace(entry))
		return isUsual && reduces(act)
	})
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
	fewest := 2
	if u.gotos == 0 && slices.ContainsFunc(s.open, func(other *usage) bool { return other.gotos > 0 && other.terminals > 0 && other.reducing == 0 }) {
		fewest = 1 // the other form is that of all moves
	}
	if u.reducing < fewest || 3*u.reducing < u.terminals || u.highest > len(s.lexicon.Grammar.Productions()) {
		return 0
	}
	return u.reducing
}

// accepts reports whether a form is one word, under the end marker, in the row that the start symbol leads to.
func (s *spelling) accepts(u *usage, columns []column, rows []row) bool {
	start := slices.IndexFunc(columns, func(c column) bool { return c.symbol == s.lexicon.Grammar.Start() })
	saysNothing := ink.SaysNothing(u.example) && u.form != "done" && u.form != "fatto"
	isWord := u.argument == "" && !saysNothing && !strings.ContainsAny(u.example, "∅×✗✘❌\uFFFD")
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
