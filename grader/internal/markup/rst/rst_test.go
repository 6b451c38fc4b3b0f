package rst_test

import (
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/markuptest"
)

var habits = markuptest.Habits{
	{"headings", "=====\nOne\n=====\n1a\n--\nS -> a\n------", "\nH:One\nH:1a\nS -> a\n"},
	{"roles", "I\\ :sub:`0`: :math:`S \\to a \\mid b` **so** ``*a*`` $ b $", "I0: S → a | b so *a* $ b $"},
	{"substitutions", ".. |e| unicode:: U+03B5\n.. |to| replace:: :math:`\\to`\nS |to| |e| |a|", "S → ε |a|"},
	{"lists and line blocks", "- a\n| b\n3. c\n#. d", "a\nb\n3. c\n4. d"},
	{"math", ".. math::\n   :label: x\n\n   S \\to a\n\n   S \\to b\nc", "S → a\nS → b\nc"},
	{"listing", "So::\n\n   a  *b*\n\n.. code:: text\n\n   c", "So:\na  *b*\n\nc"},
	{"comment", ".. S -> a\n   S -> b\nc", "U:S -> a\nU:S -> b\nc"},
	{"other directives", ".. note:: a\n\n   b\n.. image:: c.png\n   :width: 3", "a\nb\nP:c.png"},
	{"graph", ".. graphviz::\n\n   digraph { 0 -> 1 [label=a] }", "goto(0, a) = 1"},
	{"grid table", `+---+----------+
| S | ACTION   |
|   +----+-----+
|   | a  | +   |
+===+====+=====+
| 0 | s1 | a|b |
|   | r2 |     |
+---+----+-----+`, "S¦ACTION¦¦\n¦a¦+¦\n0¦s1⏎r2¦a|b¦"},
	{"grid without inner rules", "+---+---+\n| a | b |\n+===+===+\n| 0 | c |\n| 1 | d |\n+---+---+", "a¦b¦\n0¦c¦\n1¦d¦"},
	{"crooked grid", "+--+--+\n| a | b |\n+--+--+", ""},
	{"simple table", "== === ===\n\\  ACTION\n-- -------\n.. a   $\n== === ===\n0  s1\n1      accept\n== === ===", "¦ACTION¦¦\n¦a¦$¦\n0¦s1¦¦\n1¦¦accept¦"},
	{"simple table with an empty corner", "== == ==\n   a  b\n== == ==\n0  s1\n== == ==", "¦a¦b¦\n0¦s1¦¦"},
	{"crooked simple table", "== ==\nabcde\nf  g\n== ==", ""},
	{"list table", ".. list-table:: T\n   :header-rows: 1\n\n   * -\n     - *\n   * - 0\n     - s1\n       r2", "T\n¦*¦\n0¦s1⏎r2¦"},
	{"csv table", ".. csv-table::\n   :header: \"\", \",\"\n\n   0, \"s1, r2\"  ", "¦,¦\n0¦s1, r2¦"},
}

func TestRST(t *testing.T) { habits.Check(t, document.RST) }
func FuzzRST(f *testing.F) { habits.Fuzz(f, document.RST) }
