package decision

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"maps"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/rubric"
)

// Fingerprints stand for a Case as it was at one time. They are stored, so the
// way in which they are computed must never change.
type Fingerprints struct {
	Answer   string // the submission, then each of the answer's own parts
	Question string
	Marking  string // what else an accepted mark rested on
}

// A Case is what a decision is about: an answer and its question, as they are today.
type Case struct {
	Question *rubric.Question
	// Variants are the question's other forms, if it was the reader that chose this one.
	Variants []*rubric.Question
	// Earlier are the decisions on the answers that this one may follow from.
	Earlier []Decision

	Submission *Submission
	Lines      []document.Range  // the answer's own
	Pictures   []*document.Media // those that stand for it
	Files      []string          // those that it may be anywhere in
	Reading    Reading
}

// Fingerprints gives what a decision made now is to remember.
func (c *Case) Fingerprints() Fingerprints {
	return Fingerprints{
		Answer:   strings.Join(append([]string{c.Submission.fingerprint()}, c.ownParts()...), " "),
		Question: c.Question.Fingerprint(),
		Marking:  c.markingFingerprint(),
	}
}

// Content is the same for two students who handed in the same for a question. It is never stored.
func (c *Case) Content() string {
	return Digest(append(c.ownParts(), c.Reading.fingerprint(c.Submission.files, c.Reading.mayBeAnywhere()))...)
}

// ownParts stands for each stretch of the answer's lines, and each of its pictures and whole files.
func (c *Case) ownParts() []string {
	var parts []string
	for _, run := range c.Submission.runsOf(c.Lines) {
		parts = append(parts, run.String())
	}
	return append(parts, c.wholes()...)
}

func (c *Case) wholes() []string {
	var wholes []string
	for _, picture := range c.Pictures {
		wholes = append(wholes, c.Submission.ofMedia(picture))
	}
	for i := range c.Submission.files {
		if slices.Contains(c.Files, c.Submission.files[i].Name) {
			wholes = append(wholes, c.Submission.ofFiles()[i])
		}
	}
	slices.Sort(wholes)
	return slices.Compact(wholes)
}

// sameSubmission reports whether not a byte has changed since the fingerprint was taken.
func (c *Case) sameSubmission(seen string) bool {
	first, _, _ := strings.Cut(seen, " ")
	return first == c.Submission.fingerprint()
}

// sameOwnParts reports whether all that the person saw of the answer is still in
// the submission, wherever it has moved, and nothing else is read for it now.
func (c *Case) sameOwnParts(seen string) bool {
	parts := strings.Fields(seen)[1:]
	var runs []run
	for _, part := range parts {
		if r, ok := parseRun(part); ok {
			runs = append(runs, r)
		} else if !c.Submission.holdsWhole(part) {
			return false
		}
	}
	isNew := func(whole string) bool { return !slices.Contains(parts, whole) }
	return !slices.ContainsFunc(c.wholes(), isNew) && c.Submission.covers(runs, c.Lines)
}

// TaskFingerprint stands for what a question asks, whatever it is worth. It suits a decision that only says what the student wrote.
func TaskFingerprint(q *rubric.Question) string {
	task := *q
	task.Points, task.Marking.Void = 0, false
	return "task:" + task.Fingerprint()
}

func (c *Case) sameQuestion(seen string) bool {
	matches := func(q *rubric.Question) bool {
		return q.Fingerprint() == seen || TaskFingerprint(q) == seen || CriteriaFingerprint(q) == seen
	}
	return matches(c.Question) || slices.ContainsFunc(c.Variants, matches)
}

// markingFingerprint stands for what people can do to an automatic mark without
// touching the answer: set other costs, or correct an answer that it follows from.
func (c *Case) markingFingerprint() string {
	m := c.Question.Marking
	parts := []string{strconv.FormatBool(m.AllOrNothing), strconv.FormatFloat(m.Carry, 'g', -1, 64)}
	if m.DefaultDeduct != nil {
		parts = append(parts, m.DefaultDeduct.String())
	}
	for _, mistake := range slices.Sorted(maps.Keys(m.Deduct)) {
		parts = append(parts, string(mistake), m.Deduct[mistake].String())
	}
	for _, d := range c.Earlier {
		if d.ReplacesAnswer() || len(d.Waive) > 0 {
			parts = append(parts, d.Question, d.correction())
		}
	}
	return Digest(parts...)
}

// Digest gives a short fingerprint of some texts.
func Digest(parts ...string) string {
	hash := sha256.New()
	for _, part := range parts {
		hash.Write(binary.AppendUvarint(nil, uint64(len(part))))
		hash.Write([]byte(part))
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}
