package markdown_test

import (
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/markuptest"
)

var plainHabits = markuptest.Habits{
	{"spaces and tabs", "  I0:\tS -> .a   b \n\n- x", ""},
	{"end markers", "[S -> a., $] [A -> .b, $]\n$0 a b$ s3\n$S$\nFOLLOW(S) = {$$} and {$$}", ""},
	{"end markers on two lines", "a $$\nb $$\n$\nc\n$", ""},
	{"stars", "S -> S*B*\na **b***$", ""},
	{"nonterminals like tags", "<S> ::= <a> <b> <p> <expr> <B>", ""},
	{"set difference", `FIRST(A)\{ε} and A \ B in C:\Users\me`, ""},
	{"hash as end marker", "# 0   a b #   s3\n# E -> a", ""},
	{"underscores", "I_0 stmt_list __x__", ""},
	{"drawn table", " | a  b | S\n-|------|--\n0| s1   | 2", ""},
	{"maths", `$I_0$: $S \to \cdot a$ on $S$`, "I0: S → • a on S"},
	{"commands without dollars", `[S \to a \cdot, $] [A \to \epsilon, $] \{a, \$\} I_{10}`, "[S → a •, $] [A → ε, $] {a, $} I10"},
	{"tags", "I<sub>1</sub> <b>acc</b> &rarr; &a;", "I1 acc → &a;"},
	{"columns stay put", "<i>s</i>4   r2    1", "s4          r2    1"},
	{"headings", "## Table\n# Esercizio 2", "H:Table\nH:Esercizio 2"},
	{"bold label", "**Stato 0**", "Stato 0"},
	{"table", "| | a |\n|--|--|\n| 0 | s1 |", "¦a¦\n0¦s1¦"},
	{"fence", "```\n a  b\n```", " a  b"},
	{"pasted environment", "\\begin{tabular}{cc}\na & b \\\\\n\\end{tabular}", "a¦b¦"},
	{"form between hashes", "# a b + #", ""},
	{"trace with subscripts", "$ a_1 b_2 $ shift", ""},
	{"prose after a table", "x | y | z\n-|-|-\nFIRST(A) = {a | b}", "x¦y¦z¦\nFIRST(A) = {a | b}"},
	{"end markers in lists", "follow(S): $, d, b\nfollow(A): a, b, $\nfollow(B): $, b", ""},
}

func TestPlain(t *testing.T) { plainHabits.Check(t, document.Plain) }

