package mark

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// classifyKind marks the verdict on one class or, without a method, the smallest LR class.
type classifyKind struct{}

func (k classifyKind) solve(s *sheet) {
	if due, err := k.due(s); err == nil {
		s.detail.Expected.Rows = []result.Row{lineOf(s.say(phrase.VerdictTitle), result.Span{Text: s.spellClaim(due)})}
	}
}

func (k classifyKind) compare(s *sheet) {
	k.solve(s)
	due, err := k.due(s)
	if err != nil {
		s.fail(err)
		return
	}
	claims := s.value.(*answer.Verdict).Claims
	said, ok := k.claimed(s, claims)
	if !ok {
		return
	}
	s.facts = 2 // so that a class that is right, but not the smallest, can earn half
	carried := false
	if said.Method != due.Method || said.Holds != due.Holds {
		carried = k.judge(s, claims, said, due)
	}
	s.detail.Written.Rows = []result.Row{lineOf(s.say(phrase.VerdictTitle), replaced(s.spellClaim(said), s.spellClaim(due), carried)...)}
}

func (classifyKind) due(s *sheet) (answer.Claim, error) {
	if method := s.question.Method; method != 0 {
		in, err := s.grammar.In(method)
		return answer.Claim{Method: method, Holds: in}, err
	}
	for method := lr.LR0; ; method++ {
		if in, err := s.grammar.In(method); in || err != nil || method == lr.LR1 {
			return answer.Claim{Method: method, Holds: in}, err
		}
	}
}

// claimed gives the student's answer to the question. If there is none, or two, it asks for a person.
func (classifyKind) claimed(s *sheet, claims []answer.Claim) (answer.Claim, bool) {
	methods, unsaid := []lr.Method{lr.LR0, lr.SLR, lr.LALR, lr.LR1}, s.say(phrase.VerdictNoClass)
	if method := s.question.Method; method != 0 {
		methods, unsaid = []lr.Method{method}, s.say(phrase.VerdictUnsaid, method.String())
	}
	for i, method := range methods {
		bearing := claimsOn(claims, method, s.question.Method != 0)
		if len(bearing) == 0 {
			continue
		}
		said := bearing[0]
		if slices.ContainsFunc(bearing, func(c answer.Claim) bool { return c.Holds != said.Holds }) {
			s.doubt(code.UnclearAnswer, said.Pos, s.say(phrase.VerdictContradicts, method.String()))
			return said, false
		}
		if said.Method = method; said.Holds || i == len(methods)-1 {
			return said, true
		}
	}
	s.doubt(code.UnclearAnswer, s.answer.Pos, unsaid)
	return answer.Claim{}, false
}

// claimsOn lists the claims that decide a class. Those that name it may be preferred to those that imply it.
func claimsOn(claims []answer.Claim, method lr.Method, preferDirect bool) []answer.Claim {
	direct := preferDirect && slices.ContainsFunc(claims, func(c answer.Claim) bool { return c.Method == method })
	return slices.DeleteFunc(slices.Clone(claims), func(c answer.Claim) bool {
		return !decides(c, method) || direct && c.Method != method
	})
}

// decides reports whether a claim settles a class, by LR(0) ⊂ SLR(1) ⊂ LALR(1) ⊂ LR(1).
func decides(c answer.Claim, method lr.Method) bool {
	if c.Method == method || c.Method == lr.LL1 || method == lr.LL1 {
		return c.Method == method
	}
	return c.Holds == (c.Method < method)
}

// judge records a wrong answer, and reports whether it is carried.
func (classifyKind) judge(s *sheet, claims []answer.Claim, said, due answer.Claim) bool {
	d := difference{code: code.WrongVerdict, key: said.Method.String(), facts: s.facts, absent: s.facts, pos: said.Pos}
	untrue, shown := said, due.Method // the claim that is false, and the class that shows it
	switch in, _ := s.grammar.In(said.Method); {
	case !said.Holds:
		d.key, d.message = "not "+d.key, s.say(phrase.VerdictIs, due.Method.String())
	case !in:
		shown, d.message = said.Method, s.say(phrase.VerdictIsNot, said.Method.String())
	default:
		untrue = answer.Claim{Method: said.Method - 1}
		d.code, d.message = code.NotSmallestClass, s.say(phrase.VerdictNotSmallest, said.Method.String(), due.Method.String())
		if len(claimsOn(claims, due.Method, false)) == 0 {
			d.facts, d.absent = s.facts/2, 0
		}
	}
	d.why = s.whyClass(s.grammar, shown, s.work.names(shown))
	cause := s.work.verdictCause(untrue)
	if cause != nil {
		d.absent = 0
	} else if untrue.Method == lr.LR0 && !untrue.Holds && shiftsWhereItAccepts(s.grammar) {
		s.doubt(code.UnclearAnswer, said.Pos, s.say(phrase.VerdictConvention))
	}
	s.record(cause, d)
	return cause != nil
}

