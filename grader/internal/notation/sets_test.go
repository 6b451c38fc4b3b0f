package notation_test

import "testing"

func TestSetSpellings(t *testing.T) {
	alike(t, exam(t, optional, "first", "follow"), "S={a b}; A={a ε} ‖ S={$}; A={b}", map[string]string{
		"braces":                    "FIRST(S) = {a, b}\nFIRST(A) = {a, ε}\nFOLLOW(S) = {$}\nFOLLOW(A) = {b}",
		"no braces":                 "first(S): a b\nfirst(A): a, eps\nfollow(S): $\nfollow(A): b",
		"square, hash":              "First[S] = [a,b]\nFirst[A] = [a,λ]\nFollow[S] = [#]\nFollow[A] = [b]",
		"two on a line":             "FIRST(S) = {a,b} ， FOLLOW(S) = {EOF}\nFIRST(A) = {a,ϵ}; FOLLOW(A) = {b}",
		"Italian, arrows":           "Primi(S) -> {a, b}\nPrimi(A) -> {a, epsilon}\nSeguiti(S) → {$$}\nSeguiti(A) → {b}",
		"initials":                  "P(S) = {a, b}\nP(A) = {a, ε}\nS(S) = {$}\nS(A) = {b}",
		"in rounds":                 "FIRST(S) = {a, b}\nFIRST(A) = {a, ε}\n| | start | round 1 |\n|-|-|-|\n| FOLLOW(S) | $ | $ |\n| FOLLOW(A) | ∅ | b |",
		"rounds in braces":          "| FIRST(S) | {b} | {a, b} |\n|-|-|-|\n| FIRST(A) | {a} | {a, ε} |\n\nThe follow set of S is {$} and the follow set of A is {b}.",
		"a union in brackets":       "FIRST(A) = {a, ε}\nFIRST(S) = (FIRST(A) ∪ FIRST(A)) \\ {ε} ∪ {b} = {a, b}\nFOLLOW(S) = {$}\nFOLLOW(A) = {b}",
		"after the braces":          "FIRST(S) = {a} (from A), {b}\nFIRST(A) = {a} U ε\nFOLLOW(S) = {} + $\nFOLLOW(A) = {b}",
		"in steps":                  "FIRST(S) = {a}\nFIRST(S) = FIRST(S) ∪ {b}\nFIRST(A) = {a} (nullable)\nFOLLOW(S) = {$}\nFOLLOW(A) = {}\nFOLLOW(A) += {b}",
		"wrapped":                   "FIRST(S) = a,\n   b\nFIRST(A) = a, ε\nFOLLOW(S) = $\nFOLLOW(A) = b",
		"titles that name both":     "FIRST (needed for FOLLOW)\nS: a,b\nA: a,ε\nDai first ricavo i follow:\nS: $\nA: b",
		"pasted CSV":                "NT,FIRST,FOLLOW\nS,\"a,b\",$\nA,\"a,ε\",b",
		"under a title":             "FIRST\nS = {a, b}\nA = {a, ε}\nFOLLOW:\nS: $\nA: b",
		"after a title":             "FIRST: S = {a, b}, A = {a, ε}\nFOLLOW: S = {$}, A = {b}",
		"chains":                    "FIRST(S) = FIRST(A b) = (FIRST(A) \\ {ε}) ∪ {b} = {a, b} (by S -> A b)\nFIRST(A) = {FIRST(a A), ε} = {a, ε}\nFOLLOW(S) = {$}\nFOLLOW(A) = FIRST(b) ∪ FOLLOW(A) = {b}",
		"by reference":              "FIRST(A) = {a, ε}\nFIRST(S) = FIRST(A) - {ε} U {b}\nFOLLOW(S) = {$}\nFOLLOW(A) = {b}",
		"over several lines":        "FIRST(S) = {a,\n  b}\nFIRST(A)\t= {a} ∪ {ε}\n   = {a, ε}\nFOLLOW(S) =\n{$}\nFOLLOW(A) = {b}",
		"in sentences":              "FIRST(S) is {a, b}. FIRST(A) has a and ε, so it is {a, ε}.\nFOLLOW(S) = {$} and FOLLOW(A) = {b}, so FOLLOW(A) ∩ {a} = ∅",
		"respectively":              "FIRST(S) and FIRST(A) are {a, b} and {a, ε}\n(FOLLOW(S), FOLLOW(A)) = ({$}, {b})",
		"added to":                  "FIRST(S) = {a}, {b}\nFIRST(A) = {a} and also ε\nFOLLOW(S) = {$ (the end of the input)}\nBy p1, FOLLOW(A) is just {b}.",
		"described":                 "1a)\nS can start with a or b.\nA begins with a, or is empty.\n1b)\nS is only followed by $.\nA può essere seguito da b.",
		"told":                      "S's first set is {a, b}.\nNext, A's first set is {a, ε}.\nFOLLOW for S gives {$}, and for A gives {b}.",
		"announced":                 "To find FIRST(S):\nWe get {a, b} (Ans.)\n1st of A => a or ε\nfoll. of S => $ only\nFOLLOW(A) = {b}",
		"growing":                   "FIRST(S) = {a}\nFIRST(A) = {a, ε}\nFIRST(S) = {a, b}\nFOLLOW(S') = {$, a}\nFOLLOW(S) = {$}\nFOLLOW(A) = {b}",
		"table":                     "|   | FIRST | FOLLOW |\n|---|---|---|\n| S | a, b | $ |\n| A | {a ε} | {b} |",
		"table with nullable":       "X\tNullable\tFirst(X)\tFollow(X)\nS\tno\ta b\t$\nA\tyes\ta\tb",
		"aligned table":             "    First    Follow\nS   a, b     ⊣\nA   a, ε     b",
		"table on its side":         "| | S | A |\n|-|-|-|\n| FIRST | a, b | a, ε |\n| FOLLOW | $ | b |",
		"nullability in words":      "A è annullabile.\nFIRST(S) = {a, b}\nFIRST(A) = {a}\nFOLLOW(S) = {$}\nFOLLOW(A) = {b}",
		"rounds":                    "| First | 0 | 1 |\n|-|-|-|\n| S | ∅ | {a,b} |\n| A | {a} | {a,ε} |\n\n| Follow | 0 | 1 |\n|-|-|-|\n| S | {$} | {$} |\n| A | ∅ | {b} |",
		"printed by a program":      "FIRST: {'S': {'a', 'b'}, 'A': {'a', '&'}}\n===FOLLOW===\nS : #\nA : b",
		"unions in square brackets": "first(A) = [a, ε]\nfirst(S) = [a] + [b] = [a, b]\nfollow(S) = [$]\nfollow(A) = [b]",
		"title, then table":         "First and follow sets\n    First    Follow\nS   {a, b}   {$}\nA   {a, @}   {b}",
		"members down columns":      "FIRST(S)   FIRST(A)\na          a\nb          ε\n\nFOLLOW(S) = {$}\nFOLLOW(A) = {b}",
		"look-alikes":               "FIRST（S）＝｛а，b｝\nFIRST(Α) = {a, є}\nFOLLOW(S)\u00a0= {$}\nFOLLOW(A) = {b}",
	})
}

