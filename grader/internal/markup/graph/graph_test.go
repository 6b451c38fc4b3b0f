package graph_test

import (
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/markuptest"
)

var fencedDiagrams = markuptest.Habits{
	{"dot", "```dot\ndigraph { rankdir=LR; node [shape=record]\np [label=\"{I0|S -\\> .a\\lS -\\> .b\\l}\"]\np -> q [label=a] }\n```", "I0:\nS -> .a\nS -> .b\ngoto(I0, a) = q"},
	{"flowchart", "```mermaid\ngraph LR\nA[\"I0<br>S → .a, #36;\"] -->|a| B(I1)\nB -- \"(\" --> A\n```", "I0:\nS → .a, $\ngoto(I0, a) = I1\ngoto(I1, () = I0"},
	{"state diagram", "```mermaid\nstateDiagram-v2\n[*] --> I0\nI0: S → .a\nI0: S → .b\nI0 --> I1: a\n```", "I0:\nS → .a\nS → .b\ngoto(I0, a) = I1"},
	{"tree", "```mermaid\ngraph TD\nS --> a\nS --> b\n```", "P:mermaid"},
}

func TestFencedDiagrams(t *testing.T) { fencedDiagrams.Check(t, document.Markdown) }

var dotFiles = markuptest.Habits{
	{"last statement", "digraph{0->1[label=a];1->2[label=b]}", "goto(0, a) = 1\ngoto(1, b) = 2"},
	{"items as the id", `digraph{"I0\nS -> .a" -> "I1\nS -> a." [label=a]}`, "I0:\nS -> .a\nI1:\nS -> a.\ngoto(I0, a) = I1"},
	{"defaults and subgraphs", `digraph{{edge[label=a] {0 1} -> 2} 2 -> 0 [label=b, dir=back]}`, "goto(0, a) = 2\ngoto(1, a) = 2\ngoto(0, b) = 2"},
	{"ports", `digraph{p[shape=record,label="<f0>I0|<f1>S → .<expr>"] p:f1:e -> q [taillabel=a]}`, "I0:\nS → .<expr>\ngoto(I0, a) = q"},
	{"bar outside a record", `digraph{p[label="I0\n" + "S → .a, a|b"] r[shape=record,label="I1|S → a."]}`, "I0:\nS → .a, a|b\nI1:\nS → a."},
	{"HTML label", `digraph{p[label=<<table><tr><td>I<sub>0</sub></td></tr><tr><td>S -> &bull;a</td></tr></table>>]}`, "I0:\nS -> •a"},
	{"start arrow and title", `digraph{label="The automaton" s[shape=point] s -> 0 0 -> 1 [label=a]}`, "The automaton\ngoto(0, a) = 1"},
	{"cluster of items", `digraph{subgraph cluster0{label=I0 x[label="S → .a"] y[label="S → .b"]}}`, "I0:\nS → .a\nS → .b"},
	{"invisible", "digraph{0->1[label=a] // old\n1->0[label=b,style=invis]}", "goto(0, a) = 1\nU:old\nU:b"},
	{"no direction", `digraph{0->1[label=a] 1->0[label=b,dir=both]}`, "goto(0, a) = 1\n?:b"},
	{"no label", `digraph{p[label="S → .a"] q[label="S → a."] p->q x[label=a]}`, "p:\nS → .a\nq:\nS → a.\n?:a\n?:p -→ q"},
	{"items with no known arrow", `digraph{p[label="I0\nS : .a"] p->q[label=a]}`, "goto(I0, a) = q\n?:I0\n?:S : .a"},
}

func TestDot(t *testing.T) { dotFiles.Check(t, document.Dot) }

func TestDotAmongText(t *testing.T) {
	markuptest.Habits{
		{"between answers", "1b\ndigraph G\n{\n0 -> 1 [label=\"}\"]\n} so\n1c", "1b\ngoto(0, }) = 1\n so\n1c"},
		{"the word alone", "digraph\nis a word", ""},
	}.Check(t, document.Plain)
}

var mermaidFiles = markuptest.Habits{
	{"bare ids", "---\ntitle: x\n---\ngraph LR; 0 -->|a| 1\n%% old\n1 & 2 -- b --> 0", "goto(0, a) = 1\nU:old\ngoto(1, b) = 0\ngoto(2, b) = 0"},
	{"states as subgraphs", "flowchart TD\nsubgraph I0\nx[S → .a]\ny[S → .b]\nend\nI0 -. a .-> I1", "I0:\nS → .a\nS → .b\ngoto(I0, a) = I1"},
	{"minus as a label", "graph LR\n0 -- - --> 1 == \"+\" ==> 2", "goto(0, -) = 1\ngoto(1, +) = 2"},
	{"no direction", "graph LR\n0 -->|a| 1\n1 <-->|b| 2\n2 ---|S| 0\n1 ~~~ 0", "goto(0, a) = 1\n?:b\n?:S"},
	{"names in parentheses", "graph LR\np[\"(0)<br>S → a.\"] -->|$| q[Accepted]", "State 0:\nS → a.\ngoto(0, $) = accept"},
	{"cut short", "graph LR\n0 -->|a| 1\n1 -->|b|", "goto(0, a) = 1\n?:-->|b|"},
	{"another kind", "classDiagram\nI0 --> I1 : a", "P:mermaid"},
}

func TestMermaid(t *testing.T) { mermaidFiles.Check(t, document.Mermaid) }

func FuzzDot(f *testing.F)     { dotFiles.Fuzz(f, document.Dot) }
func FuzzMermaid(f *testing.F) { mermaidFiles.Fuzz(f, document.Mermaid) }
