package audit_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/audit"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/mark"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

const examText = `format = 1
[[exercise]]
id = "1"
grammar = "S -> A b\nA -> a A | c"
question = [
  { id = "1a", kind = "follow", points = 2 },
  { id = "1b", kind = "collection", method = "lr0", points = 4 },
  { id = "1c", kind = "table", method = "slr", points = 4 },
  { id = "1d", kind = "classify", method = "slr", points = 1 },
]
[[exercise]]
id = "2"
question = [{ id = "2", kind = "manual", points = 1 }]
`

// Right answers, to be spoilt.
const (
	follow = "1a)\nFOLLOW(S) = {$}\nFOLLOW(A) = {b}\n"
	states = "1b)\nI0: S' -> .S, S -> .Ab, A -> .aA, A -> .c\nI1: S' -> S.\nI2: S -> A.b\nI3: A -> a.A, A -> .aA, A -> .c\nI4: A -> c.\nI5: S -> Ab.\nI6: A -> aA.\n"
	table  = "1c)\n|a|b|c|$|S|A\n0|s3||s4||1|2\n1||||acc||\n2||s5||||\n3|s3||s4|||6\n4||r3||||\n5||||r1||\n6||r2||||\n"
)

func with(text, old, replacement string) string {
	if !strings.Contains(text, old) {
		panic("no " + old)
	}
	return strings.Replace(text, old, replacement, 1)
}

// outcome gives the status of one answer and, for a review, its first reason with its line.
func outcome(t *testing.T, submission notation.Submission, question string) string {
	t.Helper()
	exam, err := rubric.Parse("exam.toml", []byte(examText))
	if err != nil {
		t.Fatal(err)
	}
	script := notation.New(exam).Read(submission)
	marks := audit.Check(exam, script, mark.New(exam).Mark(script, nil))
	got := marks[slices.IndexFunc(marks, func(q result.Question) bool { return q.ID == question })]
	lost := got.Max - got.Points
	for _, f := range got.Findings {
		lost -= f.Cost
	}
	if lost != 0 {
		t.Errorf("the costs of %s do not add up to the points lost", question)
	}
	if at := slices.IndexFunc(got.Findings, func(f result.Finding) bool { return f.Role == result.Unread }); at >= 0 {
		return fmt.Sprintf("%s@%d", got.Findings[at].Code, got.Findings[at].Pos.Line)
	}
	return string(got.Status)
}

func markdown(text string) document.File {
	return document.File{Name: "s.md", Format: document.Markdown, Text: text}
}