func TestSeparatorsThatAreTerminals(t *testing.T) {
	reads(t, exam(t, lists, "follow symbols=['L']"), map[string]string{
		"FOLLOW(L) = { ), , }":   "L={) ,}",
		"FOLLOW(L) = { , , ) }":  "L={) ,}",
		"FOLLOW(L) = {')', ','}": "L={) ,}",
		"FOLLOW(L) = ',' e $":    "L={$ ,}",
		"FOLLOW(L) = { ) , }":    "L={) ,}",
		"FOLLOW(L) = {), $}":     "L={$ )}",
	})
	reads(t, exam(t, operators, "follow"), map[string]string{
		"FOLLOW(E) = {+, *, /, $}": "E={$ * + /}",
		"FOLLOW(E) = {+ / * $}":    "E={$ * + /}",
		"FOLLOW(E) = + * $ /":      "E={$ * + /}",
	})
}

func TestEqualSets(t *testing.T) {
	alike(t, exam(t, "S -> A A\nA -> a A | b", "first"), "S={a b}; A={a b}", map[string]string{
		"after the value": "FIRST(A) = {a, b} = FIRST(S)",
		"in a sentence":   "Both FIRST(S) and FIRST(A) are simply {a, b}.",
		"by reference":    "FIRST(A) = {a, b}\nFIRST(S) is the same as for A",
	})
}

