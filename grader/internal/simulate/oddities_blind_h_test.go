package simulate

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

const aLabelH = `^(\d+)([a-z])\)$`

// isKernel tells whether an item belongs to the kernel of its state.
func isKernel(item string) bool {
	left, right, _ := strings.Cut(item, " -> ")
	return strings.HasSuffix(left, "'") || !strings.HasPrefix(right, "•")
}

// partItems parts items into the kernel and the rest.
func partItems(items []string) (kernel, rest []string) {
	for _, item := range items {
		if isKernel(item) {
			kernel = append(kernel, item)
		} else {
			rest = append(rest, item)
		}
	}
	return kernel, rest
}

// indentedBy puts each line after an indent.
func indentedBy(indent string, lines []string) (text string) {
	for _, line := range lines {
		text += indent + line + "\n"
	}
	return text
}

// eachBracketed lists items on one line, each in square brackets.
func eachBracketed(items []string) string { return "[" + strings.Join(items, "], [") + "]" }

// inDigits writes the digits of a text with ten others.
func inDigits(text, digits string) string {
	return strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' {
			return []rune(digits)[r-'0']
		}
		return r
	}, text)
}

// rewriteCells rewrites the filled cells of a table, given the heading of each.
func rewriteCells(rows [][]string, f func(heading, cell string) string) {
	for _, row := range rows[1:] {
		for i, cell := range row {
			if i > 0 && cell != "" {
				row[i] = f(rows[0][i], cell)
			}
		}
	}
}

// withTabs joins the cells of each row with tabs.
func withTabs(rows [][]string) (out []string) {
	for _, row := range rows {
		out = append(out, strings.Join(row, "\t"))
	}
	return out
}

