package pipeline

import (
	"fmt"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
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
	Failure string // the fault in the program that kept the submission from being marked, if any

	handedIn []handedIn // for each question
}

// handedIn is an answer as read before any transcription, with the question that was set.
type handedIn struct {
	question *rubric.Question
	answer   *answer.Answer
}

// Fingerprints stands for the i'th question and the answer handed in for it.
func (m *Marked) Fingerprints(i int) decision.Fingerprints {
	return decision.Fingerprints{
		Answer:   decision.AnswerFingerprint(m.handedIn[i].answer, m.Files),
		Question: m.handedIn[i].question.Fingerprint(),
	}
}

// Mark reads and marks one student, and applies the decisions on their answers.
// A panic sends this student to review and leaves the others alone.
func (c *Class) Mark(member Member, decided Decided) (marked *Marked) {
	student := &result.Student{Identity: member.Identity}
	marked = &Marked{Student: student}
	defer func() {
		if cause := recover(); cause != nil {
			marked = c.failed(marked, decided, fmt.Sprint(cause))
		}
	}()
	student.Files = member.Files()
	submission := notation.Submission{Files: student.Files, Variant: member.Variant}
	script := c.read(submission)
	marked.handedIn = answersOf(script)
	automatic := c.mark(script, nil)
	student.Questions = automatic

	transcriptions, waived := corrections(student, decided)
	if transcriptions != nil {
		submission.Transcriptions = transcriptions
		script = c.read(submission)
	}
	if transcriptions != nil || waived != nil {
		student.Questions = c.mark(script, waived)
	}
	c.apply(marked, automatic, decided)
	return marked
}

func answersOf(script *answer.Script) []handedIn {
	var all []handedIn
	for _, exercise := range script.Exercises {
		for i := range exercise.Answers {
			all = append(all, handedIn{exercise.Variant.Questions[i], &exercise.Answers[i]})
		}
	}
	return all
}

// corrections gives, by question, the decisions that change how a script is read or marked.
func corrections(student *result.Student, decided Decided) (transcriptions map[string]string, waived map[string][]string) {
	for i := range student.Questions {
		d := decided(decision.Key{Student: student.ID, Question: student.Questions[i].ID})
		if d.Transcription != "" {
			if transcriptions == nil {
				transcriptions = map[string]string{}
			}
			transcriptions[d.Question] = d.Transcription
		}
		if len(d.Waive) > 0 {
			if waived == nil {
				waived = map[string][]string{}
			}
			waived[d.Question] = d.Waive
		}
	}
	return transcriptions, waived
}

func (c *Class) apply(marked *Marked, automatic []result.Question, decided Decided) {
	for i := range marked.Questions {
		question := &marked.Questions[i]
		if d := decided(decision.Key{Student: marked.ID, Question: question.ID}); !d.IsEmpty() {
			d.Apply(question, automatic[i], marked.Fingerprints(i), c.Exam.Language)
		}
	}
}

// failed puts every answer of a student up for review, where points can still be given.
func (c *Class) failed(student *Marked, decided Decided, cause string) *Marked {
	marked := &Marked{Student: &result.Student{Identity: student.Identity, Files: student.Files}, Failure: cause}
	finding := result.Finding{
		Key:     string(code.InternalError),
		Role:    result.Unread,
		Code:    code.InternalError,
		Message: phrase.DecisionAfterFailure.In(c.Exam.Language),
	}
	if len(student.Files) > 0 {
		finding.Pos = document.Pos{File: student.Files[0].Name}
	}
	questions := c.Exam.Questions()
	for i, question := range questions {
		// Answers that were read keep their fingerprints, and so their decisions.
		if len(student.handedIn) == len(questions) {
			marked.handedIn = append(marked.handedIn, student.handedIn[i])
		} else {
			marked.handedIn = append(marked.handedIn, handedIn{question, &answer.Answer{Question: question}})
		}
		marked.Questions = append(marked.Questions, result.Question{
			ID:       question.ID,
			Status:   result.Review,
			Max:      question.Points,
			Findings: []result.Finding{finding},
			Detail:   &result.Detail{Wording: question.Wording(c.Exam.Language)},
		})
	}
	c.apply(marked, marked.Questions, decided)
	return marked
}

// Slim drops the files and the details, which only the student's own pages need.
func (m *Marked) Slim() *result.Student {
	m.Files = nil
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
func (m *Marked) Grammar(i int) *lr.Grammar { return m.handedIn[i].answer.Question.Grammar }

// Pictures gives those that stand for the i'th answer, even once it has been transcribed.
func (m *Marked) Pictures(i int) []document.Block { return m.handedIn[i].answer.Pictures }

// Place gives where the answer to the i'th question starts.
func (m *Marked) Place(i int) document.Pos { return m.handedIn[i].answer.Pos }
