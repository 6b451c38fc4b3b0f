package layout

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/diagram"
)

// mostWords bounds a line that is put together from several.
const mostWords = 1000

// unwrapped joins each line that ran into the margin to the rest of it.
func (m measures) unwrapped(lines []line) []line {
	var joined []line
	for i, next := range lines {
		n := len(joined) - 1
		if i == 0 || len(joined[n].row) > mostWords || !m.wrapsInto(joined[n].row, lines[i-1], next) {
			joined = append(joined, next)
			continue
		}
		joined[n].row = continued(joined[n].row, next.row, lines[i-1].room <= 0.1*m.size)
	}
	return joined
}

// wrapsInto reports whether the text so far, whose last row is given, goes on in the next line.
func (m measures) wrapsInto(sofar []*piece, last, next line) bool {
	if last.isBlock() || next.isBlock() {
		return false
	}
	size, room := sizeOf(last.row), last.room
	if leadsOn(last.row[len(last.row)-1].text) { // programs keep some words together, and the margin is only estimated
		room -= 5 * size
	}
	if !overflows(room, next.row) {
		return false
	}
	isOtherType := max(size, sizeOf(next.row)) > 1.1*min(size, sizeOf(next.row))
	isFarBelow := next.afterGap || !next.opensColumn && next.row[0].baseline-last.row[0].baseline > 2.1*size
	isFarLeft := !next.opensColumn && last.row[0].Left-next.row[0].Left > 4*size
	if isOtherType || isFarBelow || isFarLeft {
		return false
	}
	before, after := spaced(sofar), spaced(next.row)
	switch {
	case strings.HasPrefix(before, "|"): // a row of a typed table
		return !strings.HasSuffix(before, "|") || !strings.HasPrefix(after, "|")
	case opensDefinition(after) && !leadsOn(before), hasWideGap(last.row), hasWideGap(next.row):
		return false
	case opensRule(after):
		return isOpen(before) && endsWithAny(before, ",", ";", "{", "]")
	case isOpen(before), leadsOn(before) && !opensPart(after), endsWithAny(before, "-"):
		return true
	}
	isFresh := opensPart(after) || opensDefinition(after) || m.isHeading(next.row) != m.isHeading(last.row)
	isClosed := endsWithAny(before, "}", "]", ":", "!", "?") || strings.HasSuffix(before, ".") && !isStatement(before)
	// A line of symbols may fill the width by chance, and the next be one of its kind.
	isSameKind := sofar[0].text == next.row[0].text || diagram.IsStateName(next.row[0].text) && diagram.IsStateName(sofar[0].text)
	return !isFresh && !isClosed && !isSameKind
}

// overflows reports whether the first word of a row would not have fitted into some room.
func overflows(room float64, next []*piece) bool {
	return next[0].Width()+0.6*next[0].size > room
}

// hasWideGap reports whether a row has a gap that even a justified line would not.
func hasWideGap(row []*piece) bool {
	narrowest, widest := 0.0, 0.0
	for i := 1; i < len(row); i++ {
		gap := (row[i].Left - row[i-1].Right) / sizeOf(row[i-1:i+1])
		if widest = max(widest, gap); i == 1 || gap < narrowest {
			narrowest = gap
		}
	}
	return widest > 2.5 || widest > 1.3 && widest > 2*narrowest
}

// continued moves the words of a row to the end of another, and mends a word that was broken between them.
func continued(row, more []*piece, justified bool) []*piece {
	row, more = copies(row), copies(more)
	last := row[len(row)-1]
	if mended, ok := mend(last, more[0].text, justified); ok {
		last.text, last.Right, last.asides = mended, last.Right+more[0].Width(), append(last.asides, more[0].asides...)
		if last.spaced, more = more[0].spaced, more[1:]; len(more) == 0 {
			return row
		}
	}
	row = append(row, more...)
	for i := 1; i < len(row); i++ { // the spaces of running text mean nothing, however stretched
		width := row[i].Width()
		row[i].Left = row[i-1].Right + 0.33*row[i].size
		row[i].Right, row[i].ruled = row[i].Left+width, false
	}
	return row
}

// mend joins the halves of a word that was broken after a hyphen or a slash.
func mend(first *piece, second string, justified bool) (string, bool) {
	stem, hyphened := strings.CutSuffix(first.text, "-")
	before, _ := utf8.DecodeLastRuneInString(stem)
	after, _ := utf8.DecodeRuneInString(second)
	inWord := unicode.IsLetter(before) && unicode.IsLower(after) && len(stem) > 1
	switch {
	case first.spaced:
	case hyphened && (after == '>' || after == '-'):
		return first.text + second, true
	case hyphened && inWord:
		if justified {
			return stem + second, true
		}
		return first.text + second, true
	case before == '/' && len(stem) > 1 && !hyphened:
		return first.text + second, true
	}
	return "", false
}

// cellText gives the lines of a cell of some width, with those that only wrapped as one.
func cellText(rows [][]*piece, width float64) string {
	if len(rows) == 1 {
		return spaced(rows[0])
	}
	var lines [][]*piece
	for i, row := range rows {
		n := len(lines) - 1
		switch {
		case i == 0, len(lines[n]) > mostWords, !overflows(width-extent(rows[i-1]).Width(), row), !goesOnInCell(spaced(lines[n]), spaced(row)):
			lines = append(lines, copies(row))
		case isCutWord(rows[i-1], row, width):
			lines[n][len(lines[n])-1].text += row[0].text
			lines[n] = append(lines[n], copies(row[1:])...)
		default:
			lines[n] = continued(lines[n], row, true)
		}
	}
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = spaced(line)
	}
	return strings.Join(texts, "\n")
}

// isCutWord reports whether a line is the start of a word or a number that is wider than its cell.
func isCutWord(row, next []*piece, width float64) bool {
	if len(row) > 1 || row[0].spaced || row[0].Width()+0.6*row[0].size < width {
		return false
	}
	before, _ := utf8.DecodeLastRuneInString(row[0].text)
	after, _ := utf8.DecodeRuneInString(next[0].text)
	inNumber := unicode.IsDigit(before) && unicode.IsDigit(after)
	inWord := unicode.IsLower(before) && unicode.IsLower(after) && len(row[0].text) > 1
	return inNumber || inWord
}

// goesOnInCell is false where the second line is an item or an action of its own.
func goesOnInCell(before, after string) bool {
	if isOpen(before) && !opensRule(after) {
		return true
	}
	isName := !isAction(before) && !strings.Contains(before, " ")
	isNextItem := opensRule(after) && (diagram.HasArrow(before) || isName)
	isNextAction := isAction(before) && isAction(after) && !leadsOn(before)
	isNextStatement := opensDefinition(after) || strings.HasSuffix(before, ":")
	return !isNextItem && !isNextAction && !isNextStatement
}
