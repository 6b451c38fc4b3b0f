package ledger

import (
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A Shape is the set of things that some ink could be.
type Shape uint32

// The shapes.
const (
	FirstSet Shape = 1 << iota
	FollowSet
	Nullability
	Items
	Lookaheads // of those items
	Transitions
	Rules
	Cells // of a table
	Steps // of a trace
	Forms // of a derivation
	Verdict
	Conflict
	Merge
	Handle
	Option

	Fragment    // technical ink, of whatever shape
	Words       // a sentence, of whatever shape
	Scrap       // anything at all
	Retraction  // words that take something back
	Alternative // technical ink that opens with "or"
	Opaque      // what cannot be looked into: a picture, undecoded ink, or words that point to an attachment
)

// Sets is a FIRST or FOLLOW set, where nothing says which.
const Sets = FirstSet | FollowSet

// Has reports whether s has any of the shapes of other.
func (s Shape) Has(other Shape) bool { return s&other != 0 }

var shapes = map[rubric.Kind]Shape{
	rubric.First:      FirstSet,
	rubric.Follow:     FollowSet,
	rubric.Nullable:   Nullability,
	rubric.Augment:    Rules,
	rubric.Items:      Items,
	rubric.Closure:    Items,
	rubric.Goto:       Items,
	rubric.State:      Items,
	rubric.Collection: Items | Transitions,
	rubric.Table:      Cells,
	rubric.Merge:      Merge,
	rubric.Conflicts:  Conflict,
	rubric.Resolve:    Conflict | Cells,
	rubric.Classify:   Verdict,
	rubric.Trace:      Steps,
	rubric.Derivation: Forms,
	rubric.Handle:     Handle,
	rubric.OwnGrammar: Rules,
	rubric.Transform:  Rules,
	rubric.Ambiguity:  Forms,
	rubric.Choice:     Option,
	rubric.Manual:     Words,
}

// ShapeOf gives the shapes that the answer to a question comes in. For a kind that has no row, any ink could be it.
func ShapeOf(q *rubric.Question) Shape {
	shape, known := shapes[q.Kind]
	switch {
	case !known:
		return Fragment | Words
	case q.Kind == rubric.Table && q.Method == lr.LL1:
		return shape | Rules
	}
	return shape
}

// IsSpoken reports whether answers of these shapes can be a few words, with nothing technical in them.
func (s Shape) IsSpoken() bool {
	return s.Has(Nullability | Verdict | Conflict | Merge | Handle | Option | Words)
}
