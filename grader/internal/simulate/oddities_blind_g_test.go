package simulate

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// odditiesG were invented without sight of the reader.
var odditiesG = []oddity{
	// Sets.
	{"sets with their names mistyped in haste", func(text string) string {
		spellings := map[string][]string{
			"FIRST":  {"FRIST(%s)", "FIRST(%s)", "FIrst (%s)", "FISRT(%s)"},
			"FOLLOW": {"FOLOW(%s)", "FOLLOW(%s)", "FOllow (%s)", "FOLLLOW(%s)"},
		}
		return eachRun(aSet, func(sets [][]string) (out []string) {
			for i, m := range sets {
				out = append(out, fmt.Sprintf(spellings[m[1]][i%4], m[2])+" = {"+m[3]+"}")
			}
			return out
		})(text)
	}},
	{"sets with the shift key missed on a brace", eachRun(aSet, func(sets [][]string) (out []string) {
		for i, m := range sets {
			form := []string{"%s(%s) = { %s ]", "%s(%s) = { %s }", "%s(%s) = [ %s }"}[i%3]
			if strings.ContainsAny(m[3], "[]{}") {
				form = "%s(%s) = { %s }"
			}
			out = append(out, fmt.Sprintf(form, m[1], m[2], m[3]))
		}
		return out
	})},
	{"sets as lettered sub-answers, each marked as the answer", eachRun(aSet, func(sets [][]string) (out []string) {
		for i, m := range sets {
			name := m[1][:1] + strings.ToLower(m[1][1:])
			out = append(out, fmt.Sprintf("(%c) To find %s of %s :-", 'a'+i, name, m[2]), "    Hence we get { "+m[3]+" }   (Ans.)")
		}
		return out
	})},
	{"sets in one Czech sentence, the name said once", eachRun(aSet, func(sets [][]string) (out []string) {
		for _, group := range groupBy(sets, 1) {
			var parts []string
			for _, m := range group {
				parts = append(parts, "pro "+m[2]+" je {"+m[3]+"}")
			}
			out = append(out, "Množina "+group[0][1]+" "+joinedWithLast(parts, ", ", " a ")+".")
		}
		return out
	})},
	{"sets with terminals first and the rest noted outside the braces", eachMatch(aSet, func(m []string) string {
		members := strings.Split(m[3], ", ")
		note := ""
		for _, special := range []string{"$", "ε"} {
			if i := slices.Index(members, special); i >= 0 && len(members) > 1 {
				members, note = slices.Delete(members, i, i+1), note+" plus "+special
			}
		}
		return fmt.Sprintf("%s(%s) = {%s}%s", m[1], m[2], strings.Join(members, ", "), note)
	})},
	{"sets in lecture shorthand, with only and or", eachMatch(aSet, func(m []string) string {
		members := strings.Split(m[3], ", ")
		if m[3] == "" || slices.Contains(members, "or") || slices.Contains(members, ",") {
			return m[0]
		}
		said := strings.Join(members, " or ")
		if len(members) == 1 {
			said += " only"
		}
		return map[string]string{"FIRST": "1st", "FOLLOW": "foll."}[m[1]] + " of " + m[2] + " => " + said
	})},

	// Items and states.
	{"items with arrows and dots typed differently as the exam goes on", func(text string) string {
		seen := 0
		return eachMatch(`^( +\S+) -> (.*)•(.*)$`, func(m []string) string {
			seen++
			arrow := []string{" → ", " -> ", " --> ", "- > ", " —> ", " ->"}[seen/2%6]
			return m[1] + arrow + m[2] + []string{"•", "·", "●", "∙"}[seen/3%4] + m[3]
		})(text)
	}},
	swap("state zero with the letter o, and names with a hyphen and a colon-dash",
		`\bI0\b`, "Io", `\bI(\d+)\b`, "I-$1", `^(Io|I-\d+):$`, "Item set $1 :-"),
	{"states copied from a PDF, the subscript on its own line and the prime on the next", func(text string) string {
		return eachState(func(n string, items []string) string {
			body := strings.NewReplacer("' -> ", "\n′ → ", " -> ", " → ", "• ", "•").Replace(strings.Join(items, "\n"))
			return "I\n" + n + "\n:\n" + body + "\n"
		})(text)
	}},
	{"states as a textbook's cc sets, two bracketed items to a line", func(text string) string {
		text = eachState(func(n string, items []string) string {
			head := "cc" + n + " = { "
			var lines []string
			for pair := range slices.Chunk(items, 2) {
				lines = append(lines, "["+strings.Join(pair, "]   [")+"]")
			}
			return head + strings.Join(lines, "\n"+strings.Repeat(" ", len(head))) + " }\n"
		})(text)
		return swap("", aGoto, "goto(cc$1, $2) = cc$3").rewrite(text)
	}},
	{"long states headed again as continued", eachState(func(n string, items []string) string {
		if len(items) < 3 {
			return "I" + n + ":\n" + indented(items)
		}
		half := (len(items) + 1) / 2
		return "I" + n + ":\n" + indented(items[:half]) + "  (more below)\n\nI" + n + " contd.\n" + indented(items[half:])
	})},
	{"a dot left out and the item put right on the same line", func(text string) string {
		seen := 0
		return eachMatch(`^( +)(\S+ -> .*•.*)$`, func(m []string) string {
			if seen++; seen%7 != 0 || strings.Contains(m[2], "-> •") {
				return m[0]
			}
			return m[1] + strings.Replace(m[2], " •", "", 1) + "   sorry, forgot the dot: " + m[2]
		})(text)
	}},
	{"states in Romanian, the dot a degree sign announced beforehand", func(text string) string {
		note := "(notez punctul cu °)\n"
		text = eachState(func(n string, items []string) string {
			state := note + "Starea I" + n + " conține:\n" + strings.ReplaceAll(indented(items), "•", "°")
			note = ""
			return state
		})(text)
		return text
	}},
	{"states in note form, the items joined with ampersands", eachState(func(n string, items []string) string {
		if len(items) == 1 {
			return "st. " + n + " has just  " + items[0] + "\n"
		}
		if strings.Contains(strings.Join(items, ""), "&") {
			return "st. " + n + " has\n" + indented(items)
		}
		return "st. " + n + " has  " + strings.Join(items, "  &  ") + "\n"
	})},
	{"items with the start of the closure told in passing and lookaheads after la", eachState(func(n string, items []string) string {
		lookaheads := regexp.MustCompile(`^(.*•.*\S|.*•), (\S+)$`)
		var kernel, added []string
		for _, item := range items {
			closure := strings.Contains(item, "-> •") && !strings.Contains(item, "' ->")
			item = lookaheads.ReplaceAllString(item, "$1    l.a. $2")
			if closure {
				added = append(added, item)
			} else {
				kernel = append(kernel, item)
			}
		}
		if len(kernel) == 0 || len(added) == 0 {
			return "I" + n + ":\n" + indented(append(kernel, added...))
		}
		return "For I" + n + " we start with " + strings.Join(kernel, "\n  and ") +
			"\n  and closing it adds " + strings.Join(added, "\n  and also ") + "\n"
	})},

	// Transitions.
	{"transitions as sums of a state and a symbol", eachMatch(aGoto, func(m []string) string {
		return "I" + m[1] + " + " + quotedIfSign(m[2]) + " = I" + m[3]
	})},
	{"transitions in German, a sentence for each source", eachRun(aGoto, func(gotos [][]string) (out []string) {
		for _, group := range groupBy(gotos, 1) {
			var parts []string
			for _, m := range group {
				parts = append(parts, "mit „"+m[2]+"“ nach I"+m[3])
			}
			out = append(out, "Von I"+group[0][1]+" kommt man "+joinedWithLast(parts, ", ", " bzw. ")+".")
		}
		return out
	})},
	{"transitions as exits at the foot of each state, the target before via", func(text string) string {
		exits := map[string][]string{}
		text = eachMatch(aGoto+`\n`, func(m []string) string {
			if !strings.Contains(text, "I"+m[1]+":\n ") {
				return m[0]
			}
			exits[m[1]] = append(exits[m[1]], m[3]+" (via "+quotedIfSign(m[2])+")")
			return ""
		})(ended(text))
		if len(exits) == 0 {
			return text
		}
		return eachState(func(n string, items []string) string {
			foot := "no exits"
			if exits[n] != nil {
				foot = "exits to " + strings.Join(exits[n], ", ")
			}
			return "I" + n + ":\n" + indented(append(items, foot))
		})(text)
	}},
	{"transitions typed ever more briefly", eachRun(aGoto, func(gotos [][]string) (out []string) {
		forms := []string{"Go to (I%s, %s) = I%s", "goto (I%s, %s) = %s", "gt(%s, %s) = %s", "(%s, %s) %s"}
		for i, m := range gotos {
			out = append(out, fmt.Sprintf(forms[min(i/2, 3)], m[1], m[2], m[3]))
		}
		return out
	})},
	{"transitions as the arrows of a drawing that could not be made", eachRun(aGoto, func(gotos [][]string) []string {
		out := []string{"I can't draw in this box, so here are the arrows of my diagram:"}
		for _, m := range gotos {
			if m[1] == m[3] {
				out = append(out, "loop on I"+m[1]+" labelled "+quotedIfSign(m[2]))
			} else {
				out = append(out, "an arrow marked "+quotedIfSign(m[2])+" going from I"+m[1]+" into I"+m[3])
			}
		}
		return out
	})},

	// Tables.
	{"a table lined up by eye with two tabs to a column", eachTable(func(rows [][]string) (out []string) {
		for _, row := range rows {
			line := ""
			for _, cell := range row {
				line += cell + strings.Repeat("\t", max(1, 2-len([]rune(cell))/8))
			}
			out = append(out, strings.TrimRight(line, "\t"))
		}
		return out
	})},
	{"a table whose entries name their column in case it does not line up", eachTable(func(rows [][]string) []string {
		out := []string{"(the columns keep moving, so I put the column next to each entry)", strings.Join(rows[0], "   ")}
		for _, row := range rows[1:] {
			line := row[0]
			for i := 1; i < len(row); i++ {
				if line += "   "; row[i] != "" {
					line += row[i] + " (under " + quotedIfSign(rows[0][i]) + ")"
				}
			}
			out = append(out, strings.TrimRight(line, " "))
		}
		return out
	})},
	{"a table ruled with underscores inside its cells", eachTable(func(rows [][]string) (out []string) {
		width := widest(slices.Concat(rows...)) + 2
		for _, row := range rows {
			line := "|"
			for _, cell := range row {
				room := width - len([]rune(cell))
				line += strings.Repeat("_", room/2) + cell + strings.Repeat("_", room-room/2) + "|"
			}
			out = append(out, line)
		}
		return append([]string{" " + strings.Repeat("_", widest(out)-2)}, out...)
	})},
	{"a table with its reducing rows gathered last under a subtitle", eachTable(func(rows [][]string) []string {
		reduces := regexp.MustCompile(`\br\d`)
		lines := padded(rows, " | ")
		var plain, reducing []string
		for _, line := range lines[1:] {
			if reduces.MatchString(line) {
				reducing = append(reducing, line)
			} else {
				plain = append(plain, line)
			}
		}
		return slices.Concat(lines[:1], []string{"states without a reduction:"}, plain, []string{"", "states with a reduction:"}, reducing)
	})},
	{"a table in Indonesian, the actions in words and conflicts with atau", eachTable(func(rows [][]string) []string {
		rows[0][0] = "Keadaan"
		for _, row := range rows[1:] {
			for i := 1; i < len(row); i++ {
				if row[i] != "" && isNonterminal(rows[0][i]) {
					row[i] = "ke " + row[i]
					continue
				}
				row[i] = strings.NewReplacer("acc", "terima", "s", "geser ", "r", "reduksi ", "/", " atau ").Replace(row[i])
			}
		}
		return padded(rows, " | ")
	})},
	{"a table with its actions spelled out at first and abbreviated later", eachTable(func(rows [][]string) []string {
		forms := map[string][]string{
			"s": {"shift, go to state ", "shift ", "sh. ", "s"},
			"r": {"reduce by rule no. ", "reduce ", "red. ", "r"},
		}
		seen := map[string]int{}
		var out []string
		for i, row := range rows {
			line := strings.Join(row, "\t")
			if i > 0 {
				line = anAction.ReplaceAllStringFunc(line, func(action string) string {
					kind := action[:1]
					seen[kind]++
					return forms[kind][min(seen[kind]/2, 3)] + action[1:]
				})
			}
			out = append(out, line)
		}
		return out
	})},
	{"a table whose bars drift, with a space for each empty cell and the heading retyped", eachTable(func(rows [][]string) (out []string) {
		head := "st.no | " + strings.Join(rows[0][1:], " | ")
		for i, row := range rows[1:] {
			if i == 0 {
				out = append(out, head)
			} else if i%6 == 0 {
				out = append(out, head+"    <- same columns again")
			}
			line := row[0] + ") "
			for j, cell := range row[1:] {
				line += "|" + strings.Repeat(" ", (i+j)%3) + cell + " "
			}
			out = append(out, strings.TrimRight(line, " "))
		}
		return out
	})},
	{"a table with a lecturer's q for the states in its cells too", eachTable(func(rows [][]string) (out []string) {
		rows[0][0] = "Q \\ V"
		actions := swap("", `\bs(\d+)`, "S,q$1", `\br(\d+)`, "R,p$1", `\bacc\b`, "ACC!", `^(\d+)$`, "q$1", `/`, " / ")
		for _, row := range rows[1:] {
			for i := range row {
				row[i] = actions.rewrite(row[i])
			}
		}
		return append(padded(rows, " | "), "(qi = state i, pj = production j)")
	})},

	// The whole page.
	{"the answers in reverse order, each label after the word ad", func(text string) string {
		starts := regexp.MustCompile(`(?m)^\d+[a-z]\)$`).FindAllStringIndex(text, -1)
		if starts == nil {
			return text
		}
		var parts []string
		for _, at := range slices.Backward(starts) {
			parts = append(parts, "Ad "+ended(strings.TrimRight(text[at[0]:], "\n")))
			text = text[:at[0]]
		}
		return text + strings.Join(parts, "\n")
	}},
	swap("saved in one encoding and pasted from another, with the signs garbled",
		` -> `, " â†’ ", `•`, "â€¢", `ε`, "Îµ", `' `, "â€™ "),
	{"pasted into an editor that indents each line further", func(text string) string {
		var out []string
		indent := 0
		for _, line := range linesOf(text) {
			if line == "" {
				indent = 0
			}
			out = append(out, strings.Repeat(" ", indent)+line)
			if strings.HasPrefix(line, " ") {
				indent += 2
			}
		}
		return ended(strings.Join(out, "\n"))
	}},
	{"the question and its marks copied above each answer, which starts on the line of Sol", eachMatch(`^(\d+)([a-z])\)\n(.+)$`, func(m []string) string {
		question, gap := "Construct the parsing table (ACTION and GOTO) for the above grammar.", "\n"
		switch {
		case strings.HasPrefix(m[3], "FIRST"):
			question, gap = "Compute FIRST(X) for each nonterminal X of the grammar.", " "
		case strings.HasPrefix(m[3], "FOLLOW"):
			question, gap = "Compute FOLLOW(X) for each nonterminal X. Use $ as the end marker.", " "
		case strings.HasPrefix(m[3], "I"):
			question, gap = "Construct the canonical collection of sets of items.", " "
		}
		return "Q." + m[1] + " (" + m[2] + ") " + question + " [4 marks]\nSol:-" + gap + m[3]
	})},
}

// joinedWithLast joins parts, with another separator before the last.
func joinedWithLast(parts []string, between, last string) string {
	if len(parts) < 2 {
		return strings.Join(parts, "")
	}
	return strings.Join(parts[:len(parts)-1], between) + last + parts[len(parts)-1]
}

// indented gives each line an indent and a line end.
func indented(lines []string) string { return "  " + strings.Join(lines, "\n  ") + "\n" }

// quotedIfSign quotes a symbol that is punctuation.
func quotedIfSign(symbol string) string {
	if strings.ContainsAny(strings.ToLower(symbol), "abcdefghijklmnopqrstuvwxyz") {
		return symbol
	}
	return "'" + symbol + "'"
}
