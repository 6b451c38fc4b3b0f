// Package pipeline takes a class through every stage: files are read, answers
// recognised and marked, people's decisions applied, and reports written.
package pipeline

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/audit"
	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/intake"
	"lrgrade/grader/internal/interrupt"
	"lrgrade/grader/internal/mark"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// Options say where a class is and how to work through it.
type Options struct {
	Submissions   []string
	Roster        string
	Decisions     string
	MoreDecisions []string // other people's files
	Out           string   // the folder of the reports, which is never taken for a submission
	Skip          []string // other paths that are no submission
	OneStudent    bool     // the submissions are one student's, unless they are plainly a class
	Paper         bool     // the scripts are on paper, so a student without files is not absent
	Workers       int      // 0 for one on each core

	// Progress, if set, is called after each student, by one goroutine at a time.
	Progress func(done, total int)
}

// A Class is the submissions to one exam, ready to be marked any number of times.
type Class struct {
	Exam      *rubric.Exam
	Decisions decision.File

	options   Options
	collected *intake.Class
	marker    *mark.Marker
	read      func(notation.Submission) *answer.Script
	mark      func(script *answer.Script, waived map[string][]string) []result.Question
}

// Open finds the students. Their files are read only when they are marked.
func Open(exam *rubric.Exam, options Options) (*Class, error) {
	skip := slices.DeleteFunc(slices.Concat([]string{exam.Path, options.Decisions, options.Roster, options.Out}, exam.Files, options.MoreDecisions, options.Skip),
		func(path string) bool { return path == "" })
	collected, err := intake.Collect(options.Submissions, intake.Options{
		Roster: options.Roster, Skip: skip, Language: exam.Language, OneStudent: options.OneStudent,
	})
	if err != nil {
		return nil, err
	}
	marker := mark.New(exam)
	return &Class{
		Exam:      exam,
		Decisions: decision.File{Path: options.Decisions, Others: options.MoreDecisions, Exam: exam},
		options:   options,
		collected: collected,
		marker:    marker,
		read:      notation.New(exam).Read,
		mark: func(script *answer.Script, waived map[string][]string) []result.Question {
			return audit.Check(exam, script, marker.Mark(script, waived))
		},
	}, nil
}

// Close releases the archives that the submissions are in.
func (c *Class) Close() error { return c.collected.Close() }

// LeftOut lists the files, rows and columns that are no student's.
func (c *Class) LeftOut() []intake.Omission { return c.collected.LeftOut }

// Warnings lists what is odd about the submissions and the decisions.
func (c *Class) Warnings(decisions *decision.Set) []string {
	warnings := slices.Concat(c.collected.Warnings, decisions.Warnings)
	for _, member := range c.Members(decisions) {
		if member.submission == nil {
			warnings = append(warnings, fmt.Sprintf(
				"%s: %q has a decision but no submission, and is graded from the decision alone; check the id", c.Decisions.Path, member.ID))
		}
	}
	return warnings
}

// Each calls work with every index below total, on all the workers. It stops at
// the first error. When ctx ends it returns at once, and the calls under way end
// in their own time, so the caller must drop whatever they write to.
func (c *Class) Each(ctx context.Context, total int, work func(i int) error) error {
	workers := c.options.Workers
	if workers <= 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	queue := &queue{total: total, progress: c.options.Progress}
	defer queue.silence()
	group, working := errgroup.WithContext(ctx)
	for range min(workers, total) {
		group.Go(func() error {
			for i, more := queue.take(); more; i, more = queue.take() {
				if err := working.Err(); err != nil {
					return err
				}
				if err := work(i); err != nil {
					return err
				}
				queue.finish()
			}
			return nil
		})
	}
	return interrupt.Wait(ctx, group.Wait)
}

// A queue hands out indexes to long-lived workers, whose stacks then grow only once.
type queue struct {
	mu                 sync.Mutex
	taken, done, total int
	progress           func(done, total int)
}

func (q *queue) take() (i int, more bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.taken++
	return q.taken - 1, q.taken <= q.total
}

func (q *queue) silence() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.progress = nil
}

func (q *queue) finish() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.done++
	if q.progress != nil {
		q.progress(q.done, q.total)
	}
}
