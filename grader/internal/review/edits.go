package review

import (
	"cmp"
	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/rubric"
	"slices"
)

// An edit changes the decision on one answer.
type edit func(d *decision.Decision, e *entry)

// accept pins the points that the page shows, be they automatic or an earlier decision's.
func accept(d *decision.Decision, e *entry) {
	if d.Criteria != nil && !isStale(&e.mark) {
		return // the points are to follow the rubric
	}
	isAutomatic := d.Criteria == nil && d.Points == nil
	d.Accept = isAutomatic || d.Accept && !isStale(&e.mark)
	d.Points, d.Criteria, d.Seen = new(e.mark.Points), nil, e.seen
}

// adopt ends a dispute in favour of one side.
func adopt(side decision.Decision) edit {
	return func(d *decision.Decision, e *entry) {
		side.Comment, side.Seen = cmp.Or(d.Comment, side.Comment), e.seen
		*d = side
	}
}

func setPoints(points rubric.Points) edit {
	return func(d *decision.Decision, e *entry) {
		reopen(d, e)
		d.Points = &points
	}
}

// commentOnly confirms nothing, so an outdated decision stays flagged.
func commentOnly(d *decision.Decision, e *entry) {
	if !d.BearsOnMark() {
		d.Seen = e.seen
	}
}

// reopen lets the automatic marking count again, or a waiver or transcription would have no effect.
func reopen(d *decision.Decision, e *entry) {
	d.Points, d.Criteria, d.Accept, d.Seen = nil, nil, false, e.seen
}

func toggleWaiver(key string) edit {
	return func(d *decision.Decision, e *entry) {
		reopen(d, e)
		others := slices.DeleteFunc(slices.Clone(d.Waive), func(waived string) bool { return waived == key })
		if len(others) == len(d.Waive) {
			others = append(others, key)
		}
		d.Waive = others
	}
}

func transcribe(text string) edit {
	return func(d *decision.Decision, e *entry) {
		reopen(d, e)
		d.Transcription, d.Lines = text, nil
	}
}
