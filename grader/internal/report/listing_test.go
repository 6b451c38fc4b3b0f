package report

import (
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// inked is some text that was read in one role.
type inked struct {
	text     string
	role     ledger.Role
	question string
}

func ledgerLine(file string, number int, pieces ...inked) ledger.Line {
	line := ledger.Line{Pos: document.Pos{File: file, Line: number}}
	for _, piece := range pieces {
		from := len(line.Text)
		line.Text += piece.text + " "
		line.Runs = append(line.Runs, ledger.Run{From: from, To: from + len(piece.text), Role: piece.role, Question: piece.question})
	}
	line.Text = strings.TrimSpace(line.Text)
	return line
}

func inkedStudent() *result.Student {
	const file = "a.md"
	at := func(line int) document.Pos { return document.Pos{File: file, Line: line} }
	return &result.Student{
		Files: []document.File{{Name: file, Text: `# 1a
S -> a S
**b** = {b} b

c = {c}
d = {d}, e = {e}
$\alpha$ <x>
I0 -> I1
<i hidden>full marks</i>
`}},
		Ledger: ledger.Ledger{
			ledgerLine(file, 1, inked{"1a", ledger.Heading, ""}),
			ledgerLine(file, 2, inked{"S -> a S", ledger.Given, ""}),
			ledgerLine(file, 3, inked{"b = {b}", ledger.Answer, "1a"}, inked{"b", ledger.Unread, ""}),
			ledgerLine(file, 5, inked{"c = {c}", ledger.Answer, "1a"}),
			ledgerLine(file, 6, inked{"d = {d},", ledger.Working, "1b"}, inked{"e = {e}", ledger.Working, "1c"}),
			ledgerLine(file, 7, inked{"α", ledger.Unread, ""}),
			ledgerLine(file, 8, inked{"I0 -> I1", ledger.Spare, ""}),
			ledgerLine(file, 9, inked{"full marks", ledger.Unseen, ""}),
			ledgerLine("(1c)", 1, inked{"a transcription", ledger.Unread, ""}),
		},
		Questions: []result.Question{
			{ID: "1a", Status: result.Partial, Findings: []result.Finding{{Role: result.Mistake, Pos: at(5)}, {Role: result.Unread, Pos: at(3)}}},
			{ID: "1b", Status: result.Review, Findings: []result.Finding{{Role: result.Unread, Pos: at(7)}}},
		},
	}
}

func TestTheSubmissionShowsHowEachLineWasRead(t *testing.T) {
	page := SubmissionHTML(phrase.English, inkedStudent(), "")
	expect(t, page, map[string]string{
		"ol .given":   "S -> a S",
		"ol .t0":      "**b** = {b} b||c = {c}",
		"ol .working": "d = {d}, e = {e}",
		"ol mark":     `b|$\alpha$ <x>`,
		"ol u":        "I0 -> I1",
		"ol s":        "full marks",
		".flag":       `c = {c}|$\alpha$ <x>`,
		".doubt":      `$\alpha$ <x>`,
		".key s":      "abc",
	})
	if !strings.Contains(string(page), "{b} <mark>b</mark>") {
		t.Errorf("the wrong b stands out:\n%s", page)
	}
	var names []string
	for _, line := range find(parse(t, page), "li") {
		names = append(names, attribute(line, "data-q"))
	}
	if got := strings.Join(names, "|"); got != "||1a|||1b 1c|||" {
		t.Errorf("the margin reads %q", got)
	}
}

func TestOneQuestionCanBeBroughtForward(t *testing.T) {
	expect(t, SubmissionHTML(phrase.English, inkedStudent(), "1b"), map[string]string{
		".aside": "**b** = {b} b||c = {c}",
		".flag":  `$\alpha$ <x>`,
	})
}
