package notation

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/find"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
)

// mostDoubts is how many doubts an answer keeps. One is enough to send it to a person.
const mostDoubts = 8

// account makes sure that nothing which could be an answer passes for a blank:
// a picture, a file that would not open, or text that was not read.
func (s *sheet) account(a *answer.Answer) {
	q := a.Question
	lacking := a.Value == nil || s.unfinished(a)
	for _, fault := range s.paper.faults {
		if fault.place.question == q.ID || fault.place.question == "" && (lacking || fault.Reason == answer.Oversized) {
			a.Doubts = append(a.Doubts, fault.Doubt)
		}
	}
	if at := strings.IndexAny(a.Text, "\uFFFC\uFFFD"); at >= 0 {
		// These stand for a symbol that the file has only as a picture, or in a font that we do not know.
		line, _, _ := strings.Cut(a.Text[strings.LastIndex(a.Text[:at], "\n")+1:], "\n")
		a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Unread, Pos: a.Pos, Text: line, IfWrong: true})
	}
	if lacking || q.Kind == rubric.Manual {
		s.addPictures(a)
	}
	if a.Value != nil {
		s.reserveLeftovers(a, lacking)
		s.reserveRetracted(a)
	} else if a.Doubts = slices.DeleteFunc(a.Doubts, func(d answer.Doubt) bool { return d.IfWrong }); len(a.Doubts) == 0 {
		s.addUnread(a)
	}
	if a.Text == "" && len(a.Doubts) > 0 {
		a.Pos = a.Doubts[0].Pos
		for _, i := range s.content(q.ID) {
			a.Text += s.Lines[i].Text + "\n"
		}
	}
	slices.SortStableFunc(a.Doubts, func(a, b answer.Doubt) int { return cmp.Compare(rank(a), rank(b)) })
	a.Doubts = a.Doubts[:min(len(a.Doubts), mostDoubts)]
}

func rank(doubt answer.Doubt) int {
	if doubt.IfWrong {
		return 1
	}
	return 0
}

// reserveLeftovers doubts, should the answer be wrong, a line that looks like part of it and was not read:
// one under its heading, one in or beside it or, if it is unfinished, one anywhere under no heading.
func (s *sheet) reserveLeftovers(a *answer.Answer, unfinished bool) {
	for i := range s.Lines {
		line := &s.Lines[i]
		if line.Used || line.Heading || line.Blank() {
			continue
		}
		beside := slices.ContainsFunc(s.pieces[a.Question], func(p *find.Piece) bool { return p.Section == line.Section && p.From-1 <= i && i <= p.To+2 })
		if (line.Section == a.Question.ID || beside || unfinished && line.Section == "") &&
			find.LooksTechnical(line.Text) && !strings.Contains(a.Text, strings.TrimSpace(line.Text)) {
			a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Unread, Pos: line.Pos, Text: strings.TrimSpace(line.Text), IfWrong: true})
			return
		}
	}
}

// reserveRetracted doubts, should it be wrong, an answer of which the student takes something back.
func (s *sheet) reserveRetracted(a *answer.Answer) {
	for i := range s.Lines {
		line := &s.Lines[i]
		if line.Section == a.Question.ID && !line.Tabular() && !line.Heading && lex.Senses(line.Text).Has(vocab.Retract) {
			a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Ambiguous, Pos: line.Pos, Text: strings.TrimSpace(line.Text), IfWrong: true})
			return
		}
	}
}

