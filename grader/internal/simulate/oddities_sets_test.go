package simulate

import (
	"fmt"
	"slices"
	"strings"
)

// A plainSet is one statement of a plain script.
type plainSet struct {
	function, of string
	members      []string
}

// listed gives the members, each in a pattern, with a text between them.
func (s plainSet) listed(pattern, between string) string {
	return joinEach(s.members, between, func(member string) string { return strings.ReplaceAll(pattern, "@", member) })
}

// told gives the members with a word before the last, or another word if there is none.
func (s plainSet) told(and, none string) string {
	last := len(s.members) - 1
	if last < 1 {
		return nth(append(s.members, none), 0)
	}
	return strings.Join(s.members[:last], ", ") + " " + and + " " + s.members[last]
}

func (s plainSet) either(ofFirst, ofFollow string) string {
	if s.function == "FIRST" {
		return ofFirst
	}
	return ofFollow
}

// allSetsAs rewrites the sets of each answer together.
func allSetsAs(name string, write func(function string, sets []plainSet) string) oddity {
	return oddity{name, eachRun(aSet, func(found [][]string) []string {
		sets := make([]plainSet, len(found))
		for i, m := range found {
			sets[i] = plainSet{m[1], m[2], strings.Fields(strings.ReplaceAll(m[3], ", ", " "))}
		}
		return []string{write(sets[0].function, sets)}
	})}
}

func eachSetAs(name string, write func(plainSet) string) oddity {
	return allSetsAs(name, func(_ string, sets []plainSet) string { return joinEach(sets, "\n", write) })
}

