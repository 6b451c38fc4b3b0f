package audit

import (
	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
)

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
		return code.Oversized, describeExcess(d.Counted)
	case answer.UnknownVariant:
		return code.UnknownVariant, phrase.MarkVariant
	case answer.Hidden:
		return code.UnreadText, phrase.AuditHidden
	case answer.Misplaced:
		return code.Ambiguous, phrase.AuditMisplaced
	case answer.Ungrouped:
		return code.Ambiguous, phrase.AuditUngrouped
	case answer.Unexplained:
		return code.Unexplained, phrase.AuditUnexplained
	case answer.Dependent:
		return code.EarlierReview, phrase.AuditDependent
	case answer.NoGrammar:
		return code.NoGrammar, phrase.MarkNoGrammar
	}
	return code.UnreadText, phrase.MarkUnread
}

func describeExcess(counted answer.Measure) phrase.Phrase {
	switch counted {
	case answer.LinesOfScript:
		return phrase.ExcessLines
	case answer.LengthOfLine:
		return phrase.ExcessLineLength
	case answer.StatesOfAnswer:
		return phrase.ExcessStates
	case answer.StepsOfTrace:
		return phrase.ExcessSteps
	}
	return phrase.MarkOversized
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
