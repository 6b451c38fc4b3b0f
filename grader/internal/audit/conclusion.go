package audit

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/rubric"
)

// groundwork is the kinds of answer that a verdict or a list of conflicts may rest on.
var groundwork = []rubric.Kind{
	rubric.Nullable, rubric.First, rubric.Follow, rubric.Closure, rubric.Goto, rubric.State,
	rubric.Collection, rubric.Merge, rubric.Table,
}

// checkConclusion doubts a wrong conclusion that an earlier slip may have led to by a way that marking does not
// follow, such as from one state, or from the states of another class. The student's own table of that class settles it.
func (p *proof) checkConclusion() {
	q := p.Question
	concludes := q.Kind == rubric.Classify || q.Kind == rubric.Conflicts
	if !concludes || !p.isCharged() || len(p.reasons) > 0 {
		return
	}
	var slip *proof
	for _, other := range p.fellows {
		kind := other.Question.Kind
		if other == p || other.exercise != p.exercise || other.Value == nil {
			continue
		}
		settles := (kind == rubric.Table || kind == rubric.Conflicts) && other.Question.Method == q.Method
		if settles && !other.isUnsure() && len(other.reasons) == 0 {
			return
		}
		slips := other.isCharged() && slices.Contains(groundwork, kind)
		if slips && !p.isFollowed(other) && p.mayRestOn(other) {
			slip = other
		}
	}
	if slip != nil {
		p.reasons = append(p.reasons, answer.Doubt{Reason: answer.Dependent, Pos: p.Pos, Text: slip.Question.ID})
	}
}

// isFollowed reports whether marking has already judged this answer by an earlier one.
func (p *proof) isFollowed(other *proof) bool {
	if p.Question.Kind == rubric.Conflicts {
		return !slices.Contains([]rubric.Kind{rubric.State, rubric.Closure, rubric.Goto, rubric.Merge}, other.Question.Kind)
	}
	return p.Question.Method != 0 && p.followsFrom(other)
}
