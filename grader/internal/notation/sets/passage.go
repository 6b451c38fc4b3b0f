package sets

import (
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// longestSet is how many lines one statement may run over.
const longestSet = 12

// A passage is a line, joined with those that carry on its last statement.
type passage struct {
	text  string
	parts []part
}

// A part is a line of a passage.
type part struct{ line, start, end int }

func (r *reader) passage(i int) passage {
	p := passage{r.Lines[i].Text, []part{{i, 0, len(r.Lines[i].Text)}}}
	for next := i + 1; next < min(len(r.Lines), i+1+longestSet); next++ {
		line := &r.Lines[next]
		if line.Blank() {
			continue
		}
		if line.Section != r.Lines[i].Section || line.IsOwned() || !r.carriesOn(strings.TrimSpace(p.text), strings.TrimSpace(line.Text)) {
			break
		}
		// The indent is left out, as a wide gap ends a list.
		more := strings.TrimLeft(line.Text, " \t")
		p.text += " " + more
		p.parts = append(p.parts, part{next, len(p.text) - len(line.Text), len(p.text)})
	}
	return p
}

// carriesOn reports whether a line is the rest of the text above it.
func (r *reader) carriesOn(above, line string) bool {
	if c := r.Read(line); r.opensStatement(&c) {
		return false
	}
	if c := r.Read(line); r.Names("=") && c.Eat("=") && c.Keyword(vocab.Is|vocab.Filler) {
		return c.Done() || c.Sees(",") // not so "= is in FOLLOW(L) because…"
	}
	unclosed := func(text string) bool { return strings.Count(text, "{") > strings.Count(text, "}") }
	switch last := lex.LastRune(above); {
	case unclosed(above) && !r.Names("{") && !unclosed(line),
		strings.HasPrefix(line, "{") && (lex.OneOf(last, "=:") || r.isName(above)),
		strings.HasPrefix(line, "="), strings.HasPrefix(line, "∪"), last == "∪":
		return true
	case strings.HasPrefix(line, "("):
		word := above[strings.LastIndexAny(above, " \t")+1:]
		c := r.Read(word + line)
		return r.opensStatement(&c)
	case last == ",", last == ":" && r.isName(strings.TrimSuffix(above, ":")):
		c := r.Read(line)
		members := c.List("")
		return members.Symbols.Len() > 0 && c.Done() && !r.holdsNonterminal(members.Symbols)
	}
	return false
}

// isName reports whether a text is the name of a set and nothing else.
func (r *reader) isName(text string) bool {
	c := r.Read(text)
	_, ok := r.call(&c)
	return ok && c.Done()
}

// claim gives a piece some bytes of the passage.
func (p *passage) claim(piece *ink.Piece, from, to int, role ledger.Role) {
	above := 0
	for _, part := range p.parts {
		if first, last := max(from, above, part.start), min(to, part.end); first < last {
			piece.Claims = append(piece.Claims, ink.Claim{Line: part.line, From: first - part.start, To: last - part.start, Role: role})
			piece.To = max(piece.To, part.line)
		}
		above = part.end + 1
	}
}
