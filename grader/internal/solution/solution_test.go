package solution

import (
	"bytes"
	"encoding/json"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// awkward has symbols and a title that mean something in every format.
const awkward = `
[exam]
title = "100% <b>LR</b> & \\co_2 #1: perché Ж ≥ α"
language = "it"
[[exercise]]
grammar = '''
S_1 -> S_1 '|' T' | T' | S_1 , S_1
T' -> [ S_1 ] | { T' } | * | / | < | & | % | \ | ~ | ^ | '"' | #
'''
question = [
  { id = "1/a", kind = "table", method = "lalr", points = 1 },
  { id = "1:a", kind = "trace", method = "lalr", input = "[ * ] | <", points = 1 },
]`

func example(t *testing.T, name string) *rubric.Exam {
	t.Helper()
	exam, err := rubric.Load(filepath.Join("../../../rubrics", name+".toml"))
	if name == "awkward" {
		exam, err = rubric.Parse(name, []byte(awkward))
	}
	if err != nil {
		t.Fatal(err)
	}
	return exam
}

func solved(t *testing.T, exam *rubric.Exam, format Format) string {
	t.Helper()
	var out strings.Builder
	if err := Write(&out, exam, format); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestAnswers(t *testing.T) {
	for name, wanted := range map[string][]string{
		"expressions": {
			"FOLLOW(T) = { +, *, ), $ }", "I8:\n  E → E • + T\n  F → ( E • )\n  goto(I8, +) = I6\n",
			"| 2     | r2 | s7 |    | r2  |    | r2  |", "E ⇒ E + T\n  ⇒ E + T * F\n", "Handle: T * F (T → T * F)", "| ) $         | error ",
		},
		"lalr-not-slr": {
			"State I2, on =: shift/reduce conflict", "[L → • * R, =/$]", "The grammar is LALR(1), but it is not SLR(1).",
			"on =; prefix: L; items: [S → L • = R], [R → L •]",
		},
		"lr1-not-lalr":   {"I6 + I9", "a A d is not a viable prefix.", "on c: reduce/reduce conflict", "The grammar is not LALR(1)."},
		"precedence":     {"State I5, on +: reduce E → E + E\nState I5, on *: shift 4\n"},
		"dangling-else":  {"s7/r1", "The grammar is not LR(1)."},
		"ll1-and-design": {"Nullable = { A, B }", "FIRST(A) = { a, ε }", "| A → ε "},
		"varianti":       {"Esercizio 1, variante A", "Esercizio 1, variante B"},
	} {
		got := solved(t, example(t, name), Text)
		for _, want := range wanted {
			if !strings.Contains(strings.Join(strings.Fields(got), " "), strings.Join(strings.Fields(want), " ")) {
				t.Errorf("%s lacks %q", name, want)
			}
		}
	}
}

func TestGrammarFormats(t *testing.T) {
	g, err := lr.ParseGrammar("S -> a | ε")
	if err != nil {
		t.Fatal(err)
	}
	const sets = `{"productions":[{"head":"S'","body":["S"]},{"head":"S","body":["a"]},{"head":"S","body":[]}],"first":{"S":["a","ε"]},"follow":{"S":["$"]},`
	for _, c := range []struct {
		method lr.Method
		format Format
		want   string
	}{
		{lr.LR0, JSON, sets + `"states":[{"items":[{"production":0,"dot":0},{"production":1,"dot":0},{"production":2,"dot":0}],"actions":{"$":["r2"],"S":["g1"],"a":["s2","r2"]}},`},
		{lr.LALR, JSON, `{"items":[{"production":0,"dot":1,"lookaheads":["$"]}],"actions":{"$":["acc"]}}`},
		{lr.LL1, JSON, sets + `"table":{"S":{"$":[2],"a":[1]}}}`},
		{lr.LR0, Summary, "2 productions, 1 terminal, 1 nonterminal\nLR(0): 3 states, 1 conflict (1 shift/reduce, 0 reduce/reduce)\n"},
		{lr.LL1, Summary, "LL(1): 0 conflicts\n"},
		{lr.SLR, Dot, `a0_0 -> a0_2 [label="a"];`},
		{lr.SLR, Markdown, "La grammatica è SLR(1)."},
	} {
		var out strings.Builder
		if err := WriteGrammar(&out, g, c.method, c.format, phrase.Italian); err != nil || !strings.Contains(out.String(), c.want) {
			t.Errorf("%v %s: %v, want %s in\n%s", c.method, c.format, err, c.want, out.String())
		}
	}
	if WriteGrammar(io.Discard, g, lr.LL1, Dot, phrase.English) == nil || WriteGrammar(io.Discard, g, lr.LR0, "pdf", phrase.English) == nil {
		t.Error("an impossible format was accepted")
	}
}

func TestTextStaysText(t *testing.T) {
	exam := example(t, "awkward")
	if page := solved(t, exam, HTML); strings.Contains(page, "<b>") || !strings.Contains(page, "&lt;b&gt;") {
		t.Error("the title is not escaped in HTML")
	}
	if !json.Valid([]byte(solved(t, exam, JSON))) {
		t.Error("the JSON is malformed")
	}
}

func TestOtherProgramsAcceptTheOutput(t *testing.T) {
	for format, command := range map[Format][]string{
		LaTeX: {"pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-draftmode", "solution.tex"},
		Dot:   {"dot", "-Tcanon", "solution.tex"},
	} {
		t.Run(command[0], func(t *testing.T) {
			if _, err := exec.LookPath(command[0]); err != nil {
				t.Skipf("%s is not installed", command[0])
			}
			exam := example(t, "awkward")
			if format == Dot {
				exam.Exercises = append(exam.Exercises, example(t, "varianti").Exercises...)
			} else {
				exam.Exercises = append(exam.Exercises, example(t, "expressions").Exercises...)
			}
			cmd := exec.Command(command[0], command[1:]...)
			cmd.Dir = t.TempDir()
			if err := os.WriteFile(filepath.Join(cmd.Dir, "solution.tex"), []byte(solved(t, exam, format)), 0o600); err != nil {
				t.Fatal(err)
			}
			if out, err := cmd.CombinedOutput(); err != nil {
				t.Errorf("%v\n%s", err, out)
			}
		})
	}
}

func TestOnly(t *testing.T) {
	exam, err := Only(example(t, "varianti"), "b")
	if err != nil {
		t.Fatal(err)
	}
	if got := solved(t, exam, Summary); strings.Contains(got, "variante A") || !strings.Contains(got, "variante B") {
		t.Errorf("got %s", got)
	}
	if _, err := Only(example(t, "varianti"), "C"); err == nil || !strings.Contains(err.Error(), "A, B") {
		t.Errorf("got %v", err)
	}
}

func TestTemplateGivesNothingAway(t *testing.T) {
	for name, secret := range map[string]string{"precedence": "(0) E", "ll1-and-design": "x P z", "varianti": "a b b c"} {
		var out strings.Builder
		if err := Template(&out, example(t, name), Markdown, ""); err != nil || strings.Contains(out.String(), secret) {
			t.Errorf("%s: %v\n%s", name, err, out.String())
		}
		for line := range strings.Lines(out.String()) {
			if !strings.ContainsAny(line[:1], "#><\n") {
				t.Errorf("%s: %q is neither heading, quotation nor comment", name, line)
			}
		}
	}
}

func TestWorkbookHasASheetForEachQuestion(t *testing.T) {
	var out bytes.Buffer
	if err := Template(&out, example(t, "awkward"), XLSX, ""); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	rows, err := book.GetRows("1_a (2)")
	if err != nil || len(book.GetSheetList()) != 2 || len(rows) != 2 || rows[0][0] != "1:a" {
		t.Errorf("got %q in %q, %v", rows, book.GetSheetList(), err)
	}
}

func TestStarterRubricLoads(t *testing.T) {
	data, err := fs.ReadFile(Starter(), "esame.toml")
	if err != nil {
		t.Fatal(err)
	}
	if exam, err := rubric.Parse("esame.toml", data); err != nil || exam.Warnings != nil {
		t.Errorf("%v, %+v", err, exam)
	}
}

func TestEveryKindHasASolver(t *testing.T) {
	for kind := range rubric.Kinds() {
		if solvers[kind] == nil {
			t.Errorf("%s has no solver", kind)
		}
	}
}
