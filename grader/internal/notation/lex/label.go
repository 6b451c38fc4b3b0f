package lex

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A Label is a state's name as it was found.
type Label struct {
	Key    answer.Label
	Name   string // as written, without a word such as "state"
	Prefix string // the letters before its number
	Worded bool   // such a word came before it
}

// Bare reports whether the label is a number with nothing to say that it names a state.
func (l Label) Bare() bool { return l.Prefix == "" && !l.Worded && isDigit(rune(l.Name[0])) }

// Parts gives the numbers of a merged name such as "I3-6".
func Parts(key answer.Label) (parts []answer.Label) {
	for part := range strings.SplitSeq(string(key), "-") {
		parts = append(parts, answer.Label(part))
	}
	return parts
}

// The signs between the numbers of a merged name, and those of them that could not part two names.
const (
	anyJoiner    = "-_/,+&"
	singleJoiner = "-_"
)

// Label reads a state's name: "3", "I3", "q_3", "stato 3", "I3-6", or one of StateNames.
func (c *Cursor) Label() (Label, bool) { return c.label(anyJoiner) }

// SingleLabel reads a name that is not joined to a second number by a comma or a sign.
func (c *Cursor) SingleLabel() (Label, bool) { return c.label(singleJoiner) }

func (c *Cursor) label(joiners string) (Label, bool) {
	if c.StateNames == nil && !nearsDigit(c.Rest()) {
		return Label{}, false
	}
	ahead := *c
	worded := ahead.stateWord()
	bracketed := worded && ahead.Eat("[")
	label, ok := ahead.numbered(joiners)
	if bracketed && (!ok || !ahead.Eat("]")) {
		return Label{}, false
	}
	if !ok {
		word := ahead.Word()
		if !c.StateNames[word] {
			return Label{}, false
		}
		label = Label{Key: answer.Label(word), Name: word}
	}
	label.Worded = worded
	*c = ahead
	return label, true
}

// nearsDigit is a quick test that most text fails: a number comes before anything that no name can hold.
func nearsDigit(text string) bool {
	for i := range min(len(text), 32) {
		switch b := text[i]; {
		case isDigit(rune(b)):
			return true
		case holds("-,=:)", b), b == "→"[0]:
			return false
		}
	}
	return false
}

func (c *Cursor) stateWord() bool {
	ahead := *c
	if word := ahead.Letters(); len(word) < 3 || !vocab.Of(word).Has(vocab.State) || c.StateNames[word] {
		return false
	}
	ahead.Eat("态")
	ahead.Eat("n.", "no.", "No.", "nr.", "Nr.", "n°", "nº", "#", "_")
	*c = ahead
	return true
}

func (c *Cursor) numbered(joiners string) (Label, bool) {
	ahead := *c
	ahead.Space()
	start := ahead.At
	prefix := ahead.run(isLetter)
	if !isStatePrefix(prefix) {
		return Label{}, false
	}
	closer := ahead.subscript(prefix)
	if !isDigit(ahead.touching()) {
		return Label{}, false
	}
	key := trimZeros(ahead.Digits())
	for ahead.joiner(joiners, prefix) {
		key += "-" + trimZeros(ahead.Digits())
	}
	if closer != "" && !ahead.Eat(closer) {
		return Label{}, false
	}
	key += ahead.suffix(prefix)
	if !ahead.AtBoundary() {
		return Label{}, false
	}
	*c = ahead
	return Label{Key: answer.Label(key), Name: c.Text[start:c.At], Prefix: prefix}, true
}

func isStatePrefix(letters string) bool {
	return len(letters) <= 1 || len(letters) <= 3 && slices.Contains([]string{"cc", "st", "is", "it"}, strings.ToLower(letters))
}

// subscript reads what may part a prefix from its number, and gives the bracket that must close it.
func (c *Cursor) subscript(prefix string) (closer string) {
	if prefix == "" {
		return ""
	}
	if c.touching() == '_' {
		c.At++
	}
	switch next := c.touching(); {
	case next == '{':
		closer = "}"
	case next == '(' && prefix == "I":
		closer = ")"
	case next == '[' && prefix == "I":
		closer = "]"
	case next == ' ' && prefix == "I" && !c.Names("I"):
	default:
		return ""
	}
	c.At++
	return closer
}

// joiner reads the sign between two numbers of a merged name, as in "I3-6" or "I3/I6".
func (c *Cursor) joiner(joiners, prefix string) bool {
	sign := c.touching()
	if isList := sign == ',' && prefix == ""; isList || !strings.ContainsRune(joiners, sign) {
		return false
	}
	ahead := *c
	ahead.At++
	if repeats := prefix == "I" && ahead.touching() == 'I'; repeats && sign != ',' && sign != '+' {
		ahead.At++
	}
	if !isDigit(ahead.touching()) {
		return false
	}
	*c = ahead
	return true
}

// suffix reads the primes or the letter of a name such as "I3'" or "I3b".
func (c *Cursor) suffix(prefix string) string {
	start := c.At
	if next := c.touching(); prefix != "" && next >= 'a' && next <= 'd' {
		if c.At++; !c.AtBoundary() {
			c.At--
		}
	}
	for c.touching() == '\'' {
		c.At++
	}
	return c.Text[start:c.At]
}

func trimZeros(digits string) string {
	if trimmed := strings.TrimLeft(digits, "0"); trimmed != "" {
		return trimmed
	}
	return "0"
}

// Meant gives the label that a name stands for: itself, or the merged name with the same digits or with it as a part.
func Meant(name answer.Label, labels []answer.Label) answer.Label {
	if slices.Contains(labels, name) {
		return name
	}
	for _, label := range labels {
		if DigitsOf(label) == DigitsOf(name) || slices.Contains(Parts(label), name) {
			return label
		}
	}
	return name
}

// DigitsOf gives a merged name without its dashes.
func DigitsOf(label answer.Label) string { return strings.ReplaceAll(string(label), "-", "") }

// Arguments reads "[2, a]" or "(I2, a)", where several symbols may share the state: "[2, a/b]".
func (c *Cursor) Arguments() (state Label, symbols []lr.Symbol, ok bool) {
	if !c.Sees("([") {
		return state, nil, false
	}
	for _, joiners := range [...]string{anyJoiner, singleJoiner} {
		ahead := *c
		closer := ")"
		if ahead.Rune() == '[' {
			closer = "]"
		}
		enclosed := ahead.Eat("(")
		if state, ok = ahead.label(joiners); !ok || enclosed && !ahead.Eat(")") {
			continue
		}
		if !ahead.Eat(",", ";", ":", "][") {
			continue
		}
		one := ahead
		if symbol, ok := one.WholeSymbol(); ok && one.Eat(closer) {
			*c = one
			return state, []lr.Symbol{symbol}, true
		}
		members, bracketed := ahead.Bracketed()
		if !bracketed {
			members = ahead.List(closer)
		}
		if members.Symbols.Len() > 1 && ahead.Eat(closer) {
			*c = ahead
			return state, slices.Collect(members.Symbols.All()), true
		}
	}
	return state, nil, false
}