// unfinished reports whether an answer plainly leaves out part of itself, which may then be in a picture.
func (s *sheet) unfinished(a *answer.Answer) bool {
	switch value := a.Value.(type) {
	case *answer.Sets:
		given := slices.DeleteFunc(slices.Clone(value.Sets), func(set answer.Set) bool { return !slices.Contains(a.Question.Symbols, set.Of) })
		return len(given) < len(a.Question.Symbols)
	case *answer.Collection:
		return a.Question.Transitions && len(value.Transitions) < 2*len(value.States) || len(value.States) < len(s.Grammar.Productions()) || !leadsNowhereElse(value)
	case *answer.Table:
		return len(value.Rows) < len(s.Grammar.Productions()) || !slices.ContainsFunc(value.Columns, s.IsNonterminal) ||
			slices.ContainsFunc(s.Tables, func(t *find.Table) bool { return &t.Table == value && t.Listed })
	case *answer.Trace:
		return len(value.Steps[len(value.Steps)-1].Input) > 0 && value.Steps[len(value.Steps)-1].Action.Kind != answer.Reject
	}
	return false
}

// leadsNowhereElse reports whether every item's successor is in some state.
func leadsNowhereElse(c *answer.Collection) bool {
	type core struct{ prod, dot int }
	written := map[core]bool{}
	for _, state := range c.States {
		for _, item := range state.Items {
			written[core{int(item.Prod), item.Dot}] = true
		}
	}
	lost := 0
	for _, state := range c.States {
		for _, item := range state.Items {
			if item.Dot < len(item.Body) && !written[core{int(item.Prod), item.Dot + 1}] {
				lost++
			}
		}
	}
	return lost <= 2
}

// addPictures gives an answer the pictures under its heading. Failing those, it takes the
// ones under no heading and, if it has no heading of its own, those of the question before it.
func (s *sheet) addPictures(a *answer.Answer) {
	q := a.Question
	sections := [][]string{{q.ID}, nil}
	if a.Value == nil || !s.paper.headed[q.ID] {
		sections[1] = []string{""}
	}
	if at := slices.Index(s.questions, q); at > 0 && !s.paper.headed[q.ID] {
		sections[1] = append(sections[1], s.questions[at-1].ID)
	}
	for _, within := range sections {
		for i := range s.Lines {
			if line := &s.Lines[i]; line.Picture != nil && slices.Contains(within, line.Section) {
				a.Pictures = append(a.Pictures, *line.Picture)
				a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Pictured, Pos: line.Pos, Text: line.Picture.Text, IfWrong: a.Value != nil && q.Kind != rubric.Manual})
			}
		}
		if len(a.Pictures) > 0 {
			return
		}
	}
}

// addUnread doubts the first line that may be the answer to a question for which nothing was read.
func (s *sheet) addUnread(a *answer.Answer) {
	q := a.Question
	unread := func(line *find.Line) {
		a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Unread, Pos: line.Pos, Text: strings.TrimSpace(line.Text)})
	}
	for _, i := range s.content(q.ID) {
		if line := &s.Lines[i]; !line.Heading && !s.isTitle(line.Text) && (!s.isRestatedGrammar(i) || q.Kind == rubric.Derivation || q.Kind == rubric.Handle) {
			unread(line)
			return
		}
	}
	for i := range s.Lines {
		line := &s.Lines[i]
		if line.Section != "" && s.paper.headed[q.ID] || line.Heading || s.isTitle(line.Text) {
			continue
		}
		if s.mayAnswer(q, i) {
			unread(line)
			return
		}
	}
	// What stands under no heading may have been given to the wrong exercise.
	for _, other := range s.paper.sheets {
		for i := range other.Lines {
			if line := &other.Lines[i]; other != s && line.Used && line.Section == "" && len(s.paper.headed) == 0 && other.isSpare(q, i) {
				unread(line)
				return
			}
		}
	}
}

// isTitle reports whether a line only names what should follow, as "FOLLOW:" and "Tabella SLR(1)" do.
func (s *sheet) isTitle(text string) bool {
	fields := strings.Fields(text)
	return len(fields) <= 3 && !strings.ContainsAny(text, "{=→>$") && lex.Senses(text).Has(vocab.Artefact|vocab.First|vocab.Follow) && !lex.Senses(text).Has(vocab.Conflict|vocab.State)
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
