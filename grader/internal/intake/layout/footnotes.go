package layout

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
)

// moveFootnotes takes the mark of each footnote off its word, where it would pass for a
// digit or a symbol, and makes the note an aside of that word.
func (v *view) moveFootnotes(bodySize float64) {
	if !slices.ContainsFunc(v.pieces, func(p *piece) bool { return p.mark != "" }) {
		return
	}
	const mostLines = 40
	rows := rowsOf(v.pieces)
	end := len(rows)
	for i := end - 1; i > max(0, len(rows)-mostLines) && !rows[i][0].isBlock() && sizeOf(rows[i]) < 0.95*bodySize; i-- {
		note := slices.Concat(rows[i:end]...)
		mark := note[0].mark
		if mark == "" {
			mark = note[0].text
		}
		isMarked := func(p *piece) bool { return p.mark == mark && p.baseline < note[0].Top }
		if !slices.ContainsFunc(v.pieces, isMarked) {
			continue
		}
		v.remove(note)
		word := v.pieces[slices.IndexFunc(v.pieces, isMarked)]
		word.text, word.mark, end = word.unmarked, "", i
		text := strings.TrimSpace(strings.TrimPrefix(spaced(note), mark))
		word.asides = append(word.asides, document.Block{Text: text, Pos: document.Pos{Page: v.page}})
	}
}

// splitMark parts the raised digits and stars of a word from the rest, if it has any.
func splitMark(word []letter) (mark, rest string) {
	isMark := func(l letter) bool { return l.isRaised() && strings.ContainsAny(l.text, "0123456789*∗†‡") }
	if !slices.ContainsFunc(word, isMark) {
		return "", ""
	}
	for _, l := range word {
		if isMark(l) {
			mark += l.text
		} else {
			rest += l.text
		}
	}
	return mark, rest
}
