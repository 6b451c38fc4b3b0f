package simulate

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// odditiesE were invented without sight of the reader.
var odditiesE = []oddity{
	// Sets.
	{"sets as Node's console shows a map of sets", eachRun(aSet, func(sets [][]string) (out []string) {
		for _, group := range groupBy(sets, 1) {
			var entries []string
			for _, m := range group {
				members := membersIn(m[3])
				entries = append(entries, fmt.Sprintf("  '%s' => Set(%d) { %s }", m[2], len(members), joinFormatted(members, "'%s'", ", ")))
			}
			out = append(out, "> "+strings.ToLower(group[0][1]), fmt.Sprintf("Map(%d) {", len(group)), strings.Join(entries, ",\n"), "}")
		}
		return out
	})},
	{"sets in set-builder notation", eachMatch(aSet, func(m []string) string {
		if m[3] == "" {
			return m[0]
		}
		return fmt.Sprintf("%s(%s) = { τ | %s }", m[1], m[2], joinFormatted(membersIn(m[3]), "τ = %s", " ∨ "))
	})},
	{"sets in Polish, the members before the name", eachMatch(aSet, func(m []string) string {
		return fmt.Sprintf("{ %s } to zbiór %s dla nieterminala %s", m[3], m[1], m[2])
	})},
	{"sets as fields of a MATLAB struct", eachMatch(aSet, func(m []string) string {
		return fmt.Sprintf(">> %s.%s = [%s];", strings.ToLower(m[1]), m[2], joinFormatted(membersIn(m[3]), "%q", " "))
	})},
	{"sets as Go prints a map of slices", eachRun(aSet, func(sets [][]string) (out []string) {
		for _, group := range groupBy(sets, 1) {
			members := map[string][]string{}
			for _, m := range group {
				members[m[2]] = append(members[m[2]], membersIn(m[3])...)
			}
			out = append(out, fmt.Sprintf("%s sets: %v", strings.ToLower(group[0][1]), members))
		}
		return out
	})},
	{"sets as a count and then numbered members", eachMatch(aSet, func(m []string) string {
		members := membersIn(m[3])
		out := fmt.Sprintf("%s(%s) has %s", m[1], m[2], counted(len(members), "element"))
		for i, member := range members {
			out += fmt.Sprintf("\n    %d.  %s", i+1, member)
		}
		return out
	})},

	// Items and states.
	{"a numbered catalogue of items, and states as sets of their numbers", eachRunOfStates(func(states [][]string) []string {
		var catalogue, sets []string
		for _, state := range states {
			var numbers []string
			for _, item := range state[1:] {
				if !slices.Contains(catalogue, item) {
					catalogue = append(catalogue, item)
				}
				numbers = append(numbers, strconv.Itoa(slices.Index(catalogue, item)+1))
			}
			sets = append(sets, fmt.Sprintf("%s = { %s }", state[0], strings.Join(numbers, ", ")))
		}
		out := []string{"Items:"}
		for i, item := range catalogue {
			out = append(out, fmt.Sprintf("%3d. %s", i+1, item))
		}
		return slices.Concat(out, []string{"States, by item number:"}, sets)
	})},
	{"states captioned underneath like figures", eachRunOfStates(func(states [][]string) (out []string) {
		for _, state := range states {
			out = append(out, joinFormatted(state[1:], "        %s\n", "")+"    Figure: the item set "+state[0]+" (above)", "")
		}
		return out
	})},
	{"items written as reductions, the left side last", eachState(func(n string, items []string) string {
		out := "I" + n + ":\n"
		for _, item := range items {
			left, right, lookaheads := textsOf(item)
			out += "  " + right + "  reduces to  " + left + unlessEmpty("   (lookahead %s)", lookaheads) + "\n"
		}
		return out
	})},
	{"states as collapsible HTML details", eachState(func(n string, items []string) string {
		out := "<details open>\n<summary>I<sub>" + n + "</sub></summary>\n"
		entities := strings.NewReplacer(" -&gt; ", " &rarr; ", "•", "&bull;", "&#39;", "'")
		for _, item := range items {
			out += "  <code>" + entities.Replace(html.EscapeString(item)) + "</code><br>\n"
		}
		return out + "</details>\n"
	})},
	{"states as PowerShell groups a table of items", eachState(func(n string, items []string) string {
		rows := [][]string{{"Lhs", "Rhs", "Lookahead"}, {"---", "---", "---------"}}
		columns := 2
		for _, item := range items {
			left, right, lookaheads := textsOf(item)
			if rows = append(rows, []string{left, right, lookaheads}); lookaheads != "" {
				columns = 3
			}
		}
		for i := range rows {
			rows[i] = rows[i][:columns]
		}
		return "   State: I" + n + "\n\n" + strings.Join(padded(rows, "   "), "\n") + "\n\n"
	})},
	{"states in Hindi, the items numbered in Roman numerals", eachState(func(n string, items []string) string {
		out := "अवस्था I" + n + " के आइटम :-\n"
		units := []string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}
		for i, item := range items {
			out += fmt.Sprintf("  (%s%s) %s ।\n", strings.Repeat("x", (i+1)/10), units[(i+1)%10], item)
		}
		return out
	})},
	{"states as shapes in a D2 diagram", eachState(func(n string, items []string) string {
		return fmt.Sprintf("I%s: {\n  shape: rectangle\n  label: %q\n}\n", n, strings.Join(items, "\n"))
	})},
	{"items as Elixir tuples with an atom for the dot", eachState(func(n string, items []string) string {
		var tuples []string
		for _, item := range items {
			left, right, lookaheads := textsOf(item)
			symbols := strings.Replace(joinFormatted(strings.Fields(right), "%q", ", "), `"•"`, ":dot", 1)
			tuples = append(tuples, fmt.Sprintf("  {%q, [%s]%s}", left, symbols, unlessEmpty(", lookahead: %q", lookaheads)))
		}
		return "i" + n + " = MapSet.new([\n" + strings.Join(tuples, ",\n") + "\n])\n"
	})},
	{"items lined up on their dots, with the state's size", eachState(func(n string, items []string) string {
		var rows [][]string
		var seen []string
		for _, item := range items {
			left, right, lookaheads := textsOf(item)
			before, after, _ := strings.Cut(right, "•")
			seen = append(seen, before)
			rows = append(rows, []string{"  " + left, "──►", "•" + after, unlessEmpty("  ‖ %s", lookaheads)})
		}
		for i, row := range rows {
			row[2] = fmt.Sprintf("%*s%s", widest(seen), seen[i], row[2])
		}
		return fmt.Sprintf("I%s, with %s\n%s\n", n, counted(len(items), "item"), strings.Join(padded(rows, " "), "\n"))
	})},

	// Transitions.
	{"transitions as a right-linear grammar", eachRun(aGoto, func(moves [][]string) []string {
		out := []string{"The transitions, as a right-linear grammar:"}
		for _, group := range groupBy(moves, 1) {
			var choices []string
			for _, m := range group {
				choices = append(choices, strings.ReplaceAll(m[2], "|", "'|'")+" I"+m[3])
			}
			out = append(out, "I"+group[0][1]+" → "+strings.Join(choices, " | "))
		}
		return out
	})},
	{"transitions as linked adjacency lists", eachRun(aGoto, func(moves [][]string) (out []string) {
		for _, group := range groupBy(moves, 1) {
			line := "adj[I" + group[0][1] + "]"
			for _, m := range group {
				line += " -> [ " + m[2] + " | I" + m[3] + " ]"
			}
			out = append(out, line+" -> NULL")
		}
		return out
	})},
	{"transitions in three rows, a column for each", eachRun(aGoto, func(moves [][]string) (out []string) {
		for part := range slices.Chunk(moves, 10) {
			rows := [][]string{{"from"}, {"symbol"}, {"to"}}
			for _, m := range part {
				rows[0], rows[1], rows[2] = append(rows[0], "I"+m[1]), append(rows[1], m[2]), append(rows[2], "I"+m[3])
			}
			out = slices.Concat(out, []string{""}, padded(rows, "  "))
		}
		return out
	})},
	swap("transitions as a right action of symbols on states", aGoto, "I${1} · ${2} = I${3}"),
	{"transitions as Gherkin scenarios", eachRun(aGoto, func(moves [][]string) (out []string) {
		for _, group := range groupBy(moves, 1) {
			out = append(out, "Given the automaton is in I"+group[0][1])
			for _, m := range group {
				out = append(out, fmt.Sprintf("  When it reads %q", m[2]), "  Then it moves to I"+m[3])
			}
		}
		return out
	})},

	// Tables.
	{"a table in Jira's wiki markup", eachTable(func(rows [][]string) (out []string) {
		escape := strings.NewReplacer("|", `\|`, "*", `\*`, "{", `\{`, "[", `\[`)
		for i, row := range rows {
			cells := mapped(row, func(cell string) string { return orElse(escape.Replace(cell), " ") })
			if i == 0 {
				out = append(out, "||"+strings.Join(cells, "||")+"||")
			} else {
				out = append(out, "||"+strings.Join(cells, "|")+"|")
			}
		}
		return out
	})},
	{"a table as R prints a tibble, with types and row numbers", eachTable(func(rows [][]string) []string {
		head := mapped(rows[0], func(symbol string) string {
			if aWordE.MatchString(symbol) {
				return symbol
			}
			return "`" + symbol + "`"
		})
		grid := [][]string{append([]string{""}, head...), append([]string{""}, slices.Repeat([]string{"<chr>"}, len(head))...)}
		for i, row := range rows[1:] {
			cells := mapped(row, func(cell string) string { return orElse(cell, "<NA>") })
			grid = append(grid, append([]string{strconv.Itoa(i + 1)}, cells...))
		}
		return append([]string{fmt.Sprintf("# A tibble: %d × %d", len(rows)-1, len(head))}, padded(grid, " ")...)
	})},
	{"a table in ConTeXt", eachTable(func(rows [][]string) []string {
		escape := strings.NewReplacer("$", `\$`, "#", `\#`, "%", `\%`, "&", `\&`, "{", `\{`, "}", `\}`, "|", `\|`)
		out := []string{`\starttabulate[|` + strings.Repeat("c|", len(rows[0])) + "]", `\HL`}
		for i, row := range rows {
			if out = append(out, joinFormatted(mapped(row, escape.Replace), `\NC %s `, "")+`\NC\NR`); i == 0 {
				out = append(out, `\HL`)
			}
		}
		return append(out, `\HL`, `\stoptabulate`)
	})},
	{"a table with numbered columns and a key to them", eachTable(func(rows [][]string) []string {
		var key []string
		for i := 1; i < len(rows[0]); i++ {
			key = append(key, fmt.Sprintf("  column C%d is for %s", i, rows[0][i]))
			rows[0][i] = fmt.Sprintf("C%d", i)
		}
		return slices.Concat(padded(rows, " | "), []string{"where"}, key)
	})},
	{"a table as a procedure of if and elsif for each state", eachTable(func(rows [][]string) (out []string) {
		for _, row := range rows[1:] {
			out = append(out, "procedure State_"+row[0]+" is begin")
			keyword := "if"
			for i := 1; i < len(row); i++ {
				if row[i] != "" {
					out = append(out, fmt.Sprintf("   %s Symbol = %q then %s;", keyword, rows[0][i], spelledAs(row[i], "Shift (%s)", "Reduce (%s)", "Go_To (%s)", "Accept_Input", "; ")))
					keyword = "elsif"
				}
			}
			if keyword == "if" {
				out = append(out, "   null;")
			} else {
				out = append(out, "   end if;")
			}
			out = append(out, "end;")
		}
		return out
	})},
	{"a table in Swedish, each action with the cells that hold it", eachTable(func(rows [][]string) (out []string) {
		var entries [][]string
		for _, row := range rows[1:] {
			before := len(entries)
			for i := 1; i < len(row); i++ {
				for action := range strings.FieldsFuncSeq(row[i], func(r rune) bool { return r == '/' }) {
					entries = append(entries, []string{action, "[" + row[0] + ", " + rows[0][i] + "]"})
				}
			}
			if len(entries) == before {
				entries = append(entries, []string{"", row[0]})
			}
		}
		for _, group := range groupBy(entries, 0) {
			var cells []string
			for _, entry := range group {
				cells = append(cells, entry[1])
			}
			action := spelledAs(group[0][0], "skifta %s", "reducera %s", "gå till %s", "acceptera", "")
			out = append(out, orElse(action, "tomma rader")+": "+strings.Join(cells, " "))
		}
		return append([]string{"Åtgärd: [tillstånd, symbol]"}, out...)
	})},
	{"a table as a Lua table with bracketed keys", eachTable(func(rows [][]string) []string {
		out := []string{"local parse_table = {"}
		for _, row := range rows[1:] {
			var fields []string
			for i := 1; i < len(row); i++ {
				key, value := rows[0][i], row[i]
				if value == "" {
					continue
				}
				if !isNonterminal(key) {
					key, value = fmt.Sprintf("[%q]", key), joinFormatted(strings.Split(value, "/"), "%q", ", ")
				}
				if strings.Contains(row[i], "/") {
					value = "{ " + value + " }"
				}
				fields = append(fields, key+" = "+value)
			}
			out = append(out, "  ["+row[0]+"] = { "+strings.Join(fields, ", ")+" },")
		}
		return append(out, "}")
	})},
	{"a table with a row for each kind of action under every state", eachTable(func(rows [][]string) []string {
		grid := [][]string{slices.Insert(slices.Clone(rows[0]), 1, "Kind")}
		for _, row := range rows[1:] {
			state := row[0]
			for _, kind := range []string{"shift", "reduce", "accept", "goto"} {
				cells := mapped(row[1:], func(cell string) string {
					var numbers []string
					for action := range strings.SplitSeq(cell, "/") {
						if k, n, _ := strings.Cut(spelledAs(action, "shift %s", "reduce %s", "goto %s", "accept yes", ""), " "); k == kind {
							numbers = append(numbers, n)
						}
					}
					return strings.Join(numbers, "/")
				})
				if strings.Join(cells, "") != "" {
					grid, state = append(grid, append([]string{state, kind}, cells...)), ""
				}
			}
			if state != "" {
				grid = append(grid, slices.Insert(slices.Clone(row), 1, ""))
			}
		}
		return padded(grid, " | ")
	})},

	// The whole page.
	{"a program's log, with a time and a level on every line", func(text string) (out string) {
		for i, line := range linesOf(text) {
			if line != "" {
				out += fmt.Sprintf("2024-05-14 10:32:%02d,%03d INFO [lr.report] %s\n", 7+i*3/1000, i*3%1000, line)
			}
		}
		return out
	}},
	{"a Beamer talk with a verbatim slide for each answer", func(text string) string {
		return "\\documentclass{beamer}\n\\begin{document}\n" + eachAnswer(text, func(label string, lines []string) string {
			return "\\begin{frame}[fragile]{Question " + label + "}\n\\small\n\\begin{verbatim}\n" + strings.Join(lines, "\n") + "\n\\end{verbatim}\n\\end{frame}\n\n"
		}) + "\\end{document}\n"
	}},
	{"grep's output over a file for each answer", func(text string) string {
		return eachAnswer(text, func(label string, lines []string) (out string) {
			for _, line := range lines {
				if line != "" {
					out += "answers/" + label + ".txt:" + line + "\n"
				}
			}
			return out
		})
	}},
	{"each answer in a terminal panel with its label in the border", func(text string) string {
		text = eachTable(func(rows [][]string) []string { return padded(rows, " ┊ ") })(text)
		return eachAnswer(text, func(label string, lines []string) string {
			width := max(widest(lines), len(label)+10)
			out := "╭─── " + label + " " + strings.Repeat("─", width-len(label)-3) + "╮\n"
			for _, line := range lines {
				out += fmt.Sprintf("│ %-*s │\n", width, line)
			}
			return out + "╰" + strings.Repeat("─", width+2) + "╯\n"
		})
	}},
}

