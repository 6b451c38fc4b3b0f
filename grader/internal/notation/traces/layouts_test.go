package traces_test

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

const (
	tiny  = "S -> a S | b"
	lists = "S -> ( L ) | id\nL -> L , S | S"
)

// A question asks for the SLR(1) trace of an input.
type question struct{ grammar, input string }

// reading gives the steps that a script's text reads as, with the doubts that hold even if they are right.
func (q question) reading(t *testing.T, text string) string {
	t.Helper()
	const form = "format = 1\n[[exercise]]\nid = '1'\ngrammar = %q\nquestion = [{id = '1a', kind = 'trace', method = 'slr', input = %q, points = 1}]"
	exam, err := rubric.Parse("test.toml", fmt.Appendf(nil, form, q.grammar, q.input))
	if err != nil {
		t.Fatal(err)
	}
	a := notation.New(exam).Read(notation.Submission{Files: []document.File{{Name: "s.txt", Text: text}}}).Exercises[0].Answers[0]
	trace, ok := a.Value.(*answer.Trace)
	if !ok {
		return "blank"
	}
	var steps []string
	for _, step := range trace.Steps {
		steps = append(steps, spell(a.Question.Grammar, step))
	}
	got := strings.Join(steps, "; ")
	for _, doubt := range a.Doubts {
		if !doubt.IfWrong {
			got += fmt.Sprintf(" !%s@%d", map[answer.Reason]string{answer.Unread: "unread", answer.Ambiguous: "ambiguous"}[doubt.Reason], doubt.Pos.Line)
		}
	}
	return got
}

func spell(g *lr.Grammar, step answer.Step) string {
	word := func(symbols ...lr.Symbol) (text string) {
		for _, symbol := range symbols {
			text += g.Name(symbol)
		}
		return text
	}
	text := strings.ReplaceAll(strings.Trim(fmt.Sprint(step.States), "[]"), " ", ",")
	if step.HasSymbols {
		text += " <" + word(step.Symbols...) + ">"
	}
	if step.HasInput {
		text += " " + word(step.Input...) + "$"
	}
	a := step.Action
	text += " " + [...]string{"", "s", "r", "acc", "err"}[a.Kind] + string(a.Target)
	if a.HasNumber {
		text += fmt.Sprint(a.Number)
	}
	if a.Rule != nil {
		text += "(" + word(a.Rule.Head) + "→" + word(a.Rule.Body...) + ")"
	}
	return strings.TrimSpace(text)
}

func reads(t *testing.T, q question, wants map[string]string) {
	t.Helper()
	for text, want := range wants {
		if got := q.reading(t, text); got != want {
			t.Errorf("%q\n got %s\nwant %s", text, got, want)
		}
	}
}

func alike(t *testing.T, q question, want string, habits map[string]string) {
	t.Helper()
	for habit, text := range habits {
		t.Run(habit, func(t *testing.T) { reads(t, q, map[string]string{text: want}) })
	}
}

