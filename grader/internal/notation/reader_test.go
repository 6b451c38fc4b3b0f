package notation_test

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/rubric"
)

// Grammars that the tests share.
const (
	tiny      = "S -> a S | b"
	optional  = "S -> A b\nA -> a A | ε"
	lists     = "S -> ( L ) | id\nL -> L , S | S"
	operators = "E -> E + E | E * E | E / E | id"
)

// exam makes an exercise of questions 1a, 1b … given as "table method='slr'".
func exam(t testing.TB, grammar string, questions ...string) *rubric.Exam {
	t.Helper()
	return parse(t, "format = 1\n"+exercise("1", grammar, questions...))
}

func exercise(id, grammar string, questions ...string) string {
	text := fmt.Sprintf("[[exercise]]\nid = %q\ngrammar = '''\n%s\n'''\n", id, grammar)
	for i, question := range questions {
		kind, keys, _ := strings.Cut(question, " ")
		text += fmt.Sprintf("[[exercise.question]]\nid = '%s%c'\nkind = %q\npoints = 1\n%s\n", id, 'a'+i, kind, strings.ReplaceAll(keys, "; ", "\n"))
	}
	return text
}

func parse(t testing.TB, text string) *rubric.Exam {
	t.Helper()
	e, err := rubric.Parse("test.toml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func read(e *rubric.Exam, text string) *answer.Script {
	return notation.New(e).Read(notation.Submission{Files: []document.File{{Name: "s.txt", Text: text}}})
}

// dumps gives every answer of a script, parted by " ‖ ".
func dumps(script *answer.Script) string {
	return each(script.Exercises, " ‖ ", func(e answer.Exercise) string { return each(e.Answers, " ‖ ", dump) })
}

// alike checks that each text reads as the same answers.
func alike(t *testing.T, e *rubric.Exam, want string, texts map[string]string) {
	t.Helper()
	for habit, text := range texts {
		if got := dumps(read(e, text)); got != want {
			t.Errorf("%s:\n%s\n got %s\nwant %s", habit, text, got, want)
		}
	}
}

// reads checks what each text reads as.
func reads(t *testing.T, e *rubric.Exam, wants map[string]string) {
	t.Helper()
	for text, want := range wants {
		if got := dumps(read(e, text)); got != want {
			t.Errorf("%q\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestHeadings(t *testing.T) {
	e := exam(t, tiny, "first", "follow")
	texts := map[string]string{}
	for _, heading := range []string{"1%s)", "## 1%s", "Esercizio 1%s", "Domanda 1%s:", "Question 1%s.", "1.%s", "(%s)", "%s)", "Es. 1 (%s)", "**1%s**", "Esercizio 1, punto %s", "[1%s]", "Answer to 1%s", "--- 1%s ---", "1%s - insiemi"} {
		texts[heading] = fmt.Sprintf(heading+"\nS: a, b\n\n"+heading+"\nS: $\n", "a", "b")
	}
	texts["on one line"] = "1a) S = {a, b} 1b) S = {$}"
	texts["an earlier id opens a sentence"] = "1a) S = {a, b}\n1b)\n1a helps here\nS = {$}"
	texts["capitals"] = "A) S = {a, b}\nB) S = {$}"
	texts["out of order"] = "1b) S = {$}\n1a) S = {a, b}"
	texts["the student's letters are not the exam's"] = "a) FOLLOW(S) = {$}\nb) FIRST(S) = {a, b}"
	alike(t, e, "S={a b} ‖ S={$}", texts)
}

func TestHeadingsOfSeveralExercises(t *testing.T) {
	e := parse(t, exercise("1", tiny, "classify method='slr'")+exercise("2", tiny, "classify method='lr0'"))
	alike(t, e, "+SLR(1) ‖ -LR(0)", map[string]string{
		"numbers over letters":             "1)\na) Yes\n\n2.\na) No",
		"numbers and letters":              "1) a) Yes\n2) a) No",
		"Q and a number":                   "Q1\nIt is SLR(1)\nQ2\nIt is not LR(0)",
		"numbered points, and a look back": "Esercizio 1\nPunto 2\nÈ SLR(1)\nEsercizio 2\nEsercizio 1 aveva lo stesso metodo\nNon è LR(0)",
		"dots":                             "1.a Y\n2.a N",
	})
	reads(t, e, map[string]string{"1.1 it is\n2.1 it is not": "+SLR(1) ‖ -LR(0)"})
}

// A loose reading is doubted only if marking finds it wrong.
func TestLooseReadingsAreReserved(t *testing.T) {
	for _, c := range []struct {
		question, text string
		loose          bool
	}{
		{"classify method='slr'", "La grammatica non è SLR(1).", false},
		{"nullable", "Only S is not nullable", true},
		{"conflicts method='slr'", "I2, on a: shift/reduce, because nothing there tells them apart", false},
		{"classify method='slr'", "Direi di sì, ogni cella ha una sola azione.", false},
		{"conflicts method='slr'", "I2, on a: shift/reduce", false},
		{"conflicts method='slr'", "Non disegno tutto quanto, comunque direi che in I2 troviamo un conflitto", true},
		{"table method='slr'", "    a    b    $\n0   s2   s3\n1             acc", false},
		{"table method='slr'", "st a b $ S\n0 s2 s3\n1 acc", true},
		{"table method='lr0'", "\ta\tb\t$\n0\ts2\ts3\n3\tr2", true},
		{"collection method='lr0'", "I0: S' -> .S\nI1: S' -> S.", false},
		{"collection method='lr0'", "I0: S' -> .S\nI1: S' -> S.  /--\\ ^ S -> b.", true},
	} {
		a := read(exam(t, tiny, c.question), c.text).Exercises[0].Answers[0]
		if loose := len(a.Doubts) > 0 && a.Doubts[0].IfWrong; a.Value == nil || loose != c.loose {
			t.Errorf("%q: got %s with doubts %v", c.text, dump(a), a.Doubts)
		}
	}
}

func TestWordingIsNoAnswer(t *testing.T) {
	reads(t, exam(t, tiny, "classify method='slr'; text='La grammatica è SLR(1) oppure no.'"), map[string]string{
		"1a) La grammatica è SLR(1) oppure no. (2 punti)":   "blank",
		"1a) La grammatica è SLR(1) oppure no. Non è SLR.":  "-SLR(1)",
		"1a) La grammatica è SLR(1) oppure no.\nè SLR(1)\n": "+SLR(1)",
	})
}

func TestFileNamesAndColumnsAreHeadings(t *testing.T) {
	e := exam(t, tiny, "first", "follow")
	for _, files := range [][]document.File{
		{{Name: "s001_1b.txt", Text: "S: $"}, {Name: "es1a.txt", Text: "S: a, b"}},
		{{Name: "x", Title: "Response 1", Text: "S: a, b"}, {Name: "y", Title: "Response 2", Text: "S: $"}},
		{{Name: "x", Title: "1b. FOLLOW", Text: "S: $"}, {Name: "y", Title: "1a. FIRST", Text: "S: a, b"}},
	} {
		if got := dumps(notation.New(e).Read(notation.Submission{Files: files})); got != "S={a b} ‖ S={$}" {
			t.Errorf("%v: got %s", files, got)
		}
	}
}

func TestTranscriptionReplacesOneAnswer(t *testing.T) {
	e := exam(t, tiny, "first", "follow")
	script := notation.New(e).Read(notation.Submission{
		Files:          []document.File{{Name: "s.txt", Text: "1a) FIRST(S) = {a}\n1b) ???x"}},
		Transcriptions: map[string]string{"1b": "S: $"},
	})
	if got := dumps(script); got != "S={a} ‖ S={$}" {
		t.Errorf("got %s", got)
	}
}

func TestExercisesByHeadingThenByFit(t *testing.T) {
	e := parse(t, "format = 1\n"+exercise("1", tiny, "first", "classify method='slr'")+exercise("2", lists, "first", "classify method='slr'"))
	first, second := "FIRST(S) = {a, b}\nÈ SLR(1).\n\n", "FIRST(S) = {(, id}\nFIRST(L) = {(, id}\nNon è SLR(1).\n\n"
	alike(t, e, "S={a b} ‖ +SLR(1) ‖ S={( id}; L={( id} ‖ -SLR(1)", map[string]string{
		"by fit":             first + second,
		"by fit, reversed":   second + first,
		"exercise headings":  "Esercizio 2\n" + second + "Esercizio 1\n" + first,
		"ordinals":           "Secondo esercizio\n" + second + "Primo esercizio\n" + first,
		"letters under them": "Exercise 1\na) S: a, b\nb) yes\nExercise 2\na) S: (, id\nL: (, id\nb) no",
	})
}

func TestVariants(t *testing.T) {
	e := parse(t, `format = 1
[[exercise]]
id = "1"
[[exercise.variant]]
name = "A"
grammar = "S -> a S | b"
[[exercise.variant]]
name = "B"
grammar = "S -> S a | b"
[[exercise.question]]
id = "1a"
kind = "first"
points = 1
`)
	items := "I0: S' -> .S, S -> .Sa, S -> .b\nI1: S' -> S., S -> S.a\nI2: S -> Sa.\n"
	for _, c := range []struct{ roster, text, variant, want string }{
		{"", items + "FIRST(S) = {b}", "B", "S={b}"},
		{"", "Fila B\nFIRST(S) = {b}", "B", "S={b}"},
		{"b", "FIRST(S) = {b}", "B", "S={b}"},
		{"", "FIRST(S) = {b}", "B", "S={b} !variant@1"},
		{"A", items + "FIRST(S) = {b}", "B", "S={b} !variant@1"},
	} {
		script := notation.New(e).Read(notation.Submission{Files: []document.File{{Text: c.text}}, Variant: c.roster})
		if got, variant := dumps(script), script.Exercises[0].Variant.Name; got != c.want || variant != c.variant {
			t.Errorf("roster %q, %q: got %s in %s, want %s in %s", c.roster, c.text, got, variant, c.want, c.variant)
		}
	}
}

func TestOversizedAnswers(t *testing.T) {
	var states strings.Builder
	for i := range 1100 {
		fmt.Fprintf(&states, "I%d: S -> a.S\n", i)
	}
	e := exam(t, tiny, "collection method='lr0'")
	for _, text := range []string{states.String(), strings.Repeat("x", 30_000), strings.Repeat("x\n", 60_000)} {
		if got := dumps(read(e, text)); !strings.Contains(got, "!oversized") {
			t.Errorf("%.20q…: got %.80s", text, got)
		}
	}
}

func TestTraceWithTheCollectionsOwnNames(t *testing.T) {
	got := dumps(read(exam(t, tiny, "collection method='lr0'", "trace method='lr0'; input='b'"),
		"1a)\nA = {S' -> .S, S -> .aS, S -> .b}\nB = {S' -> S.}\nC = {S -> b.}\n1b)\nA       b$   sposta C\nA b C   $    riduci S -> b\nA S B   $    accetta"))
	if _, trace, _ := strings.Cut(got, " ‖ "); trace != "A <> b$ sC; A,C <b> $ r(S→b); A,B <S> $ acc" {
		t.Errorf("got %s", trace)
	}
}
