package person

import (
	"regexp"
	"slices"
	"strings"
)

// A Misfit is a column whose title promises an identity that its cells do not give.
type Misfit struct {
	Column int
	Work   bool // it holds answers; otherwise a placeholder, or one value for everybody
}

// Sift withdraws the columns that cannot say who the rows are.
func (c *Columns) Sift(rows [][]string) (misfits []Misfit) {
	withdraw := func(field Field, unfit func(values []string) bool, work bool) {
		c[field] = slices.DeleteFunc(c[field], func(column int) bool {
			values := valuesOf(rows, column)
			isMisfit := len(values) > 0 && unfit(values)
			if isMisfit {
				misfits = append(misfits, Misfit{column, work})
			}
			return isMisfit
		})
	}
	for field := range fieldCount {
		withdraw(field, func(values []string) bool { return most(values, IsWork) }, true)
	}
	withdraw(Matricola, func(values []string) bool { return most(values, isPlaceholder) }, false)
	withdraw(Email, func(values []string) bool { return !slices.ContainsFunc(values, isAddress) && isOneValue(values) }, false)
	for _, field := range []Field{Matricola, Email, Username, ID} {
		withdraw(field, func(values []string) bool { return isOneValue(values) && c.areSeveral(rows, field, len(values)) }, false)
	}
	return misfits
}

// areSeveral reports whether rows with one value for a field are several people, and not one person's attempts.
func (c *Columns) areSeveral(rows [][]string, shared Field, filled int) bool {
	const mostAttempts = 2 // of a student who is alone in a sheet, when nothing else says who they are
	if 2*filled <= len(rows) {
		return false
	}
	confirmed := false
	for _, field := range []Field{Matricola, Email, Username, Surname, GivenName, FullName} {
		var values []string
		for _, row := range rows {
			if value := c.Value(row, field); value != "" && field != shared {
				values = append(values, Sorted(value))
			}
		}
		if len(slices.Compact(slices.Clone(values))) > 1 {
			return true
		}
		confirmed = confirmed || len(values) > 1
	}
	// An account is the platform's word, and a matricola the student's own.
	return !confirmed && shared == Matricola && filled > mostAttempts
}

func valuesOf(rows [][]string, column int) (values []string) {
	for _, row := range rows {
		if column < len(row) && cleaned(row[column]) != "" {
			values = append(values, strings.TrimSpace(row[column]))
		}
	}
	return values
}

func most(values []string, are func(string) bool) bool {
	count := 0
	for _, value := range values {
		if are(value) {
			count++
		}
	}
	return 2*count > len(values)
}

func isOneValue(values []string) bool {
	return len(values) > 1 && !slices.ContainsFunc(values, func(value string) bool { return !strings.EqualFold(value, values[0]) })
}

// IsWork reports whether a cell holds something like an answer, which no name or number does.
func IsWork(cell string) bool {
	cell = strings.TrimSpace(cell)
	return strings.Contains(cell, "->") || strings.ContainsAny(cell, "→{|\n") || strings.LastIndexByte(cell, '=') > 0
}

// IsScore recognises points as a quiz writes them: "1.00 / 2", or "-- / 0" before they are given.
func IsScore(cell string) bool { return score.MatchString(cell) }

var score = regexp.MustCompile(`^\s*(-+|[\d.,]+) +/ +[\d.,]+\s*$`)

// isPlaceholder recognises what is written for want of a matricola.
func isPlaceholder(value string) bool {
	bare := strings.Trim(Squashed(value), "0x")
	return IsScore(value) || slices.Contains([]string{"", "na", "nd", "no", "si", "yes", "none", "null", "nessuna", "nessuno"}, bare)
}

func isAddress(value string) bool { return strings.Contains(value, "@") }

// IsPersonal recognises "s001", "012345", "VR123456" and an e-mail address.
func IsPersonal(id string) bool { return personal.MatchString(id) }

var personal = regexp.MustCompile(`^(\pL?\d{3,10}|\pL{2}\d{6,8}|[^@ ]+@[^@ ]+\.\pL+)$`)
