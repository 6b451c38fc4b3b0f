package platform

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
)

// A Response is one row of a response sheet: one attempt of one student.
type Response struct {
	Who     document.Identity
	Account string // the same for all attempts of a student; empty if there is only a name
	Row     int    // from 0
	Answers []Answer

	sent time.Time
}

// An Answer is a cell that a student filled in.
type Answer struct {
	Column      int // from 0
	Title, Text string
	Attachments string // the names or addresses of files that are not in the sheet
	Garbled     bool   // its line breaks were lost, and cannot be told from its spaces
}

// A form is the meaning of the columns of a response sheet.
type form struct {
	who       person.Columns
	questions []int
	sent      int // the column of the time, or -1
	moodle    bool
}

// Responses reads a response sheet, earlier attempts first and undated ones last.
// It reports false if the rows are anything else, such as one student's parsing table.
func Responses(rows [][]string) ([]Response, bool) {
	if len(rows) == 0 {
		return nil, false
	}
	f, ok := formOf(rows)
	if !ok {
		return nil, false
	}
	var responses []Response
	for i := 1; i < len(rows); i++ {
		r := Response{Who: f.who.Identity(rows[i]), Row: i, Answers: f.answers(rows[0], rows[i]), sent: parseTime(cell(rows[i], f.sent))}
		if f.identify(&r, rows[i]) {
			responses = append(responses, r)
		}
	}
	slices.SortStableFunc(responses, func(a, b Response) int {
		if a.sent.IsZero() || b.sent.IsZero() {
			return b.sent.Compare(a.sent) // the zero time goes last
		}
		return a.sent.Compare(b.sent)
	})
	return responses, true
}

// LastAnswered picks the attempt that counts among one student's, given in the
// order of [Responses]. If one with answers has no date, the rows decide.
func LastAnswered(attempts []Response) Response {
	answered := slices.DeleteFunc(slices.Clone(attempts), func(r Response) bool { return len(r.Answers) == 0 })
	if len(answered) == 0 {
		return attempts[len(attempts)-1]
	}
	if last := answered[len(answered)-1]; !last.sent.IsZero() {
		return last
	}
	return slices.MaxFunc(answered, func(a, b Response) int { return a.Row - b.Row })
}

func cell(row []string, column int) string {
	if column < 0 || column >= len(row) {
		return ""
	}
	return row[column]
}

func formOf(rows [][]string) (form, bool) {
	f := form{who: person.ColumnsOf(rows[0]), sent: -1}
	var moodleAnswers []int
	stamped, numbered := false, false
	for i, title := range rows[0] {
		words := person.Words(title)
		switch name := strings.Join(words, " "); {
		case slices.Contains([]string{"timestamp", "informazioni cronologiche", "start time", "ora di inizio"}, name):
			f.sent, stamped = i, true
		case slices.Contains([]string{"started on", "started", "iniziato"}, name):
			f.sent = i
		case name == "" || person.FieldOf(title) != person.Other || isBookkeeping(title, name):
		default:
			f.questions, numbered = append(f.questions, i), numbered || isQuestionNumber(words)
			if kind := strings.TrimRight(name, "0123456789"); kind == "response " || kind == "risposta data " || kind == "risposta " {
				moodleAnswers = append(moodleAnswers, i)
			}
		}
	}
	named := f.who.Has(person.Matricola, person.Email, person.Username, person.Surname, person.GivenName, person.FullName)
	if f.moodle = named && !stamped && len(moodleAnswers) > 0; f.moodle {
		f.questions = moodleAnswers
	}
	// A sheet that a teacher put together has no mark of a platform, so it must look the part.
	homeMade := numbered && len(rows) > 2 && (named || slices.Contains(f.who[person.ID], 0) && !slices.Contains(rows[0], "$")) &&
		!slices.ContainsFunc(rows[1:], func(row []string) bool { return len(row) > 0 && f.label(row) == "" })
	return f, len(f.questions) > 0 && (stamped || f.moodle || homeMade)
}

// isBookkeeping recognises the columns that a platform fills in itself.
func isBookkeeping(title, name string) bool {
	for _, prefix := range [...]string{"Points - ", "Feedback - ", "Punti - ", "Punteggio - ", "Commenti - ", "Grade/", "Valutazione/"} {
		if strings.HasPrefix(title, prefix) {
			return true
		}
	}
	for _, suffix := range [...]string{"[Score]", "[Feedback]", "[Punteggio]"} {
		if strings.HasSuffix(title, suffix) {
			return true
		}
	}
	return slices.Contains([]string{
		"score", "total score", "punteggio", "punteggio totale", "total points", "totale punti", "punti totali", "quiz feedback", "feedback quiz",
		"completion time", "ora di completamento", "last modified time", "ora ultima modifica", "ora dellultima modifica", "grade posted time",
	}, name)
}

