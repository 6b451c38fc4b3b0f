package audit

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A feed says that the answers of some kinds follow from those of another.
type feed struct {
	from rubric.Kind
	to   []rubric.Kind
	// holds, if set, narrows it to some pairs of questions.
	holds func(from, to *rubric.Question) bool
}

// fromTable is the kinds that follow from a table or, where there is none, from what a table is built of.
var fromTable = []rubric.Kind{rubric.Conflicts, rubric.Resolve, rubric.Classify, rubric.Trace}

// fromGrammar is the kinds that are put to a grammar of the student's own.
var fromGrammar = append([]rubric.Kind{
	rubric.Transform, rubric.Augment, rubric.Nullable, rubric.First, rubric.Follow, rubric.Items, rubric.Closure, rubric.Goto,
	rubric.State, rubric.Collection, rubric.Merge, rubric.Table, rubric.Derivation, rubric.Handle, rubric.Ambiguity,
}, fromTable...)

var feeds = []feed{
	{rubric.Transform, fromGrammar, func(from, to *rubric.Question) bool { return from.Grammar != to.Grammar && to.Grammar != to.Reference }},
	{rubric.Nullable, []rubric.Kind{rubric.First, rubric.Follow}, nil},
	{rubric.First, []rubric.Kind{rubric.Follow}, nil},
	{rubric.First, []rubric.Kind{rubric.Table, rubric.Collection, rubric.Closure, rubric.State}, usesFirst},
	{rubric.Follow, append([]rubric.Kind{rubric.Table}, fromTable...), usesFollow},
	{rubric.Collection, append([]rubric.Kind{rubric.Table, rubric.Collection, rubric.State, rubric.Merge}, fromTable...), usesStates},
	{rubric.Table, fromTable, sharesMethod},
	{rubric.Conflicts, []rubric.Kind{rubric.Classify, rubric.Resolve}, sharesMethod},
}

func usesFirst(_, to *rubric.Question) bool {
	return to.Method == lr.LL1 || to.Kind != rubric.Table && hasLookaheads(to.Method)
}

func usesFollow(_, to *rubric.Question) bool {
	return to.Method == lr.SLR || to.Method == lr.LL1 || to.Method == 0
}

func hasLookaheads(m lr.Method) bool { return m == lr.LR1 || m == lr.LALR }

func usesStates(from, to *rubric.Question) bool {
	switch to.Method {
	case 0:
		return true
	case lr.SLR:
		return from.Method == lr.LR0
	case lr.LALR:
		return hasLookaheads(from.Method)
	}
	return from.Method == to.Method
}

func sharesMethod(from, to *rubric.Question) bool { return to.Method == 0 || from.Method == to.Method }

// aboutReductions is the mistakes in an LR table that a wrong FOLLOW set can lead to.
var aboutReductions = []code.Code{
	code.MissingReduction, code.MissingEpsilonReduction, code.ExtraReduction, code.LR0Reduces, code.MisplacedEntry, code.HiddenConflict,
}

// checkFeeders doubts a charge that an earlier answer might excuse, had that been read for certain.
func (p *proof) checkFeeders() {
	if !p.isCharged() || len(p.reasons) > 0 {
		return
	}
	hasTable := slices.ContainsFunc(p.fellows, func(other *proof) bool {
		return other.Question.Kind == rubric.Table && other.Value != nil && p.followsFrom(other)
	})
	for _, other := range p.fellows {
		// Marking follows through within an exercise only, so a slip in another on the same grammar is for a person to weigh.
		slipsElsewhere := other.exercise != p.exercise && other.isCharged()
		if !p.followsFrom(other) || !other.isUnsure() && !slipsElsewhere {
			continue
		}
		kind := other.Question.Kind
		feedsTable := kind == rubric.Follow || kind == rubric.Collection
		superseded := hasTable && p.Question.Method != 0 && feedsTable
		if !superseded && p.mayRestOn(other) && (kind != rubric.Follow || p.mayFollowFromSets()) {
			p.reasons = append(p.reasons, answer.Doubt{Reason: answer.Dependent, Pos: p.Pos, Text: other.Question.ID})
			return
		}
	}
}

func (p *proof) followsFrom(other *proof) bool {
	isRelated := other != p && (other.exercise == p.exercise || p.borrowsFrom(other))
	return isRelated && slices.ContainsFunc(feeds, func(f feed) bool { return f.joins(other.Question, p.Question) })
}

func (f feed) joins(from, to *rubric.Question) bool {
	ofKinds := f.from == from.Kind && slices.Contains(f.to, to.Kind)
	return ofKinds && (f.holds == nil || f.holds(from, to))
}

// borrowsFrom reports whether an earlier exercise on the same grammar has a kind of answer that this one does not ask again.
func (p *proof) borrowsFrom(other *proof) bool {
	if other.exercise > p.exercise || !sameRules(p.Question.Grammar, other.Question.Grammar) {
		return false
	}
	return !slices.ContainsFunc(p.fellows, func(fellow *proof) bool {
		return fellow.exercise == p.exercise && fellow.Question.Kind == other.Question.Kind
	})
}

func sameRules(a, b *lr.Grammar) bool {
	if a == nil || b == nil || len(a.Productions()) != len(b.Productions()) {
		return false
	}
	for prod := range lr.ProdID(len(a.Productions())) {
		if a.ProductionString(prod) != b.ProductionString(prod) {
			return false
		}
	}
	return true
}

// isUnsure reports whether what the answer says is in doubt. That its own mistakes may be excused does not change what it says.
func (p *proof) isUnsure() bool {
	return p.mark.Status == result.Review || slices.ContainsFunc(p.reasons, func(d answer.Doubt) bool { return d.Reason != answer.Dependent })
}

func (p *proof) mayFollowFromSets() bool {
	if p.Question.Kind != rubric.Table || p.Question.Method == lr.LL1 {
		return true
	}
	return slices.ContainsFunc(p.mark.Findings, func(f result.Finding) bool { return isMistake(f) && slices.Contains(aboutReductions, f.Code) })
}

// checkExcuses doubts an answer that is excused by a mistake which may be only a misreading.
func (p *proof) checkExcuses() {
	for _, f := range p.mark.Findings {
		if f.Cause == nil || f.Cause.Question == p.Question.ID || len(p.reasons) > 0 {
			continue
		}
		if slices.ContainsFunc(p.fellows, func(other *proof) bool {
			return other.Question.ID == f.Cause.Question && (other.isUnsure() || p.isVerdictOnOtherClass(other))
		}) {
			p.reasons = append(p.reasons, answer.Doubt{Reason: answer.Dependent, Pos: p.Pos, Text: f.Cause.Question})
		}
	}
}

// isVerdictOnOtherClass reports whether a verdict is about another class than the table that would excuse it.
func (p *proof) isVerdictOnOtherClass(other *proof) bool {
	own, theirs := p.Question, other.Question
	isOtherClass := own.Method != 0 && own.Method != theirs.Method
	return own.Kind == rubric.Classify && theirs.Kind == rubric.Table && isOtherClass
}
