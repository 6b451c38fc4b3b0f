package simulate

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// eachStateWhole writes each state, with its items and its transitions each rewritten and joined.
func eachStateWhole(format, item, items, exit, exits string) func(string) string {
	return eachAutomaton(func(states []wholeState) (out string) {
		for _, s := range states {
			var written, moves []string
			for _, text := range s.items {
				written = append(written, fmt.Sprintf(item, text))
			}
			for _, e := range s.exits {
				moves = append(moves, fmt.Sprintf(exit, e[0], e[1]))
			}
			out += fmt.Sprintf(format, s.name, strings.Join(written, items), strings.Join(moves, exits))
		}
		return out
	})
}

// eachGroupOfMoves rewrites the transitions that share a source (1), a symbol (2) or a target (3).
// The head is given that part, and each transition all three.
func eachGroupOfMoves(part int, head, move, between string) func(string) string {
	return eachRun(aGoto, func(gotos [][]string) (out []string) {
		for _, group := range groupBy(gotos, part) {
			var moves []string
			for _, m := range group {
				moves = append(moves, strings.NewReplacer("%1", m[1], "%2", m[2], "%3", m[3]).Replace(move))
			}
			out = append(out, fmt.Sprintf(head, group[0][part], strings.Join(moves, between)))
		}
		return out
	})
}

// hardWrapped breaks the lines that have no tab at some width.
func hardWrapped(text string, width int) string {
	return regexp.MustCompile(`(?m)^[^\t\n]+$`).ReplaceAllStringFunc(text, func(line string) (out string) {
		used := 0
		for _, word := range strings.Fields(line) {
			if used > 0 && used+len(word) >= width {
				out, used = out+"\n", 0
			} else if used > 0 {
				out += " "
			}
			out, used = out+word, used+len(word)+1
		}
		return out
	})
}

