package simulate

import (
	"fmt"
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// odditiesC were invented without sight of the reader.
var odditiesC = []oddity{
	// Sets.
	{"sets as Haskell shows a map of sets", eachRun(aSet, func(sets [][]string) (out []string) {
		for _, group := range groupBy(sets, 1) {
			var pairs []string
			for _, m := range group {
				pairs = append(pairs, fmt.Sprintf("(%q,fromList [%s])", m[2], strings.Join(quoted(membersIn(m[3])), ",")))
			}
			out = append(out, "ghci> "+strings.ToLower(group[0][1])+"Sets", "fromList ["+strings.Join(pairs, ",")+"]")
		}
		return out
	})},
	{"sets built up one member at a time", eachMatch(aSet, func(m []string) string {
		members := membersIn(m[3])
		if len(members) == 0 {
			return m[0]
		}
		name := m[1] + "(" + m[2] + ")"
		lines := []string{name + " := { " + members[0] + " }"}
		for _, member := range members[1:] {
			lines = append(lines, name+" := "+name+" ∪ { "+member+" }")
		}
		return strings.Join(lines, "\n")
	})},
	swap("sets in Korean, the nonterminal before the name", aSet, "${2}의 $1 집합은 { $3 } 이다."),
	{"sets after dotted leaders", eachMatch(aSet, func(m []string) string {
		return m[1] + " of " + m[2] + " " + strings.Repeat(".", max(4, 20-len(m[1]+m[2]))) + " { " + m[3] + " }"
	})},
	{"sets in one row under their nonterminals", eachRun(aSet, func(sets [][]string) (out []string) {
		for _, group := range groupBy(sets, 1) {
			names, values := []string{"X"}, []string{group[0][1] + "(X)"}
			for _, m := range group {
				names, values = append(names, m[2]), append(values, "{"+m[3]+"}")
			}
			out = append(out, padded([][]string{names, values}, "    ")...)
		}
		return out
	})},
	{"sets as nested YAML lists", eachRun(aSet, func(sets [][]string) (out []string) {
		for _, group := range groupBy(sets, 1) {
			out = append(out, strings.ToLower(group[0][1])+":")
			for _, m := range group {
				members := membersIn(m[3])
				if len(members) == 0 {
					out = append(out, "  "+m[2]+": []")
					continue
				}
				out = append(out, "  "+m[2]+":")
				for _, member := range members {
					if strings.Trim(member, "abcdefghijklmnopqrstuvwxyzε$") != "" {
						member = strconv.Quote(member)
					}
					out = append(out, "    - "+member)
				}
			}
		}
		return out
	})},

	// Items and states.
	{"the dot as a caret on the line below", eachMatch(anItem, func(m []string) string {
		before, after, _ := strings.Cut(m[1], "•")
		return strings.TrimRight(before+" "+after, " ") + "\n" + strings.Repeat(" ", utf8.RuneCountInString(before)) + "^"
	})},
	{"items as Python objects with the index of the dot", eachState(func(n string, items []string) string {
		out := "I" + n + " = [\n"
		for _, item := range items {
			left, right, ahead := symbolsOf(item)
			dot := slices.Index(right, "•")
			if dot < 0 {
				out += "    " + strconv.Quote(item) + ",\n"
				continue
			}
			out += fmt.Sprintf("    Item(lhs=%q, rhs=[%s], dot=%d", left, strings.Join(quoted(slices.Delete(right, dot, dot+1)), ", "), dot)
			if ahead != nil {
				out += ", lookahead={" + strings.Join(quoted(ahead), ", ") + "}"
			}
			out += "),\n"
		}
		return out + "]\n"
	})},
	{"states as PlantUML descriptions", func(text string) string {
		text = eachState(func(n string, items []string) string {
			return "state I" + n + "\nI" + n + " : " + strings.Join(items, "\nI"+n+" : ") + "\n"
		})(text)
		text = eachMatch(aGoto, func(m []string) string { return "I" + m[1] + " --> I" + m[3] + " : " + m[2] })(text)
		return eachRun(`^(?:state I\d+|I\d+ (?::|-->) .*)$`, func(lines [][]string) []string {
			out := []string{"@startuml"}
			for _, m := range lines {
				out = append(out, m[0])
			}
			return append(out, "@enduml")
		})(text)
	}},
	{"states named by circled numbers", func(text string) string {
		circled := func(number string) string {
			switch n, _ := strconv.Atoi(number); {
			case n == 0:
				return "⓪"
			case n <= 20:
				return string(rune('①' + n - 1))
			case n <= 35:
				return string(rune('㉑' + n - 21))
			case n <= 50:
				return string(rune('㊱' + n - 36))
			}
			return "(" + number + ")"
		}
		text = eachMatch(aState, func(m []string) string { return circled(m[1]) })(text)
		return eachMatch(aGoto, func(m []string) string {
			return "goto(" + circled(m[1]) + ", " + m[2] + ") = " + circled(m[3])
		})(text)
	}},
	{"items grouped under their left side", eachState(func(n string, items []string) string {
		var parts [][]string
		for _, item := range items {
			left, rest, _ := strings.Cut(item, " -> ")
			parts = append(parts, []string{left, rest})
		}
		out := "I" + n + ":\n"
		for _, group := range groupBy(parts, 0) {
			out += "  " + group[0][0] + " ->\n"
			for _, part := range group {
				out += "      " + part[1] + "\n"
			}
		}
		return out
	})},
	{"states as Portuguese sentences", eachState(func(n string, items []string) string {
		last := len(items) - 1
		if last == 0 {
			return "O estado I" + n + " contém apenas o item «" + items[0] + "».\n"
		}
		return "O estado I" + n + " contém os itens «" + strings.Join(items[:last], "», «") + "» e «" + items[last] + "».\n"
	})},
	{"states as LaTeX cases with the dot as a macro", eachState(func(n string, items []string) string {
		symbol := func(s string) string {
			switch {
			case s == "•":
				return `\centerdot`
			case isNonterminal(s):
				return s
			}
			return `\mathtt{` + strings.NewReplacer("$", `\$`, "{", `\{`, "}", `\}`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`).Replace(s) + "}"
		}
		var lines []string
		for _, item := range items {
			left, right, ahead := symbolsOf(item)
			line := "  " + left + ` \longrightarrow ` + strings.Join(mapped(right, symbol), `\,`)
			if ahead != nil {
				line += ` & \{` + strings.Join(mapped(ahead, symbol), ", ") + `\}`
			}
			lines = append(lines, line)
		}
		return `\[ I_{` + n + "} = \\begin{cases}\n" + strings.Join(lines, " \\\\\n") + "\n\\end{cases} \\]\n"
	})},
	{"items pasted from Word, with o for the bullet and à for the arrow", eachState(func(n string, items []string) string {
		out := "I" + n + ":\n"
		for _, item := range items {
			out += "o\t" + strings.NewReplacer(" -> ", " à ", "•", "·", "'", "’").Replace(item) + "\n"
		}
		return out
	})},
	{"states as XML elements", eachState(func(n string, items []string) string {
		out := `<state name="I` + n + "\">\n"
		escaped := strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;").Replace
		for _, item := range items {
			left, right, ahead := symbolsOf(item)
			out += `  <item left="` + left + `" right="` + escaped(strings.Join(right, " ")) + `"`
			if ahead != nil {
				out += ` lookahead="` + escaped(strings.Join(ahead, " ")) + `"`
			}
			out += "/>\n"
		}
		return out + "</state>\n"
	})},

	// Transitions.
	{"transitions as a matrix of states with the symbols in its cells", eachRun(aGoto, func(moves [][]string) []string {
		numbers := func(field int) (list []string) {
			for _, group := range groupBy(moves, field) {
				list = append(list, group[0][field])
			}
			slices.SortFunc(list, func(a, b string) int { return strings.Compare(fmt.Sprintf("%6s", a), fmt.Sprintf("%6s", b)) })
			return list
		}
		named := func(n string) string { return "I" + n }
		targets := numbers(3)
		rows := [][]string{append([]string{`from \ to`}, mapped(targets, named)...)}
		for _, source := range numbers(1) {
			row := append([]string{named(source)}, make([]string, len(targets))...)
			for _, m := range moves {
				if m[1] == source {
					i := 1 + slices.Index(targets, m[3])
					row[i] = strings.TrimSpace(row[i] + " " + m[2])
				}
			}
			rows = append(rows, row)
		}
		return padded(rows, " │ ")
	})},
	{"transitions under their target, the arrows pointing back", eachRun(aGoto, func(moves [][]string) (out []string) {
		for _, group := range groupBy(moves, 3) {
			name := "I" + group[0][3]
			for _, m := range group {
				out = append(out, name+" <-- "+m[2]+" -- I"+m[1])
				name = strings.Repeat(" ", len(name))
			}
		}
		return out
	})},
	{"transitions as JFLAP saves them", eachMatch(aGoto, func(m []string) string {
		return "<transition>\n  <from>" + m[1] + "</from>\n  <to>" + m[3] + "</to>\n  <read>" + html.EscapeString(m[2]) + "</read>\n</transition>"
	})},
	{"transitions as networkx calls", eachMatch(aGoto, func(m []string) string {
		return fmt.Sprintf(`dfa.add_edge("I%s", "I%s", label=%q)`, m[1], m[3], m[2])
	})},
	{"transitions with symbols and targets paired respectively", eachRun(aGoto, func(moves [][]string) (out []string) {
		listed := func(words []string) string {
			return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
		}
		for _, group := range groupBy(moves, 1) {
			var symbols, targets []string
			for _, m := range group {
				symbols, targets = append(symbols, "'"+m[2]+"'"), append(targets, "I"+m[3])
			}
			if len(group) == 1 {
				out = append(out, "From I"+group[0][1]+", "+symbols[0]+" leads to "+targets[0]+".")
				continue
			}
			out = append(out, "From I"+group[0][1]+", "+listed(symbols)+" lead to "+listed(targets)+" respectively.")
		}
		return out
	})},

	// Tables.
	{"a table as a C array with the states in comments", eachTable(func(rows [][]string) []string {
		cells := [][]string{append([]string{"  //"}, rows[0][1:]...)}
		for _, row := range rows[1:] {
			line := []string{"  /* " + row[0] + " */ {"}
			for _, cell := range row[1:] {
				line = append(line, strconv.Quote(cell)+",")
			}
			line[len(line)-1] = strings.TrimSuffix(line[len(line)-1], ",") + " },"
			cells = append(cells, line)
		}
		opening := fmt.Sprintf("const char *table[][%d] = {", len(rows[0])-1)
		return slices.Concat([]string{opening}, padded(cells, " "), []string{"};"})
	})},
	{"a table as a reStructuredText list-table", eachTable(func(rows [][]string) []string {
		out := []string{".. list-table:: Parsing table", "   :header-rows: 1", ""}
		for i, row := range rows {
			out = append(out, "   * - "+row[0])
			for _, cell := range row[1:] {
				if i == 0 {
					cell = "``" + cell + "``"
				}
				out = append(out, strings.TrimRight("     - "+cell, " "))
			}
		}
		return out
	})},
	{"a table in French, each action with the symbols that call for it", eachTable(func(rows [][]string) (out []string) {
		words := strings.NewReplacer("acc", "accepter", "s", "décaler ", "r", "réduire ", "/", " ou ")
		for _, row := range rows[1:] {
			var entries [][]string
			for i, cell := range row[1:] {
				if cell == "" {
					continue
				}
				if cell[0] >= '0' && cell[0] <= '9' {
					cell = "aller en " + cell
				} else {
					cell = words.Replace(cell)
				}
				entries = append(entries, []string{cell, "« " + rows[0][i+1] + " »"})
			}
			out = append(out, "État "+row[0]+" :")
			if entries == nil {
				out = append(out, "  aucune action")
			}
			for _, group := range groupBy(entries, 0) {
				var symbols []string
				for _, entry := range group {
					symbols = append(symbols, entry[1])
				}
				out = append(out, "  "+group[0][0]+" sur "+strings.Join(symbols, ", "))
			}
		}
		return out
	})},
	{"a table as a Typst function call", eachTable(func(rows [][]string) []string {
		escaped := strings.NewReplacer("$", `\$`, "*", `\*`, "#", `\#`, "[", `\[`, "]", `\]`, "=", `\=`, "+", `\+`, "-", `\-`, "_", `\_`, "<", `\<`, "@", `\@`)
		line := func(row []string) string {
			return strings.Join(mapped(row, func(cell string) string { return "[" + escaped.Replace(cell) + "]" }), ", ")
		}
		out := []string{"#table(", fmt.Sprintf("  columns: %d,", len(rows[0])), "  table.header(" + line(rows[0]) + "),"}
		for _, row := range rows[1:] {
			out = append(out, "  "+line(row)+",")
		}
		return append(out, ")")
	})},
	{"a table upside down, the symbols along the bottom like an axis", eachTable(func(rows [][]string) []string {
		slices.Reverse(rows)
		for i, row := range rows {
			rows[i] = slices.Insert(row, 1, "|")
		}
		lines := padded(rows, "  ")
		return slices.Insert(lines, len(lines)-1, strings.Repeat("-", widest(lines)))
	})},
	{"a table in three parts, for shifts, reductions and gotos", eachTable(func(rows [][]string) (out []string) {
		for part, title := range []string{"Shift to state", "Reduce by rule", "Go to state"} {
			if part > 0 {
				out = append(out, "")
			}
			out = append(out, title+":")
			for i, row := range rows {
				line := []string{row[0]}
				for j, cell := range row[1:] {
					if isNonterminal(rows[0][j+1]) != (part == 2) {
						continue
					}
					if i > 0 && part < 2 {
						var kept []string
						for action := range strings.SplitSeq(cell, "/") {
							if action != "" && strings.HasPrefix(action, "s") == (part == 0) {
								kept = append(kept, anAction.ReplaceAllString(action, "$2"))
							}
						}
						cell = strings.Join(kept, "/")
					}
					line = append(line, cell)
				}
				out = append(out, strings.Join(line, "\t"))
			}
		}
		return out
	})},
	{"a table in Hebrew order, the states in the last column", eachTable(func(rows [][]string) []string {
		rows[0][0] = "מצב"
		for _, row := range rows {
			slices.Reverse(row)
		}
		lines := make([]string, len(rows))
		for i, row := range rows {
			lines[i] = strings.Join(row, "\t")
		}
		return lines
	})},
	{"a table as Rust match arms with enum actions", eachTable(func(rows [][]string) []string {
		out := []string{"match (state, symbol) {"}
		action := func(s string) string {
			switch {
			case s == "acc":
				return "Action::Accept"
			case strings.HasPrefix(s, "s"):
				return "Action::Shift(" + s[1:] + ")"
			case strings.HasPrefix(s, "r"):
				return "Action::Reduce(" + s[1:] + ")"
			}
			return "Action::Goto(" + s + ")"
		}
		for _, row := range rows[1:] {
			var entries [][]string
			for i, cell := range row[1:] {
				if cell != "" {
					entries = append(entries, []string{cell, strconv.Quote(rows[0][i+1])})
				}
			}
			if entries == nil {
				out = append(out, "    ("+row[0]+", _) => vec![],")
			}
			for _, group := range groupBy(entries, 0) {
				var symbols []string
				for _, entry := range group {
					symbols = append(symbols, entry[1])
				}
				actions := mapped(strings.Split(group[0][0], "/"), action)
				out = append(out, "    ("+row[0]+", "+strings.Join(symbols, " | ")+") => vec!["+strings.Join(actions, ", ")+"],")
			}
		}
		return append(out, "    _ => vec![],", "}")
	})},

	// The whole page.
	{"the page as a patch that adds a file", func(text string) string {
		lines := linesOf(text)
		head := "diff --git a/answers.txt b/answers.txt\nnew file mode 100644\n--- /dev/null\n+++ b/answers.txt\n"
		return head + fmt.Sprintf("@@ -0,0 +1,%d @@\n+", len(lines)) + strings.Join(lines, "\n+") + "\n"
	}},
	swap("a terminal session that shows a file for each answer", `^(\d+[a-z])\)$`, "s1@lab:~/compilers$$ cat ${1}.txt"),
	{"letters in mathematical italics, as copied from a PDF", func(text string) string {
		italic := func(r rune) rune {
			switch {
			case r == 'h':
				return 'ℎ'
			case r == 'ε':
				return '𝜀'
			case r == '\'':
				return '′'
			case r >= 'a' && r <= 'z':
				return '𝑎' + r - 'a'
			case r >= 'A' && r <= 'Z':
				return '𝐴' + r - 'A'
			}
			return r
		}
		return eachMatch(`^(\d+[a-z]\)$|State\t|FIRST|FOLLOW|goto|)(.*)$`, func(m []string) string {
			return m[1] + strings.ReplaceAll(strings.Map(italic, m[2]), "->", "⟶")
		})(text)
	}},
	{"a Java program that prints the answers", func(text string) string {
		out := "public class Answers {\n    public static void main(String[] args) {\n"
		for _, line := range linesOf(text) {
			if line != "" {
				line = strconv.Quote(line)
			}
			out += "        System.out.println(" + line + ");\n"
		}
		return out + "    }\n}\n"
	}},
}

func mapped(list []string, f func(string) string) (out []string) {
	for _, s := range list {
		out = append(out, f(s))
	}
	return out
}

func quoted(list []string) []string { return mapped(list, strconv.Quote) }

// symbolsOf splits an item into its left side, its right side with the dot, and its lookaheads.
func symbolsOf(item string) (left string, right, ahead []string) {
	left, rest, _ := strings.Cut(item, " -> ")
	right = strings.Fields(rest)
	n := len(right)
	if n < 2 || right[n-2] == "," || !strings.HasSuffix(right[n-2], ",") {
		return left, right, nil
	}
	for list := right[n-1]; list != ""; {
		_, first := utf8.DecodeRuneInString(list)
		more, remaining, _ := strings.Cut(list[first:], "/")
		ahead, list = append(ahead, list[:first]+more), remaining
	}
	right[n-2] = strings.TrimSuffix(right[n-2], ",")
	return left, right[:n-1], ahead
}
