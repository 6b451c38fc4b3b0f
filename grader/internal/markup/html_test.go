package markup

import (
	"testing"

	"lrgrade/grader/internal/document"
)

var htmlHabits = []habit{
	{"page", "<!DOCTYPE html><html><head><title>x</title><style>p{}</style></head><body><h2>A <b>b</b></h2><p>c\n d<br>e</p><p>&nbsp;</p></body></html>", "H:A b\nc d\ne\n"},
	{"entities and scripts", "<p>I<sub>10</sub>: &lt;expr&gt; -&gt; &middot;a</p>", "I10: <expr> -> ·a"},
	{"unescaped nonterminals", "<p><S> ::= <expr> <A> <b></p>", "<S> ::= <expr> <A> <b>"},
	{"columns of spaces", "<p>0&nbsp; &nbsp;s1</p><pre>\n a\tb\n\nc</pre>", "0   s1\n a\tb\n\nc"},
	{"lists", `<ol start="0"><li><p>a</p><li>b<ul><li>c</ul></ol><ol type="a"><li>d</ol>`, "0. a\n1. b\nc\na. d"},
	{"underlined and struck", `<p>a <u>b</u> <s>c</s><span style="text-decoration: line-through">d</span></p>`, "a ⟦b⟧"},
	{"merged cells", "<table><tr><th rowspan=2>S<th colspan=2>A<tr><td>a<td><p>b</p><p>c</p></table>", "S¦A¦¦\n¦a¦b⏎c¦"},
	{"typed maths", `<p>\(S \to a\)</p><p>$$\begin{array}{cc}<br>a &amp; b<br>\end{array}$$</p>`, "S → a\na¦b¦"},
	{"rendered maths", `<img class="equation_image" alt="LaTeX: S\to a" src="x">`, "S→ a"},
	{"Word", "<p class=MsoNormal>S <span style='font-family:Symbol'>® e</span><span style='mso-tab-count:1'>&nbsp; </span>x<o:p></o:p></p>", "S → ε\tx"},
	{"picture", `<p><img src="@@PLUGINFILE@@/a.png"></p>`, "P:@@PLUGINFILE@@/a.png"},
	{"split underline", "<u>a </u>b <u>A</u><u>b</u>", "⟦a⟧ b ⟦Ab⟧"},
	{"Word's bullets", "<p style='mso-list:l0'><span>·&nbsp; </span>a</p>", "a"},
	{"MathJax source", `<script type="math/tex">S \to a</script>`, "S → a"},
	{"encoded line end", "a&#10;b", "a b"},
}

func TestHTML(t *testing.T) { checkHabits(t, document.HTML, htmlHabits) }
