package grammars

import (
	"cmp"
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/mark/language"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// grammarKind marks a grammar of the student's own, by its language and its class.
type grammarKind struct{}

const (
	inclusionFacts = 2       // for deriving all of the language, and as many for deriving nothing else
	classFacts     = 2       // for being in the class asked for
	leastLikeness  = 1.0 / 3 // below this a language is no near miss, and earns nothing
)

type sampleKey struct{ bound int }

func (grammarKind) Solve(s *core.Sheet) { s.Detail.Expected = grammarPanel(s.Grammar) }

func (k grammarKind) Compare(s *core.Sheet) {
	own, q := s.Value.(*answer.Grammar).Grammar, s.Question
	wanted := core.Remember(s.Work, sampleKey{q.Bound}, func() language.Sample { return language.List(s.Grammar, q.Bound) })
	c := language.Compare(language.List(own, wanted.Bound()), wanted)
	s.Facts = 2 * inclusionFacts
	if q.Method != 0 {
		s.Facts += classFacts
	}
	s.Note(code.BoundedCheck, s.Say(phrase.LanguageBounded, strconv.Itoa(c.Bound)))
	if c.Missing.Count+c.Extra.Count > 0 {
		k.judgeLanguage(s, own, c)
	} else if c.Wanted == 0 || 2*c.Bound < q.Bound {
		s.Doubt(code.UnclearAnswer, s.Answer.Pos, s.Say(phrase.LanguageUnchecked))
	}
	if q.Method != 0 {
		k.judgeClass(s, own)
	}
	// Any right grammar is as good as the exercise's, so there is nothing to set against it.
	s.Detail.Written, s.Detail.Expected = grammarPanel(own), grammarPanel(own)
	if len(s.Findings) > 0 {
		k.Solve(s)
	}
}

func (grammarKind) judgeLanguage(s *core.Sheet, own *lr.Grammar, c language.Comparison) {
	far := c.Likeness < leastLikeness
	charge := func(mistake code.Code, wording phrase.Phrase, surplus language.Surplus) {
		if surplus.Count == 0 {
			return
		}
		witness := cmp.Or(surplus.Shortest, core.Epsilon)
		d := core.Difference{Code: mistake, Key: witness, Facts: min(surplus.Count, inclusionFacts), Message: s.Say(wording, witness), Why: s.Say(phrase.LanguageWitness)}
		if far {
			d.Facts, d.Absent, d.Why = s.Facts, s.Facts, core.Sentences(d.Why, s.Say(phrase.LanguageFarOff))
		}
		s.Charge(d)
	}
	charge(code.MissingStrings, phrase.LanguageLacks, c.Missing)
	charge(code.ExtraStrings, phrase.LanguageExceeds, c.Extra)

	var strangers []string
	for _, t := range own.Terminals() {
		if x, ok := s.Grammar.Lookup(own.Name(t)); t != lr.End && (!ok || !s.Grammar.IsTerminal(x)) {
			strangers = append(strangers, own.Name(t))
		}
	}
	if far && len(strangers) > 0 {
		s.Doubt(code.Unrelated, s.Answer.Pos, s.Say(phrase.LanguageStrangers, s.List(strangers)))
	}
}

func (grammarKind) judgeClass(s *core.Sheet, own *lr.Grammar) {
	method := s.Question.Method
	switch in, err := own.In(method); {
	case err != nil:
		s.Fail(err)
	case !in:
		s.Charge(core.Difference{Code: code.NotInClass, Facts: classFacts, Message: s.Say(phrase.VerdictIsNot, method.String()), Why: s.WhyClass(own, method, nil)})
	}
}

func grammarPanel(g *lr.Grammar) result.Panel {
	var panel result.Panel
	for p := 1; p < len(g.Productions()); p++ {
		panel.Rows = append(panel.Rows, core.LineOf(strconv.Itoa(p), result.Span{Text: g.ProductionString(lr.ProdID(p))}))
	}
	return panel
}

// FollowOwnGrammars ties the answers that were marked against a grammar of the
// student's own to the mistake in its language. If that language is far off
// it may have made them easy, so a person must look.
func FollowOwnGrammars(sheets []*core.Sheet) {
	for i, s := range sheets {
		own, ok := s.Value.(*answer.Grammar)
		wrong := slices.IndexFunc(s.Findings, func(f *core.Finding) bool { return f.Code == code.MissingStrings || f.Code == code.ExtraStrings })
		if !ok || wrong < 0 {
			continue
		}
		for _, later := range sheets[i+1:] {
			switch {
			case later.Grammar != own.Grammar || later.Facts == 0:
			case s.Findings[wrong].Absent > 0:
				later.Doubt(code.OwnGrammar, later.Answer.Pos, later.Say(phrase.LanguageTooFar))
			default:
				later.Record(s.Findings[wrong], core.Difference{Code: code.OwnGrammar, Facts: later.Right(), Message: later.Say(phrase.LanguageCarried)})
			}
		}
	}
}
