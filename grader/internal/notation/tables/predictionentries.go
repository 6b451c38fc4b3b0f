package tables

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/lr"
)

// predictionEntries adds the entries M[A, a] = A → α of a line to the LL(1) table being listed.
func (f *reader) predictionEntries(p *Predictions, i int) *Predictions {
	text := strings.TrimSpace(f.Lines[i].Text)
	name := text[:strings.IndexAny(text+"[", "[(")]
	for name != "" && len(name) < len(text) {
		// A further entry begins as this one does, once this one has its value.
		value := strings.LastIndex(text, name+text[len(name):][:1])
		if value <= 0 || strings.HasSuffix(strings.TrimSpace(text[:value]), "=") {
			break
		}
		p, text = f.predictionEntry(p, i, text[value:]), strings.TrimRight(text[:value], " \t,;")
	}
	return f.predictionEntry(p, i, text)
}

func (f *reader) predictionEntry(p *Predictions, i int, text string) *Predictions {
	line := &f.Lines[i]
	c := f.Read(text)
	var heads, terminals []lr.Symbol
	for {
		ahead := c
		ahead.Word()
		opened := ahead.EatOne("([")
		head, isHead := ahead.WholeSymbol()
		parted := ahead.Eat(",", "][")
		terminal, isTerminal := ahead.WholeSymbol()
		if !opened || !isHead || !parted || !isTerminal || !f.IsNonterminal(head) || !ahead.EatOne(")]") || !ahead.EatOne("=:") {
			break
		}
		heads, terminals, c = append(heads, head), append(terminals, terminal), ahead
	}
	if len(heads) == 0 {
		return p
	}
	if p == nil || p.Section != line.Section {
		p = &Predictions{Piece: f.PieceAt(i)}
		f.Predictions = append(f.Predictions, p)
	}
	p.To = i
	f.ClaimLine(&p.Piece, i)
	for n, head := range heads {
		at := slices.IndexFunc(p.Rows, func(row answer.PredictionRow) bool { return row.Head == head })
		if at < 0 {
			at, p.Rows = len(p.Rows), append(p.Rows, answer.PredictionRow{Pos: line.Pos, Head: head})
		}
		if !slices.Contains(p.Columns, terminals[n]) {
			p.Columns = append(p.Columns, terminals[n])
		}
		f.readPrediction(p, &p.Rows[at], document.Cell{Text: strings.Trim(c.Rest(), "{} "), Pos: line.Pos}, terminals[n])
	}
	return p
}
