package verdicts

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// conflictsKind marks the list of a table's conflicts.
type conflictsKind struct{}

// A conflictList is the marking of such a list.
type conflictList struct {
	*siteMap
	due    []*dueConflict
	strays []*strayConflict
}

// A dueConflict is a conflicting cell or, for LR(0), all those of a state.
type dueConflict struct {
	cells []lr.Conflict

	found        *answer.Conflict // the fullest statement of it
	placed       bool             // some statement gives its state,
	symbol       bool             // its symbol,
	kind         answer.Clash     // or its kind
	wrongSymbol  []lr.Symbol      // given in place of its own
	leftOut      []lr.Symbol      // those of its symbols that are not given with the others
	core.Verdict                  // if it is not found, or is found with a fault
}

// A strayConflict is a statement that matches no conflict.
type strayConflict struct {
	*answer.Conflict
	symbols []lr.Symbol // those of its symbols that are wrong
	core.Verdict
}

func (conflictsKind) Solve(s *core.Sheet) {
	if table, err := s.Grammar.Table(s.Question.Method); err == nil {
		newConflictList(&siteMap{Sheet: s, table: table, names: s.Work.Names(s.Question.Method)}).show()
	}
}

func (conflictsKind) Compare(s *core.Sheet) {
	table, err := s.Grammar.Table(s.Question.Method)
	if err != nil {
		s.Fail(err)
		return
	}
	written := s.Value.(*answer.Conflicts).List
	sites := make([]answer.Site, len(written))
	for i := range written {
		sites[i] = written[i].Site
	}
	fit := func(i int, c lr.Conflict) int {
		return 1 + core.OneIf(slices.Contains(clashesOf(core.MovesOf(c.Actions)), written[i].Clash))
	}
	l := withSites(s, table, s.Work.Namings(s.Question.Method), sites, fit, func(m *siteMap) *conflictList {
		l := newConflictList(m)
		l.judge(written)
		return l
	})
	*s = *l.Sheet
	l.Sheet = s
	l.show()
	s.Work.Conflicts = append(s.Work.Conflicts, l.asOwn(written))
}

func newConflictList(m *siteMap) *conflictList {
	l := &conflictList{siteMap: m}
	for _, c := range m.conflicts() {
		if n := len(l.due); n > 0 && l.byState() && l.due[n-1].state() == c.State {
			l.due[n-1].cells = append(l.due[n-1].cells, c)
		} else {
			l.due = append(l.due, &dueConflict{cells: []lr.Conflict{c}})
		}
	}
	return l
}

// byState reports whether a conflict belongs to a state, so that no symbol is due.
func (l *conflictList) byState() bool { return l.Question.Method == lr.LR0 }

// weight counts the facts of a conflict: its state, its symbol and its kind.
func (l *conflictList) weight() int { return 3 - core.OneIf(l.byState()) }

func (d *dueConflict) state() lr.StateID { return d.cells[0].State }

func (d *dueConflict) symbols() (all []lr.Symbol) {
	for _, c := range d.cells {
		all = append(all, c.Symbol)
	}
	return all
}

func (d *dueConflict) isOn(x lr.Symbol) bool {
	return slices.ContainsFunc(d.cells, func(c lr.Conflict) bool { return c.Symbol == x })
}

