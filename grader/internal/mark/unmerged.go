package mark

import (
	"slices"

	"lrgrade/grader/internal/code"
	"lrgrade/lr"
)

// A split is an LALR state that an answer leaves in several parts: a list of merges, a collection or a table.
type split struct {
	sheet *sheet
	core  lr.StateID
	parts int
	cause *finding
}

// splitCause gives the mistake for which an earlier answer leaves the states with a core in as many parts, or more.
func (w *work) splitCause(core lr.StateID, parts int) *finding {
	for _, earlier := range w.splits {
		if earlier.core == core && earlier.parts >= parts && earlier.sheet.sound() {
			return earlier.cause
		}
	}
	return nil
}

// parts counts the states that a list of merges makes of a group of the solution, of those that the student has.
func (m *merging) parts(due []lr.StateID) int {
	parts, seen := 0, map[int]bool{}
	for _, id := range due {
		at := m.groupOf(id)
		if _, has := m.names.label(id); !seen[at] && (has || m.own == nil) {
			parts++
			seen[at] = at >= 0
		}
	}
	return parts
}

// parts counts the states with the role and the kernel of one.
func (c *collection) parts(s *state) int {
	return 1 + len(slices.DeleteFunc(c.twins(s), func(twin *state) bool { return twin.kernel != s.kernel }))
}

// parts counts the rows with the role of one.
func (t *lrTable) parts(row *tableRow) int {
	parts := 0
	for _, other := range t.rows {
		parts += oneIf(other.role == row.role)
	}
	return parts
}

// splitCause gives the mistake for which an earlier answer has a spare row's state in as many parts.
func (t *lrTable) splitCause(row *tableRow) *finding {
	return t.work.splitCause(t.model.states[row.role].core, t.parts(row))
}

// addSplits notes the states of an LALR table that have several rows. Unmerged
// states that reduce by nothing have equal rows, and so pass for duplicates.
func (t *lrTable) addSplits() {
	if t.model.method != lr.LALR {
		return
	}
	for _, row := range t.rows {
		if cause := row.surplus.cause; cause != nil && row.role != none && (cause.code == code.UnmergedStates || cause.code == code.DuplicateState) {
			t.work.splits = append(t.work.splits, split{t.sheet, t.model.states[row.role].core, t.parts(row), cause})
		}
	}
}
