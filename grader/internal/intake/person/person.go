// Package person reads who a row of a table is about, from the titles that
// rosters and response sheets give their columns in English and Italian.
package person

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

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
	fieldCount
)

// Words are the words of a text in lower case, without accents or punctuation.
func Words(text string) []string {
	plain := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || r == '\'' || r == '’' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
	return strings.FieldsFunc(plain, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// FieldOf is what a column with this title holds.
//
//nolint:misspell // the titles are also in Italian
func FieldOf(title string) Field {
	words := Words(title)
	switch strings.Join(words, " ") {
	case "matr", "mat", "id number", "idnumber", "codice identificativo", "student number", "student id", "student id number",
		"student no", "id studente", "sis user id", "registration number", "matriculation number":
		return Matricola
	case "id", "identifier", "identificativo":
		return ID
	case "username", "user name", "nome utente", "login", "sis login id":
		return Username
	case "mail", "posta elettronica", "indirizzo di posta elettronica":
		return Email
	case "cognome", "surname", "last name", "lastname", "family name":
		return Surname
	case "nome", "name", "first name", "firstname", "given name":
		return GivenName
	case "full name", "your name", "your full name", "student", "student name", "studente", "nominativo", "nome completo", "nome studente",
		"nome e cognome", "cognome e nome", "nome cognome", "cognome nome", "name and surname", "first name last name", "first name surname":
		return FullName
	case "variant", "variante", "fila", "version", "versione":
		return Variant
	}
	// A form asks in its own words: "Inserisci il tuo numero di matricola".
	const longest = 8
	switch {
	case len(words) > longest:
	case slices.Contains(words, "matricola"):
		return Matricola
	case slices.Contains(words, "email"), slices.Contains(words, "mail"):
		return Email
	}
	return Other
}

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
		// Microsoft Forms writes "anonymous" for an address that it does not know.
		text := strings.Join(strings.Fields(row[i]), " ")
		if text != "" && text != "-" && text != "anonymous" && text != "anonimo" {
			return norm.NFC.String(text)
		}
	}
	return ""
}

// Identity is who a row is about, without an id.
func (c *Columns) Identity(row []string) document.Identity {
	return document.Identity{
		Name:      cmp.Or(c.Value(row, FullName), strings.TrimSpace(c.Value(row, GivenName)+" "+c.Value(row, Surname))),
		Matricola: strings.TrimPrefix(c.Value(row, Matricola), "'"),
		Email:     c.Value(row, Email),
		Variant:   c.Value(row, Variant),
	}
}
