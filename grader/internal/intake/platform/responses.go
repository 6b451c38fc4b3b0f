package platform

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
)

// A ResponseSheet is a table with a row for each attempt, and a column for each answer.
type ResponseSheet struct {
	Header    int  // the row of the titles, from 0
	Homemade  bool // it has no mark of a platform
	Responses []Response
	Ungraded  []Column
	Foreign   bool  // a Moodle report in a language whose titles and states are not known
	Debris    []int // rows that are pieces of a cell that lost its quotes
}

// A Column is one that holds no answers.
type Column struct {
	Index      int
	Title, Why string
	Senseless  bool // its title promises an identity
}

// A Response is one row of a response sheet: one attempt of one student.
type Response struct {
	Who       document.Identity // which also tells an open attempt, and a row for no attempt at all
	Row       int               // from 0
	Answers   []Answer
	Anonymous bool // nothing in the row says whose it is

	account string // the same for all attempts of a student; empty if there is only a name
	sent    moment
}

// An Answer is a cell that a student filled in.
type Answer struct {
	Column      int // from 0
	Title, Text string
	Attachments string // the names or addresses of files that are not in the sheet
	Garbled     bool   // its line breaks were lost, and cannot be told from its spaces

	BoldIsCapitals bool
}

// Responses reads a response sheet. It gives nil if the rows are anything else,
// such as one student's parsing table.
func Responses(rows [][]string) *ResponseSheet {
	for _, f := range formsOf(rows) {
		if f.isResponseSheet() {
			return f.read()
		}
	}
	return nil
}

// gradeOutOf matches the title under which Moodle gives the grade, in any language.
var gradeOutOf = regexp.MustCompile(`^\pL+/\d+([.,]\d+)?$`)

func (f *form) read() *ResponseSheet {
	s := &ResponseSheet{Header: f.top, Homemade: !f.isPlatforms()}
	s.Foreign = s.Homemade && f.asks(func(column int, _ title) bool { return gradeOutOf.MatchString(f.titles[column]) }) &&
		f.asks(func(_ int, t title) bool { return t.follows("antwort", "respuesta", "reponse", "resposta", "antwoord") }) //nolint:misspell // French, without its accent
	for i, r := range f.roles {
		if r != answerColumn {
			s.Ungraded = append(s.Ungraded, Column{i, strings.TrimSpace(f.titles[i]), r.String(), r == senselessColumn})
		}
	}
	sent := max(f.column(stampColumn), f.column(startColumn))
	for i, row := range f.body {
		r := Response{Who: f.who.Identity(row), Row: f.top + 1 + i, Answers: f.answers(row), sent: momentOf(cell(row, sent))}
		f.identify(&r, row, sent >= 0)
		switch {
		case f.isDebris(row):
			s.Debris = append(s.Debris, r.Row)
		case slices.Equal(row, f.titles[:len(row)]): // two downloads were pasted together
		case len(r.Answers) == 0 && (r.Anonymous || isAverage(r.Who.ID)):
		default:
			r.Who.Absent, r.Who.Unfinished = f.progress(row, slices.ContainsFunc(r.Answers, f.isStudents))
			s.Responses = append(s.Responses, r)
		}
	}
	return s
}

// isDebris recognises a line of an answer where no student could have put one.
func (f *form) isDebris(row []string) bool {
	if len(row) == 0 || f.roles[0] == answerColumn || !person.IsWork(row[0]) {
		return false
	}
	return f.isPlatforms() || len(row) < len(f.titles)
}

// isStudents tells an answer from a note in a column that was added to a quiz's report.
func (f *form) isStudents(a Answer) bool {
	return !f.moodle || titleOf(a.Title).isResponse() || person.IsWork(a.Text)
}

func isAverage(label string) bool {
	return titleOf(label).is("overall average", "media generale", "group average", "media del gruppo")
}

