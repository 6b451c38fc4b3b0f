package simulate

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// furtherOddities were invented without sight of the reader.
var furtherOddities = []oddity{
	// Sets.
	{"sets under a title, with only the nonterminal on each line", frRuns(aSet, func(sets [][]string) []string {
		var out []string
		for _, group := range frGroup(sets, 1) {
			out = append(out, group[0][1]+" sets")
			for _, m := range group {
				out = append(out, "  "+m[2]+" : { "+m[3]+" }")
			}
		}
		return out
	})},
	{"sets worked out as a union first", frEach(aSet, func(m []string) string {
		members := strings.Split(m[3], ", ")
		if len(members) < 2 {
			return m[0]
		}
		return fmt.Sprintf("%s(%s) = { %s } ∪ { %s } = { %s }", m[1], m[2], members[0], strings.Join(members[1:], ", "), m[3])
	})},
	{"sets as a Python program prints them", frEach(aSet, func(m []string) string {
		if strings.TrimSpace(m[3]) == "" {
			return fmt.Sprintf(`%s["%s"] = set()`, strings.ToLower(m[1]), m[2])
		}
		return fmt.Sprintf(`%s["%s"] = {'%s'}`, strings.ToLower(m[1]), m[2], strings.ReplaceAll(m[3], ", ", "', '"))
	})},
	{"sets in LaTeX", frEach(aSet, func(m []string) string {
		members := strings.NewReplacer("$", `\$`, "ε", `\varepsilon`, ", ", `,\, `).Replace(m[3])
		return fmt.Sprintf(`\( \mathrm{%s}(%s) = \{ %s \} \)`, m[1], m[2], members)
	})},
	{"sets as sentences with a final and", frEach(aSet, func(m []string) string {
		start := "The " + m[1] + " set of " + m[2]
		members := strings.Split(m[3], ", ")
		last := len(members) - 1
		switch {
		case strings.TrimSpace(m[3]) == "":
			return start + " is empty."
		case last == 0:
			return start + " contains only " + m[3] + "."
		}
		return start + " consists of " + strings.Join(members[:last], ", ") + " and " + members[last] + "."
	})},
	{"sets as a grid of ticks", frRuns(aSet, func(sets [][]string) []string {
		head := []string{""}
		for _, m := range sets {
			for _, member := range strings.Split(m[3], ", ") {
				if !slices.Contains(head, member) {
					head = append(head, member)
				}
			}
		}
		rows := [][]string{head}
		for _, m := range sets {
			row := make([]string, len(head))
			for _, member := range strings.Split(m[3], ", ") {
				row[slices.Index(head, member)] = "✓"
			}
			row[0] = m[1] + "(" + m[2] + ")"
			rows = append(rows, row)
		}
		return frAlign(rows, " | ")
	})},

	// Items.
	{"a repeated left side left blank", frStates(func(n string, items []string) string {
		out, previous := "I"+n+":\n", ""
		for _, item := range items {
			left, right, _ := strings.Cut(item, " -> ")
			shown := left
			if left == previous {
				shown = strings.Repeat(" ", len(left))
			}
			out += "  " + shown + " -> " + right + "\n"
			previous = left
		}
		return out
	})},
	{"items numbered within their state", frStates(func(n string, items []string) string {
		out := "I" + n + ":\n"
		for i, item := range items {
			out += fmt.Sprintf("  %s.%d  %s\n", n, i+1, item)
		}
		return out
	})},
	{"items labelled kernel and closure", frStates(func(n string, items []string) string {
		var kernel, closure []string
		for _, item := range items {
			if strings.Contains(item, "-> •") && !strings.Contains(item, "' ->") {
				closure = append(closure, item)
			} else {
				kernel = append(kernel, item)
			}
		}
		out := "I" + n + ":\n"
		if len(kernel) > 0 {
			out += "  kernel:  " + strings.Join(kernel, "\n           ") + "\n"
		}
		if len(closure) > 0 {
			out += "  closure: " + strings.Join(closure, "\n           ") + "\n"
		}
		return out
	})},
	swap("items and transitions in the manner of CUP", `^( +\S+) -> (.*•.*), (\S+)$`, `$1 -> $2 , {$3 }`,
		`^ +(\S+) -> (.*)•(.*)$`, `  [$1 ::= $2(*)$3]`, aState, `state [$1]:`,
		aGoto, `from state [$1] transition on $2 to state [$3]`),
	{"nonterminals in angle brackets and terminals in quotes", frEach(`^( +|\(\d+\) )(\S+) -> (.*?)(, \S+)?$`, func(m []string) string {
		quote := func(symbols []string) []string {
			for i, s := range symbols {
				switch {
				case s == "•" || s == "ε" || s == "$" || s == "":
				case s[0] >= 'A' && s[0] <= 'Z':
					symbols[i] = "<" + s + ">"
				default:
					symbols[i] = `"` + s + `"`
				}
			}
			return symbols
		}
		out := m[1] + "<" + m[2] + "> ::= " + strings.Join(quote(strings.Fields(m[3])), " ")
		if m[4] != "" {
			out += ", " + strings.Join(quote(strings.Split(m[4][2:], "/")), "/")
		}
		return out
	})},

	// States.
	{"states drawn in boxes", frStates(func(n string, items []string) string {
		width := frWidth(items) + 2
		out := "┌─ I" + n + " " + strings.Repeat("─", max(1, width-2-len(n))) + "┐\n"
		for _, item := range items {
			out += fmt.Sprintf("│ %-*s │\n", width, item)
		}
		return out + "└" + strings.Repeat("─", width+2) + "┘\n"
	})},
	{"states side by side in two columns", func(text string) string {
		return regexp.MustCompile(`(?m)(?:`+frState+`\n*){2}`).ReplaceAllStringFunc(frEnded(text), func(pair string) string {
			states := regexp.MustCompile(`(?m)`+frState).FindAllString(pair, -1)
			left, right := frLines(states[0]), frLines(states[1])
			width, out := max(32, frWidth(left)+8), ""
			for i := range max(len(left), len(right)) {
				out += strings.TrimRight(fmt.Sprintf("%-*s%s", width, frAt(left, i), frAt(right, i)), " ") + "\n"
			}
			return out + "\n"
		})
	}},
	{"states as a set with the name after it", frStates(func(n string, items []string) string {
		return "{ [" + strings.Join(items, "],\n  [") + "] } =: I" + n + "\n"
	})},
	{"state names from an equation editor", frEach(`\bI(\d+)`, func(m []string) string {
		return "𝐼" + strings.Map(func(r rune) rune { return r - '0' + '₀' }, m[1])
	})},
	{"states headed by all the transitions that reach them", func(text string) string {
		into := map[string]string{}
		text = frEach(aGoto+`\n?`, func(m []string) string {
			if !strings.Contains(text, "\nI"+m[3]+":\n") {
				return m[0]
			}
			into[m[3]] += "GO(I" + m[1] + ", " + m[2] + ") = "
			return ""
		})(text)
		return frEach(aState, func(m []string) string { return into[m[1]] + m[0] })(text)
	}},

	// Transitions.
	{"transitions beside the items that cause them", func(text string) string {
		gotos := regexp.MustCompile(`(?m)`+aGoto).FindAllStringSubmatch(text, -1)
		next := regexp.MustCompile(`• ([^\s,]+)`)
		moved := map[string]bool{}
		text = frStates(func(n string, items []string) string {
			out := "I" + n + ":\n"
			for _, item := range items {
				line := item
				for _, g := range gotos {
					if m := next.FindStringSubmatch(item); m != nil && g[1] == n && g[2] == m[1] {
						line = fmt.Sprintf("%-*s    ⇒ I%s", frWidth(items), line, g[3])
						moved[g[0]] = true
					}
				}
				out += "  " + line + "\n"
			}
			return out
		})(text)
		return frEach(aGoto+`\n`, func(m []string) string {
			if moved[strings.TrimSpace(m[0])] {
				return ""
			}
			return m[0]
		})(text)
	}},
	{"transitions as a map for each state", frRuns(aGoto, func(gotos [][]string) []string {
		var out []string
		for _, group := range frGroup(gotos, 1) {
			var edges []string
			for _, m := range group {
				edges = append(edges, m[2]+" ↦ I"+m[3])
			}
			out = append(out, "succ(I"+group[0][1]+") = { "+strings.Join(edges, ", ")+" }")
		}
		return out
	})},
	{"transitions in Graphviz", frRuns(aGoto, func(gotos [][]string) []string {
		out := []string{"digraph LR {", "  rankdir=LR;"}
		for _, m := range gotos {
			out = append(out, fmt.Sprintf(`  I%s -> I%s [label="%s"];`, m[1], m[3], m[2]))
		}
		return append(out, "}")
	})},
	{"transitions in three columns, the source written once", frRuns(aGoto, func(gotos [][]string) []string {
		rows := [][]string{{"From", "Symbol", "To"}}
		for _, group := range frGroup(gotos, 1) {
			from := "I" + group[0][1]
			for _, m := range group {
				rows = append(rows, []string{from, m[2], "I" + m[3]})
				from = ""
			}
		}
		return frAlign(rows, "    ")
	})},
	{"transitions with the same symbol and target merged", frRuns(aGoto, func(gotos [][]string) []string {
		var out []string
		for _, target := range frGroup(gotos, 3) {
			for _, group := range frGroup(target, 2) {
				var from []string
				for _, m := range group {
					from = append(from, "I"+m[1])
				}
				out = append(out, strings.Join(from, ", ")+" on "+group[0][2]+" go to I"+group[0][3])
			}
		}
		return out
	})},

	// Tables.
	{"a table in LaTeX", frTable(func(rows [][]string) []string {
		out := []string{`\begin{tabular}{|` + strings.Repeat("c|", len(rows[0])) + `}`, `\hline`}
		for _, row := range rows {
			line := strings.ReplaceAll(strings.Join(row, " & "), "$", `\$`)
			out = append(out, frAction.ReplaceAllString(line, `$$${1}_{$2}$$`)+` \\ \hline`)
		}
		return append(out, `\end{tabular}`)
	})},
	{"a table as a list of entries, in Spanish", frTable(func(rows [][]string) []string {
		var out []string
		words := strings.NewReplacer("acc", "aceptar", "s", "desplazar ", "r", "reducir ", "/", " / ")
		for _, row := range rows[1:] {
			var entries []string
			for i := 1; i < len(row); i++ {
				name := "ACCIÓN"
				if frNonterminal(rows[0][i]) {
					name = "IR_A"
				}
				if row[i] != "" {
					entries = append(entries, fmt.Sprintf("%s[%s, %s] = %s", name, row[0], rows[0][i], words.Replace(row[i])))
				}
			}
			if entries == nil {
				entries = []string{"Estado " + row[0] + ": sin entradas"}
			}
			out = append(out, entries...)
		}
		return out
	})},
	{"a wide table continued below", frTable(func(rows [][]string) []string {
		half := (len(rows[0]) + 1) / 2
		var first, second []string
		for _, row := range rows {
			first = append(first, strings.Join(row[:half], "\t"))
			second = append(second, row[0]+"\t"+strings.Join(row[half:], "\t"))
		}
		return slices.Concat(first, []string{"", "(remaining columns)"}, second)
	})},
	{"rows of a table with the state at both ends", frTable(func(rows [][]string) []string {
		var out []string
		for _, row := range rows {
			out = append(out, strings.Join(row, "\t")+"\t"+row[0])
		}
		return out
	})},
	{"a ruled grid with conflicts stacked in their cells", frTable(func(rows [][]string) []string {
		var lines [][]string
		starts := map[int]bool{}
		for _, row := range rows {
			starts[len(lines)] = true
			for depth := 0; ; depth++ {
				var line []string
				for _, cell := range row {
					line = append(line, frAt(strings.Split(cell, "/"), depth))
				}
				if strings.Join(line, "") == "" {
					break
				}
				lines = append(lines, append(append([]string{""}, line...), ""))
			}
		}
		aligned := frAlign(lines, " | ")
		rule := regexp.MustCompile(`[^|]`).ReplaceAllString(aligned[0][1:], "-")
		rule = strings.ReplaceAll(rule, "|", "+")
		var out []string
		for i, line := range aligned {
			if starts[i] {
				out = append(out, rule)
			}
			out = append(out, line[1:])
		}
		return append(out, rule)
	})},
	{"a table in a spreadsheet's quoted CSV", frTable(func(rows [][]string) []string {
		out := []string{"sep=,"}
		for _, row := range rows {
			out = append(out, `"`+strings.ReplaceAll(strings.Join(row, `","`), "/", ", ")+`"`)
		}
		return out
	})},
	{"a table in Russian, the number before the action", frTable(func(rows [][]string) []string {
		var out []string
		words := strings.NewReplacer("State", "Состояние", "acc", "допуск", " s", " сдвиг", " r", " свёртка")
		for _, row := range rows {
			out = append(out, words.Replace(frAction.ReplaceAllString(strings.Join(row, "\t"), "$2 $1")))
		}
		return out
	})},

	// Layout.
	swap("punctuation from a Chinese keyboard", `\(`, `（`, `\)`, `）`, `, `, `，`, `:`, `：`,
		`\{ `, `｛`, ` \}`, `｝`, ` = `, `＝`, `\$`, `＄`, ` -> `, `－＞`),
	swap("quoted in an e-mail", `^(.+)$`, `> $1`, `\A`, "On Monday I wrote:\n", `\z`, "\n\n-- \nSent from my phone\n"),
	swap("Markdown emphasis and code spans", `^1([a-d])\)$`, `### Question 1, part ($1)`, aSet, "**$1($2)** = `{ $3 }`",
		aState, `**I$1:**`, `^ +(\S+ -> .*•.*)$`, "`$1`  ", aGoto, "_goto_(I$1, `$2`) = **I$3**", `\bacc\b`, `**acc**`),
	{"pasted from a listing with line numbers", func(text string) string {
		out := ""
		for i, line := range frLines(text) {
			out += fmt.Sprintf("%03d│ %s\n", i+1, line)
		}
		return out
	}},
}

