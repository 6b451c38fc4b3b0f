package sentence_test

import (
	"testing"

	"lrgrade/lr"
)

func TestVerdicts(t *testing.T) {
	reads(t, verdict(lr.SLR), map[string]string{
		"non è SLR(1), ma è LALR(1)":                                               "-SLR(1) +LALR(1)",
		"There are no conflicts, so it is LR(0).":                                  "+LR(0)",
		"G è SLR(1) pur non essendo LR(0).":                                        "+SLR(1) -LR(0)",
		"La grammatica non è né LR(0) né SLR(1)":                                   "-LR(0) -SLR(1)",
		"It is neither SLR nor LALR, but it is LR(1).":                             "-SLR(1) -LALR(1) +LR(1)",
		"The grammar isn't LR(0) or SLR(1).":                                       "-LR(0) -SLR(1)",
		"la grammatica e' LALR e anche SLR":                                        "+LALR(1) +SLR(1)",
		"It's LALR(1) but not SLR(1)":                                              "+LALR(1) -SLR(1)",
		"La grammatica ha due regole per cui la grammatica non\nè SLR(1).":         "-SLR(1)",
		"The SLR(1) table has no conflict. So G is SLR.":                           "+SLR(1)",
		"It cannot be SLR(1) because of the conflict in I2":                        "-SLR(1)",
		"LR(0): no\nSLR(1): sì":                                                    "-LR(0) +SLR(1)",
		"Sì.":                                                                      "+SLR(1)",
		"No, c'è un conflitto in I2":                                               "-SLR(1)",
		"No conflicts arise, hence SLR(1).":                                        "+SLR(1)",
		"LALR(1)":                                                                  "+LALR(1)",
		"La grammaire est donc bien LL(1).":                                        "+LL(1)",
		"If it were SLR(1) no cell would hold two actions. One does, so it isn't.": "-SLR(1)",
		"Is it LR(0)?\nFollow(S) = {$}\nNo.":                                       "-LR(0)",
		"LR(0) non lo è.":                                                          "-LR(0)",
		"Non può esserlo, è ambigua.":                                              "-SLR(1)",
		"zero conflitti => SLR(1) ok":                                              "+SLR(1)",
		"NON è SLR(1) (mentre sarebbe LALR(1)).":                                   "-SLR(1)",
		"Une grammaire est SLR(1) si tout va bien. Elle n'est pas SLR(1).":         "-SLR(1)",
		"Il pilota LR(1) non ha conflitti, quello LALR sì. È LR(1).":               "+LR(1)",
		"Is the grammar LR(0)? No.":                                                "-LR(0)",
		"Aucun conflit, donc la grammaire est SLR(1)":                              "+SLR(1)",
		"表中没有冲突，所以文法是 SLR 的":                                                       "+SLR(1)",
		"它不属于LL(1)。":                                                               "-LL(1)",
		"Show that the grammar is not SLR(1).":                                     "blank",
		"Una grammatica è SLR(1) se non ha conflitti":                              "blank",
		"Non sono sicuro che questa grammatica è SLR(1)":                           "blank !ambiguous",
		"La cella evidenziata impedisce alla grammatica di essere SLR(1).":         "blank !ambiguous",
		"This is the SLR(1) table that I built from my sets.":                      "blank",
	})
}

