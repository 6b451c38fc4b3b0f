package pipeline

import (
	"fmt"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// Decided gives the decision on an answer, as (*decision.Set).Get does.
type Decided func(decision.Key) decision.Decision

// Marked is a student's marks, with their files and every answer's detail.
type Marked struct {
	*result.Student

	failure    string         // the fault in the program that kept the submission from being marked, if any
	script     *answer.Script // as corrected by people
	submission *decision.Submission
	handedIn   []handedIn // for each question
	decided    Decided
}

// handedIn is an answer as read and marked before any decision, with the question that was set.
type handedIn struct {
	exercise *rubric.Exercise
	number   int // of the exercise in the exam
	index    int // of the question in its exercise
	question *rubric.Question
	answer   *answer.Answer
	ledger   ledger.Ledger
	mark     result.Question
}

// Mark reads and marks one student, and applies the decisions on their answers.
// A panic sends this student to review and leaves the others alone.
func (c *Class) Mark(member Member, decided Decided) (marked *Marked) {
	student := &result.Student{Identity: member.Identity}
	if member.away {
		decided = func(key decision.Key) decision.Decision { return decision.Decision{Key: key} }
	}
	marked = &Marked{Student: student, decided: decided}
	defer func() {
		if cause := recover(); cause != nil {
			marked = c.failed(marked, decided, fmt.Sprint(cause))
		}
	}()
	held := member.Held().held
	student.Files, marked.submission = held.files, held.submission
	submission := notation.Submission{Files: student.Files, Variant: member.Variant}
	script := c.read(submission)
	marked.handedIn = c.answersOf(script)
	student.Questions = c.mark(script, nil)
	c.doubtBold(submission, script, student.Questions, nil)
	for i := range marked.handedIn {
		marked.handedIn[i].mark = student.Questions[i]
	}

	corrected, waived := marked.corrections()
	reread := len(corrected.Transcriptions) > 0 || len(corrected.Assigned) > 0
	if reread {
		script = c.read(corrected)
	}
	if reread || len(waived) > 0 {
		student.Questions = c.mark(script, waived)
		c.doubtBold(corrected, script, student.Questions, waived)
	}
	student.Ledger, marked.script = script.Ledger, script
	if member.away {
		student.Questions = c.mark(c.blankScript(), nil) // whatever they had handed in is set aside
	} else if member.onPaper && !member.Absent {
		c.awaitEntries(marked)
	}
	c.apply(marked)
	return marked
}

func (c *Class) answersOf(script *answer.Script) []handedIn {
	var all []handedIn
	for n, exercise := range script.Exercises {
		for i := range exercise.Answers {
			all = append(all, handedIn{
				exercise: c.Exam.Exercises[n], number: n, index: i, question: exercise.Variant.Questions[i],
				answer: &exercise.Answers[i], ledger: script.Ledger,
			})
		}
	}
	return all
}

func (m *Marked) decisionOn(i int) decision.Decision {
	return m.decided(decision.Key{Student: m.ID, Question: m.handedIn[i].question.ID})
}

// corrections gives the submission as people say that it is to be read, and the findings that they waive in each question.
func (m *Marked) corrections() (corrected notation.Submission, waived map[string][]string) {
	corrected = notation.Submission{
		Files: m.Files, Variant: m.Variant,
		Transcriptions: map[string]string{}, Assigned: map[string][]document.Range{},
	}
	waived = map[string][]string{}
	for i := range m.handedIn {
		d := m.decisionOn(i)
		switch lines, found := m.submission.Locate(d.Lines); {
		case d.Transcription != "":
			corrected.Transcriptions[d.Question] = d.Transcription
		case !found:
			corrected.Transcriptions[d.Question] = d.Quoted()
		case len(lines) > 0:
			corrected.Assigned[d.Question] = lines
		}
		if len(d.Waive) > 0 {
			waived[d.Question] = d.Waive
		}
	}
	return corrected, waived
}

func (c *Class) apply(marked *Marked) {
	for i := range marked.Questions {
		if d := marked.decisionOn(i); !d.IsEmpty() {
			d.Apply(&marked.Questions[i], marked.handedIn[i].mark, marked.Case(i), c.Exam.Language)
		}
	}
}

// failed puts every answer of a student up for review, where points can still be given.
func (c *Class) failed(student *Marked, decided Decided, cause string) *Marked {
	marked := &Marked{
		Student: &result.Student{Identity: student.Identity, Files: student.Files},
		failure: cause, submission: decision.NewSubmission(student.Files), decided: decided,
	}
	finding := result.Finding{
		Key:     string(code.InternalError),
		Role:    result.Unread,
		Code:    code.InternalError,
		Message: phrase.DecisionAfterFailure.In(c.Exam.Language),
	}
	if len(student.Files) > 0 {
		finding.Pos = document.Pos{File: student.Files[0].Name}
	}
	marked.handedIn = student.handedIn
	if marked.handedIn == nil {
		marked.handedIn = c.answersOf(c.blankScript())
	}
	for i, question := range c.Exam.Questions() {
		marked.Questions = append(marked.Questions, result.Question{
			ID:       question.ID,
			Status:   result.Review,
			Max:      question.Points,
			Findings: []result.Finding{finding},
			Detail:   &result.Detail{Wording: question.Wording(c.Exam.Language)},
		})
		marked.handedIn[i].mark = marked.Questions[i]
	}
	c.apply(marked)
	return marked
}

func (c *Class) blankScript() *answer.Script {
	script := &answer.Script{}
	for _, exercise := range c.Exam.Exercises {
		blank := answer.Exercise{Variant: exercise.Variants[0]}
		for _, question := range blank.Variant.Questions {
			blank.Answers = append(blank.Answers, answer.Answer{Question: question})
		}
		script.Exercises = append(script.Exercises, blank)
	}
	return script
}

// slim drops the files and the details, which only the student's own pages need.
func (m *Marked) slim() *result.Student {
	m.Files, m.Ledger = nil, nil
	for i := range m.Questions {
		m.Questions[i].Detail = nil
	}
	return m.Student
}

// HasOwnGrammar reports whether the i'th question was put to a grammar of the student's own.
func (m *Marked) HasOwnGrammar(i int) bool {
	return m.handedIn[i].answer.Question != m.handedIn[i].question
}

// Grammar gives the grammar that the i'th answer was marked against, or nil if its question has none.
func (m *Marked) Grammar(i int) *lr.Grammar {
	h := m.handedIn[i]
	if m.script == nil {
		return h.answer.Question.Grammar
	}
	return m.script.Exercises[h.number].Answers[h.index].Question.Grammar
}

// Pictures gives those that stand for the i'th answer, even once it has been transcribed.
func (m *Marked) Pictures(i int) []document.Block { return m.handedIn[i].answer.Pictures }

// Place gives where the answer to the i'th question starts.
func (m *Marked) Place(i int) document.Pos { return m.handedIn[i].answer.Pos }
