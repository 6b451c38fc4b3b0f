// Package label puts results into words, the same way for pages and sheets.
package label

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// The signs that mark a difference. None is likely to be a symbol of a grammar.
const (
	StraySign   = "✗"
	OmittedSign = "✚"
	FaultySign  = "!"
)

// Status names the status of an answer.
func Status(lang phrase.Language, status result.Status) string {
	switch status {
	case result.Correct:
		return phrase.ReportCorrect.In(lang)
	case result.Partial:
		return phrase.ReportPartial.In(lang)
	case result.Wrong:
		return phrase.ReportWrong.In(lang)
	case result.Missing:
		return phrase.ReportMissing.In(lang)
	}
	return phrase.ReportReview.In(lang)
}

// Role names the role of a finding.
func Role(lang phrase.Language, role result.Role) string {
	switch role {
	case result.Mistake:
		return phrase.ReportMistake.In(lang)
	case result.Carried:
		return phrase.ReportCarried.In(lang)
	case result.Unread:
		return phrase.ReportReview.In(lang)
	}
	return phrase.ReportNote.In(lang)
}

// Fault says why a file could not be read.
func Fault(lang phrase.Language, problem *document.Problem) string {
	text := phrase.ReportUnreadable
	switch problem.Fault {
	case document.Corrupt:
		text = phrase.ReportCorrupt
	case document.Encrypted:
		text = phrase.ReportEncrypted
	case document.Unsupported:
		text = phrase.ReportUnsupported
	case document.TooLarge:
		text = phrase.ReportTooLarge
	}
	if problem.Detail == "" {
		return text.In(lang)
	}
	return text.In(lang) + " (" + problem.Detail + ")"
}

// Decision says what a person did to an answer's mark, without their comment.
func Decision(lang phrase.Language, q *result.Question) string {
	d := q.Decision
	if d.Disputed {
		return phrase.ReportDisputed.In(lang)
	}
	text := phrase.ReportConfirmed.In(lang, Points(lang, q.Points))
	switch {
	case d.CommentOnly:
		text = phrase.ReportCommented.In(lang)
	case d.OnPaper:
		text = onPaper(lang, q)
	case q.Points != d.AutomaticPoints:
		text = phrase.ReportOverridden.In(lang, Points(lang, q.Points), Points(lang, d.AutomaticPoints))
	}
	if d.Transcribed && !d.OnPaper {
		text += " " + phrase.ReportTranscribed.In(lang)
	}
	if d.LinesChosen {
		text += " " + phrase.ReportLinesChosen.In(lang)
	}
	if d.Stale {
		text += " " + phrase.ReportStale.In(lang)
	}
	return text
}

func onPaper(lang phrase.Language, q *result.Question) string {
	var sentences []string
	if q.Decision.Transcribed {
		sentences = append(sentences, phrase.DecisionEntered.In(lang))
	}
	if q.Decision.SetsPoints || !q.Decision.Transcribed {
		sentences = append(sentences, phrase.DecisionOnPaper.In(lang, Points(lang, q.Points)))
	}
	return strings.Join(sentences, " ")
}

// Title gives the exam's title, or a general one.
func Title(exam *rubric.Exam) string {
	if exam.Title == "" {
		return phrase.ReportUntitled.In(exam.Language)
	}
	return exam.Title
}

// Points gives points with the language's decimal sign.
func Points(lang phrase.Language, points rubric.Points) string {
	return localised(lang, points.String())
}

// Grade gives a grade with the language's decimal sign.
func Grade(lang phrase.Language, grade rubric.Grade) string { return localised(lang, grade.String()) }

// Number gives a number to so many decimal places.
func Number(lang phrase.Language, value float64, places int) string {
	return localised(lang, strconv.FormatFloat(value, 'f', places, 64))
}

func localised(lang phrase.Language, number string) string {
	if lang == phrase.Italian {
		return strings.Replace(number, ".", ",", 1)
	}
	return number
}

// Clip cuts a text to at most limit characters, of which the last is then an ellipsis.
func Clip(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	count, cut := 0, 0
	for i := range text {
		if count++; count == limit {
			cut = i
		} else if count > limit {
			return text[:cut] + "…"
		}
	}
	return text
}

// OneLine turns line ends, control characters and invalid bytes into spaces.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= ' ' && r < 0x7f {
			return r
		}
		separatesLines := r == '\u2028' || r == '\u2029'
		if r == utf8.RuneError || separatesLines || unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
