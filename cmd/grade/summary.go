package main

import (
	"fmt"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader"
)

// maxListed bounds every list of the summary. The reports hold the rest.
const maxListed = 12

// A summary is the few lines that end a run.
type summary struct {
	results       *grader.Results
	folder        string
	reviewCommand string // to suggest while reviews are open, if any
	anonymous     bool   // name no student
}

func (s summary) print(w io.Writer) {
	var graded, reviews int
	var points float64
	var waiting, absent, withdrawn, unmarked, unfinished, unmatched []string
	for _, student := range s.results.Students {
		name := nameOf(student.ID, student.Name)
		isPartlyEntered := slices.ContainsFunc(student.Answers, isNotEntered)
		switch {
		case student.Unfinished:
			unfinished = append(unfinished, name)
		case student.Withdrawn:
			withdrawn = append(withdrawn, name)
		case student.Unmarked || isPartlyEntered:
			unmarked = append(unmarked, name)
		case student.Absent:
			absent = append(absent, name)
		}
		if student.Absent || isPartlyEntered {
			continue
		}
		graded, points = graded+1, points+student.Points
		if open := student.OpenReviews(); open > 0 {
			reviews, waiting = reviews+open, append(waiting, student.ID)
		}
		if student.Unmatched {
			unmatched = append(unmatched, name)
		}
	}
	line(w, "Graded", count(graded, "student"))
	if graded > 0 {
		mean := number(points/float64(graded)) + " of " + number(s.results.Max) + " points"
		if len(waiting) > 0 {
			mean += ", provisional"
		}
		line(w, "Mean", mean)
	}
	s.printReviews(w, reviews, waiting)
	s.printStudents(w, "Unfinished", unfinished)
	s.printStudents(w, "Not marked", unmarked)
	s.printStudents(w, "Withdrawn", withdrawn)
	s.printStudents(w, "Absent", absent)
	s.printStudents(w, "Unmatched", unmatched)
	s.printChanges(w)
	line(w, "Reports", filepath.Join(s.folder, "index.html")+", "+filepath.Join(s.folder, "grades.xlsx")+", "+
		filepath.Join(s.folder, "students")+string(filepath.Separator))
}

// isNotEntered reports whether an answer is on paper, and nobody has come to it yet.
func isNotEntered(answer grader.Answer) bool {
	return slices.ContainsFunc(answer.Findings, func(f grader.Finding) bool { return f.Code == "not-entered" })
}

func (s summary) printReviews(w io.Writer, reviews int, waiting []string) {
	if len(waiting) == 0 {
		line(w, "To review", "nothing")
		return
	}
	line(w, "To review", count(reviews, "answer")+" of "+s.students(waiting))
	if s.reviewCommand != "" {
		line(w, "", "run: "+s.reviewCommand)
	}
}

func (s summary) printStudents(w io.Writer, title string, names []string) {
	if len(names) > 0 {
		line(w, title, s.students(names))
	}
}

func (s summary) students(names []string) string {
	if s.anonymous {
		return count(len(names), "student")
	}
	return count(len(names), "student") + ": " + list(names)
}

func (s summary) printChanges(w io.Writer) {
	changes := s.results.Changes
	if len(changes) == 0 {
		return
	}
	line(w, "Changed", "the marks of "+count(len(changes), "student"))
	if s.anonymous {
		return
	}
	// Unlike the other lists, this one is in no report, so it is given in full.
	for _, c := range changes {
		line(w, "", fmt.Sprintf("%s: %s → %s (%s)", c.Student, number(c.Before), number(c.After), strings.Join(c.Questions, ", ")))
	}
}

func line(w io.Writer, title, text string) {
	fmt.Fprintf(w, "%-10s %s\n", title, printable(text))
}

// nameOf leaves out a name that the id holds, as Moodle's do.
func nameOf(id, name string) string {
	if strings.Contains(id, name) {
		return id
	}
	return id + " (" + name + ")"
}

func list(names []string) string {
	if len(names) > maxListed {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:maxListed], ", "), len(names)-maxListed)
	}
	return strings.Join(names, ", ")
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

func number(value float64) string {
	return strconv.FormatFloat(math.Round(value*100)/100, 'f', -1, 64)
}