// odditiesH were invented without sight of the reader.
var odditiesH = []oddity{
	// Sets.
	swap("sets broken at the equals sign, which is repeated on the next line",
		aSet, "$1($2) =\n      = { $3 };"),
	{"sets written like productions, with an arrow and bars", eachMatch(aSet, func(m []string) string {
		members := strings.Split(m[3], ", ")
		if strings.TrimSpace(m[3]) == "" || slices.Contains(members, "|") {
			return m[0]
		}
		return fmt.Sprintf("%s(%s) --> %s", strings.ToLower(m[1]), m[2], strings.Join(members, " | "))
	})},
	{"sets in the possessive, with a linking word before the later ones", eachRun(aSet, func(sets [][]string) (out []string) {
		for i, m := range sets {
			link := []string{"", "Next, ", "Then "}[min(i, 2)]
			if i > 1 && i == len(sets)-1 {
				link = "Finally, "
			}
			out = append(out, fmt.Sprintf("%s%s's %s set is {%s}.", link, m[2], strings.ToLower(m[1]), m[3]))
		}
		return out
	})},
	{"sets with stray commas and gaps left by editing", eachRun(aSet, func(sets [][]string) (out []string) {
		for i, m := range sets {
			members := strings.Split(m[3], ", ")
			if strings.TrimSpace(m[3]) == "" || slices.Contains(members, ",") {
				out = append(out, m[0])
				continue
			}
			form := []string{"%s( %s)= {%s, }", "%s (%s ) ={  %s },", "%s(%s)  =  {%s ,}"}[i%3]
			out = append(out, fmt.Sprintf(form, m[1], m[2], strings.Join(members, []string{" ,", ",  ", " , "}[i%3])))
		}
		return out
	})},
	swap("sets in Norwegian, the result underlined twice",
		aSet, "$1-mengden til $2 blir\n   {$3}\n   ========"),
	swap("sets under the case they settle, the name without its argument",
		aSet, "For X = $2:\n    hence $1 = { $3 }"),

	// Items and states.
	{"states as the closure of their kernel, then in full", eachState(func(n string, items []string) string {
		kernel, rest := partItems(items)
		if kernel == nil {
			return "I" + n + " = {" + eachBracketed(items) + "}\n"
		}
		return fmt.Sprintf("I%s = Cl({%s})\n   = {%s}\n", n, eachBracketed(kernel), eachBracketed(append(kernel, rest...)))
	})},
	{"states with a dashed line under the kernel and the name beside the first item", eachState(func(n string, items []string) string {
		kernel, rest := partItems(items)
		if kernel != nil && rest != nil {
			kernel = append(kernel, "- - - - - -")
		}
		lines := append(kernel, rest...)
		return fmt.Sprintf("%-6s%s\n%s\n", "I"+n+")", lines[0], indentedBy("      ", lines[1:]))
	})},
	{"closure items in batches, each led by the nonterminal expanded", eachState(func(n string, items []string) string {
		kernel, rest := partItems(items)
		var added [][]string
		for _, item := range rest {
			added = append(added, []string{strings.Fields(item)[0], item})
		}
		text := "I" + n + ":\n" + indentedBy("  ", kernel)
		for _, group := range groupBy(added, 0) {
			lead := "  expanding " + group[0][0] + ": "
			for _, m := range group {
				text += lead + m[1] + "\n"
				lead = strings.Repeat(" ", len(lead))
			}
		}
		return text
	})},
	{"states in Ukrainian, with Cyrillic letters that look like the Latin ones", eachState(func(n string, items []string) string {
		alike := strings.NewReplacer("A", "А", "B", "В", "C", "С", "E", "Е", "P", "Р", "T", "Т", "'", "`")
		return "Множина ситуацій І" + n + ":\n" + alike.Replace(indentedBy("  ", items))
	})},
	{"state names circled in brackets, doubly where an item is complete", eachState(func(n string, items []string) string {
		name := "( I" + n + " )"
		if slices.ContainsFunc(items, func(item string) bool { return strings.HasSuffix(item, "•") || strings.Contains(item, "•, ") }) {
			name = "(" + name + ")"
		}
		return name + "\n" + indentedBy("     ", items)
	})},
	{"states each closed by a note that nothing more can be added", eachState(func(n string, items []string) string {
		end := "nothing more to add, so I" + n + " is finished"
		if len(items) == 1 {
			end = "that's all for I" + n
		}
		return "Now I" + n + ", start with\n  " + items[0] + "\n" + indentedBy("  add ", items[1:]) + "  " + end + "\n"
	})},
	{"items with the part already read in square brackets before the dot", eachState(func(n string, items []string) string {
		text := "I" + n + ":\n"
		for _, item := range items {
			left, right, _ := strings.Cut(item, " -> ")
			if read, rest, ok := strings.Cut(right, " •"); ok && !strings.ContainsAny(right, "[]") {
				item = left + " -> [" + read + "]•" + rest
			}
			text += "  " + item + "\n"
		}
		return text
	})},
	{"states in Croatian, numbered with a stop, with a bar at the foot of the arrow", eachState(func(n string, items []string) string {
		return n + ". stanje (stavke):\n" + strings.NewReplacer(" -> ", " |--> ", "•", "●").Replace(indentedBy("    ", items))
	})},
	{"states whose first item slid onto the heading and whose last ran into the one before", eachState(func(n string, items []string) string {
		lines := slices.Clone(items)
		if last := len(lines) - 1; last > 1 {
			lines = append(lines[:last-1], lines[last-1]+"        "+lines[last])
		}
		return "Item set no." + n + " - " + indentedBy("", lines)
	})},

	// Transitions.
	{"transitions with the target's items copied out before its name", func(text string) string {
		states := map[string][]string{}
		eachState(func(n string, items []string) string {
			states[n] = items
			return ""
		})(text)
		return eachMatch(aGoto, func(m []string) string {
			if states[m[3]] == nil {
				return m[0]
			}
			return fmt.Sprintf("goto(I%s, %s) = {%s} which is I%s", m[1], m[2], eachBracketed(states[m[3]]), m[3])
		})(text)
	}},
	swap("transitions with the symbol as a subscript of succ",
		aGoto, "succ_$2 (I$1) = I$3"),
	{"transitions as numbered steps of a worklist, the source only in the step's title", eachRun(aGoto, func(moves [][]string) (out []string) {
		for i, group := range groupBy(moves, 1) {
			out = append(out, fmt.Sprintf("Step %d: take I%s off the list", i+1, group[0][1]))
			for _, m := range group {
				out = append(out, fmt.Sprintf("   reading %s gives I%s", m[2], m[3]))
			}
		}
		return append(out, "List empty, stop.")
	})},
	{"transitions in Catalan, told from the state that is reached", eachRun(aGoto, func(moves [][]string) (out []string) {
		for _, group := range groupBy(moves, 3) {
			var ways []string
			for _, m := range group {
				ways = append(ways, fmt.Sprintf("des de I%s amb %s", m[1], m[2]))
			}
			out = append(out, "A I"+group[0][3]+" s'hi arriba "+strings.Join(ways, " i també "))
		}
		return out
	})},
	{"transitions as edges between two states, the labels after them", eachRun(aGoto, func(moves [][]string) (out []string) {
		for i, m := range moves {
			form := "I%s to I%s, lbl. %s"
			if i == 0 {
				form = "There is an edge from I%s to I%s, labelled %s"
			}
			out = append(out, fmt.Sprintf(form, m[1], m[3], m[2]))
		}
		return out
	})},

	// Tables.
	{"a table as a textbook's f and g, the targets of shifts among the gotos", eachTable(func(rows [][]string) []string {
		shift := regexp.MustCompile(`\bs(\d+)`)
		var actions, gotos [][]string
		for r, row := range rows {
			f, g := []string{row[0]}, []string{row[0]}
			for i := 1; i < len(row); i++ {
				if isNonterminal(rows[0][i]) {
					g = append(g, row[i])
					continue
				}
				if r == 0 {
					f, g = append(f, row[i]), append(g, row[i])
					continue
				}
				var targets []string
				for _, m := range shift.FindAllStringSubmatch(row[i], -1) {
					targets = append(targets, m[1])
				}
				f, g = append(f, shift.ReplaceAllString(row[i], "shift")), append(g, strings.Join(targets, "/"))
			}
			actions, gotos = append(actions, f), append(gotos, g)
		}
		return slices.Concat([]string{"Parsing action function f"}, withTabs(actions), []string{"", "Goto function g"}, withTabs(gotos))
	})},
	{"a table whose edges read as a sentence, in a state and on a symbol", eachTable(func(rows [][]string) []string {
		for i, symbol := range rows[0] {
			if rows[0][i] = "on " + symbol; isNonterminal(symbol) {
				rows[0][i] = "after " + symbol
			}
		}
		rows[0][0] = ""
		for _, row := range rows[1:] {
			row[0] = "in state " + row[0]
		}
		return withTabs(rows)
	})},
	{"a table with two cells forgotten and given in a note", eachTable(func(rows [][]string) []string {
		var notes []string
		for _, row := range rows[1+(len(rows)-1)/2:] {
			i := 1 + slices.IndexFunc(row[1:], func(cell string) bool { return cell != "" })
			if i > 0 && len(notes) < 2 {
				notes = append(notes, fmt.Sprintf("%s in row %s under %s", row[i], row[0], rows[0][i]))
				row[i] = ""
			}
		}
		if notes == nil {
			return withTabs(rows)
		}
		return append(withTabs(rows), "", "Sorry, I forgot to put "+strings.Join(notes, " and "))
	})},
	{"a table with the gotos first, under spaced capitals and behind a double bar", eachTable(func(rows [][]string) []string {
		var gotos, actions [][]string
		for _, row := range rows {
			g, a := []string{row[0]}, []string{}
			for i := 1; i < len(row); i++ {
				if isNonterminal(rows[0][i]) {
					g = append(g, row[i])
				} else {
					a = append(a, row[i])
				}
			}
			gotos, actions = append(gotos, g), append(actions, a)
		}
		left, right := padded(gotos, " | "), padded(actions, " | ")
		width := max(widest(left), 15)
		out := []string{fmt.Sprintf("%*s || A C T I O N", width, "G O T O")}
		for i := range left {
			out = append(out, fmt.Sprintf("%-*s || %s", width, left[i], right[i]))
		}
		return out
	})},
	{"a table with clipped words, stops and no. before each rule", eachTable(func(rows [][]string) []string {
		rewriteCells(rows, func(heading, cell string) string {
			if isNonterminal(heading) {
				return "st. " + cell
			}
			return strings.NewReplacer("acc", "acc.", "s", "sh. st. ", "r", "red. no. ", "/", " & ").Replace(cell)
		})
		rows[0][0] = "St."
		return withTabs(rows)
	})},
	{"a table typed with Persian digits and titles", eachTable(func(rows [][]string) []string {
		out := withTabs(rows)
		for i := 1; i < len(out); i++ {
			out[i] = inDigits(out[i], "۰۱۲۳۴۵۶۷۸۹")
		}
		out[0] = strings.Replace(out[0], "State", "حالت", 1)
		return append([]string{"جدول تجزیه"}, out...)
	})},
	{"a table with bare numbers for shifts and rules in round brackets, as in the lectures", eachTable(func(rows [][]string) []string {
		rewriteCells(rows, func(_, cell string) string {
			return anAction.ReplaceAllStringFunc(strings.ReplaceAll(cell, "acc", "HALT"), func(action string) string {
				if action[0] == 's' {
					return action[1:]
				}
				return "(" + action[1:] + ")"
			})
		})
		return append([]string{"As in the lectures: n = shift / go to state n, (n) = reduce by rule n"}, withTabs(rows)...)
	})},
	{"a table interrupted by the student's comments on the row above", eachTable(func(rows [][]string) (out []string) {
		for i, line := range withTabs(rows) {
			out = append(out, line)
			switch {
			case i == 0:
			case strings.Contains(line, "/"):
				out = append(out, "   ^^^ two entries in one cell in row "+rows[i][0]+"!")
			case strings.Contains(line, "acc"):
				out = append(out, "   ^ state "+rows[i][0]+" is where we accept")
			case i == len(rows)/2:
				out = append(out, "   (checked up to row "+rows[i][0]+")")
			}
		}
		return out
	})},

	// The whole page.
	{"typed over the blanks of an answer sheet, with the rest of each blank left", func(text string) string {
		blank := strings.Repeat("_", 40)
		lines := linesOf(text)
		for i, line := range lines {
			if line == "" {
				lines[i] = blank + "\n"
			} else if !strings.Contains(line, "\t") {
				lines[i] += " " + blank[:max(4, 39-widest(lines[i:i+1]))]
			}
		}
		return "Candidate no. __20417____   Desk __12__\n\n" + indentedBy("", lines) + blank + "\nDo not write below this line\n"
	}},
	swap("typed in a right-to-left editor, with Arabic titles and direction marks",
		aSet, "\u202a$1($2)\u200e = { $3 }\u202c",
		aGoto, "\u202agoto(I$1, $2)\u200e = I$3\u202c",
		aState, "I$1:\u200e",
		anItem, "\u202a$1\u202c",
		aRow, "\u200e$1",
		aLabelH, "\u200fإجابة السؤال \u200e$1$2\u200f:"),
	{"each answer after a false start that is marked to be ignored", eachMatch(aLabelH+`\n(.+\n)(.+\n)`, func(m []string) string {
		return m[1] + m[2] + ")\n" + m[3] + m[4] + "^ please ignore the two lines above, starting again\n\n" + m[3] + m[4]
	})},
	{"a word processor's report, with a contents list and numbered headings", func(text string) string {
		contents, part := "Contents\n", 0
		body := eachMatch(aLabelH, func(m []string) string {
			part++
			heading := fmt.Sprintf("%d.  Solution to task %s (%s)", part, m[1], m[2])
			contents += fmt.Sprintf("%s %s %d\n", heading, strings.Repeat(".", 24), part+1)
			return "\f" + heading
		})(text)
		return "Compiler Construction - written exam\n\n" + contents + "\n" + ended(body) + "\nI confirm that this is my own work.\n"
	}},
}
