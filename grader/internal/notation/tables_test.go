package notation_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation"
	"lrgrade/lr"
)

const tinyTable = "0: S=s1 a=s2 b=s3; 1: $=acc; 2: S=s4 a=s2 b=s3; 3: $=r2; 4: $=r1"

func TestTableLayouts(t *testing.T) {
	alike(t, exam(t, tiny, "table method='slr'"), tinyTable, map[string]string{
		"Markdown":             "| | a | b | $ | S |\n|-|-|-|-|-|\n|0|s2|s3||1|\n|1|||acc||\n|2|s2|s3||4|\n|3|||r2||\n|4|||r1|",
		"two header rows":      "| State | ACTION | | | GOTO |\n|-|-|-|-|-|\n| | a | b | $ | S |\n|0|s2|s3||1|\n|1|||acc||\n|2|s2|s3||4|\n|3|||r2||\n|4|||r1||",
		"bars":                 "st | a | b | # || S\n---+---+---\n0 | s2 | s3 | || 1\n1 | | | acc ||\n2 | s2 | s3 | || 4\n3 | | | r2 ||\n4 | | | r1 ||",
		"box drawing":          "┌──┬──┐\n│ │ a │ b │ $ │ S │\n├──┼──┤\n│I0│s2│s3│ │g1│\n│I1│ │ │OK│ │\n│I2│s2│s3│ │g4│\n│I3│ │ │r2│ │\n│I4│ │ │r1│ │\n└──┴──┘",
		"tabs":                 "\tS\t$\ta\tb\n0\t1\t\tS2\tS3\n1\t\taccetta\n2\t4\t\tS2\tS3\n3\t\tR2\n4\t\tR1",
		"tabs, no corner":      "a\tb\t$\tS\n0\ts2\ts3\t\t1\n1\t\t\ta\n2\ts2\ts3\t\t4\n3\t\t\tr2\n4\t\t\tr1",
		"corner called S":      "S\ta\tb\t$\tS\n0\ts2\ts3\t\t1\n1\t\t\ta\n2\ts2\ts3\t\t4\n3\t\t\tr2\n4\t\t\tr1",
		"aligned":              "      ACTION       GOTO\nStato  a    b    $     S\n0      s2   s3         1\n1                acc\n\n2      s 2  s 3        4\n3                r2\n4                r1",
		"aligned right":        "         a        b       $  |  S\n0  shift 2  shift 3          |  1\n1                    accept  |\n2  shift 2  shift 3          |  4\n3                  reduce 2  |\n4                  reduce 1  |",
		"dashes":               "st a b $ S\n0 s2 s3 - 1\n1 - - acc -\n2 s2 s3 - 4\n3 - - r2 -\n4 - - r1 -",
		"error routines":       ";a;b;$;S';S\n0;s(2);s(3);e1;e0;s1\n1;e2;e2!;acc;e0;e0\n2;d2;d3;err;;G4\n3;—;—;r(2);;\n4;e3;e3;r,1;;",
		"in two tables":        "ACTION\n\ta\tb\t$\n0\t2\t3\n1\t\t\tacc\n2\t2\t3\n3\t\t\tr2\n4\t\t\tr1\n\nGOTO\n\tS\n0\t1\n2\t4",
		"titles with parts":    "| q | ACTION a | ACTION b | ACTION ↓ | ACTION fine | GOTO S |\n|-|-|-|-|-|-|\n|0|s2|s3|||1|\n|1|||s5|||\n|2|s2|s3|||4|\n|3|||r2|||\n|4|||r1|||\n|5||||acc||",
		"draft, then final":    "\ta\tb\t$\tS\n0\ts2\ts3\n2\ts2\ts3\n\nwith the reductions:\n\ta\tb\t$\tS\n0\ts2\ts3\t\t1\n1\t\t\tacc\n2\ts2\ts3\t\t4\n3\t\t\tr2\n4\t\t\tr1",
		"on its side":          "| | 0 | 1 | 2 | 3 | 4 |\n|-|-|-|-|-|-|\n|a|s2||s2|||\n|b|s3||s3|||\n|$||acc||r2|r1|\n|S|1||4|||",
		"entries":              "ACTION[0,a] = s2\nACTION[0, b] = shift 3\nGOTO[0,S] = 1\nACTION[1,$] = acc\nM[2,a] = s2, M[2,b] = s3; goto(2, S) = 4\naction(3,$) = r2\nACTION[I4][$] = reduce 1",
		"e for empilha":        "\ta\tb\t$\tS\n0\tE2\tE3\t\t1\n1\t\t\tAC\n2\tE2\tE3\t\t4\n3\t\t\tR2\n4\t\t\tR1",
		"ordinal rules":        "\ta\tb\t$\tS\n0\tempilha 2\tempilha 3\t\tdesvia p/ 1\n1\t\t\taceita\n2\ts2\ts3\t\t4\n3\t\t\treduz pela 2ª\n4\t\t\triduco con la 1ª",
		"e for état":           "\ta\tb\t$\tS\ne0\td e2\td e3\t\te1\ne1\t\t\tsuccès\ne2\td e2\td e3\t\te4\ne3\t\t\tr2\ne4\t\t\tr1",
		"an entry a line":      "0 a shift 2\n0 b shift 3\n0 S goto 1\n1 $ accept\n2 a shift 2\n2 b shift 3\n2 S shift 4\n3 $ reduce 2\n4 $ reduce 1",
		"under each state":     "State 0\n a shift 2\n b shift 3\n S go to state 1\nState 1\n $ accept\nState 2\n on a: s2\n on b: s3\n S: 4\nState 3\n $ reduce 2\nState 4\n $ reduce 1",
		"lists with words":     "q0: a -> shift q2; b -> shift q3; S -> goto q1\nq1: # -> accetta\nq2: a -> s2; b -> s3; S -> goto q4\nq3: # -> r2\nq4: # -> r1",
		"input over terminals": "| Tilstand | Input | | | Goto |\n|-|-|-|-|-|\n| | a | b | $ | S |\n|0|s:2|s:3||1|\n|1|||acc||\n|2|s2|s3||4|\n|3|||r2 ⚠||\n|4|||r1||",
		"gotos in words":       "\ta\tb\t$\n0\ts2\ts3\n1\t\t\tacc\n2\ts2\ts3\n3\t\t\tr2\n4\t\t\tr1\nGotos:\nrow 0: S to 1\nrow 2: S to 4",
		"afterthoughts":        ";a;b;$;S\n0;s2;s3;;1\n1;;;;\n2;s2;s3;;4\n3;;;r2\nNote: in state 1 we accept on $.\nI left out row 4, which has r1 under $",
		"a split corner":       "\\ symbol\ta\tb\t$\tS\nstate \\\t\t\n0\ts2\ts3\t\t1\n1\t\t\tdone\n2\ts2\ts3\t\t4\n3\t\t\tr2\n4\t\t\tr1",
		"numbered lines":       "   state  a   b   $    S\n1  0      s2  s3       1\n2  1              acc\n3  2      s2  s3       4\n4  3              r2\n5  4              r1",
		"after the label":      "1a)    a    b    $    S\n  0    s2   s3        1\n  1              acc\n  2    s2   s3        4\n  3              r2\n  4              r1",
		"a key to the columns": "st;c1;c2;c3;c4\n0;s2;s3;;1\n1;;;acc\n2;s2;s3;;4\n3;;;r2\n4;;;r1\nKey: c1 = a, c2 = b\nc3 stands for $ and c4 for S",
		"underscores":          "|_q_|_a__|_b__|_$___|_S_|\n|_0_|_s2_|_s3_|_____|_1_|\n|_1_|____|____|_acc_|___|\n|_2_|_s2_|_s3_|_____|_4_|\n|_3_|____|____|_r2__|___|\n|_4_|____|____|_r1__|___|",
		"subtitles":            ";a;b;$;S\nThose that move:\n0;s2;s3;;1\n1;;;acc\n2;s2;s3;;4\nThose that reduce:\n3;;;r2\n4;;;r1",
		"worded edges":         "\ton a\ton b\ton $\tafter S\nin state 0\ts2\ts3\t\t1\nin state 1\t\t\tacc\nin state 2\ts2\ts3\t\t4\nin state 3\t\t\tr2\nin state 4\t\t\tr1",
		"forgotten cells":      ";a;b;$;S\n0;s2;s3;;1\n1;;;acc\n2;s2;s3\n3;;;r2\n4;;;\nI forgot g4 in row 2 under S and r1 in row 4 under $.",
		"an array":             "1a)\n[0] => (\n  [S] => 1\n  [a] => s2\n  [b] => s3\n)\n[1] => (\n  [$] => acc\n)\n[2] => (\n  [S] => 4\n  [a] => s2\n  [b] => s3\n)\n[3] => (\n  [$] => r2\n)\n[4] => (\n  [$] => r1\n)",
		"tuples":               "put(\"q\", \"a\", \"b\", \"$\", \"S\") with\n(0, s2, s3, nil, 1),\n(1, nil, nil, acc, nil),\n(2, s2, s3, nil, 4),\n(3, nil, nil, r2, nil),\n(4, nil, nil, r1, nil);",
		"joints that differ":   "q !! a !! b !! $ !! S\n\\HL\n0 @@ s2 @@ s3 @@ @@ 1\n1 @@ @@ @@ acc @@\n2 @@ s2 @@ s3 @@ @@ 4\n3 @@ @@ @@ r2 @@\n4 @@ @@ @@ r1 @@",
		"a grid for a state":   "I0:\na | b | S\ns2 | s3 | 1\nI1:\n$\nacc\n\nI2:\nS   a   b\n4   s2  s3\nI3:\non\t$\ndo\tr2\nI4:\n| $ |\n| r1 |",
		"a row for each verb":  "q;verb;a;b;$;S\n0;shift;2;3\n;goto;;;;1\n1;accept;;;x\n2;shift;2;3\n2;goto;;;;4\n3;reduce;;;2\n4;reduce;;;1",
		"gotos listed":         "\ta\tb\t$\n0\ts2\ts3\n1\t\t\tacc\n2\ts2\ts3\n3\t\t\tr2\n4\t\t\tr1\n\nGOTO[0,S] = 1\ngoto(2, S) = 4",
		"tabs of four":         "State\ta\tb\t$\tS\n0\t\ts2\ts3\t\t1\n1\t\t\t\tacc\n2\t\ts2\ts3\t\t4\n3\t\t\t\tr2\n4\t\t\t\tr1",
		"bars between parts":   "st | a   b   $   | S\n0  | s2  s3      | 1\n1  |         acc |\n2  | s2  s3      | 4\n3  |         r2  |\n4  |         r1  |",
		"remarks and rules":    "    a   b   $    S\n0   s2  s3       1\n1           acc\n2   s2  s3       4   <- like 0\n3           r2\n4           r1\n\n1. S -> aS\n2. S -> b",
		"zeros for blanks":     "st a b $ S\n0 s2 s3 0 1\n1 0 0 acc 0\n2 s2 s3 0 4\n3 0 0 r2 0\n4 0 0 r1 0",
		"terse lists":          "0: a s2, b s3, S 1\n1: $ acc\n2: a s2, b s3, S 4\n3: $ r2\n4: $ r1",
		"a data frame":         "     a    b    $    S\n0   s2   s3  NaN  1.0\n1  NaN  NaN  acc  NaN\n2   s2   s3  NaN  4.0\n3  NaN  NaN   r2  NaN\n4  nil  nil   r1  nil",
		"on slides":            "\\begin{tabular}{ccccc}\n & a & b & \\$ & S\\\\\n0 & s2 & s3 & & 1\\\\\n1 & & & acc & \\\\\n2 & s2 & s3 & & 4\\\\\n3 & & & \\alert<2>{r2} & \\\\\n4 & & & \\textbf<3->{r1} & \n\\end{tabular}",
		"a list a row":         "0: a -> s2, b -> s3, S -> 1\n1: $ -> acc\n2: a = s2; b = s3; S = g4\n3: $ r2\n4: on $ reduce 1",
	})
}

