package notation

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/find"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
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
		reserve(a, answer.Unread, a.Pos, line)
	}
	if lacking || q.Kind == rubric.Manual {
		s.addPictures(a)
	}
	if a.Value != nil {
		s.reserveLeftovers(a, lacking)
		s.doubtRetracted(a)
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

// reserve adds a doubt that counts only if the answer turns out wrong.
func reserve(a *answer.Answer, reason answer.Reason, pos document.Pos, text string) {
	a.Doubts = append(a.Doubts, answer.Doubt{Reason: reason, Pos: pos, Text: text, IfWrong: true})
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
		if line.Used || line.Heading || line.Blank() || a.Question.Kind != rubric.Augment && s.holdsGrammar(i) {
			continue
		}
		beside := slices.ContainsFunc(s.pieces[a.Question], func(p *find.Piece) bool { return p.Section == line.Section && p.From-1 <= i && i <= p.To+2 })
		if (line.Section == a.Question.ID || beside || unfinished && line.Section == "") &&
			find.LooksTechnical(line.Text) && !strings.Contains(a.Text, strings.TrimSpace(line.Text)) {
			reserve(a, answer.Unread, line.Pos, strings.TrimSpace(line.Text))
			return
		}
	}
}

// doubtRetracted doubts an answer of which the student takes something back, unless that was read and it is right.
func (s *sheet) doubtRetracted(a *answer.Answer) {
	for i := range s.Lines {
		line := &s.Lines[i]
		if line.Section == a.Question.ID && !line.Tabular() && !line.Heading && lex.Senses(line.Text).Has(vocab.Retract) {
			text := strings.TrimSpace(line.Text)
			opening := strings.Fields(text)
			amends := line.Pos.Line > a.Pos.Line && lex.Senses(strings.Join(opening[:min(2, len(opening))], " ")).Has(vocab.Retract) && !strings.Contains(a.Text, text)
			a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Ambiguous, Pos: line.Pos, Text: text, IfWrong: !amends})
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
	written := map[lr.Item]bool{}
	for _, state := range c.States {
		for _, item := range state.Items {
			written[lr.Item{Prod: item.Prod, Dot: item.Dot}] = true
		}
	}
	lost := 0
	for _, state := range c.States {
		for _, item := range state.Items {
			if item.Dot < len(item.Body) && !written[lr.Item{Prod: item.Prod, Dot: item.Dot + 1}] {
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
