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
	roots, differing := 0, 0
	for _, f := range s.findings {
		roots += oneIf(f.cause == nil)
		differing += f.facts
	}
	return []int{roots, -s.right(), differing}
}
