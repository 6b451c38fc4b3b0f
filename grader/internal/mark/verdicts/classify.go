package verdicts

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// classifyKind marks the verdict on one class or, without a method, the smallest LR class.
type classifyKind struct{}

func (k classifyKind) Solve(s *core.Sheet) {
	if due, err := k.due(s); err == nil {
		s.Detail.Expected.Rows = []result.Row{core.LineOf(s.Say(phrase.VerdictTitle), result.Span{Text: spellClaim(s, due)})}
	}
}

func (k classifyKind) Compare(s *core.Sheet) {
	k.Solve(s)
	due, err := k.due(s)
	if err != nil {
		s.Fail(err)
		return
	}
	claims := s.Value.(*answer.Verdict).Claims
	said, ok := k.claimed(s, claims)
	if !ok {
		return
	}
	s.Facts = 2 // so that a class that is right, but not the smallest, can earn half
	carried := false
	if said.Method != due.Method || said.Holds != due.Holds {
		carried = k.judge(s, claims, said, due)
	}
	s.Detail.Written.Rows = []result.Row{core.LineOf(s.Say(phrase.VerdictTitle), core.Replaced(spellClaim(s, said), spellClaim(s, due), carried)...)}
}

func (classifyKind) due(s *core.Sheet) (answer.Claim, error) {
	if method := s.Question.Method; method != 0 {
		in, err := s.Grammar.In(method)
		return answer.Claim{Method: method, Holds: in}, err
	}
	for method := lr.LR0; ; method++ {
		if in, err := s.Grammar.In(method); in || err != nil || method == lr.LR1 {
			return answer.Claim{Method: method, Holds: in}, err
		}
	}
}

// claimed gives the student's answer to the question. If there is none, or two, it asks for a person.
func (classifyKind) claimed(s *core.Sheet, claims []answer.Claim) (answer.Claim, bool) {
	methods, unsaid := []lr.Method{lr.LR0, lr.SLR, lr.LALR, lr.LR1}, s.Say(phrase.VerdictNoClass)
	if method := s.Question.Method; method != 0 {
		methods, unsaid = []lr.Method{method}, s.Say(phrase.VerdictUnsaid, method.String())
	}
	for i, method := range methods {
		bearing := claimsOn(claims, method, s.Question.Method != 0)
		if len(bearing) == 0 {
			continue
		}
		said := bearing[0]
		if slices.ContainsFunc(bearing, func(c answer.Claim) bool { return c.Holds != said.Holds }) {
			s.Doubt(code.UnclearAnswer, said.Pos, s.Say(phrase.VerdictContradicts, method.String()))
			return said, false
		}
		if said.Method = method; said.Holds || i == len(methods)-1 {
			return said, true
		}
	}
	s.Doubt(code.UnclearAnswer, s.Answer.Pos, unsaid)
	return answer.Claim{}, false
}

// claimsOn lists the claims that decide a class. Those that name it may be preferred to those that imply it.
func claimsOn(claims []answer.Claim, method lr.Method, preferDirect bool) []answer.Claim {
	direct := preferDirect && slices.ContainsFunc(claims, func(c answer.Claim) bool { return c.Method == method })
	return core.Where(claims, func(c answer.Claim) bool { return c.Decides(method) && (!direct || c.Method == method) })
}

// judge records a wrong answer, and reports whether it is carried.
func (classifyKind) judge(s *core.Sheet, claims []answer.Claim, said, due answer.Claim) bool {
	d := core.Difference{Code: code.WrongVerdict, Key: said.Method.String(), Facts: s.Facts, Absent: s.Facts, Pos: said.Pos}
	untrue, shown := said, due.Method // the claim that is false, and the class that shows it
	switch in, _ := s.Grammar.In(said.Method); {
	case !said.Holds:
		d.Key, d.Message = "not "+d.Key, s.Say(phrase.VerdictIs, due.Method.String())
	case !in:
		shown, d.Message = said.Method, s.Say(phrase.VerdictIsNot, said.Method.String())
	default:
		untrue = answer.Claim{Method: said.Method - 1}
		d.Code, d.Message = code.NotSmallestClass, s.Say(phrase.VerdictNotSmallest, said.Method.String(), due.Method.String())
		if len(claimsOn(claims, due.Method, false)) == 0 {
			d.Facts, d.Absent = s.Facts/2, 0
		}
	}
	d.Why = s.WhyClass(s.Grammar, shown, s.Work.Names(shown))
	cause := verdictCause(s.Work, untrue)
	if cause != nil {
		d.Absent = 0
	} else if untrue.Method == lr.LR0 && !untrue.Holds && shiftsWhereItAccepts(s.Grammar) {
		s.Doubt(code.UnclearAnswer, said.Pos, s.Say(phrase.VerdictConvention))
	}
	s.Record(cause, d)
	return cause != nil
}