var (
	aWordE      = regexp.MustCompile(`^[A-Za-z]\w*$`)
	aLabelE     = regexp.MustCompile(`^(\d+[a-z]*)\)$`)
	lookaheadsE = regexp.MustCompile(`^(.*\S), (\S+)$`)
)

// joinFormatted formats each string of a list and joins the results.
func joinFormatted(list []string, format, between string) string {
	return strings.Join(mapped(list, func(s string) string { return fmt.Sprintf(format, s) }), between)
}

func orElse(s, otherwise string) string {
	if s == "" {
		return otherwise
	}
	return s
}

func unlessEmpty(format, s string) string {
	if s == "" {
		return ""
	}
	return fmt.Sprintf(format, s)
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

func textsOf(item string) (left, right, lookaheads string) {
	left, right, _ = strings.Cut(item, " -> ")
	if m := lookaheadsE.FindStringSubmatch(right); m != nil {
		return left, m[1], m[2]
	}
	return left, right, ""
}

// spelledAs writes the actions of a cell in other words.
func spelledAs(cell, shift, reduce, jump, accept, between string) string {
	return strings.Join(mapped(strings.Split(cell, "/"), func(action string) string {
		switch {
		case action == "":
			return ""
		case action == "acc":
			return accept
		case action[0] == 's':
			return fmt.Sprintf(shift, action[1:])
		case action[0] == 'r':
			return fmt.Sprintf(reduce, action[1:])
		}
		return fmt.Sprintf(jump, action)
	}), between)
}

// eachRunOfStates rewrites each run of states, each given as its name and then its items.
func eachRunOfStates(f func([][]string) []string) func(string) string {
	return eachRun(aState+"|"+anItem, func(lines [][]string) []string {
		var states [][]string
		for _, m := range lines {
			if m[1] != "" {
				states = append(states, []string{"I" + m[1]})
			} else if last := len(states) - 1; last >= 0 {
				states[last] = append(states[last], strings.TrimSpace(m[0]))
			}
		}
		return f(states)
	})
}

// eachAnswer rewrites each answer, given its label and its lines.
func eachAnswer(text string, f func(string, []string) string) (out string) {
	var label, body string
	flush := func() {
		if label == "" {
			out += body
		} else {
			out += f(label, linesOf(body))
		}
	}
	for _, line := range linesOf(text) {
		if m := aLabelE.FindStringSubmatch(line); m != nil {
			flush()
			label, body = m[1], ""
		} else {
			body += line + "\n"
		}
	}
	flush()
	return out
}