// isQuestionNumber recognises "1a", "Q2" and "Domanda 1b", but no grammar's terminal.
func isQuestionNumber(words []string) bool {
	text := strings.Join(words, "")
	number := strings.TrimLeft(text, "abcdefghijklmnopqrstuvwxyz")
	prefix := text[:len(text)-len(number)]
	if number == "" || number[0] < '0' || number[0] > '9' {
		return false
	}
	return prefix == "" && !isNumber(number) || slices.Contains([]string{"q", "d", "es", "ex", "question", "domanda", "quesito", "esercizio", "exercise", "answer"}, prefix)
}

// label is the steadiest thing that a row calls its student.
func (f *form) label(row []string) string {
	who := f.who.Identity(row)
	return cmp.Or(who.Matricola, strings.ToLower(who.Email), f.who.Value(row, person.Username), who.Name, f.who.Value(row, person.ID))
}

// identify gives a response its id. It reports false for a row that is nobody's.
func (f *form) identify(r *Response, row []string) bool {
	id := f.who.Value(row, person.ID)
	if f.sent >= 0 && id != "" {
		id = "response-" + id // a form numbers its responses, not its students
	}
	r.Account = cmp.Or(strings.ToLower(r.Who.Email), f.who.Value(row, person.Username))
	if f.sent < 0 && id != "" {
		r.Who.ID, r.Account = id, cmp.Or(r.Account, id)
	}
	if r.Account == "" && r.Who.Matricola != "" {
		// A mistyped number must not replace another student's work.
		words := person.Words(r.Who.Name)
		slices.Sort(words)
		r.Account = r.Who.Matricola + " " + strings.Join(words, " ")
	}
	r.Who.ID = cmp.Or(r.Who.ID, r.Who.Matricola, r.Account, r.Who.Name, id)
	if r.Who.ID == "" {
		r.Who.ID = "row-" + strconv.Itoa(r.Row+1)
		return len(r.Answers) > 0
	}
	return len(r.Answers) > 0 || !slices.Contains([]string{"Overall average", "Media generale", "Group average", "Media del gruppo"}, r.Who.ID)
}

func (f *form) answers(titles, row []string) []Answer {
	// Judged by this row alone, so that no mark depends on what a classmate typed.
	flattened := f.moodle && !slices.ContainsFunc(row, func(cell string) bool { return strings.Contains(strings.TrimSpace(cell), "\n") })
	var answers []Answer
	for _, column := range f.questions {
		a := Answer{Column: column, Title: strings.TrimSpace(titles[column]), Text: cell(row, column)}
		if text := strings.TrimSpace(a.Text); text == "" || text == "-" {
			continue
		} else if strings.HasPrefix(text, "https://") && !strings.Contains(text, "\n") {
			a.Text, a.Attachments = "", text
		}
		for _, label := range [...]string{"Attachments: ", "Allegati: "} {
			if at := strings.LastIndex(a.Text, label); f.moodle && at >= 0 {
				a.Text, a.Attachments = strings.TrimRight(a.Text[:at], " \n"), strings.TrimSpace(a.Text[at+len(label):])
			}
		}
		if flattened {
			a.Text, a.Garbled = withLineBreaks(a.Text)
		}
		answers = append(answers, a)
	}
	return answers
}

// parseTime reads the dates whose day and month cannot be confused. Any other
// gives the zero time, and leaves that student's attempts in the order of their rows.
func parseTime(text string) time.Time {
	words := strings.Fields(strings.ToUpper(strings.ReplaceAll(text, ",", " ")))
	months := [...]string{"GEN", "FEB", "MAR", "APR", "MAG", "GIU", "LUG", "AGO", "SET", "OTT", "NOV", "DIC"}
	if len(words) > 1 && len(words[1]) >= 3 {
		if words[1] = words[1][:3]; slices.Contains(months[:], words[1]) {
			words[1] = time.Month(slices.Index(months[:], words[1]) + 1).String()[:3]
		}
	}
	for _, layout := range [...]string{"2 Jan 2006 3:04 PM", "2 Jan 2006 15:04", time.DateTime} {
		if t, err := time.Parse(layout, strings.Join(words, " ")); err == nil {
			return t
		}
	}
	return time.Time{}
}