func membersOfAll(sets []plainSet) (all []string) {
	for _, s := range sets {
		all = append(all, s.members...)
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// byMember writes a line for each terminal. It cannot show an empty set, which stays as it is.
func byMember(name string, write func(function, member string, owners []string) string) oddity {
	return allSetsAs(name, func(function string, sets []plainSet) string {
		if slices.ContainsFunc(sets, func(s plainSet) bool { return len(s.members) == 0 }) {
			return joinEach(sets, "\n", func(s plainSet) string { return function + "(" + s.of + ") = { " + s.listed("@", ", ") + " }" })
		}
		return joinEach(membersOfAll(sets), "\n", func(member string) string {
			var owners []string
			for _, s := range sets {
				if slices.Contains(s.members, member) {
					owners = append(owners, s.of)
				}
			}
			return write(function, member, owners)
		})
	})
}

// setMatrix gives a row for each set and a column for each member.
func setMatrix(corner string, sets []plainSet, yes, no string) [][]string {
	members := membersOfAll(sets)
	rows := [][]string{append([]string{corner}, members...)}
	for _, s := range sets {
		row := []string{s.of}
		for _, member := range members {
			row = append(row, map[bool]string{true: yes, false: no}[slices.Contains(s.members, member)])
		}
		rows = append(rows, row)
	}
	return rows
}

func tabbedRows(rows [][]string) string {
	return joinEach(rows, "\n", func(row []string) string { return strings.Join(row, "\t") })
}

var setOddities = []oddity{
	allSetsAs("sets in JSON", func(function string, sets []plainSet) string {
		return "{\n  \"" + strings.ToLower(function) + "\": {\n" + joinEach(sets, ",\n", func(s plainSet) string {
			return `    "` + s.of + `": [` + s.listed(`"@"`, ", ") + "]"
		}) + "\n  }\n}"
	}),
	allSetsAs("sets as JSON records, a member to a line", func(_ string, sets []plainSet) string {
		return "[\n" + joinEach(sets, ",\n", func(s plainSet) string {
			return "  {\n    \"nonterminal\": \"" + s.of + "\",\n    \"terminals\": [\n" + s.listed(`      "@"`, ",\n") + "\n    ]\n  }"
		}) + "\n]"
	}),
	allSetsAs("sets in YAML", func(function string, sets []plainSet) string {
		return strings.ToLower(function) + ":\n" + joinEach(sets, "\n", func(s plainSet) string {
			if len(s.members) == 0 {
				return "  " + s.of + ": []"
			}
			return "  " + s.of + ":\n" + s.listed("    - @", "\n")
		})
	}),
	eachSetAs("sets as Prolog facts", func(s plainSet) string {
		return strings.ToLower(s.function) + "('" + s.of + "', [" + s.listed("'@'", ", ") + "])."
	}),
	eachSetAs("sets as S-expressions", func(s plainSet) string {
		return "(" + strings.ToLower(s.function) + " " + s.of + " (" + s.listed(`"@"`, " ") + "))"
	}),
	eachSetAs("sets in Haskell", func(s plainSet) string {
		return strings.ToLower(s.function) + " " + s.of + " = Set.fromList [" + s.listed(`T "@"`, ", ") + "]"
	}),
	eachSetAs("sets in Java", func(s plainSet) string {
		return strings.ToLower(s.function) + `Sets.put("` + s.of + `", Set.of(` + s.listed(`"@"`, ", ") + "));"
	}),
	eachSetAs("sets in R", func(s plainSet) string {
		return strings.ToLower(s.function) + "_" + s.of + " <- c(" + s.listed(`"@"`, ", ") + ")"
	}),
	eachSetAs("sets in XML", func(s plainSet) string {
		return `<set kind="` + strings.ToLower(s.function) + `" of="` + s.of + `">` + s.listed("<t>@</t>", "") + "</set>"
	}),
	allSetsAs("sets as a dictionary of frozensets on one line", func(function string, sets []plainSet) string {
		return ">>> g." + strings.ToLower(function) + "\n{" + joinEach(sets, ", ", func(s plainSet) string {
			return "Nonterminal('" + s.of + "'): frozenset({" + s.listed("Terminal('@')", ", ") + "})"
		}) + "}"
	}),
	eachSetAs("sets in Dutch sentences", func(s plainSet) string {
		return s.either(s.of+" kan beginnen met ", "Na "+s.of+" kan komen: ") + s.told("of", "niets")
	}),
	eachSetAs("sets in Turkish sentences, the verb last", func(s plainSet) string {
		return s.of + " için " + s.function + " kümesi " + s.told("ve", "∅") + " içerir."
	}),
	eachSetAs("sets in sentences with the members first", func(s plainSet) string {
		return s.told("and", "Nothing") + s.either(" can begin ", " can come after ") + s.of + "."
	}),
	eachSetAs("sets in Japanese", func(s plainSet) string {
		return s.of + "の" + s.function + "集合は「" + s.listed("@", "、") + "」です。"
	}),
	eachSetAs("sets as statements of membership", func(s plainSet) string {
		if len(s.members) == 0 {
			return s.function + "(" + s.of + ") = ∅"
		}
		return s.listed("@ ∈ "+s.function+"("+s.of+")", "\n")
	}),
	byMember("sets by terminal", func(function, member string, owners []string) string {
		return member + " is in " + function + " of " + strings.Join(owners, ", ")
	}),
	byMember("sets as a relation of pairs", func(_, member string, owners []string) string {
		return joinEach(owners, ", ", func(of string) string { return "⟨" + of + ", " + member + "⟩" })
	}),
	eachSetAs("sets with the argument first", func(s plainSet) string {
		return s.of + "." + strings.ToLower(s.function) + "() == { " + s.listed("@", ", ") + " }"
	}),
	eachSetAs("sets with the argument as a subscript", func(s plainSet) string {
		return s.function + "_" + s.of + " = { " + s.listed("@", ", ") + " }"
	}),
	eachSetAs("sets as unions of singletons", func(s plainSet) string {
		return s.function + "(" + s.of + ") = ∅" + s.listed(" ∪ {@}", "")
	}),
	eachSetAs("sets with their sizes", func(s plainSet) string {
		return fmt.Sprintf("%s(%s) [%d]: { %s }", s.function, s.of, len(s.members), s.listed("@", ", "))
	}),
	eachSetAs("sets in guillemets", func(s plainSet) string {
		return s.function + "«" + s.of + "» = " + s.listed("«@»", " · ")
	}),
	eachSetAs("sets as trees", func(s plainSet) string {
		return s.function + "(" + s.of + ")" + s.listed("\n ├── @", "")
	}),
	eachSetAs("sets as a tool logs them", func(s plainSet) string {
		return "[INFO] analysis: symbol=" + s.of + " " + strings.ToLower(s.function) + "=<" + s.listed("@", " ") + ">"
	}),
	eachSetAs("sets as questions and answers", func(s plainSet) string {
		return "What is " + s.function + "(" + s.of + ")?\nIt is { " + s.listed("@", ", ") + " }."
	}),
	eachSetAs("sets as numbered equations", func(s plainSet) string {
		return "(Eq.)  " + s.function + " ⟦ " + s.of + " ⟧  ≜  ⦃ " + s.listed("@", " ; ") + " ⦄"
	}),
	allSetsAs("sets as a matrix of ones and zeros", func(function string, sets []plainSet) string {
		return strings.Join(padded(setMatrix(function, sets, "1", "0"), "  "), "\n")
	}),
	allSetsAs("sets as crosses under their members", func(_ string, sets []plainSet) string {
		return tabbedRows(setMatrix("", sets, "X", ""))
	}),
	allSetsAs("sets as ticks under their nonterminals", func(function string, sets []plainSet) string {
		return strings.TrimSuffix(turnTable(tabbedRows(setMatrix(function, sets, "yes", "no"))+"\n"), "\n")
	}),
	allSetsAs("sets in a table with unknown titles", func(_ string, sets []plainSet) string {
		return "| Neterminál | Množina |\n|---|---|\n" + joinEach(sets, "\n", func(s plainSet) string {
			return "| " + s.of + " | " + s.listed("@", " ") + " |"
		})
	}),
	allSetsAs("sets in a wiki table", func(function string, sets []plainSet) string {
		return "{| class=\"wikitable\"\n! Symbol !! " + function + "\n" + joinEach(sets, "\n", func(s plainSet) string {
			return "|-\n| " + s.of + " || " + s.listed("@", ", ")
		}) + "\n|}"
	}),
	allSetsAs("sets in rows of a database", func(function string, sets []plainSet) string {
		return "INSERT INTO " + strings.ToLower(function) + "_sets VALUES\n" + joinEach(sets, ",\n", func(s plainSet) string {
			return "  ('" + s.of + "', '" + s.listed("@", " ") + "')"
		}) + ";"
	}),
}
