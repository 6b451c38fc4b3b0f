package notation

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/vocab"
)

// withoutIdleHeads leaves out the running heads and feet of a file, unless one could be part of an answer.
// Read as lines, a name could be taken for an answer in words, and a page number for a heading.
func (r *Reader) withoutIdleHeads(blocks []document.Block) []document.Block {
	isHead := func(b document.Block) bool { return b.Kind == document.RunningHead }
	answers := func(b document.Block) bool { return isHead(b) && r.mayAnswer(&b) }
	if slices.ContainsFunc(blocks, answers) {
		return blocks
	}
	return slices.DeleteFunc(blocks, isHead)
}

// particulars matches what looks like notation and is not: a student's number with its label, a year or a date, and a name after an initial.
var particulars = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`((?i:\b(no|id))\.? ?[=:]? ?)?[\pL\d./-]*\d{4}[\d./-]*|\b\p{Lu}\. ?\p{Lu}\p{Ll}+`)
})

// mayAnswer reports whether a line says more than a name, a date, a number or a title does.
func (r *Reader) mayAnswer(block *document.Block) bool {
	line := folded(block)
	line.Text = particulars().ReplaceAllString(line.Text, " ")
	text := r.outliner.WithoutLabel(line).Text
	look := ink.Glance(ink.Tokens(nil, r.outliner.Lexicon(), text))
	isBrief := look.Prose == 0 && look.Has(ink.Symbols, ink.Stranger, ink.State, ink.Action)
	isLabelled := text != line.Text && isBrief
	return isLabelled || holdsFormula(&look, text) || makesClaim(&look)
}

// holdsFormula does not go by symbols and numbers alone, which initials and dates are too.
func holdsFormula(look *ink.Look, text string) bool {
	isEquation := strings.Contains(text, "=") && look.Has(ink.Symbols, ink.State, ink.Action)
	isSet := look.Senses.Has(vocab.First|vocab.Follow|vocab.Nullable) && look.Has(ink.Symbols) && look.Prose <= 1
	isRow := look.Has(ink.Action) && look.Count(ink.Action, ink.State, ink.Number) > 1 && look.Prose == 0
	hasSign := look.Has(ink.Arrow, ink.Derives, ink.Brace)
	return hasSign || isEquation || isSet || isRow
}

func makesClaim(look *ink.Look) bool {
	shape := look.Shape()
	mayBeName := look.Has(ink.Stranger) && !look.Has(ink.Method) // as "Si" is in "Li Si"
	isVerdict := shape.Has(ledger.Verdict) && look.Senses.Has(vocab.Is|vocab.Not|vocab.Yes|vocab.No) && !mayBeName
	isSpecific := look.Has(ink.Symbols, ink.State, ink.Action) || look.Senses.Has(vocab.State)
	isSentence := look.Senses.Has(vocab.Is|vocab.Because) && (isSpecific || look.Prose > 3)
	return isVerdict || isSentence || isSpecific && shape.Has(ledger.Conflict|ledger.Merge|ledger.Handle|ledger.Retraction)
}
