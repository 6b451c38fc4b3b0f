package intake

import (
	"fmt"
	"path"
	"slices"
	"strconv"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/platform"
	"lrgrade/grader/internal/intake/roster"
	"lrgrade/grader/internal/intake/sheet"
	"lrgrade/grader/internal/phrase"
)

// A respondent is a student of a response sheet.
type respondent struct {
	key    studentKey
	who    document.Identity
	prefix string // of the names of their cells
	platform.Response
}

// addResponses adds the students of a response sheet. A later tab of a workbook
// adds only new students, as it may be a copy or the teacher's marks.
func (c *collector) addResponses(origin, name string, tabs []tab) {
	var absentees []respondent
	earlier := map[string]bool{}
	for i, t := range tabs {
		prefix := path.Base(name) + ":"
		if i > 0 {
			prefix += t.name + "!"
		}
		c.omitColumns(prefix, t.Ungraded)
		if len(t.Responses) == 0 {
			c.warn("%s the response sheet has titles, and no student's row", prefix)
		}
		var added, repeated, anonymous []string
		for _, attempts := range t.ByStudent() {
			// A later attempt must not move the decisions.
			id := attempts[0].Who.ID
			if earlier[id] {
				repeated = append(repeated, id)
				c.omit(rowName(prefix, attempts[0]), fmt.Sprintf("%q is in an earlier sheet of the workbook", id))
				continue
			}
			r := c.respondentOf(origin, prefix, attempts)
			if r.Anonymous {
				anonymous = append(anonymous, id)
			} else {
				added = append(added, id)
			}
			if r.who.Absent {
				absentees = append(absentees, r)
			} else {
				c.addRespondent(r)
			}
		}
		for _, id := range added {
			earlier[id] = true
		}
		c.warnOf(repeated, "%q: the sheet %q is not read for those who are in an earlier one", name, t.name)
		c.warnOf(anonymous, "%q: some rows do not say whose they are, and are graded under their number", name)
	}
	c.late = append(c.late, func() { c.addAbsentees(origin, absentees) })
}

func rowName(prefix string, r platform.Response) string {
	return prefix + "row " + strconv.Itoa(r.Row+1)
}

func (c *collector) omitColumns(prefix string, columns []platform.Column) {
	for _, column := range columns {
		if column.Senseless {
			c.warn("%s the column %q does not tell the students apart, and is not used", prefix, column.Title)
		}
		c.omit(fmt.Sprintf("%scolumn %q", prefix, column.Title), column.Why)
	}
}

// respondentOf picks the attempt that counts, and accounts for the others.
func (c *collector) respondentOf(origin, prefix string, attempts platform.Attempts) respondent {
	counted := attempts.Counted()
	r := respondent{studentKey{origin, "\x00" + rowName(prefix, counted)}, counted.Who, prefix, counted}
	r.who.ID = attempts[0].Who.ID
	if len(attempts) > 1 {
		c.warn("%s %q has %d attempts; the last that was handed in with answers counts, in row %d", prefix, r.who.ID, len(attempts), counted.Row+1)
	}
	for _, other := range attempts {
		if other.Row == counted.Row {
			continue
		}
		c.omit(rowName(prefix, other), fmt.Sprintf("another attempt of %q", r.who.ID))
		if other.Who.Unfinished {
			c.warn("%s %q has not finished the attempt in row %d, which does not count", prefix, r.who.ID, other.Row+1)
		}
	}
	return r
}

func (c *collector) addRespondent(r respondent) {
	s := c.student(r.key, r.who)
	s.responses, s.named, s.sheet = c.filesOf(r.prefix, r.Response), true, r.key.origin
	if s.Unfinished {
		c.warn("%s %q has not finished the attempt in row %d, and gets no grade in an export", r.prefix, s.ID, r.Row+1)
	}
}

// addAbsentees adds those whom a sheet lists without an attempt, unless they came up elsewhere.
func (c *collector) addAbsentees(origin string, absentees []respondent) {
	listed := make([]roster.Entry, len(absentees))
	for i, r := range absentees {
		listed[i].Identity = r.who
	}
	others := slices.DeleteFunc(slices.Clone(c.Students), func(s *Student) bool { return s.sheet == origin })
	found := map[int]*Student{}
	for i, match := range roster.Find(listed, identitiesOf(others)) {
		for _, row := range match.Rows {
			found[row] = others[i]
		}
	}
	for i, r := range absentees {
		if s := found[i]; s != nil {
			c.omit(rowName(r.prefix, r.Response), fmt.Sprintf("has no answers, and %q was found elsewhere", s.ID))
			s.Unfinished = s.Unfinished || s.Absent && r.who.Unfinished
		} else {
			c.addRespondent(r)
		}
	}
}

// filesOf gives a file for each answered column, named after its cell.
func (c *collector) filesOf(prefix string, r platform.Response) []document.File {
	var files []document.File
	for _, a := range r.Answers {
		name := prefix + sheet.CellName(r.Row, a.Column)
		if a.Text != "" {
			file := document.File{Name: name, Title: a.Title, Format: format.OfText(a.Text, ""), Text: a.Text, BoldIsCapitals: a.BoldIsCapitals}
			if err := limit.Text.Check(len(a.Text)); err != nil {
				file.Text, file.Problem = "", fault.Problem(err, c.language)
			} else if a.Garbled {
				file.Problem = fault.Problem(fault.New(document.Corrupt, phrase.IntakeLinesLost), c.language)
			}
			files, name = append(files, file), name+"+"
		}
		if a.Attachments != "" {
			linked := document.Block{Kind: document.Picture, Text: a.Attachments, Pos: document.Pos{File: name, Line: 1}}
			files = append(files, document.File{Name: name, Title: a.Title, Format: document.Image, Text: a.Attachments, Blocks: []document.Block{linked}})
		}
	}
	return files
}
