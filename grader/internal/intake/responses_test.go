package intake

import (
	"fmt"
	"strings"
	"testing"

	"lrgrade/grader/internal/intake/limit"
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
		{"tabs in an answer", "r.csv", "Email,Response 1\na@x.it,\"" + strings.Repeat("0\ts1\t\n", 3) + "\"\nb@x.it,b\tc\td\n",
			`a@x.it() Response 1="0\ts1\t\n0\ts1\t\n0\ts1\t\n"; b@x.it() Response 1="b\tc\td"`, ""},
		{"commas in a TSV", "r.tsv", "Email\tResponse 1\na@x.it\ta,b,c,d\nb@x.it\te,f,g,h\n", `a@x.it() Response 1="a,b,c,d"; b@x.it() Response 1="e,f,g,h"`, ""},
		{"numbered by hand", "r.csv", "Email,Città,Question i,Response i,Right answer i,Response 2.1,Response Es. 3\na@x.it,x,q,a,r,b,c\n",
			`a@x.it() Response i="a" Response 2.1="b" Response Es. 3="c"`, ""},
		{"a quiz in another language", "r.csv", "Timestamp,Email,Email [Punkte],Email [Hinweis],1a [2 punti],1a [2 punti] [Punkte],1a [2 punti] [Hinweis]\nx,a@x.it,-- / 0,,a,1.00 / 2,ok\n",
			`a@x.it() 1a [2 punti]="a"`, ""},
		{"questions that speak of a matricola", "r.csv", "Timestamp,Matricola,1d (matricola pari),FOLLOW se la matricola è dispari,Confermo la mia email\nx,101,no,A = {a},Sì\nx,102,sì,A = {b},Sì\n",
			`101() 1d (matricola pari)="no" FOLLOW se la matricola è dispari="A = {a}"; 102() 1d (matricola pari)="sì" FOLLOW se la matricola è dispari="A = {b}"`, "Confermo"},
		{"one matricola for all", "r.csv", "Timestamp,Email,Matricola,1a\nx,a@x.it,123456,a\nx,b@x.it,123456,b\n", `a@x.it() 1a="a"; b@x.it() 1a="b"`, "does not tell"},
		{"and nothing else", "r.csv", "Timestamp,Matricola,1a\nx,123,a\nx,123,b\nx,123,c\n", `row-2() 1a="a"; row-3() 1a="b"; row-4() 1a="c"`, "does not tell"},
		{"placeholders", "r.csv", "Timestamp,Matricola,1a\nx,101,a\nx,102,b\nx,000000,c\nx,000000,d\n", `101() 1a="a"; 102() 1a="b"; row-4() 1a="c"; row-5() 1a="d"`, "do not say"},
		{"a borrowed account", "r.csv", "Timestamp,Email,Matricola,1a\nx,a@x.it,101,a\nx,a@x.it,102,b\nx,c@x.it,103,c\n", `101() 1a="a"; 102() 1a="b"; 103() 1a="c"`, ""},
		{"under a heading, with a row unnamed", "r.csv", "Appello;;;\n;;;\nMatricola;Insiemi;;Voto\n101;A = {a};x;9\n102;A = {b};;\n;A = {c};;\n",
			`101() Insiemi="A = {a}" —="x"; 102() Insiemi="A = {b}"; row-6() Insiemi="A = {c}"`, "row-6"},
		{"a declaration alone is no answer", "r.csv", "Timestamp,Email,Dichiaro,1a,Feedback del test\nx,a@x.it,Sì,a,ok\nx,a@x.it,Sì,,\n", `a@x.it() Dichiaro="Sì" 1a="a"`, "in row 2"},
		{"a table of states", "s1.csv", "Nome,Item\nI0,S -> .a\nI1,S -> a.\n", `s1() ="Nome\tItem\nI0\tS -> .a\nI1\tS -> a.\n"`, ""},
		{"one student's answers, a row each", "s1.csv", "Matricola,Nome,Risposta\n101,Uno,A = {a}\n101,Uno,B = {b}\n",
			`s1() ="Matricola\tNome\tRisposta\n101\tUno\tA = {a}\n101\tUno\tB = {b}\n"`, ""},
		{"one student's heading", "s1.csv", "Matricola 012345,Es 1\n0,s1\n1,acc\n", `s1() ="Matricola 012345\tEs 1\n0\ts1\n1\tacc\n"`, ""},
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

func TestSheetsThatCannotBeSplit(t *testing.T) {
	const titles = "Timestamp,Email,1a\n"
	for _, test := range []struct{ file, data, want string }{
		{"r.csv", titles + "x,a@x.it,\"one\ntwo\"\nx,b@x.it,\"cut\nshort", "line 4 opens a quote"},
		{"r.csv", titles + "x,a@x.it,A = {a, b}\n", "line 2 has 4 cells, and the titles have 3"},
		{"r.csv", titles + "x,a@x.it,A = {a}\nB = {b}\n", "line 3 is a piece of an answer"},
		{"r.csv", "a@x.it,A = {a}\nb@x.it,A = {b}\n", "no column's title"},
		{"r.csv", "State,Started on,Response 1\nFinished,-,a\n", "no column's title"},
		{"r.csv", titles + strings.Repeat("x,a@x.it,a\n", limit.Cells.Max/2), "more than 500000 cells"},
		{"r.csv", "E-Mail,Bewertung/30,Antwort 1\na@x.it,-,A = {a}\nb@x.it,-,-\n", "in English or Italian"},
		{"r.json", `[[{"surname":"Uno","response1":"a"}]]`, "download it as CSV"},
	} {
		inFolder(t, test.file, test.data)
		if _, err := Collect([]string{"."}, Options{}); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%.60q: got %v; want %q", test.data, err, test.want)
		}
	}
}

