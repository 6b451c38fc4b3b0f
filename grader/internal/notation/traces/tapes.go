package traces

import (
	"slices"
	"strings"
)

// A tape is a field that starts empty and is never popped: the input that has been read, or the numbers of the productions used so far.
type tape struct {
	isRead, isOutput bool
	actions          []string // of each row, as the number that the next one adds
}

// tapeOf tells whether the texts of a field grow only at shifts, or only by a number at each reduction.
func tapeOf(texts, inputs []string) tape {
	t := tape{isRead: true, isOutput: true, actions: make([]string, len(texts))}
	above, reductions := "", 0
	for i, text := range texts {
		here := strings.Trim(text, "ελ-[]() ")
		added, grew := strings.CutPrefix(here, above)
		if !grew {
			added, grew = strings.CutSuffix(here, above)
		}
		if above, added = here, strings.Trim(added, " ,"); !grew || i == 0 && here != "" {
			return tape{}
		}
		if i == 0 || inputs[i] != inputs[i-1] {
			t.isOutput = t.isOutput && added == ""
			continue
		}
		isNumber := added != "" && !strings.ContainsFunc(added, isNoDigit)
		t.actions[i-1], reductions = "r"+added, reductions+1
		t.isRead, t.isOutput = t.isRead && added == "", t.isOutput && isNumber
	}
	if reductions < 2 {
		return tape{}
	}
	return t
}

// dropTapes takes the tapes out of the stacks.
func dropTapes(rows []row) {
	rows = rows[:len(rows)-oneIf(rows[len(rows)-1].stacks == nil)]
	if len(rows) == 0 || slices.ContainsFunc(rows, func(r row) bool { return len(r.stacks) != len(rows[0].stacks) }) {
		return
	}
	texts, inputs := make([]string, len(rows)), make([]string, len(rows))
	for at := len(rows[0].stacks) - 1; at >= 0 && len(rows[0].stacks) > 1; at-- {
		for i, r := range rows {
			texts[i], inputs[i] = r.stacks[at], r.input
		}
		t := tapeOf(texts, inputs)
		for i := 0; i < len(rows) && (t.isRead || t.isOutput); i++ {
			if rows[i].stacks = slices.Delete(rows[i].stacks, at, at+1); t.isOutput {
				rows[i].put(action, t.actions[i])
			}
		}
	}
}
