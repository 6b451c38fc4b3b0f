package formats

import (
	"cmp"
	"fmt"
	"html"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"lrgrade/grader/internal/simulate"
)

// A simulated answer gets the same mark as text, as docx and as PDF, on wide and narrow pages, or a review.
func TestAnyFormat(t *testing.T) {
	const usualSeeds, leastExact = 8, 0.8
	papers := typedPapers(*firstSeed, cmp.Or(*seedCount, usualSeeds))
	t.Run("pdflatex", func(t *testing.T) {
		compare(t, papers, pdflatex.convert(t, typeset(papers, asLaTeX)), leastExact)
	})
	t.Run("chromium", func(t *testing.T) {
		compare(t, papers, chromium.convert(t, typeset(papers, asWebPage)), leastExact)
	})
	t.Run("writer", func(t *testing.T) {
		documents := writer.convert(t, typeset(papers, asDocument))
		t.Run("docx", func(t *testing.T) { compare(t, papers, documents, leastExact) })
		t.Run("pdf", func(t *testing.T) { compare(t, papers, writerPDF.convert(t, documents), leastExact) })
	})
}

func typedPapers(first, count int) (papers []paper) {
	for seed := first; seed < first+count; seed++ {
		rng := seeded(seed, 1)
		exam := simulate.RandomExam(rng)
		script := exam.Sit(rng, rng.IntN(3))
		papers = append(papers, paper{seed, exam.Rubric(), script.Text(), len(script.Planted) == 0})
	}
	return papers
}

func typeset(papers []paper, as func(*rand.Rand, []part) file) (sources []file) {
	for _, p := range papers {
		sources = append(sources, as(seeded(p.seed, 2), partsOf(p.text)))
	}
	return sources
}

// A part of a script is a heading, a line or a table.
type part struct {
	text    string
	heading bool
	rows    [][]string
}

// partsOf takes a simulated script apart, so that its table can be set as a real one.
func partsOf(text string) (parts []part) {
	for answer := range strings.SplitSeq(strings.TrimSpace(text), "\n\n") {
		lines := strings.Split(answer, "\n")
		if regexp.MustCompile(`^(## |\pL+ )?1[a-d][).:]?$`).MatchString(lines[0]) {
			parts, lines = append(parts, part{text: strings.TrimPrefix(lines[0], "## "), heading: true}), lines[1:]
		}
		if rows := cellsOf(lines); rows != nil {
			parts = append(parts, part{rows: rows})
			continue
		}
		for _, line := range lines {
			parts = append(parts, part{text: line})
		}
	}
	return parts
}

func cellsOf(lines []string) (rows [][]string) {
	starts := regexp.MustCompile(`\S+`).FindAllStringIndex(lines[0], -1)
	for _, line := range lines {
		var cells []string
		switch {
		case strings.HasPrefix(line, "| ---"):
			continue
		case strings.HasPrefix(lines[0], "| State"):
			cells = strings.Split(line[1:len(line)-1], "|")
		case strings.HasPrefix(lines[0], "State\t"):
			cells = strings.Split(line, "\t")
		case strings.HasPrefix(lines[0], "State  "):
			rest := []rune(line)
			for i := len(starts) - 1; i >= 0; i-- {
				at := min(starts[i][0], len(rest))
				cells, rest = append([]string{string(rest[at:])}, cells...), rest[:at]
			}
		default:
			return nil
		}
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		rows = append(rows, cells)
	}
	return rows
}

// A sheet is the size of a page in millimetres.
type sheet struct{ width, height int }

func randomSheet(rng *rand.Rand) sheet {
	return pick(rng, sheet{210, 297}, sheet{148, 210}, sheet{125, 110}, sheet{297, 120})
}

func asWebPage(rng *rand.Rand, parts []part) file {
	page := randomSheet(rng)
	style := fmt.Sprintf("@page{size:%dmm %dmm;margin:14mm 10mm;%s}", page.width, page.height,
		pick(rng, "", `@bottom-center{content:counter(page)}`, `@top-left{content:"Compilers, homework 3"}@top-right{content:"Page " counter(page)}`))
	style += "body{margin:0;font:10pt " + pick(rng, "serif", "sans-serif", "monospace") + "}p{margin:" + pick(rng, "0", ".5em 0") + "}"
	style += "td,th{text-align:" + pick(rng, "left", "center") + ";vertical-align:" + pick(rng, "top", "middle") + ";padding:" + pick(rng, "1px", "2px 6px") + "}"
	style += pick(rng, "", "table{border-collapse:collapse}td,th{border:1px solid}", "td,th{border:1px solid gray}",
		"table{border-collapse:collapse}th{background:#234;color:white}tr{border-bottom:1px solid silver}")
	if page.width > 250 {
		style += "body{columns:2;column-fill:auto}"
	}
	return asHTML(rng, parts, style, "")
}

