package traces

import (
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
)

// judgeSequel deals with steps after the end of a trace. They may be a second attempt, unless the answer is exact.
func judgeSequel(s *core.Sheet, pos document.Pos) {
	if message := s.Say(phrase.TraceGoesOn); s.Answer.Exact {
		s.Charge(core.Difference{Code: code.ExtraStep, Key: "after the end", Facts: 1, Pos: pos, Message: message})
	} else {
		s.Doubt(code.UnclearAnswer, pos, message)
	}
}
