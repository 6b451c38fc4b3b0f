package notation_test

import (
	"strings"
	"testing"
)

func TestItemSpellings(t *testing.T) {
	texts := map[string]string{}
	for _, item := range []string{
		"S -> a . S", "S->a.S", "S → a•S", "S ::= a·S", "S—>a ∙ S", "S --> a * S", "S := a.S", "S => a.S", "S: a . S", "[S → a·S]", "(S → a·S)",
		"<S> ::= a . <S>", "⟨S⟩ → 'a' • ⟨S⟩", `$S \to a \cdot S$`, "S -> а.Ѕ", "S → a•S.", "- S -> a.S   (kernel)", "1) S -> a.S", "S -> a.S // shift",
		"S -> a _ S", "S>a.S", "['S -> a . S']", "S ⇒ a•S", "S ::= a (*) S",
	} {
		texts[item] = item
	}
	alike(t, exam(t, tiny, "items"), "{S→a•S}", texts)
	reads(t, exam(t, optional, "items"), map[string]string{
		"A -> ., A -> .aA":                 "{A→• A→•aA}",
		"A -> . ε\nA -> ε .":               "{A→•}",
		"S` -> .S":                         "{S'→•S}",
		"S\n′ → S·":                        "{S'→S•}",
		"A -> .aA | .":                     "{A→•aA A→•}",
		"Z -> .S$  Z -> S.$":               "{S'→•S S'→S•}",
		"S’ → ·S   S → ·Ab":                "{S'→•S S→•Ab}",
		"S -> .aA\nA -> a.X\nB -> a.A":     "{S→•aA✗ A→a•?✗ ?→a•A✗}",
		"S -> A.b e quindi si legge una b": "{S→A•b}",
	})
	reads(t, exam(t, "P -> ( P . P ) | P [ id ] | id , id", "items"), map[string]string{
		"P -> ( P • . P ), P -> id , • id": "{P→(P•.P) P→id,•id}",
		"P -> .( P . P )":                  "{P→•(P.P)}",
		"[P -> P[id].] [P -> P[.ID]]":      "{P→P[id]• P→P[•id]}",
	})
}

func TestLookaheadSpellings(t *testing.T) {
	texts := map[string]string{}
	for _, item := range []string{
		"S -> a.S, a/$", "[S -> a.S, a|$]", "S -> a.S, {a, $}", "S -> a.S {a,$}", "S -> a.S [a $]", "[S -> a.S, a] [S -> a.S, $]", "S->a.S,a$",
		"S -> a.S,a, S -> a.S,#", "S -> a.S ; a, $", "(S -> a.S, a/$)", "S -> a.S    a/$", "S -> a.S | a $", "[S -> a.S, a/eps]", "S -> a . S , a / $", "S -> a.S, a and $",
		"S -> a.S con lookahead {a, $}",
	} {
		texts[item] = item
	}
	alike(t, exam(t, tiny, "items"), "{S→a•S[$ a]}", texts)
	reads(t, exam(t, lists, "items"), map[string]string{
		"[L -> L.,S, )/,]":            "{L→L•,S[) ,]}",
		"L -> S., ,\nL -> S., )":      "{L→S•[) ,]}",
		"S -> id., {), ,}, L -> S.,)": "{S→id•[) ,] L→S•[)]}",
	})
}

const (
	tinyStates = "0{S'→•S S→•aS S→•b} 1{S'→S•} 2{S→a•S S→•aS S→•b} 3{S→b•} 4{S→aS•}"
	tinyEdges  = " 0-S-1 0-a-2 0-b-3 2-S-4"
)

// states writes the collection of the tiny grammar under the given headings.
func states(separator string, headings ...string) string {
	items := []string{"S' -> .S, S -> .aS, S -> .b", "S' -> S.", "S -> a.S, S -> .aS, S -> .b", "S -> b.", "S -> aS."}
	var text strings.Builder
	for i, heading := range headings {
		text.WriteString(strings.Replace(heading, "…", strings.ReplaceAll(items[i], ", ", separator), 1) + "\n")
	}
	return text.String()
}

