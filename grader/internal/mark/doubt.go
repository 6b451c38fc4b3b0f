package mark

import (
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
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

// raiseDoubts takes up the reader's doubts: those that always hold, or those that hold of an answer with a root mistake.
func (s *sheet) raiseDoubts(ifWrong bool) {
	for _, doubt := range s.answer.Doubts {
		if doubt.IfWrong == ifWrong {
			c, wording := describeDoubt(doubt)
			s.doubt(c, doubt.Pos, s.say(wording, doubt.Text))
		}
	}
}

func describeDoubt(d answer.Doubt) (code.Code, phrase.Phrase) {
	switch d.Reason {
	case answer.Pictured:
		return code.Picture, phrase.MarkPictured
	case answer.Rival:
		return code.RivalAnswers, phrase.MarkRival
	case answer.Ambiguous:
		return code.Ambiguous, phrase.MarkAmbiguous
	case answer.BadFile:
		return code.BadFile, describeFault(d.Fault)
	case answer.Oversized:
		return code.Oversized, phrase.MarkOversized
	case answer.UnknownVariant:
		return code.UnknownVariant, phrase.MarkVariant
	case answer.NoGrammar:
		return code.NoGrammar, phrase.MarkNoGrammar
	}
	return code.UnreadText, phrase.MarkUnread
}

func describeFault(f document.Fault) phrase.Phrase {
	switch f {
	case document.Corrupt:
		return phrase.MarkFileCorrupt
	case document.Encrypted:
		return phrase.MarkFileEncrypted
	case document.Unsupported:
		return phrase.MarkFileUnsupported
	case document.TooLarge:
		return phrase.MarkFileTooLarge
	}
	return phrase.MarkFileUnreadable
}