func TestOnlyOwnRowsCount(t *testing.T) {
	const titles = "Email address,Started on,Response 1\n"
	const second, first = "a@x,2 May 2026 10:00 AM,new\n", "a@x,1 May 2026 10:00 AM,old\n"
	for _, test := range []struct{ name, rows, want string }{
		{"the latest first", second + first, "new"},
		{"an undated attempt without answers", second + first + "a@x,-,-\n", "new"},
		{"an undated attempt with answers", "a@x,-,undated\n" + second + first, "old"},
		{"dates that read alike both ways", "a@x,2.5.2026 10.00.00,new\na@x,2.5.2026 9.00.00,old\n", "new"},
		{"dates that do not", "a@x,1/5/2026 9:00,first\na@x,2/4/2026 9:00,second\n", "second"},
		{"dates as numbers", "a@x,46144.5,new\na@x,46144.25,old\n", "new"},
		{"ISO dates", "a@x,2026-05-02T10:00:00Z,new\na@x,2026-05-02T09:00:00Z,old\n", "new"},
		{"a NUL", "a@x,-,a\x00\n", "a"},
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

// BenchmarkResponseSheet splits a quiz of a usual size, and of ten times as many rows.
func BenchmarkResponseSheet(b *testing.B) {
	answer := `,"` + strings.Repeat("I0: E -> E . + T\tgoto\n", 40) + `"`
	for _, students := range []int{300, 3000} {
		var sheet strings.Builder
		sheet.WriteString("Email,State,Started on,Response 1,Response 2,Response 3\n")
		for i := range students {
			fmt.Fprintf(&sheet, "s%d@example.org,Finished,2 May 2026 9:00 AM%s\n", i, strings.Repeat(answer, 3))
		}
		b.Run(fmt.Sprint(students), func(b *testing.B) {
			inFolder(b, "quiz.csv", sheet.String())
			for b.Loop() {
				if class, err := Collect([]string{"."}, Options{}); err != nil || len(class.Students) != students {
					b.Fatal(err)
				}
			}
		})
	}
}