func TestConflicts(t *testing.T) {
	reads(t, conflicts, map[string]string{
		"s/r on + in I0, I1 and I2. the parser can't tell":                            "[0:+ s/r; 1:+ s/r; 2:+ s/r]",
		"No conflicts were found.":                                                    "[]",
		"Shift/reduce after E + E and after E * E, on +":                              "[:+ after E+E s/r; :+ after E*E s/r]",
		"State I5, on +: shift/reduce conflict":                                       "[5:+ s/r]",
		"C'è un conflitto shift-reduce nello stato 5 sui simboli + e *.":              "[5:+* s/r]",
		"I5 e I6 hanno conflitti S/R su +":                                            "[5:+ s/r; 6:+ s/r]",
		"shift/reduce in I5 on + and reduce/reduce in I6 on *":                        "[5:+ s/r; 6:* r/r]",
		"Conflitti:\n[5, +] s3/r1\n[6, *] r1/r2":                                      "[5:+ s/r; 6:* r/r]",
		"After E + E, on both + and *: shift/reduce":                                  "[:+* after E+E s/r]",
		"s/r on + in {E -> E+E., E -> E.+E}\nalso s/r on + in {E -> E*E., E -> E.+E}": "[:+ s/r; :+ s/r]",
		"No reduce/reduce conflicts; in I5, shift/reduce on +":                        "[5:+ s/r]",
		"Nessun conflitto tranne nello stato 5: shift/reduce su +":                    "[5:+ s/r]",
		"Nessuno: il conflitto shift/reduce di prima sparisce.":                       "[]",
		"In P[[E*E]] shift/reduce su +":                                               "[:+ after E*E s/r]",
		"In I5 shift/reduce on +\n3":                                                  "[5:+ s/r]",
		"State 5: + and *, shift/reduce":                                              "[5:+* s/r]",
		"shift/reduce: none\nreduce/reduce: none":                                     "[]",
		"Conflitti: 0": "[]",
		"I5 su +\nI6 su *\nSono tutti shift/reduce":                                           "[5:+ s/r; 6:* s/r]",
		"Possibile conflitto s/r in I5 su +. Nessun conflitto.":                               "[5:+ s/r] !rival",
		"1 shift/reduce conflict in state 5 on +":                                             "[5:+ s/r]",
		"(5,+), (6,*): shift/reduce":                                                          "[5:+ s/r; 6:* s/r]",
		"I5:\n+: s3/r1\n*: s4/r1":                                                             "[5:+ s/r; 5:* s/r]",
		"No reduce/reduce conflicts, one shift/reduce":                                        "[: s/r]",
		"Sono 2, tutti shift/reduce: [5,+] [6,*]":                                             "[5:+ s/r; 6:* s/r]",
		"After E + E, on *: shift/reduce":                                                     "[:* after E+E s/r]",
		"There is a conflict in state 5.\nIt is shift/reduce, on +.":                          "[5:+ s/r]",
		"In LR(0) I1 has a conflict. In SLR(1) there are no conflicts.":                       "[]",
		"Ci sono conflitti s/r:\n- nello stato q5, sia su + che su *\n- nello stato q6, su +": "[5:+* s/r; 6:+ s/r]",
		"K5 ha un conflitto shift-reduce su +. K4 invece no.":                                 "[5:+ s/r]",
		"stato 0, simbolo +: conflitto reduce/reduce (r3, r4)":                                "[0:+ r/r]",
		"T[P,+] : shift / reduce":                                                             "[P:+ s/r]",
		"nessuno":                                                                             "[]",
		"I5 ha un conflitto su +, che si risolve guardando il lookahead.":                     "[5:+]",
	})
}

func TestConflictsInStatesThatAreReached(t *testing.T) {
	reads(t, conflicts, map[string]string{
		"Two shift/reduce conflicts on +: in the initial state and in the one reached reading E": "[:+ after  s/r; :+ after E s/r]",
		"2.2 En I1 hay conflicto reduce/reduce con +":                                            "[1:+ r/r]",
	})
}

