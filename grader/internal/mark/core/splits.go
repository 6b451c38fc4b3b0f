package core

import "lrgrade/lr"

// A Split is an LALR state that an answer leaves in several parts: a list of merges, a collection or a table.
type Split struct {
	Sheet *Sheet
	Core  lr.StateID
	Parts int
	Cause *Finding
}

// SplitCause gives the mistake for which an earlier answer leaves the states with a core in as many parts, or more.
func (w *Work) SplitCause(core lr.StateID, parts int) *Finding {
	for _, earlier := range w.Splits {
		if earlier.Core == core && earlier.Parts >= parts && earlier.Sheet.Sound() {
			return earlier.Cause
		}
	}
	return nil
}
