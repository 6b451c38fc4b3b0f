package pipeline

import (
	"context"
	"fmt"
	"slices"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/interrupt"
	"lrgrade/grader/internal/report"
	"lrgrade/grader/internal/result"
)

// Graded is the outcome of a run over the whole class.
type Graded struct {
	Students []*result.Student // by id, without files or details
	Warnings []string
	Reports  report.Outcome // zero unless reports were written

	members   []Member
	decisions *decision.Set
}

// Submitters lists the students who handed something in.
func (g *Graded) Submitters() []*result.Student {
	var students []*result.Student
	for i, member := range g.members {
		if member.submission != nil && !member.submission.Absent {
			students = append(students, g.Students[i])
		}
	}
	return students
}

// InFull marks one of the graded students again, under the same decisions, to have their files and details.
func (c *Class) InFull(graded *Graded, student *result.Student) *result.Student {
	return c.Mark(graded.members[slices.Index(graded.Students, student)], graded.decisions.Get).Student
}

// Grade marks the class under the decisions as they are now.
func (c *Class) Grade(ctx context.Context) (*Graded, error) {
	decisions, err := c.Decisions.Load()
	if err != nil {
		return nil, err
	}
	return c.grade(ctx, decisions, c.Members(decisions), nil)
}

// Report grades the class and writes the reports. If it fails or ctx ends, the last reports stay whole.
func (c *Class) Report(ctx context.Context) (*Graded, error) {
	decisions, err := c.Decisions.Load()
	if err != nil {
		return nil, err
	}
	members := c.Members(decisions)
	identities := make([]document.Identity, len(members))
	for i, member := range members {
		identities[i] = member.Identity
	}
	// Another run may hold the folder.
	run, err := interrupt.Await(ctx, func() (*report.Run, error) { return report.Begin(c.options.Out, c.Exam, identities) }, (*report.Run).Abort)
	if err != nil {
		return nil, err
	}
	defer run.Abort()
	graded, err := c.grade(ctx, decisions, members, run.Add)
	if err != nil {
		return nil, err
	}
	if graded.Reports, err = run.Finish(ctx, graded.Students); err != nil {
		return nil, err
	}
	return graded, nil
}

// grade passes each student to visit, if that is set, while their files and details are at hand.
func (c *Class) grade(ctx context.Context, decisions *decision.Set, members []Member, visit func(*result.Student) error) (*Graded, error) {
	graded := &Graded{Students: make([]*result.Student, len(members)), Warnings: c.Warnings(decisions), members: members, decisions: decisions}
	failures := make([]string, len(members))
	err := c.Each(ctx, len(members), func(i int) error {
		marked := c.Mark(members[i], decisions.Get)
		cause, err := guarded(visit, marked.Student)
		if cause != "" {
			marked = c.failed(marked, decisions.Get, cause)
			// The files may be what could not be shown.
			marked.Files = nil
			if cause, err = guarded(visit, marked.Student); cause != "" {
				return fmt.Errorf("internal error on %s: %s", marked.ID, cause)
			}
		}
		graded.Students[i], failures[i] = marked.slim(), marked.failure
		return err
	})
	if err != nil {
		return nil, err
	}
	graded.Warnings = append(graded.Warnings, c.uncheckedDecisions(graded.Students)...)
	for i, cause := range failures {
		if cause != "" {
			graded.Warnings = append(graded.Warnings, fmt.Sprintf("%s goes to review after an internal error: %s", members[i].ID, cause))
		}
	}
	return graded, nil
}

// guarded calls visit, and gives the cause if it panics.
func guarded(visit func(*result.Student) error, student *result.Student) (cause string, err error) {
	if visit == nil {
		return "", nil
	}
	defer func() {
		if r := recover(); r != nil {
			cause = fmt.Sprint(r)
		}
	}()
	return "", visit(student)
}