const frState = `^I(\d+):\n((?: +\S+ -> .*\n)+)`

var frAction = regexp.MustCompile(`\b([sr])(\d+)\b`)

func frEnded(text string) string { return strings.TrimSuffix(text, "\n") + "\n" }

func frLines(text string) []string { return strings.Split(strings.TrimRight(text, "\n"), "\n") }

func frNonterminal(s string) bool { return s != "" && s[0] >= 'A' && s[0] <= 'Z' }

func frAt(list []string, i int) string {
	if i < len(list) {
		return list[i]
	}
	return ""
}

func frWidth(lines []string) (width int) {
	for _, line := range lines {
		width = max(width, utf8.RuneCountInString(line))
	}
	return width
}

// frEach rewrites each match of a pattern.
func frEach(pattern string, f func([]string) string) func(string) string {
	re := regexp.MustCompile("(?m)" + pattern)
	return func(text string) string {
		return re.ReplaceAllStringFunc(text, func(s string) string { return f(re.FindStringSubmatch(s)) })
	}
}

// frRuns rewrites each run of consecutive lines that match a pattern.
func frRuns(pattern string, f func([][]string) []string) func(string) string {
	re := regexp.MustCompile(pattern)
	return func(text string) string {
		var out []string
		var run [][]string
		for _, line := range strings.Split(frEnded(text), "\n") {
			if m := re.FindStringSubmatch(line); m != nil {
				run = append(run, m)
				continue
			}
			if run != nil {
				out, run = append(out, f(run)...), nil
			}
			out = append(out, line)
		}
		return strings.Join(out, "\n")
	}
}

