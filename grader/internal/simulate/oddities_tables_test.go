package simulate

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A plainEntry is one action of a plain table. Its kind is s, r, g or a.
type plainEntry struct{ state, symbol, kind, number string }

// as writes an entry by the pattern for its kind, in which @ is the state, ¤ the symbol and # the number.
// The patterns are those of a shift, a reduction, a goto and the accept.
func (e plainEntry) as(patterns ...string) string {
	return strings.NewReplacer("@", e.state, "¤", e.symbol, "#", e.number).Replace(patterns[strings.Index("srga", e.kind)%len(patterns)])
}

func (e plainEntry) stateOf() string  { return e.state }
func (e plainEntry) symbolOf() string { return e.symbol }
func (e plainEntry) kindOf() string   { return e.kind }
func (e plainEntry) actionOf() string { return e.kind + e.number }

type plainEntries []plainEntry

func (all plainEntries) as(between string, patterns ...string) string {
	return joinEach(all, between, func(e plainEntry) string { return e.as(patterns...) })
}

// by writes each group of entries that have the same key.
func (all plainEntries) by(key func(plainEntry) string, between string, write func(plainEntries) string) string {
	var groups []plainEntries
	for _, e := range all {
		at := slices.IndexFunc(groups, func(group plainEntries) bool { return key(group[0]) == key(e) })
		if at < 0 {
			at, groups = len(groups), append(groups, nil)
		}
		groups[at] = append(groups[at], e)
	}
	return joinEach(groups, between, write)
}

func entriesOfCell(state, symbol, cell string) (all plainEntries) {
	for _, text := range strings.FieldsFunc(cell, func(r rune) bool { return r == '/' }) {
		e := plainEntry{state, symbol, text[:1], strings.TrimLeft(text, "srac")}
		if e.number == text {
			e.kind = "g"
		}
		all = append(all, e)
	}
	return all
}

// tableAs rewrites a table from its entries. They cannot show an empty row, so a table that has one stays as it is.
func tableAs(name string, write func(plainEntries) string) oddity {
	return gridAs(name, func(rows [][]string) string {
		var all plainEntries
		for _, row := range rows[1:] {
			if strings.Join(row[1:], "") == "" {
				return tabbedRows(rows)
			}
			for i := 1; i < len(row); i++ {
				all = append(all, entriesOfCell(row[0], rows[0][i], row[i])...)
			}
		}
		return write(all)
	})
}

func entryALine(name string, patterns ...string) oddity {
	return tableAs(name, func(all plainEntries) string { return all.as("\n", patterns...) })
}

// rowsAs writes each state's entries between an opening and a closing text.
func rowsAs(name, opening, between, closing string, patterns ...string) oddity {
	return tableAs(name, func(all plainEntries) string {
		return all.by(plainEntry.stateOf, "\n", func(row plainEntries) string { return row[0].as(opening) + row.as(between, patterns...) + closing })
	})
}

func gridAs(name string, write func(rows [][]string) string) oddity {
	return oddity{name, eachTable(func(rows [][]string) []string { return []string{write(rows)} })}
}

// decorated writes each row of a grid between an opening and a closing text.
func decorated(rows [][]string, opening, between, closing string) string {
	return joinEach(rows, "\n", func(row []string) string { return opening + strings.Join(row, between) + closing })
}

// cellsAs keeps the grid, and rewrites its actions.
func cellsAs(name, between string, patterns ...string) oddity {
	return gridAs(name, func(rows [][]string) string {
		for _, row := range rows[1:] {
			for i := 1; i < len(row); i++ {
				row[i] = entriesOfCell(row[0], rows[0][i], row[i]).as(between, patterns...)
			}
		}
		return tabbedRows(rows)
	})
}

// dittos replaces each reduction that repeats the cell so far up and to the left.
func dittos(name, mark string, up, left int) oddity {
	return gridAs(name, func(rows [][]string) string {
		for r := len(rows) - 1; r > 0; r-- {
			for i := len(rows[r]) - 1; i > 0; i-- {
				if rows[r][i] != "" && rows[r][i] == rows[r-up][i-left] && i-left > 0 {
					rows[r][i] = mark
				}
			}
		}
		return tabbedRows(rows)
	})
}

