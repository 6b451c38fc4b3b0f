// Package page is what the reader of each kind of markup writes on: it builds lines, headings,
// grids and pictures, keeps apart what cannot be seen, and bounds the work for one file.
package page

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup/scan"
)

// Limits on the work for one file, far above what real documents need.
const (
	MaxDepth     = 100
	baseSteps    = 1 << 18
	stepsPerByte = 64
	StepsPerCell = 16 // also for a token made by a macro: both take memory
)

// Underlining marks a handle, so it is kept as a pair of brackets.
const (
	UnderlineOpen  = "⟦"
	UnderlineClose = "⟧"
)

// WideSpace is a gap as wide as that between columns.
const WideSpace = "   "

// Undecodable stands in a line for ink that could not be turned into text.
const Undecodable = "\uFFFD"

// A Page is what every dialect writes on, and holds what they share for one file.
type Page struct {
	sheet
	file    string
	Source  string
	Symbols []string

	Look colour.Look // of the text that is being written

	// Code adds lines in another language, as a fence or a listing holds them.
	Code func(lines []scan.Span, language string)

	unseenText
	steps, depth int
}

// A sheet is the finished blocks and the line that is being written.
type sheet struct {
	Blocks    []document.Block
	open      []byte
	line      int    // the source line of open
	Indent    string // goes before the next text, if that starts a line
	gap       gap
	owedSpace bool // a space came before text that cannot be seen

	captionAt int // from 1: the place in blocks where a caption belongs; 0 for the end
}

// New makes an empty page for a file with this source.
func New(file, source string, symbols []string) *Page {
	return &Page{file: file, Source: source, Symbols: symbols, steps: baseSteps + stepsPerByte*len(source)}
}

// Spend charges for work that is not linear by construction, and reports whether it may go on.
func (p *Page) Spend(steps int) bool {
	p.steps -= steps
	return p.steps >= 0
}

// GiveUp ends the reading, for source that nests or expands past all real use.
func (p *Page) GiveUp() { p.steps = -1 }

// Exhausted reports whether the file has used up its work, so that what was read is void.
func (p *Page) Exhausted() bool { return p.steps < 0 }

// Enter reports whether one more level of nesting is allowed. If so, Leave must follow.
func (p *Page) Enter() bool {
	if p.depth >= MaxDepth {
		p.GiveUp()
	}
	if !p.Spend(1) {
		return false
	}
	p.depth++
	return true
}

// Leave ends a level of nesting.
func (p *Page) Leave() { p.depth-- }

// Index is strings.Index, charged for.
func (p *Page) Index(text, target string) int {
	if p.Exhausted() {
		return -1
	}
	at := strings.Index(text, target)
	if at < 0 {
		p.Spend(len(text) / 8)
	} else {
		p.Spend(at / 8)
	}
	return at
}

// IsSymbol reports whether a grammar of the exam has a symbol of this name.
func (p *Page) IsSymbol(name string) bool { return slices.Contains(p.Symbols, name) }

// IsNonterminal reports whether a name in angle brackets is a symbol, with them or without.
func (p *Page) IsNonterminal(bracketed string) bool {
	return p.IsSymbol(bracketed) || p.IsSymbol(bracketed[1:len(bracketed)-1])
}

// Pos is the place of a line of the source.
func (p *Page) Pos(line int) document.Pos { return document.Pos{File: p.file, Line: line} }

// IsFormOfSymbols reports whether text is made of grammar symbols alone, but for dots and end markers.
func (p *Page) IsFormOfSymbols(text string) bool {
	for text = strings.TrimLeft(text, " .•·$"); text != "" && p.Spend(len(p.Symbols)); text = strings.TrimLeft(text, " .•·$") {
		longest := 0
		for _, symbol := range p.Symbols {
			if strings.HasPrefix(text, symbol) {
				longest = max(longest, len(symbol))
			}
		}
		if longest == 0 {
			return false
		}
		text = text[longest:]
	}
	return true
}
