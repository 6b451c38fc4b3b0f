package platform

import (
	"strings"
	"testing"
)

func TestLineBreaksComeBack(t *testing.T) {
	for _, typed := range []string{
		"FOLLOW(S) = { $ }\nFOLLOW(A) = { a, b }",
		"I0:\nS -> . a | b\n\nI1:\nS -> a .",
		"1c)\n|   | a | $ |\n|---|---|---|\n| 0 | s1 |   |\n| 1 |   | acc |\nnessun conflitto",
		"| state | a | $ |\n| 0     | s1 |    |\n| 1     |    | acc |",
		"state | a | $ | S\n0 | s1 |   | 2\n1 |   | acc |\n2 |   | r1 |",
	} {
		if got, garbled := withLineBreaks(strings.ReplaceAll(typed, "\n", lineBreak)); got != typed || garbled {
			t.Errorf("got (garbled: %v)\n%s\nwant\n%s", garbled, got, typed)
		}
	}
}

func TestAlignedColumnsAreGarbled(t *testing.T) {
	for _, typed := range []string{
		"     a    b    $\n0    s1   s2\n1              acc",
		"st   a    $\n0    s1\n1         acc",
		"s   a   b   $\n0   s1  s2\n1           acc",
	} {
		if _, garbled := withLineBreaks(strings.ReplaceAll(typed, "\n", lineBreak)); !garbled {
			t.Errorf("trusted the lines of\n%s", typed)
		}
	}
}

func FuzzResponses(f *testing.F) {
	f.Add("Surname,Email,Started,Response 1\nOne,a@example.org,2 May 2026 9:00,| a | b |   |---|---|   | 0 |   |")
	f.Add("ID,Start time,1a\n1,2026-01-02 09:00:00,https://example.org")
	f.Fuzz(func(t *testing.T, sheet string) {
		var rows [][]string
		for line := range strings.SplitSeq(sheet, "\n") {
			rows = append(rows, strings.Split(line, ","))
		}
		IsList(rows)
		LooksLikeClass(rows)
		responses := Responses(rows)
		if responses == nil {
			return
		}
		for _, r := range responses.Responses {
			if r.Who.ID == "" {
				t.Errorf("row %d has no id", r.Row)
			}
			for _, a := range r.Answers {
				squeeze := func(text string) string { return strings.Join(strings.Fields(strings.ReplaceAll(text, ",", "")), "") }
				if a.Attachments == "" && !strings.HasPrefix(squeeze(rows[r.Row][a.Column]), squeeze(a.Text)) {
					t.Errorf("%q became %q", rows[r.Row][a.Column], a.Text)
				}
			}
		}
	})
}
