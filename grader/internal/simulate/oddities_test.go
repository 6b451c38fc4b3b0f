package simulate

import (
	"regexp"
	"strings"
)

var oddities = []oddity{
	swap("a wavy arrow", ` -> `, ` ~~> `),
	swap("a word for the arrow", ` -> `, ` gives `),
	swap("two colons for the arrow", ` -> `, ` :: `),
	swap("a harpoon", ` -> `, ` ⇀ `),
	swap("an exclamation mark for the dot", `•`, `!`),
	swap("a pair of brackets for the dot", `•`, `<>`),
	swap("a triangle for the dot", `•`, `▲`),
	swap("a bar for the dot", `•`, `|`),
	swap("an underscore for the dot", `•`, `_`),
	swap("a word for the end marker", `\$`, `FINE`),
	swap("a pilcrow for the end marker", `\$`, `¶`),
	swap("a word for ε", `ε`, `nil`),
	swap("a word for the added start", `[A-Z]'`, `Goal`),
	swap("other names for the sets", `FIRST`, `Anfang`, `FOLLOW`, `Folge`),
	swap("sets with a subscript", `(FIRST|FOLLOW)`, `${1}_1`),
	swap("sets without braces", aSet, `$1($2): $3`),
	swap("sets with semicolons", aSet, `$1[$2] := {$3};`),
	swap("sets that wrap", `^(F\w+\(\S+\) = \{ \S+,) `, "$1\n      "),
	swap("sets on one line", `\}\nF`, `};  F`),
	everyNth("a remark after a set", 2, aSet, `$0   (see the rules above)`),
	everyNth("a footnote mark after a set", 2, aSet, `$0 [1]`),
	swap("a bullet before each set", aSet, `* $0`),
	swap("states named Z", `\bI(\d+)`, `Z$1`),
	swap("states named Zustand", aState, `Zustand $1`, `\bI(\d+)`, `$1`),
	swap("states between rules", aState, `=== I$1 ===`),
	swap("states in square brackets", aState, `[$1]`, `\bI(\d+)`, `$1`),
	swap("items in angle brackets", `^ +(\S+ -> .*•.*)$`, `  ⟨$1⟩`),
	swap("items with dashes", `^ +(\S+ -> .*•.*)$`, `  - $1`),
	everyNth("a remark after an item", 3, anItem, `$1      // by closure`),
	everyNth("a page break among the items", 9, anItem, "$1\n\n- 2 -\n\f"),
	swap("transitions as arrows", aGoto, `I$1 --[$2]--> I$3`),
	swap("transitions as a function", aGoto, `δ($1, $2) = $3`),
	swap("transitions in words", aGoto, `From I$1, reading $2, we reach I$3.`),
	swap("transitions in unknown words", aGoto, `van I$1 met $2 naar I$3`),
	swap("d for shift", `\bs(\d+)`, `d$1`),
	swap("unknown letters for the actions", `\bs(\d+)`, `p$1`, `\br(\d+)`, `z$1`),
	swap("actions with their numbers in brackets", `\bs(\d+)`, `sh($1)`, `\br(\d+)`, `re($1)`),
	swap("a word for accept", `\bacc\b`, `KLAAR`),
	swap("a filler in empty cells", `\t\t`, "\t//\t", `\t\t`, "\t//\t", `\t$`, "\t//"),
	swap("a column of remarks", `^(.*\t\$.*)$`, "$1\tnote", aRow, "$1\tok"),
	everyNth("a footnote mark in a cell", 4, `\b(r\d+)\b`, `$1*`),
	everyNth("a page break in the table", 6, aRow, "$1\n\nPage 2 of 3\n"),
	swap("cells between semicolons", `\t`, ` ; `),
	{"a table on its side", turnTable},
	swap("a sentence before each answer", `^1[a-d]\)$`, "$0\nHere is what I found, after checking it twice:"),
	swap("no headings", `^1[a-d]\)$`, ``),
}

// turnTable exchanges the rows and the columns of a table.
func turnTable(text string) string {
	return regexp.MustCompile(`(?m)(^.*\t.*\n)+`).ReplaceAllStringFunc(text, func(table string) string {
		var columns []string
		for row := range strings.Lines(table) {
			for i, cell := range strings.Split(strings.TrimSuffix(row, "\n"), "\t") {
				if i == len(columns) {
					columns = append(columns, cell)
				} else {
					columns[i] += "\t" + cell
				}
			}
		}
		return strings.Join(columns, "\n") + "\n"
	})
}
