package notation

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/find"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
)

// addUnread doubts the first line that may be the answer to a question for which nothing was read.
func (s *sheet) addUnread(a *answer.Answer) {
	for _, search := range [...]func(*rubric.Question) *layout.Line{s.underHeading, s.outsideHeading, s.unreadSets, s.paper.pointer, s.inOtherExercise} {
		if line := search(a.Question); line != nil {
			a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Unread, Pos: line.Pos, Text: strings.TrimSpace(line.Text)})
			return
		}
	}
}

// underHeading finds a line under a question's heading that is more than a title or the grammar.
func (s *sheet) underHeading(q *rubric.Question) *layout.Line {
	for _, i := range s.content(q.ID) {
		if line := &s.Lines[i]; !line.Heading && !s.isTitle(line.Text) && (!s.isRestatedGrammar(i) || q.Kind == rubric.Derivation || q.Kind == rubric.Handle) {
			return &line.Line
		}
	}
	return nil
}

// outsideHeading finds a line elsewhere in the exercise that could be a question's answer.
func (s *sheet) outsideHeading(q *rubric.Question) *layout.Line {
	for i := range s.Lines {
		line := &s.Lines[i]
		if line.Section != "" && s.paper.headed[q.ID] || line.Heading || s.isTitle(line.Text) {
			continue
		}
		if s.mayAnswer(q, i) {
			return &line.Line
		}
	}
	return nil
}

// inOtherExercise finds a line of a script without headings that may have been given to the wrong exercise.
func (s *sheet) inOtherExercise(q *rubric.Question) *layout.Line {
	if len(s.paper.headed) > 0 {
		return nil
	}
	runTogether := !s.paper.headsExercises()
	for _, other := range s.paper.sheets {
		for i := range other.Lines {
			if line := &other.Lines[i]; other != s && line.Used && line.Section == "" && (other.isSpare(q, i) || runTogether && other.saysTwice(i)) {
				return &line.Line
			}
		}
	}
	return nil
}

// unreadSets finds a line that names a question's function with its members after it, or over lines that give a symbol's set.
func (s *sheet) unreadSets(q *rubric.Question) *layout.Line {
	for i := 0; i < len(s.Lines) && functionOf(q) != 0 && !s.paper.headed[q.ID]; i++ {
		line := &s.Lines[i]
		if !lex.Senses(line.Text).Has(functionOf(q)) || line.Used && !line.Tabular() {
			continue
		}
		for _, below := range s.Lines[i+1 : min(i+3, len(s.Lines))] {
			c := s.Read(below.Text)
			if opening, ok := c.WholeSymbol(); ok && s.IsNonterminal(opening) && strings.ContainsAny(c.Rest(), "{,$") {
				return &line.Line
			}
		}
	}
	return nil
}

// pointer finds a line that says where an answer without a heading is: it has the question's id, or tells of an attachment.
func (p *paper) pointer(q *rubric.Question) *layout.Line {
	if p.headed[q.ID] {
		return nil
	}
	distinct := strings.ContainsFunc(q.ID, unicode.IsLetter) && strings.ContainsFunc(q.ID, unicode.IsDigit)
	for i := range p.lines {
		line := &p.lines[i]
		named := distinct && slices.ContainsFunc(strings.Fields(line.Text), func(word string) bool { return strings.TrimRight(word, ").:") == q.ID })
		if named || line.Section == "" && (lex.Senses(line.Text).Has(vocab.Attached) || len(p.lines) < 6 && strings.Contains(line.Text, "://")) {
			return line
		}
	}
	return nil
}

// isTitle reports whether a line only names what should follow, as "FOLLOW:" and "Tabella SLR(1)" do.
func (s *sheet) isTitle(text string) bool {
	fields := strings.Fields(text)
	return len(fields) <= 3 && !strings.ContainsAny(text, "{=→>$") && (!strings.Contains(text, ": ") || !lex.Senses(text).Has(vocab.First|vocab.Follow)) && lex.Senses(text).Has(vocab.Artefact|vocab.First|vocab.Follow) && !lex.Senses(text).Has(vocab.Conflict|vocab.State)
}

// holdsGrammar reports whether a line has every production, whatever words introduce them.
func (s *sheet) holdsGrammar(line int) bool {
	return slices.ContainsFunc(s.Rules, func(run *find.Rules) bool { return run.From == line && run.To == line && run.Order(s.Grammar) != nil })
}

func (s *sheet) isRestatedGrammar(line int) bool {
	return s.Lines[line].Used && slices.ContainsFunc(s.Rules, func(run *find.Rules) bool { return run.From <= line && line <= run.To })
}

