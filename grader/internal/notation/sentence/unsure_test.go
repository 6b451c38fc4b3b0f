package sentence_test

import (
	"slices"
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

type texts struct {
	reader
	all []string
}

func TestWhatWaversOrContradictsItselfIsNeverFinal(t *testing.T) {
	for _, c := range []texts{
		{verdict(lr.SLR), []string{
			"If ε counts as a symbol then it is not SLR(1); if it doesn't, it is SLR(1).",
			"Sì. Però non sono sicuro, potrebbe anche non esserlo.",
			"It depends: with precedences it is SLR(1), without it is not.",
			"Sì, c'è un conflitto shift/reduce in I2.",
			"It is SLR(1), but only if we use precedences.",
		}},
		{conflicts, []string{
			"I5 has a shift/reduce conflict on +. There are no shift/reduce conflicts.",
			"I5 looks like a shift/reduce conflict on +, but + is not in FOLLOW(E), so it is not one.",
			"If + is in FOLLOW(E) there is a shift/reduce conflict in I5 on +; if not, there is none.",
			"Shift/reduce conflict in I5 on +, which also happens in I6.",
			"Shift/reduce conflict in I5 on + (also on *).",
			"State 5 has a potential shift/reduce conflict on +, but FOLLOW rules it out.",
			"Conflitto shift/reduce in I5 su +, ma + non è in FOLLOW(E).",
			"I did not check for conflicts.",
			"Non ho capito come si trovano i conflitti.",
		}},
		{resolutions, []string{
			"I5 on +: shift is wrong.",
			"In I5 on + the reduction loses.",
			"I5 on +: reduce, and the same on *.",
			"I5 on +: reduce. I am not sure, it could be shift.",
		}},
		{merges, []string{"I3 + I6. No states can be merged.", "I did not merge the states, no time.", "I3 and I6 differ, so they stay."}},
		{handle, []string{"The handle is aS. I am not sure, it could be S.", "Handle: S. No, aS.", "The handle is a, S."}},
		{grammar, []string{"S -> aS | b\nor S -> Sa | b", "First attempt: S -> aS | b\nFinal: S -> Sa | b"}},
		{choice("b"), []string{"b. Anche la c è vera.", "b, because it is stronger; c is also true", "c (edit: b)", "c. No, b."}},
	} {
		for _, text := range c.all {
			p := c.passage(t, text)
			if c.read(p) != nil && !slices.ContainsFunc(p.Doubts, func(d answer.Doubt) bool { return !d.IfWrong }) {
				t.Errorf("%q reads as %s, with no doubt", text, c.reading(t, text))
			}
		}
	}
}

func TestWhatOnlySeemsToWaverIsRead(t *testing.T) {
	reads(t, verdict(lr.SLR), map[string]string{
		"non è SLR(1), il parser non sa quando è a metà stringa":           "-SLR(1)",
		"La grammaire est SLR(1) sans être LR(0).":                         "+SLR(1) -LR(0)",
		"It cannot be parsed by an SLR(1) parser.":                         "-SLR(1)",
		"Yes. Unlike the example (which is not SLR), it has no such rule.": "+SLR(1)",
		"R: Nemmeno.": "-SLR(1)",
	})
	reads(t, handle, map[string]string{"The handle of the form is the substring aS.": "aS"})
	reads(t, grammar, map[string]string{"S -> aS / b": "S→aS S→b"})
	reads(t, choice("b"), map[string]string{"I would go for b": "b", "Secondo me è la b": "b"})
	reads(t, resolutions, map[string]string{"In I5 su + non faccio shift ma reduce.": "5:+ r"})
	reads(t, merges, map[string]string{"I3 + I6. Nothing else merges. Merging creates no new states.": "[3,6]"})
	reads(t, conflicts, map[string]string{
		"No cell has more than one entry.":                                         "[]",
		"Ogni cella contiene al più un'azione.":                                    "[]",
		"Non ci sono conflitti shift/reduce né reduce/reduce.":                     "[]",
		"In I5 we shift on + and reduce on $. So there is no S-R or R-R conflict.": "[]",
		"I5 has a shift/reduce conflict on +. There is no reduce/reduce conflict.": "[5:+ s/r]",
		"Ce ne sono due, entrambi shift/reduce su +: uno in q3 e uno in q5.":       "[3:+ s/r; 5:+ s/r]",
		"Stato 3: con + non so se fare shift o ridurre (shift/reduce).":            "[3:+ s/r]",
		"Conflit réduction/réduction dans l'état 2 sur + entre (3) et (4).":        "[2:+ r/r]",
	})
}

func TestWhatMayGoOnInWordsCannotBeCharged(t *testing.T) {
	for _, c := range []texts{
		{derivation, []string{"S => aS => aaS, quindi aab", "S ⇒ aS ⇒ ... ⇒ aab", "S => aS => aaS\nand the second rule gives aab"}},
		{grammar, []string{"S -> aA\nA -> b\nwhere A can also be empty"}},
		{conflicts, []string{"Shift/reduce conflicts in states 5 to 7 on +.", "Shift/reduce in I0 and its child on +.", "Shift/reduce in the state reached on +. The state reached on * has one too.", "s/r on + in I0, I1 too lacks context and cannot pick the proper move", "Conflitto in I5 su +: posso fare shift ma anche ridurre."}},
		{resolutions, []string{"I5 on +: reduce; in I6 the opposite."}},
	} {
		for _, text := range c.all {
			p := c.passage(t, text)
			if c.read(p); len(p.Doubts) == 0 {
				t.Errorf("%q reads as %s, for certain", text, c.reading(t, text))
			}
		}
	}
}
