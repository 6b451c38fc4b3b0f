package typst_test

import (
	"slices"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/markuptest"
)

var typstHabits = markuptest.Habits{
	{"settings and comments", "#set page(\n  margin: 1cm)\n#show: doc.with(a: [x])\na // b\n/* c */ d", "R:x\na\nU:b\nd\nU:c"},
	{"headings and lists", "== One <one>\n+ a\n  - b\n+ c", "H:One\n1. a\n  b\n2. c"},
	{"list settings", "#set enum(start: 0, numbering: \"(1)\")\n+ a\n+ b", "(0) a\n(1) b"},
	{"emphasis", `*I0* _x_ a*b \* \$ stmt_list`, "I0 x a*b * $ stmt_list"},
	{"maths", `$S' arrow.r.long dot.c "id" epsilon.alt | {\$} I_(10) s_4 => alpha$`, "S' → • id ε | {$} I10 s4 ⇒ α"},
	{"display", "$\n S &-> a \\\n &| b\n quad c\n$", "S → a\n| b   c"},
	{"functions in maths", `$bold(a) underline(A b) cancel(x) "goto"(I_0, a)$`, "a ⟦A b⟧ goto(I0, a)\nU:x"},
	{"labelled arrows", "$0 ->^a 1 attach(->, t: b) 2$", "0 -a→ 1 -b→ 2"},
	{"cases", `$I_0 = cases(delim: "[", a, b)$`, "I0 =\na\nb"},
	{"matrix", "$mat(a, b; , d)$", "a¦b¦\n¦d¦"},
	{"definitions", "#let dt = $bullet$\n#let it(h, b) = $#h -> dt #b$\n#it([S], \"a\") $it(A, b)$", "S → • a A → • b"},
	{"inline functions", "I#sub[0] #text(fill: red)[a] #strike[b] #sym.arrow.r `c  d`", "I0 a → c  d\nU:b"},
	{"raw block", "```txt\n a  b\n```", " a  b"},
	{"merged cells", `#table(columns: (auto,) + (1fr,) * 2, table.cell(rowspan: 2)[S], table.cell(colspan: 2)[A], table.hline(), [+], [\*], "0", $s_1$, [])`, "S¦A¦¦\n¦+¦*¦\n0¦s1¦¦"},
	{"spread cells", "#let rows = (([a], [b \\ c]), ([d], [e]))\n#table(columns: 2, ..rows.flatten(), ..([],) * 2)", "a¦b⏎c¦\nd¦e¦\n¦¦"},
	{"figure", `#figure(image("a.png", width: 50%), caption: [C])`, "C\nP:a.png"},
	{"computed content", "#for x in y [#x]", "P:for"},
	{"computed cells", "#table(columns: 2, ..range(3), [a], [b])", "P:range\na\nb"},
	{"white", `a #text(fill: white)[b] #text(white, "c") #hide[d] #box(fill: black, text(white)[e]) #[#set text(fill: white); f] g`, "a e g\nU:b c\nU:d\nU:f"},
	{"white in a filled table", `#table(columns: 2, fill: navy, text(fill: white)[a], [b])`, "a¦b¦"},
	{"page header", "#set page(header: [a #today], footer: context counter(page).display())\nb", "R:a\nb"},
	{"content in a setting", `#problem(answer: $a$, inset: 2pt)[b]`, "b a"},
	{"unknown content", `#align(center)[a #imported b]`, "a \uFFFD b"},
}

func TestTypst(t *testing.T) { typstHabits.Check(t, document.Typst) }

var typstDiagrams = markuptest.Habits{
	{"finite", `#automaton((p: (q: "a", p: ("b", "S")), q: ()), final: ())`, "goto(p, a) = q\ngoto(p, b) = p\ngoto(p, S) = p"},
	{"fletcher", `#diagram(node((0,0), [I0 \ $S -> dot a$], name: <p>), edge("-|>", $a$), node((1, 0), [I1]), edge((1,0), <p>, "b", "->"))`, "I0:\nS → • a\ngoto(I0, a) = I1\ngoto(I1, b) = I0"},
}

func TestTypstDiagrams(t *testing.T) { typstDiagrams.Check(t, document.Typst) }

func FuzzTypst(f *testing.F) { slices.Concat(typstHabits, typstDiagrams).Fuzz(f, document.Typst) }