func numbered(heading string) []string {
	var headings []string
	for _, n := range "01234" {
		headings = append(headings, strings.ReplaceAll(heading, "#", string(n)))
	}
	return headings
}

func TestStateHeadings(t *testing.T) {
	texts := map[string]string{
		"side by side":          "I0:          I1:         I2:\nS' -> .S     S' -> S.    S -> a.S\nS -> .aS                 S -> .aS\nS -> .b                  S -> .b\n\nI3:          I4:\nS -> b.      S -> aS.",
		"grown and restated":    "I0 = {S' -> .S}\n" + states(", ", numbered("I# = {…}")...) + "In I2 there is S -> a.S, so we shift.\nState 3 has a conflict:\nS -> aS.",
		"after all the items":   "1. S' -> .S\n2. S -> .aS\n3. S -> a.S\n\n" + states(", ", numbered("I#: …")...),
		"after another grammar": "I0: S' -> .S, S -> .Sa, S -> .ab\nI1: S -> S.a\nNow the exercise.\n" + states(", ", numbered("Q# = {…}")...),
		"kernel and body":       "Stato 0\nKernel: {S' -> .S}\nCorpo: {S -> .aS, S -> .b}\nStato 1\nKernel: {S' -> S.}\nStato 2\nKernel: S -> a.S\nChiudendo si ottiene:\nS -> .aS\nS -> .b\nStato 3: S -> b.\nStato 4: S -> aS.",
		"extra end state":       strings.NewReplacer("' -> .S", "' -> .S$", "' -> S.", "' -> S.$").Replace(states(", ", numbered("I#: …")...)) + "I5: S' -> S$.\ngoto(I1, $) = I5",
	}
	for _, heading := range []string{
		"I#: …", "I# = { … }", "I_#\n…\n", "State #:\n…", "stato # …", "q#) …", "#: …", "#) …", "#\n…", "[#] …", "C# = {…}", "**I#**\n…", "cc# = {…}", "| I# | … |",
		"Nello stato # troviamo:\n…", "state [#]: {…}", "I#:\n-----\n…\n-----",
	} {
		texts[heading] = states(", ", numbered(heading)...)
		if !strings.Contains(heading, "|") {
			texts[heading+", an item a line"] = states("\n   ", numbered(heading)...)
		}
	}
	alike(t, exam(t, tiny, "collection method='lr0'"), tinyStates, texts)
}

