package platform

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"lrgrade/grader/internal/intake/person"
)

// Attempts are one student's rows, in the order of the sheet.
type Attempts []Response

// ByStudent puts together the rows of each student. Two with only a name in common may be two people.
func (s *ResponseSheet) ByStudent() []Attempts {
	var students []Attempts
	users := map[string][]int{}
	for _, r := range s.Responses {
		known := slices.IndexFunc(users[r.account], func(i int) bool { return mayBeOne(students[i][0], r) })
		if known >= 0 {
			i := users[r.account][known]
			students[i] = append(students[i], r)
			continue
		}
		if r.account != "" {
			users[r.account] = append(users[r.account], len(students))
		}
		students = append(students, Attempts{r})
	}
	return students
}

// mayBeOne tells a second attempt from a classmate who used the same account.
func mayBeOne(first, second Response) bool {
	a, b := first.Who, second.Who
	switch {
	case person.OtherNumber(a.Matricola, b.Matricola):
		return person.SameName(a.Name, b.Name)
	case a.Matricola != "" && b.Matricola != "":
		return true
	}
	return a.Name == "" || b.Name == "" || person.SameName(a.Name, b.Name)
}

// Counted picks the attempt that is graded: the last that was handed in with
// answers, or else the last that came nearest to that.
func (all Attempts) Counted() Response {
	for _, fits := range []func(Response) bool{
		func(r Response) bool { return len(r.Answers) > 0 && !r.Who.Unfinished && !all.isFormality(r) },
		func(r Response) bool { return len(r.Answers) > 0 },
		func(r Response) bool { return r.Who.Unfinished },
		func(r Response) bool { return !r.Who.Absent },
	} {
		if fitting := slices.DeleteFunc(slices.Clone(all), func(r Response) bool { return !fits(r) }); len(fitting) > 0 {
			return fitting.latest()
		}
	}
	return all[len(all)-1]
}

// isFormality reports whether an attempt only repeats the declaration with which a fuller one opens.
func (all Attempts) isFormality(r Response) bool {
	if len(r.Answers) != 1 || person.IsWork(r.Answers[0].Text) {
		return false
	}
	return slices.ContainsFunc(all, func(other Response) bool {
		return len(other.Answers) > 1 && other.Answers[0] == r.Answers[0] && !other.Who.Unfinished
	})
}

// latest goes by the dates if every way to read them agrees, and otherwise by the rows.
func (all Attempts) latest() Response {
	var verdicts []int
	for order := range len(moment{}) {
		if slices.ContainsFunc(all, func(r Response) bool { return r.sent[order].IsZero() }) {
			continue
		}
		last := 0
		for i, r := range all {
			if !r.sent[order].Before(all[last].sent[order]) {
				last = i
			}
		}
		verdicts = append(verdicts, last)
	}
	if len(slices.Compact(verdicts)) == 1 {
		return all[verdicts[0]]
	}
	return all[len(all)-1]
}

// A moment is a date read with the day first, and with the month first. Either is zero if it cannot be.
type moment [2]time.Time

func isTime(text string) bool { return momentOf(text) != moment{} }

func momentOf(text string) (m moment) {
	const longest = 50
	if len(text) > longest || !strings.ContainsAny(text, digits) {
		return m
	}
	if t, ok := spreadsheetTime(text); ok {
		return moment{t, t}
	}
	words := strings.Fields(strings.ToUpper(strings.ReplaceAll(text, ",", " ")))
	if date, clock, isISO := strings.Cut(words[0], "T"); isISO && len(words) == 1 {
		words = []string{date, clock[:min(len(clock), len(time.TimeOnly))]}
	}
	words[0] = strings.ReplaceAll(strings.ReplaceAll(words[0], ".", "/"), "-", "/")
	words = slices.DeleteFunc(words, func(word string) bool { return strings.HasPrefix(word, "GMT") || word == "CET" || word == "CEST" })
	months := [...]string{"GEN", "FEB", "MAR", "APR", "MAG", "GIU", "LUG", "AGO", "SET", "OTT", "NOV", "DIC"}
	if len(words) > 1 && len(words[1]) >= 3 && !isNumber(words[1][:1]) {
		if words[1] = words[1][:3]; slices.Contains(months[:], words[1]) {
			words[1] = time.Month(slices.Index(months[:], words[1]) + 1).String()[:3]
		}
	}
	text = strings.ReplaceAll(strings.Join(words, " "), ".", ":")
	m[0] = parseTime(text, "2 Jan 2006", "2006/1/2", "2/1/2006", "2/1/06")
	m[1] = parseTime(text, "2 Jan 2006", "2006/1/2", "1/2/2006", "1/2/06")
	return m
}

// spreadsheetTime reads a date that lost its format, and is a count of days.
func spreadsheetTime(text string) (time.Time, bool) {
	const year2000, year2100 = 36526, 73051
	days, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	isRecent := year2000 < days && days < year2100
	if err != nil || isNumber(text) || !isRecent {
		return time.Time{}, false
	}
	return time.Date(2000, 1, 1, 0, 0, int((days-year2000)*24*60*60), 0, time.UTC), true
}

func parseTime(text string, dates ...string) time.Time {
	clock := " 15:04"
	if strings.Count(text, ":") > 1 {
		clock += ":05"
	}
	if strings.HasSuffix(text, "M") {
		clock = strings.Replace(clock, "15", "3", 1) + " PM"
	}
	for _, date := range dates {
		if t, err := time.Parse(date+clock, text); err == nil {
			return t
		}
	}
	return time.Time{}
}
