// Package pipeline takes a class through every stage: files are read, answers
// recognised and marked, people's decisions applied, and reports written.
package pipeline

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/audit"
	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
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
		read:      notation.New(exam).Read,
		mark: func(script *answer.Script, waived map[string][]string) []result.Question {
			return audit.Check(exam, script, marker.Mark(script, waived))
		},
	}, nil
}

// Close releases the archives that the submissions are in.
func (c *Class) Close() error { return c.collected.Close() }

// A Member is a student of the class, who may have handed in nothing.
type Member struct {
	document.Identity
	submission *intake.Student // nil for a student known only from a decision
}

// Files reads what the student handed in.
func (m Member) Files() []document.File {
	files, _ := m.Inventory()
	return files
}

// Inventory is Files, and also gives the student's files that are passed over.
func (m Member) Inventory() ([]document.File, []intake.Omission) {
	if m.submission == nil {
		return nil, nil
	}
	return m.submission.Inventory()
}

// MatchedBy says how the roster knows the student, if it does.
func (m Member) MatchedBy() string {
	if m.submission == nil {
		return ""
	}
	return m.submission.MatchedBy
}

// LeftOut lists the files, rows and columns that are no student's.
func (c *Class) LeftOut() []intake.Omission { return c.collected.LeftOut }

// Members lists, by id, the students who were collected and those whom only a decision names.
func (c *Class) Members(decisions *decision.Set) []Member {
	members := make([]Member, 0, len(c.collected.Students))
	index := make(map[string]int, len(c.collected.Students))
	filed := c.filedIDs(decisions)
	for i, student := range c.collected.Students {
		member := Member{student.Identity, student}
		member.ID = cmp.Or(filed[student], student.ID)
		members, index[member.ID] = append(members, member), i
	}
	for _, d := range decisions.All() {
		i, known := index[d.Student]
		if !known {
			i, index[d.Student] = len(members), len(members)
			members = append(members, Member{Identity: document.Identity{ID: d.Student, Absent: true}})
		}
		if d.ShowsAttendance() {
			members[i].Unfinished = members[i].Unfinished && !members[i].Absent
			members[i].Absent = false
		}
	}
	if len(members) > len(c.collected.Students) || len(filed) > 0 {
		slices.SortStableFunc(members, func(a, b Member) int { return strings.Compare(a.ID, b.ID) })
	}
	return members
}

// filedIDs gives the alias of each student whose decisions are filed under it, so that they keep it as their id.
func (c *Class) filedIDs(decisions *decision.Set) map[*intake.Student]string {
	decided, bearers := map[string]bool{}, map[string][]*intake.Student{}
	for _, d := range decisions.All() {
		decided[d.Student] = true
	}
	for _, student := range c.collected.Students {
		for _, id := range append([]string{student.ID}, student.Aliases...) {
			if decided[id] && !slices.Contains(bearers[id], student) {
				bearers[id] = append(bearers[id], student)
			}
		}
	}
	filed := map[*intake.Student]string{}
	for _, d := range decisions.All() {
		if students := bearers[d.Student]; len(students) == 1 && !decided[students[0].ID] {
			filed[students[0]] = cmp.Or(filed[students[0]], d.Student)
		}
	}
	return filed
}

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
