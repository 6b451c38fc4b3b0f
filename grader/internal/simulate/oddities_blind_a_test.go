package simulate

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// odditiesA were invented without sight of the reader.
var odditiesA = []oddity{
	// Sets.
	{"sets under a title, with only the nonterminal on each line", eachRun(aSet, func(sets [][]string) []string {
		var out []string
		for _, group := range groupBy(sets, 1) {
			out = append(out, group[0][1]+" sets")
			for _, m := range group {
				out = append(out, "  "+m[2]+" : { "+m[3]+" }")
			}
		}
		return out
	})},
	{"sets worked out as a union first", eachMatch(aSet, func(m []string) string {
		members := strings.Split(m[3], ", ")
		if len(members) < 2 {
			return m[0]
		}
		return fmt.Sprintf("%s(%s) = { %s } ∪ { %s } = { %s }", m[1], m[2], members[0], strings.Join(members[1:], ", "), m[3])
	})},
	{"sets as a Python program prints them", eachMatch(aSet, func(m []string) string {
		if strings.TrimSpace(m[3]) == "" {
			return fmt.Sprintf(`%s["%s"] = set()`, strings.ToLower(m[1]), m[2])
		}
		return fmt.Sprintf(`%s["%s"] = {'%s'}`, strings.ToLower(m[1]), m[2], strings.ReplaceAll(m[3], ", ", "', '"))
	})},
	{"sets in LaTeX", eachMatch(aSet, func(m []string) string {
		members := strings.NewReplacer("$", `\$`, "ε", `\varepsilon`, ", ", `,\, `).Replace(m[3])
		return fmt.Sprintf(`\( \mathrm{%s}(%s) = \{ %s \} \)`, m[1], m[2], members)
	})},
	{"sets as sentences with a final and", eachMatch(aSet, func(m []string) string {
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
	{"sets as a grid of ticks", eachRun(aSet, func(sets [][]string) []string {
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
		return padded(rows, " | ")
	})},

	// Items.
	{"a repeated left side left blank", eachState(func(n string, items []string) string {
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
	{"items numbered within their state", eachState(func(n string, items []string) string {
		out := "I" + n + ":\n"
		for i, item := range items {
			out += fmt.Sprintf("  %s.%d  %s\n", n, i+1, item)
		}
		return out
	})},
	{"items labelled kernel and closure", eachState(func(n string, items []string) string {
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
	{"nonterminals in angle brackets and terminals in quotes", eachMatch(`^( +|\(\d+\) )(\S+) -> (.*?)(, \S+)?$`, func(m []string) string {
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
	{"states drawn in boxes", eachState(func(n string, items []string) string {
		width := widest(items) + 2
		out := "┌─ I" + n + " " + strings.Repeat("─", max(1, width-2-len(n))) + "┐\n"
		for _, item := range items {
			out += fmt.Sprintf("│ %-*s │\n", width, item)
		}
		return out + "└" + strings.Repeat("─", width+2) + "┘\n"
	})},
	{"states side by side in two columns", func(text string) string {
		return regexp.MustCompile(`(?m)(?:`+aWholeState+`\n*){2}`).ReplaceAllStringFunc(ended(text), func(pair string) string {
			states := regexp.MustCompile(`(?m)`+aWholeState).FindAllString(pair, -1)
			left, right := linesOf(states[0]), linesOf(states[1])
			width, out := max(32, widest(left)+8), ""
			for i := range max(len(left), len(right)) {
				out += strings.TrimRight(fmt.Sprintf("%-*s%s", width, nth(left, i), nth(right, i)), " ") + "\n"
			}
			return out + "\n"
		})
	}},
	{"states as a set with the name after it", eachState(func(n string, items []string) string {
		return "{ [" + strings.Join(items, "],\n  [") + "] } =: I" + n + "\n"
	})},
	{"state names from an equation editor", eachMatch(`\bI(\d+)`, func(m []string) string {
		return "𝐼" + strings.Map(func(r rune) rune { return r - '0' + '₀' }, m[1])
	})},
	{"states headed by all the transitions that reach them", func(text string) string {
		into := map[string]string{}
		text = eachMatch(aGoto+`\n?`, func(m []string) string {
			if !strings.Contains(text, "\nI"+m[3]+":\n") {
				return m[0]
			}
			into[m[3]] += "GO(I" + m[1] + ", " + m[2] + ") = "
			return ""
		})(text)
		return eachMatch(aState, func(m []string) string { return into[m[1]] + m[0] })(text)
	}},

	// Transitions.
	{"transitions beside the items that cause them", func(text string) string {
		gotos := regexp.MustCompile(`(?m)`+aGoto).FindAllStringSubmatch(text, -1)
		next := regexp.MustCompile(`• ([^\s,]+)`)
		moved := map[string]bool{}
		text = eachState(func(n string, items []string) string {
			out := "I" + n + ":\n"
			for _, item := range items {
				line := item
				for _, g := range gotos {
					if m := next.FindStringSubmatch(item); m != nil && g[1] == n && g[2] == m[1] {
						line = fmt.Sprintf("%-*s    ⇒ I%s", widest(items), line, g[3])
						moved[g[0]] = true
					}
				}
				out += "  " + line + "\n"
			}
			return out
		})(text)
		return eachMatch(aGoto+`\n`, func(m []string) string {
			if moved[strings.TrimSpace(m[0])] {
				return ""
			}
			return m[0]
		})(text)
	}},
	{"transitions as a map for each state", eachRun(aGoto, func(gotos [][]string) []string {
		var out []string
		for _, group := range groupBy(gotos, 1) {
			var edges []string
			for _, m := range group {
				edges = append(edges, m[2]+" ↦ I"+m[3])
			}
			out = append(out, "succ(I"+group[0][1]+") = { "+strings.Join(edges, ", ")+" }")
		}
		return out
	})},
	{"transitions in Graphviz", eachRun(aGoto, func(gotos [][]string) []string {
		out := []string{"digraph LR {", "  rankdir=LR;"}
		for _, m := range gotos {
			out = append(out, fmt.Sprintf(`  I%s -> I%s [label="%s"];`, m[1], m[3], m[2]))
		}
		return append(out, "}")
	})},
	{"transitions in three columns, the source written once", eachRun(aGoto, func(gotos [][]string) []string {
		rows := [][]string{{"From", "Symbol", "To"}}
		for _, group := range groupBy(gotos, 1) {
			from := "I" + group[0][1]
			for _, m := range group {
				rows = append(rows, []string{from, m[2], "I" + m[3]})
				from = ""
			}
		}
		return padded(rows, "    ")
	})},
	{"transitions with the same symbol and target merged", eachRun(aGoto, func(gotos [][]string) []string {
		var out []string
		for _, target := range groupBy(gotos, 3) {
			for _, group := range groupBy(target, 2) {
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
	{"a table in LaTeX", eachTable(func(rows [][]string) []string {
		out := []string{`\begin{tabular}{|` + strings.Repeat("c|", len(rows[0])) + `}`, `\hline`}
		for _, row := range rows {
			line := strings.ReplaceAll(strings.Join(row, " & "), "$", `\$`)
			out = append(out, anAction.ReplaceAllString(line, `$$${1}_{$2}$$`)+` \\ \hline`)
		}
		return append(out, `\end{tabular}`)
	})},
	{"a table as a list of entries, in Spanish", eachTable(func(rows [][]string) []string {
		var out []string
		words := strings.NewReplacer("acc", "aceptar", "s", "desplazar ", "r", "reducir ", "/", " / ")
		for _, row := range rows[1:] {
			var entries []string
			for i := 1; i < len(row); i++ {
				name := "ACCIÓN"
				if isNonterminal(rows[0][i]) {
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
	{"a wide table continued below", eachTable(func(rows [][]string) []string {
		half := (len(rows[0]) + 1) / 2
		var first, second []string
		for _, row := range rows {
			first = append(first, strings.Join(row[:half], "\t"))
			second = append(second, row[0]+"\t"+strings.Join(row[half:], "\t"))
		}
		return slices.Concat(first, []string{"", "(remaining columns)"}, second)
	})},
	{"rows of a table with the state at both ends", eachTable(func(rows [][]string) []string {
		var out []string
		for _, row := range rows {
			out = append(out, strings.Join(row, "\t")+"\t"+row[0])
		}
		return out
	})},
	{"a ruled grid with conflicts stacked in their cells", eachTable(func(rows [][]string) []string {
		var lines [][]string
		starts := map[int]bool{}
		for _, row := range rows {
			starts[len(lines)] = true
			for depth := 0; ; depth++ {
				var line []string
				for _, cell := range row {
					line = append(line, nth(strings.Split(cell, "/"), depth))
				}
				if strings.Join(line, "") == "" {
					break
				}
				lines = append(lines, append(append([]string{""}, line...), ""))
			}
		}
		aligned := padded(lines, " | ")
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
	{"a table in a spreadsheet's quoted CSV", eachTable(func(rows [][]string) []string {
		out := []string{"sep=,"}
		for _, row := range rows {
			out = append(out, `"`+strings.ReplaceAll(strings.Join(row, `","`), "/", ", ")+`"`)
		}
		return out
	})},
	{"a table in Russian, the number before the action", eachTable(func(rows [][]string) []string {
		var out []string
		words := strings.NewReplacer("State", "Состояние", "acc", "допуск", " s", " сдвиг", " r", " свёртка")
		for _, row := range rows {
			out = append(out, words.Replace(anAction.ReplaceAllString(strings.Join(row, "\t"), "$2 $1")))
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
		for i, line := range linesOf(text) {
			out += fmt.Sprintf("%03d│ %s\n", i+1, line)
		}
		return out
	}},
}
