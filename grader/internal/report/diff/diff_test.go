package diff

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// row reads spans marked "+" as omitted and "-" as stray; "|" parts the cells.
func row(name, cells string) result.Row {
	span := func(text string) result.Span {
		sign := map[byte]result.Sign{'+': result.Omitted, '-': result.Stray}[text[0]]
		return result.Span{Text: strings.TrimLeft(text, "+-"), Sign: sign}
	}
	r := result.Row{Name: span(name)}
	for cell := range strings.SplitSeq(cells, "|") {
		var spans []result.Span
		for _, text := range strings.Fields(cell) {
			spans = append(spans, span(text))
		}
		r.Cells = append(r.Cells, spans)
	}
	return r
}

func unified(status result.Status, details ...*result.Detail) string {
	student := &result.Student{Identity: document.Identity{ID: "s\n1"}}
	for i, detail := range details {
		student.Questions = append(student.Questions, result.Question{ID: "q" + strconv.Itoa(i), Status: status, Detail: detail})
	}
	return string(Unified(phrase.English, student))
}

func TestUnified(t *testing.T) {
	tests := []struct {
		name              string
		status            result.Status
		layout            result.Layout
		written, expected result.Row
		want              string
	}{
		{"right", result.Correct, result.Sets, row("A", "a b"), row("A", "a b"), ""},
		{"set", result.Partial, result.Sets, row("A", "a +b -c"), row("A", "a b"), "@@ -1,2 +1,2 @@ q0\n ## q0\n-A = {a, c}\n+A = {a, b}\n"},
		{"lost state", result.Partial, result.Boxes, row("+I1", "+x|+y"), row("I1", "x|y"), "@@ -1,1 +1,3 @@ q0\n ## q0\n+I1: x\n+I1: y\n"},
		{"table", result.Partial, result.Grid, row("0", "+s1|-s1"), row("0", "s1|"), "@@ -1,2 +1,2 @@ q0\n ## q0\n-0 | b: s1\n+0 | a: s1\n"},
		{"unread", result.Review, result.Lines, row("+1", "+x"), row("1", "x"), ""},
	}
	for _, test := range tests {
		header := []string{"", "a", "b"}
		got := unified(test.status, &result.Detail{
			Layout:   test.layout,
			Written:  result.Panel{Header: header, Rows: []result.Row{test.written}},
			Expected: result.Panel{Header: header, Rows: []result.Row{test.expected}},
		})
		if want := "--- s 1\n+++ reference\n" + test.want; got != want {
			t.Errorf("%s: got\n%swant\n%s", test.name, got, want)
		}
	}
}

// apply patches strictly: every position, count and line of context must be right.
func apply(t *testing.T, old []string, diff string) []string {
	var patched []string
	done := 0
	for _, hunk := range strings.Split(strings.TrimSuffix(diff, "\n"), "\n@@ ")[1:] {
		lines := strings.Split(hunk, "\n")
		var from, count, to, newCount int
		if _, err := fmt.Sscanf(lines[0], "-%d,%d +%d,%d", &from, &count, &to, &newCount); err != nil {
			t.Fatal(err)
		}
		patched, done = append(patched, old[done:from-1]...), from-1
		for _, l := range lines[1:] {
			if l[0] != '-' {
				patched = append(patched, l[1:])
			}
			if l[0] != '+' {
				if done++; old[done-1] != l[1:] {
					t.Fatalf("line %d is not %q in\n%s", done, l[1:], diff)
				}
			}
		}
		if done != from-1+count || len(patched) != to-1+newCount {
			t.Fatalf("wrong counts in\n%s", diff)
		}
	}
	return append(patched, old[done:]...)
}

func TestDiffTurnsTheAnswerIntoTheReference(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 300 {
		var written, expected []string
		details := make([]*result.Detail, 3)
		for q := range details {
			d, size := &result.Detail{}, rng.IntN(30)
			if round == 0 {
				size = maxLines
			}
			written, expected = append(written, "## q"+strconv.Itoa(q)), append(expected, "## q"+strconv.Itoa(q))
			for range size {
				name, side := strconv.Itoa(rng.IntN(8)), rng.IntN(14)
				if side != 0 {
					d.Written.Rows, written = append(d.Written.Rows, row(name, "")), append(written, name)
				}
				if side != 1 {
					d.Expected.Rows, expected = append(d.Expected.Rows, row(name, "")), append(expected, name)
				}
			}
			details[q] = d
		}
		if diff := unified(result.Partial, details...); !slices.Equal(apply(t, written, diff), expected) {
			t.Fatalf("this does not give the reference:\n%s", diff)
		}
	}
}
