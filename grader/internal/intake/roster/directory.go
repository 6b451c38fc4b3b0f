package roster

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
)

// A Directory says what the names and numbers in a download stand for. Its
// methods give indexes into the list that it was made from.
type Directory struct {
	listed       []Entry
	participants map[document.ParticipantID][]int
	users        map[document.UserID][]int
	members      map[string][]int    // by the name of a group
	spellings    map[string][]string // the names of the groups that squash to a key
}

// Index makes the directory of a list.
func Index(listed []Entry) *Directory {
	d := &Directory{listed, map[document.ParticipantID][]int{}, map[document.UserID][]int{}, map[string][]int{}, map[string][]string{}}
	for i, e := range listed {
		if e.MoodleID != "" {
			d.participants[e.MoodleID] = append(d.participants[e.MoodleID], i)
		}
		if user := cmp.Or(e.CanvasID, document.UserID(e.number)); user != "" {
			d.users[user] = append(d.users[user], i)
		}
		for _, written := range e.Groups {
			d.join(written, i)
		}
	}
	return d
}

func (d *Directory) join(group string, row int) {
	key := person.Squashed(group)
	known := slices.IndexFunc(d.spellings[key], func(other string) bool { return strings.EqualFold(other, group) })
	if known < 0 {
		d.spellings[key] = append(d.spellings[key], group)
	} else {
		group = d.spellings[key][known]
	}
	if rows := d.members[group]; len(rows) == 0 || rows[len(rows)-1] != row {
		d.members[group] = append(rows, row)
	}
}

// Participant finds the student with a label's number, or gives -1. As groups
// have the same numbers, the name must bear it out.
func (d *Directory) Participant(label document.MoodleLabel) int {
	if row := d.Numbered(document.ParticipantID(label.Number)); row >= 0 && isOwnName(label.Name, d.listed[row]) {
		return row
	}
	return -1
}

// Numbered finds the participant with an id, or gives -1.
func (d *Directory) Numbered(id document.ParticipantID) int {
	if rows := d.participants[id]; len(rows) == 1 {
		return rows[0]
	}
	return -1
}

func isOwnName(name string, e Entry) bool {
	if name == "" {
		return true // only people are anonymous
	}
	// Before version 4.1 each member gets a copy, named "Group-Name".
	isMember := func(own string) bool {
		return person.IsAnonymous(own) || e.Name != "" && person.Sorted(own) == person.Sorted(e.Name)
	}
	for i, r := range name {
		if r == '-' && isMember(name[i+1:]) {
			return true
		}
	}
	return person.SameName(name, e.Name)
}

// User finds the student whose id a Canvas label bears, or gives -1.
func (d *Directory) User(label *document.CanvasLabel) int {
	if label == nil {
		return -1
	}
	var possible []int
	for _, reading := range label.Readings {
		rows := d.users[reading.User]
		if len(rows) != 1 {
			continue
		}
		e := d.listed[rows[0]]
		inGroup := func(group string) bool { return person.Squashed(group) == person.Squashed(reading.Name) }
		if person.SameName(reading.Name, e.Name) || slices.ContainsFunc(e.Groups, inGroup) {
			return rows[0]
		}
		// A list that is not Canvas's own may number its students in another way.
		credible := e.CanvasID != "" || !person.Strangers(reading.Name, e.Name)
		if credible && (label.Doubtful || reading == label.Readings[0]) {
			possible = append(possible, rows[0])
		}
	}
	if len(possible) == 1 {
		return possible[0]
	}
	return -1
}

// Group finds the members of the group that a submission is named after. It
// gives none if the name fits no group, or several.
func (d *Directory) Group(who document.Identity) (name string, members []int) {
	var fitting []string
	switch {
	case who.Canvas != nil:
		for _, reading := range who.Canvas.Readings {
			fitting = append(fitting, slices.DeleteFunc(d.groupsCalled(reading.Name), func(group string) bool { return d.excludes(group, reading.User) })...)
		}
	case who.Moodle.Name != "":
		fitting = d.groupsCalled(who.Moodle.Name)
	case who.Name == "" && strings.ContainsFunc(who.ID, unicode.IsLetter):
		fitting = d.groupsCalled(who.ID)
	}
	if len(fitting) > 1 {
		own := person.Words(cmp.Or(who.Name, who.ID))
		fitting = slices.DeleteFunc(fitting, func(group string) bool { return !slices.Equal(person.Words(group), own) })
	}
	if len(fitting) != 1 {
		return "", nil
	}
	return fitting[0], d.members[fitting[0]]
}

// groupsCalled also takes "Gruppo 3" for the group that a list calls "3".
func (d *Directory) groupsCalled(name string) []string {
	key := person.Squashed(name)
	if word := strings.TrimRight(key, "0123456789"); d.spellings[key] == nil && person.IsGroupWord(word) {
		key = key[len(word):]
	}
	if key == "" {
		return nil
	}
	return slices.Clone(d.spellings[key])
}

// excludes reports whether a Canvas user is known to be outside a group.
func (d *Directory) excludes(group string, user document.UserID) bool {
	return !slices.ContainsFunc(d.members[group], func(row int) bool { return d.listed[row].CanvasID == "" || d.listed[row].CanvasID == user })
}
