package sentence

import (
	"strings"

	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// derives reads the arrow of a step, with its "rm", its star or its production's number.
func derives(c *lex.Cursor) bool {
	numbered := *c
	noted := numbered.EatOne("=-") && (numbered.Eat("rm", "dx") || numbered.EatAll("(0123456789)"))
	if noted && numbered.AnyArrow() { // "=2=>"
		*c = numbered
		return true
	}
	if !c.AnyArrow() && !c.Eat("⇐", "<==", "<=", "←", "<-", "⊢", "↑", "⇑", "⇓") {
		return false
	}
	c.EatAll("_^")
	for _, note := range []string{"rm", "dx", "{rm}", "(rm)", "[rm]", "r ", "R ", "d ", "D ", "lm", "sx", "{lm}", "(lm)", "[lm]", "l ", "L "} {
		if _, splits := c.Split(note); !splits && c.Eat(note) {
			break
		}
	}
	number := *c
	opened := number.EatAll("([{")
	digits := number.Digits()
	closed := !opened || number.EatOne(")]}")
	if closed && digits != "" && !c.Names(digits[:1]) {
		*c = number
	}
	return true
}

func derivesNext(c lex.Cursor) bool { return derives(&c) }

func hasStep(text string) bool {
	return strings.ContainsAny(text, "⇒⇐") || strings.Contains(text, "=>") || strings.Contains(text, "<=")
}

// form reads a sentential form. start is where its marked part begins, or -1, and length how long that is.
func (p *Passage) form(c *lex.Cursor) (symbols []lr.Symbol, start, length int) {
	for start = -1; !p.endsForm(*c, len(symbols) > 0); {
		ahead := *c
		symbol, ok := ahead.Symbol()
		switch {
		case ok && symbol != lr.End:
			symbols = append(symbols, symbol)
		case ok, ahead.Epsilon(), ahead.EatOne(`"'`):
		case start < 0 && ahead.EatOne("⟦[<_("):
			start = len(symbols)
		case start >= 0 && ahead.EatOne("⟧]>_)"):
			length = len(symbols) - start
		default:
			return symbols, start, length
		}
		*c = ahead
	}
	return symbols, start, length
}

// endsForm reports whether a gap, a remark, an arrow or a word comes next.
func (p *Passage) endsForm(c lex.Cursor, begun bool) bool {
	gap := c.Space()
	if remark := c; remark.EatOne("([") {
		numbered := remark.Sees("0123456789") && !p.Names(remark.Rest()[:1])
		return remark.StartsRule() || numbered || p.isWord(remark.Letters())
	}
	words := c
	little := vocab.Of(words.Letters()).Has(vocab.And|vocab.Filler) && p.isWord(words.Letters()) // "Abc e si riduce"
	parted := gap > 2 || gap > 0 && little
	return begun && parted || derivesNext(c)
}

// skipRemark moves past the brackets after a form: with its production or that one's number, or with any words if another step follows.
func skipRemark(c *lex.Cursor) {
	remark := *c
	if !remark.EatOne("([") {
		return
	}
	words := remark
	remark.Digits()
	if remark.Rule(); remark.EatOne(")]") {
		*c = remark
		return
	}
	const longest = 80
	rest := words.Rest()
	end := strings.IndexAny(rest[:min(len(rest), longest)], ")]")
	if end < 0 || hasStep(rest[:end]) || lex.Senses(rest[:end]).Has(vocab.Or|vocab.Retract) {
		return
	}
	if words.At = len(c.Text) - len(rest) + end + 1; derivesNext(words) {
		*c = words
	}
}

func (p *Passage) isForm(text string) bool {
	_, ok := p.Split(text)
	return ok
}

// isWord reports whether some letters are prose, and not symbols.
func (p *Passage) isWord(letters string) bool { return len(letters) > 1 && !p.isForm(letters) }
