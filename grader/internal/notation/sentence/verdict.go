package sentence

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A verdictReader gathers the claims of a passage, sentence by sentence.
type verdictReader struct {
	*Passage
	Reading
	method lr.Method // of the question
	asked  lr.Method // the class that a question or a condition above is about
	claims []answer.Claim
	loose  []answer.Claim // those that may be misread
	alone  *sentence      // a class with nothing said of it
}

// Verdict reads what is said of the grammar's class. A bare yes or no is about the given method.
func (p *Passage) Verdict(method lr.Method) Reading {
	v := verdictReader{Passage: p, method: method}
	for i, s := range p.sentences() {
		v.read(s, i == 0 || i == 1 && v.alone != nil)
	}
	// A class alone is the answer only if nothing else is: otherwise it is a title.
	if v.claims == nil && v.alone != nil && (method == 0 || len(p.Lines) == 1) {
		v.add(*v.alone, []answer.Claim{{Method: Methods(v.alone.text)[0], Holds: true}}, true)
	}
	if v.claims != nil {
		v.Value = &answer.Verdict{Claims: v.claims}
	}
	return v.Reading
}

func (v *verdictReader) read(s sentence, opens bool) {
	c := lex.Plain(s.text)
	skipLead(&c)
	all := words(c.Rest())
	claims, sure := claimsOf(all)
	plain := len(claims) > 0 && isPlain(all)
	switch {
	case strings.HasSuffix(s.text, "?"), s.heading && !v.Own, supposes(all):
		v.ask(s, all)
		return
	case len(all) > 0 && all[0].method != 0 && (len(all) == 1 || len(all) == 2 && (all[1].breaks() || all[1].sense.Has(vocab.Filler))):
		if v.Own && !s.heading && v.alone == nil {
			v.alone = &s
		}
		return
	}
	about := v.asked
	if about == 0 && v.Own && (opens || len(all) <= 2) {
		about = v.method
	}
	if holds, ok := bareAnswer(all); ok && about != 0 {
		claims, plain = append([]answer.Claim{{Method: about, Holds: holds}}, claims...), true
	} else if holds, ok := bareAnswer(conclusion(all)); ok && about != 0 && len(claims) == 0 {
		claims = []answer.Claim{{Method: about, Holds: holds}}
	} else if holds, ok := closingAnswer(all); ok && about != 0 && len(claims) == 0 {
		claims = []answer.Claim{{Method: about, Holds: holds}}
	}
	if methods := Methods(s.text); v.Own && len(v.Lines) == 1 && len(all) < 9 && len(claims) == 0 && len(methods) == 1 && methods[0] == v.method && deniesConflict(s.text, false) {
		claims = []answer.Claim{{Method: v.method, Holds: true}} // "the SLR table has no conflicts"
	}
	if len(claims) == 0 && v.Own && v.method == 0 && deniesEveryClass(all) {
		claims = []answer.Claim{{Method: lr.LR1}}
	}
	switch {
	case !sure:
		v.doubt(answer.Ambiguous, s)
	case !plain && (len(claims) > 0 || v.claims != nil && !s.heading && mentions(all, v.method)):
		v.reserve(s)
	}
	v.add(s, claims, plain)
}

// ask notes a question or a condition, which the sentences after it may answer with a bare yes or no.
func (v *verdictReader) ask(s sentence, all []word) {
	if v.claims != nil && !s.heading && mentions(all, v.method) {
		v.reserve(s)
	}
	if methods := slices.Compact(Methods(s.text)); len(methods) == 1 && mentions(all, 0) {
		v.asked = methods[0]
	} else if s.heading || len(methods) > 0 {
		v.asked = 0
	}
}

func (v *verdictReader) add(s sentence, claims []answer.Claim, plain bool) {
	for _, claim := range claims {
		claim.Pos, claim.Text = s.pos, s.text
		if plain {
			// A plain conclusion overrules what was loosely said on the way to it.
			v.claims = slices.DeleteFunc(v.claims, func(earlier answer.Claim) bool {
				return earlier.Method == claim.Method && slices.Contains(v.loose, earlier)
			})
		} else {
			v.loose = append(v.loose, claim)
		}
		v.claims, v.asked = append(v.claims, claim), 0
		v.use(s)
	}
}

// conclusion gives the words after the last "so".
func conclusion(all []word) []word {
	for i, w := range slices.Backward(all) {
		if w.sense.Has(vocab.So) {
			return all[i+1:]
		}
	}
	return nil
}

// supposes reports whether a sentence is a condition or a task. The "se" of "conclui-se" is no "if"; 是否 is "whether".
func supposes(all []word) bool {
	for i, w := range all {
		if w.sense.Has(vocab.Suppose) && (i == 0 || !slices.Contains([]string{"-", "anche", "even"}, all[i-1].text)) || w.text == "否" && i > 0 && all[i-1].text == "是" {
			return true
		}
	}
	return false
}

// mentions reports whether a sentence names a class, and not just its table or its items.
func mentions(all []word, method lr.Method) bool {
	for i, w := range all {
		if w.method != 0 && (w.method == method || method == 0) && !qualifies(all, i) {
			return true
		}
	}
	return false
}
