// Package roster reads the list of a class and finds its students among those
// who handed something in.
package roster

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
)

// An Entry is a student on the roster. Its ID is the one to use if they are absent.
type Entry struct {
	document.Identity
	aliases []string // the id and user name that the roster gives
	number  string   // its id, which in a Canvas grade book is the user's
}

// Read finds the row of column titles, below any title rows, and reads the students under it.
func Read(rows [][]string) []Entry {
	at, columns := header(rows)
	if at < 0 {
		return nil
	}
	var entries []Entry
	seen := map[document.Identity]bool{}
	for _, row := range rows[at+1:] {
		e := entryOf(&columns, row)
		// A long list may repeat its titles, and a student.
		if e.ID == "" || person.FieldOf(e.ID) != person.Other || e.Name == "Points Possible" || seen[e.Identity] && e.ID != e.Name {
			continue
		}
		if isRemark := e.ID == e.Name && columns.Has(person.Surname) && columns.Value(row, person.Surname) == "" ||
			e.Name == "" && strings.Contains(e.ID, " "); !isRemark {
			entries, seen[e.Identity] = append(entries, e), true
		}
	}
	return entries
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

func entryOf(columns *person.Columns, row []string) Entry {
	e := Entry{Identity: columns.Identity(row)}
	id, username := columns.Value(row, person.ID), columns.Value(row, person.Username)
	for _, prefix := range [...]string{"Participant ", "Partecipante"} {
		// The roster is Moodle's grading worksheet.
		if number, ok := strings.CutPrefix(id, prefix); ok {
			e.MoodleID = strings.TrimSpace(number)
			id = cmp.Or(e.Name, strings.TrimSpace(prefix)) + "_" + e.MoodleID
		}
	}
	e.number = id
	e.aliases = slices.DeleteFunc([]string{id, username}, func(alias string) bool { return alias == "" })
	e.ID = cmp.Or(e.Matricola, id, username, strings.ToLower(e.Email), e.Name)
	return e
}
