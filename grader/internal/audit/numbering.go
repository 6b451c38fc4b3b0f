package audit

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// checkNumbering doubts a wrong reduction where ink that was not read may be the student's own list of the productions.
func (p *proof) checkNumbering() {
	if !p.wants.Has(ledger.Cells|ledger.Steps) || !p.lacksReduction() {
		return
	}
	g := p.Question.Grammar
	var lines []*ledger.Line
	shown := map[int]bool{}
	for s := range p.strays() {
		if !s.mayListRule() {
			continue
		}
		for prod, production := range g.Productions() {
			if prod > 0 && spells(s.Signs, g, production) {
				shown[prod], lines = true, append(lines, s.line)
			}
		}
	}
	// Item sets show every production too, but each several times.
	isList := len(slices.Compact(lines)) <= len(g.Productions())
	if isList && len(shown) > 1 && len(shown) == len(g.Productions())-1 {
		p.object(lines[0])
	}
}

func (s stray) mayListRule() bool {
	isNumbered := strings.ContainsAny(s.line.Text, "0123456789")
	if s.Looks.Has(ledger.Rules | ledger.Items) {
		return isNumbered && s.distance <= under
	}
	return s.Role != ledger.Spare && !s.Looks.Has(ledger.Sets|ledger.Steps|ledger.Forms)
}

func (p *proof) lacksReduction() bool {
	for _, row := range p.mark.Detail.Written.Rows {
		for span := range row.Spans() {
			if span.Sign == result.Omitted && !span.Carried && strings.HasPrefix(span.Text, "r") {
				return true
			}
		}
	}
	return false
}

// spells reports whether a text has the symbols of a production, in their order.
func spells(text string, g *lr.Grammar, production lr.Production) bool {
	for _, symbol := range slices.Concat([]lr.Symbol{production.Head}, production.Body) {
		var found bool
		if _, text, found = strings.Cut(text, letters(g.Name(symbol))); !found {
			return false
		}
	}
	return true
}
