package tables_test

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/grader/internal/notation/find"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// read gives the tables of a text about S → a S | b, their notes and doubts, and the lines that they leave.
// A line that opens with # begins a section.
func read(t *testing.T, text string) string {
	t.Helper()
	g, err := lr.NewGrammar([]lr.Rule{{Head: "S", Body: []string{"a", "S"}}, {Head: "S", Body: []string{"b"}}})
	if err != nil {
		t.Fatal(err)
	}
	var lines []layout.Line
	section := ""
	for line := range strings.SplitSeq(text, "\n") {
		if strings.HasPrefix(line, "#") {
			section = line
		} else {
			lines = append(lines, layout.Line{Text: line, Section: section})
		}
	}
	found := find.All(lex.New(g), lines, false)
	var out []string
	for _, table := range found.Tables {
		for _, row := range table.Rows {
			for _, cell := range row.Cells {
				for _, a := range cell.Actions {
					kind := [...]string{"", "s" + string(a.Target), fmt.Sprint("r", a.Number), "acc"}[a.Kind]
					out = append(out, string(row.Label)+g.Name(cell.Symbol)+"="+kind)
				}
			}
		}
		for _, habit := range table.Habits {
			out = append(out, "("+habit.Written+": "+habit.Meant+")")
		}
		for _, doubt := range table.Doubts {
			out = append(out, "?"+doubt.Text)
		}
		out = append(out, table.Section+";")
	}
	for _, line := range found.Lines {
		if !line.IsClaimed() && !line.Blank() {
			out = append(out, "«"+strings.TrimSpace(line.Text)+"»")
		}
	}
	return strings.Join(out, " ")
}

