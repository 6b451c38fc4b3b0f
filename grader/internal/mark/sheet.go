package mark

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A sheet is the marking of one answer, before it becomes points.
type sheet struct {
	question *rubric.Question
	grammar  *lr.Grammar // the question's, which may be the student's own
	answer   *answer.Answer
	value    answer.Value
	work     *work

	// A kind sets these.
	facts      int  // of the right answer; left at 0, the answer is not marked and earns nothing yet
	everything bool // the student wrote all that could be written, which earns at most half
	uniform    bool // the student wrote one thing for all parts, where the solution's differ
	numbering  string
	detail     *result.Detail

	findings []*finding
	byKey    map[string]*finding
	doubts   []result.Finding
	notes    []result.Finding
}

// A difference is one way in which an answer departs from the solution.
type difference struct {
	code code.Code
	// key says what differs, in the solution's terms and never in the student's
	// state names. The code is put before it.
	key     string
	facts   int // how many it gets wrong, omits or invents
	absent  int // how many of those are work never done: whole sets, states, rows or steps
	pos     document.Pos
	message string
	why     string
}

// A finding is a root mistake, or the consequence of one.
type finding struct {
	difference
	question string
	cause    *finding // the root mistake; nil in a root mistake
	places   []string // where it occurs, if it was recorded place by place
}

func newSheet(a *answer.Answer, w *work) *sheet {
	return &sheet{
		question: a.Question, grammar: a.Question.Grammar, answer: a, value: a.Value, work: w,
		detail: &result.Detail{Text: a.Text, Pictures: a.Pictures},
	}
}

// charge records a root mistake and returns it.
func (s *sheet) charge(d difference) *finding { return s.record(nil, d) }

// record records a difference as the consequence of cause or, if cause is nil,
// as a root mistake. It returns the root mistake. A difference with the code,
// key and cause of an earlier one only adds its facts to that one.
func (s *sheet) record(cause *finding, d difference) *finding { return s.enter(cause, d).root() }

// recordIn is record for a difference that may recur in several places, such as
// states. Its message is worded anew for the list of all the places so far.
func (s *sheet) recordIn(place string, cause *finding, d difference, word func(places string, count int) string) *finding {
	f := s.enter(cause, d)
	if !slices.Contains(f.places, place) {
		f.places = append(f.places, place)
		f.message = word(s.list(f.places), len(f.places))
	}
	return f.root()
}

func (f *finding) root() *finding {
	if f.cause != nil {
		return f.cause
	}
	return f
}

func (s *sheet) enter(cause *finding, d difference) *finding {
	d.key = string(d.code) + ":" + d.key
	if cause != nil {
		d.key += "<" + cause.question + ":" + cause.key
	}
	f := s.byKey[d.key]
	if f != nil {
		f.facts += d.facts
		f.absent += d.absent
	} else {
		d.pos = s.place(d.pos)
		f = &finding{difference: d, question: s.question.ID, cause: cause}
		if s.byKey == nil {
			s.byKey = map[string]*finding{}
		}
		s.byKey[d.key] = f
		s.findings = append(s.findings, f)
	}
	return f
}

// note adds a remark that costs nothing.
func (s *sheet) note(c code.Code, message string) {
	key := string(c) + ":" + strconv.Itoa(len(s.notes)+1)
	s.notes = append(s.notes, result.Finding{Key: key, Role: result.Note, Code: c, Message: message, Pos: s.answer.Pos})
}

// place gives pos or, if that is unknown, the place of the whole answer.
func (s *sheet) place(pos document.Pos) document.Pos {
	if pos == (document.Pos{}) {
		return s.answer.Pos
	}
	return pos
}

// temper keeps reductions under too many terminals, one misconception that can
// invent more entries than the table has, from outweighing all that is right.
func (s *sheet) temper() {
	for _, f := range s.findings {
		if f.code == code.LR0Reduces || f.code == code.SLRReduces {
			f.facts = min(f.facts, s.facts/2)
		}
	}
}

// right counts the facts that earn credit by themselves: those that are
// neither part of a root mistake nor work never done.
func (s *sheet) right() int {
	right := s.facts
	for _, f := range s.findings {
		if f.cause == nil {
			right -= f.facts
		} else {
			right -= f.absent
		}
	}
	return max(right, 0)
}

// sound reports whether later answers may follow through from this one: it was
// asked for, and is at least half right. What it carries from its own mistakes
// counts as right, unless it is trivial: such an answer is consistent at no effort.
func (s *sheet) sound() bool {
	if s == nil || s.facts == 0 {
		return false
	}
	right, added, lost := s.right(), 0, 0
	for _, f := range s.findings {
		switch {
		case f.cause == nil || f.cause.question != f.question:
		case slices.Contains(additions, f.code):
			added += f.facts - f.absent
		default:
			lost += f.facts - f.absent
		}
	}
	if trivial := s.everything || s.uniform || forgivenShare*(right-lost) < s.facts; trivial {
		right -= added + lost
	}
	return 2*right >= s.facts
}

// additions are the differences that leave all the right facts standing.
var additions = []code.Code{
	code.ExtraNullable, code.ExtraEpsilon, code.ExtraMember, code.ExtraItem, code.ExtraLookahead, code.ExtraState,
	code.DuplicateState, code.UnmergedStates, code.ExtraTransition, code.ExtraReduction, code.ExtraPrediction,
}

// say words a phrase in the exam's language.
func (s *sheet) say(p phrase.Phrase, args ...string) string { return p.In(s.work.language, args...) }

// sayOf words one of two phrases, for one thing or for several.
func (s *sheet) sayOf(count int, one, several phrase.Phrase, args ...string) string {
	if count == 1 {
		return s.say(one, args...)
	}
	return s.say(several, args...)
}

// listed is how many things a message names before it counts the rest.
const listed = 8

// list words some things as "a, b and c".
func (s *sheet) list(things []string) string {
	switch n := len(things); {
	case n <= 1:
		return strings.Join(things, "")
	case n > listed+1:
		return s.say(phrase.MarkAndMore, strings.Join(things[:listed], ", "), strconv.Itoa(n-listed))
	default:
		return s.say(phrase.MarkAnd, strings.Join(things[:n-1], ", "), things[n-1])
	}
}

// sentences joins those of its arguments that are not empty.
func sentences(first, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + " " + second
}