// mayAnswer reports whether a line outside a question's heading could be its answer.
func (s *sheet) mayAnswer(q *rubric.Question, i int) bool {
	line := &s.Lines[i]
	if line.Used {
		return s.isSpare(q, i)
	}
	if line.Section == "" && !s.paper.headed[q.ID] && isSpoken(q.Kind) && s.isListed(line) {
		return true
	}
	senses := lex.Senses(line.Text)
	switch q.Kind {
	case rubric.Classify:
		named := len(sentence.Methods(line.Text)) > 0
		if line.Section != "" {
			return named && senses.Has(vocab.Conflict)
		}
		c := lex.Plain(line.Text)
		return named || senses.Has(vocab.Conflict|vocab.Yes) || lex.Senses(c.Letters()).Has(vocab.No)
	case rubric.Conflicts, rubric.Resolve:
		return senses.Has(vocab.Conflict | vocab.Keep)
	case rubric.Closure, rubric.Goto:
		if senses.Has(vocab.Closure|vocab.Goto) && !senses.Has(vocab.Suppose) && line.Section == "" {
			return true
		}
	case rubric.Merge:
		return senses.Has(vocab.Merge)
	case rubric.Handle:
		return senses.Has(vocab.Handle)
	case rubric.Nullable:
		return senses.Has(vocab.Nullable)
	case rubric.Choice, rubric.Manual:
		return !s.paper.headed[q.ID] && !saysNothing(line.Text) && (len(s.paper.headed) == 0 || len(strings.Fields(line.Text)) > 10)
	case rubric.First, rubric.Follow:
		c := s.Read(line.Text)
		opening, _ := c.WholeSymbol()
		if senses.Has(functionOf(q)) && strings.ContainsAny(line.Text, "{=:") || slices.Contains(q.Symbols, opening) && (c.Sees(":=|") || c.Space() > 1) {
			return true
		}
	}
	return find.LooksTechnical(line.Text)
}

// isSpoken reports whether a kind of answer can be a few words with no shape of their own.
func isSpoken(kind rubric.Kind) bool {
	return slices.Contains([]rubric.Kind{rubric.Classify, rubric.Conflicts, rubric.Resolve, rubric.Merge, rubric.Handle, rubric.Derivation, rubric.Nullable, rubric.State}, kind)
}

// isListed reports whether a short line is set out as an answer, by a mark of the student's own or under an exercise's heading.
func (s *sheet) isListed(line *find.Line) bool {
	fields := strings.Fields(line.Text)
	if len(fields) == 0 || len(fields) > 12 || saysNothing(line.Text) {
		return false
	}
	mark := strings.TrimRight(fields[0], ").:")
	marked := len(fields) > 1 && (len(mark) == 1 && mark != fields[0] || len(mark) <= 5 && mark != "" && unicode.IsDigit(rune(mark[0])) && strings.ContainsAny(fields[0], ").:"))
	return marked || len(s.paper.headed) == 0 && s.paper.headsExercises()
}

// isSpare reports whether a line begins a piece that could answer a question without a heading, and that no question took.
func (s *sheet) isSpare(q *rubric.Question, line int) bool {
	if s.paper.headed[q.ID] {
		return false
	}
	switch q.Kind {
	case rubric.Closure, rubric.Goto, rubric.State, rubric.Items, rubric.Collection, rubric.Resolve:
		return spare(s, s.Groups, line)
	case rubric.Table:
		return spare(s, s.Tables, line) || spare(s, s.Predictions, line)
	case rubric.Trace:
		return spare(s, s.Traces, line)
	case rubric.First, rubric.Follow:
		return slices.ContainsFunc(s.Sets, func(set *find.Set) bool { return set.From == line && set.Function == 0 && !s.taken[&set.Piece] })
	}
	return false
}

// saysTwice reports whether a line gives a set that an earlier one gave otherwise, as when two exercises have run together.
func (s *sheet) saysTwice(line int) bool {
	for i, set := range s.Sets {
		if set.From == line && set.Standing == find.Stated && set.Of != answer.Foreign && slices.ContainsFunc(s.Sets[:i], func(earlier *find.Set) bool {
			return earlier.Function == set.Function && earlier.Of == set.Of && earlier.Standing == find.Stated &&
				(earlier.Members.Len() != set.Members.Len() || len(earlier.Foreign) != len(set.Foreign))
		}) {
			return true
		}
	}
	return false
}

func spare[P placed](s *sheet, pieces []P, line int) bool {
	if !slices.ContainsFunc(pieces, func(p P) bool { return p.Place().From == line }) {
		return false
	}
	for piece := range s.taken {
		if piece.From <= line && line <= piece.To {
			return false
		}
	}
	return true
}