func TestSymbolsOfConflicts(t *testing.T) {
	letters := reader{"S a S a; S b S b; S", conflicts.read}
	alike(t, letters, "[0:ab s/r]", map[string]string{
		"between tabs":         "I0\ta b\tshift/reduce",
		"in the last cell":     "I0\tshift/reduce\ta, b",
		"in the first cell":    "a, b\tI0\tshift/reduce",
		"between bars":         "I0 | a, b | shift/reduce",
		"in brackets":          "I0: shift/reduce (a, b)",
		"after the last comma": "I0: shift/reduce, a e b",
	})
	alike(t, letters, "[0:a s/r; 2:a s/r]", map[string]string{
		"above a list":         "Conflitti s/r su a:\n- stato 0\n- stato 2",
		"before their actions": "Two s/r conflicts, both on a: one in I0 (shift to I2, reduce S -> ε) and one in I2 (shift to I2, reduce S -> ε).",
		"before a colon":       "Due conflitti s/r, entrambi sul simbolo a: uno in q0 (riduzione 3) e uno in q2 (riduzione 3).",
		"before number signs":  "s/r on a in #0 and #2",
	})
	reads(t, letters, map[string]string{
		"{ S → a•Sa, S → • }\ta, b\tshift/reduce":                         "[:ab s/r]",
		"State 4: a shift/reduce conflict on b":                           "[4:b s/r]",
		"After b S: a shift/reduce conflict on b":                         "[:b after bS s/r]",
		"From I0 on b we go to I3, where there is a s/r conflict on a.":   "[3:a s/r]",
		"s/r on a in I0. There is a r/r conflict in I2.":                  "[0:a s/r; 2: r/r]",
		"Reading b from the initial state, there is a s/r conflict on a.": "[:a after b s/r]",
	})
}

func TestResolutions(t *testing.T) {
	reads(t, resolutions, map[string]string{
		"State I5, on +: reduce E → E + E\nState I5, on *: shift": "5:+ r(E→E+E); 5:* s",
		"[5,+]: s3/r1 -> r1 (associativa a sinistra)":             "5:+ r1",
		"In I5 su * scelgo lo shift invece della reduce":          "5:* s",
		"T[P[[E+E]], +] = reduce\nT[P[[E+E]], *] = shift":         ":+ after E+E r; :* after E+E s",
		"I5: reduce on +, shift on *":                             "5:+ r; 5:* s",
		"I5: + -> reduce, * -> shift":                             "5:+ r; 5:* s",
		"Reduce: (5,+), (6,+)\nShift: (5,*)":                      "5:+ r; 6:+ r; 5:* s",
		"I5 *: shift, not reduce":                                 "5:* s",
		"Stato 6:\nsu + e * tengo r2":                             "6:+* r2",
		"ACTION[5,+] = r1\nACTION[5,*] = s4":                      "5:+ r1; 5:* s4",
	})
}

func TestMerges(t *testing.T) {
	read := merges
	alike(t, read, "[3,6 4,7]", map[string]string{
		"plus":                 "I3 + I6\nI4 + I7",
		"and":                  "Si fondono I3 e I6, I4 e I7.",
		"with":                 "unisco 3 con 6 e 4 con 7",
		"unions":               "I36 = I3 ∪ I6, I47 = I4 ∪ I7",
		"brackets":             "(3, 6), (4, 7)",
		"and the rest":         "Si fondono 3-6 e 4-7; 8 e 9 restano separati",
		"and why not the rest": "3-6, 4-7; 8 and 9 have different cores",
		"equal":                "I3=I6, I4=I7\nUnchanged: I0, I1",
		"equivalent":           "I3 ≡ I6, I4 ≡ I7",
		"names":                "I3-6, I4-7",
		"arrows":               "{I3, I6} -> I36\n{I4, I7} -> I47",
	})
	reads(t, read, map[string]string{"I2, I5 and I9 are merged": "[2,5,9]", "Nessuno stato si fonde": "[]", "Nessuno: non ci sono due stati con lo stesso core.": "[]"})
}

