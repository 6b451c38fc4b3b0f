package exact

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

func (r *reading) name(word string) string {
	name, ok := nameOf(word)
	if !ok {
		r.depart()
	}
	return name
}

func (r *reading) names(cell []string) []string {
	names := make([]string, len(cell))
	for i, word := range cell {
		names[i] = r.name(word)
	}
	return names
}

// phrase gives the words of a cell as one text.
func (r *reading) phrase(cell []string) string { return strings.Join(r.names(cell), " ") }

// only gives the one word of a cell, and reports false if it is empty.
func (r *reading) only(cell []string) (string, bool) {
	if len(cell) > 1 {
		r.depart()
	}
	if len(cell) == 0 {
		return "", false
	}
	return cell[0], true
}

func (r *reading) whole(cell []string) (int, bool) {
	word, ok := r.only(cell)
	n, isNumber := numberOf(word)
	if ok && !isNumber {
		r.depart()
	}
	return n, isNumber
}

func numberOf(word string) (int, bool) {
	n, err := strconv.Atoi(word)
	return n, err == nil && isDigits(word)
}

func isDigits(word string) bool { return word != "" && strings.Trim(word, "0123456789") == "" }

// symbol takes only a quoted word for a foreign symbol. A bare one was typed by hand, and may be several.
func (r *reading) symbol(word string) lr.Symbol {
	x, known := r.Lookup(r.name(word))
	if known {
		return x
	}
	if !isQuoted(word) {
		r.depart()
	}
	return answer.Foreign
}

// known gives the one symbol of a cell, and reports whether the grammar has it.
func (r *reading) known(cell []string) (lr.Symbol, bool) {
	word, ok := r.only(cell)
	if !ok {
		return answer.Foreign, false
	}
	x := r.symbol(word)
	return x, x != answer.Foreign
}

// symbols gives nil for an empty cell, and an empty list for ε.
func (r *reading) symbols(cell []string) []lr.Symbol {
	if len(cell) == 0 {
		return nil
	}
	symbols := make([]lr.Symbol, 0, len(cell))
	for _, word := range cell {
		if word != epsilon {
			symbols = append(symbols, r.symbol(word))
		}
	}
	return symbols
}

func (r *reading) members(cell []string) answer.Set {
	set := answer.Set{Pos: r.at.pos}
	for _, word := range cell {
		if word == epsilon || word == emptySet {
			set.Epsilon = set.Epsilon || word == epsilon
		} else if x := r.symbol(word); x != answer.Foreign {
			set.Members.Add(x)
		} else {
			set.Foreign = append(set.Foreign, r.name(word))
		}
	}
	return set
}

// sides parts a production at its arrow, and reports false if the cell is empty.
func (r *reading) sides(cell []string) (head string, body []string, ok bool) {
	if len(cell) < 2 || cell[1] != arrow {
		if len(cell) > 0 {
			r.depart()
		}
		return "", nil, false
	}
	return cell[0], slices.DeleteFunc(slices.Clone(cell[2:]), func(word string) bool { return word == epsilon }), true
}

func (r *reading) rule(cell []string) (answer.Rule, bool) {
	head, body, ok := r.sides(cell)
	if !ok {
		return answer.Rule{}, false
	}
	rule := answer.Rule{Pos: r.at.pos, Prod: answer.NoProduction, Head: r.symbol(head), Body: r.symbols(body)}
	if r.isAdded(rule) {
		rule.Head, rule.Body = r.AddedStart(), rule.Body[:1]
	}
	if rule.Head != answer.Foreign && !r.IsTerminal(rule.Head) {
		for _, p := range r.ProductionsOf(rule.Head) {
			if slices.Equal(r.Productions()[p].Body, rule.Body) {
				rule.Prod, rule.Text = p, r.ProductionString(p)
				return rule, true
			}
		}
	}
	if rule.Text = r.name(head) + " → " + r.phrase(body); len(body) == 0 {
		rule.Text += epsilon
	}
	return rule, true
}

// isAdded reports whether a rule leads from a fresh symbol to the start symbol, with or without the end marker.
func (r *reading) isAdded(rule answer.Rule) bool {
	isFresh := rule.Head == answer.Foreign || rule.Head == r.AddedStart()
	return isFresh && (slices.Equal(rule.Body, []lr.Symbol{r.Start()}) || slices.Equal(rule.Body, []lr.Symbol{r.Start(), lr.End}))
}

// item takes a production with no dot, or with several, for an item that the grammar does not have.
// The dot of S' → S $ • is past the end of its rule.
func (r *reading) item(cell []string) (answer.Item, bool) {
	head, body, ok := r.sides(cell)
	if !ok {
		return answer.Item{}, false
	}
	symbols := slices.DeleteFunc(slices.Clone(body), func(word string) bool { return word == dot })
	rule, _ := r.rule(append([]string{head, arrow}, symbols...))
	it := answer.Item{Rule: rule, Dot: max(slices.Index(body, dot), 0)}
	if len(body)-len(symbols) != 1 {
		it.Prod, it.Dot = answer.NoProduction, min(it.Dot, len(it.Body))
	}
	if it.Prod != answer.NoProduction {
		it.Text = r.ItemString(lr.Item{Prod: it.Prod, Dot: min(it.Dot, len(it.Body))})
		if it.Prod == 0 && len(symbols) > 1 && r.hasLookaheads() {
			it.Lookaheads, it.HasLookaheads = lr.SetOf(lr.End), true
		}
		return it, true
	}
	it.Text = r.name(head) + " →"
	for _, word := range body {
		if word != dot {
			word = r.name(word)
		}
		it.Text += " " + word
	}
	return it, true
}

func (r *reading) hasLookaheads() bool {
	return r.question.Method == lr.LR1 || r.question.Method == lr.LALR
}

func (r *reading) actions(cell []string) []answer.Action {
	if len(cell) == 0 {
		return nil
	}
	var actions []answer.Action
	for _, words := range split(cell, or) {
		actions = append(actions, r.action(words))
	}
	return actions
}

// soleAction gives the action of a step, which may be left out.
func (r *reading) soleAction(cell []string) answer.Action {
	actions := r.actions(cell)
	if len(actions) > 1 {
		r.depart()
	}
	if len(actions) == 0 {
		return answer.Action{}
	}
	return actions[0]
}

func (r *reading) action(words []string) answer.Action {
	if len(words) != 1 {
		rule, ok := r.rule(words)
		if !ok {
			r.depart()
		}
		return answer.Action{Kind: answer.Reduce, Rule: &rule, Text: rule.Text}
	}
	word := words[0]
	a := answer.Action{Kind: answer.Move, Text: word}
	number, isNumber := numberOf(strings.TrimPrefix(word, "r"))
	switch {
	case word == accept:
		a.Kind = answer.Accept
	case word == reject:
		a.Kind = answer.Reject
	case word == "s" || word == match:
	case word == "r":
		a.Kind = answer.Reduce
	case isNumber && (word[0] == 'r' || r.question.Method == lr.LL1):
		a.Kind, a.Number, a.HasNumber = answer.Reduce, number, true
	case isDigits(word):
		a.Target = r.labels.of(word)
	case word[0] == 's' || word[0] == 'g':
		name := r.name(word[1:])
		a.Target, a.Text = r.labels.of(name), word[:1]+name
	default:
		r.depart()
	}
	return a
}
