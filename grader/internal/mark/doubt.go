package mark

import (
	"strconv"
	"strings"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// doubt sends the answer to a person. Its points become provisional.
func (s *sheet) doubt(c code.Code, pos document.Pos, message string) {
	s.doubts = append(s.doubts, result.Finding{
		Key:     string(c) + ":" + strconv.Itoa(len(s.doubts)+1),
		Role:    result.Unread,
		Code:    c,
		Message: strings.TrimSuffix(message, ": "), // the particulars may be empty
		Pos:     s.place(pos),
	})
}

// fail sends a written answer to a person because it cannot be marked, as when
// the student's own grammar has too many states. A blank stays a blank.
func (s *sheet) fail(err error) {
	if s.value != nil {
		s.doubt(code.NotMarked, s.answer.Pos, s.say(phrase.MarkFailed, err.Error()))
	}
}