// verdictCause gives the mistake for which the student's earlier answers bear out a false claim.
func (w *work) verdictCause(claim answer.Claim) *finding {
	var cause *finding
	for _, t := range w.predictions {
		if claim.Method == lr.LL1 && t.sound() {
			cause = firstCause(cause, t.conflictCause(claim.Holds))
		}
	}
	for method := lr.LR0; method <= lr.LR1; method++ {
		if !decides(answer.Claim{Method: method, Holds: claim.Holds}, claim.Method) {
			continue
		}
		if t := w.table(method); t != nil {
			cause = firstCause(cause, w.tableConflictCause(t, claim.Holds))
		}
		for _, list := range w.conflicts {
			if list.question.Method == method && list.sound() {
				cause = firstCause(cause, list.conflictCause(claim.Holds))
			}
		}
	}
	return cause
}

// tableConflictCause gives the mistake for which the student's table has a
// conflict and the solution's has none or, if clean is set, the other way round.
func (w *work) tableConflictCause(t *ownTable, clean bool) *finding {
	for _, row := range t.rows {
		for x := range row.cells {
			switch actions, cause := t.cell(row.label, lr.Symbol(x)); {
			case len(actions) < 2 || !w.grammar.IsTerminal(lr.Symbol(x)):
			case clean:
				return nil
			case cause != nil:
				return cause
			}
		}
	}
	table, err := w.grammar.Table(t.method)
	if !clean || err != nil || t.resolved {
		return nil
	}
	var cause *finding
	for _, c := range table.Conflicts() {
		_, hidden := t.cellOfState(c.State, c.Symbol)
		cause = firstCause(cause, hidden)
	}
	return cause
}

// cellOfState is cell for a state of the solution.
func (t *ownTable) cellOfState(id lr.StateID, x lr.Symbol) ([]ownAction, *finding) {
	if label, ok := t.label(id); ok {
		return t.cell(label, x)
	}
	return nil, t.lost[id]
}

// shiftsWhereItAccepts reports whether the state with S' → S • has other items.
// Textbooks that have no end marker in the added production call that an LR(0) conflict.
func shiftsWhereItAccepts(g *lr.Grammar) bool {
	return slices.ContainsFunc(g.Productions()[1:], func(p lr.Production) bool { return len(p.Body) > 0 && p.Body[0] == g.Start() })
}

func (s *sheet) spellClaim(c answer.Claim) string {
	if c.Holds {
		return c.Method.String()
	}
	return s.say(phrase.VerdictNot, c.Method.String())
}

// whyClass says why a grammar is in a class, or shows a conflict that keeps it out.
func (s *sheet) whyClass(g *lr.Grammar, method lr.Method, names *naming) string {
	if method == lr.LL1 {
		return s.whyPredictive(g)
	}
	table, err := g.Table(method)
	if err != nil || len(table.Conflicts()) == 0 {
		return s.say(phrase.VerdictClean, method.String())
	}
	return s.whyConflict(g, table.Automaton(), table.Conflicts()[0], names)
}

func (s *sheet) whyPredictive(g *lr.Grammar) string {
	for _, head := range g.Nonterminals() {
		for _, x := range g.Terminals() {
			var rivals []string
			for _, p := range g.PredictTable().Productions(head, x) {
				rivals = append(rivals, g.ProductionString(p))
			}
			if len(rivals) > 1 {
				return s.say(phrase.VerdictPredicts, g.Name(head), g.Name(x), s.list(rivals))
			}
		}
	}
	return s.say(phrase.VerdictClean, lr.LL1.String())
}

// whyConflict gives the place of a conflict and the items that clash.
func (s *sheet) whyConflict(g *lr.Grammar, a *lr.Automaton, c lr.Conflict, names *naming) string {
	var items []string
	for _, m := range movesOf(c.Actions) {
		items = append(items, "["+g.ItemString(itemBehind(g, a.States[c.State], c.Symbol, m))+"]")
	}
	place := s.sayPrefix(g, a.Prefix(c.State))
	if label, ok := names.label(c.State); ok {
		place = s.say(phrase.ClashInState, names.written(label)) + " (" + place + ")"
	}
	return s.say(phrase.ClashBetween, s.say(phrase.ClashOn, place, g.Name(c.Symbol)), s.list(items))
}

func (s *sheet) sayPrefix(g *lr.Grammar, prefix []lr.Symbol) string {
	if len(prefix) == 0 {
		return s.say(phrase.ClashAtStart)
	}
	return s.say(phrase.ClashAfter, g.Spell(prefix))
}
