package lex

import (
	"slices"
	"strings"

	"lrgrade/lr"
)

// Method reads the name of a method or a class: "SLR", "LALR(1)", "LR0", "LR (1)", "CLR".
func (c *Cursor) Method() (lr.Method, bool) {
	ahead := *c
	name := strings.ToUpper(ahead.Letters())
	if !slices.Contains([]string{"LR", "SLR", "LALR", "CLR", "LL"}, name) {
		return 0, false
	}
	depth := ""
	if bracket := ahead; bracket.EatOne("([") {
		if digits := bracket.Digits(); digits != "" && bracket.EatOne(")]") {
			depth, ahead = digits, bracket
		}
	} else if rest := strings.TrimLeft(ahead.Text[ahead.At:], "-_"); strings.IndexAny(rest, "01") == 0 {
		depth, ahead.At = rest[:1], len(ahead.Text)-len(rest)+1
	}
	var method lr.Method
	switch name + depth {
	case "LR0":
		method = lr.LR0
	case "SLR", "SLR1":
		method = lr.SLR
	case "LALR", "LALR1":
		method = lr.LALR
	case "LR1", "CLR", "CLR1":
		method = lr.LR1
	case "LL1":
		method = lr.LL1
	}
	if method != 0 {
		*c = ahead
	}
	return method, method != 0
}
