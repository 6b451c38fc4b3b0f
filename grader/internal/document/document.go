// Package document describes what a student handed in, with no notion of
// grammars: files, the lines and grids in them, and the place of each.
package document

import "strconv"

// A Pos is the place where something was written.
type Pos struct {
	File string // File.Name
	Line int    // from 1: the source line, or for other formats the line of File.Text
	Page int    // from 1, in a PDF
	Cell string // in a spreadsheet, such as "Foglio1!B3"
}

// String gives the place in the usual short form, such as "s001.txt:14".
func (p Pos) String() string {
	switch {
	case p.Cell != "":
		return p.File + ":" + p.Cell
	case p.Page > 0:
		return p.File + ":p" + strconv.Itoa(p.Page)
	case p.Line > 0:
		return p.File + ":" + strconv.Itoa(p.Line)
	}
	return p.File
}

// A Range is some consecutive lines of a file, counted as Pos.Line counts them.
type Range struct {
	File        string
	First, Last int
}

// Has reports whether a place is within the range.
func (r Range) Has(p Pos) bool { return p.File == r.File && r.First <= p.Line && p.Line <= r.Last }

// A Format is what a file's content turned out to be.
type Format int

// The formats up to HTML are source text, whose markup is still to be stripped.
const (
	Plain Format = iota
	Markdown
	LaTeX
	Typst
	RST
	Dot
	Mermaid
	HTML
	Sheet    // CSV, TSV, xlsx, ods
	Office   // docx, odt
	Notebook // Jupyter's, whose lines are Markdown
	PDF
	Image
	Unknown
	Drawing // draw.io, or a picture that was read as an automaton
)

// IsSource reports whether a file of this format comes as Text alone, without Blocks.
func (f Format) IsSource() bool { return f <= HTML }

// A File is one part of a submission: a file, or a cell of a response sheet.
type File struct {
	Name   string // as shown to people: slash-separated, relative to the submission
	Title  string // the column title, when the file is a cell of a response sheet
	Format Format
	Bytes  []byte // as handed in, for whoever must know that the file is unchanged; nil for a cell

	// Text is the decoded source with "\n" line ends. For the other formats it
	// is a plain rendering of Blocks, which Pos.Line points into.
	Text   string
	Blocks []Block // empty when Format.IsSource

	BoldIsCapitals bool // the platform wrote in capitals whatever was bold

	Original *Media   // the bytes of a PDF, for showing it
	Problem  *Problem // why the file, or a part of it, could not be read
}

// A BlockKind tells which fields of a Block are in use.
type BlockKind int

// The kinds of block.
const (
	Line    BlockKind = iota // Text, and Words in a PDF; a blank line has no text
	Heading                  // Text
	Grid                     // Rows
	Picture                  // Text is its name or caption; Media is nil if it was only linked

	// Undecoded is ink on the page that could not be turned into text: outlines, a gibberish
	// text layer, an arrow that joins nothing. Text holds what little is known of it. Within
	// a line or a cell, such ink is the character U+FFFD instead.
	Undecoded
	// Unseen is Text that the file holds and a reader of the page cannot see.
	Unseen
	// RunningHead is a line of Text from a page's header or footer, or from the title that a template sets.
	RunningHead
)

// A Block is one piece of a file, in reading order.
type Block struct {
	Kind  BlockKind
	Pos   Pos
	Text  string // one line; tabs and runs of spaces are kept
	Words []Word
	Rows  [][]Cell // a merged cell has its text top left and empty cells for the rest
	Media *Media   // of a Picture, or of a drawing whose first line this is
}

// A Word is a run of text with its horizontal extent, measured in average
// character widths from the left edge of the page.
type Word struct {
	Text        string
	Left, Right float64
}

// A Cell is one cell of a grid. Its text may have several lines.
type Cell struct {
	Text string
	Pos  Pos
	Span int // how many more columns a merged cell covers, to its right
}

// Media is a picture or a PDF as it was handed in.
type Media struct {
	Type string // such as "image/png", decided by content
	Data []byte
}

// A Fault is a reason why a file cannot be read.
type Fault string

// The faults of a file.
const (
	Corrupt     Fault = "corrupt"
	Encrypted   Fault = "encrypted"
	Unsupported Fault = "unsupported"
	TooLarge    Fault = "too-large"
	Unreadable  Fault = "unreadable" // the system refused to open it
)

// A Problem is a fault with its particulars, such as the limit that was passed.
type Problem struct {
	Fault  Fault
	Detail string
}