func TestSignsThatAreTerminals(t *testing.T) {
	reads(t, exam(t, "S -> S = S | a", "table method='slr'"), map[string]string{
		"0: a -> s2\n1: = -> s3, $ -> acc":                  "0: a=s2; 1: $=acc ==s3",
		"    a      =      $\n0   s2\n4          s3 r1  r1": "0: a=s2; 4: $=r1 ==s3/r1",
	})
	reads(t, exam(t, "S -> b S | d", "table method='slr'"), map[string]string{"State 4: b → r2, d → r2": "4: b=r2 d=r2", "State 4: on b or d reduce 2": "4: b=r2 d=r2"})
	reads(t, exam(t, "S -> S ; a | ( S )", "follow"), map[string]string{"FOLLOW(S) = $ ;": "S={$ ;}", "FOLLOW(S) = ($, ;)": "S={$ ;}"})
	reads(t, exam(t, "S -> S = S | a", "follow"), map[string]string{"FOLLOW(S) = {=, $}\n= is there because of S -> S = S": "S={$ =}"})
	reads(t, exam(t, "S -> ( S ) | a", "augment"), map[string]string{"1) S' -> S\n2) S -> (S)": "S'→S S→(S)"})
}

func TestCells(t *testing.T) {
	e := exam(t, tiny, "table method='lr0'")
	for cell, want := range map[string]string{
		"s3/r1": "s3/r1", "s3, r1": "s3/r1", "r1 r2": "r1/r2", "sposta I3": "s3", "shift and go to state 3": "s3", "s3*": "s3", "s!": "s!",
		"r S->b": "r(S→b)", "S → aS": "r(S→aS)", "riduci con S -> b": "r(S→b)", "r2 (S → b)": "r2(S→b)", "r(S→b)": "r(S→b)", "rS→ab": "r(S→ab✗)",
	} {
		reads(t, e, map[string]string{"\ta\t$\n0\t" + cell + "\n1\t\tacc": "0: a=" + want + "; 1: $=acc"})
	}
}

