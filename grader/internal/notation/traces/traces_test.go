package traces_test

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/grader/internal/notation/find"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// read gives the states and the action of each step in a text about S → a S | b | 9, and then the doubts.
func read(t *testing.T, text string) string {
	t.Helper()
	g, err := lr.NewGrammar([]lr.Rule{{Head: "S", Body: []string{"a", "S"}}, {Head: "S", Body: []string{"b"}}, {Head: "S", Body: []string{"9"}}})
	if err != nil {
		t.Fatal(err)
	}
	var lines []layout.Line
	for line := range strings.SplitSeq(text, "\n") {
		lines = append(lines, layout.Line{Text: line})
	}
	var out []string
	for _, trace := range find.All(lex.New(g), lines, false).Traces {
		for _, s := range trace.Steps {
			kind := [...]string{"", "s" + string(s.Action.Target), fmt.Sprint("r", s.Action.Number), "acc", "err"}[s.Action.Kind]
			out = append(out, fmt.Sprint(s.States, kind))
		}
		for _, doubt := range trace.Doubts {
			if !doubt.IfWrong {
				out = append(out, "?"+doubt.Text)
			}
		}
	}
	return strings.Join(out, " ")
}

func TestTraces(t *testing.T) {
	const whole = "[0]s2 [0 2]s3 [0 2 3]r2 [0 2 4]r1 [0 1]acc"
	for name, c := range map[string]struct{ text, want string }{
		"unknown titles and words": {"Pino|Syöte|Teko\n0|ab|mene 2\n0 2|b|mene 3\n0 2 3|ε|supista 2\n0 2 4|ε|supista 1\n0 1|ε|valmis", whole},
		"signs":                    {"0|ab$|+2\n0 2|b$|+3\n0 2 3|$|-2\n0 2 4|$|-1\n0 1|$|acc", whole},
		"columns that repeat":      {"State|Stack|Symbol|Input|Action\n0|0|a|ab$|s2\n2|0 2|b|b$|s3\n3|0 2 3|$|$|r2\n4|0 2 4|$|$|r1\n1|0 1|$|$|acc", whole},
		"a top that differs":       {"State|Stack|Input|Action\n0|0|ab$|s2\n7|0 2|b$|s3\n3|0 2 3|$|r2\n4|0 2 4|$|r1\n1|0 1|$|acc", whole + " ?7"},
		"halves as shifts":         {"0|ab$|s2\n0 2|b$|s3\n0 2 3|$|r2\n0 2|$|s4\n0 2 4|$|r1\n0|$|s1\n0 1|$|acc", whole},
		"a half that differs":      {"0|ab$|s2\n0 2|b$|s3\n0 2 3|$|r2\n0 2|$|s5\n0 2 4|$|r1\n0|$|s1\n0 1|$|acc", whole + " ?s5"},
		"left sides put back":      {"0|ab$|s2\n0 2|b$|s3\n0 2 3|$|r2\n0 2|S$|s4\n0 2 4|$|r1\n0|S$|s1\n0 1|$|acc", whole},
		"a goto that differs":      {"0|ab$|s2\n0 2|b$|s3\n0 2 3|$|r2, goto 5\n0 2 4|$|r1, goto(0,S) = 1\n0 1|$|acc", whole + " ?5"},
		"two actions":              {"0|ab$|s2\n0 2|b$|s3 or r1\n0 2 3|$|r2\n0 2 4|$|r1\n0 1|$|acc", whole + " ?s3 or r1"},
		"no action":                {"0|ab$|s2\n0 2|b$|???\n0 2 3|$|r2", "[0]s2 [0 2] [0 2 3]r2 ????"},
		"told":                     {"With stack 0 we shift 2.\nThe stack is now 0 2, so shift 3.\nFrom the stack 0 2 3, reduce by 2.", "[0]s2 [0 2]s3 [0 2 3]r2"},
		"merged names":             {"0|ab$|s2\n0 2|b$|s5&10\n0 2 5&10|$|r2", "[0]s2 [0 2]s5-10 [0 2 5-10]r2"},
		"glued names of a table":   {";a;b;$\n0;s24;s610\n24;s24;s610\n610;;;r2\n\n0|ab$|s24\n024|b$|s610\n024610|$|r2", "[0]s24 [0 24]s610 [0 24 610]r2"},
		"a digit between states":   {"0|9$|s5\n0 9 5|$|r3\n0 S 1|$|acc", "[0]s5 [0 5]r3 [0 1]acc"},
		"sets are no trace":        {"X|Next\nS|a b $\nS|b $\nS|$", ""},
	} {
		if got := read(t, c.text); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.want)
		}
	}
}
