// Package answer holds what a student wrote, as typed values with their places.
// Nothing here says whether it is right.
//
// Notation is gone from these values: the added start symbol is the grammar's
// own whatever the student called it, every end marker is lr.End, and the
// S' → S $ convention is reduced to S' → S, without its extra state.
package answer

import (
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A Script is all that one student wrote, in the order of the exam's exercises.
type Script struct {
	Exercises []Exercise
	Ledger    ledger.Ledger
}

// An Exercise is a student's work on one exercise.
type Exercise struct {
	Variant *rubric.Variant // the one that was set or recognised
	Answers []Answer        // one for each of the variant's questions, in order

	// Numbers are the production numbers that the student gave, if any.
	Numbers map[int]lr.ProdID
	// Listed is the order in which the student restated the productions, if
	// they restated them all. It leaves out the added production.
	Listed []lr.ProdID

	// Collections and Tables hold those that no question asks for. They tell
	// what the student's state names mean, and earn or excuse nothing.
	Collections []*Collection
	Tables      []*Table
}

// An Answer is what a student wrote for one question.
type Answer struct {
	// Question is the variant's question or, after a grammar of the student's
	// own, the same question put to that grammar.
	Question *rubric.Question
	Value    Value // nil when nothing was read
	Pos      document.Pos
	Text     string           // the lines it was read from, without markup
	Lines    []document.Range // where those lines are
	Rivals   []document.Range // where the student wrote other answers to the question
	Ink      ledger.Ledger    // all the lines among which it was looked for
	Origin   Origin
	Exact    bool             // it is in the editor's notation, so it cannot have been misread
	Habits   []Habit          // the unusual conventions by which it was read
	Doubts   []Doubt          // the audit weighs them
	Pictures []document.Block // those that stand where the answer should be
}

// An Origin says who chose the text of an answer.
type Origin int

// The origins.
const (
	Found       Origin = iota // the reader, in the submission
	Assigned                  // a person, who pointed at its lines
	Transcribed               // a person, who typed it
)

// A Habit is a convention that was inferred from the script, by an example: Written was read as Meant.
type Habit struct{ Written, Meant string }

// A Value is an answer in the form that its question's kind takes:
//
//	first, follow                 *Sets
//	nullable                      *Nullable
//	augment                       *Rules
//	items, closure, goto, state   *ItemSet
//	collection                    *Collection
//	table                         *Table, or *Predictions for LL(1)
//	merge                         *Merges
//	conflicts                     *Conflicts, or *PredictConflicts for LL(1)
//	resolve                       *Resolutions
//	classify                      *Verdict
//	trace                         *Trace, or *PredictTrace for LL(1)
//	derivation                    *Derivation
//	handle                        *Handle
//	ambiguity                     *Ambiguity
//	grammar, transform            *Grammar
//	choice                        *Choice
//	manual                        *Prose
type Value interface{ value() }

func (*Sets) value()        {}
func (*Nullable) value()    {}
func (*Rules) value()       {}
func (*ItemSet) value()     {}
func (*Collection) value()  {}
func (*Table) value()       {}
func (*Predictions) value() {}
func (*Merges) value()      {}
func (*Conflicts) value()   {}
func (*Resolutions) value() {}
func (*Verdict) value()     {}
func (*Trace) value()       {}
func (*Derivation) value()  {}
func (*Handle) value()      {}
func (*Grammar) value()     {}
func (*Choice) value()      {}
func (*Prose) value()       {}

// A Reason is why the reading of an answer is in doubt.
type Reason int

// The reasons for doubt, with what Doubt.Text holds for each.
const (
	Unread         Reason = iota // text that looks like part of the answer and could not be read
	Pictured                     // the name of a picture that stands where the answer should be
	Rival                        // the first line of a second, different answer
	Ambiguous                    // text with two readings
	BadFile                      // the detail of the file's problem; see Doubt.Fault
	Oversized                    // the limit that the answer passes; see Doubt.Counted
	UnknownVariant               // the names of the variants that fit
	NoGrammar                    // nothing: the question needs the student's own grammar, which is unusable
	Hidden                       // text that could be the answer, and that a reader of the page cannot see
	Misplaced                    // a line that could as well belong to another question
	Ungrouped                    // nothing: its lines may have been grouped into states wrongly
	Unexplained                  // nothing: it is wrong more widely than any known misconception explains
	Dependent                    // the id of an earlier answer that is in review, and could excuse this one
)

// A Measure is what a limit on the size of an answer counts.
type Measure int

// The measures.
const (
	LinesOfScript Measure = iota + 1
	LengthOfLine
	StatesOfAnswer
	StepsOfTrace
)

// A Doubt is something that a person must look at.
type Doubt struct {
	Reason  Reason
	Pos     document.Pos
	Text    string
	Fault   document.Fault
	Counted Measure
	// IfWrong limits the doubt to an answer that, as it was read, has a mistake.
	// A loose reading seldom comes out right by accident, and often wrong.
	IfWrong bool
}