func TestTransitions(t *testing.T) {
	plain := states(", ", numbered("I#: …")...)
	texts := map[string]string{
		"in the heading":    states("\n", "I0 = closure({S' -> .S}) = {…}", "I1 = goto(I0, S) = {…}", "I2: Goto(I0,a) = {…}", "I3 = δ(0, b):\n…", "Let I4 = GOTO(I2, S):\n…"),
		"name last":         states(", ", "I0 = {…}", "goto(I0, S) = {…} = I1", "goto(I0, a) = CLOSURE({S -> a.S}) = {…} = I2", "goto(I0, b) = {…}, a new set called I3", "goto(I2, S) = I4 = {…}"),
		"origins":           states(", ", "I0: …", "I1: (I0: S) …", "I2 (da I0 con a): …", "I3 (from 0 on b) …", "I4 = (I2, S) = {…}"),
		"told":              states("\n", "Iniziamo dallo stato 0:\n…", "τ(0,S) e definisco lo stato 1:\n…", "Dallo stato 0 con a vado nello stato 2:\n…", "I0 --b--> I3:\n…", "From I2 on S we get I4:\n…"),
		"under each state":  states("\n", "I0\n…\nOn S goto 1\ncon a vai in I2\nb -> I3", "I1\n…", "I2\n…\n--S--> I4", "I3\n…", "I4\n…"),
		"after each item":   "I0:\nS' -> .S   goto 1\nS -> .aS  -> I2\nS -> .b  (I3)\nI1:\nS' -> S.\nI2:\nS -> a.S  => I4\nS -> .aS\nS -> .b\nI3:\nS -> b.\nI4:\nS -> aS.",
		"a row a state":     plain + "I0: S ↦ I1; a ↦ I2; b ↦ I3\nI2: S ↦ I4",
		"wrapped":           plain + "0 -S-> 1, 0 -a-> 2, 0 -b-> 3, 2\n-S-> 4",
		"a table":           plain + "\n   S   a   b\nI0 I1  I2  I3\nI2 I4",
		"as Bison prints":   "State 0\n0 $accept: . S $end\n1 S: . a S\n2  | . b\nS go to state 1\na shift, and go to state 2\nb shift, and go to state 3\nState 1\n0 $accept: S . $end\nState 2\n1 S: a . S\n1  | . a S\n2  | . b\nS go to state 4\nState 3\n2 S: b .\nState 4\n1 S: a S .",
		"kernel, then name": states(", ", "{S' -> .S}\t0\t{…}", "goto(0, S)\t{S' -> S.}\t1\t{…}", "goto(0, a)\t{S -> a.S}\t2\t{…}", "goto(0, b)\t{S -> b.}\t3\t{…}", "goto(2, S)\t{S -> aS.}\t4\t{…}\ngoto(1, a) = {}"),
		"in two words":      states(", ", "I0 = …", "I1 = Go to (I0, S) = …", "I2 = Go to (I0, a) = …", "I3 = Go to (I0, b) = …", "I4 = Go to (I2, S) = …"),
		"origins below":     states(", ", "I0\t…", "I1\t…\nGO(I0, S)", "I2\t…\nGO(I0, a)", "I3\t…\nGO(I0, b)", "I4\t…\nGO(I2, S)"),
		"a cell an item":    "I0\tS' -> .S\tI1\n\tS -> .aS\ta\t2\n\tS -> .b\tI3\nI1\tS' -> S.\nI2\tS -> a.S\tI4\n\tS -> .aS\n\tS -> .b\nI3\tS -> b.\nI4\tS -> aS.",
		"listed first":      "goto(0,S)=1, goto(0,a)=2, goto(0,b)=3, goto(2,S)=4\n" + plain,
	}
	for _, form := range []string{"goto(IF, X) = IT", "τ(F,X)=T", "GOTO(IF,X) ≡ IT;", "IF --X--> IT", "F -X-> T", "IF -[X]-> IT", "IF → X → IT", "(F, X) -> T", "IF, X => IT", "IF -> IT on X", "F -> T [X]", "da IF con X vado in IT", "GOTO(IF, X) leads to IT", "(F, X, T)"} {
		text := plain
		for _, edge := range []string{"0S1", "0a2", "0b3", "2S4"} {
			text += strings.NewReplacer("GOTO", "GOTO", "F", edge[:1], "X", edge[1:2], "T", edge[2:]).Replace(form) + "\n"
		}
		texts[form] = text
	}
	alike(t, exam(t, tiny, "collection method='lr0'"), tinyStates+tinyEdges, texts)
}

func TestStatesNamedByWordsOrNotAtAll(t *testing.T) {
	reads(t, exam(t, tiny, "collection method='lr0'"), map[string]string{
		states(", ", "Start: …", "B: …", "C = goto(Start, a) = {…}") + "C --a--> C": "Start{S'→•S S→•aS S→•b} B{S'→S•} C{S→a•S S→•aS S→•b} Start-a-C C-a-C",
		states(", ", "{…}", "{…}", "{…}"):                                           "#0{S'→•S S→•aS S→•b} #1{S'→S•} #2{S→a•S S→•aS S→•b}",
		states(", ", "I0 = {…}", "goto(I0, S) = {…}"):                               "0{S'→•S S→•aS S→•b} #1{S'→S•} 0-S-#1",
	})
}

