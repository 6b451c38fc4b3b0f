// Package fault is the error that says why a file cannot be read, in words fit
// for a report in either language.
package fault

import (
	"errors"
	"io/fs"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
)

type worded struct {
	fault  document.Fault
	detail phrase.Phrase
	args   []string
}

func (e *worded) Error() string { return e.detail.In(phrase.English, e.args...) }

// New returns an error of the given kind.
func New(fault document.Fault, detail phrase.Phrase, args ...string) error {
	return &worded{fault, detail, args}
}

// Damaged is the error for a file that is not what its format requires.
func Damaged() error { return New(document.Corrupt, phrase.IntakeDamaged) }

// Encrypted is the error for a file that needs a password.
func Encrypted() error { return New(document.Encrypted, phrase.IntakePassword) }

// SaveAs is the error for a known format that is not read.
func SaveAs(format, instead string) error {
	return New(document.Unsupported, phrase.IntakeSaveAs, format, instead)
}

// Problem words an error for a report. Whatever a decoder complains of in its
// own terms is, to the reader of the report, a damaged file.
func Problem(err error, lang phrase.Language) *document.Problem {
	if err == nil {
		return nil
	}
	if e, ok := errors.AsType[*worded](err); ok {
		return &document.Problem{Fault: e.fault, Detail: e.detail.In(lang, e.args...)}
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return &document.Problem{Fault: document.Unreadable, Detail: phrase.IntakeSystem.In(lang, e.Err.Error())}
	}
	return Problem(Damaged(), lang)
}
