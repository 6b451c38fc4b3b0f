package notation_test

import "testing"

func TestConflictsAndResolutionsInTables(t *testing.T) {
	reads(t, exam(t, operators, "conflicts method='slr'"), map[string]string{
		"In I5 shift/reduce on +\n2.3":                                  "[5:+ s/r]",
		"| stato | simbolo | tipo |\n|-|-|-|\n| 5 | + | shift/reduce |": "[5:+ s/r]",
	})
	reads(t, exam(t, operators, "resolve method='slr'; precedence=[['left', '+'], ['left', '*', '/']]"), map[string]string{
		"| Stato | Simbolo | Conflitto | Scelta |\n|-|-|-|-|\n| 5 | + | s3/r1 | r1 |\n| 5 | * | s4/r1 | s4 |": "5:+ r1; 5:* s4",
		"\t+\t*\t$\n1\ts3\ts4\tacc\n5\tr1\ts4\tr1":                                                            "1: $=acc *=s4 +=s3; 5: $=r1 *=s4 +=r1",
		"| state | symbol | kept |\n|-|-|-|\n| 5 | + | reduce |":                                              "5:+ r",
	})
}

func TestOwnGrammarFeedsLaterQuestions(t *testing.T) {
	reads(t, exam(t, tiny, "grammar", "follow"), map[string]string{
		"1a)\nX -> Ab\nA -> Aa\n   | ε\n1b) FOLLOW(X) = {$}, FOLLOW(A) = {a, b}": "X→Ab A→Aa A→ ‖ X={$}; A={a b}",
		"T' -> T\nT -> aT | b\n\nFOLLOW(T) = {$}":                                "T→aT T→b ‖ T={$}",
		"1a) S -> xS | b\n1b) FOLLOW(S) = {$}":                                   "S→b !unread@1 ‖ S={$} !no grammar@2",
	})
}

func TestManualAnswers(t *testing.T) {
	reads(t, exam(t, tiny, "follow", "manual"), map[string]string{
		"1a) FOLLOW(S) = {$}\n1b) Perché il parser ricorda.": "S={$} ‖ prose",
		"1a) FOLLOW(S) = {$}\n1b)":                           "S={$} ‖ blank",
	})
}
