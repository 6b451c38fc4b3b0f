package simulate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// odditiesD were invented without sight of the reader.
var odditiesD = []oddity{
	// Sets.
	{"sets as a Mathematica session", func(text string) string {
		n := 0
		return eachMatch(aSet, func(m []string) string {
			n++
			return fmt.Sprintf("In[%d]:= %sSet[%s]\nOut[%d]= {%s}", n, strings.ToLower(m[1]), m[2], n, m[3])
		})(text)
	}},
	swap("sets as a definition list", aSet, "$1 of $2\n:   $3\n", `^:   +$`, ":   ∅"),
	swap("sets in Finnish, with a case ending on the nonterminal", aSet, "${2}:n ${1}-joukko on {$3}."),
	{"sets turned inside out, each member with the nonterminals that have it", eachRun(aSet, func(sets [][]string) (out []string) {
		for _, kind := range groupBy(sets, 1) {
			var pairs [][]string
			for _, m := range kind {
				if strings.TrimSpace(m[3]) == "" {
					out = append(out, m[0])
					continue
				}
				for _, member := range strings.Split(m[3], ", ") {
					pairs = append(pairs, []string{member, m[2]})
				}
			}
			for _, g := range groupBy(pairs, 0) {
				out = append(out, fmt.Sprintf("%s is in %s of: %s", g[0][0], kind[0][1], strings.Join(columnOf(g, 1), ", ")))
			}
		}
		return out
	})},
	{"sets as Java calls that fill a map", eachMatch(aSet, func(m []string) string {
		members := strings.Fields(strings.ReplaceAll(m[3], ", ", " "))
		return fmt.Sprintf("%s.put(%q, Set.of(%s));", strings.ToLower(m[1]), m[2], strings.Join(quoted(members), ", "))
	})},
	{"sets as one tuple equal to another", eachRun(aSet, func(sets [][]string) (out []string) {
		for _, kind := range groupBy(sets, 1) {
			var names, values []string
			for _, m := range kind {
				names, values = append(names, m[1]+"("+m[2]+")"), append(values, "{ "+m[3]+" }")
			}
			out = append(out, "("+strings.Join(names, ", ")+") = ("+strings.Join(values, ", ")+")")
		}
		return out
	})},

	// Items and states.
	{"items in the manner of LALRPOP", eachState(func(n string, items []string) string {
		spell := func(symbols []string) (out []string) {
			for _, s := range symbols {
				if !isNonterminal(s) {
					s = strconv.Quote(s)
				}
				out = append(out, s)
			}
			return out
		}
		out := "// State " + n + "\n"
		for _, item := range items {
			left, before, after, ahead := partsOf(item)
			out += "//     " + strings.Join(slices.Concat([]string{left, "="}, spell(before), []string{"(*)"}, spell(after)), " ")
			if ahead != nil {
				out += " [" + strings.Join(quoted(ahead), ", ") + "]"
			}
			out += "\n"
		}
		return out + "//\n"
	})},
	{"each item once, with the states that hold it", func(text string) string {
		flat := eachState(func(n string, items []string) (out string) {
			for _, item := range items {
				out += "\x00I" + n + " " + item + "\n"
			}
			return out
		})(text)
		return eachRun(`^\x00(\S+) (.*)$`, func(run [][]string) []string {
			var rows [][]string
			for _, g := range groupBy(run, 2) {
				rows = append(rows, []string{"[" + g[0][2] + "]", "in " + strings.Join(columnOf(g, 1), ", ")})
			}
			return padded(rows, "   ")
		})(flat)
	}},
	{"states as unions of one-item sets", eachState(func(n string, items []string) string {
		return "I" + n + " = { " + strings.Join(items, " }\n   ∪ { ") + " }\n"
	})},
	{"states as running text, wrapped in the middle of items", eachState(func(n string, items []string) string {
		out, line := "", "I"+n+" consists of"
		for _, word := range strings.Fields("[" + strings.Join(items, "] and [") + "].") {
			if widest([]string{line + " " + word}) > 60 {
				out, line = out+line+"\n", word
			} else {
				line += " " + word
			}
		}
		return out + line + "\n\n"
	})},
	{"states numbered in words", func(text string) string {
		small := strings.Fields("zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen")
		tens := strings.Fields("twenty thirty forty fifty sixty seventy eighty ninety")
		word := func(digits string) string {
			switch n, _ := strconv.Atoi(digits); {
			case n < 20:
				return small[n]
			case n > 99:
				return digits
			case n%10 == 0:
				return tens[n/10-2]
			default:
				return tens[n/10-2] + "-" + small[n%10]
			}
		}
		text = eachMatch(aState, func(m []string) string { return "State " + word(m[1]) + ":" })(text)
		return eachMatch(aGoto, func(m []string) string {
			return fmt.Sprintf("goto(state %s, %s) = state %s", word(m[1]), m[2], word(m[3]))
		})(text)
	}},
	{"states as TOML arrays of tables", eachState(func(n string, items []string) string {
		return "[[state]]\nid = " + n + "\nitems = [\n  " + strings.Join(quoted(items), ",\n  ") + ",\n]\n\n"
	})},
	{"states as Lean definitions, each item a left side and two lists", eachState(func(n string, items []string) string {
		var terms []string
		for _, item := range items {
			left, before, after, ahead := partsOf(item)
			term := fmt.Sprintf("{ lhs := %q, beforeDot := [%s], afterDot := [%s]", left, strings.Join(quoted(before), ", "), strings.Join(quoted(after), ", "))
			if ahead != nil {
				term += ", lookahead := [" + strings.Join(quoted(ahead), ", ") + "]"
			}
			terms = append(terms, term+" }")
		}
		return "def I" + n + " : List Item :=\n  [ " + strings.Join(terms, "\n  , ") + " ]\n"
	})},
	{"states in Vietnamese, with plus signs for bullets", eachState(func(n string, items []string) string {
		return "- Tập mục I" + n + " gồm có:\n   + " + strings.Join(items, "\n   + ") + "\n"
	})},
	{"states as Obsidian callouts with inline mathematics", eachState(func(n string, items []string) string {
		tex := strings.NewReplacer("->", `\to`, "•", `\bullet`, "$", `\$`, "{", `\{`, "}", `\}`, "#", `\#`, "%", `\%`, "&", `\&`, " ", `\;`)
		out := "> [!example]- State $I_{" + n + "}$\n"
		for _, item := range items {
			out += "> - $" + tex.Replace(item) + "$\n"
		}
		return out + "\n"
	})},

	// Transitions.
	{"transitions as FSP process equations", eachRun(aGoto, func(run [][]string) (out []string) {
		for _, g := range groupBy(run, 1) {
			var choices []string
			for _, m := range g {
				choices = append(choices, m[2]+" -> I"+m[3])
			}
			out = append(out, "I"+g[0][1]+" = ( "+strings.Join(choices, " | ")+" )")
		}
		return []string{strings.Join(out, ",\n") + "."}
	})},
	{"transitions drawn as a fan from their source", eachRun(aGoto, func(run [][]string) (out []string) {
		for _, g := range groupBy(run, 1) {
			source := "I" + g[0][1] + " ─"
			blank := strings.Repeat(" ", widest([]string{source}))
			for i, m := range g {
				stem := blank + "├"
				switch {
				case len(g) == 1:
					stem = source + "─"
				case i == 0:
					stem = source + "┬"
				case i == len(g)-1:
					stem = blank + "└"
				}
				out = append(out, stem+"── "+m[2]+" ──► I"+m[3])
			}
		}
		return out
	})},
	swap("transitions as Cypher statements", aGoto, `CREATE (I${1})-[:GOTO {symbol: "${2}"}]->(I${3})`),
	swap("transitions in Turkish, with the verb last", aGoto, "I$1 durumundan $2 ile I$3 durumuna geçilir."),
	{"transitions as a Verilog next-state block", eachRun(aGoto, func(run [][]string) []string {
		out := []string{"case (state)"}
		for _, g := range groupBy(run, 1) {
			lead := fmt.Sprintf("  %-5s", "I"+g[0][1]+":")
			for _, m := range g {
				out = append(out, fmt.Sprintf("%sif (symbol == %q) next <= I%s;", lead, m[2], m[3]))
				lead = "       else "
			}
		}
		return append(out, "endcase")
	})},

	// Tables.
	{"a table in AsciiDoc, a cell to a line", eachTable(func(rows [][]string) []string {
		out := []string{fmt.Sprintf(`[cols="%d*",options="header"]`, len(rows[0])), "|==="}
		for i, row := range rows {
			if i > 0 {
				out = append(out, "")
			}
			for _, cell := range row {
				out = append(out, "|"+strings.ReplaceAll(cell, "|", `\|`))
			}
		}
		return append(out, "|===")
	})},
	{"a table in troff's tbl", eachTable(func(rows [][]string) []string {
		out := []string{".TS", "allbox tab(@);", strings.TrimSpace(strings.Repeat("c ", len(rows[0]))) + "."}
		for _, row := range rows {
			out = append(out, strings.Join(row, "@"))
		}
		return append(out, ".TE")
	})},
	{"a table with a spreadsheet's cell addresses along its edges", eachTable(func(rows [][]string) []string {
		letters := []string{""}
		for i := range rows[0] {
			letter := string(rune('A' + i%26))
			if i >= 26 {
				letter = string(rune('A'+i/26-1)) + letter
			}
			letters = append(letters, "["+letter+"]")
		}
		grid := [][]string{letters}
		for i, row := range rows {
			grid = append(grid, append([]string{fmt.Sprintf("[%d]", i+1)}, row...))
		}
		return padded(grid, " | ")
	})},
	{"a long table folded into two halves side by side", eachTable(func(rows [][]string) []string {
		if len(rows) < 3 {
			return padded(rows, " | ")
		}
		lines := padded(rows, " | ")
		half := len(rows) / 2
		left, right := lines[:half+1], append([]string{lines[0]}, lines[half+1:]...)
		var both [][]string
		for i, line := range left {
			both = append(both, []string{line, nth(right, i)})
		}
		return padded(both, "    ‖    ")
	})},
	{"a small table for each state, with only the columns it uses", eachTable(func(rows [][]string) (out []string) {
		for _, row := range rows[1:] {
			out = append(out, "State "+row[0])
			if entries := entriesOfRow(rows[0], row); entries != nil {
				out = append(out, padded([][]string{
					append([]string{"  symbol"}, columnOf(entries, 0)...),
					append([]string{"  entry"}, columnOf(entries, 1)...),
				}, " | ")...)
			}
			out = append(out, "")
		}
		return out
	})},
	{"a table as PHP's print_r shows it", eachTable(func(rows [][]string) []string {
		out := []string{"Array", "("}
		for _, row := range rows[1:] {
			out = append(out, "    ["+row[0]+"] => Array", "        (")
			for _, e := range entriesOfRow(rows[0], row) {
				out = append(out, "            ["+e[0]+"] => "+e[1])
			}
			out = append(out, "        )", "")
		}
		return append(out, ")")
	})},
	{"a table as an SQL insert with NULL in empty cells", eachTable(func(rows [][]string) []string {
		var tuples []string
		for _, row := range rows[1:] {
			var values []string
			for _, cell := range row {
				if _, err := strconv.Atoi(cell); cell == "" {
					cell = "NULL"
				} else if err != nil {
					cell = "'" + cell + "'"
				}
				values = append(values, cell)
			}
			tuples = append(tuples, "  ("+strings.Join(values, ", ")+")")
		}
		return []string{"INSERT INTO parse_table (" + strings.Join(quoted(rows[0]), ", ") + ") VALUES", strings.Join(tuples, ",\n") + ";"}
	})},
	{"a table in a forum's BBCode", eachTable(func(rows [][]string) []string {
		out := []string{"[table]", "[tr][th]" + strings.Join(rows[0], "[/th][th]") + "[/th][/tr]"}
		for _, row := range rows[1:] {
			out = append(out, "[tr][td][b]"+row[0]+"[/b][/td][td]"+strings.Join(row[1:], "[/td][td]")+"[/td][/tr]")
		}
		return append(out, "[/table]")
	})},

	// The whole page.
	swap("copied from a quiz's review page, with its buttons and labels",
		`^(\d+[a-z])\)$`, "Question $1\nComplete\nNot yet graded\nFlag question\nAnswer text",
		`\A`, "Skip to main content\nState: Finished\nTime taken: 48 mins 12 secs\n\n",
		`\z`, "\nFinish review\nQuiz navigation\nShow one page at a time\n"),
	{"an editor's visible tabs and line ends", func(text string) string {
		text = eachTable(func(rows [][]string) []string {
			for _, row := range rows {
				for i := range len(row) - 1 {
					row[i] += "⇥"
				}
			}
			return padded(rows, " ")
		})(text)
		return strings.ReplaceAll(ended(text), "\n", "↵\n")
	}},
	{"the source of a notebook with a cell for each answer", func(text string) string {
		var cells []string
		for _, answer := range strings.Split(strings.TrimSpace(text), "\n\n") {
			lines := quoted(slices.Collect(strings.Lines(answer)))
			cells = append(cells, "  {\n   \"cell_type\": \"raw\",\n   \"metadata\": {},\n   \"source\": [\n    "+strings.Join(lines, ",\n    ")+"\n   ]\n  }")
		}
		return "{\n \"cells\": [\n" + strings.Join(cells, ",\n") + "\n ],\n \"metadata\": {},\n \"nbformat\": 4,\n \"nbformat_minor\": 4\n}\n"
	}},
	{"a form's two columns, the question's label in the margin", func(text string) string {
		text = eachTable(func(rows [][]string) []string { return padded(rows, " | ") })(text)
		rule := strings.Repeat("─", 9) + "┼" + strings.Repeat("─", 50)
		out, label := []string{"Question │ Your answer"}, ""
		for _, line := range linesOf(text) {
			if len(line) <= 4 && strings.HasSuffix(line, ")") {
				out, label = append(out, rule), line
			} else if line != "" {
				out, label = append(out, fmt.Sprintf("%-8s │ %s", label, line)), ""
				continue
			}
			if line == "" && label != "" {
				out, label = append(out, fmt.Sprintf("%-8s │", label)), ""
			}
		}
		return strings.Join(out, "\n") + "\n"
	}},
}