func TestTraceLayouts(t *testing.T) {
	e := question{tiny, "a b"}
	alike(t, e, "0 <> ab$ s2; 0,2 <a> b$ s3; 0,2,3 <ab> $ r2; 0,2,4 <aS> $ r1; 0,1 <S> $ acc", map[string]string{
		"two columns":   "| | Stack | Symbols | Input | Action |\n|-|-|-|-|-|\n|(1)|0|$|ab$|s2|\n|(2)|0 2|$a|b$|shift to 3|\n|(3)|0 2 3|$ab|$|r2|\n|(4)|0 2 4|$aS|$|reduce 1|\n|(5)|0 1|$S|$|accept|",
		"interleaved":   "Pila      Input   Azione\n0         a b $   s2\n0 a 2     b $     s3\n0 a 2 b 3   $     r2\n0 a 2 S 4   $     r1\n0 S 1       $     accetta",
		"run together":  "1\t0\tab#\tS2\n2\t0a2\tb#\tS3\n3\t0a2b3\t#\tR2\n4\t0a2S4\t#\tR1\n5\t0S1\t#\tACC",
		"digits only":   "0 | | ab$ | s2\n02 | a | b$ | s3\n023 | ab | $ | r2\n024 | aS | $ | r1\n01 | S | $ | acc",
		"tuples":        "(0, ε, ab$) s2\n(02, a, b$) s3\n(023, ab, $) r2\n(024, aS, $) r1\n(01, S, $) Accept!",
		"in two parts":  "| Stack | Input | Action |\n|-|-|-|\n|0|ab$|s2|\n|0 a 2|b$|s3|\n\nThen:\n\n| Stack | Input | Action |\n|-|-|-|\n|0 a 2 b 3|$|r2|\n|0 a 2 S 4|$|r1|\n|0 S 1|$|accept (no error)|",
		"ditto marks":   "Stack      Action  Input\n0          s2      a b $\n0 a 2      s3      b   $\n0 a 2 b 3  r2          $\n0 a 2 S 4  r1      \"\n0 S 1      done    \"",
		"single space":  "0 ab$ s2\n0 a 2 b$ s3\n0 a 2 b 3 $ r2\n0 a 2 S 4 $ r1\n0 S 1 $ acc",
		"goto rows":     "[s0], .ab$, read input + goto s2\n[s0, a, s2], a.b$, s3\n[s0, a, s2, b, s3], ab.$, r2\n[s0, a, s2, S], ab.$, goto s4\n[s0, a, s2, S, s4], ab.$, r1\n[s0, S], $, goto 1\n[s0, S, s1], $, accept",
		"keyed":         "Stack: 0, Input: ab$, Action: s2\nStack: 0 a 2, Input: b$, Action: s3\nStack: 0 a 2 b 3, Input: $, Action: r2\nStack: 0 a 2 S 4, Input: $, Action: r1\nStack: 0 S 1, Input: $, Action: acc",
		"in a sentence": "pila 0, input ab$: s2\npila 0 a 2, input b$: s3\npila 0 a 2 b 3, input $: r2\npila 0 a 2 S 4, input $: r1\npila 0 S 1, input $: acc",
		"no first row":  "action   stack     remaining\ns2       0 a 2     b$\ns3       0 a 2 b 3   $\nr2       0 a 2 S 4   $\nr1       0 S 1     $\naccept",
		"input first":   "Input\tStack\tAction\nab$\t0\ts2\nb$\t0 a 2\ts3\n$\t0 a 2 b 3\tr2\n$\t0 a 2 S 4\tr1\n$\t0 S 1\tacc",
		"top on left":   "0\tab$\ts2\n2 a 0\tb$\ts3\n3 b 2 a 0\t$\tr2\n4 S 2 a 0\t$\tr1\n1 S 0\t$\tacc",
		"action after":  "0\tab$\n0 a 2\tb$\ts2\n0 a 2 b 3\t$\ts3\n0 a 2 S 4\t$\tr2\n0 S 1\t$\tr1\naccept",
		"end shifted":   "0\tab$\ts2\n0 a 2\tb$\ts3\n0 a 2 b 3\t$\tr2\n0 a 2 S 4\t$\tr1\n0 S 1\t$\ts5\n0 S 1 $ 5\tε\tacc",
		"and another":   "0\tab$\ts2\n0 a 2\tb$\ts3\n0 a 2 b 3\t$\tr2\n0 a 2 S 4\t$\tr1\n0 S 1\t$\tacc\n0\ta$\ts2\n0 a 2\t$\terror",
	})
	reads(t, e, map[string]string{
		"$\tab$\tshift\n$a\tb$\tshift b\n$ab\t$\treduce by S -> b\n$aS\t$\terrore":                                 "<> ab$ s; <a> b$ s; <ab> $ r(S→b); <aS> $ err",
		"$ | a b $     shift\n$ a | b $     shift\n$ a b | $     reduce S -> b":                                    "<> ab$ s; <a> b$ s; <ab> $ r(S→b)",
		"0\tab$\ts9\n09\tb$\ts10\n09(10)\t$\tr2":                                                                   "0 ab$ s9; 0,9 b$ s10; 0,9,10 $ r2",
		"6. (0, ab$) ⊢ (0 2, b$) ⊢ (0 2 3, $)":                                                                     "0 ab$; 0,2 b$; 0,2,3 $",
		"1. 0 | ab$ | s2\n2. 0 2 | b$ | s3\n3. 0 2 3 | $ | r2":                                                     "0 ab$ s2; 0,2 b$ s3; 0,2,3 $ r2",
		"(0, ab$) |- (0 2, b$) |- (0 2 3, $)":                                                                      "0 ab$; 0,2 b$; 0,2,3 $",
		"1a) Le mosse sono: s2, s3, r2":                                                                            "s2; s3; r2",
		"Stack  Input  Action\n$      b $    shift\n$ b    $      reduce\n              S -> b\n$ S    $      acc": "<> b$ s; <b> $ r(S→b); <S> $ acc !ambiguous@2",
		"| Stack | Input | Action | Goto |\n|-|-|-|-|\n|0|ab$|s2||\n|0 2|b$|s3||\n|0 2 3|$|r2|1|\n|0 2 4|$|r1||":   "0 ab$ s2; 0,2 b$ s3; 0,2,3 $ r2; 0,2,4 $ r1 !ambiguous@5",
		"1a) s2, s3, r2, r1, acc":                                                                                  "s2; s3; r2; r1; acc",
		"States :: 0|ab$\nthen\nStates :: 0 2|b$\nStates :: 0 2 3|$\nThe input is accepted":                        "0 ab$; 0,2 b$; 0,2,3 $ acc",
		"0\tab$\ts9\n09\tb$\ts10\n0910\t$\tr2\n0911\t$\tr1\n01\t$\tacc":                                            "0 ab$ s9; 0,9 b$ s10; 0,9,10 $ r2; 0,9,11 $ r1; 0,1 $ acc",
		"0\tbb$\ts3\n0 3\tb$\terror":                                                                               "0 bb$ s3; 0,3 b$ err !ambiguous@1",
	})
}

