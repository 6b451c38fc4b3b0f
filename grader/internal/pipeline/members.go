package pipeline

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake"
)

// A Member is a student of the class, who may have handed in nothing.
type Member struct {
	document.Identity
	submission *intake.Student // nil for a student known only from a decision
	onPaper    bool            // they have no files, and their answers are to be entered
	away       bool            // a person says that they were absent or withdrew
	held       *held
}

// held is a submission that has been read, with the digests that were needed of it.
type held struct {
	files      []document.File
	submission *decision.Submission
}

// IsOnPaper reports whether the student has no files, and a script on paper may exist.
func (m Member) IsOnPaper() bool { return m.onPaper }

// Attending gives the member as they will be once a decision is saved.
func (m Member) Attending(d decision.Decision) Member {
	if m.Unmarked && !m.away && d.ShowsAttendance() {
		m.Absent, m.Unmarked = false, false
	}
	return m
}

// Held gives the member with their files in memory, to be marked many times by one goroutine.
func (m Member) Held() Member {
	if m.held == nil {
		files := m.Files()
		m.held = &held{files, decision.NewSubmission(files)}
	}
	return m
}

// Files reads what the student handed in.
func (m Member) Files() []document.File {
	if m.held != nil {
		return m.held.files
	}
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

// Members lists, by id, the students who were collected and those whom only a decision names.
func (c *Class) Members(decisions *decision.Set) []Member {
	members := make([]Member, 0, len(c.collected.Students))
	known := make(map[string]bool, len(c.collected.Students))
	decided := decisions.Students()
	filed := c.filedIDs(decided)
	for _, student := range c.collected.Students {
		member := Member{Identity: student.Identity, submission: student}
		member.ID = cmp.Or(filed[student], student.ID)
		members, known[member.ID] = append(members, member), true
	}
	for _, id := range decided {
		if !known[id] {
			members = append(members, Member{Identity: document.Identity{ID: id, Absent: true}})
		}
	}
	onPaper := c.OnPaper(decisions)
	for i := range members {
		members[i].attend(decisions, onPaper)
	}
	if len(members) > len(c.collected.Students) || len(filed) > 0 {
		slices.SortStableFunc(members, func(a, b Member) int { return strings.Compare(a.ID, b.ID) })
	}
	return members
}

// OnPaper reports whether the class is marked on paper: the call says so, or a decision does.
func (c *Class) OnPaper(decisions *decision.Set) bool { return c.options.Paper || decisions.OnPaper() }

// attend applies what the decisions say of whether the student sat the exam.
func (m *Member) attend(decisions *decision.Set, classOnPaper bool) {
	m.onPaper = classOnPaper && m.Absent
	switch said := decisions.Get(decision.Key{Student: m.ID}); {
	case said.Attendance != "" || said.Disputed != nil:
		m.away, m.Absent, m.Unfinished = true, true, false
		m.Withdrawn, m.Unmarked = said.Attendance == decision.Withdrawn, said.Disputed != nil
	case decisions.Of(m.ID).Any(decision.Decision.ShowsAttendance):
		m.Unfinished, m.Absent = m.Unfinished && !m.Absent, false
	default:
		m.Unmarked = m.onPaper
	}
}

// filedIDs gives the alias of each student whose decisions are filed under it, so that they keep it as their id.
func (c *Class) filedIDs(ids []string) map[*intake.Student]string {
	decided, bearers := make(map[string]bool, len(ids)), make(map[string][]*intake.Student, len(ids))
	for _, id := range ids {
		decided[id] = true
	}
	for _, student := range c.collected.Students {
		for _, id := range append([]string{student.ID}, student.Aliases...) {
			if decided[id] && !slices.Contains(bearers[id], student) {
				bearers[id] = append(bearers[id], student)
			}
		}
	}
	filed := map[*intake.Student]string{}
	for _, id := range ids {
		if students := bearers[id]; len(students) == 1 && !decided[students[0].ID] {
			filed[students[0]] = cmp.Or(filed[students[0]], id)
		}
	}
	return filed
}