func TestWhatIsAndIsNoTransition(t *testing.T) {
	alike(t, exam(t, tiny, "collection method='lr0'"), "0{S'→•S S→•aS S→•b} 3{S→b•} 0-b-3", map[string]string{
		"a heading like an entry":    "I0: S' -> .S, S -> .aS, S -> .b\nI3 = g(I0,b): S -> b.",
		"the name last, in brackets": "I0: S' -> .S, S -> .aS, S -> .b\ngoto(I0,b):\n S -> b.  (I3)",
		"wrapped inside an item":     "I0 = { S' -> .S, S -> . a\n S, S ->\n . b }\nI3 = goto(I0,b) = { S -> b. }",
		"gotos that lead nowhere":    "I0: S' -> .S, S -> .aS, S -> .b\nI3: S -> b.\ngoto(I0,b) = I3\ngoto(I3,a) = ∅\ngoto(I3,b) non esiste",
		"a column of transitions":    "I0: S' -> .S\n    S -> .aS\n    S -> .b     b -> I3\nI3: S -> b.   => r2",
		"items beside the targets":   "| Stato | Item | a | b |\n|-|-|-|-|\n| 0 | S' -> .S<br>S -> .aS<br>S -> .b | | 3 |\n| 3 | S -> b. | | |",
		"goto with no source":        "I0: S' -> .S, S -> .aS, S -> .b\n goto(b) = #3\nI3: S -> b.",
		"a conflict":                 "I0: S' -> .S, S -> .aS, S -> .b\nI3 = goto(I0,b): S -> b.\nThere might be some conflict in state 3 on a",
		"an index of symbols":        "S : 2\na : 1 2\n\nstate 0\n S' -> .S\n S -> .aS\n S -> .b\n b shift 3\nstate 3\n S -> b.\n $ reduce 2",
	})
}

func TestEdgesOnOneLineLeaveOneState(t *testing.T) {
	reads(t, exam(t, tiny, "collection method='lr0'"), map[string]string{
		"I0: S' -> .S\nI3 (from I0 on b, I2 on b): S -> b.": "0{S'→•S} 3{S→b•} 0-b-3 2-b-3",
		"I0: S' -> .S\nI3: S -> b.\nI0 -S-> I1\n   -b-> I3": "0{S'→•S} 3{S→b•} 0-S-1 0-b-3",
		"I0: S' -> .S\nI3: S -> b.\nI0 -> I1 (S), I3 (b)":   "0{S'→•S} 3{S→b•} 0-S-1 0-b-3",
		"I0: S' -> .S\n --S--> I1  --b--> I3\nI3: S -> b.":  "0{S'→•S} 3{S→b•} 0-S-1 0-b-3",
	})
}

func TestAnEdgeIsNoHeading(t *testing.T) {
	got := dumps(read(exam(t, "S -> 1", "collection method='lr0'", "follow"), "1a)\nD: {S' -> .S, S -> .1}\nF: {S -> 1.}\nD -1-> F"))
	if !strings.Contains(got, "D-1-F") {
		t.Errorf("got %s", got)
	}
}

func TestCollectionDoubts(t *testing.T) {
	e := exam(t, tiny, "collection method='lr0'")
	plain := states("\n", numbered("I#:\n…")...)
	if got := dumps(read(e, plain+"I3: S -> a.b")); !strings.Contains(got, "!rival") {
		t.Errorf("got %s, want a rival", got)
	}
}

