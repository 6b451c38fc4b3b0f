// Package ledger records who read each token of a submission, and as what.
// A token that nobody claims is unread: nothing passes for read by default.
package ledger

import "lrgrade/grader/internal/document"

// A Role is the part that some ink plays in a submission.
type Role uint8

// The roles. Unread is the zero value.
const (
	Unread  Role = iota // technical ink that nothing accounts for, and whatever intake could not decode
	Prose               // words, with nothing technical among them
	Heading             // the number or title of an exercise or a question
	Given               // the restated task or grammar
	Unseen              // in the file, but hidden from a reader of the page; it earns nothing
	Spare               // understood, and part of no answer
	Working             // a step, a reason, or a draft that the answer repeats or completes
	Answer              // the facts of an answer, and the notation around them
)

// A Ledger is a submission, line by line. Blocks that stood side by side come
// one after the other, so several lines may have one place.
type Ledger []Line

// A Line is a line of text, a row of a table or a picture, without its markup.
type Line struct {
	Pos      document.Pos
	Text     string // with look-alike characters folded; a picture's name
	Picture  bool
	Block    *document.Block // of a picture or of undecoded ink
	Under    string          // the id of the question that the outline puts it under, if any
	Exercise int             // the index of the exercise that the outline gives it to, or -1
	Suits    Exercises       // those whose grammar it could be about, whatever its heading says
	Ties     Exercises       // the others to which the outline could give it almost as well
	Labelled bool            // a heading leads to its exercise, and not its content alone
	Corrects Shape           // what the whole line could be, whoever read it, if it opens by taking something back
	Runs     []Run           // in order; between them they hold all of Text but its spaces
}

// A Run is some tokens in a row that have one role.
type Run struct {
	From, To int // bytes of Line.Text
	Role     Role
	Question string // the id of the question that an Answer or Working is for

	// Looks is what the ink could be, if it is not accounted for as part of an answer.
	Looks Shape
	// Topic is what a title speaks of.
	Topic Shape
	// Signs is the text of such ink without its words of prose.
	Signs string
}

// Exercises is a set of exercises, by their indexes. In an exam of more than 64, it may hold too many.
type Exercises uint64

// With gives the set with one more exercise.
func (s Exercises) With(exercise int) Exercises { return s | 1<<(exercise%64) }

// Has reports whether the set holds an exercise.
func (s Exercises) Has(exercise int) bool { return s == s.With(exercise) }
