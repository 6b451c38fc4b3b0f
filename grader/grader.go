// Package grader marks exam answers on LR parsing.
//
// [Load] reads a rubric, which gives an exam's grammars, questions and points.
// [Exam.Grade] then marks a class, and [Exam.WriteReports] also writes the grade
// book and a report for each student. A mistake is charged once, whatever follows
// from it, and an answer that cannot be read with confidence gets the status
// [Review] rather than a guess.
//
// People settle those answers with [Exam.Review], or by editing the decisions
// file, which every run applies. [Exam.Export] hands the final grades to other
// systems. The theory is in package lr.
package grader

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/interrupt"
	"lrgrade/grader/internal/pipeline"
	"lrgrade/grader/internal/rubric"
)

// An Exam is a checked rubric. It is safe for concurrent use.
type Exam struct {
	exam *rubric.Exam
}

// Load reads a rubric. The error lists all of its faults, each with its line.
func Load(path string) (*Exam, error) {
	exam, err := rubric.Load(path)
	if err != nil {
		return nil, err
	}
	return &Exam{exam}, nil
}

// Warnings lists what is allowed in the rubric but probably not meant.
func (e *Exam) Warnings() []string { return slices.Clone(e.exam.Warnings) }

// A Class says where the files of a class are. Only Submissions is required or, on paper, Roster.
type Class struct {
	// Submissions are folders, zips and single files. They are never written to.
	Submissions []string
	// Roster is a CSV or xlsx list of the students who were expected.
	Roster string
	// Paper says that the scripts are on paper, and are entered in [Exam.Review]. A student
	// without files is then not absent until somebody says so, and has no grade until marked.
	Paper bool
	// Decisions is the file of people's decisions. By default it is beside the
	// rubric: esame.decisions.toml for esame.toml. It need not exist.
	Decisions string
	// MoreDecisions are other people's files, which count alike and are never
	// written to. An answer on which people differ goes back to review.
	MoreDecisions []string
	// Reports is the folder of the reports, by default "reports".
	Reports string

	// Workers is how many students are graded at once, by default one for each
	// core. It changes no result.
	Workers int
	// Progress is called after each student, by one goroutine at a time.
	Progress func(done, total int)
}

func (c Class) reports() string { return cmp.Or(c.Reports, "reports") }

func (e *Exam) decisionsOf(class Class) string {
	return cmp.Or(class.Decisions, decision.Beside(e.exam.Path))
}

// Grade marks the class and writes nothing. A submission that cannot be read is
// no error: it goes to review.
func (e *Exam) Grade(ctx context.Context, class Class) (*Results, error) {
	opened, err := e.open(ctx, class)
	if err != nil {
		return nil, err
	}
	defer opened.Close()
	return e.results(opened.Grade(ctx))
}

// WriteReports marks the class and writes grades.xlsx, index.html, results.json
// and each student's pages. If it fails, the previous reports stay whole.
func (e *Exam) WriteReports(ctx context.Context, class Class) (*Results, error) {
	opened, err := e.open(ctx, class)
	if err != nil {
		return nil, err
	}
	defer opened.Close()
	return e.results(opened.Report(ctx))
}

// open finds the students of a class.
func (e *Exam) open(ctx context.Context, class Class) (*pipeline.Class, error) {
	return e.openWith(ctx, class, false, nil)
}

// openWith can take the submissions for one student's. Skip names further files that are no submission.
func (e *Exam) openWith(ctx context.Context, class Class, oneStudent bool, skip []string) (*pipeline.Class, error) {
	if listed := class.Paper && class.Roster != ""; len(class.Submissions) == 0 && !listed {
		return nil, errors.New("no submissions were named")
	}
	options := pipeline.Options{
		Submissions:   class.Submissions,
		Roster:        class.Roster,
		Decisions:     e.decisionsOf(class),
		MoreDecisions: class.MoreDecisions,
		Out:           class.reports(),
		Skip:          skip,
		OneStudent:    oneStudent,
		Paper:         class.Paper,
		Workers:       class.Workers,
		Progress:      class.Progress,
	}
	return interrupt.Await(ctx, func() (*pipeline.Class, error) { return pipeline.Open(e.exam, options) },
		func(late *pipeline.Class) { _ = late.Close() })
}
