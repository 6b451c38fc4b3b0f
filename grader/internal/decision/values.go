package decision

import (
	"lrgrade/grader/internal/rubric"
	"slices"
	"strconv"
	"time"
)

// mostPoints keeps absurd numbers from overflowing.
const mostPoints = 1e6

// A valueReader stores a TOML value of one type, or says what was wanted instead.
type valueReader func(value any) (want string)

func text(into *string) valueReader {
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
func name(into *string) valueReader {
	return func(value any) string {
		if n, ok := value.(int64); ok {
			value = strconv.FormatInt(n, 10)
		}
		return text(into)(value)
	}
}

// attendance is empty in the entry that takes one back.
func attendance(into *Attendance) valueReader {
	return func(value any) string {
		if s, ok := value.(string); ok && slices.Contains([]Attendance{Absent, Withdrawn, ""}, Attendance(s)) {
			*into = Attendance(s)
			return ""
		}
		return `"absent" or "withdrawn"`
	}
}

func moment(into *string) valueReader {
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

func flag(into *bool) valueReader {
	return func(value any) string {
		b, ok := value.(bool)
		if !ok {
			return "true or false, without quotes"
		}
		*into = b
		return ""
	}
}

func points(into **rubric.Points) valueReader {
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

func list[T any](into *[]T, element func(*T) valueReader, want string) valueReader {
	return func(value any) string {
		values, ok := value.([]any)
		if !ok {
			return want
		}
		*into = make([]T, len(values))
		for i, v := range values {
			if element(&(*into)[i])(v) != "" {
				return want
			}
		}
		return ""
	}
}

func passage(p *Passage) valueReader {
	const want = "a file, with a first and a last line"
	fields := map[string]valueReader{"file": text(&p.File), "first": whole(&p.First), "last": whole(&p.Last), "text": text(&p.Text)}
	return func(value any) string {
		values, _ := value.(table)
		for key, v := range values {
			if read := fields[key]; read == nil || read(v) != "" {
				return want
			}
		}
		if p.File == "" || p.First < 1 || p.Last < p.First {
			return want
		}
		return ""
	}
}

func whole(into *int) valueReader {
	return func(value any) string {
		n, ok := value.(int64)
		if !ok {
			return "a whole number"
		}
		*into = int(n)
		return ""
	}
}