func TestRules(t *testing.T) {
	shortFollow := with(follow, "{b}", "{}")
	for _, c := range []struct{ story, text, question, want string }{
		{"formulas beside a wrong verdict are its reasons", follow + states + table + "1d)\nNo.\nb ∩ {a, c} = ∅ ; I3 ~ I4\n", "1d", "wrong"},
		{"nothing at all", "", "1a", "missing"},
		{"a blank that is owned up to", "1a) non lo so\n1b) -", "1a", "missing"},
		{"a title alone", "1c) Tabella SLR:", "1c", "missing"},
		{"the grammar copied out", "1a)\nS -> A b\nA -> a A | c", "1a", "missing"},
		{"a blank beside answers that were read", follow + states, "1c", "missing"},
		{"words under the heading", "1a)\n1c) vedi sotto, più o meno", "1c", "unread-text@2"},
		{"a short sentence that is no title", "1d) I checked every conflict.", "1d", "unread-text@1"},
		{"a pointer to an attachment", "See the attached photo.", "1c", "unread-text@1"},
		{"a picture under the heading", follow + "1b)\n![](automa.png)", "1b", "picture@5"},
		{"a picture of another answer", follow + "1b)\n![](automa.png)\n1c)\n", "1c", "missing"},
		{"rows that were not read, under no heading", "FOLLOW(S) = {$}\n0 => 2 | 3 | 1", "1c", "unread-text@2"},
		{"the answer under the essay's heading", "1a)\n\nEsercizio 2\nFOLLOW(S) = {$}\nFOLLOW(A) = {b}", "1a", "unread-text@4"},

		{"a right answer with its reasons", with(follow, "{b}", "{b}  (because of S -> A b)"), "1a", "correct"},
		{"an alternative", with(follow, "{b}", "{b} or {b, c}"), "1a", "unread-text@3"},
		{"an alternative on the next line", follow + "oppure {b, c}", "1a", "unread-text@4"},
		{"entries above the one that is read", "1c)\n0,a,3,S\n0,c,4,S\n2,b,5,S\n1,$,,ACC\n", "1c", "unread-text@2"},
		{"a member after the brace", with(follow, "{b}", "{b} as well as c"), "1a", "unread-text@3"},
		{"a correction", follow + "Correzione: ci va anche c", "1a", "unread-text@4"},
		{"a correction at the end of another answer", follow + "1d) Yes.\nP.S. Correction: FOLLOW(A) = {b, c} it is, so it is SLR(1).", "1a", "unread-text@5"},
		{"a forgotten cell corrects nothing else", states + with(table, "3|s3|", "3||") + "I forgot s3 in row 3 under a", "1b", "correct"},
		{"an unread transition among right states", with(states, "I1:", "I0 ~b~ I2\nI1:"), "1b", "unread-text@3"},

		{"unread transitions past the next heading", states + "1c)\nI0 ~b~ I2 ~ ?\nI0 ~c~ I2 ~ ?\nI3 ~c~ I2 ~ ?\n", "1b", "unread-text@10"},

		{"a plain omission", shortFollow, "1a", "partial"},
		{"an omission, and a remark on something else", shortFollow + "\nThe end marker always follows the start symbol.", "1a", "partial"},
		{"the missing member in a remark", shortFollow + "\nOf course b belongs to FOLLOW(A) by the first rule.", "1a", "rival-answers@5"},
		{"a state under a heading that was not read", with(states, "I5: S -> Ab.", "fifth ~ S ~ Ab."), "1b", "unread-text@7"},
		{"one item missing, and a drawing", with(states, "A -> a.A, A -> .aA,", "A -> a.A,") + "![](automa.png)", "1b", "partial"},
		{"states missing, and a drawing", "1b)\nI0: S' -> .S, S -> .Ab, A -> .aA, A -> .c\n![](automa.png)", "1b", "picture@3"},
		{"a row that was not read", with(table, "6||r2||||", "6 => r2 on b, nothing else"), "1c", "unread-text@9"},

		{"two states run together", with(states, "I1: S' -> S.\nI2:", "I1: S' -> S.\n"), "1b", "ambiguous@2"},
		{"a slip that misread states excuse", strings.ReplaceAll(states, ": A ->", ": ~") + with(table, "r3", ""), "1c", "earlier-review@10"},
		{"productions listed in a way that was not read", "1c)\nmy rule 1 is A -> c here\nmy rule 2 is A -> a A here\nmy rule 3 is S -> A b here\n" + with(with(table[4:], "|r3|", "|r1|"), "||||r1", "||||r3"), "1c", "unread-text@2"},
		{"a set that breaks where a member may have been", with(follow, "{$}", "{\n}"), "1a", "unread-text@2"},
		{"the word between two members", with(follow, "{b}", "c e b"), "1a", "unread-text@3"},
		{"one wrong cell", with(table, "r3", "r1"), "1c", "partial"},
		{"every set wrong in one way", "1b)\nI0: S' -> .S, S -> .A, A -> .a, A -> .b\nI1: S' -> S.\nI2: S -> A.a\nI3: A -> a.b\nI4: A -> b.\nI5: S -> Aa.\nI6: A -> ab.\n", "1b", "unrelated-answer@2"},
		{"a slip in a table whose states are a picture", "1b)\n![](automa.png)\n" + with(table, "r3", "r1"), "1c", "earlier-review@4"},
		{"a right table whose states are a picture", "1b)\n![](automa.png)\n" + table, "1c", "correct"},
		{"a wrong target, which FOLLOW cannot excuse", "1a)\n![](follow.png)\n1b)\n" + with(table, "s5", "s4"), "1c", "partial"},
		{"a lost reduction, which FOLLOW can", "1a)\n![](follow.png)\n" + with(table, "r3", ""), "1c", "earlier-review@4"},
	} {
		if got := outcome(t, notation.Submission{Files: []document.File{markdown(c.text)}}, c.question); got != c.want {
			t.Errorf("%s: got %s, want %s", c.story, got, c.want)
		}
	}
}

func TestInkThatIntakeCouldNotRead(t *testing.T) {
	blocks := func(kind document.BlockKind, text string) document.File {
		return document.File{Name: "s.pdf", Format: document.PDF, Blocks: []document.Block{{Kind: kind, Text: text, Pos: document.Pos{File: "s.pdf", Line: 1}}}}
	}
	broken := document.File{Name: "s.pdf", Format: document.PDF, Problem: &document.Problem{Fault: document.Corrupt}}
	for _, c := range []struct {
		other          document.File
		question, want string
	}{
		{blocks(document.Picture, "photo.jpg"), "1c", "picture@1"},
		{blocks(document.Undecoded, ""), "1c", "unread-text@1"},
		{blocks(document.Unseen, "The grammar is SLR(1)."), "1d", "unread-text@1"},
		{blocks(document.Unseen, "The grammar is SLR(1)."), "1c", "missing"},
		{broken, "1c", "bad-file@0"},
		{broken, "1a", "correct"},
	} {
		if got := outcome(t, notation.Submission{Files: []document.File{markdown(follow), c.other}}, c.question); got != c.want {
			t.Errorf("%+v, %s: got %s, want %s", c.other, c.question, got, c.want)
		}
	}
}

func TestAPersonSettlesTheReading(t *testing.T) {
	rivals := []document.File{markdown(with(follow, "{b}", "{a}") + "FOLLOW(S) = {$}\nFOLLOW(A) = {b}\n")}
	pictured := []document.File{markdown("1b)\n![](automa.png)\n" + with(table, "r3", "r1"))}
	for _, c := range []struct {
		submission     notation.Submission
		question, want string
	}{
		{notation.Submission{Files: rivals}, "1a", "rival-answers@3"},
		{notation.Submission{Files: rivals, Assigned: map[string][]document.Range{"1a": {{File: "s.md", First: 4, Last: 5}}}}, "1a", "correct"},
		{notation.Submission{Files: rivals, Assigned: map[string][]document.Range{"1a": {{File: "s.md", First: 1, Last: 3}}}}, "1a", "partial"},
		{notation.Submission{Files: pictured, Transcriptions: map[string]string{"1b": states}}, "1c", "partial"},
	} {
		if got := outcome(t, c.submission, c.question); got != c.want {
			t.Errorf("%+v: got %s, want %s", c.submission, got, c.want)
		}
	}
}