func (d *dueConflict) clashes() []answer.Clash {
	var all []answer.Clash
	for _, c := range d.cells {
		all = append(all, clashesOf(core.MovesOf(c.Actions))...)
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// clashesOf lists the kinds of conflict among some moves. Accepting is a
// reduction in some textbooks, and a shift of the end marker in others.
func clashesOf(moves []core.Move) []answer.Clash {
	var clashes []answer.Clash
	shifts := core.Count(moves, func(m core.Move) bool { return m.Kind == answer.Move })
	if len(moves) > 1 && (shifts > 0 || slices.Contains(moves, core.Move{Kind: answer.Accept})) {
		clashes = append(clashes, answer.ShiftReduce)
	}
	if len(moves)-shifts > 1 {
		clashes = append(clashes, answer.ReduceReduce)
	}
	return clashes
}

// spellClashes uses the English terms, as Italian courses do.
func spellClashes(clashes ...answer.Clash) string {
	names := make([]string, len(clashes))
	for i, clash := range clashes {
		names[i] = [...]string{"", "shift/reduce", "reduce/reduce"}[clash]
	}
	return strings.Join(names, ", ")
}

func (l *conflictList) judge(written []answer.Conflict) {
	l.Facts = max(l.weight()*len(l.due), 1)
	// Statements that name no place sum up the others, if there are any.
	var vague []*answer.Conflict
	for i := range written {
		if _, said := l.states(written[i].Site); said {
			l.match(&written[i])
		} else {
			vague = append(vague, &written[i])
		}
	}
	for _, c := range vague {
		addsClash := c.Clash != answer.UnsaidClash && len(l.strays) == 0
		if len(vague) == len(written) || len(c.Symbols) > 0 || addsClash {
			l.match(c)
		}
	}
	for _, stray := range l.strays {
		l.judgeStray(stray)
	}
	for _, d := range l.due {
		l.judgeDue(d)
	}
	l.doubtPathEnds(written)
	l.Everything = namesEveryState(written, len(l.table.Automaton().States))
}

// doubtPathEnds asks for a person if a state that is told by the end of its path is not found, or could be one that is missed.
func (l *conflictList) doubtPathEnds(written []answer.Conflict) {
	for i, c := range written {
		isStray := func(s *strayConflict) bool { return s.Conflict == &written[i] && s.Cause != nil }
		mayBeMeant := func(d *dueConflict) bool {
			prefix := l.table.Automaton().Prefix(d.state())
			named := slices.Concat(c.Path[len(c.Path)-1:], c.Symbols) // "reached on a and on b"
			endsAlike := len(prefix) > 0 && slices.Contains(named, prefix[len(prefix)-1])
			states, _ := l.states(c.Site)
			return d.found == nil && endsAlike && !slices.Contains(states, d.state())
		}
		if c.PathIsEnd && (slices.ContainsFunc(l.strays, isStray) || slices.ContainsFunc(l.due, mayBeMeant)) {
			l.Doubt(code.UnclearAnswer, c.Pos, l.Say(phrase.ClashUnplaced))
			return
		}
	}
}

// namesEveryState reports whether a conflict is claimed in as many states as there are.
func namesEveryState(written []answer.Conflict, states int) bool {
	named := map[answer.Label]bool{}
	for _, c := range written {
		named[c.State] = true
	}
	delete(named, "")
	return len(named) >= states
}

// match credits a statement to the conflicts that it can be about.
func (l *conflictList) match(c *answer.Conflict) {
	states, said := l.states(c.Site)
	near := core.Where(l.due, func(d *dueConflict) bool { return !said || slices.Contains(states, d.state()) })
	same := core.Where(near, func(d *dueConflict) bool { return slices.Contains(d.clashes(), c.Clash) })
	if len(same) > 0 && (!said || len(c.Symbols) == 0) {
		near = same
	}
	hit := false
	for _, d := range near {
		if len(c.Symbols) > 0 && !slices.ContainsFunc(c.Symbols, d.isOn) {
			continue
		}
		hit = true
		isDescribed := d.found != nil && d.kind != answer.UnsaidClash && d.symbol
		if isDescribed && !said {
			continue
		}
		if d.found == nil || said {
			d.found = c
		}
		d.placed, d.symbol = d.placed || said, d.symbol || len(c.Symbols) > 0
		if c.Clash != answer.UnsaidClash && !slices.Contains(d.clashes(), d.kind) {
			d.kind = c.Clash
		}
	}
	wrong := slices.DeleteFunc(slices.Clone(c.Symbols), func(x lr.Symbol) bool {
		return slices.ContainsFunc(near, func(d *dueConflict) bool { return d.isOn(x) })
	})
	isStray := !hit || len(wrong) > 0 && !l.byState()
	if isStray && !l.isAcceptAgainstShift(c) {
		l.strays = append(l.strays, &strayConflict{Conflict: c, symbols: wrong})
	} else if l.isInDuplicate(c) {
		l.strays = append(l.strays, &strayConflict{Conflict: c, symbols: c.Symbols})
	}
}

// isInDuplicate reports whether a conflict is one that the student's own table has once more, for having a state twice.
func (l *conflictList) isInDuplicate(c *answer.Conflict) bool {
	if l.own == nil {
		return false
	}
	row := l.own.Row(c.State)
	isDuplicate := row != nil && row.Cause != nil && row.Cause.Code == code.DuplicateState
	return isDuplicate && l.falseConflictCause(c.Site, c.Symbols) != nil
}

// isAcceptAgainstShift reports whether a statement can be about the LR(0) conflict that only some textbooks count.
func (l *conflictList) isAcceptAgainstShift(c *answer.Conflict) bool {
	if !l.byState() || c.Clash == answer.ReduceReduce || !shiftsWhereItAccepts(l.Grammar) {
		return false
	}
	accepting, _ := l.table.Automaton().Walk([]lr.Symbol{l.Grammar.Start()})
	states, _ := l.states(c.Site)
	_, labelled := l.names.Label(accepting)
	if len(states) > 0 || labelled && c.State != "" {
		return slices.Contains(states, accepting)
	}
	isNotShifted := func(x lr.Symbol) bool { _, ok := l.table.Automaton().States[accepting].Next(x); return !ok }
	if len(l.strays) > 0 || slices.ContainsFunc(c.Symbols, isNotShifted) {
		return false
	}
	if c.State != "" {
		l.names = l.names.Extended([]core.LabelVote{{Label: c.State, State: accepting}})
	}
	return true
}

func (l *conflictList) judgeStray(stray *strayConflict) {
	cause := l.falseConflictCause(stray.Site, stray.symbols)
	states, _ := l.states(stray.Site)
	meant := slices.IndexFunc(l.due, func(d *dueConflict) bool { return d.found == nil && slices.Contains(states, d.state()) })
	if cause == nil && meant >= 0 {
		d := l.due[meant]
		d.found, d.placed, d.kind, d.wrongSymbol = stray.Conflict, true, stray.Clash, stray.symbols
		return
	}
	stray.Verdict = l.recordFalse(cause, stray.Site, stray.symbols, min(l.weight()*max(len(stray.symbols), 1), l.Facts))
}

// recordDue makes one finding of the conflicts of a state that have one fault.
func (l *conflictList) recordDue(due *dueConflict, cause *core.Finding, d core.Difference, wording phrase.Phrase, args ...string) {
	c := due.cells[0]
	d.Key, d.Why = l.stateKey(c.State)+d.Key, l.WhyConflict(l.Grammar, l.table.Automaton(), c, l.names)
	if due.found != nil {
		d.Pos = due.found.Pos
	}
	due.Verdict = l.RecordIn(l.Grammar.Name(c.Symbol), cause, d, func(symbols string, _ int) string {
		place := l.sayState(c.State)
		if !l.byState() {
			place = l.Say(phrase.ClashOn, place, symbols)
		}
		return l.Say(wording, slices.Concat([]string{place}, args)...)
	})
}

func (l *conflictList) judgeDue(due *dueConflict) {
	if due.found == nil {
		cause := l.hiddenCause(due)
		l.recordDue(due, cause, core.Difference{Code: code.MissingConflict, Facts: l.weight(), Absent: l.weight() * core.OneIf(cause == nil)}, phrase.ClashMissing)
		return
	}
	unsaid := func(part string, wording phrase.Phrase) {
		l.recordDue(due, nil, core.Difference{Code: code.IncompleteConflict, Key: part, Facts: 1}, wording)
	}
	switch {
	case due.kind == answer.UnsaidClash && len(due.found.Items) < 2: // the items that clash show the kind
		unsaid("kind", phrase.ClashNoKind)
	case due.kind != answer.UnsaidClash && !slices.Contains(due.clashes(), due.kind):
		moves, cause := l.ownCell(due.cells[0])
		if !slices.Contains(clashesOf(moves), due.kind) {
			cause = nil
		}
		l.recordDue(due, cause, core.Difference{Code: code.WrongConflictKind, Facts: 1}, phrase.ClashWrongKind, spellClashes(due.clashes()...), spellClashes(due.kind))
	}
	switch {
	case due.wrongSymbol != nil:
		l.recordDue(due, nil, core.Difference{Code: code.WrongConflictSymbol, Facts: l.weight() - 1}, phrase.ClashWrongSymbol, l.ListSymbols(due.wrongSymbol))
	case !due.symbol && !l.byState() && !l.quotesShift(due):
		unsaid("symbol", phrase.ClashNoSymbol)
	}
	l.judgeLeftOut(due)
	if !due.placed {
		if unsaid("state", phrase.ClashNoState); len(l.Doubts) == 0 {
			l.Doubt(code.UnclearAnswer, due.found.Pos, l.Say(phrase.ClashUnplaced))
		}
	}
}

// quotesShift reports whether the student quotes an item that shifts a conflict's symbol, and so shows it.
func (l *conflictList) quotesShift(due *dueConflict) bool {
	return slices.ContainsFunc(due.found.Items, func(it answer.Item) bool { return it.Dot < len(it.Body) && due.isOn(it.Body[it.Dot]) })
}

// hiddenCause gives the mistake for which the student's own table does not have a conflict.
func (l *conflictList) hiddenCause(due *dueConflict) *core.Finding {
	var cause *core.Finding
	for _, c := range due.cells {
		moves, blame := l.ownCell(c)
		if len(moves) > 1 {
			return nil
		}
		cause = core.FirstCause(cause, blame)
	}
	return cause
}

// asOwn gives the list as the student's own.
func (l *conflictList) asOwn(written []answer.Conflict) *core.OwnConflicts {
	own := &core.OwnConflicts{Sheet: l.Sheet}
	if len(written) == 0 && len(l.due) > 0 && !l.Question.HasPath {
		own.Denied = l.due[0].Cause
	}
	if len(l.strays) > 0 {
		own.Invented = l.strays[0].Cause
	}
	return own
}

// judgeLeftOut charges an LR(0) conflict that is given by its symbols, if one on which the state shifts is nowhere in the answer.
func (l *conflictList) judgeLeftOut(due *dueConflict) {
	if !l.byState() || len(due.found.Symbols) == 0 || !slices.Equal(due.clashes(), []answer.Clash{answer.ShiftReduce}) {
		return
	}
	var named lr.Set
	for _, conflict := range l.Answer.Value.(*answer.Conflicts).List {
		named.AddAll(lr.SetOf(conflict.Symbols...))
	}
	lost := &dueConflict{cells: core.Where(due.cells, func(c lr.Conflict) bool { return !named.Has(c.Symbol) })}
	if len(lost.cells) == 0 || due.wrongSymbol != nil {
		return
	}
	due.leftOut = lost.symbols()
	d := core.Difference{Code: code.MissingConflict, Key: core.SpellForm(l.Grammar, due.leftOut), Facts: 1}
	l.recordDue(due, l.hiddenCause(lost), d, phrase.ClashLeftOut, l.ListSymbols(due.leftOut))
}
