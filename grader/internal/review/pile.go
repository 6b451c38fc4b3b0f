package review

import (
	"cmp"
	"math"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A pace is the order in which a pile of scripts is gone through.
type pace string

const (
	byStudent  pace = ""
	byQuestion pace = "question"
)

func paceOf(form url.Values) pace {
	if form.Get("by") == string(byQuestion) {
		return byQuestion
	}
	return byStudent
}

// entryURL gives the path of the page on which an answer is entered.
func (s *Server) entryURL(e *entry, by pace) string {
	address := s.address("enter", e.student, e.mark.ID)
	if by == byQuestion {
		address += "&by=" + string(by)
	}
	return address
}

// pileURL gives the path of the list of students, which leads to a question if the pace is by question.
func (s *Server) pileURL(question string, by pace) string {
	if by == byQuestion {
		return s.root() + "pile?" + url.Values{"question": {question}}.Encode()
	}
	return s.root() + "pile"
}

func isPictured(mark *result.Question) bool {
	return slices.ContainsFunc(mark.Findings, func(f result.Finding) bool { return f.Code == code.Picture })
}

// awaitsEntry reports whether an answer has still to be looked at on the script.
func (e *entry) awaitsEntry() bool {
	return e.student.member.Unmarked || e.mark.Status == result.Review
}

// isAway reports whether somebody has said that the student was absent or withdrew.
func (s *student) isAway() bool { return s.member.Absent && !s.member.Unmarked }

// nextAwaiting gives the student's first answer to be entered from some question on, and round, or nil.
func (s *student) nextAwaiting(from int) *entry {
	for _, e := range slices.Concat(s.entries[from:], s.entries[:from]) {
		if e.awaitsEntry() {
			return e
		}
	}
	return nil
}

// pile lists the students in the order in which their scripts were first taken up, which is
// likely that of the pile on the desk, and then the others.
func (x *index) pile() []*student {
	arrival := func(s *student) int {
		if s.record == nil {
			return math.MaxInt
		}
		return s.record.Arrival
	}
	return slices.SortedStableFunc(slices.Values(x.students), func(a, b *student) int { return cmp.Compare(arrival(a), arrival(b)) })
}

// following gives the first of some students after e's, and round, whose answer to the same question passes a test.
func following(students []*student, e *entry, test func(*entry) bool) *entry {
	at := slices.Index(students, e.student)
	for _, other := range slices.Concat(students[at+1:], students[:at]) {
		if test(other.entries[e.question]) {
			return other.entries[e.question]
		}
	}
	return nil
}

// afterEntry gives the address to go on to once an answer is entered.
func (s *Server) afterEntry(e *entry, by pace) string {
	if !s.index.onPaper {
		// The student's pictures are on the screen, so their other pictured answers come first.
		if next := e.studentsNextDoubt(); next != e && isPictured(&next.mark) {
			return s.entryURL(next, byStudent)
		}
		return s.after(e, group{e})
	}
	next := e.student.nextAwaiting(e.question + 1)
	switch later := e.student.entries[e.question+1:]; {
	case by == byQuestion:
		// Which script comes after the last that was taken up, only the person can tell.
		next = following(s.index.pile(), e, func(other *entry) bool { return other.awaitsEntry() && !other.student.member.Unmarked })
	case next == e:
		next = nil
	case next == nil && len(later) > 0: // the script is being gone through again
		next = later[0]
	}
	if next == nil {
		return s.pileURL(e.mark.ID, by)
	}
	return s.entryURL(next, by)
}

type pilePage struct {
	frame
	Notes     []string
	Done      int
	Last      *pileRow // the student who was finished by the last step, whose mark can be written on the script
	Questions []pileQuestion
	ByStudent bool
	Students  []pileRow
}

type pileQuestion struct {
	ID, URL string
	Left    int
	Current bool
}

// A pileRow is a student as the page's script lists and finds them.
type pileRow struct {
	Label     string        `json:"label"`
	Matricola string        `json:"matricola"`
	URL       string        `json:"url"`
	State     string        `json:"state"`
	Status    result.Status `json:"status"` // gives the state its colour
}

func (s *Server) showPile(w http.ResponseWriter, r *http.Request) error {
	return s.renderPile(w, r.Form.Get("question"), nil)
}

func (s *Server) renderPile(w http.ResponseWriter, question string, notes []string) error {
	page := pilePage{frame: s.frameAt(nil), Notes: notes, ByStudent: true}
	page.Script = "script/pile.js"
	chosen := -1
	for i, q := range s.class.Exam.Questions() {
		page.Questions = append(page.Questions, pileQuestion{ID: q.ID, URL: s.pileURL(q.ID, byQuestion), Current: q.ID == question})
		if q.ID == question {
			chosen, page.ByStudent = i, false
		}
	}
	for _, who := range s.index.students {
		var left []string
		for i, e := range who.entries {
			if e.awaitsEntry() {
				page.Questions[i].Left++
				left = append(left, e.mark.ID)
			}
		}
		row := s.pileRow(who, left)
		row.URL = s.entryURL(cmp.Or(who.nextAwaiting(0), who.entries[0]), byStudent)
		if chosen >= 0 {
			row.URL = s.entryURL(who.entries[chosen], byQuestion)
		}
		page.Students = append(page.Students, row)
		if left != nil {
			continue
		}
		page.Done++
		if last := s.lastStep(); last != nil && last.student.handle == who.handle {
			page.Last = &row
		}
	}
	return s.render(w, http.StatusOK, "pile.html", page)
}

func (s *Server) pileRow(who *student, left []string) pileRow {
	row := pileRow{Label: who.label, Status: result.Missing}
	if !s.options.Anonymous && who.member.Matricola != who.member.ID {
		row.Matricola = who.member.Matricola
	}
	switch marks := (result.Student{Identity: who.member.Identity}); {
	case who.member.Unmarked:
		row.State, row.Status = phrase.Paper.NotStarted.In(s.lang), ""
	case who.isAway():
		row.State = label.Absence(s.lang, &marks)
	case left != nil:
		row.State, row.Status = phrase.Paper.Started.In(s.lang, strings.Join(left, ", ")), result.Review
	default:
		row.State, row.Status = s.outcome(who.points()), result.Correct
	}
	return row
}

// outcome gives what is written on a finished script: the points and, if there is a scale, the grade.
func (s *Server) outcome(points rubric.Points) string {
	exam := s.class.Exam
	text := s.number(points) + "/" + s.number(exam.Max())
	if exam.Scale.Top > 0 {
		text += " · " + phrase.ReportGrade.In(s.lang) + " " + label.Grade(s.lang, exam.Scale.Grade(points, exam.Max()))
	}
	return text
}

func (s *student) points() (total rubric.Points) {
	for _, e := range s.entries {
		total += e.mark.Points
	}
	return total
}
