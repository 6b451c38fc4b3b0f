package core

// A Kind marks the answers to one kind of question.
type Kind interface {
	// Compare judges s.Value, which is not nil, and fills both panels of s.Detail.
	Compare(s *Sheet)
	// Solve fills the layout and the Expected panel when there is nothing to compare.
	Solve(s *Sheet)
}
