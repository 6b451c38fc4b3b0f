package rubric

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"
)

// A section is a TOML table whose values are checked as they are read. Each
// getter gives false if the key is absent, or if it is faulty and has been reported.
type section struct {
	*loader
	path   string
	values map[string]any
}

// line gives the line of a key, or that of the nearest thing around it that has one.
func (s section) line(key string) int {
	for path := s.path + "/" + key; path != ""; path = path[:strings.LastIndexByte(path, '/')] {
		if line := s.lines[path]; line > 0 {
			return line
		}
	}
	return 1
}

func (s section) fail(key, format string, args ...any) {
	s.errors = append(s.errors, remark{s.line(key), fmt.Sprintf(format, args...)})
}

func (s section) warn(key, format string, args ...any) {
	s.warnings = append(s.warnings, remark{s.line(key), fmt.Sprintf(format, args...)})
}

func (s section) has(key string) bool { return s.values[key] != nil }

func (s section) keys() []string { return slices.Sorted(maps.Keys(s.values)) }

// allow reports every key but the known ones.
func (s section) allow(where string, known ...string) {
	for _, key := range s.keys() {
		if !slices.Contains(known, key) {
			s.fail(key, "unknown key %q %s: %s", key, where, suggest(key, known))
		}
	}
}

// suggest names the nearest known word, and all of them if none is near.
func suggest(word string, known []string) string {
	best, near := nearest(word, known)
	if near {
		return fmt.Sprintf("did you mean %q?", best)
	}
	return fmt.Sprintf("the nearest is %q; use one of %s", best, strings.Join(known, ", "))
}

func nearest(word string, known []string) (best string, near bool) {
	least := math.MaxInt
	for _, candidate := range known {
		if distance := levenshtein.ComputeDistance(strings.ToLower(word), candidate); distance < least {
			best, least = candidate, distance
		}
	}
	return best, least <= max(2, len(word)/3)
}

// scalar spells a string, number or truth value, so that id = 1 does for id = "1".
func scalar(value any) (string, bool) {
	switch value.(type) {
	case string, int64, float64, bool:
		return strings.TrimSpace(fmt.Sprint(value)), true
	}
	return "", false
}

func scalars(value any) ([]string, bool) {
	list, isList := value.([]any)
	if !isList {
		list = []any{value}
	}
	texts := make([]string, len(list))
	for i, element := range list {
		var ok bool
		if texts[i], ok = scalar(element); !ok {
			return nil, false
		}
	}
	return texts, true
}

func (s section) text(key string) (string, bool) {
	text, ok := scalar(s.values[key])
	if !ok && s.has(key) {
		s.fail(key, `%s must be text: write %s = "..."`, key, key)
	}
	return text, ok
}

// list also takes a single value for a list of one.
func (s section) list(key string) ([]string, bool) {
	texts, ok := scalars(s.values[key])
	ok = ok && len(texts) > 0 && !slices.Contains(texts, "")
	if !ok && s.has(key) {
		s.fail(key, `%s must list one or more texts, none of them empty: write %s = ["...", "..."]`, key, key)
	}
	return texts, ok
}

func (s section) oneOf(key string, known ...string) (string, bool) {
	text, ok := s.text(key)
	if word := strings.ToLower(text); ok && slices.Contains(known, word) {
		return word, true
	}
	if ok {
		s.fail(key, "unknown %s %q: %s", key, text, suggest(text, known))
	}
	return "", false
}

func (s section) flag(key string, otherwise bool) bool {
	value, ok := s.values[key].(bool)
	if ok {
		return value
	}
	if s.has(key) {
		s.fail(key, "%s must be true or false, without quotes", key)
	}
	return otherwise
}

func (s section) number(key string, least, most float64) (float64, bool) {
	number := math.NaN()
	switch value := s.values[key].(type) {
	case nil:
		return 0, false
	case int64:
		number = float64(value)
	case float64:
		number = value
	}
	if number >= least && number <= most {
		return number, true
	}
	s.fail(key, "%s = %#v: write a number from %v to %v, without quotes", key, s.values[key], least, most)
	return 0, false
}

// maxPoints bounds every number of points, so that their products cannot overflow.
const maxPoints = 10000

func (s section) points(key string, least float64) (Points, bool) {
	number, ok := s.number(key, least, maxPoints)
	points := PointsOf(number)
	if math.Abs(points.Float()-number) > 1e-9 {
		s.warn(key, "%s = %v is rounded to %v: points count in hundredths", key, number, points)
	}
	return points, ok
}

func (s section) table(key string) section {
	values, ok := s.values[key].(map[string]any)
	if !ok && s.has(key) {
		s.fail(key, "%s must be a table: start it with the line [%s]", key, key)
	}
	return section{s.loader, s.path + "/" + key, values}
}

// tables reads an array of tables; header is how it is written.
func (s section) tables(key, header string) []section {
	tables, ok := s.values[key].([]map[string]any)
	if inline, isList := s.values[key].([]any); isList {
		for _, element := range inline {
			if values, isTable := element.(map[string]any); isTable {
				tables = append(tables, values)
			}
		}
		ok = len(tables) == len(inline)
	}
	if !ok && s.has(key) {
		s.fail(key, "%s must be a list of tables: start each with the line [[%s]], in double brackets", key, header)
	}
	sections := make([]section, len(tables))
	for i, values := range tables {
		sections[i] = section{s.loader, s.path + "/" + key + "/" + strconv.Itoa(i), values}
	}
	return sections
}
