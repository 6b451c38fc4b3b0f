package export

import (
	"cmp"
	"slices"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
	"lrgrade/grader/internal/intake/roster"
	"lrgrade/grader/internal/result"
)

// candidates gives each student, and in place of a group each of its members.
// What the teacher's file says of a group comes before what the roster does.
func (c Class) candidates(entries []entry) []*candidate {
	directory := directoryOf(entries)
	var all []*candidate
	for _, s := range c.Students {
		members := membersOf(s, directory, entries)
		if members == nil {
			all = append(all, &candidate{Student: s, submission: s, known: s.Identity})
		}
		for _, member := range members {
			own := &result.Student{Identity: member, Questions: s.Questions}
			own.Absent, own.Unfinished, own.Withdrawn, own.Unmarked = s.Absent, s.Unfinished, s.Withdrawn, s.Unmarked
			all = append(all, &candidate{Student: own, submission: s, known: member})
		}
	}
	return all
}

func membersOf(s *result.Student, directory *roster.Directory, entries []entry) (members []document.Identity) {
	_, rows := directory.Group(s.Identity)
	if rows == nil && s.Group != nil {
		return s.Group.Members
	}
	for _, row := range rows {
		member := entries[row].Identity
		member.ID = s.ID + ", " + entries[row].String()
		member.Name = ""
		members = append(members, member)
	}
	return members
}

func (c *candidate) isMember() bool { return c.Student != c.submission }

// groupColumn gives the column that names each student's group, or -1.
func (h header) groupColumn() int {
	return slices.IndexFunc(h, func(title string) bool { return person.FieldOf(title) == person.Group })
}

// findParticipant keeps a candidate's Moodle number only if the worksheet bears
// it out: it may be a group's, or from the worksheet of another assignment.
func (c *candidate) findParticipant(directory *roster.Directory, entries []entry) {
	label := c.known.Moodle
	if label == (document.MoodleLabel{}) {
		if row := directory.Numbered(c.known.MoodleID); row < 0 || !isSamePerson(c.known, entries[row].Identity) {
			c.known.MoodleID = ""
		}
		return
	}
	if row := directory.Participant(label); row >= 0 {
		c.known.MoodleID = entries[row].MoodleID
		return
	}
	// The name may be a namesake's, so only what the roster adds can tell.
	c.known.MoodleID, c.known.Name = "", ""
	if label.Name != "" && c.known.Matricola+c.known.Email == "" {
		c.unplaced = MaybeGroup
	}
}

// isSamePerson reports whether nothing tells two records apart.
func isSamePerson(a, b document.Identity) bool {
	otherName := a.Name != "" && b.Name != "" && !person.SameName(a.Name, b.Name)
	otherAddress := a.Email != "" && b.Email != "" && byEmail.of(a) != byEmail.of(b)
	return !otherName && !otherAddress && !person.OtherNumber(a.Matricola, b.Matricola)
}

// findUser settles whose id a Canvas label bears, with the gradebook if there is one.
func (c *candidate) findUser(o *Outcome, directory *roster.Directory, entries []entry) {
	label := c.known.Canvas
	if label == nil {
		return
	}
	likeliest := label.Readings[0]
	switch row := directory.User(label); {
	case row >= 0:
		c.known.CanvasID = entries[row].CanvasID
		if !isNamedAfter(label, entries[row].Name) {
			o.note("%s is not named after %s; if it is a group, the other members get nothing until a --roster has a group column", printable(c.ID), entries[row])
		}
	case label.Doubtful && c.known.CanvasID == "":
		c.known.Name, c.unplaced = "", DoubtfulID
	default:
		c.known.CanvasID = cmp.Or(c.known.CanvasID, likeliest.User)
	}
}

func isNamedAfter(label *document.CanvasLabel, name string) bool {
	return slices.ContainsFunc(label.Readings, func(r document.CanvasReading) bool { return person.SameName(r.Name, name) })
}

// mayBeCanvasGroup reports whether the roster knows a submission's id under another name.
func (c *candidate) mayBeCanvasGroup() bool {
	return c.Canvas != nil && !isNamedAfter(c.Canvas, c.Name)
}
