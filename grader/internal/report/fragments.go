package report

import (
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/page"
	"lrgrade/grader/internal/report/web"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// StyleSheet is the CSS of AnswerHTML and SubmissionHTML. It styles nothing outside them.
var StyleSheet = string(page.AnswerStyle)

// StudentPage gives a student's report as one self-contained page.
func StudentPage(exam *rubric.Exam, student *result.Student) []byte {
	var w web.Writer
	page.Student(&w, exam, student, nil)
	return w.Bytes()
}

// AnswerHTML gives a fragment with an answer's findings, the answer as read
// beside the reference, its pictures and its automaton. Given the student's
// files, it also shows linked pictures, and quotes and links the lines of SubmissionHTML.
func AnswerHTML(lang phrase.Language, question *result.Question, files ...document.File) []byte {
	var w web.Writer
	page.Answer(&w, lang, question, files)
	return w.Bytes()
}

// SubmissionHTML gives a fragment with the files as they were handed in, showing
// how each line was read. Focus, unless empty, is the question to bring forward.
func SubmissionHTML(lang phrase.Language, student *result.Student, focus string) []byte {
	var w web.Writer
	page.Submission(&w, lang, student, focus)
	return w.Bytes()
}
