package html_test

import (
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/markuptest"
)

var htmlHabits = markuptest.Habits{
	{"page", "<!DOCTYPE html><html><head><title>x</title><style>p{}</style></head><body><h2>A <b>b</b></h2><p>c\n d<br>e</p><p>&nbsp;</p></body></html>", "H:A b\nc d\ne\n"},
	{"entities and scripts", "<p>I<sub>10</sub>: &lt;expr&gt; -&gt; &middot;a</p>", "I10: <expr> -> ·a"},
	{"unescaped nonterminals", "<p><S> ::= <expr> <A> <b></p>", "<S> ::= <expr> <A> <b>"},
	{"columns of spaces", "<p>0&nbsp; &nbsp;s1</p><pre>\n a\tb\n\nc</pre>", "0   s1\n a\tb\n\nc"},
	{"lists", `<ol start="0"><li><p>a</p><li>b<ul><li>c</ul></ol><ol type="a"><li>d</ol>`, "0. a\n1. b\nc\na. d"},
	{"underlined and struck", `<p>a <u>b</u> <s>c</s><span style="text-decoration: line-through">d</span></p>`, "a ⟦b⟧\nU:cd"},
	{"merged cells", "<table><tr><th rowspan=2>S<th colspan=2>A<tr><td>a<td><p>b</p><p>c</p></table>", "S¦A¦¦\n¦a¦b⏎c¦"},
	{"typed maths", `<p>\(S \to a\)</p><p>$$\begin{array}{cc}<br>a &amp; b<br>\end{array}$$</p>`, "S → a\na¦b¦"},
	{"rendered maths", `<img class="equation_image" alt="LaTeX: S\to a" src="x">`, "S→ a"},
	{"Word", "<p class=MsoNormal>S <span style='font-family:Symbol'>® e</span><span style='mso-tab-count:1'>&nbsp; </span>x<o:p></o:p></p>", "S → ε\tx"},
	{"picture", `<p><img src="@@PLUGINFILE@@/a.png"></p>`, "P:@@PLUGINFILE@@/a.png"},
	{"split underline", "<u>a </u>b <u>A</u><u>b</u>", "⟦a⟧ b ⟦Ab⟧"},
	{"Word's bullets", "<p style='mso-list:l0'><span>·&nbsp; </span>a</p>", "a"},
	{"MathJax source", `<script type="math/tex">S \to a</script>`, "S → a"},
	{"encoded line end", "a&#10;b", "a b"},
	{"attributes without values", "<table border><tr><td nowrap>a<td nowrap><a list> b</table>", "a¦<a list> b¦"},
	{"hidden", `<p>a <span hidden>not </span>b<i style="DISPLAY: none !important"><br>c</i></p><div hidden><p>d</p></div>`, "a b\nU:not\nU:c\nU:d"},
	{"white and tiny", `<p style="color:#fff">a<b style="color:black">b</b></p><p>c<font color=white>d</font><i style="font-size:0">e</i></p>`, "b\nc\nU:a\nU:de"},
	{"white on a dark ground", `<table><tr bgcolor=navy><th style="color:white">a<th>b<tr><td style="color:white">c<td>d</table>`, "a¦b¦\n¦d¦\nU:c"},
	{"style sheet", `<style>/* x */ .c1{text-decoration:line-through} p.c2,#z{color:#FFF} @media print{.c3{display:none}}</style><p class="c3">a <b class=c1>b</b> <b class=c2>c</b></p><p class=c2>d</p>`, "a c\n\nU:b\nU:d"},
	{"ground from a parent's rule", `<style>th{color:white} thead tr{background:black}</style><table><thead><tr><th>a<th>b</table>`, "a¦b¦"},
	{"ground from another file", `<head><link rel="stylesheet" href="dark.css"></head><p style="color:white">a</p>`, "a"},
	{"hidden row and comment", "<table><tr><td>a<td>b</tr>\n<!-- old -->\n<tr style=display:none><td>c<td>d\n<tr><td>e<td><s>f</s></table>", "a¦b¦\ne¦¦\nU:old\nU:c d\nU:f"},
	{"font with a name like Symbol's", `<span style="font-family: Symbola">else</span>`, "else"},
	{"tooltip", `<p><abbr title="or r1">s2</abbr> <a title="link">b</a></p>`, "s2 b\nU:or r1"},
	{"Word's comments", "<!--[if gte mso 9]>x<![endif]--><!--StartFragment-->a", "a"},
	{"embedded objects", `<iframe src="a.pdf"></iframe><canvas>x</canvas><input value="s3"> <input type=checkbox checked>`, "P:a.pdf\nP:canvas\ns3 ☒"},
	{"Moodle's editor", `<p dir="ltr" style="text-align: left;">a <strong>b</strong><br></p><table><caption></caption><thead><tr><th scope="col"></th><th scope="col">a</th></tr></thead>` +
		`<tbody><tr><td>0</td><td><span class="" style="color: rgb(51, 51, 51);">s1</span>&nbsp;<br></td></tr></tbody></table>`, "a b\n¦a¦\n0¦s1¦"},
}

func TestHTML(t *testing.T) { htmlHabits.Check(t, document.HTML) }

func FuzzHTML(f *testing.F) { htmlHabits.Fuzz(f, document.HTML) }
