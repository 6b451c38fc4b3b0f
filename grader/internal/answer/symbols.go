package answer

import (
	"lrgrade/grader/internal/document"
	"lrgrade/lr"
)

// Foreign stands for a symbol that the grammar does not have.
const Foreign lr.Symbol = -1

// NoProduction is the Prod of a rule that the grammar does not have.
const NoProduction lr.ProdID = -1

// Sets are FIRST or FOLLOW sets: the last version of each, asked for or not.
type Sets struct {
	Sets []Set
}

// A Set is the FIRST or FOLLOW set of one symbol.
type Set struct {
	Pos     document.Pos
	Of      lr.Symbol
	Members lr.Set   // may hold nonterminals, if the student wrote them
	Epsilon bool     // ε is a member or, for FIRST, the symbol is called nullable beside it
	Foreign []string // members that are no symbol of the grammar
}

// Nullable holds the symbols that the student calls nullable, which may be none.
type Nullable struct {
	Symbols lr.Set
}

// A Rule is a production as written, which need not be one of the grammar's.
type Rule struct {
	Pos  document.Pos
	Prod lr.ProdID // or NoProduction
	Head lr.Symbol // may be Foreign, as may the symbols of Body
	Body []lr.Symbol
	Text string // normalised, such as "S → x A"; an item's has its dot
}

// Rules is a restated grammar. A rule from a fresh symbol to the start symbol is production 0.
type Rules struct {
	Rules []Rule
}

// A Derivation is a list of sentential forms in the order written, forwards or
// reversed. A student who lists only the productions used has Rules instead.
type Derivation struct {
	Forms []Form
	Rules []Rule
}

// A Form is one sentential form.
type Form struct {
	Pos     document.Pos
	Symbols []lr.Symbol
}

// A Handle is the part of a sentential form that the student would reduce.
type Handle struct {
	None    bool        // the student says that there is no handle
	Symbols []lr.Symbol // the right side
	Rule    *Rule       // the production, if named
	Start   int         // how many symbols of the form precede it, or -1 if not said
}

// Grammar is a grammar of the student's own.
type Grammar struct {
	Grammar *lr.Grammar
}

// Choice holds the options chosen, spelled as the rubric spells them where it lists them.
type Choice struct {
	Options []string
}

// Prose is an answer that only a person can mark. Its text is Answer.Text.
type Prose struct{}
