package intake

import (
	"cmp"
	"path"
	"strconv"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/platform"
	"lrgrade/grader/internal/intake/sheet"
	"lrgrade/grader/internal/phrase"
)

func (e entry) sheets() ([]sheet.Sheet, error) {
	data, err := e.read(&limit.Budget{Limit: limit.Submission})
	if err != nil {
		return nil, err
	}
	return format.Sheets(data)
}

// responses reads a file as a response sheet. It reports false for any other
// file; a damaged one is reported when it is read as a student's.
func (e entry) responses() ([]platform.Response, bool) {
	sheets, err := e.sheets()
	if err != nil {
		return nil, false
	}
	for _, s := range sheets {
		if responses, ok := platform.Responses(s.Rows); ok {
			return responses, true
		}
	}
	return nil, false
}

// isLoneResponseSheet recognises the zip that Google Forms gives.
func isLoneResponseSheet(entries []entry) bool {
	if entries = withoutSpares(entries); len(entries) != 1 || !isSheet(entries[0].name) {
		return false
	}
	_, ok := entries[0].responses()
	return ok
}

// addResponses adds the students of a response sheet, if the file is one.
func (c *collector) addResponses(origin string, e entry) bool {
	responses, ok := e.responses()
	attempts := map[studentKey][]platform.Response{}
	var keys []studentKey
	for _, r := range responses {
		// Two rows with only a name in common may be two people.
		key := studentKey{origin, cmp.Or(r.Account, "\x00"+strconv.Itoa(r.Row))}
		if attempts[key] == nil {
			keys = append(keys, key)
		}
		attempts[key] = append(attempts[key], r)
	}
	for _, key := range keys {
		all := attempts[key]
		counted := platform.LastAnswered(all)
		who := counted.Who
		who.ID = all[0].Who.ID // a later attempt must not move the decisions
		s := c.student(key, who)
		s.responses, s.named = c.filesOf(path.Base(e.name), counted), true
		if len(all) > 1 {
			c.warn("%q: %q has %d attempts; the last with answers counts, in row %d", e.name, s.ID, len(all), counted.Row+1)
		}
	}
	return ok
}

// filesOf gives a file for each answered column, named after its cell.
func (c *collector) filesOf(sheetName string, r platform.Response) []document.File {
	var files []document.File
	for _, a := range r.Answers {
		name := sheetName + ":" + sheet.CellName(r.Row, a.Column)
		if a.Text != "" {
			file := document.File{Name: name, Title: a.Title, Format: format.OfText(a.Text, ""), Text: a.Text}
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