func TestUnusualTables(t *testing.T) {
	reads(t, exam(t, tiny, "table method='lr0'"), map[string]string{
		"\ta\tb\t$\tS\nA\tsB\ts C\t\tD\nB\tsB\nC\t\t\tr2\nD\t\t\tacc":                              "A: S=sD a=sB b=sC; B: a=sB; C: $=r2; D: $=acc",
		"state\taction\ta\tb\tS\n0\tshift\t2\t3\t1\n1\taccept\n3\treduce S->b":                     "0: S=s1 a=s2 b=s3; 1: $=acc; 3: $=r(S→b) a=r(S→b) b=r(S→b)",
		"ACTION[0,a] = s2\nACTION[1,$] = acc\nACTION[3,x] = r2 per ogni x":                         "0: a=s2; 1: $=acc; 3: $=r2 a=r2 b=r2",
		"| | Acción | Regla | a | Ir a S |\n|-|-|-|-|-|\n|0|desplazar||2|1|\n|3|reducir|S -> b|||": "0: S=s1 a=s2; 3: $=r(S→b) a=r(S→b) b=r(S→b)",
		"\ta\t$\n0\ts2\ts2\n1\t\tacc\n2":                                                           "0: $=s2 a=s2; 1: $=acc; 2:",
		"\ta\t$\n0\ts3-6\n36\tr1\tacc":                                                             "0: a=s36; 36: $=acc a=r1",
		"\ta\tb\t$\n0\ts2\tboh\n1\ts2\ts3\tacc":                                                    "0: a=s2; 1: $=acc a=s2 b=s3 !unread@2",
		"st a b $ S\n0 s2 s3 1\n1 r2":                                                              "0: $=s1 a=s2 b=s3; 1: a=r2",
		"\ta\t$\n0\ts2\n1\t\tacc\n2\tr1\n\noppure\n\ta\t$\n0\ts3\n1\t\tacc":                        "0: a=s3; 1: $=acc !rival@1",
	})
}

