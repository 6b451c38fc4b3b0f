// Package roster reads the list of a class and finds its students and groups
// among those who handed something in.
package roster

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
)

// An Entry is a student on a list. Its ID is the one to use if they are absent.
type Entry struct {
	document.Identity
	Groups []string

	aliases []string // the id and user name that the roster gives
	number  string   // its id, of a series that the roster does not name
}

// Read finds the row of column titles, below any title rows, and reads the
// students under it. It also gives the titles of the columns that identify nobody.
func Read(rows [][]string) (entries []Entry, senseless []string) {
	at, columns := header(rows)
	if at < 0 {
		return nil, nil
	}
	titles, body := rows[at], rows[at+1:]
	for _, misfit := range columns.Sift(body) {
		senseless = append(senseless, titles[misfit.Column])
	}
	noteCanvas(&columns, titles)
	seen := map[document.Identity]int{}
	for _, row := range body {
		e := entryOf(&columns, row)
		if !isStudent(e, &columns, row) {
			continue
		}
		// A student may be listed once for each group. Rows with only a name may be namesakes.
		if first, repeated := seen[e.Identity]; repeated && e.ID != e.Name {
			entries[first].Groups = append(entries[first].Groups, e.Groups...)
			continue
		}
		seen[e.Identity] = len(entries)
		entries = append(entries, e)
	}
	return entries, senseless
}

// isStudent tells a student from repeated titles, totals and remarks.
func isStudent(e Entry, columns *person.Columns, row []string) bool {
	switch {
	case e.ID == "", person.FieldOf(e.ID) != person.Other && !strings.Contains(e.ID, "@"), e.Name == "Points Possible":
		return false
	case e.Name == "":
		return !strings.Contains(e.ID, " ")
	}
	lacksSurname := columns.Has(person.Surname) && columns.Value(row, person.Surname) == ""
	return e.ID != e.Name || !lacksSurname
}

// header is the first of the rows that name the most fields, or -1.
func header(rows [][]string) (at int, columns person.Columns) {
	const searched = 100
	at, most := -1, 0
	for i, row := range rows[:min(len(rows), searched)] {
		candidate, fields := person.ColumnsOf(row), 0
		for _, found := range candidate {
			fields += min(len(found), 1)
		}
		if fields > most {
			at, columns, most = i, candidate, fields
		}
	}
	return at, columns
}

// noteCanvas gives their meaning to the ids of Canvas's grade book and list of groups.
func noteCanvas(columns *person.Columns, titles []string) {
	has := func(title string) bool { return slices.Contains(titles, title) }
	hasSIS := has("SIS User ID") || has("SIS Login ID")
	if hasSIS || has("Student") && has("Section") {
		columns[person.CanvasUser] = columns[person.ID]
	}
	if has("canvas_user_id") && has("user_id") {
		columns[person.Matricola] = append(columns[person.Matricola], slices.Index(titles, "user_id"))
	}
}

func entryOf(columns *person.Columns, row []string) Entry {
	e := Entry{Identity: columns.Identity(row), Groups: GroupsIn(columns.Value(row, person.Group))}
	e.CanvasID = document.UserID(columns.Value(row, person.CanvasUser))
	id, username := columns.Value(row, person.ID), columns.Value(row, person.Username)
	if prefix := strings.TrimRight(id, " 0123456789"); prefix != id && person.IsAnonymous(prefix) {
		// The roster is Moodle's grading worksheet.
		e.MoodleID = document.ParticipantID(strings.TrimSpace(id[len(prefix):]))
		id = cmp.Or(e.Name, prefix) + "_" + string(e.MoodleID)
	} else if e.CanvasID == "" {
		e.number = id
	}
	e.aliases = slices.DeleteFunc([]string{id, username}, func(alias string) bool { return alias == "" })
	e.ID = cmp.Or(e.Matricola, id, username, strings.ToLower(e.Email), e.Name, string(e.CanvasID))
	return e
}

// GroupsIn reads a cell of a group column: one name, which may have commas, or several.
func GroupsIn(cell string) []string {
	if cell == "" || cell == "-" {
		return nil
	}
	if parts := strings.Split(cell, ", "); len(parts) > 1 {
		return append([]string{cell}, parts...)
	}
	return []string{cell}
}
