package mark

import "slices"

// draft gives a copy of a sheet that has no findings yet, on which to try one
// reading of the answer. The kindest draft is then assigned to the sheet.
func (s *sheet) draft() *sheet {
	draft := *s
	draft.doubts, draft.notes = slices.Clip(s.doubts), slices.Clip(s.notes)
	return &draft
}

// isKinderThan reports whether a draft has fewer root mistakes than another or, with as many, less that differs.
func (s *sheet) isKinderThan(other *sheet) bool {
	return slices.Compare(s.harshness(), other.harshness()) < 0
}

func (s *sheet) harshness() []int {
	differing := 0
	for _, f := range s.findings {
		differing += f.facts
	}
	return []int{s.roots(), -s.right(), differing}
}

// roots counts the root mistakes.
func (s *sheet) roots() int {
	roots := 0
	for _, f := range s.findings {
		roots += oneIf(f.cause == nil)
	}
	return roots
}