var markdownHabits = markuptest.Habits{
	{"front matter", "---\ntitle: x\n---\na", "R:title: x\na"},
	{"a rule is no front matter", "---\nI0: S -> .a\n---", ""},
	{"headings", "## One ##\n\nTwo\n===\n### $I_2$ {#two}", "H:One\n\nH:Two\nH:I2"},
	{"kernel over a rule", "S' -> .S\n---\nS -> .a", ""},
	{"maths round an argument", "$first($A$)=$ a", "first(A)= a"},
	{"bullets and quotes", "- a\n  * b\n> [!note] c\n> - [x] d", "a\n  b\nc\n[x] d"},
	{"a row of terminals is no bullet", "+ * ( ) id $", ""},
	{"lazy numbers", "1. S -> a\n1. S -> b\n1. S -> A", "1. S -> a\n2. S -> b\n3. S -> A"},
	{"emphasis", "**I0** is *very* _nice_, ***so*** ==nice==", "I0 is very nice, so nice"},
	{"bold items", "**S -> S***\n**S -> a • $**\nS -> a **•** B", "S -> S*\nS -> a • $\nS -> a • B"},
	{"stars as terminals", "S -> S*B*\nS -> *A | *B\naaa***$\n{*, +} {a, *}\nE -> E * T * A\n**id = *id", ""},
	{"struck out and comments", "a ~~b~~ <del>c</del> <!-- d\ne --> f %%g%%", "a\nU:b\nU:c\nU:d\n f\nU:e\nU:g"},
	{"escapes", `\* \| \[S -> a., \$\] \#`, "* | [S -> a., $] #"},
	{"code", "`S -> *a*` and ``a`b``", "S -> *a* and a`b"},
	{"backtick as a prime", "S` -> .S, S` -> S.", ""},
	{"indented code", "    a  *b*  _c_", ""},
	{"end markers", "[S -> a., $] [A -> .b, $]\n{$} {$}\n[S->a.,$][A->.b,$]\n$0 a2 b$ shift\n$ a   b $", ""},
	{"markers beside maths", `$\{$ $ $\}$ and $\{$E \$$\}$ and $aa by $A \to a$`, "{ $ } and {E $} and $aa by A → a"},
	{"unescaped marker in maths", `$F = \{a, $\}$ $[S \to a\cdot, $]$`, "F = {a, $} [S → a•, $]"},
	{"braces that were meant", "$FIRST(S) = {a, b}$", "FIRST(S) = {a, b}"},
	{"subscripts", `$I_{3,6}$ $s_4$ I<sub>10</sub> I~2~ $stmt_list$ $S^{\prime}$`, "I3,6 s4 I10 I2 stmt_list S'"},
	{"display", "a $$ I_0 =\n\\{x\\} \\\\\nb $$ c", "a\nI0 = {x}\nb\n c"},
	{"display without line ends", "$$\nS \\to a\nS \\to b\n$$", "S → a\nS → b"},
	{"display in a quote", "> $$\n> S \\to a\n> $$", "S → a"},
	{"single dollars over lines", "$\\begin{array}{l}\na \\\\ b\n\\end{array}$", "a\nb"},
	{"brackets", "\\( S \\to a \\)\n\\[\nS \\to b\n\\]", "S → a\nS → b"},
	{"macro from an earlier formula", "$\\newcommand{\\d}{\\bullet}$\n$a \\d b$", "a • b"},
	{"fences of maths and notes", "```math\nS \\to a\n```\n```ad-note\n**b**\n```", "S → a\nb"},
	{"hard break", "S -> a\\\nS -> b<br>S -> A", "S -> a\nS -> b\nS -> A"},
	{"underline", "a <u>A b</u>", "a ⟦A b⟧"},
	{"pictures", `![x](a.png "t"){width=5} ![[b.png|30]] <img src="c.png">`, "P:a.png\nP:b.png\nP:c.png"},
	{"links", "[notes](https://example.org) [E](E)", "notes [E](E)"},
	{"footnote", "s2^[shift]", "s2 (shift)"},
	{"header symbols", "| ***** | **$** | $ | $*$ | $\\$$ | **\\*** | $$$ |\n|-|-|-|-|-|-|-|", "*¦$¦$¦*¦$¦*¦$¦"},
	{"ragged rows", "a | b | c\n--|--|--\n1 | 2\n| 4 | 5", "a¦b¦c¦\n1¦2¦¦\n¦4¦5¦"},
	{"pipes in cells", "|x|y|\n|-|-|\n| a \\| b | `a | b` |\n| $S \\to a | b$ | c |", "x¦y¦\na | b¦a | b¦\nS → a | b¦c¦"},
	{"trace cells", "|x|y|z|\n|-|-|-|\n|$a|b$|\n| $aa | ***$ | $A \\to a$ |", "x¦y¦z¦\n$a¦b$¦¦\n$aa¦***$¦A → a¦"},
	{"lines in cells", "|x|y|\n|-|-|\n| a<br/>b | $a \\\\ b$ |", "x¦y¦\na⏎b¦a⏎b¦"},
	{"HTML table", "<table>\n<tr><td>$</td><td>$s_1$</td></tr>\n\n</table>", "$¦s1¦"},
	{"maths that starts a sentence", "$a b$ is the handle", "a b is the handle"},
	{"doubled backslashes", `$\\{a, \\$\\}$`, "{a, $}"},
	{"symbols in italics", "*S* → *a* *B*\non *a* go", "S → a B\non a go"},
	{"picture by reference", "![][one]\n[one]: <a.png>", "P:a.png"},
	{"escaped parentheses", `A -> \(E\), goto\(I0, a\)`, "A -> (E), goto(I0, a)"},
	{"a terminal with its action is no bullet", "+ : s3\n* -> I7", ""},
	{"table in a list", "- | a | b |\n  |---|---|", "a¦b¦"},
	{"command run into a symbol", `$S \toa \cdotB$`, "S → a • B"},
	{"hidden in a line", `a <span style="color: white">b $c$</span> <span hidden>d</span> e`, "a   e\nU:b c\nU:d"},
	{"hidden paragraphs", "<div hidden>\n\n# a\nx|y\n-|-\n\n</div>\nb", "\nU:a\nU:x\nU:y\n\nb"},
	{"an open tag ends with its paragraph", "<del>a</del> <del>b\n\nc", "U:a\nU:b\n\nc"},
	{"struck cell", "x|y\n-|-\n~~s1~~ s2|r1", "x¦y¦\ns2¦r1¦\nU:s1"},
	{"comment between rows", "x|y\n-|-\n<!-- 0|s1 -->\n<!-- old -->\n1|s2", "x¦y¦\n1¦s2¦\nU:0|s1\nU:old"},
	{"attributes without values", "<table border><tr><td nowrap>a</td><td nowrap>b</td></tr></table>", "a¦b¦"},
}

func TestMarkdown(t *testing.T) { markdownHabits.Check(t, document.Markdown) }

func FuzzPlain(f *testing.F) { plainHabits.Fuzz(f, document.Plain) }

func FuzzMarkdown(f *testing.F) { markdownHabits.Fuzz(f, document.Markdown) }
