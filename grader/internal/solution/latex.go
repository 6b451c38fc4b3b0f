package solution

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
)

// latexPreamble needs no package beyond a basic installation. Tables are set in
// large chunks, so that their columns line up after one run.
const latexPreamble = `\documentclass[a4paper,11pt]{article}
\usepackage[utf8]{inputenc}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=2cm]{geometry}
\usepackage{longtable}
\usepackage{multicol}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\LTleft}{0pt}
\setcounter{LTchunksize}{200}
\raggedright
\raggedcolumns
`

func renderLaTeX(out *bytes.Buffer, p page) {
	out.WriteString(latexPreamble)
	fmt.Fprintf(out, "\\title{%s}\n\\author{}\n\\date{}\n\\begin{document}\n\\maketitle\n", escapeLaTeX(p.title))
	for i, b := range p.blocks {
		out.WriteByte('\n')
		switch b.kind {
		case part:
			fmt.Fprintf(out, "\\section*{%s}\n", escapeLaTeX(b.lines[0]))
		case section:
			fmt.Fprintf(out, "\\subsection*{%s}\n", escapeLaTeX(b.lines[0]))
		case quote:
			writeLines(out, "", `\begin{quote}\small`, latexLines(b.lines, escapeLaTeX), `\end{quote}`)
		case grid:
			writeLaTeXTable(out, b.rows)
		case sentence:
			writeLines(out, "", latexLines(b.lines, escapeLaTeX))
		default:
			if b.kind == stateBox && p.startsRun(i) {
				out.WriteString("\\begin{multicols}{3}\\interlinepenalty=10000\n\n") // a state stays in one column
			}
			writeLines(out, "", latexLines(b.lines, latexFormula))
			if b.kind == stateBox && p.endsRun(i) {
				out.WriteString("\\end{multicols}\n")
			}
		}
	}
	out.WriteString("\n\\end{document}\n")
}

func latexLines(lines []string, escape func(string) string) string {
	return strings.Join(escapeAll(lines, func(line string) string {
		if rest, indented := strings.CutPrefix(line, "  "); indented {
			return `\hspace*{1em}` + escape(rest)
		}
		return escape(line)
	}), " \\\\\n")
}

func writeLaTeXTable(out *bytes.Buffer, rows [][]string) {
	const roomyWidth = 90 // the characters that fit across the page
	size := ""
	if width := len([]rune(textTable(rows)[0])); width > roomyWidth {
		size = `\scriptsize\setlength{\tabcolsep}{2pt}`
	}
	fmt.Fprintf(out, "{%s\n\\begin{longtable}{|%s}\n\\hline\n", size, strings.Repeat("l|", len(rows[0])))
	for i, row := range rows {
		out.WriteString(strings.Join(escapeAll(row, latexFormula), " & ") + " \\\\\n")
		if i == 0 {
			out.WriteString("\\hline\n")
		}
	}
	out.WriteString("\\hline\n\\end{longtable}\n}\n")
}

// latexFormula sets apostrophes as primes.
func latexFormula(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(escapeLaTeX(text), "'", "$'$"), "'$$'", "''")
}

// escapeLaTeX writes text so that pdflatex can set it. It braces a leading [ or *,
// which a line break just before would take for its own.
func escapeLaTeX(text string) string {
	var out strings.Builder
	if strings.HasPrefix(text, "[") || strings.HasPrefix(text, "*") {
		out.WriteString("{}")
	}
	var previous rune
	for _, c := range text {
		if c == previous && strings.ContainsRune("-,", c) {
			out.WriteString("{}") // no ligature
		}
		previous = c
		switch command := mathCommand(c); {
		case command != "":
			out.WriteString("$" + command + "$")
		case strings.ContainsRune("#$%&_{}", c):
			out.WriteString(`\` + string(c))
		case c == '\\':
			out.WriteString(`\textbackslash{}`)
		case c == '^':
			out.WriteString(`\textasciicircum{}`)
		case c == '~':
			out.WriteString(`\textasciitilde{}`)
		case unicode.IsSpace(c):
			out.WriteByte(' ')
		case c >= ' ' && c <= '~', c >= '¡' && c <= 'ÿ', strings.ContainsRune("‘’“”–—…€ĀāĂăĄąĆćČčĎďĘęĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž", c):
			out.WriteRune(c)
		default:
			fmt.Fprintf(&out, "(U+%04X)", c) // pdflatex has no glyph for it
		}
	}
	return out.String()
}

func mathCommand(c rune) string {
	const commands = `→\to •\bullet ⇒\Rightarrow ∅\emptyset ε\varepsilon <{<} >{>} |{|} ≥\geq ≤\leq ≠\neq ∈\in ∉\notin ∪\cup ∩\cap ` +
		`⊆\subseteq ⊂\subset ∧\wedge ∨\vee ⊣\dashv ⊢\vdash ←\leftarrow ↑\uparrow ⟨\langle ⟩\rangle ′{}' −{-} ∗{*} ⁿ{}^n ᵐ{}^m ᵏ{}^k ⁺{}^+ ` +
		`α\alpha β\beta γ\gamma δ\delta ζ\zeta η\eta θ\theta κ\kappa λ\lambda μ\mu ξ\xi π\pi ρ\rho σ\sigma τ\tau φ\varphi χ\chi ψ\psi ω\omega ` +
		`Γ\Gamma Δ\Delta Λ\Lambda Π\Pi Σ\Sigma Ω\Omega `
	if c <= unicode.MaxASCII && !strings.ContainsRune("<>|", c) {
		return ""
	}
	_, rest, _ := strings.Cut(commands, string(c))
	command, _, _ := strings.Cut(rest, " ")
	return command
}
