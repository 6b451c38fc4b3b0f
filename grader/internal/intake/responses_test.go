package intake

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/grader/internal/intake/sample"
)

func TestResponseSheets(t *testing.T) {
	const google = "Timestamp,Email Address,Score,1a,1a [Score]\n1/2/2026 9:00,One@example.org,0,first,0\n1/2/2026 9:05,two@example.org,0,b,0\n1/2/2026 9:10,one@example.org,0,second,0\n"
	for _, test := range []struct{ name, file, data, want, warning string }{
		{"Google", "r.csv", google, `one@example.org() 1a="second"; two@example.org() 1a="b"`, "2 attempts"},
		{"Google, zipped", "r.csv.zip", sample.Zip("r.csv", google), `one@example.org() 1a="second"; two@example.org() 1a="b"`, "row 4"},
		{"Microsoft", "r.csv", "ID,Start time,Completion time,Email,Name,Total points,Numero di matricola,1a,Points - 1a\n1,x,x,anonymous,,0,007,a,0\n2,x,x,anonymous,,0,,b,0\n",
			`007() 1a="a"; response-2() 1a="b"`, "do not say whose"},
		{"Moodle", "r.csv", "Cognome;Nome;Indirizzo email;Stato;Iniziato;Valutazione/30,00;Domanda 1;Risposta data 1;Risposta giusta 1;Risposta data 2\n" +
			"Cognome;Nome;a@example.org;Completato;2 febbraio 2026 9:00;-;q;I0:   S -> .a;x;-\n" +
			"Cognome;Nome;a@example.org;Completato;31 gennaio 2026 10:00;-;q;old;x;old\n" +
			"Cognome;Nome;a@example.org;In corso;3 febbraio 2026 9:00;-;q;-;x;-\n" +
			"Cognome;Nome;b@example.org;Completato;2 febbraio 2026 9:00;-;q;-;x;Allegati: a.png\nMedia generale;;;;;-\n",
			`a@example.org(Nome Cognome) Risposta data 1="I0:\nS -> .a"; b@example.org(Nome Cognome) Risposta data 2="a.png"[]`, "3 attempts"},
		{"only names", "r.csv", "Surname,First name,Response 1\nOne,Student,a\nOne,Student,b\n",
			`Student One(Student One) Response 1="a"; Student One (r)(Student One) Response 1="b"`, "two students"},
		{"one matricola, two names", "r.csv", "Timestamp,Matricola,Nome e cognome,1a\nx,1,Student One,a\nx,1,Student Two,b\nx,2,Student Three,c\n",
			`1(Student One) 1a="a"; 1 (r)(Student Two) 1a="b"; 2(Student Three) 1a="c"`, "two students"},
		{"made by a teacher", "r.csv", "id,1a,1b\ns1,a,\ns2,,b\n", `s1() 1a="a"; s2() 1b="b"`, ""},
		{"a parsing table", "s1.csv", "state,id,$\n0,s1,\n1,,acc\n", `s1() ="state\tid\t$\n0\ts1\t\n1\t\tacc\n"`, ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			inFolder(t, test.file, test.data)
			for _, path := range []string{".", test.file} {
				class := collect(t, Options{}, path)
				if got := answersOf(class); got != test.want {
					t.Errorf("got  %s\nwant %s", got, test.want)
				}
				if got := strings.Join(class.Warnings, "\n"); !strings.Contains(got, test.warning) || test.warning == "" && got != "" {
					t.Errorf("warnings %q; want %q", got, test.warning)
				}
			}
		})
	}
}

func TestOnlyOwnRowsCount(t *testing.T) {
	const titles = "Email address,Started on,Response 1\n"
	const second, first = "a@x,2 May 2026 10:00 AM,new\n", "a@x,1 May 2026 10:00 AM,old\n"
	for _, test := range []struct{ name, rows, want string }{
		{"the latest first", second + first, "new"},
		{"an undated attempt without answers", second + first + "a@x,-,-\n", "new"},
		{"an undated attempt with answers", "a@x,-,undated\n" + second + first, "old"},
		{"lost line breaks", "a@x,-,I0:   S -> .a\n", "I0:\nS -> .a"},
		{"kept line breaks", "a@x,-,\"I0:\nS ->   .a\"\n", "I0:\nS ->   .a"},
	} {
		t.Run(test.name, func(t *testing.T) {
			for _, other := range []string{"", "b@x,-,-\n", "b@x,,b\n", "b@x,1/5/26,b\n", "b@x,3 May 2026 9:00,\"two\nlines\"\n"} {
				for _, rows := range []string{test.rows + other, other + test.rows} {
					inFolder(t, "quiz.csv", titles+rows)
					if got := collect(t, Options{}, ".").Students[0].Read()[0].Text; got != test.want {
						t.Errorf("got %q; want %q from\n%s", got, test.want, rows)
					}
				}
			}
		})
	}
}

func answersOf(class *Class) string {
	var students []string
	for _, s := range class.Students {
		text := s.ID + "(" + s.Name + ")"
		for _, file := range s.Read() {
			if text += fmt.Sprintf(" %s=%q", file.Title, file.Text); file.Title != "" {
				text += sample.Show(file.Blocks)
			}
		}
		students = append(students, text)
	}
	return strings.Join(students, "; ")
}
