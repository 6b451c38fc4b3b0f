package latex_test

import (
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/markuptest"
)

var tikzDiagrams = markuptest.Habits{
	{"named in the text", `\begin{tikzpicture}[x=1cm]\node[draw] (p) at (0,1) {$I_0$\\$S \to \cdot a$};\node (q) [right=of p] {$S \to a\cdot$};\path (p) edge node[above] {a} (q) edge[loop above] node {b} ();\end{tikzpicture}`, "I0:\nS → • a\nq:\nS → a•\ngoto(I0, a) = q\ngoto(I0, b) = I0"},
	{"draw", `\begin{tikzpicture}\node (p) {0};\node (q) {1};\draw[->] (p.east) -- (q.west) node[midway] {a};\draw (q) to["$b$"] (p);\draw[<-] (p) -| node {a, b} (q);\end{tikzpicture}`, "goto(0, a) = 1\ngoto(1, b) = 0\ngoto(1, a) = 0\ngoto(1, b) = 0"},
	{"label beside the node", `\begin{tikzpicture}\node[label=above:$I_3$] (p) {$S \to a.$};\end{tikzpicture}`, "I3:\nS → a."},
	{"name in a node of its own", `\begin{tikzpicture}\node (p) {$S \to a.$};\node[above=0cm of p] {$I_4$};\draw (p) .. controls (1,1) .. node {a} (p);\end{tikzpicture}`, "I4:\nS → a.\ngoto(I4, a) = I4"},
	{"edge to a point", `\begin{tikzpicture}\node (p) {$S \to a.$};\draw (p) -- node {a} (1,1);\end{tikzpicture}`, "p:\nS → a.\n?:a"},
	{"cut short", `\begin{tikzpicture}\node at`, "P:tikzpicture"},
	{"by way of points", twoStates(`\coordinate (w) at (1,1);\draw[->] (p) -- ([xshift=1cm]p.east) -- (w) |- node {a} (q.west);`), "goto(0, a) = 1"},
	{"level with a border", twoStates(`\draw[->] (p.east |- q.west) -- node {a} (q.west);`), "goto(0, a) = 1"},
	{"a move is no arrow", twoStates(`\draw (p) -- node {a} (1,1) (q) -- node {b} (p);`), "?:a\ngoto(1, b) = 0"},
	{"tips at the start", twoStates(`\tikzset{back/.style={latex-}}\path (p) edge[back] node {a} (q) edge node {b} (q);\begin{scope}[<-]\draw (p) to node {S} (q);\end{scope}`),
		"goto(1, a) = 0\ngoto(0, b) = 1\ngoto(1, S) = 0"},
	{"tips at both ends", twoStates(`\draw (p) to node {a} (q);\draw[<->] (p) to node {b} (q);`), "goto(0, a) = 1\n?:b"},
	{"not drawn", twoStates(`\draw (p) to node {a} (q);\path (q) -- node {b} (p);`), "goto(0, a) = 1\n?:b"},
	{"free label", twoStates(`\draw (p) to[edge label=a] (q);\node at (1,1) {b};\node at (0,2) {The automaton};`), "The automaton\ngoto(0, a) = 1\n?:b"},
	{"loop over a list", twoStates(`\foreach \f/\x/\t in {p/a/q, q/{(}/p} {\draw (\f) -- node {\x} (\t);}`), "goto(0, a) = 1\ngoto(1, () = 0"},
	{"unknown statement", twoStates(`\draw (p) to node {a} (q);\link{q}{p};`), "goto(0, a) = 1\n?:\\link{q}{p}"},
	{"matrix", `\begin{tikzpicture}\matrix[row sep=1cm] {\node (p) {0}; & \node (q) {1}; \\};\draw (p) -- node {a} (q);\end{tikzpicture}`, "goto(0, a) = 1"},
}

func TestTikZ(t *testing.T) { tikzDiagrams.Check(t, document.LaTeX) }

func twoStates(arrows string) string {
	return `\begin{tikzpicture}\node (p) {0};\node (q) {1};` + arrows + `\end{tikzpicture}`
}

var trees = markuptest.Habits{
	{"forest", "\\begin{forest} for tree={s sep=1mm}\n[$S$, name=r [A [a]] [{,}] [B[$\\epsilon$]] [{[}]]\\end{forest}", "[S [A a] , [B ε] '[']"},
	{"qtree", `x \Tree [.$S$ [.A a ] {\bf id} [ b ].B ] y`, "x\n[S [A a] id [B b]]\ny"},
	{"qtree in a picture", `\begin{tikzpicture}\Tree [.S \edge[red]; a b ]\end{tikzpicture}`, "[S a b]"},
	{"children", `\begin{tikzpicture}\node {S} child {node {A} child {node {a}}} child[red] {node {b}};\end{tikzpicture}`, "[S [A a] b]"},
}

func TestTrees(t *testing.T) { trees.Check(t, document.LaTeX) }
