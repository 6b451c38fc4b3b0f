package predictive

import (
	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/lr"
)

// A field is a stack or an input.
type field struct {
	symbols      []lr.Symbol
	ended        bool            // it has an end marker
	top          answer.StackEnd // the side away from that
	nonterminals bool
}

func readField(lexicon *lex.Lexicon, text string) (field, bool) {
	var f field
	for c := lexicon.Read(text); !c.Done(); {
		symbol, ok := c.Symbol()
		switch {
		case !ok && (c.Epsilon() || c.EatOne(`,[]"-⟦⟧∅`)):
		case !ok, f.top == answer.LeftEnd, symbol == lr.End && f.ended:
			return f, false
		case symbol == lr.End && len(f.symbols) > 0:
			f.ended, f.top = true, answer.LeftEnd
		case symbol == lr.End:
			f.ended = true
		default:
			f.symbols, f.nonterminals = append(f.symbols, symbol), f.nonterminals || lexicon.IsNonterminal(symbol)
		}
	}
	if f.ended && f.top == answer.UnsaidEnd && len(f.symbols) > 0 {
		f.top = answer.RightEnd
	}
	return f, true
}

func (f field) isInput() bool { return !f.nonterminals && f.top != answer.RightEnd }

func isFirstStack(lexicon *lex.Lexicon, text string) bool {
	const longest = 64
	if text == "" || len(text) > longest {
		return false
	}
	f, ok := readField(lexicon, text)
	g := lexicon.Grammar
	isSingle := ok && len(f.symbols) == 1
	return isSingle && (f.symbols[0] == g.Start() || f.symbols[0] == g.AddedStart())
}

func isFirstInput(lexicon *lex.Lexicon, text string) bool {
	f, ok := readField(lexicon, text)
	isFilled := f.ended || len(f.symbols) > 0
	return ok && f.isInput() && isFilled
}
