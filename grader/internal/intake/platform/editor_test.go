package platform

import (
	"regexp"
	"strings"
	"testing"
)

func TestEditorTables(t *testing.T) {
	for _, test := range []struct{ name, exported, want string }{
		{"the whole answer", "st\n\t\ta\n\t\t$\n\n\t\t0\n\t\ts1\n\t\t\u00a0\n\n\t\t1\n\t\t\n\t\tacc", "st\ta\t$\n0\ts1\t\n1\t\tacc"},
		{"an empty corner", "a\n\t\t$\n\n\t\t0\n\t\ts1\n\t\t\n\n\t\t1\n\t\t\n\t\tacc", "\ta\t$\n0\ts1\t\n1\t\tacc"},
		{"among text", "1c)\n\n\t\tst\n\t\ta\n\n\t\t0\n\t\ts1\nr2\n\n\nfine", "1c)\n\nst\ta\n0\ts1, r2\n\n\nfine"},
		{"indented items", "I0:\n\t\tS -> .a\n\t\tS -> .b\n\n\t\tS -> a.\n\t\tS -> b.", ""},
	} {
		if test.want == "" {
			test.want = test.exported
		}
		for _, flattened := range []bool{false, true} {
			a := Answer{Text: test.exported}
			if flattened {
				a.Text = strings.ReplaceAll(a.Text, "\n", lineBreak)
			}
			if a.undoExport(flattened); lines(a.Text) != lines(test.want) || a.Garbled {
				t.Errorf("%s (flattened: %v): got %q; want %q", test.name, flattened, a.Text, test.want)
			}
		}
	}
}

func lines(text string) string { return regexp.MustCompile(`\n{3,}`).ReplaceAllString(text, "\n\n") }

func TestColumnsThatLostSpaces(t *testing.T) {
	export := func(typed string) string {
		return regexp.MustCompile(` {2,}`).ReplaceAllStringFunc(typed, func(gap string) string { return strings.Repeat(pairOfSpaces, len(gap)/2) })
	}
	const typed = "" +
		"    a   b   $    S   A   B\n" +
		"0   s2           1\n" +
		"1           acc\n" +
		"2       s3           4\n" +
		"3   r1  r1  r1           5"
	const want = "\ta\tb\t$\tS\tA\tB\n0\ts2\t\t\t1\t\t\n1\t\t\tacc\t\t\t\n2\t\ts3\t\t\t4\t\n3\tr1\tr1\tr1\t\t\t5"
	if got := withColumns(export(typed)); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if crooked := export(strings.Replace(typed, "  acc", "acc", 1)); withColumns(crooked) != crooked {
		t.Errorf("columns were forced on a table that had none:\n%s", withColumns(crooked))
	}
}
