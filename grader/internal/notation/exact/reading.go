package exact

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// Limits on one answer, far above any exam's.
const (
	mostRows   = 50_000
	longestRow = 20_000 // bytes
	mostSteps  = 2_000
	mostDepth  = 500 // of a tree
)

// numbers are the student's own numbers for the productions.
type numbers map[int]lr.ProdID

// A reading turns the rows of one block into a value.
type reading struct {
	*lr.Grammar
	question *rubric.Question
	labels   *labels
	numbers  numbers

	at        row // the row in hand
	none      bool
	text      string
	doubts    []answer.Doubt
	departure *answer.Doubt // the first place that is not in the notation
}

// readers has a row for each kind of question.
var readers = map[rubric.Kind]func(*reading, []row) answer.Value{
	rubric.First:      (*reading).sets,
	rubric.Follow:     (*reading).sets,
	rubric.Nullable:   (*reading).nullable,
	rubric.Augment:    (*reading).augmented,
	rubric.Items:      (*reading).itemSet,
	rubric.Closure:    (*reading).itemSet,
	rubric.Goto:       (*reading).itemSet,
	rubric.State:      (*reading).itemSet,
	rubric.Collection: (*reading).collection,
	rubric.Table:      (*reading).table,
	rubric.Trace:      (*reading).trace,
	rubric.Merge:      (*reading).merges,
	rubric.Resolve:    (*reading).resolutions,
	rubric.Classify:   (*reading).verdict,
	rubric.Conflicts:  (*reading).conflicts,
	rubric.Derivation: (*reading).derivation,
	rubric.Handle:     (*reading).handle,
	rubric.Ambiguity:  (*reading).ambiguity,
	rubric.OwnGrammar: (*reading).grammar,
	rubric.Transform:  (*reading).grammar,
	rubric.Choice:     (*reading).choice,
	rubric.Manual:     (*reading).prose,
}

// CanBeNone reports whether "there is none" is an answer to a kind of question.
func CanBeNone(kind rubric.Kind) bool {
	return slices.Contains([]rubric.Kind{rubric.Nullable, rubric.Goto, rubric.State, rubric.Merge, rubric.Conflicts, rubric.Handle}, kind)
}

// read gives nil for a blank.
func (r *reading) read(b *block) answer.Value {
	rows, whole := b.rows()
	if r.at = (row{pos: b.lines[len(b.lines)-1].pos, key: closer}); !whole {
		r.depart()
		return nil
	}
	if len(rows) > mostRows {
		return r.oversized(mostRows, answer.LinesOfScript)
	}
	var text strings.Builder
	var content []row
	given := numbers{}
	for _, r.at = range rows {
		spelled := r.at.String()
		if len(spelled) > longestRow {
			return r.oversized(longestRow, answer.LengthOfLine)
		}
		text.WriteString(spelled + "\n")
		r.skipIllegible()
		switch {
		case r.at.key == KeyNumber && r.Grammar != nil:
			r.number(given)
		case r.at.key == KeyNone && CanBeNone(r.question.Kind):
			r.none = r.is(KeyNone, 0)
		default:
			content = append(content, r.at)
		}
	}
	if r.text = text.String(); r.none && len(content) > 0 {
		r.depart()
	}
	if len(content) == 0 && !r.none {
		return nil
	}
	maps.Copy(r.numbers, given)
	return readers[r.question.Kind](r, content)
}

// skipIllegible hands to a person the cells that the editor said it could not read.
func (r *reading) skipIllegible() {
	for i, cell := range r.at.cells {
		if len(cell) > 1 && cell[0] == illegible {
			r.unread()
			r.at.cells[i] = nil
		}
	}
}

func (r *reading) number(given numbers) {
	if !r.is(KeyNumber, 2) {
		return
	}
	n, hasNumber := r.whole(r.at.cells[0])
	if rule, ok := r.rule(r.at.cells[1]); ok && hasNumber && rule.Prod != answer.NoProduction {
		given[n] = rule.Prod
	}
}

// is reports whether the row in hand has a key and a number of cells. If not, the block departs from the notation.
func (r *reading) is(key Key, cells int) bool {
	isKeyAlone := len(r.at.cells) == 1 && len(r.at.cells[0]) == 0
	fits := len(r.at.cells) == cells || cells == 0 && isKeyAlone
	if r.at.key != key || !fits {
		r.depart()
	}
	return r.departure == nil
}

func (r *reading) depart() {
	if r.departure == nil {
		r.departure = &answer.Doubt{Reason: answer.Unread, Pos: r.at.pos, Text: r.at.String(), IfWrong: true}
	}
}

// unread hands the row in hand to a person: it is in the notation, but too incomplete to state anything.
func (r *reading) unread() {
	if last := len(r.doubts) - 1; last < 0 || r.doubts[last].Pos != r.at.pos {
		r.doubts = append(r.doubts, answer.Doubt{Reason: answer.Unread, Pos: r.at.pos, Text: r.at.String()})
	}
}

func (r *reading) oversized(limit int, counted answer.Measure) answer.Value {
	r.doubts = append(r.doubts, answer.Doubt{Reason: answer.Oversized, Pos: r.at.pos, Text: strconv.Itoa(limit), Counted: counted})
	return nil
}

// each reads every row, all of which have one key.
func each[T any](r *reading, rows []row, key Key, cells int, read func(cells [][]string) (T, bool)) []T {
	var all []T
	for _, r.at = range rows {
		if !r.is(key, cells) {
			return nil
		}
		if value, ok := read(r.at.cells); ok {
			all = append(all, value)
		} else {
			r.unread()
		}
	}
	return all
}