func TestLR1ThenLALR(t *testing.T) {
	e := exam(t, "S -> A A\nA -> a", "collection method='lr1'", "collection method='lalr'", "merge")
	lr1 := "I0: S' -> .S, $  S -> .AA, $  A -> .a, a\nI1: S' -> S., $\nI2: S -> A.A, $  A -> .a, $\nI3: A -> a., a\nI4: S -> AA., $\nI5: A -> a., $\ngoto(I2, a) = I5\n"
	shared := "0{S'→•S[$] S→•AA[$] A→•a[a]} 1{S'→S•[$]} 2{S→A•A[$] A→•a[$]}"
	for name, key := range map[string]string{"I35": "35", "I3-5": "3-5", "I3,5": "3-5"} {
		reads(t, e, map[string]string{
			lr1 + "\n" + name + ": A -> a., a/$": shared + " 3{A→a•[a]} 4{S→AA•[$]} 5{A→a•[$]} 2-a-5 ‖ " +
				key + "{A→a•[$ a]} " + shared + " 4{S→AA•[$]} 2-a-" + key + " ‖ [3,5]",
		})
	}
}

func TestLALRStatesLeftApartStayApart(t *testing.T) {
	e := exam(t, "S -> A A\nA -> a | b", "collection method='lr1'", "collection method='lalr'")
	apart := "I0: S' -> .S, $\nI1: A -> b., a\nI2: A -> b., $\n"
	_, got, _ := strings.Cut(dumps(read(e, "1a)\n"+apart+"I3: A -> a., a\nI5: A -> a., $\n1b)\n"+strings.Replace(apart, "I2", "I35: A -> a., a/$\nI2", 1))), " ‖ ")
	if want := "0{S'→•S[$]} 1{A→b•[a]} 35{A→a•[$ a]} 2{A→b•[$]}"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestANumberIsNoMergedName(t *testing.T) {
	got := dumps(read(exam(t, "S -> A A A\nA -> a", "collection method='lr1'"), "I0: S' -> .S, $\nI2: A -> a., a\nI3: A -> a., $\nI23: A -> a., a"))
	if !strings.Contains(got, " 2{") || !strings.Contains(got, " 23{") {
		t.Errorf("got %s", got)
	}
}

func TestSingleItemSets(t *testing.T) {
	alike(t, exam(t, tiny, "closure items=['S -> a . S']", "goto items=['S -> . a S', 'S -> . b']; symbol='b'"), "{S→a•S S→•aS S→•b} ‖ {S→b•}", map[string]string{
		"headed":    "1a)\nS -> a.S\nS -> .aS\nS -> .b\n1b)\nS -> b.",
		"restated":  "Se I = { S -> a.S } allora\nclosure(I) = {\nS -> a.S\n\nS -> .aS\n\nS -> .b }\nCon J = {S -> .aS, S -> .b}\nsi ha goto(J, b) = { S -> b. }",
		"inline":    "closure({S -> a.S}) = {S -> a.S, S -> .aS, S -> .b}\ngoto({S -> .aS, S -> .b}, b) = closure({S -> b.}) = {S -> b.}",
		"announced": "La chiusura:\nS -> a.S\nS -> .aS\nS -> .b\n\nIl goto su b:\nS -> b.",
		"in steps":  "1a) parto da S -> a.S\naggiungo: S -> .aS, S -> .b\n1b) goto(I, b) = S -> b.",
	})
	reads(t, exam(t, tiny, "state method='lr0'; path='b a'"), map[string]string{
		"1a) ba non è un prefisso viabile":                     "{}",
		"1a) Viable, no conflicts":                             "blank",
		"1a) Nessun item":                                      "{}",
		"1a) After b we are in {S -> b.}, so ba is not viable": "{}",
		"1a) Dopo a: S -> a.S\nDopo ab: S -> b.":               "{S→b•}",
		"1a) goto(I3, a) = ∅":                                  "{}",
		"1a) I0: S' -> .S\nI3 = goto(I0,b): S -> b.":           "{S→b•}",
	})
}

func TestAugmentedGrammar(t *testing.T) {
	alike(t, exam(t, tiny, "augment"), "S'→S S→aS S→b", map[string]string{
		"alternatives": "S' -> S\nS -> aS | b",
		"numbered":     "(0) Z ::= S $\n(1) S ::= a S\n(2)   | b",
		"full stop":    "S0 → S\nS → aS\nS → b.",
	})
}
