package pick

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sets"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
)

// ledger gives every token of the sheet its role. What no question took is spare, and what no piece claims is left over.
func (s *sheet) ledger() ledger.Ledger {
	if s.written != nil {
		return s.written
	}
	for _, e := range s.spare() {
		s.enter(e)
	}
	s.written = make(ledger.Ledger, 0, len(s.Lines))
	for i := range s.Lines {
		slices.SortStableFunc(s.entries[i], func(a, b entry) int { return cmp.Compare(b.Role, a.Role) })
		if line, ok := account(s.Lexicon, &s.Lines[i].Line, s.entries[i]); ok {
			s.written = append(s.written, s.underManual(line))
		}
	}
	return s.written
}

// keepGiven accounts for the copies of the exercise's grammar, in a sheet that was read with a later one.
func (s *sheet) keepGiven(first *sheet) {
	given := map[document.Pos]ledger.Line{}
	for _, line := range first.ledger() {
		if len(line.Runs) == 1 && line.Runs[0].Role == ledger.Given {
			given[line.Pos] = line
		}
	}
	for i, line := range s.ledger() {
		isTaken := slices.ContainsFunc(line.Runs, func(run ledger.Run) bool { return run.Question != "" })
		if copied := given[line.Pos]; copied.Text == line.Text && !isTaken {
			s.written[i] = copied
		}
	}
}

// Unclaimed gives the ledger of lines that no exercise reads.
func Unclaimed(lexicon *lex.Lexicon, lines []layout.Line) ledger.Ledger {
	var all ledger.Ledger
	for _, whole := range lines {
		flat := []layout.Line{whole}
		if whole.Grid != nil {
			flat = layout.Flatten(whole.Grid, nil, whole.Section)
		}
		for i := range flat {
			if line, ok := account(lexicon, &flat[i], nil); ok {
				all = append(all, line)
			}
		}
	}
	return all
}

// spare gives the ink of the pieces that no question took, with what each could answer.
func (s *sheet) spare() []entry {
	var entries []entry
	add := func(piece *ink.Piece, role ledger.Role, looks ledger.Shape) {
		for _, c := range piece.Claims {
			if c.Role = min(c.Role, role); !s.taken[piece] {
				entries = append(entries, entry{Claim: c, looks: looks})
			}
		}
	}
	for _, set := range s.Sets {
		if set.Of == answer.Foreign && !sets.Opens(s.Page, s.Lines[set.From].Text) {
			add(&set.Piece, ledger.Working, shapeOfSet(set)) // the set of a string, inside a sentence
		} else {
			add(&set.Piece, ledger.Spare, shapeOfSet(set))
		}
	}
	for _, run := range s.Rules {
		if slices.ContainsFunc(run.Rules.Rules, func(rule answer.Rule) bool { return rule.Prod == answer.NoProduction }) {
			add(&run.Piece, ledger.Spare, ledger.Rules|ledger.Forms)
		} else {
			add(&run.Piece, ledger.Given, ledger.Rules)
		}
	}
	addSpare(add, s.Nullables, ledger.Nullability)
	for _, g := range s.Groups {
		if g.Quoted {
			add(&g.Piece, ledger.Prose, ledger.Items)
		} else {
			add(&g.Piece, ledger.Spare, ledger.Items)
		}
	}
	addSpare(add, s.Collections, ledger.Items|ledger.Transitions)
	addSpare(add, s.Tables, ledger.Cells)
	addSpare(add, s.Predictions, ledger.Cells)
	addSpare(add, s.Traces, ledger.Steps)
	addSpare(add, s.PredictTraces, ledger.Steps)
	return entries
}

func addSpare[P placed](add func(*ink.Piece, ledger.Role, ledger.Shape), pieces []P, looks ledger.Shape) {
	for _, piece := range pieces {
		add(piece.Place(), ledger.Spare, looks)
	}
}

func shapeOfSet(set *sets.Set) ledger.Shape {
	switch set.Function {
	case vocab.First:
		return ledger.FirstSet
	case vocab.Follow:
		return ledger.FollowSet
	}
	return ledger.Sets
}

// underManual gives a line to the question that a person marks, if it stands under one. It may still be another's answer.
func (s *sheet) underManual(line ledger.Line) ledger.Line {
	if q := s.question(line.Under); q != nil && q.Kind == rubric.Manual {
		for i := range line.Runs {
			if run := &line.Runs[i]; run.Looks != 0 {
				run.Role, run.Question = ledger.Answer, q.ID
			}
		}
	}
	return line
}

// account writes a line of the ledger. Where claims overlap, the earlier entry holds.
func account(lexicon *lex.Lexicon, l *layout.Line, entries []entry) (ledger.Line, bool) {
	line := ledger.Line{Pos: l.Pos, Text: l.Text, Under: l.Section, Block: l.Picture}
	switch {
	case l.Lead.Text != "":
		line.Text, line.Runs = l.Lead.Text, []ledger.Run{{To: len(l.Lead.Text), Role: l.Lead.Role}}
	case l.Picture != nil:
		line.Text, line.Picture = cmp.Or(l.Picture.Text, "\uFFFD"), l.Picture.Kind == document.Picture
		line.Runs = []ledger.Run{{To: len(line.Text), Looks: ledger.Opaque}}
	default:
		if line.Runs = runsOf(lexicon, l, entries); !l.OnlyItems {
			line.Corrects = ink.Corrects(lexicon, l.Text)
		}
	}
	return line, len(line.Runs) > 0
}

func runsOf(lexicon *lex.Lexicon, l *layout.Line, entries []entry) []ledger.Run {
	var runs []ledger.Run
	for at := 0; at < len(l.Text); {
		owner, end := ownerAt(entries, at, len(l.Text))
		text := l.Text[at:end]
		trimmed := strings.TrimSpace(text)
		var run ledger.Run
		switch {
		case trimmed == "":
		case owner == nil:
			run = ink.Leftover(lexicon, trimmed, len(runs) > 0)
			if l.Heading && run.Role != ledger.Unread {
				run.Role = ledger.Heading
			}
		case owner.looks != 0:
			run = ledger.Run{Role: owner.Role, Looks: owner.looks, Signs: trimmed}
		default:
			run = ledger.Run{Role: owner.Role, Question: owner.question}
		}
		if trimmed != "" {
			run.From = at + strings.Index(text, trimmed)
			run.To = run.From + len(trimmed)
			runs = appendRun(runs, run)
		}
		at = end
	}
	return runs
}

// ownerAt gives the first entry that claims a byte, if any, and how far that holds.
func ownerAt(entries []entry, at, end int) (*entry, int) {
	for i := range entries {
		switch e := &entries[i]; {
		case e.From <= at && at < e.To:
			return e, min(end, e.To)
		case e.From > at:
			end = min(end, e.From)
		}
	}
	return nil, end
}

// appendRun joins a run to the last one if they are alike. Punctuation after a claim goes with it.
func appendRun(runs []ledger.Run, run ledger.Run) []ledger.Run {
	if len(runs) == 0 {
		return append(runs, run)
	}
	last := &runs[len(runs)-1]
	alike := last.Role == run.Role && last.Question == run.Question && last.Looks == run.Looks
	if !alike && (last.Role <= ledger.Prose || !ink.IsFiller(run)) {
		return append(runs, run)
	}
	if last.To = run.To; last.Looks != 0 {
		last.Signs += " " + run.Signs
	}
	return runs
}