func TestTablesOfTwoMethods(t *testing.T) {
	slr, lalr := "\ta\t$\n0\ts2\n1\tr1\tacc\n\n", "\ta\t$\n0\ts2\n1\t\tacc\n\n"
	alike(t, exam(t, tiny, "table method='slr'", "table method='lalr'"), "0: a=s2; 1: $=acc a=r1 ‖ 0: a=s2; 1: $=acc", map[string]string{
		"in order":   slr + lalr,
		"by caption": "Tabella LALR(1)\n" + lalr + "Tabella SLR\n" + slr,
		"by heading": "1b)\n" + lalr + "1a)\n" + slr,
	})
}

func TestSpreadsheet(t *testing.T) {
	var rows [][]document.Cell
	for line := range strings.Lines(";;;;;;;;;\n;ST;ACTION;;;GOTO;;STACK;INPUT;ACTION\n;;a;b;$;S;;0;b$;s3\n;0;s2;s3;;1;;03;$;r2\n;1;;;acc;;;01;$;acc\n;3;r2;;;;;;;\n;;;;;;;;;\n;e1;print a message") {
		var row []document.Cell
		for text := range strings.SplitSeq(strings.TrimSpace(line), ";") {
			row = append(row, document.Cell{Text: text})
		}
		rows = append(rows, row)
	}
	rows[5][2].Span = 2
	file := document.File{Format: document.Sheet, Blocks: []document.Block{{Kind: document.Grid, Rows: rows}}}
	script := notation.New(exam(t, tiny, "table method='lr0'", "trace method='lr0'; input='b'")).Read(notation.Submission{Files: []document.File{file}})
	if got, want := dumps(script), "0: S=s1 a=s2 b=s3; 1: $=acc; 3: $=r2 a=r2 b=r2 ‖ 0 b$ s3; 0,3 $ r2; 0,1 $ acc"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestProductionNumbers(t *testing.T) {
	e := exam(t, tiny, "table method='slr'")
	for _, text := range []string{
		"1. S -> b\n2. S -> aS", "(1) S -> b  (2) S -> aS", "r2: S -> aS\nr1: S -> b", "S -> aS (2) | b (1)", "S -> (2) aS | (1) b", "S -> b | aS   r1,r2",
		"1 | S ::= b\n2 |     | a S", "Write r1 for S → b· and r2 for S → aS·.", "| r1 | S → b |\n| r2 | S → aS |",
	} {
		if got := read(e, text).Exercises[0].Numbers; !maps.Equal(got, map[int]lr.ProdID{1: 2, 2: 1}) {
			t.Errorf("%q: got %v", text, got)
		}
	}
	if got := read(e, "1. S -> b | aS").Exercises[0]; got.Numbers != nil || !slices.Equal(got.Listed, []lr.ProdID{2, 1}) {
		t.Errorf("one number for two productions: got %v and %v", got.Numbers, got.Listed)
	}
}

func TestPredictions(t *testing.T) {
	e := exam(t, optional, "table method='ll1'")
	alike(t, e, "S: a=r(S→Ab) b=r(S→Ab); A: a=r(A→aA) b=r(A→)", map[string]string{
		"productions":          "| | a | b | §§ |\n|-|-|-|-|\n| S | S → Ab | S → A b |\n| A | A → aA | A → ε | |",
		"right sides":          "NT\ta\tb\t$\nS\tAb\tA b\t-\nA\t-> aA\tε",
		"aligned":              "    a          b          $\nS   S -> A b   S -> A b\nA   A -> a A   A -> eps",
		"empty sets":           "\ta\tb\t$\nS\tAb\tAb\t∅\nA\tA → aA\tA → ∈\t∅",
		"on its side":          "| | S | A |\n|-|-|-|\n| a | S → Ab | A → aA |\n| b | S → Ab | A → ε |",
		"entries side by side": "M[S,a] = S -> Ab    M[S,b] = S -> Ab\nM[A,a] = A -> aA, M[A,b] = A -> ε",
		"entries":              "M[S, a] = M[S, b] = S -> Ab\nM[A,a] = A -> aA\nM[A,b] = A -> ε",
	})
	reads(t, e, map[string]string{"\ta\tb\nS\t1\t1\nA\t2, 3\t3": "S: a=r1 b=r1; A: a=r2/r3 b=r3"})
}
