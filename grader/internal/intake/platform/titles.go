package platform

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/intake/person"
)

// A role is what a column of a response sheet holds.
type role int

const (
	answerColumn role = iota
	identityColumn
	stampColumn     // when a form was sent
	startColumn     // when an attempt at a quiz began
	endColumn       // and when it ended
	stateColumn     // whether it did
	markingColumn   // scores and feedback
	questionColumn  // the wording, or the right answer
	detailColumn    // anything else about the student or the attempt
	senselessColumn // titled as an identity, which it does not give
)

// String says why a column is not graded.
func (r role) String() string {
	switch r {
	case identityColumn:
		return "says who the student is"
	case markingColumn:
		return "scores or feedback"
	case questionColumn:
		return "the question or its right answer"
	case senselessColumn:
		return "does not tell the students apart"
	}
	return "about the student or the attempt"
}

// A title is a column's, in lower case and without accents or punctuation.
type title string

func titleOf(text string) title { return title(strings.Join(person.Words(text), " ")) }

func (t title) is(names ...title) bool { return slices.Contains(names, t) }

func (t title) follows(openings ...string) bool {
	return slices.ContainsFunc(openings, func(opening string) bool { return strings.HasPrefix(string(t), opening+" ") })
}

// roleOf goes by the title alone.
//
//nolint:misspell // the titles are also in Italian
func roleOf(text string) role {
	switch t := titleOf(text); {
	case t.is("timestamp", "informazioni cronologiche", "start time", "ora di inizio"):
		return stampColumn
	case t.is("started on", "started", "iniziato"):
		return startColumn
	case t.is("completed", "completato", "terminato"):
		return endColumn
	case t.is("state", "status", "stato"):
		return stateColumn
	case t.follows("right answer", "correct answer", "risposta giusta", "risposta corretta", "risposta esatta"), t.is("right answer", "risposta giusta"):
		return questionColumn
	case isMarking(text):
		return markingColumn
	case t.is("completion time", "ora di completamento", "last modified time", "ora ultima modifica", "ora dellultima modifica", "grade posted time",
		"time taken", "duration", "tempo impiegato", "durata", "institution", "department", "istituzione", "dipartimento", "phone", "telefono",
		"corso di laurea", "corso di studi", "anno di corso", "anno accademico", "codice fiscale", "data di nascita", "canale", "section", "sezione"):
		return detailColumn
	case person.FieldOf(text) != person.Other:
		return identityColumn
	}
	return answerColumn
}

// isMarking recognises "Total score", "Grade/30.00", "1a [Score]" and "Points - 1a", but not "1a [2 points]".
func isMarking(text string) bool {
	text = strings.ReplaceAll(strings.TrimSpace(text), " – ", " - ")
	opening, _, _ := strings.Cut(text, " - ")
	total, _, _ := strings.Cut(text, "/")
	_, tag := cutTag(text)
	return slices.ContainsFunc([]string{opening, total, tag}, func(part string) bool { return titleOf(part).namesMarking() })
}

//nolint:misspell // the titles are also in Italian
func (t title) namesMarking() bool {
	return t.is("score", "points", "grade", "mark", "feedback", "total", "total score", "total points", "quiz feedback",
		"punteggio", "punti", "valutazione", "voto", "esito", "commenti", "totale", "punteggio totale", "totale punti", "punti totali",
		"feedback quiz") || t.follows("feedback del", "feedback sul")
}

// cutTag parts "1a [Score]" into its subject and its tag.
func cutTag(text string) (subject, tag string) {
	inner, closed := strings.CutSuffix(strings.TrimSpace(text), "]")
	if open := strings.LastIndexByte(inner, '['); closed && open >= 0 {
		return strings.TrimSpace(inner[:open]), inner[open+1:]
	}
	return text, ""
}

// marksOneOf recognises "Punti 1a" and "1a score" beside a column "1a".
func (t title) marksOneOf(titles map[title]bool) bool {
	first, rest, _ := strings.Cut(string(t), " ")
	last := strings.LastIndexByte(string(t), ' ')
	marks := func(word, subject title) bool { return word.namesMarking() && titles[subject] }
	return last > 0 && (marks(title(first), title(rest)) || marks(t[last+1:], t[:last]))
}

// isResponse recognises a Moodle quiz's "Response 1", whose number the teacher may have changed to anything.
func (t title) isResponse() bool {
	return t.follows("response", "risposta") && roleOf(string(t)) != questionColumn
}

// numbersQuestion recognises "1a", "Q2", "1.2 FOLLOW" and "Domanda 1b", but no grammar's terminal.
func (t title) numbersQuestion() bool {
	text := strings.ReplaceAll(string(t), " ", "")
	number := strings.TrimLeft(text, "abcdefghijklmnopqrstuvwxyz")
	if number == "" || !isNumber(number[:1]) {
		return false
	}
	if prefix := title(strings.TrimSuffix(text, number)); prefix != "" {
		return prefix.is("q", "d", "es", "ex", "question", "domanda", "quesito", "esercizio", "exercise", "answer", "response", "risposta", "rispostadata")
	}
	return !isNumber(string(t))
}

// wordsQuestion recognises a title that asks something, or names what is asked for.
func (t title) wordsQuestion() bool {
	const sentence = 6
	words := strings.Fields(string(t))
	return len(words) >= sentence || slices.ContainsFunc(words, func(word string) bool {
		return title(strings.TrimRight(word, digits)).is("follow", "lr", "slr", "lalr", "ll", "grammar", "grammatica", "answer", "answers", "risposta", "risposte")
	})
}