func TestTables(t *testing.T) {
	const whole = "0a=s2 0b=s3 0S=s1 1$=acc 2$=r1 3$=r2 "
	for name, c := range map[string]struct{ text, want string }{
		"unknown words": {
			";a;b;$;S\n0;mene 2;mene 3;;1\n1;;;valmis\n2;;;supista 1\n3;;;supista 2",
			whole + "(supista 1: reduce 1) (mene 2: shift 2) (valmis: accept) ;",
		},
		"signs":                           {";a;b;$;S\n0;+2;+3;;1\n1;;;acc\n2;;;-1\n3;;;-2", whole + "(-1: reduce 1) ;"},
		"bare reductions":                 {";a;b;$;S\n0;s2;s3;;1\n1;;;acc\n2;;;1\n3;;;2", whole + "(1: reduce 1) ;"},
		"a filler":                        {";a;b;$;S\n0;s2;s3;ei;1\n1;ei;ei;acc;ei\n2;ei;ei;r1;ei\n3;ei;ei;r2;ei", whole + ";"},
		"a column left over":              {";a;b;stop;S\n0;s2;s3;;1\n1;;;acc\n2;;;r1\n3;;;r2", whole + "(stop: $) ;"},
		"footnotes":                       {";a;b;$;S\n0;s2 (1);s3 (see below);;1\n1;;;acc\n2;;;r1\n3;;;r2", whole + ";"},
		"remarks":                         {";a;b;$;S;note\n0;s2;s3;;1;ok\n1;;;acc;;ok\n2;;;r1\n3;;;r2;;or else r1", whole + "; «ok» «ok» «or else r1»"},
		"the head of a page":              {";a;b;$;S\n0;s2;s3;;1\n1;;;acc\nSecond sheet\n2;;;r1\n3;;;r2", whole + "; «Second sheet»"},
		"a wrapped cell":                  {";a;b;$;S\n0;s2;s3;;1\n1;;;acc\n2;;;reduce\n;;;1\n3;;;r2", whole + ";"},
		"GOTO under a heading":            {"#1\n;a;b;$\n0;s2;s3\n1;;;acc\n2;;;r1\n3;;;r2\n#2\n;S\n0;1\n1;", whole + "#1;"},
		"GOTO comes first":                {"#1\n;S\n0;1\n1;\n#2\n;a;b;$\n0;s2;s3\n1;;;acc\n2;;;r1\n3;;;r2", "0S=s1 0a=s2 0b=s3 1$=acc 2$=r1 3$=r2 #2;"},
		"rows under a heading":            {"#1\n;a;b;$;S\n0;s2;s3;;1\n1;;;acc\n#2\n;a;b;$;S\n2;;;r1\n3;;;r2", whole + "#1;"},
		"the action first":                {"0: shift 2 on a; shift 3 on b; goto 1 on S\n1: accept\n2: r1 on $\n3: reduce 2 on $", whole + ";"},
		"rules in a margin":               {"                    a   b   $    S\n1. S -> a S     0   s2  s3       1\n                1           acc\n                2           r1\n2. S -> b       3           r2", whole + ";"},
		"a conflict is no row":            {"State 2: shift 3 on b, reduce 1 on b", "«State 2: shift 3 on b, reduce 1 on b»"},
		"a sign seen once":                {";a;b;$;S\n0;+2;+3;;1\n1;;;acc\n2;-1\n3", "0a=s2 0b=s3 0S=s1 1$=acc 2a=s1 ?-1 ;"},
		"a shift under $ is no accept":    {";a;b;$;S\n0;;;s2;1\n1;;;acc\n2;;;r1", "0$=s2 0S=s1 1$=acc 2$=r1 ;"},
		"one word is no habit":            {";a;b;$;S\n0;s2;mene 3;;1\n1;;;acc\n2;;;r1\n3;;;r2", "0a=s2 0S=s1 1$=acc 2$=r1 3$=r2 ?mene 3 ;"},
		"known letters stay so":           {";a;b;$;S\n0;r2;r3;;1\n1;;;acc\n2;;;s1\n3;;;s2", "0a=r2 0b=r3 0S=s1 1$=acc 2$=s1 3$=s2 ;"},
		"two states in a cell":            {";a;b;$;S\n0;s2;s3;;g1 4\n1;;;acc\n2;;;r1\n3;;;r2", "0a=s2 0b=s3 0S=s1 0S=s4 1$=acc 2$=r1 3$=r2 ?g1 4 ;"},
		"one row of gotos":                {";a;b;$\n0;s2;s3\n1;;;acc\n2;;;r1\n3;;;r2\n\nGoto\nState;S\n0;1", whole + "; «Goto»"},
		"a row for two states":            {";a;b;$;S\n0;s2;s3;;1\n1;;;acc\n2, 3;;;r1", "0a=s2 0b=s3 0S=s1 1$=acc 2$=r1 3$=r1 ;"},
		"a row like another":              {";a;b;$;S\n0;s2;s3;;1\n1;;;acc\n2;same as 0\n3;;;r2", "0a=s2 0b=s3 0S=s1 1$=acc 2a=s2 2b=s3 2S=s1 3$=r2 ;"},
		"a reduction stretched":           {";a;b;$;S\n0;s2;s3;;1\n1;;;acc\n2;;;r1\n3;;<- r2 ->", "0a=s2 0b=s3 0S=s1 1$=acc 2$=r1 3a=r2 3b=r2 3$=r2 ;"},
		"a ditto of two cells":            {"\ta\tb\t$\tS\n0\ts2\ts3\t\t1\n1\t\t\tacc\n2\t\t\tr1\n3\t\tr2\tidem", "0a=s2 0b=s3 0S=s1 1$=acc 2$=r1 3b=r2 3$=r1 ?idem ;"},
		"a part for each kind":            {"Shifts:\n;a;b;$\n0;2;3\n1;;;acc\n\nReductions:\n;a;b;$\n2;;;1\n3;;;2", "0a=s2 0b=s3 1$=acc 2$=r1 3$=r2 ; «Shifts:» «Reductions:»"},
		"a default is a guess":            {"<0 a s2>\n<0 b s3>\n<0 S 1>\n<1 $ acc>\n<2 $ r1>\n<3 default r2>", "0a=s2 0b=s3 0S=s1 1$=acc 2$=r1 3a=r2 3b=r2 3$=r2 ?<3 default r2> ;"},
		"a denied entry":                  {"<0 a s2>\n<0 b s3>\n<0 S 1>\n<1 $ acc>\n<2 $ r1>\n<3 $ r2> maybe", whole + "?<3 $ r2> maybe ;"},
		"further columns in a remark":     {";a;b;$;S\n0;s2;s3;;1\n1;;;acc\n2;;;r1\n3;r2 (also on b, $)", "0a=s2 0b=s3 0S=s1 1$=acc 2$=r1 3b=r2 3$=r2 3a=r2 ;"},
		"a terminal in a remark":          {";a;b;$;S\n0;s2;s3;;1\n1;;;acc\n2;;;r1\n3;;;r2 (not on b)", whole + "?r2 (not on b) ;"},
		"a denied afterthought":           {";a;b;$;S\n0;s2;s3;;1\n1;;;acc\n2;;;r1\nRow 3 would have r2 on $", "0a=s2 0b=s3 0S=s1 1$=acc 2$=r1 ; «Row 3 would have r2 on $»"},
		"a title with more in it":         {";a;b;$;then S comes\n0;s2;s3;;1 (x\n1;;;acc\n2;;;r1\n3;;;r2", "0a=s2 0b=s3 1$=acc 2$=r1 3$=r2 ?then S comes ; «1 (x»"},
		"a conflict with a bare shift":    {";a;b;$\n0;shift;shift/r1\n1;;;acc\n2;;;r1\n3;;;r2\n\n;a;b;$;S\n0;2;3;;1\n1;;;;", "0a=s2 0b=r1 0b=s3 0S=s1 1$=acc 2$=r1 3$=r2 ;"},
		"entries that name their columns": {"0  s2 (under a)  s3/r1 (under b)  1 (under S)\n1  acc (under $)\n2  r1 (under $)", "0a=s2 0b=s3 0b=r1 0S=s1 1$=acc 2$=r1 ;"},
		"doubled bars":                    {"||q||a||b||$||S||\n|0 |s2 |s3 | |1 |\n|1 | | |acc | |\n|2 | | |r1 | |\n||3| | |r2| |", whole + ";"},
		"colons":                          {"q : a : b : $ : S\n0 : s2 : s3 : : 1\n1 : : : acc :\n2 : : : r1 :\n3 : : : r2 :", whole + ";"},
		"a wrapped cell after a gap":      {";a;b;$;S\n0;s2;s3;;1\n1;;;acc\n;;;;\n2;;;reduce\n;;;1\n3;;;r2", whole + ";"},
		"verbs cut short":                 {"St. 0 - sh. 2 if next is a ; sh. 3/red. 1 if next is b ; after S go 1\nSt. 1 - acc if next is $\nSt. 2 - red. 1 if next is $\nSt. 3 - red. 2 if next is $", "0a=s2 0b=s3 0b=r1 0S=s1 1$=acc 2$=r1 3$=r2 ?St. 0 - sh. 2 if next is a ; sh. 3/red. 1 if next is b ; after S go 1 ;"},
		"accept in its row":               {";a;b;$;S\n0;s2;s3;;1\n1\n2;;;r1\n3;;;valmis", "0a=s2 0b=s3 0S=s1 2$=r1 ?valmis ;"},
	} {
		if got := read(t, c.text); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.want)
		}
	}
}