var automatonOddities = []oddity{
	{"pretty JSON", eachStateWhole("{\n  \"state\": %s,\n  \"items\": [\n%s\n  ],\n  \"next\": {\n%s\n  }\n},\n", `    "%s"`, ",\n", `    "%s": %s`, ",\n")},
	{"JSON, a state to a line", eachStateWhole("{\"n\": %s, \"items\": [%s], \"on\": {%s}}\n", `"%s"`, ", ", `"%s": %s`, ", ")},
	{"TOML", eachStateWhole("[states.%s]\nitems = [%s]\nedges = { %s }\n\n", `"%s"`, ", ", `"%s" = %s`, ", ")},
	{"nested YAML", eachStateWhole("%s:\n  items:\n%s\n  transitions:\n%s\n", `    - %s`, "\n", `    "%s": %s`, "\n")},
	{"Haskell records", eachStateWhole("State { stateId = %s, items = fromList [%s], edges = [%s] }\n", `Item "%s"`, ",", `("%s",%s)`, ",")},
	{"a table of states with line breaks in its cells", eachStateWhole("| I%s | %s | %s |\n", "%s", "<br>", "%s → I%s", "<br>")},
	{"a state to a sentence", eachStateWhole("La classe numero %s è formata dagli item %s; uscite: %s.\n", "«%s»", " e ", "con %s alla %s", ", ")},
	{"transitions before the items", eachStateWhole("Node %[1]s (exits: %[3]s)\n%[2]s\n", "    %s", "\n", "%s/%s", ", ")},
	{"SQL", inForms("", "INSERT INTO item VALUES (%1, '%2');\n", "INSERT INTO edge VALUES (%1, '%2', %3);\n", "")},
	{"a log of the construction", inForms("[INFO] created state #%1\n", "[DEBUG]   added %2\n", "[INFO] linked #%1 to #%3 by %2\n", "")},
	{"a switch", inForms("case %1:\n", "  // %2\n", "  if (next == \"%2\") state = %3;\n", "  break;\n")},
	{"a checklist", inForms("- [x] I%1\n", "  - [x] %2\n", "  - [ ] follow %2 to I%3\n", "")},
	{"cards", inForms("+------[ %1 ]------\n", "| %2\n", "+--> %3 when %2\n", "\n")},
	{"Finnish", inForms("Tila %1 sisältää alkiot:\n", "  %2\n", "  symbolilla %2 siirrytään tilaan %3\n", "")},
	{"Turkish", inForms("%1 numaralı durum\n", "  %2\n", "  %1 durumundan %3 durumuna %2 ile\n", "")},
	{"Arabic", inForms("الحالة %1:\n", "  %2\n", "  من %1 إلى %3 عبر %2\n", "")},
	{"states named by words", eachMatch(`\bI(\d+)`, func(m []string) string {
		n, _ := strconv.Atoi(m[1])
		return strings.Fields("alfa bravo charlie delta echo foxtrot golf hotel india juliet")[n%10] + strings.Repeat("bis", n/10)
	})},
	{"states named by Greek letters", eachMatch(`\bI(\d+)`, func(m []string) string {
		n, _ := strconv.Atoi(m[1])
		return string([]rune("αβγδζηθκμπ")[n%10]) + strings.Repeat("'", n/10)
	})},
	{"states in hexadecimal", eachMatch(`\bI(\d+)`, func(m []string) string {
		n, _ := strconv.Atoi(m[1])
		return fmt.Sprintf("0x%02X", n)
	})},
	{"states in Arabic digits", eachMatch(`\bI(\d+)`, func(m []string) string {
		return "I" + strings.Map(func(r rune) rune { return r - '0' + '٠' }, m[1])
	})},
	{"a column for each state", eachAutomaton(func(states []wholeState) string {
		rows, moves := [][]string{make([]string, len(states))}, ""
		for n, s := range states {
			rows[0][n] = "I" + s.name
			for i, item := range s.items {
				if i+1 == len(rows) {
					rows = append(rows, make([]string, len(states)))
				}
				rows[i+1][n] = item
			}
			for _, e := range s.exits {
				moves += fmt.Sprintf("goto(I%s, %s) = I%s\n", s.name, e[0], e[1])
			}
		}
		return strings.Join(padded(rows, " | "), "\n") + "\n\n" + moves
	})},
	{"items listed once, and states by their numbers", eachAutomaton(func(states []wholeState) (out string) {
		var all []string
		for _, s := range states {
			var numbers []string
			for _, item := range s.items {
				if !slices.Contains(all, item) {
					all = append(all, item)
				}
				numbers = append(numbers, strconv.Itoa(slices.Index(all, item)+1))
			}
			out += "I" + s.name + " = { " + strings.Join(numbers, ", ") + " }\n"
			for _, e := range s.exits {
				out += fmt.Sprintf("goto(I%s, %s) = I%s\n", s.name, e[0], e[1])
			}
		}
		for i, item := range slices.Backward(all) {
			out = fmt.Sprintf("(%d) %s\n", i+1, item) + out
		}
		return out
	})},
	{"each item with the states that hold it", eachAutomaton(func(states []wholeState) (out string) {
		var all []string
		holders := map[string][]string{}
		for _, s := range states {
			for _, item := range s.items {
				if holders[item] = append(holders[item], "I"+s.name); len(holders[item]) == 1 {
					all = append(all, item)
				}
			}
			for _, e := range s.exits {
				out += fmt.Sprintf("goto(I%s, %s) = I%s\n", s.name, e[0], e[1])
			}
		}
		for _, item := range all {
			out = fmt.Sprintf("[%s]   in %s\n", item, strings.Join(holders[item], ", ")) + out
		}
		return out
	})},
	{"the next symbol between stars", eachItem(func(d dotted) string {
		return d.head + " -> " + spaced(d.before) + " ⟪" + spaced(d.after) + "⟫" + d.lookaheads
	})},
	{"items as a dictionary", eachItem(func(d dotted) string {
		return fmt.Sprintf(`{lhs: %s, seen: "%s", rest: "%s"%s}`, d.head, spaced(d.before), spaced(d.after), strings.Replace(d.lookaheads, ", ", ", la: ", 1))
	})},
	{"items with how far they have come", eachItem(func(d dotted) string {
		return fmt.Sprintf("%s -> %s  (%d/%d)%s", d.head, spaced(d.before, d.after), len(d.before), len(d.before)+len(d.after), d.lookaheads)
	})},
	{"items in words", eachItem(func(d dotted) string {
		return fmt.Sprintf("for %s: have read %s, expecting %s%s", d.head, spaced(d.before), spaced(d.after), strings.Replace(d.lookaheads, ", ", ", then ", 1))
	})},

	{"transitions as a regular grammar", eachGroupOfMoves(1, "I%s → %s", "%2 I%3", " | ")},
	{"transitions as equations", eachGroupOfMoves(1, "I%s = %s", "%2·I%3", " + ")},
	{"transitions as lists of pairs", eachGroupOfMoves(1, "adj[%s] = [%s]", "(%3, '%2')", ", ")},
	{"transitions as a nested switch", eachGroupOfMoves(1, "when %s:\n%s", "    '%2' then %3", "\n")},
	{"transitions by their symbol", eachGroupOfMoves(2, "Symbol %s\n%s", "    %1 to %3", "\n")},
	{"transitions as a relation for each symbol", eachGroupOfMoves(2, "R(%s) = { %s }", "(%1, %3)", ", ")},
	{"transitions by their target", eachGroupOfMoves(3, "I%s is entered from %s", "I%1 (%2)", ", ")},
	{"transitions as a matrix with bars", eachRun(aGoto, func(gotos [][]string) []string {
		rows := [][]string{{""}}
		for _, target := range groupBy(gotos, 3) {
			rows[0] = append(rows[0], "I"+target[0][3])
		}
		for _, group := range groupBy(gotos, 1) {
			row := make([]string, len(rows[0]))
			for _, m := range group {
				at := slices.Index(rows[0], "I"+m[3])
				row[0], row[at] = "I"+m[1], strings.TrimSpace(row[at]+" "+m[2])
			}
			rows = append(rows, row)
		}
		return padded(rows, " | ")
	})},
	swap("transitions as YAML records", aGoto, "- from: $1\n  on: \"$2\"\n  to: $3"),
	swap("transitions down the page", aGoto, "I$1\n | $2\n v\nI$3\n"),
	swap("transitions in Cypher", aGoto, `(s$1)-[:ON {sym: "$2"}]->(s$3)`),
	swap("transitions in CSV, in quotes", aGoto, `"$1","$3","$2"`),

	{"a narrow page", func(text string) string {
		return hardWrapped(eachState(func(n string, items []string) string {
			return "I" + n + " = { [" + strings.Join(items, "], [") + "] }\n"
		})(text), 40)
	}},
	{"centred", eachMatch(`^[^\t\n]+$`, func(m []string) string {
		text := strings.TrimSpace(m[0])
		return strings.Repeat(" ", max(60-len(text), 0)/2) + text
	})},
	swap("a forum's tags", `^(1[a-d]\))$`, "[b][u]$1[/u][/b]", `^(I\d+):`, "[color=red]$1[/color]:", `(FIRST|FOLLOW)`, "[i]$1[/i]", `\bacc\b`, "[b]acc[/b]"),
	swap("a notebook's prompts", `^1([a-d])\)$`, "In [7]: show(\"1$1\")\nOut[7]:"),
	swap("folded sections", `^(1[a-d])\)$`, "</details>\n<details><summary>$1</summary>\n"),
	swap("slides", `^(1[a-d])\)$`, "--- Slide 4 ---\nTitle: Question $1\nNotes:"),
	swap("headings between banners", `^(1[a-d])\)$`, "########## [ TASK $1 ] ##########"),
	swap("spaces between all signs", `([(),{}=:])`, " $1 "),
	swap("no spaces", ` `, ""),
	everyNth("a running head", 7, `^(.+)$`, "$1\nCompilers 2024/25 - s1 - sheet 2"),
}
