// Package person reads who a row of a table is about, from the titles that
// rosters and response sheets give their columns in English and Italian.
package person

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"lrgrade/grader/internal/document"
)

// A Field is what a column says about a student.
type Field int

// The fields. Other is a column that says nothing about who the student is.
const (
	Other Field = iota
	Matricola
	ID
	Username
	Email
	Surname
	GivenName // or the whole name, in a table with no surnames
	FullName
	Variant
	Group
	CanvasUser
	fieldCount
)

// FieldOf is what a column with this title holds.
func FieldOf(title string) Field {
	words := Words(title)
	if len(words) == 0 || words[0][0] <= '9' && strings.Trim(words[0], "0123456789") != "" {
		return Other // such as "1a (matricola pari)"
	}
	// Microsoft Forms numbers a title that it uses itself: "Nome2".
	if field := fieldNamed(strings.Join(words, " ")); field != Other {
		return field
	} else if field = fieldNamed(strings.TrimRight(strings.Join(words, " "), "12")); field == GivenName || field == Email {
		return field
	}
	return fieldAsked(words)
}

//nolint:misspell // the titles are also in Italian
func fieldNamed(title string) Field {
	switch title {
	case "matricola", "matr", "mat", "id number", "idnumber", "codice identificativo", "student number", "student id", "student id number",
		"student no", "id studente", "sis user id", "registration number", "matriculation number", "sid":
		return Matricola
	case "id", "identifier", "identificativo":
		return ID
	case "username", "user name", "nome utente", "login", "sis login id", "login id":
		return Username
	case "email", "mail", "posta elettronica", "indirizzo di posta elettronica":
		return Email
	case "cognome", "surname", "last name", "lastname", "family name":
		return Surname
	case "nome", "name", "first name", "firstname", "given name":
		return GivenName
	case "full name", "your name", "your full name", "student", "student name", "studente", "nominativo", "nome completo", "nome studente",
		"nome e cognome", "cognome e nome", "nome cognome", "cognome nome", "name and surname", "first name last name", "first name surname",
		"first and last name", "surname and name", "name surname":
		return FullName
	case "variant", "variante", "fila", "version", "versione":
		return Variant
	case "group", "groups", "group name", "team", "team name", "gruppo", "gruppi", "nome gruppo", "nome del gruppo", "squadra":
		return Group
	case "canvas user id":
		return CanvasUser
	}
	return Other
}

// fieldAsked reads a title in a form's own words: "Inserisci il tuo numero di matricola".
func fieldAsked(words []string) Field {
	const longest = 8
	switch {
	case len(words) > longest, slices.ContainsFunc(words, isLongNumber): // "Matricola 012345" heads one student's own sheet
	case slices.Contains(words, "matricola"):
		return Matricola
	case slices.Contains(words, "email"), slices.Contains(words, "mail"):
		return Email
	}
	polite := strings.Fields("inserisci inserire scrivi indica il la tuo tua proprio obbligatorio please enter write what is your required")
	asked := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return slices.Contains(polite, word) })
	return fieldNamed(strings.Join(asked, " "))
}

func isLongNumber(word string) bool { return len(word) > len("2026") && IsPersonal(word) }

// Columns holds the columns of each field.
type Columns [fieldCount][]int

// ColumnsOf reads a row of titles.
func ColumnsOf(titles []string) Columns {
	var columns Columns
	for i, title := range titles {
		if field := FieldOf(title); field != Other {
			columns[field] = append(columns[field], i)
		}
	}
	return columns
}

// Has reports whether there is a column for any of the fields.
func (c *Columns) Has(fields ...Field) bool {
	return slices.ContainsFunc(fields, func(field Field) bool { return len(c[field]) > 0 })
}

// Value is a row's text for a field. Of several columns the last that is filled
// counts, as a form's own question comes after the platform's column.
func (c *Columns) Value(row []string, field Field) string {
	for _, i := range slices.Backward(c[field]) {
		if i >= len(row) {
			continue
		}
		if text := cleaned(row[i]); text != "" && (field != Matricola || !isPlaceholder(text)) {
			return text
		}
	}
	return ""
}

func cleaned(cell string) string {
	text := strings.Join(strings.Fields(cell), " ")
	// Microsoft Forms writes "anonymous" for an address that it does not know.
	if text == "-" || text == "anonymous" || text == "anonimo" {
		return ""
	}
	// Excel's two ways to keep a number as text.
	if inner, ok := strings.CutPrefix(text, `="`); ok {
		text = strings.TrimSuffix(inner, `"`)
	}
	return norm.NFC.String(strings.TrimPrefix(text, "'"))
}

// Identity is who a row is about, without an id.
func (c *Columns) Identity(row []string) document.Identity {
	return document.Identity{
		Name:      cmp.Or(c.Value(row, FullName), strings.TrimSpace(c.Value(row, GivenName)+" "+c.Value(row, Surname))),
		Matricola: c.Value(row, Matricola),
		Email:     c.Value(row, Email),
		Variant:   c.Value(row, Variant),
	}
}