func asDocument(rng *rand.Rand, parts []part) file {
	page := randomSheet(rng)
	style := fmt.Sprintf("@page{size:%dmm %dmm;margin:12mm}p,td,th{font-size:10pt;font-family:%s}", page.width, page.height, pick(rng, "serif", "sans-serif"))
	return asHTML(rng, parts, style, pick(rng, ` border="1" cellspacing="0"`, ` border="1" width="100%"`, ` border="0"`)+` cellpadding="3"`)
}

func asHTML(rng *rand.Rand, parts []part, style, tableAttributes string) file {
	text := `<!DOCTYPE html><html><head><meta charset="utf-8"><style>` + style + "</style></head><body>"
	heading, titles := pick(rng, "<h3>%s</h3>", "<p><b>%s</b></p>", "<p>%s</p>"), pick(rng, "<thead>%s</thead>", "%s")
	subscripts := pick(rng, "$1$2", "$1<sub>$2</sub>")
	row := func(tag string, cells []string) (text string) {
		for _, cell := range cells {
			text += "<" + tag + ">" + html.EscapeString(cell) + "</" + tag + ">"
		}
		return "<tr>" + text + "</tr>"
	}
	for _, p := range parts {
		switch {
		case p.heading:
			text += fmt.Sprintf(heading, p.text)
		case p.rows == nil:
			text += "<p>" + stateNumber.ReplaceAllString(html.EscapeString(p.text), subscripts) + "</p>\n"
		default:
			text += "<table" + tableAttributes + ">" + fmt.Sprintf(titles, row("th", p.rows[0]))
			for _, cells := range p.rows[1:] {
				text += row("td", cells)
			}
			text += "</table>"
		}
	}
	return file{".html", []byte(text + "</body></html>")}
}

var stateNumber = regexp.MustCompile(`\b([Iq])(\d+)`)

func asLaTeX(rng *rand.Rand, parts []part) file {
	page := randomSheet(rng)
	twoColumns := page.width > 250
	text := fmt.Sprintf(`\documentclass[%s]{article}\usepackage[paperwidth=%dmm,paperheight=%dmm,hmargin=10mm,vmargin=18mm]{geometry}`,
		map[bool]string{true: "twocolumn"}[twoColumns], page.width, page.height)
	text += `\usepackage{booktabs,longtable,array}\parindent0pt\pagestyle{` + pick(rng, "plain", "myheadings") + `}\markright{Homework 3}` +
		`\begin{document}` + pick(rng, `\raggedright`, `\sloppy`) + "\n"
	heading := pick(rng, `\section*{%s}`, `\medskip\textbf{%s}`, `%s`)
	for _, p := range parts {
		switch {
		case p.heading:
			text += fmt.Sprintf(heading, p.text) + "\n\n"
		case p.rows == nil:
			text += inLaTeX(p.text) + "\n\n"
		default:
			text += tableInLaTeX(rng, p.rows, page, twoColumns)
		}
	}
	return file{".tex", []byte(text + `\end{document}`)}
}

func inLaTeX(text string) string {
	signs := strings.NewReplacer("$", `\$`, "#", `\#`, "{", `\{`, "}", `\}`, "-->", `$\longrightarrow$`, "->", `$\to$`, "→", `$\rightarrow$`,
		"•", `$\bullet$`, "·", `$\cdot$`, "ε", `$\varepsilon$`, "λ", `$\lambda$`, "'", `$'$`, "*", `$*$`)
	return "{}" + strings.ReplaceAll(stateNumber.ReplaceAllString(signs.Replace(text), `$$${1}_{$2}$$`), "$$", "${}$")
}

func tableInLaTeX(rng *rand.Rand, rows [][]string, page sheet, twoColumns bool) string {
	environment, width := "longtable", page.width-20
	if twoColumns {
		environment, width = "tabular", width/2-4
	}
	longest, count := 0, len(rows[0])
	for _, cells := range rows {
		longest = max(longest, len(strings.Join(cells, "")))
	}
	column := pick(rng, "c", "l")
	if longest > 20 {
		column = fmt.Sprintf(`>{\raggedright\arraybackslash}p{%.1fmm}`, float64(width)/float64(count)-4.4)
	}
	rules := pick(rng, [4]string{"|", `\hline`, `\hline`, `\hline`}, [4]string{"", `\toprule`, `\midrule`, ""}, [4]string{"|", "", `\hline`, ""}, [4]string{})
	text := `{\footnotesize\begin{` + environment + `}{` + rules[0] + strings.Repeat(column+rules[0], count) + "}" + rules[1] + "\n"
	for i, cells := range rows {
		set := make([]string, len(cells))
		for c, cell := range cells {
			set[c] = inLaTeX(cell)
		}
		if text += strings.Join(set, " & ") + ` \\`; i > 0 {
			text += rules[3] + "\n"
		} else if text += rules[2]; !twoColumns {
			text += pick(rng, `\endhead`, "") + "\n"
		}
	}
	return text + `\end{` + environment + "}}\n\n"
}