// frStates rewrites each state, given its number and its items.
func frStates(f func(string, []string) string) func(string) string {
	each := frEach(frState, func(m []string) string {
		items := frLines(m[2])
		for i := range items {
			items[i] = strings.TrimSpace(items[i])
		}
		return f(m[1], items)
	})
	return func(text string) string { return each(frEnded(text)) }
}

// frTable rewrites each table, given as rows of equal length.
func frTable(f func([][]string) []string) func(string) string {
	return frRuns(`^.*\t.*$`, func(lines [][]string) []string {
		var rows [][]string
		width := 0
		for _, m := range lines {
			row := strings.Split(m[0], "\t")
			rows, width = append(rows, row), max(width, len(row))
		}
		for i, row := range rows {
			rows[i] = append(row, make([]string, width-len(row))...)
		}
		return f(rows)
	})
}

// frGroup groups matches by one of their fields, in order of first appearance.
func frGroup(matches [][]string, field int) (groups [][][]string) {
	for _, m := range matches {
		i := slices.IndexFunc(groups, func(g [][]string) bool { return g[0][field] == m[field] })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], m)
	}
	return groups
}

// frAlign pads rows of equal length into columns.
func frAlign(rows [][]string, between string) (out []string) {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		var cells []string
		for i, cell := range row {
			cells = append(cells, fmt.Sprintf("%-*s", widths[i], cell))
		}
		out = append(out, strings.TrimRight(strings.Join(cells, between), " "))
	}
	return out
}
