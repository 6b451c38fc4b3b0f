package rewritten

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// readLine reads the rules that open a line. Any other line is words, which end a version.
func (r *reader) readLine(i int) {
	line := &r.page.Lines[i]
	c := r.Read(line.Text)
	r.skipLead(&c)
	written := r.readRules(&c, i)
	rest := strings.TrimSpace(c.Rest())
	isSentence := r.isWord(c) && !r.offersMore(rest)
	wavers := r.found != nil && (lex.Hedges(line.Text) || r.offersMore(line.Text))
	if wavers || written != nil && r.offersMore(rest) {
		r.begin(i)
		r.found.Doubt(answer.Rival, line.Pos, line.Text)
	}
	if written == nil || isSentence {
		r.block++
		if written != nil && r.found != nil {
			r.found.Guess(line.Pos, line.Text)
		}
		return
	}
	r.begin(i)
	r.found.To = i
	r.found.Claim(i, 0, c.At)
	goesOn := rest != "" && !r.isRemark(c) || strings.HasSuffix(line.Text[:c.At], "..")
	if goesOn || strikesOut(rest) || r.rules > mostRules {
		r.found.Doubt(answer.Unread, line.Pos, line.Text)
	}
	for _, d := range written {
		r.define(d)
	}
}

// strikesOut reports whether a short remark takes back the rule before it: "(removed)", "(not needed)".
func strikesOut(remark string) bool {
	c := lex.Plain(strings.TrimLeft(remark, "([/*-<←%# "))
	first, second := c.Letters(), c.Letters()
	if strings.Trim(c.Rest(), ")].") != "" {
		return false
	}
	if second != "" {
		return vocab.CueOf(first).Has(vocab.Negation) && !vocab.CueOf(second).Has(vocab.Flaw|vocab.Changes)
	}
	return vocab.CueOf(first).Has(vocab.Excludes) || vocab.Of(first).Has(vocab.Discard)
}

func (r *reader) begin(i int) {
	if r.found == nil {
		r.found = &Found{Piece: r.page.PieceAt(i)}
	}
}

// offersMore reports whether a text opens with "or".
func (r *reader) offersMore(text string) bool {
	c := lex.Plain(text)
	c.EatAll("(,")
	word := c.Letters()
	return !r.Names(word) && (vocab.Of(word).Has(vocab.Or) || strings.HasPrefix(strings.ToLower(word), "alternativ"))
}

// skipLead moves past a number, a bullet or some words with a colon, if a rule follows.
func (r *reader) skipLead(c *lex.Cursor) {
	ahead := *c
	ahead.EatAll("0123456789.():-*•{⇒")
	if r.startsRule(ahead) {
		*c = ahead
		return
	}
	if at := strings.Index(c.Text, ":"); at >= 0 && !strings.HasPrefix(c.Text[at:], "::=") {
		ahead.At = at + 1
		ahead.Eat("{")
		if r.startsRule(ahead) {
			*c = ahead
			r.block++
		}
	}
}

func (r *reader) startsRule(c lex.Cursor) bool {
	symbol, ok := c.WholeSymbol()
	return ok && r.IsNonterminal(symbol) && c.Arrow()
}

// readRules reads as many rules as follow each other. A line that opens with a bar goes on with the rule above.
func (r *reader) readRules(c *lex.Cursor, line int) []*definition {
	var written []*definition
	if n := len(r.definitions); n > 0 && r.definitions[n-1].block == r.block && c.Eat("|") {
		written = append(written, &definition{head: r.definitions[n-1].head, bodies: r.bodies(c), block: r.block, paragraph: r.paragraph, line: line, goesOn: true})
	}
	for {
		ahead := *c
		ahead.EatAll(",;.")
		// "becomes", or an arrow, leads from the old rule to the new.
		leads := len(written) > 0 && !r.offersMore(ahead.Rest())
		if leads && !ahead.Eat("⇒", "=>", "==>") {
			leads = r.isWord(ahead) && ahead.Word() != ""
		}
		ahead.Eat(":")
		if !r.startsRule(ahead) {
			c.EatAll(",;.}")
			return written
		}
		if leads {
			r.block++
		}
		head, _ := ahead.WholeSymbol()
		ahead.Arrow()
		*c = ahead
		written = append(written, &definition{head: r.Grammar.Name(head), bodies: r.bodies(c), block: r.block, paragraph: r.paragraph, line: line})
	}
}

// bodies reads alternatives. One that is left empty is ε.
func (r *reader) bodies(c *lex.Cursor) [][]string {
	bodies := [][]string{nil}
	for !c.Done() && !r.endsRule(*c) {
		if c.Eat("|") {
			bodies = append(bodies, nil)
			continue
		}
		ahead := *c
		symbol, ok := ahead.Symbol()
		if ok && symbol != lr.End {
			last := &bodies[len(bodies)-1]
			*last = append(*last, r.Grammar.Name(symbol))
		} else if ok || !ahead.Epsilon() {
			break
		}
		*c = ahead
	}
	r.rules += len(bodies)
	return bodies
}

// endsRule reports whether another rule or a remark comes next, though it may begin with a symbol.
func (r *reader) endsRule(c lex.Cursor) bool {
	ahead := c
	parted := ahead.EatOne(",;")
	nextRule := (ahead.Space() > 0 || parted) && r.startsRule(ahead)
	return nextRule || strings.HasPrefix(c.Text[c.At:], " ") && r.isRemark(c)
}

// isRemark reports whether a comment, some words in brackets or a rule's number come next.
func (r *reader) isRemark(c lex.Cursor) bool {
	if c.Eat("//", "/*", "--", "<-", "←", "%", "# ") {
		return r.isWord(c) || c.Done()
	}
	if !c.EatOne("([") {
		return false
	}
	digits := c.Digits()
	isNumber := digits != "" && !r.Splits(digits)
	if r.isWord(c) {
		return true
	}
	return isNumber && c.EatOne(")]") && c.Done()
}

// isWord reports whether a word of prose comes next.
func (r *reader) isWord(c lex.Cursor) bool {
	word := c.Letters()
	isLower := word == strings.ToLower(word) || len(word) > 3 && word[1:] == strings.ToLower(word[1:])
	isFormal := r.Splits(word) || vocab.Of(word).Has(vocab.Epsilon)
	return len(word) > 1 && isLower && !isFormal
}