// progress says how far an attempt got. One that is open with no answers is both.
//
//nolint:misspell // the states are also in Italian
func (f *form) progress(row []string, answered bool) (absent, unfinished bool) {
	lacks := func(r role) bool { return f.column(r) >= 0 && isBlank(cell(row, f.column(r))) }
	showsNoStart := f.column(startColumn) < 0 && (lacks(stateColumn) || lacks(endColumn))
	switch state := titleOf(cell(row, f.column(stateColumn))); {
	case state.is("finished", "submitted", "completed", "completato", "terminato", "inviato", "consegnato"):
		return false, false
	case state.is("in progress", "overdue", "never submitted", "abandoned", "in corso", "in svolgimento", "fuori tempo massimo", "scaduto", "mai inviato", "non inviato", "abbandonato"):
		return !answered, true
	case state.is("not started", "not yet started", "not attempted", "no attempt", "absent", "non iniziato", "non ancora iniziato", "assente"):
		return !answered, false
	case !f.moodle:
		return false, false
	case lacks(startColumn), state == "" && showsNoStart:
		return !answered, false
	}
	return lacks(endColumn) && !answered, lacks(endColumn)
}

// label is the steadiest thing that a row calls its student.
func (f *form) label(row []string) string {
	who := f.who.Identity(row)
	return cmp.Or(who.Matricola, strings.ToLower(who.Email), f.who.Value(row, person.Username), who.Name, f.who.Value(row, person.ID))
}

// identify gives a response its id and its account.
func (f *form) identify(r *Response, row []string, timed bool) {
	id := f.who.Value(row, person.ID)
	r.account = cmp.Or(strings.ToLower(r.Who.Email), f.who.Value(row, person.Username))
	if r.Who.Email == "" && strings.Contains(r.account, "@") {
		r.Who.Email = r.account // Google calls the address "Username"
	}
	if timed && id != "" {
		id = "response-" + id // a form numbers its responses, not its students
	} else if id != "" {
		r.Who.ID, r.account = id, cmp.Or(r.account, id)
	}
	if r.account == "" && r.Who.Matricola != "" {
		// A mistyped number must not replace another student's work.
		r.account = r.Who.Matricola + " " + person.Sorted(r.Who.Name)
	}
	r.Who.ID = cmp.Or(r.Who.ID, r.Who.Matricola, r.account, r.Who.Name)
	if r.Anonymous = r.Who.ID == ""; r.Anonymous {
		r.Who.ID = cmp.Or(id, "row-"+strconv.Itoa(r.Row+1))
	}
}

// untitled stands for the title of a column that has none, as a cell without a title would pass for a file.
const untitled = "—"

func (f *form) answers(row []string) []Answer {
	// Judged by this row alone, so that no mark depends on what a classmate typed.
	flattened := f.moodle && !slices.ContainsFunc(row, func(cell string) bool { return strings.Contains(strings.TrimSpace(cell), "\n") })
	var answers []Answer
	for column, text := range row {
		if f.roles[column] != answerColumn || isBlank(text) {
			continue
		}
		a := Answer{Column: column, Title: cmp.Or(strings.TrimSpace(f.titles[column]), untitled), Text: text}
		if link := strings.TrimSpace(text); strings.HasPrefix(link, "https://") && !strings.Contains(link, "\n") {
			a.Text, a.Attachments = "", link
		}
		if f.moodle {
			a.undoExport(flattened)
		}
		answers = append(answers, a)
	}
	return answers
}

// undoExport brings an essay that Moodle made plain text back to what the student saw.
func (a *Answer) undoExport(flattened bool) {
	a.BoldIsCapitals = true
	for _, label := range [...]string{"Attachments: ", "Allegati: "} {
		if at := strings.LastIndex(a.Text, label); at >= 0 {
			a.Text, a.Attachments = strings.TrimRight(a.Text[:at], " \n"), strings.TrimSpace(a.Text[at+len(label):])
		}
	}
	if flattened {
		a.Text, a.Garbled = withLineBreaks(a.Text)
	}
	a.Text = withColumns(withEditorTables(a.Text))
}
