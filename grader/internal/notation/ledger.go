package notation

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/outline"
	"lrgrade/grader/internal/notation/pick"
)

// A source is the line of the paper that a line of a ledger comes from.
type source struct {
	*outline.Line
	stretch int // counts the changes of exercise
}

// sources finds lines by their exercise and their place. Rows and cells have places of their own.
type sources map[sourceKey]source

type sourceKey struct {
	exercise int
	file     string
	line     int
}

func (p *paper) sources() sources {
	all, stretch := make(sources, len(p.lines)), 0
	for i := range p.lines {
		line := &p.lines[i]
		if i > 0 && line.Exercise != p.lines[i-1].Exercise {
			stretch++
		}
		all[sourceKey{line.Exercise, line.Pos.File, line.Pos.Line}] = source{line, stretch}
		for _, row := range line.Grid {
			for _, cell := range row {
				all[sourceKey{line.Exercise, cell.Pos.File, cell.Pos.Line}] = source{line, stretch}
			}
		}
	}
	return all
}

// bind puts the exercises' ledgers together in the order of the paper, with the ink that none of them read.
func (p *paper) bind(lexicon *lex.Lexicon, ledgers []ledger.Ledger, script *answer.Script) ledger.Ledger {
	type sourced struct {
		*ledger.Line
		from source
	}
	sources, entered := p.sources(), make([]sourced, 0, len(p.lines))
	for i, lines := range append([]ledger.Ledger{pick.Unclaimed(lexicon, p.linesOf(-1))}, ledgers...) {
		for n, line := range lines {
			// A line that several exercises read is entered by its own.
			if from, ok := sources[sourceKey{i - 1, line.Pos.File, line.Pos.Line}]; ok {
				entered = append(entered, sourced{&lines[n], from})
			}
		}
	}
	slices.SortStableFunc(entered, func(a, b sourced) int { return a.from.stretch - b.from.stretch })
	whole := make(ledger.Ledger, len(entered))
	for i, e := range entered {
		line := *e.Line
		line.Exercise, line.Suits, line.Ties, line.Labelled = e.from.Exercise, e.from.Suits, e.from.Ties, e.from.Labelled
		whole[i] = line
	}
	for e, exercise := range script.Exercises {
		for i := range exercise.Answers {
			a := &exercise.Answers[i]
			hasOwnSheet := len(a.Ink) > 0 && (len(ledgers[e]) == 0 || &a.Ink[0] != &ledgers[e][0])
			if a.Origin == answer.Assigned || a.Origin == answer.Found && a.Value != nil {
				enterElsewhere(whole, e, a, hasOwnSheet)
			}
		}
	}
	for _, line := range pick.Unclaimed(lexicon, p.unseen) {
		line.Exercise, line.Suits = -1, ^ledger.Exercises(0)
		for i := range line.Runs {
			line.Runs[i].Role = ledger.Unseen
		}
		whole = append(whole, line)
	}
	return whole
}

// enterElsewhere accounts for the lines of an answer that was read apart from the ledger that holds them:
// on a person's word, before a change of grammar, or by a second exercise on the same grammar.
func enterElsewhere(whole ledger.Ledger, exercise int, a *answer.Answer, hasOwnSheet bool) {
	for i := range whole {
		line := &whole[i]
		apart := hasOwnSheet || line.Exercise != exercise
		if !apart || !slices.ContainsFunc(a.Lines, func(r document.Range) bool { return r.Has(line.Pos) }) {
			continue
		}
		line.Runs = slices.Clone(line.Runs)
		for n, run := range line.Runs {
			if run.Question == "" && run.Role != ledger.Heading {
				line.Runs[n] = ledger.Run{From: run.From, To: run.To, Role: ledger.Answer, Question: a.Question.ID}
			}
		}
	}
}