func TestDerivations(t *testing.T) {
	read := derivation
	alike(t, read, "S⇒aS⇒aaS⇒aab", map[string]string{
		"chain":                    "La derivazione è: S ⇒ aS ⇒ aaS ⇒ aab.",
		"the input first":          "Input: aab\nLa derivazione destra di aab è S => aS => aaS => aab",
		"from the start each time": "S => aS\nS => aaS\nS => aab",
		"the same, as rules":       "S -> aS\nS -> aaS\nS -> aab",
		"named arrows":             "S =rm=> aS =rm=> aaS =(2)=> aab",
		"numbered arrows":          "S =1=> aS =1=> aaS =2=> aab",
		"marked arrows":            "S =>rm a S =>rm a a S =>rm a a b",
		"with reasons":             "S => aS      (S -> aS)\n  => aaS (S -> aS)\n  => aab (2)",
		"plain arrows":             "S -> aS -> aaS -> aab",
		"a form a line":            "1. S\n2. aS\n3. aaS\n4. aab",
	})
	reads(t, read, map[string]string{"aab <= aaS <= aS <= S": "aab⇒aaS⇒aS⇒S", "S -> aS\nS -> aS\nS -> b": "S→aS S→aS S→b"})
}

func TestHandles(t *testing.T) {
	reads(t, handle, map[string]string{
		"Handle: a S (S → a S)":         "aS S→aS",
		"La maniglia di aaS è aS":       "aS",
		"aS":                            "aS",
		"L'handle è aS e si riduce a S": "aS",
		"a(aS)":                         "aS@1",
		"aS (si riduce)":                "aS",
		"the last a":                    "a@1",
		"a[aS]":                         "aS@1",
		"the handle is reduced by the rule S->aS": "aS S→aS",
		"There is no handle.":                     "none",
	})
}

func TestChoices(t *testing.T) {
	reads(t, choice("SLR(1)", "LR(0)", "SLR(1)", "none of them"), map[string]string{
		"slr(1)":          "SLR(1)",
		"b":               "SLR(1)",
		"Risposta: a e c": "LR(0), none of them",
		"Which class? A) LR(0) B) SLR(1)\nAns: B. A has no lookahead.": "SLR(1)",
		"solo b":                           "SLR(1)",
		"a & c sono vere":                  "LR(0), none of them",
		"My pick would be (b).":            "SLR(1)",
		"[ ] LR(0)\n[x] SLR(1)":            "SLR(1)",
		"SLR(1), perché non ha conflitti":  "SLR(1)",
		"either of the first two would do": "blank",
	})
}

func TestWhatTurnsAnAnswerRound(t *testing.T) {
	reads(t, verdict(lr.SLR), map[string]string{
		"È SLR(1): No": "-SLR(1)",
		"Not SLR(1): shift/reduce conflict in I2": "-SLR(1)",
		"LR(0) no SLR(1) sì":                      "-LR(0) +SLR(1)",
		"yes it is":                               "+SLR(1)",
		"La tabella SLR non ha conflitti":         "+SLR(1)",
		"Non è vero che è SLR(1)":                 "blank !ambiguous",
		"La grammatica è non-SLR(1)":              "-SLR(1)",
		"It is false that the grammar is SLR(1).": "blank !ambiguous",
	})
	reads(t, verdict(0), map[string]string{"Nessuna": "-LR(1)", "LR(1), because LALR has a conflict": "+LR(1)", "Non appartiene a nessuna delle classi LR.": "-LR(1)"})
	reads(t, choice("b"), map[string]string{"b is wrong": "b !ambiguous"})
}

func TestOwnGrammarLayouts(t *testing.T) {
	alike(t, grammar, "S→Ab S→ A→a", map[string]string{
		"ε on the next line":      "S -> A b |\n   ε\nA -> a",
		"a double arrow":          "S => A b | ε\nA -> a",
		"nothing after the bar":   "S -> A b |\nA -> a",
		"nothing after the arrow": "S -> A b\nS ->\nA -> a",
	})
	reads(t, grammar, map[string]string{"A -> a\nS -> A b": "S→Ab A→a"})
}

func TestAGlossIsNoSecondChoice(t *testing.T) {
	reads(t, choice("b"), map[string]string{"B (LALR)": "b", "b and also c": "b, c", "V F V F": "blank !unread"})
	reads(t, choice("true"), map[string]string{"V": "true", "T": "true"})
}
