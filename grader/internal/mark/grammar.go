package mark

import (
	"cmp"
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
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

func (grammarKind) solve(s *sheet) { s.detail.Expected = grammarPanel(s.grammar) }

func (k grammarKind) compare(s *sheet) {
	own, q := s.value.(*answer.Grammar).Grammar, s.question
	wanted := remember(s.work, sampleKey{q.Bound}, func() language.Sample { return language.List(s.grammar, q.Bound) })
	c := language.Compare(language.List(own, wanted.Bound()), wanted)
	s.facts = 2 * inclusionFacts
	if q.Method != 0 {
		s.facts += classFacts
	}
	s.note(code.BoundedCheck, s.say(phrase.LanguageBounded, strconv.Itoa(c.Bound)))
	if c.Missing.Count+c.Extra.Count > 0 {
		k.judgeLanguage(s, own, c)
	} else if c.Wanted == 0 || 2*c.Bound < q.Bound {
		s.doubt(code.UnclearAnswer, s.answer.Pos, s.say(phrase.LanguageUnchecked))
	}
	if q.Method != 0 {
		k.judgeClass(s, own)
	}
	// Any right grammar is as good as the exercise's, so there is nothing to set against it.
	s.detail.Written, s.detail.Expected = grammarPanel(own), grammarPanel(own)
	if len(s.findings) > 0 {
		k.solve(s)
	}
}

func (grammarKind) judgeLanguage(s *sheet, own *lr.Grammar, c language.Comparison) {
	far := c.Likeness < leastLikeness
	charge := func(mistake code.Code, wording phrase.Phrase, surplus language.Surplus) {
		if surplus.Count == 0 {
			return
		}
		witness := cmp.Or(surplus.Shortest, epsilon)
		d := difference{code: mistake, key: witness, facts: min(surplus.Count, inclusionFacts), message: s.say(wording, witness), why: s.say(phrase.LanguageWitness)}
		if far {
			d.facts, d.absent, d.why = s.facts, s.facts, sentences(d.why, s.say(phrase.LanguageFarOff))
		}
		s.charge(d)
	}
	charge(code.MissingStrings, phrase.LanguageLacks, c.Missing)
	charge(code.ExtraStrings, phrase.LanguageExceeds, c.Extra)

	var strangers []string
	for _, t := range own.Terminals() {
		if x, ok := s.grammar.Lookup(own.Name(t)); t != lr.End && (!ok || !s.grammar.IsTerminal(x)) {
			strangers = append(strangers, own.Name(t))
		}
	}
	if far && len(strangers) > 0 {
		s.doubt(code.Unrelated, s.answer.Pos, s.say(phrase.LanguageStrangers, s.list(strangers)))
	}
}

func (grammarKind) judgeClass(s *sheet, own *lr.Grammar) {
	method := s.question.Method
	switch in, err := own.In(method); {
	case err != nil:
		s.fail(err)
	case !in:
		s.charge(difference{code: code.NotInClass, facts: classFacts, message: s.say(phrase.VerdictIsNot, method.String()), why: s.whyClass(own, method, nil)})
	}
}

func grammarPanel(g *lr.Grammar) result.Panel {
	var panel result.Panel
	for p := 1; p < len(g.Productions()); p++ {
		panel.Rows = append(panel.Rows, lineOf(strconv.Itoa(p), result.Span{Text: g.ProductionString(lr.ProdID(p))}))
	}
	return panel
}

// lineOf makes a row with one cell.
func lineOf(name string, spans ...result.Span) result.Row {
	return result.Row{Name: result.Span{Text: name}, Cells: [][]result.Span{spans}}
}

// followOwnGrammars ties the answers that were marked against a grammar of the
// student's own to the mistake in its language. If that language is far off
// it may have made them easy, so a person must look.
func followOwnGrammars(sheets []*sheet) {
	for i, s := range sheets {
		own, ok := s.value.(*answer.Grammar)
		wrong := slices.IndexFunc(s.findings, func(f *finding) bool { return f.code == code.MissingStrings || f.code == code.ExtraStrings })
		if !ok || wrong < 0 {
			continue
		}
		for _, later := range sheets[i+1:] {
			switch {
			case later.grammar != own.Grammar || later.facts == 0:
			case s.findings[wrong].absent > 0:
				later.doubt(code.OwnGrammar, later.answer.Pos, later.say(phrase.LanguageTooFar))
			default:
				later.record(s.findings[wrong], difference{code: code.OwnGrammar, facts: later.right(), message: later.say(phrase.LanguageCarried)})
			}
		}
	}
}