func TestAnEmptySetAfterItsMembers(t *testing.T) {
	reads(t, exam(t, "S -> A B c\nA -> a\nB -> b", "follow"), map[string]string{
		"1a)\nb and a come after A\nNothing can come after S\nc and a come after B": "S={}; A={a b}; B={a c}",
	})
}

func TestSetDoubts(t *testing.T) {
	reads(t, exam(t, optional, "follow"), map[string]string{
		"FOLLOW(S) = {$}\nFOLLOW(A) = {b, x, ε}":            "S={$}; A={b ε x}",
		"FOLLOW(S) = {$}":                                   "S={$}",
		"FOLLOW(S) = {$}\nFOLLOW(A) = {a}\nFOLLOW(A) = {b}": "S={$}; A={b} !rival@2",
		"S, A: {b}": "S={b}; A={b}",
		"FOLLOW(S) = {$}\nFOLLOW(A) = {b, forse}": "S={$}; A={b forse} !unread@2",
	})
}

func TestALastSeparatorMayBeAMember(t *testing.T) {
	a := read(exam(t, "S -> S ; a | a", "follow"), "FOLLOW(S) = {$;}").Exercises[0].Answers[0]
	if len(a.Doubts) == 0 {
		t.Errorf("got %s with no doubt", dump(a))
	}
}

func TestAQuotedCommaLeavesNoDoubt(t *testing.T) {
	a := read(exam(t, lists, "follow symbols=['L']"), "FOLLOW(L) = { ',' , $ }").Exercises[0].Answers[0]
	if got := dump(a); got != "L={$ ,}" || len(a.Doubts) > 0 {
		t.Errorf("got %s with the doubts %v", got, a.Doubts)
	}
}

func TestIrregularListsAreNotRead(t *testing.T) {
	for name, text := range map[string]string{
		"rounds":       "1a)\nna S komt $\nna A komt a\nna A komt a b",
		"a negation":   "1a)\nna S komt $\nna A komt b, not a",
		"a denied set": "1a)\nA's follow set is not {b}.",
		"a stranger":   "1a)\n<S> <$>\n<A> <b> <x> <a>",
	} {
		if a := read(exam(t, optional, "follow"), text).Exercises[0].Answers[0]; a.Value != nil {
			t.Errorf("%s: got %s", name, dump(a))
		}
	}
}

func TestTheOneSetAskedFor(t *testing.T) {
	reads(t, exam(t, optional, "first symbols=['A']"), map[string]string{"1a: {a, ε}": "A={a ε}"})
}

func TestNullable(t *testing.T) {
	reads(t, exam(t, "S -> A B c\nA -> a | ε\nB -> b | ε", "nullable"), map[string]string{
		"Nullable = {A, B}":                                              "{A B}",
		"1a) A, B":                                                       "{A B}",
		"A e B sono annullabili, S no":                                   "{A B}",
		"S is not nullable; A and B are nullable":                        "{A B}",
		"nullable(S) = false\nnullable(A) = true":                        "{A}",
		"1a)\nS: no\nA: sì\nB: sì":                                       "{A B}",
		"Annullabili: A (per A -> ε) e B (per B -> ε)":                   "{A B}",
		"Sono annullabili A e B. S no perché finisce con c.":             "{A B}",
		"1a) Quali non terminali sono annullabili?\nS: no, A: sì, B: sì": "{A B}",
		"I non terminali annullabili sono A e B":                         "{A B}",
		"1a) Tutti tranne S":                                             "{A B}",
		"1a) A, B (S has c)":                                             "{A B}",
		"Annullabili: N(G) = {A}":                                        "{A}",
		"1a) A -> ε, B -> ε":                                             "{A B}",
		"1a) S ✗, A ✓, B ✓":                                              "{A B}",
		"1a) Just A. S always produces a c.":                             "{A}",
		"1a) Tutti":                                                      "{A B S}",
		"1a) nessuno":                                                    "{}",
	})
}