// columnOf gives one field of each row.
func columnOf(rows [][]string, field int) (out []string) {
	for _, row := range rows {
		out = append(out, row[field])
	}
	return out
}

// entriesOfRow pairs each filled cell of a row with the symbol above it.
func entriesOfRow(header, row []string) (out [][]string) {
	for i := 1; i < len(row); i++ {
		if row[i] != "" {
			out = append(out, []string{header[i], row[i]})
		}
	}
	return out
}

// partsOf splits an item into its left side, the symbols before and after the dot, and its lookaheads.
func partsOf(item string) (left string, before, after, ahead []string) {
	words := strings.Fields(item)
	if n := len(words); n > 3 && len(words[n-2]) > 1 && strings.HasSuffix(words[n-2], ",") {
		for _, s := range strings.Split(strings.ReplaceAll(words[n-1], "//", "/"), "/") {
			if s != "" {
				ahead = append(ahead, s)
			}
		}
		if last := words[n-1]; strings.Contains("/"+last+"/", "///") {
			ahead = append(ahead, "/")
		}
		words = append(words[:n-2], strings.TrimSuffix(words[n-2], ","))
	}
	before, after = splitAtDot(strings.Join(words[2:], " "))
	return words[0], before, after, ahead
}

// splitAtDot gives the symbols on either side of the dot.
func splitAtDot(right string) (before, after []string) {
	b, a, _ := strings.Cut(right, "•")
	return strings.Fields(b), strings.Fields(a)
}
