package sets

import (
	"cmp"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// bareSets reads a line such as "A: {b, d}" or "FOLLOW: S = {$}, A = {b}", which names no function for each set.
func (r *reader) bareSets(i int) bool {
	c, function := r.Read(r.Lines[i].Text), r.function
	c.EatAll(bullets)
	if r.isProduction(c) {
		return false
	}
	if named, ok := r.title(&c); ok {
		function = cmp.Or(named, function)
	}
	if c.EatOne(`"〃`); c.Sees("(") && len(r.sets) > 0 && r.sets[len(r.sets)-1].To == i-1 {
		function = r.sets[len(r.sets)-1].Function // the function is named once, over several arguments
	}
	var found []*Set
	printed := c.Eat("{") // as a program prints a map
	for start := 0; !c.Done() && (!printed || !c.Eat("}")); start = c.At {
		subjects := r.bareSubjects(&c)
		if subjects == nil {
			return false
		}
		read := r.bareValue(&c)
		if read.standing == Unreadable || r.holdsNonterminal(read.Symbols) {
			return false
		}
		for _, of := range subjects {
			set := read.set(r.PieceAt(i), Reference{Function: function, Of: of}, read.standing, c.Text)
			set.Claim(i, start, c.At)
			found = append(found, set)
		}
		if c.EatAll(",;./|"); c.Sees("(") || c.Eat("//") {
			break
		}
	}
	if function == functions || len(found) == 0 {
		return false
	}
	r.sets = append(r.sets, found...)
	return true
}

// isProduction tells an item or one of the grammar's productions from a set after an arrow, such as "B → b, ε".
func (r *reader) isProduction(c lex.Cursor) bool {
	arrow := c.StartsRule()
	if !arrow && !strings.Contains(c.Text, " .") && !strings.ContainsAny(c.Text, "@•") {
		return false
	}
	w, ok := c.Rule()
	switch {
	case !arrow:
		return w.Dotted && w.Prod != answer.NoProduction // "T: id .", as Bison prints it
	case strings.Contains(c.Text, "•"), w.Dotted:
		return true
	case !ok || w.Prod == answer.NoProduction:
		return false
	case c.Done() || c.Sees("|"):
		return true
	}
	listGoesOn := !r.Names(",") && c.Eat(",") && !c.List("").IsEmpty()
	return r.function == 0 && (!listGoesOn || !c.Done())
}

// bareSubjects reads "A", "A, B", "A = B" or "F(A)".
func (r *reader) bareSubjects(c *lex.Cursor) []lr.Symbol {
	c.Eat("F(", "(")
	subjects := r.nonterminals(c)
	c.Eat(")")
	for equal := *c; subjects != nil && equal.Eat("="); *c = equal {
		other, ok := r.nonterminal(&equal)
		if !ok || !equal.Sees("=") {
			break
		}
		subjects = append(subjects, other)
	}
	return subjects
}

// bareValue reads the ": {b, d}" or "= b d" after them.
func (r *reader) bareValue(c *lex.Cursor) chain {
	start := *c
	arrow := c.AnyArrow()
	dash := !r.Names("-") && c.Eat("- ")
	leader := c.Eat("..") && c.EatAll(".")
	isLinked := arrow || dash || leader
	parted := isLinked || c.EatOne("=:|")
	if cell := *c; !parted && cell.Space() < 2 && !c.Sees("{") {
		return chain{}
	}
	if name := *c; name.Keyword(functions) && !r.Names(strings.TrimSpace(c.Text[c.At:name.At])) {
		return chain{} // the line names its function after all
	}
	link := r.linkAt(start, *c)
	read := r.bareCell(c, arrow)
	for read.standing == Stated && strings.HasPrefix(c.Text[c.At:], "\t") {
		// Further cells are the rounds of the calculation, as long as each holds the one before.
		next := *c
		round := r.bareCell(&next, false)
		if round.standing != Stated || r.holdsNonterminal(round.Symbols) || read.Symbols.Minus(round.Symbols).Len() > 0 {
			break
		}
		read, *c = round, next
	}
	read.link = link
	return read
}

func (r *reader) bareCell(c *lex.Cursor, arrow bool) chain {
	if c.Sees("{∅") && !r.Names("{") {
		return r.chain(c)
	}
	members, ok := c.Bracketed()
	if !ok {
		skipStress(c)
		// After an arrow, only commas or the end marker tell a list from a right side.
		members, ok = r.unbracketed(c)
		lists := members.Symbols.Has(lr.End) || !r.Names(",") && strings.Contains(c.Text, ",")
		ok = ok && (!arrow || lists)
	}
	if !ok {
		return chain{}
	}
	return chain{value: value{Members: members}, standing: Stated}
}

// title reads the "FOLLOW:", "Follow sets =" or "Answer:" before a list of sets.
func (r *reader) title(c *lex.Cursor) (function vocab.Sense, ok bool) {
	ahead := *c
	for word := ahead.Letters(); len(word) > 2 && !r.Names(word); word = ahead.Letters() {
		if function |= vocab.Of(word) & functions; (function != 0 || vocab.Of(word).Has(vocab.Question)) && ahead.EatOne(":=") {
			*c = ahead
			return function, true
		}
	}
	return 0, false
}

// guideSet reads "SELECT(A → a) = {a}", whatever the function is called. It is the set of a production, and of no symbol.
func (r *reader) guideSet(i int) {
	c := r.Read(r.Lines[i].Text)
	c.EatAll(bullets)
	if c.Word() == "" || !c.Eat("(") || !c.StartsRule() {
		return
	}
	if w, ok := c.Rule(); !ok || w.Dotted || !c.Eat(")") {
		return
	}
	if c.Eat("=") && c.Sees("{") {
		read := r.chain(&c)
		set := read.set(r.PieceAt(i), Reference{Function: vocab.First, Of: answer.Foreign}, read.standing, c.Text)
		set.Claim(i, 0, c.At)
		r.sets = append(r.sets, set)
	}
}
