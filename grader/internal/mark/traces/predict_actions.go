package traces

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
)

// judgeAction gives the configurations that may come next, or nil if the parser has stopped.
func (t *predictTrace) judgeAction(line *predictLine, ways []standing) []standing {
	i := line.row
	t.excused = nil
	m := core.WrittenMove(t.rows[i].Action, t.numbers)
	if m == matching && len(ways[0].stack)+len(ways[0].input) == 0 {
		m = accepting // the end markers are matched
	}
	if m.Kind == answer.NoAction || m.Prod == core.AnyProduction {
		if m = t.inferred(ways, i+1, m); m.Kind == answer.NoAction {
			return t.undecided(ways, i)
		}
	}
	ways = before(ways, m)
	line.move, line.dueMove = m, m
	right := core.Where(ways, func(c standing) bool { return t.licence(c, m) != nil })
	if len(right) == 0 && !t.rows[i].HasStack && !t.rows[i].HasInput {
		right = t.skipToMove(ways[0], m, i)
	}
	t.done += core.OneIf(m != matching)
	if len(right) == 0 {
		return t.judgeWrong(line, ways)
	}
	if cause := t.licence(right[0], m).cause; cause != nil {
		t.recordAction(line, right[0], cause)
	} else if m != matching && t.astray != nil && !t.isOnCourse(right[0]) {
		line.offCourse = true
		t.recordOffCourse(len(t.lines)+1, t.rows[i].Pos, false)
	}
	if m.Ends() {
		t.doubtSequel(i, m)
		return nil
	}
	return t.successors(right, func(standing) []core.Move { return []core.Move{m} })
}

// licence gives the first that allows a move, or nil.
func (t *predictTrace) licence(c standing, m core.Move) *licence {
	all := t.licences(c)
	if at := slices.IndexFunc(all, func(l licence) bool { return l.Move == m }); at >= 0 {
		return &all[at]
	}
	return nil
}

// inferred gives the move that leads to the next row, where the action leaves it open. After the last row there is none.
func (t *predictTrace) inferred(ways []standing, next int, written core.Move) core.Move {
	for i := 0; i < len(ways) && next < len(t.rows); i++ {
		if m, ok := t.moveTo(ways[i], next, written); ok {
			return m
		}
	}
	switch due := t.licences(ways[0].matched())[0]; {
	case written.Kind == answer.Reduce:
		return core.Move{Kind: answer.Reduce, Prod: cmp.Or(due.Prod, answer.NoProduction)}
	case next == len(t.rows) || ways[0].canMatch() || due.Ends():
		return written
	default:
		return due.Move
	}
}

func (t *predictTrace) moveTo(at standing, next int, written core.Move) (core.Move, bool) {
	// With only the input shown, a row that looks the same is the next expansion.
	if shown, ok := t.reach(at, next); ok && written.Kind == answer.NoAction && !shown.equals(at) {
		return matching, true
	}
	if at = at.matched(); !t.expands(at) {
		return written, false
	}
	for _, l := range append(t.licences(at), cellLicences(t.Grammar.ProductionsOf(at.top()), nil)...) {
		to, applies := t.apply(at, l.Move)
		if _, ok := t.reach(to, next); applies && ok {
			return l.Move, true
		}
	}
	return written, false
}

// undecided gives where a row without an action leads, when the next row is wrong and does not tell.
func (t *predictTrace) undecided(ways []standing, i int) []standing {
	if expanded, ok := t.advance(ways[0]); ok && i+2 < len(t.rows) {
		further, _ := t.advance(expanded)
		if _, fits := t.reach(further, i+2); fits {
			t.done++
			return []standing{expanded}
		}
	}
	return ways
}

