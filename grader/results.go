package grader

import (
	"slices"

	"lrgrade/grader/internal/pipeline"
	"lrgrade/grader/internal/result"
)

// Results are the marks of a class, with people's decisions applied. The same
// inputs always give the same marks.
type Results struct {
	Students []Student // by id
	Max      float64   // the points of the whole exam
	Changes  []Change  // since the reports that this run replaced, if it wrote any
	Warnings []string  // about submissions, decisions and report files
}

// OpenReviews counts the answers that wait for a person.
func (r *Results) OpenReviews() int {
	open := 0
	for i := range r.Students {
		open += r.Students[i].OpenReviews()
	}
	return open
}

// A Student is one student's marks.
type Student struct {
	ID, Name  string
	Absent    bool // expected, but has no submission and no mark
	Unmatched bool // has a submission, but is not on the roster
	Points    float64
	Grade     string   // on the exam's scale, such as "27" or "30L"; empty if absent
	Answers   []Answer // in the rubric's order

	// Unfinished is set for an attempt at a quiz that was not handed in. No export gives it a grade.
	Unfinished bool
	// Withdrawn and Unmarked say why a student who is Absent has no grade, if they
	// did sit the exam, or may have: the class is on paper, and their script has not been entered.
	Withdrawn, Unmarked bool
}

// OpenReviews counts the answers that wait for a person. While there is one,
// the student's points and grade are provisional.
func (s *Student) OpenReviews() int {
	open := 0
	for i := range s.Answers {
		if s.Answers[i].Status == Review {
			open++
		}
	}
	return open
}

// A Status sums up an answer.
type Status string

// The statuses of an answer.
const (
	Correct Status = "correct" // full points, and no mistake of its own
	Partial Status = "partial"
	Wrong   Status = "wrong"
	Missing Status = "missing"
	Review  Status = "review" // a person must decide; the points are provisional
)

// An Answer is the mark for one question.
type Answer struct {
	Question    string // its id in the rubric
	Status      Status
	Points, Max float64
	Findings    []Finding
}

// A Role is the part that a finding plays in a mark.
type Role string

// The roles of a finding.
const (
	Mistake Role = "mistake" // a root mistake
	Carried Role = "carried" // the consequence of one
	Unread  Role = "unread"  // a reason for review
	Note    Role = "note"
)

// A Finding is one remark on an answer.
type Finding struct {
	Role    Role
	Code    string  // such as "incomplete-closure"; codes keep their spelling
	Cost    float64 // the points that it takes away
	Message string  // in the exam's language and the student's own state names
	Place   string  // such as "s001.txt:14"; empty if it has none
}

// A Change is a student whose marks differ from those of the previous reports.
type Change struct {
	Student       string
	Before, After float64  // the totals, which are equal if the changes cancel out
	Questions     []string // those whose points changed
}

func (e *Exam) results(graded *pipeline.Graded, err error) (*Results, error) {
	if err != nil {
		return nil, err
	}
	results := &Results{
		Students: make([]Student, len(graded.Students)),
		Max:      e.exam.Max().Float(),
		Warnings: slices.Concat(graded.Warnings, graded.Reports.Messages),
	}
	for i, student := range graded.Students {
		results.Students[i] = e.student(student)
	}
	for _, change := range graded.Reports.Changes {
		results.Changes = append(results.Changes, Change{change.ID, change.Old.Float(), change.New.Float(), change.Questions})
	}
	return results, nil
}

func (e *Exam) student(marks *result.Student) Student {
	student := Student{
		ID: marks.ID, Name: marks.Name, Absent: !marks.HasGrade(), Unmatched: marks.Unmatched, Unfinished: marks.Unfinished,
		Withdrawn: marks.Withdrawn, Unmarked: marks.Unmarked,
		Points: marks.Points().Float(), Answers: make([]Answer, len(marks.Questions)),
	}
	if !student.Absent {
		student.Grade = e.exam.Scale.Grade(marks.Points(), e.exam.Max()).String()
	}
	for i, mark := range marks.Questions {
		answer := Answer{Question: mark.ID, Status: Status(mark.Status), Points: mark.Points.Float(), Max: mark.Max.Float()}
		for _, f := range mark.Findings {
			answer.Findings = append(answer.Findings, Finding{Role(f.Role), string(f.Code), f.Cost.Float(), f.Message, f.Pos.String()})
		}
		student.Answers[i] = answer
	}
	return student
}
