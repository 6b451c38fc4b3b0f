package platform

import (
	"slices"
	"strings"
)

// cellMark comes before each cell of a table made in Moodle's editor. A line
// break comes after it, and one more after each row.
const cellMark = "\t\t"

// withEditorTables writes such tables a row to a line, with tabs between the cells.
func withEditorTables(text string) string {
	if !strings.Contains(text, "\n\n"+cellMark) {
		return text
	}
	paragraphs := slices.DeleteFunc(strings.Split(text, "\n\n"), func(p string) bool { return strings.Trim(p, "\n") == "" })
	var out []string
	for start := 0; start < len(paragraphs); {
		rows, before := editorRows(paragraphs[start:], start == 0)
		taken := max(len(rows), 1)
		if isGrid(rows) {
			out = append(out, before+tabbed(rows))
		} else {
			out = append(out, paragraphs[start:start+taken]...)
		}
		start += taken
	}
	return strings.Join(out, "\n\n")
}

// editorRows reads the rows that the paragraphs start with, and gives the text before the first cell.
func editorRows(paragraphs []string, opensAnswer bool) (rows [][]string, before string) {
	for i, paragraph := range paragraphs {
		lead, rest, found := strings.Cut("\n"+strings.Trim(paragraph, "\n"), "\n"+cellMark)
		if !found || i > 0 && lead != "" {
			break
		}
		if i == 0 {
			before = strings.TrimPrefix(lead, "\n")
		}
		rows = append(rows, strings.Split(rest, "\n"+cellMark))
	}
	// The export trims the answer, and so takes the mark off its first cell.
	if opensAnswer && len(rows) > 1 && len(rows[0]) < len(rows[1]) {
		lost := make([]string, 1, len(rows[1]))
		if lost[0] = before; len(rows[0])+2 == len(rows[1]) && before != "" {
			lost = []string{"", before}
		}
		return slices.Concat([][]string{append(lost, rows[0]...)}, rows[1:]), ""
	}
	if before != "" {
		before += "\n"
	}
	return rows, before
}

// isGrid tells a table from lines that are indented with tabs: its rows are of
// one width, but for titles that span columns and a last row that was trimmed.
func isGrid(rows [][]string) bool {
	if len(rows) < 2 {
		return false
	}
	width := len(slices.MaxFunc(rows, func(a, b []string) int { return len(a) - len(b) }))
	full, items := 0, 0
	for i, row := range rows {
		if len(row) == width {
			full++
		} else if i > 1 && i < len(rows)-1 {
			return false
		}
		if strings.Contains(row[0], "->") || strings.ContainsAny(row[0], "→:") {
			items++
		}
	}
	return width > 1 && full > 1 && 2*items < len(rows)
}

func tabbed(rows [][]string) string {
	lines := make([]string, len(rows))
	for i, row := range rows {
		cells := make([]string, len(row))
		for j, cell := range row {
			cells[j] = strings.NewReplacer("\n", ", ", "\t", " ").Replace(strings.TrimSpace(cell))
		}
		lines[i] = strings.Join(cells, "\t")
	}
	return strings.Join(lines, "\n")
}
