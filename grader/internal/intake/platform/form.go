package platform

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/intake/person"
)

// A form is a sheet read with one of its rows for the titles.
type form struct {
	titles []string
	body   [][]string
	top    int // the row of the titles
	roles  []role
	who    person.Columns
	moodle bool
}

// headerRows bounds the search for the titles, which a teacher may have put under a heading.
const headerRows = 10

// formsOf gives a form for each row that may hold the titles.
func formsOf(rows [][]string) (forms []*form) {
	for top, titles := range rows[:min(len(rows), headerRows)] {
		known := func(text string) bool { return roleOf(text) != answerColumn }
		if len(titles) > 1 && slices.ContainsFunc(titles, known) {
			forms = append(forms, formOf(rows, top))
		}
	}
	return forms
}

func formOf(rows [][]string, top int) *form {
	f := &form{titles: slices.Clone(rows[top]), body: rows[top+1:], top: top}
	for _, row := range f.body {
		f.titles = append(f.titles, make([]string, max(0, len(row)-len(f.titles)))...)
	}
	present, identities := map[title]bool{}, make([]string, len(f.titles))
	for _, text := range f.titles {
		present[titleOf(text)] = true
	}
	for i := range f.titles {
		if f.roles = append(f.roles, f.roleAt(i, present)); f.roles[i] == identityColumn {
			identities[i] = f.titles[i]
		}
	}
	f.who = person.ColumnsOf(identities)
	for _, misfit := range f.who.Sift(f.body) {
		if f.roles[misfit.Column] = senselessColumn; misfit.Work {
			f.roles[misfit.Column] = answerColumn
		}
	}
	f.noteMoodle()
	return f
}

// roleAt weighs a column's title against its cells and its neighbours.
func (f *form) roleAt(column int, present map[title]bool) role {
	t, byTitle := titleOf(f.titles[column]), roleOf(f.titles[column])
	subject, tag := cutTag(f.titles[column])
	tagged := tag != "" && column > 0 && present[titleOf(subject)]
	switch {
	case t.marksOneOf(present), tagged && (f.mostly(column, person.IsScore) || f.isAfterScore(column)):
		return markingColumn
	case byTitle == stateColumn && f.mostly(column, person.IsWork):
		return answerColumn
	case byTitle != answerColumn, t.numbersQuestion(), t.isResponse():
		return byTitle
	case f.mostly(column, person.IsScore):
		return markingColumn
	case f.mostly(column, isTime):
		return detailColumn
	}
	return answerColumn
}

// isAfterScore recognises the feedback of a Google quiz in any language, as it comes after the score.
func (f *form) isAfterScore(column int) bool {
	subject, _ := cutTag(f.titles[column])
	previous, tag := cutTag(f.titles[column-1])
	return tag != "" && previous == subject && f.roles[column-1] == markingColumn
}

// mostly reports whether most of a column's filled cells are of a kind.
func (f *form) mostly(column int, are func(string) bool) bool {
	lead := 0
	for _, row := range f.body {
		switch text := cell(row, column); {
		case isBlank(text):
		case are(text):
			lead++
		default:
			lead--
		}
	}
	return lead > 0
}

// noteMoodle recognises a quiz's report, which has the site's own fields before the first response.
func (f *form) noteMoodle() {
	first := slices.IndexFunc(f.titles, func(text string) bool { return titleOf(text).isResponse() })
	if first < 0 || f.column(stampColumn) >= 0 {
		return
	}
	numbered := f.top == 0 && f.asks(func(_ int, t title) bool { return t.isResponse() && t.numbersQuestion() })
	if f.moodle = numbered || f.column(startColumn) >= 0 || f.column(stateColumn) >= 0; !f.moodle {
		return
	}
	for i, text := range f.titles {
		t := titleOf(text)
		switch {
		case f.roles[i] != answerColumn:
		case t.follows("question", "domanda") && titleOf(cell(f.titles, i+1)).isResponse():
			f.roles[i] = questionColumn
		case i < first && !t.numbersQuestion() && !f.mostly(i, person.IsWork):
			f.roles[i] = detailColumn
		}
	}
}

func (f *form) column(r role) int { return slices.Index(f.roles, r) }

// isPlatforms reports whether a platform wrote the sheet.
func (f *form) isPlatforms() bool { return f.moodle || f.column(stampColumn) >= 0 }

