package audit

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A slip that only takes actions from a table cannot make a conflict, and one that only adds some cannot hide any.
var (
	takesActions = []code.Code{
		code.MissingNullable, code.MissingMember, code.MissingEpsilon, code.MissingEndMarker, code.StopsAtNullable, code.FollowNotPassed,
		code.IncompleteClosure, code.MissingItem, code.MissingLookahead,
		code.MissingTransition, code.MissingReduction, code.MissingEpsilonReduction, code.MissingAccept, code.HiddenConflict,
	}
	addsActions = []code.Code{
		code.ExtraNullable, code.ExtraMember, code.ExtraEpsilon, code.ExtraItem, code.ExtraLookahead,
		code.ExtraTransition, code.ExtraReduction, code.LR0Reduces, code.SLRReduces,
	}
	keepsActions = []code.Code{code.EpsilonInFollow, code.WrongTarget, code.WrongProduction}

	ofLookaheads = []code.Code{code.MissingLookahead, code.ExtraLookahead, code.WrongLookahead}
)

// mayRestOn reports whether an earlier answer, by its mistakes or by what is in doubt in it, could have led to a wrong conclusion.
// What is no conclusion about an LR class may rest on anything.
func (p *proof) mayRestOn(other *proof) bool {
	claim, ok := p.falseClaim()
	switch {
	case !ok || claim.Method == lr.LL1:
		return true
	case !bearsOn(other.Question, claim):
		return false
	case other.isUnsure():
		return true
	}
	harmless := takesActions
	if claim.Holds {
		harmless = addsActions
	}
	return slices.ContainsFunc(other.mark.Findings, func(f result.Finding) bool {
		isInert := slices.Contains(harmless, f.Code) || slices.Contains(keepsActions, f.Code)
		isBeside := slices.Contains(ofLookaheads, f.Code) && !turnsOnLookaheads(claim)
		return isMistake(f) && !isInert && !isBeside
	})
}

// bearsOn reports whether the answer to a question can show a conflict that denies a class, or the lack of one that grants it.
func bearsOn(q *rubric.Question, claim answer.Claim) bool {
	shown := answer.Claim{Method: q.Method, Holds: claim.Holds}
	switch q.Kind {
	case rubric.Nullable, rubric.First:
		return claim.Method != lr.LR0
	case rubric.Follow:
		shown.Method = lr.SLR
		return claim.Method != lr.LR0 && shown.Decides(claim.Method)
	case rubric.Merge:
		return turnsOnLookaheads(claim)
	case rubric.Table, rubric.Conflicts:
		return claim.Method == lr.LR0 || shown.Decides(claim.Method) // any table shows which states both shift and reduce
	}
	return true
}

// turnsOnLookaheads reports whether wrong lookaheads in LR(1) items could lead to a claim. No lookahead gives an LR(0) grammar a conflict.
func turnsOnLookaheads(claim answer.Claim) bool {
	return hasLookaheads(claim.Method) || claim.Method == lr.SLR && !claim.Holds
}

// falseClaim gives what a wrong verdict or list of conflicts comes to: that a class has conflicts which it has not, or lacks some.
func (p *proof) falseClaim() (answer.Claim, bool) {
	q := p.Question
	switch said := p.Value.(type) {
	case *answer.Conflicts:
		isOnly := func(c code.Code) bool {
			return !slices.ContainsFunc(p.mark.Findings, func(f result.Finding) bool { return isMistake(f) && f.Code != c })
		}
		return answer.Claim{Method: q.Method, Holds: isOnly(code.MissingConflict)}, isOnly(code.MissingConflict) || isOnly(code.FalseConflict)
	case *answer.Verdict:
		method := q.Method
		if method == 0 {
			method = smallestClaimed(said.Claims)
		}
		if p.hasFinding(code.NotSmallestClass) {
			return answer.Claim{Method: method - 1}, true
		}
		if q.Grammar != nil {
			in, err := q.Grammar.In(method)
			return answer.Claim{Method: method, Holds: !in}, err == nil
		}
	}
	return answer.Claim{}, false
}

// smallestClaimed gives the smallest class that is said to hold, or LR(1) if none is.
func smallestClaimed(claims []answer.Claim) lr.Method {
	smallest := lr.LR1
	for _, c := range claims {
		if c.Holds {
			smallest = min(smallest, c.Method)
		}
	}
	return smallest
}
