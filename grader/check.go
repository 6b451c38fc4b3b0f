package grader

import (
	"context"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake"
	"lrgrade/grader/internal/pipeline"
)

// An Inventory says who is in a class and what each handed in, before anything is graded.
type Inventory struct {
	Students []Submitter // by id
	LeftOut  []LeftOut   // what belongs to no student
	Warnings []string
}

// A Submitter is a student or a group, with what would be graded.
type Submitter struct {
	ID, Name, Matricola string
	Members             []string // of a group
	MatchedBy           string   // how the roster knows them, such as "matricola" or "name"

	Absent, Unfinished, Unmatched, Withdrawn bool // as in [Student]

	// OnPaper is set for a student with no files whose script is on paper, or may be.
	// Entered then counts the answers that a person has entered, or given points to.
	OnPaper bool
	Entered int

	Parts   []Part
	LeftOut []LeftOut
}

// A Part is a file of a submission, or a cell of a response sheet.
type Part struct {
	Name    string
	Column  string // the title of a cell's column
	Problem string // why it will go to review, in the exam's language
}

// LeftOut is a file, a row or a column that is not graded.
type LeftOut struct{ What, Why string }

// Check finds the students and opens their files. It marks nothing and writes nothing.
func (e *Exam) Check(ctx context.Context, class Class) (*Inventory, error) {
	opened, err := e.open(ctx, class)
	if err != nil {
		return nil, err
	}
	defer opened.Close()
	decisions, err := opened.Decisions.Load()
	if err != nil {
		return nil, err
	}
	members := opened.Members(decisions)
	students := make([]Submitter, len(members))
	err = opened.Each(ctx, len(members), func(i int) error {
		if students[i] = submitterOf(members[i]); students[i].OnPaper {
			students[i].Entered = e.entered(members[i].ID, decisions)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return &Inventory{Students: students, LeftOut: leftOutOf(opened.LeftOut()), Warnings: opened.Warnings(decisions)}, nil
}

func submitterOf(member pipeline.Member) Submitter {
	files, omitted := member.Inventory()
	s := Submitter{
		ID: member.ID, Name: member.Name, Matricola: member.Matricola, Members: membersOf(member.Group), MatchedBy: member.MatchedBy(),
		Absent: member.Absent && !member.Unmarked, Unfinished: member.Unfinished, Unmatched: member.Unmatched, Withdrawn: member.Withdrawn,
		LeftOut: leftOutOf(omitted),
	}
	s.OnPaper = member.IsOnPaper() && !s.Absent
	for _, file := range files {
		part := Part{Name: file.Name, Column: file.Title}
		if file.Problem != nil {
			part.Problem = file.Problem.Detail
		}
		s.Parts = append(s.Parts, part)
	}
	return s
}

func (e *Exam) entered(student string, decisions *decision.Set) (answers int) {
	for _, q := range e.exam.Questions() {
		if d := decisions.Get(decision.Key{Student: student, Question: q.ID}); d.ReplacesAnswer() || d.Settles() {
			answers++
		}
	}
	return answers
}

func membersOf(group *document.Group) (ids []string) {
	if group == nil {
		return nil
	}
	for _, member := range group.Members {
		ids = append(ids, member.ID)
	}
	return ids
}

func leftOutOf(omitted []intake.Omission) (all []LeftOut) {
	for _, o := range omitted {
		all = append(all, LeftOut(o))
	}
	return all
}
