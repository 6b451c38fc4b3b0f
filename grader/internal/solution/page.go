package solution

import (
	"lrgrade/grader/internal/phrase"
)

// A page is a document before it is given a format. Its text is plain Unicode.
type page struct {
	lang   phrase.Language
	title  string
	blocks []block
}

type blockKind int

const (
	part     blockKind = iota // the heading of an exercise
	section                   // the heading of a question
	quote                     // what is no part of an answer: wordings and explanations
	sentence                  // answers in words, one a line
	formulas                  // answers in symbols, one a line
	stateBox                  // the formulas of one state, which may stand beside another's
	grid                      // a table; its first row is the header
	hint                      // advice that is seen only while editing
)

type block struct {
	kind  blockKind
	lines []string
	rows  [][]string
}

func (p *page) add(kind blockKind, lines ...string) {
	if len(lines) > 0 {
		p.blocks = append(p.blocks, block{kind: kind, lines: lines})
	}
}

func (p *page) addGrid(rows [][]string) { p.blocks = append(p.blocks, block{kind: grid, rows: rows}) }

func (p *page) say(text phrase.Phrase, args ...string) string { return text.In(p.lang, args...) }

// startsRun and endsRun report whether a block is the first and the last of its kind in a row.
func (p *page) startsRun(i int) bool { return i == 0 || p.blocks[i-1].kind != p.blocks[i].kind }

func (p *page) endsRun(i int) bool { return i == len(p.blocks)-1 || p.startsRun(i+1) }
