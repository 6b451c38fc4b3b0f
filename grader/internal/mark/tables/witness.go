package tables

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// The search for an input stops after so many parser steps, and a parser that
// makes so many reductions in a row is taken to loop.
const (
	witnessSteps       = 4000
	witnessStepsPerRow = 400
	longestReducing    = 200
)

const hashPrime = 1099511628211 // of FNV-1a

// A parserFate is how a parser stands after some input.
type parserFate int

const (
	parserRuns parserFate = iota
	parserAccepts
	parserRejects
	parserWavers // it met a conflict
	parserLoops
)

// A stackCell is a row on a stack. Stacks share their lower cells.
type stackCell struct{ row, below int32 }

// A parserRun is a parser after some input.
type parserRun struct {
	top  int32
	tree uint64 // a hash of the productions that it has reduced by
	fate parserFate
}

// A probe is an input, with the runs of both parsers on it.
type probe struct {
	before     int32 // the probe that is one symbol shorter
	symbol     lr.Symbol
	right, own parserRun
	blame      *core.Finding // the mistake of the last wrong cell that the student's parser used
}

// A witnessSearch runs the student's parser beside the right one on ever longer inputs.
type witnessSearch struct {
	*lrTable
	blames [][]*core.Finding // by row and symbol
	stack  []stackCell
	probes []probe
	steps  int
}

// showFailingInput adds, to the mistake that is to blame, a shortest input that the student's parser gets wrong.
func (t *lrTable) showFailingInput() {
	start := t.players[0]
	if start == nil || t.Roots() == 0 {
		return
	}
	w := witnessSearch{lrTable: t, blames: t.cellBlames(), stack: []stackCell{{0, core.None}, {int32(start.index), core.None}}}
	w.probes = []probe{{before: core.None, own: parserRun{top: 1}}}
	for i := 0; i < len(w.probes) && w.steps < witnessSteps+witnessStepsPerRow*len(t.model.States); i++ {
		if end := w.extend(i, lr.End); end.blame != nil && end.disagrees() {
			end.blame.Why = core.Sentences(end.blame.Why, t.Say(end.verdict(), t.Grammar.Spell(w.input(i))))
			return
		}
		for _, x := range t.Grammar.Terminals() {
			if x == lr.End {
				continue
			}
			if p := w.extend(i, x); p.right.fate == parserRuns || p.right.fate == parserRejects && p.own.fate == parserRuns {
				w.probes = append(w.probes, p)
			}
		}
	}
}

// cellBlames gives the root mistakes of this answer by the cells that they make wrong.
func (t *lrTable) cellBlames() [][]*core.Finding {
	blames := make([][]*core.Finding, len(t.rows))
	set := func(row *tableRow, x lr.Symbol, cause *core.Finding) {
		if cause != nil && cause.Question == t.Question.ID {
			if blames[row.index] == nil {
				blames[row.index] = make([]*core.Finding, t.Grammar.NumSymbols())
			}
			blames[row.index][x] = cause
		}
	}
	for _, f := range t.faults {
		set(f.row, f.symbol, f.Cause)
	}
	for _, row := range t.rows {
		if row.written == nil && row.role != core.None {
			for _, x := range t.model.columns {
				set(row, x, t.lost[lr.StateID(row.role)])
			}
		}
	}
	return blames
}

func (p probe) disagrees() bool {
	if p.right.fate == parserAccepts {
		return p.own.fate != parserAccepts || p.own.tree != p.right.tree
	}
	return p.right.fate == parserRejects && (p.own.fate == parserAccepts || p.own.fate == parserLoops)
}

func (p probe) verdict() phrase.Phrase {
	switch p.own.fate {
	case parserAccepts:
		if p.right.fate == parserAccepts {
			return phrase.ParserMisreads
		}
		return phrase.ParserAccepts
	case parserWavers:
		return phrase.ParserWavers
	case parserLoops:
		return phrase.ParserLoops
	}
	return phrase.ParserRejects
}

func (w *witnessSearch) input(i int) []lr.Symbol {
	var input []lr.Symbol
	for ; i > 0; i = int(w.probes[i].before) {
		input = append(input, w.probes[i].symbol)
	}
	slices.Reverse(input)
	return input
}

// extend gives both parsers one more symbol.
func (w *witnessSearch) extend(i int, x lr.Symbol) probe {
	p := w.probes[i]
	p.before, p.symbol = int32(i), x
	p.right = w.feed(w.model.cells, p.right, x, nil)
	p.own = w.feed(w.cells, p.own, x, &p.blame)
	return p
}

// feed runs a parser until it shifts a symbol or stops. It notes the wrong cells that it uses, if asked to.
func (w *witnessSearch) feed(cells grid, run parserRun, x lr.Symbol, blame **core.Finding) parserRun {
	if run.fate != parserRuns {
		return run
	}
	look := func(x lr.Symbol) []entry {
		w.steps++
		row := w.stack[run.top].row
		if blame != nil && w.blames[row] != nil && w.blames[row][x] != nil {
			*blame = w.blames[row][x]
		}
		return cells[row][x]
	}
	push := func(row int) {
		w.stack = append(w.stack, stackCell{int32(row), run.top})
		run.top = int32(len(w.stack) - 1)
	}
	for range longestReducing {
		cell := look(x)
		switch {
		case len(cell) > 1:
			return parserRun{fate: parserWavers}
		case len(cell) == 1 && cell[0].kind == answer.Accept && x == lr.End:
			return parserRun{fate: parserAccepts, tree: run.tree}
		case len(cell) == 1 && cell[0].kind == answer.Move && x != lr.End:
			push(cell[0].to)
			return run
		case len(cell) == 0 || cell[0].kind != answer.Reduce || cell[0].prod == answer.NoProduction:
			return parserRun{fate: parserRejects}
		}
		run.tree = (run.tree ^ uint64(cell[0].prod)) * hashPrime
		production := w.Grammar.Productions()[cell[0].prod]
		for range production.Body {
			if run.top = w.stack[run.top].below; run.top == core.None {
				return parserRun{fate: parserRejects}
			}
		}
		if cell = look(production.Head); len(cell) != 1 || cell[0].kind != answer.Move {
			return parserRun{fate: parserRejects}
		}
		push(cell[0].to)
	}
	return parserRun{fate: parserLoops}
}
