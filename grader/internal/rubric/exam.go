// Package rubric turns a teacher's TOML file into a checked exam.
package rubric

import (
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/derive"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// An Exam is a checked rubric. It is never changed once loaded, so workers share it.
type Exam struct {
	Path     string
	Title    string
	Language phrase.Language
	Scale    Scale
	// QuestionStep is the Step of every question's Marking.
	QuestionStep Points
	Exercises    []*Exercise
	Files        []string // the grammar files that it names
	Warnings     []string // each with its file and line
}

// A Scale turns the share of points earned into a final grade.
type Scale struct {
	Top      Points // the best grade; 0 when the exam has no scale and the grade is the points
	Pass     Points // the lowest passing grade; 0 when there is none
	Step     Points // grades are multiples of this
	Rounding Rounding
	Lode     Points // the points from which the top grade comes with honours; 0 when never
}

// A Rounding says which way a grade between two steps goes.
type Rounding string

// The ways of rounding. Nearest takes a half up.
const (
	Nearest Rounding = "nearest"
	Up      Rounding = "up"
	Down    Rounding = "down"
)

// An Exercise is a grammar with its questions, in one or more variants.
type Exercise struct {
	ID       string
	Text     string
	Variants []*Variant // at least one; all have the same question ids, kinds and points
}

// A Variant is one version of an exercise.
type Variant struct {
	Name      string      // empty when the exercise has only one
	Grammar   *lr.Grammar // nil in an exercise of choice and manual questions alone
	Questions []*Question
}

// A Kind is what a question asks for.
type Kind string

// The kinds of question.
const (
	First      Kind = "first"
	Follow     Kind = "follow"
	Collection Kind = "collection"
	Table      Kind = "table"
	Augment    Kind = "augment"
	Nullable   Kind = "nullable"
	Items      Kind = "items"
	Closure    Kind = "closure"
	Goto       Kind = "goto"
	State      Kind = "state"
	Merge      Kind = "merge"
	Conflicts  Kind = "conflicts"
	Resolve    Kind = "resolve"
	Classify   Kind = "classify"
	Trace      Kind = "trace"
	Derivation Kind = "derivation"
	Handle     Kind = "handle"
	OwnGrammar Kind = "grammar"
	Transform  Kind = "transform"
	Ambiguity  Kind = "ambiguity"
	Choice     Kind = "choice"
	Manual     Kind = "manual"
)

// A Question is one thing to mark. Its symbols belong to its Grammar.
type Question struct {
	ID      string // unique in the exam
	Kind    Kind
	Text    string
	Points  Points
	Bonus   bool // its points are not part of the exam's total
	Marking Marking
	// Grammar is the exercise's or, after a question with a Model, that model.
	Grammar *lr.Grammar
	// Reference is the Grammar as the rubric has it, which Rebind leaves alone.
	Reference *lr.Grammar
	// Unsolved says that the question is about an earlier answer of the student's for which the rubric has no Model.
	Unsolved bool

	// Method is zero when the question names none. For closure and goto it is
	// LR1 if the given items have lookaheads and LR0 otherwise.
	Method      lr.Method
	Symbols     []lr.Symbol // first, follow: the sets asked for, by default every nonterminal; LL(1) table: the rows, if not all
	Kernels     bool        // collection: kernels alone will do
	Transitions bool        // collection: every transition is required
	Items       lr.ItemSet  // closure, goto
	Symbol      lr.Symbol   // goto
	Path        []lr.Symbol // state, conflicts, one row of an LR table
	HasPath     bool        // tells the empty prefix from no path
	Input       []lr.Symbol // trace, derivation, perhaps ambiguity; without the end marker
	Form        []lr.Symbol // handle
	Precedence  lr.Precedence
	Bound       int            // grammar, transform, ambiguity: the longest string that is looked at
	Options     []string       // choice: what can be chosen, where the rubric lists it
	Answer      []string       // choice: the right options
	Order       derive.Order   // derivation
	Goals       []lr.Goal      // transform
	Model       *lr.Grammar    // transform, grammar: a right answer other than Grammar, if one is known
	Trees       []*derive.Tree // ambiguity: two of one sentence, if any were found
	Criteria    []Criterion    // manual
}

// A Criterion is something that a person looks for in an answer, with what it earns.
type Criterion struct {
	Text   string
	Points Points
}

// Rows gives the nonterminals whose rows of an LL(1) table are asked for.
func (q *Question) Rows() []lr.Symbol {
	if len(q.Symbols) > 0 {
		return q.Symbols
	}
	return q.Grammar.Nonterminals()
}

// GivesGrammar reports whether the answer is a grammar, to which the later questions of the exercise are put.
func (q *Question) GivesGrammar() bool { return q.Kind == OwnGrammar || q.Kind == Transform }

// Marking holds a question's scoring keys, with the exam's defaults filled in.
type Marking struct {
	Deduct        map[code.Code]Points // the cost of a root mistake, by code
	DefaultDeduct *Points              // the cost of the other codes; nil leaves them at their share
	AllOrNothing  bool
	Carry         float64 // the credit for carried facts, from 0 to 1
	Void          bool
	Step          Points // the points earned are a multiple of this; 0 leaves them in hundredths
}

// Questions lists the questions in order, from each exercise's first variant.
func (e *Exam) Questions() []*Question {
	var all []*Question
	for _, exercise := range e.Exercises {
		all = append(all, exercise.Variants[0].Questions...)
	}
	return all
}

// Max gives the points of the whole exam, without those of bonus questions.
func (e *Exam) Max() Points { return e.sum(false) }

// Bonus gives the points that can be earned on top of Max.
func (e *Exam) Bonus() Points { return e.sum(true) }

func (e *Exam) sum(bonus bool) Points {
	var total Points
	for _, question := range e.Questions() {
		if question.Bonus == bonus {
			total += question.Points
		}
	}
	return total
}
