package decision

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/agnivade/levenshtein"

	"lrgrade/grader/internal/rubric"
)

// mostPoints keeps absurd numbers from overflowing.
const mostPoints = 1e6

// An entry is one [[decision]] table.
type entry struct {
	Decision
	id       string
	written  string   // the id in the file, which a hand may have left out or outdated
	replaces []string // the ids of the entries that its author knew of

	file  *parser
	index int
}

// entry checks the keys and types of a table.
func (p *parser) entry(index int, values table) entry {
	e := entry{file: p, index: index}
	d := &e.Decision
	var withdrawn bool
	faults := len(p.faults)
	fields := map[string]func(value any) (want string){
		"student":              name(&d.Student),
		"question":             name(&d.Question),
		"points":               points(&d.Points),
		"accept":               flag(&d.Accept),
		"waive":                list(&d.Waive, `a list of finding keys, such as ["key"]`),
		"lines":                passages(&d.Lines),
		"transcription":        text(&d.Transcription),
		"criteria":             list(&d.Criteria, `a list of the texts of criteria, such as ["names the conflict"]`),
		"attendance":           attendance(&d.Attendance),
		"paper":                flag(&d.OnPaper),
		"comment":              text(&d.Comment),
		"by":                   text(&d.By),
		"at":                   moment(&d.At),
		"answer_fingerprint":   text(&d.Seen.Answer),
		"question_fingerprint": text(&d.Seen.Question),
		"marking_fingerprint":  text(&d.Seen.Marking),
		"id":                   text(&e.written),
		"replaces":             list(&e.replaces, `a list of the ids of decisions, in quotes`),
		"withdrawn":            flag(&withdrawn),
	}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if read := fields[key]; read == nil {
			p.fault(place{index, key}, "unknown key %q; did you mean %q?", key, nearest(key, slices.Sorted(maps.Keys(fields))))
		} else if want := read(values[key]); want != "" {
			p.fault(place{index, key}, "%s must be %s", key, want)
		}
	}
	switch {
	case len(p.faults) > faults:
	case d.Student == "" || d.Question == "" && values["attendance"] == nil:
		p.fault(place{index, ""}, `a decision needs its student and question, such as student = "s001" and question = "1b"`)
	case values["attendance"] != nil && d.isAboutAnswer():
		p.fault(place{index, "attendance"}, "attendance is about the whole exam: give it a decision of its own, with no question")
	case d.Criteria != nil && d.Points != nil:
		p.fault(place{index, "criteria"}, "the criteria give the points: keep either criteria or points")
	case withdrawn:
		e.Decision = Decision{Key: d.Key, By: d.By, At: d.At, Seen: d.Seen}
	case d.IsEmpty():
		p.fault(place{index, ""}, "this decision says nothing; give it points, accept, waive, lines, transcription or comment, or delete it")
	}
	if len(p.faults) > faults {
		e.Decision = Decision{Key: d.Key}
	}
	return e
}

func (d Decision) isAboutAnswer() bool {
	d.Attendance = ""
	return d.Question != "" || d.BearsOnMark()
}

func nearest(key string, known []string) string {
	key = strings.ToLower(key)
	return slices.MinFunc(known, func(a, b string) int {
		return levenshtein.ComputeDistance(key, a) - levenshtein.ComputeDistance(key, b)
	})
}

// Each of the next functions makes a reader of one type of value, which
// stores the value or says what was wanted instead.

func text(into *string) func(any) string {
	return func(value any) string {
		s, ok := value.(string)
		if !ok {
			return "text in quotes"
		}
		*into = s
		return ""
	}
}

// name also takes a bare number, as people write a matricola or question 1.
func name(into *string) func(any) string {
	return func(value any) string {
		if n, ok := value.(int64); ok {
			value = strconv.FormatInt(n, 10)
		}
		return text(into)(value)
	}
}

// attendance is empty in the entry that takes one back.
func attendance(into *Attendance) func(any) string {
	return func(value any) string {
		if s, ok := value.(string); ok && slices.Contains([]Attendance{Absent, Withdrawn, ""}, Attendance(s)) {
			*into = Attendance(s)
			return ""
		}
		return `"absent" or "withdrawn"`
	}
}

func moment(into *string) func(any) string {
	return func(value any) string {
		if t, ok := value.(time.Time); ok {
			// The library puts a date or time with no zone in this machine's.
			switch t.Location().String() {
			case "date-local":
				value = t.Format(time.DateOnly)
			case "datetime-local":
				value = t.Format("2006-01-02T15:04:05")
			default:
				value = t.Format(time.RFC3339)
			}
		}
		return text(into)(value)
	}
}

func flag(into *bool) func(any) string {
	return func(value any) string {
		b, ok := value.(bool)
		if !ok {
			return "true or false, without quotes"
		}
		*into = b
		return ""
	}
}

func points(into **rubric.Points) func(any) string {
	return func(value any) string {
		if n, ok := value.(int64); ok {
			value = float64(n)
		}
		if n, ok := value.(float64); ok && n >= 0 && n <= mostPoints {
			*into = new(rubric.PointsOf(n))
			return ""
		}
		return "a number from 0 to the question's points, without quotes, such as 4.5"
	}
}

func list(into *[]string, want string) func(any) string {
	return func(value any) string {
		values, ok := value.([]any)
		if !ok {
			return want
		}
		*into = make([]string, len(values))
		for i, v := range values {
			if text(&(*into)[i])(v) != "" {
				return want
			}
		}
		return ""
	}
}

func passages(into *[]Passage) func(any) string {
	return func(value any) string {
		const want = `a list of places, such as [{ file = "s001.txt", first = 4, last = 9 }]`
		values, ok := value.([]any)
		if !ok {
			return want
		}
		*into = make([]Passage, len(values))
		for i, v := range values {
			if (*into)[i], ok = passage(v); !ok {
				return want
			}
		}
		return ""
	}
}

func passage(value any) (p Passage, ok bool) {
	values, _ := value.(table)
	fields := map[string]func(any) string{"file": text(&p.File), "first": whole(&p.First), "last": whole(&p.Last), "text": text(&p.Text)}
	for key, v := range values {
		if read := fields[key]; read == nil || read(v) != "" {
			return p, false
		}
	}
	return p, p.File != "" && 1 <= p.First && p.First <= p.Last
}

func whole(into *int) func(any) string {
	return func(value any) string {
		n, ok := value.(int64)
		if !ok {
			return "a whole number"
		}
		*into = int(n)
		return ""
	}
}
