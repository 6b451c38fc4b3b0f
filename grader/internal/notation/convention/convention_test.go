package convention_test

import (
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/notation/convention"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/rubric"
)

func infer(t *testing.T, grammar, text string) (habits, rewritten string) {
	t.Helper()
	exam, err := rubric.Parse("exam.toml", []byte("format = 1\n[[exercise]]\nid = '1'\ngrammar = '''"+grammar+"'''\nquestion = [{id = '1a', kind = 'items', points = 1}]"))
	if err != nil {
		t.Fatal(err)
	}
	var lines []layout.Line
	for line := range strings.SplitSeq(text, "\n") {
		lines = append(lines, layout.Line{Text: line})
	}
	before := slices.Clone(lines)
	script := convention.Infer(lex.New(exam.Questions()[0].Grammar), lines, exam.Questions())
	var found, texts []string
	for _, c := range script.Conventions {
		found = append(found, c.Written+"="+c.Meant)
	}
	for i, line := range script.Lines {
		if texts = append(texts, line.Text); lines[i].Text != before[i].Text {
			t.Errorf("the given line %q was changed", before[i].Text)
		}
	}
	return strings.Join(found, " "), strings.Join(texts, "\n")
}

func TestConventions(t *testing.T) {
	const (
		short = "S -> A b\nA -> a A | ε"
		long  = "stmt -> while expr stmt | print\nexpr -> expr + num | num"
	)
	for _, c := range []struct{ grammar, text, habits, rewritten string }{
		{short, "S ~~ .Ab\nA ~~ .aA\nA ~~ a.A\nA ~~ a.b", "~~=→", "S → .Ab\nA → .aA\nA → a.A\nA → a.b"},
		{short, "S gives A b\nA gives a A\nS gives A . b", "gives=→", "S → A b\nA → a A\nS → A . b"},
		{short, "S -> !Ab\nA -> a!A\nA -> aA!\nA -> a!b", "!=•", "S -> •Ab\nA -> a•A\nA -> aA•\nA -> a•b"},
		{short, "S -> [] A b, A -> a [] A, A -> a A []", "[]=•", "S -> • A b, A -> a • A, A -> a A •"},
		{short, "A -> a A | ε\nS -> | A b\nS -> A | b\nA -> a | A", "|=•", "A -> a A | ε\nS -> • A b\nS -> A • b\nA -> a • A"},
		{short, "Next(S) = {$}\nNext(A) = {b}", "Next=FOLLOW", "FOLLOW(S) = {$}\nFOLLOW(A) = {b}"},
		{short, "Anf(S) = {a, b}\nAnf(A) = {a, nix}", "Anf=FIRST nix=ε", "FIRST(S) = {a, b}\nFIRST(A) = {a, ε}"},
		{short, "FOLLOW(S) = {STOP}\n   a   b   STOP   S", "STOP=$", "FOLLOW(S) = {$}\n   a   b   $      S"},
		{short, "[S' -> .S, ¶]\n[A -> .aA, b]", "¶=$", "[S' -> .S, $]\n[A -> .aA, b]"},
		{long, "FIRST(S) = {w, p}\nFIRST(E) = {n}\nS -> w . E S\nS -> . p\nE -> . n", "E=expr S=stmt n=num p=print w=while", ""},
		{long, "X -> loop Y X | print\nY -> Y + num | num", "X=stmt Y=expr loop=while", ""},
		{short, "S rewrites as A b\nA rewrites as a A\nS rewrites as A . b", "rewrites as=→", "S → A b\nA → a A\nS → A . b"},
		{short, "(Z, S, 0)\n(Z, S, 1)\n(S, Ab, 1)\n(S, Ab, 2)\n(A, aA, 0)\n(A, aA, 2)\n(A, bb, 1)", "(Z, S, 0)=S' → • S",
			" S' → • S \n S' → S • \n S → A • b \n S → A b • \n A → • a A \n A → a A • \n(A, bb, 1)"},
		{short, "S -> A b\n       ^\nA -> a A\n     ^\nA -> a A\n         ^", "^=S -> A  • b", "S -> A  • b  \n\nA ->  • a A  \n\nA -> a A  •  \n"},
		{short, "A ->\n  . a A\n  | .\nS:\n  . A b", "", "\nA → . a A\nA → .\n\nS → . A b"},

		// A slip is no convention, and a token that has a meaning keeps it.
		{short, "FOLLOW(S) = {x}\nFOLLOW(A) = {b}", "", ""},
		{short, "FOLLOW(S) = {ε}\nFOLLOW(A) = {b}", "", ""},
		{short, "FOLLOW(S) = {b}\nFOLLOW(A) = {$}", "", ""},
		{short, "FOLLOW(S) = {$}\nGuide(S) = {$}\nGuide(A) = {b}", "", ""},
		{short, "Next(S) = {a}\nNext(A) = {$}", "", ""},
		{short, "S -> A b\nA -> a x A", "", ""},
		{"L -> id id | id", "L -> id id\nL -> id id\nL -> id id", "", ""},
		{"S -> ( S ) | a", "r1 (S -> (S))  r1 (S -> (S))  r1 (S -> (S))", "", ""},
		{short, "(0) Z -> S\n(1) S -> A b\n(2) A -> a A\n(3) A -> ε", "", ""},
		{short, "A -> S b\nS -> a S | ε", "", ""},
	} {
		if c.rewritten == "" {
			c.rewritten = c.text
		}
		if habits, rewritten := infer(t, c.grammar, c.text); habits != c.habits || rewritten != c.rewritten {
			t.Errorf("%q\n got %q in %q\nwant %q in %q", c.text, habits, rewritten, c.habits, c.rewritten)
		}
	}
}
