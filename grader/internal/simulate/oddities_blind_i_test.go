package simulate

import (
	"fmt"
	"slices"
	"strings"
)

// odditiesI were invented without sight of the reader.
var odditiesI = []oddity{
	// Sets.
	{"sets that say whether the empty word or the end marker is in them", eachMatch(aSet, func(m []string) string {
		special := map[string]string{"FIRST": "ε", "FOLLOW": "$"}[m[1]]
		if slices.Contains(strings.Split(m[3], ", "), special) {
			return m[0] + ", so with " + special
		}
		return m[0] + ", no " + special + " here"
	})},
	swap("sets led by their nonterminal, for which we get them", aSet, "For $2 we get $1 = {$3}."),
	{"sets in Lithuanian, each member in low and high quotes", eachMatch(aSet, func(m []string) string {
		if m[3] == "" {
			return m[0]
		}
		return fmt.Sprintf("Neterminalo %s %s aibė: „%s“", m[2], m[1], strings.ReplaceAll(m[3], ", ", "“, „"))
	})},
	{"sets with their name written once and a tall brace before the lines", eachRun(aSet, func(run [][]string) (out []string) {
		for _, group := range groupBy(run, 1) {
			for i, m := range group {
				name, brace := strings.Repeat(" ", len(m[1])), "⎪"
				switch {
				case len(group) == 1:
					name, brace = m[1], "of"
				case i == 0:
					name, brace = m[1], "⎧"
				case i == len(group)-1:
					brace = "⎩"
				}
				out = append(out, fmt.Sprintf("%s %s %s = {%s}", name, brace, m[2], m[3]))
			}
		}
		return out
	})},
	{"sets gathered by their value, with both or all", eachRun(aSet, func(run [][]string) (out []string) {
		for _, kind := range groupBy(run, 1) {
			for _, m := range kind {
				m[3] = strings.Join(slices.Sorted(slices.Values(strings.Split(m[3], ", "))), ", ")
			}
			for _, group := range groupBy(kind, 3) {
				var names []string
				for _, m := range group {
					names = append(names, m[2])
				}
				last := len(names) - 1
				who := names[0] + " has"
				if last == 1 {
					who = names[0] + " and " + names[1] + " both have"
				} else if last > 1 {
					who = strings.Join(names[:last], ", ") + " and " + names[last] + " all have"
				}
				out = append(out, fmt.Sprintf("%s the %s set {%s}", who, strings.ToLower(group[0][1]), group[0][3]))
			}
		}
		return out
	})},
	swap("sets named as the last round of the iteration", aSet, "$1⁽ⁿ⁺¹⁾($2) = $1⁽ⁿ⁾($2) = {$3} = $1($2)"),

	// Items and states.
	swap("items with ε on whichever side of the dot is empty",
		`^( +\S+ -> )• ([^,\n])`, "${1}ε • $2",
		`^( +\S+ -> .*)•(, \S+)?$`, "${1}• ε$2"),
	{"items typed on a phone, with emoji for the arrow, the dot and the state's digits", eachState(func(n string, items []string) string {
		out := "State "
		for _, digit := range n {
			out += string(digit) + "\ufe0f\u20e3"
		}
		signs := strings.NewReplacer("->", "➡\ufe0f", "•", "⚫", "'", "’")
		return out + "\n" + signs.Replace(strings.Join(items, "\n")) + "\n\n"
	})},
	{"states with the kernel on the left and the added items in a column on the right", func(text string) string {
		return eachState(func(n string, items []string) string {
			kernel, added := kernelAndClosure(items)
			rows := [][]string{{"I" + n + ":", "kernel", "added"}}
			for i := range max(len(kernel), len(added)) {
				rows = append(rows, []string{"", nth(kernel, i), nth(added, i)})
			}
			return strings.Join(padded(rows, "     "), "\n") + "\n\n"
		})(text)
	}},
	{"states introduced by then, next and after that", func(text string) string {
		leads := []string{"Then comes I%s, with", "Next we have I%s, which is", "After that, I%s:", "Similarly for I%s we obtain"}
		seen := 0
		return eachState(func(n string, items []string) string {
			lead := leads[seen%len(leads)]
			if seen == 0 {
				lead = "First of all, I%s consists of"
			}
			seen++
			return fmt.Sprintf(lead, n) + "\n    " + strings.Join(items, "\n    ") + "\n"
		})(text)
	}},
	{"closure items hung from the kernel by hooked arrows, each a step further in", eachState(func(n string, items []string) string {
		kernel, added := kernelAndClosure(items)
		out := "I" + n + "\n"
		for _, item := range kernel {
			out += " " + item + "\n"
		}
		for i, item := range added {
			out += strings.Repeat(" ", 3+i) + "↳ " + item + "\n"
		}
		return out
	})},
	{"items with the symbol after the dot noted in the margin", eachMatch(`^( +\S+ -> .*•)(?: (\S+?))?((?:,? .*)?)$`, func(m []string) string {
		if m[2] == "" {
			return fmt.Sprintf("%-34s   <= dot at the end", m[0])
		}
		return fmt.Sprintf("%-34s   <= dot before %s", m[0], m[2])
	})},
	{"states in Estonian, the items joined by ja and ning at the starts of lines", eachState(func(n string, items []string) string {
		out := "Olekus nr " + n + " on:\n"
		for i, item := range items {
			word := "ja"
			if i == 0 {
				word = ""
			} else if i == len(items)-1 {
				word = "ning"
			}
			out += fmt.Sprintf("%6s  %s\n", word, item)
		}
		return out
	})},
	{"states labelled like displayed equations, the name in the right margin after dashes", eachState(func(n string, items []string) string {
		return "{ " + strings.Join(items, "\n  ") + " }  ---------- (I" + n + ")\n\n"
	})},
	{"states whose complete items are set apart as finished from those in progress", eachState(func(n string, items []string) string {
		var open, done []string
		for _, item := range items {
			if strings.HasSuffix(item, "•") || strings.Contains(item, "•, ") {
				done = append(done, item)
			} else {
				open = append(open, item)
			}
		}
		list := func(items []string) string {
			if items == nil {
				return "none"
			}
			return strings.Join(items, "\n"+strings.Repeat(" ", 15))
		}
		return "I" + n + ":\n  in progress: " + list(open) + "\n  finished:    " + list(done) + "\n"
	})},

	// Transitions.
	swap("transitions as moves of a configuration, with a turnstile", aGoto, "⟨I$1, $2⟩ ⊢ I$3"),
	swap("transitions worked through the closure of a move", aGoto, "goto(I$1, $2) = ε-closure(move(I$1, $2)), call it I$3"),
	{"transitions counted for each source and told with if and or if", eachRun(aGoto, func(run [][]string) (out []string) {
		for _, group := range groupBy(run, 1) {
			ways := "only one way"
			if len(group) > 1 {
				ways = fmt.Sprint(len(group), " ways")
			}
			out = append(out, "There is "+ways+" out of I"+group[0][1]+":")
			if len(group) > 1 {
				out[len(out)-1] = strings.Replace(out[len(out)-1], " is ", " are ", 1)
			}
			for i, m := range group {
				lead := "or if it is"
				if i == 0 {
					lead = "if the next symbol is"
				}
				out = append(out, fmt.Sprintf("  %s %s we land in I%s", lead, m[2], m[3]))
			}
		}
		return out
	})},
	{"transitions as arrows that point down, the symbol beside the shaft", eachRun(aGoto, func(run [][]string) (out []string) {
		for _, group := range groupBy(run, 1) {
			rows := make([][]string, 3)
			for _, m := range group {
				rows[0] = append(rows[0], "I"+m[1])
				rows[1] = append(rows[1], "↓ "+m[2])
				rows[2] = append(rows[2], "I"+m[3])
			}
			out = append(append(out, ""), padded(rows, "      ")...)
		}
		return out
	})},
	swap("transitions in Japanese, with particles and numbers for the states", aGoto, "・状態${1}で「${2}」を読むと状態${3}へ"),

	// Tables.
	{"a table whose repeated rows and cells say same as above", eachTable(func(rows [][]string) []string {
		out := []string{strings.Join(rows[0], "\t")}
		for i, row := range rows[1:] {
			cells := slices.Clone(row)
			for j, cell := range row {
				if i > 0 && j > 0 && cell != "" && cell == rows[i][j] {
					cells[j] = "as above"
				}
			}
			twin := slices.IndexFunc(rows[1:i+1], func(r []string) bool { return slices.Equal(r[1:], row[1:]) })
			if twin >= 0 && strings.Join(row[1:], "") != "" {
				cells = []string{row[0], "same as row " + rows[twin+1][0]}
			}
			cells[0] = "row " + cells[0]
			out = append(out, strings.Join(cells, "\t"))
		}
		return out
	})},
	{"a table with two digits to every number so that it lines up", eachTable(func(rows [][]string) []string {
		twoDigits := eachMatch(`\d+`, func(m []string) string { return fmt.Sprintf("%02s", m[0]) })
		for _, row := range rows[1:] {
			for j, cell := range row {
				if row[j] = strings.ToUpper(twoDigits(cell)); cell == "" {
					row[j] = "..."
				}
			}
		}
		rows[0][0] = "St"
		return padded(rows, " ")
	})},
	{"a table with raised numbers and conflicts shouted with vs", eachTable(func(rows [][]string) (out []string) {
		raise := strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")
		for i, row := range rows {
			for j, cell := range row {
				if i == 0 || j == 0 {
					continue
				}
				row[j] = anAction.ReplaceAllStringFunc(cell, raise.Replace)
				if strings.Contains(cell, "/") {
					row[j] = strings.ReplaceAll(row[j], "/", " vs ") + " (!!)"
				}
			}
			out = append(out, strings.Join(row, "\t"))
		}
		return out
	})},
	{"a table with its columns explained in their headings", eachTable(func(rows [][]string) (out []string) {
		for j, symbol := range rows[0] {
			switch {
			case j == 0:
				rows[0][j] = "top of stack"
			case symbol == "$":
				rows[0][j] = "$ (end of input)"
			case isNonterminal(symbol):
				rows[0][j] = "goto on " + symbol
			default:
				rows[0][j] = "next is " + symbol
			}
		}
		for _, row := range rows {
			out = append(out, strings.Join(row, "\t"))
		}
		return out
	})},
	{"a table with all its gotos squeezed into one last column", eachTable(func(rows [][]string) []string {
		var narrow [][]string
		for i, row := range rows {
			var cells, gotos []string
			for j, cell := range row {
				if j == 0 || !isNonterminal(rows[0][j]) {
					cells = append(cells, cell)
				} else if cell != "" {
					gotos = append(gotos, rows[0][j]+"→"+cell)
				}
			}
			if i == 0 {
				gotos = []string{"GOTO"}
			}
			narrow = append(narrow, append(cells, strings.Join(gotos, ", ")))
		}
		return padded(narrow, " | ")
	})},
	{"a table with a reduction drawn across its columns by a line", eachTable(func(rows [][]string) (out []string) {
		width := 0
		for _, row := range rows {
			width = max(width, widest(row)+3)
		}
		for i, row := range rows {
			line := ""
			for j, cell := range row {
				same := func(k int) bool { return i > 0 && strings.HasPrefix(cell, "r") && nth(row, k) == cell }
				switch {
				case j > 0 && same(j-1) && same(j+1):
					line += strings.Repeat("-", width)
				case same(j + 1):
					line += cell + strings.Repeat("-", width-len(cell))
				default:
					line += fmt.Sprintf("%-*s", width, cell)
				}
			}
			out = append(out, strings.TrimRight(line, " "))
		}
		if strings.Contains(strings.Join(out[1:], ""), "---") {
			out = append(out, "(a line means that the same entry goes in every column it crosses)")
		}
		return out
	})},
	{"a table in Portuguese, with empilha and reduz and ordinal rules", eachTable(func(rows [][]string) (out []string) {
		words := swap("", `\bs(\d+)`, "empilha $1", `\br(\d+)`, "reduz pela ${1}ª", `\bacc\b`, "aceita", `/`, " ou ").rewrite
		rows[0][0] = "Estado"
		for i, row := range rows {
			for j, cell := range row {
				if i > 0 && j > 0 && cell != "" {
					if row[j] = words(cell); row[j] == cell {
						row[j] = "desvia p/ " + cell
					}
				}
			}
			out = append(out, strings.Join(row, "\t"))
		}
		return out
	})},
	{"a table with runs of empty cells counted and not typed", eachTable(func(rows [][]string) []string {
		out := []string{strings.Join(rows[0], " | ")}
		for _, row := range rows[1:] {
			cells := []string{row[0]}
			for j := 1; j < len(row); {
				end := j
				for end < len(row) && row[end] == "" {
					end++
				}
				switch {
				case end == j:
					cells, end = append(cells, row[j]), j+1
				case end == len(row):
					cells = append(cells, "rest empty")
				case end == j+1:
					cells = append(cells, "empty")
				default:
					cells = append(cells, fmt.Sprintf("%d× empty", end-j))
				}
				j = end
			}
			out = append(out, strings.Join(cells, " | "))
		}
		return out
	})},

	// The whole page.
	swap("typed in a French word processor, with unbreakable spaces before the punctuation",
		`^(\d+)([a-z])\)$`, "Exercice\u00a0$1 – question\u00a0$2\u202f:",
		`^I(\d+):$`, "I$1\u202f:",
		`^(FIRST|FOLLOW|goto)\(`, "$1\u00a0(",
		` = `, "\u00a0=\u00a0",
		` -> `, "\u00a0→\u00a0",
		`^  `, "\u00a0\u00a0\u00a0",
		`'`, "’"),
	{"a declaration on top, and the clock and a word to the examiner at each answer", func(text string) string {
		notes := []string{"fairly sure of this one", "checked twice", "sorry about the layout", "please give marks for the method"}
		seen := 0
		return "I declare that this is my own work and that I used 1 sheet of notes.\nSeat 14, group B2\n\n" +
			eachMatch(`^(\d+[a-z])\)$`, func(m []string) string {
				seen++
				return fmt.Sprintf("%s) [started %d:%02d] - %s", m[1], 9+seen*17/60, seen*17%60, notes[(seen-1)%len(notes)])
			})(ended(text)) + "\nFinished with 5 min to go. Thank you!\n"
	}},
	{"lines ticked off on checking, with a tally under the table", func(text string) string {
		ticked := swap("", `^(FIRST.*|FOLLOW.*|I\d+:)$`, "$1  ✓", `^(goto.*)$`, "$1  ✓ ok", `^(\(\d+\) .*)$`, "$1  ✓").rewrite(ended(text))
		return eachRun(aRow, func(run [][]string) (out []string) {
			for _, m := range run {
				out = append(out, "✓ "+m[0])
			}
			return append(out, fmt.Sprintf("%d/%d rows checked", len(run), len(run)))
		})(ticked)
	}},
	swap("every term in Thai and again in English in brackets",
		`^(\d+[a-z])\)$`, "ข้อ (Question) $1",
		`^(FIRST|FOLLOW)\(`, "เซต (set) $1(",
		aState, "สถานะ (state) I$1:",
		aGoto, "goto(I$1, $2) ได้ (gives) I$3",
		`^State\t`, "สถานะ (State)\t",
		`([\t/])acc\b`, "${1}ยอมรับ (accept)"),
}