// isNamed reports whether the titles promise to say who the rows are.
func (f *form) isNamed() bool {
	return f.who.Has(person.Matricola, person.Email, person.Username, person.Surname, person.GivenName, person.FullName) || f.column(senselessColumn) >= 0
}

// asks reports whether some column of answers passes a test.
func (f *form) asks(test func(column int, t title) bool) bool {
	for i, text := range f.titles {
		if f.roles[i] == answerColumn && test(i, titleOf(text)) {
			return true
		}
	}
	return false
}

func (f *form) isResponseSheet() bool {
	switch {
	case f.column(answerColumn) < 0 || f.isWorksheet():
		return false
	case f.isPlatforms():
		return f.isNamed() || !f.moodle || f.who.Has(person.ID)
	}
	// A sheet that a teacher put together has no mark of a platform, so it must look the part.
	numbered := f.asks(func(_ int, t title) bool { return t.numbersQuestion() })
	if numbered && f.top == 0 && f.labelsEveryRow() {
		return true
	}
	answered := f.asks(func(column int, t title) bool { return t.wordsQuestion() || f.mostly(column, person.IsWork) })
	return (numbered || answered) && f.listsPeople()
}

func (f *form) labelsEveryRow() bool {
	hasID := slices.Contains(f.who[person.ID], 0) && !slices.Contains(f.titles, "$")
	unlabelled := slices.ContainsFunc(f.body, func(row []string) bool { return len(row) > 0 && f.label(row) == "" })
	isTitled, isFilled := f.isNamed() || hasID, !unlabelled || f.column(senselessColumn) >= 0
	return len(f.body) > 1 && isTitled && isFilled
}

// isWorksheet recognises Moodle's grading worksheet, which may quote the submissions.
//
//nolint:misspell // the titles are also in Italian
func (f *form) isWorksheet() bool {
	return f.who.Has(person.ID) && slices.ContainsFunc(f.titles, func(text string) bool {
		return titleOf(text).is("maximum grade", "grade can be changed", "valutazione massima")
	})
}

// listsPeople reports whether most of the filled rows are about someone, and not all about the same one.
func (f *form) listsPeople() bool {
	people, rows, filled := map[string]bool{}, 0, 0
	for _, row := range f.body {
		if len(row) > 0 {
			filled++
		}
		if f.isPerson(row) {
			people[f.label(row)], rows = true, rows+1
		}
	}
	return len(people) > 1 && 2*rows > filled
}

// isPerson reports whether a row is surely about someone: a state has a name and an id too.
func (f *form) isPerson(row []string) bool {
	isPersonal := func(field person.Field) bool { return person.IsPersonal(f.who.Value(row, field)) }
	isName := func(text string) bool { return len(text) > 1 && !strings.ContainsAny(text, digits+"$") }
	return slices.ContainsFunc([]person.Field{person.Matricola, person.Email, person.Username, person.ID}, isPersonal) ||
		isName(f.who.Value(row, person.Surname)) || isName(f.who.Value(row, person.FullName))
}

// IsList reports whether rows that are no response sheet are a list of students, as a roster or a grade book is.
func IsList(rows [][]string) bool {
	return slices.ContainsFunc(formsOf(rows), func(f *form) bool {
		return f.isWorksheet() || f.listsPeople() && !slices.ContainsFunc(rows, holdsWork)
	})
}

// LooksLikeClass reports whether rows that are no response sheet hold the answers of several people all the same.
func LooksLikeClass(rows [][]string) bool {
	if slices.ContainsFunc(formsOf(rows), func(f *form) bool { return f.moodle && f.column(startColumn) >= 0 }) {
		return true
	}
	people, working := map[int]map[string]bool{}, 0
	for _, row := range rows {
		if !holdsWork(row) {
			continue
		}
		working++
		for column, text := range row {
			if text = strings.TrimSpace(text); len(text) > len("100") && person.IsPersonal(text) {
				addTo(people, column, text)
			}
		}
	}
	for _, ids := range people {
		if len(ids) > 1 && 2*len(ids) > working {
			return true
		}
	}
	return false
}

func holdsWork(row []string) bool { return slices.ContainsFunc(row, person.IsWork) }

func cell(row []string, column int) string {
	if column < 0 || column >= len(row) {
		return ""
	}
	return row[column]
}

func isBlank(cell string) bool {
	text := strings.TrimSpace(cell)
	return text == "" || text == "-"
}
