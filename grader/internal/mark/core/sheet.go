package core

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A Sheet is the marking of one answer, before it becomes points.
type Sheet struct {
	Question *rubric.Question
	Grammar  *lr.Grammar // the question's, which may be the student's own
	Answer   *answer.Answer
	Value    answer.Value
	Work     *Work

	// A kind sets these.
	Facts      int  // of the right answer; left at 0, the answer is not marked and earns nothing yet
	Everything bool // the student wrote all that could be written, which earns at most half
	Uniform    bool // the student wrote one thing for all parts, where the solution's differ
	Numbering  string
	Detail     *result.Detail

	Findings  []*Finding
	byKey     map[string]*Finding
	spent     map[share]int // the facts that each part has lost so far
	pastParts int           // the wrong facts of root mistakes that their parts had no more to lose for
	Doubts    []result.Finding
	notes     []result.Finding
}

// A Difference is one way in which an answer departs from the solution.
type Difference struct {
	Code code.Code
	// Key says what differs, in the solution's terms and never in the student's
	// state names. The code is put before it.
	Key     string
	Facts   int // how many it gets wrong, omits or invents
	Absent  int // how many of those are work never done: whole sets, states, rows or steps
	Pos     document.Pos
	Message string
	Why     string
}

// A Finding is a root mistake, or the consequence of one.
type Finding struct {
	Difference
	Question string
	Cause    *Finding // the root mistake; nil in a root mistake
	Places   []string // where it occurs, if it was recorded place by place
}

// NewSheet starts the marking of an answer.
func NewSheet(a *answer.Answer, w *Work) *Sheet {
	return &Sheet{
		Question: a.Question, Grammar: a.Question.Grammar, Answer: a, Value: a.Value, Work: w,
		Detail: &result.Detail{Text: a.Text, Pictures: a.Pictures},
	}
}

// Charge records a root mistake and returns it.
func (s *Sheet) Charge(d Difference) *Finding { return s.enter(nil, d) }

// Record records a difference as the consequence of cause or, if cause is nil,
// as a root mistake. A difference with the code, key and cause of an earlier
// one only adds its facts to that one.
func (s *Sheet) Record(cause *Finding, d Difference) Verdict { return s.enter(cause, d).verdict() }

// RecordIn is Record for a difference that may recur in several places, such as
// states. Its message is worded anew for the list of all the places so far.
func (s *Sheet) RecordIn(place string, cause *Finding, d Difference, word func(places string, count int) string) Verdict {
	f := s.enter(cause, d)
	if !slices.Contains(f.Places, place) {
		f.Places = append(f.Places, place)
		f.Message = word(s.List(f.Places), len(f.Places))
	}
	return f.verdict()
}

func (f *Finding) verdict() Verdict { return Verdict{f.Root(), f.Cause != nil} }

// Root gives the root mistake: the finding itself, or its cause.
func (f *Finding) Root() *Finding {
	if f.Cause != nil {
		return f.Cause
	}
	return f
}

func (s *Sheet) enter(cause *Finding, d Difference) *Finding {
	d.Key = string(d.Code) + ":" + d.Key
	if cause != nil {
		d.Key += "<" + cause.Question + ":" + cause.Key
	}
	f := s.byKey[d.Key]
	if f != nil {
		f.Facts += d.Facts
		f.Absent += d.Absent
	} else {
		d.Pos = s.place(d.Pos)
		f = &Finding{Difference: d, Question: s.Question.ID, Cause: cause}
		if s.byKey == nil {
			s.byKey = map[string]*Finding{}
		}
		s.byKey[d.Key] = f
		s.Findings = append(s.Findings, f)
	}
	return f
}

// Note adds a remark that costs nothing.
func (s *Sheet) Note(c code.Code, message string) {
	key := string(c) + ":" + strconv.Itoa(len(s.notes)+1)
	s.notes = append(s.notes, result.Finding{Key: key, Role: result.Note, Code: c, Message: message, Pos: s.Answer.Pos})
}

// place gives pos or, if that is unknown, the place of the whole answer.
func (s *Sheet) place(pos document.Pos) document.Pos {
	if pos == (document.Pos{}) {
		return s.Answer.Pos
	}
	return pos
}

// Temper keeps reductions under too many terminals, one misconception that can
// invent more entries than the table has, from outweighing all that is right.
func (s *Sheet) Temper() {
	for _, f := range s.Findings {
		if f.Code == code.LR0Reduces || f.Code == code.SLRReduces {
			f.Facts = min(f.Facts, s.Facts/2)
		}
	}
}

// A Verdict is the root mistake behind a difference.
type Verdict struct {
	Cause   *Finding
	Carried bool
}

// FirstCause gives the first of some mistakes that is not nil.
func FirstCause(causes ...*Finding) *Finding {
	for _, cause := range causes {
		if cause != nil {
			return cause
		}
	}
	return nil
}
