package markup

import (
	"testing"

	"lrgrade/grader/internal/document"
)

var tikzDiagrams = []habit{
	{"named in the text", `\begin{tikzpicture}[x=1cm]\node[draw] (p) at (0,1) {$I_0$\\$S \to \cdot a$};\node (q) [right=of p] {$S \to a\cdot$};\path (p) edge node[above] {a} (q) edge[loop above] node {b} ();\end{tikzpicture}`, "I0:\nS → • a\nq:\nS → a•\ngoto(I0, a) = q\ngoto(I0, b) = I0"},
	{"draw", `\begin{tikzpicture}\node (p) {0};\node (q) {1};\draw[->] (p.east) -- (q.west) node[midway] {a};\draw (q) to["$b$"] (p);\draw[<-] (p) -| node {a, b} (q);\end{tikzpicture}`, "goto(0, a) = 1\ngoto(1, b) = 0\ngoto(1, a) = 0\ngoto(1, b) = 0"},
	{"label beside the node", `\begin{tikzpicture}\node[label=above:$I_3$] (p) {$S \to a.$};\end{tikzpicture}`, "I3:\nS → a."},
	{"tree", `\begin{tikzpicture}\node {S} child {node {a}};\end{tikzpicture}`, "P:tikzpicture"},
	{"name in a node of its own", `\begin{tikzpicture}\node (p) {$S \to a.$};\node[above=0cm of p] {$I_4$};\draw (p) .. controls (1,1) .. node {a} (p);\end{tikzpicture}`, "I4:\nS → a.\ngoto(I4, a) = I4"},
	{"edge to a point", `\begin{tikzpicture}\node (p) {$S \to a.$};\draw (p) -- node {a} (1,1);\end{tikzpicture}`, "p:\nS → a.\nP:tikzpicture"},
	{"cut short", `\begin{tikzpicture}\node at`, "P:tikzpicture"},
}

func TestTikZ(t *testing.T) { checkHabits(t, document.LaTeX, tikzDiagrams) }

var fencedDiagrams = []habit{
	{"id over two lines", "```dot\n\"a\nb\" -> c [label=a]\n```", "goto(a b, a) = c"},
	{"dot", "```dot\ndigraph { rankdir=LR; node [shape=record]\np [label=\"{I0|S -\\> .a\\lS -\\> .b\\l}\"]\np -> q [label=a] }\n```", "I0:\nS -> .a\nS -> .b\ngoto(I0, a) = q"},
	{"flowchart", "```mermaid\ngraph LR\nA[\"I0<br>S → .a, #36;\"] -->|a| B(I1)\nB -- \"(\" --> A\n```", "I0:\nS → .a, $\ngoto(I0, a) = I1\ngoto(I1, () = I0"},
	{"state diagram", "```mermaid\nstateDiagram-v2\n[*] --> I0\nI0: S → .a\nI0: S → .b\nI0 --> I1: a\n```", "I0:\nS → .a\nS → .b\ngoto(I0, a) = I1"},
	{"tree", "```mermaid\ngraph TD\nS --> a\nS --> b\n```", "P:mermaid"},
}

func TestFencedDiagrams(t *testing.T) { checkHabits(t, document.Markdown, fencedDiagrams) }

var typstDiagrams = []habit{
	{"finite", `#automaton((p: (q: "a", p: ("b", "S")), q: ()), final: ())`, "goto(p, a) = q\ngoto(p, b) = p\ngoto(p, S) = p"},
	{"fletcher", `#diagram(node((0,0), [I0 \ $S -> dot a$], name: <p>), edge("-|>", $a$), node((1, 0), [I1]), edge((1,0), <p>, "b", "->"))`, "I0:\nS → • a\ngoto(I0, a) = I1\ngoto(I1, b) = I0"},
}

func TestTypstDiagrams(t *testing.T) { checkHabits(t, document.Typst, typstDiagrams) }
