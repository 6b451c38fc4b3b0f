package layout

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// dropFurniture removes page numbers and running heads and feet, so that they do
// not cut an answer that goes on over a page. The head of the first page stays.
func dropFurniture(views []view) {
	key := func(row []piece) string { return strconv.Itoa(int(row[0].baseline)) + " " + spaced(row) }
	margins, count := make([][][]piece, len(views)), map[string]int{}
	for i := range views {
		if i > 0 && views[i].page == views[i-1].page {
			continue // text that runs another way has no margins of its own
		}
		for _, row := range views[i].marginRows() {
			if n := len(row) - 1; n > 0 && isPageNumber(row[n].text, views[i].page) && row[n].Left-row[n-1].Right > 8*row[n].size {
				views[i].remove(row[n:])
				row = row[:n]
			}
			margins[i] = append(margins[i], row)
			count[key(row)]++
		}
	}
	for i := range views {
		v := &views[i]
		for _, row := range margins[i] {
			opensDocument := i == 0 && row[0].baseline < v.bounds.centre().Y
			running := count[key(row)] > 1 && !opensDocument && !strings.ContainsAny(spaced(row), "→>$")
			if running || isPageNumber(spaced(row), v.page) {
				v.remove(row)
			}
		}
	}
}

// marginRows are the first and last rows, if they stand apart near the edge of the page.
func (v *view) marginRows() [][]piece {
	rows := rowsOf(v.pieces)
	if len(rows) < 2 {
		return nil
	}
	var found [][]piece
	for _, end := range [][2]int{{0, 1}, {len(rows) - 1, len(rows) - 2}} {
		row, neighbour := rows[end[0]][0], rows[end[1]][0]
		margin := min((row.baseline-v.bounds.Top)/0.15, (v.bounds.Bottom-row.baseline)/0.2)
		gap := math.Max(row.Top-neighbour.Bottom, neighbour.Top-row.Bottom)
		if row.block == nil && margin < v.bounds.height() && gap > row.size {
			found = append(found, rows[end[0]])
		}
	}
	return found
}

func (v *view) remove(row []piece) {
	v.pieces = slices.DeleteFunc(v.pieces, func(p piece) bool {
		return slices.ContainsFunc(row, func(q piece) bool { return p.Box == q.Box })
	})
}

// isPageNumber recognises "3", "- 3 -", "3/5" and "Pagina 3 di 5" on page 3,
// or a little later, as a title page may not count.
func isPageNumber(text string, page int) bool {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune(" /-–—", r) })
	words = slices.DeleteFunc(words, func(word string) bool {
		return slices.Contains([]string{"page", "pagina", "pag.", "p.", "of", "di"}, word)
	})
	if len(words) == 0 || len(words) > 2 || strings.Trim(words[len(words)-1], "0123456789") != "" {
		return false
	}
	n, err := strconv.Atoi(words[0])
	return err == nil && 0 < n && page-2 <= n && n <= page && (len(words) == 1 || strings.ContainsAny(text, "/fi"))
}
