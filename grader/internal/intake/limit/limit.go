// Package limit states how much is read. Every limit is far above real use; it
// is there so that a hostile or runaway file is refused in bounded memory.
package limit

import (
	"strconv"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/phrase"
)

const megabyte = 1 << 20

// A Limit is the most of something that is read.
type Limit struct {
	Max    int
	unit   int
	excess *phrase.Phrase
}

// The limits. docs/collecting.md lists them for users.
var (
	FileSize   = Limit{50 * megabyte, megabyte, &phrase.IntakeFileSize}  // bytes of one file
	Text       = Limit{4 * megabyte, megabyte, &phrase.IntakeTextSize}   // bytes of text in one file
	Submission = Limit{200 * megabyte, megabyte, &phrase.IntakeUnpacked} // bytes of one student, unpacked
	Unpacked   = Limit{100 * megabyte, megabyte, &phrase.IntakeUnpacked} // bytes read out of one document
	Files      = Limit{1000, 1, &phrase.IntakeFiles}                     // of one student, or parts of one document
	ClassFiles = Limit{200_000, 1, &phrase.IntakeFiles}                  // in the zip of a class
	Nesting    = Limit{3, 1, &phrase.IntakeNesting}                      // zips within zips, in a submission
	Elements   = Limit{500_000, 1, &phrase.IntakeElements}               // XML elements held at once; PDF characters
	Depth      = Limit{200, 1, &phrase.IntakeDepth}                      // XML elements within each other
	Cells      = Limit{500_000, 1, &phrase.IntakeCells}                  // of one file, the empty ones included
	Pages      = Limit{100, 1, &phrase.IntakePages}                      // of a PDF
)

// Exceeded is the error for input past the limit.
func (l Limit) Exceeded() error {
	return fault.New(document.TooLarge, *l.excess, strconv.Itoa(l.Max/l.unit))
}

// Check returns an error if n is past the limit.
func (l Limit) Check(n int) error {
	if n > l.Max {
		return l.Exceeded()
	}
	return nil
}

// A Budget counts use against a limit.
type Budget struct {
	Limit Limit
	used  int
}

// Spend counts n more, and returns an error once the total is past the limit.
func (b *Budget) Spend(n int) error {
	b.used += min(max(n, 0), b.Limit.Max+1)
	return b.Limit.Check(b.used)
}