// skipToMove charges a few expansions that are left out of a list of actions, if that explains more than a wrong action does.
func (t *predictTrace) skipToMove(from standing, m core.Move, i int) []standing {
	const most = 3
	best := i
	for _, next := range t.afterWrong([]standing{from}, m) {
		best = max(best, min(t.rightUntil(next, i+1), i+horizon))
	}
	at, goesOn := t.advance(from)
	for count := 1; count <= most && goesOn; count++ {
		if t.rightUntil(at, i) > best {
			t.recordSkipped(from, count, t.rows[i].Pos)
			return before([]standing{at}, m)
		}
		at, goesOn = t.advance(at)
	}
	return nil
}

// rightUntil gives the first row, from one on, whose action would be a new mistake.
func (t *predictTrace) rightUntil(at standing, from int) int {
	for i := from; i < min(len(t.rows), from+horizon); i++ {
		m := core.WrittenMove(t.rows[i].Action, t.numbers)
		if at = before([]standing{at}, m)[0]; t.licence(at, m) == nil {
			return i
		}
		at, _ = t.apply(at, m)
	}
	return min(len(t.rows), from+horizon)
}

// before makes the matches that come before any other move, and need not be written.
func before(ways []standing, m core.Move) []standing {
	ways = slices.Clone(ways)
	for i := 0; i < len(ways) && m != matching; i++ {
		ways[i] = ways[i].matched()
	}
	return ways
}

func (t *predictTrace) judgeWrong(line *predictLine, ways []standing) []standing {
	m, at := line.move, ways[0]
	var cause *core.Finding
	// In a configuration that only a mistake leads to, and from which nothing leads on, no move is a new mistake.
	if t.licences(at)[0].Move == rejecting && !t.isOnCourse(at) {
		cause = t.astray
	}
	t.recordAction(line, at, cause)
	t.baffled++
	if m.Ends() && line.row+1 == len(t.rows) {
		return nil
	}
	if _, applies := t.apply(at, m); !applies {
		t.excused = t.astray
	}
	next := t.afterWrong(ways, m)
	if next == nil {
		return ways
	}
	return next
}

// afterWrong gives where a wrong move leads, and where the right one would have.
func (t *predictTrace) afterWrong(ways []standing, m core.Move) []standing {
	return t.successors(ways, func(c standing) []core.Move { return []core.Move{m, t.licences(c)[0].Move} })
}

// successors lists, without repeats, where some moves lead from each of some configurations.
func (t *predictTrace) successors(ways []standing, moves func(standing) []core.Move) []standing {
	const mostWays = 8
	var all []standing
	for _, c := range ways {
		for _, m := range moves(c) {
			if next, ok := t.apply(c, m); ok && len(all) < mostWays && !slices.ContainsFunc(all, next.equals) {
				all = append(all, next)
			}
		}
	}
	return all
}

func (t *predictTrace) recordAction(line *predictLine, at standing, cause *core.Finding) {
	g, row := t.Grammar, t.rows[line.row]
	line.dueMove, line.carried = t.licences(at)[0].Move, cause != nil
	top, next := core.SymbolName(g, at.top()), core.SymbolName(g, at.lookahead())
	why := t.Say(phrase.PredictTopDiffers, top, next)
	if t.expands(at) {
		why = t.WhyPredicted(at.top(), at.lookahead())
	} else if top == next {
		why = t.Say(phrase.PredictTopAgrees, top)
	}
	t.astray = t.Record(cause, core.Difference{
		Code: code.WrongAction, Key: core.CellName(g, at.top(), at.lookahead()) + core.MoveKey(line.move), Facts: 1, Pos: row.Pos,
		Message: t.Say(phrase.TraceWrongAction, t.step(), t.spellStack(at), next, t.spellMove(line.dueMove), t.spellWritten(line)), Why: why,
	}).Cause
}

// doubtSequel asks for a person if a trace goes on after its end with anything but the same verdict.
func (t *predictTrace) doubtSequel(i int, end core.Move) {
	for _, row := range t.rows[i+1:] {
		if isSequel(row.Action.Kind, end.Kind) {
			t.judgeSequel(row.Pos)
			return
		}
	}
}