// verdictCause gives the mistake for which the student's earlier answers bear out a false claim.
func verdictCause(w *core.Work, claim answer.Claim) *core.Finding {
	var cause *core.Finding
	for _, t := range w.Predictions {
		if claim.Method == lr.LL1 && t.Sheet.Sound() {
			cause = core.FirstCause(cause, predictionConflictCause(t, claim.Holds))
		}
	}
	for method := lr.LR0; method <= lr.LL1; method++ {
		if !(answer.Claim{Method: method, Holds: claim.Holds}).Decides(claim.Method) {
			continue
		}
		if t := w.Table(method); t != nil {
			cause = core.FirstCause(cause, tableConflictCause(w, t, claim.Holds))
		}
		for _, list := range w.Conflicts {
			if list.Sheet.Question.Method == method && list.Sheet.Sound() {
				cause = core.FirstCause(cause, listConflictCause(list, claim.Holds))
			}
		}
	}
	return cause
}

// tableConflictCause gives the mistake for which the student's table has a
// conflict and the solution's has none or, if clean is set, the other way round.
func tableConflictCause(w *core.Work, t *core.OwnTable, clean bool) *core.Finding {
	for _, row := range t.Rows {
		for x := range row.Cells {
			switch actions, cause := t.Cell(row.Label, lr.Symbol(x)); {
			case len(actions) < 2 || !w.Grammar.IsTerminal(lr.Symbol(x)):
			case clean:
				return nil
			case cause != nil:
				return cause
			}
		}
	}
	table, err := w.Grammar.Table(t.Method)
	if !clean || err != nil || t.Resolved {
		return nil
	}
	var cause *core.Finding
	for _, c := range table.Conflicts() {
		_, hidden := t.CellOfState(c.State, c.Symbol)
		cause = core.FirstCause(cause, hidden)
	}
	return cause
}

// predictionConflictCause is tableConflictCause for an LL(1) table.
func predictionConflictCause(t *core.OwnPredictions, clean bool) *core.Finding {
	g := t.Sheet.Grammar
	var cause *core.Finding
	for _, cell := range t.Cells {
		known := cell.Head != answer.Foreign && cell.Symbol != answer.Foreign
		hides := known && len(g.PredictTable().Productions(cell.Head, cell.Symbol)) > 1
		switch conflicts := len(cell.Prods) > 1; {
		case clean && conflicts:
			return nil
		case clean && hides, conflicts:
			cause = core.FirstCause(cause, cell.Cause)
		}
	}
	return cause
}

// listConflictCause is tableConflictCause for a list of conflicts.
func listConflictCause(list *core.OwnConflicts, clean bool) *core.Finding {
	if clean {
		return list.Denied
	}
	return list.Invented
}

// shiftsWhereItAccepts reports whether the state with S' → S • has other items.
// Textbooks that have no end marker in the added production call that an LR(0) conflict.
func shiftsWhereItAccepts(g *lr.Grammar) bool {
	return slices.ContainsFunc(g.Productions()[1:], func(p lr.Production) bool { return len(p.Body) > 0 && p.Body[0] == g.Start() })
}

func spellClaim(s *core.Sheet, c answer.Claim) string {
	if c.Holds {
		return c.Method.String()
	}
	return s.Say(phrase.VerdictNot, c.Method.String())
}
