package latex_test

import (
	"slices"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/markuptest"
)

var latexHabits = markuptest.Habits{
	{"running heads", "\\fancyfoot[C]{$S \\to a$ \\thepage}\\title{T \\course}\n\\begin{document}b\\end{document}", "R:S → a\nR:T\nb"},
	{"title of a box", `\begin{tcolorbox}[colback=white, title={1b}]a\end{tcolorbox}`, "H:1b\na"},
	{"row above the tabs", `\begin{tabbing}a\\ xx\=\kill b\>c\end{tabbing}`, "a¦¦\nb¦c¦"},
	{"last foot", `\begin{longtable}{cc}a&b\\\endhead more\\\endfoot e&f\\\endlastfoot c&d\\\end{longtable}`, "a¦b¦\nc¦d¦\ne¦f¦"},
	{"preamble", "\\documentclass{article}\\title{x}\n\\begin{document}a % b\n% c\n\nd\\end{document}e", "R:x\na\nU:b\nU:c\n\nd\nU:e"},
	{"symbols", `$S' \Rightarrow^*_{rm} \alpha \centerdot \varepsilon \mid \{\#\} \not\in \langle A \rangle$`, "S' ⇒ α • ε | {#} ∉ ⟨A⟩"},
	{"spacing", `a\,b\quad c~d\hspace{1cm}e\kern-2pt f`, "a b   c d   e f"},
	{"fonts and colours", `\textcolor{red}{\textbf{id}}{\bf +}\verb|$\a|\cellcolor[gray]{.9}`, `id +$\a`},
	{"unknown commands", `a\foo{}b \qux{c}\baz{d}{e} \id \LR(0) \First{A}`, "a\uFFFDb c d e id LR(0) First(A)"},
	{"accents and quotes", "perch\\'e \\`{e} ``a'' S''", `perché è "a" S''`},
	{"labelled arrows", `$I_0\xrightarrow{a}I_1 \overset{b}{\to} I_2 \stackrel{+}{\longrightarrow} 3$`, "I0 -a→ I1 -b→ I2 -+→ 3"},
	{"handles", `$a\underline{Ab} \underbrace{b}_{h} \cancel{x}$`, "a⟦Ab⟧ ⟦b⟧ (h)\nU:x"},
	{"underscore in a symbol", `$stmt_list$ stmt\_list $I_{1}$`, "stmt_list stmt_list I1"},
	{"macros", `\newcommand{\itm}[3][S]{[#1 \to #2 \cdot #3]}\def\s#1{s#1}\DeclareMathOperator{\G}{GOTO}$\itm{a}{b} \itm[A]{}{b} \s4 \G$`, "[S → a • b] [A → • b] s4 GOTO"},
	{"redefinition through let", `\let\old\epsilon\renewcommand{\epsilon}{\old}$\epsilon$`, "ε"},
	{"defined environment", `\newenvironment{st}[1]{#1:\begin{array}{l}}{\end{array}}\begin{st}{I0}a\\b\end{st}`, "I0:\na\nb"},
	{"drawn dot", `a\tikz\fill (0,0) circle (1pt);b`, "a•b"},
	{"display", "x \\[ a\nb \\\\[2pt] [c] \\] y $$d$$", "x\na b\n[c]\ny\nd"},
	{"item after a line end", `\begin{aligned}[S \to a]\\ [A \to b]\end{aligned}`, "[S → a]\n[A → b]"},
	{"stray end marker", "a $\n\nb", ""},
	{"numbered rules", `\begin{align}S &\to a\\ S &\to b\end{align}\begin{gather}S \to \cdot a\end{gather}`, "(1) S → a\n(2) S → b\nS → • a"},
	{"columns of align", `\begin{align*}S &\to a & A &\to b \tag{2}\end{align*}`, "S → a   A → b (2)"},
	{"gathering brace", `$I_0 \left\{\begin{array}{l}a\\b\end{array}\right.$`, "I0\na\nb"},
	{"lists", `\begin{enumerate}\setcounter{enumi}{-1}\item a\begin{enumerate}\item b\end{enumerate}\item[(7)] c\item d\end{enumerate}`, "0. a\n(a) b\n(7) c\n1. d"},
	{"list settings", `\begin{enumerate}[label=r\arabic*:, start=3]\item a\end{enumerate}\begin{enumerate}[i)]\item b\end{enumerate}`, "r3: a\ni) b"},
	{"item taken for a label", `\begin{itemize}\item [$S \to a$]\item b\end{itemize}`, "[S → a]\nb"},
	{"headings", `\section*{A}\begin{questions}\question[5] x\begin{parts}\part y\end{parts}\end{questions}`, "H:A\nH:Question 1\nx\nH:(a)\ny"},
	{"cells in any environment", "\\begin{adjustbox}{tabular=cc}a & b \\\\ 1 & 2\\end{adjustbox}", "a¦b¦\n1¦2¦"},
	{"table", "\\begin{tabularx}{5cm}{|c|X|X|}\\toprule \\multirow{2}*{S} & \\multicolumn{2}{c}{A}\\\\ \\cmidrule(lr){2-3} & a\nb & \\$ \\\\ \\hline\\end{tabularx}", "S¦A¦¦\n¦a b¦$¦"},
	{"lines in cells", `\begin{tabular}{cc}\makecell[l]{a\\b} & \begin{tabular}[c]{@{}l@{}}c\\d\end{tabular}\end{tabular}`, "a⏎b¦c⏎d¦"},
	{"tabularray", `\begin{tblr}{hlines}\SetCell[c=2]{c} A & & B\end{tblr}`, "A¦¦B¦"},
	{"tables side by side", `\begin{tabular}{cc}\begin{tabular}{ccc}a&b&c\\1&2&3\end{tabular} & x\end{tabular}`, "a¦b¦c¦\n1¦2¦3¦\nx"},
	{"caption first", `\begin{table}[h]\resizebox{5cm}{!}{\begin{tabular}{cc}a&b\end{tabular}}\caption{C}\label{t}\end{table}`, "C\na¦b¦"},
	{"listing", "\\begin{lstlisting}[language=C]\n a  % $\n\\end{lstlisting}", " a  % $"},
	{"hidden text", `a\iffalse b\fi\begin{comment}c\end{comment}\sout{d}`, "a\nU:b\nU:c\nU:d"},
	{"pictures", `\includegraphics[width=3cm]{a_1.png}\input{b}`, "P:a_1.png\nP:b"},
	{"unknown symbols are not lost", `$a \mydot b \wat c$`, `a • b \wat c`},
	{"home-made dots", `\newcommand*\bigcdot{\mathpalette\bigcdot@{.5}}\newcommand*\bigcdot@[2]{x}$a\bigcdot b\raisebox{1pt}{$\bullet$}c\rule{2pt}{2pt}$`, "a• b•c•"},
	{"coded characters", "\\char`\\$ \\char36 \\ding{173} \\set{a}", "$ $ (2) {a}"},
	{"states side by side", `\begin{align*}I_0: & S \to a & I_1: & A \to b \\ &&& B \to a\end{align*}`, "I0: S → a   I1: A → b\n            B → a"},
	{"long table", "\\begin{longtable}{ll}a&b\\\\\\endfirsthead a&b\\\\\\endhead more\\\\\\endfoot 1&2\\\\*\n3&4\\end{longtable}", "a¦b¦\n1¦2¦\n3¦4¦"},
	{"tabbing", `\begin{tabbing}xx\=xx\=\kill 0\>\>acc\end{tabbing}`, "0¦¦acc¦"},
	{"unknown layout", `\medbreak a \onehalfspacing b`, "a b"},
	{"white", `a \textcolor{white}{b \textcolor{red}{c}} {\color[rgb]{1,1,1} d} e\phantom{f}`, "a c e\nU:b\nU:d\nU:f"},
	{"white by another name", `\definecolor{w}{HTML}{FFFFFF}\begin{document}a\textcolor{w}{b}{\fontsize{0.1}{1}\selectfont c}\end{document}`, "a\nU:b c"},
	{"white on a dark ground", `\colorbox{black}{\color{white}a} b\begin{tabular}{cc}\rowcolor{blue}\color{white}c&d\\\color{white}e&f\end{tabular}`, "a b\nc¦d¦\n¦f¦\nU:e"},
	{"dark page", `\pagecolor{black}\begin{document}\color{white}a\end{document}`, "a"},
	{"white table", `\color{white}\begin{tabular}{cc}a&b\end{tabular}\color{black}c`, "c\nU:a\nU:b"},
	{"comment in a table", "\\begin{tabular}{cc}\na&b\\\\\n% c&d\\\\\ne&f\\end{tabular}\ng", "a¦b¦\ne¦f¦\nU:c&d\\\\\ng"},
}

func TestLaTeX(t *testing.T) { latexHabits.Check(t, document.LaTeX) }

func FuzzLaTeX(f *testing.F) { slices.Concat(latexHabits, tikzDiagrams, trees).Fuzz(f, document.LaTeX) }
