package export

import (
	"io"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/result"
)

func TestARowIsNotGivenAway(t *testing.T) {
	owner := document.Identity{ID: "7", Matricola: "7", Name: "Alfa Uno"}
	absent, stranger := owner, document.Identity{ID: "x", Matricola: "7", Name: "Beta Due", Unmatched: true}
	absent.Absent = true
	group := document.Identity{ID: "team", Group: &document.Group{Members: []document.Identity{owner}}}
	for _, test := range []struct {
		name, list string
		students   []*result.Student
		reason     Reason
	}{
		{"a mistyped matricola", "Matricola,Cognome,Esito\n7,Uno,\n", []*result.Student{student(stranger, 30)}, OtherName},
		{"in a list without names", "Matricola,Esito\n7,\n", []*result.Student{student(stranger, 30), student(absent, 0)}, Ambiguous},
		{"alone and in a group", "Matricola,Esito\n7,\n", []*result.Student{student(owner, 30), student(group, 20)}, Ambiguous},
		{"a Canvas id", "Matricola,Esito\n7,\n", []*result.Student{student(document.Identity{ID: "7", CanvasID: "7", Absent: true}, 0)}, NotInSheet},
	} {
		got, o := run(t, func(w io.Writer) (Outcome, error) { return class(test.students...).Sheet(w, file(test.list)) })
		check(t, test.name, got, test.list)
		check(t, test.name+": reason", o.Blank[0].Reason, test.reason)
	}
}

func TestADoubtfulCanvasIDNeedsTheGradebook(t *testing.T) {
	label := &document.CanvasLabel{Doubtful: true, Readings: []document.CanvasReading{{Name: "tigri", User: "1"}, {Name: "tigri_1", User: "11"}}}
	c := class(student(document.Identity{ID: "tigri_1", Name: "tigri", Canvas: label}, 32))
	const titles = "Student,ID,Section,Parsing (9)\n"
	for rows, want := range map[string]string{
		"Uno,1,A,\nDue,11,A,\n": "Uno,1,A,\nDue,11,A,\n",
		"Due,11,A,\n":           "Due,11,A,30\n",
	} {
		got, _ := run(t, func(w io.Writer) (Outcome, error) { return c.Canvas(w, file(titles+rows), "") })
		check(t, rows, got, titles+want)
	}
	_, o := run(t, func(w io.Writer) (Outcome, error) { return c.Canvas(w, File{}, "") })
	check(t, "without one", o.Blank, []Blank{{"tigri_1 (tigri)", DoubtfulID}})
}
