package lr

import (
	"fmt"
	"strings"
)

// A Method is a way to build a parsing table, and the class of grammars for
// which it gives no conflict. Each LR class contains those before it.
type Method int

// The methods.
const (
	LR0 Method = iota + 1
	SLR
	LALR
	LR1
	LL1
)

// String gives the textbook name, such as "SLR(1)".
func (m Method) String() string {
	if m < LR0 || m > LL1 {
		return fmt.Sprintf("Method(%d)", int(m))
	}
	return [...]string{"LR(0)", "SLR(1)", "LALR(1)", "LR(1)", "LL(1)"}[m-LR0]
}

// ParseMethod reads "lr0", "slr", "lalr", "lr1", "ll1" or a textbook name, in any case.
func ParseMethod(name string) (Method, error) {
	switch strings.NewReplacer("(", "", ")", "", " ", "").Replace(strings.ToLower(name)) {
	case "lr0":
		return LR0, nil
	case "slr", "slr1":
		return SLR, nil
	case "lalr", "lalr1":
		return LALR, nil
	case "lr1", "clr", "clr1":
		return LR1, nil
	case "ll1":
		return LL1, nil
	}
	return 0, fmt.Errorf("unknown method %q: use lr0, slr, lalr, lr1 or ll1", name)
}

// In reports whether the grammar is in a method's class, that is whether its table has no conflict.
func (g *Grammar) In(m Method) (bool, error) {
	if m == LL1 {
		return !g.PredictTable().HasConflicts(), nil
	}
	if m == LR1 {
		// The smaller automaton often settles it.
		if in, err := g.In(LALR); in || err != nil {
			return in, err
		}
	}
	table, err := g.Table(m)
	if err != nil {
		return false, err
	}
	return len(table.Conflicts()) == 0, nil
}
