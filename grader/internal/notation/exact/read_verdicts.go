package exact

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

var (
	clashes        = []string{answer.ShiftReduce: ShiftReduce, answer.ReduceReduce: ReduceReduce}
	predictClashes = []string{answer.FirstFirst: FirstFirst, answer.FirstFollow: FirstFollow}
)

// oneOf gives the index of a cell's text in a list.
func (r *reading) oneOf(cell []string, options []string) int {
	at := slices.Index(options, r.phrase(cell))
	if at < 0 {
		r.depart()
	}
	return max(at, 0)
}

func (r *reading) site(cells [][]string) answer.Site {
	return answer.Site{Pos: r.at.pos, State: r.state(cells[0]), Path: r.symbols(cells[1]), Symbols: r.symbols(cells[2])}
}

func (r *reading) conflicts(rows []row) answer.Value {
	if r.question.Method == lr.LL1 {
		return &answer.PredictConflicts{List: each(r, rows, KeyConflict, 3, func(cells [][]string) (answer.PredictConflict, bool) {
			head, ok := r.known(cells[0])
			return answer.PredictConflict{Pos: r.at.pos, Head: head, Symbols: r.symbols(cells[1]), Clash: answer.PredictClash(r.oneOf(cells[2], predictClashes))}, ok
		})}
	}
	return &answer.Conflicts{List: each(r, rows, KeyConflict, 4, func(cells [][]string) (answer.Conflict, bool) {
		return answer.Conflict{Site: r.site(cells), Clash: answer.Clash(r.oneOf(cells[3], clashes))}, true
	})}
}

func (r *reading) resolutions(rows []row) answer.Value {
	return &answer.Resolutions{List: each(r, rows, KeyKeep, 4, func(cells [][]string) (answer.Resolution, bool) {
		return answer.Resolution{Site: r.site(cells), Kept: r.soleAction(cells[3])}, len(cells[3]) > 0
	})}
}

// Classes lists the answers to a question that asks for the smallest class.
func Classes() []string {
	return []string{lr.LR0.String(), lr.SLR.String(), lr.LALR.String(), lr.LR1.String(), NoClass}
}

func (r *reading) verdict(rows []row) answer.Value {
	if len(rows) > 1 {
		r.at = rows[1]
		r.depart()
	}
	return &answer.Verdict{Claims: each(r, rows, KeyChoice, 1, func(cells [][]string) (answer.Claim, bool) {
		claim := answer.Claim{Pos: r.at.pos, Method: r.question.Method, Text: r.phrase(cells[0])}
		if claim.Method != 0 {
			claim.Holds = r.oneOf(cells[0], []string{Yes, No}) == 0
		} else {
			class := lr.LR0 + lr.Method(r.oneOf(cells[0], Classes()))
			claim.Method, claim.Holds = min(class, lr.LR1), class <= lr.LR1
		}
		return claim, true
	})}
}

func (r *reading) choice(rows []row) answer.Value {
	listed := make([]string, len(r.question.Options))
	for i, option := range r.question.Options {
		listed[i] = strings.Join(strings.Fields(option), " ")
	}
	chosen := each(r, rows, KeyChoice, 1, func(cells [][]string) (string, bool) {
		if len(listed) > 0 {
			return r.question.Options[r.oneOf(cells[0], listed)], true
		}
		return r.phrase(cells[0]), true
	})
	return &answer.Choice{Options: chosen}
}

func (r *reading) prose(rows []row) answer.Value {
	r.text = strings.Join(each(r, rows, KeyText, 1, func(cells [][]string) (string, bool) { return r.phrase(cells[0]) + "\n", true }), "")
	return &answer.Prose{}
}