func TestAGotoAfterUnknownWordsIsAStep(t *testing.T) {
	got := question{tiny, "b"}.reading(t, "0\tb$\txyz 3\n0 b 3\t$\tzyx 2, goto 1\n0 S 1\t$\tacc")
	if !strings.Contains(got, "0,3 <b> $") {
		t.Errorf("got %s", got)
	}
}

func TestDigitsAsTerminals(t *testing.T) {
	reads(t, question{"S -> 0 S 1 | 0 1", "0 1"}, map[string]string{
		"Stack\tInput\tAction\n0\t01$\ts2\n0 2\t1$\ts4":               "0 01$ s2; 0,2 1$ s4",
		"Stack\tInput\tAction\n0\t01$\tshift 0\n0 2\t1$\tshift 1":     "0 01$ s; 0,2 1$ s",
		"Stack\tSymbols\tInput\tAction\n0\t\t01$\ts2\n0 2\t0\t1$\ts4": "0 <> 01$ s2; 0,2 <0> 1$ s4",
	})
}

func TestATerminalIsNoAction(t *testing.T) {
	reads(t, question{"S -> s d", "s s"}, map[string]string{
		"0\tss$\tshift 2\n0 2\ts$\tno entry for s in state 2, error": "0 ss$ s2; 0,2 s$ err",
	})
}

func TestBracketsOnTheStack(t *testing.T) {
	alike(t, question{lists, "( id , id )"}, "0 <> (id,id)$ s2; 0,2 <(> id,id)$ s3; 0,2,3 <(id> ,id)$ r2", map[string]string{
		"unclosed":    "(0\tε\t(id,id)$\ts2\n(0,2\t(\tid,id)$\ts3\n(0,2,3\t(id\t,id)$\tr2",
		"interleaved": "0\t(id,id)$\ts2\n0(2\tid,id)$\ts3\n0(2id3\t,id)$\tr2",
	})
}

func TestTheSignAfterALabelMayBeATerminal(t *testing.T) {
	alike(t, question{"S -> n = n", "n = n"}, "0 n=n$ s2; 0,2 =n$ s3; 0,2,3 n$ s4; 0,2,3,4 $ r1; 0,1 $ acc", map[string]string{
		"known labels":   "stack 0, input n = n $: s2\nstack 0 2, input = n $: s3\nstack 0 2 3, input n $: s4\nstack 0 2 3 4, input $: r1\nstack 0 1, input $: acc",
		"unknown labels": "pino 0, loput n = n $: s2\npino 0 2, loput = n $: s3\npino 0 2 3, loput n $: s4\npino 0 2 3 4, loput $: r1\npino 0 1, loput $: acc",
		"with signs":     "stack = 0, input = n = n $: s2\nstack = 0 2, input = = n $: s3\nstack = 0 2 3, input = n $: s4\nstack = 0 2 3 4, input = $: r1\nstack = 0 1, input = $: acc",
	})
}
