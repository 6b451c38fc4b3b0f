package platform

import (
	"strings"
)

// lineBreak is what some versions of Moodle export in place of one.
const lineBreak = "   "

// withLineBreaks puts back the line breaks of an answer. It reports garbled if
// the answer also had columns aligned with spaces, which look just the same.
func withLineBreaks(text string) (restored string, garbled bool) {
	var lines []string
	var line strings.Builder
	bars, width, entries := 0, 0, 0
	for rest := strings.Trim(text, " "); rest != ""; {
		piece, after, _ := strings.Cut(rest, lineBreak)
		next := strings.TrimLeft(after, " ")
		gap := rest[len(piece) : len(rest)-len(next)]
		if line.Len() == 0 && width == 0 && isTableRow(piece) {
			width = tableWidth(rest)
		}
		line.WriteString(piece)
		bars, rest = bars+strings.Count(piece, "|"), next
		opensWithoutBars := line.Len() == len(piece) && bars == 0
		if opensWithoutBars && !strings.HasPrefix(next, "|") && !isRule(piece) {
			width = 0
		}
		if continuesRow(line.String(), next, bars, width) {
			line.WriteString(gap)
			continue
		}
		if entries++; !isEntry(line.String()) {
			entries = 0
		}
		garbled = garbled || entries > 2
		lines = append(lines, line.String())
		if len(gap) >= 2*len(lineBreak) && len(gap)%len(lineBreak) == 0 {
			lines = append(lines, "")
		}
		line.Reset()
		bars = 0
	}
	return strings.Join(lines, "\n"), garbled
}

// isEntry tells an entry of a table from a line of its own.
func isEntry(piece string) bool {
	return len(piece) <= len("id + id * id $") && !strings.ContainsAny(piece, ":>→=|\t") && strings.Count(piece, ",")+strings.Count(piece, ";") < 2
}

func isTableRow(piece string) bool {
	isFormula := strings.Contains(piece, "->") || strings.ContainsAny(piece, "→=")
	return strings.HasPrefix(piece, "|") || strings.Count(piece, "|") > 1 && !isFormula
}

func isRule(piece string) bool {
	return strings.Contains(piece, "--") && strings.Trim(piece, "-+|:= ") == ""
}

// tableWidth is the number of bars in each row of the table that text starts
// with: as in the rule under its header, or else as in the header.
func tableWidth(text string) int {
	const headerPieces = 60
	header, seen, open := 0, 0, true
	previous := ""
	for piece := range strings.SplitSeq(text[:min(len(text), 2000)], lineBreak) {
		if piece = strings.TrimSpace(piece); piece == "" {
			continue
		}
		if isRule(piece) {
			return strings.Count(piece, "|") + strings.Count(piece, "+")
		}
		// Padding has a bar on one side. Between two rows there is one on each side, or none.
		open = open && (header < 2 || strings.HasSuffix(previous, "|") != strings.HasPrefix(piece, "|"))
		if open {
			header += strings.Count(piece, "|")
		}
		if previous, seen = piece, seen+1; seen > headerPieces || !open && strings.ContainsAny(piece, "0123456789") {
			break
		}
	}
	return header
}

// continuesRow reports whether a gap is padding or an empty cell in a row with bars.
func continuesRow(line, next string, bars, width int) bool {
	switch {
	case next == "" || isRule(line):
		return false
	case bars == 0:
		isRowName := len(line) <= len("state") && !strings.HasSuffix(line, ":") && !strings.HasSuffix(line, ")")
		return width > 0 && isRowName && strings.HasPrefix(next, "|")
	}
	return bars < width && (strings.HasSuffix(line, "|") || strings.HasPrefix(next, "|"))
}
