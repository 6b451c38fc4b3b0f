package outline_test

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/outline"
	"lrgrade/grader/internal/rubric"
)

const examText = `format = 1
[[exercise]]
id = "1"
grammar = "S -> a S | b"
question = [
  { id = "1a", kind = "follow", points = 1 },
  { id = "1b", kind = "collection", method = "lr0", points = 1 },
  { id = "1c", kind = "classify", method = "slr", points = 1, text = "Say whether the grammar is SLR." },
]
[[exercise]]
id = "2"
grammar = "E -> E + id | id"
question = [{ id = "2a", kind = "follow", points = 1 }, { id = "2b", kind = "choice", answer = "a", points = 1 }]
[[exercise]]
id = "3"
question = [{ id = "3", kind = "manual", points = 1 }]
`

// A row of a test is a line, and after "»" the question or the exercise that it belongs to; "-" is outside the exam.
func check(t *testing.T, story string, files ...document.File) {
	t.Helper()
	exam, err := rubric.Parse("exam.toml", []byte(examText))
	if err != nil {
		t.Fatal(err)
	}
	var parts []outline.File
	want := map[document.Pos]string{}
	for i := range files {
		part := outline.File{File: &files[i]}
		for n, row := range strings.Split(files[i].Text, "\n") {
			text, place, _ := strings.Cut(row, " » ")
			text, isHeading := strings.CutPrefix(text, "# ")
			pos := document.Pos{File: files[i].Name, Line: n + 1}
			part.Lines, want[pos] = append(part.Lines, layout.Line{Pos: pos, Text: text, Heading: isHeading}), place
		}
		parts = append(parts, part)
	}
	for _, line := range outline.New(exam).Of(parts) {
		got := line.Section
		if line.Exercise < 0 {
			got = "-"
		} else if got == "" {
			got = fmt.Sprint(line.Exercise + 1)
		}
		if due := want[line.Pos]; due != "" && got != due {
			t.Errorf("%s: line %d is under %s, want %s", story, line.Pos.Line, got, due)
		}
	}
}

func TestHeadingsAreEvidence(t *testing.T) {
	for story, text := range map[string]string{
		"ids":                                            "1a) FOLLOW(S) = {$} » 1a\n2.a\nFOLLOW(E) = {+, $} » 2a\nQuestion 1 (c): yes » 1c",
		"parts numbered like exercises":                  "Problem 1\n1.\nFOLLOW(S) = {$} » 1a\n2.\nI0: S' -> .S, S -> .aS » 1b\n3.\nIt is SLR(1). » 1c\nProblem 2 » 2",
		"a list in an essay":                             "Esercizio 3\nThere are two reasons for this:\n1. The tables are much smaller. » 3\n2. Errors are found just as early. » 3",
		"a table of contents":                            "1a\n2a\n\n# The first one\nS -> a S | b » 1\nFOLLOW(S) = {$}\n# The next\nE -> E + id | id » 2",
		"numbered productions":                           "Esercizio 1\n1) S -> a S » 1\n2) S -> b » 1",
		"states numbered like questions":                 "b)\n0) S' -> .S, S -> .aS, S -> .b » 1b\n1) S' -> S. » 1b\n2) S -> a.S » 1b\n3) S -> b. » 1b",
		"rows numbered like questions":                   "1b)\n0:  s2  s3  1 » 1b\n1:  acc » 1b\n2:  r1 » 1b",
		"a state named like a Roman label":               "1b)\nI1: » 1b\nS' -> S.\nI2: » 1b\nS -> b.",
		"a mention of an earlier answer":                 "1a) FOLLOW(S) = {$}\n1c) Yes.\n1a shows why it is so » 1c",
		"the letter of a choice":                         "2b)\n(a) » 2b",
		"the exam's own wording":                         "FOLLOW(S) = {$} » 1\nSay whether the grammar is SLR.\nYes. » 1c",
		"a heading that does not fit":                    "Esercizio 1\nI0: E' -> .E, E -> .E+id, E -> .id » 2\nI1: E' -> E., E -> E.+id\nI2: E -> id.\nI3: E -> E+.id » 2",
		"an exercise of another exam":                    "Exercise 1\nFOLLOW(S) = {$} » 1\nExercise 2\nFOLLOW(E) = {+, $} » 2\nExercise 7\nK -> K K x | y » -\nK -> z\nK -> x K\nIt is not SLR(1). » -",
		"an unknown word before numbers":                 "zu 2)\nFOLLOW(E) = {+, $} » 2\nzu 1)\nI0: S' -> .S, S -> .aS, S -> .b » 1",
		"ordinal signs and Greek letters":                "Esercizio 1\n3º) Yes » 1c\nEsercizio 2\nβ) a » 2b",
		"ids at the end of titles":                       "# Classe [1c]\nYes » 1c\n# Insiemi [1a]\nS: $ » 1a",
		"bare ids before small words":                    "2b a » 2b\n1c yes » 1c\n1a S: $ » 1a",
		"the tasks restated before the answers":          "1. Give FOLLOW.\n2. Give the states.\n\n1.\nFOLLOW(S) = {$} » 1a",
		"an unknown word before numbers, among headings": "Esercizio 2\nCaso 1: \nFOLLOW(E) = {$} » 2\nCaso 2: \nFOLLOW(E) = {+, $} » 2",
		"states named with a hash":                       "b)\n#0:\nS' -> .S » 1b\n#1:\nS' -> S. » 1b\n#2:\nS -> b. » 1b",
		"no headings, in another order":                  "FOLLOW(E) = {+, $} » 2\n\nI0: S' -> .S, S -> .aS, S -> .b » 1\nIt is SLR(1). » 1",
	} {
		check(t, story, document.File{Name: "s.txt", Text: text})
	}
}

func TestAColumnsPositionIsEvidence(t *testing.T) {
	column := func(title, text string) document.File { return document.File{Name: title, Title: title, Text: text} }
	check(t, "a quiz that opens with a declaration",
		column("Response 1", "I declare that this work is my own."),
		column("Response 2", "FOLLOW(S) = {$} » 1a"),
		column("Response 3", "I0: S' -> .S, S -> .aS, S -> .b » 1b"),
		column("Response 4", "Yes » 1c"),
		column("Response 5", "FOLLOW(E) = {+, $} » 2a"))
	check(t, "columns numbered by hand", column("Response 2b", "a » 2b"), column("Response 1c", "No » 1c"))
}
