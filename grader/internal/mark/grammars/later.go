package grammars

import (
	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// FollowOwnGrammars ties the answers that were marked against a grammar of the student's own
// to the mistake in it. If that grammar is far off it may have made them easy, so a person must look.
func FollowOwnGrammars(sheets []*core.Sheet) {
	var grammar *lr.Grammar
	var latest flaw
	for _, s := range sheets {
		if s.Grammar != grammar {
			latest = flaw{}
		}
		inherited := latest
		if own, ok := s.Value.(*answer.Grammar); ok {
			grammar = own.Grammar
			if added := flawOf(s); latest.cause == nil || added.isFar {
				latest = added
			}
		}
		if inherited.cause != nil && s.Facts > 0 {
			inherited.follow(s)
		}
	}
}

// A flaw is the mistake in a grammar that later answers are marked against.
type flaw struct {
	cause       *core.Finding
	isFar       bool
	transformed bool
}

// flawOf gives the mistake in a grammar's language or, if it is transformed, any mistake.
func flawOf(s *core.Sheet) flaw {
	transformed := s.Question.Kind == rubric.Transform
	for _, f := range s.Findings {
		if transformed || changesLanguage(f) {
			return flaw{f, f.Absent > 0, transformed}
		}
	}
	return flaw{}
}

func changesLanguage(f *core.Finding) bool {
	return f.Code == code.MissingStrings || f.Code == code.ExtraStrings || f.Code == code.MissingEpsilonRule
}

func (f flaw) follow(s *core.Sheet) {
	wording := phrase.TransformCarried
	if changesLanguage(f.cause) {
		wording = phrase.LanguageCarried
	}
	switch {
	case f.isFar:
		s.Doubt(code.OwnGrammar, s.Answer.Pos, s.Say(phrase.LanguageTooFar))
		return
	case f.transformed && changesLanguage(f.cause) && s.Roots() > 0:
		s.Doubt(code.OwnGrammar, s.Answer.Pos, s.Say(phrase.TransformMeant))
	}
	s.Record(f.cause, core.Difference{Code: code.OwnGrammar, Facts: s.Right(), Message: s.Say(wording)})
}
