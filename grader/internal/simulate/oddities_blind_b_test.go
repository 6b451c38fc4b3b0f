package simulate

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// odditiesB were invented without sight of the reader.
var odditiesB = []oddity{
	// Sets.
	{"sets as statements of membership", eachMatch(aSet, func(m []string) string {
		if len(membersIn(m[3])) == 0 {
			return m[0]
		}
		return fmt.Sprintf("%s ∈ %s(%s)", m[3], m[1], m[2])
	})},
	{"sets as Prolog facts", eachMatch(aSet, func(m []string) string {
		word := regexp.MustCompile(`^[a-z]\w*$`)
		atom := func(s string) string {
			if word.MatchString(s) {
				return s
			}
			return "'" + strings.ReplaceAll(s, "'", `\'`) + "'"
		}
		return fmt.Sprintf("%s(%s, [%s]).", strings.ToLower(m[1]), atom(m[2]), joinEach(membersIn(m[3]), ", ", atom))
	})},
	{"sets as an R session prints a list", eachRun(aSet, func(run [][]string) (out []string) {
		for _, sets := range groupBy(run, 1) {
			out = append(out, "> "+strings.ToLower(sets[0][1]))
			for _, m := range sets {
				values := "character(0)"
				if members := membersIn(m[3]); len(members) > 0 {
					values = "[1] " + joinEach(members, " ", strconv.Quote)
				}
				out = append(out, "$"+m[2], values, "")
			}
		}
		return out
	})},
	{"sets as columns, the members one below another", eachRun(aSet, func(run [][]string) []string {
		rows := [][]string{make([]string, len(run)), make([]string, len(run))}
		for i, m := range run {
			rows[0][i] = m[1] + "(" + m[2] + ")"
			rows[1][i] = strings.Repeat("-", widest(rows[0][i:i+1]))
			for j, member := range membersIn(m[3]) {
				if j+2 == len(rows) {
					rows = append(rows, make([]string, len(run)))
				}
				rows[j+2][i] = member
			}
		}
		return padded(rows, "    ")
	})},
	{"ditto marks for the name of a set", eachRun(aSet, func(run [][]string) (out []string) {
		for i, m := range run {
			name := m[1]
			if i > 0 && run[i-1][1] == name {
				name = fmt.Sprintf("%-*s", len(name), `  "`)
			}
			out = append(out, fmt.Sprintf("%s (%s) = { %s }", name, m[2], m[3]))
		}
		return out
	})},
	swap("sets as questions with their answers",
		`^FIRST\((\S+)\) = (\{ .* \})$`, "What is FIRST of $1?\n  Ans: $2",
		`^FOLLOW\((\S+)\) = (\{ .* \})$`, "What is FOLLOW of $1?\n  Ans: $2"),

	// Items and states.
	{"items as the branches of a directory tree", eachState(func(n string, items []string) string {
		out := "I" + n + "\n"
		for i, item := range items {
			branch := "├── "
			if i == len(items)-1 {
				branch = "└── "
			}
			out += branch + item + "\n"
		}
		return out
	})},
	{"states named beside the middle of a tall brace", eachState(func(n string, items []string) (out string) {
		for i, item := range items {
			name, brace := "", "⎪"
			if i == (len(items)-1)/2 {
				name, brace = "I"+n+" =", "⎨"
			}
			switch {
			case len(items) == 1:
				brace, item = "{", item+" }"
			case i == 0:
				brace = "⎧"
			case i == len(items)-1:
				brace = "⎩"
			}
			out += fmt.Sprintf("%-6s%s %s\n", name, brace, item)
		}
		return out + "\n"
	})},
	{"each item said to belong to its state", eachState(func(n string, items []string) string {
		return joinEach(items, "", func(item string) string { return "[" + item + "] ∈ I" + n + "\n" }) + "\n"
	})},
	{"items in the manner of Menhir's automaton file", eachState(func(n string, items []string) string {
		return "State " + n + ":\n## Items:\n" + joinEach(items, "", func(item string) string {
			left, right, ahead := sidesOf(item)
			if !slices.Contains(strings.Fields(right), ".") {
				right = strings.Replace(right, "•", ".", 1)
			}
			if ahead != nil {
				right += " [ " + strings.Join(ahead, " ") + " ]"
			}
			return left + " -> " + right + "\n"
		}) + "\n"
	})},
	{"items in Typst mathematics", eachState(func(n string, items []string) string {
		letter := regexp.MustCompile(`^[A-Za-z]'?$`)
		symbol := func(s string) string {
			if s == "•" {
				return "dot"
			}
			if letter.MatchString(s) {
				return s
			}
			return strconv.Quote(s)
		}
		return "$ I_" + n + " = cases(\n" + joinEach(items, "", func(item string) string {
			left, right, ahead := sidesOf(item)
			item = symbol(left) + " -> " + joinEach(strings.Fields(right), " ", symbol)
			if ahead != nil {
				item += " quad {" + joinEach(ahead, ", ", symbol) + "}"
			}
			return "  " + item + ",\n"
		}) + ") $\n"
	})},
	{"states and transitions as a Mermaid flowchart", func(text string) string {
		text = eachMatch(`^(?:I\d+:\n(?: +\S+ -> .*\n)+)+`, func(m []string) string { return "flowchart LR\n" + m[0] })(ended(text))
		text = eachState(func(n string, items []string) string {
			return fmt.Sprintf("    I%s[\"<b>I%[1]s</b><br/>%s\"]\n", n, strings.ReplaceAll(strings.Join(items, "<br/>"), " -> ", " → "))
		})(text)
		return swap("", aGoto, `    I$1 -->|"$2"| I$3`).rewrite(text)
	}},
	{"items in columns before and after the dot", eachState(func(n string, items []string) string {
		var rows [][]string
		for _, item := range items {
			left, right, ahead := sidesOf(item)
			before, after, _ := strings.Cut(right, "•")
			row := []string{"   " + left, "->", strings.TrimSpace(before), "•", strings.TrimSpace(after), ""}
			if ahead != nil {
				row[5] = "  look-ahead: " + strings.Join(ahead, " ")
			}
			rows = append(rows, row)
		}
		count := fmt.Sprintf("%d items", len(items))
		if len(items) == 1 {
			count = "1 item"
		}
		return "Item set no. " + n + " (" + count + ")\n" + strings.Join(padded(rows, "   "), "\n") + "\n"
	})},
	{"states as Lisp lists", eachState(func(n string, items []string) string {
		word := regexp.MustCompile(`^[\w$•]+'?$`)
		symbol := func(s string) string {
			if word.MatchString(s) {
				return s
			}
			return strconv.Quote(s)
		}
		return "(state " + n + joinEach(items, "", func(item string) string {
			left, right, ahead := sidesOf(item)
			item = left + " -> " + joinEach(strings.Fields(right), " ", symbol)
			if ahead != nil {
				item = "(" + item + ") (lookahead " + joinEach(ahead, " ", symbol) + ")"
			}
			return "\n  (" + item + ")"
		}) + ")\n"
	})},
	{"states in Japanese, the items on one line", eachState(func(n string, items []string) string {
		return "【状態" + n + "】　" + joinEach(items, "、", func(item string) string {
			return "「" + strings.NewReplacer(" -> ", " → ", "•", "・").Replace(item) + "」"
		}) + "\n"
	})},

	// Transitions.
	{"transitions as one relation of triples", eachRun(aGoto, func(run [][]string) (out []string) {
		lead := "δ = { "
		for line := range slices.Chunk(run, 4) {
			out = append(out, lead+joinEach(line, ", ", func(m []string) string {
				symbol := m[2]
				if strings.ContainsAny(symbol, "(),{}") {
					symbol = "'" + symbol + "'"
				}
				return fmt.Sprintf("(I%s, %s, I%s)", m[1], symbol, m[3])
			})+",")
			lead = "      "
		}
		out[len(out)-1] = strings.TrimSuffix(out[len(out)-1], ",") + " }"
		return out
	})},
	{"transitions as TikZ edges", eachRun(aGoto, func(run [][]string) []string {
		escape := strings.NewReplacer("$", `\$`, "#", `\#`, "&", `\&`, "%", `\%`, "_", `\_`, "{", `\{`, "}", `\}`)
		out := []string{`\path[->]`}
		for _, m := range run {
			style, target := "", "I"+m[3]
			if m[1] == m[3] {
				style, target = " [loop above]", ""
			}
			out = append(out, fmt.Sprintf("  (I%s) edge%s node {%s} (%s)", m[1], style, escape.Replace(m[2]), target))
		}
		out[len(out)-1] += ";"
		return out
	})},
	{"transitions listed under their symbol", eachRun(aGoto, func(run [][]string) []string {
		out := []string{"Transitions"}
		for _, moves := range groupBy(run, 2) {
			out = append(out, "on '"+moves[0][2]+"':  "+joinEach(moves, ",  ", func(m []string) string {
				return "I" + m[1] + " ↦ I" + m[3]
			}))
		}
		return out
	})},
	{"transitions chained into paths", eachRun(aGoto, func(run [][]string) (out []string) {
		for len(run) > 0 {
			path := "I" + run[0][1]
			for i, steps := 0, 0; i >= 0 && steps < 5; steps++ {
				m := run[i]
				path += " ─" + m[2] + "→ I" + m[3]
				run = slices.Delete(run, i, i+1)
				i = slices.IndexFunc(run, func(next []string) bool { return next[1] == m[3] })
			}
			out = append(out, path)
		}
		return out
	})},
	{"transitions with the symbol on a line above the arrow", eachRun(aGoto, func(run [][]string) (out []string) {
		for line := range slices.Chunk(run, 3) {
			rows := make([][]string, 2)
			for _, m := range line {
				rows[0] = append(rows[0], "", "   "+m[2], "", "    ")
				rows[1] = append(rows[1], "I"+m[1], strings.Repeat("-", widest(m[2:3])+5)+">", "I"+m[3], "")
			}
			out = append(append(out, padded(rows, " ")...), "")
		}
		return out
	})},

	// Tables.
	{"a table in MediaWiki markup", eachTable(func(rows [][]string) []string {
		cell := func(s string) string { return strings.ReplaceAll(s, "|", "{{!}}") }
		out := []string{`{| class="wikitable"`, "! " + joinEach(rows[0], " !! ", cell)}
		for _, row := range rows[1:] {
			out = append(out, "|-", "! "+row[0], strings.TrimSpace("| "+joinEach(row[1:], " || ", cell)))
		}
		return append(out, "|}")
	})},
	{"a table as pandas prints it, with NaN and decimal gotos", eachTable(func(rows [][]string) []string {
		number := regexp.MustCompile(`^\d+$`)
		index := make([]string, len(rows[0]))
		index[0], rows[0][0] = rows[0][0], ""
		for _, row := range rows[1:] {
			for i := 1; i < len(row); i++ {
				if row[i] == "" {
					row[i] = "NaN"
				} else if number.MatchString(row[i]) {
					row[i] += ".0"
				}
			}
		}
		width := widest(slices.Concat(rows...))
		for _, row := range rows {
			for i := 1; i < len(row); i++ {
				row[i] = fmt.Sprintf("%*s", width, row[i])
			}
		}
		return append(padded(slices.Insert(rows, 1, index), "  "), "", fmt.Sprintf("[%d rows x %d columns]", len(rows)-1, len(index)-1))
	})},
	{"a table as the cases of an OCaml match", eachTable(func(rows [][]string) (out []string) {
		for _, part := range []string{"action", "goto"} {
			out = append(out, "let "+part+" = function")
			for _, row := range rows[1:] {
				if part == "action" && strings.Join(row[1:], "") == "" {
					out = append(out, "  | "+row[0]+", _ -> raise Error")
				}
				for i := 1; i < len(row); i++ {
					if row[i] != "" && isNonterminal(rows[0][i]) == (part == "goto") {
						out = append(out, fmt.Sprintf("  | %s, %q -> %s", row[0], rows[0][i], spelledOut(row[i], "Shift ", "Reduce ", "Accept", " / ")))
					}
				}
			}
			out = append(out, "  | _ -> raise Error", "")
		}
		return out
	})},
	{"a table column by column", eachTable(func(rows [][]string) (out []string) {
		for i := 1; i < len(rows[0]); i++ {
			var entries []string
			for _, row := range rows[1:] {
				if row[i] != "" {
					entries = append(entries, row[i]+" in state "+row[0])
				}
			}
			if entries == nil {
				entries = []string{"empty"}
			}
			out = append(out, "Column '"+rows[0][i]+"': "+strings.Join(entries, ", "))
		}
		return append([]string{"States: " + joinEach(rows[1:], ", ", func(row []string) string { return row[0] })}, out...)
	})},
	{"ditto marks for a reduction repeated along its row", eachTable(func(rows [][]string) []string {
		for _, row := range rows[1:] {
			for i := len(row) - 1; i > 1; i-- {
				if strings.HasPrefix(row[i], "r") && row[i] == row[i-1] {
					row[i] = `-"-`
				}
			}
		}
		return append(padded(rows, " | "), `(-"- means the same as the cell to the left)`)
	})},
	{"a table as psql prints expanded records", eachTable(func(rows [][]string) (out []string) {
		for i, row := range rows[1:] {
			out = append(out, fmt.Sprintf("-[ RECORD %d ]---", i+1))
			var fields [][]string
			for j, cell := range row {
				fields = append(fields, []string{rows[0][j], cell})
			}
			out = append(out, padded(fields, " | ")...)
		}
		return out
	})},
	{"a table in Italian, each number on a line below its action", eachTable(func(rows [][]string) []string {
		rows[0][0] = "Stato"
		lines := [][]string{rows[0]}
		for _, row := range rows[1:] {
			numbers := make([]string, len(row))
			for i := 1; i < len(row); i++ {
				if m := anAction.FindStringSubmatch(row[i]); m != nil && m[0] == row[i] {
					row[i], numbers[i] = map[string]string{"s": "sposta", "r": "riduci"}[m[1]], m[2]
				} else {
					row[i] = spelledOut(row[i], "sposta ", "riduci ", "accetta", " / ")
				}
			}
			lines = append(lines, row, numbers)
		}
		var out []string
		text := padded(lines, " | ")
		for i, line := range text {
			if out = append(out, line); i%2 == 0 {
				out = append(out, strings.Repeat("-", widest(text)))
			}
		}
		return out
	})},
	{"a table with the states between the actions and the gotos", eachTable(func(rows [][]string) (out []string) {
		var lines [][]string
		for r, row := range rows {
			var actions, gotos []string
			for i := 1; i < len(row); i++ {
				if isNonterminal(rows[0][i]) {
					gotos = append(gotos, row[i])
				} else {
					actions = append(actions, row[i])
				}
			}
			state := row[0]
			if r > 0 {
				state = "I" + state
			}
			lines = append(lines, slices.Concat(actions, []string{state}, gotos))
		}
		for _, line := range padded(lines, " | ") {
			out = append(out, "| "+line)
		}
		return out
	})},

	// The whole page.
	{"each answer in a block comment", eachMatch(`^(\d+[a-z]\))\n((?:(?:[^\d\n].*|\d+\t.*|)\n)+)`, func(m []string) string {
		return "/**\n * " + m[1] + "\n" + joinEach(linesOf(m[2]), "", func(line string) string {
			return strings.TrimRight(" * "+line, " ") + "\n"
		}) + " */\n\n"
	})},
	{"the HTML source of a quiz's answer box", func(text string) string {
		text = eachRun(`^[^\t]+$`, func(run [][]string) []string {
			entities := strings.NewReplacer("•", "&bull;", "ε", "&epsilon;", "  ", "&nbsp; ")
			return []string{`<p dir="ltr">` + joinEach(run, "<br>\n", func(m []string) string {
				return entities.Replace(html.EscapeString(m[0]))
			}) + "</p>"}
		})(text)
		return eachTable(func(rows [][]string) []string {
			out := []string{"<table><tbody>"}
			for _, row := range rows {
				out = append(out, "<tr><td>"+joinEach(row, "</td><td>", html.EscapeString)+"</td></tr>")
			}
			return append(out, "</tbody></table>")
		})(text)
	}},
	{"copied from a chat, with the time and sender before each message", func(text string) string {
		start := regexp.MustCompile(`^(\d+[a-z]\)$|FIRST|FOLLOW|I\d+:|State\t)`)
		lines, sent := linesOf(text), 0
		for i, line := range lines {
			if start.MatchString(line) || i > 0 && strings.HasPrefix(line, "goto") && strings.HasPrefix(lines[i-1], " ") {
				if strings.Contains(line, "\t") {
					line = "\n" + line
				}
				lines[i] = fmt.Sprintf("[14/06/2024, %d:%02d] s1: %s", 10+sent/60, sent%60, line)
				sent++
			}
		}
		return ended(strings.Join(lines, "\n"))
	}},
	swap("an Org mode outline",
		`^(\d+[a-z])\)$`, "* DONE $1\n  CLOSED: [2024-06-14 Fri 10:20]",
		aSet, "- $1($2) :: { $3 }",
		aState, "** I_{$1}",
		`^ +(\S+ -> .*•.*)$`, "   : $1",
		`^(   : .*\n)(goto)`, "$1** Transitions\n$2",
		aGoto, "   + goto(I_{$1}, $2) = I_{$3}",
		`^(State\t.*\n(?:\d+\t.*\n)+)`, "#+BEGIN_EXAMPLE\n$1#+END_EXAMPLE\n"),
}

// membersIn splits the inside of a plain set.
func membersIn(inside string) []string {
	return strings.Fields(strings.ReplaceAll(inside, ", ", " "))
}

var (
	itemWithLookaheadsB = regexp.MustCompile(`^(.*\S), (\S+)$`)
	oneLookaheadB       = regexp.MustCompile(`(/|[^/]+)(?:/|$)`)
)

// sidesOf splits a plain item into its left side, its dotted right side and its lookaheads.
func sidesOf(item string) (left, right string, ahead []string) {
	left, right, _ = strings.Cut(item, " -> ")
	if m := itemWithLookaheadsB.FindStringSubmatch(right); m != nil {
		right = m[1]
		for _, one := range oneLookaheadB.FindAllStringSubmatch(m[2], -1) {
			ahead = append(ahead, one[1])
		}
	}
	return left, right, ahead
}

// spelledOut writes the actions of a cell in words.
func spelledOut(cell, shift, reduce, accept, between string) string {
	return joinEach(strings.Split(cell, "/"), between, func(action string) string {
		m := anAction.FindStringSubmatch(action)
		switch {
		case action == "acc":
			return accept
		case m == nil:
			return action
		case m[1] == "s":
			return shift + m[2]
		}
		return reduce + m[2]
	})
}
