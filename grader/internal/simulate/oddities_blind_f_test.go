package simulate

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// odditiesF were invented without sight of the reader.
var odditiesF = []oddity{
	// Sets.
	{"sets with each member in braces of its own", eachMatch(aSet, func(m []string) string {
		return m[1] + "(" + m[2] + ") = {" + strings.Join(membersIn(m[3]), "}, {") + "}"
	})},
	{"sets that refer to an equal one above", eachRun(aSet, func(sets [][]string) (out []string) {
		for i, m := range sets {
			same := slices.IndexFunc(sets[:i], func(o []string) bool {
				return o[1] == m[1] && sameMembers(membersIn(o[3]), membersIn(m[3]))
			})
			if same < 0 {
				out = append(out, fmt.Sprintf("%s of %s is {%s}", m[1], m[2], m[3]))
			} else {
				out = append(out, fmt.Sprintf("%s of %s is the same as for %s", m[1], m[2], sets[same][2]))
			}
		}
		return out
	})},
	{"sets as what a nonterminal can start with or be followed by", eachMatch(aSet, func(m []string) string {
		verb := map[string]string{"FIRST": "start with", "FOLLOW": "be followed by"}[m[1]]
		members := membersIn(m[3])
		terminals := slices.DeleteFunc(slices.Clone(members), func(s string) bool { return s == "ε" })
		switch {
		case len(terminals) == 0:
			return m[0]
		case len(terminals) < len(members) && m[1] == "FIRST":
			return m[2] + " can " + verb + " " + strings.Join(terminals, " or ") + " or be empty (ε)"
		case len(members) == 1:
			return m[2] + " can only " + verb + " " + members[0]
		}
		return m[2] + " can " + verb + " " + strings.Join(members, " or ")
	})},
	{"sets with the special members explained inside the braces", eachMatch(aSet, func(m []string) string {
		members := membersIn(m[3])
		for i, member := range members {
			members[i] += map[string]string{"$": " (end of input)", "ε": " (the empty word)"}[member]
		}
		return m[1] + "(" + m[2] + ") = {" + strings.Join(members, ", ") + "}"
	})},
	{"sets in Dutch, each under a line that names its nonterminal", eachMatch(aSet, func(m []string) string {
		return fmt.Sprintf("Voor %s:\n   de %s-verzameling is {%s}", m[2], strings.ToLower(m[1]), m[3])
	})},
	{"sets with a last member added as an afterthought", eachMatch(aSet, func(m []string) string {
		members := membersIn(m[3])
		last := len(members) - 1
		if last < 1 {
			return m[0]
		}
		return fmt.Sprintf("%s(%s) = { %s } and also %s", m[1], m[2], strings.Join(members[:last], ", "), members[last])
	})},

	// Items and states.
	swap("states named with a small l for the capital i", `\bI(\d+)\b`, "l$1"),
	{"forgotten items added after the last state", eachMatch(`(?:^I\d+:\n(?: +\S+ -> .*\n)+)+`, func(m []string) string {
		var late []string
		text := eachState(func(n string, items []string) string {
			if last := len(items) - 1; last > 0 && len(late) < 2 {
				late = append(late, "I"+n+" also contains "+items[last]+"\n")
				items = items[:last]
			}
			return headedState("I"+n+":", items)
		})(m[0])
		if late == nil {
			return text
		}
		return text + "Forgot above:\n" + strings.Join(late, "")
	})},
	{"items lettered by a word processor's automatic list", eachState(func(n string, items []string) string {
		text := "•\tState I" + n + "\n"
		for i, item := range items {
			text += "\t" + strings.Repeat(string(rune('a'+i%26)), 1+i/26) + ".\t" + item + "\n"
		}
		return text
	})},
	{"closure items said to be those of an earlier state", func(text string) string {
		return eachMatch(`(?:^I\d+:\n(?: +\S+ -> .*\n)+)+`, func(m []string) string {
			var names []string
			var fresh [][]string
			return eachState(func(n string, items []string) string {
				kernel, added := kernelAndClosure(items)
				same := slices.IndexFunc(fresh, func(o []string) bool { return sameMembers(o, added) })
				if len(added) == 0 || len(kernel) == 0 {
					return headedState("I"+n+":", items)
				}
				if same >= 0 {
					return headedState("I"+n+":", append(kernel, "+ the same closure items as in I"+names[same]))
				}
				names, fresh = append(names, n), append(fresh, added)
				for _, item := range added {
					kernel = append(kernel, "+ "+item)
				}
				return headedState("I"+n+":", kernel)
			})(m[0])
		})(ended(text))
	}},
	{"states in Hungarian, as ordinals with the items in a sentence", eachState(func(n string, items []string) string {
		word := " elemei: ["
		if len(items) == 1 {
			word = " egyetlen eleme: ["
		}
		return n + ". állapot" + word + strings.Join(items, "] és [") + "].\n"
	})},
	{"closure items after a therefore sign on the kernel's line", eachState(func(n string, items []string) string {
		kernel, added := kernelAndClosure(items)
		if len(kernel) == 0 || len(added) == 0 {
			return "I" + n + ")  " + strings.Join(items, "   &   ") + "\n"
		}
		return "I" + n + ")  " + strings.Join(kernel, "   &   ") + "   ∴ also   " + strings.Join(added, "   &   ") + "\n"
	})},
	{"the dot spelled out for want of the sign", func(text string) string {
		first := regexp.MustCompile(`(?m)^I\d+:$`).FindStringIndex(text)
		if first == nil {
			return text
		}
		return text[:first[0]] + "(can't find the bullet on this keyboard, so I write DOT)\n" +
			strings.ReplaceAll(text[first[0]:], "•", "DOT")
	}},
	{"one-item states gathered at the end under a title", func(text string) string {
		return eachMatch(`(?:^I\d+:\n(?: +\S+ -> .*\n)+)+`, func(m []string) string {
			var single []string
			long := eachState(func(n string, items []string) string {
				if len(items) == 1 {
					single = append(single, "  "+items[0]+"    (this is I"+n+")\n")
					return ""
				}
				return headedState("I"+n+":", items)
			})(m[0])
			if single == nil {
				return long
			}
			return long + "States with just one item:\n" + strings.Join(single, "")
		})(ended(text))
	}},
	{"states pasted from a two-column table, the items of a cell on their own lines", func(text string) string {
		title := "No.\tItem set\n"
		return eachState(func(n string, items []string) string {
			head := title
			title = ""
			return head + "I " + n + "\t" + strings.Join(items, "\n") + "\n"
		})(text)
	}},

	// Transitions.
	{"transitions noted as new, seen before or back to itself", eachRun(aGoto, func(moves [][]string) (out []string) {
		seen := map[string]bool{}
		for _, m := range moves {
			target := "a new state, call it I" + m[3]
			if m[1] == m[3] {
				target = "itself"
			} else if seen[m[3]] {
				target = "I" + m[3] + " again"
			}
			seen[m[1]], seen[m[3]] = true, true
			out = append(out, fmt.Sprintf("I%s w/ %s gives %s", m[1], m[2], target))
		}
		return out
	})},
	{"transitions with idem for a repeated source, in French", eachRun(aGoto, func(moves [][]string) (out []string) {
		for i, m := range moves {
			source := "Depuis I" + m[1]
			if i > 0 && moves[i-1][1] == m[1] {
				source = "idem"
			}
			out = append(out, fmt.Sprintf("%s, en lisant « %s », on arrive en I%s.", source, m[2], m[3]))
		}
		return out
	})},
	{"transitions in two lists, shifts and gotos, the symbol last in brackets", eachRun(aGoto, func(moves [][]string) (out []string) {
		lists := map[bool][]string{}
		for _, m := range moves {
			lists[isNonterminal(m[2])] = append(lists[isNonterminal(m[2])], fmt.Sprintf("  %s to %s [via %s]", m[1], m[3], m[2]))
		}
		if lists[false] != nil {
			out = append(append(out, "Shift arrows:"), lists[false]...)
		}
		if lists[true] != nil {
			out = append(append(out, "Goto arrows:"), lists[true]...)
		}
		return out
	})},
	{"transitions with the word goto written once to a line", eachRun(aGoto, func(moves [][]string) (out []string) {
		for _, group := range groupBy(moves, 1) {
			line := fmt.Sprintf("GOTO(I%s, %s) = I%s", group[0][1], group[0][2], group[0][3])
			for _, m := range group[1:] {
				line += fmt.Sprintf(";  (…, %s) = I%s", m[2], m[3])
			}
			out = append(out, line)
		}
		return out
	})},
	swap("transitions as moving the dot past a symbol",
		aGoto, "Moving the dot past $2 in I$1 we get I$3"),

	// Tables.
	{"a table with the gotos listed beneath for lack of room", eachTable(func(rows [][]string) (out []string) {
		var gotos []string
		for r, row := range rows {
			var kept, moves []string
			for c, cell := range row {
				if c == 0 || !isNonterminal(rows[0][c]) {
					kept = append(kept, cell)
				} else if r > 0 && cell != "" {
					moves = append(moves, rows[0][c]+" to "+cell)
				}
			}
			out = append(out, strings.Join(kept, "\t"))
			if moves != nil {
				gotos = append(gotos, "row "+row[0]+": "+strings.Join(moves, ", "))
			}
		}
		if gotos != nil {
			out = append(append(out, "The goto columns did not fit, they are:"), gotos...)
		}
		return out
	})},
	{"a table with the accepting entry in a sentence below", eachTable(func(rows [][]string) (out []string) {
		var notes []string
		for _, row := range rows {
			for c, cell := range row {
				if cell == "acc" {
					row[c] = ""
					notes = append(notes, "NB in state "+row[0]+" we accept on "+rows[0][c])
				}
			}
			out = append(out, strings.Join(row, "\t"))
		}
		return append(out, notes...)
	})},
	{"a repeated reduction written once, with the other columns named", eachTable(func(rows [][]string) (out []string) {
		terminals := len(slices.DeleteFunc(slices.Clone(rows[0][1:]), isNonterminal))
		for _, row := range rows {
			for c := 1; c < len(row); c++ {
				if !strings.HasPrefix(row[c], "r") || strings.Contains(row[c], "/") || row[0] == rows[0][0] {
					continue
				}
				var others []string
				for d := c + 1; d < len(row); d++ {
					if row[d] == row[c] {
						others, row[d] = append(others, rows[0][d]), ""
					}
				}
				if others != nil && len(others) == terminals-1 {
					row[c] += " (all terminals)"
				} else if others != nil {
					row[c] += " (same for " + strings.Join(others, " and ") + ")"
				}
			}
			out = append(out, strings.Join(row, "\t"))
		}
		return out
	})},
	{"a table in Greek with a key to its letters", eachTable(func(rows [][]string) []string {
		rows[0][0] = "Κατάσταση"
		eachEntry(rows, func(action string) string {
			return strings.NewReplacer("acc", "αποδοχή", "s", "ολ.", "r", "ελ.").Replace(action)
		}, " ή ")
		return append(padded(rows, " | "), "(ολ. = ολίσθηση / shift, ελ. = ελάττωση / reduce)")
	})},
	{"a table with arrows for shifts and rule numbers after a hash", eachTable(func(rows [][]string) []string {
		rows[0][0] = ""
		for _, row := range rows[1:] {
			row[0] = "I" + row[0]
		}
		eachEntry(rows, func(action string) string {
			switch {
			case action == "acc":
				return "DONE"
			case strings.HasPrefix(action, "r"):
				return "rule #" + action[1:]
			}
			return "→I" + strings.TrimPrefix(action, "s")
		}, " or ")
		return padded(rows, "   ")
	})},
	{"a table told row by row in shorthand, ending in otherwise error", eachTable(func(rows [][]string) (out []string) {
		for _, row := range rows[1:] {
			var parts []string
			for c := 1; c < len(row); c++ {
				if row[c] == "" {
					continue
				}
				if isNonterminal(rows[0][c]) {
					parts = append(parts, "after "+rows[0][c]+" go "+row[c])
					continue
				}
				entry := anAction.ReplaceAllStringFunc(row[c], func(a string) string {
					return map[byte]string{'s': "sh. ", 'r': "red. "}[a[0]] + a[1:]
				})
				parts = append(parts, entry+" if next is "+rows[0][c])
			}
			if parts == nil {
				out = append(out, "St. "+row[0]+" – always err.")
			} else {
				out = append(out, "St. "+row[0]+" – "+strings.Join(parts, " ; ")+" ; o/w err.")
			}
		}
		return out
	})},
	{"a row left out of the table and supplied in a postscript", eachTable(func(rows [][]string) (out []string) {
		note := ""
		for r, row := range rows {
			var entries []string
			for c := 1; c < len(row); c++ {
				if row[c] != "" {
					entries = append(entries, row[c]+" under "+rows[0][c])
				}
			}
			if r > 2 && note == "" && entries != nil {
				note = "PS I skipped row " + row[0] + " by accident, it has " + strings.Join(entries, " and ")
				continue
			}
			out = append(out, strings.Join(row, "\t"))
		}
		if note != "" {
			out = append(out, "", note)
		}
		return out
	})},
	{"a table in Chinese with a split corner and a heading of two lines", eachTable(func(rows [][]string) (out []string) {
		below := make([]string, len(rows[0]))
		rows[0][0], below[0] = "＼符号", "状态＼"
		eachEntry(rows, func(action string) string {
			switch {
			case action == "acc":
				return "接受"
			case strings.HasPrefix(action, "r"):
				return "用" + action[1:] + "式归约"
			case strings.HasPrefix(action, "s"):
				return "移进" + action[1:]
			}
			return "转" + action
		}, "或")
		for _, row := range slices.Insert(rows, 1, below) {
			out = append(out, strings.Join(row, "\t"))
		}
		return out
	})},

	// The whole page.
	swap("typed on a tablet that corrects words and dashes",
		`^FIRST\(`, "First (", `^FOLLOW\(`, "Follow (", `^goto\(`, "Go to (", ` -> `, " —> ",
		`^( *\S+)' —>`, "$1’ —>", `\bacc\b`, "Acc.", `\ts(\d)`, "\tS$1", `\tr(\d)`, "\tR$1",
		`^(\d+[a-z])\)$`, "$1 )", `^ +`, ""),
	{"the longest answer broken off and continued at the end", func(text string) string {
		parts := answersOf(text)
		at := 0
		for i, part := range parts {
			if len(part) > len(parts[at]) {
				at = i
			}
		}
		lines, rest := parts[at], []string(nil)
		for i := len(lines) / 2; i < len(lines) && aHeadingF.MatchString(lines[0]); i++ {
			if i < 2 || strings.HasPrefix(lines[i], " ") || strings.HasPrefix(lines[i], "(") || strings.HasPrefix(lines[i], "State") {
				continue
			}
			rest = []string{strings.TrimSuffix(lines[0], ")") + " cont'd"}
			if head := slices.IndexFunc(lines[:i], func(s string) bool { return strings.HasPrefix(s, "State\t") }); head >= 0 {
				rest = append(rest, lines[head])
			}
			rest = append(rest, lines[i:]...)
			parts[at] = append(slices.Clone(lines[:i]), "(continued at the very end, sorry)")
			parts = append(parts, rest)
			break
		}
		return joinAnswers(parts)
	}},
	{"answers headed by the part in words and closed with a line of their own", func(text string) string {
		parts := answersOf(text)
		for i, part := range parts {
			if m := aHeadingF.FindStringSubmatch(part[0]); m != nil {
				part[0] = "Ans. to the Que. No. " + m[1] + " (" + m[2] + ")\nSoln:-"
				parts[i] = append(part, "(Ans.)", "-------- x --------")
			}
		}
		return joinAnswers(parts)
	}},
	{"copied from justified text, with uneven spaces and every line a paragraph", func(text string) string {
		gaps := []string{" ", "\u00a0 ", " ", "  ", "\u00a0", "   ", " "}
		var out []string
		seen := 0
		for _, line := range linesOf(text) {
			if strings.Contains(line, "\t") {
				out = append(out, strings.ReplaceAll(line, "\t", " \t")+" ", " ")
				continue
			}
			line = strings.NewReplacer("FIRST(", "FIRST ( ", "FOLLOW(", "FOLLOW ( ", "goto(", "goto ( ", ") = ", " ) = ").Replace(line)
			spaced := ""
			for _, word := range strings.Fields(line) {
				seen++
				spaced += word + gaps[seen%len(gaps)]
			}
			out = append(out, spaced, " ")
		}
		return ended(strings.Join(out, "\n"))
	}},
}

