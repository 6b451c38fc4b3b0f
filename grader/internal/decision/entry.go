package decision

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/agnivade/levenshtein"

	"lrgrade/grader/internal/rubric"
)

// mostPoints keeps absurd numbers from overflowing.
const mostPoints = 1e6

// decision checks the keys and types of one [[decision]] table.
func (p *parser) decision(entry int, values table) Decision {
	var d Decision
	var withdrawn bool
	faults := len(p.faults)
	fields := map[string]func(value any) (want string){
		"student":              name(&d.Student),
		"question":             name(&d.Question),
		"points":               points(&d.Points),
		"accept":               flag(&d.Accept),
		"waive":                list(&d.Waive),
		"transcription":        text(&d.Transcription),
		"comment":              text(&d.Comment),
		"by":                   text(&d.By),
		"at":                   moment(&d.At),
		"answer_fingerprint":   text(&d.Seen.Answer),
		"question_fingerprint": text(&d.Seen.Question),
		"withdrawn":            flag(&withdrawn),
	}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if read := fields[key]; read == nil {
			p.fault(place{entry, key}, "unknown key %q; did you mean %q?", key, nearest(key, slices.Sorted(maps.Keys(fields))))
		} else if want := read(values[key]); want != "" {
			p.fault(place{entry, key}, "%s must be %s", key, want)
		}
	}
	switch {
	case len(p.faults) > faults:
	case d.Student == "" || d.Question == "":
		p.fault(place{entry, ""}, `a decision needs its student and question, such as student = "s001" and question = "1b"`)
	case withdrawn:
	case d.IsEmpty():
		p.fault(place{entry, ""}, "this decision says nothing; give it points, accept, waive, transcription or comment, or delete it")
	default:
		return d
	}
	return Decision{Key: d.Key}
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

func list(into *[]string) func(any) string {
	return func(value any) string {
		const want = `a list of finding keys, such as ["key"]`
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

// encode writes a decision as a [[decision]] table. The library's encoder would
// put a transcription on one line, where nobody could edit it.
func encode(d Decision) string {
	var out strings.Builder
	put := func(key, value string) { out.WriteString(key + " = " + value + "\n") }
	putText := func(key, value string) {
		if value != "" {
			put(key, quote(value))
		}
	}
	out.WriteString("[[decision]]\n")
	putText("student", d.Student)
	putText("question", d.Question)
	if d.IsEmpty() {
		put("withdrawn", "true")
	}
	if d.Accept {
		put("accept", "true")
	}
	if d.Points != nil {
		put("points", d.Points.String())
	}
	if len(d.Waive) > 0 {
		keys := make([]string, len(d.Waive))
		for i, key := range d.Waive {
			keys[i] = quote(key)
		}
		put("waive", "["+strings.Join(keys, ", ")+"]")
	}
	putText("transcription", d.Transcription)
	putText("comment", d.Comment)
	putText("by", d.By)
	putText("at", d.At)
	putText("answer_fingerprint", d.Seen.Answer)
	putText("question_fingerprint", d.Seen.Question)
	return out.String()
}

// quote gives a TOML string, on several lines if the text has them.
func quote(value string) string {
	var out strings.Builder
	for _, r := range value {
		switch {
		case r == '"' || r == '\\':
			out.WriteString(`\` + string(r))
		case r == '\n' || r == '\t' || r > 0xFFFF || unicode.IsPrint(r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, `\u%04X`, r)
		}
	}
	if strings.Contains(value, "\n") {
		return "\"\"\"\n" + out.String() + `"""`
	}
	return `"` + out.String() + `"`
}
