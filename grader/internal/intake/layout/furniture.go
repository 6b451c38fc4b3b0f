package layout

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
)

// takeFurniture removes page numbers and running heads and feet, so that they do not cut an answer
// that goes on over a page, and gives each head and foot once. The head of the first page stays.
func takeFurniture(views []view) (heads []document.Block) {
	margins, count := make([][][]*piece, len(views)), map[string]int{}
	for i := range views {
		if i > 0 && views[i].page == views[i-1].page {
			continue // text that runs another way has no margins of its own
		}
		margins[i] = views[i].marginRows()
		for _, row := range margins[i] {
			count[views[i].runningKey(row)]++
		}
	}
	met := map[string]bool{}
	for i := range views {
		v := &views[i]
		for _, row := range margins[i] {
			opensDocument := i == 0 && row[0].baseline < v.bounds.Centre().Y
			number := v.pageNumberIn(row)
			// A head that has the page's number may name the section, and so differ from page to page.
			isNumberedHead := number != nil && countColumnGaps(row) <= 2 && isWorded(row)
			key := v.runningKey(row)
			isRunning := count[key] > 1 || isNumberedHead
			if !isRunning || opensDocument || strings.ContainsAny(spaced(row), "→>$={") {
				v.remove(number)
			} else if v.remove(row); !met[key] && len(row) > len(number) {
				heads = append(heads, document.Block{Kind: document.RunningHead, Text: spaced(row), Pos: document.Pos{Page: v.page}})
			}
			met[key] = true
		}
	}
	return heads
}

func isFigure(p *piece) bool { return strings.Trim(p.text, "0123456789.") == "" }

func isWorded(row []*piece) bool {
	return startsWithWord(slices.DeleteFunc(slices.Clone(row), isFigure))
}

// startsWithWord reports whether a row opens with more letters than any action has.
func startsWithWord(row []*piece) bool {
	return len(row) > 0 && len(row[0].text) > 3 && !isAction(row[0].text)
}

// runningKey is the same for the rows that differ only in their page's number, unless they are headings.
func (v *view) runningKey(row []*piece) string {
	number := v.pageNumberIn(row)
	key := strconv.Itoa(int(row[0].baseline))
	for i, p := range row {
		follows := i > 0 && isPageWord(row[i-1].text)
		if !follows && !slices.Contains(number, p) {
			key += " " + p.text
		}
	}
	return key
}

// pageNumberIn finds the page's number, if it is the whole row or stands far off at one end.
func (v *view) pageNumberIn(row []*piece) []*piece {
	parts := phrasesOf(row, func(left, right *piece) bool { return right.Left-left.Right > 4*right.size })
	if last := parts[len(parts)-1]; isPageNumber(spaced(last), v.page) {
		return last
	}
	if isPageNumber(spaced(parts[0]), v.page) && isWorded(row) {
		return parts[0]
	}
	return nil
}

// marginRows are the first and last rows, if they stand apart near the edge of the page.
func (v *view) marginRows() (found [][]*piece) {
	rows := rowsOf(v.pieces)
	if len(rows) < 2 {
		return nil
	}
	for range 2 {
		row, neighbour := rows[0][0], rows[1][0]
		margin := min((row.baseline-v.bounds.Top)/0.15, (v.bounds.Bottom-row.baseline)/0.2)
		gap := math.Max(row.Top-neighbour.Bottom, neighbour.Top-row.Bottom)
		// A browser sets its head in small type, close over the text.
		isSmallAtEdge := margin < v.bounds.Height()/4 && (neighbour.isBlock() || row.size < 0.95*neighbour.size)
		isNumberedHead := isWorded(rows[0]) && v.pageNumberIn(rows[0]) != nil && countColumnGaps(rows[0]) == 1
		standsApart := gap > row.size && (isNumberedHead || !keepsStep(rows))
		isNumberFarBelow := len(rows[0]) == 1 && isFigure(row) && row.Top-neighbour.Bottom > 3*row.size
		isInMargin := margin < v.bounds.Height() || isNumberFarBelow
		mayBeFurniture := standsApart || isSmallAtEdge
		if !row.isBlock() && mayBeFurniture && isInMargin {
			found = append(found, rows[0])
		}
		slices.Reverse(rows)
	}
	return found
}

// keepsStep reports whether the first row lines up with the next two and is spaced like them, as in an airy table.
func keepsStep(rows [][]*piece) bool {
	if len(rows) < 3 {
		return len(rows[0]) > 2 && alignments(rows[0][0].Box, rows[1][0].Box) != 0 && countColumnGaps(rows[1]) > 1
	}
	first, second := rows[0][0].baseline-rows[1][0].baseline, rows[1][0].baseline-rows[2][0].baseline
	return math.Abs(first-second) < 0.1*math.Abs(second) && alignments(rows[0][0].Box, rows[1][0].Box) != 0
}

func isPageWord(word string) bool {
	return slices.Contains([]string{"page", "pagina", "pag.", "p."}, strings.ToLower(word))
}

// isPageNumber recognises "3", "- 3 -", "3/5" and "Pagina 3 di 5" on page 3,
// or a little later, as a title page may not count.
func isPageNumber(text string, page int) bool {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune(" /-–—", r) })
	words = slices.DeleteFunc(words, func(word string) bool { return isPageWord(word) || word == "of" || word == "di" })
	if len(words) == 0 || len(words) > 2 || strings.Trim(words[len(words)-1], "0123456789") != "" {
		return false
	}
	n, err := strconv.Atoi(words[0])
	isThisPage := err == nil && max(1, page-2) <= n && n <= page
	return isThisPage && (len(words) == 1 || strings.ContainsAny(text, "/fi"))
}