var aHeadingF = regexp.MustCompile(`^(\d+)([a-z])\)$`)

func sameMembers(a, b []string) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}

func headedState(heading string, items []string) string {
	return heading + "\n  " + strings.Join(items, "\n  ") + "\n"
}

// kernelAndClosure parts the items of a state into its kernel and those that a closure adds.
func kernelAndClosure(items []string) (kernel, added []string) {
	for _, item := range items {
		if strings.Contains(item, " -> •") && !strings.Contains(item, "' -> ") {
			added = append(added, item)
		} else {
			kernel = append(kernel, item)
		}
	}
	return kernel, added
}

// eachEntry rewrites each action and goto of a table, and joins those that share a cell.
func eachEntry(rows [][]string, f func(string) string, between string) {
	for _, row := range rows[1:] {
		for c := 1; c < len(row); c++ {
			if row[c] == "" {
				continue
			}
			actions := strings.Split(row[c], "/")
			for i := range actions {
				actions[i] = f(actions[i])
			}
			row[c] = strings.Join(actions, between)
		}
	}
}

// answersOf splits a script at its headings, dropping blank lines.
func answersOf(text string) [][]string {
	var parts [][]string
	for _, line := range linesOf(text) {
		if parts == nil || aHeadingF.MatchString(line) {
			parts = append(parts, []string{line})
		} else if line != "" {
			parts[len(parts)-1] = append(parts[len(parts)-1], line)
		}
	}
	return parts
}

func joinAnswers(parts [][]string) string {
	var answers []string
	for _, part := range parts {
		answers = append(answers, strings.Join(part, "\n"))
	}
	return ended(strings.Join(answers, "\n\n"))
}
