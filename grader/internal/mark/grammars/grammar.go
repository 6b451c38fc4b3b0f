package grammars

import (
	"cmp"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/language"
	"lrgrade/grader/internal/mark/core"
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

func wantedSample(s *core.Sheet) language.Sample {
	return core.Remember(s.Work, sampleKey{s.Question.Bound}, func() language.Sample { return language.List(s.Grammar, s.Question.Bound) })
}

func (grammarKind) Solve(s *core.Sheet) {
	s.Detail.Expected = grammarPanel(core.ModelGrammar(s.Question))
}

func (k grammarKind) Compare(s *core.Sheet) {
	own, q := s.Value.(*answer.Grammar).Grammar, s.Question
	wanted := wantedSample(s)
	c := language.Compare(language.List(own, wanted.Bound()), wanted)
	s.Facts = 2 * inclusionFacts
	if q.Method != 0 {
		s.Facts += classFacts
	}
	if noteBound(s, c); !c.Agrees() {
		k.judgeLanguage(s, own, c)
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

// noteBound says how far the languages were compared, and asks for a person if that proves little.
func noteBound(s *core.Sheet, c language.Comparison) {
	s.Note(code.BoundedCheck, s.Say(phrase.LanguageBounded, strconv.Itoa(c.Bound)))
	if c.Agrees() && (c.Wanted == 0 || 2*c.Bound < s.Question.Bound) {
		s.Doubt(code.UnclearAnswer, s.Answer.Pos, s.Say(phrase.LanguageUnchecked))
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

	if far {
		doubtStrangers(s, own)
	}
}

// doubtStrangers asks for a person if a grammar has terminals that the language lacks.
func doubtStrangers(s *core.Sheet, own *lr.Grammar) {
	var strangers []string
	for _, t := range own.Terminals() {
		if x, ok := s.Grammar.Lookup(own.Name(t)); t != lr.End && (!ok || !s.Grammar.IsTerminal(x)) {
			strangers = append(strangers, own.Name(t))
		}
	}
	if len(strangers) > 0 {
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
		panel.Rows = append(panel.Rows, core.LineOf(strconv.Itoa(g.Number(lr.ProdID(p))), result.Span{Text: g.ProductionString(lr.ProdID(p))}))
	}
	return panel
}