var tableOddities = []oddity{
	// Entry by entry.
	entryALine("a table as Prolog facts", "action(@, '¤', shift(#)).", "action(@, '¤', reduce(#)).", "goto(@, '¤', #).", "action(@, '¤', accept)."),
	entryALine("a table as facts named after the action", "shift(@, ¤, #).", "reduce(@, ¤, #).", "goto(@, ¤, #).", "accept(@, ¤)."),
	entryALine("a table as assignments in Python", `table[@]["¤"].append(("shift", #))`, `table[@]["¤"].append(("reduce", #))`, `table[@]["¤"] = #`, `table[@]["¤"].append(("accept",))`),
	entryALine("a table as JSON records", `{"state": @, "symbol": "¤", "type": "shift", "to": #},`, `{"state": @, "symbol": "¤", "type": "reduce", "rule": #},`,
		`{"state": @, "symbol": "¤", "type": "goto", "to": #},`, `{"state": @, "symbol": "¤", "type": "accept"},`),
	entryALine("a table as YAML records", "- state: @\n  input: '¤'\n  do: shift\n  arg: #", "- state: @\n  input: '¤'\n  do: reduce\n  arg: #",
		"- state: @\n  input: '¤'\n  do: goto\n  arg: #", "- state: @\n  input: '¤'\n  do: accept"),
	entryALine("a table in XML", `<shift from="@" on="¤" to="#"/>`, `<reduce in="@" on="¤" rule="#"/>`, `<goto from="@" on="¤" to="#"/>`, `<accept in="@" on="¤"/>`),
	entryALine("a table in long CSV, the kind last", "@,¤,#,S", "@,¤,#,R", "@,¤,#,G", "@,¤,,ACC"),
	entryALine("a table in SQL", "INSERT INTO lr VALUES (@, '¤', 's', #);", "INSERT INTO lr VALUES (@, '¤', 'r', #);", "INSERT INTO lr VALUES (@, '¤', 'g', #);", "INSERT INTO lr VALUES (@, '¤', 'acc', NULL);"),
	entryALine("a table in Haskell", `action @ "¤" = Shift #`, `action @ "¤" = Reduce #`, `goto @ "¤" = #`, `action @ "¤" = Accept`),
	entryALine("a table as match arms", `(@, "¤") => Action::Shift(#),`, `(@, "¤") => Action::Reduce(#),`, `(@, "¤") => Action::Goto(#),`, `(@, "¤") => Action::Accept,`),
	entryALine("a table as labelled arrows", "@ --¤--> #", "@ --¤--> reduce #", "@ ==¤==> #", "@ --¤--> accept"),
	entryALine("a table in Finnish sentences", "Tilassa @ symbolilla ¤ siirry tilaan #.", "Tilassa @ symbolilla ¤ supista säännöllä #.", "Tilassa @ symbolilla ¤ mene tilaan #.", "Tilassa @ symbolilla ¤ hyväksy."),
	entryALine("a table in sentences with the action first", "Shift to # when ¤ is read in state @.", "Reduce by # when ¤ is read in state @.", "Go to # after ¤ in state @.", "Accept when ¤ is read in state @."),
	entryALine("a table with the symbol before the state", "M(¤; @) := s#", "M(¤; @) := r#", "M(¤; @) := #", "M(¤; @) := acc"),
	entryALine("a table in Japanese sentences", "状態@で ¤ なら、#へシフト", "状態@で ¤ なら、規則#で還元", "状態@で ¤ なら、#へ遷移", "状態@で ¤ なら、受理"),
	entryALine("a table as conditions", "if top == @ and next == '¤': push(#)", "if top == @ and next == '¤': reduce(#)", "if top == @ and lhs == '¤': push(#)", "if top == @ and next == '¤': return ACCEPT"),
	tableAs("a table as numbered entries", func(all plainEntries) string {
		n := 0
		return joinEach(all, "\n", func(e plainEntry) string {
			n++
			return "[" + strconv.Itoa(n) + "] " + e.as("⟨@, ¤⟩ s#", "⟨@, ¤⟩ r#", "⟨@, ¤⟩ g#", "⟨@, ¤⟩ acc")
		})
	}),

	// By state.
	rowsAs("rows as S-expressions", "(state @ ", " ", ")", "(¤ shift #)", "(¤ reduce #)", "(¤ goto #)", "(¤ accept)"),
	rowsAs("rows as a switch in C", "case @:\n  switch (tok) {\n", "\n", "\n  }\n  break;", "    case '¤': shift(#); break;", "    case '¤': reduce(#); break;", "    case '¤': go(#); break;", "    case '¤': accept(); break;"),
	rowsAs("rows as CUP dumps them", "From state @\n", "\n", "", " [term ¤:SHIFT(to state #)]", " [term ¤:REDUCE(with prod #)]", " [non term ¤->state #]", " [term ¤:ACCEPT]"),
	rowsAs("rows as PLY prints them", "\nstate @\n\n", "\n", "", "    ¤               shift and go to state #", "    ¤               reduce using rule #", "    ¤                              shift and go to state #", "    ¤               accept"),
	rowsAs("rows as Menhir prints them", "State @:\n", "\n", "", "-- On ¤ shift to state #", "-- On ¤\n--   reduce production #", "-- On ¤ shift to state #", "-- On ¤\n--   accept"),
	rowsAs("rows as sections of an INI file", "[state.@]\n", "\n", "\n", `"¤" = "s#"`, `"¤" = "r#"`, `"¤" = #`, `"¤" = "acc"`),
	rowsAs("rows in unknown words", "Állapot @: ", "; ", ".", "¤ esetén léptet #", "¤ esetén egyszerűsít #", "¤ esetén ugrik #", "¤ esetén elfogad"),
	rowsAs("rows of signed numbers", "@ | ", "  ", "", "¤:+#", "¤:-#", "¤:#", "¤:acc"),
	rowsAs("rows with the symbol in brackets after each action", "@) ", " ", "", "s#[¤]", "r#[¤]", "#[¤]", "acc[¤]"),
	rowsAs("rows as trees", "I@\n", "\n", "", " ├─ ¤ ─ shift I#", " ├─ ¤ ─ reduce #", " ├─ ¤ ─ I#", " ├─ ¤ ─ accept"),
	tableAs("a table in JSON, on one line", func(all plainEntries) string {
		return "{" + all.by(plainEntry.stateOf, ",", func(row plainEntries) string {
			return row[0].as(`"@":{`) + row.by(plainEntry.symbolOf, ",", func(cell plainEntries) string {
				return cell[0].as(`"¤":[`) + cell.as(",", `"s#"`, `"r#"`, "#", `"acc"`) + "]"
			}) + "}"
		}) + "}"
	}),
	tableAs("a table in nested YAML", func(all plainEntries) string {
		return all.by(plainEntry.stateOf, "\n", func(row plainEntries) string {
			return row[0].as("q@:\n") + row.by(plainEntry.symbolOf, "\n", func(cell plainEntries) string {
				return cell[0].as("  '¤':\n") + cell.as("\n", "    - shift: #", "    - reduce: #", "    - goto: #", "    - accept")
			})
		})
	}),
	tableAs("rows with each kind of action in its own way", func(all plainEntries) string {
		return all.by(plainEntry.stateOf, "\n", func(row plainEntries) string {
			return row[0].as("State @ — ") + row.by(plainEntry.kindOf, "; ", func(kind plainEntries) string {
				if kind[0].kind != "r" {
					return kind[0].as("shifts ", "", "gotos ", "accepts on ") + kind.as(", ", "¤ → #", "", "¤ → #", "¤")
				}
				return kind.by(plainEntry.actionOf, "; ", func(same plainEntries) string { return same[0].as("reduces by # on ") + same.as(" ", "¤") })
			})
		})
	}),

	// By symbol and by action.
	tableAs("a table column by column", func(all plainEntries) string {
		return all.by(plainEntry.symbolOf, "\n", func(column plainEntries) string {
			return column[0].as("Column ¤ : ") + column.as(", ", "@ → s#", "@ → r#", "@ → #", "@ → acc")
		})
	}),
	tableAs("columns with the states of one action together", func(all plainEntries) string {
		return all.by(plainEntry.symbolOf, "\n", func(column plainEntries) string {
			return column[0].as("On ¤\n") + column.by(plainEntry.actionOf, "\n", func(same plainEntries) string {
				return "  in " + same.as(", ", "@") + same[0].as(": shift #", ": reduce #", ": goto #", ": accept")
			})
		})
	}),
	tableAs("a table under a heading for each kind of action", func(all plainEntries) string {
		return all.by(plainEntry.kindOf, "\n\n", func(kind plainEntries) string {
			return kind[0].as("Shifts\n", "Reductions\n", "Gotos\n", "Accept\n") + kind.as("\n", "  (@, ¤) : #", "  (@, ¤) : #", "  (@, ¤) : #", "  (@, ¤)")
		})
	}),
	tableAs("a table as the cells of each action", func(all plainEntries) string {
		return all.by(plainEntry.actionOf, "\n", func(same plainEntries) string {
			return same[0].as("s#", "r#", "goto #", "acc") + " in cells " + same.as(", ", "[@, ¤]")
		})
	}),

	// Grids.
	gridAs("a grid as a list of lists", func(rows [][]string) string { return "table = [\n" + decorated(rows, `  ["`, `", "`, `"],`) + "\n]" }),
	gridAs("a grid as an array in C", func(rows [][]string) string {
		return "/* " + strings.Join(rows[0][1:], "  ") + " */\n" + joinEach(rows[1:], "\n", func(row []string) string {
			return "/* " + row[0] + " */ {" + joinEach(row[1:], ", ", func(cell string) string { return nth(strings.Fields(cell+" ERR"), 0) }) + "},"
		})
	}),
	gridAs("a grid in wiki source", func(rows [][]string) string {
		return "{| class=\"wikitable\"\n" + decorated(rows[:1], "! ", " !! ", "\n") + decorated(rows[1:], "|-\n| ", " || ", "") + "\n|}"
	}),
	gridAs("a grid in Jira's markup", func(rows [][]string) string {
		return decorated(rows[:1], "||", "||", "||\n") + decorated(rows[1:], "|", " |", " |")
	}),
	gridAs("a grid in a forum's markup", func(rows [][]string) string {
		return "[table]\n" + decorated(rows, "[tr][td]", "[/td][td]", "[/td][/tr]") + "\n[/table]"
	}),
	gridAs("a grid in HTML source", func(rows [][]string) string {
		return "<table>\n" + decorated(rows, "<tr><td>", "</td><td>", "</td></tr>") + "\n</table>"
	}),
	gridAs("a grid with each cell in brackets", func(rows [][]string) string { return decorated(rows, "[", "] [", "]") }),
	gridAs("a grid as tuples", func(rows [][]string) string {
		return strings.ReplaceAll(decorated(rows, "('", "', '", "'),"), "''", "None")
	}),
	gridAs("a grid in a double frame", func(rows [][]string) string { return decorated(rows, "‖ ", " | ", " ‖") }),
	gridAs("a grid ruled with colons", func(rows [][]string) string { return strings.Join(padded(rows, " : "), "\n") }),
	gridAs("a grid ruled with exclamation marks", func(rows [][]string) string { return decorated(rows, "! ", " ! ", " !") }),
	gridAs("a grid with a cell on each line", func(rows [][]string) string { return decorated(rows, "|-\n| ", "\n| ", "") }),
	gridAs("a grid from right to left", func(rows [][]string) string {
		for _, row := range rows {
			slices.Reverse(row)
		}
		return decorated(rows, "| ", " | ", " |")
	}),
	gridAs("a grid with its titles at the foot", func(rows [][]string) string { return tabbedRows(append(rows[1:], rows[0])) }),
	gridAs("a grid with the states between ACTION and GOTO", func(rows [][]string) string {
		at := 1 + slices.IndexFunc(rows[0][1:], isNonterminal)
		for i, row := range rows {
			rows[i] = slices.Concat(row[1:at], row[:1], row[at:])
		}
		return decorated(rows, "| ", " | ", " |")
	}),
	gridAs("a grid with one action for all terminals", func(rows [][]string) string {
		end := 1 + slices.IndexFunc(rows[0][1:], isNonterminal)
		for _, row := range rows[1:] {
			if same := slices.Compact(slices.Clone(row[1:end])); len(same) == 1 && same[0] != "" {
				clear(row[2:end])
				row[1] += " (all)"
			}
		}
		return tabbedRows(rows)
	}),
	dittos("ditto marks for the cell to the left", `"`, 0, 1),
	dittos("ditto marks for the cell above", "〃", 1, 0),
	dittos("a word for the cell to the left", "idem", 0, 1),

	// Cells.
	cellsAs("actions as tuples", " ", "('s', #)", "('r', #)", "('g', #)", "('acc',)"),
	cellsAs("actions as arrows", " ", "→#", "↩#", "↓#", "■"),
	cellsAs("actions with the letter last", ",", "#S", "#R", "#", "A"),
	cellsAs("reductions in brackets, shifts bare", " ", "#", "(#)", "#", "acc"),
	cellsAs("actions as calls", " or ", "Shift(state=#)", "Reduce(rule=#)", "Goto(state=#)", "Accept()"),
	cellsAs("actions in unknown words, conflicts joined by one", " ja ", "siirto #", "supistus #", "#", "valmis!"),
	cellsAs("conflicts with a lightning", " ⚡ ", "s#", "r#", "#", "acc"),
	{"actions by a legend", func(text string) string {
		text = cellsAs("", "/", "T#", "K#", "#", "END").rewrite(text)
		return regexp.MustCompile(`(?m)^State\t`).ReplaceAllString(text, "Tn = shift and go to n, Kn = reduce by rule n, END = accept\n\n$0")
	}},
}
